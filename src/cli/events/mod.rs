//! `hadronbox collide` and `hadronbox afterburn`.
//!
//! The `flags` give a manifest. `computing` fills that run's `journal`, from which `results` writes the files.

mod computing;
mod flags;
mod journal;
mod recording;
mod results;

use std::fs;
use std::path::{Path, PathBuf};

use hadronbox_core::formats::lists::is_standard_input;
use hadronbox_core::scenario::Scenario;
use hadronbox_engine::error::{Error, Result};
use serde::{Deserialize, Serialize};

use self::computing::Work;
use self::flags::SharedFlags;
pub use self::flags::{AfterburnArguments, CollideArguments};
use self::journal::Journal;
use self::recording::Extra;
pub use self::results::file_names;
use super::checkpoints::Checkpoints;
use super::lock::FolderLock;
use super::manifest::Manifest;
use super::out_folder::{OutFolder, SCENARIO, SUMMARY};
use super::results::text_file;
use super::tell;

/// What the manifest of such a run holds beside its scenario.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct EventRun {
    is_afterburner: bool,
    /// Sorted, and each once.
    write: Vec<Extra>,
    /// Where an afterburner's file was. It may move, because the journal knows each event by its particles.
    input: Option<PathBuf>,
}

impl EventRun {
    /// `collide` or `afterburn`.
    pub fn command(&self) -> &'static str {
        if self.is_afterburner {
            "afterburn"
        } else {
            "collide"
        }
    }

    /// All of it that decides the files.
    pub fn identity(&self) -> String {
        format!("{} {:?}", self.command(), self.write)
    }
}

impl PartialEq for EventRun {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

/// Computes the events, writes the folder, and returns the text to print.
pub fn collide(arguments: &CollideArguments) -> Result<String> {
    let request = Request {
        flags: &arguments.shared,
        is_afterburner: false,
        input: None,
    };
    request.execute(arguments.scenario()?)
}

/// Likewise.
pub fn afterburn(arguments: &AfterburnArguments) -> Result<String> {
    let request = Request {
        flags: &arguments.shared,
        is_afterburner: true,
        input: arguments.file.as_deref(),
    };
    request.execute(arguments.scenario()?)
}

/// Joins all `shards` of one run, which are in their order, into the locked folder.
pub fn merge(lock: &FolderLock, shards: &[(&Path, &Manifest)], force: bool) -> Result<String> {
    let (path, manifest) = shards[0];
    let scenario = manifest.parsed_scenario(path)?;

    let folder = claim(lock, manifest, &scenario, force)?;
    results::write(folder, &scenario, extras_of(manifest), shards)
}

/// One call of either command.
struct Request<'a> {
    flags: &'a SharedFlags,
    is_afterburner: bool,
    input: Option<&'a Path>,
}

/// What the flags and the contents of the folder leave to be done.
enum Task {
    Start(Manifest),
    GoOn(Manifest),
    Nothing,
}

impl Request<'_> {
    /// Without a `scenario`, it means whichever run the folder holds.
    fn execute(&self, scenario: Option<Scenario>) -> Result<String> {
        let out = &self.flags.out;
        let wanted =
            scenario.map(|it| Manifest::of_events(&it, self.event_run(), self.flags.shard));

        // The folder is looked at only under the lock, so that what is found stays true.
        let lock = FolderLock::take(out)?;
        let task = self.task(wanted.transpose()?)?;
        let (Task::Start(manifest) | Task::GoOn(manifest)) = &task else {
            // A kill may have come between the results and the removal of the checkpoints.
            Checkpoints::remove_all(&lock)?;
            tell(&format!("The run in {} is complete.", out.display()));
            return Ok(String::new());
        };

        let scenario = manifest.parsed_scenario(out)?;
        let folder = claim(&lock, manifest, &scenario, self.flags.force)?;
        let work = Work {
            scenario: &scenario,
            input: self.input_of(manifest, &folder)?,
            extras: extras_of(manifest),
            shard: manifest.shard,
        };

        let open = || {
            if matches!(task, Task::Start(_)) {
                Checkpoints::create(&lock, manifest.clone())?;
            }
            Ok(Journal::of(out, manifest))
        };
        let finished = self.flags.threads.pool()?.install(|| work.finish(open));

        // Checkpoints without any event would only stand in the way of a corrected command.
        if finished.is_err()
            && Manifest::read(out).is_ok_and(|held| held.as_ref() == Some(manifest))
            && !Journal::of(out, manifest).has_more()
        {
            Checkpoints::remove_all(&lock)?;
        }
        let events = finished?;

        if let Some(shard) = manifest.shard {
            let file = text_file(&folder, SCENARIO, &results::scenario_text(manifest))?;
            folder.commit(vec![file])?;

            let own = events.saturating_sub(shard.index).div_ceil(shard.count);
            return Ok(format!(
                "shard {shard} is finished: {own} of {events} events. Join all with `hadronbox merge`.\n"
            ));
        }

        let text = results::write(folder, &scenario, work.extras, &[(out, manifest)])?;
        Checkpoints::remove_all(&lock)?;
        Ok(text)
    }

    fn event_run(&self) -> EventRun {
        let mut write = self.flags.write.clone();
        write.extend(self.is_afterburner.then_some(Extra::LastReactions));
        write.sort();
        write.dedup();

        // A name that is not Unicode could not be written down.
        let file = self.input.filter(|path| !is_standard_input(path));
        EventRun {
            is_afterburner: self.is_afterburner,
            write,
            input: file
                .and_then(|path| std::path::absolute(path).ok())
                .filter(|path| path.to_str().is_some()),
        }
    }

    fn task(&self, wanted: Option<Manifest>) -> Result<Task> {
        let SharedFlags {
            out, force, resume, ..
        } = self.flags;
        let command = self.event_run().command();
        let refuse = |cause: String| Err(Error::Input(format!("{} {cause}", out.display())));

        match (Manifest::read(out), wanted) {
            (_, Some(wanted)) if *force && !resume => Ok(Task::Start(wanted)),
            (Ok(Some(held)), None) if held.command() == command => Ok(Task::GoOn(held)),
            (Ok(Some(held)), Some(wanted)) if held == wanted => Ok(Task::GoOn(held)),
            (Ok(Some(_)) | Err(_), Some(wanted)) if *force => Ok(Task::Start(wanted)),
            (Err(fault), _) => Err(fault),
            (Ok(Some(held)), _) => refuse(format!(
                "holds a shard or an unfinished run with other settings. Finish it with `hadronbox {} --resume` \
                 and --out, choose another folder, or add --force to replace it.",
                held.command()
            )),
            (Ok(None), None) if out.join(SUMMARY).exists() => Ok(Task::Nothing),
            (Ok(None), None) => {
                refuse("holds no run to resume. Start one without --resume.".into())
            }
            (Ok(None), Some(wanted)) if *resume && is_complete(out, &wanted)? => Ok(Task::Nothing),
            (Ok(None), Some(wanted)) => Ok(Task::Start(wanted)),
        }
    }

    /// An afterburner's file: the one that is named now, or else the one that the run began with.
    fn input_of<'a>(
        &'a self,
        manifest: &'a Manifest,
        folder: &OutFolder,
    ) -> Result<Option<&'a Path>> {
        if !self.is_afterburner {
            return Ok(None);
        }

        let earlier = manifest.events.as_ref().and_then(|it| it.input.as_deref());
        match self.input.or(earlier) {
            None => Err(Error::Input(
                "give the file of particles again, or - for standard input".into(),
            )),
            Some(path) if folder.would_delete(path) => Err(Error::Input(format!(
                "the results would replace {}, which is the input. Choose another folder.",
                path.display()
            ))),
            path => Ok(path),
        }
    }
}

fn extras_of(manifest: &Manifest) -> &[Extra] {
    manifest.events.as_ref().map_or(&[], |it| &it.write)
}

/// Without `force`, the folder may hold results of the very same events, but no others. An afterburner's results
/// may be from any file, so they always need it.
fn claim<'lock>(
    lock: &'lock FolderLock,
    manifest: &Manifest,
    scenario: &Scenario,
    force: bool,
) -> Result<OutFolder<'lock>> {
    let out = lock.folder();
    let may_differ = scenario.nuclei().is_none() && out.join(SUMMARY).exists();

    if !force && !may_differ && holds_same(out, manifest, scenario)? {
        return Ok(OutFolder::of_same_run(lock));
    }
    OutFolder::claim(lock, None, force)
}

/// Whether `out` holds every file that the `wanted` run would write.
fn is_complete(out: &Path, wanted: &Manifest) -> Result<bool> {
    let has_all = wanted.shard.is_none() && results::has_all(out, extras_of(wanted));
    Ok(has_all && holds_same(out, wanted, &wanted.parsed_scenario(out)?)?)
}

/// Whether what `out` holds is from this command and this scenario, under the same physics.
fn holds_same(out: &Path, manifest: &Manifest, scenario: &Scenario) -> Result<bool> {
    // Version control or a transfer may have changed the line endings.
    let held = fs::read_to_string(out.join(SCENARIO)).unwrap_or_default();
    let is_same_scenario = held.lines().eq(results::scenario_text(manifest).lines());

    Ok(is_same_scenario && !super::out_folder::has_other_physics(out, scenario)?)
}
