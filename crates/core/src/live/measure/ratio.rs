//! The ratio of two sums over particles, with its counting error.

use derive_more::{Add, Sum};
use serde::{Deserialize, Serialize};

use crate::observables::Estimate;

/// For independent particles that each bring an a and a b:
///
/// ```text
/// R = Σ a / Σ b        σ² = Σ (a − R b)² / (Σ b)²
/// ```
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, Add, Sum)]
pub struct Ratio {
    a: f64,
    b: f64,
    aa: f64,
    ab: f64,
    bb: f64,
}

impl Ratio {
    /// Of one particle.
    pub fn of(a: f64, b: f64) -> Self {
        Self {
            a,
            b,
            aa: a * a,
            ab: a * b,
            bb: b * b,
        }
    }

    /// None unless Σ b is positive.
    pub fn estimate(self) -> Option<Estimate> {
        let ratio = self.a / self.b;
        let scatter = self.aa - 2.0 * ratio * self.ab + ratio * ratio * self.bb;

        (self.b > 0.0).then(|| Estimate::new(ratio, scatter.max(0.0).sqrt() / self.b))
    }
}
