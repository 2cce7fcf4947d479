//! The checkpoints that a rewind starts from, thinned under a memory budget.

use super::branch::FrozenBranch;
use crate::live::scene::reaction_history::ReactionHistories;

/// The time between checkpoints in fm/c, until the budget makes it longer.
const SPACING: f64 = 4.0;
/// The particles of all checkpoints together: about 250 MB, or half of that in a page.
const BUDGET: usize = if cfg!(target_family = "wasm") {
    800_000
} else {
    1_600_000
};
/// A box's counters take as much memory as this many particles.
const BOX_OVERHEAD: usize = 10;

/// There are never more checkpoints than this.
pub const MOST_CHECKPOINTS: usize = 128;
/// This many are kept whatever they weigh: the first, the last, and one between.
const FEWEST_CHECKPOINTS: usize = 3;

/// A run and its twin at one moment, without their curves.
#[derive(Clone, Debug)]
pub struct Checkpoint {
    /// In fm/c.
    pub time: f64,
    pub main: FrozenBranch,
    pub twin: Option<FrozenBranch>,
    pub histories: ReactionHistories,
}

impl Checkpoint {
    /// Its memory, in particles. The drawn box counts twice, for its reaction histories.
    fn weight(&self) -> usize {
        let twin_boxes = self.twin.iter().flat_map(|twin| &twin.boxes);
        let boxes = self
            .main
            .boxes
            .iter()
            .chain(twin_boxes)
            .chain(self.main.boxes.first());

        boxes.map(|frozen| frozen.gas.count() + BOX_OVERHEAD).sum()
    }
}

/// The checkpoints of one run, closest together near the present.
#[derive(Debug, Default)]
pub struct Checkpoints {
    /// In the order of time.
    kept: Vec<Checkpoint>,
}

impl Checkpoints {
    /// Whether a checkpoint at `time` would be far enough from the one before.
    pub fn is_due(&self, time: f64) -> bool {
        self.latest_by(time)
            .is_none_or(|before| time >= before.time + SPACING)
    }

    /// Keeps a checkpoint of the present, and drops others if it must.
    pub fn insert(&mut self, checkpoint: Checkpoint) {
        let now = checkpoint.time;
        self.kept.insert(self.count_by(now), checkpoint);

        while self.is_over_budget() {
            let inner = 1..self.kept.len() - 1;
            let cheapest = inner.min_by(|a, b| self.worth(*a, now).total_cmp(&self.worth(*b, now)));
            self.kept.remove(cheapest.unwrap_or(1));
        }
    }

    /// The last one at or before `time`.
    pub fn latest_by(&self, time: f64) -> Option<&Checkpoint> {
        self.kept[..self.count_by(time)].last()
    }

    /// Drops those that are later than `time`.
    pub fn forget_after(&mut self, time: f64) {
        self.kept.truncate(self.count_by(time));
    }

    /// Drops all but the first and the last.
    pub fn keep_ends(&mut self) {
        if self.kept.len() > 2 {
            self.kept.drain(1..self.kept.len() - 1);
        }
    }

    /// Drops the twin's boxes from each.
    pub fn forget_twin(&mut self) {
        for checkpoint in &mut self.kept {
            checkpoint.twin = None;
        }
    }

    /// How many there are at or before `time`.
    pub fn count_by(&self, time: f64) -> usize {
        self.kept.partition_point(|each| each.time <= time)
    }

    fn is_over_budget(&self) -> bool {
        let count = self.kept.len();
        let weight: usize = self.kept.iter().map(Checkpoint::weight).sum();

        count > MOST_CHECKPOINTS || (count > FEWEST_CHECKPOINTS && weight > BUDGET)
    }

    /// The gap that dropping one would leave. It counts the most near the present, since most
    /// rewinds are short.
    fn worth(&self, index: usize, now: f64) -> f64 {
        let gap = self.kept[index + 1].time - self.kept[index - 1].time;
        let distance = (self.kept[index].time - now).abs();

        gap / (distance + SPACING).sqrt()
    }
}
