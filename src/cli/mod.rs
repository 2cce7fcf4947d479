//! The command line: arguments, progress and exit status.

mod analyze;
mod checkpoints;
mod flags;
mod merge;
mod out_folder;
mod recording;
mod results;
mod run;
mod study;
mod view;
mod xsec;

use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::error::{Error, Result};
use crate::live::LESSONS;
use crate::scenario::{BUILTIN, builtin};

const EXAMPLES: &str = "Examples:
  hadronbox                                       open the window
  hadronbox view paper-hot                        open it on a built-in scenario
  hadronbox run --energy-density 0.463 --events 8 --off multi-particle@150 --out results
  hadronbox xsec pi+ p --sqrt-s 1.1:2:0.01
  hadronbox study all --quick --out report

Units: GeV, fm, fm/c and mb. Exit status: 0 on success, 2 for bad input, 1 for any other failure.";

/// A hot hadron gas that you can watch, poke and trust.
#[derive(Parser)]
#[command(name = "hadronbox", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Open the window on a scenario, a lesson, a saved run or an OSCAR file
    View(flags::BoxFlags),
    /// Run boxes without a window, and write the results to a folder
    Run(run::Arguments),
    /// Print the cross sections of a pair as CSV
    Xsec(xsec::Arguments),
    /// Repeat the paper's experiments, and write a report
    Study(study::Arguments),
    /// Draw a picture or a clip, with no display
    Render(view::RenderArguments),
    /// Measure the particle lists of an OSCAR file
    Analyze(analyze::Arguments),
    /// Join the shards of a run
    Merge(merge::Arguments),
    /// List the built-in lessons, or print one
    Lessons {
        /// The lesson to print
        name: Option<String>,
    },
    /// List the built-in scenarios, or print one
    Scenarios {
        /// The scenario to print
        name: Option<String>,
    },
    /// Print the built-in hadron table, as a start for your own
    Hadrons,
    /// Fit the model's parameters to measured cross sections, or compare it with them
    Fit {
        /// The folder of measured data
        #[arg(long, value_name = "DIR")]
        data: PathBuf,
        /// Fit, and write hadrons.toml and cross_sections.toml here. Without it, only compare
        #[arg(long, value_name = "DIR")]
        out: Option<PathBuf>,
        /// The parts of the model to fit, in this order
        #[arg(
            long,
            value_delimiter = ',',
            default_value = "pion-nucleon,nucleon-nucleon,multi-chain"
        )]
        stages: Vec<crate::fit::data::Stage>,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// Runs the `hadronbox` command with the arguments of this process.
pub fn main() -> ExitCode {
    match execute(Arguments::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            tell(&format!("error: {error}"));
            ExitCode::from(if matches!(error, Error::Input(_)) {
                2
            } else {
                1
            })
        }
    }
}

fn execute(command: Option<Command>) -> Result<()> {
    match command.unwrap_or(Command::View(flags::BoxFlags::default())) {
        Command::View(flags) => view::view(&flags),
        Command::Render(arguments) => view::render(&arguments),
        Command::Run(arguments) => print(&run::execute(&arguments)?),
        Command::Xsec(arguments) => print(&xsec::table(&arguments)?),
        Command::Study(arguments) => print(&study::execute(&arguments)?),
        Command::Analyze(arguments) => print(&analyze::execute(&arguments)?),
        Command::Merge(arguments) => print(&merge::execute(&arguments)?),
        Command::Scenarios { name } => {
            print(&catalogue(BUILTIN, "built-in scenario", name.as_deref())?)
        }
        Command::Lessons { name } => {
            print(&catalogue(LESSONS, "built-in lesson", name.as_deref())?)
        }
        Command::Hadrons => print(crate::hadrons::TableFile::TEXT),
        Command::Fit { data, out, stages } => {
            print(&crate::fit::execute(&data, out.as_deref(), &stages, &tell)?)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "hadronbox", &mut script);
            print(&String::from_utf8_lossy(&script))
        }
    }
}

/// The text of one built-in file, or the list of them all.
fn catalogue(files: &'static [(&str, &str)], kind: &str, name: Option<&str>) -> Result<String> {
    match name {
        Some(name) => builtin::find(files, kind, name).map(String::from),
        None => Ok(files
            .iter()
            .map(|(name, text)| format!("{name:22}{}\n", builtin::title(text)))
            .collect()),
    }
}

fn progress_bar(length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(length)
        .with_style(style)
        .with_finish(ProgressFinish::AndClear)
}

fn thread_pool(threads: Option<u16>) -> Result<rayon::ThreadPool> {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads.unwrap_or(0).into())
        .build();
    pool.map_err(|cause| {
        Error::Failure(format!(
            "cannot start the threads: {cause}. Try a lower --threads."
        ))
    })
}

/// To standard output. A reader that has seen enough, such as `head`, is no failure.
fn print(text: &str) -> Result<()> {
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Error::writing("standard output".as_ref())(cause))
        }
        _ => Ok(()),
    }
}

/// To standard error. If that fails, there is nowhere left to say so.
fn tell(message: &str) {
    let _ = writeln!(std::io::stderr(), "{message}");
}
