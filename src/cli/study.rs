//! `hadronbox study`.

use std::path::PathBuf;

use clap::Args;

use crate::error::{Error, Result};
use crate::input::unknown;
use crate::studies::{Request, STUDIES};

#[derive(Args)]
#[command(after_help = "Example:\n  hadronbox study all --quick --out report")]
pub struct Arguments {
    /// equilibration, eos, entropy, size, transport, cross-sections, nuclei, or all
    #[arg(required = true, value_name = "NAME")]
    names: Vec<String>,
    /// The folder for the report. A study that was interrupted there goes on
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Every plot, with larger errors, in under a minute
    #[arg(long)]
    quick: bool,
    /// A folder of measured data to compare with
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,
    /// The number of threads, which changes no result [default: all cores]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Replace another report in that folder
    #[arg(long)]
    force: bool,
}

pub fn execute(arguments: &Arguments) -> Result<String> {
    let names: Vec<String> = arguments
        .names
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
    let studies = STUDIES
        .iter()
        .filter(|study| names.iter().any(|name| name == "all" || name == study.name))
        .collect();
    let Arguments {
        out,
        quick,
        data,
        force,
        ..
    } = arguments;
    let (request, bar) = (
        Request {
            studies,
            out,
            quick: *quick,
            data: data.as_deref(),
            force: *force,
        },
        super::progress_bar(0),
    );
    let report = super::thread_pool(arguments.threads)?.install(|| request.run(&bar))?;
    Ok(format!("{}\n", report.display()))
}
