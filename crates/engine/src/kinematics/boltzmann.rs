//! The relativistic Boltzmann distribution of particles with one mass m.
//!
//! At the temperature T, each internal state holds
//!
//! ```text
//! dn = d³p / (2πħ)³ · exp(−E/T)
//! ```
//!
//! particles per volume. Here it is written in the kinetic energy K = E − m, for which
//! d³p = 4π p E dK. Masses, energies and temperatures are in GeV.

use std::f64::consts::PI;

use glam::DVec3;

use super::{HBAR_C, Random};

/// The integrals end at K = T u² with this u. There exp(−u²) is below 10⁻¹⁸.
const HIGHEST_U: f64 = 6.5;

/// What the distribution sums to, at one mass and temperature.
#[derive(Clone, Copy, Debug)]
pub struct Moments {
    /// ∫ d³p / (2πħ)³ exp(−K/T), in fm⁻³. The density is this times exp(−m/T), a factor that is
    /// left out because it can underflow.
    pub states: f64,
    /// The mean ⟨K⟩, in GeV.
    pub kinetic_energy: f64,
    /// d⟨K⟩/dT, which is also the variance of K over T². It runs from 3/2 for slow particles to 3
    /// for massless ones.
    pub heat_capacity: f64,
}

/// Integrates the distribution. With z = m/T and k = K/T = u²,
///
/// ```text
/// I_n = ∫₀^∞ du exp(−u²) k (k + z) √(k + 2z) kⁿ
///
/// states = (T/ħc)³ I₀ / π²      ⟨K⟩ = T I₁/I₀      d⟨K⟩/dT = I₂/I₀ − (I₁/I₀)²
/// ```
///
/// These have closed forms in the Bessel functions K₁(z) and K₂(z), which the tests use. But a
/// crate for those would bring in the platform's `exp`, and thermal starts would then differ
/// between machines.
pub fn moments(mass: f64, temperature: f64) -> Moments {
    // The integrand is even and smooth in u, so the midpoint rule converges exponentially. The step
    // must only resolve √(u² + 2z), which bends at u ≈ √z.
    let z = mass / temperature;
    let step = (0.4 * z.sqrt()).clamp(0.05, 0.5);
    let nodes = (HIGHEST_U / step) as usize;

    // From one node to the next, exp(−u²) falls by a ratio that itself falls by a constant factor.
    // So two exponentials serve all nodes.
    let mut gaussian = libm::exp(-0.25 * step * step);
    let ratio_of_ratios = libm::exp(-2.0 * step * step);
    let mut ratio = ratio_of_ratios;

    let mut sum = 0.0;
    let mut sum_k = 0.0;
    let mut sum_k_sq = 0.0;
    for node in 0..nodes {
        let u = (node as f64 + 0.5) * step;
        let k = u * u;
        let term = gaussian * k * (k + z) * (k + 2.0 * z).sqrt();

        sum += term;
        sum_k += term * k;
        sum_k_sq += term * k * k;

        gaussian *= ratio;
        ratio *= ratio_of_ratios;
    }

    let mean_k = sum_k / sum;
    let wave_number = temperature / HBAR_C;
    Moments {
        states: sum * step * wave_number * wave_number * wave_number / (PI * PI),
        kinetic_energy: mean_k * temperature,
        heat_capacity: sum_k_sq / sum - mean_k * mean_k,
    }
}

/// Draws a momentum from the distribution, in GeV.
///
/// The density of K is p E exp(−K/T). Putting E = m + K in the place of p gives a larger function,
///
/// ```text
/// E² exp(−K/T) = (m² + 2mK + K²) exp(−K/T)
/// ```
///
/// whose three terms are gamma distributions of the shapes 1, 2 and 3. Their integrals stand as
/// m² : 2mT : 2T². A draw from that mixture is kept with the probability p/E.
pub fn sample(mass: f64, temperature: f64, random: &mut Random) -> DVec3 {
    let weights_by_shape = [
        (1, mass * mass),
        (2, 2.0 * mass * temperature),
        (3, 2.0 * temperature * temperature),
    ];
    let total = weights_by_shape.iter().map(|(_, weight)| weight).sum();

    loop {
        let shape = random.pick(total, weights_by_shape).unwrap_or(1);
        let kinetic_energy = temperature * random.gamma(shape);
        let momentum = (kinetic_energy * (kinetic_energy + 2.0 * mass)).sqrt();

        if random.bernoulli(momentum / (kinetic_energy + mass)) {
            return random.direction() * momentum;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// ```text
    /// states = z² e^z K₂(z) (T/ħc)³ / 2π²      ⟨E⟩ = m K₁(z)/K₂(z) + 3T
    /// ```
    #[test]
    fn moments_match_the_bessel_functions() {
        const TEMPERATURE: f64 = 0.2;

        // Abramowitz and Stegun, table 9.8: z, e^z K₁(z) and e^z K₂(z).
        let table = [
            (1.0, 1.636_153_486, 4.416_770_052),
            (5.0, 0.600_273_859, 0.787_917_108),
        ];

        for (z, k1, k2) in table {
            let ours = moments(z * TEMPERATURE, TEMPERATURE);
            let states = z * z * k2 * (TEMPERATURE / HBAR_C).powi(3) / (2.0 * PI * PI);
            let kinetic_energy = TEMPERATURE * (z * k1 / k2 + 3.0 - z);

            assert!((ours.states / states - 1.0).abs() < 1e-7);
            assert!((ours.kinetic_energy / kinetic_energy - 1.0).abs() < 1e-7);
        }
    }

    #[test]
    fn the_heat_capacity_has_its_slow_and_its_massless_limit() {
        assert!((moments(1.0, 1e-6).heat_capacity - 1.5).abs() < 1e-4);
        assert!((moments(1e-3, 1.0).heat_capacity - 3.0).abs() < 1e-4);
    }

    /// ⟨p²/3E⟩ = T, whatever the mass.
    #[test]
    fn samples_obey_equipartition() {
        const DRAWS: u32 = 100_000;
        const TEMPERATURE: f64 = 0.15;
        let mut random = Random::new(5, 0);

        for mass in [0.138, 0.938] {
            let mut sum = 0.0;
            let mut sum_of_squares = 0.0;
            for _ in 0..DRAWS {
                let p_sq = sample(mass, TEMPERATURE, &mut random).length_squared();
                let term = p_sq / (3.0 * (p_sq + mass * mass).sqrt());
                sum += term;
                sum_of_squares += term * term;
            }

            let count = f64::from(DRAWS);
            let mean = sum / count;
            let error = ((sum_of_squares / count - mean * mean) / count).sqrt();
            assert!((mean - TEMPERATURE).abs() < 4.0 * error);
        }
    }
}
