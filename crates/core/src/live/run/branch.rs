//! The boxes of one scenario, advanced in step and measured at every tick.

use std::sync::{Arc, OnceLock};

use hadronbox_engine::cascade::Observer;
use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::{ChannelCounts, Physics, Settings};
use rayon::prelude::*;

use crate::live::measure::averages::{Averages, RunningAverages};
use crate::live::measure::expansion::{Adiabats, Expanded};
use crate::live::measure::fireball::Fireball;
use crate::live::measure::history::{FreeGasValues, History, Row, last_change_before};
use crate::live::measure::share::{ShareReading, channel_counts};
use crate::live::measure::wave::Wave;
use crate::live::worker::loan::Loan;
use crate::live::{Curves, is_tick};
use crate::observables::{Drift, FreeGas, Measurement, Meter, Reachable, Sample};
use crate::scenario::{Frozen, Intervention, Scenario, Simulation};

/// An ensemble with its curves: the run itself, or its what-if twin.
#[derive(Clone, Debug)]
pub struct Branch {
    pub scenario: Arc<Scenario>,
    /// The first is the one that is drawn.
    pub boxes: Vec<Simulation>,
    pub history: History,
    pub readings: Readings,
    /// The boxes that helpers compute. Our copies of those may be behind the present.
    pub loans: Vec<Loan>,
    /// The sorted times of the interventions, in fm/c.
    changes: Vec<f64>,
    /// Why a box has left out an intervention, if one has. The run ends there.
    pub refusal: Option<String>,
    /// What [`Self::look_again`] has found at the present time. Its free gas is slow to solve.
    second_look: OnceLock<(Arc<Row>, Arc<Averages>)>,
    adiabats: Adiabats,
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
            refusal: None,
            loans: Vec::new(),
            second_look: OnceLock::new(),
            history: History::default(),
            adiabats: Adiabats::default(),
            readings,
        };

        branch.measure();
        Ok(branch)
    }

    /// A copy of the present, without the search's tables, which can be built again.
    pub fn freeze(&self) -> FrozenBranch {
        if self.lags() {
            let mut whole = self.clone();
            whole.take_back();
            return whole.freeze();
        }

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

        let mut branch = Self {
            boxes: frozen.boxes.into_iter().map(thaw_box).collect(),
            changes: intervention_times(&scenario),
            scenario,
            history,
            readings: frozen.readings,
            adiabats: Adiabats::default(),
            refusal: None,
            loans: Vec::new(),
            second_look: OnceLock::new(),
        };

        branch.complete_reachable();
        branch
    }

    /// An older saved run holds only the free gas with every reaction on, whatever its switches.
    fn complete_reachable(&mut self) {
        let physics = self.physics();
        let latest = &self.readings.latest;

        let is_outdated =
            last_change_before(&self.changes, self.time()).is_some_and(|at| at >= latest.time);
        let settings = self.boxes[0].settings();
        let is_switched =
            *settings != Settings::all_on(physics) || !settings.is_reversible(physics);
        if latest.reachable != Reachable::Whole
            || latest.free.is_none()
            || latest.is_expanding()
            || is_outdated
            || !is_switched
        {
            return;
        }

        let mut meters = vec![Meter::default(); self.boxes.len()];
        let reachable = self.reachable(&ShareReading::take(
            &self.scenario,
            &self.boxes,
            &mut meters,
        ));
        if reachable != Reachable::Whole {
            Arc::make_mut(&mut self.readings.latest).reachable = reachable;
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
        self.take_back();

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

        self.readings.counted = channel_counts(&self.boxes);
        self.readings.running.start_over(self.time());

        // Otherwise the next row would take over this one's free gas.
        Arc::make_mut(&mut self.readings.latest).charge_density = None;
    }

    /// `time` is no later than the next tick. `observer` hears the reactions of the drawn box.
    pub fn advance_to(&mut self, time: f64, observer: &mut (impl Observer + Send)) {
        self.second_look.take();
        if time > self.known_until() {
            self.take_back();
        }

        let own = self.own_count();
        let (drawn, others) = self.boxes[..own].split_at_mut(1);
        rayon::join(
            || drawn[0].advance_observed(time, observer),
            || {
                others
                    .par_iter_mut()
                    .for_each(|other| other.advance_observed(time, &mut ()))
            },
        );

        if is_tick(time) {
            self.measure();
        }
    }

    /// What the plots show of it, with the rows of this `history`.
    pub fn curves(&self, history: &History) -> Curves {
        let mut curves = Curves {
            rows: history.rows.clone(),
            ..self.readings.curves()
        };

        let change = last_change_before(&self.changes, self.time());
        if change.is_some_and(|at| at >= curves.latest.time) && !self.lags() {
            (curves.latest, curves.averages) =
                self.second_look.get_or_init(|| self.look_again()).clone();

            if curves
                .rows
                .last()
                .is_some_and(|last| last.time < self.time())
            {
                Arc::make_mut(&mut curves.rows).push(curves.latest.clone());
            }
        }
        curves
    }

    /// Measures the present, because an intervention has outdated the last tick. It does so with
    /// copies of the meters, so that looking changes no later reading.
    fn look_again(&self) -> (Arc<Row>, Arc<Averages>) {
        let physics = self.physics();
        let time = self.time();

        let mut readings = self.readings.clone();
        let reading = ShareReading::take(&self.scenario, &self.boxes, &mut readings.meters);
        let reachable = self.reachable(&reading);
        let measurement = readings.count(&reading);

        let before = &*self.readings.latest;
        let compared_with = (!self.scenario.space().is_open()).then_some(&**physics);
        let mut row = Row::new(
            physics,
            time,
            &measurement.groups,
            compared_with,
            Some(before),
        );
        row.profile.clone_from(&before.profile);
        row.wave.clone_from(&before.wave);
        row.fireball.clone_from(&before.fireball);
        row.expanded.clone_from(&before.expanded);
        row.reachable = reachable;

        // So short a time has no rates.
        row.rates.iter_mut().for_each(|rate| *rate = None);
        row.net_production = None;
        let earlier = &self.readings.running.averages;
        let averages = Averages {
            rapidities: earlier.rapidities.clone(),
            ..Averages::of_instant(physics, time, &measurement, earlier)
        };
        (Arc::new(row), Arc::new(averages))
    }

    /// The free gas that the boxes of this `reading` settle into under the present switches.
    fn reachable(&self, reading: &ShareReading) -> Reachable<FreeGasValues> {
        if reading.inventories.is_empty() {
            return self.readings.latest.reachable.clone();
        }

        let tally = reading.tallies.iter().sum();
        FreeGas::reachable(self.boxes[0].rules(), &reading.inventory(), &tally)
            .map(|gas| FreeGasValues::of(self.physics(), &gas))
    }

    /// Adds the present to the curves and to the running averages.
    fn measure(&mut self) {
        let physics = self.physics().clone();
        let time = self.time();
        let mut reading = self.read_shares();
        self.refusal = self.refusal.take().or(reading.refusal.take());
        let rapidities = reading.rapidities.take();
        let profile = reading.profiles.drain(..).reduce(|mut sum, profile| {
            sum += &profile;
            sum
        });

        let measurement = self.readings.count(&reading);

        let mut row = self.row_of(&reading, &measurement);
        row.profile = profile.map(Box::new);

        let readings = &mut self.readings;
        readings.latest = Arc::new(row);
        self.history.record(&readings.latest, &self.changes);

        let change = last_change_before(&self.changes, time).unwrap_or(0.0);

        readings.running.add(
            &physics,
            &readings.latest,
            &measurement,
            change,
            &self.history,
        );

        if rapidities.is_some() {
            Arc::make_mut(&mut readings.running.averages).rapidities = rapidities;
        }
    }

    /// Of the present tick, beside the gas and the fluid that it is compared with.
    fn row_of(&mut self, reading: &ShareReading, measurement: &Measurement) -> Row {
        let (physics, time) = (self.physics().clone(), self.time());
        let before = self.readings.latest.clone();

        let age = self.boxes[0].course().age_at(time);
        let is_expanding = age.is_some_and(|age| age.rate > 0.0);
        let is_disturbed =
            last_change_before(&self.changes, time).is_some_and(|at| at >= before.time);

        // An expanding box keeps its adiabat until something is done to it.
        let kept = before
            .expanded
            .as_ref()
            .filter(|_| is_expanding && !is_disturbed);

        // Open space has no volume for a free gas to fill.
        let has_free_gas = !self.scenario.space().is_open() && !is_expanding;
        let compared_with = has_free_gas.then_some(&*physics);

        let mut row = Row::new(
            &physics,
            time,
            &measurement.groups,
            compared_with,
            Some(&before),
        );
        row.reachable = match kept {
            Some(_) => before.reachable.clone(),
            None => self.reachable(reading),
        };

        let ideal = || match &before.wave {
            Some(wave) => wave.ideal.clone(),
            None => self.scenario.ideal_fluid(),
        };
        row.wave = Wave::measure(&reading.flows, ideal).map(Box::new);
        row.fireball = Fireball::measure(&physics, &reading.events).map(Box::new);

        if let Some(age) = age {
            let sample = Sample::new(&physics, &measurement.groups);
            row.expanded = Some(Box::new(Expanded::measure(age, reading, &sample)));

            if is_expanding {
                let (entropies, rules) = (kept.map(|it| it.entropies), self.boxes[0].rules());
                self.adiabats
                    .follow(&mut row, entropies, rules, (reading, &sample));
            }
        }
        row
    }

    /// Reads our own boxes, and takes the helpers' readings of the others.
    fn read_shares(&mut self) -> ShareReading {
        let physics = self.physics().clone();
        let own = self.own_count();
        let meters = &mut self.readings.meters;
        let mut whole = ShareReading::take(&self.scenario, &self.boxes[..own], &mut meters[..own]);

        for loan in &mut self.loans {
            let (reading, returned) = loan.next_reading();
            whole.append(reading);

            if let Some(share) = returned {
                let thaw = |frozen| Simulation::thaw(&physics, &self.scenario, frozen);
                self.boxes
                    .splice(loan.boxes.clone(), share.boxes.into_iter().map(thaw));
                meters.splice(loan.boxes.clone(), share.meters);
            }
        }
        whole
    }
}

impl Readings {
    /// The particles of all boxes, and their reactions since the last tick.
    fn count(&mut self, reading: &ShareReading) -> Measurement {
        let mut measurement = Measurement {
            groups: Vec::new(),
            histograms: reading.histograms.clone(),
            channels: reading.counts.clone(),
        };

        // Summing in the boxes' order gives the same bits on any number of threads.
        for (index, tally) in reading.tallies.iter().enumerate() {
            *measurement.group(index) += tally;
        }

        for (count, before) in measurement.channels.iter_mut().zip(&self.counted) {
            count.forward = count.forward.saturating_sub(before.forward);
            count.backward = count.backward.saturating_sub(before.backward);
        }
        self.counted.clone_from(&reading.counts);
        self.drift = self.drift.worst(reading.drift);

        measurement
    }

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
