//! The records of version 2, in GeV and fm. The rules of `common.rs` hold for them too.

use serde::{Deserialize, Serialize};

use super::common::{
    Directions, SavedAverages, SavedCharges, SavedDrift, SavedFourVector, SavedHistograms,
    SavedIntervention, SavedMeter, SavedRow, SavedTotals,
};
use super::motion::SavedGrowth;
use super::quantum::{SavedCensus, SavedCrowding};

/// A whole file.
#[derive(Serialize, Deserialize)]
pub struct SavedRun {
    /// The text of a scenario file, which has a version of its own. It holds a user's hadron table.
    pub scenario: String,
    /// A hash of what the model computes.
    pub identity: String,
    /// A second hash, of the model's parameters. The first files of this version lack it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub parameters_identity: Option<String>,
    pub names: SavedNames,
    /// Set if the earlier part of the run was made with other physics than `identity` says.
    pub physics_change: Option<SavedPhysicsChange>,
    /// Whether the scenario's number of boxes was the window's choice.
    pub automatic_boxes: bool,
    pub what_if: Option<SavedIntervention>,
    /// The time of the boxes.
    pub time: f64,
    /// The end of the curves, which is later after a rewind.
    pub furthest: f64,
    pub rows: Vec<SavedRow>,
    pub twin_rows: Vec<SavedRow>,
    pub main: SavedEnsemble,
    pub twin: Option<SavedEnsemble>,
    /// Of the particles of the first box, in the order of their ids.
    pub histories: Vec<SavedHistory>,
    /// The id of a particle of the first box.
    pub followed: Option<u64>,
    /// The text of the desk: the lesson and the view. It has a version of its own.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub desk: String,
}

/// What the places in the file's lists stand for.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedNames {
    /// Each species is the list of its charge states.
    pub species: Vec<Vec<SavedState>>,
    /// The keys of the families, and of those that are thermometers.
    pub families: Vec<String>,
    pub thermometers: Vec<String>,
    /// The keys of the groups of reactions, and of the channels.
    pub groups: Vec<String>,
    pub channels: Vec<String>,
}

/// One charge state, by the Particle Data Group's code.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedState {
    pub pdg: i32,
    pub charges: SavedCharges,
}

/// The time at which the file's physics took over from another.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct SavedPhysicsChange {
    pub at: f64,
    /// Whether the rows after that time are still those of the other physics.
    pub has_saved_future: bool,
}

/// The boxes of the run or of its twin, and the state of their measuring.
#[derive(Serialize, Deserialize)]
pub struct SavedEnsemble {
    pub boxes: Vec<SavedBox>,
    /// The reactions of all boxes up to the last measurement, by channel.
    pub counted: Vec<Directions<u64>>,
    pub latest: SavedRow,
    pub drift: SavedDrift,
    pub averages: SavedAverages,
    /// The sums that the next averages are taken from: the finished ones, and the one that has
    /// been filling since `block_start`.
    pub blocks: Vec<SavedBlock>,
    pub filling: SavedBlock,
    pub block_start: f64,
    /// When the gas was last disturbed.
    pub change: f64,
}

/// All that decides how one box goes on.
#[derive(Serialize, Deserialize)]
pub struct SavedBox {
    /// The length of its edge along x.
    pub side: f64,
    /// Absent for a cube that has done no work in expanding.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub growth: Option<SavedGrowth>,
    /// The reactions since time zero: in all, and by channel.
    pub reactions: u64,
    pub counts: Vec<Directions<u64>>,
    #[serde(default, skip_serializing_if = "SavedCrowding::is_nothing")]
    pub crowding: SavedCrowding,
    /// Of each leader that is still forming: its slot, the share of its cross sections, and when it is whole.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub wounds: Vec<(u32, f64, f64)>,
    /// The four words of the generator xoshiro256++.
    pub random: [u64; 4],
    /// They fill, in this order, the numbered slots that are not `vacant`. The last vacant slot is
    /// filled next. Slots settle which of two partners comes first, and so steer the run.
    pub particles: Vec<SavedParticle>,
    pub vacant: Vec<u32>,
    pub next_id: u64,
    /// The conserved quantities after the last intervention, and the drift before it.
    /// The balance of the box's ledger.
    pub expected: SavedTotals,
    /// A drift from before that balance was taken. It is written as zero, since a ledger runs from
    /// the start.
    pub earlier_drift: SavedDrift,
    pub meter: SavedMeter,
}

/// One particle on the straight track that began at the place `origin` and the time `since`.
#[derive(Serialize, Deserialize)]
pub struct SavedParticle {
    pub id: u64,
    pub pdg: i32,
    pub mass: f64,
    pub origin: [f64; 3],
    pub since: f64,
    pub velocity: [f64; 3],
    pub momentum: SavedFourVector,
    /// The number of the reaction that began the track, or 0 if none did. The two largest numbers
    /// mark the untouched nucleons of two nuclei.
    pub reaction: u64,
    /// The end of its formation time, and its next attempt to decay.
    pub formed_at: f64,
    pub decays_at: f64,
}

/// Sums over a few measurements.
#[derive(Serialize, Deserialize)]
pub struct SavedBlock {
    /// One for each group of boxes.
    pub tallies: Vec<SavedTally>,
    pub histograms: SavedHistograms,
    /// The reactions, by channel.
    pub channels: Vec<Directions<u64>>,
}

/// Sums over a number of snapshots of boxes.
#[derive(Serialize, Deserialize)]
pub struct SavedTally {
    pub snapshots: f64,
    pub volume: f64,
    /// By family.
    pub families: Vec<SavedSums>,
    /// The volume times the time in which the `reactions` were counted. They are by group.
    pub exposure: f64,
    pub reactions: Vec<Directions<f64>>,
    /// The number and Σ m of K⁺, K⁰, p, n and Λ, each followed by its antiparticle. Absent for a model
    /// without antiparticles.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub paired: Vec<[f64; 2]>,
    /// The numbers after all decays of π⁺, π⁻, K⁺, K⁻, p, p̄, the last two with weak decays, φ, and Λ,
    /// Ξ⁻ and Ω⁻ each with its antiparticle. Absent likewise.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub detected: Vec<f64>,
    #[serde(default)]
    pub census: SavedCensus,
}

/// Sums over the particles of one family.
#[derive(Serialize, Deserialize)]
pub struct SavedSums {
    pub count: f64,
    pub mass: f64,
    pub kinetic_energy: f64,
    /// Σ p²/3E.
    pub pressure: f64,
    /// Σ 1/m, Σ 1/m² and Σ 1/m³.
    pub inverse_mass: [f64; 3],
    /// The net B, Q and S.
    pub charges: [f64; 3],
    /// Σ (E − m)². Version 1 lacks it.
    #[serde(default)]
    pub kinetic_squares: Option<f64>,
}

/// The reactions that led to one particle, the latest first.
#[derive(Serialize, Deserialize)]
pub struct SavedHistory {
    pub id: u64,
    pub reactions: Vec<SavedReaction>,
}

/// One of those reactions.
#[derive(Serialize, Deserialize)]
pub struct SavedReaction {
    pub time: f64,
    pub from: SavedSide,
    pub to: SavedSide,
}

/// The PDG codes of the first two particles on one side of a reaction, and how many more it has.
/// There are many of these, so what is absent is not written.
#[derive(Serialize, Deserialize)]
pub struct SavedSide {
    pub a: i32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub b: Option<i32>,
    #[serde(default, skip_serializing_if = "is_zero")]
    pub pions: u8,
    #[serde(default, skip_serializing_if = "is_zero")]
    pub others: u8,
}

fn is_zero(count: &u8) -> bool {
    *count == 0
}
