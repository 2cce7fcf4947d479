//! Events in open space.

use std::path::PathBuf;

use bytemuck::{Pod, Zeroable};
use hadronbox::{Event, FinalParticle};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::rows::{Words, columns, words};
use crate::scenario::Scenario;
use crate::work::watched;

/// The text of `summary.json`, the columns of `events.csv`, each event's particles, and `report.html`.
type Parts<'py> = (String, Bound<'py, PyDict>, Vec<Words<'py>>, String);

/// `FINAL_PARTICLE` in `hadronbox/collisions.py` has the same layout.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct FinalRow {
    time: f64,
    position: [f64; 3],
    mass: f64,
    energy: f64,
    momentum: [f64; 3],
    pdg: i64,
    id: u64,
    charge: i64,
    last_time: f64,
    last_position: [f64; 3],
    ancestor: i64,
    /// Padded with zeros.
    last_reaction: [u8; 31],
    is_spectator: u8,
}

impl FinalRow {
    fn new(time: f64, particle: &FinalParticle) -> Self {
        let mut name = particle.last_reaction.bytes();

        Self {
            time,
            position: particle.position,
            mass: particle.mass,
            energy: particle.energy,
            momentum: particle.momentum,
            pdg: particle.pdg.into(),
            id: particle.id,
            charge: particle.charge.into(),
            last_time: particle.last_time,
            last_position: particle.last_position,
            ancestor: particle.ancestor.unwrap_or(0).into(),
            last_reaction: std::array::from_fn(|_| name.next().unwrap_or(0)),
            is_spectator: particle.is_spectator.into(),
        }
    }
}

/// Those of the scenario's nuclei, or else those of the afterburner for the file at `path`.
#[pyfunction]
pub fn events<'py>(
    scenario: &Scenario,
    path: Option<PathBuf>,
    keeps_particles: bool,
    threads: usize,
    show: &Bound<'py, PyAny>,
) -> PyResult<Parts<'py>> {
    let mut lists: Vec<Vec<FinalRow>> = Vec::new();

    let found = watched(show, threads, |progress| {
        let take = |event: Event, share| {
            let rows = event
                .particles
                .iter()
                .map(|it| FinalRow::new(event.time, it));
            lists.extend(keeps_particles.then(|| rows.collect()));
            progress.tell(share)
        };

        match path {
            Some(path) => hadronbox::afterburn(&scenario.0, path, take),
            None => hadronbox::collide(&scenario.0, take),
        }
    })?;

    let python = show.py();
    Ok((
        found.summary.to_json(),
        columns(python, &found.events)?,
        lists.into_iter().map(|rows| words(python, rows)).collect(),
        found.report,
    ))
}
