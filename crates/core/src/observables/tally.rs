//! Sums over particles and reactions. They add up over boxes and over time.

use std::iter::Sum;
use std::ops::AddAssign;

use derive_more::{Add, AddAssign, Mul, Sub};
use hadronbox_engine::cascade::{Crowding, Gas, Particle};
use hadronbox_engine::hadrons::{Charges, Detected, FamilyId};
use hadronbox_engine::reactions::{BothWays, GroupId, Physics, Statistics};
use index_vec::IndexVec;
use serde::{Deserialize, Serialize};
use strum::EnumCount;

use super::pair_fugacity::{self, PAIRED, PairedSums};
use super::quantum::Census;

/// Sums over the particles of one family, in powers of GeV.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, Add, AddAssign, Sub, Mul,
)]
pub struct FamilySums {
    /// The number of particles.
    pub count: f64,
    /// Σ m, of the actual masses.
    pub mass: f64,
    /// Σ (E − m) and Σ (E − m)².
    pub kinetic_energy: f64,
    pub kinetic_squares: f64,
    /// Σ p²/3E.
    pub pressure: f64,
    /// For the fit of the inverse slope.
    pub inverse_mass: InverseMasses,
    /// The net B, Q and S.
    #[serde(default)]
    pub charges: Charges<f64>,
}

/// Σ 1/m, Σ 1/m² and Σ 1/m³: all that the slope fit needs to know of the masses.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, Add, AddAssign, Sub, Mul,
)]
pub struct InverseMasses {
    pub first: f64,
    pub second: f64,
    pub third: f64,
}

impl FamilySums {
    /// Of one particle, which has these `charges`.
    #[inline]
    pub fn of(particle: &Particle, charges: Charges) -> Self {
        let inverse = 1.0 / particle.hadron.mass;
        let kinetic_energy = particle.kinetic_energy();

        Self {
            count: 1.0,
            mass: particle.hadron.mass,
            kinetic_energy,
            kinetic_squares: kinetic_energy * kinetic_energy,
            pressure: particle.momentum.p.dot(particle.velocity) * (1.0 / 3.0),
            inverse_mass: InverseMasses {
                first: inverse,
                second: inverse * inverse,
                third: inverse * inverse * inverse,
            },
            charges: charges.map(f64::from),
        }
    }

    /// As much of one particle as the fit of a slope needs.
    pub fn of_one_mass(mass: f64, kinetic_energy: f64) -> Self {
        Self {
            count: 1.0,
            mass,
            kinetic_energy,
            inverse_mass: InverseMasses {
                first: mass.recip(),
                second: mass.powi(-2),
                third: mass.powi(-3),
            },
            ..Self::default()
        }
    }

    /// Counts one particle, which has these `charges`.
    #[inline]
    pub fn count_in(&mut self, particle: &Particle, charges: Charges) {
        *self += Self::of(particle, charges);
    }
}

/// Sums over snapshots of boxes. A family or group beyond the end of its list counts as zero.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    /// How many snapshots were summed.
    pub snapshots: f64,
    /// Their volumes, in fm³.
    pub volume: f64,
    /// The particles of all snapshots.
    pub families: IndexVec<FamilyId, FamilySums>,
    /// The volume times the time in which `reactions` were counted, in fm⁴.
    pub exposure: f64,
    /// The numbers of reactions in that exposure.
    pub reactions: IndexVec<GroupId, BothWays<f64>>,
    /// For the fugacities of K, N and Λ. It is empty for a model without their antiparticles.
    #[serde(default)]
    pub paired: PairedSums,
    /// The number of each [`Detected`] particle after all decays, or nothing if the table has none.
    #[serde(default)]
    pub detected: Vec<f64>,
    #[serde(default)]
    pub census: Census,
}

impl Tally {
    /// One snapshot of a classical box, without reactions.
    pub fn of(gas: &Gas, physics: &Physics) -> Self {
        let mut tally = Self {
            snapshots: 1.0,
            volume: gas.volume(),
            ..Self::default()
        };

        for particle in gas.particles() {
            let state = &physics.hadrons.states[particle.hadron.state];
            tally.count_in(state.family, FamilySums::of(particle, state.charges));
            tally.census.counts.count_in(state.pdg, 1.0);
        }

        let hadrons = &physics.hadrons;
        if PAIRED.iter().any(|species| species.is_in(hadrons)) {
            for Particle { hadron, .. } in gas.particles() {
                pair_fugacity::count_in(
                    &mut tally.paired,
                    hadrons.states[hadron.state].pdg,
                    hadron.mass,
                    1.0,
                );
            }
        }

        if !hadrons.descendants.is_empty() {
            tally.detected.resize(Detected::COUNT, 0.0);
            for particle in gas.particles() {
                let descendants = &hadrons.descendants[particle.hadron.state];
                tally
                    .detected
                    .iter_mut()
                    .zip(descendants)
                    .for_each(|(sum, more)| *sum += more);
            }
        }
        tally
    }

    /// Those by which it is judged.
    pub fn statistics(&self) -> Statistics {
        self.census.statistics
    }

    /// The same sums, to be judged by these `statistics`.
    pub fn judged_by(mut self, statistics: Statistics) -> Self {
        self.census.statistics = statistics;
        self
    }

    /// The number of one particle after all decays.
    pub fn detected(&self, particle: Detected) -> f64 {
        self.detected.get(particle as usize).copied().unwrap_or(0.0)
    }

    /// Counts some particles of one family.
    #[inline]
    pub fn count_in(&mut self, family: FamilyId, particles: FamilySums) {
        // Lists grow as needed, so that an empty tally needs no model.
        if self.families.len() <= family.index() {
            self.families
                .resize(family.index() + 1, FamilySums::default());
        }
        self.families[family] += particles;
    }

    /// Lets its snapshots count for `factor` times as many.
    pub fn scale(&mut self, factor: f64) {
        self.snapshots *= factor;
        self.volume *= factor;

        for sums in &mut self.families {
            *sums = *sums * factor;
        }
        for sums in &mut self.paired {
            *sums = *sums * factor;
        }
        for count in self.detected.iter_mut().chain(&mut self.census.counts.0) {
            *count *= factor;
        }
    }

    /// The sums over one family.
    pub fn family(&self, family: FamilyId) -> FamilySums {
        self.families.get(family).copied().unwrap_or_default()
    }

    /// The numbers of reactions in one group.
    pub fn reactions_in(&self, group: GroupId) -> BothWays<f64> {
        self.reactions.get(group).copied().unwrap_or_default()
    }

    /// The families that output lists: those of the hadron table, and all the others too if any of
    /// them was counted, as in another program's file.
    pub fn listed_families(&self, physics: &Physics) -> Vec<FamilyId> {
        let families = physics.families();
        let has_foreign = families
            .ids()
            .any(|id| !families[id].is_in_table && self.family(id).count > 0.0);

        families
            .ids()
            .filter(|id| has_foreign || families[*id].is_in_table)
            .collect()
    }

    /// The number of particles in all snapshots together.
    pub fn particles(&self) -> f64 {
        self.sum(|sums| sums.count)
    }

    /// ε in GeV/fm³.
    pub fn energy_density(&self) -> f64 {
        self.sum(|sums| sums.mass + sums.kinetic_energy) / self.volume
    }

    /// The net densities n_B, n_Q and n_S, in fm⁻³.
    pub fn charge_densities(&self) -> Charges<f64> {
        let charges: Charges<f64> = self.families.iter().map(|sums| sums.charges).sum();
        charges.map(|charge| charge / self.volume)
    }

    /// The net n_B in fm⁻³, in which an antibaryon counts as −1.
    pub fn baryon_density(&self) -> f64 {
        self.charge_densities().baryon
    }

    /// P = Σ p²/3E / V, in GeV/fm³ (Sasaki 2001, section 3.4).
    pub fn pressure(&self) -> f64 {
        self.sum(|sums| sums.pressure) / self.volume
    }

    /// From +0, since `Iterator::sum` makes −0 of nothing.
    fn sum(&self, term: impl Fn(&FamilySums) -> f64) -> f64 {
        self.families.iter().fold(0.0, |sum, sums| sum + term(sums))
    }
}

/// Joins two lists entry by entry. The first grows to the length of the second if it must.
fn combine<T: Copy + Default>(sums: &mut Vec<T>, terms: &[T], join: fn(T, T) -> T) {
    sums.resize(sums.len().max(terms.len()), T::default());

    for (sum, term) in sums.iter_mut().zip(terms) {
        *sum = join(*sum, *term);
    }
}

impl AddAssign<&Self> for Tally {
    fn add_assign(&mut self, other: &Self) {
        self.snapshots += other.snapshots;
        self.volume += other.volume;
        self.exposure += other.exposure;
        self.census.add(&other.census, 1.0);

        combine(&mut self.families.raw, &other.families.raw, |a, b| a + b);
        combine(&mut self.reactions.raw, &other.reactions.raw, |a, b| a + b);
        combine(&mut self.paired, &other.paired, |a, b| a + b);
        combine(&mut self.detected, &other.detected, |a, b| a + b);
    }
}

impl std::ops::Sub<&Self> for Tally {
    type Output = Self;

    fn sub(mut self, other: &Self) -> Self {
        self.snapshots -= other.snapshots;
        self.volume -= other.volume;
        self.exposure -= other.exposure;
        self.census.add(&other.census, -1.0);

        combine(&mut self.families.raw, &other.families.raw, |a, b| a - b);
        combine(&mut self.reactions.raw, &other.reactions.raw, |a, b| a - b);
        combine(&mut self.paired, &other.paired, |a, b| a - b);
        combine(&mut self.detected, &other.detected, |a, b| a - b);
        self
    }
}

impl<'a> Sum<&'a Self> for Tally {
    fn sum<I: Iterator<Item = &'a Self>>(tallies: I) -> Self {
        let mut total = Self::default();
        for tally in tallies {
            total += tally;
        }
        total
    }
}

/// Takes tallies of one box, each with the reactions since the one before.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Meter {
    /// When it was last read, in fm/c.
    pub time: f64,
    /// The reactions up to then.
    pub reactions: IndexVec<GroupId, BothWays<u64>>,
    #[serde(default)]
    pub crowding: Crowding,
}

impl Meter {
    /// A snapshot of the box, with its reactions since the last reading.
    pub fn read(&mut self, gas: &Gas, physics: &Physics) -> Tally {
        let mut so_far = index_vec::index_vec![BothWays::default(); physics.groups.len()];
        for (channel, counts) in physics.channels.iter().zip(&gas.counts) {
            so_far[channel.group] += *counts;
        }

        let mut new = so_far.clone();
        combine(&mut new.raw, &self.reactions.raw, |now, before| BothWays {
            forward: now.forward.saturating_sub(before.forward),
            backward: now.backward.saturating_sub(before.backward),
        });

        let mut tally = Tally {
            exposure: gas.volume() * (gas.time - self.time),
            reactions: new
                .iter()
                .map(|counts| counts.map(|count| count as f64))
                .collect(),
            ..Tally::of(gas, physics)
        };

        tally.census.crowding = gas.crowding - self.crowding;

        *self = Self {
            time: gas.time,
            crowding: gas.crowding,
            reactions: so_far,
        };
        tally
    }
}
