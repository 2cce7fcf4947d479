//! Runs the four filters for one particle, and lists the partners that are left.
//!
//! About half of a run's time is spent here. Whether a filter keeps a partner is as good as random,
//! so the processor would often guess a branch on it wrongly. The loops therefore write each result
//! whether it is wanted or not, and only advance a count if it is.

use std::f64::consts::PI;

use glam::{IVec3, UVec3};
use prefetch_index::prefetch_index;

use super::approach_filter::{ApproachFilter, BATCH, GridTrack, size_in};
use super::distance_filter::{BLOCK_LANES, Reach, short_place};
use super::grid::{BlockId, BlockVisit, Grid, LaneId, NO_BLOCK};
use super::layout::{CellId, NEIGHBOURHOOD};
use super::simd::{self, Simd, SimdWork};
use crate::cascade::criterion::TimeSpan;
use crate::cascade::gas::Slot;
use crate::cascade::{Gas, Particle};
use crate::kinematics::MILLIBARN;
use crate::reactions::Rules;

/// The approach filter's verdicts on so many partners are gathered in one `u64`.
const ROUND: usize = 64;
/// What is added to a reach to give the scale of the approach filter's terms, in fm. It keeps the
/// margins above the step of a place, however short the reach is.
const LEAST_SCALE: f32 = 2.0;

/// One particle that looks for partners.
pub struct PartnerQuery<'a> {
    pub gas: &'a Gas,
    pub rules: &'a Rules,
    pub particle: &'a Particle,
    /// The searching particle, from [`Grid::track`].
    pub track: &'a GridTrack,
    /// The part of the slice in which it can collide.
    pub span: TimeSpan,
}

/// A partner that no filter has dropped.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub slot: Slot,
    /// From it to the searching particle at the reference time, in steps of a place.
    separation: IVec3,
}

impl Grid {
    /// Fills `found` with all the particles in the grid that the query's particle collides with,
    /// and with some that it does not.
    #[inline]
    pub fn find_candidates(&mut self, query: &PartnerQuery, found: &mut Vec<Candidate>) {
        found.clear();

        let can_react = self.layout.reaches[query.particle.hadron.state].longest > 0.0;
        if can_react && query.span.after < query.span.until && !self.blocks.is_empty() {
            simd::dispatch(PartnerSearch {
                grid: self,
                query,
                found,
            });
        }
    }

    /// The periodic image of a candidate that the search has seen from `particle`, as a number of
    /// box edges from the candidate's own track.
    #[inline]
    pub fn image(&self, gas: &Gas, particle: &Particle, candidate: &Candidate) -> IVec3 {
        // No particle flies this many edges within the longest run.
        const OFFSET: i32 = 1_000_000_000;

        let partner = &gas.slots[candidate.slot as usize];
        let between_tracks =
            particle.position(self.reference_time) - partner.position(self.reference_time);
        let seen = candidate.separation.as_dvec3() * self.layout.steps;
        let edges = (between_tracks - seen) * self.layout.edges_per_fm;

        // These are whole numbers but for rounding. Making them positive and cutting them off is
        // much faster than `round`, for which not every x86-64 processor has an instruction.
        (edges + (f64::from(OFFSET) + 0.5)).as_ivec3() - OFFSET
    }

    /// The first filter. Fills `visits` from its start with the blocks of all cells that come
    /// within `reach` of `place`, and returns their number.
    #[inline(always)]
    fn list_blocks_near(&mut self, place: [u32; 3], reach: f64) -> usize {
        let mut cells = [CellId::default(); NEIGHBOURHOOD];
        let cell_count = self.layout.cells_near(place, reach, &mut cells);

        let visits = &mut self.visits[..];
        let mut count = 0;
        for cell in &cells[..cell_count] {
            let first = self.cells[*cell].first_block;
            visits[count].block = first;
            count += usize::from(first != NO_BLOCK);
        }

        // Each listed block adds the next of its chain to the end of the list.
        let mut index = 0;
        while index < count {
            let block = visits[index].block;
            self.blocks[block].prefetch();

            let next = self.next_blocks[block];
            visits[count].block = next;
            count += usize::from(next != NO_BLOCK);
            index += 1;
        }
        count
    }

    /// The first two filters. Fills `near_lanes` from its start with the particles that are within
    /// `reach` of `place`, and returns their number.
    #[inline(always)]
    fn list_lanes_near(&mut self, simd: impl Simd, place: [u32; 3], reach: &Reach) -> usize {
        let short_place = short_place(place);

        if self.is_one_cell() {
            for ((block, visit), index) in self.blocks.iter().zip(&mut self.visits).zip(0..) {
                let kept = simd.within_reach(short_place, reach, block);
                *visit = BlockVisit {
                    block: BlockId::from_raw(index),
                    kept,
                };
            }
            return list_kept_lanes(&self.visits[..self.blocks.len()], &mut self.near_lanes);
        }

        let block_count = self.list_blocks_near(place, reach.longest);
        let visits = &mut self.visits[..block_count];
        for visit in visits.iter_mut() {
            visit.kept = simd.within_reach(short_place, reach, &self.blocks[visit.block]);
        }

        let count = list_kept_lanes(visits, &mut self.near_lanes);
        for lane in &self.near_lanes[..count] {
            prefetch_index(&self.tracks.raw, lane.index());
        }
        count
    }
}

/// Turns the set bits of the `visits` into a list at the start of `lanes`, and returns its length.
/// Past that end it leaves other lanes of the grid, which mean nothing but are safe to read.
#[inline(always)]
fn list_kept_lanes(visits: &[BlockVisit], lanes: &mut [LaneId]) -> usize {
    // A `LaneId` fits 32 bits, so a count of lanes does. That spares a check for overflow below.
    let mut count: u32 = 0;

    for &BlockVisit { block, mut kept } in visits {
        let start = count as usize;
        let (fours, _) = lanes[start..start + BLOCK_LANES].as_chunks_mut::<4>();
        count += kept.count_ones();

        // Most blocks keep four lanes or fewer, so writing four at a time spares most branches.
        // With no bit left, the offset is 64, which is the lane just behind the block.
        for four in fours {
            for lane in four {
                *lane = LaneId::of(block, kept.trailing_zeros());
                kept = without_lowest_bit(kept);
            }
            if kept == 0 {
                break;
            }
        }
    }
    count as usize
}

#[inline(always)]
fn without_lowest_bit(bits: u64) -> u64 {
    bits & bits.wrapping_sub(1)
}

impl PartnerQuery<'_> {
    /// The fourth filter: whether the pair's cross section can be as large as πb², given the least
    /// that b² can be, in fm². That is too small and the envelope too large, so it drops no pair
    /// that collides.
    #[inline(always)]
    fn envelope_allows(&self, partner: Slot, least_impact_sq: f32) -> bool {
        let partner = &self.gas.slots[partner as usize];
        let total = self.particle.momentum + partner.momentum;
        let needed = f64::from(least_impact_sq) * (PI / MILLIBARN);

        self.rules.may_reach(
            [self.particle.hadron, partner.hadron],
            total.dot(total),
            needed,
        )
    }
}

/// One search, as a piece of work that can be given any set of vector instructions.
struct PartnerSearch<'a> {
    grid: &'a mut Grid,
    query: &'a PartnerQuery<'a>,
    found: &'a mut Vec<Candidate>,
}

impl SimdWork for PartnerSearch<'_> {
    #[inline(always)]
    fn run(mut self, simd: impl Simd) {
        let PartnerQuery {
            rules,
            particle,
            track,
            span,
            ..
        } = *self.query;
        let reach = self.grid.layout.reaches[particle.hadron.state];

        let mut filter = ApproachFilter {
            place: track.place,
            velocity: track.velocity,
            size: size_in(track.state_and_size),
            impact_bounds: rules.impact_bounds(particle.hadron.state),
            earliest: (span.after - self.grid.reference_time) as f32,
            latest: (span.until - self.grid.reference_time) as f32,
            steps: self.grid.layout.steps.as_vec3().to_array(),
            scale: reach.longest as f32 + LEAST_SCALE,
        };
        let mut least_impact_sq = [[0.0; BATCH]; ROUND / BATCH];

        for image in 0..self.grid.layout.image_shifts.len() {
            let shift = self.grid.layout.image_shifts[image];
            filter.place = UVec3::from(track.place).wrapping_add(shift).to_array();

            let count = self.grid.list_lanes_near(simd, filter.place, &reach);
            let mut first = 0;
            while first < count {
                let length = (count - first).min(ROUND);
                self.filter_round(simd, &filter, first, length, &mut least_impact_sq);
                first += ROUND;
            }
        }
    }
}

impl PartnerSearch<'_> {
    /// The last two filters, for `length` of the near lanes from `first` on. That is 1 to 64.
    #[inline(always)]
    fn filter_round(
        &mut self,
        simd: impl Simd,
        filter: &ApproachFilter,
        first: usize,
        length: usize,
        least_impact_sq: &mut [[f32; BATCH]; ROUND / BATCH],
    ) {
        let tracks = &self.grid.tracks;

        // The last batch is filled up with whatever follows in the list, and masked out afterwards.
        let lanes = &self.grid.near_lanes[first..][..length.next_multiple_of(BATCH)];
        let (batches, _) = lanes.as_chunks::<BATCH>();

        let mut kept = 0;
        for (index, (batch, least)) in batches.iter().zip(least_impact_sq.iter_mut()).enumerate() {
            let mut partners = [self.query.track; BATCH];
            for (partner, lane) in partners.iter_mut().zip(batch) {
                *partner = &tracks[*lane];
            }
            kept |= u64::from(filter.keeps(simd, partners, least)) << (index * BATCH);
        }
        kept &= u64::MAX >> (ROUND - length);

        while kept != 0 {
            let index = kept.trailing_zeros() as usize;
            kept = without_lowest_bit(kept);

            let GridTrack { place, slot, .. } = tracks[lanes[index]];
            let separation = UVec3::from(filter.place)
                .wrapping_sub(place.into())
                .as_ivec3();
            self.found.push(Candidate { slot, separation });

            // Taking the candidate back needs no branch.
            let is_allowed = self
                .query
                .envelope_allows(slot, least_impact_sq.as_flattened()[index]);
            self.found
                .truncate(self.found.len() - usize::from(!is_allowed));
        }
    }
}
