//! An elastic box against kinetic theory: N(N − 1) σ ⟨v⟩ / 2V.

use rayon::prelude::*;

use super::report::{Report, pooled};
use crate::cascade::{Gas, Particle};
use crate::kinematics::MILLIBARN;
use crate::scenario::{Scenario, Simulation};

/// The Møller velocity, summed over all pairs.
fn flux(gas: &Gas) -> f64 {
    let particles: Vec<&Particle> = gas.particles().collect();
    let pairs = particles
        .iter()
        .enumerate()
        .flat_map(|(index, a)| particles[..index].iter().map(move |b| (a, b)));
    pairs
        .map(|(a, b)| {
            (a.velocity - b.velocity).length_squared()
                - a.velocity.cross(b.velocity).length_squared()
        })
        .map(|square| square.max(0.0).sqrt())
        .sum()
}

fn kinetic_theory(report: &mut Report) {
    // Volume, particle, count, energy per particle and cross section.
    let cases = [
        ("dilute", 8000.0, "pi0", 200, 0.6, 10.0),
        ("dense", 500.0, "pi0", 400, 0.6, 100.0),
        ("dense and slow", 500.0, "p", 300, 1.05, 40.0),
        ("4 fm", 64.0, "pi0", 40, 0.6, 30.0),
        ("4 fm, reach beyond half the box", 64.0, "p", 30, 1.3, 200.0),
    ];
    for (name, volume, particle, count, energy, cross_section) in cases {
        let energy_density = f64::from(count) * energy / volume;
        let scenario = Scenario::from_toml(&format!(
            "volume = {volume}\nenergy_density = {energy_density}\nelastic_cross_section = {cross_section}\n\
             off = ['all']\non = ['elastic']\nstart.counts.{particle} = {count}"
        ))
        .unwrap();
        let collisions = report.effort(4e3, 6e4);
        let one = |index| {
            let mut simulation = Simulation::new(&scenario, index).unwrap();
            let rate = |gas: &Gas| flux(gas) * cross_section * MILLIBARN / volume;
            let step = collisions / rate(simulation.gas()) / 20.0;
            let mut expected = 0.0;
            for look in 1..=20 {
                simulation.advance_to(f64::from(look) * step);
                expected += rate(simulation.gas()) * step;
            }
            vec![simulation.reactions() as f64, expected]
        };
        let boxes: Vec<Vec<f64>> = (0..16).into_par_iter().map(one).collect();
        report.meets(
            &format!("collision rate, {name}"),
            pooled(&boxes, |sums| sums[0] / sums[1]),
            0.01,
        );
    }
}

quick_and_full!(kinetic_theory);
