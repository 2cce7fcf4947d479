//! Particles in a periodic box or in open space, advanced from reaction to reaction in exact time order.
//!
//! There is no time step. Particles fly straight, so it is known beforehand when two of them will
//! meet, or when a resonance will try to decay. Each such *attempt* waits in a queue. The earliest
//! is carried out, its products are searched for new attempts, and so on. `docs/model.md` gives
//! the rules, and `docs/architecture.md` the search.
//!
//! | Physics | File |
//! |---|---|
//! | The state of a box, and one particle's track and lifetime | `gas.rs`, `particle.rs` |
//! | The space in which they fly | `space.rs` |
//! | When two particles collide | `criterion.rs` |
//! | What a collision or a decay does to the box | `reactor.rs` |
//! | Whether the gas around it lets it happen | `medium.rs`, `shells.rs` |
//! | Where the products start | `placement.rs` |
//! | Where those of reversible production start, and whom an absorption may take | `many_body.rs` |
//! | The smaller cross sections of hadrons that are still forming | `leaders.rs`, `forming.rs` |
//! | Changes from outside, and their book | `kick.rs`, `ledger.rs` |
//! | A box that expands | `growth.rs` |
//! | Starting states | `start.rs`, `nucleus.rs` |
//! | When nothing more can collide in open space | `ending.rs` |
//!
//! `scheduler.rs`, `queue.rs` and `search/` only find the attempts quickly, and change no result.
//!
//! Lengths are in fm and times in fm/c. Energies, masses and momenta are in GeV.

mod attempt;
#[cfg(test)]
mod brute_force;
mod criterion;
mod ending;
mod engine;
mod forming;
mod gas;
mod growth;
mod kick;
mod leaders;
mod ledger;
mod many_body;
mod medium;
pub mod nucleus;
mod particle;
mod placement;
mod queue;
mod reaction;
mod reactor;
#[cfg(not(target_family = "wasm"))]
mod replay;
mod scheduler;
mod search;
mod shells;
mod space;
pub mod start;
#[cfg(test)]
mod test_boxes;

pub use engine::Cascade;
pub use gas::Gas;
pub use growth::{Expansion, Growth};
pub use kick::{Kick, TimedKick};
pub use leaders::{Wound, Wounds};
pub use ledger::{Ledger, Totals};
pub use medium::Crowding;
pub use particle::Particle;
pub use reaction::{Observer, Reaction};
#[cfg(not(target_family = "wasm"))]
pub use replay::Replay;
pub use shells::{STATES_IN_A_SHELL, Shells};
pub use space::Space;
