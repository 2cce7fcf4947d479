//! Joins the finished boxes of a run into its files.

use std::io::Write;

use hadronbox_core::charts::RunFigures;
use hadronbox_core::formats::timeline::TimelineWriter;
use hadronbox_core::formats::{PendingFile, expansion};
use hadronbox_core::observables::Tally;
use hadronbox_core::scenario::{Results, Scenario, Summary, Timetable, add_to_group};
use hadronbox_engine::error::{Error, Result};
use serde::Serialize;

use super::checkpoints::{Checkpoints, StoredBox};
use super::out_folder::{EXPANSION, OutFolder, SCENARIO, SUMMARY, TIMELINE};
use super::part::{Checksum, Part};
use super::recording::Extra;

/// The timeline is summed over the boxes for so many output times at once. With a tally of about
/// 700 bytes for each of 32 groups that is some 25 MB, whatever the numbers of times and boxes.
const ROWS_AT_ONCE: usize = 1024;

/// The contents of a run's `summary.json`.
#[derive(Serialize)]
struct SummaryFile<'a> {
    #[serde(flatten)]
    summary: &'a Summary,
    /// See [`Scenario::physics_identity`]. It keeps results of other physics out of the folder.
    physics_identity: String,
    /// See [`Scenario::parameters_identity`].
    parameters_identity: String,
}

/// Writes all files of the run, and returns its summary.
///
/// The `shards` are in their order, and agree in all else. An unsplit run is one shard.
pub fn write(folder: OutFolder, scenario: &Scenario, shards: &[Checkpoints]) -> Result<Summary> {
    let mut files = Vec::new();
    let extras = &shards[0].manifest.write;
    for extra in extras.iter().filter(|extra| **extra != Extra::Figures) {
        let mut file = folder.create(extra.file_name())?;
        file.write(|out| extra.header(out, scenario))?;
        files.push(file);
    }

    let mut results = Results::default();
    let mut rows = Vec::new();
    for index in 0..scenario.boxes() {
        let shard = shard_of(shards, index);
        let stored = append_box(shard, index, &mut files);
        let stored = stored.map_err(|fault| shard.with_repair(index, fault))?;

        results.absorb(index, stored.state);
        rows.push(stored.parts.rows);
    }

    let summary = Summary::of_run(&scenario.physics()?, scenario, &results);
    let summary_file = SummaryFile {
        summary: &summary,
        physics_identity: scenario.physics_identity()?,
        parameters_identity: scenario.parameters_identity()?,
    };

    // The scenario is first, so that a folder never holds results without it.
    files.insert(0, scenario_file(&folder, scenario)?);
    let physics = scenario.physics()?;
    let mut figures = extras
        .contains(&Extra::Figures)
        .then(|| RunFigures::new(&physics, scenario, &summary));
    files.push(timeline_file(
        &folder,
        scenario,
        shards,
        &rows,
        figures.as_mut(),
    )?);

    let charts = figures.iter().flat_map(RunFigures::charts);
    for (name, chart) in RunFigures::FILE_NAMES.into_iter().zip(charts) {
        if let Some(chart) = chart {
            files.push(text_file(&folder, name, &chart.to_svg()?)?);
        }
    }
    if let Some(freeze_out) = &summary.freeze_out {
        let mut file = folder.create(EXPANSION)?;
        file.write(|out| out.write_all(&expansion::to_csv(&physics, freeze_out)))?;
        files.push(file);
    }

    files.push(json_file(&folder, SUMMARY, &summary_file)?);
    folder.commit(files)?;

    Ok(summary)
}

/// `scenario.toml`, ready to be committed.
pub fn scenario_file(folder: &OutFolder, scenario: &Scenario) -> Result<PendingFile> {
    text_file(folder, SCENARIO, &scenario.to_toml()?)
}

/// A file with this text, ready to be committed.
pub fn text_file(folder: &OutFolder, name: &str, text: &str) -> Result<PendingFile> {
    let mut file = folder.create(name)?;
    file.write(|out| out.write_all(text.as_bytes()))?;
    Ok(file)
}

/// A file of indented JSON, ready to be committed.
pub fn json_file(folder: &OutFolder, name: &str, contents: &impl Serialize) -> Result<PendingFile> {
    let mut file = folder.create(name)?;

    file.write(|out| {
        serde_json::to_writer_pretty(&mut *out, contents)?;
        writeln!(out)
    })?;
    Ok(file)
}

fn shard_of(shards: &[Checkpoints], index: u32) -> &Checkpoints {
    &shards[index as usize % shards.len()]
}

/// Checks every part of box `index`, and appends those of the extra files to `files`.
fn append_box(
    shard: &Checkpoints,
    index: u32,
    files: &mut [PendingFile],
) -> Result<StoredBox<Results>> {
    let stored = shard.finished(index)?;
    let stored = stored.ok_or_else(|| Error::Input("its results are not there".into()))?;

    stored.parts.rows.verify()?;
    let parts = stored
        .parts
        .extras
        .iter()
        .filter(|(extra, _)| *extra != Extra::Figures);
    for ((_, part), file) in parts.zip(files) {
        part.copy(|piece| file.write(|out| out.write_all(piece)))?;
    }
    Ok(stored)
}

/// `rows` holds, for each box, the part with its tally at each output time. The `figures` get each row too.
fn timeline_file(
    folder: &OutFolder,
    scenario: &Scenario,
    shards: &[Checkpoints],
    rows: &[Part],
    mut figures: Option<&mut RunFigures>,
) -> Result<PendingFile> {
    let mut timeline = TimelineWriter::of_run(&scenario.physics()?, scenario.space().is_open());
    let mut file = folder.create(TIMELINE)?;
    let mut places = vec![Checksum::default(); rows.len()];
    let with_repair = |index, fault| shard_of(shards, index).with_repair(index, fault);

    for times in Timetable::new(scenario).outputs.chunks(ROWS_AT_ONCE) {
        // By output time, then by group of boxes.
        let mut sums: Vec<Vec<Tally>> = vec![Vec::new(); times.len()];

        for ((index, part), place) in (0..).zip(rows).zip(&mut places) {
            let tallies = part.records::<Tally>(place, times.len());
            let tallies = tallies.map_err(|fault| with_repair(index, fault))?;

            for (groups, tally) in sums.iter_mut().zip(tallies) {
                add_to_group(groups, index, &[tally]);
            }
        }

        for (time, groups) in times.iter().zip(&sums) {
            file.write(|out| timeline.write_row(out, *time, groups))?;
            if let Some(figures) = &mut figures {
                figures.add(*time, groups);
            }
        }
    }

    // A shard is not ours to lock, and may have been replaced since its parts were checked.
    for ((index, part), place) in (0..).zip(rows).zip(places) {
        part.compare(place)
            .map_err(|fault| with_repair(index, fault))?;
    }
    Ok(file)
}
