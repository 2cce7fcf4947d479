//! The rules of all pairs under one set of switches, laid out for the collision search.

use std::f64::consts::PI;
use std::sync::{Arc, Mutex, PoisonError};

use super::pair_rule::PairRule;
use super::wide_disc::WideDisc;
use crate::hadrons::StateId;
use crate::kinematics::MILLIBARN;
use crate::reactions::{Physics, Settings};

/// A model keeps its tables for this many sets of switches.
const KEPT: usize = 8;

/// Each list is a square, with a row and a column for each charge state.
pub(crate) struct PairTable {
    pub settings: Settings,
    /// The largest of the user's factors on a decay, and at least 1.
    pub decay_boost: f64,
    /// For each of the model's wide discs: the most that it can be with its ring, in mb.
    pub widest_discs: Vec<f64>,
    /// The root of the largest of the `impact_bounds`, in fm.
    pub largest_impact: f64,
    states: usize,
    rules: Vec<Arc<PairRule>>,
    /// A little more than the largest squared impact parameter, in fm².
    impact_bounds: Vec<f32>,
}

/// The tables that were last asked for, the latest first. All boxes of a run share them.
#[derive(Default)]
pub(crate) struct RecentTables(Mutex<Vec<Arc<PairTable>>>);

impl PairTable {
    /// Takes from the `earlier` tables every rule that the changed switches do not touch.
    fn new(physics: &Physics, settings: &Settings, earlier: &[Arc<Self>]) -> Self {
        let rule = |pair: [StateId; 2]| {
            let kept = earlier
                .iter()
                .find(|table| table.rule(pair).still_holds(&table.settings, settings));
            match kept {
                Some(table) => table.rule(pair).clone(),
                None => Arc::new(PairRule::new(physics, settings, pair)),
            }
        };

        Self::with_rules(physics, settings, rule)
    }

    /// A table in which only these `pairs` react. It takes far less time to build.
    pub fn of_pairs(physics: &Physics, settings: &Settings, pairs: &[[StateId; 2]]) -> Self {
        let nothing = Arc::new(PairRule::default());

        Self::with_rules(physics, settings, |[a, b]| {
            if pairs.contains(&[a, b]) || pairs.contains(&[b, a]) {
                Arc::new(PairRule::new(physics, settings, [a, b]))
            } else {
                nothing.clone()
            }
        })
    }

    fn with_rules(
        physics: &Physics,
        settings: &Settings,
        rule: impl Fn([StateId; 2]) -> Arc<PairRule>,
    ) -> Self {
        // The two orders of a pair share one rule.
        let ids = || physics.hadrons.states.indices();
        let triangle: Vec<Vec<_>> = ids()
            .map(|a| ids().filter(|b| *b <= a).map(|b| rule([a, b])).collect())
            .collect();
        let shared = |a: StateId, b: StateId| triangle[a.max(b).index()][a.min(b).index()].clone();
        let rules: Vec<Arc<PairRule>> = ids()
            .flat_map(|a| ids().map(move |b| shared(a, b)))
            .collect();

        // πb² < σ, with a margin for single precision.
        let impact_bounds: Vec<f32> = rules
            .iter()
            .map(|rule| (1.001 * MILLIBARN / PI) as f32 * (rule.largest_disc() + rule.trial) as f32)
            .collect();

        let widest = |disc: &WideDisc| {
            let [firsts, seconds] = disc.species.map(|id| &physics.hadrons.species[id].states);
            let of_disc = firsts
                .iter()
                .flat_map(|a| seconds.iter().map(|b| shared(*a, *b)));

            let areas = of_disc.map(|rule| disc.cap * rule.boost + rule.trial);
            areas.fold(0.0, f64::max)
        };

        Self {
            settings: settings.clone(),
            widest_discs: physics.wide_discs.iter().map(widest).collect(),
            decay_boost: settings.decay_boost(physics),
            largest_impact: f64::from(impact_bounds.iter().copied().fold(0.0, f32::max)).sqrt(),
            states: triangle.len(),
            rules,
            impact_bounds,
        }
    }

    #[inline(always)]
    pub fn rule(&self, [a, b]: [StateId; 2]) -> &Arc<PairRule> {
        &self.rules[a.index() * self.states + b.index()]
    }

    #[inline]
    pub fn impact_bounds(&self, state: StateId) -> &[f32] {
        &self.impact_bounds[state.index() * self.states..][..self.states]
    }
}

impl RecentTables {
    /// The table of `physics` for these settings. It is built if it is not among the recent ones.
    pub fn get(&self, physics: &Physics, settings: &Settings) -> Arc<PairTable> {
        let mut recent = self.0.lock().unwrap_or_else(PoisonError::into_inner);

        let table = match recent.iter().position(|table| table.settings == *settings) {
            Some(place) => recent.remove(place),
            None => Arc::new(PairTable::new(physics, settings, &recent)),
        };

        recent.insert(0, table.clone());
        recent.truncate(KEPT);
        table
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reactions::Model;

    #[test]
    fn a_switch_rebuilds_only_the_pairs_that_it_concerns() {
        let physics = Model::UrasimaB.physics();
        let mut settings = Settings::all_on(physics);
        let before = Arc::new(PairTable::new(physics, &settings, &[]));

        settings.switch(physics, &"meson-pipi:rho".parse().unwrap(), false);
        let after = PairTable::new(physics, &settings, std::slice::from_ref(&before));

        // Of the nine ordered pairs of pions, π⁺π⁺, π⁻π⁻ and π⁰π⁰ form no ρ.
        let rebuilt = before
            .rules
            .iter()
            .zip(&after.rules)
            .filter(|(old, new)| !Arc::ptr_eq(old, new));
        assert_eq!(rebuilt.count(), 6);
    }
}
