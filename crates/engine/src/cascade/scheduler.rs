//! Finds the attempts of a box, and hands them out in time order.
//!
//! Time is searched in *slices*. At the start of one, the grid is emptied and the particles enter
//! it one by one. Each first looks among those already there for the collisions that it will have
//! before the slice ends, so every pair is looked at once. Within the slice, only the products of
//! each reaction have to enter.
//!
//! A reaction makes the other attempts of its incoming particles void. They are not looked for in
//! the queue, but dropped when their turn comes.
//!
//! Once a cloud in open space has few reactions left, `search/thin_cloud.rs` takes the grid's place, with slices
//! that are many times as long.
//!
//! The slices and the grid are bookkeeping. The collision criterion reads neither, so they change
//! no result.

use std::slice;

use glam::IVec3;
use prefetch_index::prefetch_index;

use super::attempt::Attempt;
use super::criterion::{self, TimeSpan};
use super::forming;
use super::gas::{Gas, Slot};
use super::queue::{Queue, Queued};
use super::search::{Candidate, Grid, LaneId, PartnerQuery, ThinCloud, WideSearch};
use crate::reactions::Rules;

/// While the particles enter the grid, each is asked into the cache this many turns early.
const PREFETCH_DISTANCE: usize = 4;

/// A cloud counts as thin once a slice has had fewer reactions than this for each particle, and it is this old,
/// in fm/c. Its search takes a time that grows as N², so it must not have too many particles either.
const THIN_BELOW: f64 = 0.02;
const THIN_FROM: f64 = 25.0;
const MOST_IN_A_THIN_CLOUD: usize = 30_000;
/// With fewer particles than this, laying out a grid costs more than it ever saves.
const FEWEST_FOR_A_GRID: usize = 64;
/// The slice of a thin cloud lasts so many times its age.
const THIN_SLICE: f64 = 100.0;

/// What the scheduler knows of one slot of the gas.
#[derive(Clone, Copy, Debug, Default)]
struct SlotRecord {
    /// The number of the reaction that last emptied it. Attempts found before that are void.
    emptied_by: u64,
    /// Where the grid holds its particle.
    lane: LaneId,
}

/// All that is known of a box's near future.
#[derive(Clone, Debug, Default)]
pub struct Scheduler {
    /// The present slice, or None if nothing is scheduled.
    slice: Option<TimeSpan>,
    /// When an expanding box takes its next step, in fm/c. No search need reach beyond that.
    horizon: Option<f64>,
    /// The particles that have yet to enter the grid in this slice. The last goes first.
    waiting: Vec<Slot>,
    grid: Grid,
    wide: WideSearch,
    /// While there is one, the grid and the search for wide discs rest.
    thin: Option<ThinCloud>,
    /// So many reactions had happened when the slice began.
    reactions_before: u64,
    queue: Queue,
    /// By slot.
    records: Vec<SlotRecord>,
    /// Working space for one particle's search.
    candidates: Vec<Candidate>,
    wide_candidates: Vec<(Slot, IVec3)>,
}

impl Scheduler {
    /// Drops all that is scheduled. Call it after any change to the gas or the rules other than a
    /// reaction.
    pub fn forget(&mut self) {
        self.slice = None;
        self.horizon = None;
        self.grid.forget_rules();
    }

    /// Drops all that is scheduled, after a step of an expansion whose next one comes at `horizon`.
    pub fn follow_step(&mut self, horizon: f64) {
        self.slice = None;
        self.horizon = Some(horizon);
    }

    /// Takes the earliest attempt that is not void, if it comes no later than `until`.
    pub fn next(&mut self, gas: &Gas, rules: &Rules, until: f64) -> Option<Attempt> {
        loop {
            let Some(slice) = self.slice else {
                self.open_slice(gas, rules, gas.time);
                continue;
            };
            if !self.waiting.is_empty() {
                self.enter_waiting(gas, rules, usize::MAX);
            }

            let Some(&queued) = self.queue.first() else {
                if slice.until >= until {
                    return None;
                }
                self.open_slice(gas, rules, slice.until);
                continue;
            };
            if queued.attempt.time > until {
                return None;
            }

            self.queue.remove_first();
            self.prefetch_coming_attempt(gas);
            if !self.is_void(&queued) {
                return Some(queued.attempt);
            }
        }
    }

    /// Does the search that is due for at most `effort` particles. Returns the time up to which
    /// [`Self::next`] then needs no long search.
    pub fn prepare(&mut self, gas: &Gas, rules: &Rules, effort: usize) -> f64 {
        let is_used_up = match self.slice {
            Some(slice) => slice.until <= gas.time && self.queue.first().is_none(),
            None => true,
        };
        if is_used_up {
            self.open_slice(gas, rules, gas.time);
        }

        self.enter_waiting(gas, rules, effort);
        match self.slice {
            Some(slice) if self.waiting.is_empty() => slice.until,
            _ => gas.time,
        }
    }

    /// Takes note of the reaction that has just `emptied` some slots and `filled` others.
    pub fn follow_reaction(&mut self, gas: &Gas, rules: &Rules, emptied: &[Slot], filled: &[Slot]) {
        let Some(slice) = self.slice else {
            return;
        };
        self.records.resize(gas.slots.len(), SlotRecord::default());

        for slot in emptied {
            let record = &mut self.records[*slot as usize];
            record.emptied_by = gas.reactions;

            match &mut self.thin {
                Some(thin) => thin.remove(*slot),
                None => self.grid.remove(record.lane),
            }
        }

        let rest_of_slice = TimeSpan {
            after: gas.time,
            until: slice.until,
        };
        for slot in filled {
            self.enter(gas, rules, *slot, rest_of_slice);
        }
    }

    /// Takes note of a particle that has just entered the gas from outside.
    pub fn follow_birth(&mut self, gas: &Gas, rules: &Rules, slot: Slot) {
        // Births may make a cloud dense again.
        let suits = match self.thin {
            Some(_) => gas.count() < FEWEST_FOR_A_GRID,
            None => self.grid.suits(gas),
        };

        if self.waiting.is_empty() && suits {
            self.follow_reaction(gas, rules, &[], &[slot]);
        } else {
            self.slice = None;
            self.horizon = None;
        }
    }

    /// It holds every formed particle from the moment when [`Self::next`] gives an attempt. None in a thin cloud.
    #[inline]
    pub fn grid(&self) -> Option<&Grid> {
        self.thin.is_none().then_some(&self.grid)
    }

    /// Queues a particle's next attempt to decay, if that falls within the present slice.
    #[inline]
    pub fn schedule_decay(&mut self, gas: &Gas, slot: Slot) {
        if let Some(time) = gas.decays_at[slot as usize]
            && let Some(slice) = self.slice
            && time <= slice.until
        {
            self.queue.push(Attempt::decay(time, slot), gas.reactions);
        }
    }

    /// Whether one of its partners has reacted since it was found.
    #[inline]
    fn is_void(&self, queued: &Queued) -> bool {
        let has_reacted =
            |slot: &Slot| self.records[*slot as usize].emptied_by > queued.reactions_before;
        queued.attempt.partners.slots().iter().any(has_reacted)
    }

    /// Begins a slice at the time `start`, with an empty grid and every particle waiting.
    fn open_slice(&mut self, gas: &Gas, rules: &Rules, start: f64) {
        let slice = if self.is_thin(gas, start) {
            self.open_thin_cloud(gas, rules, start)
        } else {
            self.open_grid(gas, rules, start)
        };
        self.slice = Some(slice);
        self.reactions_before = gas.reactions;

        // A slice has about one attempt for each particle.
        self.queue.reset(slice, gas.count() + 1);
        self.records.clear();
        self.records.resize(gas.slots.len(), SlotRecord::default());
    }

    /// Whether the slice from `start` is searched faster without a grid.
    fn is_thin(&self, gas: &Gas, start: f64) -> bool {
        let count = gas.count();
        let reactions = gas.reactions.saturating_sub(self.reactions_before);
        let has_calmed = self.slice.is_some()
            && (self.thin.is_some() || (reactions as f64) < THIN_BELOW * count as f64);

        gas.space.is_open()
            && (count < FEWEST_FOR_A_GRID
                || (has_calmed && start > THIN_FROM && count < MOST_IN_A_THIN_CLOUD))
    }

    fn open_thin_cloud(&mut self, gas: &Gas, rules: &Rules, start: f64) -> TimeSpan {
        self.thin = Some(ThinCloud::new(gas, rules, start));

        // The lowest slot goes first, and so each looks only at the slots below it.
        self.waiting.clear();
        self.waiting.extend(gas.occupied());
        self.waiting.reverse();

        TimeSpan {
            after: start,
            until: start + THIN_SLICE * start.max(1.0),
        }
    }

    fn open_grid(&mut self, gas: &Gas, rules: &Rules, start: f64) -> TimeSpan {
        self.thin = None;

        // Without a slice, the rules or the size of the box may have changed. A cloud in open
        // space changes its density all the time.
        if self.slice.is_none() || gas.space.is_open() || !self.grid.suits(gas) {
            self.grid.lay_out(gas, rules, start, self.horizon);
        }

        let slice = self.grid.reset(start);
        self.wide.reset(&self.grid, rules);
        self.grid.list_by_cell(gas, &mut self.waiting);
        slice
    }

    /// Lets up to `count` of the waiting particles enter.
    fn enter_waiting(&mut self, gas: &Gas, rules: &Rules, count: usize) {
        let Some(slice) = self.slice else {
            return;
        };

        for _ in 0..count {
            let Some(slot) = self.waiting.pop() else {
                return;
            };
            if let Some(coming) = self.waiting.len().checked_sub(PREFETCH_DISTANCE) {
                self.prefetch(gas, self.waiting[coming]);
            }

            self.enter(gas, rules, slot, slice);
        }
    }

    /// Queues all that a particle will attempt within `span`, and then puts it into the grid.
    fn enter(&mut self, gas: &Gas, rules: &Rules, slot: Slot, mut span: TimeSpan) {
        // One that is still forming when the slice ends takes no part in anything before that.
        let particle = &gas.slots[slot as usize];
        let first = forming::collides_from(gas, &rules.physics, particle);
        if first > span.until {
            return;
        }

        self.schedule_decay(gas, slot);
        span.after = span.after.max(first);

        if let Some(thin) = &mut self.thin {
            return thin.enter(gas, rules, slot, |other| {
                if let Some(attempt) =
                    criterion::collision(gas, rules, [slot, other], IVec3::ZERO, span)
                {
                    self.queue.push(attempt, gas.reactions);
                }
            });
        }

        let size = forming::share(gas, slot, span.until);
        let track = self.grid.track(slot, particle, size);
        let query = PartnerQuery {
            gas,
            rules,
            particle,
            track: &track,
            span,
        };
        self.grid.find_candidates(&query, &mut self.candidates);

        let has_wide_discs = !rules.physics.wide_discs.is_empty();
        for candidate in &self.candidates {
            let image = self.grid.image(gas, particle, candidate);
            let slots = [slot, candidate.slot];
            if let Some(attempt) = criterion::collision(gas, rules, slots, image, span)
                && !(has_wide_discs && is_wide(gas, rules, slots))
            {
                self.queue.push(attempt, gas.reactions);
            }
        }

        if has_wide_discs {
            let has_reacted = |slot: Slot, after| self.records[slot as usize].emptied_by > after;
            let found = &mut self.wide_candidates;
            self.wide.enter(&self.grid, &query, has_reacted, found);

            for &(other, image) in found.iter() {
                if let Some(attempt) = criterion::collision(gas, rules, [slot, other], image, span)
                {
                    self.queue.push(attempt, gas.reactions);
                }
            }
        }

        self.records[slot as usize].lane = self.grid.insert(track);
    }

    /// A large box does not fit the processor's cache, and attempts in time order land all over it.
    #[inline(always)]
    fn prefetch_coming_attempt(&self, gas: &Gas) {
        if self.grid.is_one_cell() {
            return;
        }

        if let Some(attempt) = self.queue.look_ahead() {
            for slot in attempt.partners.slots() {
                self.prefetch(gas, *slot);
            }
        }
    }

    /// Asks all that belongs to a slot into the cache.
    #[inline(always)]
    fn prefetch(&self, gas: &Gas, slot: Slot) {
        // A particle fills two cache lines, and these fields lie in one each.
        let particle = &gas.slots[slot as usize];
        prefetch_index(slice::from_ref(&particle.origin), 0);
        prefetch_index(slice::from_ref(&particle.id), 0);

        prefetch_index(&gas.decays_at, slot as usize);
        prefetch_index(&self.records, slot as usize);
    }
}

/// Whether the pair in these `slots` is left to the search for wide discs.
#[inline]
fn is_wide(gas: &Gas, rules: &Rules, slots: [Slot; 2]) -> bool {
    let [a, b] = slots.map(|slot| &gas.slots[slot as usize]);
    let total = a.momentum + b.momentum;

    rules.is_wide([a.hadron, b.hadron], total.dot(total))
}
