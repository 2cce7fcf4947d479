//! Lets kinds of reaction, which are different types, stand in one list. It holds no physics.

use std::any::Any;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use crate::hadrons::{Hadron, StateId};
use crate::kinematics::Random;
use crate::reactions::kind::{Bound, Draw, Entrance, Partial, ReactionKind};
use crate::reactions::reversible::{Absorption, Event, Meeting};
use crate::reactions::{Blueprint, Physics, Precision, Settings, Shares, Switches};

/// A kind of reaction that is not yet made for any model.
#[derive(Clone, Copy)]
pub struct KindEntry {
    pub(crate) rank: u8,
    pub(crate) make: fn(&mut Blueprint) -> Arc<dyn AnyKind>,
}

impl KindEntry {
    /// The entry of `Kind`.
    pub const fn of<Kind: ReactionKind>() -> Self {
        Self {
            rank: Kind::RANK,
            make: |model| Arc::new(Kind::new(model)),
        }
    }
}

/// A [`ReactionKind`] of any type.
pub(crate) trait AnyKind: Any + Send + Sync + RefUnwindSafe {
    fn prepare(
        self: Arc<Self>,
        physics: &Physics,
        states: [StateId; 2],
        switches: &mut Switches,
    ) -> Option<Box<dyn PreparedKind>>;

    fn decay(
        &self,
        physics: &Physics,
        settings: &Settings,
        parent: Hadron,
        random: &mut Random,
    ) -> Option<Draw>;
}

/// A [`ReactionKind`] of any type, together with what it keeps for one pair.
pub(crate) trait PreparedKind: Any + Send + Sync + RefUnwindSafe {
    fn cross_section(&self, entrance: &Entrance) -> f64;
    fn partial_cross_sections(&self, entrance: &Entrance) -> Vec<Partial>;
    fn sample(&self, entrance: &Entrance, cross_section: f64, random: &mut Random) -> Option<Draw>;
    fn bound(&self, physics: &Physics, sqrt_s: f64) -> Bound;
    fn constant(&self) -> Option<f64>;
    fn ceiling(&self, physics: &Physics) -> Option<f64>;
    fn one_sided_limit(&self) -> Option<f64>;
    fn final_states(&self, entrance: &Entrance, precision: Precision) -> Shares;
    fn ring(&self) -> f64;
    fn produce(&self, meeting: &Meeting, random: &mut Random) -> Option<Event>;
    fn absorb(&self, meeting: &Meeting, random: &mut Random) -> Option<Absorption>;
}

impl dyn PreparedKind {
    /// What it keeps for its pair, if it is of this `Kind`.
    pub fn pair_of<Kind: ReactionKind>(&self) -> Option<&Kind::Pair> {
        let prepared: &Prepared<Kind> = (self as &dyn Any).downcast_ref()?;
        Some(&prepared.pair)
    }
}

struct Prepared<Kind: ReactionKind> {
    kind: Arc<Kind>,
    pair: Kind::Pair,
}

impl<Kind: ReactionKind> AnyKind for Kind {
    fn prepare(
        self: Arc<Self>,
        physics: &Physics,
        states: [StateId; 2],
        switches: &mut Switches,
    ) -> Option<Box<dyn PreparedKind>> {
        let pair = ReactionKind::prepare(&*self, physics, states, switches)?;
        Some(Box::new(Prepared { kind: self, pair }))
    }

    fn decay(
        &self,
        physics: &Physics,
        settings: &Settings,
        parent: Hadron,
        random: &mut Random,
    ) -> Option<Draw> {
        ReactionKind::decay(self, physics, settings, parent, random)
    }
}

impl<Kind: ReactionKind> PreparedKind for Prepared<Kind> {
    fn cross_section(&self, entrance: &Entrance) -> f64 {
        self.kind.cross_section(&self.pair, entrance)
    }

    fn partial_cross_sections(&self, entrance: &Entrance) -> Vec<Partial> {
        self.kind.partial_cross_sections(&self.pair, entrance)
    }

    fn sample(&self, entrance: &Entrance, cross_section: f64, random: &mut Random) -> Option<Draw> {
        self.kind
            .sample(&self.pair, entrance, cross_section, random)
    }

    fn bound(&self, physics: &Physics, sqrt_s: f64) -> Bound {
        self.kind.bound(&self.pair, physics, sqrt_s)
    }

    fn constant(&self) -> Option<f64> {
        self.kind.constant(&self.pair)
    }

    fn ceiling(&self, physics: &Physics) -> Option<f64> {
        self.kind.ceiling(&self.pair, physics)
    }

    fn one_sided_limit(&self) -> Option<f64> {
        self.kind.one_sided_limit(&self.pair)
    }

    fn final_states(&self, entrance: &Entrance, precision: Precision) -> Shares {
        self.kind.final_states(&self.pair, entrance, precision)
    }

    fn ring(&self) -> f64 {
        self.kind.ring(&self.pair)
    }

    fn produce(&self, meeting: &Meeting, random: &mut Random) -> Option<Event> {
        self.kind.produce(&self.pair, meeting, random)
    }

    fn absorb(&self, meeting: &Meeting, random: &mut Random) -> Option<Absorption> {
        self.kind.absorb(&self.pair, meeting, random)
    }
}
