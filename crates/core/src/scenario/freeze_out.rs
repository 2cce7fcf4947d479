//! What an expansion has come to: `freeze_out` in `summary.json`.

use std::collections::BTreeMap;
use std::ops::AddAssign;
use std::sync::Arc;

use hadronbox_engine::hadrons::{Detected, FamilyId};
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::{Results, Scenario, Simulation};
use crate::observables::expansion::{Age, Epoch, EpochSums, Freezing, Race};
use crate::observables::{Estimate, Sample, Tally};

/// A yield has settled once it stays within this share of its last value.
const SETTLED: f64 = 0.05;

/// Sums over boxes at one time of an expansion.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct EpochSample {
    pub tally: Tally,
    pub sums: EpochSums,
}

/// Where the reactions have fallen behind an expansion, and what is left at its end.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct FreezeOut {
    /// Where the final yields change more slowly than the volume does.
    pub chemical: FreezingPoint,
    /// Where the particles collide more slowly than that.
    pub kinetic: FreezingPoint,
    /// Half of the particles have not reacted since this time, in fm/c.
    #[serde(rename = "median_last_reaction_fm")]
    pub median_last_reaction: Option<Estimate>,
    /// P_L/P_T at the end.
    pub pressure_ratio: Option<Estimate>,
    /// What the gas of one box has done, in GeV.
    #[serde(rename = "work_GeV")]
    pub work: f64,
    /// The same for each family by itself.
    pub families: BTreeMap<String, FamilyFreezeOut>,
    /// The number in one box after all decays, such as that of `k-plus`. It needs a model with antiparticles.
    pub detected: BTreeMap<&'static str, Estimate>,
    #[serde(skip)]
    pub(crate) epochs: Vec<Epoch>,
}

/// Both are None if the rate has not fallen below that of the expansion, or if no such reaction happens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FreezingPoint {
    /// In fm/c. It is the start of the expansion if the rate was lower all along.
    pub time: Option<Estimate>,
    /// That of the whole gas, in GeV.
    pub temperature: Option<Estimate>,
}

/// One family in an expansion.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct FamilyFreezeOut {
    /// Of its final yield. A family of resonances has none.
    pub chemical: FreezingPoint,
    /// Of its collisions.
    pub kinetic: FreezingPoint,
    /// Half of its members have not reacted since this time, in fm/c.
    #[serde(rename = "median_last_reaction_fm")]
    pub median_last_reaction: Option<Estimate>,
    /// Its stable members in one box at the end, once every resonance has decayed.
    pub final_yield: Estimate,
    /// The time after which that stays within 5% of its last value, in fm/c.
    #[serde(rename = "yield_settled_fm")]
    pub yield_settled: Option<f64>,
}

impl EpochSample {
    /// Of one box as it stands.
    pub fn of(simulation: &Simulation) -> Self {
        Self {
            tally: simulation.tally(),
            sums: simulation.epoch_sums(),
        }
    }

    /// What independent `groups` of boxes say together.
    pub fn epoch<'a>(
        physics: &Arc<Physics>,
        age: Age,
        groups: impl Iterator<Item = &'a Self>,
    ) -> Epoch {
        let (tallies, sums): (Vec<_>, Vec<_>) =
            groups.map(|it| (it.tally.clone(), it.sums.clone())).unzip();
        Epoch::new(age, &sums, &Sample::new(physics, &tallies))
    }
}

impl AddAssign<&Self> for EpochSample {
    fn add_assign(&mut self, other: &Self) {
        self.tally += &other.tally;
        self.sums += &other.sums;
    }
}

impl FreezeOut {
    /// None unless the box of this finished run has expanded.
    pub(crate) fn of(
        physics: &Arc<Physics>,
        scenario: &Scenario,
        results: &Results,
    ) -> Option<Self> {
        let course = scenario.course();
        let times = course.epochs(scenario.until);
        let groups: Vec<&[EpochSample]> = results.epochs.chunks(times.len().max(1)).collect();

        let epoch = |(place, &time): (usize, &f64)| {
            let age = course.age_at(time).unwrap_or(Age {
                time,
                ..Age::default()
            });
            EpochSample::epoch(physics, age, groups.iter().map(|group| &group[place]))
        };
        let epochs: Vec<Epoch> = times.iter().enumerate().map(epoch).collect();
        let last = epochs.last()?;

        let replicas = replicas(&epochs, &groups);
        let point = |kind, family| freezing_point(&epochs, &replicas, kind, family);

        let of_family = |id: FamilyId| FamilyFreezeOut {
            chemical: point(Freezing::Chemical, Some(id)),
            kinetic: point(Freezing::Kinetic, Some(id)),
            median_last_reaction: results.last_reactions.median(Some(id)),
            final_yield: last.final_yields[id],
            yield_settled: time_of_settling(&epochs, id),
        };
        let families = physics.families();

        Some(Self {
            chemical: point(Freezing::Chemical, None),
            kinetic: point(Freezing::Kinetic, None),
            median_last_reaction: results.last_reactions.median(None),
            pressure_ratio: last.pressure_ratio,
            work: last.work,
            families: (families.in_table())
                .map(|id| (families[id].key.clone(), of_family(id)))
                .collect(),
            detected: detected(physics, &groups),
            epochs,
        })
    }
}

/// The `epochs` without each group of boxes in turn, or nothing if there are too few for that.
fn replicas(epochs: &[Epoch], groups: &[&[EpochSample]]) -> Vec<Vec<Epoch>> {
    let without = |left_out: usize| {
        let replica = |(place, epoch): (usize, &Epoch)| {
            let others = groups
                .iter()
                .enumerate()
                .filter(|(index, _)| *index != left_out);
            let sums = others.map(|(_, group)| &group[place].sums);
            Epoch::without_errors(epoch.age, sums, epoch.temperature)
        };
        epochs.iter().enumerate().map(replica).collect()
    };

    let count = if groups.len() >= 4 { groups.len() } else { 0 };
    (0..count).map(without).collect()
}

/// Counting misses that a pair often reacts several times in a row, so the jackknife may raise its error.
fn freezing_point(
    epochs: &[Epoch],
    replicas: &[Vec<Epoch>],
    kind: Freezing,
    family: Option<FamilyId>,
) -> FreezingPoint {
    let crossing_of = |epochs: &[Epoch]| {
        Race::new(&Vec::from_iter(epochs), kind, family)
            .fate()
            .crossing()
    };

    let Some(whole) = crossing_of(epochs) else {
        return FreezingPoint::default();
    };
    let crossings: Vec<_> = replicas.iter().filter_map(|it| crossing_of(it)).collect();

    let widened = |estimate: Estimate, values: Vec<f64>| {
        let scatter = Estimate::jackknife(estimate.value, &values).error;
        Estimate::new(estimate.value, estimate.error.max(scatter))
    };
    let temperatures = crossings
        .iter()
        .filter_map(|it| Some(it.temperature?.value));

    FreezingPoint {
        time: Some(widened(
            whole.time,
            crossings.iter().map(|it| it.time.value).collect(),
        )),
        temperature: whole
            .temperature
            .map(|it| widened(it, temperatures.collect())),
    }
}

/// None for a family that has no final yield.
fn time_of_settling(epochs: &[Epoch], family: FamilyId) -> Option<f64> {
    let last = epochs.last()?.final_yields[family].value;
    let excess = |epoch: &Epoch| (epoch.final_yields[family].value - last).abs() - SETTLED * last;

    let time = match epochs
        .array_windows()
        .rfind(|[earlier, _]| excess(earlier) > 0.0)
    {
        Some([earlier, later]) => {
            let share = excess(earlier) / (excess(earlier) - excess(later));
            earlier.age.time + share * (later.age.time - earlier.age.time)
        }
        None => epochs[0].age.time,
    };
    (last > 0.0).then_some(time)
}

fn detected(physics: &Arc<Physics>, groups: &[&[EpochSample]]) -> BTreeMap<&'static str, Estimate> {
    let tallies: Vec<Tally> = groups
        .iter()
        .filter_map(|it| Some(it.last()?.tally.clone()))
        .collect();
    let sample = Sample::new(physics, &tallies);
    let total = sample.total();

    let entry = |&particle: &Detected| {
        let counting_error = total.detected(particle).sqrt() / total.snapshots;
        let per_box = |tally: &Tally| tally.detected(particle) / tally.snapshots;
        (particle.into(), sample.mean(per_box, counting_error))
    };
    Detected::VARIANTS
        .iter()
        .take(total.detected.len())
        .map(entry)
        .collect()
}
