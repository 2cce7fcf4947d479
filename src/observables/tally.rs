//! Sums over particles and reactions. They add up over boxes and over time.

use std::iter::Sum;
use std::ops::{AddAssign, Sub};

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use crate::cascade::{Gas, Particle};
use crate::hadrons::{Class, Family, Foreign};
use crate::reactions::{Group, Physics};

/// Sums over the particles of one family, in powers of GeV.
#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable, Serialize, Deserialize)]
#[repr(C)]
pub struct FamilySums {
    pub count: f64,
    pub mass: f64,
    pub kinetic_energy: f64,
    /// Σ p²/3E.
    pub pressure: f64,
    /// Σ 1/m, Σ 1/m² and Σ 1/m³: all that the slope fit needs to know of the masses.
    pub inverse_mass: [f64; 3],
}

impl FamilySums {
    #[inline]
    pub fn add(&mut self, particle: &Particle) {
        let (mass, inverse) = (particle.hadron.mass, 1.0 / particle.hadron.mass);
        self.count += 1.0;
        self.mass += mass;
        self.kinetic_energy += particle.kinetic_energy();
        self.pressure += particle.momentum.p.dot(particle.velocity) * (1.0 / 3.0);
        let powers = [inverse, inverse * inverse, inverse * inverse * inverse];
        self.inverse_mass.iter_mut().zip(powers).for_each(|(sum, power)| *sum += power);
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable, Serialize, Deserialize)]
#[repr(C)]
pub struct Tally {
    /// How many looks at a box were summed.
    pub snapshots: f64,
    /// Their volumes, in fm³.
    pub volume: f64,
    pub families: [FamilySums; Family::ALL.len()],
    /// Species that we do not simulate, which a file may hold.
    pub foreign: [FamilySums; Foreign::ALL.len()],
    /// The volume times the time in which `reactions` were counted, in fm⁴.
    pub exposure: f64,
    /// By group, then by direction.
    pub reactions: [[f64; 2]; Group::ALL.len()],
}

impl Tally {
    /// One look at a box, without reactions.
    pub fn of(gas: &Gas, physics: &Physics) -> Self {
        let mut tally = Self { snapshots: 1.0, volume: gas.volume(), ..Self::default() };
        for particle in gas.particles() {
            tally.families[physics.hadrons.states[particle.hadron.state].family as usize].add(particle);
        }
        tally
    }

    pub fn family(&self, family: Family) -> &FamilySums {
        &self.families[family as usize]
    }

    pub fn class(&self, class: Class) -> &FamilySums {
        match class {
            Class::Ours(family) => self.family(family),
            Class::Foreign(foreign) => &self.foreign[foreign as usize],
        }
    }

    pub fn add(&mut self, class: Class, particle: &Particle) {
        match class {
            Class::Ours(family) => self.families[family as usize].add(particle),
            Class::Foreign(foreign) => self.foreign[foreign as usize].add(particle),
        }
    }

    /// Our families, and the foreign classes too if it has counted any of those.
    pub fn classes(&self) -> impl Iterator<Item = Class> + use<> {
        let has_foreign = self.foreign.iter().any(|sums| sums.count > 0.0);
        Class::all().filter(move |class| has_foreign || matches!(class, Class::Ours(_)))
    }

    fn all(&self) -> impl Iterator<Item = &FamilySums> {
        self.families.iter().chain(&self.foreign)
    }

    pub fn particles(&self) -> f64 {
        self.all().map(|sums| sums.count).sum()
    }

    pub fn energy_density(&self) -> f64 {
        self.all().map(|sums| sums.mass + sums.kinetic_energy).sum::<f64>() / self.volume
    }

    pub fn baryon_density(&self) -> f64 {
        let baryons = [Family::Nucleon, Family::Delta, Family::HeavyBaryon];
        let foreign = self.foreign[Foreign::Hyperon as usize].count - self.foreign[Foreign::Antibaryon as usize].count;
        (baryons.iter().map(|family| self.family(*family).count).sum::<f64>() + foreign) / self.volume
    }

    pub fn pressure(&self) -> f64 {
        self.all().map(|sums| sums.pressure).sum::<f64>() / self.volume
    }

    fn add_scaled(&mut self, other: &Self, factor: f64) {
        let sums: &mut [f64] = bytemuck::cast_slice_mut(std::slice::from_mut(self));
        let terms: &[f64] = bytemuck::cast_slice(std::slice::from_ref(other));
        sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += factor * term);
    }
}

impl AddAssign<&Self> for Tally {
    fn add_assign(&mut self, other: &Self) {
        self.add_scaled(other, 1.0);
    }
}

impl Sub<&Self> for Tally {
    type Output = Self;
    fn sub(mut self, other: &Self) -> Self {
        self.add_scaled(other, -1.0);
        self
    }
}

impl<'a> Sum<&'a Self> for Tally {
    fn sum<I: Iterator<Item = &'a Self>>(tallies: I) -> Self {
        let mut total = Self::default();
        tallies.for_each(|tally| total += tally);
        total
    }
}

/// Takes tallies of one box, each with the reactions since the one before.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Meter {
    time: f64,
    reactions: [[u64; 2]; Group::ALL.len()],
}

impl Meter {
    pub fn read(&mut self, gas: &Gas, physics: &Physics) -> Tally {
        let mut reactions = [[0; 2]; Group::ALL.len()];
        for (channel, [forward, backward]) in physics.channels.iter().zip(&gas.counts) {
            let sums = &mut reactions[channel.group as usize];
            *sums = [sums[0] + forward, sums[1] + backward];
        }
        let tally = Tally {
            exposure: gas.volume() * (gas.time - self.time),
            reactions: std::array::from_fn(|group| {
                [0, 1].map(|way| (reactions[group][way] - self.reactions[group][way]) as f64)
            }),
            ..Tally::of(gas, physics)
        };
        *self = Self { time: gas.time, reactions };
        tally
    }
}
