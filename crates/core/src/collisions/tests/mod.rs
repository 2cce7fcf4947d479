//! Checks of events in open space.

mod afterburner;
mod decays;
mod nuclei;
mod spectra;

use hadronbox_engine::hadrons::{Charges, PdgCode};
use hadronbox_engine::kinematics::FourVector;

use super::Event;
use crate::observables::Estimate;

/// The four-momentum and the charges of all its particles. The charges follow from their codes alone.
fn totals(event: &Event) -> (FourVector, Charges) {
    let all = event.particles.iter();

    let momentum = all
        .clone()
        .map(|it| FourVector::new(it.energy, it.momentum.into()));
    let charges = all.map(|it| PdgCode(it.pdg).charges().unwrap_or_default());
    (momentum.sum(), charges.sum())
}

/// By how many of its errors an estimate lies above the `expected` value.
fn pull(estimate: Estimate, expected: f64) -> f64 {
    (estimate.value - expected) / estimate.error
}
