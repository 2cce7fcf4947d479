//! A whole run as bytes: its scenario, its curves, and every box as it stands.
//!
//! `docs/window.md` describes the format. Its records belong to it alone, and hold no type of
//! the engine, so the engine can change freely.
//!
//! ```text
//!  Session ── writing ──▶ version2 ── checks, reading ──▶ Session, or StrandedRun
//!            version1 ── migration ──┘
//! ```

mod checks;
mod common;
mod fireball;
mod migration;
mod motion;
mod names;
mod opening;
mod quantum;
mod reading;
mod stranded;
#[cfg(test)]
mod tests;
mod version1;
mod version1_names;
mod version2;
mod writing;

use std::sync::Arc;

use hadronbox_engine::error::{Error, Result};

use super::measure::history::History;
use super::run::checkpoints::Checkpoint;
use super::run::other_physics::{Origin, PhysicsChange};
use super::{Session, Source};
use crate::formats::container::{Format, damaged};
use crate::scenario::{Intervention, Scenario};
use version2::SavedRun;

pub use stranded::StrandedRun;

/// The container's first line names this kind, and the newest version.
pub const SAVED_RUN: Format = Format {
    name: "saved-run",
    version: 2,
    lasting: true,
};

/// A copy of a session. It is quick to take, and another thread can do the slower encoding.
pub struct Saved {
    scenario: Arc<Scenario>,
    automatic_boxes: bool,
    what_if: Option<Intervention>,
    furthest: f64,
    history: History,
    twin_history: History,
    followed: Option<u64>,
    present: Checkpoint,
    physics_change: Option<PhysicsChange>,
    desk: String,
}

impl Session {
    /// Refuses a run that has failed, since its boxes could not be opened again.
    pub fn save(&self) -> Result<Saved> {
        if let Some(failure) = self.failure() {
            return Err(Error::Failure(format!("Rewind before you save. {failure}")));
        }

        Ok(Saved {
            scenario: self.main.scenario.clone(),
            automatic_boxes: self.automatic_boxes,
            what_if: self.what_if.clone(),
            furthest: self.furthest,
            history: self.main.history.clone(),
            twin_history: self.twin_history.clone(),
            followed: self.tracker.followed,
            present: self.checkpoint(),
            desk: String::new(),
            physics_change: match self.origin {
                Origin::OtherPhysics(change) => Some(change),
                Origin::ComputedHere | Origin::File(_) => None,
            },
        })
    }
}

impl Saved {
    /// This saved run, with the text of the window's desk.
    pub fn with_desk(self, desk: &str) -> Self {
        Self {
            desk: desk.into(),
            ..self
        }
    }

    /// The contents of a `.hadronbox` file of the newest version.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        SAVED_RUN.pack(&writing::run(self)?)
    }
}

impl Source {
    /// [`Self::with_desk_from_saved`] without the desk.
    #[cfg(test)]
    pub fn from_saved(name: &str, bytes: Vec<u8>) -> Result<Self> {
        Ok(Self::with_desk_from_saved(name, bytes)?.0)
    }

    /// Opens a saved run of any version and any physics, with the text of its desk. `name` is what
    /// messages call it.
    pub fn with_desk_from_saved(name: &str, bytes: Vec<u8>) -> Result<(Self, String)> {
        let run = decode(name, &bytes)?;
        checks::run(&run).map_err(|cause| damaged(name, cause))?;

        let source = opening::open(&run, bytes).map_err(|cause| damaged(name, cause))?;
        Ok((source, run.desk))
    }
}

/// The records of a file, brought to the newest version.
fn decode(name: &str, bytes: &[u8]) -> Result<SavedRun> {
    let contents = SAVED_RUN.unpack(name, bytes)?;

    if contents.version == 1 {
        migration::run(contents.decode()?).map_err(|cause| damaged(name, cause))
    } else {
        contents.decode()
    }
}

/// What is wrong with a file whose checksum is right. It completes "NAME is damaged: ".
type Damage = &'static str;
