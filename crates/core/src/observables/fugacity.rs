//! The pion fugacity λ: how many pions there are, against how many chemical equilibrium would have.
//!
//! In a gas with a charge potential, the three pions have the densities
//!
//! ```text
//! n(π±) = λ n₁ exp(±μ_Q/T)      n(π⁰) = λ n₁      n₁ = g ∫ d³p / (2πħ)³ exp(−E/T)
//! ```
//!
//! Their number N and their net charge Q fix both λ and μ_Q. Eliminating μ_Q leaves
//!
//! ```text
//! λ = N₀ / (n₁ V)      N₀ = (√(4N² − 3Q²) − N) / 3
//! ```
//!
//! This is the estimate of greatest likelihood. It uses the pions and the measured temperature, and
//! nothing of the free gas that matches the box, so it tests that gas independently.

use hadronbox_engine::kinematics::boltzmann::moments;

use super::FamilySums;

/// N₀, the number of each kind of pion that there would be at μ_Q = 0. It is N/3 if Q = 0.
///
/// Noise in Q lowers it by about one part in 2N, which is far below its error of one part in √N.
pub fn neutral_count(pions: &FamilySums) -> f64 {
    let count = pions.count;

    // A file may list charges that no pion has.
    let charge = pions.charges.electric.clamp(-count, count);

    ((4.0 * count * count - 3.0 * charge * charge).sqrt() - count).max(0.0) / 3.0
}

/// The variance of N₀ if the three numbers of pions have Poisson's distribution:
///
/// ```text
/// Var N₀ = N₀ (N − N₀) / (N + 3N₀)
/// ```
pub fn neutral_variance(pions: &FamilySums) -> f64 {
    let neutral = neutral_count(pions);
    neutral * (pions.count - neutral) / (pions.count + 3.0 * neutral)
}

/// n₁/g in fm⁻³, for a mass and a temperature in GeV.
pub fn density_of_one_state(mass: f64, temperature: f64) -> f64 {
    moments(mass, temperature).states * libm::exp(-mass / temperature)
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::kinematics::Random;

    /// Counts the arrivals of a Poisson process.
    fn poisson(mean: f64, random: &mut Random) -> f64 {
        let mut count = 0.0;
        let mut time = random.exponential();

        while time < mean {
            count += 1.0;
            time += random.exponential();
        }
        count
    }

    #[test]
    fn few_pions_give_the_stated_bias_and_variance() {
        const TRIALS: usize = 20_000;
        const NEUTRAL: f64 = 10.0;
        let mut random = Random::new(21, 0);

        for charge_factor in [1.0, 1.8] {
            let means = [NEUTRAL / charge_factor, NEUTRAL, NEUTRAL * charge_factor];

            let mut sum = 0.0;
            let mut squares = 0.0;
            let mut stated_variance = 0.0;
            for _ in 0..TRIALS {
                let [negative, neutral, positive] = means.map(|mean| poisson(mean, &mut random));
                let mut pions = FamilySums {
                    count: negative + neutral + positive,
                    ..Default::default()
                };
                pions.charges.electric = positive - negative;

                sum += neutral_count(&pions);
                squares += neutral_count(&pions).powi(2);
                stated_variance += neutral_variance(&pions) / TRIALS as f64;
            }

            let mean = sum / TRIALS as f64;
            let variance = squares / TRIALS as f64 - mean * mean;
            let expected = NEUTRAL * (1.0 - 0.5 / means.iter().sum::<f64>());

            assert!(
                (mean - expected).abs() < 4.0 * (variance / TRIALS as f64).sqrt(),
                "{mean}"
            );
            assert!((stated_variance / variance - 1.0).abs() < 4.0 * (2.0 / TRIALS as f64).sqrt());
        }
    }
}
