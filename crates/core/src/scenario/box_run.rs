//! One box on its way through a timetable. It can be frozen between any two steps.

use std::sync::Arc;

use hadronbox_engine::cascade::{Observer, Particle};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

use super::{EpochSample, Frozen, Results, Scenario, Simulation, Timetable};
use crate::observables::{Drift, Inventory, Meter, Tally};

/// No step is longer than this, in fm/c. So checks, checkpoints and the progress bar do not wait
/// for a distant output time.
const LONGEST_STEP: f64 = 2.0;

/// One box of a run, with what has been measured of it for the summary.
///
/// It keeps no time series, so its size does not grow with the number of outputs.
pub struct BoxRun {
    /// The box itself, to be looked at between steps.
    pub simulation: Simulation,
    progress: Progress,
}

#[derive(Clone, Default, Serialize, Deserialize)]
struct Progress {
    /// The number of the box in its run.
    index: u32,
    results: Results,
    /// How many output times and samples lie behind it.
    outputs: usize,
    samples: usize,
    row_meter: Meter,
    /// It exists once the averaging window has opened.
    window_meter: Option<Meter>,
}

/// All that a checkpoint must hold of a [`BoxRun`], beside the scenario.
#[derive(Serialize, Deserialize)]
pub struct FrozenRun {
    simulation: Frozen,
    progress: Progress,
}

/// Where a step has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reached {
    /// The output time with this number.
    Output(usize),
    /// A time between outputs.
    Other,
    /// Nothing is left to do.
    End,
}

impl BoxRun {
    /// Box number `index` of the scenario, at time zero.
    pub fn new(scenario: &Scenario, timetable: &Timetable, index: u32) -> Result<Self> {
        scenario.check_end()?;

        let results = Results {
            blocks: vec![Tally::default(); timetable.stretches],
            ..Results::default()
        };

        Ok(Self {
            simulation: Simulation::new(scenario, index)?,
            progress: Progress {
                index,
                results,
                ..Progress::default()
            },
        })
    }

    /// A copy from which [`Self::thaw`] goes on exactly as this one does.
    pub fn freeze(&self) -> FrozenRun {
        FrozenRun {
            simulation: self.simulation.freeze(),
            progress: self.progress.clone(),
        }
    }

    /// The `scenario` must be the one that the frozen box ran.
    pub fn thaw(physics: &Arc<Physics>, scenario: &Scenario, frozen: FrozenRun) -> Self {
        Self {
            simulation: Simulation::thaw(physics, scenario, frozen.simulation),
            progress: frozen.progress,
        }
    }

    /// Goes towards the next time of the timetable, and measures if it gets there.
    /// It fails if the box holds a NaN, or has not conserved what it must.
    pub fn step(&mut self, timetable: &Timetable, observer: &mut impl Observer) -> Result<Reached> {
        let next_output = timetable.outputs.get(self.progress.outputs).copied();
        let next_sample = self.next_sample_time(timetable);
        let epochs = &self.progress.results.epochs;
        let next_epoch = timetable.epochs.get(epochs.len()).copied();

        let goals = [next_output, next_sample, next_epoch].into_iter().flatten();
        let Some(goal) = goals.reduce(f64::min) else {
            return Ok(Reached::End);
        };

        let time = goal.min(self.simulation.time() + LONGEST_STEP);
        self.simulation.advance_observed(time, observer);
        if let Some(refusal) = self.simulation.refusal() {
            return Err(Error::Input(format!(
                "in box {} {refusal}",
                self.progress.index
            )));
        }
        let drift = self.checked_drift()?;

        if time < goal {
            return Ok(Reached::Other);
        }

        // An output goes before a sample at the same time, which the next step takes.
        if next_output == Some(goal) {
            let number = self.progress.outputs;
            self.progress.outputs += 1;
            self.progress.results.drift = self.progress.results.drift.worst(drift);
            return Ok(Reached::Output(number));
        }

        if next_epoch == Some(goal) {
            let sample = EpochSample::of(&self.simulation);
            self.progress.results.epochs.push(sample);
        } else {
            self.sample(timetable);
        }
        Ok(Reached::Other)
    }

    /// A row of the time series: the box as it is, with its reactions since the last such row.
    pub fn take_row(&mut self) -> Tally {
        self.simulation.read(&mut self.progress.row_meter)
    }

    /// What the box gives to the summary, once it has reached the end.
    pub fn results(self) -> Results {
        let gas = self.simulation.gas();
        let mut results = self.progress.results;

        // Up to here it held the counts at the opening of the window.
        for (counts, at_end) in results.channel_counts.iter_mut().zip(&gas.counts) {
            *counts = *at_end - *counts;
        }
        results.reactions = gas.reactions;
        results.last_reactions = self.simulation.last_reactions().unwrap_or_default();
        results.inventory = Inventory::of(gas, self.simulation.physics());
        results
    }

    /// The opening of the window counts as a sample.
    fn next_sample_time(&self, timetable: &Timetable) -> Option<f64> {
        if self.progress.window_meter.is_none() {
            let [opening, _] = timetable.window;
            return Some(opening);
        }

        Some(timetable.sample(self.progress.samples)?.time)
    }

    fn sample(&mut self, timetable: &Timetable) {
        let gas = self.simulation.gas();
        let physics = self.simulation.physics();
        let progress = &mut self.progress;

        let Some(meter) = &mut progress.window_meter else {
            // The first reading is thrown away, with the reactions from before the window.
            progress
                .window_meter
                .insert(Meter::default())
                .read(gas, physics);
            progress.results.channel_counts.clone_from(&gas.counts);
            return;
        };

        if let Some(sampling) = timetable.sample(progress.samples) {
            progress.results.blocks[sampling.stretch] += &self.simulation.read(meter);
            progress.samples += 1;
        }
    }

    fn checked_drift(&self) -> Result<Drift> {
        let index = self.progress.index;
        let time = self.simulation.time();
        let fail =
            |cause: String| Error::Failure(format!("in box {index} at {time} fm/c, {cause}"));

        let drift = self.simulation.drift();
        drift.check().map_err(|cause| fail(cause.to_string()))?;

        // These enter no conserved total, so the drift does not show them.
        for particle in self.simulation.cascade.gas().particles() {
            if let Some(quantity) = broken_quantity(particle, time) {
                return Err(fail(format!(
                    "the {quantity} of particle {} is NaN or infinite. If you have changed a \
                     reaction, check its products; otherwise please report this with the scenario.",
                    particle.id
                )));
            }
        }
        Ok(drift)
    }
}

/// The position rests on the velocity, and so stands for both.
fn broken_quantity(particle: &Particle, time: f64) -> Option<&'static str> {
    if !particle.hadron.mass.is_finite() {
        Some("mass")
    } else if !particle.position(time).is_finite() {
        Some("position")
    } else if !particle.formed_at.is_finite() {
        Some("formation time")
    } else {
        None
    }
}

impl BoxRun {
    /// A frozen copy in which one number of one particle is changed, as a faulty reaction might
    /// change it. `number` picks the number, and `fault` gives its new value. It serves tests.
    pub fn frozen_with_fault(
        &self,
        number: fn(&Particle) -> f64,
        fault: fn(f64) -> f64,
    ) -> FrozenRun {
        let particle = self.simulation.gas().particles().next().unwrap();
        let old = number(particle).to_be_bytes();
        let new = fault(number(particle)).to_be_bytes();

        // Nothing else reaches into a running box.
        let mut bytes = rmp_serde::to_vec(&self.freeze()).unwrap();
        let place = bytes.windows(8).position(|found| found == old).unwrap();
        bytes[place..place + 8].copy_from_slice(&new);

        rmp_serde::from_slice(&bytes).unwrap()
    }
}
