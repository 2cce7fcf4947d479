//! Particles in a periodic box, advanced from reaction to reaction in exact time order.

#[cfg(test)]
mod brute_force;
mod coarse;
mod engine;
mod event;
mod gas;
mod grid;
pub mod nucleus;
mod particle;
mod queue;
mod react;
mod scheduler;
mod sieve;
pub mod start;
mod vectors;

pub use engine::{Cascade, Replay};
pub use gas::{Gas, Totals};
pub use particle::Particle;
pub use react::{Observer, Reaction};
