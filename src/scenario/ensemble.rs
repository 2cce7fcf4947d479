//! Runs the boxes of a scenario side by side, and sums them in their order.

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::{BoxRun, Reached, Scenario, Summary, Timetable};
use crate::error::Result;
use crate::observables::{Drift, GROUPS, Tally};
use crate::reactions::{BothWays, ChannelCounts};

/// The measurements of one box, or of several.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Results {
    /// By output time, then by group of boxes.
    pub rows: Vec<Vec<Tally>>,
    /// The averaging window, by group of boxes and stretch of time.
    pub blocks: Vec<Tally>,
    /// Reactions within the window, by channel and direction.
    pub channel_counts: ChannelCounts,
    /// Reactions in the whole run.
    pub reactions: u64,
    pub drift: Drift,
}

/// Runs all boxes of `scenario` on all cores.
pub fn run(scenario: &Scenario) -> Result<Summary> {
    scenario.check()?;
    let (timetable, mut results) = (Timetable::new(scenario), Results::default());
    let one = |index| {
        let mut run = BoxRun::new(scenario, &timetable, index)?;
        while run.step(&timetable, &mut ()) != Reached::End {}
        Ok((index, run.results()))
    };
    // In batches, which bounds the memory.
    let batch = 16 * rayon::current_num_threads() as u32;
    for first in (0..scenario.boxes()).step_by(batch as usize) {
        let boxes = (first..scenario.boxes().min(first + batch))
            .into_par_iter()
            .with_max_len(1)
            .map(one);
        boxes
            .collect::<Result<Vec<_>>>()?
            .into_iter()
            .for_each(|(index, one)| results.absorb(index, one));
    }
    Ok(Summary::of_run(&scenario.physics()?, scenario, &results))
}

impl Results {
    /// Adds box `index`. Sums in the order of the boxes round the same way on any number of threads.
    pub fn absorb(&mut self, index: u32, one: Self) {
        self.rows.resize(one.rows.len(), Vec::new());
        self.channel_counts
            .resize(one.channel_counts.len(), BothWays::default());
        let group = index as usize % GROUPS;
        let lists = self
            .rows
            .iter_mut()
            .zip(&one.rows)
            .chain([(&mut self.blocks, &one.blocks)]);
        for (sums, terms) in lists {
            sums.resize(sums.len().max((group + 1) * terms.len()), Tally::default());
            sums[group * terms.len()..]
                .iter_mut()
                .zip(terms)
                .for_each(|(sum, term)| *sum += term);
        }
        self.channel_counts
            .iter_mut()
            .zip(&one.channel_counts)
            .for_each(|(sum, count)| *sum += *count);
        self.reactions += one.reactions;
        self.drift = self.drift.worst(one.drift);
    }
}
