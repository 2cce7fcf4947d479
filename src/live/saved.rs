//! A whole run in a file: its scenario, its curves, and every box as it stands.

use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::history::History;
use super::timeline::Checkpoint;
use super::{Plan, Session};
use crate::error::{Error, Result};
use crate::formats::container::Format;
use crate::scenario::{Intervention, Scenario};

const SAVED_RUN: Format = Format {
    name: "saved-run",
    version: 1,
    lasting: true,
};

#[derive(Serialize, Deserialize)]
pub struct Saved {
    /// The text of a scenario file, which has a version of its own.
    scenario: String,
    automatic_boxes: bool,
    what_if: Option<Intervention>,
    furthest: f64,
    history: History,
    twin_history: History,
    followed: Option<u64>,
    present: Checkpoint,
}

impl Saved {
    pub fn write(&self, path: &Path) -> Result<()> {
        SAVED_RUN.write(path, self)
    }
}

impl Session {
    pub fn save(&self) -> Result<Saved> {
        Ok(Saved {
            scenario: self.main.scenario.to_toml()?,
            automatic_boxes: self.automatic_boxes,
            what_if: self.what_if.clone(),
            furthest: self.furthest,
            history: self.main.history.clone(),
            twin_history: self.twin_history.clone(),
            followed: self.watcher.followed,
            present: Self::checkpoint(&self.main, self.twin.as_ref(), &self.watcher.lineage),
        })
    }

    pub fn open(path: &Path) -> Result<Self> {
        let saved: Saved = SAVED_RUN.read(path)?;
        let scenario = Scenario::parse(
            &format!("the scenario in {}", path.display()),
            &saved.scenario,
        )?;
        let physics = scenario.physics()?;
        let Checkpoint {
            main, twin, time, ..
        } = &saved.present;
        let ordered = |history: &History| history.0.is_sorted_by(|a, b| a.time < b.time);
        if !(twin
            .iter()
            .chain([main])
            .all(|state| state.is_sound(&physics, &scenario))
            && (*time..=scenario.last_time()).contains(&saved.furthest)
            && ordered(&saved.history)
            && ordered(&saved.twin_history))
        {
            return Err(Error::Input(format!(
                "{} is damaged: its boxes are impossible. Use another copy.",
                path.display()
            )));
        }
        // A fresh start leaves the checkpoint at time zero, from which a rewind replays.
        let mut session = Self::new(&Plan {
            scenario,
            what_if: saved.what_if,
        })?;
        (session.main.history, session.twin_history) =
            (History(Arc::clone(&saved.history.0)), saved.twin_history);
        (session.furthest, session.automatic_boxes) = (saved.furthest, saved.automatic_boxes);
        session.restore(saved.present);
        session.watcher.followed = saved.followed;
        session.keep_checkpoint();
        Ok(session)
    }
}
