//! What is measured in a box, and the free gas that it is compared with.
//!
//! No measurement acts back on a running cascade. But starting states use three things from here:
//! a thermal start draws its species from [`FreeGas`] and their masses from [`thermal_mass`], and
//! both it and a counted start take the temperature of their momenta from [`inverse_slope`]. A
//! change to the arithmetic of those three changes seeded runs, and so does one to [`quantum::Kind`].
//!
//! `docs/measurements.md` gives the methods.

mod bulk;
mod drift;
mod entropy;
mod estimate;
pub mod expansion;
pub mod flow;
mod free_gas;
mod fugacity;
mod histograms;
mod irregularity;
mod masses;
mod measurement;
pub mod pair_fugacity;
mod profile;
pub mod quantum;
mod rapidity;
mod relaxation;
mod sample;
mod slope;
mod tally;
mod transport;
mod verdict;

pub use bulk::Bulk;
pub use drift::Drift;
pub use entropy::Cells;
pub use estimate::Estimate;
pub use free_gas::{FreeGas, Fugacities, Given, Inventory, Matter, Reachable, Thermodynamics};
pub use hadronbox_engine::reactions::Statistics;
pub use histograms::{Histograms, MASS_BIN, SpectrumBin};
pub use irregularity::{Irregularity, PairSum, Survey};
pub use masses::mass_distribution;
pub use masses::thermal_mass;
pub use measurement::{GROUPS, Measurement};
pub use profile::{Profile, Slab, diffusion_from_profiles};
pub use rapidity::Rapidities;
pub use relaxation::Relaxation;
pub use sample::Sample;
pub use slope::fit as inverse_slope;
pub use tally::{FamilySums, Meter, Tally};
pub use transport::{Correlations, Correlator, chapman_enskog};
pub use verdict::ALLOWED_IMBALANCE;
pub use verdict::{Evidence, Finding, Status, Verdict, errors_among, judge_chemistry};

/// Above about this temperature, in GeV, real matter is no longer made of hadrons.
pub const MELTING_TEMPERATURE: f64 = 0.16;
