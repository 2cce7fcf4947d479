//! Decides when the run's mark is written, and when the whole run is. Times are in seconds.

use std::mem;

use super::{Host, Worker};
use crate::live::keeping::{Keeping, MARK_VERSION, Mark};
use crate::live::{Moment, Permalink, Source};

/// While nothing but the time changes, the mark is written this often.
const MARK_INTERVAL: f64 = 1.0;

/// After any command but a change of the boxes, it is written this soon. A wheel sends many.
const MARK_DELAY: f64 = 0.3;

/// The whole run is written this often while it plays, and this soon once it has stopped or changed.
const RUN_INTERVAL: f64 = 10.0;
const RUN_DELAY: f64 = 1.0;

/// What has yet to be kept.
#[derive(Default)]
pub struct Keeper {
    mark: Option<Urgency>,
    run: Option<Urgency>,
    /// The clock's readings at which the two were last taken.
    marked_at: f64,
    saved_at: f64,
    /// The last words of runs that have been replaced.
    outbox: Vec<Keeping>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Urgency {
    Routine,
    Soon,
    AtOnce,
}

impl Keeper {
    /// The run has moved on.
    pub fn note_advance(&mut self) {
        self.mark.get_or_insert(Urgency::Routine);
        self.run.get_or_insert(Urgency::Routine);
    }

    /// It has arrived where it was going.
    pub fn note_stop(&mut self) {
        self.note_command(false);
        self.run = Some(Urgency::Soon);
    }

    /// A command is being carried out, which may change the boxes.
    pub fn note_command(&mut self, changes_boxes: bool) {
        self.mark = self.mark.max(Some(Urgency::Soon));

        if changes_boxes {
            self.mark = Some(Urgency::AtOnce);
            self.run = Some(Urgency::Soon);
        }
    }
}

impl<H: Host> Worker<H> {
    /// What is due to be kept, in its order. A window that `is_closing` waits for nothing.
    pub fn take_keepings(&mut self, is_closing: bool) -> Vec<Keeping> {
        let now = self.host.clock();
        let [mark_due, run_due] = self.keeping_times();
        let is_due = |time: Option<f64>| time.is_some_and(|time| is_closing || now >= time);

        if is_due(mark_due) {
            self.keeper.mark = None;
            self.keeper.marked_at = now;
            self.keeper.outbox.push(self.mark());
        }
        if is_due(run_due) {
            self.keeper.run = None;
            self.keeper.saved_at = now;
            self.keeper.outbox.extend(self.saved());
        }
        mem::take(&mut self.keeper.outbox)
    }

    /// In how many seconds there is something to keep; None if all is kept.
    pub fn keeping_patience(&self) -> Option<f64> {
        let soonest = self
            .keeping_times()
            .into_iter()
            .flatten()
            .reduce(f64::min)?;
        Some((soonest - self.host.clock()).max(0.0))
    }

    /// The clock's readings at which the mark and the whole run are due.
    fn keeping_times(&self) -> [Option<f64>; 2] {
        let Keeper {
            mark,
            run,
            marked_at,
            saved_at,
            ..
        } = self.keeper;

        // The gas that a window opens with may be about to give way to the run from before a reload.
        let mark = mark
            .filter(|_| self.shown.commands > 0)
            .map(|urgency| match urgency {
                Urgency::Routine => marked_at + MARK_INTERVAL,
                Urgency::Soon => marked_at + MARK_DELAY,
                Urgency::AtOnce => marked_at,
            });

        // The moments of a seek are only on the way.
        let is_moving = self.until.is_some();
        let run = run
            .filter(|_| self.seek.is_none())
            .map(|urgency| match urgency {
                Urgency::Routine if is_moving => saved_at + RUN_INTERVAL,
                _ => saved_at + RUN_DELAY,
            });
        [mark, run]
    }

    /// Call this before the run is replaced.
    pub(super) fn keep_before_leaving(&mut self) {
        if self.goal() > 0.0 || self.is_work {
            self.keeper.outbox.push(self.mark());

            if self.keeper.run.is_some() && self.seek.is_none() && self.is_work {
                self.keeper.outbox.extend(self.saved());
            }
        }
        self.keeper.note_command(true);
    }

    fn mark(&self) -> Keeping {
        let Some(plan) = self.source.plan() else {
            return Keeping::Nothing;
        };
        let moment = Moment {
            plan,
            time: self.goal(),
            desk: self.desk.clone(),
        };

        let mark = Mark {
            version: MARK_VERSION,
            link: Permalink::fragment(&moment).ok(),
            title: moment.plan.scenario.title,
            time: moment.time,
            is_work: self.is_work,
            plays: self.until == Some(f64::INFINITY),
        };
        Keeping::Mark(self.identity.slot.clone(), mark)
    }

    /// A run that has failed must not replace a sound one, and one at time zero needs no more than
    /// its mark.
    fn saved(&self) -> Option<Keeping> {
        let Source::Run(session) = &self.source else {
            return None;
        };
        if session.furthest == 0.0 {
            return None;
        }

        let saved = session.save().ok()?.with_desk(&self.desk);
        Some(Keeping::Run(self.identity.slot.clone(), Box::new(saved)))
    }
}
