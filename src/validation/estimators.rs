//! The estimators of the studies, each on a case whose answer is known.

use crate::studies::paper::physics;
use std::f64::consts::PI;

use rayon::prelude::*;

use super::report::Report;
use crate::kinematics::MILLIBARN;
use crate::observables::{Cells, Correlations, Estimate, FreeGas, Statistics, chapman_enskog};
use crate::scenario::{Scenario, Simulation};
use crate::studies::transport::{CROSS_SECTION, elastic_boxes};

/// Slow hard spheres (Chapman and Cowling). The exact coefficients are 1.6% and 1.9% above the
/// first approximations.
fn hard_spheres(report: &mut Report) {
    let jobs = elastic_boxes(0.01, report.effort(2500.0, 14_000.0));
    let boxes: Vec<Correlations> = jobs
        .par_iter()
        .map(|job| job.run().unwrap().correlations)
        .collect();
    let boxes: Vec<&Correlations> = boxes.iter().collect();
    let viscosity = |sums: &Correlations| {
        sums.viscosity() / (1.016 * chapman_enskog(0.938, sums.temperature(), CROSS_SECTION))
    };
    let diffusion = |sums: &Correlations| {
        1.019 * 3.0 / 8.0 * (PI * sums.temperature() / 0.938).sqrt()
            / (sums.tally.baryon_density() * CROSS_SECTION * MILLIBARN)
    };
    report.meets(
        "viscosity over Chapman-Enskog",
        Estimate::pooled(&boxes, viscosity),
        0.05,
    );
    report.meets(
        "diffusion by correlation",
        Estimate::pooled(&boxes, |sums| sums.diffusion() / diffusion(sums)),
        0.05,
    );
    report.meets(
        "diffusion by displacement",
        Estimate::pooled(&boxes, |sums| {
            sums.diffusion_by_displacement(false) / diffusion(sums)
        }),
        0.05,
    );
}

fn entropy_of_the_free_gas(report: &mut Report) {
    let scenario =
        Scenario::from_toml("start = 'thermal'\nvolume = 8000\nenergy_density = 0.463").unwrap();
    let free = FreeGas::matching(physics(), Statistics::Boltzmann, 0.463, 0.157)
        .unwrap()
        .total();
    let draws = report.effort(8, 100);
    let group = |group: u32| {
        let mut cells = Cells::default();
        (0..draws).for_each(|draw| {
            cells.add(
                Simulation::new(&scenario, group * draws + draw)
                    .unwrap()
                    .gas(),
                physics(),
            )
        });
        cells
    };
    let groups: Vec<Cells> = (0..8).into_par_iter().map(group).collect();
    let entropy = Estimate::pooled(&groups.iter().collect::<Vec<_>>(), |cells| {
        cells.entropy(physics())
    });
    report.is_one(
        "entropy from cells over the free gas's",
        entropy.scaled(1.0 / free.entropy_density),
        0.005,
    );
}

quick_and_full!(hard_spheres);
quick_and_full!(entropy_of_the_free_gas);
