//! What the cascade tells of each reaction, and to whom.

use super::{Gas, Particle};
use crate::kinematics::DVec3;
use crate::reactions::{Physics, Process, Rules};

/// A reaction that has just happened. Either side may have any number of particles.
#[derive(Clone, Copy, Debug)]
pub struct Reaction<'a> {
    /// The model that gives the process and the particles their names.
    pub physics: &'a Physics,
    /// That model under the switches that held.
    pub rules: &'a Rules,
    /// The box time, in fm/c.
    pub time: f64,
    pub process: Process,
    /// The total cross section of the incoming pair, in mb; zero for a decay or an absorption.
    pub cross_section: f64,
    /// The centre of energy, inside the box, in fm.
    pub position: DVec3,
    /// Their tracks are shifted to the periodic image next to `position`.
    pub incoming: &'a [Particle],
    /// Their tracks begin near `position`, and so may begin outside the box.
    pub outgoing: &'a [Particle],
}

/// Is told of every reaction, in time order. It cannot change the run.
///
/// Any closure that takes a [`Reaction`] is an observer, and `()` is one that does nothing.
pub trait Observer {
    /// Is called once the products have taken the place of the incoming particles.
    fn observe(&mut self, reaction: &Reaction);

    /// Is told of one that has not happened, because a fermion's final state was taken.
    fn observe_blocked(&mut self, _reaction: &Reaction) {}

    /// Is called once an intervention has turned the gas `before` into the gas `after`.
    fn observe_intervention(&mut self, _physics: &Physics, _before: &Gas, _after: &Gas) {}
}

impl Observer for () {
    fn observe(&mut self, _: &Reaction) {}
}

impl<F: FnMut(&Reaction)> Observer for F {
    fn observe(&mut self, reaction: &Reaction) {
        self(reaction);
    }
}
