//! What the reverse of multi-particle production changes. The paper could not ask this.

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::reversible::MULTI_ABSORPTION;
use hadronbox_engine::reactions::{Model, Selection};

use super::grid::MEV_PER_GEV;
use super::job::{Job, Task};
use super::report::Section;
use super::results::Results;
use super::table_cells::cell;
use super::{Effort, equilibration, nuclei};
use crate::charts::{Chart, Colour, Style};
use crate::observables::{FreeGas, Sample, Statistics, Tally};
use crate::scenario::Scenario;

/// Of URASiMA-A's boxes, in GeV/fm³.
const ENERGY_DENSITIES: [f64; 5] = [0.2, 0.25, 0.37, 0.556, 0.833];

/// The name and the colour of the results without absorption, and of those with it.
pub(super) const CASES: [(&str, Colour); 2] = [
    ("without", Colour::ORANGE),
    ("with the reverse", Colour::BLUE),
];

/// The `jobs` as they are, and the same with absorption switched on.
pub(super) fn without_and_with(jobs: Vec<Job>) -> [Vec<Job>; 2] {
    let mut switched = jobs.clone();
    for job in &mut switched {
        job.scenario.on.push(Selection::group(&MULTI_ABSORPTION));
    }
    [jobs, switched]
}

fn urasima_a_jobs(effort: Effort, energy_density: f64) -> [Vec<Job>; 2] {
    let scenario = Scenario {
        model: Model::UrasimaA,
        energy_density,
        volume: effort.choose(200.0, 1000.0),
        events: Some(4),
        until: effort.choose(150.0, 500.0),
        ..Scenario::default()
    };
    without_and_with(Job::split(&scenario, scenario.boxes(), Task::Tally))
}

/// The boxes and collisions of all three parts.
pub fn jobs(effort: Effort) -> Vec<Job> {
    let heated = ENERGY_DENSITIES.map(|energy| urasima_a_jobs(effort, energy).concat());

    [
        heated.concat(),
        equilibration::reverse::jobs(effort),
        nuclei::reverse::jobs(effort),
    ]
    .concat()
}

/// The limiting temperature, the relaxation times, and Si + Al.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    section.text(
        "Each result is given as the paper's model has it, and with the group multi-absorption on. \
         That switch also replaces the multi-chain model by a generator that can be reversed, which \
         is fitted to the same multiplicities. A difference may come from either change.",
    );

    write_temperatures(results, section)?;
    equilibration::reverse::write(results, section);
    nuclei::reverse::write(results, section)
}

fn write_temperatures(results: &Results, section: &mut Section) -> Result<()> {
    let physics = Model::UrasimaA.physics();
    let measure = |jobs: Vec<Job>| {
        let results = results.of(&jobs);
        let boxes: Vec<Tally> = results.iter().map(|it| it.tallies[0].clone()).collect();
        Sample::new(physics, &boxes)
    };
    let points = ENERGY_DENSITIES
        .map(|energy| (energy, urasima_a_jobs(results.effort, energy).map(measure)));

    let temperature = |sample: &Sample| Some(sample.temperature()?.scaled(MEV_PER_GEV));
    let free_temperature = |energy: f64| {
        let density = Scenario::default().baryon_density;
        let gas = FreeGas::matching(physics, Statistics::Classical, energy, density)?;
        Some(MEV_PER_GEV * gas.temperature)
    };

    let mut chart = Chart::new("URASiMA-A", "ε (GeV/fm³)", "T (MeV)");
    for (case, (name, colour)) in CASES.into_iter().enumerate() {
        let values = points
            .iter()
            .filter_map(|(energy, samples)| Some((*energy, temperature(&samples[case])?)));
        chart.add(name, colour, Style::Dots, values);
    }

    let energies = (9..=43).map(|step| 0.02 * f64::from(step));
    let curve = energies.filter_map(|energy| Some((energy, free_temperature(energy)?)));
    chart.add_exact("free gas", Colour::BLUE, Style::Dashed, curve);

    let rows = points.iter().map(|(energy, [without, with])| {
        [
            energy.to_string(),
            cell(temperature(without)),
            cell(temperature(with)),
            free_temperature(*energy)
                .map(|it| format!("{it:.1}"))
                .unwrap_or_default(),
            cell(without.pion_fugacity()),
            cell(with.pion_fugacity()),
        ]
    });

    section.heading("The false limiting temperature");
    section.chart("temperature", &chart)?;
    section.table(
        [
            "ε (GeV/fm³)",
            "T without (MeV)",
            "T with (MeV)",
            "Free gas",
            "Fugacity without",
            "Fugacity with",
        ],
        rows,
    );
    Ok(())
}
