//! A collision or a decay that lies ahead, and the exact test for a collision.

use std::cmp::Ordering;
use std::f64::consts::PI;

use glam::IVec3;

use super::Particle;
use super::gas::{Gas, Slot};
use crate::kinematics::MILLIBARN;
use crate::kinematics::encounter::closest_approach;
use crate::reactions::Rules;

#[derive(Clone, Copy, Debug)]
pub struct Event {
    pub time: f64,
    /// The lower slot first. A decay names its slot twice.
    pub slots: [Slot; 2],
    /// The second partner is met this many box edges away from its own track.
    pub image: IVec3,
}

impl Event {
    pub fn decay(time: f64, slot: Slot) -> Self {
        Self {
            time,
            slots: [slot; 2],
            image: IVec3::ZERO,
        }
    }

    pub fn is_decay(&self) -> bool {
        self.slots[0] == self.slots[1]
    }

    /// The particles that go in.
    #[inline]
    pub fn reacting(&self) -> &[Slot] {
        &self.slots[usize::from(self.is_decay())..]
    }

    /// The collision of particle `a` with an image of `b`, if they have one in the time span
    /// (`after`, `until`]. This alone decides what collides, and it reads only the two tracks.
    #[inline]
    pub fn collision(
        gas: &Gas,
        rules: &Rules,
        [a, b]: [Slot; 2],
        image: IVec3,
        (after, until): (f64, f64),
    ) -> Option<Self> {
        let (slots, image) = if a < b {
            ([a, b], image)
        } else {
            ([b, a], -image)
        };
        let (a, b) = (&gas.slots[slots[0] as usize], &gas.slots[slots[1] as usize]);
        let since = a.since.max(b.since);
        let separation = a.position(since) - b.position(since) - image.as_dvec3() * gas.side;
        let approach = closest_approach(separation, [a.velocity, b.velocity])?;
        let time = since + approach.delay;
        if time <= after.max(a.formed_at).max(b.formed_at) || time > until || just_met(a, b, image)
        {
            return None;
        }
        let total = rules
            .cross_section([a.hadron, b.hadron], (a.momentum + b.momentum).mass())
            .total;
        (PI * approach.impact_sq < total * MILLIBARN).then_some(Self { time, slots, image })
    }

    /// Earlier first. The rest only settles ties, and does so the same way on every run.
    #[inline]
    pub fn order(&self, other: &Self) -> Ordering {
        let rest = |event: &Self| (event.slots, event.image.to_array());
        self.time
            .total_cmp(&other.time)
            .then_with(|| rest(self).cmp(&rest(other)))
    }
}

/// Products of one reaction start at their encounter, and must not have it again. They may
/// still meet through another image.
#[inline]
pub fn just_met(a: &Particle, b: &Particle, image: IVec3) -> bool {
    a.reaction == b.reaction && a.reaction != 0 && image == IVec3::ZERO
}
