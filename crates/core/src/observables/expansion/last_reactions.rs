//! When the particles of an expanding box last reacted. Times are in fm/c.
//!
//! A reaction begins a new track, so that is the time at which each present track began. Once the gas has
//! frozen out, it is the distribution of the last collisions, with the decays that followed them.

use std::ops::AddAssign;

use hadronbox_engine::cascade::Gas;
use hadronbox_engine::hadrons::FamilyId;
use hadronbox_engine::reactions::Physics;
use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use crate::observables::Estimate;

/// From the start of the expansion to the present. They are equally wide in ln a.
const BINS: usize = 31;

/// Sums over boxes at one time.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LastReactions {
    /// t₀ and T of the first expansion.
    pub start: f64,
    pub scale: f64,
    pub now: f64,
    /// The first entry has those that have not reacted since t₀, and the bins follow.
    pub counts: IndexVec<FamilyId, [f64; BINS + 1]>,
}

impl LastReactions {
    /// Of one box that began to grow as 1 + (t − `start`)/`scale`.
    pub fn of(gas: &Gas, physics: &Physics, start: f64, scale: f64) -> Self {
        let mut last = Self {
            start,
            scale,
            now: gas.time,
            counts: index_vec::index_vec![[0.0; BINS + 1]; physics.families().count()],
        };
        let bins_per_logarithm = BINS as f64 / last.logarithm(gas.time);

        for particle in gas.particles() {
            let place = if particle.since > start {
                1 + (last.logarithm(particle.since) * bins_per_logarithm) as usize
            } else {
                0
            };
            let family = physics.hadrons.states[particle.hadron.state].family;
            last.counts[family][place.min(BINS)] += 1.0;
        }
        last
    }

    /// How many particles one family has, or all.
    pub fn count(&self, family: Option<FamilyId>) -> f64 {
        self.counts_of(family).iter().sum()
    }

    /// The middle of each bin, with the share of the particles for each fm/c in it.
    pub fn distribution(&self, family: Option<FamilyId>) -> Vec<(f64, Estimate)> {
        let (counts, all) = (self.counts_of(family), self.count(family));

        let bin = |place: usize| {
            let [from, to] = [place - 1, place].map(|edge| self.time_of_edge(edge));
            let count = Estimate::new(counts[place], counts[place].sqrt());
            (0.5 * (from + to), count.scaled(1.0 / (all * (to - from))))
        };
        (1..=BINS).map(bin).collect()
    }

    /// Half of the particles have not reacted since. None if that was before the expansion.
    pub fn median(&self, family: Option<FamilyId>) -> Option<Estimate> {
        let (counts, all) = (self.counts_of(family), self.count(family));
        let mut missing = 0.5 * all - counts[0];

        for (place, count) in counts.into_iter().enumerate().skip(1) {
            if 0.0 < missing && missing <= count {
                let [from, to] = [place - 1, place].map(|edge| self.time_of_edge(edge));

                // The number that lie before the true median has the variance N/4.
                let [value, error] = [missing, 0.5 * all.sqrt()].map(|it| (to - from) * it / count);
                return Some(Estimate::new(from + value, error));
            }
            missing -= count;
        }
        None
    }

    fn counts_of(&self, family: Option<FamilyId>) -> [f64; BINS + 1] {
        let families = || {
            let all = self.counts.iter_enumerated();
            all.filter(|(id, _)| family.is_none_or(|family| family == *id))
        };
        std::array::from_fn(|place| families().map(|(_, counts)| counts[place]).sum())
    }

    fn logarithm(&self, time: f64) -> f64 {
        libm::log1p((time - self.start) / self.scale)
    }

    fn time_of_edge(&self, edge: usize) -> f64 {
        self.start + self.scale * libm::expm1(self.logarithm(self.now) * edge as f64 / BINS as f64)
    }
}

/// The counts are whole numbers, so their sum is the same in any order.
impl AddAssign<&Self> for LastReactions {
    fn add_assign(&mut self, other: &Self) {
        if self.counts.is_empty() {
            return self.clone_from(other);
        }

        let sums = self.counts.iter_mut().flatten();
        sums.zip(other.counts.iter().flatten())
            .for_each(|(sum, count)| *sum += count);
    }
}
