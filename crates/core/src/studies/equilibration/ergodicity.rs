//! Whether the mean over many boxes equals that of one box over a long time (Sasaki 2001,
//! section 3.1). Times are in fm/c.

use super::{MeasuredEnsemble, free_gas, small_box};
use crate::observables::{Estimate, Sample, Tally};
use crate::scenario::Scenario;
use crate::studies::Effort;
use crate::studies::grid::MEV_PER_GEV;
use crate::studies::job::{Job, Task};
use crate::studies::paper::{PaperFamily, physics};
use crate::studies::report::Section;
use crate::studies::results::Results;
use crate::studies::table_cells::{agreement, cell, exact};

/// Both means start at this time.
const START: usize = 200;
/// The time between two tallies of the lone box.
const STEP: usize = 2;
/// Its time is cut into this many stretches, whose scatter gives the errors.
const STRETCHES: usize = 10;

fn duration(effort: Effort) -> usize {
    effort.choose(2000, 20_000)
}

/// One box, followed for long. With a seed of its own it is not one of the ensemble.
pub fn lone_box(effort: Effort, energy_density: f64) -> Vec<Job> {
    let scenario = Scenario {
        seed: 2,
        until: (START + duration(effort)) as f64,
        every: STEP as f64,
        ..small_box(energy_density)
    };
    Job::split(&scenario, 1, Task::Follow)
}

/// A table of three quantities for each ensemble.
pub fn write(results: &Results, section: &mut Section, ensembles: &[MeasuredEnsemble]) {
    section.heading("Ensemble average and long-time average");
    section.text(&format!(
        "All boxes after {START} fm/c, against one box followed for {} fm/c more.",
        duration(results.effort)
    ));

    section.table(
        [
            "Quantity",
            "Ensemble",
            "One box",
            "Free gas",
            "Paper",
            "Ensemble and one box",
        ],
        ensembles
            .iter()
            .flat_map(|ensemble| compare(results, ensemble)),
    );
}

fn long_time_average(results: &Results, energy_density: f64) -> Sample {
    let result = results.of(&lone_box(results.effort, energy_density))[0];
    let settled = &result.tallies[START / STEP + 1..];

    let stretches = settled.chunks(settled.len() / STRETCHES);
    let blocks: Vec<Tally> = stretches.map(|stretch| stretch.iter().sum()).collect();
    Sample::new(physics(), &blocks)
}

fn compare(results: &Results, ensemble: &MeasuredEnsemble) -> [[String; 6]; 3] {
    let energy = ensemble.paper.energy_density;
    let many = ensemble.series.since(START);
    let lone = long_time_average(results, energy);

    let row = |name: &str, read: fn(&Sample) -> Option<Estimate>, free: String| {
        [
            format!("{name}, ε = {energy}"),
            cell(read(&many)),
            cell(read(&lone)),
            free,
            "the two agree".into(),
            agreement(read(&many), read(&lone)),
        ]
    };

    let free = free_gas(&lone);
    let free_temperature = free.as_ref().map(|free| MEV_PER_GEV * free.temperature);
    let free_pions = free
        .as_ref()
        .map(|free| free.family(PaperFamily::Pion.id()).density);

    [
        row("T (MeV)", temperature_mev, exact(free_temperature, 1)),
        row("π density (fm⁻³)", pion_density, exact(free_pions, 4)),
        row("Pion fugacity", Sample::pion_fugacity, exact(Some(1.0), 4)),
    ]
}

fn temperature_mev(sample: &Sample) -> Option<Estimate> {
    Some(sample.temperature()?.scaled(MEV_PER_GEV))
}

fn pion_density(sample: &Sample) -> Option<Estimate> {
    Some(sample.density(PaperFamily::Pion.id()))
}
