//! What is measured differently in a gas of fermions and bosons. `docs/quantum.md` gives the methods.
//!
//! - `census.rs` counts the charge states that can fill their shells, and what that does to the reactions.
//! - `kind.rs` is the quantum gas of a given number of particles, and fits its temperature.
//! - `occupations.rs` gives the occupation against momentum.

mod census;
mod kind;
mod occupations;

pub use census::{Census, Counts, Members, QuantumEffects};
pub use kind::{Fit, Kind, fit};
pub use occupations::{MOMENTUM_BIN, Occupations, Watched};
