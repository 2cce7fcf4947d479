//! What the window shows of a box that expands.

use std::sync::Arc;

use hadronbox_engine::cascade::{Expansion, Growth};
use hadronbox_engine::hadrons::FamilyId;
use hadronbox_engine::reactions::Rules;
use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use super::adiabat::Adiabat;
use super::history::Row;
use super::share::ShareReading;
use crate::live::{Curves, Snapshot};
use crate::observables::expansion::{Age, Epoch, EpochSums, Fate, Freezing, LastReactions, Race};
use crate::observables::{GROUPS, Given, Matter, Reachable, Sample};

/// The present rates are taken from so many rows.
const RECENT_ROWS: usize = 12;

/// The part of a row that only a box has which is expanding, or has been.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Expanded {
    pub epoch: Epoch,
    /// μ_B in GeV of the free gas with the measured temperature and the box's charges, if that is finite.
    pub baryon_potential: Option<f64>,
    /// Of one box at the last intervention, for the row's two free gases. None once the box has stopped.
    pub entropies: [Option<f64>; 2],
    /// Only the latest row has them.
    pub last_reactions: Option<LastReactions>,
}

/// Those of the gas with every reaction on, and of the one that the open reactions lead to. They only save
/// time, since a row holds all that decides them.
#[derive(Clone, Debug, Default)]
pub struct Adiabats([Option<Adiabat>; 2]);

impl Expanded {
    /// Of the boxes of this `reading`, whose tallies make the `sample`.
    pub fn measure(age: Age, reading: &ShareReading, sample: &Sample) -> Self {
        // Summing in the boxes' order gives the same bits however they are shared out.
        let mut groups = vec![EpochSums::default(); reading.epochs.len().min(GROUPS)];
        for (index, sums) in reading.epochs.iter().enumerate() {
            groups[index % GROUPS] += sums;
        }
        let epoch = Epoch::new(age, &groups, sample);

        let matter = Matter::whole(sample.physics(), sample.total());
        let gas = (epoch.temperature).and_then(|it| matter.gas(1.0, Given::Temperature(it.value)));

        Self {
            epoch,
            baryon_potential: gas
                .map(|(gas, _)| gas.potentials.baryon)
                .filter(|it| it.is_finite()),
            entropies: [None; 2],
            last_reactions: reading.last_reactions.clone(),
        }
    }
}

impl Adiabats {
    /// Puts the adiabatic gases in the place of a `row`'s free gases. They have the `entropies` of the row
    /// before, or without those the present ones.
    pub fn follow(
        &mut self,
        row: &mut Row,
        entropies: Option<[Option<f64>; 2]>,
        rules: &Rules,
        (reading, sample): (&ShareReading, &Sample),
    ) {
        let Some(expanded) = &mut row.expanded else {
            return;
        };
        let (physics, tally, volume) = (&rules.physics, sample.total(), expanded.epoch.volume);
        let is_restricted = matches!(row.reachable, Reachable::Restricted(..));

        let matter = |place: usize| match place {
            0 => Some(Matter::whole(physics, tally)),
            _ if is_restricted => Matter::under(rules, &reading.inventory(), tally),
            _ => None,
        };
        let present_entropy = |place: usize| {
            let (gas, _) = matter(place)?.gas(1.0, Given::EnergyDensity(tally.energy_density()))?;
            Some(gas.total().entropy_density * volume)
        };

        if entropies.is_none() {
            *self = Self::default();
        }
        expanded.entropies = entropies.unwrap_or_else(|| [0, 1].map(present_entropy));

        let [whole, restricted] = [0, 1].map(|place| {
            let entropy = expanded.entropies[place]?;
            let adiabat = &mut self.0[place];

            if adiabat.as_ref().is_none_or(|it| it.entropy != entropy) {
                *adiabat = Some(Adiabat::new(matter(place)?, volume, entropy));
            }
            adiabat.as_mut()?.at(physics, volume)
        });

        row.free = whole.map(|(gas, _)| gas);
        match restricted {
            Some((gas, fugacities)) => row.reachable = Reachable::Restricted(gas, fugacities),
            // It has become too cold to compute, and the other gas must not take its place.
            None if is_restricted => {
                (row.free, row.reachable, expanded.entropies) = (None, Reachable::Whole, [None; 2]);
            }
            None => {}
        }
    }
}

impl Row {
    /// Whether the boxes were expanding at its time.
    pub fn is_expanding(&self) -> bool {
        self.expanded
            .as_ref()
            .is_some_and(|it| it.epoch.age.rate > 0.0)
    }
}

/// Those of the `rows` up to `time`, in fm/c.
pub fn epochs_until(rows: &[Arc<Row>], time: f64) -> Vec<&Epoch> {
    let past = rows.iter().take_while(|row| row.time <= time);
    past.filter_map(|row| Some(&row.expanded.as_ref()?.epoch))
        .collect()
}

impl Curves {
    /// Γ/θ of the collisions of one `family` or of all, over the last few rows.
    pub fn present_ratio(&self, family: Option<FamilyId>) -> Option<f64> {
        let past = &self.rows[..self
            .rows
            .partition_point(|row| row.time <= self.latest.time)];
        let epochs = epochs_until(
            &past[past.len().saturating_sub(RECENT_ROWS)..],
            f64::INFINITY,
        );

        Some(
            Race::new(&epochs, Freezing::Kinetic, family)
                .latest_ratio()?
                .value,
        )
    }

    /// For each family, the probability that one of its members collides again in this expansion.
    ///
    /// In Hubble's, Γ falls as 1/a³, which leaves 3Γ/2θ collisions. In Bjorken's, Γ/θ hardly falls, and the
    /// count is of those while the box grows twentyfold.
    pub(crate) fn chances_to_collide(&self, growth: Growth) -> IndexVec<FamilyId, f32> {
        let ahead = if growth.kind == Expansion::Bjorken {
            3.0
        } else {
            1.5
        };
        let of_all = self.present_ratio(None);

        let chance = |family| {
            let ratio = self.present_ratio(Some(family)).or(of_all);
            ratio.map_or(1.0, |ratio| -(-ahead * ratio).exp_m1() as f32)
        };
        self.latest.densities.indices().map(chance).collect()
    }
}

impl Snapshot {
    /// How its box expands at present, if it does.
    pub fn growth(&self) -> Option<Growth> {
        let scenario = self.scenario.as_ref().filter(|it| it.ever_expands())?;
        scenario.course().leg_at(self.time).growth
    }

    /// The measurements of its expansion up to the present.
    pub fn epochs(&self) -> Vec<&Epoch> {
        epochs_until(&self.main.rows, self.time)
    }

    /// Whether one `family`, or the whole gas, has frozen out so far.
    pub fn fate(&self, kind: Freezing, family: Option<FamilyId>) -> Fate {
        Race::new(&self.epochs(), kind, family).fate()
    }
}
