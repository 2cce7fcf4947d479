//! Whether the gas of a file is in thermal and in chemical equilibrium.

use hadronbox_engine::reactions::ChannelCounts;
use serde::Serialize;

use super::{Frame, MeasuredFile, pooled};
use crate::observables::{
    Evidence, Finding, Fugacities, Histograms, Sample, Status, Verdict, judge_chemistry,
};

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

impl MeasuredFile {
    /// On these `frames` alone, of which there is at least one.
    pub fn judge(&self, frames: &[Frame]) -> Judgement {
        let whole = pooled(frames);
        let sample = Sample::new(&self.physics, &whole.groups);
        let span = [frames[0].time, frames[frames.len() - 1].time];

        let evidence = Evidence {
            sample: &sample,
            histograms: &whole.histograms,
            halves: None,
            profile: None,
            channels: &ChannelCounts::new(),
            length: span[1] - span[0],
            fugacities: Fugacities::ONE,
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

    /// On these `frames`, or by the judgement on `all_times` if that says more and the user has not
    /// chosen the times.
    pub fn judge_thermal(&self, frames: &[Frame], all_times: &Judgement) -> Judgement {
        let own = self.judge(frames);
        if self.is_window_given {
            own
        } else {
            own.or_from(all_times)
        }
    }

    /// Whether the numbers of particles are steady over these `frames`, and at the fugacity 1.
    pub fn judge_chemistry(&self, frames: &[Frame]) -> Judgement {
        let sample_of = |frames: &[Frame]| Sample::new(&self.physics, &pooled(frames).groups);
        let sample = sample_of(frames);
        let span = [frames[0].time, frames[frames.len() - 1].time];

        // A single time is both of its halves, and so is judged by its fugacities alone.
        let earlier = sample_of(&frames[..frames.len().div_ceil(2)]);
        let later = sample_of(&frames[frames.len() / 2..]);

        let evidence = Evidence {
            sample: &sample,
            histograms: &Histograms::default(),
            halves: Some([&earlier, &later]),
            profile: None,
            channels: &ChannelCounts::new(),
            length: span[1] - span[0],
            fugacities: Fugacities::ONE,
        };
        let finding = match self.description.volume {
            Some(_) => judge_chemistry(&evidence, Status::default()),
            None => Finding::new(Status::TooFew, "fugacities need the volume; give --volume"),
        };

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
    fn or_from(self, all_times: &Self) -> Self {
        let wants_more = self.finding.status != Status::No && self.particles < ENOUGH_PARTICLES;

        if wants_more && all_times.finding.status == Status::Yes {
            all_times.clone()
        } else {
            self
        }
    }
}
