//! The folder of results: what in it may be replaced, and how that is done without loss.

use std::fs;
use std::path::{Path, PathBuf};

use hadronbox_core::charts::RunFigures;
use hadronbox_core::formats::{PendingFile, rename};
use hadronbox_core::scenario::Scenario;
use hadronbox_engine::error::{Error, Result};
use strum::VariantArray;

use super::events;
use super::lock::FolderLock;
use super::recording::Extra;

/// All that is needed to repeat the run.
pub const SCENARIO: &str = "scenario.toml";
/// A row for each output time.
pub const TIMELINE: &str = "timeline.csv";
/// A row for each time at which an expansion was measured.
pub const EXPANSION: &str = "expansion.csv";
/// The averages. A folder that has this file is complete.
pub const SUMMARY: &str = "summary.json";
/// The verdicts and plots of an analysis, and the rates of a collision history.
pub const ANALYSIS: &str = "analysis.html";
pub const RATES: &str = "reaction-rates.csv";
/// One analysis compares at most this many files.
pub const MOST_ANALYSED: usize = 8;

/// A locked folder that a command may put its results into.
pub struct OutFolder<'lock> {
    lock: &'lock FolderLock,
    /// Whether all older results go, and not only those that get a successor.
    replaces_all: bool,
}

impl<'lock> OutFolder<'lock> {
    /// Without `force`, the folder may hold results of the same `scenario` under the same physics,
    /// but no others. An analysis has no scenario.
    pub fn claim(
        lock: &'lock FolderLock,
        scenario: Option<&Scenario>,
        force: bool,
    ) -> Result<Self> {
        let folder = lock.folder();
        let held = result_names().find(|name| folder.join(name).exists());

        if let Some(name) = held.filter(|_| !force) {
            let other_run = match scenario {
                Some(scenario) => difference(folder, scenario)?,
                None => Some("another run"),
            };

            if let Some(other_run) = other_run {
                return Err(Error::Input(format!(
                    "{} already holds {name} from {other_run}. Choose another folder, or add \
                     --force to replace the results.",
                    folder.display()
                )));
            }
        }

        Ok(Self {
            lock,
            replaces_all: force,
        })
    }

    /// Of a folder whose results the caller has found to be from its own run.
    pub fn of_same_run(lock: &'lock FolderLock) -> Self {
        Self {
            lock,
            replaces_all: false,
        }
    }

    /// Whether [`Self::commit`] would delete the file at `path`.
    pub fn would_delete(&self, path: &Path) -> bool {
        let Ok(path) = path.canonicalize() else {
            return false;
        };
        let is_it = |name: String| {
            self.path(&name)
                .canonicalize()
                .is_ok_and(|ours| ours == path)
        };

        self.replaces_all && result_names().any(is_it)
    }

    /// Starts a file, which takes this name only in [`Self::commit`].
    pub fn create(&self, name: &str) -> Result<PendingFile> {
        PendingFile::create(&self.path(name))
    }

    /// Gives the files their names in their order, in which the summary must come last.
    ///
    /// The older results are deleted only when all the new ones are on the disk under their
    /// names. If any step before that fails, the folder is put back as it was.
    pub fn commit(self, mut files: Vec<PendingFile>) -> Result<()> {
        for file in &mut files {
            file.flush()?;
        }

        let mut exchange = Exchange::default();
        let outcome = self.exchange(files, &mut exchange);
        if outcome.is_err() {
            exchange.undo();
            return outcome;
        }

        // By name, so that those of a command that was killed just here go too.
        for name in result_names() {
            let _ = fs::remove_file(aside(&self.path(&name)));
        }
        Ok(())
    }

    fn exchange(&self, files: Vec<PendingFile>, done: &mut Exchange) -> Result<()> {
        for name in result_names() {
            let path = self.path(&name);
            let has_successor = files.iter().any(|file| file.path() == path);

            if path.is_file() && (has_successor || self.replaces_all) {
                rename(&path, &aside(&path)).map_err(Error::writing(&path))?;
                done.set_aside.push(path);
            }
        }

        for file in files {
            let path = file.path().to_owned();
            file.finish()?;
            done.placed.push(path);
        }
        Ok(())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.lock.folder().join(name)
    }
}

/// How far the exchange of old files for new ones has come.
#[derive(Default)]
struct Exchange {
    set_aside: Vec<PathBuf>,
    placed: Vec<PathBuf>,
}

impl Exchange {
    /// An old file that cannot be moved back is still there under its other name.
    fn undo(self) {
        for path in self.placed.iter().rev() {
            let _ = fs::remove_file(path);
        }
        for path in self.set_aside.iter().rev() {
            let _ = rename(&aside(path), path);
        }
    }
}

/// Where an old result waits until its successor is safe.
fn aside(path: &Path) -> PathBuf {
    path.with_added_extension("replaced")
}

/// The summary is first, so that a folder does not look complete while its files are exchanged.
fn result_names() -> impl Iterator<Item = String> {
    let of_file = |index| [SUMMARY, TIMELINE, RATES].map(|name| numbered(name, index));
    let extras = Extra::VARIANTS.iter().map(|extra| extra.file_name());
    let further_figures = RunFigures::FILE_NAMES.into_iter().skip(1);
    let others = extras
        .chain(further_figures)
        .chain(events::file_names())
        .chain([ANALYSIS, EXPANSION, SCENARIO])
        .map(String::from);

    (0..MOST_ANALYSED).flat_map(of_file).chain(others)
}

/// The name of a result for the analysed file with this `index`, from 0. The first has the plain
/// name, and the second such a one as `file-2-summary.json`.
pub fn numbered(name: &str, index: usize) -> String {
    match index {
        0 => name.into(),
        _ => format!("file-{}-{name}", index + 1),
    }
}

/// What the results in `folder` come from, in words, if that is not `scenario` as we compute it.
pub fn difference(folder: &Path, scenario: &Scenario) -> Result<Option<&'static str>> {
    // Version control or a transfer may have changed the line endings.
    let held = fs::read_to_string(folder.join(SCENARIO)).unwrap_or_default();
    // Earlier releases did not record what has set the densities, which changes no particle.
    let counts = |line: &&str| !line.starts_with("set_by = ");
    if !held
        .lines()
        .filter(counts)
        .eq(scenario.to_toml()?.lines().filter(counts))
    {
        return Ok(Some("another run"));
    }

    Ok(has_other_physics(folder, scenario)?.then_some("a run of this scenario with other physics"))
}

/// Whether the summary in `folder` names other physics than that of `scenario`.
pub fn has_other_physics(folder: &Path, scenario: &Scenario) -> Result<bool> {
    // A shard has no summary, and that of the first release does not name its physics.
    let summary = fs::read(folder.join(SUMMARY)).unwrap_or_default();
    let summary: serde_json::Value = serde_json::from_slice(&summary).unwrap_or_default();

    let identities = [
        ("physics_identity", scenario.physics_identity()?),
        ("parameters_identity", scenario.parameters_identity()?),
    ];
    let differs =
        |(key, ours): &(&str, String)| summary[key].as_str().is_some_and(|held| held != ours);

    Ok(identities.iter().any(differs))
}
