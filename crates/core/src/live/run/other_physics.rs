//! Keeps an opened run from showing another past under its saved curves.
//!
//! A file holds the curves of a whole run, but its boxes at one moment only. A rewind computes the
//! boxes again from time zero, which gives the same past only under the same physics. So a run
//! that was saved with other physics is never rewound to before that moment; and any other is
//! watched, in case its replay leaves its curves.

use std::mem;

use hadronbox_engine::error::{Error, Result};

use super::branch::Branch;
use super::checkpoints::{Checkpoint, Checkpoints};
use super::plan::box_energy;
use crate::live::Session;
use crate::live::scene::reaction_history::ReactionHistories;
use crate::live::{TICK, next_tick};

/// Opening a run replays its start for this long, in fm/c, or for this many reactions.
const TRIAL_TIME: f64 = 10.0 * TICK;
const TRIAL_REACTIONS: u64 = 20_000;
/// Boxes with more energy than this in all, in GeV, would take too long even to fill.
const TRIAL_ENERGY: f64 = 50_000.0;

/// Where the past of a session comes from.
pub enum Origin {
    /// This program computed all of it, or has repeated it.
    ComputedHere,
    /// From a file whose physics seems to be ours. This is its moment, to fall back on.
    File(Box<Checkpoint>),
    /// From a file, and some of it from other physics.
    OtherPhysics(PhysicsChange),
}

/// When a run passed from other physics to ours. Times are in fm/c.
#[derive(Clone, Copy, Debug)]
pub struct PhysicsChange {
    pub at: f64,
    /// No boxes are kept from before this time. It is later than the change if the run has gone
    /// on, and has been saved and opened again.
    pub earliest: f64,
    /// Whether the curves run ahead of the boxes, into a future that our physics will not repeat.
    /// They do in a run that was saved after a rewind.
    pub has_saved_future: bool,
}

impl Origin {
    /// What the user must know for as long as the run is shown.
    pub fn caveat(&self) -> Option<String> {
        let Self::OtherPhysics(change) = self else {
            return None;
        };
        let at = change.at;

        let curves = if change.has_saved_future {
            format!("Its curves are as saved. Going on replaces those after {at} fm/c")
        } else {
            format!("Its curves up to {at} fm/c are as saved. From there it goes on")
        };
        Some(format!(
            "This run was made with other physics. {curves} with today's physics. \
             Restart computes it afresh."
        ))
    }

    /// Follows [`Session::drop_twin`].
    pub fn forget_twin(&mut self) {
        if let Self::File(saved) = self {
            saved.twin = None;
        }
    }

    /// Follows [`Session::forget_future`].
    pub fn forget_after(&mut self, time: f64) {
        match self {
            // Only a replay leads to an earlier time, and it has agreed with all that is left.
            Self::File(saved) if time < saved.time => *self = Self::ComputedHere,
            Self::OtherPhysics(change) => change.has_saved_future = false,
            Self::File(_) | Self::ComputedHere => {}
        }
    }
}

impl Session {
    /// Refuses a time, in fm/c, whose boxes cannot be computed again.
    pub fn check_reachable(&self, time: f64) -> Result<()> {
        match self.origin {
            Origin::OtherPhysics(change) if time < change.earliest => Err(Error::Input(format!(
                "This run cannot go back before {} fm/c: it was made with other physics, and \
                 today's would give another past. Restart computes it afresh.",
                change.earliest
            ))),
            _ => Ok(()),
        }
    }

    /// Replays the first few ticks of a run that has just been opened, and comes back.
    ///
    /// A version 1 file does not record its physics. This finds out before the run goes on.
    pub(crate) fn try_replay(&mut self) {
        let Origin::File(saved) = &self.origin else {
            return;
        };
        let saved = Checkpoint::clone(saved);

        let scenario = &self.main.scenario;
        let boxes = f64::from(scenario.boxes());
        if !box_energy(scenario).is_ok_and(|energy| energy * boxes <= TRIAL_ENERGY) {
            return;
        }

        self.replay_from_start();
        while matches!(self.origin, Origin::File(_))
            && self.interruption.is_none()
            && next_tick(self.time()) <= saved.time.min(TRIAL_TIME)
            && self.main.reactions() < TRIAL_REACTIONS
        {
            self.advance_to(next_tick(self.time()));
        }

        if matches!(self.origin, Origin::File(_)) {
            self.restore(saved);
        }
        // Whoever opens a run reads its caveat.
        self.interruption = None;
    }

    /// Goes back to time zero, of which an opened run has no checkpoint.
    pub(crate) fn replay_from_start(&mut self) {
        let Ok(mut start) = Branch::new(self.main.scenario.clone()) else {
            self.give_up_replay();
            return;
        };

        start.history = mem::take(&mut self.main.history);
        self.main = start;
        self.twin = None;
        self.tracker.go_on_from(ReactionHistories::default());

        if self.contradicts_saved_curves() {
            self.give_up_replay();
        } else {
            self.offer_checkpoint();
        }
    }

    /// Whether the latest measurement differs from the one that a file has for that time.
    pub(crate) fn contradicts_saved_curves(&self) -> bool {
        if !matches!(self.origin, Origin::File(_)) {
            return false;
        }

        let twin_contradicts = |twin: &Branch| self.twin_history.contradicts(&twin.readings.latest);
        self.main.history.contradicts(&self.main.readings.latest)
            || self.twin.as_ref().is_some_and(twin_contradicts)
    }

    /// Returns to the file's moment, because the file has turned out to be of other physics.
    pub(crate) fn give_up_replay(&mut self) {
        let Origin::File(saved) = mem::replace(&mut self.origin, Origin::ComputedHere) else {
            return;
        };
        let noticed_at = self.time();

        // A twin that was forked during the replay has no boxes at the file's moment.
        let is_past = |at: f64| at < saved.time;
        if saved.twin.is_none() && self.what_if.as_ref().is_some_and(|fork| is_past(fork.at)) {
            self.what_if = None;
            self.drop_twin();
        }

        self.restore(*saved);
        self.change_physics();

        self.interruption = Some(format!(
            "At {noticed_at} fm/c this run no longer repeats its saved curves, so it was made \
             with other physics. It is back at {} fm/c, where it was saved.",
            self.time()
        ));
    }

    /// Marks the present as the moment at which our physics takes over from another.
    pub(crate) fn change_physics(&mut self) {
        let now = self.time();

        for branch in [&mut self.main].into_iter().chain(&mut self.twin) {
            branch.change_physics();
        }
        self.origin = Origin::OtherPhysics(PhysicsChange {
            at: now,
            earliest: now,
            has_saved_future: self.furthest > now,
        });

        self.checkpoints = Checkpoints::default();
        self.offer_checkpoint();
    }

    /// Call this before the boxes move: they must not run under curves of other physics.
    pub(crate) fn leave_saved_future(&mut self) {
        if matches!(self.origin, Origin::OtherPhysics(change) if change.has_saved_future) {
            self.forget_future();
        }
    }
}
