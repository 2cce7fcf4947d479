//! A run as the window shows it: commands go in, and snapshots come out. It knows nothing of Bevy.
//!
//! - A [`Session`] is a run that can be advanced, changed and rewound. It has no clock.
//! - `saved` turns a session into bytes, and bytes into a session.
//! - The worker obeys commands and paces a session. It is handed its clock and its files.
//! - `undo` remembers the states before each change, and `keeping` says what outlives the window.
//! - `desktop` gives it those and a thread to run on, and `page` does the same in a browser. The
//!   window holds a [`Link`] to either.

mod averages;
mod branch;
mod checkpoints;
mod claim;
#[cfg(not(target_family = "wasm"))]
mod desktop;
mod files;
mod history;
mod keeping;
#[cfg_attr(
    not(target_family = "wasm"),
    allow(dead_code, reason = "only the page has helpers")
)]
mod lending;
mod lesson;
#[cfg_attr(
    not(target_family = "wasm"),
    allow(dead_code, reason = "only the page has helpers")
)]
mod loan;
mod mixing;
mod other_physics;
mod pace;
#[cfg(target_family = "wasm")]
mod page;
mod pair_energies;
mod permalink;
mod picture;
mod plan;
mod playback;
mod reaction_history;
mod recorded_reaction;
#[cfg(test)]
mod released;
mod request;
mod revision;
mod saved;
mod session;
mod share;
mod snapshot;
mod source;
mod switched;
mod task;
mod temperature;
#[cfg(test)]
pub mod tests;
mod tracker;
mod undo;
mod verdict;
#[cfg_attr(
    not(target_family = "wasm"),
    allow(dead_code, reason = "threads need no bytes")
)]
pub mod wire;
mod worker;

pub use averages::Averages;
#[cfg(not(target_family = "wasm"))]
pub use desktop::{Link, kept_runs};
pub use files::{Opened, refuse_blank};
pub use history::Row;
pub use keeping::KeptRun;
pub use lesson::{LESSONS, Lesson, LessonStep, Look, Stage, Tab};
pub use mixing::{diffusion_from_velocities, mixed_gas};
#[cfg(target_family = "wasm")]
pub use page::Link;
pub use pair_energies::{EnergyBin, PairEnergies};
pub use permalink::Permalink;
pub use picture::{Dot, Flash, FlashKind, Picture};
pub use plan::{Moment, Plan};
pub use playback::{MOST_OVERLAYS, Overlay, Playback, ShownFiles};
pub use reaction_history::Followed;
pub use recorded_reaction::{Participant, RecordedReaction};
pub use request::{Notice, Resumption};
pub use session::Session;
#[cfg(test)]
pub use snapshot::Activity;
pub use snapshot::{Curves, Snapshot, Standing};
pub use source::{FLASH_SECONDS, Source, Start};
pub use task::{Deed, Prediction, Task};
pub use temperature::LEAST_TEMPERATURE_ERROR;

/// What the window asks for. It names files by their paths.
pub type Command = request::Request<std::path::PathBuf>;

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
