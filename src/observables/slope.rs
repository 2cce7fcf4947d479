//! The inverse slope of dN/(4πEp dE) against K = E − m, by an unbinned likelihood fit.
//!
//! With each particle's own mass, the likelihood is greatest where Σ K = Σ ⟨K⟩(m, T). The right
//! side is smooth in 1/m, so two masses, chosen as a Gauss rule, stand for all of them.

use super::FamilySums;
use crate::kinematics::boltzmann::moments;

/// A slope is withheld if fewer particles than this are behind it.
pub const FEWEST_PARTICLES: f64 = 10.0;

#[derive(Clone, Copy, Debug)]
pub struct Slope {
    /// In GeV.
    pub inverse: f64,
    /// 1/σ² for independent particles, from the likelihood's curvature.
    pub weight: f64,
}

pub fn fit(sums: &FamilySums) -> Option<Slope> {
    let kinetic_energy = sums.kinetic_energy / sums.count;
    if sums.count < 0.5 || kinetic_energy < 1e-12 {
        return None;
    }
    let rule = mass_rule(sums);
    let mut temperature = kinetic_energy / 2.0;
    let mut capacity = 0.0;
    for _ in 0..20 {
        let mut excess = -kinetic_energy;
        capacity = 0.0;
        for (mass, weight) in rule.into_iter().filter(|(_, weight)| *weight > 0.0) {
            let moments = moments(mass, temperature);
            excess += weight * moments.kinetic_energy;
            capacity += weight * moments.heat_capacity;
        }
        temperature -= excess / capacity;
        if excess.abs() < 1e-6 * kinetic_energy {
            break;
        }
    }
    Some(Slope {
        inverse: temperature,
        weight: sums.count * capacity / (temperature * temperature),
    })
}

/// Two masses and weights that have the sample's first three moments of 1/m.
fn mass_rule(sums: &FamilySums) -> [(f64, f64); 2] {
    let [mean, square, cube] = [
        sums.inverse_mass.first,
        sums.inverse_mass.second,
        sums.inverse_mass.third,
    ]
    .map(|sum| sum / sums.count);
    let variance = square - mean * mean;
    if variance < 1e-6 * square {
        return [(1.0 / mean, 1.0), (1.0 / mean, 0.0)];
    }
    let skew = 0.5 * (cube - 3.0 * mean * square + 2.0 * mean * mean * mean) / variance;
    let spread = (skew * skew + variance).sqrt();
    [-1.0, 1.0].map(|sign| {
        (
            1.0 / (mean + skew + sign * spread),
            0.5 * (1.0 - sign * skew / spread),
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::Particle;
    use crate::hadrons::{Charges, Hadron, StateId};
    use crate::kinematics::{DVec3, Random, boltzmann};

    #[test]
    fn recovers_the_temperature_of_sharp_and_broad_species() {
        let mut random = Random::new(8, 0);
        for (lightest, spread, temperature) in
            [(0.138, 0.0, 0.2), (0.938, 0.0, 0.01), (0.28, 1.5, 0.15)]
        {
            let mut sums = FamilySums::default();
            for _ in 0..200_000 {
                let mass = lightest + spread * random.uniform().powi(2);
                let momentum = boltzmann::sample(mass, temperature, &mut random);
                sums.count_in(
                    &Particle::new(
                        Hadron {
                            state: StateId::new(0),
                            mass,
                        },
                        momentum,
                        DVec3::ZERO,
                        0.0,
                    ),
                    Charges::default(),
                );
            }
            let slope = fit(&sums).unwrap();
            assert!(
                (slope.inverse - temperature).abs() < 4.0 / slope.weight.sqrt(),
                "{slope:?}"
            );
            assert!(slope.weight.sqrt() * temperature > 500.0);
        }
        assert!(fit(&FamilySums::default()).is_none());
    }
}
