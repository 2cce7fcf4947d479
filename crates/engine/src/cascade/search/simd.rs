//! The few steps of the search that depend on the processor's vector instructions (SIMD).
//!
//! The search is compiled once for each set of instructions, and the best set that the processor
//! has is chosen while the program runs. No physics is here.

use std::array;

use bytemuck::cast;
use wide::{CmpGt, f32x4, i8x16, i16x8};

use super::distance_filter::{Block, Reach};

/// One set of vector instructions. They differ only in roundings that the filters allow for.
pub trait Simd: Copy {
    /// One bit for each lane of `block` that the distance filter keeps for a particle at
    /// `short_place`. `distance_filter.rs` gives the formula.
    fn within_reach(self, short_place: [i16; 3], reach: &Reach, block: &Block) -> u64;

    /// Turns the rows of a square into its columns.
    fn transpose(self, rows: [&[u32; 8]; 8]) -> [[u32; 8]; 8];

    /// a b + c, in one instruction where there is one.
    fn mul_add(self, a: f32, b: f32, c: f32) -> f32;

    /// The larger of each two values. Unlike `f32::max`, it spends no instruction on NaN.
    fn larger(self, a: [f32; 8], b: [f32; 8]) -> [f32; 8];

    /// One bit for each value that is negative.
    fn sign_bits(self, values: [f32; 8]) -> u8;
}

/// Work that is compiled once for each set of instructions. Only what is inlined into `run` can use
/// them, which is why the search says `#[inline(always)]` so often.
pub trait SimdWork {
    /// Does the work with these instructions.
    fn run(self, simd: impl Simd);
}

/// Runs `work` with the best instructions of this processor.
#[inline(always)]
pub fn dispatch(work: impl SimdWork) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = pulp::x86::V3::try_new() {
        return avx2.vectorize(
            #[inline(always)]
            || work.run(avx2),
        );
    }

    #[cfg(all(target_family = "wasm", target_feature = "simd128"))]
    work.run(super::simd_wasm::Simd128);

    #[cfg(not(all(target_family = "wasm", target_feature = "simd128")))]
    work.run(Portable);
}

/// The 128-bit vectors that every processor of its kind has: NEON on ARM, and SSE2 on x86-64.
#[derive(Clone, Copy)]
#[cfg_attr(
    target_family = "wasm",
    allow(dead_code, reason = "it has a set of its own")
)]
pub struct Portable;

impl Simd for Portable {
    #[inline(always)]
    fn within_reach(self, short_place: [i16; 3], reach: &Reach, block: &Block) -> u64 {
        // Of eight lanes at a time. Keeping the high half of a product divides it by 2¹⁶.
        let distances_sq = |eighth: usize| {
            let square = |axis: usize| {
                let partners: [i16x8; 8] = cast(block.short_places[axis]);
                let gap = partners[eighth] - i16x8::splat(short_place[axis]);
                i16x8::mul_keep_high(gap, gap)
            };
            square(0)
                .saturating_add(square(1))
                .saturating_add(square(2))
                >> reach.shift
        };

        let classes: [i8x16; 4] = cast(block.classes);
        let mut kept = 0;
        for (quarter, classes) in classes.into_iter().enumerate() {
            let halves = [distances_sq(2 * quarter), distances_sq(2 * quarter + 1)];
            let narrowed = i8x16::from_i16x16_saturate(cast(halves));
            let limits = i8x16::new(reach.limits).swizzle(classes);

            let bits = limits.cmp_gt(narrowed).move_mask().cast_unsigned();
            kept |= u64::from(bits) << (16 * quarter);
        }
        kept
    }

    #[inline(always)]
    fn transpose(self, rows: [&[u32; 8]; 8]) -> [[u32; 8]; 8] {
        // Each quarter of the square is transposed by itself.
        let quarter = |half: usize, first_row: usize| {
            let half_row = |row: usize| cast::<_, [f32x4; 2]>(*rows[first_row + row])[half];
            f32x4::transpose(array::from_fn(half_row))
        };
        let quarters = [
            [quarter(0, 0), quarter(0, 4)],
            [quarter(1, 0), quarter(1, 4)],
        ];

        array::from_fn(|column| {
            let [upper, lower] = &quarters[column / 4];
            cast([upper[column % 4], lower[column % 4]])
        })
    }

    #[inline(always)]
    fn mul_add(self, a: f32, b: f32, c: f32) -> f32 {
        a * b + c
    }

    #[inline(always)]
    fn larger(self, a: [f32; 8], b: [f32; 8]) -> [f32; 8] {
        let [a, b]: [[f32x4; 2]; 2] = cast([a, b]);
        cast([a[0].fast_max(b[0]), a[1].fast_max(b[1])])
    }

    #[inline(always)]
    fn sign_bits(self, values: [f32; 8]) -> u8 {
        // Each mask has four bits, so the cast loses none.
        let [low, high]: [f32x4; 2] = cast(values);
        (low.move_mask() | high.move_mask() << 4) as u8
    }
}

/// The 256-bit vectors of AVX2, with fused multiply-add. Many of its instructions treat the two
/// 128-bit halves of a vector apart.
#[cfg(target_arch = "x86_64")]
impl Simd for pulp::x86::V3 {
    #[inline(always)]
    fn within_reach(self, short_place: [i16; 3], reach: &Reach, block: &Block) -> u64 {
        use std::arch::x86_64::__m256i;
        let Self {
            sse2, avx, avx2, ..
        } = self;

        // Of 16 lanes at a time. Keeping the high half of a product divides it by 2¹⁶.
        let shift = sse2._mm_cvtsi32_si128(reach.shift);
        let mut distances_sq = [avx._mm256_setzero_si256(); 4];
        for (quarter, sum) in distances_sq.iter_mut().enumerate() {
            for (partners, own) in block.short_places.iter().zip(short_place) {
                let partners: [__m256i; 4] = cast(*partners);
                let gap = avx2._mm256_sub_epi16(partners[quarter], avx._mm256_set1_epi16(own));
                *sum = avx2._mm256_adds_epi16(*sum, avx2._mm256_mulhi_epi16(gap, gap));
            }
            *sum = avx2._mm256_sra_epi16(*sum, shift);
        }

        let classes: [__m256i; 2] = cast(block.classes);
        let mut kept = 0;
        for (half, classes) in classes.into_iter().enumerate() {
            // Narrowing to 8 bits interleaves the two vectors, and the permutation undoes that.
            let interleaved =
                avx2._mm256_packs_epi16(distances_sq[2 * half], distances_sq[2 * half + 1]);
            let narrowed = avx2._mm256_permute4x64_epi64::<0b11_01_10_00>(interleaved);
            let limits = avx2._mm256_shuffle_epi8(cast([reach.limits; 2]), classes);

            let is_below = avx2._mm256_cmpgt_epi8(limits, narrowed);
            let bits = avx2._mm256_movemask_epi8(is_below).cast_unsigned();
            kept |= u64::from(bits) << (32 * half);
        }
        kept
    }

    #[inline(always)]
    fn transpose(self, rows: [&[u32; 8]; 8]) -> [[u32; 8]; 8] {
        let avx = self.avx;
        let mut columns = [[0; 8]; 8];

        for half in 0..2 {
            // With a half of row i beside the same half of row i + 4, two squares of 4 × 4 are
            // transposed at once.
            let mut joined = [avx._mm256_setzero_ps(); 4];
            for (row, vector) in joined.iter_mut().enumerate() {
                let upper: [[u32; 4]; 2] = cast(*rows[row]);
                let lower: [[u32; 4]; 2] = cast(*rows[row + 4]);
                *vector = cast([upper[half], lower[half]]);
            }

            let [a, b, c, d] = joined;
            let low = [avx._mm256_unpacklo_ps(a, b), avx._mm256_unpacklo_ps(c, d)];
            let high = [avx._mm256_unpackhi_ps(a, b), avx._mm256_unpackhi_ps(c, d)];
            for (index, [ab, cd]) in [low, high].into_iter().enumerate() {
                let column = 4 * half + 2 * index;
                columns[column] = cast(avx._mm256_shuffle_ps::<0b01_00_01_00>(ab, cd));
                columns[column + 1] = cast(avx._mm256_shuffle_ps::<0b11_10_11_10>(ab, cd));
            }
        }
        columns
    }

    #[inline(always)]
    fn mul_add(self, a: f32, b: f32, c: f32) -> f32 {
        a.mul_add(b, c)
    }

    #[inline(always)]
    fn larger(self, a: [f32; 8], b: [f32; 8]) -> [f32; 8] {
        cast(self.avx._mm256_max_ps(cast(a), cast(b)))
    }

    #[inline(always)]
    fn sign_bits(self, values: [f32; 8]) -> u8 {
        // The mask has eight bits, so the cast loses none.
        self.avx._mm256_movemask_ps(cast(values)) as u8
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::search::distance_filter::{BLOCK_LANES, CLASSES, VACANT};
    use crate::kinematics::Random;

    /// Holds one set of instructions to plain arithmetic.
    struct AgainstPlainArithmetic;

    impl SimdWork for AgainstPlainArithmetic {
        fn run(self, simd: impl Simd) {
            check_distances(simd);

            // Each word is a NaN when read as a float, and must come through unchanged.
            let rows: [[u32; 8]; 8] =
                array::from_fn(|row| array::from_fn(|column| !(8 * row + column) as u32));
            let columns: [[u32; 8]; 8] = array::from_fn(|column| rows.map(|row| row[column]));
            assert_eq!(simd.transpose(rows.each_ref()), columns);

            let values = [-1.0, 2.0, 3.0, -4.0, -5.0, -6.0, 7.0, 8.0];
            assert_eq!(simd.sign_bits(values), 0b0011_1001);
            assert_eq!(
                simd.larger(values, [2.5; 8]),
                values.map(|value| value.max(2.5))
            );
        }
    }

    fn check_distances(simd: impl Simd) {
        let mut random = Random::new(16, 0);
        let mut below = |count: usize| random.index(count);
        let mut kept = 0;

        for round in 0..2000 {
            // The places fill the whole period in some rounds, and crowd together in others.
            let mut coordinate = || below(1 << 16) as i16 >> (round % 5);
            let mut block = Block::EMPTY;
            block
                .short_places
                .as_flattened_mut()
                .fill_with(&mut coordinate);
            let own = [coordinate(), coordinate(), coordinate()];

            block.classes.fill_with(|| {
                if below(8) == 0 {
                    VACANT
                } else {
                    below(CLASSES) as i8
                }
            });
            let reach = Reach {
                limits: array::from_fn(|_| below(128) as i8),
                shift: below(8) as i32,
                ..Reach::default()
            };

            let lanes = (0..BLOCK_LANES).filter(|lane| is_within_reach(own, &reach, &block, *lane));
            let expected: u64 = lanes.map(|lane| 1 << lane).sum();
            assert_eq!(simd.within_reach(own, &reach, &block), expected);
            kept += expected.count_ones();
        }

        assert!(kept > 10_000, "too few lanes were kept to show anything");
    }

    fn is_within_reach(own: [i16; 3], reach: &Reach, block: &Block, lane: usize) -> bool {
        let Ok(class) = usize::try_from(block.classes[lane]) else {
            return false;
        };

        let mut distance_sq = 0;
        for (partners, own) in block.short_places.iter().zip(own) {
            let gap = i32::from(partners[lane].wrapping_sub(own));
            distance_sq += (gap * gap) >> 16;
        }
        distance_sq >> reach.shift < i32::from(reach.limits[class])
    }

    #[test]
    fn every_set_of_instructions_agrees_with_plain_arithmetic() {
        AgainstPlainArithmetic.run(Portable);
        dispatch(AgainstPlainArithmetic);
    }
}
