//! The trait behind which each kind of reaction stands, and the words in which it answers.
//!
//! A kind says how large its cross section is, and draws what comes out. Everything that is the
//! same for all kinds is done for it: finding the pairs, capping the cross section in both
//! directions, conserving four-momentum, and placing the products.

use std::panic::RefUnwindSafe;

use super::listing::end_products::{Shares, products_at_fixed_masses};
use super::reversible::{Absorption, Event, Meeting};
use super::{Blueprint, Physics, Precision, Process, Settings, Switches};
use crate::hadrons::{Hadron, StateId};
use crate::kinematics::{DVec3, Random, cm_momentum_sq};

/// One kind of reaction, with both its directions. It is made once for each model.
pub trait ReactionKind: Sized + Send + Sync + RefUnwindSafe + 'static {
    /// What it keeps for one pair of charge states, such as isospin weights or a table.
    type Pair: Send + Sync + RefUnwindSafe;

    /// Where its groups stand in lists and files: the number of its first equation in the paper.
    /// A kind that gives none comes last.
    const RANK: u8 = u8::MAX;

    /// Declares its groups and channels, and computes what no switch changes.
    fn new(model: &mut Blueprint) -> Self;

    /// What it can do to this pair, or None if nothing. It must leave out each process that
    /// `switches` does not allow.
    ///
    /// It is asked once about each pair, in only one of the two orders. There are thousands of
    /// pairs, so a large table should wait in a `OnceLock` until it is needed.
    fn prepare(
        &self,
        physics: &Physics,
        states: [StateId; 2],
        switches: &mut Switches,
    ) -> Option<Self::Pair>;

    /// The sum of all its cross sections for this pair, in mb.
    fn cross_section(&self, pair: &Self::Pair, entrance: &Entrance) -> f64;

    /// Its cross sections process by process and charge state by charge state. `hadronbox xsec` prints
    /// these, and the tests hold each against its reverse.
    fn partial_cross_sections(&self, pair: &Self::Pair, entrance: &Entrance) -> Vec<Partial>;

    /// Draws one reaction of a pair that has met. `cross_section` is what [`Self::cross_section`]
    /// gave for it. None means that the two pass each other untouched.
    fn sample(
        &self,
        pair: &Self::Pair,
        entrance: &Entrance,
        cross_section: f64,
        random: &mut Random,
    ) -> Option<Draw>;

    /// A bound on its cross section at this √s that holds for any masses. It only makes the search
    /// faster, so a kind may do without.
    fn bound(&self, _pair: &Self::Pair, _physics: &Physics, _sqrt_s: f64) -> Bound {
        Bound {
            flat: f64::INFINITY,
            steep: 0.0,
        }
    }

    /// The cross section, if it is the same at every energy. That too makes the search faster.
    fn constant(&self, _pair: &Self::Pair) -> Option<f64> {
        None
    }

    /// The most that the cross section can be at any energy and any masses, if that is known at once. It
    /// shortens the search's reach.
    fn ceiling(&self, pair: &Self::Pair, _physics: &Physics) -> Option<f64> {
        self.constant(pair)
    }

    /// A limit on its cross section, in mb, that does not act on the reverse reaction. It breaks
    /// detailed balance on purpose.
    fn one_sided_limit(&self, _pair: &Self::Pair) -> Option<f64> {
        None
    }

    /// The cross section of each set of stable particles that is left after all decays, in mb. By
    /// default, unstable products are taken at their pole masses.
    fn final_states(&self, pair: &Self::Pair, entrance: &Entrance, precision: Precision) -> Shares {
        let partials = self.partial_cross_sections(pair, entrance);
        products_at_fixed_masses(
            &entrance.physics.hadrons,
            &partials,
            entrance.sqrt_s,
            precision,
        )
    }

    /// The area in mb of a ring around the pair's disc. Two partners that pass each other there try
    /// to [absorb](Self::absorb) some of their neighbours. It is zero if they never do.
    fn ring(&self, _pair: &Self::Pair) -> f64 {
        0.0
    }

    /// Draws the event for which [`Self::sample`] has answered [`Products::Reversible`]. None means
    /// that the two pass each other untouched.
    fn produce(
        &self,
        _pair: &Self::Pair,
        _meeting: &Meeting,
        _random: &mut Random,
    ) -> Option<Event> {
        None
    }

    /// One trial of two partners on their ring, which is the reverse of [`Self::produce`].
    fn absorb(
        &self,
        _pair: &Self::Pair,
        _meeting: &Meeting,
        _random: &mut Random,
    ) -> Option<Absorption> {
        None
    }

    /// One attempt of a resonance to decay. Attempts come at the rate of its total width, and
    /// None means that this kind makes nothing of it.
    fn decay(
        &self,
        _physics: &Physics,
        _settings: &Settings,
        _parent: Hadron,
        _random: &mut Random,
    ) -> Option<Draw> {
        None
    }
}

/// A pair that meets.
#[derive(Clone, Copy)]
pub struct Entrance<'a> {
    pub physics: &'a Physics,
    /// In either order.
    pub hadrons: [Hadron; 2],
    /// Their energy in their own frame, in GeV.
    pub sqrt_s: f64,
}

impl Entrance<'_> {
    /// The actual masses, in GeV.
    #[inline]
    pub fn masses(&self) -> [f64; 2] {
        self.hadrons.map(|hadron| hadron.mass)
    }

    /// The squared momentum of either partner in the pair's frame, in GeV².
    #[inline]
    pub fn momentum_sq(&self) -> f64 {
        cm_momentum_sq(self.sqrt_s, self.hadrons[0].mass, self.hadrons[1].mass)
    }
}

/// The cross section of one process into one set of charge states.
#[derive(Clone, Debug)]
pub struct Partial {
    pub process: Process,
    /// Empty if they differ from event to event.
    pub products: Vec<StateId>,
    /// In mb, summed over the products' masses.
    pub cross_section: f64,
}

/// σ ≤ `flat` + `steep`/q, with q the momentum in the pair's frame. A reaction that releases
/// energy grows as 1/q towards its threshold.
#[derive(Clone, Copy, Debug, Default, derive_more::Add, derive_more::Sum)]
pub struct Bound {
    /// In mb.
    pub flat: f64,
    /// In mb GeV.
    pub steep: f64,
}

/// One reaction, as its kind has drawn it.
#[derive(Clone, Debug)]
pub struct Draw {
    pub process: Process,
    pub products: Products,
}

/// The outgoing side of a reaction. It may have any number of particles.
#[derive(Clone, Debug)]
pub enum Products {
    /// Its mass is √s.
    One(Hadron),
    /// Their momenta follow from their masses and the angle.
    Two([Hadron; 2], Angle),
    /// Their momenta must add up to (√s, 0). The first ones take the places of the incoming
    /// particles, and the rest start at the centre.
    Many(Vec<Product>),
    /// [`ReactionKind::produce`] draws them, once the cascade has told it the pair's neighbours.
    Reversible,
}

/// Where the first of two products goes, in the pair's frame.
#[derive(Clone, Copy, Debug)]
pub enum Angle {
    Isotropic,
    /// At this cosine from the direction of the first incoming particle.
    Cosine(f64),
    /// At this cosine from that direction, but either product is as likely to be the first.
    CosineOfEither(f64),
}

/// One of many products.
#[derive(Clone, Copy, Debug)]
pub struct Product {
    pub hadron: Hadron,
    /// In GeV, in the pair's frame, with z along the first incoming particle.
    pub momentum: DVec3,
    /// The proper time before which it cannot react, in fm/c.
    pub formation_time: f64,
}
