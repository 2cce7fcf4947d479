//! The simulation thread: commands in, snapshots out. It knows nothing of Bevy.
//!
//! A [`Session`] is a run that can be advanced, changed and rewound, with no clock of its own. A
//! [`Link`] starts the thread that paces one against the wall clock.

pub mod autosave;
mod averages;
mod branch;
mod history;
mod lesson;
mod lineage;
mod link;
mod opened;
mod pace;
mod picture;
mod playback;
#[cfg(test)]
mod released;
mod saved;
mod session;
mod snapshot;
mod source;
#[cfg(test)]
mod tests;
mod timeline;
mod worker;

pub use averages::Averages;
pub use history::Row;
pub use lesson::{LESSONS, Lesson, Tab};
pub use lineage::Followed;
pub use link::{Command, Link, Notice};
pub use opened::Opened;
pub use picture::{Dot, FlashKind, Picture};
pub use session::{Plan, Session};
pub use snapshot::{Curves, Snapshot};
pub use source::{FLASH_SECONDS, Source};

/// The ensemble is measured this often, in fm/c.
pub const TICK: f64 = 0.5;
/// In fm/c per second: slow enough to follow a pion, and the default box settles in a minute.
pub const DEFAULT_SPEED: f64 = 3.0;
