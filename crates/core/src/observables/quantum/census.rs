//! The sums that a quantum gas needs beside those of its families.
//!
//! Only particles of one charge state keep each other out of a state, or draw each other in. So a box of neutral
//! pions is three times as crowded as one with all three charges, and each charge must be counted apart.

use hadronbox_engine::cascade::Crowding;
use hadronbox_engine::hadrons::{FamilyId, HadronTable};
use hadronbox_engine::reactions::Statistics;
use serde::{Deserialize, Serialize};

use super::Kind;
use crate::observables::Tally;

/// The PDG codes of π, K, N and Λ, which are the particles that a gas can have many of.
const CODES: [i32; 13] = [
    211, 111, -211, 321, -321, 311, -311, 2212, -2212, 2112, -2112, 3122, -3122,
];

/// The numbers of those particles, in that order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Counts(pub [f64; CODES.len()]);

/// The part of a tally that serves quantum statistics.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Census {
    /// Those by which the tally is judged. A sum is quantum if any of its terms is.
    pub statistics: Statistics,
    pub counts: Counts,
    /// Of the tally's exposure.
    pub crowding: Crowding,
}

/// What Fermi's and Bose's factors have done to the reactions.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct QuantumEffects {
    /// The reactions, over those that the same particles would have had without any factor.
    pub reactions_over_classical: f64,
    /// The share of all that would otherwise have happened which Pauli's principle has blocked.
    pub blocked_share: f64,
    /// The share by which the reactions are too few, because Bose's factor was larger than can be followed.
    /// That changes no equilibrium.
    pub missing_share: f64,
}

/// The family of each counted particle in one hadron table.
pub struct Members<'a> {
    hadrons: &'a HadronTable,
    families: [FamilyId; CODES.len()],
}

impl Counts {
    /// Counts a particle of any kind, with its `weight`.
    #[inline]
    pub fn count_in(&mut self, pdg: i32, weight: f64) {
        if let Some(place) = CODES.iter().position(|code| *code == pdg) {
            self.0[place] += weight;
        }
    }

    /// Zero for a particle that is not counted.
    pub fn of(&self, pdg: i32) -> f64 {
        let place = CODES.iter().position(|code| *code == pdg);
        place.map_or(0.0, |place| self.0[place])
    }

    /// Adds `factor` times the `other` ones.
    pub fn add(&mut self, other: &Self, factor: f64) {
        for (count, more) in self.0.iter_mut().zip(other.0) {
            *count += factor * more;
        }
    }
}

impl Census {
    /// Adds the `other` one, or with a `sign` of −1 takes it away.
    pub fn add(&mut self, other: &Self, sign: f64) {
        self.statistics = self.statistics.max(other.statistics);
        self.counts.add(&other.counts, sign);
        self.crowding += other.crowding * sign;
    }
}

impl QuantumEffects {
    /// None unless a reaction has happened or has been blocked.
    pub fn of(crowding: Crowding) -> Option<Self> {
        let Crowding {
            tried,
            accepted,
            blocked,
            cut,
        } = crowding;

        (accepted + blocked > 0.0).then(|| Self {
            reactions_over_classical: accepted / tried,
            blocked_share: blocked / (accepted + blocked),
            missing_share: cut / (accepted + cut).max(1.0),
        })
    }
}

impl QuantumEffects {
    /// Whether more than 5% of the reactions are missing.
    #[doc(hidden)]
    pub fn are_rates_doubtful(&self) -> bool {
        self.missing_share > 0.05
    }
}

impl<'a> Members<'a> {
    /// It takes a search of the table.
    pub fn new(hadrons: &'a HadronTable) -> Self {
        Self {
            hadrons,
            families: CODES.map(|code| hadrons.family_of_pdg(code)),
        }
    }

    /// Each charge state that a `family` has in the `tally`, after its PDG code. None unless all its particles
    /// are among those that are counted.
    pub fn counted(&self, tally: &Tally, family: FamilyId) -> Option<Vec<(i32, Kind)>> {
        let sums = tally.family(family);
        let mut kinds = Vec::new();
        let mut found = 0.0;

        for ((code, count), of) in CODES
            .into_iter()
            .zip(tally.census.counts.0)
            .zip(self.families)
        {
            if of == family && count > 0.0 {
                kinds.push((
                    code,
                    Kind::of_code(code, sums.mass / sums.count, count / tally.volume),
                ));
                found += count;
            }
        }
        (found > 0.0 && (found - sums.count).abs() < 1e-6 * found).then_some(kinds)
    }

    /// Those, or else one kind with the family's mean mass and all its internal states. It is empty for a
    /// family of which the table knows nothing.
    pub fn kinds(&self, tally: &Tally, family: FamilyId) -> Vec<Kind> {
        if let Some(counted) = self.counted(tally, family) {
            return counted.into_iter().map(|(_, kind)| kind).collect();
        }

        let sums = tally.family(family);
        let species = || self.hadrons.species.iter().filter(|it| it.family == family);

        let kind = species().next().map(|first| Kind {
            mass: sums.mass / sums.count,
            states: species()
                .map(|it| it.degeneracy * it.states.len() as f64)
                .sum(),
            is_fermion: first.baryon_number != 0,
            density: sums.count / tally.volume,
        });
        kind.into_iter().collect()
    }
}
