//! Finds one particle's possible partners in the grid, with the two vectorised tests.

use glam::{IVec3, UVec3};
use pulp::{Arch, Simd, WithSimd};

use super::{Cell, Grid, Hit, TURN};
use crate::cascade::Particle;
use crate::cascade::coarse::{self, LANES, Reach};
use crate::cascade::gas::Slot;
use crate::cascade::sieve::{self, Pairs};

/// One particle's search for partners.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub particle: &'a Particle,
    pub reach: &'a Reach,
    /// By the partner's charge state: the most that the squared impact parameter can be, in fm².
    pub bounds: &'a [f32],
    pub span: (f64, f64),
    /// The particle's slot, if it is in the grid. Only those after it are then searched, so that
    /// searching from every particle meets each pair once.
    pub after: Option<Slot>,
}

#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub slot: Slot,
    /// In fm².
    pub least_impact_sq: f32,
    /// In the grid's own units. [`Grid::image`] turns it into a periodic image.
    pub separation: IVec3,
}

/// How far the squared distance of a pair, `time` from its encounter, can exceed its squared
/// impact parameter. In the metric of `kinematics::encounter` the excess is u² t², and there u²
/// is at most ½ more than it is in space. `speed` is that of one partner.
#[inline(always)]
pub fn spread(time: f64, speed: f64) -> f64 {
    time * time * ((1.0 + speed) * (1.0 + speed) + 0.5)
}

impl Grid {
    /// Lists at least all particles that the query's can hit.
    pub fn candidates(&mut self, query: Query, found: &mut Vec<Candidate>) {
        found.clear();
        Arch::new().dispatch(Search { grid: self, query, found });
    }

    /// How many box edges `other` must be moved to stand at that `separation` from `particle`.
    #[inline]
    pub fn image(&self, particle: &Particle, other: &Particle, separation: IVec3) -> IVec3 {
        let gap = particle.position(self.reference_time) - other.position(self.reference_time);
        let edges = (gap - separation.as_dvec3() * (self.period() / TURN)) * (1.0 / self.side);
        // It is a whole number but for rounding, so a shift and a truncation round it.
        (edges + 1e9 + 0.5).as_ivec3() - 1_000_000_000
    }

    /// Fills `hits` from its start with what passes the coarse test, and returns how many did.
    #[inline(always)]
    fn gather(&mut self, probe: &coarse::Probe, place: [u32; 3], radius: f64, after: Option<Slot>) -> usize {
        let (per_side, radius) = (self.per_side as usize, (radius * self.steps_per_fm) as i64 as u64);
        let cell = |place: u32, offset: u64| (((u64::from(place) + offset) * per_side as u64) >> 32) as usize;
        let along = |place: u32| {
            let first = cell(place, (1 << 32) - radius);
            first..(cell(place, (1 << 32) + radius) + 1).min(first + per_side)
        };
        let (xs, ys, zs) = (along(place[0]), along(place[1]), along(place[2]));
        let wrap = |cell: usize| cell - per_side * (usize::from(cell >= per_side) + usize::from(cell >= 2 * per_side));
        let own = after
            .map(|slot| self.tracks[slot as usize])
            .map_or((0, 0), |track| (self.cell_of(track.place), track.index as usize + 1));
        let mut hits = 0;
        for x in xs {
            for y in ys.clone() {
                for z in zs.clone() {
                    let index = (wrap(x) * per_side + wrap(y)) * per_side + wrap(z);
                    if index >= own.0 {
                        let (cell, first) = (&self.cells[index], if index == own.0 { own.1 } else { 0 });
                        if self.hits.len() <= hits + cell.blocks.len() {
                            self.hits.resize(hits + cell.blocks.len() + 1, Hit::default());
                        }
                        hits += cell.scan(probe, first, index as u32, &mut self.hits[hits..]);
                    }
                }
            }
        }
        self.hits[..hits].iter().map(|hit| hit.lanes.count_ones() as usize).sum()
    }

    /// Lays the first `count` particles of the hits beside a probe at `place`. The loop has no
    /// branch that depends on how they fall into blocks.
    #[inline(always)]
    fn pair_up(&mut self, count: usize, place: [u32; 3], bounds: &[f32]) {
        if self.pairs.len() * sieve::LANES < count {
            self.pairs.resize(count.div_ceil(sieve::LANES), Pairs::default());
        }
        let (hits, cells, tracks, mut next) = (&mut self.hits[..], &self.cells[..], &self.tracks[..], 0);
        for index in 0..count {
            let (hit, pairs, lane) = (&mut hits[next], &mut self.pairs[index / sieve::LANES], index % sieve::LANES);
            let slot =
                cells[hit.cell as usize].blocks[hit.block as usize].slot[hit.lanes.trailing_zeros() as usize % LANES];
            hit.lanes &= hit.lanes.wrapping_sub(1);
            next += usize::from(hit.lanes == 0);
            let track = tracks[slot as usize];
            for (axis, place) in place.iter().enumerate() {
                pairs.separation[axis][lane] = place.wrapping_sub(track.place[axis]) as i32;
                pairs.velocity[axis][lane] = track.velocity[axis];
            }
            (pairs.bound[lane], pairs.slot[lane]) = (bounds[track.state as usize], slot);
        }
    }
}

impl Cell {
    /// Lists the blocks in which any particle from the `first` on is near, and returns their number.
    #[inline(always)]
    fn scan(&self, probe: &coarse::Probe, first: usize, cell: u32, hits: &mut [Hit]) -> usize {
        let (mut count, mut wanted) = (0, u32::MAX << (first % LANES));
        for (index, block) in self.blocks.iter().enumerate().skip(first / LANES) {
            let filled = u32::MAX >> ((index + 1) * LANES).saturating_sub(self.count);
            let lanes = coarse::near(probe, block) & std::mem::replace(&mut wanted, u32::MAX) & filled;
            hits[count] = Hit { lanes, cell, block: index as u32 };
            count += usize::from(lanes != 0);
        }
        count
    }
}

struct Search<'a> {
    grid: &'a mut Grid,
    query: Query<'a>,
    found: &'a mut Vec<Candidate>,
}

impl WithSimd for Search<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { grid, query: Query { particle, reach, bounds, span, after }, found } = self;
        let (span, period) = ([span.0 - grid.reference_time, span.1 - grid.reference_time], grid.period());
        let spread = spread(span[0].abs().max(span[1].abs()), particle.velocity.length());
        let mut coarse = coarse::Probe::new(reach, spread, grid.steps_per_fm * (1.0 / 65_536.0));
        let radius = 1.001 * (reach.distances[0] * reach.distances[0] + spread).sqrt();
        let velocity = particle.velocity.as_vec3().to_array();
        let probe = sieve::Probe {
            velocity,
            span: [span[0] as f32, span[1] as f32],
            unit: (period * (1.0 / TURN)) as f32,
            scale: radius as f32 + 2.0,
        };
        let first_place = grid.fixed(particle.position(grid.reference_time));
        let (images, edge) = (grid.images, if grid.images > 1 { u32::MAX / grid.images + 1 } else { 0 });
        let mut image = UVec3::ZERO;
        while image.z < images {
            let place = first_place.wrapping_add(image * edge);
            coarse.place = (place >> 16u32).as_i16vec3().to_array();
            let (place, count) = (place.to_array(), grid.gather(&coarse, place.to_array(), radius, after));
            grid.pair_up(count, place, bounds);
            for (first, pairs) in (0..count).step_by(sieve::LANES).zip(&mut grid.pairs) {
                let mut lanes = sieve::sift(simd, &probe, pairs, (count - first).min(sieve::LANES));
                while lanes != 0 {
                    let lane = lanes.trailing_zeros() as usize % sieve::LANES;
                    let [x, y, z] = &pairs.separation;
                    let separation = IVec3::new(x[lane], y[lane], z[lane]);
                    found.push(Candidate { slot: pairs.slot[lane], least_impact_sq: pairs.bound[lane], separation });
                    lanes &= lanes - 1;
                }
            }
            image.x += 1;
            if image.x == images {
                image = if image.y + 1 < images {
                    UVec3::new(0, image.y + 1, image.z)
                } else {
                    UVec3::new(0, 0, image.z + 1)
                };
            }
        }
    }
}
