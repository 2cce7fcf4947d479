//! Four-vectors and Lorentz boosts.

use std::iter::Sum;
use std::ops::{Add, Sub};

use glam::DVec3;
use serde::{Deserialize, Serialize};

/// A four-momentum (E, p), or a separation (t, x). The metric is (+, −, −, −).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FourVector {
    pub e: f64,
    pub p: DVec3,
}

impl FourVector {
    pub fn new(e: f64, p: DVec3) -> Self {
        Self { e, p }
    }

    pub fn on_shell(mass: f64, p: DVec3) -> Self {
        Self::new((mass * mass + p.length_squared()).sqrt(), p)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.e * other.e - self.p.dot(other.p)
    }

    /// The invariant mass; zero for a spacelike vector.
    pub fn mass(self) -> f64 {
        self.dot(self).max(0.0).sqrt()
    }

    pub fn velocity(self) -> DVec3 {
        self.p * (1.0 / self.e)
    }

    /// This vector, given in the rest frame of `frame`, as seen where `frame` is given.
    pub fn out_of(self, frame: Self, frame_mass: f64) -> Self {
        let e = (self.e * frame.e + self.p.dot(frame.p)) / frame_mass;
        Self::new(
            e,
            self.p + frame.p * ((self.e + e) / (frame.e + frame_mass)),
        )
    }

    /// This vector as seen in the rest frame of `frame`.
    pub fn into_frame(self, frame: Self, frame_mass: f64) -> Self {
        self.out_of(Self::new(frame.e, -frame.p), frame_mass)
    }
}

impl Add for FourVector {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.e + other.e, self.p + other.p)
    }
}

impl Sub for FourVector {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.e - other.e, self.p - other.p)
    }
}

impl Sum for FourVector {
    fn sum<I: Iterator<Item = Self>>(vectors: I) -> Self {
        vectors.fold(Self::default(), Add::add)
    }
}
