//! The vectorised test that throws out most pairs.
//!
//! It works in single precision with generous margins, and may only err towards keeping a pair.
//! The exact test decides, so results do not depend on the processor's vector instructions.

use std::f64::consts::PI;

use bytemuck::{Pod, Zeroable};
use pulp::Simd;

use crate::hadrons::SpeciesId;
use crate::kinematics::MILLIBARN;

pub const LANES: usize = 16;

/// Sixteen particles of one cell, side by side.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct Block {
    /// From the cell's corner, at the grid's reference time.
    pub position: [[f32; LANES]; 3],
    pub velocity: [[f32; LANES]; 3],
    /// The particle's [`species_bit`], or 0 in an empty lane.
    pub species: [u32; LANES],
    pub slot: [u32; LANES],
}

/// Species that share a bit only make the sieve coarser.
pub fn species_bit(species: SpeciesId) -> u32 {
    1 << (species % 32)
}

/// How far one species reaches, in three tiers of partners. Most pairs have only a small elastic
/// cross section, and knowing that spares most of the exact tests.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reach {
    /// Partners as species bits, and the squared impact parameter that bounds them, in fm².
    tiers: [(u32, f32); 3],
    /// The largest impact parameter, in fm.
    pub furthest: f64,
}

impl Reach {
    /// `ceilings` holds the most that the cross section with each species can be, in mb.
    pub fn new(ceilings: &[f64]) -> Self {
        let highest = ceilings.iter().copied().fold(0.0, f64::max);
        let mut reach = Self { furthest: (highest * MILLIBARN / PI).sqrt(), ..Self::default() };
        for (species, ceiling) in ceilings.iter().enumerate().filter(|(_, ceiling)| **ceiling > 0.0) {
            let (bits, bound) =
                &mut reach.tiers[usize::from(*ceiling > 25.0) + usize::from(*ceiling > 0.75 * highest.max(50.0))];
            *bits |= species_bit(species);
            *bound = bound.max((1.001 * ceiling * MILLIBARN / PI) as f32);
        }
        reach
    }
}

/// The particle whose partners are sought.
#[derive(Clone, Copy, Debug)]
pub struct Probe {
    pub velocity: [f32; 3],
    pub reach: Reach,
    /// The time span of the search, from the grid's reference time.
    pub span: [f32; 2],
    /// No separation or time span that the sieve meets is longer than this, in fm. Rounding
    /// errors scale with it.
    pub scale: f32,
}

/// The lanes of `block` that may collide with the probe, as bits. `position` is the probe's,
/// from the corner of the block's cell.
#[inline(always)]
pub fn sift<S: Simd>(simd: S, probe: &Probe, position: [f32; 3], block: &Block) -> u32 {
    let splat = |x: f32| simd.splat_f32s(x);
    let mut verdicts = Verdicts([0.0; LANES]);
    for (part, verdict) in S::as_mut_simd_f32s(&mut verdicts.0).0.iter_mut().enumerate() {
        // The names follow `kinematics::encounter`, with every product multiplied by 1 − w².
        let (mut r, mut u, mut w) = ([splat(0.0); 3], [splat(0.0); 3], [splat(0.0); 3]);
        for axis in 0..3 {
            let velocity = S::as_simd_f32s(&block.velocity[axis]).0[part];
            r[axis] = simd.sub_f32s(splat(position[axis]), S::as_simd_f32s(&block.position[axis]).0[part]);
            u[axis] = simd.sub_f32s(splat(probe.velocity[axis]), velocity);
            w[axis] = simd.mul_add_e_f32s(u[axis], splat(0.5), velocity);
        }
        let slowness = simd.sub_f32s(splat(1.0), dot(simd, w, w));
        let (wr, wu) = (dot(simd, w, r), dot(simd, w, u));
        let rr = simd.mul_add_e_f32s(slowness, dot(simd, r, r), simd.mul_f32s(wr, wr));
        let ru = simd.mul_add_e_f32s(slowness, dot(simd, r, u), simd.mul_f32s(wr, wu));
        let uu = simd.mul_add_e_f32s(slowness, dot(simd, u, u), simd.mul_f32s(wu, wu));

        let species = S::as_simd_u32s(&block.species).0[part];
        let mut bound = splat(-1e30);
        for (bits, reach_sq) in probe.reach.tiers {
            let absent = simd.equal_u32s(simd.and_u32s(species, simd.splat_u32s(bits)), simd.splat_u32s(0));
            bound = simd.select_f32s(absent, bound, splat(reach_sq));
        }
        // Each of these is negative if the pair passes: it has not met by the start of the span,
        // it has by the end, and it comes within reach.
        let margin = splat(1e-5 * probe.scale);
        let early = simd.sub_f32s(simd.mul_add_e_f32s(uu, splat(probe.span[0]), ru), margin);
        let late = simd.negate_mul_add_e_f32s(uu, splat(probe.span[1]), simd.sub_f32s(simd.neg_f32s(ru), margin));
        let beyond = simd.negate_mul_add_e_f32s(bound, slowness, rr);
        let wide = simd
            .sub_f32s(simd.mul_f32s(beyond, uu), simd.mul_add_e_f32s(ru, ru, splat(1e-5 * probe.scale * probe.scale)));
        let worst = simd.max_f32s(simd.max_f32s(early, late), wide);
        *verdict = simd.max_f32s(worst, simd.neg_f32s(simd.add_f32s(bound, splat(1.0))));
    }
    let mut bits = 0;
    for lane in 0..LANES {
        bits |= (verdicts.0[lane].to_bits() >> 31) << lane;
    }
    bits
}

#[repr(align(64))]
struct Verdicts([f32; LANES]);

#[inline(always)]
fn dot<S: Simd>(simd: S, a: [S::f32s; 3], b: [S::f32s; 3]) -> S::f32s {
    simd.mul_add_e_f32s(a[0], b[0], simd.mul_add_e_f32s(a[1], b[1], simd.mul_f32s(a[2], b[2])))
}
