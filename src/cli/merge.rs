//! `hadronbox merge`.

use std::path::PathBuf;

use clap::Args;

use super::checkpoints::{Checkpoints, Manifest, Shard};
use super::out_folder::OutFolder;
use crate::error::{Error, Result};
use crate::scenario::Scenario;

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

pub fn execute(arguments: &Arguments) -> Result<String> {
    let mut shards: Vec<(Shard, &PathBuf, Manifest)> = Vec::new();
    for folder in &arguments.shards {
        let refuse = |cause: String| Error::Input(format!("{} {cause}", folder.display()));
        let found = Manifest::read(folder)?.and_then(|manifest| Some((manifest.shard?, manifest)));
        let (shard, manifest) = found.ok_or_else(|| {
            refuse("holds no shard. Make one with `hadronbox run --shard I/N`.".into())
        })?;
        if let Some((first, first_folder, expected)) = shards.first() {
            let differences = [
                (manifest.scenario != expected.scenario, "scenario or seed"),
                (shard.count != first.count, "number of shards"),
                (manifest.write != expected.write, "--write"),
                (manifest.program != expected.program, "version of hadronbox"),
            ];
            if let Some((_, what)) = differences.into_iter().find(|(differs, _)| *differs) {
                return Err(refuse(format!(
                    "does not match {}: it has another {what}. Run all shards with the same flags.",
                    first_folder.display()
                )));
            }
        }
        if let Some((_, twin, _)) = shards.iter().find(|(known, ..)| *known == shard) {
            return Err(refuse(format!(
                "doubles shard {}/{}, which is in {}. Give each once.",
                shard.index,
                shard.count,
                twin.display()
            )));
        }
        shards.push((shard, folder, manifest));
    }
    shards.sort_by_key(|(shard, ..)| shard.index);
    let (Shard { count, .. }, folder, manifest) = shards[0].clone();
    let missing = (0..count).filter(|index| {
        shards
            .binary_search_by_key(index, |(shard, ..)| shard.index)
            .is_err()
    });
    let missing: Vec<String> = missing
        .take(20)
        .map(|index| format!("{index}/{count}"))
        .collect();
    if !missing.is_empty() {
        return Err(Error::Input(format!(
            "these shards are missing: {}. Give the folders of all {count}.",
            missing.join(", ")
        )));
    }
    let scenario = Scenario::parse(
        &format!("the scenario in {}", folder.display()),
        &manifest.scenario,
    )?;
    let shards: Vec<Checkpoints> = shards
        .into_iter()
        .map(|(_, folder, manifest)| Checkpoints::for_reading(folder, manifest))
        .collect();
    let out = OutFolder::claim(&arguments.out, Some(&manifest.scenario), arguments.force)?;
    super::results::write(out, &scenario, &shards.iter().collect::<Vec<_>>())
}
