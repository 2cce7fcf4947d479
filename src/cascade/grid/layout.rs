//! The measures of the grid, for one box under one set of rules.

use glam::{DVec3, UVec3};
use index_vec::IndexVec;

use crate::cascade::coarse::Reach;
use crate::hadrons::StateId;
use crate::reactions::Rules;

pub const TURN: f64 = 4_294_967_296.0;
/// The length of a slice, in mean distances between particles.
const SLICE: f64 = 0.6;
/// The grid aims at this many particles in a cell.
const CELL_COUNT: f64 = 46.0;

/// Places are in fixed point, modulo a period. The period is the box's edge, or in a small box a
/// multiple of it that is twice the reach; a search then runs once from each of the probe's images
/// within the period.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// The number of particles that it was made for.
    count: usize,
    /// How much time is searched at once, in fm/c.
    pub slice: f64,
    pub side: f64,
    /// In fm.
    pub period: f64,
    pub steps_per_fm: f64,
    /// The shift to each image of the box within the period.
    pub images: Vec<UVec3>,
    /// No cell is narrower than the furthest reach, unless there is only one.
    pub per_side: u32,
    pub reaches: IndexVec<StateId, Reach>,
}

impl Layout {
    pub fn new(side: f64, count: usize, rules: &Rules) -> Self {
        let slice = side * (SLICE / (count as f64).cbrt()).min(0.25);
        // The squared distance of a pair, a time t from its encounter, exceeds its squared impact
        // parameter by u² t² in the metric of `kinematics::encounter`. There u² is at most ½ more
        // than the 4 that it can be in space, and t is at most half a slice.
        let spread = 4.5 * 0.25 * slice * slice;
        let bounds = || {
            rules
                .physics
                .hadrons
                .states
                .indices()
                .map(|state| rules.impact_bounds(state))
        };
        let radius =
            1.01 * (f64::from(bounds().flatten().copied().fold(0.0, f32::max)) + spread).sqrt();
        let repeats = (2.0 * radius / side) as u32 + 1;
        let (period, edge) = (
            side * f64::from(repeats),
            (u32::MAX / repeats).wrapping_add(1),
        );
        let image = |index: u32| {
            UVec3::new(
                index % repeats,
                index / repeats % repeats,
                index / repeats / repeats,
            ) * edge
        };
        let per_side = (count as f64 / CELL_COUNT)
            .cbrt()
            .round()
            .min(side / radius) as u32;
        Self {
            count,
            slice,
            side,
            period,
            steps_per_fm: TURN / period,
            images: (0..repeats.pow(3)).map(image).collect(),
            // A search would visit nearly all of a few cells anyway.
            per_side: if per_side < 4 { 1 } else { per_side },
            reaches: bounds()
                .map(|bounds| Reach::new(bounds, spread, period))
                .collect(),
        }
    }

    /// Any layout gives the same events. One made for a very different number is only slower.
    pub fn suits(&self, count: usize) -> bool {
        4 * count.abs_diff(self.count) <= self.count + 16
    }

    /// Whether all is in one cell. Such a box also fits the processor's cache.
    #[inline(always)]
    pub fn is_small(&self) -> bool {
        self.per_side == 1
    }

    #[inline(always)]
    pub fn fixed(&self, position: DVec3) -> [u32; 3] {
        (position * self.steps_per_fm)
            .as_i64vec3()
            .as_uvec3()
            .to_array()
    }

    #[inline(always)]
    pub fn cell_of(&self, place: [u32; 3]) -> usize {
        let per_side = u64::from(self.per_side);
        place.into_iter().fold(0, |cell, place| {
            cell * per_side + ((u64::from(place) * per_side) >> 32)
        }) as usize
    }

    /// Lists the cells within `radius` of `place`, with no branch, and returns their number.
    #[inline(always)]
    pub fn cells_near(&self, place: [u32; 3], radius: f64, cells: &mut [u32; 32]) -> usize {
        // Along each axis, three cells with their squared distances, in cell widths.
        let (mut indices, mut gaps, last) = ([[0; 3]; 3], [[0.0f32; 3]; 3], self.per_side - 1);
        for axis in 0..3 {
            let scaled = u64::from(place[axis]) * u64::from(self.per_side);
            let (own, within) = (
                (scaled >> 32) as u32,
                scaled as u32 as f32 * (1.0 / TURN) as f32,
            );
            indices[axis] = [
                own.wrapping_sub(1).min(last),
                own,
                if own == last { 0 } else { own + 1 },
            ];
            gaps[axis] = [within * within, 0.0, (1.0 - within) * (1.0 - within)];
        }
        let reach = (radius * self.steps_per_fm * (1.001 / TURN) * f64::from(self.per_side)) as f32;
        let mut count = 0;
        for x in 0..3 {
            for y in 0..3 {
                for z in 0..3 {
                    cells[count % 32] = (indices[0][x] * self.per_side + indices[1][y])
                        * self.per_side
                        + indices[2][z];
                    count += usize::from(gaps[2][z] < reach * reach - gaps[0][x] - gaps[1][y]);
                }
            }
        }
        count
    }
}
