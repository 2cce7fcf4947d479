//! Reads the particle lists of any program, one after another.

use std::path::Path;

use hadronbox_engine::error::Result;
use hadronbox_engine::hadrons::PdgCode;
use hadronbox_engine::kinematics::FourVector;

use crate::formats::lists::{List, ListReader, Record, Row};

/// The particles of one box at one time.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ParticleList {
    /// A number that all lists of one box share, and no other box of the file has.
    pub box_number: u64,
    /// In the order of the file.
    pub particles: Vec<FileParticle>,
}

/// One particle of a file, in GeV and fm whatever the file's own units are.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FileParticle {
    /// Zero if the file gives none. So are the time and the position.
    pub id: u64,
    /// The Particle Data Group's code.
    pub pdg: i32,
    /// As the file states it, or else as the code has it.
    pub charge: i32,
    /// The actual mass.
    pub mass: f64,
    /// As the file states it, or else as the mass and the momentum have it.
    pub energy: f64,
    /// In the frame of the file.
    pub momentum: [f64; 3],
    /// In fm/c.
    pub time: f64,
    /// Where it is at that time.
    pub position: [f64; 3],
}

/// The lists of a file in any format that `hadronbox analyze` reads. Only one is in memory at a time,
/// and they end with the first error. [`crate::library::analyze`] has an example.
pub fn read_particle_lists(
    path: impl AsRef<Path>,
) -> Result<impl Iterator<Item = Result<ParticleList>>> {
    let mut reader = Some(ListReader::open(path.as_ref())?);

    Ok(std::iter::from_fn(move || {
        loop {
            match reader.as_mut()?.next_record().transpose()? {
                Ok(Record::List(list)) => return Some(Ok(plain_list(&list))),
                Ok(_) => {}
                Err(error) => {
                    reader = None;
                    return Some(Err(error));
                }
            }
        }
    }))
}

fn plain_list(list: &List) -> ParticleList {
    ParticleList {
        box_number: list.box_number,
        particles: list.rows.iter().map(plain_particle).collect(),
    }
}

fn plain_particle(row: &Row) -> FileParticle {
    let charge_of_code = || Some(PdgCode(row.pdg).charges()?.electric);

    FileParticle {
        id: row.id,
        pdg: row.pdg,
        charge: row.charge.or_else(charge_of_code).unwrap_or(0),
        mass: row.mass,
        energy: row
            .energy
            .unwrap_or_else(|| FourVector::on_shell(row.mass, row.momentum).e),
        momentum: row.momentum.to_array(),
        time: row.time,
        position: row.position.to_array(),
    }
}
