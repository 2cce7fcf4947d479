//! A hot hadron gas in a periodic box: the URASiMA-B cascade of N. Sasaki (2001).
//!
//! Describe a run with a [`Scenario`]. Then [`run`] it for a [`Summary`], [`measure`] it for the time
//! series too, or step through one box with a [`Simulation`]. [`analyze`] judges the files of any
//! program. Units are GeV and fm with c = 1, and mb for cross sections.

#![warn(missing_docs)]

mod analysis;
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub mod benchmarks;
#[cfg(target_family = "wasm")]
mod browser;
mod cascade;
mod charts;
#[cfg_attr(
    target_family = "wasm",
    allow(clippy::drop_non_drop, reason = "a browser has no files to close")
)]
mod cli;
mod error;
mod fit;
mod formats;
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzzing;
mod hadrons;
mod input;
mod kinematics;
mod library;
#[cfg_attr(
    not(feature = "viewer"),
    allow(
        dead_code,
        unused_imports,
        reason = "it serves the window, but is tested without it"
    )
)]
mod live;
mod nature;
mod observables;
mod reactions;
mod scenario;
mod studies;
#[cfg(test)]
mod validation;
#[cfg(feature = "viewer")]
mod viewer;

pub use cli::{main, run_command};
pub use error::Error;
pub use library::{
    AnalysisOptions, FamilyView, FileParticle, FreeGasView, HadronView, Measurements, ParticleList,
    ReactionView, Table, analyze, lattice_qcd, measure, read_particle_lists,
};
pub use observables::{Drift, Estimate, Finding, Status, Thermodynamics};
pub use reactions::{Model, Selection};
pub use scenario::{
    Action, ListedParticle, Nuclei, ParticleView, Scenario, Simulation, Start, Summary, run,
};
