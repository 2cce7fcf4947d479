//! The estimators of the studies, each on a case whose answer is known.

use std::f64::consts::PI;

use hadronbox_engine::kinematics::MILLIBARN;
use rayon::prelude::*;

use super::report::{CheckReport, Tolerance};
use crate::observables::{Cells, Correlations, Estimate, FreeGas, Statistics, chapman_enskog};
use crate::scenario::{Scenario, Simulation};
use crate::studies::transport::{CROSS_SECTION, elastic_boxes};

/// Protons at 10 MeV are slow hard spheres, whose transport coefficients are known (Chapman and
/// Cowling). With σ their cross section and n their density,
///
/// ```text
/// η = 1.016 · η₁          D = 1.019 · 3/8 · √(πT/m) / nσ
/// ```
///
/// The first factors lead from the first approximations, such as η₁, to the exact values.
fn hard_spheres(report: &mut CheckReport) {
    const TEMPERATURE: f64 = 0.01;
    // A box has 64 particles, so shifts of the order of 1/64 are expected.
    const ACCURACY: f64 = 0.05;

    let free_times = report.effort(2500.0, 14_000.0);
    let jobs = elastic_boxes(TEMPERATURE, free_times);
    let boxes: Vec<Correlations> = jobs
        .par_iter()
        .map(|job| job.run().unwrap().correlations)
        .collect();
    let boxes: Vec<&Correlations> = boxes.iter().collect();

    let physics = jobs[0].scenario.physics().unwrap();
    let mass = physics.hadrons.species[physics.hadrons.nucleon].pole_mass;

    let viscosity = Estimate::pooled(&boxes, |sums| {
        let known = 1.016 * chapman_enskog(mass, sums.temperature(), CROSS_SECTION);
        sums.viscosity() / known
    });
    report.is_one_within(
        "viscosity over that of hard spheres",
        viscosity,
        ACCURACY,
        0.015,
    );

    let diffusion = Estimate::pooled(&boxes, |sums| {
        let free_path = 1.0 / (sums.tally.baryon_density() * CROSS_SECTION * MILLIBARN);
        let known = 1.019 * 3.0 / 8.0 * (PI * sums.temperature() / mass).sqrt() * free_path;
        sums.diffusion() / known
    });
    report.is_one_within(
        "diffusion over that of hard spheres",
        diffusion,
        ACCURACY,
        0.003,
    );
}

/// The entropy that is counted in cells of phase space, on draws from the free gas. No box runs, so
/// this checks the estimator and the thermal start, and not the cascade.
fn entropy_of_the_free_gas(report: &mut CheckReport) {
    const GROUPS: u32 = 8;

    let text = "start = 'thermal'\nvolume = 8000\nenergy_density = 0.463";
    let scenario = Scenario::from_toml(text).unwrap();
    let physics = scenario.physics().unwrap();
    let draws = report.effort(8, 100);

    let fill_cells = |group: u32| {
        let mut cells = Cells::default();
        for draw in 0..draws {
            let simulation = Simulation::new(&scenario, group * draws + draw).unwrap();
            cells.add(simulation.gas(), &physics);
        }
        cells
    };
    let groups: Vec<Cells> = (0..GROUPS).into_par_iter().map(fill_cells).collect();
    let groups: Vec<&Cells> = groups.iter().collect();
    let counted = Estimate::pooled(&groups, |cells| cells.entropy(&physics));

    let free = FreeGas::matching(
        &physics,
        Statistics::Classical,
        scenario.energy_density,
        scenario.baryon_density,
    );
    let ratio = counted.scaled(1.0 / free.unwrap().total().entropy_density);

    // Cells that hold few particles give too little entropy: 0.3% too little in the quick form.
    let tolerance = Tolerance {
        allowance: 0.005,
        largest_error: 0.0002,
    };
    report.is_one("entropy from cells over the free gas's", ratio, tolerance);
}

quick_and_full!(hard_spheres);
quick_and_full!(entropy_of_the_free_gas);
