//! The inverse slope T of a spectrum, by an unbinned likelihood fit (Sasaki 2001, section 3.3):
//!
//! ```text
//! dN / (4π E p dE) = C exp(−E/T)
//! ```
//!
//! With each particle's own mass mᵢ and kinetic energy Kᵢ = Eᵢ − mᵢ, the likelihood is greatest where
//!
//! ```text
//! Σ Kᵢ = Σ ⟨K⟩(mᵢ, T)      and then      1/σ² = Σ (d⟨K⟩/dT) / T²
//! ```
//!
//! ⟨K⟩ is smooth in 1/m, so two masses, chosen as a Gauss rule, stand for all of them. A fit thus
//! needs only the sums in [`FamilySums`]. Masses and energies are in GeV.

use hadronbox_engine::kinematics::boltzmann::moments;

use super::FamilySums;
use super::quantum::{self, Kind};

/// A slope is withheld if fewer particles than this are behind it.
pub const FEWEST_PARTICLES: f64 = 10.0;
/// Of Newton's method. It needs about three.
const MOST_STEPS: usize = 20;

/// The result of a fit.
#[derive(Clone, Copy, Debug)]
pub struct Slope {
    /// T in GeV.
    pub inverse: f64,
    /// 1/σ² in GeV⁻² for independent particles, from the likelihood's curvature.
    pub weight: f64,
    /// The variance of K, in GeV², that a straight spectrum of this slope has.
    pub variance: f64,
}

/// A mass that stands for a share of the particles.
#[derive(Clone, Copy)]
struct Node {
    mass: f64,
    share: f64,
}

/// None if there are no particles, or if they are at rest.
pub fn fit(sums: &FamilySums) -> Option<Slope> {
    let kinetic_energy = sums.kinetic_energy / sums.count;
    if sums.count < 0.5 || kinetic_energy < 1e-12 {
        return None;
    }

    let nodes = gauss_rule(sums);

    // ⟨K⟩ lies between 3T/2 for slow particles and 3T for fast ones.
    let mut temperature = kinetic_energy / 2.0;
    let mut heat_capacity = 0.0;
    let mut among_masses = 0.0;

    for _ in 0..MOST_STEPS {
        let mut excess = -kinetic_energy;
        heat_capacity = 0.0;
        among_masses = 0.0;

        for node in nodes.iter().filter(|node| node.share > 0.0) {
            let moments = moments(node.mass, temperature);
            excess += node.share * moments.kinetic_energy;
            heat_capacity += node.share * moments.heat_capacity;
            among_masses += node.share * (moments.kinetic_energy - kinetic_energy).powi(2);
        }

        temperature -= excess / heat_capacity;
        if excess.abs() < 1e-6 * kinetic_energy {
            break;
        }
    }

    let weight = sums.count * heat_capacity / (temperature * temperature);
    Some(Slope {
        inverse: temperature,
        weight,
        variance: heat_capacity * temperature * temperature + among_masses,
    })
}

/// The fit of Fermi's or Bose's distribution to these `kinds`, which have the `sums` together. `close` is the
/// result for nearly the same particles, if there is one.
pub fn fit_quantum(sums: &FamilySums, kinds: &[Kind], close: Option<Slope>) -> Option<Slope> {
    let classical = fit(sums)?;
    let Some(kind) = kinds.first() else {
        return Some(classical);
    };

    // The classical fit has taken care of the spread of a resonance's masses. This leaves one mass to correct.
    let of_one_mass = moments(kind.mass, classical.inverse);
    let among_masses = classical.variance - of_one_mass.heat_capacity * classical.inverse.powi(2);

    let first = close.unwrap_or(classical).inverse;
    let found = quantum::fit(kinds, of_one_mass.kinetic_energy, first, close.is_some())?;

    Some(Slope {
        inverse: found.temperature,
        weight: sums.count * found.heat_capacity / found.temperature.powi(2),
        variance: found.variance + among_masses,
    })
}

/// Two masses whose x = 1/m has the sample's mean, variance v and third central moment μ₃:
///
/// ```text
/// x± = ⟨x⟩ + s ± √(s² + v)      share± = (1 ∓ s / √(s² + v)) / 2      s = μ₃ / 2v
/// ```
fn gauss_rule(sums: &FamilySums) -> [Node; 2] {
    let mean = sums.inverse_mass.first / sums.count;
    let square = sums.inverse_mass.second / sums.count;
    let cube = sums.inverse_mass.third / sums.count;

    // For a stable species the variance is only rounding.
    let variance = square - mean * mean;
    if variance < 1e-6 * square {
        return [1.0, 0.0].map(|share| Node {
            mass: 1.0 / mean,
            share,
        });
    }

    let skew = 0.5 * (cube - 3.0 * mean * square + 2.0 * mean * mean * mean) / variance;
    let spread = (skew * skew + variance).sqrt();

    [-1.0, 1.0].map(|sign| Node {
        mass: 1.0 / (mean + skew + sign * spread),
        share: 0.5 * (1.0 - sign * skew / spread),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::cascade::Particle;
    use hadronbox_engine::hadrons::{Charges, Hadron, StateId};
    use hadronbox_engine::kinematics::{DVec3, Random, boltzmann};

    #[test]
    fn recovers_the_temperature_of_sharp_and_broad_species() {
        let mut random = Random::new(8, 0);
        let cases = [(0.138, 0.0, 0.2), (0.938, 0.0, 0.01), (0.28, 1.5, 0.15)];

        for (lightest, spread, temperature) in cases {
            let mut sums = FamilySums::default();

            for _ in 0..200_000 {
                let mass = lightest + spread * random.uniform().powi(2);
                let hadron = Hadron {
                    state: StateId::new(0),
                    mass,
                };
                let momentum = boltzmann::sample(mass, temperature, &mut random);

                let particle = Particle::new(hadron, momentum, DVec3::ZERO, 0.0);
                sums.count_in(&particle, Charges::default());
            }

            let slope = fit(&sums).unwrap();
            let error = 1.0 / slope.weight.sqrt();
            assert!(
                (slope.inverse - temperature).abs() < 4.0 * error,
                "{slope:?}"
            );
            assert!(error < temperature / 500.0);
        }
    }

    #[test]
    fn no_particles_have_no_slope() {
        assert!(fit(&FamilySums::default()).is_none());
    }
}
