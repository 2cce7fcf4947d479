//! Runs the boxes of a scenario side by side, and sums them in their order.
//!
//! A sum of floating-point numbers depends on the order of its terms. The order of the boxes is
//! the one that no number of threads or shards changes.

use std::ops::{AddAssign, ControlFlow};
use std::sync::{Mutex, PoisonError};

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::{BothWays, ChannelCounts};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::{BoxRun, EpochSample, Reached, Scenario, Summary, Timetable};
use crate::observables::expansion::LastReactions;
use crate::observables::{Drift, GROUPS, Inventory, Tally};

/// So many boxes for each thread are run before their results are summed and dropped.
const BATCH_PER_THREAD: u32 = 16;

/// What the summary needs of one box, or of several.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Results {
    /// The averaging window, by group of boxes and then by stretch of time.
    pub blocks: Vec<Tally>,
    /// Reactions within the window, by channel and direction.
    pub channel_counts: ChannelCounts,
    /// Reactions in the whole run.
    pub reactions: u64,
    /// The worst at any output time.
    pub drift: Drift,
    /// The particles at the end.
    pub inventory: Inventory,
    /// Of an expansion, by group of boxes and then by time.
    #[serde(default)]
    pub epochs: Vec<EpochSample>,
    /// At the end of a run that has one.
    #[serde(default)]
    pub last_reactions: LastReactions,
}

/// Runs all boxes of `scenario` on all cores.
///
/// It fails, and names the box, the time and the quantity, if a box holds a NaN or its drift
/// does not pass [`Drift::check`].
pub fn run(scenario: &Scenario) -> Result<Summary> {
    let (summary, _) = run_boxes(scenario, false, &|_| ControlFlow::Continue(()))?;
    Ok(summary)
}

/// Runs all boxes on all cores. If it `keeps_rows`, it also gives for each output time the tally of
/// each group of boxes. `progress` hears the share that is done, and may stop the run.
pub fn run_boxes(
    scenario: &Scenario,
    keeps_rows: bool,
    progress: &(dyn Fn(f64) -> ControlFlow<()> + Sync),
) -> Result<(Summary, Vec<Vec<Tally>>)> {
    scenario.check()?;
    scenario.check_end()?;

    let timetable = Timetable::new(scenario);
    let done = Mutex::new(0.0);
    let advanced = |span: f64| {
        let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
        *done += span / (scenario.until * f64::from(scenario.boxes()));

        // A run that ends at time zero gives NaN, which `min` passes over.
        match progress(done.min(1.0)) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Error::Cancelled),
        }
    };
    let run_box = |index| {
        advanced(0.0)?;
        run_to_the_end(
            BoxRun::new(scenario, &timetable, index)?,
            &timetable,
            keeps_rows,
            advanced,
        )
    };

    let batch_size = BATCH_PER_THREAD * rayon::current_num_threads() as u32;
    let mut results = Results::default();
    let mut rows = vec![Vec::new(); timetable.outputs.len()];

    for first in (0..scenario.boxes()).step_by(batch_size as usize) {
        let batch = first..scenario.boxes().min(first + batch_size);
        let boxes = batch.clone().into_par_iter().with_max_len(1);
        let finished: Vec<Result<_>> = boxes.map(run_box).collect();

        for (index, one) in batch.zip(finished) {
            let (of_box, tallies) = one?;

            results.absorb(index, of_box);
            for (groups, tally) in rows.iter_mut().zip(tallies) {
                add_to_group(groups, index, &[tally]);
            }
        }
    }

    Ok((
        Summary::of_run(&scenario.physics()?, scenario, &results),
        rows,
    ))
}

/// After each step it tells by how many fm/c the box has `advanced`.
fn run_to_the_end(
    mut run: BoxRun,
    timetable: &Timetable,
    keeps_rows: bool,
    advanced: impl Fn(f64) -> Result<()>,
) -> Result<(Results, Vec<Tally>)> {
    let mut rows = Vec::new();

    loop {
        let before = run.simulation.time();
        match run.step(timetable, &mut ())? {
            Reached::End => return Ok((run.results(), rows)),
            Reached::Output(_) if keeps_rows => rows.push(run.take_row()),
            _ => {}
        }
        advanced(run.simulation.time() - before)?;
    }
}

impl Results {
    /// Adds box `index`. The boxes must come in their order.
    pub fn absorb(&mut self, index: u32, one: Self) {
        add_to_group(&mut self.blocks, index, &one.blocks);
        add_to_group(&mut self.epochs, index, &one.epochs);
        self.last_reactions += &one.last_reactions;

        self.channel_counts
            .resize(one.channel_counts.len(), BothWays::default());
        for (sum, counts) in self.channel_counts.iter_mut().zip(&one.channel_counts) {
            *sum += *counts;
        }

        self.reactions += one.reactions;
        self.inventory.add(&one.inventory);
        self.drift = self.drift.worst(one.drift);
    }
}

/// Adds the tallies of box `index` to those of its group. `sums` holds one group after another,
/// each with as many tallies as a box has.
pub fn add_to_group<T>(sums: &mut Vec<T>, index: u32, tallies: &[T])
where
    T: Clone + Default + for<'a> AddAssign<&'a T>,
{
    let group = index as usize % GROUPS;
    let places = group * tallies.len()..(group + 1) * tallies.len();

    if sums.len() < places.end {
        sums.resize(places.end, T::default());
    }
    for (sum, tally) in sums[places].iter_mut().zip(tallies) {
        *sum += tally;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::cascade::Particle;
    /// The message with which box 3 fails, after a fault at 5 fm/c.
    fn failure(number: fn(&Particle) -> f64, fault: fn(f64) -> f64) -> String {
        // With no output or sample near the fault, only a check at each step finds it early.
        let scenario = Scenario::from_toml("volume = 64\nuntil = 100\nevery = 100").unwrap();
        let timetable = Timetable::new(&scenario);

        let mut run = BoxRun::new(&scenario, &timetable, 3).unwrap();
        run.step(&timetable, &mut ()).unwrap();
        run.simulation.advance_to(5.0);

        let frozen = run.frozen_with_fault(number, fault);
        let faulty = BoxRun::thaw(&scenario.physics().unwrap(), &scenario, frozen);

        match run_to_the_end(faulty, &timetable, false, |_| Ok(())) {
            Err(Error::Failure(message)) => message,
            other => panic!("the run went on: {other:?}"),
        }
    }

    #[test]
    fn a_nan_or_a_drift_fails_the_run_with_its_box_time_and_quantity() {
        let cases = [
            (
                "the energy is not a number",
                failure(|each| each.momentum.e, |_| f64::NAN),
            ),
            (
                "the energy has drifted",
                failure(|each| each.momentum.e, |e| e + 1e-4),
            ),
            (
                "the momentum has drifted",
                failure(|each| each.momentum.p.x, |p| p + 1e-4),
            ),
            (
                "the position of particle",
                failure(|each| each.origin.x, |_| f64::NAN),
            ),
        ];

        for (words, message) in cases {
            let expected = format!("in box 3 at 7 fm/c, {words}");
            assert!(message.starts_with(&expected), "{message}");
        }
    }
}
