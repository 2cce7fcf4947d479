//! The boxes of one scenario, advanced in step and measured at every tick.

use std::sync::Arc;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::averages::Gauges;
use super::history::{History, Row};
use super::{Curves, TICK};
use crate::cascade::Observer;
use crate::error::Result;
use crate::observables::{Drift, Measurement, Meter, Rapidities, Tally};
use crate::reactions::{BothWays, ChannelCounts, Physics};
use crate::scenario::{Frozen, Intervention, Scenario, Simulation};

#[derive(Clone, Debug)]
pub struct Branch {
    pub scenario: Arc<Scenario>,
    /// The first is the one that is drawn.
    pub boxes: Vec<Simulation>,
    pub history: History,
    readings: Readings,
    /// The sorted times of the interventions.
    changes: Vec<f64>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Readings {
    meters: Vec<Meter>,
    /// Reactions of all boxes up to the last tick, by channel.
    counted: ChannelCounts,
    gauges: Gauges,
    latest: Arc<Row>,
    drift: Drift,
}

/// A branch at one moment, without its history.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct State {
    boxes: Vec<Frozen>,
    readings: Readings,
}

impl State {
    pub fn is_sound(&self, physics: &Physics, scenario: &Scenario) -> bool {
        [self.boxes.len(), self.readings.meters.len()] == [scenario.boxes() as usize; 2]
            && self.boxes.iter().all(|frozen| frozen.is_sound(physics))
    }
}

fn changes(scenario: &Scenario) -> Vec<f64> {
    scenario.agenda().iter().map(|each| each.at).collect()
}

impl Branch {
    pub fn new(scenario: Arc<Scenario>) -> Result<Self> {
        let boxes = (0..scenario.boxes())
            .into_par_iter()
            .map(|index| Simulation::new(&scenario, index));
        let boxes = boxes.collect::<Result<Vec<_>>>()?;
        let readings = Readings {
            meters: vec![Meter::default(); boxes.len()],
            ..Readings::default()
        };
        let mut branch = Self {
            changes: changes(&scenario),
            scenario,
            boxes,
            history: History::default(),
            readings,
        };
        branch.measure();
        Ok(branch)
    }

    pub fn freeze(&self) -> State {
        State {
            boxes: self.boxes.iter().map(Simulation::freeze).collect(),
            readings: self.readings.clone(),
        }
    }

    pub fn thaw(
        physics: &Arc<Physics>,
        scenario: Arc<Scenario>,
        history: History,
        State { boxes, readings }: State,
    ) -> Self {
        let boxes = boxes
            .into_iter()
            .map(|frozen| Simulation::thaw(physics, &scenario, frozen))
            .collect();
        Self {
            changes: changes(&scenario),
            scenario,
            boxes,
            history,
            readings,
        }
    }

    pub fn physics(&self) -> &Arc<Physics> {
        self.boxes[0].physics()
    }

    pub fn time(&self) -> f64 {
        self.boxes[0].time()
    }

    /// Takes a scenario that has the same past, and forgets the old future.
    pub fn replan(&mut self, scenario: Scenario) {
        let agenda: Arc<[Intervention]> = scenario.agenda().into();
        self.boxes
            .iter_mut()
            .for_each(|simulation| simulation.replan(agenda.clone()));
        self.history.forget_after(self.time());
        (self.changes, self.scenario) = (changes(&scenario), Arc::new(scenario));
    }

    /// `time` is no later than the next tick. `watcher` follows the drawn box.
    pub fn advance_to(&mut self, time: f64, watcher: &mut (impl Observer + Send)) {
        let (drawn, rest) = self.boxes.split_at_mut(1);
        rayon::join(
            || drawn[0].advance_observed(time, watcher),
            || {
                rest.par_iter_mut()
                    .for_each(|simulation| simulation.advance_to(time))
            },
        );
        if time % TICK == 0.0 {
            self.measure();
        }
    }

    fn measure(&mut self) {
        let (physics, time, readings) = (&self.physics().clone(), self.time(), &mut self.readings);
        let read = |(simulation, meter): (&Simulation, &mut Meter)| {
            (meter.read(simulation.gas(), physics), simulation.drift())
        };
        let tallies: Vec<(Tally, Drift)> = self
            .boxes
            .par_iter()
            .zip(&mut readings.meters)
            .map(read)
            .collect();
        let (mut measurement, mut counted) = (
            Measurement::default(),
            index_vec::index_vec![BothWays::default(); physics.channels.len()],
        );
        for (index, (simulation, (tally, drift))) in self.boxes.iter().zip(&tallies).enumerate() {
            measurement.add_box(physics, index, tally, simulation.gas());
            counted
                .iter_mut()
                .zip(&simulation.gas().counts)
                .for_each(|(sum, count)| *sum += *count);
            readings.drift = readings.drift.worst(*drift);
        }
        measurement.channels.clone_from(&counted);
        measurement
            .channels
            .iter_mut()
            .zip(&readings.counted)
            .for_each(|(new, old)| {
                *new = BothWays {
                    forward: new.forward.saturating_sub(old.forward),
                    backward: new.backward.saturating_sub(old.backward),
                }
            });
        readings.counted = counted;

        let has_free_gas = self.scenario.nuclei().is_none();
        readings.latest = Arc::new(Row::new(
            physics,
            time,
            &measurement.groups,
            has_free_gas,
            Some(&readings.latest),
        ));
        self.history.record(&readings.latest, &self.changes);
        let change = self.changes[..self.changes.partition_point(|at| *at < time)].last();
        readings.gauges.add(
            physics,
            time,
            &measurement,
            change.copied().unwrap_or(0.0),
            &self.history,
        );
        if let Some(nuclei) = self.scenario.nuclei() {
            let mut rapidities = Rapidities::new(0.0);
            self.boxes.iter().for_each(|simulation| {
                rapidities.add(physics, simulation.gas(), nuclei.frame_rapidity(physics))
            });
            Arc::make_mut(&mut readings.gauges.averages).rapidities = Some(rapidities);
        }
    }

    pub fn curves(&self) -> Curves {
        Curves {
            rows: self.history.0.clone(),
            latest: self.readings.latest.clone(),
            averages: self.readings.gauges.averages.clone(),
            drift: self.readings.drift,
        }
    }
}
