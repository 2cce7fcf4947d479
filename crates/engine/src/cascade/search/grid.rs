//! Stores the particles of one slice, cell by cell, in the forms that the filters read.
//!
//! A cell is a chain of blocks, and each block has 64 lanes. A particle takes one lane. The block
//! holds what the distance filter needs of it, and a separate list holds its track for the approach
//! filter. A lane that a reaction has vacated is used again by the next particle in that cell.

use index_vec::{IndexVec, index_vec};

use super::approach_filter::GridTrack;
use super::distance_filter::{BLOCK_LANES, Block, ClassBounds, VACANT, short_place};
use super::layout::{CellId, GridLayout};
use crate::cascade::criterion::TimeSpan;
use crate::cascade::gas::Slot;
use crate::cascade::{Gas, Particle};
use crate::reactions::Rules;

index_vec::define_index_type! {
    /// A place in [`Grid::blocks`].
    pub struct BlockId = u32;
    DEFAULT = BlockId::from_raw_unchecked(0);
}

index_vec::define_index_type! {
    /// Where the grid holds a particle: its lane, counted through all blocks.
    pub struct LaneId = u32;
    DEFAULT = LaneId::from_raw_unchecked(0);
}

/// Ends a chain of blocks. [`Grid::add_block`] keeps every real id below it.
pub const NO_BLOCK: BlockId = BlockId::from_raw_unchecked(u32::MAX);
/// Ends a list of vacated lanes.
const NO_LANE: LaneId = LaneId::from_raw_unchecked(u32::MAX);

impl LaneId {
    /// The lane of `block` at `offset`, which is at most 64. [`Grid::add_block`] has checked that
    /// this cannot wrap.
    #[inline(always)]
    pub(super) fn of(block: BlockId, offset: u32) -> Self {
        Self::from_raw(block.raw() * BLOCK_LANES as u32 + offset)
    }

    #[inline(always)]
    fn block(self) -> BlockId {
        BlockId::new(self.index() / BLOCK_LANES)
    }

    #[inline(always)]
    fn offset(self) -> usize {
        self.index() % BLOCK_LANES
    }
}

/// The blocks of one cell, and its free lanes.
#[derive(Clone, Copy, Debug)]
pub struct GridCell {
    /// The start of its chain, which is its newest block.
    pub first_block: BlockId,
    /// The next lane of that block that was never used. An offset of 0 means that none is left.
    unused: LaneId,
    /// The lane that was vacated last. Its track, which is no longer needed, holds the lane that
    /// was vacated before it in the place of a slot.
    vacated: LaneId,
}

impl GridCell {
    const EMPTY: Self = Self {
        first_block: NO_BLOCK,
        unused: LaneId::from_raw_unchecked(0),
        vacated: NO_LANE,
    };
}

/// A block that a search looks into.
#[derive(Clone, Copy, Debug, Default)]
pub struct BlockVisit {
    pub block: BlockId,
    /// One bit for each of its lanes that the distance filter keeps.
    pub kept: u64,
}

/// The particles that have entered the present slice, as they stand at its reference time.
#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub(super) layout: GridLayout,
    /// They take long to gather in a model with many states, and serve every layout under the same rules.
    bounds: Option<ClassBounds>,
    /// The middle of the slice, in fm/c.
    pub(super) reference_time: f64,
    pub(super) cells: IndexVec<CellId, GridCell>,
    pub(super) blocks: IndexVec<BlockId, Block>,
    /// The next block of the same cell.
    pub(super) next_blocks: IndexVec<BlockId, BlockId>,
    /// It has one more than the blocks have lanes, and never shrinks. So any lane that a search has
    /// once listed can still be read.
    pub(super) tracks: IndexVec<LaneId, GridTrack>,
    /// Working space of a search, with room for every block and one more.
    pub(super) visits: Vec<BlockVisit>,
    /// Working space of a search, with room for every lane and those of one more block.
    pub(super) near_lanes: Vec<LaneId>,
}

impl Grid {
    /// Chooses the cells, the reaches and the length of a slice that begins at `start`, in fm/c. It
    /// must be reset afterwards. A whole number of slices reaches the `horizon`, if there is one.
    pub fn lay_out(&mut self, gas: &Gas, rules: &Rules, start: f64, horizon: Option<f64>) {
        let bounds = self.bounds.get_or_insert_with(|| ClassBounds::new(rules));
        self.layout = GridLayout::new(gas, bounds, start, horizon);
    }

    /// Must be called before it is laid out under other rules.
    pub fn forget_rules(&mut self) {
        self.bounds = None;
    }

    /// False if the number of particles has changed so much that a new layout would be faster.
    pub fn suits(&self, gas: &Gas) -> bool {
        self.layout.suits(gas.count())
    }

    /// See [`GridLayout::is_one_cell`].
    #[inline(always)]
    pub fn is_one_cell(&self) -> bool {
        self.layout.is_one_cell()
    }

    /// Empties the grid, and keeps its memory. Returns the slice from `start` that it then serves.
    pub fn reset(&mut self, start: f64) -> TimeSpan {
        self.cells.clear();
        self.cells.resize(self.layout.cell_count(), GridCell::EMPTY);
        self.blocks.clear();
        self.next_blocks.clear();

        self.reference_time = start + 0.5 * self.layout.slice_length;
        TimeSpan {
            after: start,
            until: start + self.layout.slice_length,
        }
    }

    /// Lists the gas cell by cell. In that order, one search finds its neighbours in the cache
    /// where the search before has left them.
    pub fn list_by_cell(&self, gas: &Gas, list: &mut Vec<Slot>) {
        list.clear();
        list.extend(gas.occupied());
        if self.is_one_cell() {
            return;
        }

        // A counting sort: the cells' populations say where each cell begins in the list.
        let mut homes = Vec::with_capacity(list.len());
        let mut cursors: IndexVec<CellId, usize> = index_vec![0; self.cells.len()];
        for &slot in list.iter() {
            let cell = self
                .layout
                .cell_of(self.place_of(&gas.slots[slot as usize]));
            cursors[cell] += 1;
            homes.push((slot, cell));
        }

        let mut listed = 0;
        for cursor in &mut cursors {
            let population = *cursor;
            *cursor = listed;
            listed += population;
        }

        for (slot, cell) in homes {
            list[cursors[cell]] = slot;
            cursors[cell] += 1;
        }
    }

    /// The particle in `slot`, in the form in which it searches and is stored. Its disc has at most this `size`.
    #[inline(always)]
    pub fn track(&self, slot: Slot, particle: &Particle, size: f64) -> GridTrack {
        GridTrack {
            place: self.place_of(particle),
            velocity: particle.velocity.as_vec3().to_array(),
            state_and_size: GridTrack::pack(particle.hadron.state, size),
            slot,
        }
    }

    /// Stores a particle, so that later searches find it. [`Self::remove`] needs the lane.
    #[inline]
    pub fn insert(&mut self, track: GridTrack) -> LaneId {
        let lane = self.take_free_lane(self.layout.cell_of(track.place));
        self.tracks[lane] = track;

        let block = &mut self.blocks[lane.block()];
        block.classes[lane.offset()] = self.layout.reaches[track.state()].own_class;
        for (row, coordinate) in block.short_places.iter_mut().zip(short_place(track.place)) {
            row[lane.offset()] = coordinate;
        }

        lane
    }

    /// Takes out a particle that has reacted.
    #[inline]
    pub fn remove(&mut self, lane: LaneId) {
        self.blocks[lane.block()].classes[lane.offset()] = VACANT;

        let track = &mut self.tracks[lane];
        let cell = &mut self.cells[self.layout.cell_of(track.place)];
        track.slot = cell.vacated.raw();
        cell.vacated = lane;
    }

    #[inline(always)]
    fn place_of(&self, particle: &Particle) -> [u32; 3] {
        self.layout.place_of(particle.position(self.reference_time))
    }

    #[inline(always)]
    fn take_free_lane(&mut self, id: CellId) -> LaneId {
        let cell = &mut self.cells[id];

        let vacated = cell.vacated;
        if vacated != NO_LANE {
            cell.vacated = LaneId::from_raw(self.tracks[vacated].slot);
            return vacated;
        }

        let unused = cell.unused;
        if unused.offset() == 0 {
            return self.add_block(id);
        }
        cell.unused = LaneId::from_raw(unused.raw() + 1);
        unused
    }

    /// Puts a new block at the start of a cell's chain, and takes its first lane.
    #[cold]
    fn add_block(&mut self, id: CellId) -> LaneId {
        let cell = &mut self.cells[id];
        let block = self.blocks.push(Block::EMPTY);
        self.next_blocks.push(cell.first_block);

        // This one check covers all sums of lanes. The largest box that a scenario allows has
        // 2 · 10⁷ particles.
        let lanes = self.blocks.len() * BLOCK_LANES;
        assert!(
            lanes < NO_LANE.index(),
            "the grid cannot number {lanes} lanes"
        );

        if self.tracks.len() <= lanes {
            self.tracks.resize(lanes + 1, GridTrack::default());
            self.near_lanes
                .resize(lanes + BLOCK_LANES, LaneId::default());
            self.visits
                .resize(self.blocks.len() + 1, BlockVisit::default());
        }

        cell.first_block = block;
        cell.unused = LaneId::of(block, 1);
        LaneId::of(block, 0)
    }
}
