//! The diffusion constant from the velocity correlation, measured in the background.

use hadronbox_core::live::mixed_gas;
use hadronbox_core::observables::Estimate;
use hadronbox_core::scenario::{Scenario, Start};

use super::platform::{Background, Job};

/// How far the measurement for one run has come.
#[derive(Default)]
pub enum Correlation {
    #[default]
    Unwanted,
    Measuring(Background),
    /// In fm.
    Measured(Estimate),
    /// With the reason.
    Failed(String),
}

impl Correlation {
    /// Starts it, if the run has a profile of baryons to compare it with.
    pub fn for_run(scenario: &Scenario) -> Self {
        if scenario.start != Start::BaryonsLeft {
            return Self::Unwanted;
        }

        match Background::start() {
            Ok(background) => {
                background.order(Job::Diffusion, mixed_gas(scenario));
                Self::Measuring(background)
            }
            Err(error) => Self::Failed(error.to_string()),
        }
    }

    /// Takes the answer, if it has come.
    pub fn poll(&mut self) {
        if let Self::Measuring(background) = self
            && let Some(answer) = background.take_answer()
        {
            *self = answer.map_or_else(Self::Failed, |values| Self::Measured(values[0]));
        }
    }
}
