//! Measures a *share*: some neighbouring boxes of an ensemble.
//!
//! On the desktop all boxes are one share. In a browser each worker has one. See `loan.rs`.

use hadronbox_engine::reactions::{BothWays, ChannelCounts};
use index_vec::index_vec;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::fireball::EventReading;
use crate::observables::expansion::{EpochSums, LastReactions};
use crate::observables::flow::Flow;
use crate::observables::{
    Drift, Histograms, Inventory, Measurement, Meter, Profile, Rapidities, Tally,
};
use crate::scenario::{Scenario, Simulation};

/// All that is measured of a share at one tick.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ShareReading {
    /// One for each box.
    pub tallies: Vec<Tally>,
    /// One for each box, or none if they are at rest and the free gas that they can reach is known.
    pub inventories: Vec<Inventory>,
    /// The worst of any box.
    pub drift: Drift,
    pub histograms: Histograms,
    /// The reactions since time zero.
    pub counts: ChannelCounts,
    /// None unless the boxes are nuclear collisions.
    pub rapidities: Option<Rapidities>,
    /// One for each box, or none unless the boxes are nuclear collisions.
    pub events: Vec<EventReading>,
    /// One for each box, or none unless the boxes start with two halves.
    pub profiles: Vec<Profile>,
    /// One for each box, or none unless the boxes start with a wave.
    pub flows: Vec<Flow>,
    /// One for each box, or none unless the boxes are expanding or have been.
    pub epochs: Vec<EpochSums>,
    pub last_reactions: Option<LastReactions>,
    /// Why a box has left out an intervention, if one has.
    pub refusal: Option<String>,
}

impl ShareReading {
    /// Of at least one box of `scenario`, each with its meter.
    pub fn take(scenario: &Scenario, boxes: &[Simulation], meters: &mut [Meter]) -> Self {
        let physics = boxes[0].physics();

        // Only the start and an intervention change what the boxes can reach.
        let since_last_reading = meters[0].time..boxes[0].time();
        let mut interventions = scenario.interventions.iter();
        let is_new =
            meters[0].time == 0.0 || interventions.any(|it| since_last_reading.contains(&it.at));
        let age = boxes[0].course().age_at(boxes[0].time());
        let is_wanted = is_new || age.is_some_and(|age| age.rate > 0.0);

        let counted = boxes
            .par_iter()
            .filter(|_| is_wanted && !scenario.space().is_open());
        let inventories = counted.map(|it| Inventory::of(it.gas(), physics)).collect();

        let metered = boxes.par_iter().zip(meters);
        let (tallies, drifts): (Vec<Tally>, Vec<Drift>) = metered
            .map(|(simulation, meter)| (simulation.read(meter), simulation.drift()))
            .unzip();

        let mut measurement = Measurement::default();
        for simulation in boxes {
            measurement.histogram_gas(physics, simulation.gas());
        }

        let rapidities = scenario.nuclei().map(|nuclei| {
            let mut rapidities = Rapidities::new(0.0);
            for simulation in boxes {
                rapidities.add(physics, simulation.gas(), nuclei.frame_rapidity(physics));
            }
            rapidities
        });

        let of_each = |is_wanted: bool| if is_wanted { boxes } else { &[] }.par_iter();
        let last_reactions = of_each(age.is_some()).filter_map(Simulation::last_reactions);

        let profiled = boxes.iter().filter(|_| scenario.start.has_halves());

        Self {
            events: boxes
                .iter()
                .filter_map(|it| Some(EventReading::of(it.gas(), scenario.nuclei()?)))
                .collect(),
            profiles: profiled
                .map(|each| Profile::of(each.gas(), physics))
                .collect(),
            flows: of_each(scenario.has_wave())
                .map(|it| Flow::of(it.gas()))
                .collect(),
            epochs: of_each(age.is_some()).map(Simulation::epoch_sums).collect(),
            last_reactions: last_reactions.reduce_with(|mut sum, more| {
                sum += &more;
                sum
            }),
            tallies,
            inventories,
            drift: drifts.into_iter().fold(Drift::default(), Drift::worst),
            histograms: measurement.histograms,
            counts: channel_counts(boxes),
            refusal: boxes.iter().find_map(Simulation::refusal).map(String::from),
            rapidities,
        }
    }

    /// Of all its boxes. Summing in their order gives the same bits however they are shared out.
    pub fn inventory(&self) -> Inventory {
        let mut inventory = Inventory::default();
        self.inventories.iter().for_each(|each| inventory.add(each));
        inventory
    }

    /// Takes in the share that follows it.
    pub fn append(&mut self, next: Self) {
        self.tallies.extend(next.tallies);
        self.inventories.extend(next.inventories);
        self.profiles.extend(next.profiles);
        self.flows.extend(next.flows);
        self.events.extend(next.events);
        self.epochs.extend(next.epochs);
        self.refusal = self.refusal.take().or(next.refusal);
        self.drift = self.drift.worst(next.drift);
        self.histograms += &next.histograms;

        for (sum, count) in self.counts.iter_mut().zip(next.counts) {
            *sum += count;
        }
        if let (Some(sum), Some(more)) = (&mut self.rapidities, &next.rapidities) {
            sum.merge(more);
        }
        if let (Some(sum), Some(more)) = (&mut self.last_reactions, &next.last_reactions) {
            *sum += more;
        }
    }
}

/// The reactions of at least one box since time zero.
pub fn channel_counts(boxes: &[Simulation]) -> ChannelCounts {
    let mut sums = index_vec![BothWays::default(); boxes[0].physics().channels.len()];

    for simulation in boxes {
        for (sum, count) in sums.iter_mut().zip(&simulation.gas().counts) {
            *sum += *count;
        }
    }
    sums
}
