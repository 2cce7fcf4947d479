//! When two particles collide (Sasaki 2001, appendix A.1).
//!
//! They are treated as hard discs. A pair collides at its closest approach if
//!
//! ```text
//! π b² < σ(√s)
//! ```
//!
//! where b is the impact parameter in the pair's own frame, and σ is its total cross section.
//! `kinematics/encounter.rs` gives b and the time. Both partners must be past their formation
//! times, except as below, and must not be the products of one reaction that are just parting.
//!
//! While multi-particle absorption is on, some pairs also have a ring around that disc, on which they
//! try to absorb their neighbours. `many_body.rs` has the rest.
//!
//! In the model `full-2` a hadron that is still forming may collide, with a smaller disc and no ring.
//! `leaders.rs` and `forming.rs` say when.
//!
//! This file alone decides what collides, and it reads nothing but what belongs to the two particles.

use std::f64::consts::PI;

use glam::IVec3;

use super::attempt::{Attempt, Partners};
use super::gas::Slot;
use super::{Gas, Particle, forming};
use crate::kinematics::MILLIBARN;
use crate::kinematics::encounter::closest_approach;
use crate::reactions::Rules;

/// The box times t with `after` < t ≤ `until`, in fm/c.
#[derive(Clone, Copy, Debug, Default)]
pub struct TimeSpan {
    pub after: f64,
    pub until: f64,
}

/// The collision of the first particle with a periodic image of the second, if they have one
/// within `span`. That image lies `image` box edges away from the second particle's own track.
#[inline]
pub fn collision(
    gas: &Gas,
    rules: &Rules,
    slots: [Slot; 2],
    image: IVec3,
    span: TimeSpan,
) -> Option<Attempt> {
    // A pair must give the same bits whichever partner has found the other.
    let [first, second] = slots;
    let slots = [first.min(second), first.max(second)];
    let image = if first < second { image } else { -image };
    let a = &gas.slots[slots[0] as usize];
    let b = &gas.slots[slots[1] as usize];
    if have_just_met(a, b, image) {
        return None;
    }

    // Counting from the start of the later track, and not from now, keeps the rounding independent
    // of when the pair is looked at.
    let since = a.since.max(b.since);
    let separation = a.position(since) - b.position(since) - gas.space.shift(image);
    let approach = closest_approach(separation, [a.velocity, b.velocity])?;

    let time = since + approach.delay;
    let is_unformed = |it| time <= forming::collides_from(gas, &rules.physics, it);
    let is_too_early = time <= span.after || is_unformed(a) || is_unformed(b);
    if is_too_early || time > span.until {
        return None;
    }

    let sqrt_s = (a.momentum + b.momentum).mass();
    let cross_section = rules.cross_section([a.hadron, b.hadron], sqrt_s).total;
    let area = PI * approach.impact_sq;

    let partners = if area < cross_section * MILLIBARN {
        Partners::Collision { slots, image }
    } else if area < (cross_section + rules.trial_cross_section([a.hadron, b.hadron])) * MILLIBARN {
        Partners::Leaders { slots, image }
    } else {
        return None;
    };

    let share = forming::share(gas, slots[0], time) * forming::share(gas, slots[1], time);
    (share == 1.0 || area < share * cross_section * MILLIBARN).then_some(Attempt { time, partners })
}

/// The products of one reaction start at their encounter, and must not have it again. In a small
/// box they may still meet through another periodic image.
#[inline]
pub fn have_just_met(a: &Particle, b: &Particle, image: IVec3) -> bool {
    // Particles without a sibling all carry the number 0.
    let are_siblings = a.reaction == b.reaction && a.reaction != 0;
    are_siblings && image == IVec3::ZERO
}
