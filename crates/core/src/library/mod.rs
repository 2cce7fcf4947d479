//! What the public library adds to [`crate::scenario::Scenario`] and [`crate::scenario::Simulation`].
//!
//! Each file hands out plain values, so that the types behind them stay free to change. The commands
//! compute with the same functions, and so give the same bits.

mod analysis;
mod collisions;
mod editing;
mod lists;
mod measurements;
pub mod naming;
mod properties;
mod stepping;
mod table;
mod transport;

pub use analysis::{AnalysisOptions, analyze};
pub use collisions::{Collisions, afterburn, collide};
pub use lists::{FileParticle, ParticleList, read_particle_lists};
pub use measurements::{Measurements, measure};
pub use properties::{FamilyView, FreeGasView, HadronView, lattice_qcd};
pub use stepping::ReactionView;
pub use table::Table;
pub use transport::{Transport, transport};
