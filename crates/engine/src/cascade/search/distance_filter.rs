//! The second filter: is a partner within reach at the reference time?
//!
//! It sees far more pairs than the later filters do, so it works on small integers, of which the
//! processor handles many at once. `Simd::within_reach` computes, for each partner,
//!
//! ```text
//! d = Σ ⌊gap² / 2¹⁶⌋          and keeps it if          ⌊d / 2^shift⌋ < limit
//! ```
//!
//! The sum runs over the three axes, and a gap is the difference of two *short places*: the upper
//! 16 bits of the places. The shift brings the limits down to 7 bits.
//!
//! It drops no pair that is within reach. Cutting the places short lengthens a gap by less than one
//! step on each axis, and so the distance by less than √3 steps. The limit is made for a reach that
//! is longer by more than that, and is rounded up. Every other rounding makes d smaller.
//!
//! One instruction can look up 16 limits, so the partners' charge states are sorted into 16
//! *classes*. A class has the longest reach of any state in it. Any sorting is therefore correct,
//! and a poor one only lets more pairs through to the next filter.

use index_vec::{IndexVec, index_vec};
use prefetch_index::prefetch_index;

use crate::hadrons::{HadronTable, StateId};
use crate::reactions::Rules;

/// A block has room for this many particles. Each has a *lane*, and one bit in a `u64`.
pub const BLOCK_LANES: usize = 64;
/// The number of classes of partners.
pub const CLASSES: usize = 16;
/// The class of a lane with no particle. Looking up a negative class gives the limit 0, which
/// nothing is below.
pub const VACANT: i8 = -1;

/// The class of all states that have none of their own.
const SHARED_CLASS: i8 = CLASSES as i8 - 1;
/// A short place has this many steps in a period: 2¹⁶.
const SHORT_STEPS_PER_PERIOD: f64 = 65_536.0;
/// What is added to a reach for the rounding of places, in short steps. `simd_wasm.rs` rounds each
/// gap by up to 128 more, and 129 √3 is below 224.
const ROUNDING: f64 = if cfg!(target_family = "wasm") {
    224.0
} else {
    3.0
};

/// Particles of one cell, side by side, as this filter reads them. It fills seven cache lines.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(64))]
pub struct Block {
    /// By axis, then by lane.
    pub short_places: [[i16; BLOCK_LANES]; 3],
    /// By lane: a class from 0 to 15, or [`VACANT`].
    pub classes: [i8; BLOCK_LANES],
}

impl Block {
    /// With every lane vacant.
    pub const EMPTY: Self = Self {
        short_places: [[0; BLOCK_LANES]; 3],
        classes: [VACANT; BLOCK_LANES],
    };

    /// Asks all of it into the processor's cache.
    #[inline(always)]
    pub fn prefetch(&self) {
        const PLACES_PER_CACHE_LINE: usize = 32;

        for index in (0..3 * BLOCK_LANES).step_by(PLACES_PER_CACHE_LINE) {
            prefetch_index(self.short_places.as_flattened(), index);
        }
        prefetch_index(&self.classes[..], 0);
    }
}

/// The upper 16 bits of each coordinate. Whether they are read with a sign makes no difference to a
/// subtraction that wraps around.
#[inline(always)]
pub fn short_place([x, y, z]: [u32; 3]) -> [i16; 3] {
    [(x >> 16) as i16, (y >> 16) as i16, (z >> 16) as i16]
}

/// Gives each of the 15 lightest charge states a class of its own, and the rest one to share.
///
/// The light ones are the most common in a gas, so their reaches are the ones worth telling apart.
fn partner_classes(hadrons: &HadronTable) -> IndexVec<StateId, i8> {
    let mass = |state: &StateId| hadrons.species_of(*state).pole_mass;
    let mut lightest_first: Vec<StateId> = hadrons.states.indices().collect();
    lightest_first.sort_by(|a, b| mass(a).total_cmp(&mass(b)));

    let mut classes = index_vec![SHARED_CLASS; hadrons.states.len()];
    for (class, state) in (0..SHARED_CLASS).zip(lightest_first) {
        classes[state] = class;
    }
    classes
}

/// How far one charge state must look for each class of partner.
///
/// Most pairs have only a small elastic cross section, and can be dropped even when they are close.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reach {
    /// By the partner's class. It is 0 for a class that the state cannot react with.
    pub limits: [i8; CLASSES],
    /// The bits that a squared distance loses before it is compared with a limit.
    pub shift: i32,
    /// The class of this state, when it is the partner of another.
    pub own_class: i8,
    /// The longest reach for any class, in fm. It is zero if the state reacts with nothing.
    pub longest: f64,
}

/// The largest squared impact parameters under one set of rules, in fm².
#[derive(Clone, Debug)]
pub struct ClassBounds {
    /// Each state's own class, and its bound for each class of partner.
    by_state: IndexVec<StateId, (i8, [f32; CLASSES])>,
    /// Of any pair.
    pub largest: f64,
}

impl ClassBounds {
    /// It reads the bound of every pair of states.
    pub fn new(rules: &Rules) -> Self {
        let classes = partner_classes(&rules.physics.hadrons);

        let of_state = |(state, own_class): (StateId, &i8)| {
            let mut bounds = [0.0f32; CLASSES];
            for (class, impact_sq) in classes.iter().zip(rules.impact_bounds(state)) {
                let largest = &mut bounds[*class as usize];
                *largest = largest.max(*impact_sq);
            }
            (*own_class, bounds)
        };
        let by_state: IndexVec<_, _> = classes.iter_enumerated().map(of_state).collect();

        let all = by_state.iter().flat_map(|(_, bounds)| *bounds);
        Self {
            largest: all.fold(0.0, f32::max).into(),
            by_state,
        }
    }

    /// For slices of `slice_length` fm/c, and places that repeat after `period` fm.
    pub fn reaches(&self, slice_length: f64, period: f64) -> IndexVec<StateId, Reach> {
        // √(σ_max/π + Δt²), as `search/mod.rs` derives it.
        let reach = |impact_sq: f32| {
            if impact_sq > 0.0 {
                (f64::from(impact_sq) + slice_length * slice_length).sqrt()
            } else {
                0.0
            }
        };

        let of_state = |(own_class, bounds): &(i8, [f32; CLASSES])| Reach {
            own_class: *own_class,
            ..Reach::of_classes(bounds.map(reach), period)
        };
        self.by_state.iter().map(of_state).collect()
    }
}

impl Reach {
    /// Turns a reach in fm for each class into a limit.
    fn of_classes(reaches: [f64; CLASSES], period: f64) -> Self {
        let longest = reaches.into_iter().fold(0.0, f64::max);

        // The most that d can be within a reach. That is under half a period, so d is about 2¹⁴
        // at most.
        let largest_d = |reach: f64| {
            let steps = reach * SHORT_STEPS_PER_PERIOD / period + ROUNDING;
            (steps * steps / SHORT_STEPS_PER_PERIOD) as i32
        };

        let mut shift = 0;
        while largest_d(longest) >> shift >= i32::from(i8::MAX) {
            shift += 1;
        }

        let limit = |reach: f64| {
            let limit = if reach > 0.0 {
                (largest_d(reach) >> shift) + 1
            } else {
                0
            };
            i8::try_from(limit).expect("the shift makes the longest reach fit")
        };
        Self {
            limits: reaches.map(limit),
            shift,
            own_class: SHARED_CLASS,
            longest,
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::cascade::search::simd::{Portable, Simd};
    use crate::hadrons::TableFile;
    use crate::kinematics::Random;

    #[test]
    fn the_classes_do_not_depend_on_the_order_of_the_table() {
        let with_own_class = |file: &TableFile| {
            let hadrons = HadronTable::new(file).unwrap();
            let states = hadrons.states.iter().zip(partner_classes(&hadrons));
            let own = states.filter(|(_, class)| *class != SHARED_CLASS);
            own.map(|(state, _)| state.name).collect::<BTreeSet<_>>()
        };

        // The last species may stand anywhere after its daughters, which are among the first five.
        let mut reordered = TableFile::builtin();
        reordered.species[5..].rotate_right(1);

        let expected = with_own_class(&TableFile::builtin());
        assert_eq!(expected.len(), CLASSES - 1);
        assert_eq!(with_own_class(&reordered), expected);
    }

    /// A run meets the edge of the reach too rarely to test the rounding there.
    #[test]
    fn a_partner_at_the_very_edge_of_the_reach_is_kept() {
        let mut random = Random::new(18, 0);

        for _ in 0..50_000 {
            // In periods, from the largest box to the smallest.
            let reach = 0.495 * 10f64.powf(-3.0 * random.uniform());
            let own = random.in_cube();
            let partner = own + random.direction() * reach;
            let [own, partner] = [own, partner].map(|position| {
                let place = (position * 2f64.powi(32)).as_i64vec3().as_uvec3();
                short_place(place.to_array())
            });

            let mut block = Block::EMPTY;
            block.classes[0] = 0;
            for (row, coordinate) in block.short_places.iter_mut().zip(partner) {
                row[0] = coordinate;
            }

            let limits = Reach::of_classes([reach; CLASSES], 1.0);
            assert_eq!(
                Portable.within_reach(own, &limits, &block),
                1,
                "reach {reach}"
            );
        }
    }
}
