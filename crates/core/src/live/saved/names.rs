//! Matches the species, families and reactions of a file with those of our model.

use std::collections::HashMap;

use hadronbox_engine::hadrons::{FamilyId, Species, StateId};
use hadronbox_engine::reactions::Physics;
use hadronbox_engine::reactions::reversible::MULTI_ABSORPTION;

use super::version2::{SavedNames, SavedState};

impl SavedNames {
    /// What a file that is written under this model lists.
    pub fn of(physics: &Physics) -> Self {
        let hadrons = &physics.hadrons;
        let families = physics.families();

        let family_key = |id: FamilyId| families[id].key.clone();
        let state = |id: &StateId| SavedState {
            pdg: hadrons.states[*id].pdg,
            charges: hadrons.charges_of(*id).into(),
        };
        let states_of = |species: &Species| species.states.iter().map(state).collect();

        Self {
            species: hadrons.species.iter().map(states_of).collect(),
            families: families.ids().map(family_key).collect(),
            thermometers: families
                .thermometers()
                .iter()
                .copied()
                .map(family_key)
                .collect(),
            groups: physics
                .groups
                .iter()
                .map(|group| group.key.into())
                .collect(),
            channels: physics
                .channels
                .iter()
                .map(|channel| channel.key.clone())
                .collect(),
        }
    }

    /// Whether both have the same species and channels in the same order. The order counts, since
    /// it decides which of them a random number picks. Families steer nothing, and may differ.
    pub fn has_model_of(&self, other: &Self) -> bool {
        // Older files lack absorption. It is the last channel, and changes nothing while it is off.
        let [ours, theirs] = [self, other].map(|names| {
            let channels = names.channels.iter();
            channels.filter(|key| *key != MULTI_ABSORPTION.key)
        });

        self.species == other.species && ours.eq(theirs)
    }
}

/// Puts a list of the file into the order of our model.
pub struct Reordering {
    /// For each of our entries, its place in the file.
    places: Vec<Option<usize>>,
}

impl Reordering {
    fn new<Name: PartialEq>(ours: &[Name], saved: &[Name]) -> Self {
        let place = |name: &Name| saved.iter().position(|other| other == name);
        Self {
            places: ours.iter().map(place).collect(),
        }
    }

    /// What only the file has is dropped, and what it lacks is the default. Like the list in the
    /// file, the result may end early.
    pub fn apply<Old, New: Default, List: FromIterator<New>>(
        &self,
        saved: &[Old],
        convert: impl Fn(&Old) -> New,
    ) -> List {
        let entry = |place: &Option<usize>| saved.get((*place)?);
        let last = self.places.iter().rposition(|place| entry(place).is_some());
        let places = &self.places[..last.map_or(0, |last| last + 1)];

        places
            .iter()
            .map(|place| entry(place).map(&convert).unwrap_or_default())
            .collect()
    }
}

/// All that it takes to read a file's lists and particles under our model.
pub struct Translation {
    pub species: Reordering,
    pub families: Reordering,
    pub thermometers: Reordering,
    pub groups: Reordering,
    pub channels: Reordering,
    /// By PDG code.
    states: HashMap<i32, StateId>,
}

impl Translation {
    /// From the `saved` names to those of `physics`.
    pub fn new(physics: &Physics, saved: &SavedNames) -> Self {
        let ours = SavedNames::of(physics);

        let mut states = HashMap::new();
        for (id, state) in physics.hadrons.states.iter_enumerated() {
            // A code that has other charges in the file is another particle.
            let wanted = SavedState {
                pdg: state.pdg,
                charges: state.charges.into(),
            };
            if saved.species.iter().any(|states| states.contains(&wanted)) {
                states.insert(state.pdg, id);
            }
        }

        Self {
            species: Reordering::new(&ours.species, &saved.species),
            families: Reordering::new(&ours.families, &saved.families),
            thermometers: Reordering::new(&ours.thermometers, &saved.thermometers),
            groups: Reordering::new(&ours.groups, &saved.groups),
            channels: Reordering::new(&ours.channels, &saved.channels),
            states,
        }
    }

    /// Our state for a PDG code of the file, if we have it.
    pub fn state(&self, pdg: i32) -> Option<StateId> {
        self.states.get(&pdg).copied()
    }
}
