//! The race between the reactions and an expansion. `docs/expansion.md` gives the methods.
//!
//! - `turnover.rs` counts what the reactions do to each family, as they happen.
//! - `epoch.rs` measures the gas at one time, with those counts so far.
//! - `race.rs` turns a series of epochs into rates, and finds where they fall behind the expansion.
//! - `last_reactions.rs` says when the particles last reacted.

mod epoch;
mod last_reactions;
mod race;
mod turnover;

pub use epoch::{Age, Epoch, EpochSums, FamilyEpoch};
pub use last_reactions::LastReactions;
pub use race::{Crossing, Fate, Freezing, Pace, Race};
pub use turnover::{FinalYields, Turnover, Turnovers};
