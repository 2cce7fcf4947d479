//! Finds the events of a box and hands them out in time order.
//!
//! Time is searched in slices. At the start of one, all pairs are searched up to its end; within
//! it, only the products of each reaction. The slices and the grid are bookkeeping: the exact
//! test reads neither, so they change no result.

use std::f64::consts::PI;

use prefetch_index::prefetch_index;

use super::event::Event;
use super::gas::{Gas, Slot};
use super::grid::{Candidate, Grid, Layout, Query};
use super::queue::Queue;
use crate::kinematics::MILLIBARN;
use crate::reactions::Rules;

/// What is known of one slot.
#[derive(Clone, Copy, Debug, Default)]
struct Record {
    /// The reaction that last emptied it. Events queued before that are void.
    emptied: u64,
    /// Its particle's place in the grid.
    seat: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Scheduler {
    /// The end of the present slice, or None if nothing is scheduled.
    horizon: Option<f64>,
    grid: Grid,
    queue: Queue,
    records: Vec<Record>,
    candidates: Vec<Candidate>,
    /// The start of the present slice, and the particles that it has yet to enter.
    start: f64,
    order: Vec<Slot>,
}

impl Scheduler {
    /// Call this after any change to the gas or the rules other than a reaction.
    pub fn forget(&mut self) {
        self.horizon = None;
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
                    if !self.grid.layout.is_small()
                        && let Some(coming) = self.queue.coming()
                    {
                        coming
                            .slots
                            .into_iter()
                            .for_each(|slot| self.prefetch(gas, slot));
                    }
                    if event
                        .slots
                        .iter()
                        .all(|slot| self.records[*slot as usize].emptied <= reactions)
                    {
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
        if self
            .horizon
            .is_none_or(|horizon| horizon <= gas.time && self.queue.first().is_none())
        {
            self.open_slice(gas, rules, gas.time);
        }
        self.search_slice(gas, rules, effort);
        self.horizon
            .filter(|_| self.order.is_empty())
            .unwrap_or(gas.time)
    }

    /// Follows a reaction that emptied the slots `reacted` and put its products in `filled`.
    pub fn reacted(&mut self, gas: &Gas, rules: &Rules, reacted: &[Slot], filled: &[Slot]) {
        self.records.resize(gas.slots.len(), Record::default());
        for slot in reacted {
            let record = &mut self.records[*slot as usize];
            record.emptied = gas.reactions;
            self.grid.remove(record.seat);
        }
        filled
            .iter()
            .for_each(|slot| self.enter(gas, rules, *slot, gas.time));
    }

    pub fn schedule_decay(&mut self, gas: &Gas, slot: Slot) {
        if let Some(time) = gas.decays_at[slot as usize].filter(|time| Some(*time) <= self.horizon)
        {
            self.queue.push(Event::decay(time, slot), gas.reactions);
        }
    }

    fn open_slice(&mut self, gas: &Gas, rules: &Rules, start: f64) {
        if self.horizon.is_none() || !self.grid.layout.suits(gas.count()) {
            self.grid.layout = Layout::new(gas.side, gas.count(), rules);
        }
        let end = start + self.grid.layout.slice;
        (self.start, self.horizon) = (start, Some(end));
        self.queue.reset((start, end), gas.count() + 1);
        self.records.clear();
        self.records.resize(gas.slots.len(), Record::default());
        self.grid.reset(start);
        self.grid.sort(gas, &mut self.order);
    }

    /// Enters up to `count` of the particles that the present slice has yet to enter.
    fn search_slice(&mut self, gas: &Gas, rules: &Rules, count: usize) {
        for _ in 0..count {
            let Some(slot) = self.order.pop() else { return };
            if let Some(coming) = self.order.len().checked_sub(4) {
                self.prefetch(gas, self.order[coming]);
            }
            self.enter(gas, rules, slot, self.start);
        }
    }

    /// A large box does not fit the processor's cache, so what is soon needed is asked for early.
    #[inline(always)]
    fn prefetch(&self, gas: &Gas, slot: Slot) {
        let particle = &gas.slots[slot as usize];
        // One field from each of its two cache lines.
        prefetch_index(std::slice::from_ref(&particle.origin), 0);
        prefetch_index(std::slice::from_ref(&particle.id), 0);
        prefetch_index(&gas.decays_at, slot as usize);
        prefetch_index(&self.records, slot as usize);
    }

    /// Queues all that a particle does `after` a time. It is searched before it joins the grid, so
    /// each pair is found once.
    fn enter(&mut self, gas: &Gas, rules: &Rules, slot: Slot, after: f64) {
        let particle = &gas.slots[slot as usize];
        let (track, span) = (
            self.grid.track(slot, particle),
            (after.max(particle.formed_at), self.horizon.unwrap_or(after)),
        );
        self.schedule_decay(gas, slot);
        if span.0 < span.1 && self.grid.layout.reaches[particle.hadron.state].radius > 0.0 {
            let is_hopeful = |other: Slot, least_impact_sq: f32| {
                let other = &gas.slots[other as usize];
                let (total, needed) = (
                    particle.momentum + other.momentum,
                    f64::from(least_impact_sq) * (PI / MILLIBARN),
                );
                rules.may_reach([particle.hadron, other.hadron], total.dot(total), needed)
            };
            let bounds = rules.impact_bounds(particle.hadron.state);
            self.grid.candidates(
                Query {
                    track: &track,
                    bounds,
                    span,
                    is_hopeful,
                },
                &mut self.candidates,
            );
            for Candidate {
                slot: other,
                separation,
            } in &self.candidates
            {
                let image = self
                    .grid
                    .image(particle, &gas.slots[*other as usize], *separation);
                if let Some(event) = Event::collision(gas, rules, [slot, *other], image, span) {
                    self.queue.push(event, gas.reactions);
                }
            }
        }
        self.records[slot as usize].seat = self.grid.insert(track);
    }
}
