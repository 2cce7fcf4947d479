//! The total cross section of any pair under the present switches.

use std::f64::consts::PI;
use std::sync::{Arc, Mutex};

use super::envelope::Envelope;
use super::pair_rule::{PairRule, Parts};
use super::{Physics, Settings};
use crate::hadrons::{Hadron, StateId};
use crate::kinematics::MILLIBARN;

/// No pair's total cross section exceeds this, in mb, so that the collision search has a finite
/// reach. It lies above the Δ peak of π⁺p.
pub const MAX_CROSS_SECTION: f64 = 220.0;

#[derive(Debug)]
pub struct Rules {
    pub physics: Arc<Physics>,
    pub settings: Settings,
    /// The lower triangle, by charge states.
    pairs: Vec<PairRule>,
    impact_bounds: Vec<f32>,
    /// The first bounds nothing, and serves the pairs whose cross section is constant.
    envelopes: Vec<Envelope>,
    /// By two charge states: the index of their rule and of their envelope, and their ceiling.
    index: Vec<(u16, u16, f32)>,
    states: usize,
}

/// A pair's total cross section, and how it came about.
#[derive(Clone, Copy, Debug)]
pub struct CrossSection {
    /// What the collision search uses, in mb.
    pub total: f64,
    /// The factor by which the ceiling trims each reaction of this pair. The reactions that lead
    /// to this pair are trimmed by the same factor, which keeps them in balance.
    pub trim: f64,
    /// After the absorption limit, and before the trim.
    pub(super) parts: Parts,
}

impl Rules {
    /// The rules of the built-in physics. All boxes with these settings get the same tables.
    pub fn shared(settings: &Settings) -> Arc<Self> {
        static RECENT: Mutex<Vec<Arc<Rules>>> = Mutex::new(Vec::new());
        let mut recent = RECENT.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        let rules = match recent.iter().position(|rules| rules.settings == *settings) {
            Some(index) => recent.remove(index),
            None => Arc::new(Self::new(Physics::builtin().clone(), settings.clone())),
        };
        recent.insert(0, rules.clone());
        recent.truncate(8);
        rules
    }

    pub fn new(physics: Arc<Physics>, settings: Settings) -> Self {
        let hadrons = &physics.hadrons;
        let states = hadrons.states.len();
        let (mut pairs, mut index) = (Vec::new(), vec![(0, 0, 0.0); states * states]);
        let mut envelopes = vec![Envelope::new(|_| [MAX_CROSS_SECTION, 0.0])];
        for a in 0..states {
            for b in 0..=a {
                let rule = PairRule::new(&physics, &settings, [a, b]);
                let ceiling = ceiling(&physics, &rule, [a, b]);
                envelopes.extend(rule.constant().is_none().then(|| rule.envelope(&physics)));
                let envelope = if rule.constant().is_none() { envelopes.len() - 1 } else { 0 };
                for [a, b] in [[a, b], [b, a]] {
                    index[a * states + b] = (pairs.len() as u16, envelope as u16, ceiling as f32);
                }
                pairs.push(rule);
            }
        }
        let impact_bounds = index.iter().map(|(.., ceiling)| (1.001 * MILLIBARN / PI) as f32 * ceiling).collect();
        Self { physics, settings, pairs, impact_bounds, envelopes, index, states }
    }

    /// By the partner's charge state: a little more than the largest squared impact parameter, in fm².
    #[inline]
    pub fn impact_bounds(&self, state: StateId) -> &[f32] {
        &self.impact_bounds[state * self.states..][..self.states]
    }

    /// False only if the pair's total cross section at this s is surely less than `needed`, in mb.
    #[inline(always)]
    pub fn may_reach(&self, [a, b]: [Hadron; 2], s: f64, needed: f64) -> bool {
        self.envelopes[usize::from(self.index[a.state * self.states + b.state].1)].may_reach(
            needed,
            s,
            [a.mass, b.mass],
        )
    }

    #[inline]
    pub fn cross_section(&self, [a, b]: [Hadron; 2], sqrt_s: f64) -> CrossSection {
        let (rule, _, ceiling) = self.index[a.state * self.states + b.state];
        let mut parts = self.pairs[rule as usize].parts(&self.physics, [a.mass, b.mass], sqrt_s);
        let ceiling = f64::from(ceiling);
        let sum = parts.sum();
        let trim = if sum > ceiling { ceiling / sum } else { 1.0 };
        if let Some(limit) = self.settings.absorption_limit {
            parts.formation = parts.formation.min(limit / trim);
        }
        CrossSection { total: parts.sum() * trim, trim, parts }
    }

    pub(super) fn rule(&self, [a, b]: [Hadron; 2]) -> &PairRule {
        &self.pairs[self.index[a.state * self.states + b.state].0 as usize]
    }
}

/// A whole number of mb above the pair's cross section, or the common maximum. A low ceiling
/// trims nothing; it lets the search discard more pairs.
fn ceiling(physics: &Physics, rule: &PairRule, pair: [StateId; 2]) -> f64 {
    let species = pair.map(|state| physics.hadrons.species_of(state));
    let highest = rule.constant().unwrap_or_else(|| {
        // An unstable partner makes some reaction exothermic, and those diverge at threshold.
        if species.iter().any(|species| !species.is_stable()) {
            return MAX_CROSS_SECTION;
        }
        let masses = species.map(|species| species.pole_mass);
        let excesses = (1..2000).map(|step| f64::from(step) / f64::from(2000 - step));
        let sums = excesses.map(|excess| rule.parts(physics, masses, masses[0] + masses[1] + excess).sum());
        1.02 * sums.fold(0.0, f64::max)
    });
    highest.ceil().min(MAX_CROSS_SECTION)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::Random;
    use crate::reactions::Model;

    #[test]
    fn no_cross_section_exceeds_its_envelope() {
        let (physics, mut random) = (Physics::builtin(), Random::new(15, 0));
        for all_pairs_produce in [false, true] {
            let rules = Rules::shared(&Settings { all_pairs_produce, ..Settings::all_on(physics, Model::UrasimaB) });
            for _ in 0..1_000_000 {
                // The first 15 states are the ones that most reactions need.
                let states = [random.index(15), if random.chance(0.5) { random.index(15) } else { random.index(51) }];
                let pair = states.map(|state| Hadron {
                    state,
                    mass: physics.hadrons.species_of(state).sample_mass(3.0, &mut random),
                });
                let sqrt_s = pair[0].mass + pair[1].mass + 0.3 * random.exponential().powi(2);
                assert!(
                    rules.may_reach(pair, sqrt_s * sqrt_s, rules.cross_section(pair, sqrt_s).total),
                    "{pair:?} at {sqrt_s}"
                );
            }
        }
    }
}
