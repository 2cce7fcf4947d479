//! The records that versions 1 and 2 have in common, in GeV and fm.
//!
//! Users keep these files, so no field here may be renamed, removed or given another meaning.
//!
//! A list "by family", "by thermometer", "by group", "by channel" or "by species" follows the
//! file's own [`super::version2::SavedNames`]. It may end early; the rest is then zero or absent.

use serde::{Deserialize, Serialize};

use super::fireball::SavedFireball;
use super::motion::{SavedExpanded, SavedWave};
use super::quantum::{SavedCensus, SavedCrowding};

/// The forward and the backward direction of a reaction.
pub type Directions<T> = [T; 2];

/// A measured value with its statistical error.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct SavedEstimate {
    pub value: f64,
    pub error: f64,
}

/// The keys of an intervention in a scenario. Exactly one beside `at` has a value.
#[derive(Default, Serialize, Deserialize)]
pub struct SavedIntervention {
    pub at: f64,
    pub off: Option<String>,
    pub on: Option<String>,
    pub heat: Option<f64>,
    pub expand: Option<f64>,
    pub inject_pions: Option<u32>,
    pub inject_nucleon: Option<f64>,
    /// The reactions, and their factor.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scale: Option<(String, f64)>,
    /// Its kind, and its T.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expansion: Option<(String, f64)>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub statistics: Option<String>,
}

/// The curves at one time.
#[derive(Serialize, Deserialize)]
pub struct SavedRow {
    pub time: f64,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_quantum: bool,
    /// By family.
    pub densities: Vec<SavedEstimate>,
    /// Both by thermometer.
    pub slopes: Vec<Option<SavedEstimate>>,
    pub slope_gaps: Vec<Option<SavedEstimate>>,
    pub temperature: Option<SavedEstimate>,
    pub fugacity: Option<SavedEstimate>,
    /// Absent in files that did not record it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bulk: Option<SavedBulk>,
    /// Those of K, N and Λ. Absent for a model without antiparticles.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub pair_fugacities: Vec<Option<SavedEstimate>>,
    /// By group, in the forward direction.
    pub rates: Vec<Option<SavedEstimate>>,
    pub net_production: Option<SavedEstimate>,
    pub energy_density: f64,
    pub baryon_density: f64,
    /// Absent in version 1, whose free gas took no account of it.
    pub charge_density: Option<f64>,
    /// With every reaction on.
    pub free: Option<SavedFreeGas>,
    /// Absent if the open reactions lead to that one, and in files that did not record it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reachable: Option<SavedReachable>,
    /// The densities by family, with each group of boxes left out in turn.
    pub replicas: Vec<Vec<f32>>,
    /// Absent unless the boxes started with two halves.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<SavedProfile>,
    /// Absent unless the boxes are expanding, or have been.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expanded: Option<SavedExpanded>,
    /// Absent unless they started with a sound wave or as a shock tube.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub wave: Option<SavedWave>,
    /// Absent unless they are collisions of nuclei, and in files that did not record it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fireball: Option<SavedFireball>,
}

/// Sums over all boxes, in slabs across x.
#[derive(Serialize, Deserialize)]
pub struct SavedProfile {
    pub side: f64,
    pub boxes: f64,
    /// From left to right: the particles, the net baryons, and Σ p_y v_y + p_z v_z.
    pub slabs: [[f64; 3]; 20],
    /// Σ B sin(2πx/L).
    pub wave: f64,
}

/// The free gas that a row is compared with.
#[derive(Serialize, Deserialize)]
pub struct SavedFreeGas {
    pub temperature: f64,
    /// μ_B. Absent if it is infinite, and in files that did not record it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub baryon_potential: Option<f64>,
    /// By family.
    pub densities: Vec<f64>,
    /// Absent for a classical gas.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pressure: Option<f64>,
}

/// Where the boxes settle if that is not the free gas with every reaction on.
#[derive(Serialize, Deserialize)]
pub struct SavedReachable {
    /// None if they settle into no free gas.
    pub gas: Option<SavedFreeGas>,
    pub pion_fugacity: f64,
    /// Of K, N and Λ.
    pub pair_fugacities: [f64; 3],
}

/// What the plots show of the latest stretch of time.
#[derive(Serialize, Deserialize)]
pub struct SavedAverages {
    pub span: [f64; 2],
    pub verdict: SavedVerdict,
    pub histograms: SavedHistograms,
    /// Of all the snapshots in the histograms together.
    pub volume: f64,
    /// Of those snapshots. Its reactions are per fm/c in one box, and it says nothing of the statistics.
    #[serde(default)]
    pub census: SavedCensus,
    /// By thermometer.
    pub slopes: Vec<Option<SavedEstimate>>,
    pub temperature: Option<SavedEstimate>,
    pub fugacity: Option<SavedEstimate>,
    /// Both are absent in files that did not record them. The densities are by family.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bulk: Option<SavedBulk>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub densities: Vec<SavedEstimate>,
    /// Absent for a model without antiparticles.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub comparable: Option<SavedComparable>,
    /// Reactions per fm/c in one box, by channel.
    pub rates: Vec<Directions<f64>>,
    /// By thermometer.
    pub relaxations: Vec<Option<SavedRelaxation>>,
    pub rapidities: Option<SavedRapidities>,
}

/// Of all particles together.
#[derive(Serialize, Deserialize)]
pub struct SavedBulk {
    pub density: SavedEstimate,
    pub pressure: SavedEstimate,
    pub entropy_density: Option<SavedEstimate>,
}

/// What is held against lattice QCD and against experiments.
#[derive(Serialize, Deserialize)]
pub struct SavedComparable {
    pub temperature: SavedEstimate,
    /// P, ε and ε + P, each over T⁴.
    pub over_fourth_power: [SavedEstimate; 3],
    /// Over that of π⁺, in the order of a tally's `detected`.
    pub yield_ratios: Vec<SavedEstimate>,
}

/// The three findings on equilibrium.
#[derive(Serialize, Deserialize)]
pub struct SavedVerdict {
    pub thermal: SavedFinding,
    pub chemical: SavedFinding,
    pub balance: SavedFinding,
}

/// One of them, with the sentence that is shown beside it.
#[derive(Serialize, Deserialize)]
pub struct SavedFinding {
    pub status: SavedStatus,
    pub reason: String,
}

/// Whether one kind of equilibrium holds.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SavedStatus {
    Measuring,
    TooFew,
    No,
    Steady,
    Yes,
}

/// The width of a bin of kinetic energy, and of a bin of mass.
pub const SAVED_KINETIC_BIN: f64 = 0.0125;
pub const SAVED_MASS_BIN: f64 = 0.02;

/// Spectra and mass distributions. The bins start at zero.
#[derive(Serialize, Deserialize)]
pub struct SavedHistograms {
    /// By thermometer, then by kinetic energy: the count, and Σ 1/(4πEp).
    pub kinetic: Vec<Vec<[f64; 2]>>,
    /// Counts by species, then by mass.
    pub masses: Vec<Vec<f64>>,
    /// For direction, density, temperature and flow: a sum over pairs of particles, their number,
    /// and the variance of that sum. Version 1 lacks it.
    #[serde(default)]
    pub irregularity: [[f64; 3]; 4],
    /// The nucleons and the pions by |p|, in bins of 0.01. Absent in files that did not record them.
    #[serde(default)]
    pub momenta: [Vec<f64>; 2],
}

/// The fit limit + amplitude · exp(−(t − start) / time).
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct SavedRelaxation {
    pub time: SavedEstimate,
    pub start: f64,
    pub amplitude: f64,
    pub limit: f64,
}

/// The width of a bin of rapidity, and where the first one starts.
pub const SAVED_RAPIDITY_BIN: f64 = 0.2;
pub const SAVED_LOWEST_RAPIDITY: f64 = -1.0;

/// Sums over a number of nuclear collisions, which is `events`.
#[derive(Serialize, Deserialize)]
pub struct SavedRapidities {
    pub events: f64,
    /// The least mT − m of the particles that slopes are fitted to.
    pub threshold: f64,
    /// For p, π⁺ and π⁻, then by rapidity.
    pub bins: [Vec<SavedRapidityBin>; 3],
}

/// One kind of particle in one bin of rapidity.
#[derive(Serialize, Deserialize)]
pub struct SavedRapidityBin {
    pub count: f64,
    /// The sum of the squares of each collision's count.
    pub squares: f64,
    /// The particles above the threshold, and their Σ (mT − m − threshold).
    pub fitted: f64,
    pub excess: f64,
}

/// When a box was last measured, and its reactions up to then, by group.
#[derive(Serialize, Deserialize)]
pub struct SavedMeter {
    pub time: f64,
    pub reactions: Vec<Directions<u64>>,
    #[serde(default, skip_serializing_if = "SavedCrowding::is_nothing")]
    pub crowding: SavedCrowding,
}

/// The conserved quantities of a box.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct SavedTotals {
    pub momentum: SavedFourVector,
    pub charges: SavedCharges,
}

/// An energy and a momentum.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct SavedFourVector {
    pub e: f64,
    pub p: [f64; 3],
}

/// B, Q and S.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedCharges {
    pub baryon: i32,
    pub electric: i32,
    pub strangeness: i32,
}

/// |ΔE| / E, |Δp| / E, |ΔB| and |ΔQ|.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct SavedDrift {
    pub energy: f64,
    pub momentum: f64,
    pub baryon_number: u32,
    pub charge: u32,
}
