//! The checkpoints that a rewind starts from, thinned under a memory budget.

use serde::{Deserialize, Serialize};

use super::branch::State;
use super::lineage::Lineage;

/// In fm/c, until the budget makes it wider.
const SPACING: f64 = 4.0;
/// The particles of all checkpoints together; about 250 MB.
const BUDGET: usize = 1_600_000;
const MOST: usize = 128;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Checkpoint {
    pub time: f64,
    pub main: State,
    pub twin: Option<State>,
    pub lineage: Lineage,
    pub particles: usize,
}

/// In the order of time.
#[derive(Debug, Default)]
pub struct Timeline(Vec<Checkpoint>);

impl Timeline {
    /// `make` is called only if a checkpoint is due.
    pub fn offer(&mut self, time: f64, make: impl FnOnce() -> Checkpoint) {
        let place = self.0.partition_point(|each| each.time <= time);
        if place > 0 && time < self.0[place - 1].time + SPACING {
            return;
        }
        self.0.insert(place, make());
        while self.0.len() > MOST
            || (self.0.len() > 3
                && self.0.iter().map(|each| each.particles).sum::<usize>() > BUDGET)
        {
            // Drop the one that leaves the least gap, and mind gaps near the present the most.
            let cost = |index: usize| {
                let gap = self.0[index + 1].time - self.0[index - 1].time;
                gap / ((self.0[index].time - time).abs() + SPACING).sqrt()
            };
            let cheapest = (1..self.0.len() - 1).min_by(|a, b| cost(*a).total_cmp(&cost(*b)));
            self.0.remove(cheapest.unwrap_or(1));
        }
    }

    /// The last one at or before `time`.
    pub fn before(&self, time: f64) -> Option<&Checkpoint> {
        self.0[..self.0.partition_point(|each| each.time <= time)].last()
    }

    pub fn forget_after(&mut self, time: f64) {
        self.0.retain(|each| each.time <= time);
    }

    pub fn forget_twin(&mut self) {
        self.0.iter_mut().for_each(|each| each.twin = None);
    }

    #[cfg(test)]
    pub fn len(&self) -> usize {
        self.0.len()
    }
}
