//! Sums over events, from which a mean and its error follow.
//!
//! The particles of one event are correlated, but the events are independent. So each error comes from the
//! scatter between events. With one event it is unknown, which is NaN.

use derive_more::AddAssign;
use serde::{Deserialize, Serialize};

use crate::observables::Estimate;

/// Of a number n that each event has. An event for which it is zero need not be added.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, AddAssign)]
pub struct Count {
    sum: f64,
    squares: f64,
}

impl Count {
    /// Of one event.
    pub fn of(number: f64) -> Self {
        Self {
            sum: number,
            squares: number * number,
        }
    }

    /// ⟨n⟩ over N `events`, with the error √((⟨n²⟩ − ⟨n⟩²) / (N − 1)).
    pub fn mean(self, events: u64) -> Estimate {
        let events = events.max(1) as f64;
        let mean = self.sum / events;

        let variance = (self.squares / events - mean * mean).max(0.0);
        let error = if events > 1.0 {
            (variance / (events - 1.0)).sqrt()
        } else {
            f64::NAN
        };
        Estimate::new(mean, error)
    }
}

/// The share of one event in a mean over particles: a = Σ w x, and b = Σ w.
#[derive(Clone, Copy, Debug, Default)]
pub struct Share {
    above: f64,
    below: f64,
}

impl Share {
    /// Adds a particle with the `value` x and the `weight` w.
    pub fn add(&mut self, value: f64, weight: f64) {
        self.above += weight * value;
        self.below += weight;
    }
}

/// Of the shares of all events.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, AddAssign)]
pub struct Ratio {
    /// Those that have any particle.
    events: u64,
    above: Count,
    below: Count,
    products: f64,
}

impl Ratio {
    /// Of one event.
    pub fn of(Share { above, below }: Share) -> Self {
        Self {
            events: (below > 0.0).into(),
            above: Count::of(above),
            below: Count::of(below),
            products: above * below,
        }
    }

    /// The mean over all particles, if there are any. For N events (Cochran, Sampling Techniques, ch. 6),
    ///
    /// ```text
    /// R = Σ a / Σ b          error² = N/(N − 1) · Σ (a − R b)² / (Σ b)²
    /// ```
    pub fn mean(self) -> Option<Estimate> {
        let events = self.events as f64;
        let ratio = self.above.sum / self.below.sum;

        let scatter =
            self.above.squares - ratio * (2.0 * self.products - ratio * self.below.squares);
        let error = match self.events {
            0 => return None,
            1 => f64::NAN,
            _ => (scatter.max(0.0) * events / (events - 1.0)).sqrt() / self.below.sum,
        };
        Some(Estimate::new(ratio, error))
    }
}
