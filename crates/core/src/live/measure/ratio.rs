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

    /// Of these `events`. The particles of one share its chance shape, so the error is that of independent
    /// events, unless too few of them give a smaller one.
    pub fn over_events(events: impl Iterator<Item = Self> + Clone) -> Option<Estimate> {
        let by_particle = events.clone().sum::<Self>().estimate()?;
        let by_event = events
            .map(|it| Self::of(it.a, it.b))
            .sum::<Self>()
            .estimate()?;

        Some(Estimate::new(
            by_particle.value,
            by_particle.error.max(by_event.error),
        ))
    }

    /// None unless Σ b is positive.
    pub fn estimate(self) -> Option<Estimate> {
        let ratio = self.a / self.b;
        let scatter = self.aa - 2.0 * ratio * self.ab + ratio * ratio * self.bb;

        (self.b > 0.0).then(|| Estimate::new(ratio, scatter.max(0.0).sqrt() / self.b))
    }
}
