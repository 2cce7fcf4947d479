//! What to simulate and when to intervene, and the ensemble of boxes that does it.
//!
//! A run is a pure function of its scenario: box k has its own random stream, and no output
//! interval, thread count or playback speed reaches the cascade.

mod box_run;
pub mod builtin;
mod course;
mod course_limits;
mod elements;
mod ensemble;
mod expanding;
mod first_gas;
mod freeze_out;
mod halves;
mod identity;
mod intervention;
mod intervention_limits;
pub mod limits;
mod nuclei;
mod nuclei_keys;
mod quantum_limits;
mod quantum_start;
mod request;
mod settings;
mod simulation;
mod small_start;
mod start;
mod summary;
#[cfg(test)]
pub(crate) mod test_tables;
pub mod thermal_point;
mod thermal_start;
mod timetable;
mod user_table;
mod warnings;
mod waves;

pub use box_run::{BoxRun, FrozenRun, Reached};
pub use builtin::BUILTIN;
pub(crate) use builtin::embedded;
pub use course::{Course, USUAL_EXPANSION_TIME, USUAL_STEP};
pub(crate) use course_limits::outgrown;
pub use ensemble::{Results, add_to_group, run, run_boxes};
pub use freeze_out::{EpochSample, FamilyFreezeOut, FreezeOut, FreezingPoint};
pub use hadronbox_engine::cascade::Expansion;
pub use hadronbox_engine::reactions::Statistics;
pub use intervention::{Action, Intervention, Scaling};
pub use nuclei::Nuclei;
pub use settings::Scenario;
pub use simulation::{Frozen, ParticleView, Simulation};
pub use start::{ListedParticle, Start};
pub use summary::{FreeGasValues, Summary};
pub use timetable::Timetable;
pub use user_table::Hadrons;
pub use waves::ShockTube;
