//! A scenario, and what is known of its model.

use std::path::PathBuf;

use hadronbox::Thermodynamics;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::rows::columns;
use crate::work::{exception, pool};

/// Name, PDG code, species, family, mass, width, spin states, and the charges Q, B and S.
type HadronRow = (
    &'static str,
    i32,
    String,
    String,
    f64,
    f64,
    u32,
    i32,
    i32,
    i32,
);
/// A name, with n, ε, P and s.
type GasRow = (String, f64, f64, f64, f64);

#[pyclass(frozen, eq, module = "hadronbox._native")]
#[derive(PartialEq)]
pub struct Scenario(pub hadronbox::Scenario);

#[pymethods]
impl Scenario {
    #[new]
    fn new(python: Python, text: &str) -> PyResult<Self> {
        python
            .detach(|| hadronbox::Scenario::from_toml(text))
            .map(Self)
            .map_err(exception)
    }

    #[staticmethod]
    fn open(python: Python, name: PathBuf) -> PyResult<Self> {
        python
            .detach(|| hadronbox::Scenario::open(name))
            .map(Self)
            .map_err(exception)
    }

    fn with_keys(&self, python: Python, text: &str) -> PyResult<Self> {
        python
            .detach(|| self.0.with_keys(text))
            .map(Self)
            .map_err(exception)
    }

    fn with_start_from(&self, path: PathBuf) -> PyResult<(Self, Vec<String>)> {
        let mut scenario = self.0.clone();
        let notes = scenario.start_from_file(path).map_err(exception)?;

        scenario.check().map_err(exception)?;
        Ok((Self(scenario), notes))
    }

    fn to_toml(&self) -> PyResult<String> {
        self.0.to_toml().map_err(exception)
    }

    fn link(&self, page: &str) -> PyResult<String> {
        self.0.link(page).map_err(exception)
    }

    fn channels(&self) -> PyResult<Vec<String>> {
        self.0.channels().map_err(exception)
    }

    fn hadron_table(&self) -> PyResult<Vec<HadronRow>> {
        let table = self.0.hadron_table().map_err(exception)?;

        let row = |it: hadronbox::HadronView| {
            (
                it.name,
                it.pdg,
                it.species,
                it.family,
                it.mass,
                it.width,
                it.spin_states,
                it.charge,
                it.baryon_number,
                it.strangeness,
            )
        };
        Ok(table.into_iter().map(row).collect())
    }

    fn cross_sections<'py>(
        &self,
        python: Python<'py>,
        pair: [String; 2],
        sqrt_s: Vec<f64>,
        by_final_state: bool,
    ) -> PyResult<Bound<'py, PyDict>> {
        let pair = pair.each_ref().map(String::as_str);
        let compute = || {
            if by_final_state {
                self.0.final_states(pair, &sqrt_s)
            } else {
                self.0.cross_sections(pair, &sqrt_s)
            }
        };

        let pool = pool(0)?;
        let table = python.detach(|| pool.install(compute)).map_err(exception)?;
        columns(python, &table)
    }

    /// The net baryon density, the whole gas, and each species.
    fn free_gas(
        &self,
        temperature: f64,
        baryon_potential: f64,
    ) -> PyResult<(f64, GasRow, Vec<GasRow>)> {
        let gas = self
            .0
            .free_gas(temperature, baryon_potential)
            .map_err(exception)?;

        let row = |(name, part): (String, Thermodynamics)| {
            (
                name,
                part.density,
                part.energy_density,
                part.pressure,
                part.entropy_density,
            )
        };
        Ok((
            gas.baryon_density,
            row((String::new(), gas.total)),
            gas.species.into_iter().map(row).collect(),
        ))
    }
}
