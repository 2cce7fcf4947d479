//! `hadronbox run`.

use std::path::PathBuf;

use clap::Args;
use rayon::iter::{ParallelBridge, ParallelIterator};

use super::checkpoints::{Checkpoints, Manifest, PROGRESS_UNITS, Shard};
use super::flags::{BoxFlags, number};
use super::out_folder::{OutFolder, SCENARIO, SUMMARY};
use super::recording::Extra;
use crate::error::{Error, Result};
use crate::scenario::{Scenario, Timetable};

#[derive(Args)]
#[command(
    after_help = "Example:\n  hadronbox run --energy-density 0.463 --events 8 --off multi-particle@150 --out results"
)]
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
    /// The number of threads, which changes no result [default: all cores]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Extra files, separated by commas
    #[arg(long, value_name = "FILES", value_delimiter = ',', ignore_case = true)]
    write: Vec<Extra>,
    /// The folder for the results
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Replace the results of another run in that folder
    #[arg(long)]
    force: bool,
    /// Run only part I, from 0, of N parts of the boxes, for `hadronbox merge` to join
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Go on with the interrupted run in the folder. It needs no other flags
    #[arg(long)]
    resume: bool,
}

pub fn execute(arguments: &Arguments) -> Result<String> {
    let (out, mut manifest) = (&arguments.out, arguments.manifest()?);
    let bare = arguments.resume
        && manifest == Manifest::new(&complete(Scenario::default())?, Vec::new(), None)?;
    let same =
        || std::fs::read_to_string(out.join(SCENARIO)).is_ok_and(|text| text == manifest.scenario);
    // A held run has its own model and hadron table, so its own scenario says what to expect.
    let is_ours = |held: &Manifest| {
        Scenario::parse("", &held.scenario)
            .and_then(|own| own.program_identity())
            .is_ok_and(|program| program == held.program)
    };
    match Manifest::read(out).or_else(|error| {
        if arguments.force {
            Ok(None)
        } else {
            Err(error)
        }
    })? {
        Some(held) if is_ours(&held) && (bare || held == manifest) => manifest = held,
        Some(held) if !arguments.force => {
            let advice = match is_ours(&held) {
                true => "Finish it with only --resume and --out",
                false => "It is from another version of hadronbox, which can finish it. Otherwise",
            };
            return Err(Error::Input(format!(
                "{} holds a shard or an unfinished run with other settings. {advice}, choose another folder, or add --force to replace it.",
                out.display()
            )));
        }
        None if arguments.resume && out.join(SUMMARY).exists() && (bare || same()) => {
            super::tell(&format!("The run in {} is complete.", out.display()));
            return Ok(String::new());
        }
        None if bare => {
            return Err(Error::Input(format!(
                "{} holds no run to resume. Start one without --resume.",
                out.display()
            )));
        }
        _ => {}
    }
    let scenario = Scenario::parse(
        &format!("the scenario in {}", out.display()),
        &manifest.scenario,
    )?;
    let folder = OutFolder::claim(out, Some(&manifest.scenario), arguments.force)?;
    let (boxes, timetable) = (manifest.boxes(&scenario).count(), Timetable::new(&scenario));
    let checkpoints = Checkpoints::for_writing(out, manifest)?;
    let bar = super::progress_bar((scenario.until * PROGRESS_UNITS) as u64 * boxes as u64);
    let one = |index| checkpoints.run_box(&scenario, &timetable, index, &bar);
    super::thread_pool(arguments.threads)?.install(|| {
        checkpoints
            .manifest
            .boxes(&scenario)
            .par_bridge()
            .try_for_each(one)
    })?;
    bar.finish_and_clear();
    if let Some(Shard { index, count }) = checkpoints.manifest.shard {
        let mut file = folder.create(SCENARIO)?;
        file.write(|out| std::io::Write::write_all(out, checkpoints.manifest.scenario.as_bytes()))?;
        folder.commit(vec![file])?;
        return Ok(format!(
            "shard {index}/{count} is finished: {boxes} of {} boxes. Join all with `hadronbox merge`.\n",
            scenario.boxes()
        ));
    }
    let description = super::results::write(folder, &scenario, &[&checkpoints])?;
    checkpoints.remove().map(|()| description)
}

/// A checked scenario that names its number of boxes.
fn complete(mut scenario: Scenario) -> Result<Scenario> {
    scenario.events = Some(scenario.boxes());
    scenario.check()?;
    Ok(scenario)
}

impl Arguments {
    fn manifest(&self) -> Result<Manifest> {
        let mut scenario = self.flags.scenario()?;
        scenario.until = self.until.unwrap_or(scenario.until);
        scenario.every = self.every.unwrap_or(scenario.every);
        scenario.average_from = self.average_from.or(scenario.average_from);
        let mut extras = self.write.clone();
        extras.sort();
        extras.dedup();
        Manifest::new(&complete(scenario)?, extras, self.shard)
    }
}
