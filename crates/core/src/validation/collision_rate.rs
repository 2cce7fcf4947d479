//! The rate of collisions in an elastic box, against kinetic theory.
//!
//! With a constant cross section σ, and positions that are not correlated, a box of volume V has
//!
//! ```text
//! rate = σ/V · Σ v_ab          v_ab = √((v_a − v_b)² − (v_a × v_b)²)
//! ```
//!
//! collisions per time. The sum runs over all pairs, and v_ab is their Møller velocity.

use derive_more::{Add, Sub, Sum};
use hadronbox_engine::cascade::Gas;
use hadronbox_engine::kinematics::{DVec3, MILLIBARN};
use rayon::prelude::*;

use super::report::CheckReport;
use super::statistics::pooled;
use crate::scenario::{Scenario, Simulation};

const BOXES: u32 = 16;
/// The velocities change as the box runs, so the expected rate is taken at so many times.
const SNAPSHOTS: u32 = 20;

/// One kind of particle that only scatters.
struct ElasticGas {
    name: &'static str,
    /// In fm³.
    volume: f64,
    particle: &'static str,
    count: u32,
    /// In GeV, with the mass.
    energy_per_particle: f64,
    /// In mb.
    cross_section: f64,
}

const GASES: [ElasticGas; 5] = [
    ElasticGas {
        name: "dilute",
        volume: 8000.0,
        particle: "pi0",
        count: 200,
        energy_per_particle: 0.6,
        cross_section: 10.0,
    },
    ElasticGas {
        name: "dense",
        volume: 500.0,
        particle: "pi0",
        count: 400,
        energy_per_particle: 0.6,
        cross_section: 100.0,
    },
    ElasticGas {
        name: "dense and slow",
        volume: 500.0,
        particle: "p",
        count: 300,
        energy_per_particle: 1.05,
        cross_section: 40.0,
    },
    ElasticGas {
        name: "4 fm",
        volume: 64.0,
        particle: "pi0",
        count: 40,
        energy_per_particle: 0.6,
        cross_section: 30.0,
    },
    ElasticGas {
        name: "4 fm, reach beyond half the box",
        volume: 64.0,
        particle: "p",
        count: 30,
        energy_per_particle: 1.3,
        cross_section: 200.0,
    },
];

/// The collisions of one box.
#[derive(Clone, Copy, Add, Sub, Sum)]
struct CollisionCounts {
    seen: f64,
    expected: f64,
}

impl ElasticGas {
    fn scenario(&self) -> Scenario {
        let Self {
            volume,
            particle,
            count,
            cross_section,
            ..
        } = self;
        let energy_density = f64::from(*count) * self.energy_per_particle / volume;

        let text = format!(
            "volume = {volume}
             energy_density = {energy_density}
             elastic_cross_section = {cross_section}
             off = ['all']
             on = ['elastic']
             start.counts.{particle} = {count}"
        );
        Scenario::from_toml(&text).unwrap()
    }

    /// In c/fm.
    fn expected_rate(&self, gas: &Gas) -> f64 {
        let velocities: Vec<DVec3> = gas.particles().map(|particle| particle.velocity).collect();

        let mut summed_velocities = 0.0;
        for (index, a) in velocities.iter().enumerate() {
            for b in &velocities[..index] {
                let moller_sq = (*a - *b).length_squared() - a.cross(*b).length_squared();
                summed_velocities += moller_sq.max(0.0).sqrt();
            }
        }

        summed_velocities * self.cross_section * MILLIBARN / self.volume
    }

    /// Runs box number `index` for about so many `collisions`.
    fn count_collisions(&self, index: u32, collisions: f64) -> CollisionCounts {
        let mut simulation = Simulation::new(&self.scenario(), index).unwrap();
        let interval = collisions / self.expected_rate(simulation.gas()) / f64::from(SNAPSHOTS);

        let mut expected = 0.0;
        for snapshot in 1..=SNAPSHOTS {
            simulation.advance_to(f64::from(snapshot) * interval);
            expected += self.expected_rate(simulation.gas()) * interval;
        }

        CollisionCounts {
            seen: simulation.reactions() as f64,
            expected,
        }
    }
}

fn kinetic_theory(report: &mut CheckReport) {
    let collisions = report.effort(4e3, 6e4);

    for gas in GASES {
        let run_box = |index| gas.count_collisions(index, collisions);
        let boxes: Vec<CollisionCounts> = (0..BOXES).into_par_iter().map(run_box).collect();

        let ratio = pooled(&boxes, |sums| sums.seen / sums.expected);
        report.is_one_within(&format!("collision rate, {}", gas.name), ratio, 0.01, 0.009);
    }
}

quick_and_full!(kinetic_theory);
