//! The records of quantum statistics, with their writing and reading.
//!
//! The rules of `common.rs` hold for them too. Older files lack them, and are of a classical gas.

use hadronbox_engine::cascade::Crowding;
use hadronbox_engine::reactions::Statistics;
use serde::{Deserialize, Serialize};

use super::checks::are_sizes;
use crate::observables::quantum::{Census, Counts};

/// The reactions that a classical gas would have had, those accepted, those blocked, and those missing.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct SavedCrowding([f64; 4]);

/// The part of a tally, or of the averages, that serves quantum statistics.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct SavedCensus {
    is_quantum: bool,
    /// Of π⁺, π⁰ and π⁻, and then of K⁺, K⁰, p, n and Λ, each followed by its antiparticle.
    counts: [f64; 13],
    crowding: SavedCrowding,
}

/// Those of a file that says whether a gas `is_quantum`.
pub fn statistics(is_quantum: bool) -> Statistics {
    if is_quantum {
        Statistics::Quantum
    } else {
        Statistics::Classical
    }
}

impl SavedCrowding {
    /// Of a box, or of its meter.
    pub fn of(it: Crowding) -> Self {
        Self([it.tried, it.accepted, it.blocked, it.cut])
    }

    /// As the engine holds it.
    pub fn read(self) -> Crowding {
        let [tried, accepted, blocked, cut] = self.0;
        Crowding {
            tried,
            accepted,
            blocked,
            cut,
        }
    }

    /// That of a classical gas is left out of a file.
    pub fn is_nothing(&self) -> bool {
        *self == Self::default()
    }

    /// Whether a run can have written it.
    pub fn is_sound(&self) -> bool {
        are_sizes(self.0)
    }
}

impl SavedCensus {
    /// Of a tally.
    pub fn of(census: Census) -> Self {
        Self {
            is_quantum: census.statistics.is_quantum(),
            counts: census.counts.0,
            crowding: SavedCrowding::of(census.crowding),
        }
    }

    /// As a tally holds it.
    pub fn read(self) -> Census {
        Census {
            statistics: statistics(self.is_quantum),
            counts: Counts(self.counts),
            crowding: self.crowding.read(),
        }
    }

    /// Whether a run can have written it.
    pub fn is_sound(&self) -> bool {
        are_sizes(self.counts) && self.crowding.is_sound()
    }
}
