//! `hadronbox analyze`.

use std::path::{Path, PathBuf};

use clap::Args;
use hadronbox_core::analysis::{self, MeasuredFile, Options, Report};
use hadronbox_core::formats::PendingFile;
use hadronbox_core::formats::lists::ListReader;
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Statistics;

use super::flags::{ModelFlags, TestParticles, number};
use super::lock::FolderLock;
use super::out_folder::{ANALYSIS, MOST_ANALYSED, OutFolder, RATES, SUMMARY, TIMELINE, numbered};
use super::results::json_file;
use super::{printout, progress_bar};

/// The length of the progress bar.
const PROGRESS_STEPS: u64 = 1000;

const EXAMPLES: &str = "Examples:
  hadronbox analyze particle_lists.oscar --volume 1000 --out results
  hadronbox analyze ours/particles.oscar smash/particles_oscar2013.bin --volume 1000 --out both

Formats: OSCAR2013, 1999 and 1997; SMASH's ASCII and binary files; UrQMD's f13 and f14; JETSCAPE; \
HepMC3. Each may be gzipped.";

#[derive(Args)]
#[command(allow_negative_numbers = true, after_help = EXAMPLES)]
pub struct Arguments {
    /// Particle lists or collision histories, or - for standard input. Several are compared
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The volume of the box in fm³, unless the file records it. Give it once, or once for each file
    #[arg(long, value_name = "V", value_parser = number)]
    volume: Vec<f64>,
    #[command(flatten)]
    test_particles: TestParticles,
    /// When the averages begin, in fm/c [default: halfway through the file's times]
    #[arg(long, value_name = "T", value_parser = number)]
    average_from: Option<f64>,
    #[command(flatten)]
    model: ModelFlags,
    /// Judge by the classical or the quantum gas [default: what a file of ours records, or else classical]
    #[arg(long, value_name = "KIND")]
    statistics: Option<Statistics>,

    /// The folder for the results
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Replace other results in that folder
    #[arg(long)]
    force: bool,
}

/// Reads a file with a progress bar.
pub fn measure_file(path: &Path, options: &Options) -> Result<MeasuredFile> {
    options.check()?;

    let bar = progress_bar(PROGRESS_STEPS);
    let mut progress = |share| bar.set_position((share * PROGRESS_STEPS as f64) as u64);
    MeasuredFile::read(ListReader::open(path)?, options, &mut progress)
}

/// The value of a flag for file `index` of `count`, where it is given once or once for each.
pub fn value_for<T: Copy>(
    flag: &str,
    values: &[T],
    index: usize,
    count: usize,
) -> Result<Option<T>> {
    match values {
        [] => Ok(None),
        [for_all] => Ok(Some(*for_all)),
        _ if values.len() == count => Ok(Some(values[index])),
        _ => Err(Error::Input(format!(
            "{flag} is given {} times for {count} files. Give it once, or once for each.",
            values.len()
        ))),
    }
}

/// Measures the files, writes the folder, and returns the text to print.
pub fn execute(arguments: &Arguments) -> Result<String> {
    let options = arguments.options()?;

    let lock = FolderLock::take(&arguments.out)?;
    let folder = OutFolder::claim(&lock, None, arguments.force)?;
    if let Some(file) = arguments
        .files
        .iter()
        .find(|file| folder.would_delete(file))
    {
        return Err(Error::Input(format!(
            "--force would replace the run that {} belongs to, and so delete that file. \
             Choose another folder for --out.",
            file.display()
        )));
    }

    let mut reports = Vec::new();
    for (file, options) in arguments.files.iter().zip(&options) {
        let report = Report::new(measure_file(file, options)?);
        printout::warn(&report.summary.warnings);
        reports.push(report);
    }

    let files = files_of(&folder, &reports)?;
    folder.commit(files)?;

    let texts: Vec<String> = reports.iter().map(printout::of_analysis).collect();
    let page = arguments.out.join(ANALYSIS);
    Ok(format!(
        "{}The plots are in {}\n",
        texts.join("\n"),
        page.display()
    ))
}

impl Arguments {
    /// For each file.
    fn options(&self) -> Result<Vec<Options>> {
        let count = self.files.len();
        if count > MOST_ANALYSED {
            return Err(Error::Input(format!(
                "at most {MOST_ANALYSED} files can be compared, not {count}. To average files as \
                 one, join them: cat FILES | hadronbox analyze - --out DIR"
            )));
        }
        let common = self.model.for_files()?;
        let of_file = |index| {
            Ok(Options {
                volume: value_for("--volume", &self.volume, index, count)?,
                prefers_recorded_volume: self.volume.len() < count,
                test_particles: self.test_particles.of_file(index, count)?,
                average_from: self.average_from,
                statistics: self.statistics,
                ..common.clone()
            })
        };
        (0..count).map(of_file).collect()
    }
}

/// The first summary comes last, since it marks the folder as complete.
fn files_of(folder: &OutFolder, reports: &[Report]) -> Result<Vec<PendingFile>> {
    let page = analysis::page(reports)?;
    let mut file = folder.create(ANALYSIS)?;
    file.write(|out| std::io::Write::write_all(out, page.as_bytes()))?;
    let mut files = vec![file];

    for (index, report) in reports.iter().enumerate().rev() {
        let mut timeline = folder.create(&numbered(TIMELINE, index))?;
        timeline.write(|out| report.write_timeline(out))?;
        files.push(timeline);

        if report.measured_file.rates.is_some() {
            let mut rates = folder.create(&numbered(RATES, index))?;
            rates.write(|out| report.write_rates(out))?;
            files.push(rates);
        }
        files.push(json_file(
            folder,
            &numbered(SUMMARY, index),
            &report.summary_json(),
        )?);
    }
    Ok(files)
}
