//! The compiled part of the Python package: the public library of `hadronbox`, and nothing else.
//!
//! `hadronbox/_native.pyi` has its types, and the Python files beside that are what users call.

mod collisions;
mod measuring;
mod rows;
mod scenario;
mod simulation;
mod work;

use std::ffi::OsString;

use pyo3::prelude::*;

/// Runs the `hadronbox` command, and returns its exit status.
#[pyfunction]
fn run_command(python: Python, arguments: Vec<OsString>) -> u8 {
    python.detach(|| hadronbox::run_command(arguments))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::collisions::events;
    #[pymodule_export]
    use super::measuring::{analyze, lattice_qcd, measure, read_particle_lists, transport};
    #[pymodule_export]
    use super::run_command;
    #[pymodule_export]
    use super::scenario::Scenario;
    #[pymodule_export]
    use super::simulation::Simulation;
}
