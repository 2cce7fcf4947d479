//! Two-body phase space.

use glam::DVec3;

use super::FourVector;

/// The squared momentum of either particle in the pair's frame; zero below threshold.
pub fn cm_momentum_sq(sqrt_s: f64, mass_a: f64, mass_b: f64) -> f64 {
    let (s, sum, difference) = (sqrt_s * sqrt_s, mass_a + mass_b, mass_a - mass_b);
    if sqrt_s <= sum {
        return 0.0;
    }
    (s - sum * sum) * (s - difference * difference) / (4.0 * s)
}

/// The momentum of either particle in the pair's frame; zero below threshold.
pub fn cm_momentum(sqrt_s: f64, mass_a: f64, mass_b: f64) -> f64 {
    cm_momentum_sq(sqrt_s, mass_a, mass_b).sqrt()
}

/// Splits `total` in two, the first moving along the unit vector `direction` in the pair's frame.
pub fn split(
    total: FourVector,
    sqrt_s: f64,
    masses: [f64; 2],
    direction: DVec3,
) -> [FourVector; 2] {
    let momentum = direction * cm_momentum(sqrt_s, masses[0], masses[1]);
    let first = FourVector::on_shell(masses[0], momentum).out_of(total, sqrt_s);
    [first, total - first]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::Random;

    #[test]
    fn pion_decay_gives_the_known_muon_momentum() {
        // Particle Data Group: 29.79 MeV.
        assert!((cm_momentum(0.139_570, 0.105_658, 0.0) - 0.029_79).abs() < 1e-5);
        assert_eq!(cm_momentum(0.1, 0.9, 0.1), 0.0);
    }

    #[test]
    fn products_are_on_shell_and_boosts_invert() {
        let mut random = Random::new(1, 0);
        for _ in 0..2000 {
            let masses = [0.1 + random.uniform(), 0.1 + random.uniform()];
            let sqrt_s = masses[0] + masses[1] + 1e-3 + random.exponential();
            let total = FourVector::on_shell(sqrt_s, random.direction() * 5.0 * random.uniform());
            let direction = random.direction();
            let [a, b] = split(total, sqrt_s, masses, direction);
            assert!((a.mass() - masses[0]).abs() < 1e-11 && (b.mass() - masses[1]).abs() < 1e-11);
            assert!(
                a.into_frame(total, sqrt_s)
                    .p
                    .normalize()
                    .distance(direction)
                    < 1e-10
            );
        }
    }
}
