//! The drawn box at one time. Places are in fm from its centre.

use std::collections::VecDeque;

use glam::{DVec3, Vec3};
use index_vec::IndexVec;

use super::lineage::{Lineage, Step, counterpart};
use crate::cascade::{Gas, Observer, Particle, Reaction};
use crate::hadrons::FamilyId;
use crate::reactions::Physics;

/// About this many flashes show at once; more would hide the particles.
const FLASHES: usize = 14;
const HEIRS: usize = 1 << 15;

#[derive(Clone, Debug, Default)]
pub struct Picture {
    /// When the particles were at these places.
    pub time: f64,
    pub side: f64,
    /// False in open space, where `side` is only the size of the view.
    pub periodic: bool,
    pub dots: Vec<Dot>,
    pub counts: IndexVec<FamilyId, u32>,
    pub flashes: Vec<Flash>,
    /// One reaction in this many flashes.
    pub flash_stride: u64,
    pub last_reaction: Option<Step>,
}

#[derive(Clone, Copy, Debug)]
pub struct Dot {
    pub id: u64,
    pub position: Vec3,
    pub velocity: Vec3,
    pub kinetic_energy: f32,
    /// How long it has flown straight, in fm/c.
    pub flight: f32,
    pub family: FamilyId,
    pub charge: i8,
    pub forming: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlashKind {
    Decay,
    Formation,
    /// Two particles in and two out.
    Collision,
    MultiParticle,
}

#[derive(Clone, Copy, Debug)]
pub struct Flash {
    pub time: f64,
    pub position: Vec3,
    pub kind: FlashKind,
}

impl Dot {
    pub fn new(
        particle: &Particle,
        position: DVec3,
        time: f64,
        family: FamilyId,
        charge: i32,
    ) -> Self {
        Self {
            id: particle.id,
            position: position.as_vec3(),
            velocity: particle.velocity.as_vec3(),
            kinetic_energy: particle.kinetic_energy() as f32,
            flight: (time - particle.since) as f32,
            family,
            charge: charge.clamp(-9, 9) as i8,
            forming: particle.formed_at > time,
        }
    }
}

impl Picture {
    pub fn new(physics: &Physics, time: f64, side: f64, periodic: bool, dots: Vec<Dot>) -> Self {
        let mut counts = index_vec::index_vec![0; physics.families().count()];
        dots.iter().for_each(|dot| counts[dot.family] += 1);
        Self {
            time,
            side,
            periodic,
            dots,
            counts,
            ..Self::default()
        }
    }
}

/// Watches the reactions of the drawn box.
#[derive(Clone, Debug, Default)]
pub struct Watcher {
    pub lineage: Lineage,
    pub followed: Option<u64>,
    /// How long a flash lasts, in fm/c.
    pub flash_time: f64,
    /// Of ordinary reactions, and of multi-particle production. Places are from the box's corner.
    flashes: [VecDeque<Flash>; 2],
    last: Option<(Step, Flash)>,
    /// A running mean of the time between reactions.
    interval: f64,
    skipped: u64,
    /// The ids of the latest particles to react, each with what it became.
    heirs: VecDeque<(u64, u64)>,
}

impl Watcher {
    /// Goes on from another moment of the run.
    pub fn jump(&mut self, lineage: Lineage) {
        *self = Self {
            lineage,
            flash_time: self.flash_time,
            ..Self::default()
        };
    }

    /// What has become of a particle that was there a moment ago.
    pub fn heir(&self, id: u64) -> u64 {
        self.heirs
            .iter()
            .fold(id, |id, (old, new)| if *old == id { *new } else { id })
    }

    fn stride(&self) -> u64 {
        (self.flash_time / (self.interval.max(1e-9) * FLASHES as f64)).clamp(1.0, 1e9) as u64
    }

    pub fn picture(&self, physics: &Physics, gas: &Gas, periodic: bool) -> Picture {
        let (states, centre) = (&physics.hadrons.states, 0.5 * gas.side);
        let dot = |particle: &Particle| {
            let (state, position) = (
                &states[particle.hadron.state],
                particle.position_in_box(gas.time, gas.side),
            );
            Dot::new(
                particle,
                position - centre,
                gas.time,
                state.family,
                state.charges.electric,
            )
        };
        let mut dots = Vec::with_capacity(gas.count());
        dots.extend(gas.particles().map(dot));
        let flashes = self
            .flashes
            .iter()
            .flatten()
            .chain(self.last.as_ref().map(|(_, flash)| flash));
        Picture {
            flashes: flashes
                .map(|flash| Flash {
                    position: flash.position - centre as f32,
                    ..*flash
                })
                .collect(),
            flash_stride: if self.last.is_some() {
                self.stride()
            } else {
                1
            },
            last_reaction: self.last.map(|(step, _)| step),
            ..Picture::new(
                physics,
                gas.time,
                if periodic {
                    gas.side
                } else {
                    13f64.hypot(1.2 * (gas.time - 4.0).max(0.0))
                },
                periodic,
                dots,
            )
        }
    }
}

impl Observer for Watcher {
    fn observe(&mut self, reaction: &Reaction) {
        self.lineage.record(reaction);
        for particle in reaction.incoming {
            let heir = counterpart(&reaction.physics.hadrons, particle, reaction.outgoing).id;
            self.followed = self
                .followed
                .map(|id| if id == particle.id { heir } else { id });
            if self.heirs.len() == HEIRS {
                self.heirs.pop_front();
            }
            self.heirs.push_back((particle.id, heir));
        }
        let kind = match (reaction.incoming.len(), reaction.outgoing.len()) {
            _ if reaction
                .physics
                .group_of(reaction.process.channel)
                .is_irreversible() =>
            {
                FlashKind::MultiParticle
            }
            (1, _) => FlashKind::Decay,
            (_, 1) => FlashKind::Formation,
            _ => FlashKind::Collision,
        };
        let flash = Flash {
            time: reaction.time,
            position: reaction.position.as_vec3(),
            kind,
        };
        self.interval +=
            0.02 * (self.last.map_or(0.0, |(step, _)| reaction.time - step.time) - self.interval);
        self.last = Some((Step::new(reaction), flash));
        self.skipped += 1;
        let many = kind == FlashKind::MultiParticle;
        if many || self.skipped >= self.stride() {
            self.skipped *= u64::from(many);
            let list = &mut self.flashes[usize::from(many)];
            list.push_front(flash);
            list.truncate(2 * FLASHES);
        }
    }
}
