//! Plays back the particle lists of an OSCAR file.

use std::sync::Arc;

use glam::DVec3;

use super::averages::relaxations;
use super::history::{History, Row};
use super::{Averages, Curves, Dot, Followed, Picture, Snapshot};
use crate::formats::{Frame, Movie};
use crate::observables::{Finding, Measurement, Status, Verdict};
use crate::scenario::ListedParticle;

/// The verdict rests on the later half of the frames so far, up to this many.
const MOST_AVERAGED_FRAMES: usize = 200;
/// The curves take about this many frames at most, evenly spaced.
const MOST_PLOTTED_FRAMES: usize = 900;

/// A file's frames, and the one that is shown. Times are in fm/c.
pub struct Playback {
    title: String,
    movie: Movie,
    history: History,
    time: f64,
    /// The id of the particle that the user follows.
    pub followed: Option<u64>,
    /// The last frame at or before `time`, and what is shown of it.
    frame: usize,
    curves: Curves,
    picture: Arc<Picture>,
}

impl Playback {
    /// At the first frame of the file called `name`.
    pub fn new(name: &str, movie: Movie, is_volume_guessed: bool) -> Self {
        let guess = if is_volume_guessed {
            ", guessed from the positions"
        } else {
            ""
        };

        let mut playback = Self {
            title: format!("{name} ({} fm³{guess})", movie.volume),
            time: movie.frames[0].time,
            history: history_of(&movie),
            movie,
            followed: None,
            frame: 0,
            curves: Curves::default(),
            picture: Arc::default(),
        };
        playback.show(0);
        playback
    }

    /// The present time, which may lie between two frames.
    pub fn time(&self) -> f64 {
        self.time
    }

    /// The time of the last frame.
    pub fn last_time(&self) -> f64 {
        self.movie.frames[self.movie.frames.len() - 1].time
    }

    /// The time of the frame after the one that is shown, if there is one.
    pub fn next_frame(&self) -> Option<f64> {
        self.movie
            .frames
            .get(self.frame + 1)
            .map(|frame| frame.time)
    }

    /// Goes to any time, or to the nearer end of the file.
    pub fn go_to(&mut self, time: f64) {
        let frames = &self.movie.frames;
        self.time = time.clamp(frames[0].time, self.last_time());

        let frame = frames
            .partition_point(|frame| frame.time <= self.time)
            .saturating_sub(1);
        if frame != self.frame {
            self.show(frame);
        }
    }

    /// All that the window shows of the present.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            title: self.title.clone(),
            time: self.time,
            span: [self.movie.frames[0].time, self.last_time()],
            boxes: self.movie.boxes,
            picture: self.picture.clone(),
            followed: self.followed.and_then(|id| self.describe(id)),
            main: self.curves.clone(),
            ..Snapshot::empty(&self.movie.physics)
        }
    }

    fn show(&mut self, frame: usize) {
        self.frame = frame;

        self.curves = Curves {
            rows: self.history.rows.clone(),
            latest: Arc::new(row_of(&self.movie, frame, Some(&self.curves.latest))),
            averages: Arc::new(self.averages()),
            drift: self.movie.drift,
        };
        self.picture = Arc::new(self.draw());
    }

    fn averages(&self) -> Averages {
        let physics = &self.movie.physics;
        let first = self
            .frame
            .div_ceil(2)
            .max(self.frame.saturating_sub(MOST_AVERAGED_FRAMES));
        let frames = &self.movie.frames[first..=self.frame];

        let end = frames[frames.len() - 1].time;
        let blocks: Vec<&Measurement> = frames.iter().map(|frame| &frame.measurement).collect();
        let span = [frames[0].time, end];

        let mut averages = Averages::new(physics, span, &blocks, &Verdict::default());
        averages.verdict.balance = Finding {
            status: Status::TooFew,
            reason: "a particle list has no reactions".into(),
        };
        averages.relaxations = relaxations(physics, &self.history.between(f64::MIN, end));
        averages
    }

    /// The last frame so far that has its particles. A long file keeps them only for some.
    fn pictured(&self) -> &Frame {
        let frames = &self.movie.frames;
        let mut nearest_first = frames[..=self.frame].iter().rev().chain(frames);

        nearest_first
            .find(|frame| !frame.rows.is_empty())
            .unwrap_or(&frames[0])
    }

    fn draw(&self) -> Picture {
        let physics = &self.movie.physics;
        let frame = self.pictured();
        let (corner, side) = self.movie.cube;

        let mut dots = Vec::with_capacity(frame.rows.len());
        for row in &frame.rows {
            let ListedParticle(pdg, _, position, _) = row.listed;
            let family = physics.hadrons.family_of_pdg(pdg);
            let centred = position - corner - 0.5 * side;
            let dot = Dot::new(&row.particle(), centred, row.time, family, row.charge);

            // A file does not say when a track began.
            dots.push(Dot {
                id: row.id,
                flight: f32::MAX,
                ..dot
            });
        }

        // Boxes have a corner at the origin, and collisions have their centre near it.
        let periodic = corner == DVec3::ZERO;
        Picture::new(physics, frame.time, side, periodic, dots)
    }

    fn describe(&self, id: u64) -> Option<Followed> {
        let hadrons = &self.movie.physics.hadrons;
        let row = self.pictured().rows.iter().find(|row| row.id == id)?;
        let ListedParticle(pdg, mass, _, momentum) = row.listed;

        let symbol = match hadrons.state_with_pdg(pdg) {
            Some(state) => hadrons.states[state].symbol.clone(),
            None => format!("PDG {pdg}"),
        };
        Some(Followed {
            id,
            symbol,
            mass,
            momentum: momentum.length(),
            born: None,
            chain: Vec::new(),
        })
    }
}

/// The curves of the whole file.
fn history_of(movie: &Movie) -> History {
    let last = movie.frames.len() - 1;
    let stride = last / MOST_PLOTTED_FRAMES + 1;
    let mut history = History::default();

    for frame in (0..last).step_by(stride).chain([last]) {
        let row = row_of(movie, frame, history.rows.last().map(Arc::as_ref));
        history.record(&Arc::new(row), &[]);
    }
    history
}

fn row_of(movie: &Movie, frame: usize, before: Option<&Row>) -> Row {
    let frame = &movie.frames[frame];

    // Our free gas lacks the species that we do not simulate, and would mislead.
    let has_free_gas = !movie.has_foreign;
    Row::new(
        &movie.physics,
        frame.time,
        &frame.measurement.groups,
        has_free_gas,
        before,
    )
}
