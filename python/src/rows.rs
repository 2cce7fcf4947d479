//! The rows of the arrays. `hadronbox/arrays.py` has the same layouts as NumPy types.

use bytemuck::{Pod, Zeroable};
use hadronbox::{FileParticle, ParticleView, ReactionView, Table};
use numpy::{IntoPyArray, PyArray1, ToPyArray};
use pyo3::prelude::*;
use pyo3::types::PyDict;

/// Rows as 64-bit words, which Python views as a structured array.
pub type Words<'py> = Bound<'py, PyArray1<u64>>;

/// The columns of an OSCAR2013 file.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct ParticleRow {
    time: f64,
    position: [f64; 3],
    mass: f64,
    energy: f64,
    momentum: [f64; 3],
    pdg: i64,
    id: u64,
    charge: i64,
}

/// One reaction. Its incoming and then its outgoing particles follow from the row `first` on.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct ReactionRow {
    time: f64,
    position: [f64; 3],
    sqrt_s: f64,
    first: i64,
    channel: i32,
    incoming: u8,
    outgoing: u8,
    is_forward: u8,
    padding: u8,
}

impl ParticleRow {
    pub fn new(time: f64, particle: ParticleView) -> Self {
        Self {
            time,
            position: particle.position,
            mass: particle.mass,
            energy: particle.energy,
            momentum: particle.momentum,
            pdg: particle.pdg.into(),
            id: particle.id,
            charge: particle.charge.into(),
        }
    }

    pub fn of_file(particle: &FileParticle) -> Self {
        Self {
            time: particle.time,
            position: particle.position,
            mass: particle.mass,
            energy: particle.energy,
            momentum: particle.momentum,
            pdg: particle.pdg.into(),
            id: particle.id,
            charge: particle.charge.into(),
        }
    }
}

impl ReactionRow {
    /// Adds the reaction's own particles to `particles`.
    pub fn new(reaction: ReactionView, particles: &mut Vec<ParticleRow>) -> Self {
        let time = reaction.time();
        let first = particles.len() as i64;

        let both_sides = reaction.incoming().chain(reaction.outgoing());
        particles.extend(both_sides.map(|particle| ParticleRow::new(time, particle)));

        Self {
            time,
            position: reaction.position(),
            sqrt_s: reaction.sqrt_s(),
            first,
            channel: reaction.channel() as i32,
            incoming: reaction.incoming().len() as u8,
            outgoing: reaction.outgoing().len() as u8,
            is_forward: reaction.is_forward().into(),
            padding: 0,
        }
    }
}

/// Hands the rows' memory to NumPy, with no copy.
pub fn words<Row: Pod>(python: Python, rows: Vec<Row>) -> Words {
    bytemuck::cast_vec::<Row, u64>(rows).into_pyarray(python)
}

/// A dict of arrays.
pub fn columns<'py>(python: Python<'py>, table: &Table) -> PyResult<Bound<'py, PyDict>> {
    let columns = PyDict::new(python);
    for (name, values) in table.columns() {
        columns.set_item(name, values.to_pyarray(python))?;
    }
    Ok(columns)
}
