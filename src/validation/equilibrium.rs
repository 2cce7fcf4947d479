//! The whole cascade against the free gas.

use crate::studies::paper::described;
use crate::studies::paper::{families, physics, thermometers};
use rayon::prelude::*;

use super::report::{Report, pooled};
use crate::observables::{Estimate, FreeGas, Statistics, mass_distribution};
use crate::scenario::{Scenario, Simulation, Summary, run};

const OFF_AT_150: &str = "interventions = [{ at = 150, off = 'multi-particle' }]";

type Figure = fn(&Summary) -> Estimate;

pub fn summary(text: &str) -> Summary {
    run(&Scenario::from_toml(text).unwrap()).unwrap()
}

fn compare(report: &mut Report, name: &str, summary: &Summary) {
    let free = summary.free_gas.as_ref().unwrap();
    println!(
        "{name}: T = {} MeV, free gas {:.1}",
        summary.temperature.unwrap().scaled(1e3),
        1e3 * free.temperature
    );
    report.meets(
        &format!("{name}, fugacity"),
        summary.pion_fugacity.unwrap(),
        0.01,
    );
    for family in thermometers() {
        let slope = summary.inverse_slopes[&described(family).key].unwrap();
        report.meets(
            &format!("{name}, slope of {}", described(family).key),
            slope.scaled(1.0 / free.temperature),
            0.01,
        );
    }
    for key in families().into_iter().map(|family| &described(family).key) {
        report.meets(
            &format!("{name}, density of {key}"),
            summary.densities[key].scaled(1.0 / free.densities[key]),
            0.02,
        );
    }
}

fn the_papers_range(report: &mut Report) {
    // n_B, ε, volume and end time. Cool boxes need long, because they hold few ρ.
    let quick = [(0.157, 0.833, 1300.0, 240.0), (0.315, 0.556, 2000.0, 260.0)];
    let full = [
        (0.157, 0.833, 2000.0, 900.0),
        (0.157, 0.463, 4000.0, 900.0),
        (0.157, 0.250, 8000.0, 1600.0),
        (0.231, 0.648, 3000.0, 800.0),
        (0.231, 0.300, 8000.0, 3500.0),
        (0.315, 0.833, 2000.0, 900.0),
        (0.315, 0.370, 8000.0, 9000.0),
    ];
    for (baryons, energy, volume, until) in report.effort(&quick[..], &full[..]) {
        let (events, from) = (report.effort(8, 12), report.effort(170, 250));
        let text = format!(
            "baryon_density = {baryons}\nenergy_density = {energy}\nvolume = {volume}\nevents = {events}\n\
             until = {until}\nevery = {until}\naverage_from = {from}\n{OFF_AT_150}"
        );
        compare(
            report,
            &format!("n_B {baryons}, ε {energy}"),
            &summary(&text),
        );
    }
}

fn any_start(report: &mut Report) {
    let (scale, until) = report.effort((1, 230), (3, 1100));
    let [protons, neutrons, pions] = [157, 157, 600].map(|count| count * scale);
    let surplus = format!(
        "start.counts = {{ p = {protons}, n = {neutrons}, 'pi+' = {pions}, pi0 = {pions}, 'pi-' = {pions} }}"
    );
    for (name, start) in [
        ("nucleons", "start = 'nucleons'"),
        ("pion surplus", &surplus),
        ("thermal", "start = 'thermal'"),
    ] {
        let text = format!(
            "volume = {}\nenergy_density = 0.463\nevents = 8\nuntil = {until}\naverage_from = {}\nseed = 2\n{OFF_AT_150}\n{start}",
            2000 * scale,
            report.effort(170, 250)
        );
        compare(report, &format!("from {name}"), &summary(&text));
    }
}

/// Production without a reverse can only add pions, and it is rare in the settled gas.
fn multi_particle_left_on(report: &mut Report) {
    for energy in report.effort(&[0.833][..], &[0.463, 0.833][..]) {
        let until = report.effort(200, 3000);
        let summary = summary(&format!(
            "energy_density = {energy}\nvolume = 2000\nevents = 8\nuntil = {until}\naverage_from = 150"
        ));
        let (fugacity, temperature) =
            (summary.pion_fugacity.unwrap(), summary.temperature.unwrap());
        report.is_one(&format!("ε {energy}, left on, fugacity"), fugacity, 0.03);
        let ratio = temperature.scaled(1.0 / summary.free_gas_temperature().unwrap());
        report.is_one(&format!("ε {energy}, left on, temperature"), ratio, 0.01);
        report.require(
            summary.channels["multi-particle"].forward > 0,
            "multi-particle production goes on".into(),
        );
    }
}

/// Every resonance, in five bins that the free gas fills equally.
fn resonance_masses(report: &mut Report) {
    const BINS: usize = 5;
    let (physics, scenario) = (
        physics(),
        "volume = 2000\nstart = 'thermal'\noff = ['multi-particle']",
    );
    let (hadrons, scenario) = (&physics.hadrons, Scenario::from_toml(scenario).unwrap());
    let free = FreeGas::matching(physics, Statistics::Boltzmann, 0.833, 0.157).unwrap();
    let edges = |species| {
        let mut below = 0.0;
        let mut edges = Vec::new();
        let masses: Vec<f64> = (0..6000)
            .map(|step| (f64::from(step) + 0.5) * 0.0005)
            .collect();
        for (mass, density) in
            masses
                .iter()
                .zip(mass_distribution(species, free.temperature, &masses))
        {
            below += density * 0.0005;
            if below * BINS as f64 > edges.len() as f64 + 1.0 && edges.len() + 1 < BINS {
                edges.push(
                    mass + 0.00025 - (below - (edges.len() + 1) as f64 / BINS as f64) / density,
                );
            }
        }
        edges
    };
    let edges: Vec<Vec<f64>> = hadrons.species.iter().map(edges).collect();
    let until = report.effort(60, 1000);
    let one = |index| {
        let (mut simulation, mut counts) = (
            Simulation::new(&scenario, index).unwrap(),
            vec![0.0; edges.len() * BINS],
        );
        for time in 20..until {
            simulation.advance_to(f64::from(time));
            for particle in simulation.gas().particles() {
                let species = hadrons.states[particle.hadron.state].species.index();
                counts[species * BINS
                    + edges[species].partition_point(|edge| *edge < particle.hadron.mass)] += 1.0;
            }
        }
        counts
    };
    let boxes: Vec<Vec<f64>> = (0..24).into_par_iter().map(one).collect();
    for (id, species) in hadrons
        .species
        .iter()
        .enumerate()
        .filter(|(_, species)| !species.is_stable())
    {
        for bin in 0..BINS {
            let share = |sums: &[f64]| {
                BINS as f64 * sums[id * BINS + bin] / sums[id * BINS..][..BINS].iter().sum::<f64>()
            };
            report.is_one(
                &format!("masses of {}, fifth {}", species.name, bin + 1),
                pooled(&boxes, share),
                0.005,
            );
        }
    }
}

/// The truth is taken as the mean of all seeds, so that the finite box shifts nothing.
fn honest_errors(report: &mut Report) {
    let seeds = report.effort(40, 200);
    for (name, boxes) in [
        ("4 boxes", "events = 4\nuntil = 100"),
        ("1 box", "events = 1\nuntil = 650"),
    ] {
        let text = |seed| {
            format!("seed = {seed}\nvolume = 125\nenergy_density = 0.6\naverage_from = 50\n{boxes}")
        };
        let summaries: Vec<Summary> = (0..seeds)
            .into_par_iter()
            .map(|seed| summary(&text(seed)))
            .collect();
        let figures: [(&str, Figure); 3] = [
            ("temperature", |summary| summary.temperature.unwrap()),
            ("fugacity", |summary| summary.pion_fugacity.unwrap()),
            ("Δ density", |summary| summary.densities["Delta"]),
        ];
        for (figure, read) in figures {
            let truth = summaries
                .iter()
                .map(|summary| read(summary).value)
                .sum::<f64>()
                / f64::from(seeds);
            let covered = summaries
                .iter()
                .map(read)
                .filter(|each| (each.value - truth).abs() < each.error)
                .count();
            let share = Estimate::new(
                covered as f64 / f64::from(seeds),
                (0.683 * 0.317 / f64::from(seeds)).sqrt(),
            );
            report.require(
                (share.value - 0.683).abs() < 3.0 * share.error,
                format!("{name}, {figure} covered: {share}"),
            );
        }
    }
}

quick_and_full!(the_papers_range);
quick_and_full!(any_start);
quick_and_full!(multi_particle_left_on);
quick_and_full!(resonance_masses);
quick_and_full!(honest_errors);
