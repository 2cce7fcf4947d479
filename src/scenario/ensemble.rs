//! Runs the boxes of a scenario side by side, and sums them in their order.

use std::collections::BTreeMap;
use std::sync::Mutex;

use rayon::iter::{ParallelBridge, ParallelIterator};

use super::{Scenario, Simulation, Summary, Timetable};
use crate::cascade::Observer;
use crate::error::Result;
use crate::observables::{Drift, Meter, Tally};
use crate::reactions::Physics;

/// Boxes are summed into at most this many groups, whose scatter gives the errors.
const GROUPS: u32 = 32;
/// A recorder hears of progress at least this often, in fm/c.
const PROGRESS_STEP: f64 = 2.0;

/// Follows one box through a run. It cannot change the run.
pub trait Recorder: Observer + Send {
    /// Called at each output time.
    fn output(&mut self, _: &Simulation) -> Result<()> {
        Ok(())
    }

    /// The box has gone on by this much, in fm/c.
    fn progress(&mut self, _: f64) {}
}

impl Recorder for () {}

/// The measurements of one box, or of several.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Results {
    /// By output time, then by group of boxes.
    pub rows: Vec<Vec<Tally>>,
    /// The averaging window, by group of boxes and stretch of time.
    pub blocks: Vec<Tally>,
    /// Reactions within the window, by channel and direction.
    pub channel_counts: Vec<[u64; 2]>,
    /// Reactions in the whole run.
    pub reactions: u64,
    pub drift: Drift,
}

/// Runs all boxes of `scenario` on all cores.
pub fn run(scenario: &Scenario) -> Result<Summary> {
    Ok(Summary::new(scenario, &run_boxes(scenario, |_| Ok(()), |()| Ok(()))?))
}

/// `open` makes the recorder of a box, and `close` gets them back in the order of the boxes.
pub fn run_boxes<R: Recorder>(
    scenario: &Scenario,
    open: impl Fn(u32) -> Result<R> + Sync,
    close: impl FnMut(R) -> Result<()> + Send,
) -> Result<Results> {
    scenario.check()?;
    let timetable = Timetable::new(scenario);
    let state = Mutex::new((Results::default(), 0, BTreeMap::new(), close));
    (0..scenario.boxes()).par_bridge().try_for_each(|index| -> Result<()> {
        let mut recorder = open(index)?;
        let one = run_box(scenario, &timetable, index, &mut recorder)?;
        let (results, next, waiting, close) = &mut *state.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        waiting.insert(index, (one, recorder));
        // Sums in a fixed order round the same way on any number of threads.
        while let Some((one, recorder)) = waiting.remove(&*next) {
            results.absorb(*next, one);
            close(recorder)?;
            *next += 1;
        }
        Ok(())
    })?;
    Ok(state.into_inner().unwrap_or_else(|poisoned| poisoned.into_inner()).0)
}

fn run_box(scenario: &Scenario, timetable: &Timetable, index: u32, recorder: &mut impl Recorder) -> Result<Results> {
    enum Stop {
        Output,
        WindowOpens,
        Sample(usize),
    }
    let physics = Physics::builtin();
    let mut simulation = Simulation::new(scenario, index)?;
    let mut results = Results { blocks: vec![Tally::default(); timetable.stretches], ..Results::default() };
    let (mut row_meter, mut window_meter) = (Meter::default(), Meter::default());
    let mut outputs = timetable.outputs.iter().map(|time| (*time, Stop::Output)).peekable();
    let samples = timetable.samples().map(|(time, stretch)| (time, Stop::Sample(stretch)));
    let mut samples = [(timetable.window[0], Stop::WindowOpens)].into_iter().chain(samples).peekable();
    while let Some((time, stop)) = {
        let next_sample = samples.peek().map_or(f64::INFINITY, |(time, _)| *time);
        outputs.next_if(|(time, _)| *time <= next_sample).or_else(|| samples.next())
    } {
        while simulation.time() < time {
            let before = simulation.time();
            simulation.advance_observed(time.min(before + PROGRESS_STEP), recorder);
            recorder.progress(simulation.time() - before);
        }
        let gas = simulation.gas();
        match stop {
            Stop::Output => {
                results.rows.push(vec![row_meter.read(gas, physics)]);
                results.drift = results.drift.worst(simulation.drift());
                recorder.output(&simulation)?;
            }
            Stop::WindowOpens => {
                window_meter.read(gas, physics);
                results.channel_counts.clone_from(&gas.counts);
            }
            Stop::Sample(stretch) => results.blocks[stretch] += &window_meter.read(gas, physics),
        }
    }
    let counts = results.channel_counts.iter_mut().flatten().zip(simulation.gas().counts.iter().flatten());
    counts.for_each(|(count, at_end)| *count = at_end - *count);
    results.reactions = simulation.reactions();
    Ok(results)
}

impl Results {
    fn absorb(&mut self, index: u32, one: Self) {
        self.rows.resize(one.rows.len(), Vec::new());
        self.channel_counts.resize(one.channel_counts.len(), [0; 2]);
        let group = (index % GROUPS) as usize;
        let lists = self.rows.iter_mut().zip(&one.rows).chain([(&mut self.blocks, &one.blocks)]);
        for (sums, terms) in lists {
            sums.resize(sums.len().max((group + 1) * terms.len()), Tally::default());
            sums[group * terms.len()..].iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
        }
        self.channel_counts
            .iter_mut()
            .flatten()
            .zip(one.channel_counts.iter().flatten())
            .for_each(|(sum, count)| *sum += count);
        self.reactions += one.reactions;
        self.drift = self.drift.worst(one.drift);
    }
}
