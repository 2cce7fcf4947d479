//! The one temperature that the top bar, a lesson's card and the plots give for the present.

use crate::live::Snapshot;
use crate::observables::{Estimate, Status};

/// A smaller error would be written as 0.0, in MeV.
pub const LEAST_TEMPERATURE_ERROR: f64 = 0.05;

impl Snapshot {
    /// In GeV. It is the mean over the verdict's stretch of time if [`Self::is_temperature_averaged`],
    /// and otherwise that of this moment.
    pub fn temperature(&self) -> Option<Estimate> {
        if self.is_temperature_averaged() {
            self.main.averages.temperature
        } else {
            self.main.latest.temperature
        }
    }

    /// A mean would lag behind a gas that still changes. A thermal file has it all the same, since
    /// `analyze` gives that.
    pub fn is_temperature_averaged(&self) -> bool {
        let is_steady = matches!(
            self.main.averages.verdict.chemical.status,
            Status::Yes | Status::Steady
        );
        self.is_thermal() && (is_steady || self.files.is_some())
    }

    /// Whether the verdict's thermal part says yes.
    pub fn is_thermal(&self) -> bool {
        self.main.averages.verdict.thermal.status == Status::Yes
    }

    /// That temperature in MeV, without its unit. It is a whole number unless the gas is thermal.
    pub fn temperature_text(&self) -> Option<String> {
        let temperature = self.temperature()?.scaled(1e3);

        Some(if !self.is_thermal() {
            format!("{:.0}", temperature.value)
        } else {
            format!("{temperature:.1}")
        })
    }
}
