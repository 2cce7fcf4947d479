//! A box that expands or flows, against answers that are known without the cascade. Units are GeV and fm.

mod adiabatic;
mod bjorken;
mod freeze_out;
mod hubble;
#[cfg(test)]
mod tests;
mod waves;

use hadronbox_engine::error::Result;
use hadronbox_engine::kinematics::boltzmann::moments;
use hadronbox_engine::reactions::Selection;
use hadronbox_engine::reactions::kinds::elastic::ELASTIC;

use super::Effort;
use super::job::{Job, Watched};
use super::paper::physics;
use super::report::Section;
use super::results::Results;
use crate::charts::Chart;
use crate::observables::expansion::Epoch;
use crate::observables::{Drift, Estimate};
use crate::scenario::{EpochSample, Scenario, Start};

/// Of most gases here at their start.
const TEMPERATURE: f64 = 0.155;

/// One set of boxes with its comparisons.
struct Part {
    heading: &'static str,
    text: &'static str,
    jobs: fn(Effort) -> Vec<Job>,
    findings: fn(&Results) -> Findings,
}

const PARTS: [Part; 7] = [
    hubble::PART,
    bjorken::PART,
    adiabatic::MIXTURE,
    adiabatic::ENTROPY,
    freeze_out::PART,
    waves::SOUND,
    waves::SHOCK,
];

/// What a part has found. Each chart stands after the end of its files' names.
#[derive(Default)]
struct Findings {
    charts: Vec<(&'static str, Chart)>,
    comparisons: Vec<Comparison>,
}

/// One figure of the cascade beside an independent one.
struct Comparison {
    name: String,
    ours: Estimate,
    /// None if there is nothing to compare with.
    other: Option<Estimate>,
}

impl Findings {
    fn compare(&mut self, name: impl Into<String>, ours: Estimate, other: Option<Estimate>) {
        let name = name.into();
        self.comparisons.push(Comparison { name, ours, other });
    }

    fn compare_with_exact(&mut self, name: impl Into<String>, ours: Estimate, exact: f64) {
        self.compare(name, ours, Some(Estimate::new(exact, 0.0)));
    }
}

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

    for part in PARTS {
        let findings = (part.findings)(results);
        section.heading(part.heading);
        section.text(part.text);

        for (name, chart) in &findings.charts {
            section.chart(name, chart)?;
        }
        let row = |Comparison { name, ours, other }| {
            let difference = other.map(|other| ours.minus(other));
            let [ours, other, difference] =
                [Some(ours), other, difference].map(super::table_cells::cell);
            [name, ours, other, difference]
        };
        let rows = findings.comparisons.into_iter().map(row);
        section.table(["Quantity", "Ours", "Compared with", "Difference"], rows);
    }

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

/// A box with so many of each of these particles, which only scatter. The cross section is in mb.
fn elastic_gas(
    counts: &[(&str, u32)],
    volume: f64,
    temperature: f64,
    cross_section: f64,
) -> Scenario {
    let hadrons = &physics().hadrons;
    let energy = |&(name, count): &(&str, u32)| {
        let state = hadrons.state_named(name).expect("the paper's model has it");
        let mass = hadrons.at_pole(state).mass;
        f64::from(count) * (mass + moments(mass, temperature).kinetic_energy)
    };

    Scenario {
        volume,
        energy_density: counts.iter().map(energy).sum::<f64>() / volume,
        start: Start::Counts(
            counts
                .iter()
                .map(|&(name, count)| (name.into(), count))
                .collect(),
        ),
        elastic_cross_section: Some(cross_section),
        off: vec![Selection::all()],
        on: vec![Selection::group(&ELASTIC)],
        ..Scenario::default()
    }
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

/// What stands for a figure that could not be measured.
fn or_nothing(estimate: Option<Estimate>) -> Estimate {
    estimate.unwrap_or(Estimate::new(f64::NAN, f64::NAN))
}
