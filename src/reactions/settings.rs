//! The switches: which model runs, and which of its reactions.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{ChannelId, Direction, Group, Physics, Process};
use crate::hadrons::SpeciesId;
use crate::names::unknown;

/// The two cascades of the paper.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "&str")]
#[non_exhaustive]
pub enum Model {
    /// All 18 species. Only multi-particle production has no reverse.
    #[default]
    UrasimaB,
    /// The earlier model: N, Δ(1232) and π, with direct pion production that has no reverse.
    UrasimaA,
}

impl Model {
    pub(crate) const ALL: [Self; 2] = [Self::UrasimaB, Self::UrasimaA];

    pub(crate) fn has_species(self, physics: &Physics, species: SpeciesId) -> bool {
        let hadrons = &physics.hadrons;
        self == Self::UrasimaB || [hadrons.nucleon, hadrons.delta, hadrons.pion].contains(&species)
    }

    pub(crate) fn has_channel(self, physics: &Physics, channel: ChannelId) -> bool {
        let channel = &physics.channels[channel];
        self == Self::UrasimaB
            || !channel.group.has_two_directions()
            || ["nn-nr:Delta", "r-npi:Delta"].contains(&channel.key.as_str())
    }
}

impl From<Model> for &str {
    fn from(model: Model) -> Self {
        ["urasima-b", "urasima-a"][model as usize]
    }
}

impl FromStr for Model {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let found = Self::ALL.into_iter().find(|model| text.trim().eq_ignore_ascii_case((*model).into()));
        found.ok_or_else(|| unknown("model", text, &Self::ALL.map(<&str>::from)))
    }
}

impl TryFrom<String> for Model {
    type Error = String;
    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub model: Model,
    /// By channel, then by direction.
    pub enabled: Vec<[bool; 2]>,
    /// Caps a pair's summed formation cross section, in mb, and leaves the decays alone.
    pub absorption_limit: Option<f64>,
    /// Makes every elastic cross section this constant, in mb, and isotropic.
    pub elastic_cross_section: Option<f64>,
    /// Multi-particle production serves every pair, as in a nuclear collision, and not NN alone.
    pub all_pairs_produce: bool,
}

impl Settings {
    pub fn all_on(physics: &Physics, model: Model) -> Self {
        Self {
            model,
            enabled: vec![[true; 2]; physics.channels.len()],
            absorption_limit: None,
            elastic_cross_section: None,
            all_pairs_produce: false,
        }
    }

    pub fn switch(&mut self, physics: &Physics, selection: &Selection, on: bool) {
        for process in selection.processes(physics) {
            self.enabled[process.channel][process.direction as usize] = on;
        }
    }

    pub fn allows(&self, physics: &Physics, process: Process) -> bool {
        self.enabled[process.channel][process.direction as usize] && self.model.has_channel(physics, process.channel)
    }

    /// Whether some channel runs in one direction only.
    pub fn has_one_way_switch(&self, physics: &Physics) -> bool {
        let mut channels = physics.channels.iter().zip(&self.enabled);
        channels.any(|(channel, [forward, backward])| channel.group.has_two_directions() && forward != backward)
    }

    /// False if detailed balance is broken on purpose.
    pub fn is_reversible(&self, physics: &Physics) -> bool {
        self.model == Model::UrasimaB && self.absorption_limit.is_none() && !self.has_one_way_switch(physics)
    }
}

/// Reactions by name: `all`, a group such as `r-npi`, or a channel such as `r-npi:Delta`.
/// A trailing `/forward` or `/backward` keeps one direction.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Selection {
    name: String,
    direction: Option<Direction>,
}

impl Selection {
    pub(crate) fn group(group: Group) -> Self {
        Self { name: group.key().into(), direction: None }
    }

    pub(crate) fn channel(physics: &Physics, channel: ChannelId, direction: Option<Direction>) -> Self {
        Self { name: physics.channels[channel].key.clone(), direction }
    }

    /// As shown, such as `R ↔ Nπ (backward)`.
    pub(crate) fn label(&self, physics: &Physics) -> String {
        let group = Group::ALL.into_iter().find(|group| group.key() == self.name);
        let name = match (group, physics.channels.iter().find(|channel| channel.key == self.name)) {
            (Some(Group::MultiParticle), _) => "multi-particle",
            (Some(group), _) => group.label(),
            (None, Some(channel)) => &channel.label,
            (None, None) => "all reactions",
        };
        self.direction.map_or_else(|| name.into(), |direction| format!("{name} ({})", direction.key()))
    }

    pub(crate) fn processes<'a>(&'a self, physics: &'a Physics) -> impl Iterator<Item = Process> + 'a {
        let channels = physics.channels.iter().enumerate();
        channels
            .filter(|(_, channel)| ["all", channel.group.key(), &channel.key].contains(&self.name.as_str()))
            .flat_map(|(channel, _)| Direction::BOTH.map(|direction| Process { channel, direction }))
            .filter(|process| self.direction.is_none_or(|only| only == process.direction))
    }
}

impl FromStr for Selection {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let (name, direction) = match text.split_once('/') {
            None => (text, None),
            Some((name, suffix)) => {
                let found = Direction::BOTH.into_iter().find(|way| suffix.trim().eq_ignore_ascii_case(way.key()));
                (name, Some(found.ok_or_else(|| unknown("direction", suffix, &Direction::BOTH.map(Direction::key)))?))
            }
        };
        let (kind, known): (_, Vec<&str>) = if name.contains(':') {
            ("channel", Physics::builtin().channels.iter().map(|channel| channel.key.as_str()).collect())
        } else {
            ("reaction group", Group::ALL.into_iter().map(Group::key).chain(["all"]).collect())
        };
        match known.iter().find(|key| name.trim().eq_ignore_ascii_case(key)) {
            Some(key) => Ok(Self { name: (*key).into(), direction }),
            None => Err(unknown(kind, name, &known)),
        }
    }
}

impl TryFrom<String> for Selection {
    type Error = String;
    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Selection> for String {
    fn from(selection: Selection) -> Self {
        match selection.direction {
            Some(direction) => format!("{}/{}", selection.name, direction.key()),
            None => selection.name,
        }
    }
}
