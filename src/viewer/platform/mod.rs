//! What the window does in one way on a desktop, and in another in a browser.
//!
//! `desktop` and `page` offer the same names, and only one of them is built.

#[cfg(not(target_family = "wasm"))]
mod desktop;
mod kept_run;
#[cfg(target_family = "wasm")]
mod page;

use std::path::PathBuf;

#[cfg(not(target_family = "wasm"))]
pub use desktop::*;
pub use kept_run::KeptRun;
#[cfg(target_family = "wasm")]
pub use page::*;

use serde::{Deserialize, Serialize};

use crate::live::diffusion_from_velocities;
use crate::observables::Estimate;
use crate::scenario::{Scenario, run};

/// The files that the user has picked or dropped in one frame.
#[derive(Default)]
pub struct Choice {
    pub to_open: Option<PathBuf>,
    pub to_lay_over: Vec<PathBuf>,
}

/// What a [`Background`] measures of a scenario.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Job {
    /// In GeV.
    Temperature,
    /// From the velocity correlation, in fm.
    Diffusion,
}

impl Job {
    /// The value, or why there is none.
    fn carry_out(self, scenario: &Scenario) -> Result<Estimate, String> {
        match self {
            Self::Temperature => {
                let summary = run(scenario).map_err(|cause| cause.to_string())?;
                summary
                    .temperature
                    .ok_or_else(|| "it has no temperature.".into())
            }
            Self::Diffusion => {
                diffusion_from_velocities(scenario).map_err(|cause| cause.to_string())
            }
        }
    }
}
