//! The measures of the grid for one box under one set of rules, and the first filter: its cells.
//!
//! A *place* is a position in fixed point: each coordinate is a 32-bit fraction of a *period*.
//! Integers wrap around just as the box does, so the difference of two places is the separation
//! from the nearest periodic image, with no further work.
//!
//! The nearest image is enough only if the period is more than twice the longest reach. Mostly the
//! box's edge is, and serves as the period. In a smaller box the period is a multiple of the edge,
//! and a search runs once from each image of the searching particle within the period.

use glam::{DVec3, UVec3};
use index_vec::IndexVec;

use super::distance_filter::{Reach, partner_classes};
use crate::hadrons::StateId;
use crate::reactions::Rules;

/// A place has this many steps in a period: 2³².
const STEPS_PER_PERIOD: f64 = 4_294_967_296.0;
/// The length of a slice, in mean distances between particles. Shorter slices repeat the search
/// more often. In longer ones, most of the attempts that are found are void before their time.
const SLICE_PER_DISTANCE: f64 = 0.6;
/// In a box with few particles, a slice is no longer than this share of the edge.
const LONGEST_SLICE: f64 = 0.25;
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

/// Any layout gives the same collisions. One that suits the box gives them fastest.
#[derive(Clone, Debug, Default)]
pub struct GridLayout {
    /// The number of particles that it was made for.
    particles: usize,
    /// How much time is searched at once, in fm/c.
    pub slice_length: f64,
    /// One step of a place, in fm.
    pub step: f64,
    steps_per_fm: f64,
    /// What must be added to a place to reach each of its images within the period.
    pub image_shifts: Vec<UVec3>,
    /// No cell is narrower than the longest reach, unless there is only one.
    cells_per_edge: u32,
    /// How far each charge state must look for partners.
    pub reaches: IndexVec<StateId, Reach>,
}

impl GridLayout {
    /// For so many `particles` in a box whose edge is `side`, in fm.
    pub fn new(side: f64, particles: usize, rules: &Rules) -> Self {
        let slice_length =
            side * (SLICE_PER_DISTANCE / (particles as f64).cbrt()).min(LONGEST_SLICE);

        // The extra 1% is room for the rounding of places.
        let longest_reach = 1.01 * (largest_impact_sq(rules) + slice_length * slice_length).sqrt();
        let edges_per_period = (2.0 * longest_reach / side) as u32 + 1;
        let period = side * f64::from(edges_per_period);

        let hadrons = &rules.physics.hadrons;
        let classes = partner_classes(hadrons);
        let reach_of = |state| Reach::new(state, rules, &classes, slice_length, period);

        Self {
            particles,
            slice_length,
            step: period / STEPS_PER_PERIOD,
            steps_per_fm: STEPS_PER_PERIOD / period,
            image_shifts: image_shifts(edges_per_period),
            cells_per_edge: cells_per_edge(particles, side / longest_reach),
            reaches: hadrons.states.indices().map(reach_of).collect(),
        }
    }

    /// Whether it was made for about so many particles, to within a quarter.
    pub fn suits(&self, particles: usize) -> bool {
        4 * particles.abs_diff(self.particles) <= self.particles + 16
    }

    /// Whether the whole box is one cell. Such a box mostly fits the processor's cache, too.
    #[inline(always)]
    pub fn is_one_cell(&self) -> bool {
        self.cells_per_edge == 1
    }

    /// How many cells the grid has.
    pub fn cell_count(&self) -> usize {
        (self.cells_per_edge as usize).pow(3)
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
    pub fn cell_of(&self, [x, y, z]: [u32; 3]) -> CellId {
        self.cell_at([
            self.locate(x).cell,
            self.locate(y).cell,
            self.locate(z).cell,
        ])
    }

    /// Fills `cells` from its start with those that come within `reach` of `place`, and returns
    /// their number. The reach is in fm. The grid must have more than one cell.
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
        // Along each axis: the cell before, the place's own, and the one after. The gaps to them
        // are in cell widths.
        let last = self.cells_per_edge - 1;
        let mut indices = [[0; 3]; 3];
        let mut gaps_sq = [[0.0f32; 3]; 3];
        for axis in 0..3 {
            let AlongAxis { cell, within } = self.locate(place[axis]);
            let before = cell.wrapping_sub(1).min(last);
            let after = if cell == last { 0 } else { cell + 1 };

            indices[axis] = [before, cell, after];
            gaps_sq[axis] = [within * within, 0.0, (1.0 - within) * (1.0 - within)];
        }

        // The extra 0.1% is room for single precision.
        let periods = reach * self.steps_per_fm * (1.001 / STEPS_PER_PERIOD);
        let widths = (periods * f64::from(self.cells_per_edge)) as f32;

        // Every cell is written, and one that is out of reach is overwritten by the next. That
        // needs no branch, which the processor would often guess wrongly.
        let mut count = 0;
        for x in 0..3 {
            for y in 0..3 {
                for z in 0..3 {
                    cells[count % NEIGHBOURHOOD] =
                        self.cell_at([indices[0][x], indices[1][y], indices[2][z]]);
                    let is_in_reach =
                        gaps_sq[2][z] < widths * widths - gaps_sq[0][x] - gaps_sq[1][y];
                    count += usize::from(is_in_reach);
                }
            }
        }
        count
    }

    /// The cells that come within any `reach` of `place`, in fm, and some that do not.
    pub fn cells_within(&self, place: [u32; 3], reach: f64) -> impl Iterator<Item = CellId> {
        let per_edge = self.cells_per_edge;
        let width = self.step * STEPS_PER_PERIOD / f64::from(per_edge);
        let each_side = ((reach / width) as u32 + 1).min(per_edge);
        let across = (2 * each_side + 1).min(per_edge);

        let first = place.map(|coordinate| self.locate(coordinate).cell + per_edge - each_side);
        (0..across.pow(3)).map(move |index| {
            let offsets = [index, index / across, index / (across * across)];
            self.cell_at([0, 1, 2].map(|axis| (first[axis] + offsets[axis] % across) % per_edge))
        })
    }

    /// There are fewer cells than particles, so this sum fits wherever a slot does.
    #[inline(always)]
    fn cell_at(&self, [x, y, z]: [u32; 3]) -> CellId {
        CellId::from_raw((x * self.cells_per_edge + y) * self.cells_per_edge + z)
    }

    #[inline(always)]
    fn locate(&self, coordinate: u32) -> AlongAxis {
        // In cell widths, with 32 bits before the point and 32 behind. Each cast takes one half.
        let widths = u64::from(coordinate) * u64::from(self.cells_per_edge);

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

/// The largest b² at which any pair can react, in fm².
fn largest_impact_sq(rules: &Rules) -> f64 {
    let states = rules.physics.hadrons.states.indices();
    let bounds = states.flat_map(|state| rules.impact_bounds(state));

    f64::from(bounds.copied().fold(0.0, f32::max))
}

/// The places of the corners of all the boxes that fill one period.
fn image_shifts(edges_per_period: u32) -> Vec<UVec3> {
    // 2³² / edges, rounded up. With one edge it wraps to 0, which is the same place.
    let edge = (u32::MAX / edges_per_period).wrapping_add(1);

    let mut shifts = Vec::new();
    for z in 0..edges_per_period {
        for y in 0..edges_per_period {
            for x in 0..edges_per_period {
                shifts.push(UVec3::new(x, y, z) * edge);
            }
        }
    }
    shifts
}

/// As many as the particles call for, but none narrower than the longest reach.
fn cells_per_edge(particles: usize, reaches_per_edge: f64) -> u32 {
    let wanted = (particles as f64 / PARTICLES_PER_CELL).cbrt().round();
    let cells = wanted.min(reaches_per_edge) as u32;

    if cells < FEWEST_CELLS_PER_EDGE {
        1
    } else {
        cells
    }
}
