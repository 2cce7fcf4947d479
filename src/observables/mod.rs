//! What is measured in a box, and the free gas that it is compared with.
//!
//! Nothing here acts on the cascade.

mod drift;
mod entropy;
mod estimate;
mod free_gas;
mod histograms;
mod masses;
mod measurement;
mod rapidity;
mod relaxation;
mod sample;
mod slope;
mod tally;
mod transport;
mod verdict;

pub use drift::Drift;
pub use entropy::Cells;
pub use estimate::Estimate;
pub use free_gas::{FreeGas, Statistics, Thermodynamics};
pub use histograms::{Histograms, MASS_BIN};
pub use masses::{mass_distribution, thermal_mass};
pub use measurement::{GROUPS, Measurement};
pub use rapidity::Rapidities;
pub use relaxation::Relaxation;
pub use sample::Sample;
pub use slope::fit as inverse_slope;
pub use tally::{FamilySums, Meter, Tally};
pub use transport::{Correlations, Correlator, chapman_enskog};
pub use verdict::{Evidence, Finding, Status, Verdict};

/// Above about this temperature, in GeV, real matter is no longer made of hadrons.
pub const MELTING_TEMPERATURE: f64 = 0.16;
