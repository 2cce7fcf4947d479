//! What is said of a file as a whole, once it has been read.

use std::path::Path;
use std::sync::Arc;

use hadronbox_engine::hadrons::{PdgCode, StateId};
use hadronbox_engine::reactions::{Model, Physics};

use super::Reading;
use crate::analysis::Description;
use crate::analysis::measurer::{Census, NEUTRAL_KAON};
use crate::analysis::rest_frame::name_motion;
use crate::observables::Drift;

/// No two programs have the same heavy resonances. A whole hadron gas may lack this share of a
/// file's particles, and still be compared with it.
const FEW_FOREIGN: f64 = 0.05;

/// The few digits of a text file never change a box's energy by this share.
const NOTABLE_DRIFT: f64 = 0.01;

/// What a file has and a model lacks.
struct Foreign {
    /// How many PDG codes.
    species: usize,
    /// Of the file's particles.
    share: f64,
}

impl Foreign {
    fn of(census: &Census, physics: &Physics) -> Self {
        let hadrons = &physics.hadrons;
        let is_in_model = |state: StateId| physics.has_species(hadrons.states[state].species);

        let unmixed = |code: i32| {
            if PdgCode(code).is_mixed_kaon() {
                NEUTRAL_KAON
            } else {
                code
            }
        };

        let listed = census.species.iter();
        let lacking = listed.filter(|(code, _)| {
            !hadrons
                .state_with_pdg(unmixed(**code))
                .is_some_and(is_in_model)
        });
        let rows: u64 = lacking.clone().map(|(_, species)| species.rows).sum();
        let all_rows: u64 = census.species.values().map(|species| species.rows).sum();

        Self {
            species: lacking.count(),
            share: rows as f64 / all_rows.max(1) as f64,
        }
    }
}

impl Reading<'_> {
    /// The model whose free gas the file is compared with. A note says why there is none, or which
    /// is assumed.
    pub(super) fn model_of_free_gas(&mut self) -> Option<Arc<Physics>> {
        let mut physics = self.measurer.setup.physics.clone();
        let mut foreign = Foreign::of(&self.measurer.census, &physics);

        let lacks_table = self.marks().is_some_and(|marks| marks.has_own_hadrons)
            && self.options.hadrons.is_none();
        let is_model_known = self
            .options
            .model
            .or(self.marks().and_then(|it| it.model))
            .is_some();

        self.volume?;

        // More species than the paper's are the sign of a whole hadron gas.
        if foreign.species > 0 && !is_model_known && self.options.hadrons.is_none() {
            physics = Model::Full.physics().clone();
            foreign = Foreign::of(&self.measurer.census, &physics);
        }
        let title = physics.title();
        let is_nearly_whole = physics.hadrons.has_antiparticles() && foreign.share <= FEW_FOREIGN;

        let (has_one, note) = if lacks_table {
            let note = "The run had a hadron table of its own. Give it with --hadrons to compare \
                        with its free gas.";
            (false, note.into())
        } else if foreign.species > 0 && is_nearly_whole {
            let note = format!(
                "The free gas is that of the full model, which lacks {} of the species, with {:.1}% \
                 of the particles.",
                foreign.species,
                100.0 * foreign.share
            );
            (true, note)
        } else if foreign.species > 0 {
            let note = format!(
                "{title} lacks {} of the species, which are counted by their quarks. There \
                 is no free gas to compare with.",
                foreign.species
            );
            (false, note)
        } else if is_model_known {
            return Some(physics);
        } else {
            let note = format!(
                "The file does not name its model. The free gas is that of the model “{title}”; \
                 on the command line, --model chooses another."
            );
            (true, note)
        };

        self.notes.remark("free gas", || note);
        has_one.then_some(physics)
    }

    pub(super) fn doubt_the_whole(&mut self, times: usize) {
        let census = &self.measurer.census;
        let is_ours = self.origin.marks.is_some();

        if times == 0 {
            self.notes.remark("no lists", || {
                "It has no list of all particles, so it gives only rates. SMASH adds such lists \
                 with Print_Start_End."
                    .into()
            });
        } else if !census.has_places {
            self.notes.remark("no places", || {
                "It has no places, so it cannot show whether the gas is uniform.".into()
            });
        }

        if self.volume.is_none() {
            self.notes.remark("no volume", || {
                let advice = if self.options.wants_pictures {
                    "set its edges"
                } else {
                    "give --volume"
                };
                format!(
                    "No volume is known, so there are numbers per box in place of densities. For \
                     a box, {advice}."
                )
            });
        }
        if census
            .species
            .keys()
            .any(|code| PdgCode(*code).is_mixed_kaon())
        {
            self.notes.remark("mixed kaons", || {
                "K0 long and short count as K0 and anti-K0, in the proportion of K+ and K-.".into()
            });
        }
        if let Some(count @ 2..) = self.options.test_particles {
            self.notes.remark("test particles", || {
                format!("{count} of the file's particles count as one real one.")
            });
        }

        let is_smash = self
            .origin
            .program
            .as_ref()
            .is_some_and(|it| it.starts_with("SMASH"));
        if is_smash && times == 1 && !census.has_resonances() {
            self.notes.remark("only decayed", || {
                "It has no resonances. If they were made to decay at the end, their products \
                 lower the slopes; set Force_Decays_At_End to false for a box."
                    .into()
            });
        }

        // Our own lists do not record interventions, which may add a baryon.
        let Drift {
            energy,
            baryon_number,
            charge,
            ..
        } = self.measurer.drift;
        if !is_ours && (baryon_number > 0 || charge > 0) {
            self.notes.warn("conservation", || {
                format!(
                    "Within one box, the baryon number changes by {baryon_number} and the charge \
                     by {charge}. Particles are missing from a list, or the program loses them."
                )
            });
        } else if !is_ours && energy > NOTABLE_DRIFT {
            self.notes.warn("energy", || {
                format!(
                    "Within one box, the energy of the particles changes by {:.0}%. Unless the \
                     program has a mean field or a thermostat, it does not conserve energy.",
                    100.0 * energy
                )
            });
        }
    }

    pub(super) fn description(&self, span: [f64; 2], times: usize) -> Description {
        let census = &self.measurer.census;
        let name = Path::new(self.reader.name())
            .file_name()
            .unwrap_or_default();
        let energy = census.energy / census.weights / self.measurer.setup.test_particles;

        let mut notes = self.reader.notes().clone();
        for more in [&self.measurer.notes, &self.counter.notes, &self.notes] {
            notes.append(more.clone());
        }

        let motion = motion_of(census);
        if let Some(motion) = &motion {
            notes.remark("motion", || {
                format!("{motion}. Densities and spectra are those in the gas's rest frame.")
            });
        }

        let moving = census.moving_boxes as f64;
        Description {
            name: name.to_string_lossy().into(),
            format: self.origin.format.to_string(),
            program: self.origin.program.clone(),
            is_gzipped: self.reader.is_gzipped(),
            boxes: self.boxes,
            lists: census.lists,
            times,
            span,
            reactions: self.counter.total,
            species: census
                .species
                .iter()
                .map(|(code, it)| (*code, it.rows))
                .collect(),
            has_places: census.has_places,
            volume: self.volume,
            energy: (times > 0).then_some(energy),
            velocity: (moving > 0.0).then(|| (census.velocity / moving).to_array()),
            motion,
            notes: notes.remarks(),
            warnings: notes.warnings(),
        }
    }
}

/// A sentence without its full stop.
fn motion_of(census: &Census) -> Option<String> {
    let Census {
        boxes,
        moving_boxes,
        velocity,
        speed,
        ..
    } = *census;
    if moving_boxes == 0 {
        return None;
    }

    let who = if moving_boxes == boxes {
        "The gas moves".into()
    } else {
        format!("In {moving_boxes} of {boxes} boxes the gas moves")
    };

    let count = moving_boxes as f64;
    Some(if velocity.length() > 0.9 * speed {
        format!("{who} at {}", name_motion(velocity / count))
    } else {
        format!(
            "{who} at about {:.2} c, each box in its own direction",
            speed / count
        )
    })
}
