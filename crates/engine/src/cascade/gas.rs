//! The whole state of one box. Lengths are in fm, times in fm/c, and momenta in GeV.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use index_vec::index_vec;
use serde::{Deserialize, Serialize};

use super::{Crowding, Particle, Space, Totals, Wounds};
use crate::kinematics::{DVec3, Random};
use crate::reactions::{BothWays, ChannelCounts, Physics};

/// No scenario leads outside these.
const EDGES: RangeInclusive<f64> = 1.9..=3e4;
const TIMES: RangeInclusive<f64> = 0.0..=1e7;
const FURTHEST_ORIGIN: f64 = 1e8;

/// An index into the gas's storage. A slot is used again once its particle has reacted.
pub type Slot = u32;

/// Everything that decides how a box goes on, apart from the rules. A copy is a checkpoint.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Gas {
    pub space: Space,
    /// Every reaction up to this time has happened.
    pub time: f64,
    /// How many reactions there have been.
    pub reactions: u64,
    /// How many reactions each channel has had, in each direction.
    pub counts: ChannelCounts,
    pub random: Random,
    /// What a vacant slot holds means nothing.
    pub(super) slots: Vec<Particle>,
    /// By slot: the next attempt to decay, or None if the slot is vacant.
    pub(super) decays_at: Vec<Option<f64>>,
    /// The last of these is filled next.
    vacant: Vec<Slot>,
    next_id: u64,
    /// Of all the time in which its statistics have been quantum.
    #[serde(default)]
    pub crowding: Crowding,
    /// Of the leaders that are still forming.
    #[serde(default)]
    pub wounds: Wounds,
    /// The [`crate::reactions::Rules::decay_boost`] that `decays_at` was drawn with.
    #[serde(skip, default = "no_boost")]
    pub(super) decay_boost: f64,
}

fn no_boost() -> f64 {
    1.0
}

impl Gas {
    /// A `space` at time zero, with no particles.
    pub fn empty(physics: &Physics, space: Space, random: Random) -> Self {
        Self {
            space,
            time: 0.0,
            reactions: 0,
            counts: index_vec![BothWays::default(); physics.channels.len()],
            random,
            slots: Vec::new(),
            decays_at: Vec::new(),
            vacant: Vec::new(),
            next_id: 0,
            crowding: Crowding::default(),
            wounds: Wounds::default(),
            decay_boost: no_boost(),
        }
    }

    /// In fm³.
    pub fn volume(&self) -> f64 {
        self.space.volume()
    }

    /// How many particles it holds.
    pub fn count(&self) -> usize {
        self.slots.len() - self.vacant.len()
    }

    /// In the order of their slots.
    pub fn particles(&self) -> impl Iterator<Item = &Particle> {
        self.occupied().map(|slot| &self.slots[slot as usize])
    }

    /// The particles in the order of their slots, each with the time of its next attempt to decay.
    pub fn particles_with_decays(&self) -> impl Iterator<Item = (&Particle, f64)> {
        let slots = self.slots.iter().zip(&self.decays_at);
        slots.filter_map(|(particle, decay)| Some((particle, (*decay)?)))
    }

    /// The slots that hold no particle. The last is filled next.
    pub fn vacant_slots(&self) -> &[Slot] {
        &self.vacant
    }

    /// The id that the next new particle gets.
    pub fn next_id(&self) -> u64 {
        self.next_id
    }

    /// The box with the contents that the three functions above have told of another one. None if
    /// `vacant` names a slot twice, or one that there cannot be.
    pub fn with_contents(
        mut self,
        particles: Vec<(Particle, f64)>,
        vacant: &[Slot],
        next_id: u64,
    ) -> Option<Self> {
        let slots = Slot::try_from(particles.len() + vacant.len()).ok()?;
        let distinct: BTreeSet<Slot> = vacant.iter().copied().collect();
        let (filler, _) = *particles.first()?;

        if distinct.len() < vacant.len() || distinct.last().is_some_and(|last| *last >= slots) {
            return None;
        }

        self.slots = vec![filler; slots as usize];
        self.decays_at = vec![None; slots as usize];

        let occupied = (0..slots).filter(|slot| !distinct.contains(slot));
        for (slot, (particle, decay)) in occupied.zip(particles) {
            self.slots[slot as usize] = particle;
            self.decays_at[slot as usize] = Some(decay);
        }

        self.vacant = vacant.to_vec();
        self.next_id = next_id;
        Some(self)
    }

    /// The sums over its particles of what every reaction conserves.
    pub fn totals(&self, physics: &Physics) -> Totals {
        let charges_of = |particle: &Particle| physics.hadrons.charges_of(particle.hadron.state);

        Totals {
            momentum: self.particles().map(|particle| particle.momentum).sum(),
            charges: self.particles().map(charges_of).sum(),
        }
    }

    /// Adds a particle from outside, with a new id.
    pub fn add(&mut self, physics: &Physics, mut particle: Particle) -> Slot {
        particle.id = self.new_id();
        particle.origin = self.space.wrap(particle.origin);

        self.occupy(physics, particle)
    }

    /// Puts each particle on the track that `change` gives it, in the order of their slots.
    pub(super) fn change_tracks(
        &mut self,
        physics: &Physics,
        mut change: impl FnMut(&Particle) -> Particle,
    ) {
        for (particle, decay) in self.slots.iter_mut().zip(&mut self.decays_at) {
            if let Some(time) = decay {
                *particle = change(particle);

                // The lifetime is dilated by γ, which may have changed. A decay has no memory, so a
                // new draw biases nothing.
                *time = particle.next_decay(
                    &physics.hadrons,
                    self.time,
                    self.decay_boost,
                    &mut self.random,
                );
            }
        }
    }

    /// Gives the box these `edges`, as [`super::Kick::Rescale`] describes. It draws no random number.
    pub(super) fn rescale(&mut self, edges: DVec3) {
        let stretch = edges / self.space.edges();

        for (particle, decay) in self.slots.iter_mut().zip(&mut self.decays_at) {
            let Some(time) = decay else {
                continue;
            };
            let old_energy = particle.momentum.e;
            particle.rescale(stretch, self.time);

            // The wait that is left is dilated by γ. A decay has no memory, so scaling it is exact.
            if *time < f64::MAX {
                let start = self.time.max(particle.formed_at);
                *time = start + (*time - start) * particle.momentum.e / old_energy;
            }
        }
        self.space = Space::Periodic { edges };
    }

    /// Lets attempts to decay come `boost` times as often as the widths say. A decay has no memory,
    /// so the waits that are left only need to be scaled.
    pub(super) fn set_decay_boost(&mut self, boost: f64) {
        if boost == self.decay_boost {
            return;
        }

        for (particle, decay) in self.slots.iter().zip(&mut self.decays_at) {
            if let Some(time) = decay.as_mut().filter(|time| **time < f64::MAX) {
                let start = self.time.max(particle.formed_at);
                *time = start + (*time - start) * self.decay_boost / boost;
            }
        }
        self.decay_boost = boost;
    }

    /// Draws when a particle next attempts to decay, in fm/c.
    #[inline]
    pub(super) fn draw_decay(&mut self, physics: &Physics, particle: &Particle) -> f64 {
        particle.next_decay(
            &physics.hadrons,
            self.time,
            self.decay_boost,
            &mut self.random,
        )
    }

    /// Whether everything is in range, as it is unless a file was tampered with.
    pub fn is_sound(&self, physics: &Physics) -> bool {
        // An expansion stretches the way that a particle has come.
        let furthest = match self.space {
            Space::Periodic { edges } => FURTHEST_ORIGIN * 0.5 * edges,
            Space::Open => DVec3::splat(FURTHEST_ORIGIN),
        };

        let is_sound = |(particle, decay): (&Particle, f64)| {
            decay >= self.time
                && particle.origin.abs().cmplt(furthest).all()
                && particle.is_sound(&physics.hadrons, self.time)
        };

        let holds = |slot: Slot| matches!(self.decays_at.get(slot as usize), Some(Some(_)));
        let edges = self.space.edges().to_array();

        edges.iter().all(|edge| EDGES.contains(edge))
            && TIMES.contains(&self.time)
            && self.counts.len() == physics.channels.len()
            && self.has_sound_slots()
            && self.wounds.are_sound(holds)
            && self.particles_with_decays().all(is_sound)
    }

    /// Whether the list of vacant slots names each of them once, and no other.
    fn has_sound_slots(&self) -> bool {
        let mut listed = self.vacant.clone();
        listed.sort_unstable();

        let numbered = (0..).zip(&self.decays_at);
        let vacant = numbered
            .filter(|(_, decay)| decay.is_none())
            .map(|(slot, _)| slot);

        self.slots.len() == self.decays_at.len() && listed.into_iter().eq(vacant)
    }

    /// The slots that hold a particle, from the lowest up.
    pub(super) fn occupied(&self) -> impl Iterator<Item = Slot> + '_ {
        (0..)
            .zip(&self.decays_at)
            .filter_map(|(slot, decay)| decay.map(|_| slot))
    }

    /// An id that no particle of this box has had.
    pub(super) fn new_id(&mut self) -> u64 {
        self.next_id += 1;
        self.next_id - 1
    }

    /// Puts a particle into a slot, and draws its first attempt to decay.
    #[inline]
    pub(super) fn occupy(&mut self, physics: &Physics, particle: Particle) -> Slot {
        let decay = Some(self.draw_decay(physics, &particle));

        if let Some(slot) = self.vacant.pop() {
            self.slots[slot as usize] = particle;
            self.decays_at[slot as usize] = decay;
            return slot;
        }

        self.slots.push(particle);
        self.decays_at.push(decay);
        self.slots.len() as Slot - 1
    }

    /// Removes a particle that has reacted.
    pub(super) fn vacate(&mut self, slot: Slot) {
        self.decays_at[slot as usize] = None;
        self.vacant.push(slot);
    }
}

/// Two equal boxes go on alike. What is left over in their vacant slots does not count.
impl PartialEq for Gas {
    fn eq(&self, other: &Self) -> bool {
        self.space == other.space
            && self.time == other.time
            && self.reactions == other.reactions
            && self.counts == other.counts
            && self.random == other.random
            && self.decays_at == other.decays_at
            && self.vacant == other.vacant
            && self.next_id == other.next_id
            && self.crowding == other.crowding
            && self.wounds == other.wounds
            && self.particles().eq(other.particles())
    }
}
