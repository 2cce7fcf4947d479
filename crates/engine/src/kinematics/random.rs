//! The random stream of one box, and the elementary draws made from it.

use glam::DVec3;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde::{Deserialize, Serialize};

/// A portable random stream. Every draw is built from uniform numbers and `libm`, so a seed
/// gives the same run on every platform.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// The stream of box `index` in the ensemble of `seed`.
    pub fn new(seed: u64, index: u64) -> Self {
        // Scrambling the seed first keeps (seed, index + 1) apart from (seed + 1, index).
        let key: u64 = Xoshiro256PlusPlus::seed_from_u64(seed).random();
        Self(Xoshiro256PlusPlus::seed_from_u64(key ^ index))
    }

    /// The four words of the generator, from which [`Self::from_state`] goes on.
    pub fn state(&self) -> [u64; 4] {
        let bytes = self.0.state();
        let (words, _) = bytes.as_chunks();

        std::array::from_fn(|index| u64::from_le_bytes(words[index]))
    }

    /// The stream that has this state. Four zeros would give only zeros, and are replaced.
    pub fn from_state(words: [u64; 4]) -> Self {
        let mut bytes = [0; 32];
        bytes.copy_from_slice(words.map(u64::to_le_bytes).as_flattened());

        Self(Xoshiro256PlusPlus::from_seed(bytes))
    }

    /// Uniform in [0, 1).
    pub fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    /// True with this probability.
    pub fn bernoulli(&mut self, probability: f64) -> bool {
        self.uniform() < probability
    }

    /// Uniform in `0..count`.
    pub fn index(&mut self, count: usize) -> usize {
        (self.uniform() * count as f64) as usize
    }

    /// Exponential with mean 1: −ln u, for a uniform u in (0, 1].
    pub fn exponential(&mut self) -> f64 {
        -libm::log(1.0 - self.uniform())
    }

    /// Gamma-distributed with a small whole shape k and scale 1. It is the sum of k exponentials:
    ///
    /// ```text
    /// x = −ln(u₁ u₂ … u_k),    with the density x^(k−1) exp(−x) / (k − 1)!
    /// ```
    pub fn gamma(&mut self, shape: u32) -> f64 {
        let product = (0..shape).map(|_| 1.0 - self.uniform()).product();
        -libm::log(product)
    }

    /// Uniform in the unit cube.
    pub fn in_cube(&mut self) -> DVec3 {
        DVec3::new(self.uniform(), self.uniform(), self.uniform())
    }

    /// Uniform in the unit disc, never at its centre. Points of the square around it are drawn
    /// until one falls inside.
    pub fn in_disc(&mut self) -> (f64, f64) {
        loop {
            let x = 2.0 * self.uniform() - 1.0;
            let y = 2.0 * self.uniform() - 1.0;

            let radius_sq = x * x + y * y;
            if radius_sq < 1.0 && radius_sq > 0.0 {
                return (x, y);
            }
        }
    }

    /// An isotropic unit vector, by Marsaglia's method, which needs no sine or cosine. For a point
    /// in the unit disc r² is uniform, and so is the third component here, as a sphere demands:
    ///
    /// ```text
    /// n = (2x √(1 − r²), 2y √(1 − r²), 1 − 2r²)
    /// ```
    pub fn direction(&mut self) -> DVec3 {
        let (x, y) = self.in_disc();
        let radius_sq = x * x + y * y;
        let stretch = 2.0 * (1.0 - radius_sq).sqrt();

        DVec3::new(x * stretch, y * stretch, 1.0 - 2.0 * radius_sq)
    }

    /// From the Gaussian with the mean 0 and the variance 1, by the method of Box and Muller.
    pub fn normal(&mut self) -> f64 {
        let (x, y) = self.in_disc();
        x * (2.0 * self.exponential() / (x * x + y * y)).sqrt()
    }

    /// A point uniform in the unit disc perpendicular to the unit vector `axis`.
    pub fn across(&mut self, axis: DVec3) -> DVec3 {
        let (x, y) = self.in_disc();
        let (first, second) = axis.any_orthonormal_pair();

        first * x + second * y
    }

    /// A unit vector at the given angle from the unit vector `axis`, uniform in azimuth.
    pub fn on_cone(&mut self, axis: DVec3, cos_theta: f64) -> DVec3 {
        let cos_theta = cos_theta.clamp(-1.0, 1.0);
        let sin_theta = (1.0 - cos_theta * cos_theta).sqrt();
        let sideways = self.across(axis).normalize();

        (axis * cos_theta + sideways * sin_theta).normalize()
    }

    /// One of `choices`, with odds weight / `total`. What rounding leaves over goes to the last
    /// choice that has any weight.
    pub fn pick<T>(
        &mut self,
        total: f64,
        choices: impl IntoIterator<Item = (T, f64)>,
    ) -> Option<T> {
        let mut left = self.uniform() * total;
        let mut last = None;

        for (choice, weight) in choices {
            if weight > 0.0 {
                left -= weight;
                last = Some(choice);
                if left < 0.0 {
                    break;
                }
            }
        }
        last
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stream_goes_on_from_its_state_and_zeros_do_not_stall_it() {
        let mut original = Random::new(3, 1);
        original.uniform();

        assert_eq!(Random::from_state(original.state()), original);
        assert!(Random::from_state([0; 4]).uniform() > 0.0);
    }
}
