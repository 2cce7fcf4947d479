//! Brings a set of momenta to a given total, exactly.

use glam::DVec3;

/// Shifts the momenta equally, so that they sum to zero.
pub fn remove_drift(momenta: &mut [DVec3]) {
    let mean = momenta.iter().sum::<DVec3>() / momenta.len() as f64;
    momenta.iter_mut().for_each(|p| *p -= mean);
}

/// Scales the momenta by the one factor that makes the energies sum to `energy`.
///
/// Returns false, and changes nothing, if no factor does.
#[must_use]
pub fn scale_to_energy(momenta: &mut [DVec3], masses: &[f64], energy: f64) -> bool {
    let speed: f64 = momenta.iter().map(|p| p.length()).sum();
    if speed <= 0.0 || energy < masses.iter().sum() {
        return false;
    }
    // The energy is convex in the factor, so Newton's method descends from above without fail.
    let mut factor = energy / speed;
    for _ in 0..200 {
        let (mut excess, mut slope) = (-energy, 0.0);
        for (p, mass) in momenta.iter().zip(masses) {
            let e = (mass * mass + factor * factor * p.length_squared()).sqrt();
            excess += e;
            slope += factor * p.length_squared() / e;
        }
        let next = (factor - excess / slope).max(0.0);
        if excess <= 0.0 || next >= factor {
            break;
        }
        factor = next;
    }
    momenta.iter_mut().for_each(|p| *p *= factor);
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
            let masses: Vec<f64> = (0..2 + case % 9).map(|_| 0.1 + random.uniform()).collect();
            let mut momenta: Vec<DVec3> = masses.iter().map(|_| random.direction()).collect();
            let rest: f64 = masses.iter().sum();
            remove_drift(&mut momenta);
            assert!(!scale_to_energy(&mut momenta, &masses, 0.99 * rest));
            let energy = rest + 10f64.powf(8.0 * random.uniform() - 6.0);
            assert!(scale_to_energy(&mut momenta, &masses, energy));
            let total: FourVector = momenta
                .iter()
                .zip(&masses)
                .map(|(p, m)| FourVector::on_shell(*m, *p))
                .sum();
            assert!((total.e / energy - 1.0).abs() < 1e-14 && total.p.length() < 1e-13 * energy);
        }
    }
}
