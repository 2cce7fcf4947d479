//! Everything about the model that no switch changes.

use std::sync::{Arc, OnceLock};

use super::excitation::Excitation;
use super::pion_exchange::PionExchange;
use super::{Channel, ChannelId, Group, Parameters};
use crate::hadrons::{HadronTable, SpeciesId, TableFile};

#[derive(Debug)]
pub struct Physics {
    pub hadrons: HadronTable,
    pub parameters: Parameters,
    pub channels: Vec<Channel>,
    pub(super) excitations: Vec<Excitation>,
    /// By species, then by mode.
    pub decay_channels: Vec<Vec<ChannelId>>,
    pub multi_particle: ChannelId,
    /// By the number of baryons in the pair.
    pub(super) elastic_channels: [ChannelId; 3],
}

impl Physics {
    /// The model in `assets/`, built once.
    pub fn builtin() -> &'static Arc<Self> {
        static PHYSICS: OnceLock<Arc<Physics>> = OnceLock::new();
        PHYSICS.get_or_init(|| {
            let physics = Self::new(&TableFile::builtin(), Parameters::builtin());
            Arc::new(physics.expect("the files in assets/ are checked by the tests"))
        })
    }

    pub fn new(table: &TableFile, parameters: Parameters) -> Result<Self, String> {
        let hadrons = HadronTable::new(table)?;
        let mut channels = Channels::default();
        let excitations = excitations(&hadrons, &parameters, &mut channels);
        let decay_channels = (0..hadrons.species.len()).map(|id| decays(&hadrons, id, &mut channels)).collect();
        let multi_particle = channels.add(Group::MultiParticle, &[], Group::MultiParticle.label().into());
        let elastic_channels = ["meson-meson", "meson-baryon", "baryon-baryon"]
            .map(|name| channels.add(Group::Elastic, &[name], name.into()));
        Ok(Self {
            hadrons,
            parameters,
            channels: channels.0,
            excitations,
            decay_channels,
            multi_particle,
            elastic_channels,
        })
    }

    /// Differs between two programs whose results may differ.
    pub fn fingerprint() -> String {
        format!(
            "{}-{:08x}",
            env!("CARGO_PKG_VERSION"),
            crc32fast::hash([TableFile::TEXT, Parameters::TEXT].concat().as_bytes())
        )
    }

    pub fn channels_in(&self, group: Group) -> impl Iterator<Item = ChannelId> + '_ {
        (0..self.channels.len()).filter(move |id| self.channels[*id].group == group)
    }
}

#[derive(Default)]
struct Channels(Vec<Channel>);

impl Channels {
    fn add(&mut self, group: Group, names: &[&str], label: String) -> ChannelId {
        let key = [&[group.key()], names].concat().join(":");
        self.0.push(Channel { group, key, label });
        self.0.len() - 1
    }
}

fn excitations(hadrons: &HadronTable, parameters: &Parameters, channels: &mut Channels) -> Vec<Excitation> {
    let mut all = Vec::new();
    for (id, species) in hadrons.species.iter().enumerate() {
        let (strengths, exchange) = match species.from_nn {
            // The pion exchange describes pp → nΔ⁺⁺, which is 3/4 of isospin 1.
            _ if id == hadrons.delta => (
                [0.0, parameters.pion_exchange.strength / 0.75],
                Some(PionExchange::new(hadrons, parameters.pion_exchange.cutoff)),
            ),
            Some(strengths) => (strengths, None),
            None => continue,
        };
        let channel = channels.add(Group::NnNr, &[&species.name], format!("NN ↔ N {}", species.symbol));
        all.push(Excitation::new(hadrons, channel, [hadrons.nucleon, id], strengths, exchange));
    }
    let channel = channels.add(Group::NnDeltaDelta, &[], Group::NnDeltaDelta.label().into());
    all.push(Excitation::new(hadrons, channel, [hadrons.delta; 2], parameters.delta_delta, None));
    all
}

fn decays(hadrons: &HadronTable, parent: SpeciesId, channels: &mut Channels) -> Vec<ChannelId> {
    let parent = &hadrons.species[parent];
    let mut add = |daughters: [SpeciesId; 2]| {
        let [a, b] = daughters.map(|id| &hadrons.species[id]);
        let label = format!("{} ↔ {} {}", parent.symbol, a.symbol, b.symbol);
        match (parent.baryon_number, a.is_stable(), b.is_stable()) {
            (0, ..) => channels.add(Group::MesonPipi, &[&parent.name], label),
            (_, true, true) => channels.add(Group::RNpi, &[&parent.name], label),
            (_, false, _) => channels.add(Group::RRpi, &[&parent.name, &a.name], label),
            (_, true, false) => channels.add(Group::RNmeson, &[&parent.name, &b.name], label),
        }
    };
    parent.modes.iter().map(|mode| add(mode.daughters)).collect()
}
