//! Whether the gas of a file is thermal, from as many of its times as can help.

use serde::Serialize;

use super::{Frame, Movie, pooled};
use crate::observables::{Evidence, Finding, Sample, Status, Verdict};

/// A verdict that rests on fewer listed particles than this looks for more at other times.
const ENOUGH_PARTICLES: f64 = 5000.0;

/// A finding, with the times that it rests on.
#[derive(Clone, Debug, Serialize)]
pub struct Judgement {
    #[serde(flatten)]
    pub finding: Finding,
    #[serde(rename = "window_fm")]
    pub span: [f64; 2],
    #[serde(skip)]
    particles: f64,
}

impl Movie {
    /// On these `frames` alone, of which there is at least one.
    pub fn judge(&self, frames: &[Frame]) -> Judgement {
        let whole = pooled(frames);
        let sample = Sample::new(&self.physics, &whole.groups);
        let span = [frames[0].time, frames[frames.len() - 1].time];

        let evidence = Evidence {
            sample: &sample,
            histograms: &whole.histograms,
            halves: None,
            length: span[1] - span[0],
        };
        let mut finding = Verdict::new(&evidence, &Verdict::default()).thermal;

        if let Some(motion) = &self.description.motion {
            finding.reason = format!("{motion}; in its rest frame, {}", finding.reason);
        }
        Judgement {
            finding,
            span,
            particles: sample.total().particles(),
        }
    }
}

impl Judgement {
    /// This one, or the one on `all_times` of the file if that says more.
    ///
    /// A gas that is thermal at all times is thermal in any stretch of them. If it is not, it may
    /// only have begun far from equilibrium, and so that says nothing of the stretch.
    pub fn or_from(self, all_times: &Self) -> Self {
        let wants_more = self.finding.status != Status::No && self.particles < ENOUGH_PARTICLES;

        if wants_more && all_times.finding.status == Status::Yes {
            all_times.clone()
        } else {
            self
        }
    }
}
