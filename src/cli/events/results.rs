//! Joins the journals of a run into its files.

use std::path::Path;

use clap::ValueEnum;
use hadronbox_core::collisions::{CollisionSummary, Figure, Measured, Spectra, files, report};
use hadronbox_core::formats::lists::Marks;
use hadronbox_core::formats::{PendingFile, oscar};
use hadronbox_core::scenario::Scenario;
use hadronbox_engine::error::{Error, Result};
use std::io::Write;
use strum::VariantArray;

use super::journal::{Ending, Entry, Journal};
use super::recording::Extra;
use crate::cli::manifest::Manifest;
use crate::cli::out_folder::{OutFolder, SCENARIO, SUMMARY};
use crate::cli::results::text_file;
use crate::cli::{printout, tell};

const FINAL: &str = "final.oscar";
const EVENTS: &str = "events.csv";
const REPORT: &str = "report.html";

/// Of all results that `run` does not have too.
pub fn file_names() -> impl Iterator<Item = &'static str> {
    let figures = Figure::VARIANTS.iter().map(|figure| figure.file_name());
    [FINAL, EVENTS, REPORT]
        .into_iter()
        .chain(Extra::LastReactions.file_name())
        .chain(figures)
}

/// The text of `scenario.toml`. Its first line keeps the results of one command from passing for another's.
pub fn scenario_text(manifest: &Manifest) -> String {
    let usage = match manifest.command() {
        "collide" => "collide",
        _ => "afterburn FILE --scenario",
    };
    format!(
        "# To repeat these events: hadronbox {usage} {SCENARIO} --out DIR\n{}",
        manifest.scenario
    )
}

/// Whether the folder `out` has every file that these `extras` ask for.
pub fn has_all(out: &Path, extras: &[Extra]) -> bool {
    let is_there = |extra: &Extra| {
        out.join(extra.file_name().unwrap_or(Figure::Yields.file_name()))
            .exists()
    };
    out.join(SUMMARY).exists()
        && Extra::value_variants()
            .iter()
            .filter(|it| extras.contains(it))
            .all(is_there)
}

/// Writes all files from the `shards`, which are in their order, and returns the text to print. An unsplit
/// run is one shard.
pub fn write(
    folder: OutFolder,
    scenario: &Scenario,
    extras: &[Extra],
    shards: &[(&Path, &Manifest)],
) -> Result<String> {
    let mut growing = Growing::new(&folder, scenario, extras)?;
    let ending = growing.add_all(shards)?;

    let summary = CollisionSummary::new(scenario, &growing.spectra, ending.notes)?;
    let page = report(scenario, &summary, &growing.spectra)?;

    // The scenario is first, so that a folder never holds results without it.
    let (_, manifest) = shards[0];
    let mut files = vec![
        text_file(&folder, SCENARIO, &scenario_text(manifest))?,
        growing.last,
        growing.events,
    ];
    files.extend(growing.extras.into_iter().filter_map(|(_, file)| file));

    if extras.contains(&Extra::Figures) {
        for figure in Figure::VARIANTS {
            let chart = figure.chart(&growing.spectra, scenario.nuclei().and_then(Measured::of));
            files.push(text_file(&folder, figure.file_name(), &chart.to_svg()?)?);
        }
    }
    files.push(text_file(&folder, REPORT, &page)?);
    files.push(text_file(&folder, SUMMARY, &summary.to_json())?);
    folder.commit(files)?;

    printout::warn(&summary.warnings);
    for remark in &summary.remarks {
        tell(&format!("note: {remark}"));
    }
    Ok(printed(&summary))
}

/// All that each event adds to.
struct Growing {
    last: PendingFile,
    events: PendingFile,
    extras: Vec<(Extra, Option<PendingFile>)>,
    spectra: Spectra,
}

impl Growing {
    fn new(folder: &OutFolder, scenario: &Scenario, extras: &[Extra]) -> Result<Self> {
        let mut last = folder.create(FINAL)?;
        last.write(|out| {
            oscar::header(out, oscar::PARTICLE_LISTS, &Marks::of_events(scenario, 1))
        })?;

        let begun = |extra: &Extra| {
            let mut file = extra
                .file_name()
                .map(|name| folder.create(name))
                .transpose()?;
            if let Some(file) = &mut file {
                file.write(|out| extra.header(out, scenario))?;
            }
            Ok((*extra, file))
        };

        Ok(Self {
            last,
            events: folder.create(EVENTS)?,
            extras: extras.iter().map(begun).collect::<Result<_>>()?,
            spectra: Spectra::default(),
        })
    }

    /// Takes the events from the shards in turn, up to their endings.
    fn add_all(&mut self, shards: &[(&Path, &Manifest)]) -> Result<Ending> {
        let mut journals: Vec<Journal> = shards
            .iter()
            .map(|(out, manifest)| Journal::of(out, manifest))
            .collect();
        let mut read = |place: usize| {
            let (out, manifest) = shards[place % shards.len()];

            journals[place % shards.len()].read().ok_or_else(|| {
                Error::Input(format!(
                    "{0} is unfinished or damaged. Mend it with `hadronbox {1} --resume --out {0}`.",
                    out.display(),
                    manifest.command()
                ))
            })
        };

        let mut count = 0;
        let ending = loop {
            match read(count)? {
                Entry::End(ending) => break ending,
                Entry::Event {
                    index,
                    event,
                    shares,
                    ..
                } => {
                    self.spectra.add(&event);
                    self.last
                        .write(|out| files::final_block(out, index, &event))?;
                    self.events
                        .write(|out| files::events_row(out, index, &event))?;

                    for ((extra, file), share) in self.extras.iter_mut().zip(shares) {
                        match (extra, file) {
                            (Extra::LastReactions, Some(file)) => {
                                file.write(|out| files::last_reactions(out, index, &event))?
                            }
                            (_, Some(file)) => file.write(|out| out.write_all(share.as_bytes()))?,
                            (_, None) => {}
                        }
                    }
                }
            }
            count += 1;
        };

        for place in count + 1..count + shards.len() {
            if !matches!(read(place)?, Entry::End(other) if other == ending) {
                let [first, second] =
                    [count, place].map(|it| shards[it % shards.len()].0.display());
                return Err(Error::Input(format!(
                    "{first} and {second} have read different particles. Give all shards the same file."
                )));
            }
        }
        Ok(ending)
    }
}

fn printed(summary: &CollisionSummary) -> String {
    let mut text = format!("{}\n{}\n", summary.title, summary.description());

    for table in [
        summary.yields_table(),
        summary.flow_table(),
        summary.comparison_table(),
    ] {
        if table.len() > 1 {
            text += &format!("\n{}", aligned(&table));
        }
    }
    text
}

/// The `rows` as columns of text.
fn aligned(rows: &[Vec<String>]) -> String {
    let width = |column: usize| {
        rows.iter()
            .map(|row| row[column].chars().count())
            .max()
            .unwrap_or(0)
    };

    let line = |row: &Vec<String>| {
        let cells = row
            .iter()
            .enumerate()
            .map(|(column, cell)| format!("{cell:0$}   ", width(column)));
        format!("{}\n", cells.collect::<String>().trim_end())
    };
    rows.iter().map(line).collect()
}
