//! One box with its rules, advanced event by event.

use super::event::Event;
use super::react::Reactor;
use super::scheduler::Scheduler;
use super::{Gas, Observer};
use crate::reactions::Rules;

#[derive(Clone, Debug)]
pub struct Cascade {
    gas: Gas,
    rules: Rules,
    scheduler: Scheduler,
    reactor: Reactor,
}

impl Cascade {
    pub fn new(gas: Gas, rules: Rules) -> Self {
        Self {
            gas,
            rules,
            scheduler: Scheduler::default(),
            reactor: Reactor::default(),
        }
    }

    pub fn gas(&self) -> &Gas {
        &self.gas
    }

    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// The new rules hold from now on.
    pub fn set_rules(&mut self, rules: Rules) {
        self.rules = rules;
        self.scheduler.forget();
    }

    /// Changes the gas from outside.
    pub fn alter(&mut self, change: impl FnOnce(&mut Gas)) {
        change(&mut self.gas);
        self.scheduler.forget();
    }

    /// Does a bounded part of the coming search, and returns the time up to which an advance is
    /// then free of long pauses. It changes no result.
    pub fn prepare(&mut self, effort: usize) -> f64 {
        self.scheduler.prepare(&self.gas, &self.rules, effort)
    }

    /// Carries out every event up to and including `time`.
    pub fn advance_to(&mut self, time: f64, observer: &mut impl Observer) {
        while self.step(time, observer).is_some() {}
        self.gas.time = self.gas.time.max(time);
    }

    /// Carries out the next event, if it comes no later than `until`. Not every event ends in a
    /// reaction.
    #[inline]
    pub(super) fn step(&mut self, until: f64, observer: &mut impl Observer) -> Option<Event> {
        let event = self.scheduler.next(&self.gas, &self.rules, until)?;
        if self
            .reactor
            .perform(&mut self.gas, &self.rules, &event, observer)
        {
            self.scheduler.reacted(
                &self.gas,
                &self.rules,
                event.reacting(),
                &self.reactor.filled,
            );
        } else if event.is_decay() {
            self.scheduler.schedule_decay(&self.gas, event.slots[0]);
        }
        Some(event)
    }
}

/// A stretch of a run whose events are known, so that it can be repeated with no search.
pub struct Replay {
    start: Cascade,
    events: Vec<Event>,
}

impl Replay {
    pub fn record(start: &Cascade, until: f64) -> Self {
        let mut cascade = start.clone();
        Self {
            start: start.clone(),
            events: std::iter::from_fn(|| cascade.step(until, &mut ())).collect(),
        }
    }

    /// Returns the number of reactions.
    pub fn repeat(&self) -> u64 {
        let (mut gas, mut reactor) = (self.start.gas.clone(), Reactor::default());
        self.events
            .iter()
            .filter(|event| reactor.perform(&mut gas, &self.start.rules, event, &mut ()))
            .count() as u64
    }
}
