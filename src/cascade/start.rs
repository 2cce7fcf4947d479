//! Starting states. Each has no total momentum and exactly the energy asked for.

use super::{Gas, Particle};
use crate::hadrons::{Hadron, HadronTable};
use crate::kinematics::{DVec3, Random, boltzmann, remove_drift, scale_to_energy};
use crate::reactions::Physics;

/// As many protons as neutrons; an odd one is a neutron.
pub fn nucleons(hadrons: &HadronTable, count: usize) -> Vec<Hadron> {
    let neutron_and_proton = &hadrons.species[hadrons.nucleon].states;
    (0..count)
        .map(|index| hadrons.at_pole(neutron_and_proton[index % 2]))
        .collect()
}

/// How momenta are drawn, before they are shifted and scaled.
#[derive(Clone, Copy, Debug)]
pub enum Momenta {
    /// Uniform in a ball, as in the paper.
    Ball,
    /// Boltzmann-distributed at this temperature, in GeV.
    Thermal(f64),
}

/// Spreads `content` uniformly over the box. Returns false if it cannot have that energy.
#[must_use]
pub fn fill(
    gas: &mut Gas,
    physics: &Physics,
    content: &[Hadron],
    shape: Momenta,
    energy: f64,
) -> bool {
    let draw = |mass: f64, random: &mut Random| match shape {
        Momenta::Ball => random.direction() * libm::cbrt(random.uniform()),
        Momenta::Thermal(temperature) => boltzmann::sample(mass, temperature, random),
    };
    let masses: Vec<f64> = content.iter().map(|hadron| hadron.mass).collect();
    let mut momenta: Vec<DVec3> = masses
        .iter()
        .map(|mass| draw(*mass, &mut gas.random))
        .collect();
    remove_drift(&mut momenta);
    if !scale_to_energy(&mut momenta, &masses, energy) {
        return false;
    }
    for (hadron, momentum) in content.iter().zip(momenta) {
        let position = gas.random.in_cube() * gas.side;
        gas.add(
            physics,
            Particle::new(*hadron, momentum, position, gas.time),
        );
    }
    true
}
