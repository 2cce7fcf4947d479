//! Four-vectors and Lorentz boosts.

use std::iter::Sum;

use derive_more::{Add, Sub};
use glam::DVec3;
use serde::{Deserialize, Serialize};

/// A four-momentum (E, p) in GeV, or a separation (t, x) in fm. The metric is (+, −, −, −).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, Add, Sub)]
pub struct FourVector {
    /// The time component: the energy, or the time.
    pub e: f64,
    /// The space components: the momentum, or the position.
    pub p: DVec3,
}

impl FourVector {
    /// From its time component and its space components.
    pub fn new(e: f64, p: DVec3) -> Self {
        Self { e, p }
    }

    /// The four-momentum of a particle with this mass and momentum: E = √(m² + p²).
    pub fn on_shell(mass: f64, p: DVec3) -> Self {
        Self::new((mass * mass + p.length_squared()).sqrt(), p)
    }

    /// The Minkowski product, E E′ − p · p′. It is the same in every frame.
    pub fn dot(self, other: Self) -> f64 {
        self.e * other.e - self.p.dot(other.p)
    }

    /// The invariant mass √(E² − p²), which for a sum of momenta is called √s. It is zero for a
    /// spacelike vector.
    pub fn mass(self) -> f64 {
        self.dot(self).max(0.0).sqrt()
    }

    /// p / E, as a fraction of the speed of light.
    pub fn velocity(self) -> DVec3 {
        self.p * (1.0 / self.e)
    }

    /// A Lorentz boost out of the rest frame of a body, into the frame in which that body has the
    /// four-momentum `frame` = (P₀, P). With M its mass, and a star for its rest frame,
    ///
    /// ```text
    /// E = (E* P₀ + p* · P) / M
    /// p = p* + P (E* + E) / (P₀ + M)
    /// ```
    ///
    /// This is the usual boost with γ = P₀/M and γv = P/M, written so that it does not divide by v.
    /// The caller gives M, because finding it from a fast `frame` would lose digits.
    pub fn out_of(self, frame: Self, frame_mass: f64) -> Self {
        let energy = (self.e * frame.e + self.p.dot(frame.p)) / frame_mass;
        let share_of_frame = (self.e + energy) / (frame.e + frame_mass);

        Self::new(energy, self.p + frame.p * share_of_frame)
    }

    /// This vector as seen in the rest frame of `frame`: the reverse of [`Self::out_of`].
    pub fn into_frame(self, frame: Self, frame_mass: f64) -> Self {
        let moving_back = Self::new(frame.e, -frame.p);
        self.out_of(moving_back, frame_mass)
    }
}

impl Sum for FourVector {
    fn sum<I: Iterator<Item = Self>>(vectors: I) -> Self {
        vectors.fold(Self::default(), |sum, vector| sum + vector)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_boost_along_z_adds_rapidities() {
        let with_rapidity =
            |mass: f64, y: f64| FourVector::on_shell(mass, DVec3::Z * mass * y.sinh());

        let boosted = with_rapidity(0.138, 0.7).out_of(with_rapidity(2.0, 1.9), 2.0);
        let difference = boosted - with_rapidity(0.138, 0.7 + 1.9);

        assert!(difference.e.abs() < 1e-14);
        assert!(difference.p.length() < 1e-14);
    }
}
