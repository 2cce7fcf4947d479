//! The steps of `simd.rs` in WebAssembly's 128-bit vectors.

use std::arch::wasm32::*;

use bytemuck::{cast, cast_ref};

use super::distance_filter::{Block, Reach};
use super::simd::Simd;

/// The instructions that browsers call SIMD128.
#[derive(Clone, Copy)]
pub struct Simd128;

impl Simd for Simd128 {
    /// There is no instruction for the high half of a product, so gap/2⁸ is rounded and then
    /// squared. That lengthens a gap by at most 128 steps, which the limits allow for.
    #[inline(always)]
    fn within_reach(self, short_place: [i16; 3], reach: &Reach, block: &Block) -> u64 {
        let partners: &[[v128; 8]; 3] = cast_ref(&block.short_places);

        // Half of 2⁸ on each gap turns the shift's rounding down into rounding to the nearest.
        let shifted = |axis: usize| i16x8_splat(short_place[axis].wrapping_sub(128));
        let own = [shifted(0), shifted(1), shifted(2)];

        // Of eight lanes at a time.
        let distances_sq = |eighth: usize| {
            let square = |axis: usize| {
                let gap = i16x8_shr(i16x8_sub(partners[axis][eighth], own[axis]), 8);
                i16x8_mul(gap, gap)
            };
            let sum = i16x8_add_sat(i16x8_add_sat(square(0), square(1)), square(2));
            u16x8_shr(sum, reach.shift as u32)
        };

        let classes: &[v128; 4] = cast_ref(&block.classes);
        let mut kept = 0;
        for (quarter, &classes) in classes.iter().enumerate() {
            let narrowed =
                i8x16_narrow_i16x8(distances_sq(2 * quarter), distances_sq(2 * quarter + 1));
            let limits = i8x16_swizzle(cast(reach.limits), classes);

            kept |= u64::from(i8x16_bitmask(i8x16_gt(limits, narrowed))) << (16 * quarter);
        }
        kept
    }

    #[inline(always)]
    fn transpose(self, rows: [&[u32; 8]; 8]) -> [[u32; 8]; 8] {
        let mut columns = [[u32x4_splat(0); 2]; 8];

        // Each quarter of the square is transposed by itself.
        for half in 0..2 {
            for lower in 0..2 {
                let row = |index: usize| cast::<_, [v128; 2]>(*rows[4 * lower + index])[half];

                let first_low = u32x4_shuffle::<0, 4, 1, 5>(row(0), row(1));
                let first_high = u32x4_shuffle::<2, 6, 3, 7>(row(0), row(1));
                let second_low = u32x4_shuffle::<0, 4, 1, 5>(row(2), row(3));
                let second_high = u32x4_shuffle::<2, 6, 3, 7>(row(2), row(3));

                columns[4 * half][lower] = u64x2_shuffle::<0, 2>(first_low, second_low);
                columns[4 * half + 1][lower] = u64x2_shuffle::<1, 3>(first_low, second_low);
                columns[4 * half + 2][lower] = u64x2_shuffle::<0, 2>(first_high, second_high);
                columns[4 * half + 3][lower] = u64x2_shuffle::<1, 3>(first_high, second_high);
            }
        }
        cast(columns)
    }

    #[inline(always)]
    fn mul_add(self, a: f32, b: f32, c: f32) -> f32 {
        a * b + c
    }

    #[inline(always)]
    fn larger(self, a: [f32; 8], b: [f32; 8]) -> [f32; 8] {
        let [a, b]: [[v128; 2]; 2] = cast([a, b]);
        cast([f32x4_pmax(b[0], a[0]), f32x4_pmax(b[1], a[1])])
    }

    #[inline(always)]
    fn sign_bits(self, values: [f32; 8]) -> u8 {
        let [low, high]: [v128; 2] = cast(values);
        i32x4_bitmask(low) | i32x4_bitmask(high) << 4
    }
}
