//! The whole state of one box.

use index_vec::index_vec;
use serde::{Deserialize, Serialize};

use super::Particle;
use super::particle::wrap;
use crate::hadrons::{Charges, LIGHTEST_MASS, MAX_MASS};
use crate::kinematics::{DVec3, FourVector, Random};
use crate::reactions::{BothWays, ChannelCounts, Physics};

/// An index into the gas's storage. A slot is used again once its particle has reacted.
pub type Slot = u32;

/// Everything that decides how a box goes on, apart from the rules. A copy is a checkpoint.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Gas {
    /// The edge of the box, in fm.
    pub side: f64,
    pub time: f64,
    /// How many reactions there have been.
    pub reactions: u64,
    /// The same by channel.
    pub counts: ChannelCounts,
    pub random: Random,
    pub(super) slots: Vec<Particle>,
    /// By slot: the next attempt to decay, or None if the slot is vacant.
    pub(super) decays_at: Vec<Option<f64>>,
    vacant: Vec<Slot>,
    next_id: u64,
}

/// The conserved quantities.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Totals {
    pub momentum: FourVector,
    pub charges: Charges,
}

impl Gas {
    pub fn empty(physics: &Physics, side: f64, random: Random) -> Self {
        Self {
            side,
            time: 0.0,
            reactions: 0,
            counts: index_vec![BothWays::default(); physics.channels.len()],
            random,
            slots: Vec::new(),
            decays_at: Vec::new(),
            vacant: Vec::new(),
            next_id: 0,
        }
    }

    pub fn volume(&self) -> f64 {
        self.side * self.side * self.side
    }

    pub fn count(&self) -> usize {
        self.slots.len() - self.vacant.len()
    }

    pub fn particles(&self) -> impl Iterator<Item = &Particle> {
        self.occupied().map(|slot| &self.slots[slot as usize])
    }

    pub fn totals(&self, physics: &Physics) -> Totals {
        Totals {
            momentum: self.particles().map(|particle| particle.momentum).sum(),
            charges: self
                .particles()
                .map(|particle| physics.hadrons.states[particle.hadron.state].charges)
                .sum(),
        }
    }

    /// Adds a particle from outside, with a new id.
    pub fn add(&mut self, physics: &Physics, mut particle: Particle) {
        particle.id = self.new_id();
        particle.origin = wrap(particle.origin, self.side);
        self.occupy(physics, particle);
    }

    /// Stretches the box and starts every track anew from where it is, with a new momentum.
    pub fn restart_tracks(
        &mut self,
        physics: &Physics,
        stretch: f64,
        momenta: impl Iterator<Item = DVec3>,
    ) {
        let occupied = self
            .slots
            .iter_mut()
            .zip(&mut self.decays_at)
            .filter(|(_, decay)| decay.is_some());
        for ((particle, decay), momentum) in occupied.zip(momenta) {
            let origin = particle.position_in_box(self.time, self.side) * stretch;
            let (id, formed_at) = (particle.id, particle.formed_at);
            *particle = Particle {
                id,
                formed_at,
                ..Particle::new(particle.hadron, momentum, origin, self.time)
            };
            *decay = Some(particle.next_decay(&physics.hadrons, self.time, &mut self.random));
        }
        self.side *= stretch;
    }

    /// Whether everything is in range, as it is unless a file was tampered with.
    pub fn is_sound(&self, physics: &Physics) -> bool {
        let vacant: std::collections::BTreeSet<Slot> = self.vacant.iter().copied().collect();
        let empty = (0..)
            .zip(&self.decays_at)
            .filter(|(_, decay)| decay.is_none())
            .map(|(slot, _)| slot);
        let sound = |particle: &Particle| {
            let Particle {
                hadron,
                momentum,
                velocity,
                since,
                ..
            } = *particle;
            hadron.state < physics.hadrons.states.len()
                && (LIGHTEST_MASS..=MAX_MASS).contains(&hadron.mass)
                && momentum.e < 1e6
                && (FourVector::on_shell(hadron.mass, momentum.p).e - momentum.e).abs()
                    < 1e-9 * momentum.e
                && velocity.distance(momentum.velocity()) < 1e-9
                && (0.0..=self.time).contains(&since)
                && particle.origin.length() < 1e8
                && particle.formed_at.is_finite()
        };
        (1.9..=1e3).contains(&self.side)
            && (0.0..=1e7).contains(&self.time)
            && self.counts.len() == physics.channels.len()
            && self.slots.len() == self.decays_at.len()
            && vacant.len() == self.vacant.len()
            && vacant.into_iter().eq(empty)
            && self
                .decays_at
                .iter()
                .flatten()
                .all(|time| *time >= self.time)
            && self.particles().all(sound)
    }

    pub(super) fn occupied(&self) -> impl Iterator<Item = Slot> + '_ {
        (0..)
            .zip(&self.decays_at)
            .filter_map(|(slot, decay)| decay.map(|_| slot))
    }

    pub(super) fn new_id(&mut self) -> u64 {
        self.next_id += 1;
        self.next_id - 1
    }

    #[inline]
    pub(super) fn occupy(&mut self, physics: &Physics, particle: Particle) -> Slot {
        let decay = Some(particle.next_decay(&physics.hadrons, self.time, &mut self.random));
        if let Some(slot) = self.vacant.pop() {
            (self.slots[slot as usize], self.decays_at[slot as usize]) = (particle, decay);
            return slot;
        }
        self.slots.push(particle);
        self.decays_at.push(decay);
        self.slots.len() as Slot - 1
    }

    pub(super) fn vacate(&mut self, slot: Slot) {
        self.decays_at[slot as usize] = None;
        self.vacant.push(slot);
    }
}
