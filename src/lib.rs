//! A hot hadron gas in a periodic box: the URASiMA-B cascade of N. Sasaki (2001).
//!
//! Describe a run with a [`Scenario`]. Then [`run`] it for a [`Summary`], [`measure`] it for the time
//! series too, or step through one box with a [`Simulation`]. [`analyze`] judges the files of any
//! program. [`collide`] lets two nuclei collide, and [`afterburn`] takes over from a fluid code.
//! Units are GeV and fm with c = 1, and mb for cross sections.

#![warn(missing_docs)]

#[cfg_attr(
    target_family = "wasm",
    allow(clippy::drop_non_drop, reason = "a browser has no files to close")
)]
mod cli;

pub use cli::{main, run_command};
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub use hadronbox_core::benchmarks;
pub use hadronbox_core::collisions::{
    Beam, Bin, CollisionSummary, Comparison, Event, Experiment, FinalParticle, Replacements, Yields,
};
#[cfg(fuzzing)]
#[doc(hidden)]
pub use hadronbox_core::fuzzing;
pub use hadronbox_core::library::{
    AnalysisOptions, Collisions, FamilyView, FileParticle, FreeGasView, HadronView, Measurements,
    ParticleList, ReactionView, Table, Transport, afterburn, analyze, collide, lattice_qcd,
    measure, read_particle_lists, transport,
};
pub use hadronbox_core::observables::quantum::QuantumEffects;
pub use hadronbox_core::observables::{Drift, Estimate, Finding, Status, Thermodynamics};
pub use hadronbox_core::scenario::{
    Action, Expansion, FamilyFreezeOut, FreezeOut, FreezingPoint, ListedParticle, Nuclei,
    ParticleView, Scenario, ShockTube, Simulation, Start, Statistics, Summary, run,
};
pub use hadronbox_engine::error::Error;
pub use hadronbox_engine::reactions::{Model, Selection};
// The page's JavaScript calls the window, which must therefore be linked.
#[cfg(all(feature = "viewer", target_family = "wasm"))]
use hadronbox_window as _;
