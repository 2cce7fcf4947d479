//! The names of reactions: groups, their channels, and the two directions.

use serde::{Deserialize, Serialize};

/// Equations 1 to 7 of the paper, and elastic scattering.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    NnNr,
    NnDeltaDelta,
    RNpi,
    RRpi,
    RNmeson,
    MesonPipi,
    MultiParticle,
    Elastic,
}

impl Group {
    pub const ALL: [Self; 8] = [
        Self::NnNr,
        Self::NnDeltaDelta,
        Self::RNpi,
        Self::RRpi,
        Self::RNmeson,
        Self::MesonPipi,
        Self::MultiParticle,
        Self::Elastic,
    ];

    /// The name in flags and files.
    pub fn key(self) -> &'static str {
        ["nn-nr", "nn-deltadelta", "r-npi", "r-rpi", "r-nmeson", "meson-pipi", "multi-particle", "elastic"]
            [self as usize]
    }

    pub fn label(self) -> &'static str {
        ["NN ↔ NR", "NN ↔ ΔΔ", "R ↔ Nπ", "R ↔ R′π", "R ↔ Nρ, Nσ", "ρ, σ ↔ ππ", "NN → NN + nπ", "Elastic"][self as usize]
    }

    /// Elastic scattering is its own reverse, and multi-particle production has none.
    pub fn has_two_directions(self) -> bool {
        !matches!(self, Self::MultiParticle | Self::Elastic)
    }
}

/// An index into [`super::Physics::channels`].
pub type ChannelId = usize;

/// One reaction between species, with all its charge states.
#[derive(Clone, Debug)]
pub struct Channel {
    pub group: Group,
    /// As typed, such as `r-rpi:N(1440):Delta`.
    pub key: String,
    /// As shown, such as `N(1440) ↔ Δπ`.
    pub label: String,
}

/// Forward is left to right in the paper's equations: excitation or decay.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::Forward, Self::Backward];

    pub fn key(self) -> &'static str {
        ["forward", "backward"][self as usize]
    }
}

/// A channel, run in one direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Process {
    pub channel: ChannelId,
    pub direction: Direction,
}

impl Process {
    pub fn forward(channel: ChannelId) -> Self {
        Self { channel, direction: Direction::Forward }
    }

    pub fn backward(channel: ChannelId) -> Self {
        Self { channel, direction: Direction::Backward }
    }
}
