//! `hadronbox merge`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clap::Args;
use hadronbox_engine::error::{Error, Result};

use super::checkpoints::Checkpoints;
use super::lock::FolderLock;
use super::manifest::{Manifest, Shard};
use super::out_folder::OutFolder;
use super::{events, printout, results};

/// A message lists at most this many missing shards.
const MOST_LISTED: usize = 20;

#[derive(Args)]
#[command(after_help = "Example:\n  hadronbox merge part-* --out results")]
pub struct Arguments {
    /// The folders of all shards, in any order
    #[arg(required = true, value_name = "DIR")]
    shards: Vec<PathBuf>,
    /// The folder for the results
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Replace the results of another run in that folder
    #[arg(long)]
    force: bool,
}

/// A shard that this very program could have written.
#[derive(Clone)]
struct ShardFolder<'a> {
    path: &'a Path,
    shard: Shard,
    manifest: Manifest,
}

/// Joins the shards, writes the folder, and returns the text to print.
pub fn execute(arguments: &Arguments) -> Result<String> {
    let mut paths = Vec::new();
    for path in &arguments.shards {
        paths.extend(expanded(path)?);
    }

    let folders = complete_set(&paths)?;
    let scenario = folders[0].manifest.parsed_scenario(folders[0].path)?;

    let lock = FolderLock::take(&arguments.out)?;
    if folders[0].manifest.events.is_some() {
        let shards: Vec<_> = folders.iter().map(|it| (it.path, &it.manifest)).collect();
        return events::merge(&lock, &shards, arguments.force);
    }

    let out = OutFolder::claim(&lock, Some(&scenario), arguments.force)?;

    let shards: Vec<Checkpoints> = folders
        .into_iter()
        .map(|folder| Checkpoints::existing(folder.path, folder.manifest))
        .collect();
    let summary = results::write(out, &scenario, &shards)?;

    printout::warn(&summary.warnings);
    printout::of_run(&scenario, &summary)
}

/// The folders that match a pattern such as `shards/*`, which the shells of Windows leave as it is.
/// Anything else stands for itself.
fn expanded(path: &Path) -> Result<Vec<PathBuf>> {
    let pattern = path
        .to_str()
        .filter(|text| text.contains(['*', '?']) && !path.exists());
    let Some(pattern) = pattern else {
        return Ok(vec![path.into()]);
    };

    let found = glob::glob(pattern).into_iter().flatten().flatten();
    let folders: Vec<PathBuf> = found.filter(|each| each.is_dir()).collect();
    if folders.is_empty() {
        return Err(Error::Input(format!(
            "{pattern} matches no shard. Give the folders that `run --shard` has written."
        )));
    }
    Ok(folders)
}

/// All shards of one run, each once and in their order. There is at least one path.
fn complete_set(paths: &[PathBuf]) -> Result<Vec<ShardFolder<'_>>> {
    let first = ShardFolder::read(&paths[0])?;
    let count = first.shard.count;
    let mut by_index = BTreeMap::from([(first.shard.index, first.clone())]);

    for path in &paths[1..] {
        let folder = ShardFolder::read(path)?;
        folder.check_against(&first)?;

        if let Some(double) = by_index.insert(folder.shard.index, folder) {
            return Err(Error::Input(format!(
                "{} doubles shard {}, which is in {}. Give each once.",
                path.display(),
                double.shard,
                double.path.display()
            )));
        }
    }

    let missing: Vec<String> = (0..count)
        .filter(|index| !by_index.contains_key(index))
        .take(MOST_LISTED)
        .map(|index| Shard { index, count }.to_string())
        .collect();
    if !missing.is_empty() {
        return Err(Error::Input(format!(
            "these shards are missing: {}. Give the folders of all {count}.",
            missing.join(", ")
        )));
    }

    Ok(by_index.into_values().collect())
}

impl<'a> ShardFolder<'a> {
    fn read(path: &'a Path) -> Result<Self> {
        let refuse = |cause: &str| Error::Input(format!("{} {cause}", path.display()));
        let no_shard = || refuse("holds no shard. Make one with `hadronbox run --shard I/N`.");

        if FolderLock::is_taken(path) {
            return Err(refuse("is still being written. Wait for its run to end."));
        }

        let manifest = Manifest::read(path)?.ok_or_else(no_shard)?;
        let shard = manifest.shard.ok_or_else(no_shard)?;
        Ok(Self {
            path,
            shard,
            manifest,
        })
    }

    fn check_against(&self, first: &Self) -> Result<()> {
        let difference = if self.manifest.command() != first.manifest.command() {
            "command"
        } else if self.manifest.scenario != first.manifest.scenario {
            "scenario, seed or hadron table"
        } else if self.shard.count != first.shard.count {
            "number of shards"
        } else if (&self.manifest.write, &self.manifest.events)
            != (&first.manifest.write, &first.manifest.events)
        {
            "--write"
        } else {
            return Ok(());
        };

        Err(Error::Input(format!(
            "{} does not match {}: it has another {difference}. Run all shards with the same flags.",
            self.path.display(),
            first.path.display()
        )))
    }
}
