//! `hadronbox view` and `hadronbox render`.

use std::path::PathBuf;

use clap::Args;

use super::analyze::with_progress;
use super::flags::{BoxFlags, is_path, number};
use crate::error::{Error, Result};
use crate::live::{DEFAULT_SPEED, Lesson, Opened, Plan, Session, Source};

const FRAMES_PER_SECOND: f64 = 20.0;
const MOST_FRAMES: f64 = 200.0;

#[derive(Args)]
#[command(
    after_help = "Examples:\n  hadronbox render --until 100 --plots --out gas.png\n  hadronbox render --until 10 --out start.gif"
)]
pub struct RenderArguments {
    #[command(flatten)]
    flags: BoxFlags,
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
    let length = |text: &str| {
        text.trim()
            .parse()
            .ok()
            .filter(|pixels| (200..=4096).contains(pixels))
    };
    let lengths = text
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some([length(width)?, length(height)?]));
    lengths.ok_or("write WIDTHxHEIGHT, each from 200 to 4096, such as 1280x720")
}

/// What the flags name, with its lesson if it is one, and whether it starts by itself.
fn source(flags: &BoxFlags) -> Result<(Source, Option<Lesson>, bool)> {
    let opened = match flags.scenario.as_deref() {
        Some(name) if is_path(name) => Some(Opened::from_file(name)?),
        name => name
            .and_then(|name| Lesson::builtin(&name.to_string_lossy()))
            .transpose()?
            .map(Opened::Lesson),
    };
    let run = |plan: Plan| Ok::<_, Error>(Source::Run(Box::new(Session::new(&plan)?)));
    let usual = crate::Scenario::builtin("default")?;
    let only = |volume: bool| match flags.apply(usual.clone())? {
        changed
            if crate::Scenario {
                volume: if volume { usual.volume } else { changed.volume },
                ..changed.clone()
            } == usual =>
        {
            Ok(())
        }
        _ => Err(Error::Input(
            "box flags cannot change a saved run or a file of particles. Leave them out.".into(),
        )),
    };
    Ok(match opened {
        None if flags.scenario.is_none() => {
            let scenario = flags.apply(usual.clone())?;
            let title = if scenario == usual {
                usual.title.clone()
            } else {
                "Your own box".into()
            };
            (
                run(Plan {
                    scenario: crate::Scenario { title, ..scenario },
                    what_if: None,
                })?,
                None,
                true,
            )
        }
        None => (
            run(Plan {
                scenario: flags.scenario()?,
                what_if: None,
            })?,
            None,
            true,
        ),
        Some(Opened::Scenario(scenario)) => (
            run(Plan {
                scenario: flags.apply(scenario)?,
                what_if: None,
            })?,
            None,
            true,
        ),
        Some(Opened::Lesson(mut lesson)) => {
            lesson.scenario = flags.apply(lesson.scenario)?;
            (run(lesson.plan())?, Some(lesson), false)
        }
        Some(Opened::SavedRun(path)) => (
            Source::Run(Box::new(only(false).and_then(|()| Session::open(&path))?)),
            None,
            false,
        ),
        Some(Opened::Oscar(path, _)) => {
            flags
                .volume()
                .filter(|volume| *volume > 0.0)
                .map_or(Ok(()), |_| only(true))?;
            (
                with_progress(flags.volume(), |progress| {
                    Source::oscar(usual.model.physics(), &path, flags.volume(), progress)
                })?,
                None,
                true,
            )
        }
    })
}

#[cfg(not(feature = "viewer"))]
fn without_viewer() -> Error {
    Error::Failure(
        "this build cannot draw. Build without `--no-default-features`, or use `hadronbox run`."
            .into(),
    )
}

pub fn view(flags: &BoxFlags) -> Result<()> {
    let _opened = source(flags)?;
    #[cfg(feature = "viewer")]
    return crate::viewer::open_window(_opened.0, _opened.1, _opened.2);
    #[cfg(not(feature = "viewer"))]
    Err(without_viewer())
}

pub fn render(arguments: &RenderArguments) -> Result<()> {
    let RenderArguments {
        until,
        from,
        ref out,
        ..
    } = *arguments;
    let clip = match out
        .extension()
        .map(|ending| ending.to_string_lossy().to_lowercase())
        .as_deref()
    {
        Some("png") => false,
        Some("gif") => true,
        _ => {
            return Err(Error::Input(format!(
                "{} must end in .png or .gif",
                out.display()
            )));
        }
    };
    let (source, ..) = source(&arguments.flags)?;
    let last = source.times().1;
    if !(0.0 <= from && from <= until && until <= last) {
        return Err(Error::Input(format!(
            "--from is {from} and --until {until} fm/c; allowed are 0 to {last} fm/c, in that order"
        )));
    }
    let slowest = if clip {
        (until - from) * FRAMES_PER_SECOND / MOST_FRAMES
    } else {
        0.0
    };
    let speed = arguments.speed.unwrap_or(DEFAULT_SPEED.max(slowest));
    if !(speed.is_finite() && speed >= (slowest / 5.0).max(0.01)) {
        return Err(Error::Input(format!(
            "the speed is {speed}; this clip needs at least {} fm/c per second",
            (slowest / 5.0).max(0.01)
        )));
    }
    let steps = if clip {
        ((until - from) / speed * FRAMES_PER_SECOND).round() as u32
    } else {
        0
    };
    let _times: Vec<f64> = (0..=steps)
        .rev()
        .map(|left| until - (until - from) * f64::from(left) / f64::from(steps.max(1)))
        .collect();
    // A folder that cannot be written shows now, and not after the run.
    crate::formats::PendingFile::create(out)?;
    #[cfg(feature = "viewer")]
    {
        let (bar, size) = (
            super::progress_bar(_times.len() as u64),
            arguments
                .size
                .unwrap_or(if clip { [640, 480] } else { [1280, 720] }),
        );
        let film = crate::viewer::Film {
            path: out.clone(),
            times: _times,
            speed,
            size,
            plots: arguments.plots,
            light: arguments.light,
        };
        crate::viewer::render(source, &film, &|| bar.inc(1))
    }
    #[cfg(not(feature = "viewer"))]
    Err(without_viewer())
}
