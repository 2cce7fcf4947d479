//! What the reactions do to each family: how often its members collide, and how much its final yield
//! changes.
//!
//! The *final yield* Y of a family is the number of its stable members that would be left if every
//! resonance decayed now. So Δ ↔ Nπ changes none, and πN ↔ ΛK changes four.

use derive_more::{AddAssign, Sub};
use hadronbox_engine::cascade::Reaction;
use hadronbox_engine::hadrons::{FamilyId, Hadron, HadronTable, SpeciesId};
use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

/// A smaller difference between two yields is rounding.
const ROUNDING: f64 = 1e-9;

/// Of one family, summed over reactions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, AddAssign, Sub)]
pub struct Turnover {
    /// How many of its members have gone into a collision.
    pub collisions: f64,
    /// Σ (ΔY)²/2. Over Y and the time, that is the rate at which Y forgets its value: for ΔY = ±1 it is the
    /// mean of the gains and the losses.
    pub changes: f64,
}

/// It is empty until something is counted.
pub type Turnovers = IndexVec<FamilyId, Turnover>;

/// The mean numbers of stable hadrons, for those families that get any.
type Yields = Vec<(FamilyId, f64)>;

/// What each species leaves behind.
#[derive(Clone, Debug)]
pub struct FinalYields {
    /// One for each of its modes, or only one if they all agree or it is stable.
    by_species: IndexVec<SpeciesId, Vec<Yields>>,
    /// Working space, by family.
    differences: IndexVec<FamilyId, f64>,
}

impl FinalYields {
    /// A daughter is taken to decay from its pole mass.
    pub fn new(hadrons: &HadronTable) -> Self {
        let zeros = index_vec::index_vec![0.0; hadrons.families.count()];
        let mut table = Self {
            by_species: IndexVec::new(),
            differences: zeros.clone(),
        };

        // Daughters stand before their parents, and so are known by then.
        for species in &hadrons.species {
            let of_daughters = |daughters: [SpeciesId; 2]| -> Yields {
                let mut sums = zeros.clone();
                for daughter in daughters {
                    let hadron = hadrons.at_pole(hadrons.species[daughter].states[0]);
                    table.spread(hadrons, hadron, |family, count| sums[family] += count);
                }
                let all = sums.into_iter_enumerated();
                all.filter(|(_, count)| *count > 0.0).collect()
            };

            let modes = species.modes.iter();
            let mut yields: Vec<Yields> = modes.map(|mode| of_daughters(mode.daughters)).collect();

            if yields.is_empty() {
                yields.push(vec![(species.family, 1.0)]);
            } else if yields.iter().all(|each| *each == yields[0]) {
                yields.truncate(1);
            }
            table.by_species.push(yields);
        }
        table
    }

    /// Hands out what a hadron leaves in each family, by the branching ratios at its own mass.
    #[inline]
    pub fn spread(
        &self,
        hadrons: &HadronTable,
        hadron: Hadron,
        mut add: impl FnMut(FamilyId, f64),
    ) {
        let id = hadrons.states[hadron.state].species;
        let mut add_share = |yields: &Yields, share: f64| {
            for &(family, count) in yields {
                add(family, share * count);
            }
        };

        if let [only] = &self.by_species[id][..] {
            return add_share(only, 1.0);
        }

        let widths = || {
            hadrons.species[id]
                .modes
                .iter()
                .map(|it| it.width(hadron.mass))
        };
        let total = widths().sum::<f64>().max(f64::MIN_POSITIVE);

        for (yields, width) in self.by_species[id].iter().zip(widths()) {
            add_share(yields, width / total);
        }
    }

    /// Adds one reaction to the `turnovers`.
    #[inline]
    pub fn count(&mut self, reaction: &Reaction, turnovers: &mut Turnovers) {
        let hadrons = &reaction.physics.hadrons;
        turnovers.resize(self.differences.len(), Turnover::default());

        if reaction.incoming.len() > 1 {
            for particle in reaction.incoming {
                turnovers[hadrons.states[particle.hadron.state].family].collisions += 1.0;
            }
        }
        if reaction
            .physics
            .group_of(reaction.process.channel)
            .is_elastic()
        {
            return;
        }

        let mut differences = std::mem::take(&mut self.differences);
        for (side, sign) in [(reaction.incoming, -1.0), (reaction.outgoing, 1.0)] {
            for particle in side {
                self.spread(hadrons, particle.hadron, |family, count| {
                    differences[family] += sign * count
                });
            }
        }

        for (turnover, difference) in turnovers.iter_mut().zip(&mut differences) {
            if difference.abs() > ROUNDING {
                turnover.changes += 0.5 * *difference * *difference;
            }
            *difference = 0.0;
        }
        self.differences = differences;
    }
}
