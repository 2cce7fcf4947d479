//! `hadronbox view` and `hadronbox render`.

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use hadronbox_core::analysis::Options;
use hadronbox_core::formats::PendingFile;
use hadronbox_core::library::naming::{is_path, link_in};
use hadronbox_core::live::{
    DEFAULT_SPEED, Lesson, Moment, Opened, Permalink, Plan, Playback, Session, Source, Start,
};
use hadronbox_core::scenario::Scenario;
use hadronbox_engine::error::{Error, Result};
use hadronbox_lab::{Assignment, LABS, report};

use super::analyze::measure_file;
use super::flags::{BoxFlags, TestParticles, number};
use super::printout;

const FRAMES_PER_SECOND: f64 = 20.0;
/// A clip has at most this many frames, unless `--speed` asks for more.
const USUAL_FRAMES: f64 = 200.0;
const MOST_FRAMES: f64 = 1000.0;
/// In fm/c per second.
const LOWEST_SPEED: f64 = 0.01;
/// Of a picture's width and height, in pixels.
const LENGTHS: RangeInclusive<u32> = 200..=4096;

const EXAMPLES: &str = "Examples:
  hadronbox render --until 100 --plots --out gas.png
  hadronbox render --until 10 --out start.gif";

#[derive(Args, Default)]
pub struct ViewArguments {
    #[command(flatten)]
    flags: BoxFlags,
    /// Further files of particles, to lay over the plots of the first
    #[arg(value_name = "FILE")]
    overlays: Vec<PathBuf>,
    #[command(flatten)]
    test_particles: TestParticles,
}

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct RenderArguments {
    #[command(flatten)]
    subject: ViewArguments,
    /// The time of the picture, or the end of the clip, in fm/c
    #[arg(long, value_name = "T", value_parser = number)]
    until: f64,
    /// The start of the clip in fm/c
    #[arg(long, value_name = "T", value_parser = number, default_value = "0")]
    from: f64,
    /// In fm/c per second [default: 3, or as fast as keeps the clip to 10 seconds]
    #[arg(long, value_parser = number)]
    speed: Option<f64>,
    /// In pixels [default: 1280x720 for a picture, 640x480 for a clip]
    #[arg(long, value_name = "WxH", value_parser = size)]
    size: Option<[u32; 2]>,
    /// Draw the densities and inverse slopes beside the box
    #[arg(long)]
    plots: bool,
    /// Use the light theme
    #[arg(long)]
    light: bool,
    /// The picture or the clip
    #[arg(long, value_name = "FILE.png|FILE.gif")]
    out: PathBuf,
}

fn size(text: &str) -> std::result::Result<[u32; 2], &'static str> {
    const ADVICE: &str = "write WIDTHxHEIGHT, each from 200 to 4096, such as 1280x720";

    let length = |text: &str| match text.trim().parse() {
        Ok(pixels) if LENGTHS.contains(&pixels) => Ok(pixels),
        _ => Err(ADVICE),
    };

    let (width, height) = text.split_once(['x', 'X', '×']).ok_or(ADVICE)?;
    Ok([length(width)?, length(height)?])
}

/// What the flags name, ready to be shown.
#[cfg_attr(
    any(not(feature = "viewer"), target_family = "wasm"),
    allow(dead_code, reason = "the window reads it")
)]
struct Subject {
    source: Source,
    start: Start,
}

impl Subject {
    fn open(arguments: &ViewArguments) -> Result<Self> {
        let subject = Self::open_first(arguments)?;

        let has_file_arguments =
            !arguments.overlays.is_empty() || arguments.test_particles.is_given();
        if has_file_arguments && !matches!(subject.source, Source::File(_)) {
            let message = "further files and --test-particles go only with a file of particles. \
                           Name such a file first, or leave them out.";
            return Err(Error::Input(message.into()));
        }

        let snapshot = subject.source.snapshot();
        if let Some(scenario) = &snapshot.scenario {
            printout::warn(&scenario.listed_start_warnings(&snapshot.physics));
        }
        Ok(subject)
    }

    fn open_first(arguments: &ViewArguments) -> Result<Self> {
        let flags = &arguments.flags;
        let Some(name) = &flags.scenario else {
            return Self::running(unnamed_scenario(flags)?);
        };

        if let Some(link) = link_in(name) {
            return match link? {
                Permalink::Moment(moment) => Self::moment(flags, moment),
                Permalink::Scenario(scenario) => Self::running(flags.apply(scenario)?),
                Permalink::Lesson(lesson) => Self::lesson(flags, lesson),
            };
        }

        if !is_path(name) {
            return match Lesson::builtin(&name.to_string_lossy()) {
                Some(lesson) => Self::lesson(flags, lesson?),
                None => Self::running(flags.scenario()?),
            };
        }

        match Opened::from_file(name)? {
            Opened::Scenario(scenario) => Self::running(flags.apply(*scenario)?),
            Opened::Lesson(lesson) => Self::lesson(flags, *lesson),
            Opened::SavedRun(path) => Self::saved_run(flags, &path),
            Opened::ParticleLists(path) => Self::particle_lists(arguments, &path),
        }
    }

    fn running(scenario: Scenario) -> Result<Self> {
        let plan = Plan {
            scenario,
            what_if: None,
        };

        Ok(Self {
            source: Source::Run(Box::new(Session::new(&plan)?)),
            start: Start::Playing,
        })
    }

    fn moment(
        flags: &BoxFlags,
        Moment {
            mut plan,
            time,
            desk,
        }: Moment,
    ) -> Result<Self> {
        plan.scenario = flags.apply(plan.scenario)?;

        Ok(Self {
            source: Source::Run(Box::new(Session::new(&plan)?)),
            start: Start::At(time, desk),
        })
    }

    fn lesson(flags: &BoxFlags, mut lesson: Lesson) -> Result<Self> {
        lesson.scenario = flags.apply(lesson.scenario)?;

        Ok(Self {
            source: Source::Run(Box::new(Session::new(&lesson.plan())?)),
            start: Start::Lesson(Arc::new(lesson)),
        })
    }

    fn saved_run(flags: &BoxFlags, path: &Path) -> Result<Self> {
        if flags.apply(Scenario::default())? != Scenario::default() {
            let message = "box flags cannot change a saved run. Leave them out.";
            return Err(Error::Input(message.into()));
        }

        let (source, desk) = Source::saved_run(path)?;
        Ok(Self {
            start: Start::At(source.time(), desk),
            source,
        })
    }

    fn particle_lists(arguments: &ViewArguments, first: &Path) -> Result<Self> {
        let count = 1 + arguments.overlays.len();
        let common = arguments.flags.for_files()?;

        let read = |index: usize, path: &Path| {
            let options = Options {
                prefers_recorded_volume: count > 1,
                test_particles: arguments.test_particles.of_file(index, count)?,
                wants_pictures: true,
                ..common.clone()
            };
            let measured_file = measure_file(path, &options)?;

            printout::warn(&measured_file.description.warnings);
            Ok::<_, Error>(measured_file)
        };

        let mut playback = Playback::new(read(0, first)?)?;
        for (index, path) in (1..).zip(&arguments.overlays) {
            playback.lay_over(read(index, path)?)?;
        }

        Ok(Self {
            source: Source::File(Box::new(playback)),
            start: Start::Playing,
        })
    }
}

/// The default scenario, which loses its title if a flag changes it.
fn unnamed_scenario(flags: &BoxFlags) -> Result<Scenario> {
    let usual = Scenario::builtin("default")?;
    let mut scenario = flags.apply(usual.clone())?;

    if scenario != usual {
        scenario.title = "Your own box".into();
    }
    Ok(scenario)
}

/// Opens the window, and returns when it is closed.
pub fn view(arguments: &ViewArguments) -> Result<()> {
    let Some(start) = classwork(arguments)? else {
        return show(Subject::open(arguments)?);
    };

    if arguments.flags.apply(Scenario::default())? != Scenario::default() {
        let message = "box flags cannot change an assignment or a report. Leave them out.";
        return Err(Error::Input(message.into()));
    }
    show(Subject {
        start,
        ..Subject::running(Scenario::builtin("default")?)?
    })
}

/// None unless the arguments name an assignment or reports.
fn classwork(arguments: &ViewArguments) -> Result<Option<Start>> {
    let Some(name) = &arguments.flags.scenario else {
        return Ok(None);
    };

    if name.is_file() && report::is_report(name) {
        let files = [name].into_iter().chain(&arguments.overlays).cloned();
        return Ok(Some(Start::Files(files.collect())));
    }

    let word = name.to_string_lossy();
    let assignment = if let Some((lab, _)) = LABS.iter().find(|(lab, _)| word == *lab) {
        Assignment::in_link(&format!("#lab={lab}"))
    } else {
        Assignment::in_link(&word).or_else(|| Assignment::in_file(name))
    };
    assignment
        .map(|it| Ok(Start::Link(it?.fragment()?)))
        .transpose()
}

/// Draws a picture or a clip into a file.
pub fn render(arguments: &RenderArguments) -> Result<()> {
    let is_clip = arguments.is_clip()?;
    let source = Subject::open(&arguments.subject)?.source;

    let frames = arguments.frames(is_clip, source.last_time())?;
    if let Some(first) = frames.times.first() {
        source.check_reachable(*first)?;
    }

    // A folder that cannot be written shows now, and not after the run.
    PendingFile::create(&arguments.out)?;

    let usual_size = if is_clip { [640, 480] } else { [1280, 720] };
    draw(
        arguments,
        source,
        frames,
        arguments.size.unwrap_or(usual_size),
    )
}

/// The moments that a picture or a clip shows.
#[cfg_attr(
    any(not(feature = "viewer"), target_family = "wasm"),
    allow(dead_code, reason = "the renderer reads it")
)]
struct Frames {
    /// In fm/c.
    times: Vec<f64>,
    /// In fm/c per second.
    speed: f64,
}

impl RenderArguments {
    fn is_clip(&self) -> Result<bool> {
        let ending = self.out.extension().unwrap_or_default();

        match ending.to_string_lossy().to_lowercase().as_str() {
            "png" => Ok(false),
            "gif" => Ok(true),
            _ => Err(Error::Input(format!(
                "{} must end in .png or .gif",
                self.out.display()
            ))),
        }
    }

    /// `last` is the last time that the source can show, in fm/c.
    fn frames(&self, is_clip: bool, last: f64) -> Result<Frames> {
        let Self { from, until, .. } = *self;
        if !(0.0 <= from && from <= until && until <= last) {
            return Err(Error::Input(format!(
                "--from is {from} and --until {until} fm/c; allowed are 0 to {last} fm/c, \
                 in that order"
            )));
        }

        // A picture is a clip of no length.
        let span = if is_clip { until - from } else { 0.0 };
        let speed_for = |frames: f64| span * FRAMES_PER_SECOND / frames;

        let speed = self
            .speed
            .unwrap_or(DEFAULT_SPEED.max(speed_for(USUAL_FRAMES)));
        let lowest = LOWEST_SPEED.max(speed_for(MOST_FRAMES));
        if !(speed.is_finite() && speed >= lowest) {
            return Err(Error::Input(format!(
                "the speed is {speed}; this clip needs at least {lowest} fm/c per second"
            )));
        }

        // Counted back from the end, so that the last frame is exactly there.
        let steps = (span / speed * FRAMES_PER_SECOND).round() as u32;
        let time = |steps_left| until - span * f64::from(steps_left) / f64::from(steps.max(1));
        let times = (0..=steps).rev().map(time).collect();

        Ok(Frames { times, speed })
    }
}

#[cfg(all(feature = "viewer", not(target_family = "wasm")))]
fn show(subject: Subject) -> Result<()> {
    hadronbox_window::open_window(subject.source, subject.start)
}

#[cfg(all(feature = "viewer", not(target_family = "wasm")))]
fn draw(arguments: &RenderArguments, source: Source, frames: Frames, size: [u32; 2]) -> Result<()> {
    let bar = super::progress_bar(frames.times.len() as u64);
    let film = hadronbox_window::Film {
        path: arguments.out.clone(),
        times: frames.times,
        speed: frames.speed,
        size,
        plots: arguments.plots,
        light: arguments.light,
    };

    hadronbox_window::render(source, &film, &|| bar.inc(1))
}

#[cfg(any(not(feature = "viewer"), target_family = "wasm"))]
fn show(_: Subject) -> Result<()> {
    Err(without_viewer())
}

#[cfg(any(not(feature = "viewer"), target_family = "wasm"))]
fn draw(_: &RenderArguments, _: Source, _: Frames, _: [u32; 2]) -> Result<()> {
    Err(without_viewer())
}

#[cfg(any(not(feature = "viewer"), target_family = "wasm"))]
fn without_viewer() -> Error {
    let message = "this build cannot draw. Build without `--no-default-features`, or use \
                   `hadronbox run`.";
    Error::Failure(message.into())
}
