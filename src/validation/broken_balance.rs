//! The two ways to break detailed balance on purpose, beside the paper's figures.

use super::equilibrium::summary;
use super::report::Report;
use crate::hadrons::FamilyId;
use crate::observables::{FreeGas, Statistics};
use crate::scenario::Summary;
use crate::studies::paper::described;
use crate::studies::paper::{families, physics};

fn settled(report: &Report, keys: &str, energy_density: f64) -> Summary {
    let (volume, until) = report.effort((400, 250), (1000, 600));
    summary(&format!(
        "{keys}\nenergy_density = {energy_density}\nvolume = {volume}\nevents = 4\nuntil = {until}"
    ))
}

fn urasima_a_saturates(report: &mut Report) {
    let mut rows = Vec::new();
    for energy in report.effort(
        &[0.25, 0.463][..],
        &[0.17, 0.2, 0.25, 0.37, 0.556, 0.833][..],
    ) {
        let summary = settled(report, "model = 'urasima-a'", *energy);
        let (ours, free) = (
            summary.temperature.unwrap().scaled(1e3),
            1e3 * summary.free_gas_temperature().unwrap(),
        );
        let fugacity = summary.pion_fugacity.unwrap();
        let line = format!(
            "URASiMA-A, ε {energy}: T = {ours} MeV, free gas {free:.1}, fugacity {fugacity}"
        );
        report.require(
            *energy < 0.24 || fugacity.value > 1.0 + 5.0 * fugacity.error,
            line,
        );
        rows.push((ours.value, free));
    }
    let [.., before, last] = rows[..] else {
        unreachable!()
    };
    let share = (last.0 - before.0) / (last.1 - before.1);
    report.require(
        share < 0.15,
        format!("URASiMA-A warms at {share:.2} of the free gas's rate"),
    );
}

/// Entropy per baryon of Boltzmann gases at the measured temperature, each family with its own
/// fugacity; and the same without the +1 per particle, as the paper counts it.
fn entropy(summary: &Summary) -> (f64, f64) {
    let temperature = summary.temperature.unwrap().value;
    let unit = FreeGas::at(physics(), Statistics::Boltzmann, temperature, 0.0);
    let density = |family: FamilyId| summary.densities[&described(family).key].value;
    let chemical = families()
        .into_iter()
        .map(|family| density(family) * (density(family) / unit.family(family).density).ln());
    let papers = summary.energy_density / temperature - chemical.sum::<f64>();
    let particles: f64 = families().into_iter().map(density).sum();
    (
        (papers + particles) / summary.baryon_density,
        papers / summary.baryon_density,
    )
}

fn absorption_limit(report: &mut Report) {
    let mut hottest = f64::INFINITY;
    for limit in report.effort(
        &[1000.0, 30.0][..],
        &[1000.0, 60.0, 40.0, 30.0, 20.0, 15.0][..],
    ) {
        let energies = report.effort(&[0.463, 0.833][..], &[0.3, 0.463, 0.648, 0.833][..]);
        let points: Vec<Summary> = energies
            .iter()
            .map(|energy| settled(report, &format!("absorption_limit = {limit}"), *energy))
            .collect();
        for point in &points {
            let (temperature, (full, papers)) =
                (point.temperature.unwrap().scaled(1e3), entropy(point));
            println!(
                "limit {limit} mb, ε {:.3}: T = {temperature} MeV, fugacity {}, S/N_B {full:.1} ({papers:.1} as in the paper)",
                point.energy_density,
                point.pion_fugacity.unwrap()
            );
        }
        let mean = |term: &dyn Fn(&Summary) -> f64| {
            points.iter().map(term).sum::<f64>() / points.len() as f64
        };
        let (energy, pressure) = (
            mean(&|point| point.energy_density),
            mean(&|point| point.pressure.value),
        );
        let slope = mean(&|point| (point.energy_density - energy) * point.pressure.value)
            / mean(&|point| (point.energy_density - energy).powi(2));
        let temperature = points[points.len() - 1].temperature.unwrap();
        let line = format!(
            "limit {limit} mb: P = {slope:.4} (ε − {:.4}), and cooler than the limit before",
            energy - pressure / slope
        );
        report.require(temperature.value + 3.0 * temperature.error < hottest, line);
        hottest = temperature.value;
    }
}

quick_and_full!(urasima_a_saturates);
quick_and_full!(absorption_limit);
