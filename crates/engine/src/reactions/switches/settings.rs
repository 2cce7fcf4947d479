//! The switches: which of a model's reactions run.

use std::collections::BTreeMap;

use index_vec::IndexVec;

use crate::reactions::{BothWays, ChannelId, Group, Physics, Process, Selection, Statistics};

/// How the reactions of a model are switched at one time.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    /// A channel that the model lacks is never enabled.
    enabled: IndexVec<ChannelId, BothWays<bool>>,
    /// What the rates of a channel are multiplied by, in both directions. None of these is 1.
    factors: BTreeMap<ChannelId, f64>,
    pub options: Options,
}

/// What a scenario changes about the reactions, apart from switching them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Options {
    /// Caps a pair's summed formation cross section, in mb, and leaves the decays alone.
    pub absorption_limit: Option<f64>,
    /// Makes every elastic cross section this constant, in mb, and isotropic.
    pub elastic_cross_section: Option<f64>,
    /// Multi-particle production serves every pair, as in a nuclear collision, and not NN alone.
    pub all_pairs_produce: bool,
    pub statistics: Statistics,
    /// Reactions of so many incoming particles take no quantum factor. That breaks detailed balance on
    /// purpose, for the test that must notice it.
    pub without_factor: Option<usize>,
}

impl Settings {
    /// Every channel that the model has, in both directions, but none that must be named.
    pub fn all_on(physics: &Physics) -> Self {
        let both_ways = |on: bool| BothWays {
            forward: on,
            backward: on,
        };
        let channels = physics.channels.iter_enumerated();
        let enabled = channels
            .map(|(id, channel)| both_ways(channel.is_in_model && !physics.is_optional(id)));

        Self {
            enabled: enabled.collect(),
            factors: BTreeMap::new(),
            options: Options::default(),
        }
    }

    /// Turns the selected processes on or off.
    pub fn switch(&mut self, physics: &Physics, selection: &Selection, on: bool) {
        for Process { channel, direction } in selection.switched(physics, on) {
            self.enabled[channel][direction] = on && physics.channels[channel].is_in_model;
        }
    }

    /// Whether a process may happen.
    #[inline]
    pub fn allows(&self, process: Process) -> bool {
        self.enabled[process.channel][process.direction]
    }

    /// Lets the selected channels run `factor` times as often as in the model, in both directions.
    /// Multi-particle production and absorption are the two directions of one reaction.
    pub fn scale(&mut self, physics: &Physics, selection: &Selection, factor: f64) {
        let is_many_body = |channel: &ChannelId| {
            let group = physics.group_of(*channel);
            group.is_irreversible() || group.is_absorption()
        };

        let selected = selection.processes(physics);
        let mut channels: Vec<ChannelId> = selected.map(|process| process.channel).collect();
        if channels.iter().any(is_many_body) {
            channels.extend(physics.channels.indices().filter(is_many_body));
        }

        self.factors
            .extend(channels.into_iter().map(|channel| (channel, factor)));
        self.factors.retain(|_, factor| *factor != 1.0);
    }

    /// What the rates of a channel are multiplied by.
    #[inline]
    pub fn factor(&self, channel: ChannelId) -> f64 {
        self.factors.get(&channel).copied().unwrap_or(1.0)
    }

    /// Whether any channel has a factor.
    #[inline]
    pub fn is_scaled(&self) -> bool {
        !self.factors.is_empty()
    }

    /// The largest factor of any decay, and at least 1.
    pub(crate) fn decay_boost(&self, physics: &Physics) -> f64 {
        let factors = self.factors.iter();
        let of_decays = factors.filter(|(id, _)| physics.channels[**id].sides[0].len() == 1);

        of_decays.map(|(_, factor)| *factor).fold(1.0, f64::max)
    }

    /// The channels that have two directions, and run in only one of them.
    pub fn one_way_channels<'a>(
        &'a self,
        physics: &'a Physics,
    ) -> impl Iterator<Item = ChannelId> + 'a {
        self.enabled.indices().filter(|channel| {
            let BothWays { forward, backward } = self.enabled[*channel];
            forward != backward && physics.group_of(*channel).has_two_directions()
        })
    }

    /// Whether the model makes much of its pions directly, and nothing takes them back.
    pub fn lacks_reverse_of_production(&self, physics: &Physics) -> bool {
        physics.replaces_channels() && self.produces(physics) && !self.allows(physics.absorption)
    }

    /// Whether multi-particle absorption runs while the production that it reverses does not.
    pub fn absorbs_alone(&self, physics: &Physics) -> bool {
        self.allows(physics.absorption) && !self.produces(physics)
    }

    /// Whether multi-particle production is switched on.
    pub fn produces(&self, physics: &Physics) -> bool {
        let mut channels = self.enabled.iter_enumerated();
        channels.any(|(id, enabled)| enabled.forward && physics.group_of(id).is_irreversible())
    }

    /// False if detailed balance is broken on purpose.
    pub fn is_reversible(&self, physics: &Physics) -> bool {
        !self.lacks_reverse_of_production(physics)
            && !self.absorbs_alone(physics)
            && self.options.absorption_limit.is_none()
            && self.one_way_channels(physics).next().is_none()
    }
}

/// The settings as a kind of reaction sees them while it prepares one pair.
///
/// It notes which switches were read. Flipping any other leaves that pair's tables as they are.
pub struct Switches<'a> {
    settings: &'a Settings,
    read: Vec<Process>,
}

impl<'a> Switches<'a> {
    pub fn new(settings: &'a Settings) -> Self {
        Self {
            settings,
            read: Vec::new(),
        }
    }

    /// Whether a process may happen.
    pub fn allows(&mut self, process: Process) -> bool {
        self.read.push(process);
        self.settings.allows(process)
    }

    /// What the rate of a process is multiplied by. The cascade applies that to every cross section,
    /// so a kind needs it only for its ring.
    pub fn factor(&mut self, process: Process) -> f64 {
        self.read.push(process);
        self.settings.factor(process.channel)
    }

    /// Whether any channel of a group may run, in either direction.
    pub fn allows_any(&mut self, physics: &Physics, group: &Group) -> bool {
        let Some(id) = physics.groups.position(|known| known.key == group.key) else {
            return false;
        };

        physics.channels_in(id).any(|channel| {
            self.allows(Process::forward(channel)) || self.allows(Process::backward(channel))
        })
    }

    /// What holds apart from the switches.
    pub fn options(&self) -> Options {
        self.settings.options
    }

    pub(crate) fn into_read(self) -> Vec<Process> {
        self.read
    }
}
