//! A collision or a decay that lies ahead.

use std::cmp::Ordering;
use std::slice;

use glam::IVec3;

use super::gas::Slot;

/// A chance to react, at a known time.
///
/// It may come to nothing: a partner may react with another particle first, or the draw may fall
/// on a process that is switched off.
#[derive(Clone, Copy, Debug)]
pub struct Attempt {
    /// The box time, in fm/c.
    pub time: f64,
    pub partners: Partners,
}

/// The particles that go into an attempt.
///
/// The queue and the scheduler see them only as a list of slots, of any length. A further way to
/// meet needs a variant here, something that finds it, and an arm in `Reactor::perform`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Partners {
    /// A resonance by itself.
    Decay(Slot),
    /// Two particles at their closest approach.
    Collision {
        /// The lower slot first.
        slots: [Slot; 2],
        /// The box is periodic, so the first partner may meet any copy of the second. This one lies
        /// so many box edges away from the second partner's own track.
        image: IVec3,
    },
    /// Two that pass just outside their cross section, and so may absorb some of their neighbours.
    Leaders { slots: [Slot; 2], image: IVec3 },
}

impl Attempt {
    /// The attempt of the resonance in `slot` to decay at `time`.
    pub fn decay(time: f64, slot: Slot) -> Self {
        Self {
            time,
            partners: Partners::Decay(slot),
        }
    }

    /// Earlier first. Ties are settled by the partners, and so never by the order in which the
    /// search found them.
    #[inline]
    pub fn order(&self, other: &Self) -> Ordering {
        let by_time = self.time.total_cmp(&other.time);
        by_time.then_with(|| self.partners.break_tie(&other.partners))
    }
}

impl Partners {
    /// Where the gas holds them.
    #[inline]
    pub fn slots(&self) -> &[Slot] {
        match self {
            Self::Decay(slot) => slice::from_ref(slot),
            Self::Collision { slots, .. } | Self::Leaders { slots, .. } => slots,
        }
    }

    #[cold]
    fn break_tie(&self, other: &Self) -> Ordering {
        let image = |partners: &Self| match partners {
            Self::Decay(_) => [0; 3],
            Self::Collision { image, .. } | Self::Leaders { image, .. } => image.to_array(),
        };

        let by_slots = self.slots().cmp(other.slots());
        by_slots.then_with(|| image(self).cmp(&image(other)))
    }
}
