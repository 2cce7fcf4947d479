//! The events of a file, as particles that are born at their own times.
//!
//! The file is read one event at a time. What the hadron table cannot take is replaced as for `--start`,
//! and all that changes is counted.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use hadronbox_engine::cascade::Particle;
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::hadrons::{Charges, Hadron, PdgCode, StateId};
use hadronbox_engine::kinematics::FourVector;
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::Xxh3;

use crate::formats::lists::{List, ListReader, Notes, Record, Row, Treatment, stand_in};
use crate::scenario::limits::MAX_MOMENTUM;

/// Of one event.
const MOST_PARTICLES: usize = 200_000;
/// From the origin along any axis in fm, and from the first birth of an event to the last in fm/c.
const FURTHEST: f64 = 1e5;
/// From zero, in fm/c. Beyond that, a time has too few digits left for the event itself.
const LATEST: f64 = 1e9;
/// A stable hadron whose mass is off by a larger share than this is counted as changed.
const MASS_TOLERANCE: f64 = 0.05;
/// Codes beyond so many are counted under the code 0.
const MOST_CODES: usize = 1000;

/// The particles of one event.
#[derive(Clone, Debug, Default)]
pub struct Births {
    /// The earliest first. Their times count from its birth.
    pub particles: Vec<Particle>,
    /// That birth by the file's clock, in fm/c.
    pub start: f64,
    /// In fm, if the file gives it.
    pub impact_parameter: Option<f64>,
}

/// What an afterburner has changed in its input, summed over all events. Each map counts by the file's PDG code.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Replacements {
    /// All that the events list.
    pub particles: u64,
    /// K⁰S and K⁰L, which start as K⁰ and K̄⁰ in turn.
    pub unmixed: BTreeMap<i32, u64>,
    /// Those that became another resonance with the same charges and four-momentum.
    pub replaced: BTreeMap<i32, u64>,
    /// Those that kept their charges and their momentum, but got another mass.
    pub reweighed: BTreeMap<i32, u64>,
    /// Those that are no light or strange hadrons.
    pub left_out: BTreeMap<i32, u64>,
    /// The file's energy less that of the particles that start, in GeV. It includes the small changes
    /// from giving each stable hadron the table's mass.
    #[serde(rename = "lost_energy_GeV")]
    pub lost_energy: f64,
    /// Of those that are left out.
    pub lost_baryon_number: i64,
    /// Likewise.
    pub lost_charge: i64,
    /// Likewise.
    pub lost_strangeness: i64,
}

/// All that there is to say of a file once it is read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct InputNotes {
    pub replacements: Replacements,
    pub warnings: Vec<String>,
    pub remarks: Vec<String>,
    /// Of all its events. Two shards with the same one have read the same particles.
    pub digest: u64,
}

/// Hands out the events of a file.
pub struct BirthReader {
    reader: ListReader,
    physics: Arc<Physics>,
    /// The model's states, by their codes.
    states: BTreeMap<i32, StateId>,
    /// The boxes that have given their event, and have not ended.
    taken: BTreeSet<u64>,
    replacements: Replacements,
    notes: Notes,
    digest: Xxh3,
}

impl Births {
    /// Tells these from any others.
    pub fn digest(&self) -> u64 {
        let mut hash = Xxh3::new();
        let mut add = |number: f64| hash.update(&number.to_le_bytes());

        add(self.start);
        add(self.impact_parameter.unwrap_or(-1.0));
        for it in &self.particles {
            let scalars = [it.hadron.state.raw().into(), it.hadron.mass, it.since];
            let all = [scalars, it.origin.to_array(), it.momentum.p.to_array()];
            all.as_flattened().iter().copied().for_each(&mut add);
        }
        hash.digest()
    }
}

impl BirthReader {
    /// For the model of `physics`.
    pub fn new(physics: &Arc<Physics>, reader: ListReader) -> Self {
        let states = physics.hadrons.states.iter_enumerated();
        let states = states.filter(|(_, state)| physics.has_species(state.species));

        Self {
            reader,
            states: states.map(|(id, state)| (state.pdg, id)).collect(),
            physics: physics.clone(),
            taken: BTreeSet::new(),
            replacements: Replacements::default(),
            notes: Notes::default(),
            digest: Xxh3::new(),
        }
    }

    /// The first list of the file's next event, which may be empty. None at the end of the file.
    pub fn next_event(&mut self) -> Result<Option<Births>> {
        let births = loop {
            match self.reader.next_record()? {
                Some(Record::List(list)) if self.taken.insert(list.box_number) => {
                    break self.births(&list)?;
                }
                Some(Record::List(_)) => self.notes.remark("lists", || {
                    "The file lists an event more than once. Its first list is taken.".into()
                }),
                Some(Record::EndOfBox(number)) if !self.taken.remove(&number) => {
                    break Births::default();
                }
                Some(_) => {}
                None => return Ok(None),
            }
        };

        self.digest.update(&births.digest().to_le_bytes());
        Ok(Some(births))
    }

    /// The share of the file that has been read, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.reader.progress()
    }

    /// Of all that has been read. It fails if no particle could start.
    pub fn notes(&self) -> Result<InputNotes> {
        let replacements = self.replacements.clone();
        if replacements.particles == replacements.left_out.values().sum::<u64>() {
            return Err(Error::Input(format!(
                "{} holds no list of light or strange hadrons. Give the particles that a fluid code's \
                 sampler has written.",
                self.reader.name()
            )));
        }

        let mut notes = self.reader.notes().clone();
        notes.append(self.notes.clone());
        replacements.tell(&mut notes);

        Ok(InputNotes {
            replacements,
            warnings: notes.warnings(),
            remarks: notes.remarks(),
            digest: self.digest.digest(),
        })
    }

    fn births(&mut self, list: &List) -> Result<Births> {
        if !list.has_places {
            return Err(Error::Input(format!(
                "{} is a {} file without places, so its particles cannot collide. Give a list with the \
                 columns t, x, y and z.",
                self.reader.name(),
                self.reader.origin().format
            )));
        }
        if list.rows.len() > MOST_PARTICLES {
            let cause = format!(
                "this event has {} particles; allowed are {MOST_PARTICLES}. Check that each event has its end line.",
                list.rows.len()
            );
            return Err(self.reader.fault(&cause));
        }
        if list.weight != 1.0 || list.rows.iter().any(|row| row.weight != 1.0) {
            self.notes.warn("weights", || {
                "An event or its particles have weights, which are not used. Each counts once."
                    .into()
            });
        }

        let start = list
            .rows
            .iter()
            .map(|row| row.time)
            .reduce(f64::min)
            .unwrap_or(0.0);
        let mut particles = Vec::with_capacity(list.rows.len());

        for row in &list.rows {
            let hadron = check(row, start).and_then(|()| self.hadron(row));
            let hadron = hadron.map_err(|cause| self.reader.fault_at(row.place, &cause))?;
            let born =
                hadron.map(|it| Particle::new(it, row.momentum, row.position, row.time - start));

            self.replacements.particles += 1;
            self.replacements.lost_energy += FourVector::on_shell(row.mass, row.momentum).e
                - born.map_or(0.0, |it| it.momentum.e);
            particles.extend(born);
        }

        particles.sort_by(|a, b| a.since.total_cmp(&b.since));
        Ok(Births {
            particles,
            start,
            impact_parameter: list.impact_parameter,
        })
    }

    /// What a row starts as. None if it is left out.
    fn hadron(&mut self, row: &Row) -> std::result::Result<Option<Hadron>, String> {
        let Row { pdg, mass, .. } = *row;
        let hadrons = &self.physics.hadrons;
        let counts = &mut self.replacements;

        let as_listed = |pdg, mass| {
            let state = *self.states.get(&pdg)?;
            let species = hadrons.species_of(state);

            if species.is_stable() {
                return Some(hadrons.at_pole(state));
            }
            species.can_have(mass).then_some(Hadron { state, mass })
        };

        if let Some(hadron) = as_listed(pdg, mass) {
            if (mass / hadron.mass - 1.0).abs() > MASS_TOLERANCE {
                count(&mut counts.reweighed, pdg);
            }
            return Ok(Some(hadron));
        }
        if !hadrons.has_antiparticles() {
            return Err(format!(
                "{} has no particle with the code {pdg} and the mass {mass} GeV. Give --model full-2, which \
                 finds a stand-in for it.",
                self.physics.title()
            ));
        }

        let (treatment, other) = if PdgCode(pdg).is_mixed_kaon() {
            let is_even = counts.unmixed.values().sum::<u64>().is_multiple_of(2);
            (
                Treatment::Unmixed,
                Some((if is_even { 311 } else { -311 }, mass)),
            )
        } else {
            stand_in(hadrons, pdg, mass)
        };

        let hadron = other.and_then(|(pdg, mass)| as_listed(pdg, mass));
        match (treatment, hadron) {
            (Treatment::Unmixed, Some(_)) => count(&mut counts.unmixed, pdg),
            (Treatment::Replaced, Some(_)) => count(&mut counts.replaced, pdg),
            (_, Some(_)) => count(&mut counts.reweighed, pdg),
            (_, None) => counts.leave_out(row),
        }
        Ok(hadron)
    }
}

/// Refuses what cannot be meant. The event's first birth is at `start`.
fn check(row: &Row, start: f64) -> std::result::Result<(), String> {
    if let (Some(charges), Some(stated)) = (PdgCode(row.pdg).charges(), row.charge)
        && stated != charges.electric
    {
        return Err(format!(
            "a particle with the code {} has the charge {}, but this one has {stated}. Check that the \
             columns are as the header says.",
            row.pdg, charges.electric
        ));
    }

    if !(row.time.abs() <= LATEST && row.time - start <= FURTHEST) {
        return Err(format!(
            "this particle is born at {} fm/c, and its event's first at {start}. Allowed are {FURTHEST} fm/c \
             between the two, and times up to {LATEST:e} fm/c.",
            row.time
        ));
    }

    let is_near = row
        .position
        .to_array()
        .iter()
        .all(|it| it.abs() <= FURTHEST);
    if !(is_near && row.momentum.length() <= MAX_MOMENTUM && row.mass >= 0.0) {
        return Err(format!(
            "a particle needs coordinates up to {FURTHEST} fm, at most {MAX_MOMENTUM} GeV of momentum, and a \
             mass that is not negative. Check the units."
        ));
    }
    Ok(())
}

fn count(counts: &mut BTreeMap<i32, u64>, code: i32) {
    let has_room = counts.len() < MOST_CODES || counts.contains_key(&code);
    *counts.entry(if has_room { code } else { 0 }).or_default() += 1;
}

impl Replacements {
    fn leave_out(&mut self, row: &Row) {
        let charges = PdgCode(row.pdg).charges().unwrap_or(Charges {
            electric: row.charge.unwrap_or(0),
            ..Charges::default()
        });

        count(&mut self.left_out, row.pdg);
        self.lost_baryon_number += i64::from(charges.baryon);
        self.lost_charge += i64::from(charges.electric);
        self.lost_strangeness += i64::from(charges.strangeness);
    }

    fn tell(&self, notes: &mut Notes) {
        const MOST_NAMED: usize = 12;

        let who = |counts: &BTreeMap<i32, u64>| {
            let mut named: Vec<String> =
                counts.keys().take(MOST_NAMED).map(i32::to_string).collect();
            if counts.len() > MOST_NAMED {
                named.push(format!("and {} more", counts.len() - MOST_NAMED));
            }

            let number: u64 = counts.values().sum();
            (number > 0).then(|| {
                format!(
                    "{number} of the {} particles (PDG codes {})",
                    self.particles,
                    named.join(", ")
                )
            })
        };
        let energy = format!(
            "With all changes, the events lose {:.3} GeV.",
            self.lost_energy
        );

        if let Some(who) = who(&self.unmixed) {
            notes.remark("unmixed", || {
                format!("{who} start as K0 and anti-K0 in turn.")
            });
        }
        if let Some(who) = who(&self.replaced) {
            notes.warn("replaced", || {
                format!(
                    "{who} are species that the hadron table lacks, or lacks at their masses. Each is replaced \
                     by the most common resonance with the same charges, mass and momentum."
                )
            });
        }
        if let Some(who) = who(&self.reweighed) {
            notes.warn("reweighed", || {
                format!(
                    "{who} have masses that the hadron table cannot give them. Each keeps its charges and its \
                     momentum, and takes a pole mass of the table. {energy}"
                )
            });
        }
        if let Some(who) = who(&self.left_out) {
            notes.warn("left out", || {
                format!(
                    "{who} are no light or strange hadrons, and are left out with the baryon number {}, the \
                     charge {} and the strangeness {}. {energy}",
                    self.lost_baryon_number, self.lost_charge, self.lost_strangeness
                )
            });
        }
    }
}
