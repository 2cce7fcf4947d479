//! Finds the events of a box and hands them out in time order.
//!
//! Time is searched in slices. At the start of one, all pairs are searched up to its end; within
//! it, only the products of each reaction. The slices and the grid are bookkeeping: the exact
//! test reads neither, so they change no result.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use glam::IVec3;

use super::event::Event;
use super::gas::{Gas, Slot};
use super::grid::{Grid, Shell};
use super::sieve::{Reach, species_bit};
use crate::reactions::Rules;

/// The grid aims at this many particles in a cell, a little under one block of the sieve.
const CELL_COUNT: f64 = 12.0;
/// The length of a slice, in cell edges.
const SLICE: f64 = 0.4;

/// An event as it stood when `reactions` reactions had happened.
#[derive(Clone, Debug)]
struct Queued {
    event: Event,
    reactions: u64,
}

#[derive(Clone, Debug, Default)]
pub struct Scheduler {
    /// The end of the present slice, or None if nothing is scheduled.
    horizon: Option<f64>,
    grid: Grid,
    queue: BinaryHeap<Queued>,
    /// By slot: the reaction that last emptied it. Events queued before that are void.
    emptied: Vec<u64>,
    /// By species.
    reaches: Vec<Reach>,
    candidates: Vec<(Slot, IVec3)>,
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
            match self.queue.peek() {
                Some(first) if first.event.time > until => return None,
                Some(_) => {
                    let Queued { event, reactions } = self.queue.pop()?;
                    if event.slots.iter().all(|slot| self.emptied[*slot as usize] <= reactions) {
                        return Some(event);
                    }
                }
                None if horizon >= until => return None,
                None => self.open_slice(gas, rules, horizon),
            }
        }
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
            self.search(gas, rules, *slot, gas.time, Shell::Whole);
            self.enter(gas, rules, *slot);
        }
    }

    pub fn schedule_decay(&mut self, gas: &Gas, slot: Slot) {
        if let Some(time) = gas.decays_at[slot as usize].filter(|time| Some(*time) <= self.horizon) {
            self.queue.push(Queued { event: Event::decay(time, slot), reactions: gas.reactions });
        }
    }

    fn open_slice(&mut self, gas: &Gas, rules: &Rules, start: f64) {
        if self.reaches.is_empty() {
            self.reaches = rules.ceilings().iter().map(|ceilings| Reach::new(ceilings)).collect();
        }
        let per_side = (gas.count() as f64 / CELL_COUNT).cbrt().round().max(1.0);
        let length = SLICE * gas.side / per_side;
        self.horizon = Some(start + length);
        self.queue.clear();
        self.emptied.clear();
        self.emptied.resize(gas.slots.len(), 0);
        self.grid.reset(gas.side, per_side as i32, start + 0.5 * length);
        for slot in gas.occupied() {
            self.enter(gas, rules, slot);
            self.schedule_decay(gas, slot);
        }
        let mut order = std::mem::take(&mut self.order);
        order.extend(self.grid.slots());
        for slot in order.drain(..) {
            self.search(gas, rules, slot, start, Shell::Half);
        }
        self.order = order;
    }

    fn enter(&mut self, gas: &Gas, rules: &Rules, slot: Slot) {
        let particle = &gas.slots[slot as usize];
        self.grid.insert(slot, particle, species_bit(rules.physics.hadrons.states[particle.hadron.state].species));
    }

    fn search(&mut self, gas: &Gas, rules: &Rules, slot: Slot, after: f64, shell: Shell) {
        let particle = &gas.slots[slot as usize];
        let reach = self.reaches[rules.physics.hadrons.states[particle.hadron.state].species];
        let span = (after.max(particle.formed_at), self.horizon.unwrap_or(after));
        if span.0 >= span.1 || reach.furthest <= 0.0 {
            return;
        }
        self.grid.candidates(particle, reach, span, (shell, slot), &mut self.candidates);
        for (other, image) in &self.candidates {
            if let Some(event) = Event::collision(gas, rules, [slot, *other], *image, span) {
                self.queue.push(Queued { event, reactions: gas.reactions });
            }
        }
    }
}

impl Ord for Queued {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        other.event.order(&self.event)
    }
}

impl PartialOrd for Queued {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Queued {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Queued {}
