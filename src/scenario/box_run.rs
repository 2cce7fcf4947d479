//! One box on its way through a timetable. It can be frozen between any two steps.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Frozen, Results, Scenario, Simulation, Timetable};
use crate::cascade::Observer;
use crate::error::Result;
use crate::observables::{Meter, Tally};
use crate::reactions::Physics;

/// No step is longer than this, in fm/c.
const LONGEST_STEP: f64 = 2.0;

pub struct BoxRun {
    pub simulation: Simulation,
    progress: Progress,
}

#[derive(Clone, Default, Serialize, Deserialize)]
struct Progress {
    results: Results,
    row_meter: Meter,
    /// It exists once the averaging window has opened.
    window_meter: Option<Meter>,
    samples: usize,
}

#[derive(Serialize, Deserialize)]
pub struct FrozenRun(Frozen, Progress);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reached {
    /// The output time with this number.
    Output(usize),
    Other,
    End,
}

impl BoxRun {
    pub fn new(scenario: &Scenario, timetable: &Timetable, index: u32) -> Result<Self> {
        let results = Results {
            blocks: vec![Tally::default(); timetable.stretches],
            ..Results::default()
        };
        Ok(Self {
            simulation: Simulation::new(scenario, index)?,
            progress: Progress {
                results,
                ..Progress::default()
            },
        })
    }

    pub fn freeze(&self) -> FrozenRun {
        FrozenRun(self.simulation.freeze(), self.progress.clone())
    }

    pub fn thaw(
        physics: &Arc<Physics>,
        scenario: &Scenario,
        FrozenRun(simulation, progress): FrozenRun,
    ) -> Self {
        Self {
            simulation: Simulation::thaw(physics, scenario, simulation),
            progress,
        }
    }

    pub fn step(&mut self, timetable: &Timetable, observer: &mut impl Observer) -> Reached {
        let Progress {
            results,
            row_meter,
            window_meter,
            samples,
        } = &mut self.progress;
        let output = timetable.outputs.get(results.rows.len()).copied();
        let sample = if window_meter.is_some() {
            timetable.sample(*samples)
        } else {
            Some((timetable.window[0], 0))
        };
        let Some(time) = output
            .into_iter()
            .chain(sample.map(|(time, _)| time))
            .reduce(f64::min)
        else {
            return Reached::End;
        };
        self.simulation
            .advance_observed(time.min(self.simulation.time() + LONGEST_STEP), observer);
        let gas = self.simulation.gas();
        let physics = self.simulation.physics();
        match (window_meter.as_mut(), sample) {
            _ if gas.time < time => {}
            _ if output == Some(time) => {
                results.rows.push(vec![row_meter.read(gas, physics)]);
                results.drift = results.drift.worst(self.simulation.drift());
                return Reached::Output(results.rows.len() - 1);
            }
            (Some(meter), Some((_, stretch))) => {
                results.blocks[stretch] += &meter.read(gas, physics);
                *samples += 1;
            }
            _ => {
                window_meter.insert(Meter::default()).read(gas, physics);
                results.channel_counts.clone_from(&gas.counts);
            }
        }
        Reached::Other
    }

    /// Call this at the end.
    pub fn results(self) -> Results {
        let (mut results, gas) = (self.progress.results, self.simulation.gas());
        let counts = results.channel_counts.iter_mut().zip(&gas.counts);
        counts.for_each(|(count, at_end)| *count = *at_end - *count);
        Results {
            reactions: gas.reactions,
            ..results
        }
    }
}
