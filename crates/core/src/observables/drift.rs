//! How far the conserved quantities have moved, and how far they may.

use hadronbox_engine::cascade::Totals;
use hadronbox_engine::error::{Error, Result};
use serde::{Deserialize, Serialize};

/// The largest drift of energy or momentum that is put down to rounding, as a share of the box's
/// energy. `docs/runs.md` gives the measured drifts that it rests on.
const ROUNDING_LIMIT: f64 = 1e-8;

/// The largest departure of each conserved quantity from its starting value.
///
/// ```text
/// energy = |E − E₀| / E₀        momentum = |p − p₀| / E₀
/// ```
///
/// E and p are the totals of one box. Momentum is measured against the energy, because p₀ is
/// usually zero. Every reaction conserves all five, so a drift is rounding or a fault.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Drift {
    /// |ΔE| / E. It is NaN if the energy ever was.
    pub energy: f64,
    /// |Δp| / E. It is NaN if the momentum ever was.
    pub momentum: f64,
    /// The change of baryon number, |ΔB|.
    pub baryon_number: u32,
    /// The change of electric charge, |ΔQ|.
    pub charge: u32,
    /// The change of strangeness, |ΔS|.
    #[serde(default)]
    pub strangeness: u32,
}

impl Drift {
    /// The drift of a box whose totals were `start`.
    #[doc(hidden)]
    pub fn between(start: &Totals, now: &Totals) -> Self {
        let change = now.momentum - start.momentum;
        let charges = now.charges - start.charges;

        // An empty box has no energy to divide by.
        let energy = start.momentum.e.max(f64::MIN_POSITIVE);

        Self {
            energy: change.e.abs() / energy,
            momentum: change.p.length() / energy,
            baryon_number: charges.baryon.unsigned_abs(),
            charge: charges.electric.unsigned_abs(),
            strangeness: charges.strangeness.unsigned_abs(),
        }
    }

    /// The larger drift of each quantity. NaN is larger than any number.
    #[doc(hidden)]
    pub fn worst(self, other: Self) -> Self {
        Self {
            energy: larger_or_nan(self.energy, other.energy),
            momentum: larger_or_nan(self.momentum, other.momentum),
            baryon_number: self.baryon_number.max(other.baryon_number),
            charge: self.charge.max(other.charge),
            strangeness: self.strangeness.max(other.strangeness),
        }
    }

    /// Fails, and names the quantity, if energy or momentum is NaN or has drifted by more than
    /// 10⁻⁸ of the energy, or if a charge has changed at all.
    pub fn check(&self) -> Result<()> {
        let fail = |finding: String| {
            Err(Error::Failure(format!(
                "{finding}. Every reaction must conserve it, so the results cannot be trusted. \
                 If you have changed a reaction, check its products; otherwise please report \
                 this with the scenario."
            )))
        };

        for (name, drift) in [("energy", self.energy), ("momentum", self.momentum)] {
            if drift.is_nan() {
                return fail(format!("the {name} is not a number (NaN)"));
            }
            if drift > ROUNDING_LIMIT {
                return fail(format!(
                    "the {name} has drifted by {drift:.1e} of the total energy, \
                     where rounding stays below {ROUNDING_LIMIT:e}"
                ));
            }
        }

        let charges = [
            ("baryon number", self.baryon_number),
            ("electric charge", self.charge),
            ("strangeness", self.strangeness),
        ];
        for (name, change) in charges {
            if change != 0 {
                return fail(format!("the {name} has changed by {change}"));
            }
        }
        Ok(())
    }
}

/// `f64::max` drops a NaN, which would then read as perfect conservation.
fn larger_or_nan(a: f64, b: f64) -> f64 {
    if a.is_nan() || a > b { a } else { b }
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::kinematics::{DVec3, FourVector};

    /// The drift of a box of 100 GeV at rest, after `change`.
    fn drift_after(change: impl Fn(&mut Totals)) -> Drift {
        let start = Totals {
            momentum: FourVector::new(100.0, DVec3::ZERO),
            ..Totals::default()
        };
        let mut now = start;
        change(&mut now);

        Drift::between(&start, &now)
    }

    #[test]
    fn a_nan_outlasts_every_comparison() {
        let broken = drift_after(|totals| totals.momentum = FourVector::new(f64::NAN, DVec3::NAN));

        for worst in [
            Drift::default().worst(broken),
            broken.worst(Drift::default()),
        ] {
            assert!(worst.energy.is_nan() && worst.momentum.is_nan());
            assert!(worst.check().unwrap_err().to_string().contains("NaN"));
        }
    }

    #[test]
    fn each_quantity_that_drifts_is_named() {
        let cases = [
            ("the energy", drift_after(|now| now.momentum.e -= 1e-4)),
            (
                "the energy",
                drift_after(|now| now.momentum.e = f64::INFINITY),
            ),
            ("the momentum", drift_after(|now| now.momentum.p.y += 1e-4)),
            (
                "the baryon number",
                drift_after(|now| now.charges.baryon -= 1),
            ),
            (
                "the electric charge",
                drift_after(|now| now.charges.electric += 1),
            ),
            (
                "the strangeness",
                drift_after(|now| now.charges.strangeness -= 1),
            ),
        ];

        for (name, drift) in cases {
            let message = Drift::default()
                .worst(drift)
                .check()
                .unwrap_err()
                .to_string();
            assert!(message.starts_with(name), "{message}");
        }
    }

    #[test]
    fn rounding_and_an_empty_box_pass() {
        let rounded = drift_after(|now| now.momentum.e += 1e-9);
        let empty = Drift::between(&Totals::default(), &Totals::default());

        assert!(rounded.energy > 0.0 && rounded.check().is_ok());
        assert!(empty.check().is_ok());
    }
}
