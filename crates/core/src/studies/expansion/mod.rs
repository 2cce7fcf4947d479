//! A box that expands or flows, against answers that are known without the cascade. Units are GeV and fm.

mod adiabatic;
mod bjorken;
mod freeze_out;
mod hubble;
#[cfg(test)]
mod tests;
mod waves;

use hadronbox_engine::error::Result;

use super::Effort;
use super::job::{Job, Watched};
use super::parts::{self, Findings, Part, elastic_gas, or_nothing};
use super::report::Section;
use super::results::Results;
use crate::observables::Drift;
use crate::observables::expansion::Epoch;
use crate::scenario::EpochSample;

/// Of most gases here at their start.
const TEMPERATURE: f64 = 0.155;

const PARTS: [Part; 7] = [
    hubble::PART,
    bjorken::PART,
    adiabatic::MIXTURE,
    adiabatic::ENTROPY,
    freeze_out::PART,
    waves::SOUND,
    waves::SHOCK,
];

/// Those of all parts.
pub fn jobs(effort: Effort) -> Vec<Job> {
    PARTS.iter().flat_map(|part| (part.jobs)(effort)).collect()
}

/// Each part with its plots and its table.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    section.text(
        "The box grows with its gas. In Hubble's expansion all its edges grow by a factor a, and in \
         Bjorken's the one along z does. Unless a part says otherwise, the gas is of neutral pions that \
         only scatter, isotropically and with a constant cross section σ.",
    );

    parts::write(&PARTS, results, section)?;

    section.text(&format!(
        "In all these boxes, the energy plus the work done stayed within {:.0e} of the energy.",
        worst_drift(results).energy
    ));
    Ok(())
}

fn worst_drift(results: &Results) -> Drift {
    let all = blocks(results, &jobs(results.effort)).into_iter();
    all.fold(Drift::default(), |worst, it| worst.worst(it.drift))
}

/// The result of each job. They are independent.
fn blocks<'a>(results: &'a Results, jobs: &[Job]) -> Vec<&'a Watched> {
    results.of(jobs).into_iter().map(|it| &it.watched).collect()
}

/// Those of the `jobs` of one scenario, at its output times.
fn epochs(results: &Results, jobs: &[Job]) -> Vec<Epoch> {
    let (scenario, blocks) = (&jobs[0].scenario, blocks(results, jobs));
    let (course, physics) = (scenario.course(), scenario.nearest_physics());

    let epoch = |place: usize| {
        let age = course
            .age_at(blocks[0].moments[place].time)
            .unwrap_or_default();
        EpochSample::epoch(
            &physics,
            age,
            blocks.iter().map(|it| &it.moments[place].sample),
        )
    };
    (0..blocks[0].moments.len()).map(epoch).collect()
}

fn sum_of(blocks: &[&Watched]) -> Watched {
    let mut sum = Watched::default();
    blocks.iter().for_each(|block| sum += block);
    sum
}
