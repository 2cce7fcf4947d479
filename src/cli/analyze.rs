//! `hadronbox analyze`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::Args;
use serde_json::{Value, json};

use super::flags::{ModelFlags, number};
use super::lock::FolderLock;
use super::out_folder::{OutFolder, SUMMARY, TIMELINE};
use super::results::json_file;
use super::{printout, progress_bar};
use crate::error::{Error, Result};
use crate::formats::timeline::{Space, TimelineWriter};
use crate::formats::{Frame, Movie, PendingFile};
use crate::observables::{Evidence, Measurement, Sample, Tally, Verdict};
use crate::scenario::{Results, Summary};

/// With fewer boxes than this, the window is cut into as many stretches of time.
const WANTED_BLOCKS: usize = 4;
/// In fm³. It is wider than the range of our own boxes, since the file may be another program's.
const VOLUMES: RangeInclusive<f64> = 1e-3..=1e15;
/// The length of the progress bar.
const PROGRESS_STEPS: u64 = 1000;

const EXAMPLE: &str = "Example:
  hadronbox analyze particle_lists.oscar --volume 1000 --out results";

#[derive(Args)]
#[command(allow_negative_numbers = true, after_help = EXAMPLE)]
pub struct Arguments {
    /// OSCAR2013 particle lists, from SMASH or from hadronbox
    #[arg(value_name = "FILE.oscar")]
    file: PathBuf,
    /// The volume of the box in fm³
    #[arg(long, value_name = "V", value_parser = number)]
    volume: f64,
    /// When the summary's average begins, in fm/c [default: halfway through the file's times]
    #[arg(long, value_name = "T", value_parser = number)]
    average_from: Option<f64>,
    #[command(flatten)]
    model: ModelFlags,
    /// The folder for the results
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Replace other results in that folder
    #[arg(long)]
    force: bool,
}

/// Reads a file with a progress bar. `read` is given a function to tell how far it is, from 0 to 1.
pub fn with_progress<T>(
    volume: Option<f64>,
    read: impl FnOnce(&mut dyn FnMut(f64)) -> Result<T>,
) -> Result<T> {
    if let Some(volume) = volume.filter(|volume| !VOLUMES.contains(volume)) {
        return Err(Error::Input(format!(
            "the volume is {volume} fm³; allowed are {} to {:e} fm³",
            VOLUMES.start(),
            VOLUMES.end()
        )));
    }

    let bar = progress_bar(PROGRESS_STEPS);
    read(&mut |share| bar.set_position((share * PROGRESS_STEPS as f64) as u64))
}

/// Measures the file, writes the folder, and returns the text to print.
pub fn execute(arguments: &Arguments) -> Result<String> {
    let physics = &arguments.model.physics()?;
    let file = &arguments.file;

    let lock = FolderLock::take(&arguments.out)?;
    let folder = OutFolder::claim(&lock, None, arguments.force)?;
    if folder.would_delete(file) {
        return Err(Error::Input(format!(
            "--force would replace the run that {} belongs to, and so delete that file. \
             Choose another folder for --out.",
            file.display()
        )));
    }

    let volume = Some(arguments.volume);
    let movie = with_progress(volume, |progress| {
        Movie::read(physics, file, volume, false, progress)
    })?;

    let window = Window::new(&movie.frames, arguments.average_from)?;
    let whole = sum(window.frames);
    let results = Results {
        blocks: window.blocks(whole.groups.len()),
        drift: movie.drift,
        ..Results::default()
    };

    let title = file.file_name().unwrap_or_default().to_string_lossy();
    let times = [window.from, window.to];
    let summary = Summary::new(
        physics,
        &title,
        movie.boxes,
        times,
        !movie.has_foreign,
        &results,
    );

    let evidence = Evidence {
        sample: &Sample::new(physics, &results.blocks),
        histograms: &whole.histograms,
        halves: None,
        length: window.to - window.from,
    };
    let thermal = Verdict::new(&evidence, &Verdict::default()).thermal;

    // A particle list has no reactions, which is not to say that there were none.
    let mut json = json!(summary);
    json["reactions"] = Value::Null;
    json["channels"] = Value::Null;
    json["thermal_equilibrium"] = json!(thermal);

    let files = vec![
        timeline_file(&folder, &movie)?,
        json_file(&folder, SUMMARY, &json)?,
    ];
    folder.commit(files)?;

    Ok(format!(
        "{}\n{}thermal equilibrium: {} ({})\n",
        printout::heading(&summary, arguments.volume),
        printout::table(physics, &summary),
        thermal.status.word(),
        thermal.reason
    ))
}

/// The times that the summary averages over, in fm/c.
struct Window<'a> {
    from: f64,
    to: f64,
    /// There is at least one.
    frames: &'a [Frame],
}

impl<'a> Window<'a> {
    fn new(frames: &'a [Frame], from: Option<f64>) -> Result<Self> {
        let first = frames[0].time;
        let last = frames[frames.len() - 1].time;
        let from = from.unwrap_or(0.5 * (first + last));

        let Some(start) = frames.iter().position(|frame| frame.time >= from) else {
            return Err(Error::Input(format!(
                "the average starts at {from} fm/c, but the file runs from {first} to {last} fm/c"
            )));
        };
        Ok(Self {
            from,
            to: last,
            frames: &frames[start..],
        })
    }

    /// The tallies whose scatter gives the errors, by stretch of time and then by group of boxes.
    fn blocks(&self, groups: usize) -> Vec<Tally> {
        let count = self.frames.len();
        let stretches = if groups < WANTED_BLOCKS {
            WANTED_BLOCKS.min(count)
        } else {
            1
        };

        let mut blocks = Vec::new();
        for stretch in 0..stretches {
            let start = stretch * count / stretches;
            let end = (stretch + 1) * count / stretches;
            blocks.extend(sum(&self.frames[start..end]).groups);
        }
        blocks
    }
}

fn sum(frames: &[Frame]) -> Measurement {
    frames.iter().map(|frame| &frame.measurement).sum()
}

fn timeline_file(folder: &OutFolder, movie: &Movie) -> Result<PendingFile> {
    // A family gets its column if it occurs at any time.
    let everything: Tally = movie
        .frames
        .iter()
        .flat_map(|frame| &frame.measurement.groups)
        .sum();
    let families = everything.listed_families(&movie.physics);

    let mut timeline = TimelineWriter::new(&movie.physics, families, Space::Box);
    let mut file = folder.create(TIMELINE)?;
    for frame in &movie.frames {
        file.write(|out| timeline.write_row(out, frame.time, &frame.measurement.groups))?;
    }
    Ok(file)
}
