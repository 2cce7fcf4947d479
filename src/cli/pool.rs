//! `hadronbox pool`.

use std::fs;
use std::path::PathBuf;

use clap::Args;
use hadronbox_core::formats::write_whole;
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::unknown;
use hadronbox_lab::{Law, Mark, Pool, Words, quantities, report};

use super::flags::Threads;
use super::{printout, progress_bar};

const FILES: [&str; 3] = ["class.html", "readings.csv", "fit.json"];

#[derive(Args)]
#[command(after_help = "Example:\n  hadronbox pool reports --x eps --y P --fit line --out class")]
pub struct Arguments {
    /// The reports, or folders that hold them
    #[arg(required = true, value_name = "PATH")]
    reports: Vec<PathBuf>,
    /// The column along x [default: as the assignment has it]
    #[arg(long, value_name = "COLUMN")]
    x: Option<String>,
    /// The column along y
    #[arg(long, value_name = "COLUMN")]
    y: Option<String>,
    /// The law to fit: line, power or exponential
    #[arg(long, value_name = "LAW", value_parser = law)]
    fit: Option<Law>,
    /// Fit only the readings of the box with this title
    #[arg(long = "box", value_name = "TITLE")]
    only_box: Option<String>,
    /// Give each student a number in place of the name
    #[arg(long)]
    hide_names: bool,
    /// Do not compute the readings again
    #[arg(long)]
    no_check: bool,
    /// A folder for class.html, readings.csv and fit.json
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Replace those files
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    threads: Threads,
}

fn law(text: &str) -> std::result::Result<Law, String> {
    let unknown = |_| unknown("law", text, &["line", "power", "exponential"]);
    text.to_lowercase().parse().map_err(unknown)
}

/// Reads and checks the reports, writes the folder, and returns the text to print.
pub fn execute(arguments: &Arguments) -> Result<String> {
    let outputs = arguments
        .out
        .as_ref()
        .map(|out| FILES.map(|name| out.join(name)));
    if let Some(held) = outputs
        .iter()
        .flatten()
        .find(|path| path.exists() && !arguments.force)
    {
        return Err(Error::Input(format!(
            "{} exists already. Choose another folder, or add --force to replace it.",
            held.display()
        )));
    }

    let mut pool = read(arguments)?;
    choose_plot(&mut pool, arguments)?;

    // Before the checks, so that a folder that cannot be made costs no waiting.
    if let Some(out) = &arguments.out {
        fs::create_dir_all(out).map_err(Error::writing(out))?;
    }
    if !arguments.no_check {
        arguments.threads.pool()?.install(|| check(&mut pool));
    }

    let words = Words::ENGLISH;
    let plot = pool.plot(words);

    if let Some([page, table, fit]) = outputs {
        let json = serde_json::to_vec_pretty(&plot.fit.iter().flatten().next());
        write_whole(&page, pool.to_page(words)?.as_bytes())?;
        write_whole(&table, &pool.to_csv(words))?;
        write_whole(
            &fit,
            &json.map_err(|cause| Error::Failure(cause.to_string()))?,
        )?;
    }

    let students = pool.students(words).into_iter().map(|row| {
        let counts: String = row[1..]
            .iter()
            .map(|cell| format!("  {cell:>10}"))
            .collect();
        format!("{:24}{counts}", row[0])
    });
    let lines = students
        .chain(pool.doubts(words))
        .chain([String::new(), plot.chart.title.clone()]);

    // A student's name must not steer the terminal.
    Ok(lines
        .chain(plot.lines(words))
        .map(|line| line.replace(char::is_control, " ") + "\n")
        .collect())
}

fn read(arguments: &Arguments) -> Result<Pool> {
    let mut pool = Pool::default();

    for path in &arguments.reports {
        if path.is_dir() {
            let entries = fs::read_dir(path).map_err(Error::reading(path))?;
            let mut files: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
            files.sort();

            files
                .iter()
                .filter(|file| report::is_report(file))
                .for_each(|file| pool.open(file));
        } else {
            pool.open(path);
        }
    }
    printout::warn(pool.damaged.values());

    if pool.reports.is_empty() {
        let message = "there is no report to pool. Name the folder with the students' .html files.";
        return Err(Error::Input(message.into()));
    }
    pool.hides_names = arguments.hide_names;
    Ok(pool)
}

fn choose_plot(pool: &mut Pool, arguments: &Arguments) -> Result<()> {
    let columns = pool.columns();

    for (chosen, given) in [
        (&mut pool.plot.x, &arguments.x),
        (&mut pool.plot.y, &arguments.y),
    ] {
        let Some(key) = given else {
            continue;
        };
        if !columns.knows(key) {
            let known = quantities().iter().map(|it| &it.key).chain(&columns.keys);
            return Err(Error::Input(unknown(
                "column",
                key,
                &Vec::from_iter(known.map(String::as_str)),
            )));
        }
        chosen.clone_from(key);
    }

    pool.plot.fit = arguments.fit.or(pool.plot.fit);
    if let Some(title) = &arguments.only_box {
        let titles = pool.plot(Words::ENGLISH).titles;
        if !titles.contains(title) {
            return Err(Error::Input(unknown(
                "box",
                title,
                &Vec::from_iter(titles.iter().map(String::as_str)),
            )));
        }
        pool.plot.only_box = Some(title.clone());
    }
    Ok(())
}

fn check(pool: &mut Pool) {
    let waiting = pool.readings().filter(|it| it.mark == Mark::Waiting);
    let readings: Vec<_> = waiting.map(|it| it.reading.clone()).collect();
    let bar = progress_bar(readings.len() as u64);

    // One at a time, since each spreads its own boxes over the cores.
    for reading in &readings {
        pool.mark(reading, reading.check());
        bar.inc(1);
    }
}
