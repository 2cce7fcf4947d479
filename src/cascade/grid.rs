//! The cell grid: which particles lie near a given one, across the walls too.
//!
//! It holds every track as it stands at one reference time. Cells are visited by unwrapped
//! coordinates, so in a small box one cell is visited once for each image within reach.

use bytemuck::Zeroable;
use glam::{IVec3, Vec3};
use pulp::{Arch, Simd, WithSimd};

use super::Particle;
use super::gas::Slot;
use super::sieve::{Block, LANES, Probe, Reach, sift};

#[derive(Clone, Debug, Default)]
struct Cell {
    blocks: Vec<Block>,
    count: usize,
}

/// Where a slot's particle is kept.
#[derive(Clone, Copy, Debug, Default)]
struct Home {
    cell: u32,
    index: u32,
    /// How many box edges its own track lies from that cell.
    image: IVec3,
}

/// One step along an axis of the neighbourhood.
#[derive(Clone, Copy, Debug)]
struct Step {
    /// This coordinate's share of the cell index.
    cell: usize,
    image: i32,
    /// The probe's coordinate from the cell's corner.
    position: f32,
    gap_sq: f32,
    /// The distance from the probe's own cell, in cells.
    offset: i32,
}

#[derive(Clone, Debug, Default)]
pub struct Grid {
    per_side: i32,
    spacing: f64,
    reference_time: f64,
    cells: Vec<Cell>,
    homes: Vec<Home>,
    steps: [Vec<Step>; 3],
}

/// Which neighbours a search covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shell {
    Whole,
    /// Half of them, such that searching from every particle meets each pair once.
    Half,
}

impl Grid {
    /// Empties the grid and lays it out anew, keeping its memory.
    pub fn reset(&mut self, side: f64, per_side: i32, reference_time: f64) {
        (self.per_side, self.spacing, self.reference_time) = (per_side, side / f64::from(per_side), reference_time);
        self.cells.resize_with(per_side.pow(3) as usize, Cell::default);
        for cell in &mut self.cells {
            cell.blocks.clear();
            cell.count = 0;
        }
    }

    pub fn insert(&mut self, slot: Slot, particle: &Particle, species_bit: u32) {
        let (place, position) = self.locate(particle);
        let image = place.div_euclid(IVec3::splat(self.per_side));
        let inside = place - image * self.per_side;
        let index = (inside.x * self.per_side + inside.y) * self.per_side + inside.z;
        let cell = &mut self.cells[index as usize];
        let lane = cell.count % LANES;
        if lane == 0 {
            cell.blocks.reserve_exact(1);
            cell.blocks.push(Block::zeroed());
        }
        let block = &mut cell.blocks[cell.count / LANES];
        for axis in 0..3 {
            block.position[axis][lane] = position[axis];
            block.velocity[axis][lane] = particle.velocity[axis] as f32;
        }
        (block.species[lane], block.slot[lane]) = (species_bit, slot);
        if self.homes.len() <= slot as usize {
            self.homes.resize(slot as usize + 1, Home::default());
        }
        self.homes[slot as usize] = Home { cell: index as u32, index: cell.count as u32, image };
        cell.count += 1;
    }

    /// Fills the gap with the cell's last particle.
    pub fn remove(&mut self, slot: Slot) {
        let home = self.homes[slot as usize];
        let cell = &mut self.cells[home.cell as usize];
        cell.count -= 1;
        let rows: &mut [[[u32; LANES]; 8]] = bytemuck::cast_slice_mut(&mut cell.blocks);
        let (gap, last) = (home.index as usize, cell.count);
        let moved = rows[last / LANES].each_ref().map(|row| row[last % LANES]);
        rows[gap / LANES].iter_mut().zip(moved).for_each(|(row, value)| row[gap % LANES] = value);
        self.homes[cell.blocks[gap / LANES].slot[gap % LANES] as usize].index = home.index;
        cell.blocks[last / LANES].species[last % LANES] = 0;
        cell.blocks.truncate(cell.count.div_ceil(LANES));
    }

    /// All slots cell by cell, an order in which neighbours share the processor's cache.
    pub fn slots(&self) -> impl Iterator<Item = Slot> + '_ {
        self.cells.iter().flat_map(|cell| cell.blocks.iter().flat_map(|block| block.slot).take(cell.count))
    }

    /// Lists, with their images, at least all particles that `particle` can hit in `span`.
    pub fn candidates(
        &mut self,
        particle: &Particle,
        reach: Reach,
        span: (f64, f64),
        (shell, slot): (Shell, Slot),
        found: &mut Vec<(Slot, IVec3)>,
    ) {
        found.clear();
        let span = [span.0 - self.reference_time, span.1 - self.reference_time];
        // At their encounter two particles are no further apart than their impact parameter.
        let drift = span[0].abs().max(span[1].abs()) * (1.0 + particle.velocity.length());
        let radius = (1.001 * (reach.furthest + drift)) as f32;
        let (place, position) = self.locate(particle);
        let spacing = self.spacing as f32;
        let strides = [self.per_side * self.per_side, self.per_side, 1];
        let cells = (radius / spacing) as i32 + 1;
        for (axis, steps) in self.steps.iter_mut().enumerate() {
            steps.clear();
            let first = place[axis] - cells;
            let (mut image, mut inside) = (first.div_euclid(self.per_side), first.rem_euclid(self.per_side));
            for offset in -cells..=cells {
                let position = position[axis] - offset as f32 * spacing;
                let gap = (-position).max(position - spacing).max(0.0);
                if gap <= radius {
                    steps.push(Step {
                        cell: (inside * strides[axis]) as usize,
                        image,
                        position,
                        gap_sq: gap * gap,
                        offset,
                    });
                }
                inside += 1;
                if inside == self.per_side {
                    (image, inside) = (image + 1, 0);
                }
            }
        }
        let velocity = particle.velocity.as_vec3().to_array();
        let probe = Probe { velocity, reach, span: span.map(|time| time as f32), scale: radius + 2.0 * spacing };
        Arch::new().dispatch(Search { grid: self, probe, radius_sq: radius * radius, shell, slot, found });
    }

    /// The unwrapped cell of a track at the reference time, and its place from that cell's corner.
    fn locate(&self, particle: &Particle) -> (IVec3, Vec3) {
        let position = particle.position(self.reference_time);
        let scaled = position * (1.0 / self.spacing);
        let truncated = scaled.as_ivec3();
        let place = truncated - IVec3::select(truncated.as_dvec3().cmpgt(scaled), IVec3::ONE, IVec3::ZERO);
        (place, (position - place.as_dvec3() * self.spacing).as_vec3())
    }
}

struct Search<'a> {
    grid: &'a Grid,
    probe: Probe,
    radius_sq: f32,
    shell: Shell,
    slot: Slot,
    found: &'a mut Vec<(Slot, IVec3)>,
}

impl WithSimd for Search<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let [xs, ys, zs] = &self.grid.steps;
        for x in xs {
            for y in ys {
                for z in zs {
                    let offset = (x.offset, y.offset, z.offset);
                    if x.gap_sq + y.gap_sq + z.gap_sq > self.radius_sq
                        || (self.shell == Shell::Half && offset < (0, 0, 0))
                    {
                        continue;
                    }
                    for block in &self.grid.cells[x.cell + y.cell + z.cell].blocks {
                        let mut lanes = sift(simd, &self.probe, [x.position, y.position, z.position], block);
                        while lanes != 0 {
                            let other = block.slot[lanes.trailing_zeros() as usize % LANES];
                            lanes &= lanes - 1;
                            let twice = self.shell == Shell::Half && offset == (0, 0, 0) && other < self.slot;
                            if other != self.slot && !twice {
                                self.found.push((
                                    other,
                                    IVec3::new(x.image, y.image, z.image) - self.grid.homes[other as usize].image,
                                ));
                            }
                        }
                    }
                }
            }
        }
    }
}
