//! The first list of a file, as the start of a run.

use std::collections::BTreeSet;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Physics;

use super::stand_ins::with_stand_ins;
use super::{List, ListReader, Notes, Record, Row};
use crate::scenario::ListedParticle;

/// What a file gives to a scenario.
pub struct ListedStart {
    pub particles: Vec<ListedParticle>,
    /// Of their box in fm³, if the file records it.
    pub volume: Option<f64>,
    pub notes: Notes,
}

/// The first list that has particles, all of which the model must have. A table with antiparticles is
/// taken to be a whole hadron gas, and finds stand-ins for those that it lacks.
pub fn read_start(physics: &Physics, mut reader: ListReader) -> Result<ListedStart> {
    let hadrons = &physics.hadrons;
    let list = first_list(&mut reader)?;

    if !list.has_places {
        return Err(Error::Input(format!(
            "{} is a {} file without places, so no run can start from it. Give a list with the \
             columns x, y and z.",
            reader.name(),
            reader.origin().format
        )));
    }

    let mut notes = reader.notes().clone();
    let mut particles: Vec<ListedParticle> = list.rows.iter().map(listed).collect();
    if hadrons.has_antiparticles() {
        particles = with_stand_ins(hadrons, particles, &mut notes);
    }

    let codes = particles.iter().map(|ListedParticle(pdg, ..)| *pdg);
    let foreign: BTreeSet<i32> = codes
        .filter(|pdg| hadrons.state_with_pdg(*pdg).is_none())
        .collect();
    if !foreign.is_empty() {
        let foreign: Vec<String> = foreign.iter().map(i32::to_string).collect();
        return Err(Error::Input(format!(
            "{} holds species that the hadron table lacks, with PDG codes {}. Remove them, or \
             give --model full, or give --hadrons a table that has them.",
            reader.name(),
            foreign.join(", ")
        )));
    }

    // The scenario checks them too, but cannot name their lines.
    for particle in &particles {
        if let Err(cause) = particle.hadron(hadrons) {
            let row = list.rows.iter().find(|row| listed(row) == *particle);
            return Err(row.map_or_else(
                || reader.fault(&cause),
                |row| reader.fault_at(row.place, &cause),
            ));
        }
    }
    if !list.is_simultaneous() {
        notes.remark("times", || {
            "The particles are listed at different times. All start at once, from their listed \
             places."
                .into()
        });
    }
    if list.rows.iter().any(|row| row.weight != 1.0) {
        notes.warn("weights", || {
            "The particles have weights, which a run cannot use. Each starts as one particle."
                .into()
        });
    }

    Ok(ListedStart {
        particles,
        volume: list.volume,
        notes,
    })
}

fn first_list(reader: &mut ListReader) -> Result<List> {
    while let Some(record) = reader.next_record()? {
        match record {
            Record::List(list) if !list.rows.is_empty() => return Ok(list),
            _ => {}
        }
    }

    Err(reader.fault("the file ends here, and holds no list of particles"))
}

fn listed(row: &Row) -> ListedParticle {
    ListedParticle(row.pdg, row.mass, row.position, row.momentum)
}
