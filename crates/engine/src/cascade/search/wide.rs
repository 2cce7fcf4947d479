//! Finds the collisions on the wide discs of `reactions/pairs/wide_disc.rs`, which the filters may drop.
//!
//! A pair's √s does not change in flight, and few pairs lie within the window. So that is asked first, of all
//! pairs that may be near. Each cell of the grid has two lists for each disc. A particle of the commoner
//! species stands in the one, in its own cell. One of the rarer species stands in the other, in every cell
//! within its reach. Whichever enters later then finds its partner where it goes itself.

use std::f64::consts::PI;

use glam::{DVec3, IVec3};

use super::candidates::PartnerQuery;
use super::grid::Grid;
use super::layout::CellId;
use crate::cascade::Space;
use crate::cascade::gas::Slot;
use crate::kinematics::{FourVector, MILLIBARN};
use crate::reactions::Rules;

/// Ends a list.
const NO_ENTRY: u32 = u32::MAX;

/// One particle in one list.
#[derive(Clone, Copy, Debug)]
struct Entry {
    momentum: FourVector,
    slot: Slot,
    /// The entry that was made before it in the same list.
    next: u32,
    /// So many reactions had happened when it was made.
    reactions_before: u64,
}

/// The lists of one slice.
#[derive(Clone, Debug, Default)]
pub struct WideSearch {
    /// By disc: √(σ_max/π + Δt²) of `search/mod.rs`, in fm.
    reaches: Vec<f64>,
    /// By cell and then by disc: the newest entry of the rarer species, and that of the other.
    newest: Vec<[u32; 2]>,
    entries: Vec<Entry>,
}

impl WideSearch {
    /// Empties the lists, for a `grid` that has just been reset.
    pub fn reset(&mut self, grid: &Grid, rules: &Rules) {
        let slice_length = grid.layout.slice_length;

        // The extra 1% is room for rounding.
        let reach = |area: &f64| 1.01 * (area * MILLIBARN / PI + slice_length.powi(2)).sqrt();
        self.reaches.clear();
        self.reaches.extend(rules.widest_discs().iter().map(reach));

        let lists = grid.layout.cell_count() * self.reaches.len();
        self.newest.clear();
        self.newest.resize(lists, [NO_ENTRY; 2]);
        self.entries.clear();
    }

    /// Enters the particle in `slot`, and fills `found` with the earlier ones with which it has a wide disc, each
    /// in every periodic image that is within reach.
    ///
    /// `has_reacted` tells whether a slot has been emptied after so many reactions.
    #[inline]
    pub fn enter(
        &mut self,
        grid: &Grid,
        query: &PartnerQuery,
        has_reacted: impl Fn(Slot, u64) -> bool,
        found: &mut Vec<(Slot, IVec3)>,
    ) {
        let PartnerQuery {
            gas,
            particle,
            track,
            ..
        } = *query;
        let physics = &*query.rules.physics;
        let species = physics.hadrons.states[particle.hadron.state].species;
        found.clear();

        let discs = physics.wide_discs.iter().enumerate();
        for (index, disc) in discs.filter(|(_, disc)| disc.species.contains(&species)) {
            let reach = self.reaches[index];

            let mut visit = |cell: CellId, side: usize| {
                let newest = &mut self.newest[cell.index() * self.reaches.len() + index];
                let mut next = newest[1 - side];

                while let Some(entry) = self.entries.get(next as usize) {
                    let total = particle.momentum + entry.momentum;

                    if disc.holds_at(total.dot(total))
                        && entry.slot != track.slot
                        && !has_reacted(entry.slot, entry.reactions_before)
                    {
                        let (other, time) = (&gas.slots[entry.slot as usize], grid.reference_time);
                        let separation = particle.position(time) - other.position(time);
                        let images = images_within(gas.space, separation, reach);
                        found.extend(images.map(|image| (entry.slot, image)));
                    }
                    next = entry.next;
                }

                self.entries.push(Entry {
                    momentum: particle.momentum,
                    slot: track.slot,
                    next: newest[side],
                    reactions_before: gas.reactions,
                });
                newest[side] = self.entries.len() as u32 - 1;
            };

            if disc.admits(0, species, particle.hadron) {
                grid.layout
                    .visit_cells_within(track.place, reach, |cell| visit(cell, 0));
            }
            if disc.admits(1, species, particle.hadron) {
                visit(grid.layout.cell_of(track.place), 1);
            }
        }

        // Two of one species may have found each other in both roles.
        if found.len() > 1 {
            found.sort_unstable_by_key(|(slot, image)| (*slot, image.to_array()));
            found.dedup();
        }
    }
}

/// The images of a partner at this `separation` that lie within `reach`, both in fm.
fn images_within(space: Space, separation: DVec3, reach: f64) -> impl Iterator<Item = IVec3> {
    let first = space.nearest_image(separation - reach);
    let widths = space.nearest_image(separation + reach) - first + 1;

    let image = move |index| {
        first + IVec3::new(index, index / widths.x, index / widths.x / widths.y) % widths
    };
    let is_near = move |image: &IVec3| separation.distance(space.shift(*image)) < reach;
    (0..widths.element_product()).map(image).filter(is_near)
}
