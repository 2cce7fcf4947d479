//! The starting states of a box. Each has no total momentum, and exactly the energy asked for.

use super::{Gas, Particle};
use crate::hadrons::{Hadron, HadronTable};
use crate::kinematics::{DVec3, Random, boltzmann, remove_drift, scale_to_energy};
use crate::reactions::Physics;

/// How momenta are drawn, before they are shifted and scaled.
#[derive(Clone, Copy, Debug)]
pub enum Momenta {
    /// Uniform in a ball, whose radius the energy sets. This is how we read the "uniform random
    /// distributions in phase space" of Sasaki (2001, section 2.1).
    Ball,
    /// Boltzmann-distributed at this temperature, in GeV.
    Thermal(f64),
}

impl Momenta {
    fn draw(self, mass: f64, random: &mut Random) -> DVec3 {
        match self {
            // The volume within a radius grows as its cube.
            Self::Ball => random.direction() * libm::cbrt(random.uniform()),
            Self::Thermal(temperature) => boltzmann::sample(mass, temperature, random),
        }
    }
}

/// As many protons as neutrons. An odd one is a neutron.
pub fn nucleons(hadrons: &HadronTable, count: usize) -> Vec<Hadron> {
    neutron_and_proton(hadrons)
        .into_iter()
        .cycle()
        .take(count)
        .collect()
}

/// The two charge states of the nucleon.
pub(super) fn neutron_and_proton(hadrons: &HadronTable) -> [Hadron; 2] {
    // Every table lists a multiplet's states from the lowest charge up.
    let states = &hadrons.species[hadrons.nucleon].states;
    [hadrons.at_pole(states[0]), hadrons.at_pole(states[1])]
}

/// Spreads `content` uniformly over the box, with momenta such that
///
/// ```text
/// Σ pᵢ = 0          Σ √(mᵢ² + pᵢ²) = energy
/// ```
///
/// The energy is in GeV. Returns false, and adds nothing, if those particles cannot have it.
#[must_use]
pub fn fill(
    gas: &mut Gas,
    physics: &Physics,
    content: &[Hadron],
    shape: Momenta,
    energy: f64,
) -> bool {
    let masses: Vec<f64> = content.iter().map(|hadron| hadron.mass).collect();
    let mut momenta = Vec::with_capacity(masses.len());
    for mass in &masses {
        momenta.push(shape.draw(*mass, &mut gas.random));
    }

    remove_drift(&mut momenta);
    if !scale_to_energy(&mut momenta, &masses, energy) {
        return false;
    }

    for (hadron, momentum) in content.iter().zip(momenta) {
        let position = gas.random.in_cube() * gas.space.edges();
        gas.add(
            physics,
            Particle::new(*hadron, momentum, position, gas.time),
        );
    }
    true
}
