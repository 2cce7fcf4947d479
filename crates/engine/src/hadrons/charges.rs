//! The additive quantum numbers that every reaction conserves.

use derive_more::{Add, AddAssign, Mul, Sub, Sum};
use serde::{Deserialize, Serialize};

/// The vector (B, Q, S). Whole numbers are the charges of particles; `Charges<f64>` also serves
/// for their densities and for their chemical potentials.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    Add,
    AddAssign,
    Sub,
    Mul,
    Sum,
)]
pub struct Charges<T = i32> {
    /// The baryon number B.
    pub baryon: T,
    /// The electric charge Q, in units of the proton's.
    pub electric: T,
    /// The strangeness S.
    pub strangeness: T,
}

impl<T> Charges<T> {
    /// Applies `function` to each of the three.
    pub fn map<U>(self, mut function: impl FnMut(T) -> U) -> Charges<U> {
        Charges {
            baryon: function(self.baryon),
            electric: function(self.electric),
            strangeness: function(self.strangeness),
        }
    }
}
