//! The third filter: does the closest approach fall within the searched time, and near enough?
//!
//! It is the encounter of `kinematics/encounter.rs` in single precision, for eight partners at
//! once. Write rr, ru and uu for that file's ⟨r, r⟩, ⟨r, u⟩ and ⟨u, u⟩, each times 1 − w², at the
//! reference time. The encounter comes at t = −ru/uu, so a pair can collide between t₀ and t₁ only
//! if all of these are negative:
//!
//! ```text
//! uu t₀ + ru               it has not met by t₀
//! −(uu t₁ + ru)            it has met by t₁
//! b² − σ_max/π             with b² = (rr uu − ru²) / ((1 − w²) uu)
//! ```
//!
//! Hadrons that are still forming have a smaller disc, so their b² is first divided by the sizes of both.
//!
//! It drops no pair that collides. For such a pair no length or time in these sums exceeds a known
//! scale L, and no speed exceeds 2. Single precision rounds each term by 6 · 10⁻⁸ of its size. We
//! take 10⁻⁵ L from the first two lines, and 10⁻⁵ L² from the numerator of b², which is well above
//! what the roundings add up to. The second margin also covers the rounding of the denominator,
//! which matters only where that is small: the smaller it is, the more the margin takes from b².

use bytemuck::{Pod, Zeroable, cast_ref};

use super::simd::Simd;
use crate::cascade::gas::Slot;
use crate::hadrons::StateId;

/// So many partners are tested at once.
pub const BATCH: usize = 8;

/// The margin for rounding, relative to the scale of the terms.
const MARGIN: f32 = 1e-5;
/// Keeps the division finite for tracks that are parallel.
const LEAST_DENOMINATOR: f32 = 1e-20;

/// The size of a formed hadron, in steps.
const WHOLE: u32 = 1 << 15;

/// A particle as this filter reads it. Its eight words are one vector of the processor.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C, align(32))]
pub struct GridTrack {
    /// At the reference time.
    pub place: [u32; 3],
    pub velocity: [f32; 3],
    /// Its `StateId` in the lower half, and its size in the upper. See [`Self::pack`].
    pub state_and_size: u32,
    /// Where the gas holds the particle.
    pub slot: Slot,
}

impl GridTrack {
    /// The `size` is the most that the f of `cascade/forming.rs` reaches within the slice. It is rounded up.
    #[inline(always)]
    pub fn pack(state: StateId, size: f64) -> u32 {
        let steps = ((size * f64::from(WHOLE)) as u32 + 2).min(WHOLE);
        steps << 16 | u32::from(state.raw())
    }

    #[inline(always)]
    pub fn state(&self) -> usize {
        (self.state_and_size & 0xffff) as usize
    }
}

/// The size in a word of [`GridTrack::pack`].
#[inline(always)]
pub fn size_in(word: u32) -> f32 {
    (word >> 16).cast_signed() as f32 * (1.0 / WHOLE as f32)
}

/// The filter, as it is set up for one particle's search.
#[derive(Clone, Copy, Debug)]
pub struct ApproachFilter<'a> {
    /// Of the searching particle, at the reference time.
    pub place: [u32; 3],
    pub velocity: [f32; 3],
    /// The most that its disc reaches within the slice, as a share of a formed hadron's.
    pub size: f32,
    /// By the partner's charge state: σ_max/π, in fm².
    pub impact_bounds: &'a [f32],
    /// t₀, in fm/c from the reference time.
    pub earliest: f32,
    /// t₁, in fm/c from the reference time.
    pub latest: f32,
    /// One step of a place along each axis, in fm.
    pub steps: [f32; 3],
    /// L, in fm.
    pub scale: f32,
}

impl ApproachFilter<'_> {
    /// One bit for each of the `partners` that it keeps. For each, `least_impact_sq` gets the least
    /// that b² can be, in fm².
    ///
    /// The loops over the partners have no branch, so the compiler gives them vector instructions.
    #[inline(always)]
    pub fn keeps(
        &self,
        simd: impl Simd,
        partners: [&GridTrack; BATCH],
        least_impact_sq: &mut [f32; BATCH],
    ) -> u8 {
        let mut rows = [&[0; 8]; BATCH];
        let mut impact_bounds = [0.0; BATCH];
        for lane in 0..BATCH {
            rows[lane] = cast_ref(partners[lane]);
            impact_bounds[lane] = self.impact_bounds[partners[lane].state()];
        }

        // From a row for each partner to a row for each field of a track.
        let [x, y, z, velocity_x, velocity_y, velocity_z, words, _] = simd.transpose(rows);
        let places = [x, y, z];
        let velocities = [velocity_x, velocity_y, velocity_z];

        let time_margin = MARGIN * self.scale;
        let impact_margin = MARGIN * self.scale * self.scale;

        let mut numerator = [0.0; BATCH];
        let mut denominator = [0.0; BATCH];
        let mut too_early = [0.0; BATCH];
        let mut too_late = [0.0; BATCH];
        for lane in 0..BATCH {
            let mut r = [0.0; 3];
            let mut u = [0.0; 3];
            let mut w = [0.0; 3];
            for axis in 0..3 {
                // Read with a sign, the wrapped difference leads to the nearest image.
                let steps = self.place[axis]
                    .wrapping_sub(places[axis][lane])
                    .cast_signed();
                let velocity = f32::from_bits(velocities[axis][lane]);

                r[axis] = steps as f32 * self.steps[axis];
                u[axis] = self.velocity[axis] - velocity;
                w[axis] = simd.mul_add(u[axis], 0.5, velocity);
            }

            let inverse_gamma_sq = 1.0 - dot(simd, w, w);
            let w_dot_r = dot(simd, w, r);
            let w_dot_u = dot(simd, w, u);
            let rr = simd.mul_add(inverse_gamma_sq, dot(simd, r, r), w_dot_r * w_dot_r);
            let ru = simd.mul_add(inverse_gamma_sq, dot(simd, r, u), w_dot_r * w_dot_u);
            let uu = simd.mul_add(inverse_gamma_sq, dot(simd, u, u), w_dot_u * w_dot_u);

            numerator[lane] = rr * uu - simd.mul_add(ru, ru, impact_margin);
            denominator[lane] = inverse_gamma_sq * uu * (self.size * size_in(words[lane]));
            too_early[lane] = simd.mul_add(uu, self.earliest, ru) - time_margin;
            too_late[lane] = simd.mul_add(uu, -self.latest, -ru - time_margin);
        }

        let denominator = simd.larger(denominator, [LEAST_DENOMINATOR; BATCH]);
        let mut too_far = [0.0; BATCH];
        for lane in 0..BATCH {
            least_impact_sq[lane] = numerator[lane] / denominator[lane];
            too_far[lane] = least_impact_sq[lane] - impact_bounds[lane];
        }

        simd.sign_bits(simd.larger(simd.larger(too_early, too_late), too_far))
    }
}

#[inline(always)]
fn dot(simd: impl Simd, a: [f32; 3], b: [f32; 3]) -> f32 {
    simd.mul_add(a[0], b[0], simd.mul_add(a[1], b[1], a[2] * b[2]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::search::simd::{Portable, SimdWork, dispatch};
    use crate::kinematics::encounter::{closest_approach, separation_for};
    use crate::kinematics::{DVec3, FourVector, Random, split};

    /// Pairs that only just collide, at the very start and end of the searched time.
    struct GrazingPairs;

    impl SimdWork for GrazingPairs {
        fn run(self, simd: impl Simd) {
            // The coarsest places are those of the largest box.
            const STEP: f64 = 1000.0 / (1u64 << 32) as f64;
            let mut random = Random::new(19, 0);

            for _ in 0..50_000 {
                // From almost parallel tracks to head-on ones, and from rest to γ = 1000.
                let sqrt_s = 1.076 + 10f64.powf(7.0 * random.uniform() - 5.0);
                let boost = 10f64.powf(6.0 * random.uniform() - 3.0);
                let total = FourVector::on_shell(sqrt_s, random.direction() * sqrt_s * boost);
                let axis = random.direction();
                let velocities =
                    split(total, sqrt_s, [0.938, 0.138], axis).map(FourVector::velocity);

                let impact = random.across(axis) * 2.65;
                let delay = 2.0 * random.uniform() - 1.0;
                let at_encounter = separation_for(impact, velocities, total, sqrt_s);
                let separation = at_encounter - (velocities[0] - velocities[1]) * delay;
                let exact = closest_approach(separation, velocities).unwrap();

                let place = |position: DVec3| (position / STEP).as_i64vec3().as_uvec3().to_array();
                let origin = random.in_cube() * 1000.0;
                let sizes = [0; 2].map(|_| (2.0 * random.uniform()).min(1.0));
                let words = sizes.map(|size| GridTrack::pack(StateId::new(0), size));

                let partner = GridTrack {
                    state_and_size: words[1],
                    place: place(origin),
                    velocity: velocities[1].as_vec3().to_array(),
                    ..GridTrack::default()
                };
                let filter = ApproachFilter {
                    place: place(origin + separation),
                    velocity: velocities[0].as_vec3().to_array(),
                    size: size_in(words[0]),
                    impact_bounds: &[(exact.impact_sq / (sizes[0] * sizes[1])) as f32],
                    earliest: exact.delay as f32,
                    latest: exact.delay as f32,
                    steps: [STEP as f32; 3],
                    scale: (exact.impact_sq + 4.0 * delay * delay).sqrt() as f32 + 2.0,
                };

                let kept = filter.keeps(simd, [&partner; BATCH], &mut [0.0; BATCH]);
                assert_eq!(kept, u8::MAX, "{filter:?} drops {partner:?}");
            }
        }
    }

    #[test]
    fn the_margins_cover_single_precision_at_any_boost() {
        GrazingPairs.run(Portable);
        dispatch(GrazingPairs);
    }
}
