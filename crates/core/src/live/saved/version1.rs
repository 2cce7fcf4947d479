//! The records of version 1, in GeV and fm, as far as they differ from those of version 2.
//!
//! They are only read. A field means what its namesake in `version2.rs` means, and lists follow
//! `version1_names.rs`.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::common::{
    Directions, SavedAverages, SavedDrift, SavedFourVector, SavedHistograms, SavedIntervention,
    SavedMeter, SavedRow, SavedTotals,
};

/// A whole file.
#[derive(Deserialize)]
pub struct RunV1 {
    pub scenario: String,
    pub automatic_boxes: bool,
    pub what_if: Option<SavedIntervention>,
    pub furthest: f64,
    pub history: Vec<SavedRow>,
    pub twin_history: Vec<SavedRow>,
    pub followed: Option<u64>,
    pub present: MomentV1,
}

/// The boxes of the run and of its twin.
#[derive(Deserialize)]
pub struct MomentV1 {
    pub time: f64,
    pub main: EnsembleV1,
    pub twin: Option<EnsembleV1>,
    /// The reactions that led to each particle, by its id.
    pub lineage: BTreeMap<u64, [Option<ReactionV1>; 6]>,
}

/// Boxes, and the state of their measuring.
#[derive(Deserialize)]
pub struct EnsembleV1 {
    pub boxes: Vec<BoxV1>,
    pub readings: ReadingsV1,
}

/// The state of that measuring.
#[derive(Deserialize)]
pub struct ReadingsV1 {
    /// One for each box.
    pub meters: Vec<SavedMeter>,
    pub counted: Vec<Directions<u64>>,
    #[serde(rename = "gauges")]
    pub running: RunningAveragesV1,
    pub latest: SavedRow,
    pub drift: SavedDrift,
}

/// The latest averages, and the sums that the next ones are taken from.
#[derive(Deserialize)]
pub struct RunningAveragesV1 {
    #[serde(rename = "digest")]
    pub averages: SavedAverages,
    pub blocks: Vec<BlockV1>,
    pub filling: BlockV1,
    pub block_start: f64,
    pub change: f64,
}

/// Sums over a few measurements.
#[derive(Deserialize)]
pub struct BlockV1 {
    #[serde(rename = "groups")]
    pub tallies: Vec<TallyV1>,
    pub histograms: SavedHistograms,
    pub channels: Vec<Directions<u64>>,
}

/// Sums over snapshots of boxes. Its field `foreign` holds only zeros, and is skipped.
#[derive(Deserialize)]
pub struct TallyV1 {
    pub snapshots: f64,
    pub volume: f64,
    pub families: [SumsV1; 6],
    pub exposure: f64,
    pub reactions: Vec<Directions<f64>>,
}

/// Sums over the particles of one family. They lack its net charges.
#[derive(Deserialize)]
pub struct SumsV1 {
    pub count: f64,
    pub mass: f64,
    pub kinetic_energy: f64,
    pub pressure: f64,
    pub inverse_mass: [f64; 3],
}

/// One box, with what its drift is measured from.
#[derive(Deserialize)]
pub struct BoxV1 {
    pub gas: GasV1,
    pub expected: SavedTotals,
    pub earlier_drift: SavedDrift,
}

/// The contents of one box.
#[derive(Deserialize)]
pub struct GasV1 {
    pub side: f64,
    pub reactions: u64,
    pub counts: Vec<Directions<u64>>,
    pub random: RandomV1,
    /// A vacant slot still holds its last particle, and has no time of decay.
    pub slots: Vec<ParticleV1>,
    pub decays_at: Vec<Option<f64>>,
    pub vacant: Vec<u32>,
    pub next_id: u64,
}

/// The four words of the generator xoshiro256++.
#[derive(Deserialize)]
pub struct RandomV1 {
    pub s: [u64; 4],
}

/// One particle on its track.
#[derive(Deserialize)]
pub struct ParticleV1 {
    pub origin: [f64; 3],
    pub since: f64,
    pub velocity: [f64; 3],
    pub reaction: u64,
    pub momentum: SavedFourVector,
    pub hadron: HadronV1,
    pub formed_at: f64,
    pub id: u64,
}

/// The number of a charge state, and the actual mass.
#[derive(Deserialize)]
pub struct HadronV1 {
    pub state: usize,
    pub mass: f64,
}

/// For the incoming and the outgoing side: the first two states, and the number of particles.
/// Any beyond the second are pions.
#[derive(Deserialize)]
pub struct ReactionV1 {
    pub time: f64,
    pub states: [[u8; 2]; 2],
    pub counts: [u8; 2],
}
