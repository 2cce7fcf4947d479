//! The one temperature that the top bar, a lesson's card and the plots give for the present.

use super::Curves;
use crate::observables::{Estimate, Status};

/// A smaller error would be written as 0.0, in MeV.
pub const LEAST_TEMPERATURE_ERROR: f64 = 0.05;

impl Curves {
    /// In GeV. A thermal gas has its mean over the verdict's stretch of time. Any other is still
    /// changing, and has that of this moment.
    pub fn temperature(&self) -> Option<Estimate> {
        if self.is_thermal() {
            self.averages.temperature
        } else {
            self.latest.temperature
        }
    }

    /// Whether the verdict's thermal part says yes.
    pub fn is_thermal(&self) -> bool {
        self.averages.verdict.thermal.status == Status::Yes
    }

    /// That temperature in MeV, without its unit. It is a whole number unless the gas is thermal.
    pub fn temperature_text(&self) -> Option<String> {
        let temperature = self.temperature()?.scaled(1e3);

        Some(if !self.is_thermal() {
            format!("{:.0}", temperature.value)
        } else if temperature.error < LEAST_TEMPERATURE_ERROR {
            format!("{:.1}", temperature.value)
        } else {
            format!("{temperature:.1}")
        })
    }
}
