//! The first test of the pair search: is a particle anywhere near? It takes 16 particles to a
//! 256-bit vector.
//!
//! Places are 16-bit fractions of the grid's period, so that a subtraction that wraps around
//! gives the nearest periodic image for free. Every rounding errs towards keeping a pair.

use wide::i8x16;

use super::gas::Slot;
use crate::hadrons::StateId;

pub const LANES: usize = 32;
/// How far all roundings together can move a particle, in units of the last bit.
const SLACK: f64 = 3.0;
const TURN: f64 = 65_536.0;

/// Particles of one cell, side by side.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, align(64))]
pub struct Block {
    /// At the grid's reference time.
    pub place: [[i16; LANES]; 3],
    pub state: [u16; LANES],
    pub slot: [Slot; LANES],
}

/// The heavy resonances share one bit, which only makes the test coarser.
pub fn state_bit(state: StateId) -> u16 {
    1 << state.min(15)
}

/// How far one charge state reaches, in three tiers of partners. Most pairs have only a small elastic
/// cross section, and are dropped even when they are close.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reach {
    /// The partners of the far and the middle tier, as state bits.
    partners: [u16; 2],
    /// The largest impact parameter of the far, middle and near tier, in fm.
    pub distances: [f64; 3],
}

impl Reach {
    /// `bounds` holds the largest squared impact parameter with each state, in fm².
    pub fn new(bounds: &[f32]) -> Self {
        let distances: Vec<f64> = bounds.iter().map(|bound| f64::from(*bound).sqrt()).collect();
        let (furthest, mut reach) = (distances.iter().copied().fold(0.0, f64::max), Self::default());
        for (state, distance) in distances.iter().enumerate() {
            let tier = usize::from(*distance < 0.85 * furthest) + usize::from(*distance < 0.45 * furthest);
            reach.distances[tier] = reach.distances[tier].max(*distance);
            reach.partners.iter_mut().skip(tier).take(1).for_each(|bits| *bits |= state_bit(state));
        }
        reach
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Probe {
    pub place: [i16; 3],
    partners: [u16; 2],
    /// Of the squared distance: what the far and the middle tier add, and that of the near tier.
    limits: [u16; 3],
}

impl Probe {
    /// At the reference time, a colliding pair's
    /// squared distance exceeds its squared impact parameter by at most `spread`, in fm². `unit`
    /// is the number of steps in 1 fm.
    #[inline]
    pub fn new(reach: &Reach, spread: f64, unit: f64) -> Self {
        let slack = SLACK * (SLACK + 2.0 * unit * (reach.distances[0] * reach.distances[0] + spread).sqrt());
        let limit =
            |distance: f64| (((distance * distance + spread) * unit * unit + slack) * (1.0 / TURN) + 1.0) as i32 as u16;
        let (far, middle, near) = (limit(reach.distances[0]), limit(reach.distances[1]), limit(reach.distances[2]));
        let (partners, limits) = (
            [reach.partners[0], reach.partners[1] & !reach.partners[0]],
            [far - near, middle.saturating_sub(near), near],
        );
        Self { place: [0; 3], partners, limits }
    }
}

#[inline(always)]
fn high_product(a: i16, b: i16) -> i16 {
    ((i32::from(a) * i32::from(b)) >> 16) as i16
}

/// The lanes of `block` that are near the probe, as bits. The loop is written for the compiler
/// to vectorise, with whatever instructions its caller was chosen for.
#[inline(always)]
pub fn near(probe: &Probe, block: &Block) -> u32 {
    let mut flags = [0i8; LANES];
    for (lane, flag) in flags.iter_mut().enumerate() {
        let mut distance_sq = 0u16;
        for axis in 0..3 {
            let gap = block.place[axis][lane].wrapping_sub(probe.place[axis]);
            distance_sq = distance_sq.wrapping_add(high_product(gap, gap) as u16);
        }
        // Masks, since the compiler does not vectorise a choice between the probe's fields.
        let tier = |tier: usize| u16::from(block.state[lane] & probe.partners[tier] != 0).wrapping_neg();
        let limit =
            probe.limits[2].wrapping_add(tier(1).min(probe.limits[1])).wrapping_add(tier(0).min(probe.limits[0]));
        *flag = -i8::from(distance_sq <= limit);
    }
    let [low, high]: [i8x16; 2] = bytemuck::cast(flags);
    low.move_mask() as u32 | (high.move_mask() as u32) << 16
}
