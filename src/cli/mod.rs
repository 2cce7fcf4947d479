//! The command line: arguments, progress and exit status.

mod flags;
mod out_folder;
mod recording;
mod run;
mod xsec;

use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::error::{Error, Result};
use crate::scenario::{BUILTIN, Scenario};

const EXAMPLES: &str = "Examples:
  hadronbox                                       open the window
  hadronbox view paper-hot                        open it on a built-in scenario
  hadronbox run --energy-density 0.463 --events 8 --off multi-particle@150 --out results
  hadronbox xsec pi+ p --sqrt-s 1.1:2:0.01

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
    /// Open the window
    View(flags::BoxFlags),
    /// Run boxes without a window, and write the results to a folder
    Run(run::Arguments),
    /// Print the cross sections of a pair as CSV
    Xsec(xsec::Arguments),
    /// List the built-in scenarios, or print one
    Scenarios {
        /// The scenario to print
        name: Option<String>,
    },
    /// Fit the model's parameters to measured cross sections, or compare it with them
    Fit {
        /// The folder of measured data
        #[arg(long, value_name = "DIR")]
        data: PathBuf,
        /// Fit, and write hadrons.toml and cross_sections.toml here. Without it, only compare
        #[arg(long, value_name = "DIR")]
        out: Option<PathBuf>,
        /// Draw the comparison as SVG files in this folder
        #[arg(long, value_name = "DIR")]
        plots: Option<PathBuf>,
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
            ExitCode::from(if matches!(error, Error::Input(_)) { 2 } else { 1 })
        }
    }
}

fn execute(command: Option<Command>) -> Result<()> {
    match command.unwrap_or(Command::View(flags::BoxFlags::default())) {
        Command::View(flags) => view(&flags),
        Command::Run(arguments) => run::execute(&arguments),
        Command::Xsec(arguments) => print(&xsec::table(&arguments)?),
        Command::Scenarios { name: Some(name) } => print(Scenario::builtin_text(&name)?),
        Command::Scenarios { name: None } => {
            let lines = BUILTIN.iter().map(|(name, _)| Ok(format!("{name:20}{}\n", Scenario::builtin(name)?.title)));
            print(&lines.collect::<Result<String>>()?)
        }
        Command::Fit { data, out, plots } => {
            print(&crate::fit::execute(&data, out.as_deref(), plots.as_deref(), &tell)?)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "hadronbox", &mut script);
            print(&String::from_utf8_lossy(&script))
        }
    }
}

fn view(flags: &flags::BoxFlags) -> Result<()> {
    flags.scenario()?.check()?;
    Err(Error::Failure(
        "this build has no window. Build without `--no-default-features`, or use `hadronbox run`.".into(),
    ))
}

/// To standard output. A reader that has seen enough, such as `head`, is no failure.
fn print(text: &str) -> Result<()> {
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Error::writing("standard output".as_ref())(cause)),
        _ => Ok(()),
    }
}

/// To standard error. If that fails, there is nowhere left to say so.
fn tell(message: &str) {
    let _ = writeln!(std::io::stderr(), "{message}");
}
