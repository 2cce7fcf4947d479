//! The masses of each resonance in a running box, against those in the free gas:
//!
//! ```text
//! dN/dm ∝ A(m) ∫ d³p exp(−√(m² + p²) / T)
//! ```
//!
//! with A the spectral function. The masses are cut into bins that this distribution fills equally.

use derive_more::{Add, Sub, Sum};
use hadronbox_engine::hadrons::{MAX_MASS, Species, SpeciesId};
use index_vec::{IndexVec, index_vec};
use rayon::prelude::*;

use super::report::{CheckReport, Tolerance};
use super::statistics::pooled;
use crate::observables::{FreeGas, Statistics, mass_distribution};
use crate::scenario::{Scenario, Simulation};

const BINS: usize = 5;
const BOXES: u32 = 24;
/// The step in which the distribution is summed, in GeV.
const STEP: f64 = 0.0005;
/// In fm/c. The boxes start with the right masses, and nearly all of those resonances are gone by
/// this time.
const FIRST_SNAPSHOT: u32 = 20;

/// How often one box has held a resonance.
#[derive(Clone, Copy, Add, Sub, Sum)]
struct Sightings {
    in_bin: f64,
    in_all_bins: f64,
}

/// The masses at which one bin ends and the next begins, in GeV. A stable species has none.
fn bin_edges(species: &Species, temperature: f64) -> Vec<f64> {
    let steps = (MAX_MASS / STEP).round() as u32;
    let midpoints: Vec<f64> = (0..steps)
        .map(|step| (f64::from(step) + 0.5) * STEP)
        .collect();
    let densities = mass_distribution(species, temperature, &midpoints);

    let mut edges = Vec::new();
    let mut share_below = 0.0;
    for (midpoint, density) in midpoints.into_iter().zip(densities) {
        share_below += density * STEP;

        let next_share = (edges.len() + 1) as f64 / BINS as f64;
        if share_below > next_share && edges.len() + 1 < BINS {
            // The edge lies within this step, as far before its end as the share has overshot.
            edges.push(midpoint + 0.5 * STEP - (share_below - next_share) / density);
        }
    }
    edges
}

/// Counts the particles of one box by species and bin, once in every fm/c.
fn count_masses(
    mut simulation: Simulation,
    edges: &IndexVec<SpeciesId, Vec<f64>>,
    until: u32,
) -> IndexVec<SpeciesId, [f64; BINS]> {
    let mut counts = index_vec![[0.0; BINS]; edges.len()];

    for time in FIRST_SNAPSHOT..until {
        simulation.advance_to(f64::from(time));

        for particle in simulation.gas().particles() {
            let species = simulation.physics().hadrons.states[particle.hadron.state].species;
            let bin = edges[species].partition_point(|edge| *edge < particle.hadron.mass);
            counts[species][bin] += 1.0;
        }
    }
    counts
}

fn every_resonance(report: &mut CheckReport) {
    let text = "volume = 2000\nstart = 'thermal'\noff = ['multi-particle']";
    let scenario = Scenario::from_toml(text).unwrap();
    let physics = scenario.physics().unwrap();
    let all_species = &physics.hadrons.species;

    let free = FreeGas::matching(
        &physics,
        Statistics::Classical,
        scenario.energy_density,
        scenario.baryon_density,
    );
    let temperature = free.unwrap().temperature;
    let edges = all_species
        .iter()
        .map(|species| bin_edges(species, temperature))
        .collect();

    let until = report.effort(60, 1000);
    let run_box = |index| count_masses(Simulation::new(&scenario, index).unwrap(), &edges, until);
    let boxes: Vec<_> = (0..BOXES).into_par_iter().map(run_box).collect();

    let mut ratios = Vec::new();
    let resonances = all_species
        .iter_enumerated()
        .filter(|(_, species)| !species.is_stable());
    for (id, species) in resonances {
        // The resonances that serve as thermometers are far more common than the heavy ones.
        let is_common = physics.families().thermometers().contains(&species.family);
        let largest_error = if is_common { 0.017 } else { 0.15 };
        let tolerance = Tolerance {
            allowance: 0.005,
            largest_error,
        };

        for bin in 0..BINS {
            let sightings: Vec<Sightings> = boxes
                .iter()
                .map(|counts| Sightings {
                    in_bin: counts[id][bin],
                    in_all_bins: counts[id].iter().sum(),
                })
                .collect();

            let ratio = pooled(&sightings, |sums| {
                BINS as f64 * sums.in_bin / sums.in_all_bins
            });
            report.is_one(
                &format!("masses of {}, bin {}", species.name, bin + 1),
                ratio,
                tolerance,
            );
            ratios.push(ratio);
        }
    }

    report.scatter_around_one("bins", &ratios);
}

quick_and_full!(every_resonance);
