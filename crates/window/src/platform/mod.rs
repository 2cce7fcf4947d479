//! What the window does in one way on a desktop, and in another in a browser.
//!
//! `desktop` and `page` offer the same names, and only one of them is built.

#[cfg(not(target_family = "wasm"))]
mod desktop;

#[cfg(target_family = "wasm")]
mod page;

use std::ops::Range;
use std::path::PathBuf;

#[cfg(not(target_family = "wasm"))]
pub use desktop::*;

#[cfg(target_family = "wasm")]
pub use page::*;

use hadronbox_core::collisions::{Collider, Spectra};
use hadronbox_core::live::diffusion_from_velocities;
use hadronbox_core::observables::Estimate;
use hadronbox_core::scenario::{Scenario, run};
use hadronbox_core::studies::whole_gas::Series;
use serde::{Deserialize, Serialize};

/// The files that the user has picked or dropped in one frame.
#[derive(Default)]
pub struct Choice {
    pub to_open: Option<PathBuf>,
    pub to_lay_over: Vec<PathBuf>,
}

/// The texts that outlast the window, apart from its runs.
#[derive(Clone, Copy)]
pub enum Kept {
    Preferences,
    Catalogue,
    Notebooks,
    /// The assignment that a teacher is writing.
    Draft,
}

impl Kept {
    /// Its stem, by which a browser keeps it too, and its ending.
    fn file_name(self) -> (&'static str, &'static str) {
        match self {
            Self::Preferences => ("preferences", "toml"),
            Self::Catalogue => ("catalogue", "ftl"),
            Self::Notebooks => ("notebooks", "jsonl"),
            Self::Draft => ("draft", "toml"),
        }
    }
}

/// What a [`Background`] measures of a scenario.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Job {
    /// In GeV.
    Temperature,
    /// From the velocity correlation, in fm.
    Diffusion,
    /// The values of a series at this temperature, in GeV. It has scenarios of its own.
    Series(Series, f64),
}

impl Job {
    /// The values, or why there are none. All but a series have one.
    fn carry_out(self, scenario: &Scenario) -> Result<Vec<Estimate>, String> {
        let values = match self {
            Self::Temperature => {
                run(scenario).map(|summary| summary.temperature.into_iter().collect())
            }
            Self::Diffusion => diffusion_from_velocities(scenario).map(|value| vec![value]),
            Self::Series(series, temperature) => series.run_quickly(temperature),
        };

        match values {
            Ok(values) if values.is_empty() => Err("it has no temperature.".into()),
            other => other.map_err(|cause| cause.to_string()),
        }
    }
}

/// The sums over these `events` of a collision, or why there are none.
fn collide(scenario: &Scenario, events: Range<u32>) -> Result<Spectra, String> {
    let collider = Collider::new(scenario).map_err(|cause| cause.to_string())?;
    let mut spectra = Spectra::default();

    for index in events {
        let event = collider.event(index, &mut ());
        spectra.add(&event.map_err(|cause| cause.to_string())?);
    }
    Ok(spectra)
}
