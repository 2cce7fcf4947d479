//! Plays back the particle lists of a file, with other files laid over its plots.

use std::sync::Arc;

use glam::DVec3;
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::hadrons::{FamilyId, PdgCode};
use hadronbox_engine::reactions::Model;
use serde::{Deserialize, Serialize};

use super::measure::averages::relaxations;
use super::measure::history::{History, Row};
use super::{Averages, Curves, Dot, Followed, Picture, Snapshot};
use crate::analysis::{self, Description, Judgement, MeasuredFile, Options, pooled};
use crate::observables::{FamilySums, Finding, Fugacities, Status, Tally, Verdict};

/// Before the end of a file, the verdict rests on this many frames at most.
const MOST_AVERAGED_FRAMES: usize = 200;
/// The curves take about this many frames at most, evenly spaced.
const MOST_PLOTTED_FRAMES: usize = 900;
/// A plot has no more styles of curve than one for each of these, and one for the file below.
pub const MOST_OVERLAYS: usize = 3;

/// A file's frames, and the one that is shown. Times are in fm/c.
pub struct Playback {
    measured_file: MeasuredFile,
    files: Arc<ShownFiles>,
    history: History,
    /// The verdict on all frames together.
    all_times: Judgement,
    time: f64,
    /// The id of the particle that the user follows.
    pub followed: Option<u64>,
    /// The last frame at or before `time`, and what is shown of it.
    frame: usize,
    curves: Curves,
    picture: Arc<Picture>,
}

/// What the window says of the file that it plays, and of those that lie over it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ShownFiles {
    pub description: Description,
    /// These two decide in which families it is counted, and which of them are thermometers.
    pub model: Model,
    pub is_ours: bool,
    /// What it is read from, if its edges are changed.
    pub path: String,
    /// Of one box in fm, if its volume is known or guessed.
    pub edges: Option<[f64; 3]>,
    pub is_volume_guessed: bool,
    /// The times in which the reactions of a collision history are counted, in fm/c.
    pub reactions_window: Option<[f64; 2]>,
    pub overlays: Vec<Overlay>,
}

/// A file that is in the plots, but is not played.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Overlay {
    pub description: Description,
    /// The families that the slopes and spectra belong to, in their order.
    pub thermometers: Vec<FamilyId>,
    pub rows: Arc<Vec<Arc<Row>>>,
    /// Those at its end.
    pub averages: Arc<Averages>,
}

impl Playback {
    /// At the first frame.
    pub fn new(measured_file: MeasuredFile) -> Result<Self> {
        let Some(first) = measured_file.frames.first() else {
            return Err(Error::Input(format!(
                "{} has reactions, but no list of all particles to show. `hadronbox analyze` gives \
                 its rates, and SMASH adds such lists with Print_Start_End.",
                measured_file.description.name
            )));
        };

        let mut playback = Self {
            time: first.time,
            files: Arc::new(ShownFiles {
                description: measured_file.description.clone(),
                model: measured_file.model,
                is_ours: measured_file.is_ours,
                path: measured_file.path.clone(),
                edges: edges_of(&measured_file).map(Into::into),
                is_volume_guessed: measured_file.guessed_edges.is_some(),
                reactions_window: measured_file.rates.as_ref().map(|rates| rates.window),
                overlays: Vec::new(),
            }),
            history: history_of(&measured_file),
            all_times: measured_file.judge(&measured_file.frames),
            measured_file,
            followed: None,
            frame: 0,
            curves: Curves::default(),
            picture: Arc::default(),
        };
        playback.show(0);
        Ok(playback)
    }

    /// Lays another file over the plots.
    pub fn lay_over(&mut self, measured_file: MeasuredFile) -> Result<()> {
        let (below, above) = (&self.measured_file.description, &measured_file.description);

        if self.files.overlays.len() == MOST_OVERLAYS {
            return Err(Error::Input(format!(
                "the window lays at most {MOST_OVERLAYS} files over another. `hadronbox analyze` \
                 compares more."
            )));
        }
        if below.volume.is_some() != above.volume.is_some() {
            return Err(Error::Input(format!(
                "only one of {} and {} has a volume, so their plots have different units. \
                 `hadronbox analyze` compares their slopes.",
                below.name, above.name
            )));
        }

        let mut other = Self::new(measured_file)?;
        other.go_to(other.last_time());

        Arc::make_mut(&mut self.files).overlays.push(Overlay {
            thermometers: other
                .measured_file
                .physics
                .families()
                .thermometers()
                .to_vec(),
            description: other.measured_file.description,
            rows: other.curves.rows,
            averages: other.curves.averages,
        });
        Ok(())
    }

    /// How the file must be read again, to have these `edges` in fm.
    pub fn options_with(&self, edges: [f64; 3]) -> Options {
        Options {
            edges: Some(edges.into()),
            ..self.measured_file.options.clone()
        }
    }

    /// Shows the same file, read again, at the same time. Files that lie over it stay if they can.
    pub fn replace_measured_file(&mut self, measured_file: MeasuredFile) -> Result<()> {
        let mut again = Self::new(measured_file)?;
        again.go_to(self.time);

        if self.measured_file.description.volume.is_some() {
            Arc::make_mut(&mut again.files)
                .overlays
                .clone_from(&self.files.overlays);
        }
        *self = again;
        Ok(())
    }

    /// Takes all other files out of the plots.
    pub fn clear_overlays(&mut self) {
        Arc::make_mut(&mut self.files).overlays.clear();
    }

    /// The present time, which may lie between two frames.
    pub fn time(&self) -> f64 {
        self.time
    }

    /// The time of the last frame.
    pub fn last_time(&self) -> f64 {
        self.measured_file.frames[self.measured_file.frames.len() - 1].time
    }

    /// The time of the frame after the one that is shown, if there is one.
    pub fn next_frame(&self) -> Option<f64> {
        self.measured_file
            .frames
            .get(self.frame + 1)
            .map(|frame| frame.time)
    }

    /// Goes to any time, or to the nearer end of the file.
    pub fn go_to(&mut self, time: f64) {
        let frames = &self.measured_file.frames;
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
        let Description {
            name,
            volume,
            boxes,
            ..
        } = &self.measured_file.description;

        Snapshot {
            title: match volume.map(|volume| (volume * 1e3).round() / 1e3) {
                Some(volume) if self.files.is_volume_guessed => {
                    format!("{name} ({volume} fm³, guessed)")
                }
                Some(volume) => format!("{name} ({volume} fm³)"),
                None => name.clone(),
            },
            time: self.time,
            span: [self.measured_file.frames[0].time, self.last_time()],
            boxes: *boxes,
            files: Some(self.files.clone()),
            picture: self.picture.clone(),
            followed: self.followed.and_then(|id| self.describe(id)),
            main: self.curves.clone(),
            ..Snapshot::empty(&self.measured_file.physics)
        }
    }

    fn show(&mut self, frame: usize) {
        self.frame = frame;

        self.curves = Curves {
            rows: self.history.rows.clone(),
            latest: Arc::new(row_of(
                &self.measured_file,
                frame,
                Some(&self.curves.latest),
            )),
            averages: Arc::new(self.averages()),
            drift: self.measured_file.drift,
        };
        self.picture = Arc::new(self.draw());
    }

    /// At the end of the file, the averages cover the times that `analyze` takes. Before that they
    /// cover the later half of the frames so far.
    fn first_averaged_frame(&self) -> usize {
        let frames = self.measured_file.frames.len();

        if self.frame + 1 == frames {
            frames - self.measured_file.frames_in_window().len()
        } else {
            self.frame
                .div_ceil(2)
                .max(self.frame.saturating_sub(MOST_AVERAGED_FRAMES))
        }
    }

    fn averages(&self) -> Averages {
        let MeasuredFile {
            physics,
            frames,
            rates,
            description,
            ..
        } = &self.measured_file;
        let frames = &frames[self.first_averaged_frame()..=self.frame];
        let span = [frames[0].time, frames[frames.len() - 1].time];

        let mut averages = Averages::new(
            physics,
            span,
            &[&pooled(frames)],
            None,
            Fugacities::ONE,
            &Verdict::default(),
        );

        let thermal = self.measured_file.judge_thermal(frames, &self.all_times);
        averages.verdict.thermal = thermal.finding;
        if thermal.span != span {
            averages.verdict.thermal.reason += ", over all times of the file";
        }
        averages.verdict.chemical = self.measured_file.judge_chemistry(frames).finding;
        averages.verdict.balance = match rates {
            Some(rates) => rates.finding(),
            None => Finding::new(Status::TooFew, "a particle list has no reactions"),
        };
        if description.volume.is_none() {
            averages.fugacity = None;
            averages.verdict.chemical = Finding::new(Status::TooFew, "its volume is not known");
        }

        let now = self.measured_file.frames[self.frame].time;
        averages.relaxations = relaxations(physics, &self.history.between(f64::MIN, now));
        averages
    }

    /// The last list so far that was kept for drawing. None if the file has no places.
    fn pictured(&self) -> Option<&analysis::Picture> {
        let now = self.measured_file.frames[self.frame].time;
        let pictures = &self.measured_file.pictures;

        pictures
            .iter()
            .rfind(|it| it.time <= now)
            .or(pictures.first())
    }

    fn draw(&self) -> Picture {
        let physics = &self.measured_file.physics;
        let Some(list) = self.pictured() else {
            // There is nothing to draw, but the legend can give the mean numbers.
            let groups = &self.measured_file.frames[self.frame].measurement.groups;
            let total: Tally = groups.iter().sum();
            let per_box = |sums: &FamilySums| (sums.count / total.snapshots).round() as u32;

            return Picture {
                counts: total.families.iter().map(per_box).collect(),
                ..Picture::new(physics, self.time, 1.0, false, Vec::new())
            };
        };

        let mut dots = Vec::with_capacity(list.rows.len());
        for row in &list.rows {
            let family = physics.hadrons.family_of_pdg(row.pdg);
            let of_code = PdgCode(row.pdg).charges().map(|charges| charges.electric);
            let charge = row.charge.or(of_code).unwrap_or(0);

            let centred = row.position - list.cube.corner - 0.5 * list.cube.edges;
            let dot = Dot::new(&row.particle(), centred, row.time, family, charge);

            // A file does not say when a track began.
            dots.push(Dot {
                id: row.id,
                partner: physics.hadrons.partner_family_of_pdg(row.pdg),
                flight: f32::MAX,
                ..dot
            });
        }

        // Boxes have a corner at the origin, and collisions have their centre near it.
        let periodic = list.cube.corner == DVec3::ZERO;

        // The only frame of a file may pool boxes of several times.
        let time = if self.measured_file.frames.len() == 1 {
            self.time
        } else {
            list.time
        };
        let side = list.cube.edges.max_element();

        Picture {
            proportions: Some((list.cube.edges / side).as_vec3()),
            ..Picture::new(physics, time, side, periodic, dots)
        }
    }

    fn describe(&self, id: u64) -> Option<Followed> {
        let hadrons = &self.measured_file.physics.hadrons;
        let row = self.pictured()?.rows.iter().find(|row| row.id == id)?;

        let symbol = match hadrons.state_with_pdg(row.pdg) {
            Some(state) => hadrons.states[state].symbol.clone(),
            None => hadrons.names_of_pdg(row.pdg).state,
        };
        Some(Followed {
            id,
            symbol,
            mass: row.mass,
            momentum: row.momentum.length(),
            born: None,
            chain: Vec::new(),
        })
    }
}

fn edges_of(measured_file: &MeasuredFile) -> Option<DVec3> {
    let cube = measured_file
        .description
        .volume
        .map(|volume| DVec3::splat(volume.cbrt()));
    measured_file
        .options
        .edges
        .or(measured_file.guessed_edges)
        .or(cube)
}

/// The curves of the whole file.
fn history_of(measured_file: &MeasuredFile) -> History {
    let last = measured_file.frames.len() - 1;
    let stride = last / MOST_PLOTTED_FRAMES + 1;
    let mut history = History::default();

    for frame in (0..last).step_by(stride).chain([last]) {
        let row = row_of(measured_file, frame, history.rows.last().map(Arc::as_ref));
        history.record(&Arc::new(row), &[]);
    }
    history
}

fn row_of(measured_file: &MeasuredFile, frame: usize, before: Option<&Row>) -> Row {
    let frame = &measured_file.frames[frame];
    let groups = &frame.measurement.groups;

    Row::new(
        &measured_file.physics,
        frame.time,
        groups,
        measured_file.compared_with.as_deref(),
        before,
    )
}
