//! The pieces of work that a study is made of. Each is a pure function of its description.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::observables::{
    Cells, Correlations, Correlator, Histograms, Measurement, Meter, Rapidities, Tally,
};
use crate::scenario::{Scenario, Simulation, Timetable};

/// When the paper shows spectra, in fm/c.
pub const SPECTRUM_TIMES: [f64; 4] = [5.0, 10.0, 50.0, 200.0];

#[derive(Clone, Debug)]
pub struct Job {
    pub scenario: Scenario,
    pub boxes: Range<u32>,
    pub task: Task,
}

#[derive(Clone, Copy, Debug)]
pub enum Task {
    /// Tallies at each output time.
    Follow,
    /// Tallies and phase-space cells over the averaging window, at the output interval.
    Average,
    /// Correlations over the averaging window, at the output interval.
    Correlate,
    /// Rapidities at the end, with slopes above this mT − m.
    Collide(f64),
}

/// Sums over the job's boxes. Each task fills its own part.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Outcome {
    pub tallies: Vec<Tally>,
    pub spectra: [Histograms; SPECTRUM_TIMES.len()],
    pub cells: Cells,
    pub correlations: Correlations,
    pub rapidities: Option<Rapidities>,
}

impl Job {
    /// The scenario's boxes in `count` independent jobs, whose scatter gives the errors.
    pub fn split(scenario: &Scenario, count: u32, task: Task) -> Vec<Self> {
        let edge =
            |part: u32| (u64::from(part) * u64::from(scenario.boxes()) / u64::from(count)) as u32;
        (0..count)
            .map(|part| Self {
                scenario: scenario.clone(),
                boxes: edge(part)..edge(part + 1),
                task,
            })
            .collect()
    }

    /// Roughly in microseconds, for the progress bar.
    pub fn cost(&self) -> u64 {
        let energy = self
            .scenario
            .content(self.scenario.model.physics())
            .map_or(0.0, |content| content.energy);
        let each = match self.task {
            Task::Collide(_) => 8.0 * energy,
            _ => energy * self.scenario.until * (0.3 + 2.5 * self.scenario.energy_density),
        };
        (each * self.boxes.len() as f64) as u64 + 1
    }

    pub fn run(&self) -> Result<Outcome> {
        let (physics, scenario, mut outcome) = (
            &self.scenario.physics()?,
            &self.scenario,
            Outcome::default(),
        );
        let from = scenario.average_from.unwrap_or(0.5 * scenario.until);
        let window = || {
            (1..)
                .map(|step| from + f64::from(step) * scenario.every)
                .take_while(|time| *time <= scenario.until)
        };
        for index in self.boxes.clone() {
            let (mut simulation, mut meter) = (Simulation::new(scenario, index)?, Meter::default());
            match self.task {
                Task::Follow => {
                    let times = Timetable::new(scenario).outputs;
                    outcome.tallies.resize(times.len(), Tally::default());
                    for (time, sum) in times.into_iter().zip(&mut outcome.tallies) {
                        simulation.advance_to(time);
                        *sum += &meter.read(simulation.gas(), physics);
                        if let Some(place) = SPECTRUM_TIMES.iter().position(|each| *each == time) {
                            let mut measurement = Measurement::default();
                            measurement.add_box(physics, 0, sum, simulation.gas());
                            outcome.spectra[place] += &measurement.histograms;
                        }
                    }
                }
                Task::Average => {
                    outcome.tallies.resize(1, Tally::default());
                    for time in window() {
                        simulation.advance_to(time);
                        outcome.tallies[0] += &Tally::of(simulation.gas(), physics);
                        outcome.cells.add(simulation.gas(), physics);
                    }
                }
                Task::Correlate => {
                    simulation.advance_to(from);
                    let mut correlator = Correlator::new(physics, simulation.gas(), scenario.every);
                    for time in window() {
                        simulation.advance_observed(time, &mut correlator);
                        correlator.sample(physics, simulation.gas());
                    }
                    outcome.correlations += &correlator.sums;
                }
                Task::Collide(threshold) => {
                    simulation.advance_to(scenario.until);
                    let shift = scenario
                        .nuclei()
                        .map_or(0.0, |nuclei| nuclei.frame_rapidity(physics));
                    outcome
                        .rapidities
                        .get_or_insert_with(|| Rapidities::new(threshold))
                        .add(physics, simulation.gas(), shift);
                }
            }
        }
        Ok(outcome)
    }
}
