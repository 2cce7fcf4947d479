//! Two particles that share an energy √s in their own frame. All is in GeV.

use glam::DVec3;

use super::FourVector;

/// The squared momentum q² of either particle in the pair's frame; zero below threshold.
///
/// In that frame the two momenta are opposite, so √s = √(m_a² + q²) + √(m_b² + q²). Solved for q,
///
/// ```text
/// q² = (s − (m_a + m_b)²) (s − (m_a − m_b)²) / 4s
/// ```
pub fn cm_momentum_sq(sqrt_s: f64, mass_a: f64, mass_b: f64) -> f64 {
    let s = sqrt_s * sqrt_s;
    let sum = mass_a + mass_b;
    let difference = mass_a - mass_b;

    // Far below threshold both factors are negative, so the sign of the product cannot tell.
    if sqrt_s <= sum {
        return 0.0;
    }

    (s - sum * sum) * (s - difference * difference) / (4.0 * s)
}

/// The momentum q of either particle in the pair's frame; zero below threshold.
pub fn cm_momentum(sqrt_s: f64, mass_a: f64, mass_b: f64) -> f64 {
    cm_momentum_sq(sqrt_s, mass_a, mass_b).sqrt()
}

/// Splits the four-momentum `total`, whose mass is `sqrt_s`, between two particles. In the pair's
/// frame, the first moves along the unit vector `direction`. The results are in the frame of
/// `total`.
pub fn split(
    total: FourVector,
    sqrt_s: f64,
    masses: [f64; 2],
    direction: DVec3,
) -> [FourVector; 2] {
    let momentum = direction * cm_momentum(sqrt_s, masses[0], masses[1]);
    let first = FourVector::on_shell(masses[0], momentum).out_of(total, sqrt_s);

    // A subtraction conserves the total better than a second boost would.
    [first, total - first]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::Random;

    #[test]
    fn pion_decay_gives_the_known_muon_momentum() {
        // π⁺ → μ⁺ ν. The Particle Data Group gives 29.79 MeV.
        let momentum = cm_momentum(0.139_570, 0.105_658, 0.0);
        assert!((momentum - 0.029_79).abs() < 1e-5);
    }

    #[test]
    fn there_is_no_momentum_below_threshold() {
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
            assert!((a.mass() - masses[0]).abs() < 1e-11);
            assert!((b.mass() - masses[1]).abs() < 1e-11);

            let in_pair_frame = a.into_frame(total, sqrt_s);
            assert!(in_pair_frame.p.normalize().distance(direction) < 1e-10);
        }
    }
}
