//! The switches: which of a model's reactions run.

use index_vec::IndexVec;

use crate::reactions::{BothWays, ChannelId, Group, Physics, Process, Selection};

/// How the reactions of a model are switched at one time.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    /// A channel that the model lacks is never enabled.
    enabled: IndexVec<ChannelId, BothWays<bool>>,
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
        physics.replaces_channels() && !self.allows(physics.absorption)
    }

    /// False if detailed balance is broken on purpose.
    pub fn is_reversible(&self, physics: &Physics) -> bool {
        !self.lacks_reverse_of_production(physics)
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
