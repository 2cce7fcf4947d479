//! The relaxation times of the paper's ensembles, without and with multi-particle absorption.

use super::densities::relaxation_time;
use super::ensemble_jobs;
use super::time_series::TimeSeries;
use crate::studies::Effort;
use crate::studies::absorption::without_and_with;
use crate::studies::job::Job;
use crate::studies::paper::{ENSEMBLES, PaperFamily};
use crate::studies::report::Section;
use crate::studies::results::Results;
use crate::studies::table_cells::{agreement, cell};

/// Each ensemble twice.
pub fn jobs(effort: Effort) -> Vec<Job> {
    let both = ENSEMBLES
        .map(|paper| without_and_with(ensemble_jobs(effort, paper.energy_density)).concat());
    both.concat()
}

/// One table.
pub fn write(results: &Results, section: &mut Section) {
    let mut rows = Vec::new();

    for paper in ENSEMBLES {
        let jobs = without_and_with(ensemble_jobs(results.effort, paper.energy_density));
        let series = jobs.map(|jobs| TimeSeries::new(results, &jobs));
        let steps = series.each_ref().map(|series| series.stretches(1));

        for family in PaperFamily::THERMOMETERS {
            let [without, with] = steps
                .each_ref()
                .map(|steps| relaxation_time(steps, family, series[0].group_count()));

            rows.push([
                paper.energy_density.to_string(),
                family.symbol().into(),
                cell(without),
                cell(with),
                agreement(with, without),
            ]);
        }
    }

    section.heading("Relaxation times");
    section.text(
        "These are the paper's ensembles of URASiMA-B, which start from nucleons alone. τ is the time \
         of one exponential through a density, and is withheld where none fits clearly.",
    );
    section.table(
        [
            "ε (GeV/fm³)",
            "Species",
            "τ without (fm/c)",
            "τ with (fm/c)",
            "With against without",
        ],
        rows,
    );
}
