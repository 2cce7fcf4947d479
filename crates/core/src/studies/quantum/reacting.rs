//! Quantum gases with every reaction on, against the free quantum gas of their energy and their charges.

use hadronbox_engine::hadrons::FamilyId;
use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::reactions::{BothWays, Model, Physics};

use super::sample_of;
use crate::charts::{Chart, Colour, Style};
use crate::nature::{MEV_PER_GEV, lattice};
use crate::observables::{Estimate, FreeGas, Sample, Statistics};
use crate::scenario::Scenario;
use crate::studies::Effort;
use crate::studies::job::{Job, Task};
use crate::studies::parts::{Findings, Part, or_nothing};
use crate::studies::results::Results;

/// The paper's lowest, in fm⁻³.
const BARYON_DENSITY: f64 = 0.157;

const PAPER_TEMPERATURES: [f64; 3] = [0.12, 0.155, 0.18];
const LATTICE_TEMPERATURES: [f64; 3] = [0.13, 0.145, 0.16];

/// The PDG codes of a π, a K and an N.
const COMPARED: [i32; 3] = [211, 321, 2212];

/// A channel with fewer reactions than this says nothing of the balance.
const FEWEST_REACTIONS: u64 = 100;

pub const PAPER: Part = Part {
    heading: "URASiMA-B with its reverse, and the paper's curves",
    text: "The paper draws its free gas with quantum statistics, although its cascade is classical. These boxes have \
        those statistics too, and 0.157 baryons in a fm³. Each starts as the classical gas, and so must make its \
        further pions. Each density is divided by that of the free quantum gas with the box's energy. For F forward \
        and B backward reactions, the imbalance of a channel is (F − B)²/(F + B). Its mean is at most 1 in detailed \
        balance.",
    jobs: |effort| PAPER_TEMPERATURES.map(|it| paper_jobs(effort, it)).concat(),
    findings: paper_findings,
};

pub const WHOLE: Part = Part {
    heading: "The full model, and lattice QCD",
    text: "One box has 150 MeV and μ_B = 400 MeV, which gives it enough nucleons to count. The others have μ_B = 0, \
        and stand beside lattice QCD (HotQCD: Bazavov et al., 2014). All start as the classical gas.",
    jobs: |effort| {
        [
            dense_jobs(effort),
            LATTICE_TEMPERATURES
                .map(|it| lattice_jobs(effort, it))
                .concat(),
        ]
        .concat()
    },
    findings: whole_findings,
};

/// Boxes with these `keys` that start as the classical gas, and are quantum from then on. Times are in fm/c.
fn switched_boxes(keys: String, boxes: u32, [settling, measuring]: [f64; 2]) -> Vec<Job> {
    let text = format!(
        "{keys}\nstart = 'thermal'\nevents = {boxes}\naverage_from = {settling}\nuntil = {}\nevery = 2
        interventions = [{{ at = 0, statistics = 'quantum' }}]",
        settling + measuring
    );
    let scenario = Scenario::from_toml(&text).expect("the tests run these boxes");

    Job::split(&scenario, boxes, Task::Count)
}

fn paper_jobs(effort: Effort, temperature: f64) -> Vec<Job> {
    let volume = effort.choose(1000, 2000);
    let keys = format!(
        "temperature = {temperature}\nbaryon_density = {BARYON_DENSITY}\nvolume = {volume}\non = ['multi-absorption']"
    );
    switched_boxes(
        keys,
        effort.choose(4, 12),
        effort.choose([60.0, 100.0], [200.0, 1200.0]),
    )
}

fn dense_jobs(effort: Effort) -> Vec<Job> {
    let volume = effort.choose(1500, 3000);
    let keys =
        format!("model = 'full'\ntemperature = 0.15\nbaryon_potential = 0.4\nvolume = {volume}");
    switched_boxes(
        keys,
        effort.choose(4, 16),
        effort.choose([40.0, 60.0], [200.0, 1400.0]),
    )
}

fn lattice_jobs(effort: Effort, temperature: f64) -> Vec<Job> {
    let volume = effort.choose(1000, 4000);
    let keys = format!("model = 'full'\ntemperature = {temperature}\nvolume = {volume}");
    switched_boxes(
        keys,
        effort.choose(4, 6),
        effort.choose([20.0, 20.0], [200.0, 400.0]),
    )
}

/// Compares the densities and the balance of the boxes of these `jobs`. The names end in their `label`.
fn compare(findings: &mut Findings, results: &Results, jobs: &[Job], label: &str) -> Sample {
    let sample = sample_of(results, jobs);
    let physics = sample.physics();
    let free = FreeGas::of_tally(physics, Statistics::Quantum, sample.total());

    for state in COMPARED
        .into_iter()
        .filter_map(|code| physics.hadrons.state_with_pdg(code))
    {
        let family = physics.hadrons.states[state].family;
        let expected = free
            .as_ref()
            .map_or(f64::NAN, |gas| gas.family(family).density);

        let name = format!(
            "Density of {} over the free gas's, {label}",
            physics.families()[family].symbol
        );
        findings.compare_with_exact(name, sample.density(family).scaled(1.0 / expected), 1.0);
    }

    findings.compare_with_exact(
        format!("Pion fugacity, {label}"),
        or_nothing(sample.pion_fugacity()),
        1.0,
    );
    findings.compare(
        format!("Mean imbalance, {label}"),
        imbalance(physics, results, jobs),
        None,
    );
    sample
}

/// The mean of (F − B)²/(F + B) over the channels. Multi-particle production and absorption count as one.
fn imbalance(physics: &Physics, results: &Results, jobs: &[Job]) -> Estimate {
    let blocks = results.of(jobs);
    let mut many_body = BothWays::default();
    let mut channels = Vec::new();

    for id in physics.channels.indices() {
        let counts: BothWays<u64> = blocks.iter().map(|it| it.channels[id]).sum();
        match physics.group_of(id) {
            group if group.is_irreversible() => many_body.forward += counts.forward,
            group if group.is_absorption() => many_body.backward += counts.forward,
            group if group.has_two_directions() => channels.push(counts),
            _ => {}
        }
    }
    channels.push(many_body);
    channels.retain(|it| it.forward + it.backward >= FEWEST_REACTIONS);

    let square = |it: &BothWays<u64>| {
        (it.forward.abs_diff(it.backward) as f64).powi(2) / (it.forward + it.backward) as f64
    };
    let count = channels.len() as f64;
    Estimate::new(
        channels.iter().map(square).sum::<f64>() / count,
        (2.0 / count).sqrt(),
    )
}

fn paper_findings(results: &Results) -> Findings {
    let mut findings = Findings::default();
    let samples = PAPER_TEMPERATURES.map(|temperature| {
        let label = format!("from {:.0} MeV", MEV_PER_GEV * temperature);
        compare(
            &mut findings,
            results,
            &paper_jobs(results.effort, temperature),
            &label,
        )
    });

    let physics = Model::UrasimaB.physics();
    let hadrons = &physics.hadrons;
    let families: [FamilyId; 2] = [
        hadrons.pion_family(),
        hadrons.species[hadrons.nucleon].family,
    ];
    let mut chart = Chart::new(
        "Densities against the paper's curves",
        "T (MeV)",
        "n (fm⁻³)",
    );

    for id in families {
        let family = &physics.families()[id];
        let point = |it: &Sample| Some((MEV_PER_GEV * it.temperature()?.value, it.density(id)));
        chart.add(
            &family.symbol,
            family,
            Style::Dots,
            samples.iter().filter_map(point),
        );

        for (statistics, style) in [
            (Statistics::Quantum, Style::Dashed),
            (Statistics::Classical, Style::Dotted),
        ] {
            let point = |step: i32| {
                let temperature = 0.1 + 0.005 * f64::from(step);
                let gas = FreeGas::with_density(physics, statistics, temperature, BARYON_DENSITY)?;
                Some((MEV_PER_GEV * temperature, gas.family(id).density))
            };
            let name = format!("{}, {}", family.symbol, statistics.name());
            chart.add_exact(name, family, style, (0..=18).filter_map(point));
        }
    }

    findings.charts.push(("densities", chart));
    findings
}

fn whole_findings(results: &Results) -> Findings {
    let mut findings = Findings::default();
    compare(
        &mut findings,
        results,
        &dense_jobs(results.effort),
        "at μ_B = 400 MeV",
    );

    let free_gas = |temperature: f64| {
        let gas = FreeGas::at(Model::Full.physics(), Statistics::Quantum, temperature, 0.0).total();
        let densities = [
            gas.pressure,
            gas.energy_density,
            gas.entropy_density * temperature,
        ];
        densities.map(|it| it * HBAR_C.powi(3) / temperature.powi(4))
    };

    let mut points = Vec::new();
    for start in LATTICE_TEMPERATURES {
        let sample = sample_of(results, &lattice_jobs(results.effort, start));
        let Some((temperature, ours)) = sample.temperature().zip(sample.over_fourth_power()) else {
            continue;
        };

        let name = |other: &str| {
            format!(
                "P/T⁴ at {:.0} MeV, and {other}",
                MEV_PER_GEV * temperature.value
            )
        };
        findings.compare_with_exact(
            name("the quantum gas"),
            ours[0],
            free_gas(temperature.value)[0],
        );
        findings.compare(
            name("the lattice"),
            ours[0],
            Some(lattice::at(temperature.value)[0]),
        );
        points.push((temperature.value, ours));
    }

    let mut chart = lattice::chart(&points);
    for quantity in 0..lattice::QUANTITIES.len() {
        let curve = lattice::points().map(|(it, _)| (MEV_PER_GEV * it, free_gas(it)[quantity]));
        chart.add_exact("quantum gas", Colour::PLAIN, Style::Dotted, curve);
    }

    findings.charts.push(("lattice", chart));
    findings
}
