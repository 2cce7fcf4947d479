//! The masses of a resonance in a thermal gas: its spectral function times the thermal weight.

use crate::hadrons::{MAX_MASS, Species};
use crate::kinematics::Random;
use crate::kinematics::boltzmann::moments;

/// Relative to a common factor that keeps a cold gas from underflowing. It falls with the mass.
fn weight(species: &Species, temperature: f64, mass: f64) -> f64 {
    moments(mass, temperature).states * libm::exp((species.min_mass() - mass) / temperature)
}

/// The probability per GeV at each of `masses`; zero for a stable species.
pub fn mass_distribution(species: &Species, temperature: f64, masses: &[f64]) -> Vec<f64> {
    let Some(spectral) = &species.spectral else {
        return vec![0.0; masses.len()];
    };
    let total: f64 = species
        .quadrature(MAX_MASS, 400)
        .map(|(mass, part)| part * weight(species, temperature, mass))
        .sum();
    let density = |mass: f64| match spectral.density(mass) {
        density if density > 0.0 => density * weight(species, temperature, mass) / total,
        _ => 0.0,
    };
    masses.iter().copied().map(density).collect()
}

/// One draw from that distribution.
pub fn thermal_mass(species: &Species, temperature: f64, random: &mut Random) -> f64 {
    let lightest = species.min_mass();
    let (ceiling, limit) = (
        weight(species, temperature, lightest),
        (lightest + 20.0 * temperature).min(MAX_MASS),
    );
    let draw = |_| {
        let mass = species.sample_mass(limit, random);
        (random.uniform() * ceiling <= weight(species, temperature, mass)).then_some(mass)
    };
    (0..100_000).find_map(draw).unwrap_or(species.pole_mass)
}
