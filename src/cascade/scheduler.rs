//! Finds the events of a box and hands them out in time order.
//!
//! Time is searched in slices. At the start of one, all pairs are searched up to its end; within
//! it, only the products of each reaction. The slices and the grid are bookkeeping: the exact
//! test reads neither, so they change no result.

use std::f64::consts::PI;

use super::coarse::Reach;
use super::event::Event;
use super::gas::{Gas, Slot};
use super::grid::{Candidate, Grid, Query};
use super::queue::Queue;
use crate::kinematics::MILLIBARN;
use crate::reactions::Rules;

/// The length of a slice, in mean distances between particles.
const SLICE: f64 = 0.75;

#[derive(Clone, Debug, Default)]
pub struct Scheduler {
    /// The end of the present slice, or None if nothing is scheduled.
    horizon: Option<f64>,
    grid: Grid,
    queue: Queue,
    /// By slot: the reaction that last emptied it. Events queued before that are void.
    emptied: Vec<u64>,
    /// By charge state.
    reaches: Vec<Reach>,
    candidates: Vec<Candidate>,
    /// The start of the present slice, and the particles that it has yet to search from.
    start: f64,
    order: Vec<Slot>,
}

impl Scheduler {
    /// Call this after any change to the gas or the rules other than a reaction.
    pub fn forget(&mut self) {
        self.horizon = None;
        self.reaches.clear();
    }

    /// Takes the earliest event, if it comes no later than `until`.
    pub fn next(&mut self, gas: &Gas, rules: &Rules, until: f64) -> Option<Event> {
        loop {
            let Some(horizon) = self.horizon else {
                self.open_slice(gas, rules, gas.time);
                continue;
            };
            if !self.order.is_empty() {
                self.search_slice(gas, rules, usize::MAX);
            }
            match self.queue.first() {
                Some((event, _)) if event.time > until => return None,
                Some((&event, reactions)) => {
                    self.queue.remove_first();
                    if event.slots.iter().all(|slot| self.emptied[*slot as usize] <= reactions) {
                        return Some(event);
                    }
                }
                None if horizon >= until => return None,
                None => self.open_slice(gas, rules, horizon),
            }
        }
    }

    /// Does `effort` particles' worth of the search that is due, and returns the time up to which
    /// [`Self::next`] then needs no long search.
    pub fn prepare(&mut self, gas: &Gas, rules: &Rules, effort: usize) -> f64 {
        if self.horizon.is_none_or(|horizon| horizon <= gas.time && self.queue.first().is_none()) {
            self.open_slice(gas, rules, gas.time);
        }
        self.search_slice(gas, rules, effort);
        self.horizon.filter(|_| self.order.is_empty()).unwrap_or(gas.time)
    }

    /// Follows a reaction that emptied the event's slots and put its products in `filled`.
    pub fn reacted(&mut self, gas: &Gas, rules: &Rules, event: &Event, filled: &[Slot]) {
        self.emptied.resize(gas.slots.len(), 0);
        for slot in &event.slots[usize::from(event.is_decay())..] {
            self.emptied[*slot as usize] = gas.reactions;
            self.grid.remove(*slot);
        }
        // Each product is searched before it is entered, so that a pair of them is found once.
        for slot in filled {
            self.schedule_decay(gas, *slot);
            self.search(gas, rules, *slot, gas.time, false);
            self.grid.insert(*slot, &gas.slots[*slot as usize]);
        }
    }

    pub fn schedule_decay(&mut self, gas: &Gas, slot: Slot) {
        if let Some(time) = gas.decays_at[slot as usize].filter(|time| Some(*time) <= self.horizon) {
            self.queue.push(Event::decay(time, slot), gas.reactions);
        }
    }

    fn open_slice(&mut self, gas: &Gas, rules: &Rules, start: f64) {
        if self.reaches.is_empty() {
            self.reaches =
                (0..rules.physics.hadrons.states.len()).map(|state| Reach::new(rules.impact_bounds(state))).collect();
        }
        let reach = self.reaches.iter().map(|reach| reach.distances[0]).fold(0.0, f64::max);
        let length = gas.side * (SLICE / (gas.count() as f64).cbrt()).min(0.25);
        self.horizon = Some(start + length);
        self.queue.reset((start, start + length), gas.count() + 1);
        self.emptied.clear();
        self.emptied.resize(gas.slots.len(), 0);
        self.grid.reset(gas.side, gas.count(), reach, (start, start + length));
        for slot in gas.occupied() {
            self.grid.insert(slot, &gas.slots[slot as usize]);
            self.schedule_decay(gas, slot);
        }
        self.order.clear();
        self.order.extend(self.grid.slots());
        self.start = start;
    }

    /// Searches from up to `count` of the particles that the present slice has yet to search from.
    fn search_slice(&mut self, gas: &Gas, rules: &Rules, count: usize) {
        for _ in 0..count {
            let Some(slot) = self.order.pop() else { return };
            self.search(gas, rules, slot, self.start, true);
        }
    }

    fn search(&mut self, gas: &Gas, rules: &Rules, slot: Slot, after: f64, in_grid: bool) {
        let particle = &gas.slots[slot as usize];
        let reach = &self.reaches[particle.hadron.state];
        let span = (after.max(particle.formed_at), self.horizon.unwrap_or(after));
        if span.0 >= span.1 || reach.distances[0] <= 0.0 {
            return;
        }
        let query = Query {
            particle,
            reach,
            bounds: rules.impact_bounds(particle.hadron.state),
            span,
            after: in_grid.then_some(slot),
        };
        self.grid.candidates(query, &mut self.candidates);
        // Moving the hopeful ones to the front takes no branch that could be mispredicted.
        let mut hopeful = 0;
        for index in 0..self.candidates.len() {
            let candidate = self.candidates[index];
            let other = &gas.slots[candidate.slot as usize];
            let (total, needed) =
                (particle.momentum + other.momentum, f64::from(candidate.least_impact_sq) * (PI / MILLIBARN));
            self.candidates[hopeful] = candidate;
            hopeful += usize::from(rules.may_reach([particle.hadron, other.hadron], total.dot(total), needed));
        }
        for Candidate { slot: other, separation, .. } in &self.candidates[..hopeful] {
            let image = self.grid.image(particle, &gas.slots[*other as usize], *separation);
            if let Some(event) = Event::collision(gas, rules, [slot, *other], image, span) {
                self.queue.push(event, gas.reactions);
            }
        }
    }
}
