//! The command line: arguments, progress and exit status.
//!
//! Each command has a file of its name. A run passes through `manifest`, `computing` and
//! `checkpoints` to `results`, and every command that writes a folder holds its `lock`. `collide` and
//! `afterburn` share the folder `events`.

mod analyze;
mod checkpoints;
mod computing;
#[cfg(windows)]
mod console;
mod events;
mod fit;
mod flags;
mod lock;
mod manifest;
mod merge;
mod out_folder;
mod part;
mod pool;
mod printout;
mod recording;
mod results;
mod run;
mod study;
mod view;
mod xsec;

use std::ffi::OsString;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;
use hadronbox_core::live::LESSONS;
use hadronbox_core::scenario::{BUILTIN, builtin};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Model;
use hadronbox_lab::LABS;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const EXAMPLES: &str = "Examples:
  hadronbox                                       open the window
  hadronbox view paper-hot                        open it on a built-in scenario
  hadronbox run --energy-density 0.463 --events 8 --off multi-particle@150 --out results
  hadronbox collide Pb Pb --beam-momentum 40 --impact 0:4 --events 100 --out lead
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
    /// Open the window on a scenario, a lesson, a saved run, an assignment, reports or files of particles
    View(view::ViewArguments),
    /// Run boxes without a window, and write the results to a folder
    Run(run::Arguments),
    /// Let two nuclei collide, and write the final particles with their yields, spectra and flow
    Collide(events::CollideArguments),
    /// Let a fluid code's particles rescatter and decay, from their own times of birth
    Afterburn(events::AfterburnArguments),
    /// Print the cross sections of a pair as CSV
    Xsec(xsec::Arguments),
    /// Repeat the paper's experiments, and write a report
    Study(study::Arguments),
    /// Draw a picture or a clip, with no display
    Render(view::RenderArguments),
    /// Measure and judge any program's particle lists or collision history
    Analyze(analyze::Arguments),
    /// Join the shards of `run`, `collide` or `afterburn`
    Merge(merge::Arguments),
    /// Pool the reports of a class, and compute their readings again
    Pool(pool::Arguments),
    /// List the built-in labs, or print one
    Labs {
        /// The lab to print
        name: Option<String>,
    },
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
    /// Print a built-in hadron table, as a start for your own
    Hadrons {
        /// The model whose table to print [default: urasima-b]
        #[arg(long)]
        model: Option<Model>,
    },
    /// Fit the model's parameters to measured cross sections, or compare it with them
    Fit(fit::Arguments),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: Shell,
    },
}

/// Runs the `hadronbox` command with the arguments of this process.
pub fn main() -> ExitCode {
    run_command(std::env::args_os()).into()
}

/// Runs it with these `arguments`, of which the first is its name, and returns its exit status.
pub fn run_command(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> u8 {
    let command = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments.command,
        Err(help_or_mistake) => {
            let _ = help_or_mistake.print();
            return help_or_mistake.exit_code() as u8;
        }
    };
    #[cfg(windows)]
    let was_clicked = command.is_none() && console::close_if_ours();
    let command = command.unwrap_or_else(|| Command::View(view::ViewArguments::default()));

    let Err(error) = execute(command) else {
        return 0;
    };

    tell(&format!("error: {error}"));
    #[cfg(windows)]
    if was_clicked {
        console::show_error(&error.to_string());
    }

    match error {
        // clap gives the same status to a flag that it cannot parse.
        Error::Input(_) => 2,
        _ => 1,
    }
}

fn execute(command: Command) -> Result<()> {
    let text = match command {
        Command::View(arguments) => return view::view(&arguments),
        Command::Render(arguments) => return view::render(&arguments),
        Command::Run(arguments) => run::execute(&arguments)?,
        Command::Collide(arguments) => events::collide(&arguments)?,
        Command::Afterburn(arguments) => events::afterburn(&arguments)?,
        Command::Xsec(arguments) => xsec::table(&arguments)?,
        Command::Study(arguments) => study::execute(&arguments)?,
        Command::Analyze(arguments) => analyze::execute(&arguments)?,
        Command::Merge(arguments) => merge::execute(&arguments)?,
        Command::Pool(arguments) => pool::execute(&arguments)?,
        Command::Labs { name } => catalogue(LABS, "built-in lab", name.as_deref())?,
        Command::Scenarios { name } => catalogue(BUILTIN, "built-in scenario", name.as_deref())?,
        Command::Lessons { name } => catalogue(LESSONS, "built-in lesson", name.as_deref())?,
        Command::Hadrons { model } => model.unwrap_or_default().hadrons_text().into(),
        Command::Fit(arguments) => fit::execute(&arguments)?,
        Command::Completions { shell } => completions(shell),
    };

    print(&text)
}

/// The text of one built-in file, or the list of them all.
fn catalogue(files: &'static [(&str, &str)], kind: &str, name: Option<&str>) -> Result<String> {
    if let Some(name) = name {
        return builtin::find(files, kind, name).map(String::from);
    }

    let line = |(name, text): &(&str, &str)| format!("{name:22}{}\n", builtin::title(text));
    Ok(files.iter().map(line).collect())
}

fn completions(shell: Shell) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "hadronbox", &mut script);

    String::from_utf8_lossy(&script).into_owned()
}

/// It shows only on a terminal, and is cleared when it is dropped.
fn progress_bar(length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());

    ProgressBar::new(length)
        .with_style(style)
        .with_finish(ProgressFinish::AndClear)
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
