//! The few steps of the pair search that depend on the processor's vector instructions.

use bytemuck::cast;
use wide::{f32x4, i8x16, i16x8};

use super::coarse::{Block, Reach};

/// All kinds give the same results, but for the rounding of `mul_add`.
pub trait Vectors: Copy {
    /// The lanes of `block` that are within `reach` of `place`, as bits.
    fn near(self, place: [i16; 3], reach: &Reach, block: &Block) -> u64;
    fn transpose(self, rows: [&[u32; 8]; 8]) -> [[u32; 8]; 8];
    fn mul_add(self, a: f32, b: f32, c: f32) -> f32;
    /// The sign bits.
    fn signs(self, values: [f32; 8]) -> u8;
}

/// What every processor of the build's kind has: NEON on ARM, and SSE2 on x86-64.
#[derive(Clone, Copy)]
pub struct Baseline;

impl Vectors for Baseline {
    #[inline(always)]
    fn near(self, place: [i16; 3], reach: &Reach, block: &Block) -> u64 {
        let distance_sq = |part: usize| {
            let square = |axis: usize| {
                let gap =
                    cast::<_, [i16x8; 8]>(block.place[axis])[part] - i16x8::splat(place[axis]);
                i16x8::mul_keep_high(gap, gap)
            };
            square(0)
                .saturating_add(square(1))
                .saturating_add(square(2))
                >> reach.shift
        };
        let mut lanes = 0;
        for (part, kinds) in cast::<_, [i8x16; 4]>(block.kind).into_iter().enumerate() {
            let distances = i8x16::from_i16x16_saturate(cast([
                distance_sq(2 * part),
                distance_sq(2 * part + 1),
            ]));
            let near = wide::CmpGt::cmp_gt(i8x16::new(reach.limits).swizzle(kinds), distances);
            lanes |= u64::from(near.move_mask() as u16) << (16 * part);
        }
        lanes
    }

    #[inline(always)]
    fn transpose(self, rows: [&[u32; 8]; 8]) -> [[u32; 8]; 8] {
        let quarter = |half: usize, first: usize| {
            f32x4::transpose(std::array::from_fn(|row| {
                cast::<_, [f32x4; 2]>(*rows[first + row])[half]
            }))
        };
        let quarters = [
            [quarter(0, 0), quarter(0, 4)],
            [quarter(1, 0), quarter(1, 4)],
        ];
        std::array::from_fn(|column| {
            cast([
                quarters[column / 4][0][column % 4],
                quarters[column / 4][1][column % 4],
            ])
        })
    }

    #[inline(always)]
    fn mul_add(self, a: f32, b: f32, c: f32) -> f32 {
        a * b + c
    }

    #[inline(always)]
    fn signs(self, values: [f32; 8]) -> u8 {
        let [low, high]: [f32x4; 2] = cast(values);
        (low.move_mask() | high.move_mask() << 4) as u8
    }
}

/// AVX2 with FMA.
#[cfg(target_arch = "x86_64")]
impl Vectors for pulp::x86::V3 {
    #[inline(always)]
    fn near(self, place: [i16; 3], reach: &Reach, block: &Block) -> u64 {
        use std::arch::x86_64::__m256i;
        let (avx, avx2, shift) = (
            self.avx,
            self.avx2,
            self.sse2._mm_cvtsi32_si128(reach.shift),
        );
        let mut distances: [__m256i; 4] = cast([0u8; 128]);
        for (part, sum) in distances.iter_mut().enumerate() {
            for (places, place) in block.place.iter().zip(place) {
                let gap = avx2._mm256_sub_epi16(
                    cast::<_, [__m256i; 4]>(*places)[part],
                    avx._mm256_set1_epi16(place),
                );
                *sum = avx2._mm256_adds_epi16(*sum, avx2._mm256_mulhi_epi16(gap, gap));
            }
            *sum = avx2._mm256_sra_epi16(*sum, shift);
        }
        let mut lanes = 0;
        for (part, kinds) in cast::<_, [__m256i; 2]>(block.kind).into_iter().enumerate() {
            let packed = avx2._mm256_packs_epi16(distances[2 * part], distances[2 * part + 1]);
            let ordered = avx2._mm256_permute4x64_epi64::<0b11_01_10_00>(packed);
            let near = avx2._mm256_cmpgt_epi8(
                avx2._mm256_shuffle_epi8(cast([reach.limits; 2]), kinds),
                ordered,
            );
            lanes |= u64::from(avx2._mm256_movemask_epi8(near) as u32) << (32 * part);
        }
        lanes
    }

    #[inline(always)]
    fn transpose(self, rows: [&[u32; 8]; 8]) -> [[u32; 8]; 8] {
        let (avx, mut columns) = (self.avx, [[0; 8]; 8]);
        for half in 0..2 {
            let mut pairs: [std::arch::x86_64::__m256; 4] = cast([0u8; 128]);
            for (row, pair) in pairs.iter_mut().enumerate() {
                let [low, high]: [[[u32; 4]; 2]; 2] = [cast(*rows[row]), cast(*rows[row + 4])];
                *pair = cast([low[half], high[half]]);
            }
            let [a, b, c, d] = pairs;
            let low = [avx._mm256_unpacklo_ps(a, b), avx._mm256_unpacklo_ps(c, d)];
            let high = [avx._mm256_unpackhi_ps(a, b), avx._mm256_unpackhi_ps(c, d)];
            for (index, [a, b]) in [low, high].into_iter().enumerate() {
                columns[4 * half + 2 * index] = cast(avx._mm256_shuffle_ps::<0b01_00_01_00>(a, b));
                columns[4 * half + 2 * index + 1] =
                    cast(avx._mm256_shuffle_ps::<0b11_10_11_10>(a, b));
            }
        }
        columns
    }

    #[inline(always)]
    fn mul_add(self, a: f32, b: f32, c: f32) -> f32 {
        a.mul_add(b, c)
    }

    #[inline(always)]
    fn signs(self, values: [f32; 8]) -> u8 {
        self.avx._mm256_movemask_ps(cast(values)) as u8
    }
}

/// Work that is compiled once for each kind of vectors. All of it must be inlined into `run`.
pub trait Vectorised {
    fn run(self, vectors: impl Vectors);
}

/// Runs `work` with the best vectors of this processor.
#[inline(always)]
pub fn dispatch(work: impl Vectorised) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = pulp::x86::V3::try_new() {
        return avx2.vectorize(
            #[inline(always)]
            || work.run(avx2),
        );
    }
    work.run(Baseline);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::coarse::{LANES, VACANT};
    use crate::kinematics::Random;

    /// Holds one kind of vectors to plain arithmetic.
    struct Check;

    impl Vectorised for Check {
        fn run(self, vectors: impl Vectors) {
            let (mut random, mut kept) = (Random::new(16, 0), 0);
            for round in 0..2000 {
                let mut any = |count: usize| random.index(count);
                let mut block = Block::default();
                block
                    .place
                    .as_flattened_mut()
                    .fill_with(|| any(1 << 16) as i16 >> (round % 5));
                block
                    .kind
                    .fill_with(|| if any(8) == 0 { VACANT } else { any(16) as i8 });
                let reach = Reach {
                    limits: std::array::from_fn(|_| any(128) as i8),
                    shift: any(8) as i32,
                    radius: 0.0,
                };
                let place = [0; 3].map(|_| any(1 << 16) as i16 >> (round % 5));
                let is_near = |lane: &usize| {
                    let square = |axis: usize| {
                        i32::from(block.place[axis][*lane].wrapping_sub(place[axis])).pow(2) >> 16
                    };
                    let limit = reach
                        .limits
                        .get(block.kind[*lane] as usize)
                        .map_or(0, |limit| i32::from(*limit));
                    (0..3).map(square).sum::<i32>() >> reach.shift < limit
                };
                let expected: u64 = (0..LANES).filter(is_near).map(|lane| 1 << lane).sum();
                assert_eq!(vectors.near(place, &reach, &block), expected);
                kept += expected.count_ones();
            }
            assert!(kept > 10_000);
            let rows: [[u32; 8]; 8] =
                std::array::from_fn(|row| std::array::from_fn(|column| !(8 * row + column) as u32));
            let columns = vectors.transpose(rows.each_ref());
            assert!(
                (0..64).all(|index| columns[index % 8][index / 8] == rows[index / 8][index % 8])
            );
            assert_eq!(
                vectors.signs([-1.0, 2.0, 3.0, -4.0, -5.0, -6.0, 7.0, 8.0]),
                0b0011_1001
            );
        }
    }

    #[test]
    fn every_kind_of_vectors_agrees_with_plain_arithmetic() {
        Check.run(Baseline);
        dispatch(Check);
    }
}
