//! Bosons make a reaction more likely, and a chance cannot exceed 1. So in a quantum gas, reactions are tried
//! B times as often as in a classical one, and `cascade/medium.rs` accepts fewer of them.
//!
//! Any B of at least 1 gives the exact equilibrium. The rates are those of Uehling and Uhlenbeck as long as
//! Bose's factor stays below B, and each further attempt costs time. So B follows what is likely to come out.

use super::pair_rule::MAX_CROSS_SECTION;
use crate::hadrons::StateId;
use crate::reactions::{Physics, Process};

/// Pions are light, and so have by far the fullest states.
const FOR_EACH_PION: f64 = 1.75;
const FOR_EACH_OTHER_MESON: f64 = 1.25;

/// A decay seldom makes two slow pions.
pub const OF_DECAYS: f64 = 2.0;

/// The B of one pair's reactions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Enlargements {
    /// Of forming a resonance, which is most of what a pion does, and makes no pion.
    pub formation: f64,
    pub others: f64,
}

/// Those of a classical gas.
impl Default for Enlargements {
    fn default() -> Self {
        Self {
            formation: 1.0,
            others: 1.0,
        }
    }
}

impl Enlargements {
    /// Of a pair in a quantum gas that has these `open` processes.
    pub fn of_pair<'a>(
        physics: &Physics,
        states: [StateId; 2],
        mut open: impl Iterator<Item = &'a Process>,
    ) -> Self {
        let hadrons = &physics.hadrons;
        let baryons = states.map(|state| hadrons.charges_of(state).baryon);

        let of_partner = |side: usize| match hadrons.states[states[side]].species {
            species if species == hadrons.pion => FOR_EACH_PION,
            _ if baryons[side] == 0 => FOR_EACH_OTHER_MESON,
            _ => 1.0,
        };

        let makes_pions = open.any(|it| physics.group_of(it.channel).is_irreversible());
        let least = if makes_pions { FOR_EACH_PION } else { 1.0 };

        Self {
            formation: if baryons == [0; 2] {
                FOR_EACH_OTHER_MESON
            } else {
                1.0
            },
            others: (of_partner(0) * of_partner(1)).max(least),
        }
    }

    /// The disc for these cross sections, in mb.
    #[inline]
    pub fn disc(self, formation: f64, others: f64) -> f64 {
        self.formation * formation + self.others * others
    }

    /// These, lowered so that the disc stays within the search's reach.
    #[inline]
    pub fn within_reach(self, formation: f64, others: f64) -> Self {
        let (plain, enlarged) = (formation + others, self.disc(formation, others));
        if enlarged <= MAX_CROSS_SECTION {
            return self;
        }

        let share =
            (MAX_CROSS_SECTION - plain).max(0.0) / (enlarged - plain).max(f64::MIN_POSITIVE);
        Self {
            formation: 1.0 + share * (self.formation - 1.0),
            others: 1.0 + share * (self.others - 1.0),
        }
    }
}
