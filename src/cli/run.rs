//! `hadronbox run`.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::flags::{BoxFlags, number};
use super::out_folder::{OutFolder, SCENARIO, SUMMARY, TIMELINE};
use super::recording::{BoxRecorder, Extra, PROGRESS_UNITS};
use crate::error::{Error, Result};
use crate::formats::timeline;
use crate::hadrons::Family;
use crate::observables::Estimate;
use crate::scenario::{Scenario, Summary, Timetable, run_boxes};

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
}

pub fn execute(arguments: &Arguments) -> Result<()> {
    let scenario = arguments.scenario()?;
    let (text, timetable) = (scenario.to_toml()?, Timetable::new(&scenario));
    let folder = OutFolder::claim(&arguments.out, &text, arguments.force)?;
    let mut extras = arguments.write.clone();
    extras.sort();
    extras.dedup();
    let names = extras.iter().map(|extra| extra.file_name()).chain([SCENARIO, TIMELINE, SUMMARY]);
    let mut files = names.map(|name| folder.create(name)).collect::<Result<Vec<_>>>()?;
    extras.iter().zip(&mut files).try_for_each(|(extra, file)| file.write(|out| extra.header(out)))?;

    let threads = rayon::ThreadPoolBuilder::new().num_threads(arguments.threads.unwrap_or(0).into()).build();
    let threads = threads
        .map_err(|cause| Error::Failure(format!("cannot start the threads: {cause}. Try a lower --threads.")))?;
    let bar = progress_bar(&scenario);
    let open = |index| BoxRecorder::new(&folder.path, &bar, &extras, index, timetable.outputs.len());
    let results = threads.install(|| run_boxes(&scenario, open, |recorder| recorder.join(&mut files)))?;
    bar.finish_and_clear();

    let summary = Summary::new(&scenario, &results);
    let rest = &mut files[extras.len()..];
    rest[0].write(|out| out.write_all(text.as_bytes()))?;
    rest[1].write(|out| timeline::write(out, &timetable.outputs, &results.rows))?;
    rest[2].write(|out| {
        serde_json::to_writer_pretty(&mut *out, &summary).map_err(Into::into).and_then(|()| writeln!(out))
    })?;
    folder.commit(files)?;
    super::print(&describe(&scenario, &summary))
}

impl Arguments {
    fn scenario(&self) -> Result<Scenario> {
        let mut scenario = self.flags.scenario()?;
        scenario.until = self.until.unwrap_or(scenario.until);
        scenario.every = self.every.unwrap_or(scenario.every);
        scenario.average_from = self.average_from.or(scenario.average_from);
        scenario.events = Some(scenario.boxes());
        scenario.check().map(|()| scenario)
    }
}

fn progress_bar(scenario: &Scenario) -> ProgressBar {
    let bar = ProgressBar::new((scenario.until * PROGRESS_UNITS * f64::from(scenario.boxes())) as u64);
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}

fn describe(scenario: &Scenario, summary: &Summary) -> String {
    let Summary {
        average_window: [from, to],
        baryon_density,
        energy_density,
        reactions,
        conservation_drift: drift,
        ..
    } = summary;
    let (boxes, free) = (scenario.boxes(), summary.free_gas.as_ref());
    let row = |name: &str, ours: Option<Estimate>, free: Option<String>| {
        let ours = ours.map_or_else(|| "too few particles".into(), |estimate| estimate.to_string());
        format!("{name:22}{ours:24}{}", free.unwrap_or_default())
    };
    let mut lines = vec![
        format!(
            "{boxes} box{} of {} fm³, n_B = {baryon_density:.4} fm⁻³, ε = {energy_density:.4} GeV/fm³, {reactions} reactions",
            if boxes == 1 { "" } else { "es" },
            scenario.volume
        ),
        format!("{:22}{:24}free gas", "", format!("{from} to {to} fm/c")),
        row(
            "temperature (MeV)",
            summary.temperature.map(|t| t.scaled(1e3)),
            free.map(|free| format!("{:.1}", 1e3 * free.temperature)),
        ),
        row("pion fugacity", summary.pion_fugacity, Some("1".into())),
    ];
    lines.extend(Family::ALL.map(|family| {
        let free = free.map(|free| format!("{:.5}", free.densities[family.key()]));
        row(&format!("{} (fm⁻³)", family.symbol()), Some(summary.densities[family.key()]), free)
    }));
    lines.push(format!(
        "drift: energy {:.0e}, momentum {:.0e}, baryon number {}, charge {}",
        drift.energy, drift.momentum, drift.baryon_number, drift.charge
    ));
    if summary.temperature.is_some_and(|temperature| temperature.value > crate::observables::MELTING_TEMPERATURE) {
        lines.push(
            "Above about 160 MeV, real matter melts into quarks and gluons. The model stays a hadron gas.".into(),
        );
    }
    lines.join("\n") + "\n"
}
