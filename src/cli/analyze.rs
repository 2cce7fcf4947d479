//! `hadronbox analyze`.

use std::path::PathBuf;

use clap::Args;

use super::flags::number;
use super::out_folder::{OutFolder, SUMMARY, TIMELINE};
use super::results::{describe, write_json};
use crate::error::{Error, Result};
use crate::formats::{Frame, Movie, timeline};
use crate::observables::{Evidence, Measurement, Sample, Tally, Verdict};
use crate::reactions::Model;
use crate::scenario::{Results, Summary};

/// With fewer boxes than this, the window is cut into as many stretches of time.
const WANTED_BLOCKS: usize = 4;

#[derive(Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "Example:\n  hadronbox analyze particle_lists.oscar --volume 1000 --out results"
)]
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
    /// The folder for the results
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Replace other results in that folder
    #[arg(long)]
    force: bool,
}

/// Reads a file with a progress bar.
pub fn with_progress<T>(
    volume: Option<f64>,
    read: impl FnOnce(&mut dyn FnMut(f64)) -> Result<T>,
) -> Result<T> {
    if let Some(volume) = volume.filter(|volume| !(1e-3..=1e15).contains(volume)) {
        return Err(Error::Input(format!(
            "the volume is {volume} fm³; allowed are 0.001 to 1e15 fm³"
        )));
    }
    let bar = super::progress_bar(1000);
    read(&mut |part| bar.set_position((1000.0 * part) as u64))
}

pub fn execute(arguments: &Arguments) -> Result<String> {
    let Arguments {
        file,
        volume,
        out,
        force,
        ..
    } = arguments;
    let physics = Model::default().physics();
    let folder = OutFolder::claim(out, None, *force)?;
    let movie = with_progress(Some(*volume), |progress| {
        Movie::read(physics, file, Some(*volume), false, progress)
    })?;
    let times: Vec<f64> = movie.frames.iter().map(|frame| frame.time).collect();
    let (first, last) = (times[0], times[times.len() - 1]);
    let from = arguments.average_from.unwrap_or(0.5 * (first + last));
    let window: Vec<&Frame> = movie
        .frames
        .iter()
        .filter(|frame| frame.time >= from)
        .collect();
    if window.is_empty() {
        return Err(Error::Input(format!(
            "the average starts at {from} fm/c, but the file runs from {first} to {last} fm/c"
        )));
    }
    let sum = |frames: &[&Frame]| {
        frames
            .iter()
            .map(|frame| &frame.measurement)
            .sum::<Measurement>()
    };
    let whole = sum(&window);
    let stretches = if whole.groups.len() < WANTED_BLOCKS {
        WANTED_BLOCKS.min(window.len())
    } else {
        1
    };
    let stretch = |index: usize| {
        sum(&window[index * window.len() / stretches..(index + 1) * window.len() / stretches])
            .groups
    };
    let results = Results {
        blocks: (0..stretches).flat_map(stretch).collect(),
        drift: movie.drift,
        ..Results::default()
    };
    let title = file.file_name().unwrap_or_default().to_string_lossy();
    let summary = Summary::new(
        physics,
        &title,
        movie.boxes,
        [from, last],
        !movie.has_foreign,
        &results,
    );
    let evidence = Evidence {
        sample: &Sample::new(physics, &results.blocks),
        histograms: &whole.histograms,
        halves: None,
        length: last - from,
    };
    let thermal = Verdict::new(&evidence, &Verdict::default()).thermal;

    let mut json = serde_json::json!(summary);
    (
        json["reactions"],
        json["channels"],
        json["thermal_equilibrium"],
    ) = (().into(), ().into(), serde_json::json!(thermal));
    let rows: Vec<Vec<Tally>> = movie
        .frames
        .into_iter()
        .map(|frame| frame.measurement.groups)
        .collect();
    let mut files = vec![folder.create(TIMELINE)?, folder.create(SUMMARY)?];
    files[0].write(|out| timeline::write(out, physics, &times, &rows))?;
    write_json(&mut files[1], &json)?;
    folder.commit(files)?;
    Ok(format!(
        "{}thermal equilibrium: {} ({})\n",
        describe(physics, &summary, *volume, ""),
        thermal.status.word(),
        thermal.reason
    ))
}
