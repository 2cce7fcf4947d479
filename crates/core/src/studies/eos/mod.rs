//! The equation of state on the paper's grid (Sasaki 2001, sections 3.4 and 3.6).

mod baryon_ratios;
mod densities;
mod pressure;
mod temperature;

use hadronbox_engine::error::Result;

use super::Effort;
use super::grid::{self, GridRow, Variant};
use super::job::Job;
use super::paper::RATIO_TEMPERATURES;
use super::report::Section;
use super::results::Results;

/// The grid, URASiMA-A at its lowest density, and boxes at the temperatures of the baryon ratios.
pub fn jobs(effort: Effort) -> Vec<Job> {
    let mut jobs = grid::shared_jobs(effort);
    jobs.extend(GridRow::LOWEST.jobs(effort, Variant::Earlier));

    for temperature in RATIO_TEMPERATURES {
        jobs.extend(GridRow::MIDDLE.jobs_for_temperature(effort, temperature));
    }
    jobs
}

/// Figures 8 to 11 and 13, and table IV of the paper.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    let rows = grid::measure_all_rows(results)?;
    let limited = GridRow::LOWEST.measure(results, Variant::Limited)?;
    let earlier = GridRow::LOWEST.measure(results, Variant::Earlier)?;

    let job = &rows[GridRow::LOWEST.index].coolest().jobs[0];
    section.text(&format!(
        "Each point is {} boxes of {} fm³ that start from nucleons alone, averaged from {} to {} \
         fm/c.",
        job.scenario.boxes(),
        job.scenario.volume,
        job.window_start(),
        job.scenario.until
    ));

    temperature::write(section, &rows, &limited, &earlier)?;
    densities::write(section, &rows)?;
    baryon_ratios::write(results, section, &rows[GridRow::MIDDLE.index])?;
    pressure::write(section, &rows, &limited)
}
