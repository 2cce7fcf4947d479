//! The relativistic Boltzmann distribution of one mass.

use std::f64::consts::PI;

use glam::DVec3;

use super::{HBAR_C, Random};

/// Moments of d³p exp(−K/T), with K = E − m.
#[derive(Clone, Copy, Debug)]
pub struct Moments {
    /// ∫ d³p / (2πħ)³ exp(−K/T), in fm⁻³. The factor exp(−m/T) is left out, since it can underflow.
    pub states: f64,
    /// ⟨K⟩.
    pub kinetic_energy: f64,
    /// d⟨K⟩/dT, which is also the variance of K over T².
    pub heat_capacity: f64,
}

pub fn moments(mass: f64, temperature: f64) -> Moments {
    // With K = T u² the integrand is even and smooth in u, so the midpoint rule converges
    // exponentially. A Bessel crate would bring in the platform's `exp`, and thermal starts
    // would then differ between machines.
    let z = mass / temperature;
    let step = (0.4 * z.sqrt()).clamp(0.05, 0.5);
    // exp(−u²) by recurrence, at u = step/2, 3 step/2, …
    let mut weight = libm::exp(-0.25 * step * step);
    let shrink = libm::exp(-2.0 * step * step);
    let mut ratio = shrink;
    let mut sums = [0.0; 3];
    for node in 0..(6.5 / step) as usize {
        let u = (node as f64 + 0.5) * step;
        let k = u * u;
        let term = weight * k * (k + z) * (k + 2.0 * z).sqrt();
        sums = [sums[0] + term, sums[1] + term * k, sums[2] + term * k * k];
        weight *= ratio;
        ratio *= shrink;
    }
    let (mean, scale) = (sums[1] / sums[0], temperature / HBAR_C);
    Moments {
        states: sums[0] * step * scale * scale * scale / (PI * PI),
        kinetic_energy: mean * temperature,
        heat_capacity: sums[2] / sums[0] - mean * mean,
    }
}

/// A thermal momentum.
pub fn sample(mass: f64, temperature: f64, random: &mut Random) -> DVec3 {
    // The density of K is p E exp(−K/T). Putting E for p gives a mixture of three gamma
    // distributions, which is then thinned by p/E.
    let weights = [
        (1, mass * mass),
        (2, 2.0 * mass * temperature),
        (3, 2.0 * temperature * temperature),
    ];
    let total = weights.iter().map(|(_, weight)| weight).sum();
    loop {
        let shape = random.pick(total, weights).unwrap_or(1);
        let kinetic = temperature * random.gamma(shape);
        let momentum = (kinetic * (kinetic + 2.0 * mass)).sqrt();
        if random.chance(momentum / (kinetic + mass)) {
            return random.direction() * momentum;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moments_match_the_bessel_functions() {
        // Abramowitz and Stegun, table 9.8: z, e^z K₁(z), e^z K₂(z).
        for (z, k1, k2) in [
            (1.0, 1.636_153_486, 4.416_770_052),
            (5.0, 0.600_273_859, 0.787_917_108),
        ] {
            let t: f64 = 0.2;
            let ours = moments(z * t, t);
            let states = z * z * k2 * (t / HBAR_C).powi(3) / (2.0 * PI * PI);
            assert!((ours.states / states - 1.0).abs() < 1e-7);
            assert!((ours.kinetic_energy / (t * (z * k1 / k2 + 3.0 - z)) - 1.0).abs() < 1e-7);
        }
        assert!((moments(1.0, 1e-6).heat_capacity - 1.5).abs() < 1e-4);
        assert!((moments(1e-3, 1.0).heat_capacity - 3.0).abs() < 1e-4);
    }

    #[test]
    fn samples_obey_equipartition() {
        let mut random = Random::new(5, 0);
        for mass in [0.138, 0.938] {
            let (count, t) = (100_000, 0.15);
            let pressures: Vec<f64> = (0..count)
                .map(|_| sample(mass, t, &mut random).length_squared())
                .map(|p_sq| p_sq / (3.0 * (p_sq + mass * mass).sqrt()))
                .collect();
            let mean = pressures.iter().sum::<f64>() / count as f64;
            let spread = pressures
                .iter()
                .map(|p| (p - mean).powi(2))
                .sum::<f64>()
                .sqrt();
            assert!((mean - t).abs() < 4.0 * spread / count as f64);
        }
    }
}
