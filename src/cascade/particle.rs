//! One particle on its straight track between two reactions.

use serde::{Deserialize, Serialize};

use crate::hadrons::{Hadron, HadronTable};
use crate::kinematics::{DVec3, FourVector, HBAR_C, Random};

/// A particle is never moved: its position follows from where and when its track began. So no
/// result can depend on when we look at it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[repr(C, align(64))]
pub struct Particle {
    /// Where the track began. It may lie outside the box, as may later positions.
    pub origin: DVec3,
    /// When the track began.
    pub since: f64,
    pub velocity: DVec3,
    /// The number of the reaction that began the track, or 0 if none did.
    pub reaction: u64,
    pub momentum: FourVector,
    pub hadron: Hadron,
    /// The end of the formation time, before which the particle does not react.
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

    #[inline]
    pub fn position(&self, time: f64) -> DVec3 {
        self.origin + self.velocity * (time - self.since)
    }

    /// The position in [0, side).
    pub fn position_in_box(&self, time: f64, side: f64) -> DVec3 {
        wrap(self.position(time), side)
    }

    pub fn kinetic_energy(&self) -> f64 {
        self.momentum.p.length_squared() / (self.momentum.e + self.hadron.mass)
    }

    /// The time of the next attempt to decay: the width at the actual mass, dilated by γ.
    #[inline]
    pub(super) fn next_decay(&self, hadrons: &HadronTable, now: f64, random: &mut Random) -> f64 {
        let width = hadrons
            .species_of(self.hadron.state)
            .width
            .at(self.hadron.mass);
        if width <= 0.0 {
            return f64::MAX;
        }
        now.max(self.formed_at)
            + random.exponential() * HBAR_C * self.momentum.e / (self.hadron.mass * width)
    }
}

/// The periodic image of `position` in [0, side).
#[inline]
pub fn wrap(position: DVec3, side: f64) -> DVec3 {
    position.map(|x| {
        if (0.0..side).contains(&x) {
            return x;
        }
        let wrapped = x.rem_euclid(side);
        if wrapped < side { wrapped } else { 0.0 }
    })
}
