//! Whether the gas is in equilibrium, in plain words, from the measurements alone.
//!
//! There are three questions, each in its own file: whether the momenta are thermal, whether the
//! numbers of particles are those of chemical equilibrium, and whether each reaction runs as often
//! backward as forward. `docs/measurements.md` lists the limits.

mod balance;
mod chemical;
mod thermal;

use hadronbox_engine::reactions::ChannelCounts;
use serde::{Deserialize, Serialize};
use statrs::distribution::{ContinuousCDF, Normal};

pub use balance::ALLOWED_IMBALANCE;
pub use chemical::judge as judge_chemistry;

use super::{Estimate, Fugacities, Histograms, Profile, Sample};

/// A slope or fugacity with a larger relative error says nothing.
const VAGUE: f64 = 0.1;
/// A gap counts if it exceeds what is allowed by this many errors.
const USUAL_ERRORS: f64 = 2.0;

/// The answer to one question.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// Too little time has passed.
    #[default]
    Measuring,
    /// The errors are too large to tell.
    TooFew,
    /// It is not in that equilibrium.
    No,
    /// Nothing changes any more, but not at the values of equilibrium.
    Steady,
    /// It is, within the errors.
    Yes,
}

impl Status {
    /// As shown to a user.
    pub fn word(self) -> &'static str {
        match self {
            Self::Measuring => "measuring",
            Self::TooFew => "cannot tell",
            Self::No => "no",
            Self::Steady => "only steady",
            Self::Yes => "yes",
        }
    }
}

/// An answer with its reason.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The answer.
    pub status: Status,
    /// A few words with the number behind it.
    pub reason: String,
}

/// The answers to the three questions.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    /// Whether all species have one temperature, everywhere and in every direction.
    pub thermal: Finding,
    /// Whether the densities are steady, and the fugacities are those of the free gas.
    pub chemical: Finding,
    /// Whether forward and backward rates agree.
    pub balance: Finding,
}

/// What a verdict rests on: the measurements of one stretch of time.
pub struct Evidence<'a> {
    pub sample: &'a Sample,
    pub histograms: &'a Histograms,
    /// The reactions of the stretch. Without them, only whole groups are judged.
    pub channels: &'a ChannelCounts,
    /// The earlier and the later half of the stretch, if it is long enough.
    pub halves: Option<[&'a Sample; 2]>,
    /// The mean profile of the stretch, for boxes that started with two unlike halves.
    pub profile: Option<&'a Profile>,
    /// Of the stretch, in fm/c.
    pub length: f64,
    /// Those of the free gas that the boxes can reach.
    pub fugacities: Fugacities,
}

/// A departure from equilibrium.
struct Gap {
    /// As a fraction, of either sign.
    fraction: Estimate,
    /// How large it may be, apart from its error.
    allowed: f64,
    reason: String,
}

impl Verdict {
    /// Judges the `evidence`. A yes in the verdict `before` is withdrawn only for a clear gap.
    pub fn new(evidence: &Evidence, before: &Self) -> Self {
        Self {
            thermal: thermal::judge(evidence, before.thermal.status == Status::Yes),
            chemical: chemical::judge(evidence, before.chemical.status),
            balance: balance::judge(evidence, before.balance.status == Status::Yes),
        }
    }

    /// The three answers in one. `reversible` says whether the rules allow an equilibrium at all.
    /// If they do not, a gap that is too small to measure still does not make one.
    pub fn overall(&self, reversible: bool) -> Status {
        let all = [
            self.thermal.status,
            self.chemical.status,
            self.balance.status,
        ];

        match self.chemical.status {
            Status::Yes if !reversible => Status::Steady,
            Status::Steady => Status::Steady,
            _ if all == [Status::Yes; 3] => Status::Yes,
            _ if all.contains(&Status::No) => Status::No,
            _ if all.contains(&Status::Measuring) => Status::Measuring,
            _ => Status::TooFew,
        }
    }
}

impl Finding {
    /// An answer with its reason.
    pub(crate) fn new(status: Status, reason: impl Into<String>) -> Self {
        Self {
            status,
            reason: reason.into(),
        }
    }

    fn too_few_particles() -> Self {
        Self::new(Status::TooFew, "too few particles to tell")
    }
}

impl Evidence<'_> {
    /// 1/N, for N particles in a box. A box with exactly fixed energy and charge differs from the
    /// free gas by a few of these.
    fn finite_size(&self) -> f64 {
        let total = self.sample.total();
        total.snapshots / total.particles().max(1.0)
    }
}

impl Gap {
    /// By how much it exceeds what is allowed.
    ///
    /// Leaving a verdict of yes takes more than withholding it, so that it does not flicker.
    fn excess(&self, was_met: bool) -> f64 {
        let slack = if was_met { 1.5 } else { 1.0 };
        let errors = if was_met { 3.5 } else { USUAL_ERRORS };

        self.fraction.value.abs() - slack * self.allowed - errors * self.fraction.error
    }

    fn is_allowed(&self, was_met: bool) -> bool {
        self.excess(was_met) <= 0.0
    }
}

/// Yes or no by the worst of the `gaps`, with its reason. None if there is no gap to judge.
fn judge_worst(gaps: Vec<Gap>, was_met: bool) -> Option<Finding> {
    let worst = gaps
        .into_iter()
        .max_by(|a, b| a.excess(was_met).total_cmp(&b.excess(was_met)))?;
    let status = if worst.is_allowed(was_met) {
        Status::Yes
    } else {
        Status::No
    };

    Some(Finding::new(status, worst.reason))
}

/// The number z of errors by which any of `count` sound measurements strays, in either direction,
/// with at most this `probability` (Bonferroni's bound). Φ is the normal distribution:
///
/// ```text
/// 2 count (1 − Φ(z)) = probability
/// ```
pub fn errors_among(count: usize, probability: f64) -> f64 {
    Normal::standard().inverse_cdf(1.0 - 0.5 * probability / count.max(1) as f64)
}

/// (a − b) over the mean of two independent measurements.
fn relative_difference(a: Estimate, b: Estimate) -> Estimate {
    a.minus(b).scaled(2.0 / (a.value + b.value))
}
