//! The cell grid: which particles lie near a given one, across the walls too.
//!
//! It holds every track as it stands at one reference time. A cell is a chain of blocks, and a
//! particle's seat is its lane, counted through all blocks.

mod layout;
mod search;

pub use self::layout::Layout;
pub use self::search::{Candidate, Query};
use super::Particle;
use super::coarse::{self, Block, LANES, VACANT};
use super::gas::{Gas, Slot};
use super::sieve::Track;
use crate::hadrons::StateId;

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
struct Cell {
    /// The start of its chain.
    block: u32,
    /// The next seat that was never taken. At the start of a block, there is none.
    fresh: u32,
    /// The seat that was last given up. Its track's slot names the one before.
    vacant: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub layout: Layout,
    reference_time: f64,
    cells: Vec<Cell>,
    blocks: Vec<Block>,
    /// By block: the next of its chain.
    links: Vec<u32>,
    /// By seat. It never shrinks, so any seat that a search has once found can be read.
    tracks: Vec<Track>,
    /// Working space: the blocks that a search visits, each with the lanes that pass the coarse
    /// test, and the seats of those. Both have room for all that there are, and to write past the end.
    visits: Vec<(u32, u64)>,
    near: Vec<u32>,
}

impl Grid {
    /// Empties the grid for the slice that begins at `start`, keeping its memory.
    pub fn reset(&mut self, start: f64) {
        self.reference_time = start + 0.5 * self.layout.slice;
        self.cells.clear();
        self.cells.resize(
            self.layout.per_side.pow(3) as usize,
            Cell {
                block: NONE,
                fresh: 0,
                vacant: NONE,
            },
        );
        self.blocks.clear();
        self.links.clear();
    }

    /// Lists the gas cell by cell, an order in which neighbours share the processor's cache.
    pub fn sort(&self, gas: &Gas, order: &mut Vec<Slot>) {
        order.clear();
        order.extend(gas.occupied());
        if !self.layout.is_small() {
            let cell_of = |slot: Slot| {
                self.layout
                    .cell_of(self.track(slot, &gas.slots[slot as usize]).place)
            };
            let homes: Vec<(usize, Slot)> =
                order.iter().map(|slot| (cell_of(*slot), *slot)).collect();
            let mut starts = vec![0; self.cells.len()];
            homes.iter().for_each(|(cell, _)| starts[*cell] += 1);
            starts
                .iter_mut()
                .fold(0, |sum, count| sum + std::mem::replace(count, sum));
            for (cell, slot) in homes {
                order[starts[cell]] = slot;
                starts[cell] += 1;
            }
        }
    }

    #[inline(always)]
    pub fn track(&self, slot: Slot, particle: &Particle) -> Track {
        let place = self.layout.fixed(particle.position(self.reference_time));
        Track {
            place,
            velocity: particle.velocity.as_vec3().to_array(),
            state: particle.hadron.state.raw().into(),
            slot,
        }
    }

    /// Returns its seat.
    #[inline]
    pub fn insert(&mut self, track: Track) -> u32 {
        let cell = &mut self.cells[self.layout.cell_of(track.place)];
        let mut seat = cell.vacant;
        if seat != NONE {
            cell.vacant = self.tracks[seat as usize].slot;
        } else {
            if (cell.fresh as usize).is_multiple_of(LANES) {
                cell.fresh = (self.blocks.len() * LANES) as u32;
                self.links
                    .push(std::mem::replace(&mut cell.block, self.blocks.len() as u32));
                self.blocks.push(Block::default());
                if self.tracks.len() < self.blocks.len() * LANES {
                    self.tracks
                        .resize(self.blocks.len() * LANES, Track::default());
                    self.near.resize(self.tracks.len() + LANES, 0);
                    self.visits.resize(self.blocks.len() + 1, (0, 0));
                }
            }
            (seat, cell.fresh) = (cell.fresh, cell.fresh + 1);
        }
        let (block, lane) = (
            &mut self.blocks[seat as usize / LANES],
            seat as usize % LANES,
        );
        block
            .place
            .iter_mut()
            .zip(track.place)
            .for_each(|(row, place)| row[lane] = (place >> 16) as i16);
        (block.kind[lane], self.tracks[seat as usize]) =
            (coarse::kind(StateId::new(track.state as usize)), track);
        seat
    }

    #[inline]
    pub fn remove(&mut self, seat: u32) {
        let track = &mut self.tracks[seat as usize];
        track.slot = std::mem::replace(
            &mut self.cells[self.layout.cell_of(track.place)].vacant,
            seat,
        );
        self.blocks[seat as usize / LANES].kind[seat as usize % LANES] = VACANT;
    }
}
