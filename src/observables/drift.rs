//! How far the conserved quantities have moved.

use serde::{Deserialize, Serialize};

use crate::cascade::Totals;

/// The largest departure of each conserved quantity from its starting value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Drift {
    /// |ΔE| / E.
    pub energy: f64,
    /// |Δp| / E.
    pub momentum: f64,
    /// The change of baryon number.
    pub baryon_number: u32,
    /// The change of electric charge.
    pub charge: u32,
}

impl Drift {
    pub(crate) fn between(start: &Totals, now: &Totals) -> Self {
        let (change, energy) = (
            now.momentum - start.momentum,
            start.momentum.e.max(f64::MIN_POSITIVE),
        );
        Self {
            energy: change.e.abs() / energy,
            momentum: change.p.length() / energy,
            baryon_number: now.charges.baryon.abs_diff(start.charges.baryon),
            charge: now.charges.electric.abs_diff(start.charges.electric),
        }
    }

    pub(crate) fn worst(self, other: Self) -> Self {
        Self {
            energy: self.energy.max(other.energy),
            momentum: self.momentum.max(other.momentum),
            baryon_number: self.baryon_number.max(other.baryon_number),
            charge: self.charge.max(other.charge),
        }
    }
}
