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
//! whose cuboids overlap, and whose tracks do come that near, are put to the criterion. Lengths are in fm, and times in fm/c.

use std::f64::consts::PI;

use glam::{DVec3, Vec3};

use crate::cascade::gas::Slot;
use crate::cascade::{Gas, Particle};
use crate::kinematics::MILLIBARN;
use crate::reactions::Rules;

/// So many cuboids are tested together.
const LANES: usize = 64;
/// A coordinate of ξ from −1 to 1 is rounded outwards to one of twice so many steps. Any beyond that is cut off,
/// which makes no overlap vanish.
const STEPS: f64 = 126.0;
/// Single precision errs by less than this share of a distance, in a position and in the direction of u.
const ROUNDING: f64 = 1e-4;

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

    /// A particle's share of b_max.
    fn reach_of(&self, rules: &Rules, particle: &Particle) -> f64 {
        let physics = &*rules.physics;
        let species = physics.hadrons.states[particle.hadron.state].species;

        // Each partner brings half of b_max, but the rarer one on a wide disc brings the rest of that too.
        let discs = physics.wide_discs.iter().zip(rules.widest_discs());
        let own = discs.filter(|(disc, _)| disc.admits(0, species, particle.hadron));
        let reaches =
            own.map(|(_, area)| 1.001 * (area * MILLIBARN / PI).sqrt() - 0.5 * self.reach);
        reaches.fold(0.5 * self.reach, f64::max)
    }

    /// The lowest and the highest corner of a particle's cuboid, for all time to come.
    pub fn cuboid(&self, rules: &Rules, particle: &Particle) -> [DVec3; 2] {
        let margin = self.reach_of(rules, particle) / self.age;
        let start = (particle.position(self.now) - self.middle) / self.age;
        [
            start.min(particle.velocity) - margin,
            start.max(particle.velocity) + margin,
        ]
    }

    fn track(&self, rules: &Rules, particle: &Particle) -> Track {
        let position = particle.position(self.now) - self.middle;

        Track {
            position: position.as_vec3(),
            velocity: particle.velocity.as_vec3(),
            reach: (self.reach_of(rules, particle) + ROUNDING * position.length()) as f32,
        }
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
    /// By slot.
    tracks: Vec<Track>,
}

impl ThinCloud {
    /// With no particle in it yet, for a slice that begins at `start`.
    pub fn new(gas: &Gas, rules: &Rules, start: f64) -> Self {
        Self {
            perspective: Perspective::new(gas, rules, start),
            blocks: Vec::new(),
            tracks: Vec::new(),
        }
    }

    /// Enters the particle in `slot`, and shows `meet` each earlier one that it may collide with.
    pub fn enter(&mut self, gas: &Gas, rules: &Rules, slot: Slot, mut meet: impl FnMut(Slot)) {
        let particle = &gas.slots[slot as usize];
        let track = self.perspective.track(rules, particle);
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
                    if track.comes_near(&self.tracks[other as usize]) {
                        meet(other);
                    }
                    bits &= bits - 1;
                }
            }
        }

        self.set(slot, low, high);
        self.tracks[slot as usize] = track;
    }

    /// Takes out a particle that has reacted.
    pub fn remove(&mut self, slot: Slot) {
        self.set(slot, [i8::MAX; 3], [i8::MIN; 3]);
    }

    fn set(&mut self, slot: Slot, low: [i8; 3], high: [i8; 3]) {
        let (index, lane) = (slot as usize / LANES, slot as usize % LANES);
        if self.blocks.len() <= index {
            self.blocks.resize(index + 1, Cuboids::EMPTY);
            self.tracks.resize((index + 1) * LANES, Track::default());
        }

        for axis in 0..3 {
            self.blocks[index].low[axis][lane] = low[axis];
            self.blocks[index].high[axis][lane] = high[axis];
        }
    }
}

/// A track from the slice's start on, in single precision.
#[derive(Clone, Copy, Debug, Default)]
struct Track {
    /// From the middle of the cloud.
    position: Vec3,
    velocity: Vec3,
    /// Its share of b_max, with room for the rounding of its position.
    reach: f32,
}

impl Track {
    /// False only if the two always stay further apart than b_max. Their least distance is |r × u|/|u| if they
    /// approach each other, and |r| if they do not.
    #[inline]
    fn comes_near(&self, other: &Self) -> bool {
        let r = self.position - other.position;
        let u = self.velocity - other.velocity;
        let reach = self.reach + other.reach;

        // The rounding of so small a u could turn it far enough to matter.
        let is_nearly_parallel = u.length_squared() < 1e-4;
        let passes = r.cross(u).length_squared() < reach * reach * u.length_squared();

        is_nearly_parallel | (passes & ((r.dot(u) < 0.0) | (r.length_squared() < reach * reach)))
    }
}
