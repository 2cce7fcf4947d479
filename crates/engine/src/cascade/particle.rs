//! One particle on its straight track between two reactions, in GeV and fm with c = 1.

use serde::{Deserialize, Serialize};

use super::Space;
use crate::hadrons::{Hadron, HadronTable, LIGHTEST_MASS, MAX_MASS};
use crate::kinematics::{DVec3, FourVector, HBAR_C, Random};

/// No scenario gives a particle this much energy.
const MOST_ENERGY: f64 = 1e6;
/// The relative error that rounding may leave in an energy or a velocity.
const ROUNDING: f64 = 1e-9;

/// A particle is never moved: its position follows from where and when its track began. So no
/// result can depend on when we look at it.
///
/// It fills two cache lines, and the first holds all that is needed to follow its track.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[repr(C, align(64))]
pub struct Particle {
    /// Where the track began. It may lie outside the box, as may later positions.
    pub origin: DVec3,
    /// When the track began.
    pub since: f64,
    pub velocity: DVec3,
    /// The number of the reaction that began the track, or 0 if none did. A secondary of reversible
    /// production has 0 too, since it starts at a random place and may meet its siblings.
    pub reaction: u64,
    pub momentum: FourVector,
    pub hadron: Hadron,
    /// The end of the formation time, before which the particle reacts less or not at all. See `forming.rs`.
    pub formed_at: f64,
    /// Unique in its box. Elastic scattering keeps it.
    pub id: u64,
}

impl Particle {
    /// A formed particle that no reaction has made. The gas gives it its id.
    #[inline]
    pub fn new(hadron: Hadron, momentum: DVec3, origin: DVec3, since: f64) -> Self {
        let momentum = FourVector::on_shell(hadron.mass, momentum);

        Self {
            origin,
            since,
            velocity: momentum.velocity(),
            reaction: 0,
            momentum,
            hadron,
            formed_at: since,
            id: 0,
        }
    }

    /// This particle on a new track, which no reaction has begun.
    pub(super) fn restarted(&self, momentum: DVec3, origin: DVec3, since: f64) -> Self {
        Self {
            id: self.id,
            formed_at: self.formed_at,
            ..Self::new(self.hadron, momentum, origin, since)
        }
    }

    /// One step of an expansion at the time `now`. The new track is drawn back to the time at which the
    /// old one began, so that `since` still tells when the particle last reacted.
    #[inline]
    pub(super) fn rescale(&mut self, stretch: DVec3, now: f64) {
        // Wrapping could part two siblings by an edge, and their mark holds for no other image.
        let position = self.position(now) * stretch;

        self.momentum = FourVector::on_shell(self.hadron.mass, self.momentum.p / stretch);
        self.velocity = self.momentum.velocity();
        self.origin = position - self.velocity * (now - self.since);
    }

    /// Where its track is at `time`, with no regard to the walls.
    #[inline]
    pub fn position(&self, time: f64) -> DVec3 {
        self.origin + self.velocity * (time - self.since)
    }

    /// The image of that position that lies inside the box.
    #[inline]
    pub fn position_in(&self, space: Space, time: f64) -> DVec3 {
        space.wrap(self.position(time))
    }

    /// E − m, in a form that loses no digits for a slow particle:
    ///
    /// ```text
    /// K = p² / (E + m)
    /// ```
    pub fn kinetic_energy(&self) -> f64 {
        self.momentum.p.length_squared() / (self.momentum.e + self.hadron.mass)
    }

    /// The time of the next attempt to decay. The wait is exponential, and its mean is the lifetime
    /// at the actual mass, dilated by γ = E/m:
    ///
    /// ```text
    /// τ = γ ħc / (boost · Γ(m))
    /// ```
    #[inline]
    pub(super) fn next_decay(
        &self,
        hadrons: &HadronTable,
        now: f64,
        boost: f64,
        random: &mut Random,
    ) -> f64 {
        let mass = self.hadron.mass;
        let width = boost * hadrons.species_of(self.hadron.state).width(mass);
        if width <= 0.0 {
            return f64::MAX;
        }

        let wait = random.exponential() * HBAR_C * self.momentum.e / (mass * width);
        now.max(self.formed_at) + wait
    }

    /// Whether a particle from a file is one that a box can hold at `time`.
    pub(super) fn is_sound(&self, hadrons: &HadronTable, time: f64) -> bool {
        let energy = self.momentum.e;
        let on_shell = FourVector::on_shell(self.hadron.mass, self.momentum.p);

        self.hadron.state < hadrons.states.len()
            && (LIGHTEST_MASS..=MAX_MASS).contains(&self.hadron.mass)
            && energy < MOST_ENERGY
            && (on_shell.e - energy).abs() < ROUNDING * energy
            && (self.velocity.distance(self.momentum.velocity()) < ROUNDING || self.is_frozen())
            && (0.0..=time).contains(&self.since)
            && self.formed_at.is_finite()
    }
}
