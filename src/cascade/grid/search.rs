//! Finds one particle's possible partners in the grid, with the two vectorised tests.

use glam::{IVec3, UVec3};
use prefetch_index::prefetch_index;

use super::layout::TURN;
use super::{Grid, NONE};
use crate::cascade::Particle;
use crate::cascade::coarse::{LANES, Reach};
use crate::cascade::gas::Slot;
use crate::cascade::sieve::{self, Track};
use crate::cascade::vectors::{self, Vectorised, Vectors};

/// One particle's search for partners.
#[derive(Clone, Copy)]
pub struct Query<'a, F> {
    pub track: &'a Track,
    /// By the partner's charge state: the most that the squared impact parameter can be, in fm².
    pub bounds: &'a [f32],
    pub span: (f64, f64),
    /// A further test, of the partner and the least that the squared impact parameter can be.
    pub is_hopeful: F,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Candidate {
    pub slot: Slot,
    /// In the grid's own units. [`Grid::image`] turns it into a periodic image.
    pub separation: IVec3,
}

impl Grid {
    /// Lists at least all particles that the query's can hit.
    #[inline]
    pub fn candidates(
        &mut self,
        query: Query<impl Fn(Slot, f32) -> bool>,
        found: &mut Vec<Candidate>,
    ) {
        found.clear();
        if !self.blocks.is_empty() {
            vectors::dispatch(Search {
                grid: self,
                query,
                found,
            });
        }
    }

    /// How many box edges `other` must be moved to stand at that `separation` from `particle`.
    #[inline]
    pub fn image(&self, particle: &Particle, other: &Particle, separation: IVec3) -> IVec3 {
        let gap = particle.position(self.reference_time) - other.position(self.reference_time);
        let edges =
            (gap - separation.as_dvec3() * (self.layout.period / TURN)) * (1.0 / self.layout.side);
        // It is a whole number but for rounding, so a shift and a truncation round it.
        (edges + 1e9 + 0.5).as_ivec3() - 1_000_000_000
    }

    /// Fills `visits` from its start with the blocks within `radius`, and returns their number.
    #[inline(always)]
    fn plan(&mut self, place: [u32; 3], radius: f64) -> usize {
        let (mut cells, mut count, visits) = ([0; 32], 0, &mut self.visits[..]);
        let near = self.layout.cells_near(place, radius, &mut cells);
        for cell in &cells[..near] {
            visits[count].0 = self.cells[*cell as usize].block;
            count += usize::from(visits[count].0 != NONE);
        }
        let mut index = 0;
        while index < count {
            visits[count].0 = self.links[visits[index].0 as usize];
            count += usize::from(visits[count].0 != NONE);
            self.blocks[visits[index].0 as usize].prefetch();
            index += 1;
        }
        count
    }

    /// Fills `near` from its start with the seats that pass the coarse test, and returns how many did.
    #[inline(always)]
    fn gather(&mut self, vectors: impl Vectors, place: [u32; 3], reach: &Reach) -> usize {
        let (short, mut visited) = (
            (UVec3::from(place) >> 16u32).as_i16vec3().to_array(),
            self.blocks.len(),
        );
        if self.layout.is_small() {
            for (index, (block, visit)) in self.blocks.iter().zip(&mut self.visits).enumerate() {
                *visit = (index as u32, vectors.near(short, reach, block));
            }
        } else {
            visited = self.plan(place, reach.radius);
            for (block, lanes) in &mut self.visits[..visited] {
                *lanes = vectors.near(short, reach, &self.blocks[*block as usize]);
            }
        }
        let (near, mut count) = (&mut self.near[..], 0);
        for (block, mut lanes) in self.visits[..visited].iter().copied() {
            let fours = near[count..][..LANES].as_chunks_mut::<4>().0;
            count += lanes.count_ones() as usize;
            // Four are written whether there are any or not, which spares most branches.
            for four in fours {
                for seat in four {
                    *seat = block * LANES as u32 + lanes.trailing_zeros() % LANES as u32;
                    lanes &= lanes.wrapping_sub(1);
                }
                if lanes == 0 {
                    break;
                }
            }
        }
        if !self.layout.is_small() {
            near[..count]
                .iter()
                .for_each(|seat| prefetch_index(&self.tracks, *seat as usize));
        }
        count
    }
}

struct Search<'a, F> {
    grid: &'a mut Grid,
    query: Query<'a, F>,
    found: &'a mut Vec<Candidate>,
}

impl<F: Fn(Slot, f32) -> bool> Vectorised for Search<'_, F> {
    #[inline(always)]
    fn run(self, vectors: impl Vectors) {
        let Self {
            grid,
            query:
                Query {
                    track,
                    bounds,
                    span,
                    is_hopeful,
                },
            found,
        } = self;
        let reach = grid.layout.reaches[track.state as usize];
        let span = [
            (span.0 - grid.reference_time) as f32,
            (span.1 - grid.reference_time) as f32,
        ];
        let (unit, scale) = (
            (grid.layout.period * (1.0 / TURN)) as f32,
            reach.radius as f32 + 2.0,
        );
        let mut least = [[0.0; sieve::LANES]; 8];
        for image in 0..grid.layout.images.len() {
            let place = UVec3::from(track.place).wrapping_add(grid.layout.images[image]);
            let probe = sieve::Probe {
                place: place.to_array(),
                velocity: track.velocity,
                bounds,
                span,
                unit,
                scale,
            };
            let count = grid.gather(vectors, probe.place, &reach);
            // Up to 64 are sifted at a time, so that one loop takes what passes.
            for first in (0..count).step_by(64) {
                let (count, mut lanes) = ((count - first).min(64), 0);
                let seats = &grid.near[first..][..count.next_multiple_of(sieve::LANES)];
                for (index, (seats, least)) in seats
                    .as_chunks::<{ sieve::LANES }>()
                    .0
                    .iter()
                    .zip(&mut least)
                    .enumerate()
                {
                    let mut tracks = [track; sieve::LANES];
                    for (track, seat) in tracks.iter_mut().zip(seats) {
                        *track = &grid.tracks[*seat as usize];
                    }
                    lanes |= u64::from(sieve::sift(vectors, &probe, tracks, least))
                        << (index * sieve::LANES);
                }
                lanes &= u64::MAX >> (64 - count);
                while lanes != 0 {
                    let lane = lanes.trailing_zeros() as usize;
                    let Track {
                        place: other, slot, ..
                    } = grid.tracks[seats[lane] as usize];
                    // Taking it back needs no branch that could be mispredicted.
                    found.push(Candidate {
                        slot,
                        separation: place.wrapping_sub(other.into()).as_ivec3(),
                    });
                    found.truncate(
                        found.len() - usize::from(!is_hopeful(slot, least.as_flattened()[lane])),
                    );
                    lanes &= lanes - 1;
                }
            }
        }
    }
}
