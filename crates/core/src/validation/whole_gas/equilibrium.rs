//! The full model settles into its free gas, wherever it starts.

use crate::observables::Estimate;
use crate::validation::report::{CheckReport, Form};
use crate::validation::statistics::weighted_mean;
use crate::validation::summary_of;

/// T and μ_B in GeV, and the start. Pions carry no baryon number, and so start only at μ_B = 0.
type Case = (f64, f64, &'static str);

/// Hot boxes settle soonest.
const QUICK_CASES: &[Case] = &[
    (0.17, 0.0, "'pions'"),
    (0.165, 0.2, "'nucleons'"),
    (0.16, 0.1, "'thermal'"),
];

const FULL_CASES: &[Case] = &[
    (0.155, 0.0, "'pions'"),
    (0.145, 0.0, "'pions'"),
    (0.165, 0.0, "'pions'"),
    (
        0.155,
        0.0,
        "{ counts = { p = 250, n = 250, anti-p = 250, anti-n = 250 } }",
    ),
    (0.165, 0.2, "'nucleons'"),
    (0.15, 0.35, "'nucleons'"),
    (0.155, 0.0, "'thermal'"),
    (0.165, 0.2, "'thermal'"),
    (0.15, 0.35, "'thermal'"),
];

/// Those of `full-2`, which shares most of its reactions with `full`.
const SECOND_CASES: &[Case] = &[
    (0.155, 0.0, "'pions'"),
    (0.165, 0.2, "'nucleons'"),
    (0.15, 0.35, "'thermal'"),
];

/// Each fugacity's key, how close to 1 it must be, and its largest error in the quick form.
const FUGACITIES: [(&str, f64, f64); 4] = [
    ("pi", 0.01, 0.03),
    ("K", 0.01, 0.045),
    ("N", 0.02, 0.08),
    ("Lambda", 0.02, 0.1),
];

/// No mean fugacity may be further from 1. It is three times the largest error that the quick form
/// has, which is Λ's. A value that passes cannot pass again once it is 10% off.
const MOST_MEAN_DEVIATION: f64 = 0.045;

fn from_any_start(report: &mut CheckReport) {
    settles(report, "model = 'full'", QUICK_CASES, FULL_CASES);
}
quick_and_full!(from_any_start);

fn so_does_the_second_model(report: &mut CheckReport) {
    settles(report, "model = 'full-2'", QUICK_CASES, SECOND_CASES);
}
quick_and_full!(so_does_the_second_model);

/// Its quick form would add little to the two above and to the study of quantum statistics.
#[test]
#[ignore = "takes minutes"]
fn so_does_its_quantum_gas_in_full() {
    CheckReport::run(Form::Full, |report| {
        settles(
            report,
            "model = 'full-2'\nstatistics = 'quantum'",
            &[],
            SECOND_CASES,
        );
    });
}

/// Boxes with these `keys`, in the cases of either form.
fn settles(report: &mut CheckReport, keys: &str, quick: &[Case], full: &[Case]) {
    let mut by_species: [Vec<Estimate>; FUGACITIES.len()] = Default::default();

    for &(temperature, potential, start) in report.effort(quick, full) {
        // A cool box has few particles and a long memory, and so runs for longer.
        let (volume, from, until) = report.effort(
            (2000, 120.0, 280.0),
            match temperature {
                ..0.152 => (8000, 600.0, 4000.0),
                ..0.16 => (8000, 300.0, 2300.0),
                _ => (8000, 200.0, 900.0),
            },
        );
        let summary = summary_of(&format!(
            "{keys}\ntemperature = {temperature}\nbaryon_potential = {potential}
             start = {start}\nvolume = {volume}\nevents = 8\nseed = {}
             average_from = {from}\nuntil = {until}\nevery = 2",
            1 + by_species[0].len()
        ));
        let name = format!("T = {temperature}, μ_B = {potential}, from {start}");

        for ((key, accuracy, quick_error), all) in FUGACITIES.into_iter().zip(&mut by_species) {
            let fugacity = summary.fugacities[key].unwrap();
            report.is_one_within(
                &format!("{name}, fugacity of {key}"),
                fugacity,
                accuracy,
                quick_error,
            );
            all.push(fugacity);
        }

        let free = summary.free_gas.as_ref().unwrap();
        for (key, slope) in &summary.inverse_slopes {
            let ratio = slope.unwrap().scaled(1.0 / free.temperature);
            report.is_one_within(&format!("{name}, slope of {key}"), ratio, 0.01, 0.03);
        }
        for (key, density) in &summary.densities {
            let ratio = density.scaled(1.0 / free.densities[key]);
            report.is_one_within(&format!("{name}, density of {key}"), ratio, 0.02, 0.05);
        }
    }

    // A fault in the balance would move all boxes the same way.
    for (limits, all) in FUGACITIES.into_iter().zip(by_species) {
        let mean = weighted_mean(&all);
        judge_mean(report, limits, mean);

        for factor in [0.9, 1.1] {
            let fault = format!("a factor of {factor} on the fugacity of {}", limits.0);
            report.notices(&fault, |trial| {
                judge_mean(trial, limits, mean.scaled(factor))
            });
        }
    }
}

fn judge_mean(
    report: &mut CheckReport,
    (key, accuracy, quick_error): (&str, f64, f64),
    mean: Estimate,
) {
    let name = format!("the mean fugacity of {key}");
    report.is_one_within(&name, mean, accuracy, 0.6 * quick_error);

    let is_near = (mean.value - 1.0).abs() < MOST_MEAN_DEVIATION;
    report.require(is_near, format!("{name}, whatever its error: {mean}"));
}

/// With annihilation but not its reverse, the antibaryons die out, and the fugacity says so.
#[test]
fn a_missing_reverse_shows_in_the_fugacity() {
    let summary = summary_of(
        "model = 'full'\ntemperature = 0.16\nevents = 4\nuntil = 40
         off = ['annihilation/backward', 'multi-particle']",
    );

    assert!(
        summary.fugacities["N"].unwrap().value < 0.5,
        "{:?}",
        summary.fugacities
    );
}

#[test]
fn without_the_strangeness_group_no_strange_quark_is_made() {
    let summary = summary_of(
        "model = 'full'\ntemperature = 0.17\nstart = 'pions'\nuntil = 20\noff = ['strangeness']",
    );

    assert!(summary.densities["antibaryons"].value > 0.0);
    assert_eq!(
        summary.densities["kaons"].value + summary.densities["hyperons"].value,
        0.0
    );
}
