//! Taking a reading, now or once the gas has settled.

use hadronbox_core::live::{Command, Snapshot};
use hadronbox_engine::error::{Error, Result};
use hadronbox_lab::{Contents, Reading};

use super::actions::{SPEEDS, collision_end};
use super::window_state::WindowState;

/// The averages must cover so long a time, in fm/c, and all of it must lie after the gas has settled.
const SHORTEST_STRETCH: f64 = 40.0;
/// A gas that has not settled after this time, in fm/c, may never do so.
const LONGEST_WAIT: f64 = 2000.0;

/// An expanding gas has settled once its collisions are slower than this share of the expansion.
const FROZEN_RATIO: f64 = 0.25;

const STOPPED: &str = "The run was stopped before the gas had settled, so no reading was taken.";

/// What a reading waits for.
pub enum Wait {
    /// The simulation's answer to all that it was told.
    Answer,
    Settling(Settling),
}

pub struct Settling {
    /// The number of the run, and the time at which the wait began. None until the run plays.
    start: Option<(u64, f64)>,
    /// The time since which the gas has looked settled.
    since: Option<f64>,
    speed_before: f64,
}

impl WindowState {
    /// Of the gas as it is.
    pub fn take_reading(&mut self) {
        self.stop_waiting();
        self.lab.wait = Some(Wait::Answer);
    }

    /// Plays at the highest speed until the gas has settled, takes a reading, and pauses.
    pub fn read_when_settled(&mut self) {
        self.stop_waiting();
        self.lab.wait = Some(Wait::Settling(Settling {
            start: None,
            since: None,
            speed_before: self.speed,
        }));

        self.set_speed(*SPEEDS.end());
        let end = self.snapshot.scenario.as_deref().and_then(collision_end);
        self.send(Command::Play(end));
    }

    /// Gives up any reading that is waited for.
    pub fn stop_waiting(&mut self) {
        if let Some(Wait::Settling(settling)) = self.lab.wait.take() {
            self.send(Command::Pause);
            self.set_speed(settling.speed_before);
        }
    }

    /// Takes the reading once its moment has come.
    pub(super) fn watch_reading(&mut self) {
        if !self.is_answered() {
            return;
        }

        let outcome = match &mut self.lab.wait {
            Some(Wait::Answer) => Some(Ok(())),
            Some(Wait::Settling(settling)) => settling.follow(&self.snapshot),
            None => None,
        };
        if let Some(outcome) = outcome {
            let outcome = outcome.and_then(|()| self.add_reading());
            self.stop_waiting();
            self.report(outcome);
        }
    }

    fn add_reading(&mut self) -> Result<String> {
        let reading = Reading::take(&self.snapshot)?;
        let is_settled = reading.values.is_settled()
            || has_frozen(&self.snapshot)
            || self.snapshot.is_collision();

        let earlier = self.lab.notebook().into_iter().flat_map(|it| it.readings());
        let links: Vec<&String> = earlier.map(|(_, it, _)| &it.link).collect();
        if links.contains(&&reading.link) {
            return Ok("The notebook has a reading of this moment already.".into());
        }
        let count = links.len() + 1;

        let contents = Contents::Reading {
            reading,
            is_fitted: true,
        };
        self.lab
            .edit(|notebook, now| notebook.add(contents, None, now))
            .transpose()?;

        Ok(if is_settled {
            format!("Reading {count} is taken.")
        } else {
            format!("Reading {count} is taken, of a gas that has not settled.")
        })
    }
}

impl Settling {
    /// None while the wait goes on.
    fn follow(&mut self, snapshot: &Snapshot) -> Option<Result<()>> {
        let (run, begun) = *self.start.get_or_insert((snapshot.run, snapshot.time));
        let refuse = |message: &str| Some(Err(Error::Input(message.into())));

        // A collision has settled once it is over.
        if let Some(end) = snapshot.scenario.as_deref().and_then(collision_end) {
            let is_stopped = snapshot.run != run || !snapshot.playing;
            return match (snapshot.time >= end, is_stopped) {
                (true, _) => Some(Ok(())),
                (_, true) => refuse(STOPPED),
                _ => None,
            };
        }

        // The reading itself says why there can be none.
        if snapshot.volume().is_none() {
            return Some(Ok(()));
        }
        if snapshot.run != run || !snapshot.playing {
            return refuse(STOPPED);
        }

        let earlier = self.since.filter(|since| *since <= snapshot.time);
        self.since = snapshot
            .is_temperature_averaged()
            .then(|| earlier.unwrap_or(snapshot.time));

        let [first, last] = snapshot.main.averages.span;
        let is_steady =
            self.since.is_some_and(|since| since <= first) && last - first >= SHORTEST_STRETCH;

        if is_steady || has_frozen(snapshot) {
            Some(Ok(()))
        } else if snapshot.time > begun + LONGEST_WAIT {
            refuse("The gas has not settled within 2000 fm/c. The verdict above the box says why.")
        } else {
            None
        }
    }
}

fn has_frozen(snapshot: &Snapshot) -> bool {
    let ratio = snapshot.main.present_ratio(None);
    snapshot.main.latest.is_expanding() && ratio.is_some_and(|ratio| ratio < FROZEN_RATIO)
}
