//! Measures and judges a file of any program.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::{Model, Statistics};

use super::measurements::numbers;
use super::{Measurements, Table};
use crate::analysis::{MeasuredFile, Options, Report};
use crate::formats::lists::ListReader;
use crate::scenario::Hadrons;

/// The flags of `hadronbox analyze`. What is None is taken from the file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct AnalysisOptions {
    /// Of one box, in fm³.
    pub volume: Option<f64>,
    /// So many of the file's particles make one real one.
    pub test_particles: Option<u32>,
    /// When the averages begin, in fm/c; by default halfway through the file's times.
    pub average_from: Option<f64>,
    /// The model whose free gas it is compared with.
    pub model: Option<Model>,
    /// The file of your own hadron table for that model.
    pub hadrons: Option<PathBuf>,
    /// Those by which it is judged. They are classical unless a file of ours records others.
    pub statistics: Option<Statistics>,
}

/// Does what `hadronbox analyze` does with one particle list or collision history.
///
/// It tells `progress` the share that has been read. If that answers with a break, it ends with
/// [`hadronbox_engine::error::Error::Cancelled`].
///
/// ```
/// # let folder = tempfile::tempdir()?;
/// # let out = folder.path().to_str().unwrap();
/// # let line = "hadronbox run --start thermal --until 10 --events 4 --write particles --out";
/// # assert_eq!(hadronbox::run_command(line.split(' ').chain([out])), 0);
/// # let path = folder.path().join("particles.oscar");
/// let mut options = hadronbox::AnalysisOptions::default();
/// options.average_from = Some(0.0);
///
/// let measured = hadronbox::analyze(&path, &options, |_| std::ops::ControlFlow::Continue(()))?;
/// assert_eq!(measured.thermal_equilibrium.unwrap().status, hadronbox::Status::Yes);
///
/// let first = hadronbox::read_particle_lists(&path)?.next().unwrap()?;
/// assert!(first.particles.iter().any(|particle| particle.pdg == 2212));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn analyze(
    path: impl AsRef<Path>,
    options: &AnalysisOptions,
    mut progress: impl FnMut(f64) -> ControlFlow<()>,
) -> Result<Measurements> {
    let read_table = |path: &PathBuf| Hadrons::read(path, options.model.unwrap_or_default());
    let options = Options {
        volume: options.volume,
        test_particles: options.test_particles,
        average_from: options.average_from,
        model: options.model,
        statistics: options.statistics,
        hadrons: options.hadrons.as_ref().map(read_table).transpose()?,
        ..Options::default()
    };
    options.check()?;

    let reader = ListReader::open(path.as_ref())?;
    let report = Report::new(MeasuredFile::read_until(reader, &options, &mut progress)?);

    let writer = report.timeline_writer();
    let mut timeline = Table::default();
    for frame in &report.measured_file.frames {
        timeline.add_row(numbers(writer.row(frame.time, &frame.measurement.groups)));
    }

    let json = report.summary_json();
    let mut measurements = Measurements::new(
        &report.measured_file.physics,
        report.summary,
        timeline,
        json,
    );
    measurements.thermal_equilibrium = report.thermal.map(|judgement| judgement.finding);
    measurements.chemical_equilibrium = report.chemical.map(|judgement| judgement.finding);
    measurements.detailed_balance = report.balance;

    Ok(measurements)
}
