//! The measures of the grid for one gas under one set of rules, and the first filter: its cells.
//!
//! A *place* is a position in fixed point: each coordinate is a 32-bit fraction of that axis's
//! *period*. Integers wrap around just as the box does, so the difference of two places is the
//! separation from the nearest periodic image, with no further work.
//!
//! The nearest image is enough only if the period is more than twice the longest reach. Mostly the
//! box's edge is, and serves as the period. Along a shorter edge the period is a multiple of it,
//! and a search runs once from each image of the searching particle within the period.
//!
//! Open space has no period, so we choose one, and *fold* the space onto it. Two particles that are
//! close are then still close, so no partner is lost. Two that are a period apart only seem close,
//! and the criterion drops them. So the cells can be as small as the densest part needs, however far
//! the rest has flown, and none is spent on the emptiness in between.

use glam::{DVec3, UVec3};
use index_vec::IndexVec;

use super::crowding::mean_distance;
use super::distance_filter::{ClassBounds, Reach};
use crate::cascade::{Gas, Space};
use crate::hadrons::StateId;

/// A place has this many steps in a period: 2³².
const STEPS_PER_PERIOD: f64 = 4_294_967_296.0;
/// The length of a slice, in mean distances between particles. Shorter slices repeat the search
/// more often. In longer ones, most of the attempts that are found are void before their time.
const SLICE_PER_DISTANCE: f64 = 0.6;
/// In a box with few particles, a slice is no longer than this share of the shortest edge.
const LONGEST_SLICE: f64 = 0.25;
/// In open space, a slice grows up to so many mean distances as the cloud thins out, since hardly an
/// attempt is void then.
const SLICE_PER_DISTANCE_WHEN_THIN: f64 = 2.0;
/// It is halfway there at this mean distance, in fm.
const THIN_DISTANCE: f64 = 3.0;
/// The period of open space, over the edge of a cube that would hold all particles at their density.
/// The folded cloud then hardly overlaps itself.
const PERIOD_PER_EDGE: f64 = 2.0;
/// The cells are sized for this many particles, which mostly fit into one block.
const PARTICLES_PER_CELL: f64 = 46.0;
/// With fewer cells along an edge, a search would visit nearly all. One cell is then faster.
const FEWEST_CELLS_PER_EDGE: u32 = 4;
/// Room for a cell and its 26 neighbours. A power of two lets a mask stand in for a bounds check.
pub const NEIGHBOURHOOD: usize = 32;

index_vec::define_index_type! {
    /// A cell of the grid.
    pub struct CellId = u32;
    DEFAULT = CellId::from_raw_unchecked(0);
}

/// Any layout gives the same collisions. One that suits the gas gives them fastest.
#[derive(Clone, Debug, Default)]
pub struct GridLayout {
    /// The number of particles that it was made for.
    particles: usize,
    /// How much time is searched at once, in fm/c.
    pub slice_length: f64,
    /// One step of a place along each axis, in fm.
    pub steps: DVec3,
    steps_per_fm: DVec3,
    /// Turns the shift to an image into that image. It is zero in open space, which has no images.
    pub edges_per_fm: DVec3,
    /// What must be added to a place to reach each of its images within the period.
    pub image_shifts: Vec<UVec3>,
    /// Along each axis. No cell is narrower than the longest reach, unless it is the only one.
    cells: [u32; 3],
    is_one_cell: bool,
    /// In fm. It is infinite along an axis with one cell, which so has no neighbour within reach.
    cell_widths: [f32; 3],
    /// How far each charge state must look for partners.
    pub reaches: IndexVec<StateId, Reach>,
}

impl GridLayout {
    /// For the `gas` as it is at `time`, in fm/c.
    pub fn new(gas: &Gas, bounds: &ClassBounds, time: f64, horizon: Option<f64>) -> Self {
        let span = horizon
            .map(|horizon| horizon - time)
            .filter(|span| *span > 0.0);

        match gas.space {
            Space::Periodic { edges } => Self::periodic(gas, bounds, edges, span),
            Space::Open => Self::folded(gas, bounds, mean_distance(gas, time)),
        }
    }

    /// For open space whose particles are this mean `distance` apart where they are, in fm.
    fn folded(gas: &Gas, bounds: &ClassBounds, distance: f64) -> Self {
        let thinness = distance / (distance + THIN_DISTANCE);
        let gain = (SLICE_PER_DISTANCE_WHEN_THIN - SLICE_PER_DISTANCE) * thinness;
        let slice_length = (SLICE_PER_DISTANCE + gain) * distance;
        let reach = longest_reach(bounds, slice_length);
        let edge = distance * (gas.count() as f64).cbrt();
        let period = (PERIOD_PER_EDGE * edge).max(2.0 * reach);

        let cells = [cells_along(period, distance, reach); 3];
        Self::with_periods(gas, bounds, slice_length, DVec3::splat(period), cells)
    }

    /// If it serves only for a `span` of time, in fm/c, that is cut into equal slices.
    fn periodic(gas: &Gas, bounds: &ClassBounds, edges: DVec3, span: Option<f64>) -> Self {
        let distance = (edges.element_product() / gas.count() as f64).cbrt();
        let best = (SLICE_PER_DISTANCE * distance).min(LONGEST_SLICE * edges.min_element());

        // The last slice must not end short of the span by rounding.
        let slice_length = span.map_or(best, |span| (span + 1e-6) / (span / best).round().max(1.0));
        let reach = longest_reach(bounds, slice_length);
        let edges_per_period = (2.0 * reach / edges).as_uvec3() + 1;

        Self {
            edges_per_fm: 1.0 / edges,
            image_shifts: image_shifts(edges_per_period),
            ..Self::with_periods(
                gas,
                bounds,
                slice_length,
                edges * edges_per_period.as_dvec3(),
                edges
                    .to_array()
                    .map(|edge| cells_along(edge, distance, reach)),
            )
        }
    }

    /// For places that repeat after these `periods`, in fm, and have no further images.
    fn with_periods(
        gas: &Gas,
        bounds: &ClassBounds,
        slice_length: f64,
        periods: DVec3,
        cells: [u32; 3],
    ) -> Self {
        // The distance filter counts the steps of all axes alike. A reach has the most of them
        // along the shortest period, so a limit that is made for that one drops nothing.
        let reaches = bounds.reaches(slice_length, periods.min_element());

        let width = |axis: usize| match cells[axis] {
            1 => f32::INFINITY,
            count => (periods[axis] / f64::from(count)) as f32,
        };

        Self {
            particles: gas.count(),
            slice_length,
            steps: periods / STEPS_PER_PERIOD,
            steps_per_fm: STEPS_PER_PERIOD / periods,
            edges_per_fm: DVec3::ZERO,
            image_shifts: vec![UVec3::ZERO],
            cells,
            is_one_cell: cells == [1; 3],
            cell_widths: [0, 1, 2].map(width),
            reaches,
        }
    }

    /// Whether it was made for about so many particles, to within a quarter.
    pub fn suits(&self, particles: usize) -> bool {
        4 * particles.abs_diff(self.particles) <= self.particles + 16
    }

    /// Whether the whole box is one cell. Such a box mostly fits the processor's cache, too.
    #[inline(always)]
    pub fn is_one_cell(&self) -> bool {
        self.is_one_cell
    }

    /// How many cells the grid has.
    pub fn cell_count(&self) -> usize {
        self.cells.iter().product::<u32>() as usize
    }

    /// The place of a position in fm, which may lie outside the box.
    #[inline(always)]
    pub fn place_of(&self, position: DVec3) -> [u32; 3] {
        // The whole periods are in the upper 32 bits, which are dropped on purpose. The 64 bits
        // hold 2³¹ periods, and no run is long enough for a particle to fly so far.
        (position * self.steps_per_fm)
            .as_i64vec3()
            .as_uvec3()
            .to_array()
    }

    /// The cell that holds a place.
    #[inline(always)]
    pub fn cell_of(&self, place: [u32; 3]) -> CellId {
        self.cell_at([
            self.locate(place, 0).cell,
            self.locate(place, 1).cell,
            self.locate(place, 2).cell,
        ])
    }

    /// Fills `cells` from its start with those that come within `reach` of `place`, and returns
    /// their number. The reach is in fm.
    ///
    /// It drops no partner. No cell is narrower than the reach, so only the 26 neighbours of the
    /// place's own cell can hold one. And of these, a cell is left out only if its nearest point is
    /// out of reach.
    #[inline(always)]
    pub fn cells_near(
        &self,
        place: [u32; 3],
        reach: f64,
        cells: &mut [CellId; NEIGHBOURHOOD],
    ) -> usize {
        // Along each axis: the cell before, the place's own, and the one after.
        let mut indices = [[0; 3]; 3];
        let mut gaps_sq = [[0.0f32; 3]; 3];
        for axis in 0..3 {
            let AlongAxis { cell, within } = self.locate(place, axis);
            let last = self.cells[axis] - 1;
            let before = cell.wrapping_sub(1).min(last);
            let after = if cell == last { 0 } else { cell + 1 };

            // An infinite width gives an infinite gap or a NaN, and neither is in reach.
            let back = within * self.cell_widths[axis];
            let ahead = (1.0 - within) * self.cell_widths[axis];

            indices[axis] = [before, cell, after];
            gaps_sq[axis] = [back * back, 0.0, ahead * ahead];
        }

        // The extra 0.1% is room for single precision.
        let reach = (1.001 * reach) as f32;

        // Every cell is written, and one that is out of reach is overwritten by the next. That
        // needs no branch, which the processor would often guess wrongly.
        let mut count = 0;
        for x in 0..3 {
            for y in 0..3 {
                for z in 0..3 {
                    cells[count % NEIGHBOURHOOD] =
                        self.cell_at([indices[0][x], indices[1][y], indices[2][z]]);
                    let is_in_reach = gaps_sq[2][z] < reach * reach - gaps_sq[0][x] - gaps_sq[1][y];
                    count += usize::from(is_in_reach);
                }
            }
        }
        count
    }

    /// Visits each cell that comes within any `reach` of `place`, in fm, and some that do not.
    #[inline]
    pub fn visit_cells_within(&self, place: [u32; 3], reach: f64, mut visit: impl FnMut(CellId)) {
        let [along_x, along_y, along_z] = [0, 1, 2].map(|axis| {
            let AlongAxis { cell, within } = self.locate(place, axis);
            let cells = self.cells[axis];

            // In cell widths. The extra 0.1% is room for single precision.
            let reach = (1.001 * reach) as f32 / self.cell_widths[axis];
            let behind = ((reach + 1.0 - within) as u32).min(cells - 1);
            let ahead = ((reach + within) as u32).min(cells - 1 - behind);

            let indices = cell + cells - behind..=cell + cells + ahead;
            indices.map(move |index| index % cells)
        });

        for x in along_x {
            for y in along_y.clone() {
                along_z.clone().for_each(|z| visit(self.cell_at([x, y, z])));
            }
        }
    }

    /// There are fewer cells than particles, so this sum fits wherever a slot does.
    #[inline(always)]
    fn cell_at(&self, [x, y, z]: [u32; 3]) -> CellId {
        CellId::from_raw((x * self.cells[1] + y) * self.cells[2] + z)
    }

    #[inline(always)]
    fn locate(&self, place: [u32; 3], axis: usize) -> AlongAxis {
        // In cell widths, with 32 bits before the point and 32 behind. Each cast takes one half.
        let widths = u64::from(place[axis]) * u64::from(self.cells[axis]);

        AlongAxis {
            cell: (widths >> 32) as u32,
            within: widths as u32 as f32 * (1.0 / STEPS_PER_PERIOD) as f32,
        }
    }
}

/// Where one coordinate lies among the cells.
struct AlongAxis {
    cell: u32,
    /// How far into that cell, from 0 to 1.
    within: f32,
}

/// √(σ_max/π + Δt²) for the pair that can react furthest apart, in fm.
fn longest_reach(bounds: &ClassBounds, slice_length: f64) -> f64 {
    // The extra 1% is room for the rounding of places.
    1.01 * (bounds.largest + slice_length * slice_length).sqrt()
}

/// The places of the corners of all the boxes that fill one period.
fn image_shifts(edges_per_period: UVec3) -> Vec<UVec3> {
    // 2³² / edges, rounded up. With one edge it wraps to 0, which is the same place.
    let edges = (UVec3::MAX / edges_per_period).wrapping_add(UVec3::ONE);

    let mut shifts = Vec::new();
    for z in 0..edges_per_period.z {
        for y in 0..edges_per_period.y {
            for x in 0..edges_per_period.x {
                shifts.push(UVec3::new(x, y, z) * edges);
            }
        }
    }
    shifts
}

/// How many cells an `edge` gets: as many as particles at this mean `distance` call for, but none
/// narrower than the longest `reach`. All three are in fm.
fn cells_along(edge: f64, distance: f64, reach: f64) -> u32 {
    let wanted = (edge / (distance * PARTICLES_PER_CELL.cbrt())).round();
    let cells = wanted.min(edge / reach) as u32;

    if cells < FEWEST_CELLS_PER_EDGE {
        1
    } else {
        cells
    }
}
