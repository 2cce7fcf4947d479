//! Multi-particle production that can run backwards: a b ↔ c d + n mesons.
//!
//! The multi-chain model has no formula for the probability of an event, so it cannot be reversed. While
//! the group `multi-absorption` is on, this generator takes its place. c and d are the *leaders*,
//! and the n mesons are the *secondaries*.
//!
//! - **Production** happens on the disc πb² < σ, like any collision. The leaders start on a ring
//!   around their own disc, and the secondaries anywhere in a sphere around them.
//! - **Absorption** is tried whenever two leaders pass each other on that ring. They pick
//!   secondaries from the sphere, and fuse with them into a pair.
//!
//! Each direction only proposes an event. With r the ratio of `acceptance.rs`, an absorption is accepted
//! with the probability min(1, r) and a production with min(1, 1/r). That is the rule of Metropolis and
//! Hastings, and it makes the two flows equal for any ring and any sphere.
//!
//! | Step | File |
//! |---|---|
//! | Which hadrons an event makes | `content.rs`, `flavours.rs`, `charges.rs` |
//! | Their momenta | `momenta.rs`, or `whole_events.rs` in the model `full-2` |
//! | What those two generators have in common | `generator.rs` |
//! | Which group two leaders try to absorb | `choice.rs` |
//! | The ratio r | `acceptance.rs` |
//! | The two directions | `directions.rs` |
//! | The ring and the sphere in the box | `cascade/many_body.rs` |
//!
//! Energies and momenta are in GeV, lengths in fm, and cross sections in mb.

mod acceptance;
mod charges;
mod choice;
pub mod content;
mod directions;
pub mod flavours;
mod generator;
mod momenta;
mod whole_events;

pub(super) use choice::trial_cross_section;
pub(super) use directions::{absorb, produce};

use super::formulas::strange_secondaries::StrangeSpecies;
use super::kind::Entrance;
use super::{Blueprint, Group, Process, Reverse, Rules};
use crate::hadrons::Hadron;
use crate::kinematics::{DVec3, FourVector, Random};

/// The reverse of the window's main switch.
pub const MULTI_ABSORPTION: Group = Group {
    key: "multi-absorption",
    label: "NN + nπ → NN",
    about: "The reverse of multi-particle production: two hadrons swallow several pions at once. \
            The paper leaves it out.",
    colour: 11,
    reverse: Reverse::Production,
};

/// A hadron with its four-momentum in the box.
#[derive(Clone, Copy, Debug)]
pub struct Body {
    pub hadron: Hadron,
    pub momentum: FourVector,
}

/// The sphere around two particles that meet.
#[derive(Clone, Debug, Default)]
pub struct Neighbourhood {
    /// In fm³.
    pub volume: f64,
    /// The other formed particles in it that could be absorbed.
    pub mesons: Vec<Body>,
}

/// Two particles at their closest approach, among their neighbours.
#[derive(Clone, Copy, Debug)]
pub struct Meeting<'a> {
    pub rules: &'a Rules,
    pub bodies: [Body; 2],
    pub neighbourhood: &'a Neighbourhood,
}

impl Meeting<'_> {
    /// The two that meet.
    pub fn hadrons(&self) -> [Hadron; 2] {
        self.bodies.map(|body| body.hadron)
    }
}

/// An event that has run backwards.
#[derive(Clone, Debug)]
pub struct Absorption {
    pub process: Process,
    pub event: Event,
    /// The places of its secondaries among the neighbourhood's mesons.
    pub taken: Vec<usize>,
}

/// Both sides of one event. Either may turn into the other.
#[derive(Clone, Debug)]
pub struct Event {
    /// a and b.
    pub pair: [Hadron; 2],
    /// The direction of a in the pair's frame.
    pub axis: DVec3,
    /// c comes of a, and d of b.
    pub leaders: [Body; 2],
    /// In the order in which they are drawn or picked.
    pub secondaries: Vec<Body>,
}

/// One draw of a generator.
struct Drawn {
    /// The leaders, and then the secondaries.
    hadrons: Vec<Hadron>,
    /// Of the secondaries, in the pair's frame.
    momenta: Vec<FourVector>,
}

/// The leaders and the secondaries of a production in empty space. None if nothing comes of it.
pub fn draw_hadrons(
    entrance: Entrance,
    strange: Option<StrangeSpecies>,
    random: &mut Random,
) -> Option<Vec<Hadron>> {
    if entrance.physics.parameters.generator.is_none() {
        return content::Content::new(entrance, strange).draw(random);
    }

    let (_, drawn, _) = generator::Generator::produce(entrance, strange, DVec3::Z, random)?;
    Some(drawn.hadrons)
}

impl Event {
    /// Those of [`Self::products`].
    pub fn hadrons(&self) -> Vec<Hadron> {
        self.products().map(|body| body.hadron).collect()
    }

    /// The four-momentum of either side.
    pub fn total(&self) -> FourVector {
        self.products().map(|body| body.momentum).sum()
    }

    /// The leaders, and then the secondaries.
    pub fn products(&self) -> impl Iterator<Item = &Body> {
        self.leaders.iter().chain(&self.secondaries)
    }
}

/// Gives absorption its switch and its count.
pub(super) fn declare(model: &mut Blueprint) -> Process {
    let nucleon = model.hadrons.nucleon;
    let group = [model.hadrons.pion, nucleon, nucleon];
    let label = MULTI_ABSORPTION.label;

    Process::forward(model.declare_channel(MULTI_ABSORPTION, &[], label, [&group, &[nucleon; 2]]))
}
