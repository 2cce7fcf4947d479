//! A model as a value: everything about it that no switch changes.

use std::any::Any;
use std::fmt;
use std::sync::{Arc, OnceLock};

use index_vec::IndexVec;

use super::measured_pair::MeasuredPair;
use crate::hadrons::{Families, HadronTable, SpeciesId, StateId};
use crate::reactions::formulas::strange_secondaries::StrangeSpecies;
use crate::reactions::kind::ReactionKind;
use crate::reactions::kinds::KINDS;
use crate::reactions::model::ModelFile;
use crate::reactions::pairs::dispatch::AnyKind;
use crate::reactions::pairs::pair_rule::MOST_KINDS;
use crate::reactions::pairs::pair_table::RecentTables;
use crate::reactions::pairs::wide_disc::WideDisc;
use crate::reactions::reversible::flavours::Flavours;
use crate::reactions::{
    Blueprint, Channel, ChannelId, Group, GroupId, KindEntry, Model, Parameters, Process,
    reversible,
};

/// The species and reactions of one model. It is handed to whatever needs it.
pub struct Physics {
    pub hadrons: HadronTable,
    pub parameters: Parameters,
    pub groups: IndexVec<GroupId, Group>,
    pub channels: IndexVec<ChannelId, Channel>,
    /// The reverse of multi-particle production. It is the last channel, in the last group.
    pub absorption: Process,
    /// What multi-particle production makes beside pions, if anything.
    pub(crate) strange_species: Option<StrangeSpecies>,
    /// The pairs that have a higher cap on a narrow peak.
    pub wide_discs: Vec<WideDisc>,
    /// The mesons that it makes in the place of a pion or a kaon.
    pub(crate) flavours: Flavours,
    /// A hash of what it computes, once `Scenario::physics_identity` has taken it.
    pub identity: OnceLock<u64>,
    /// A hash of its parameters, once `Scenario::parameters_identity` has taken it.
    pub parameters_identity: OnceLock<u64>,
    is_whole_gas: bool,
    file: ModelFile,
    /// The species of each of the parameters' measured pairs.
    measured_species: Vec<Vec<[SpeciesId; 2]>>,
    /// In the order of their list.
    pub(crate) kinds: Vec<Arc<dyn AnyKind>>,
    pub(crate) recent_tables: RecentTables,
}

impl Physics {
    /// The named model, with these hadrons and parameters.
    pub fn new(model: Model, hadrons: HadronTable, parameters: Parameters) -> Self {
        Self::with_kinds(model, hadrons, parameters, KINDS)
    }

    /// The named model with its own list of kinds of reaction.
    pub fn with_kinds(
        model: Model,
        hadrons: HadronTable,
        parameters: Parameters,
        entries: &[KindEntry],
    ) -> Self {
        assert!(
            entries.len() <= MOST_KINDS,
            "raise MOST_KINDS to {}",
            entries.len()
        );

        let file = model.file();
        let mut blueprint = Blueprint {
            hadrons: &hadrons,
            parameters: &parameters,
            file: &file,
            groups: IndexVec::new(),
            channels: IndexVec::new(),
        };

        // The kinds declare their channels in the order of rank, but keep the order of the list.
        let mut places: Vec<usize> = (0..entries.len()).collect();
        places.sort_by_key(|place| entries[*place].rank);
        let mut kinds: Vec<_> = places
            .into_iter()
            .map(|place| (place, (entries[place].make)(&mut blueprint)))
            .collect();
        kinds.sort_by_key(|(place, _)| *place);

        let makes_strangeness = parameters.multi_chain.strangeness.is_some();

        let strange_species = StrangeSpecies::of(&hadrons).filter(|_| makes_strangeness);

        Self {
            absorption: reversible::declare(&mut blueprint),
            strange_species,
            wide_discs: WideDisc::all(&hadrons, &parameters.wide_discs),
            flavours: Flavours::new(&hadrons, strange_species, parameters.generator.is_some()),
            groups: blueprint.groups,
            channels: blueprint.channels,
            measured_species: parameters
                .measured
                .iter()
                .map(|pair| pair.species(&hadrons))
                .collect(),
            kinds: kinds.into_iter().map(|(_, kind)| kind).collect(),
            is_whole_gas: model.is_whole_gas(),
            hadrons,
            parameters,
            file,
            identity: OnceLock::new(),
            parameters_identity: OnceLock::new(),
            recent_tables: RecentTables::default(),
        }
    }

    /// As shown, such as `URASiMA-B`.
    pub fn title(&self) -> &str {
        &self.file.title
    }

    /// The families in which its particles are counted and drawn.
    pub fn families(&self) -> &Families {
        &self.hadrons.families
    }

    /// A model may use only some species of its hadron table.
    pub fn has_species(&self, id: SpeciesId) -> bool {
        self.file.has_species(&self.hadrons, id)
    }

    /// The state with this name or PDG code, or a message for one that it does not know.
    pub fn find_state(&self, name: &str) -> Result<StateId, String> {
        self.look_up(|physics| physics.hadrons.find_state(name))
    }

    /// What `find` gives for this model. Its message names the full model if that would have served.
    pub(crate) fn look_up<T>(
        &self,
        find: impl Fn(&Self) -> Result<T, String>,
    ) -> Result<T, String> {
        find(self).map_err(|message| {
            let full = Model::Full.physics();

            if !self.is_whole_gas && find(full).is_ok() {
                format!("{message}\nThe full model has it. Set `model` (--model) to full.")
            } else {
                message
            }
        })
    }

    /// Direct production makes at least so many mesons.
    pub fn fewest_pions(&self) -> usize {
        self.file.fewest_pions
    }

    /// The same for the production that has a reverse.
    pub fn fewest_secondaries(&self) -> usize {
        match self.parameters.generator {
            Some(_) => 1,
            None => self.fewest_pions(),
        }
    }

    /// Whether the products of a collision at this √s, in GeV, must form even in a box.
    #[inline]
    pub fn is_hard(&self, sqrt_s: f64) -> bool {
        sqrt_s > self.parameters.reversible.formation_above
    }

    /// Whether the leaders of a multi-particle event need time to form, as its secondaries do.
    pub fn has_forming_leaders(&self) -> bool {
        self.parameters.generator.is_some()
    }

    /// Whether multi-particle production can make this state beside its two leaders.
    #[inline]
    pub fn is_secondary(&self, state: StateId) -> bool {
        let species = self.hadrons.states[state].species;
        self.flavours.lightest_like(species).is_some()
    }

    /// Whether a channel is off until it is named. The paper's models lack absorption otherwise.
    pub fn is_optional(&self, channel: ChannelId) -> bool {
        channel == self.absorption.channel && !self.file.absorbs
    }

    /// Whether it makes directly what the channels that it lacks would make.
    pub fn replaces_channels(&self) -> bool {
        self.channels.iter().any(|channel| !channel.is_in_model)
    }

    /// The curves of a pair that has its own.
    pub fn measured(&self, states: [StateId; 2]) -> Option<&MeasuredPair> {
        let mut listed = self.parameters.measured.iter().zip(&self.measured_species);
        let is_it = |pair: &[SpeciesId; 2]| self.hadrons.is_pair_of(states, *pair);

        let (measured, _) = listed.find(|(_, pairs)| pairs.iter().any(is_it))?;
        Some(measured)
    }

    /// The group that a channel belongs to.
    #[inline]
    pub fn group_of(&self, channel: ChannelId) -> &Group {
        &self.groups[self.channels[channel].group]
    }

    /// The channels of a group, whether the model has them or not.
    pub fn channels_in(&self, group: GroupId) -> impl Iterator<Item = ChannelId> + '_ {
        self.channels
            .indices()
            .filter(move |id| self.channels[*id].group == group)
    }

    /// Lets one kind of reaction ask another, as when it takes what the other leaves.
    pub fn kind<Kind: ReactionKind>(&self) -> Option<&Kind> {
        self.kinds
            .iter()
            .find_map(|kind| (&**kind as &dyn Any).downcast_ref())
    }
}

/// Its tables would fill many pages.
impl fmt::Debug for Physics {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(
            formatter,
            "{} with {} species",
            self.title(),
            self.hadrons.species.len()
        )
    }
}
