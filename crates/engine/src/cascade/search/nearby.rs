//! Lists the particles near a point, for the reactions that have more than two partners.

use glam::{DVec3, Vec3};

use super::distance_filter::{BLOCK_LANES, VACANT};
use super::grid::{Grid, LaneId, NO_BLOCK};
use crate::cascade::gas::Slot;

/// Room for single precision, in fm.
const MARGIN: f64 = 0.01;

impl Grid {
    /// All particles within `radius` of `centre` at this `time` of the slice, and some that are not.
    pub fn slots_near(&self, centre: DVec3, radius: f64, time: f64) -> Vec<Slot> {
        let place = self.layout.place_of(centre);
        let delay = time - self.reference_time;

        // In a box that is smaller than the period, a place does not tell the nearest image.
        let is_small = self.layout.image_shifts.len() > 1;
        let reach = radius + delay.abs() + MARGIN;
        let is_near = |other: [u32; 3]| {
            let steps = [0, 1, 2].map(|axis| other[axis].wrapping_sub(place[axis]) as i32 as f32);
            let distance_sq = (Vec3::from(steps) * self.layout.steps.as_vec3()).length_squared();
            is_small || distance_sq < (reach * reach) as f32
        };

        let mut slots = Vec::new();
        self.layout.visit_cells_within(place, reach, |cell| {
            let mut block = self.cells[cell].first_block;

            while block != NO_BLOCK {
                let first = LaneId::of(block, 0).index();
                let tracks = &self.tracks.raw[first..first + BLOCK_LANES];

                for (track, class) in tracks.iter().zip(self.blocks[block].classes) {
                    if class != VACANT && is_near(track.place) {
                        slots.push(track.slot);
                    }
                }
                block = self.next_blocks[block];
            }
        });
        slots
    }
}
