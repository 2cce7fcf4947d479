//! The second test of the pair search: the closest approach, vectorised in single precision.
//!
//! It has generous margins, and may only err towards keeping a pair. The exact test decides, so
//! results do not depend on the processor's vector instructions.

use bytemuck::{Pod, Zeroable, cast_ref};

use super::gas::Slot;
use super::vectors::Vectors;

pub const LANES: usize = 8;

/// A particle as the grid holds it.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C, align(32))]
pub struct Track {
    /// At the grid's reference time, in fixed point.
    pub place: [u32; 3],
    pub velocity: [f32; 3],
    pub state: u32,
    pub slot: Slot,
}

#[derive(Clone, Copy, Debug)]
pub struct Probe<'a> {
    pub place: [u32; 3],
    pub velocity: [f32; 3],
    /// By the partner's charge state: the most that the squared impact parameter can be, in fm².
    pub bounds: &'a [f32],
    /// The time span of the search, from the grid's reference time.
    pub span: [f32; 2],
    /// One step of a place, in fm.
    pub unit: f32,
    /// No separation or time span of a true collision is longer than this, in fm. Rounding
    /// errors scale with it.
    pub scale: f32,
}

/// Those of the `tracks` that the probe may hit, as bits. For each, `least` gets the least that
/// its squared impact parameter can be. The loops are written for the compiler to vectorise.
#[inline(always)]
pub fn sift(
    vectors: impl Vectors,
    probe: &Probe,
    tracks: [&Track; LANES],
    least: &mut [f32; LANES],
) -> u8 {
    let (mut rows, mut verdicts) = ([&[0; 8]; LANES], [0.0; LANES]);
    for lane in 0..LANES {
        (rows[lane], verdicts[lane]) = (
            cast_ref(tracks[lane]),
            probe.bounds[tracks[lane].state as usize],
        );
    }
    let columns = vectors.transpose(rows);
    let (margin, allowance) = (1e-5 * probe.scale, 1e-5 * probe.scale * probe.scale);
    // Not `f32::max`, whose care for NaN costs instructions.
    let max = |a: f32, b: f32| if a > b { a } else { b };
    for lane in 0..LANES {
        // The names follow `kinematics::encounter`, with every product multiplied by 1 − w².
        let (mut r, mut u, mut w) = ([0.0; 3], [0.0; 3], [0.0; 3]);
        for axis in 0..3 {
            let velocity = f32::from_bits(columns[3 + axis][lane]);
            r[axis] =
                probe.place[axis].wrapping_sub(columns[axis][lane]) as i32 as f32 * probe.unit;
            u[axis] = probe.velocity[axis] - velocity;
            w[axis] = vectors.mul_add(u[axis], 0.5, velocity);
        }
        let (slowness, wr, wu) = (
            1.0 - dot(vectors, w, w),
            dot(vectors, w, r),
            dot(vectors, w, u),
        );
        let rr = vectors.mul_add(slowness, dot(vectors, r, r), wr * wr);
        let ru = vectors.mul_add(slowness, dot(vectors, r, u), wr * wu);
        let uu = vectors.mul_add(slowness, dot(vectors, u, u), wu * wu);
        // Each of these is negative if the pair passes: it has not met by the start of the span,
        // it has by the end, and it comes within reach.
        let early = vectors.mul_add(uu, probe.span[0], ru) - margin;
        let late = vectors.mul_add(uu, -probe.span[1], -ru - margin);
        least[lane] = (rr * uu - vectors.mul_add(ru, ru, allowance)) / max(slowness * uu, 1e-20);
        verdicts[lane] = max(max(early, late), least[lane] - verdicts[lane]);
    }
    vectors.signs(verdicts)
}

#[inline(always)]
fn dot(vectors: impl Vectors, a: [f32; 3], b: [f32; 3]) -> f32 {
    vectors.mul_add(a[0], b[0], vectors.mul_add(a[1], b[1], a[2] * b[2]))
}
