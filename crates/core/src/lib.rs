//! All that lies between the cascade and a screen: scenarios, measurements, files and live runs.
//!
//! This crate is an inner part of `hadronbox`. Only what that crate exports and documents is stable.

pub mod analysis;
#[cfg(not(target_family = "wasm"))]
pub mod benchmarks;
pub mod charts;
pub mod collisions;
pub mod fit;
pub mod formats;
#[cfg(any(fuzzing, test))]
pub mod fuzzing;
pub mod library;
pub mod live;
pub mod nature;
pub mod observables;
pub mod scenario;
pub mod studies;
#[cfg(test)]
mod validation;

// The manual's example of a new reaction is written as a file of the engine, and is tested here.
#[cfg(test)]
use hadronbox_engine::{hadrons, kinematics, reactions};
