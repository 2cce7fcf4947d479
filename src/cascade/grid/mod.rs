//! The cell grid: which particles lie near a given one, across the walls too.
//!
//! It holds every track as it stands at one reference time, in fixed point modulo a period. The
//! period is the box's edge, or in a small box a multiple of it that is twice the reach; a search
//! then runs once from each of the probe's images within the period.

mod search;

use glam::{DVec3, UVec3};

use self::search::spread;
pub use self::search::{Candidate, Query};
use super::Particle;
use super::coarse::{self, Block, LANES};
use super::gas::Slot;
use super::sieve::Pairs;

const TURN: f64 = 4_294_967_296.0;
/// The grid aims at this many particles in a cell.
const CELL_COUNT: f64 = 52.0;

#[derive(Clone, Debug, Default)]
struct Cell {
    blocks: Vec<Block>,
    count: usize,
}

#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
struct Track {
    place: [u32; 3],
    velocity: [f32; 3],
    state: u32,
    /// Its place in its cell.
    index: u32,
}

/// The lanes of one block that passed the coarse test.
#[derive(Clone, Copy, Debug, Default)]
struct Hit {
    lanes: u32,
    cell: u32,
    block: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Grid {
    side: f64,
    /// The period, in box edges.
    images: u32,
    steps_per_fm: f64,
    per_side: u32,
    reference_time: f64,
    cells: Vec<Cell>,
    /// By slot.
    tracks: Vec<Track>,
    /// Working space.
    hits: Vec<Hit>,
    pairs: Vec<Pairs>,
}

impl Grid {
    /// Empties the grid, keeping its memory, and lays it out for `count` particles that reach as
    /// far as `reach`, during `span`.
    pub fn reset(&mut self, side: f64, count: usize, reach: f64, span: (f64, f64)) {
        self.images = (2.02 * (reach * reach + spread(0.5 * (span.1 - span.0), 1.0)).sqrt() / side) as u32 + 1;
        let per_side = (count as f64 / CELL_COUNT).cbrt().round() as u32;
        // A search would visit nearly all of a few cells anyway.
        self.per_side = if self.images > 1 || per_side < 4 { 1 } else { per_side };
        (self.side, self.reference_time) = (side, 0.5 * (span.0 + span.1));
        self.steps_per_fm = TURN / self.period();
        self.cells.resize_with(self.per_side.pow(3) as usize, Cell::default);
        for cell in &mut self.cells {
            cell.blocks.clear();
            cell.count = 0;
        }
    }

    fn period(&self) -> f64 {
        self.side * f64::from(self.images)
    }

    #[inline(always)]
    fn fixed(&self, position: DVec3) -> UVec3 {
        (position * self.steps_per_fm).as_i64vec3().as_uvec3()
    }

    #[inline(always)]
    fn cell_of(&self, place: [u32; 3]) -> usize {
        let per_side = u64::from(self.per_side);
        place.into_iter().fold(0, |cell, place| cell * per_side + ((u64::from(place) * per_side) >> 32)) as usize
    }

    pub fn insert(&mut self, slot: Slot, particle: &Particle) {
        let place = self.fixed(particle.position(self.reference_time)).to_array();
        let (home, velocity) = (self.cell_of(place), particle.velocity.as_vec3().to_array());
        let cell = &mut self.cells[home];
        let lane = cell.count % LANES;
        if lane == 0 {
            cell.blocks.push(Block::default());
        }
        let block = &mut cell.blocks[cell.count / LANES];
        block.place.iter_mut().zip(place).for_each(|(row, place)| row[lane] = (place >> 16) as i16);
        (block.state[lane], block.slot[lane]) = (coarse::state_bit(particle.hadron.state), slot);
        if self.tracks.len() <= slot as usize {
            self.tracks.resize(slot as usize + 1, Track::default());
        }
        self.tracks[slot as usize] =
            Track { place, velocity, state: particle.hadron.state as u32, index: cell.count as u32 };
        cell.count += 1;
    }

    /// Fills the gap with the cell's last particle.
    pub fn remove(&mut self, slot: Slot) {
        let Track { place, index, .. } = self.tracks[slot as usize];
        let home = self.cell_of(place);
        let cell = &mut self.cells[home];
        cell.count -= 1;
        let (last, from, to) = (&cell.blocks[cell.count / LANES], cell.count % LANES, index as usize % LANES);
        let (place, state, moved) =
            ([last.place[0][from], last.place[1][from], last.place[2][from]], last.state[from], last.slot[from]);
        let block = &mut cell.blocks[index as usize / LANES];
        block.place.iter_mut().zip(place).for_each(|(row, place)| row[to] = place);
        (block.state[to], block.slot[to], self.tracks[moved as usize].index) = (state, moved, index);
        cell.blocks.truncate(cell.count.div_ceil(LANES));
    }

    /// All slots cell by cell, an order in which neighbours share the processor's cache.
    pub fn slots(&self) -> impl Iterator<Item = Slot> + '_ {
        self.cells.iter().flat_map(|cell| cell.blocks.iter().flat_map(|block| block.slot).take(cell.count))
    }
}
