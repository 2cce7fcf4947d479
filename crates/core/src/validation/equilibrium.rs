//! The whole cascade against the free Boltzmann gas of the same species.
//!
//! If every reaction has its reverse, the box must settle into that gas, wherever it starts. The
//! sharpest single figure is the pion *fugacity*: the pion density over that of free pions at the
//! measured temperature. It is 1 in equilibrium.

use hadronbox_engine::reactions::kinds::multi_particle::MULTI_PARTICLE;
use hadronbox_engine::reactions::{Model, Physics};

use super::report::{CheckReport, Tolerance};
use super::statistics::weighted_mean;
use super::summary_of;
use crate::observables::Estimate;
use crate::scenario::Summary;

/// Multi-particle production has no reverse. It speeds up the start, and is then switched off.
const OFF_AT_150: &str = "interventions = [{ at = 150, off = 'multi-particle' }]";

/// One state of the gas, and how long its boxes run.
struct StatePoint {
    /// In fm⁻³.
    baryon_density: f64,
    /// In GeV/fm³.
    energy_density: f64,
    /// In fm³.
    volume: f64,
    /// In fm/c.
    until: f64,
}

const fn point(baryon_density: f64, energy_density: f64, volume: f64, until: f64) -> StatePoint {
    StatePoint {
        baryon_density,
        energy_density,
        volume,
        until,
    }
}

const QUICK_POINTS: &[StatePoint] = &[
    point(0.157, 0.833, 1300.0, 240.0),
    point(0.315, 0.556, 2000.0, 260.0),
];

/// Cool boxes must run for long, because they hold few ρ.
const FULL_POINTS: &[StatePoint] = &[
    point(0.157, 0.833, 2000.0, 900.0),
    point(0.157, 0.463, 4000.0, 900.0),
    point(0.157, 0.250, 8000.0, 1600.0),
    point(0.231, 0.648, 3000.0, 800.0),
    point(0.231, 0.300, 8000.0, 3500.0),
    point(0.315, 0.833, 2000.0, 900.0),
    point(0.315, 0.370, 8000.0, 9000.0),
];

/// Holds the temperature, the fugacity, each slope and each density to the free gas's.
fn compare(report: &mut CheckReport, physics: &Physics, name: &str, summary: &Summary) {
    let free = summary.free_gas.as_ref().unwrap();
    let families = physics.families();

    let temperature = summary.temperature.unwrap();
    let line = format!(
        "{name}, T = {} MeV over {:.1}",
        temperature.scaled(1e3),
        1e3 * free.temperature
    );
    report.is_one_within(
        &line,
        temperature.scaled(1.0 / free.temperature),
        0.01,
        0.008,
    );

    let fugacity = summary.pion_fugacity.unwrap();
    report.is_one_within(&format!("{name}, fugacity"), fugacity, 0.01, 0.027);

    for family in families.thermometers() {
        let key = &families[*family].key;
        let ratio = summary.inverse_slopes[key]
            .unwrap()
            .scaled(1.0 / free.temperature);
        report.is_one_within(&format!("{name}, slope of {key}"), ratio, 0.01, 0.015);
    }

    for family in families.in_table() {
        let key = &families[family].key;
        let ratio = summary.densities[key].scaled(1.0 / free.densities[key]);
        report.is_one_within(&format!("{name}, density of {key}"), ratio, 0.02, 0.033);
    }
}

/// A fault in the balance would move all fugacities the same way.
fn check_mean_fugacity(report: &mut CheckReport, summaries: &[Summary], largest_quick_error: f64) {
    let fugacities: Vec<Estimate> = summaries
        .iter()
        .map(|summary| summary.pion_fugacity.unwrap())
        .collect();
    let mean = weighted_mean(&fugacities);
    report.is_one_within(
        "the mean of these fugacities",
        mean,
        0.01,
        largest_quick_error,
    );
}

/// From nucleons alone, across the densities of Sasaki (2001, section 3.1).
fn the_papers_range(report: &mut CheckReport) {
    let physics = Model::UrasimaB.physics();
    let boxes = report.effort(8, 12);
    let from = report.effort(170, 250);
    let mut summaries = Vec::new();

    for point in report.effort(QUICK_POINTS, FULL_POINTS) {
        let StatePoint {
            baryon_density,
            energy_density,
            volume,
            until,
        } = point;
        let summary = summary_of(&format!(
            "baryon_density = {baryon_density}
             energy_density = {energy_density}
             volume = {volume}
             events = {boxes}
             until = {until}
             every = {until}
             average_from = {from}
             {OFF_AT_150}"
        ));

        compare(
            report,
            physics,
            &format!("n_B {baryon_density}, ε {energy_density}"),
            &summary,
        );
        summaries.push(summary);
    }

    check_mean_fugacity(report, &summaries, 0.0075);
}

/// From no pions, from far too many, and from the free gas itself.
fn any_start(report: &mut CheckReport) {
    let physics = Model::UrasimaB.physics();
    let scale = report.effort(1, 3);
    let until = report.effort(230, 1100);
    let from = report.effort(170, 250);

    let volume = 2000 * scale;
    let nucleons = 157 * scale;
    let pions = 600 * scale;
    let surplus = format!(
        "start.counts = {{ p = {nucleons}, n = {nucleons}, \
         'pi+' = {pions}, pi0 = {pions}, 'pi-' = {pions} }}"
    );
    let starts = [
        ("nucleons", "start = 'nucleons'"),
        ("pion surplus", &surplus),
        ("thermal", "start = 'thermal'"),
    ];

    // The three have one seed, but their starts use its random numbers in different ways.
    let mut summaries = Vec::new();
    for (name, start) in starts {
        let summary = summary_of(&format!(
            "volume = {volume}
             energy_density = 0.463
             events = 8
             until = {until}
             average_from = {from}
             seed = 2
             {OFF_AT_150}
             {start}"
        ));

        compare(report, physics, &format!("from {name}"), &summary);
        summaries.push(summary);
    }

    check_mean_fugacity(report, &summaries, 0.014);
}

/// Production without a reverse can only add pions, but it is rare in the settled gas. It raises
/// the fugacity by 1.1%, and lowers the temperature by 0.3%.
fn multi_particle_left_on(report: &mut CheckReport) {
    let energy_densities: &[f64] = report.effort(&[0.833], &[0.463, 0.833]);
    let until = report.effort(200, 3000);

    for energy_density in energy_densities {
        let name = format!("ε {energy_density}, left on");
        let summary = summary_of(&format!(
            "energy_density = {energy_density}
             volume = 2000
             events = 8
             until = {until}
             average_from = 150"
        ));

        let count = summary.channels[MULTI_PARTICLE.key].forward;
        report.require(
            count > 0,
            format!("{name}, {count} multi-particle reactions"),
        );

        let tolerance = Tolerance {
            allowance: 0.015,
            largest_error: 0.017,
        };
        report.is_one(
            &format!("{name}, fugacity"),
            summary.pion_fugacity.unwrap(),
            tolerance,
        );

        let ratio = summary
            .temperature
            .unwrap()
            .scaled(1.0 / summary.free_gas_temperature().unwrap());
        let tolerance = Tolerance {
            allowance: 0.005,
            largest_error: 0.005,
        };
        report.is_one(&format!("{name}, temperature"), ratio, tolerance);
    }
}

quick_and_full!(the_papers_range);
quick_and_full!(any_start);
quick_and_full!(multi_particle_left_on);
