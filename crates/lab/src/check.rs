//! Computes a reading again from its link.

use std::collections::BTreeMap;

use hadronbox_core::live::{Moment, Permalink, Session};
use hadronbox_core::observables::Estimate;
use hadronbox_engine::cascade::Space;
use serde::{Deserialize, Serialize};

use crate::reading::{METHOD, Reading, Values, identity_of};

/// The energy of all boxes times the time, in GeV fm/c. The usual boxes reach it at 10,000 fm/c, which
/// takes some minutes.
const MOST_EFFORT: f64 = 2e8;
/// The particles are the same on every machine, but a fit to them may round otherwise.
const TOLERANCE: f64 = 1e-7;
/// The free gas is solved anew only when the gas has changed by 10⁻⁵.
const FREE_TOLERANCE: f64 = 1e-3;

/// What has come of checking a reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, Serialize, Deserialize)]
pub enum Mark {
    Confirmed,
    Different,
    OtherVersion,
    TooLong,
    Waiting,
}

impl Mark {
    /// In English.
    pub fn word(self) -> &'static str {
        match self {
            Self::Confirmed => "confirmed",
            Self::Different => "different",
            Self::OtherVersion => "made by another version",
            Self::TooLong => "too long to check",
            Self::Waiting => "not yet checked",
        }
    }
}

impl Reading {
    /// Runs its boxes from time zero. It is computed even if it names another version, since anybody
    /// could write that.
    pub fn check(&self) -> Mark {
        let Ok(Permalink::Moment(moment)) = Permalink::parse(&self.link) else {
            return self.mismatch(self.identity.starts_with(METHOD));
        };
        let Ok(mut session) = Session::new(&moment.plan) else {
            return Mark::Different;
        };

        let Moment { plan, time, .. } = moment;
        let start = session.snapshot();
        let volume = start.volume().unwrap_or(Space::Open.volume());
        let energy = start.main.latest.energy_density * volume;

        if energy * f64::from(start.boxes) * time > MOST_EFFORT {
            return Mark::TooLong;
        }
        session.advance_to(time);

        match Values::of(&session.snapshot()) {
            Ok(values) if values.agree_with(&self.values) => Mark::Confirmed,
            _ => self.mismatch(identity_of(&plan.scenario).is_ok_and(|ours| ours == self.identity)),
        }
    }

    fn mismatch(&self, is_of_this_version: bool) -> Mark {
        if is_of_this_version {
            Mark::Different
        } else {
            Mark::OtherVersion
        }
    }
}

impl Values {
    fn agree_with(&self, stated: &Self) -> bool {
        (self.span, self.status) == (stated.span, stated.status)
            && agree(&self.measured, &stated.measured, TOLERANCE)
            && agree(&self.free, &stated.free, FREE_TOLERANCE)
    }
}

fn agree(
    ours: &BTreeMap<String, Estimate>,
    stated: &BTreeMap<String, Estimate>,
    tolerance: f64,
) -> bool {
    let is_near = |(ours, stated): (&Estimate, &Estimate)| {
        let allowed = tolerance * (ours.value.abs() + ours.error) + 1e-14;
        (ours.value - stated.value).abs() <= allowed && (ours.error - stated.error).abs() <= allowed
    };

    ours.keys().eq(stated.keys()) && ours.values().zip(stated.values()).all(is_near)
}
