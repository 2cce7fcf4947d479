//! The search in a cloud that has flown apart, where one slice can be far longer than the distance between
//! neighbours.
//!
//! Such a cloud has sorted itself by velocity. So each track is seen from the middle of the cloud at time zero,
//! and shrunk by the time t:
//!
//! ```text
//! ξ(t) = x(t) / t = v + x(0) / t
//! ```
//!
//! ξ runs along a short straight line towards the velocity v. Two particles that collide are at most b_max
//! apart, so their lines come within b_max / t of each other. Each line gets a cuboid around it, and only pairs
//! whose cuboids overlap are put to the criterion. Lengths are in fm, and times in fm/c.

use std::f64::consts::PI;

use glam::DVec3;

use crate::cascade::gas::Slot;
use crate::cascade::{Gas, Particle};
use crate::kinematics::MILLIBARN;
use crate::kinematics::encounter::closest_approach;
use crate::reactions::Rules;

/// So many cuboids are tested together.
const LANES: usize = 64;
/// A coordinate of ξ from −1 to 1 is rounded outwards to one of twice so many steps. Any beyond that is cut off,
/// which makes no overlap vanish.
const STEPS: f64 = 126.0;

/// How tracks are seen from one moment on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Perspective {
    now: f64,
    /// t at that moment.
    age: f64,
    middle: DVec3,
    /// b_max of any pair but one on a wide disc.
    reach: f64,
}

impl Perspective {
    /// For a `gas` in open space, from the time `now` on.
    pub fn new(gas: &Gas, rules: &Rules, now: f64) -> Self {
        // Any origin of space and time would be correct. These make the lines short.
        let age = now.max(1.0);
        let starts = gas.particles().map(|it| it.position(now - age));

        Self {
            now,
            age,
            middle: starts.sum::<DVec3>() / gas.count().max(1) as f64,
            reach: rules.largest_impact(),
        }
    }

    /// The lowest and the highest corner of a particle's cuboid, for all time to come.
    pub fn cuboid(&self, rules: &Rules, particle: &Particle) -> [DVec3; 2] {
        let physics = &*rules.physics;
        let species = physics.hadrons.states[particle.hadron.state].species;

        // Each partner brings half of b_max, but the rarer one on a wide disc brings the rest of that too.
        let discs = physics.wide_discs.iter().zip(rules.widest_discs());
        let own = discs.filter(|(disc, _)| disc.admits(0, species, particle.hadron));
        let reaches =
            own.map(|(_, area)| 1.001 * (area * MILLIBARN / PI).sqrt() - 0.5 * self.reach);
        let margin = reaches.fold(0.5 * self.reach, f64::max) / self.age;

        let start = (particle.position(self.now) - self.middle) / self.age;
        [
            start.min(particle.velocity) - margin,
            start.max(particle.velocity) + margin,
        ]
    }
}

/// The cuboids of so many slots, by axis and then by slot.
#[derive(Clone, Copy, Debug)]
struct Cuboids {
    low: [[i8; LANES]; 3],
    high: [[i8; LANES]; 3],
}

impl Cuboids {
    /// No cuboid reaches either of these ends, so none overlaps these.
    const EMPTY: Self = Self {
        low: [[i8::MAX; LANES]; 3],
        high: [[i8::MIN; LANES]; 3],
    };
}

/// The particles that have entered the present slice.
#[derive(Clone, Debug)]
pub struct ThinCloud {
    perspective: Perspective,
    blocks: Vec<Cuboids>,
}

impl ThinCloud {
    /// With no particle in it yet, for a slice that begins at `start`.
    pub fn new(gas: &Gas, rules: &Rules, start: f64) -> Self {
        Self {
            perspective: Perspective::new(gas, rules, start),
            blocks: Vec::new(),
        }
    }

    /// Enters the particle in `slot`, and shows `meet` each earlier one that it may collide with.
    pub fn enter(&mut self, gas: &Gas, rules: &Rules, slot: Slot, mut meet: impl FnMut(Slot)) {
        let particle = &gas.slots[slot as usize];
        let [low, high] = self.perspective.cuboid(rules, particle);
        let steps = |corner: DVec3| corner.to_array().map(|it| it.clamp(-STEPS, STEPS) as i8);
        let (low, high) = (steps((low * STEPS).floor()), steps((high * STEPS).ceil()));

        for (first, block) in (0..).step_by(LANES).zip(&self.blocks) {
            // This loop has no branch, so the compiler gives it vector instructions.
            let mut overlaps = [1_u8; LANES];
            for axis in 0..3 {
                for (lane, overlap) in overlaps.iter_mut().enumerate() {
                    *overlap &= u8::from(
                        (block.low[axis][lane] <= high[axis])
                            & (low[axis] <= block.high[axis][lane]),
                    );
                }
            }

            // Few overlap, so eight are passed over at a time.
            for (first, eight) in (first..).step_by(8).zip(overlaps.as_chunks().0) {
                let mut bits = u64::from_le_bytes(*eight);
                while bits != 0 {
                    let other = first + bits.trailing_zeros() / 8;
                    if may_meet(rules, [particle, &gas.slots[other as usize]], gas.time) {
                        meet(other);
                    }
                    bits &= bits - 1;
                }
            }
        }

        self.set(slot, low, high);
    }

    /// Takes out a particle that has reacted.
    pub fn remove(&mut self, slot: Slot) {
        self.set(slot, [i8::MAX; 3], [i8::MIN; 3]);
    }

    fn set(&mut self, slot: Slot, low: [i8; 3], high: [i8; 3]) {
        let (index, lane) = (slot as usize / LANES, slot as usize % LANES);
        if self.blocks.len() <= index {
            self.blocks.resize(index + 1, Cuboids::EMPTY);
        }

        for axis in 0..3 {
            self.blocks[index].low[axis][lane] = low[axis];
            self.blocks[index].high[axis][lane] = high[axis];
        }
    }
}

/// False only if the two pass further apart than their largest disc. It spares most of their cross sections.
#[inline]
fn may_meet(rules: &Rules, [a, b]: [&Particle; 2], now: f64) -> bool {
    let separation = a.position(now) - b.position(now);
    let Some(approach) = closest_approach(separation, [a.velocity, b.velocity]) else {
        return false;
    };

    // The bound has a margin, which covers the rounding.
    let bound = rules.impact_bounds(a.hadron.state)[b.hadron.state.index()];
    let total = a.momentum + b.momentum;

    approach.impact_sq < f64::from(bound)
        || rules
            .physics
            .wide_discs
            .iter()
            .any(|it| it.holds_at(total.dot(total)))
}
