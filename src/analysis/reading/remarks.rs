//! What is said of a file as a whole, once it has been read.

use std::path::Path;

use super::Reading;
use crate::analysis::Description;
use crate::analysis::measurer::Census;
use crate::analysis::rest_frame::name_motion;
use crate::hadrons::StateId;
use crate::observables::Drift;

impl Reading<'_> {
    /// Whether there is a free gas to compare with. A note says why not, or which is assumed.
    pub(super) fn has_free_gas(&mut self) -> bool {
        let physics = self.measurer.setup.physics.clone();
        let title = physics.title();
        let is_in_model =
            |state: StateId| physics.has_species(physics.hadrons.states[state].species);

        let species = self.measurer.census.species.values();
        let foreign = species
            .filter(|it| !it.state.is_some_and(is_in_model))
            .count();
        let lacks_table = self.marks().is_some_and(|marks| marks.has_own_hadrons)
            && self.options.hadrons.is_none();
        let is_model_known = self
            .options
            .model
            .or(self.marks().and_then(|it| it.model))
            .is_some();

        let (has_one, note) = if self.volume.is_none() {
            return false;
        } else if lacks_table {
            let note = "The run had a hadron table of its own. Give it with --hadrons to compare \
                        with its free gas.";
            (false, note.into())
        } else if foreign > 0 {
            let note = format!(
                "{title} lacks {foreign} of the species, which are counted by their quarks. There \
                 is no free gas to compare with."
            );
            (false, note)
        } else if is_model_known {
            return true;
        } else {
            let note = format!(
                "The file does not name its model. The free gas is that of {title}; --model \
                 chooses another."
            );
            (true, note)
        };

        self.notes.remark("free gas", || note);
        has_one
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
                "No volume is known, so there are numbers per box in place of densities. For a \
                 box, give --volume."
                    .into()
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
