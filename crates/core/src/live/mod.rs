//! A run as the window shows it: commands go in, and snapshots come out. It knows nothing of Bevy.
//!
//! - A [`Session`] is a run that can be advanced, changed and rewound. It has no clock.
//! - `saved` turns a session into bytes, and bytes into a session.
//! - The worker obeys commands and paces a session. It is handed its clock and its files.
//! - `undo` remembers the states before each change, and `keeping` says what outlives the window.
//! - `desktop` gives it those and a thread to run on, and `page` does the same in a browser. The
//!   window holds a [`Link`] to either.

#[cfg(not(target_family = "wasm"))]
mod desktop;
mod files;
mod keeping;
mod lessons;
mod measure;
#[cfg(target_family = "wasm")]
mod page;
mod playback;
mod run;
mod saved;
mod scene;
mod snapshot;
mod source;
#[cfg(test)]
pub mod tests;
pub mod worker;

#[cfg(not(target_family = "wasm"))]
pub use desktop::{Link, kept_runs};
pub use files::{Opened, refuse_blank};
pub use keeping::KeptRun;
pub use lessons::task::{Prediction, Task, TaskGoal};
pub use lessons::{LESSONS, Lesson, LessonStep, Look, Stage, Tab};
pub use measure::averages::Averages;
pub use measure::cell::{CELL_EDGE, Cell, mean_impact_parameter};
pub use measure::expansion::{Expanded, epochs_until};
pub use measure::fireball::Fireball;
pub use measure::history::{FreeGasValues, Row};
pub use measure::mixing::{diffusion_from_velocities, mixed_gas};
pub use measure::pair_energies::{EnergyBin, PairEnergies};
pub use measure::temperature::LEAST_TEMPERATURE_ERROR;
#[cfg(target_family = "wasm")]
pub use page::Link;
pub use playback::{MOST_OVERLAYS, Overlay, Playback, ShownFiles};
pub use run::cell_box::cell_box_scenario;
pub use run::permalink::{Permalink, packed, unpacked};
pub use run::plan::{Moment, Plan, twin_scenario};
pub use run::session::Session;
pub use scene::picture::{Dot, Flash, FlashKind, GrownBox, Picture};
pub use scene::reaction_history::Followed;
pub use scene::recorded_reaction::{Participant, RecordedReaction};
pub use snapshot::{Activity, Curves, Snapshot, Standing};
pub use source::{FLASH_SECONDS, Source, Start};
pub use worker::request::{Notice, Resumption};

/// What the window asks for. It names files by their paths.
pub type Command = worker::request::Request<std::path::PathBuf>;

/// The time between two measurements of the ensemble, in fm/c.
pub const TICK: f64 = 0.5;

/// In fm/c per second: slow enough to follow a pion, and the default box settles in a minute.
pub const DEFAULT_SPEED: f64 = 3.0;

/// The first tick after `time`, in fm/c.
fn next_tick(time: f64) -> f64 {
    ((time / TICK).floor() + 1.0) * TICK
}

/// Whether the ensemble is measured at `time`. Multiples of the tick are exact in binary.
fn is_tick(time: f64) -> bool {
    time % TICK == 0.0
}
