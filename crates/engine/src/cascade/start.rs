//! The starting states of a box. Each has no total momentum, and exactly the energy asked for.

use super::{Gas, Particle, Shells};
use crate::hadrons::{Hadron, HadronTable};
use crate::kinematics::{DVec3, Random, boltzmann, remove_drift, scale_to_energy, split};
use crate::reactions::Physics;

/// Each round takes two thirds of the total momentum away.
const TURNING_ROUNDS: usize = 30;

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

    spread(gas, physics, content, momenta);
    true
}

/// Like [`fill`], for a quantum gas whose `momenta` already have the right shape. Each particle is then offered
/// so many `exchanges` of momentum.
#[must_use]
pub fn fill_shells(
    gas: &mut Gas,
    physics: &Physics,
    content: &[Hadron],
    mut momenta: Vec<DVec3>,
    energy: f64,
    exchanges: usize,
) -> bool {
    let masses: Vec<f64> = content.iter().map(|hadron| hadron.mass).collect();

    // Turning them keeps each in its shell, which a shift would not.
    for _ in 0..TURNING_ROUNDS {
        let mean = momenta.iter().sum::<DVec3>() / momenta.len() as f64;
        for momentum in &mut momenta {
            *momentum = (*momentum - mean).normalize_or_zero() * momentum.length();
        }
    }

    remove_drift(&mut momenta);
    if !scale_to_energy(&mut momenta, &masses, energy) {
        return false;
    }

    let momenta = exchanged(gas, &physics.hadrons, content, momenta, exchanges);
    spread(gas, physics, content, momenta);
    true
}

/// Lets random pairs scatter, which keeps the totals and leads to the binomial law of each fermion shell and
/// the negative binomial law of each boson shell. By the rule of Metropolis, a pair does so with the chance
///
/// ```text
/// min(1, F E₁′E₂′ / F′ E₁E₂)
/// ```
///
/// The energies stand there because it is d³p/E that an isotropic scattering leaves as it is.
fn exchanged(
    gas: &mut Gas,
    hadrons: &HadronTable,
    content: &[Hadron],
    momenta: Vec<DVec3>,
    exchanges: usize,
) -> Vec<DVec3> {
    let moving = |hadron: Hadron, momentum| Particle::new(hadron, momentum, DVec3::ZERO, 0.0);
    let mut all: Vec<Particle> = content
        .iter()
        .zip(momenta)
        .map(|(it, p)| moving(*it, p))
        .collect();
    let mut shells = Shells::new(hadrons, gas.volume(), all.iter());
    let (mut leaving, mut entering) = (Vec::new(), Vec::new());

    for _ in 0..exchanges * all.len() / 2 {
        let places = [(); 2].map(|()| gas.random.index(all.len()));
        if places[0] == places[1] {
            continue;
        }

        let old = places.map(|place| all[place]);
        let total = old[0].momentum + old[1].momentum;
        let masses = old.map(|it| it.hadron.mass);
        let momenta = split(total, total.mass(), masses, gas.random.direction());
        let new = [0, 1].map(|side| moving(old[side].hadron, momenta[side].p));

        for (list, pair) in [(&mut leaving, &old), (&mut entering, &new)] {
            list.clear();
            list.extend(pair.iter().filter_map(|it| shells.of(hadrons, it)));
        }
        let weight = |list, [a, b]: &[Particle; 2]| {
            let factors = shells.factors(&leaving, list);
            factors.fermi * factors.bose * a.momentum.e * b.momentum.e
        };

        if gas.random.uniform() * weight(&leaving, &old) < weight(&entering, &new) {
            shells.exchange(&leaving, &entering);
            (all[places[0]], all[places[1]]) = new.into();
        }
    }
    all.iter().map(|it| it.momentum.p).collect()
}

fn spread(gas: &mut Gas, physics: &Physics, content: &[Hadron], momenta: Vec<DVec3>) {
    for (hadron, momentum) in content.iter().zip(momenta) {
        let position = gas.random.in_cube() * gas.space.edges();
        gas.add(
            physics,
            Particle::new(*hadron, momentum, position, gas.time),
        );
    }
}
