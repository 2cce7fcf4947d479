//! The masses of a resonance in a thermal gas: its spectral function A times the thermal weight.
//!
//! ```text
//! dN/dm ∝ A(m) ∫ d³p exp(−E/T)
//! ```
//!
//! This is the integrand of the free gas's density. Masses and temperatures are in GeV.

use hadronbox_engine::hadrons::{MAX_MASS, Species};
use hadronbox_engine::kinematics::Random;
use hadronbox_engine::kinematics::boltzmann::moments;

/// Of the integral that normalises the distribution.
const NODES: usize = 400;
/// No mass is drawn more than this many T above the lightest.
const REACH: f64 = 20.0;
/// A draw is given up after this many tries, and the pole mass serves.
const TRIES: usize = 100_000;

/// The integral over momentum, times a constant that keeps a cold gas from underflowing. It falls
/// with the mass.
fn thermal_weight(species: &Species, temperature: f64, mass: f64) -> f64 {
    moments(mass, temperature).states * libm::exp((species.min_mass() - mass) / temperature)
}

/// The probability per GeV at each of `masses`; zero for a stable species.
pub fn mass_distribution(species: &Species, temperature: f64, masses: &[f64]) -> Vec<f64> {
    let Some(spectral) = &species.spectral else {
        return vec![0.0; masses.len()];
    };

    let weight = |mass: f64| thermal_weight(species, temperature, mass);
    let nodes = species.quadrature(MAX_MASS, NODES);
    let total: f64 = nodes.map(|(mass, share)| share * weight(mass)).sum();

    let probability = |mass: &f64| {
        // Below the threshold the weight may overflow, and ∞ · 0 is not a number.
        let density = spectral.density(*mass);
        if density > 0.0 {
            density * weight(*mass) / total
        } else {
            0.0
        }
    };
    masses.iter().map(probability).collect()
}

/// One draw from that distribution: a mass from A, kept with a probability that follows its weight.
pub fn thermal_mass(species: &Species, temperature: f64, random: &mut Random) -> f64 {
    let lightest = species.min_mass();
    let heaviest = (lightest + REACH * temperature).min(MAX_MASS);
    let greatest_weight = thermal_weight(species, temperature, lightest);

    for _ in 0..TRIES {
        let mass = species.sample_mass(heaviest, random);
        if random.uniform() * greatest_weight <= thermal_weight(species, temperature, mass) {
            return mass;
        }
    }
    species.pole_mass
}
