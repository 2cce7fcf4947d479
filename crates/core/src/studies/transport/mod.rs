//! Baryon diffusion, shear viscosity and heat conductivity. Units are GeV and fm.
//!
//! `observables/transport/` has the formulas of Green and Kubo.

mod coefficients;
mod correlations;
mod elastic_gas;

use hadronbox_engine::error::Result;

#[cfg(test)]
pub use self::elastic_gas::{CROSS_SECTION, elastic_boxes};
use super::Effort;
use super::grid::GridRow;
use super::job::{Job, Task};
use super::report::Section;
use super::results::Results;
use crate::scenario::{Scenario, Start};

const VOLUME: f64 = 216.0;
/// The time between two samples of a box, in fm/c.
const SAMPLING_STEP: f64 = 0.25;
/// The correlator keeps the samples of this many fm/c, and measures nothing until it has them.
const MEMORY: f64 = 40.0;

/// The energy densities that are run at one baryon density.
struct TransportRow {
    row: GridRow,
    energy_densities: &'static [f64],
}

const NUCLEAR_MATTER: TransportRow = TransportRow {
    row: GridRow::LOWEST,
    energy_densities: &[0.25, 0.37, 0.556, 0.833],
};
const TWICE_AS_DENSE: TransportRow = TransportRow {
    row: GridRow::HIGHEST,
    energy_densities: &[0.37, 0.556, 0.833],
};
const ROWS: [TransportRow; 2] = [NUCLEAR_MATTER, TWICE_AS_DENSE];

impl TransportRow {
    fn jobs_at(&self, effort: Effort, energy_density: f64) -> Vec<Job> {
        let duration = effort.choose(300.0, 6000.0);
        settled_boxes(effort, VOLUME, self.row.density(), energy_density, duration)
    }
}

/// The hadron gas at each point, and the elastic gas that checks the method.
pub(super) fn jobs(effort: Effort) -> Vec<Job> {
    let mut jobs = elastic_gas::jobs(effort);

    for row in ROWS {
        for &energy_density in row.energy_densities {
            jobs.extend(row.jobs_at(effort, energy_density));
        }
    }
    jobs
}

/// Figure 15 of the paper, and the coefficients, for which it gives no numbers.
pub(super) fn write(results: &Results, section: &mut Section) -> Result<()> {
    section.text(
        "A transport coefficient says how fast a gas evens out a difference. The diffusion \
         constant D does so for the baryons, the shear viscosity η for a flow, and the heat \
         conductivity κ for the temperature. By the formulas of Green and Kubo, each is the time \
         integral of a correlation C(t) in equilibrium. In this section T is P/n.",
    );

    elastic_gas::write(results, section);
    correlations::write(results, section)?;
    coefficients::write(results, section)
}

/// How long a box runs after its thermal start before it is sampled, in fm/c.
fn burn_in(effort: Effort) -> f64 {
    effort.choose(20.0, 100.0)
}

/// Boxes that start as a draw from the free gas, each measured for `duration` fm/c.
pub(super) fn settled_boxes(
    effort: Effort,
    volume: f64,
    baryon_density: f64,
    energy_density: f64,
    duration: f64,
) -> Vec<Job> {
    let scenario = Scenario {
        volume,
        baryon_density,
        energy_density,
        start: Start::Thermal,
        events: Some(effort.choose(4, 8)),
        average_from: Some(burn_in(effort)),
        until: burn_in(effort) + MEMORY + duration,
        every: SAMPLING_STEP,
        ..Scenario::default()
    };
    Job::split(&scenario, scenario.boxes(), Task::Correlate)
}

/// What the report must say of [`settled_boxes`].
pub(super) fn describe_thermal_start(effort: Effort) -> String {
    let caveat = effort.choose(
        ", which is about as long as the ρ mesons take to relax once",
        "",
    );

    format!(
        "The boxes start as a draw from the free gas. They then run unmeasured for {} \
         fm/c{caveat}, and the next {MEMORY} fm/c serve only as the past of the first \
         correlations.",
        burn_in(effort)
    )
}
