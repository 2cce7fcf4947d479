//! One box with its rules, advanced from one attempt to the next.

use std::collections::VecDeque;

use super::attempt::{Attempt, Partners};
use super::gas::Slot;
use super::growth::Interval;
use super::reactor::Reactor;
use super::scheduler::Scheduler;
use super::{Gas, Growth, Kick, Ledger, Observer, TimedKick};
use crate::kinematics::Random;
use crate::reactions::Rules;

/// A box that can run. Its future follows from the gas, the rules and the kicks.
#[derive(Clone, Debug)]
pub struct Cascade {
    gas: Gas,
    rules: Rules,
    /// Those that have yet to act, the earliest first.
    kicks: VecDeque<TimedKick>,
    /// None while the box keeps its size.
    growth: Option<Growth>,
    ledger: Ledger,
    scheduler: Scheduler,
    reactor: Reactor,
}

impl Cascade {
    /// It goes on from the gas's own time. Nothing is searched before the first advance.
    pub fn new(mut gas: Gas, rules: Rules) -> Self {
        gas.set_decay_boost(rules.decay_boost());
        let ledger = Ledger::opened_with(gas.totals(&rules.physics));
        Self::resume(gas, rules, ledger)
    }

    /// Goes on with a gas that has run under these `rules`, and with the `ledger` of its past.
    pub fn resume(mut gas: Gas, rules: Rules, ledger: Ledger) -> Self {
        gas.decay_boost = rules.decay_boost();
        Self {
            gas,
            rules,
            kicks: VecDeque::new(),
            growth: None,
            ledger,
            scheduler: Scheduler::default(),
            reactor: Reactor::default(),
        }
    }

    /// The particles as they are now. While the box expands, they are up to half a step off its exact
    /// size, so [`Self::exact_gas`] is the one to measure.
    pub fn gas(&self) -> &Gas {
        &self.gas
    }

    /// A copy of the gas that has completed its half step. None unless the box expands.
    pub fn exact_gas(&self) -> Option<Gas> {
        let edges = self.growth?.edges_at(self.gas.time);

        let mut gas = self.gas.clone();
        gas.rescale(edges);
        Some(gas)
    }

    /// How the box expands at present.
    pub fn growth(&self) -> Option<&Growth> {
        self.growth.as_ref()
    }

    /// It holds from now on. To end another one, first [`Self::complete_step`].
    pub fn set_growth(&mut self, growth: Option<Growth>) {
        self.growth = growth;
        self.scheduler.forget();
    }

    /// Brings an expanding box to its exact size, before something else is done to it.
    pub fn complete_step(&mut self) {
        if let Some(growth) = self.growth {
            self.kick(Kick::Rescale {
                edges: growth.edges_at(self.gas.time),
            });
        }
    }

    /// The model, with its present switches.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// The new rules hold from now on. They must belong to the same model.
    pub fn set_rules(&mut self, rules: Rules) {
        self.gas.set_decay_boost(rules.decay_boost());
        self.rules = rules;
        self.reactor.medium.forget();
        self.scheduler.forget();
    }

    #[cfg(test)]
    pub(super) fn medium(&mut self) -> &mut super::medium::Medium {
        &mut self.reactor.medium
    }

    /// What the gas should hold.
    pub fn ledger(&self) -> &Ledger {
        &self.ledger
    }

    /// The box's own random numbers, for a kick that must be drawn.
    pub fn random(&mut self) -> &mut Random {
        &mut self.gas.random
    }

    /// Adds kicks for later. Those of one time act in the order in which they were given.
    pub fn schedule(&mut self, kicks: impl IntoIterator<Item = TimedKick>) {
        self.kicks.extend(kicks);
        self.kicks
            .make_contiguous()
            .sort_by(|a, b| a.time.total_cmp(&b.time));
    }

    /// Changes the gas from outside, now, and books it.
    pub fn kick(&mut self, kick: Kick) {
        match self.book_and_apply(kick) {
            Some(slot) => self.scheduler.follow_birth(&self.gas, &self.rules, slot),
            None => self.scheduler.forget(),
        }
    }

    fn book_and_apply(&mut self, kick: Kick) -> Option<Slot> {
        let physics = &*self.rules.physics;

        self.reactor.medium.forget();
        kick.book(&self.gas, physics, &mut self.ledger);
        kick.apply(&mut self.gas, physics)
    }

    /// Draws each particle's next attempt to decay anew, for a gas that was saved under other widths.
    pub fn redraw_decays(&mut self) {
        self.gas
            .change_tracks(&self.rules.physics, |particle| *particle);
        self.scheduler.forget();
    }

    /// Does the coming search for at most `effort` particles, so that a large box can be searched
    /// in pieces. It changes no result.
    ///
    /// Returns the time up to which an advance is then free of long pauses.
    pub fn prepare(&mut self, effort: usize) -> f64 {
        self.scheduler.prepare(&self.gas, &self.rules, effort)
    }

    /// Carries out every reaction up to and including `time`, in fm/c, and every kick before it.
    pub fn advance_to(&mut self, time: f64, observer: &mut dyn Observer) {
        while let Some(due) = self.kicks.pop_front_if(|next| next.time < time) {
            self.grow_until(due.time, observer);
            self.kick(due.kick);
        }
        self.grow_until(time, observer);
    }

    /// Like a kick, a step of the expansion acts just after its time.
    fn grow_until(&mut self, time: f64, observer: &mut dyn Observer) {
        let Some(growth) = self.growth else {
            return self.react_until(time, observer);
        };

        while self.gas.time < time {
            let Interval { until, edges } = growth.interval_after(self.gas.time);

            if edges != self.gas.space.edges() {
                self.book_and_apply(Kick::Rescale { edges });
                self.scheduler.follow_step(until);
            }
            self.react_until(until.min(time), observer);
        }
    }

    fn react_until(&mut self, time: f64, observer: &mut dyn Observer) {
        while self.step(time, observer).is_some() {}
        self.gas.time = self.gas.time.max(time);
    }

    /// Carries out the next attempt and returns it, if it comes no later than `until`.
    #[inline]
    pub(super) fn step(&mut self, until: f64, observer: &mut dyn Observer) -> Option<Attempt> {
        let Self {
            gas,
            rules,
            scheduler,
            reactor,
            ..
        } = self;

        let attempt = scheduler.next(gas, rules, until)?;
        let has_reacted = reactor.perform(gas, rules, scheduler.grid(), &attempt, observer);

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
