//! Three sets of measurements against the temperature, at μ_B = 0. The report runs them, and so can
//! the window.

use hadronbox_engine::error::Result;
use serde::{Deserialize, Serialize};

use super::{kinetics, sample_of, settled_boxes};
use crate::charts::Chart;
use crate::nature::freeze_out::ThermalPoint;
use crate::nature::lattice;
use crate::observables::Estimate;
use crate::studies::Effort;
use crate::studies::job::{Job, JobResult};
use crate::studies::results::Results;

/// In GeV.
pub const TEMPERATURES: [f64; 5] = [0.13, 0.14, 0.15, 0.16, 0.17];

/// Stands for a value that could not be measured. Charts leave it out.
pub(super) const UNKNOWN: Estimate = Estimate {
    value: f64::NAN,
    error: f64::NAN,
};

/// What is measured at each temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Series {
    /// The box's own T in GeV, P/T⁴, ε/T⁴ and s/T³.
    Equation,
    /// The times in which strangeness and antibaryons settle, in fm/c.
    Settling,
    /// η/s in units of ħ, and the diffusion constant of baryon number in fm.
    Transport,
}

impl Series {
    /// Runs the quick form of one temperature, in GeV, one box after another.
    pub fn run_quickly(self, temperature: f64) -> Result<Vec<Estimate>> {
        let jobs = self.jobs_at(temperature, Effort::Quick);
        let results: Vec<JobResult> = jobs.iter().map(Job::run).collect::<Result<_>>()?;

        Ok(self.measure(temperature, &jobs, &results.iter().collect::<Vec<_>>()))
    }

    /// Of these `points`, each of which is a temperature in GeV with its values.
    pub fn chart(self, points: &[(f64, Vec<Estimate>)]) -> Chart {
        match self {
            Self::Equation => {
                let at_own_temperature = |(_, values): &(f64, Vec<Estimate>)| {
                    let (temperature, rest) = values.split_first()?;
                    Some((temperature.value, rest.try_into().ok()?))
                };
                lattice::chart(
                    &points
                        .iter()
                        .filter_map(at_own_temperature)
                        .collect::<Vec<_>>(),
                )
            }
            Self::Settling => kinetics::settling_chart(points),
            Self::Transport => kinetics::transport_chart(points),
        }
    }

    /// Those of all [`TEMPERATURES`].
    pub(in crate::studies) fn jobs(self, effort: Effort) -> Vec<Job> {
        TEMPERATURES
            .iter()
            .flat_map(|temperature| self.jobs_at(*temperature, effort))
            .collect()
    }

    /// Each of the [`TEMPERATURES`] with its values.
    pub(super) fn points(self, results: &Results) -> Vec<(f64, Vec<Estimate>)> {
        let point = |temperature: f64| {
            let jobs = self.jobs_at(temperature, results.effort);
            (
                temperature,
                self.measure(temperature, &jobs, &results.of(&jobs)),
            )
        };
        TEMPERATURES.map(point).into()
    }

    fn jobs_at(self, temperature: f64, effort: Effort) -> Vec<Job> {
        let point = ThermalPoint {
            temperature,
            baryon_potential: 0.0,
        };

        match self {
            Self::Equation => settled_boxes(point, effort),
            Self::Settling => kinetics::settling_jobs(point, effort),
            Self::Transport => kinetics::transport_jobs(point, effort),
        }
    }

    fn measure(self, temperature: f64, jobs: &[Job], results: &[&JobResult]) -> Vec<Estimate> {
        match self {
            Self::Equation => {
                let sample = sample_of(results);
                let scaled = sample.over_fourth_power().unwrap_or([UNKNOWN; 3]);
                [sample.temperature().unwrap_or(UNKNOWN)]
                    .into_iter()
                    .chain(scaled)
                    .collect()
            }
            Self::Settling => kinetics::settling_times(jobs, results),
            Self::Transport => kinetics::coefficients(temperature, results),
        }
    }
}
