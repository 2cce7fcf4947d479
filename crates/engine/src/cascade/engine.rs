//! One box with its rules, advanced from one attempt to the next.

use super::attempt::{Attempt, Partners};
use super::reactor::Reactor;
use super::scheduler::Scheduler;
use super::{Gas, Observer};
use crate::reactions::Rules;

/// A box that can run. Its future follows from the gas and the rules; the rest is working space.
#[derive(Clone, Debug)]
pub struct Cascade {
    gas: Gas,
    rules: Rules,
    scheduler: Scheduler,
    reactor: Reactor,
}

impl Cascade {
    /// It goes on from the gas's own time. Nothing is searched before the first advance.
    pub fn new(gas: Gas, rules: Rules) -> Self {
        Self {
            gas,
            rules,
            scheduler: Scheduler::default(),
            reactor: Reactor::default(),
        }
    }

    /// The particles as they are now.
    pub fn gas(&self) -> &Gas {
        &self.gas
    }

    /// The model, with its present switches.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// The new rules hold from now on. They must belong to the same model.
    pub fn set_rules(&mut self, rules: Rules) {
        self.rules = rules;
        self.scheduler.forget();
    }

    /// Changes the gas from outside, as when it is heated or given more particles.
    pub fn alter(&mut self, change: impl FnOnce(&mut Gas)) {
        change(&mut self.gas);
        self.scheduler.forget();
    }

    /// Does the coming search for at most `effort` particles, so that a large box can be searched
    /// in pieces. It changes no result.
    ///
    /// Returns the time up to which an advance is then free of long pauses.
    pub fn prepare(&mut self, effort: usize) -> f64 {
        self.scheduler.prepare(&self.gas, &self.rules, effort)
    }

    /// Carries out every reaction up to and including `time`, in fm/c.
    pub fn advance_to(&mut self, time: f64, observer: &mut impl Observer) {
        while self.step(time, observer).is_some() {}
        self.gas.time = self.gas.time.max(time);
    }

    /// Carries out the next attempt and returns it, if it comes no later than `until`.
    #[inline]
    pub(super) fn step(&mut self, until: f64, observer: &mut impl Observer) -> Option<Attempt> {
        let Self {
            gas,
            rules,
            scheduler,
            reactor,
        } = self;

        let attempt = scheduler.next(gas, rules, until)?;
        let has_reacted = reactor.perform(gas, rules, Some(scheduler.grid()), &attempt, observer);

        if has_reacted {
            let emptied = reactor.emptied_slots(&attempt);
            scheduler.follow_reaction(gas, rules, emptied, reactor.product_slots());
        } else if let Partners::Decay(slot) = attempt.partners {
            // The resonance lives on, and has drawn a time for its next attempt.
            scheduler.schedule_decay(gas, slot);
        }

        Some(attempt)
    }
}
