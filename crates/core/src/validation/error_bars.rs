//! The errors that a run quotes, against the scatter of runs that differ only in their seeds.
//!
//! An honest error covers the truth in 68.3% of the runs. The truth is taken as the mean of all
//! seeds, so that the finite size of the box shifts nothing.

use hadronbox_engine::reactions::Model;
use rayon::prelude::*;

use super::report::CheckReport;
use super::summary_of;
use crate::observables::Estimate;
use crate::scenario::Summary;

/// The share of a normal distribution that lies within one standard deviation.
const COVERAGE: f64 = 0.683;

/// Over N runs, the share that is covered has the binomial error √(0.683 · 0.317 / N). That is fixed
/// beforehand. Three times as much lets the quick form notice errors that are wrong by a factor
/// of 1.7, and the full form by a factor of 1.25.
fn check_coverage(report: &mut CheckReport, name: &str, estimates: &[Estimate]) {
    let runs = estimates.len() as f64;
    let truth = estimates.iter().map(|estimate| estimate.value).sum::<f64>() / runs;
    let covers = |estimate: &&Estimate| (estimate.value - truth).abs() < estimate.error;
    let covered = estimates.iter().filter(covers).count();

    let share = Estimate::new(
        covered as f64 / runs,
        (COVERAGE * (1.0 - COVERAGE) / runs).sqrt(),
    );
    let holds = (share.value - COVERAGE).abs() < 3.0 * share.error;
    report.require(holds, format!("{name} covered: {share}"));
}

fn honest_errors(report: &mut CheckReport) {
    let hadrons = &Model::UrasimaB.physics().hadrons;
    let delta = &hadrons.families[hadrons.species[hadrons.delta.unwrap()].family];
    let seeds = report.effort(40, 200);

    // Several boxes give an error by their scatter, and a single one by stretches of its time.
    let ensembles = [
        ("4 boxes", "events = 4\nuntil = 100"),
        ("1 box", "events = 1\nuntil = 650"),
    ];

    for (name, ensemble) in ensembles {
        let run_seed = |seed: u32| {
            summary_of(&format!(
                "seed = {seed}
                 volume = 125
                 energy_density = 0.6
                 average_from = 50
                 {ensemble}"
            ))
        };
        let summaries: Vec<Summary> = (0..seeds).into_par_iter().map(run_seed).collect();

        let mut check = |figure: &str, read: &dyn Fn(&Summary) -> Estimate| {
            let estimates: Vec<Estimate> = summaries.iter().map(read).collect();
            check_coverage(report, &format!("{name}, {figure}"), &estimates);
        };
        check("temperature", &|summary| summary.temperature.unwrap());
        check("fugacity", &|summary| summary.pion_fugacity.unwrap());
        check("Δ density", &|summary| summary.densities[&delta.key]);
    }
}

quick_and_full!(honest_errors);
