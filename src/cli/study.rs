//! `hadronbox study`.

use std::path::PathBuf;

use clap::Args;
use hadronbox_core::studies::{Request, STUDIES, Study};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::unknown;

use super::flags::Threads;
use super::lock::FolderLock;
use super::progress_bar;

#[derive(Args)]
#[command(after_help = "Example:\n  hadronbox study all --quick --out report")]
pub struct Arguments {
    #[arg(required = true, value_name = "NAME", help = names_help())]
    names: Vec<String>,
    /// The folder for the report. A study that was interrupted there goes on
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Every plot, with larger errors, in about a minute
    #[arg(long)]
    quick: bool,
    /// A folder of measured data to compare with
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,
    #[command(flatten)]
    threads: Threads,
    /// Replace another report in that folder, and compute every point anew
    #[arg(long)]
    force: bool,
}

/// Runs the studies, and returns a line with the path of their report.
pub fn execute(arguments: &Arguments) -> Result<String> {
    let request = Request {
        studies: named_studies(&arguments.names)?,
        out: &arguments.out,
        quick: arguments.quick,
        data: arguments.data.as_deref(),
        force: arguments.force,
    };
    let _lock = FolderLock::take(&arguments.out)?;

    // The request sets the length of the bar, once it knows which points are left.
    let bar = progress_bar(0);
    let report = arguments.threads.pool()?.install(|| request.run(&bar))?;

    Ok(format!("{}\n", report.display()))
}

fn names_help() -> String {
    let names: Vec<&str> = STUDIES.iter().map(|study| study.name).collect();
    format!("Any of {}. Or all", names.join(", "))
}

/// Each once, in the order of the report.
fn named_studies(names: &[String]) -> Result<Vec<&'static Study>> {
    let names: Vec<String> = names
        .iter()
        .map(|name| name.trim().to_lowercase())
        .collect();
    let known: Vec<&str> = STUDIES
        .iter()
        .map(|study| study.name)
        .chain(["all"])
        .collect();

    if let Some(name) = names.iter().find(|name| !known.contains(&name.as_str())) {
        return Err(Error::Input(unknown("study", name, &known)));
    }

    let is_named = |study: &&Study| names.iter().any(|name| name == "all" || name == study.name);
    Ok(STUDIES.iter().filter(is_named).collect())
}
