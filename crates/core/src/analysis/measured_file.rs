//! All that is kept of a file, to judge it and to play it back.

use std::ops::RangeInclusive;
use std::sync::Arc;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::kinematics::DVec3;
use hadronbox_engine::reactions::{Model, Physics, Statistics};

use super::pictures::Picture;
use super::rates::Rates;
use super::{Description, Frame};
use crate::observables::Drift;
use crate::scenario::Hadrons;

/// In fm³. It is wider than the range of our own boxes, since the file may be another program's.
const VOLUMES: RangeInclusive<f64> = 1e-3..=1e15;

/// What the user says of a file.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Of one box, in fm³.
    pub volume: Option<f64>,
    /// Of one box, in fm. They go before any volume.
    pub edges: Option<DVec3>,
    /// Whether a volume that the file records goes before that one.
    pub prefers_recorded_volume: bool,
    /// How many of the file's particles make one real one.
    pub test_particles: Option<u32>,
    /// Whose free gas it is compared with.
    pub model: Option<Model>,
    pub hadrons: Option<Hadrons>,
    /// By default they are those that a file of ours records, and otherwise classical.
    pub statistics: Option<Statistics>,
    /// When averages begin, in fm/c. By default that is halfway through the file's times.
    pub average_from: Option<f64>,
    /// Whether it is to be drawn. An unknown volume is then guessed from the first list.
    pub wants_pictures: bool,
}

impl Options {
    /// By the edges, or else as such, in fm³.
    pub fn given_volume(&self) -> Option<f64> {
        self.edges.map(DVec3::element_product).or(self.volume)
    }

    /// Refuses what no file can have.
    pub fn check(&self) -> Result<()> {
        if let Some(volume) = self
            .given_volume()
            .filter(|volume| !VOLUMES.contains(volume))
        {
            return Err(Error::Input(format!(
                "the volume is {volume} fm³; allowed are {} to {:e} fm³",
                VOLUMES.start(),
                VOLUMES.end()
            )));
        }
        if self.average_from.is_some_and(|from| !from.is_finite()) {
            return Err(Error::Input("--average-from must be a time in fm/c".into()));
        }
        if self.test_particles == Some(0) {
            return Err(Error::Input(
                "the number of test particles must be at least 1".into(),
            ));
        }
        Ok(())
    }
}

/// All that is kept of a file.
pub struct MeasuredFile {
    /// The model in whose families the particles are counted.
    pub physics: Arc<Physics>,
    pub model: Model,
    /// Whether hadronbox has written it. Its thermometers are then those of the paper.
    pub is_ours: bool,
    /// In the order of time. Only a collision history may have none.
    pub frames: Vec<Frame>,
    /// Where it was read from and how, for reading it again with other edges.
    pub path: String,
    pub options: Options,
    /// Those of a box in fm, if they were guessed from the particles' places.
    pub guessed_edges: Option<DVec3>,
    /// Of the first box, if they were wanted.
    pub pictures: Vec<Picture>,
    pub description: Description,
    /// The model whose free gas it is compared with, if one has the species of the file.
    pub compared_with: Option<Arc<Physics>>,
    /// The times that averages cover, in fm/c. The last frame is among them.
    pub window: [f64; 2],
    /// Whether the user has chosen them.
    pub is_window_given: bool,
    /// Those of a collision history.
    pub rates: Option<Rates>,
    /// The worst of any box, against its own first list.
    pub drift: Drift,
}

impl MeasuredFile {
    /// The frames that averages cover.
    pub fn frames_in_window(&self) -> &[Frame] {
        let [from, _] = self.window;
        let start = self.frames.partition_point(|frame| frame.time < from);

        &self.frames[start.min(self.frames.len().saturating_sub(1))..]
    }
}
