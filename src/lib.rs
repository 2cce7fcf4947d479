//! A hot hadron gas in a periodic box: the URASiMA-B cascade of N. Sasaki (2001).
//!
//! Describe a run with a [`Scenario`]. Then [`run`] it for a [`Summary`], [`measure`] it for the time
//! series too, or step through one box with a [`Simulation`]. [`analyze`] judges the files of any
//! program. Units are GeV and fm with c = 1, and mb for cross sections.

#![warn(missing_docs)]

#[path = "../crates/core/src/analysis/mod.rs"]
mod analysis;
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
#[path = "../crates/core/src/benchmarks.rs"]
pub mod benchmarks;
#[cfg(target_family = "wasm")]
#[path = "../crates/engine/src/browser.rs"]
mod browser;
#[path = "../crates/engine/src/cascade/mod.rs"]
mod cascade;
#[path = "../crates/core/src/charts/mod.rs"]
mod charts;
#[cfg_attr(
    target_family = "wasm",
    allow(clippy::drop_non_drop, reason = "a browser has no files to close")
)]
mod cli;
#[path = "../crates/engine/src/error.rs"]
mod error;
#[path = "../crates/core/src/fit/mod.rs"]
mod fit;
#[path = "../crates/core/src/formats/mod.rs"]
mod formats;
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
#[path = "../crates/core/src/fuzzing.rs"]
pub mod fuzzing;
#[path = "../crates/engine/src/hadrons/mod.rs"]
mod hadrons;
#[path = "../crates/engine/src/input/mod.rs"]
mod input;
#[path = "../crates/engine/src/kinematics/mod.rs"]
mod kinematics;
#[path = "../crates/core/src/library/mod.rs"]
mod library;
#[cfg_attr(
    not(feature = "viewer"),
    allow(
        dead_code,
        unused_imports,
        reason = "it serves the window, but is tested without it"
    )
)]
#[path = "../crates/core/src/live/mod.rs"]
mod live;
#[path = "../crates/core/src/nature/mod.rs"]
mod nature;
#[path = "../crates/core/src/observables/mod.rs"]
mod observables;
#[path = "../crates/engine/src/reactions/mod.rs"]
mod reactions;
#[path = "../crates/core/src/scenario/mod.rs"]
mod scenario;
#[path = "../crates/core/src/studies/mod.rs"]
mod studies;
#[cfg(test)]
#[path = "../crates/core/src/validation/mod.rs"]
mod validation;
#[cfg(feature = "viewer")]
#[path = "../crates/window/src/mod.rs"]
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
