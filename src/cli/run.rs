//! `hadronbox run`.

use std::path::{Path, PathBuf};

use clap::Args;
use hadronbox_core::scenario::Scenario;
use hadronbox_engine::error::{Error, Result};

use super::checkpoints::Checkpoints;
use super::flags::{BoxFlags, Threads, number};
use super::lock::FolderLock;
use super::manifest::{Manifest, Shard};
use super::out_folder::{self, OutFolder, SUMMARY};
use super::recording::Extra;
use super::{computing, printout, results, tell};

const EXAMPLE: &str = "Example:
  hadronbox run --energy-density 0.463 --events 8 --off multi-particle@150 --out results";

#[derive(Args)]
#[command(after_help = EXAMPLE)]
pub struct Arguments {
    #[command(flatten)]
    flags: BoxFlags,
    /// The end time in fm/c [default: 300]
    #[arg(long, value_name = "T", value_parser = number)]
    until: Option<f64>,
    /// The time between outputs in fm/c [default: 5]
    #[arg(long, value_name = "DT", value_parser = number)]
    every: Option<f64>,
    /// When the summary's average begins, in fm/c [default: half of the end time]
    #[arg(long, value_name = "T", value_parser = number)]
    average_from: Option<f64>,
    #[command(flatten)]
    threads: Threads,
    /// Extra files, separated by commas
    #[arg(long, value_name = "FILES", value_delimiter = ',', ignore_case = true)]
    write: Vec<Extra>,
    /// The folder for the results
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Replace the results in that folder, and compute every box anew unless --resume is given
    #[arg(long)]
    force: bool,
    /// Run only part I, from 0, of N parts of the boxes, for `hadronbox merge` to join
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Go on with the interrupted run in the folder. It needs no other flags
    #[arg(long)]
    resume: bool,
}

/// What the flags and the contents of the folder leave to be done.
enum Task {
    /// Compute every box of this run.
    Start(Manifest),
    /// Go on from the checkpoints of this run.
    GoOn(Manifest),
    /// The results are there.
    Nothing,
}

/// Runs the boxes, writes the folder, and returns the text to print.
pub fn execute(arguments: &Arguments) -> Result<String> {
    let out = &arguments.out;
    let wanted = arguments.manifest()?;

    // The folder is looked at only under the lock, so that what is found stays true.
    let lock = FolderLock::take(out)?;
    let task = arguments.task(wanted)?;
    let (Task::Start(manifest) | Task::GoOn(manifest)) = &task else {
        // A kill may have come between the results and the removal of the checkpoints.
        Checkpoints::remove_all(&lock)?;
        tell(&format!("The run in {} is complete.", out.display()));
        return Ok(String::new());
    };

    let scenario = manifest.parsed_scenario(out)?;
    let folder = OutFolder::claim(&lock, Some(&scenario), arguments.force)?;
    let threads = arguments.threads.pool()?;
    let checkpoints = if matches!(task, Task::GoOn(_)) {
        Checkpoints::existing(out, manifest.clone())
    } else {
        Checkpoints::create(&lock, manifest.clone())?
    };

    // Told first, so that nobody waits hours for a run that they did not mean.
    let warnings = scenario.warnings(&*scenario.physics()?);
    printout::warn(&warnings);
    threads.install(|| computing::finish_boxes(&checkpoints, &scenario))?;

    if let Some(shard) = manifest.shard {
        let file = results::scenario_file(&folder, &scenario)?;
        folder.commit(vec![file])?;

        return Ok(format!(
            "shard {shard} is finished: {} of {} boxes. Join all with `hadronbox merge`.\n",
            manifest.boxes(&scenario).count(),
            scenario.boxes()
        ));
    }

    let summary = results::write(folder, &scenario, &[checkpoints])?;
    Checkpoints::remove_all(&lock)?;

    printout::warn(
        summary
            .warnings
            .iter()
            .filter(|each| !warnings.contains(each)),
    );
    printout::of_run(&scenario, &summary)
}

impl Arguments {
    /// The run that the flags describe.
    fn manifest(&self) -> Result<Manifest> {
        let mut scenario = self.flags.scenario()?;
        scenario.until = self.until.unwrap_or(scenario.until);
        scenario.every = self.every.unwrap_or(scenario.every);
        scenario.average_from = self.average_from.or(scenario.average_from);

        Manifest::new(&completed(scenario)?, &self.write, self.shard)
    }

    fn task(&self, wanted: Manifest) -> Result<Task> {
        let out = &self.out;
        if self.force && !self.resume {
            return Ok(Task::Start(wanted));
        }

        // With no flag that describes a run, --resume means whichever run the folder holds.
        let takes_any = self.resume && wanted == manifest_without_flags()?;
        let may_replace = self.force && !takes_any;

        match Manifest::read(out) {
            Ok(Some(held)) if held.events.is_some() && !may_replace => Err(Error::Input(format!(
                "{} holds a shard or an unfinished run of `hadronbox {}`. Go on with that command, choose \
                 another folder, or add --force to replace it.",
                out.display(),
                held.command()
            ))),
            Ok(Some(held)) if takes_any || held == wanted => Ok(Task::GoOn(held)),
            Ok(Some(_)) | Err(_) if may_replace => Ok(Task::Start(wanted)),
            Err(fault) => Err(fault),
            Ok(Some(_)) => Err(Error::Input(format!(
                "{} holds a shard or an unfinished run with other settings. Finish it with only \
                 --resume and --out, choose another folder, or add --force to replace it.",
                out.display()
            ))),
            Ok(None) if takes_any && out.join(SUMMARY).exists() => Ok(Task::Nothing),
            Ok(None) if takes_any => Err(Error::Input(format!(
                "{} holds no run to resume. Start one without --resume.",
                out.display()
            ))),
            Ok(None) if self.resume && is_complete(out, &wanted)? => Ok(Task::Nothing),
            Ok(None) => Ok(Task::Start(wanted)),
        }
    }
}

/// Whether `out` holds every file that the `wanted` run would write.
fn is_complete(out: &Path, wanted: &Manifest) -> Result<bool> {
    let extras = wanted.write.iter().map(|extra| extra.file_name());
    let has_all_files = extras.chain([SUMMARY]).all(|name| out.join(name).exists());
    let difference = out_folder::difference(out, &wanted.parsed_scenario(out)?)?;

    Ok(wanted.shard.is_none() && has_all_files && difference.is_none())
}

fn manifest_without_flags() -> Result<Manifest> {
    Manifest::new(&completed(Scenario::default())?, &[], None)
}

/// A checked scenario that names its number of boxes.
fn completed(mut scenario: Scenario) -> Result<Scenario> {
    scenario.events = Some(scenario.boxes());
    scenario.check()?;
    scenario.check_end()?;
    Ok(scenario)
}
