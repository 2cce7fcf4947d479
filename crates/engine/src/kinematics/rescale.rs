//! Brings a set of momenta to a given total, exactly. All is in GeV.
//!
//! Momenta that were drawn one by one have the right total only on average. A shift removes their
//! total momentum, and a common factor, which keeps that sum at zero, then sets their energy.

use glam::DVec3;

/// Newton's method needs far fewer steps, even for a gas that is almost at rest.
const MOST_STEPS: usize = 200;

/// Shifts the vectors equally, so that they sum to zero: pᵢ → pᵢ − ⟨p⟩.
pub fn remove_drift(momenta: &mut [DVec3]) {
    let mean = momenta.iter().sum::<DVec3>() / momenta.len() as f64;

    for momentum in momenta {
        *momentum -= mean;
    }
}

/// Scales the momenta by the one factor λ for which
///
/// ```text
/// Σ √(mᵢ² + λ² pᵢ²) = energy
/// ```
///
/// Returns false, and changes nothing, if no factor does that.
#[must_use]
pub fn scale_to_energy(momenta: &mut [DVec3], masses: &[f64], energy: f64) -> bool {
    let summed_momenta: f64 = momenta.iter().map(|momentum| momentum.length()).sum();
    let rest_energy: f64 = masses.iter().sum();
    if summed_momenta <= 0.0 || energy < rest_energy {
        return false;
    }

    // Massless particles would need this factor, so it is too large. The energy is convex in λ,
    // and so Newton's method descends from there to the root without overshooting.
    let mut factor = energy / summed_momenta;

    for _ in 0..MOST_STEPS {
        let mut excess = -energy;
        let mut derivative = 0.0;
        for (momentum, mass) in momenta.iter().zip(masses) {
            let momentum_sq = momentum.length_squared();
            let scaled_energy = (mass * mass + factor * factor * momentum_sq).sqrt();
            excess += scaled_energy;
            derivative += factor * momentum_sq / scaled_energy;
        }

        // Only rounding can stop the descent, so no tolerance is needed.
        let next = (factor - excess / derivative).max(0.0);
        if excess <= 0.0 || next >= factor {
            break;
        }
        factor = next;
    }

    for momentum in momenta {
        *momentum *= factor;
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::{FourVector, Random};

    #[test]
    fn any_reachable_energy_is_met() {
        let mut random = Random::new(2, 0);

        for case in 0..500 {
            let count = 2 + case % 9;
            let masses: Vec<f64> = (0..count).map(|_| 0.1 + random.uniform()).collect();
            let mut momenta: Vec<DVec3> = masses.iter().map(|_| random.direction()).collect();
            remove_drift(&mut momenta);

            let rest_energy: f64 = masses.iter().sum();
            assert!(!scale_to_energy(&mut momenta, &masses, 0.99 * rest_energy));

            // The kinetic energy runs from 1 keV to 100 GeV.
            let energy = rest_energy + 10f64.powf(8.0 * random.uniform() - 6.0);
            assert!(scale_to_energy(&mut momenta, &masses, energy));

            let particles = momenta.iter().zip(&masses);
            let total: FourVector = particles
                .map(|(p, mass)| FourVector::on_shell(*mass, *p))
                .sum();
            assert!((total.e / energy - 1.0).abs() < 1e-14);
            assert!(total.p.length() < 1e-13 * energy);
        }
    }
}
