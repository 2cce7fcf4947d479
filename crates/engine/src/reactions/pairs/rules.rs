//! A model under the present switches: all that the cascade needs to know of the physics.

use std::fmt;
use std::sync::Arc;

use super::enlargement;
use super::pair_rule::{CrossSection, PairRule};
use super::pair_table::PairTable;
use crate::hadrons::{Hadron, StateId};
use crate::reactions::kind::Entrance;
use crate::reactions::kind::ReactionKind;
use crate::reactions::{Physics, Settings};

/// The cross section and the reactions of any pair. A clone shares its tables.
#[derive(Clone)]
pub struct Rules {
    pub physics: Arc<Physics>,
    table: Arc<PairTable>,
}

impl Rules {
    /// All boxes with the same model and settings get the same tables.
    pub fn new(physics: &Arc<Physics>, settings: &Settings) -> Self {
        Self {
            physics: physics.clone(),
            table: physics.recent_tables.get(physics, settings),
        }
    }

    /// With every channel that the model has.
    pub fn all_on(physics: &Arc<Physics>) -> Self {
        Self::new(physics, &Settings::all_on(physics))
    }

    /// For these `pairs` alone, which is all that a comparison with their data needs.
    pub fn of_pairs(physics: Physics, settings: &Settings, pairs: &[[StateId; 2]]) -> Self {
        Self {
            table: Arc::new(PairTable::of_pairs(&physics, settings, pairs)),
            physics: Arc::new(physics),
        }
    }

    /// The switches that these rules obey.
    #[inline]
    pub fn settings(&self) -> &Settings {
        &self.table.settings
    }

    /// Resonances attempt to decay this many times as often as their widths say, which leaves room
    /// for the largest factor on a decay, and for Bose's.
    #[inline]
    pub fn decay_boost(&self) -> f64 {
        self.largest_decay_factor() * self.decay_enlargement()
    }

    #[inline]
    pub(super) fn largest_decay_factor(&self) -> f64 {
        self.table.decay_boost
    }

    /// The B of `enlargement.rs`.
    #[inline]
    pub(crate) fn decay_enlargement(&self) -> f64 {
        if self.is_quantum() {
            enlargement::OF_DECAYS
        } else {
            1.0
        }
    }

    /// Whether Fermi's and Bose's statistics hold.
    #[inline]
    pub fn is_quantum(&self) -> bool {
        self.settings().options.statistics.is_quantum()
    }

    /// The cross section of a pair whose energy in its own frame is `sqrt_s`, in GeV.
    #[inline(always)]
    pub fn cross_section(&self, hadrons: [Hadron; 2], sqrt_s: f64) -> CrossSection {
        self.rule(hadrons)
            .cross_section(&self.entrance(hadrons, sqrt_s))
    }

    /// The area of the ring around that, on which the pair tries to absorb its neighbours, in mb.
    #[inline]
    pub fn trial_cross_section(&self, hadrons: [Hadron; 2]) -> f64 {
        self.rule(hadrons).trial
    }

    /// By the partner's charge state: a little more than the largest squared impact parameter at
    /// which a particle in `state` can react with it, in fm².
    #[inline]
    pub fn impact_bounds(&self, state: StateId) -> &[f32] {
        self.table.impact_bounds(state)
    }

    /// The root of the largest of those bounds, in fm.
    pub fn largest_impact(&self) -> f64 {
        self.table.largest_impact
    }

    /// Whether the pair has a wide disc at this `s`, in GeV². The bounds above do not hold for it then.
    #[inline]
    pub fn is_wide(&self, hadrons: [Hadron; 2], s: f64) -> bool {
        self.rule(hadrons).wide.is_some_and(|it| it.holds_at(s))
    }

    /// For each of the model's wide discs: the most that it can be with its ring, in mb.
    pub fn widest_discs(&self) -> &[f64] {
        &self.table.widest_discs
    }

    /// False only if the pair's total cross section at this `s`, in GeV², and its ring are surely less
    /// than `needed`, in mb. It is much cheaper than the cross section itself.
    #[inline(always)]
    pub fn may_reach(&self, hadrons: [Hadron; 2], s: f64, needed: f64) -> bool {
        let rule = self.rule(hadrons);
        let masses = hadrons.map(|hadron| hadron.mass);

        // Of a constant cross section, `impact_bounds` has said all that there is to say.
        rule.is_constant
            || rule
                .envelope_if_common(&self.physics)
                .is_none_or(|it| it.may_reach((needed - rule.trial) / rule.boost, s, masses))
    }

    /// What one kind of reaction keeps for a pair, if it has anything to do with it.
    pub(crate) fn prepared<Kind: ReactionKind>(&self, hadrons: [Hadron; 2]) -> Option<&Kind::Pair> {
        let mut kinds = self.rule(hadrons).kinds.iter();
        kinds.find_map(|kind| kind.pair_of::<Kind>())
    }

    #[inline(always)]
    pub(crate) fn rule(&self, [a, b]: [Hadron; 2]) -> &PairRule {
        self.table.rule([a.state, b.state])
    }

    #[inline(always)]
    pub(crate) fn entrance(&self, hadrons: [Hadron; 2], sqrt_s: f64) -> Entrance<'_> {
        Entrance {
            physics: &self.physics,
            hadrons,
            sqrt_s,
        }
    }
}

impl fmt::Debug for Rules {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "the rules of {:?}", self.physics)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hadrons::MAX_MASS;
    use crate::kinematics::Random;
    use crate::reactions::Model;

    /// A bound that is too low would make the search drop collisions in silence.
    #[test]
    fn no_cross_section_exceeds_its_envelope() {
        let mut random = Random::new(15, 0);

        for model in Model::ALL {
            let physics = model.physics();
            let states = physics.hadrons.states.len();
            let mut settings = Settings::all_on(physics);

            for all_pairs_produce in [false, true] {
                settings.options.all_pairs_produce = all_pairs_produce;
                let rules = Rules::new(physics, &settings);

                for _ in 0..500_000 {
                    // The light states come first in the table, and most reactions need one.
                    let light = if model.is_whole_gas() { 70 } else { 15 };
                    let among = [light, if random.bernoulli(0.5) { light } else { states }];
                    let pair = among.map(|count| {
                        let state = StateId::new(random.index(count));
                        let mass = physics
                            .hadrons
                            .species_of(state)
                            .sample_mass(MAX_MASS, &mut random);
                        Hadron { state, mass }
                    });

                    let sqrt_s = pair[0].mass + pair[1].mass + 0.3 * random.exponential().powi(2);
                    let total = rules.cross_section(pair, sqrt_s).total;
                    rules.rule(pair).envelope(physics);
                    assert!(
                        rules.may_reach(pair, sqrt_s * sqrt_s, total),
                        "{pair:?} at {sqrt_s}"
                    );
                }
            }
        }
    }
}
