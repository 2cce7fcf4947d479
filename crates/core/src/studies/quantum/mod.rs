//! Fermi's and Bose's statistics in the cascade, against the free quantum gas. Units are GeV and fm.

mod elastic;
mod reacting;
#[cfg(test)]
mod tests;

use hadronbox_engine::error::Result;

use super::Effort;
use super::job::Job;
use super::parts::{self, Part};
use super::report::Section;
use super::results::Results;
use crate::observables::{Sample, Tally};

const PARTS: [Part; 5] = [
    elastic::FERMI,
    elastic::BOSE,
    elastic::HUBBLE,
    reacting::PAPER,
    reacting::WHOLE,
];

/// Those of all parts.
pub fn jobs(effort: Effort) -> Vec<Job> {
    PARTS.iter().flat_map(|part| (part.jobs)(effort)).collect()
}

/// Each part with its plots and its table.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    section.text(
        "Each reaction is accepted by how full its final states are, which the cascade counts in the box itself. It \
         knows no temperature and no free gas, and has no test particles.",
    );
    parts::write(&PARTS, results, section)
}

/// The mean over the `jobs` of one scenario.
fn sample_of(results: &Results, jobs: &[Job]) -> Sample {
    let blocks: Vec<Tally> = results
        .of(jobs)
        .iter()
        .map(|it| it.tallies[0].clone())
        .collect();
    Sample::new(&jobs[0].scenario.nearest_physics(), &blocks)
}
