//! The second test of the pair search: the closest approach, vectorised in single precision.
//!
//! It has generous margins, and may only err towards keeping a pair. The exact test decides, so
//! results do not depend on the processor's vector instructions.

use pulp::Simd;

pub const LANES: usize = 16;

/// Pairs of one probe with the particles that are near it, side by side.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, align(64))]
pub struct Pairs {
    /// The probe's place minus the other's, at the grid's reference time, in fixed point.
    pub separation: [[i32; LANES]; 3],
    pub velocity: [[f32; LANES]; 3],
    /// The most that the squared impact parameter can be, in fm².
    pub bound: [f32; LANES],
    pub slot: [u32; LANES],
}

#[derive(Clone, Copy, Debug)]
pub struct Probe {
    pub velocity: [f32; 3],
    /// The time span of the search, from the grid's reference time.
    pub span: [f32; 2],
    /// One step of a separation, in fm.
    pub unit: f32,
    /// No separation or time span of a true collision is longer than this, in fm. Rounding
    /// errors scale with it.
    pub scale: f32,
}

#[repr(align(64))]
struct Lanes([f32; LANES]);

/// Those of the first `count` pairs that may collide, as bits. The bound of each is replaced by
/// the least that its squared impact parameter can be.
#[inline(always)]
pub fn sift<S: Simd>(simd: S, probe: &Probe, pairs: &mut Pairs, count: usize) -> u32 {
    let splat = |x: f32| simd.splat_f32s(x);
    let (mut verdicts, mut separation) = (Lanes([0.0; LANES]), [const { Lanes([0.0; LANES]) }; 3]);
    for (lengths, steps) in separation.iter_mut().zip(&pairs.separation) {
        lengths.0.iter_mut().zip(steps).for_each(|(length, steps)| *length = *steps as f32 * probe.unit);
    }
    for (part, verdict) in S::as_mut_simd_f32s(&mut verdicts.0).0.iter_mut().enumerate() {
        // The names follow `kinematics::encounter`, with every product multiplied by 1 − w².
        let (mut r, mut u, mut w) = ([splat(0.0); 3], [splat(0.0); 3], [splat(0.0); 3]);
        for axis in 0..3 {
            let velocity = S::as_simd_f32s(&pairs.velocity[axis]).0[part];
            r[axis] = S::as_simd_f32s(&separation[axis].0).0[part];
            u[axis] = simd.sub_f32s(splat(probe.velocity[axis]), velocity);
            w[axis] = simd.mul_add_e_f32s(u[axis], splat(0.5), velocity);
        }
        let slowness = simd.sub_f32s(splat(1.0), dot(simd, w, w));
        let (wr, wu) = (dot(simd, w, r), dot(simd, w, u));
        let rr = simd.mul_add_e_f32s(slowness, dot(simd, r, r), simd.mul_f32s(wr, wr));
        let ru = simd.mul_add_e_f32s(slowness, dot(simd, r, u), simd.mul_f32s(wr, wu));
        let uu = simd.mul_add_e_f32s(slowness, dot(simd, u, u), simd.mul_f32s(wu, wu));
        // Each of these is negative if the pair passes: it has not met by the start of the span,
        // it has by the end, and it comes within reach.
        let margin = splat(1e-5 * probe.scale);
        let early = simd.sub_f32s(simd.mul_add_e_f32s(uu, splat(probe.span[0]), ru), margin);
        let late = simd.negate_mul_add_e_f32s(uu, splat(probe.span[1]), simd.sub_f32s(simd.neg_f32s(ru), margin));
        let allowed = simd.mul_add_e_f32s(ru, ru, splat(1e-5 * probe.scale * probe.scale));
        let weight = simd.max_f32s(simd.mul_f32s(slowness, uu), splat(1e-20));
        let least = simd.div_f32s(simd.sub_f32s(simd.mul_f32s(rr, uu), allowed), weight);
        let bound = std::mem::replace(&mut S::as_mut_simd_f32s(&mut pairs.bound).0[part], least);
        *verdict = simd.max_f32s(simd.max_f32s(early, late), simd.sub_f32s(least, bound));
    }
    let quarters: [wide::f32x4; 4] = bytemuck::cast(verdicts.0);
    let signs = quarters.iter().rev().fold(0, |bits, quarter| bits << 4 | quarter.move_mask() as u32);
    signs & ((1 << count) - 1)
}

#[inline(always)]
fn dot<S: Simd>(simd: S, a: [S::f32s; 3], b: [S::f32s; 3]) -> S::f32s {
    simd.mul_add_e_f32s(a[0], b[0], simd.mul_add_e_f32s(a[1], b[1], simd.mul_f32s(a[2], b[2])))
}
