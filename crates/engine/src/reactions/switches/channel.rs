//! The names of reactions: groups, their channels, and the two directions.

use std::ops::{Index, IndexMut};

use derive_more::{Add, AddAssign, Sub, Sum};
use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use crate::hadrons::SpeciesId;

index_vec::define_index_type! {
    /// A place in [`crate::reactions::Physics::groups`].
    pub struct GroupId = u16;
}

index_vec::define_index_type! {
    /// A place in [`crate::reactions::Physics::channels`].
    pub struct ChannelId = u32;
}

/// Channels that are switched, counted and plotted together, such as one equation of the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Group {
    /// The name in flags and files, such as `r-npi`.
    pub key: &'static str,
    /// As shown, such as `R ↔ Nπ`.
    pub label: &'static str,
    /// A sentence for a tooltip.
    pub about: &'static str,
    /// A place in the palette of the plots.
    pub colour: usize,
    pub reverse: Reverse,
}

/// What undoes the reactions of a group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reverse {
    /// Each channel also runs backward.
    Backward,
    /// The particles stay what they are, so the reaction is its own reverse.
    Itself,
    /// Nothing does, which breaks detailed balance, unless multi-particle absorption is switched on.
    Missing,
    /// It is itself the reverse of the group that has none of its own: multi-particle production.
    Production,
}

impl Group {
    /// Whether its channels have a backward direction to switch and to count.
    pub fn has_two_directions(&self) -> bool {
        self.reverse == Reverse::Backward
    }

    /// What one of its two directions is called, such as `Nπ → R`.
    pub fn name_of(&self, direction: Direction) -> String {
        match direction {
            _ if self.label.contains('↔') => direction.of_label(self.label),
            Direction::Forward => self.label.into(),
            Direction::Backward => format!("{}, reversed", self.label),
        }
    }

    /// Whether its particles only change their momenta.
    pub fn is_elastic(&self) -> bool {
        self.reverse == Reverse::Itself
    }

    /// Whether it takes back what multi-particle production makes.
    pub fn is_absorption(&self) -> bool {
        self.reverse == Reverse::Production
    }

    /// Whether it runs forward with nothing of its own to undo it.
    pub fn is_irreversible(&self) -> bool {
        self.reverse == Reverse::Missing
    }
}

/// One reaction between species, with all its charge states.
#[derive(Clone, Debug)]
pub struct Channel {
    pub group: GroupId,
    /// As typed, such as `r-rpi:N(1440):Delta`.
    pub key: String,
    /// As shown, such as `N(1440) ↔ Δ π`.
    pub label: String,
    /// The species that go in and those that come out, when it runs forward. The one that is changed
    /// comes first on each side. Both are empty if it changes no species.
    pub sides: [Vec<SpeciesId>; 2],
    /// False if the model leaves it out. It then never runs, but keeps its place in the output.
    pub is_in_model: bool,
}

/// Forward is left to right in the paper's equations: excitation or decay.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::Forward, Self::Backward];

    /// The other one.
    pub fn reversed(self) -> Self {
        match self {
            Self::Forward => Self::Backward,
            Self::Backward => Self::Forward,
        }
    }

    /// One direction of a `label` such as `Δ ↔ N π`, written as the reaction that runs.
    pub fn of_label(self, label: &str) -> String {
        match (label.split_once(" ↔ "), self) {
            (Some((left, right)), Self::Forward) => format!("{left} → {right}"),
            (Some((left, right)), Self::Backward) => format!("{right} → {left}"),
            (None, _) => format!("{label} ({})", self.key()),
        }
    }

    /// The name in flags and files.
    pub fn key(self) -> &'static str {
        match self {
            Self::Forward => "forward",
            Self::Backward => "backward",
        }
    }
}

/// A channel, run in one direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Process {
    pub channel: ChannelId,
    pub direction: Direction,
}

impl Process {
    pub fn forward(channel: ChannelId) -> Self {
        Self {
            channel,
            direction: Direction::Forward,
        }
    }

    pub fn backward(channel: ChannelId) -> Self {
        Self {
            channel,
            direction: Direction::Backward,
        }
    }
}

/// One value for each direction, such as a count or a rate.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Add, AddAssign, Sub, Sum,
)]
pub struct BothWays<T> {
    pub forward: T,
    pub backward: T,
}

/// Numbers of reactions, by channel.
pub type ChannelCounts = IndexVec<ChannelId, BothWays<u64>>;

impl<T> BothWays<T> {
    /// Applies `function` to each of the two.
    pub fn map<U>(self, mut function: impl FnMut(T) -> U) -> BothWays<U> {
        BothWays {
            forward: function(self.forward),
            backward: function(self.backward),
        }
    }
}

impl<T> Index<Direction> for BothWays<T> {
    type Output = T;

    fn index(&self, direction: Direction) -> &T {
        match direction {
            Direction::Forward => &self.forward,
            Direction::Backward => &self.backward,
        }
    }
}

impl<T> IndexMut<Direction> for BothWays<T> {
    fn index_mut(&mut self, direction: Direction) -> &mut T {
        match direction {
            Direction::Forward => &mut self.forward,
            Direction::Backward => &mut self.backward,
        }
    }
}
