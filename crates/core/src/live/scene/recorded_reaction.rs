//! One reaction of the drawn box with all its particles, for a close-up. It is in GeV and fm.

use glam::Vec3;
use hadronbox_engine::cascade::{Particle, Reaction};
use hadronbox_engine::hadrons::StateId;
use hadronbox_engine::reactions::{ChannelId, Direction, Process};
use serde::{Deserialize, Serialize};

/// What went in, and what came out.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecordedReaction {
    channel: ChannelId,
    direction: Direction,
    pub incoming: Vec<Participant>,
    pub outgoing: Vec<Participant>,
}

/// One particle at the moment of the reaction, in the frame of the box.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Participant {
    pub id: u64,
    pub state: StateId,
    /// Its place, from the reaction's centre of energy.
    pub offset: Vec3,
    pub momentum: Vec3,
    /// With its rest mass.
    pub energy: f64,
}

impl RecordedReaction {
    /// Of a reaction that has just happened.
    pub fn new(reaction: &Reaction) -> Self {
        let participant = |particle: &Particle| Participant {
            id: particle.id,
            state: particle.hadron.state,
            offset: (particle.position(reaction.time) - reaction.position).as_vec3(),
            momentum: particle.momentum.p.as_vec3(),
            energy: particle.momentum.e,
        };

        Self {
            channel: reaction.process.channel,
            direction: reaction.process.direction,
            incoming: reaction.incoming.iter().map(participant).collect(),
            outgoing: reaction.outgoing.iter().map(participant).collect(),
        }
    }

    /// Its channel, and the direction in which that ran.
    pub fn process(&self) -> Process {
        Process {
            channel: self.channel,
            direction: self.direction,
        }
    }

    /// The particles of both sides.
    pub fn participants(&self) -> impl Iterator<Item = &Participant> {
        self.incoming.iter().chain(&self.outgoing)
    }
}

impl Participant {
    /// Its offset on a straight track, `time` fm/c after the reaction: x + (p/E) t.
    pub fn offset_at(&self, time: f32) -> Vec3 {
        self.offset + self.momentum * (time / self.energy as f32)
    }
}
