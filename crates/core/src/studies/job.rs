//! The pieces of work that a study is made of. Each is a pure function of its description.
//!
//! All code that runs a job belongs in this file, because `build.rs` takes it into the digest
//! which tells saved results from stale ones. Times are in fm/c.

use std::ops::{AddAssign, Range};

use hadronbox_engine::error::Result;
use hadronbox_engine::kinematics::Random;
use hadronbox_engine::reactions::{ChannelCounts, Physics};
use serde::{Deserialize, Serialize};

use crate::observables::expansion::LastReactions;
use crate::observables::flow::Flow;
use crate::observables::{
    Cells, Correlations, Correlator, Drift, Histograms, Measurement, Meter, Rapidities, Tally,
};
use crate::scenario::{EpochSample, ListedParticle, Scenario, Simulation, Start, Timetable};

/// When the paper shows spectra (Sasaki 2001, figure 6).
pub const SPECTRUM_TIMES: [f64; 4] = [5.0, 10.0, 50.0, 200.0];

/// Some boxes of a scenario, and what to measure in them.
#[derive(Clone, Debug)]
pub struct Job {
    pub scenario: Scenario,
    pub boxes: Range<u32>,
    pub task: Task,
}

/// What a job measures.
#[derive(Clone, Copy, Debug)]
pub enum Task {
    /// A tally at each output time, and spectra at the [`SPECTRUM_TIMES`].
    Follow,
    /// One tally and the phase-space cells, summed over the averaging window.
    Average,
    /// That tally alone.
    Tally,
    /// That tally with its reactions, and the histograms and the counts of each channel in the same window.
    Count,
    /// Time correlations over the averaging window.
    Correlate,
    /// The expansion or the flow at each output time.
    Watch,
    /// That, of the counted pions with other momenta: |p| has a gamma distribution of the shape 4.
    WatchBazow,
    /// Yields and inverse slopes against rapidity, at the end of a nuclear collision.
    Collide {
        /// The slopes are fitted above this mT − m, in GeV.
        threshold: f64,
    },
}

/// Sums over a job's boxes. Each task fills its own part.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct JobResult {
    pub tallies: Vec<Tally>,
    pub spectra: [Histograms; SPECTRUM_TIMES.len()],
    pub cells: Cells,
    pub channels: ChannelCounts,
    pub correlations: Correlations,
    pub rapidities: Option<Rapidities>,
    pub watched: Watched,
}

/// Sums over boxes that expand or flow.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Watched {
    /// One for each output time.
    pub moments: Vec<Moment>,
    /// At the end.
    pub last_reactions: LastReactions,
    /// The worst.
    pub drift: Drift,
}

/// Those boxes at one time.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Moment {
    pub time: f64,
    pub sample: EpochSample,
    /// Σ |p|ⁿ for n from 0 to 4, in powers of GeV.
    pub powers: [f64; 5],
    /// Empty without a wave.
    pub flow: Flow,
}

impl AddAssign<&Self> for Watched {
    fn add_assign(&mut self, other: &Self) {
        self.moments.resize(other.moments.len(), Moment::default());

        for (sum, moment) in self.moments.iter_mut().zip(&other.moments) {
            sum.time = moment.time;
            sum.sample += &moment.sample;
            sum.powers = std::array::from_fn(|power| sum.powers[power] + moment.powers[power]);
            sum.flow += &moment.flow;
        }
        self.last_reactions += &other.last_reactions;
        self.drift = self.drift.worst(other.drift);
    }
}

impl Job {
    /// The scenario's boxes in `count` independent jobs, whose scatter gives the errors.
    pub fn split(scenario: &Scenario, count: u32, task: Task) -> Vec<Self> {
        let first_box =
            |part: u32| (u64::from(part) * u64::from(scenario.boxes()) / u64::from(count)) as u32;
        let job = |part: u32| Self {
            scenario: scenario.clone(),
            boxes: first_box(part)..first_box(part + 1),
            task,
        };

        (0..count).map(job).collect()
    }

    /// Everything that it is given. In one program, equal descriptions have equal results.
    pub fn description(&self) -> String {
        format!("{self:?}")
    }

    /// A rough guess of its time in microseconds, for the progress bar and the order of work.
    pub fn cost(&self) -> u64 {
        let scenario = &self.scenario;

        // A scenario that is faulty costs nothing, and `run` says what is wrong with it.
        let content = scenario
            .physics()
            .ok()
            .and_then(|physics| scenario.content(&physics).ok());
        let energy = content.map_or(0.0, |content| content.energy);

        // The particles grow with the energy, and each one's collision rate with its density.
        let per_box = match self.task {
            Task::Collide { .. } => 8.0 * energy,
            _ => energy * scenario.until * (0.3 + 2.5 * scenario.energy_density),
        };
        (per_box * self.boxes.len() as f64) as u64 + 1
    }

    /// Runs its boxes one after another.
    pub fn run(&self) -> Result<JobResult> {
        let physics = self.scenario.physics()?;
        let mut result = JobResult::default();

        for index in self.boxes.clone() {
            let simulation = Simulation::new(&self.scenario, index)?;

            match self.task {
                Task::Follow => self.follow(&physics, simulation, &mut result),
                Task::Average | Task::Tally => self.average(&physics, simulation, &mut result),
                Task::Count => self.count(&physics, simulation, &mut result),
                Task::Correlate => self.correlate(&physics, simulation, &mut result),
                Task::Watch => result.watched += &self.watch(simulation),
                Task::WatchBazow => {
                    result.watched += &self.watch(self.bazow_box(&simulation, index)?)
                }
                Task::Collide { threshold } => {
                    let sums = result
                        .rapidities
                        .get_or_insert_with(|| Rapidities::new(threshold));
                    self.collide(&physics, simulation, sums);
                }
            }
        }
        Ok(result)
    }

    /// When the averaging window opens.
    pub fn window_start(&self) -> f64 {
        self.scenario
            .average_from
            .unwrap_or(0.5 * self.scenario.until)
    }

    /// The times inside the averaging window, at the output interval.
    fn window(&self) -> impl Iterator<Item = f64> {
        let times = (1..).map(|step| self.window_start() + f64::from(step) * self.scenario.every);
        times.take_while(|time| *time <= self.scenario.until)
    }

    fn follow(&self, physics: &Physics, mut simulation: Simulation, result: &mut JobResult) {
        let times = Timetable::new(&self.scenario).outputs;
        result.tallies.resize(times.len(), Tally::default());

        let mut meter = Meter::default();
        for (time, sum) in times.into_iter().zip(&mut result.tallies) {
            simulation.advance_to(time);
            let tally = meter.read(simulation.gas(), physics);
            *sum += &tally;

            if let Some(place) = SPECTRUM_TIMES.iter().position(|each| *each == time) {
                let mut measurement = Measurement::default();
                measurement.histogram_gas(physics, simulation.gas());
                result.spectra[place] += &measurement.histograms;
            }
        }
    }

    fn average(&self, physics: &Physics, mut simulation: Simulation, result: &mut JobResult) {
        result.tallies.resize(1, Tally::default());

        for time in self.window() {
            simulation.advance_to(time);
            result.tallies[0] += &simulation.tally();
            if let Task::Average = self.task {
                result.cells.add(simulation.gas(), physics);
            }
        }
    }

    fn count(&self, physics: &Physics, mut simulation: Simulation, result: &mut JobResult) {
        let mut meter = Meter::default();
        simulation.advance_to(self.window_start());
        simulation.read(&mut meter);

        let before = simulation.gas().counts.clone();
        let mut measurement = Measurement::default();
        result.tallies.resize(1, Tally::default());

        for time in self.window() {
            simulation.advance_to(time);
            result.tallies[0] += &simulation.read(&mut meter);
            measurement.histogram_gas(physics, simulation.gas());
        }
        result.spectra[0] += &measurement.histograms;

        result.channels.resize(before.len(), Default::default());
        for (id, count) in simulation.gas().counts.iter_enumerated() {
            result.channels[id] += *count - before[id];
        }
    }

    fn correlate(&self, physics: &Physics, mut simulation: Simulation, result: &mut JobResult) {
        simulation.advance_to(self.window_start());
        let mut correlator = Correlator::new(physics, simulation.gas(), self.scenario.every);

        for time in self.window() {
            simulation.advance_observed(time, &mut correlator);
            correlator.sample(physics, simulation.gas());
        }
        result.correlations += &correlator.sums;
    }

    fn watch(&self, mut simulation: Simulation) -> Watched {
        let mut watched = Watched::default();

        for time in Timetable::new(&self.scenario).outputs {
            simulation.advance_to(time);
            let gas = simulation.gas();

            let mut moment = Moment {
                time,
                sample: EpochSample::of(&simulation),
                ..Moment::default()
            };
            for particle in gas.particles() {
                let size = particle.momentum.p.length();
                (0..)
                    .zip(&mut moment.powers)
                    .for_each(|(power, sum)| *sum += size.powi(power));
            }
            if self.scenario.has_wave() {
                moment.flow = Flow::of(gas);
            }

            watched.moments.push(moment);
            watched.drift = watched.drift.worst(simulation.drift());
        }
        watched.last_reactions = simulation.last_reactions().unwrap_or_default();
        watched
    }

    /// The particles of a `thermal` box, with new momenta of about the same energy.
    fn bazow_box(&self, thermal: &Simulation, index: u32) -> Result<Simulation> {
        let mut random = Random::new(!self.scenario.seed, index.into());
        let mean =
            self.scenario.energy_density * thermal.volume() / thermal.particle_count() as f64;

        let listed = thermal.particles().map(|it| {
            let momentum = random.direction() * 0.25 * mean * random.gamma(4);
            ListedParticle::new(it.pdg, it.mass, it.position, momentum.into())
        });
        let scenario = Scenario {
            start: Start::Particles(listed.collect()),
            ..self.scenario.clone()
        };
        Simulation::new(&scenario, index)
    }

    fn collide(&self, physics: &Physics, mut simulation: Simulation, sums: &mut Rapidities) {
        simulation.advance_to(self.scenario.until);

        // The cascade runs where both nuclei are equally fast, and experiments use the laboratory.
        let shift = self
            .scenario
            .nuclei()
            .map_or(0.0, |nuclei| nuclei.frame_rapidity(physics));
        sums.add(physics, simulation.gas(), shift);
    }
}
