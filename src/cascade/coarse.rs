//! The first test of the pair search: is a particle anywhere near? `Vectors::near` makes it.
//!
//! Places are 16-bit fractions of the grid's period, so that a subtraction that wraps around
//! gives the nearest periodic image for free. The squared distance is cut to 7 bits, and compared
//! with a limit for the partner's kind. Every rounding errs towards keeping a pair.

use prefetch_index::prefetch_index;

use crate::hadrons::StateId;

pub const LANES: usize = 64;
/// The kind of a lane with no particle. It is near nothing.
pub const VACANT: i8 = -1;
/// How far all roundings together can move a particle, in units of the last bit.
const SLACK: f64 = 3.0;
const TURN: f64 = 65_536.0;

/// Particles of one cell, side by side.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(64))]
pub struct Block {
    /// At the grid's reference time.
    pub place: [[i16; LANES]; 3],
    pub kind: [i8; LANES],
}

impl Default for Block {
    fn default() -> Self {
        Self {
            place: [[0; LANES]; 3],
            kind: [VACANT; LANES],
        }
    }
}

impl Block {
    /// Asks all of it into the processor's cache.
    #[inline(always)]
    pub fn prefetch(&self) {
        (0..3 * LANES)
            .step_by(32)
            .for_each(|index| prefetch_index(self.place.as_flattened(), index));
        prefetch_index(&self.kind[..], 0);
    }
}

/// The heavy resonances are all of one kind, which only makes the test coarser.
pub fn kind(state: StateId) -> i8 {
    state.index().min(15) as i8
}

/// How far one charge state reaches. Most pairs have only a small elastic cross section, and are
/// dropped even when they are close.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    /// By the partner's kind: what the squared distance, less its last 16 + `shift` bits, is below.
    pub limits: [i8; 16],
    pub shift: i32,
    /// No partner is further away than this, in fm. It is zero if there is none.
    pub radius: f64,
}

impl Reach {
    /// `bounds` holds the largest squared impact parameter with each state. At the reference time,
    /// a colliding pair's squared distance exceeds it by at most `spread`. Both are in fm².
    pub fn new(bounds: &[f32], spread: f64, period: f64) -> Self {
        let mut radii = [0.0f64; 16];
        for (state, bound) in bounds.iter().enumerate().filter(|(_, bound)| **bound > 0.0) {
            let radius = &mut radii[kind(StateId::new(state)) as usize];
            *radius = radius.max((f64::from(*bound) + spread).sqrt());
        }
        let steps = |radius: f64| ((radius * TURN / period + SLACK).powi(2) / TURN) as i32;
        let radius = radii.into_iter().fold(0.0, f64::max);
        let shift = (0..16)
            .find(|shift| steps(radius) >> shift < 127)
            .unwrap_or(16);
        let limits = radii.map(|radius| {
            if radius > 0.0 {
                (steps(radius) >> shift) as i8 + 1
            } else {
                0
            }
        });
        Self {
            limits,
            shift,
            radius,
        }
    }
}
