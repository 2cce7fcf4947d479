//! A slow expansion keeps the entropy, and what it does gain falls with its rate.

use hadronbox_engine::hadrons::SpeciesId;
use hadronbox_engine::kinematics::boltzmann::moments;
use hadronbox_engine::reactions::Selection;
use hadronbox_engine::reactions::reversible::MULTI_ABSORPTION;

use super::{Findings, Part, TEMPERATURE, blocks, elastic_gas};
use crate::charts::{Chart, Colour, Style};
use crate::observables::expansion::Age;
use crate::observables::{Estimate, Given, Inventory, Matter, Tally};
use crate::scenario::{EpochSample, Expansion, Scenario, Simulation, Start};
use crate::studies::Effort;
use crate::studies::grid::MEV_PER_GEV;
use crate::studies::job::{Job, Task, Watched};
use crate::studies::paper::physics;
use crate::studies::results::Results;

pub const MIXTURE: Part = Part {
    heading: "A slow expansion against the adiabatic gas",
    text: "Without collisions, slow particles cool faster than fast ones. Here as many neutrons as pions start \
           at 155 MeV and 0.3 fm⁻³, with 40 mb and a = 1 + t/(200 fm/c). Collisions keep them near the one \
           temperature at which the free gas has its first entropy.",
    jobs: mixture_jobs,
    findings: mixture_findings,
};

pub const ENTROPY: Part = Part {
    heading: "The entropy, with every reaction on",
    text: "The default box starts in equilibrium, with the reverse of multi-particle production, and its edges \
           grow by a fifth. The reactions lag a little, and that makes entropy. The lag falls with the rate of \
           a slow expansion, and so does the gain. The entropy is that of a thermal gas with the measured \
           energy and the measured number in each family.",
    jobs: |effort| {
        slow(effort)
            .iter()
            .flat_map(|(time, _)| entropy_jobs(effort, *time))
            .collect()
    },
    findings: entropy_findings,
};

/// T of each slow expansion. The lag of the pions takes some 30 fm/c to build up, which must be a small part of the
/// run. In the quick form it is not, and the slower one gains 0.7 times as much.
fn slow(effort: Effort) -> [(f64, Colour); 2] {
    let time = effort.choose(500.0, 1500.0);
    [(time, Colour::ORANGE), (2.0 * time, Colour::BLUE)]
}

fn mixture_jobs(effort: Effort) -> Vec<Job> {
    let scenario = Scenario {
        expansion: Expansion::Hubble,
        expansion_time: Some(200.0),
        until: 200.0,
        every: 20.0,
        events: Some(effort.choose(8, 80)),
        ..elastic_gas(&[("pi0", 300), ("n", 300)], 2000.0, TEMPERATURE, 40.0)
    };
    Job::split(&scenario, 8, Task::Watch)
}

fn mixture_findings(results: &Results) -> Findings {
    let jobs = mixture_jobs(results.effort);
    let blocks = blocks(results, &jobs);
    let temperature_at = adiabat(&jobs[0].scenario);

    let hadrons = &physics().hadrons;
    let mut findings = Findings::default();
    let mut chart = Chart::new("Mean kinetic energies", "t (fm/c)", "⟨E − m⟩ (MeV)");

    for (name, id) in [("pions", hadrons.pion), ("neutrons", hadrons.nucleon)] {
        let (ours, ideal) = kinetic_energies(&blocks, id, &temperature_at);
        let colour = &physics().families()[hadrons.species[id].family];

        let name_of_row = format!("⟨E − m⟩ of the {name} at a = 2 (MeV)");
        findings.compare_with_exact(
            name_of_row,
            ours[ours.len() - 1].1,
            ideal[ideal.len() - 1].1,
        );

        chart.add_exact(format!("{name}, adiabatic"), colour, Style::Dashed, ideal);
        chart.add(name, colour, Style::Dots, ours);
    }
    findings.charts.push(("mixture", chart));
    findings
}

/// Against time, in MeV: those of one species in the boxes, and in the adiabatic gas.
#[expect(clippy::type_complexity, reason = "they are the points of two curves")]
fn kinetic_energies(
    blocks: &[&Watched],
    id: SpeciesId,
    temperature_at: impl Fn(f64) -> f64,
) -> (Vec<(f64, Estimate)>, Vec<(f64, f64)>) {
    let species = &physics().hadrons.species[id];
    let moments_of_run = &blocks[0].moments;

    let points = moments_of_run.iter().enumerate().map(|(place, moment)| {
        let mean = |sums: &Watched| {
            let sums = sums.moments[place].sample.tally.family(species.family);
            MEV_PER_GEV * sums.kinetic_energy / sums.count
        };
        let factor = moment.sample.tally.volume / moments_of_run[0].sample.tally.volume;
        let ideal = MEV_PER_GEV * moments(species.pole_mass, temperature_at(factor)).kinetic_energy;

        (
            (moment.time, Estimate::pooled(blocks, mean)),
            (moment.time, ideal),
        )
    });
    points.unzip()
}

/// The temperature against the factor by which the volume has grown. It is NaN where there is no such gas.
fn adiabat(scenario: &Scenario) -> impl Fn(f64) -> f64 + use<> {
    let start = Simulation::new(scenario, 0).ok().and_then(|simulation| {
        let gas = simulation.gas();
        let tally = Tally::of(gas, physics());

        let matter = Matter::under(simulation.rules(), &Inventory::of(gas, physics()), &tally)?;
        let (first, _) = matter.gas(1.0, Given::EnergyDensity(tally.energy_density()))?;
        Some((matter, first.total().entropy_density))
    });

    move |factor| {
        let gas = start
            .as_ref()
            .and_then(|(it, entropy)| it.gas(factor, Given::EntropyDensity(entropy / factor)));
        gas.map_or(f64::NAN, |(gas, _)| gas.temperature)
    }
}

fn entropy_jobs(effort: Effort, time: f64) -> Vec<Job> {
    let scenario = Scenario {
        volume: effort.choose(1000.0, 4000.0),
        start: Start::Thermal,
        on: vec![Selection::group(&MULTI_ABSORPTION)],
        expansion: Expansion::Hubble,
        expansion_time: Some(time),
        until: 0.2 * time,
        every: 0.04 * time,
        events: Some(effort.choose(8, 128)),
        ..Scenario::default()
    };
    Job::split(&scenario, effort.choose(8, 16), Task::Watch)
}

/// In percent of the first entropy, from one output time to another.
fn gain(sums: &Watched, [from, to]: [usize; 2]) -> f64 {
    let entropy = |place: usize| {
        let epoch = EpochSample::epoch(
            physics(),
            Age::default(),
            [&sums.moments[place].sample].into_iter(),
        );
        epoch.entropy.map_or(f64::NAN, |it| it.value)
    };
    100.0 * (entropy(to) - entropy(from)) / entropy(0)
}

fn entropy_findings(results: &Results) -> Findings {
    let mut findings = Findings::default();
    let mut chart = Chart::new("The gain of entropy", "a", "ΔS/S (%)");

    let [fast, slow] = slow(results.effort).map(|(time, colour)| {
        let blocks = blocks(results, &entropy_jobs(results.effort, time));
        let last = blocks[0].moments.len() - 1;
        let between = |places| Estimate::pooled(&blocks, |it| gain(it, places));

        let curve = (0..=last).map(|place| {
            (
                1.0 + blocks[0].moments[place].time / time,
                between([0, place]),
            )
        });
        chart.add(format!("T = {time} fm/c"), colour, Style::Line, curve);

        let steps = (0..last).map(|place| between([place, place + 1]));
        let least = steps.min_by(|a, b| a.value.total_cmp(&b.value));
        findings.compare(
            format!("Least gain in a fifth of the way, T = {time} fm/c (%)"),
            super::or_nothing(least),
            None,
        );

        let whole = between([0, last]);
        findings.compare(format!("Whole gain, T = {time} fm/c (%)"), whole, None);
        whole
    });

    let ratio = slow.value / fast.value;
    let error = ratio.abs() * (slow.error / slow.value).hypot(fast.error / fast.value);
    findings.compare_with_exact(
        "Slower gain over faster gain",
        Estimate::new(ratio, error),
        0.5,
    );

    findings.charts.push(("entropy", chart));
    findings
}
