//! Whole runs, and the files of any program.

use std::path::PathBuf;

use hadronbox::{AnalysisOptions, Measurements};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::rows::{ParticleRow, Words, columns, words};
use crate::scenario::Scenario;
use crate::work::{exception, watched};

/// The text of `summary.json`, the timeline and the expansion, and each family's key, symbol and colour.
type Parts<'py> = (
    String,
    [Bound<'py, PyDict>; 2],
    Vec<(String, String, String)>,
);

fn parts(python: Python, measured: Measurements) -> PyResult<Parts> {
    let family = |family: &hadronbox::FamilyView| {
        let [red, green, blue] = family.colour;
        (
            family.key.clone(),
            family.symbol.clone(),
            format!("#{red:02x}{green:02x}{blue:02x}"),
        )
    };

    Ok((
        measured.summary_json(),
        [
            columns(python, &measured.timeline)?,
            columns(python, &measured.expansion)?,
        ],
        measured.families.iter().map(family).collect(),
    ))
}

#[pyfunction]
pub fn measure<'py>(
    scenario: &Scenario,
    threads: usize,
    show: &Bound<'py, PyAny>,
) -> PyResult<Parts<'py>> {
    let measured = watched(show, threads, |progress| {
        hadronbox::measure(&scenario.0, |share| progress.tell(share))
    })?;
    parts(show.py(), measured)
}

#[pyfunction]
#[expect(
    clippy::too_many_arguments,
    reason = "they are the keywords of the Python function"
)]
pub fn analyze<'py>(
    path: PathBuf,
    volume: Option<f64>,
    test_particles: Option<u32>,
    average_from: Option<f64>,
    model: Option<&str>,
    hadrons: Option<PathBuf>,
    statistics: Option<&str>,
    show: &Bound<'py, PyAny>,
) -> PyResult<Parts<'py>> {
    let mut options = AnalysisOptions::default();
    options.statistics = statistics
        .map(str::parse)
        .transpose()
        .map_err(PyValueError::new_err::<String>)?;
    options.volume = volume;
    options.test_particles = test_particles;
    options.average_from = average_from;
    options.model = model
        .map(str::parse)
        .transpose()
        .map_err(PyValueError::new_err::<String>)?;
    options.hadrons = hadrons;

    let measured = watched(show, 1, |progress| {
        hadronbox::analyze(path, &options, |share| progress.tell(share))
    })?;
    parts(show.py(), measured)
}

/// D, η, κ and T, each with its error, and the warnings.
type TransportParts = ([Option<(f64, f64)>; 4], Vec<String>);

#[pyfunction]
pub fn transport(
    scenario: &Scenario,
    step: f64,
    threads: usize,
    show: &Bound<PyAny>,
) -> PyResult<TransportParts> {
    let found = watched(show, threads, |progress| {
        hadronbox::transport(&scenario.0, step, |share| progress.tell(share))
    })?;

    let estimates = [
        found.diffusion,
        found.shear_viscosity,
        found.heat_conductivity,
        found.temperature,
    ];
    Ok((
        estimates.map(|it| it.map(|it| (it.value, it.error))),
        found.warnings,
    ))
}

/// Each list with the number of its box.
#[pyfunction]
pub fn read_particle_lists(python: Python, path: PathBuf) -> PyResult<Vec<(u64, Words)>> {
    let mut lists = Vec::new();

    for list in hadronbox::read_particle_lists(path).map_err(exception)? {
        python.check_signals()?;

        let list = list.map_err(exception)?;
        let rows = list.particles.iter().map(ParticleRow::of_file).collect();
        lists.push((list.box_number, words(python, rows)));
    }
    Ok(lists)
}

#[pyfunction]
pub fn lattice_qcd(python: Python) -> PyResult<Bound<PyDict>> {
    columns(python, &hadronbox::lattice_qcd())
}
