//! Plays back the particle lists of an OSCAR file.

use std::path::Path;
use std::sync::Arc;

use super::averages::relaxations;
use super::history::{History, Row};
use super::{Averages, Curves, Dot, Followed, Picture, Snapshot};
use crate::error::Result;
use crate::formats::{Frame, Movie};

use crate::observables::{Finding, Measurement, Status, Verdict};
use crate::reactions::Physics;

/// The verdict rests on the later half of the frames so far, up to this many.
const MOST_FRAMES: usize = 200;

pub struct Playback {
    title: String,
    movie: Movie,
    history: History,
    time: f64,
    pub followed: Option<u64>,
    /// The last frame at or before `time`, and what is shown of it.
    frame: usize,
    curves: Curves,
    picture: Arc<Picture>,
}

impl Playback {
    pub fn open(
        physics: &Arc<Physics>,
        path: &Path,
        volume: Option<f64>,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self> {
        let movie = Movie::read(physics, path, volume, true, progress)?;
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let guess = if volume.is_none() {
            ", guessed from the positions"
        } else {
            ""
        };
        let mut playback = Self {
            title: format!("{name} ({} fm³{guess})", movie.volume),
            time: movie.frames[0].time,
            movie,
            history: History::default(),
            followed: None,
            frame: 0,
            curves: Curves::default(),
            picture: Arc::default(),
        };
        let last = playback.movie.frames.len() - 1;
        for frame in (0..last).step_by(last / 900 + 1).chain([last]) {
            let row = Arc::new(playback.row(frame, playback.history.0.last().map(Arc::as_ref)));
            playback.history.record(&row, &[]);
        }
        playback.show(0);
        Ok(playback)
    }

    pub fn time(&self) -> f64 {
        self.time
    }

    pub fn last_time(&self) -> f64 {
        self.movie.frames[self.movie.frames.len() - 1].time
    }

    pub fn next_frame(&self) -> Option<f64> {
        self.movie
            .frames
            .get(self.frame + 1)
            .map(|frame| frame.time)
    }

    pub fn go_to(&mut self, time: f64) {
        self.time = time.clamp(self.movie.frames[0].time, self.last_time());
        let frame = self
            .movie
            .frames
            .partition_point(|frame| frame.time <= self.time)
            .saturating_sub(1);
        if frame != self.frame {
            self.show(frame);
        }
    }

    fn row(&self, frame: usize, before: Option<&Row>) -> Row {
        let Frame {
            time, measurement, ..
        } = &self.movie.frames[frame];
        Row::new(
            &self.movie.physics,
            *time,
            &measurement.groups,
            !self.movie.has_foreign,
            before,
        )
    }

    /// The last frame so far that has its particles.
    fn pictured(&self) -> &Frame {
        let frames = &self.movie.frames;
        frames[..=self.frame]
            .iter()
            .rev()
            .chain(frames)
            .find(|frame| !frame.rows.is_empty())
            .unwrap_or(&frames[0])
    }

    fn show(&mut self, frame: usize) {
        self.frame = frame;
        let physics = &self.movie.physics;
        let frames =
            &self.movie.frames[frame.div_ceil(2).max(frame.saturating_sub(MOST_FRAMES))..=frame];
        let (span, measurements): (_, Vec<&Measurement>) = (
            [frames[0].time, frames[frames.len() - 1].time],
            frames.iter().map(|each| &each.measurement).collect(),
        );
        let mut averages = Averages::new(physics, span, &measurements, &Verdict::default());
        averages.verdict.balance = Finding {
            status: Status::TooFew,
            reason: "a particle list has no reactions".into(),
        };
        averages.relaxations = relaxations(
            physics,
            self.history
                .0
                .iter()
                .map(Arc::as_ref)
                .filter(|row| row.time <= span[1]),
        );
        let latest = Arc::new(self.row(frame, Some(&self.curves.latest)));
        self.curves = Curves {
            rows: self.history.0.clone(),
            latest,
            averages: Arc::new(averages),
            drift: self.movie.drift,
        };

        let (Frame { time, rows, .. }, (corner, side)) = (self.pictured(), self.movie.cube);
        let dot = |row: &crate::formats::Row| {
            let family = physics.hadrons.family_of_pdg(row.listed.0);
            Dot {
                id: row.id,
                flight: f32::MAX,
                ..Dot::new(
                    &row.particle(),
                    row.listed.2 - corner - 0.5 * side,
                    row.time,
                    family,
                    row.charge,
                )
            }
        };
        self.picture = Arc::new(Picture::new(
            physics,
            *time,
            side,
            corner == glam::DVec3::ZERO,
            rows.iter().map(dot).collect(),
        ));
    }

    pub fn snapshot(&self) -> Snapshot {
        let followed = self
            .followed
            .and_then(|id| self.pictured().rows.iter().find(|row| row.id == id))
            .map(|row| {
                let (hadrons, pdg) = (&self.movie.physics.hadrons, row.listed.0);
                let symbol = hadrons.state_with_pdg(pdg).map_or_else(
                    || format!("PDG {pdg}"),
                    |state| hadrons.states[state].symbol.clone(),
                );
                Followed {
                    id: row.id,
                    symbol,
                    mass: row.listed.1,
                    momentum: row.listed.3.length(),
                    born: None,
                    chain: Vec::new(),
                }
            });
        Snapshot {
            title: self.title.clone(),
            time: self.time,
            span: [self.movie.frames[0].time, self.last_time()],
            boxes: self.movie.boxes,
            picture: self.picture.clone(),
            followed,
            main: self.curves.clone(),
            ..Snapshot::empty(&self.movie.physics)
        }
    }
}
