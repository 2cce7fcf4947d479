//! Reactions as users name them, in flags and in scenarios.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::input::choose;
use crate::reactions::{Channel, Direction, Group, Physics, Process};

/// `all`, a group such as `r-npi`, or a channel such as `r-npi:Delta`. A trailing `/forward` or
/// `/backward` keeps one direction.
///
/// A channel that has the name of its group, as `nn-deltadelta` does, is told from it by a colon at
/// its end.
///
/// It is only a name. What it selects depends on the model, and is checked with the scenario.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Selection {
    target: Target,
    direction: Option<Direction>,
}

#[derive(Clone, Debug, PartialEq)]
enum Target {
    All,
    Group(String),
    Channel(String),
}

impl Selection {
    /// Every reaction.
    #[doc(hidden)]
    pub fn all() -> Self {
        Self {
            target: Target::All,
            direction: None,
        }
    }

    /// Every channel of a group, in both directions.
    #[doc(hidden)]
    pub fn group(group: &Group) -> Self {
        Self {
            target: Target::Group(group.key.into()),
            direction: None,
        }
    }

    /// One channel, in one direction or in both.
    #[doc(hidden)]
    pub fn channel(
        physics: &Physics,
        channel: crate::reactions::ChannelId,
        direction: Option<Direction>,
    ) -> Self {
        let crate::reactions::Channel { key, group, .. } = &physics.channels[channel];
        let is_whole_group =
            physics.groups[*group].key == key && physics.channels_in(*group).count() == 1;
        let target = if is_whole_group {
            Target::Group
        } else {
            Target::Channel
        };

        Self {
            target: target(key.clone()),
            direction,
        }
    }

    /// These reactions, in this direction alone.
    #[doc(hidden)]
    pub fn only(self, direction: Direction) -> Self {
        Self {
            direction: Some(direction),
            ..self
        }
    }

    /// Whether it names only one direction.
    #[doc(hidden)]
    pub fn is_one_way(&self) -> bool {
        self.direction.is_some()
    }

    /// This selection in the model's own letter case, or a message if it has no such name.
    #[doc(hidden)]
    pub fn spelled_for(&self, physics: &Physics) -> Result<Self, String> {
        physics.look_up(|physics| self.respelled(physics))
    }

    fn respelled(&self, physics: &Physics) -> Result<Self, String> {
        let target = match &self.target {
            Target::All => Target::All,
            Target::Group(name) => {
                let known: Vec<&str> = physics
                    .groups
                    .iter()
                    .map(|group| group.key)
                    .chain(["all"])
                    .collect();
                Target::Group(spelling("reaction group", name, &known)?)
            }
            Target::Channel(name) => {
                let known: Vec<&str> = physics
                    .channels
                    .iter()
                    .map(|channel| channel.key.as_str())
                    .collect();
                Target::Channel(spelling("channel", name, &known)?)
            }
        };

        Ok(Self {
            target,
            direction: self.direction,
        })
    }

    /// The processes that it names, whether the model has them or not.
    #[doc(hidden)]
    pub fn processes<'a>(&self, physics: &'a Physics) -> impl Iterator<Item = Process> + use<'a> {
        let Self {
            target,
            direction: only,
        } = self.respelled(physics).unwrap_or_else(|_| self.clone());
        let is_named = move |channel: &Channel| match &target {
            Target::All => true,
            Target::Group(key) => physics.groups[channel.group].key == key,
            Target::Channel(key) => channel.key == *key,
        };

        let channels = physics
            .channels
            .iter_enumerated()
            .filter(move |(_, channel)| is_named(channel));
        let processes = channels.flat_map(|(channel, _)| {
            Direction::BOTH.map(|direction| Process { channel, direction })
        });
        processes.filter(move |process| only.is_none_or(|only| only == process.direction))
    }

    /// Those that it switches `on` or off. `all` switches on nothing that must be named.
    #[doc(hidden)]
    pub fn switched<'a>(
        &self,
        physics: &'a Physics,
        on: bool,
    ) -> impl Iterator<Item = Process> + use<'a> {
        let skips_optional = on && self.target == Target::All;

        self.processes(physics)
            .filter(move |process| !(skips_optional && physics.is_optional(process.channel)))
    }

    /// As shown, such as `R ↔ Nπ (backward)`.
    #[doc(hidden)]
    pub fn label(&self, physics: &Physics) -> String {
        let first = self.processes(physics).next();
        let name = match (&self.target, first) {
            (Target::All, _) => "all reactions",
            (Target::Group(key) | Target::Channel(key), None) => key,
            (Target::Channel(_), Some(process)) => &physics.channels[process.channel].label,
            (Target::Group(_), Some(process)) => {
                // The equation of a reaction with many products is too long for a marker on a plot.
                let group = physics.group_of(process.channel);
                if group.is_irreversible() || group.is_absorption() {
                    group.key
                } else {
                    group.label
                }
            }
        };

        match self.direction {
            Some(direction) => format!("{name} ({})", direction.key()),
            None => name.into(),
        }
    }
}

/// The known name that `name` means, in its own letter case.
fn spelling(kind: &str, name: &str, known: &[&str]) -> Result<String, String> {
    let choices: Vec<(&str, &str)> = known.iter().map(|key| (*key, *key)).collect();
    choose(kind, name, &choices).map(String::from)
}

fn direction_named(name: &str) -> Result<Direction, String> {
    choose("direction", name, &Direction::BOTH.map(|it| (it.key(), it)))
}

impl FromStr for Selection {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.contains('@') {
            return Err(format!(
                "`{text}` has a time, which only the flags --off and --on take. Put it in \
                 `interventions`, with the time as `at` and the reactions as `off` or `on`."
            ));
        }

        let (name, direction) = match text.split_once('/') {
            Some((name, direction)) => (name.trim(), Some(direction_named(direction)?)),
            None => (text.trim(), None),
        };

        let target = if name.eq_ignore_ascii_case("all") {
            Target::All
        } else if name.contains(':') {
            Target::Channel(name.trim_end_matches(':').into())
        } else {
            Target::Group(name.to_ascii_lowercase())
        };

        Ok(Self { target, direction })
    }
}

/// As typed.
impl fmt::Display for Selection {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let name = match &self.target {
            Target::All => "all",
            Target::Channel(key) if !key.contains(':') => &format!("{key}:"),
            Target::Group(key) | Target::Channel(key) => key,
        };

        match self.direction {
            Some(direction) => write!(formatter, "{name}/{}", direction.key()),
            None => formatter.write_str(name),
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
        selection.to_string()
    }
}
