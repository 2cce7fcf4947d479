//! The boxes of one scenario, advanced in step and measured at every tick.

use std::sync::Arc;

use index_vec::index_vec;
use rayon::prelude::*;

use super::averages::RunningAverages;
use super::history::{History, Row, last_change_before};
use super::{Curves, is_tick};
use crate::cascade::Observer;
use crate::error::Result;
use crate::observables::{Drift, Measurement, Meter, Rapidities, Tally};
use crate::reactions::{BothWays, ChannelCounts, Physics};
use crate::scenario::{Frozen, Intervention, Scenario, Simulation};

/// An ensemble with its curves: the run itself, or its what-if twin.
#[derive(Clone, Debug)]
pub struct Branch {
    pub scenario: Arc<Scenario>,
    /// The first is the one that is drawn.
    pub boxes: Vec<Simulation>,
    pub history: History,
    pub readings: Readings,
    /// The sorted times of the interventions, in fm/c.
    changes: Vec<f64>,
}

/// What measuring carries over from one tick to the next.
#[derive(Clone, Debug, Default)]
pub struct Readings {
    /// One for each box.
    pub meters: Vec<Meter>,
    /// The reactions of all boxes up to the last tick.
    pub counted: ChannelCounts,
    pub running: RunningAverages,
    /// The row of the last tick.
    pub latest: Arc<Row>,
    /// The worst of any box so far.
    pub drift: Drift,
}

/// A branch at one moment, without its curves.
#[derive(Clone, Debug)]
pub struct FrozenBranch {
    pub boxes: Vec<Frozen>,
    pub readings: Readings,
}

impl Branch {
    /// The boxes at time zero, measured once.
    pub fn new(scenario: Arc<Scenario>) -> Result<Self> {
        let boxes: Vec<Simulation> = (0..scenario.boxes())
            .into_par_iter()
            .map(|index| Simulation::new(&scenario, index))
            .collect::<Result<_>>()?;

        let readings = Readings {
            meters: vec![Meter::default(); boxes.len()],
            ..Readings::default()
        };
        let mut branch = Self {
            changes: intervention_times(&scenario),
            scenario,
            boxes,
            history: History::default(),
            readings,
        };

        branch.measure();
        Ok(branch)
    }

    /// A copy of the present, without the search's tables, which can be built again.
    pub fn freeze(&self) -> FrozenBranch {
        FrozenBranch {
            boxes: self.boxes.iter().map(Simulation::freeze).collect(),
            readings: self.readings.clone(),
        }
    }

    /// Goes on exactly as the frozen branch would have, under a scenario that has the same past.
    pub fn thaw(
        physics: &Arc<Physics>,
        scenario: Arc<Scenario>,
        history: History,
        frozen: FrozenBranch,
    ) -> Self {
        let thaw_box = |frozen| Simulation::thaw(physics, &scenario, frozen);

        Self {
            boxes: frozen.boxes.into_iter().map(thaw_box).collect(),
            changes: intervention_times(&scenario),
            scenario,
            history,
            readings: frozen.readings,
        }
    }

    /// The model that all its boxes run.
    pub fn physics(&self) -> &Arc<Physics> {
        self.boxes[0].physics()
    }

    /// The present time of all its boxes, in fm/c.
    pub fn time(&self) -> f64 {
        self.boxes[0].time()
    }

    /// How many reactions its boxes have had together.
    pub fn reactions(&self) -> u64 {
        self.boxes.iter().map(Simulation::reactions).sum()
    }

    /// Takes a scenario that has the same past, and forgets the old future.
    pub fn replan(&mut self, scenario: Scenario) {
        let agenda: Arc<[Intervention]> = scenario.agenda().into();
        for simulation in &mut self.boxes {
            simulation.replan(agenda.clone());
        }

        self.history.forget_after(self.time());
        self.changes = intervention_times(&scenario);
        self.scenario = Arc::new(scenario);
    }

    /// Readies boxes that other physics has brought here for going on under ours. No later rate
    /// or average then takes in anything from before.
    pub fn change_physics(&mut self) {
        let physics = self.physics().clone();

        for (simulation, meter) in self.boxes.iter_mut().zip(&mut self.readings.meters) {
            simulation.redraw_decays();
            meter.read(simulation.gas(), &physics);
        }

        self.readings.counted = self.channel_counts();
        self.readings.running.start_over(self.time());

        // Otherwise the next row would take over this one's free gas.
        Arc::make_mut(&mut self.readings.latest).charge_density = None;
    }

    /// `time` is no later than the next tick. `observer` hears the reactions of the drawn box.
    pub fn advance_to(&mut self, time: f64, observer: &mut (impl Observer + Send)) {
        let (drawn, others) = self.boxes.split_at_mut(1);
        rayon::join(
            || drawn[0].advance_observed(time, observer),
            || {
                others
                    .par_iter_mut()
                    .for_each(|other| other.advance_to(time))
            },
        );

        if is_tick(time) {
            self.measure();
        }
    }

    /// What the plots show of it.
    pub fn curves(&self) -> Curves {
        Curves {
            rows: self.history.rows.clone(),
            ..self.readings.curves()
        }
    }

    /// Adds the present to the curves and to the running averages.
    fn measure(&mut self) {
        let physics = self.physics().clone();
        let time = self.time();
        let measurement = self.read_boxes(&physics);
        let rapidities = self.rapidities(&physics);
        let readings = &mut self.readings;

        // Open space has no volume for a free gas to fill.
        let has_free_gas = self.scenario.nuclei().is_none();
        let before = Some(&*readings.latest);
        let row = Row::new(&physics, time, &measurement.groups, has_free_gas, before);
        readings.latest = Arc::new(row);
        self.history.record(&readings.latest, &self.changes);

        let change = last_change_before(&self.changes, time).unwrap_or(0.0);
        readings
            .running
            .add(&physics, time, &measurement, change, &self.history);

        if rapidities.is_some() {
            Arc::make_mut(&mut readings.running.averages).rapidities = rapidities;
        }
    }

    /// The particles of all boxes, and their reactions since the last tick.
    fn read_boxes(&mut self, physics: &Physics) -> Measurement {
        let metered = self.boxes.par_iter().zip(&mut self.readings.meters);
        let results: Vec<(Tally, Drift)> = metered
            .map(|(simulation, meter)| (meter.read(simulation.gas(), physics), simulation.drift()))
            .collect();

        // Summing in the boxes' order gives the same bits on any number of threads.
        let mut measurement = Measurement::default();
        for (index, (tally, drift)) in results.iter().enumerate() {
            measurement.add_box(physics, index, tally, self.boxes[index].gas());
            self.readings.drift = self.readings.drift.worst(*drift);
        }

        let so_far = self.channel_counts();
        measurement.channels.clone_from(&so_far);
        for (count, before) in measurement.channels.iter_mut().zip(&self.readings.counted) {
            count.forward = count.forward.saturating_sub(before.forward);
            count.backward = count.backward.saturating_sub(before.backward);
        }
        self.readings.counted = so_far;

        measurement
    }

    /// The reactions of all boxes since time zero.
    fn channel_counts(&self) -> ChannelCounts {
        let mut sums = index_vec![BothWays::default(); self.physics().channels.len()];

        for simulation in &self.boxes {
            for (sum, count) in sums.iter_mut().zip(&simulation.gas().counts) {
                *sum += *count;
            }
        }
        sums
    }

    /// None unless the boxes are nuclear collisions.
    fn rapidities(&self, physics: &Physics) -> Option<Rapidities> {
        let shift = self.scenario.nuclei()?.frame_rapidity(physics);
        let mut rapidities = Rapidities::new(0.0);

        for simulation in &self.boxes {
            rapidities.add(physics, simulation.gas(), shift);
        }
        Some(rapidities)
    }
}

impl Readings {
    /// What the plots show of the last tick, with no rows against time.
    pub fn curves(&self) -> Curves {
        Curves {
            rows: Arc::default(),
            latest: self.latest.clone(),
            averages: self.running.averages.clone(),
            drift: self.drift,
        }
    }
}

fn intervention_times(scenario: &Scenario) -> Vec<f64> {
    scenario.agenda().iter().map(|each| each.at).collect()
}
