//! Hears the reactions of the drawn box: for its flashes, and for the particle that is followed.

use std::collections::VecDeque;
use std::sync::Arc;

use hadronbox_engine::cascade::{Gas, Observer, Reaction};
use hadronbox_engine::hadrons::HadronTable;
use hadronbox_engine::reactions::kinds::rearrangement::ANNIHILATION;
use hadronbox_engine::reactions::{Direction, Physics};
use index_vec::index_vec;

use super::picture::Flash;
use super::reaction_history::{PastReaction, ReactionHistories, counterpart};
use crate::live::{Dot, FlashKind, Followed, Picture, RecordedReaction};

/// About this many flashes show at once; more would hide the particles.
const FLASHES: usize = 14;
/// So many successions are remembered, which covers the time from a picture to a click on it.
const MOST_SUCCESSIONS: usize = 1 << 15;
/// The weight of the latest reaction in the running mean of the time between reactions.
const SMOOTHING: f64 = 0.02;

/// An observer of the drawn box. Times are in fm/c, and places in fm from the box's corner.
#[derive(Clone, Debug, Default)]
pub struct ReactionTracker {
    pub histories: ReactionHistories,
    /// The id of the followed particle. It passes to a product when that particle reacts.
    pub followed: Option<u64>,
    /// How long a flash lasts.
    pub flash_time: f64,
    /// The latest first. Multi-particle production is rare, so each one flashes, and has a list
    /// of its own from which no other reaction pushes it.
    ordinary_flashes: VecDeque<Flash>,
    production_flashes: VecDeque<Flash>,
    /// Those of blocked reactions come at most as often as the ordinary ones.
    blocked_flashes: VecDeque<Flash>,
    last: Option<(PastReaction, Flash)>,
    /// A running mean of the time between reactions.
    interval: f64,
    /// The reactions since the last ordinary flash.
    unflashed: u64,
    /// The oldest first.
    successions: VecDeque<Succession>,
}

/// A particle that has reacted and the product that stands for it, by their ids.
#[derive(Clone, Copy, Debug)]
struct Succession {
    particle: u64,
    successor: u64,
}

impl ReactionTracker {
    /// Goes on from another moment of the run, whose particles have these `histories`.
    pub fn go_on_from(&mut self, histories: ReactionHistories) {
        *self = Self {
            histories,
            flash_time: self.flash_time,
            ..Self::default()
        };
    }

    /// What has become of a particle that was there a moment ago.
    pub fn successor(&self, mut id: u64) -> u64 {
        for succession in &self.successions {
            if succession.particle == id {
                id = succession.successor;
            }
        }
        id
    }

    /// None if no particle of the gas is followed.
    pub fn describe_followed(&self, hadrons: &HadronTable, gas: &Gas) -> Option<Followed> {
        let id = self.followed?;
        let particle = gas.particles().find(|particle| particle.id == id)?;

        Some(self.histories.describe(hadrons, particle))
    }

    /// The gas as it stands, with the flashes of its latest reactions.
    pub fn picture(&self, physics: &Physics, gas: &Gas) -> Picture {
        let periodic = !gas.space.is_open();
        let centre = 0.5 * gas.space.edges();

        let mut dots = Vec::with_capacity(gas.count());
        let mut species_counts = index_vec![0; physics.hadrons.species.len()];
        for particle in gas.particles() {
            let state = &physics.hadrons.states[particle.hadron.state];
            let position = particle.position_in(gas.space, gas.time) - centre;
            let charge = state.charges.electric;
            dots.push(Dot {
                partner: physics.hadrons.partner_family(particle.hadron.state),
                ..Dot::new(particle, position, gas.time, state.family, charge)
            });
            species_counts[state.species] += 1;
        }

        // The last reaction always shows, since a user may have stepped to it.
        let last_flash = self.last.as_ref().map(|(_, flash)| flash);
        let flashes = self
            .ordinary_flashes
            .iter()
            .chain(&self.production_flashes)
            .chain(&self.blocked_flashes);
        let centred = |flash: &Flash| Flash {
            position: flash.position - centre.as_vec3(),
            ..flash.clone()
        };

        let edges = gas.space.edges();
        let side = Picture::view_side(edges.max_element(), periodic, gas.time);
        Picture {
            flashes: flashes.chain(last_flash).map(centred).collect(),
            // The first reaction gives no time between reactions.
            flash_stride: if self.last.is_some() {
                self.stride().min(gas.reactions)
            } else {
                1
            },
            last_reaction: self.last.as_ref().map(|(reaction, _)| *reaction),
            species_counts,
            proportions: (edges.x != edges.z).then(|| (edges / side).as_vec3()),
            ..Picture::new(physics, gas.time, side, periodic, dots)
        }
    }

    /// One reaction in this many must flash, for [`FLASHES`] to show at once.
    fn stride(&self) -> u64 {
        let reactions_per_flash_time = self.flash_time / self.interval.max(1e-9);
        (reactions_per_flash_time / FLASHES as f64).clamp(1.0, 1e9) as u64
    }

    fn note_successions(&mut self, reaction: &Reaction) {
        for particle in reaction.incoming {
            let successor = counterpart(&reaction.physics.hadrons, particle, reaction.outgoing).id;
            if self.followed == Some(particle.id) {
                self.followed = Some(successor);
            }

            if self.successions.len() == MOST_SUCCESSIONS {
                self.successions.pop_front();
            }
            self.successions.push_back(Succession {
                particle: particle.id,
                successor,
            });
        }
    }

    fn note_flash(&mut self, reaction: &Reaction) {
        let flash = Flash {
            time: reaction.time,
            position: reaction.position.as_vec3(),
            kind: flash_kind(reaction),
            reaction: Arc::new(RecordedReaction::new(reaction)),
        };

        let wait = self
            .last
            .as_ref()
            .map_or(0.0, |(last, _)| reaction.time - last.time);
        self.interval += SMOOTHING * (wait - self.interval);
        self.last = Some((PastReaction::new(reaction), flash.clone()));
        self.unflashed += 1;

        let list = if flash.kind.stands_out() {
            &mut self.production_flashes
        } else if self.unflashed >= self.stride() {
            self.unflashed = 0;
            &mut self.ordinary_flashes
        } else {
            return;
        };
        list.push_front(flash);
        list.truncate(2 * FLASHES);
    }
}

impl Observer for ReactionTracker {
    fn observe(&mut self, reaction: &Reaction) {
        self.histories.record(reaction);
        self.note_successions(reaction);
        self.note_flash(reaction);
    }

    fn observe_blocked(&mut self, reaction: &Reaction) {
        let pause = self.flash_time / FLASHES as f64;
        if self
            .blocked_flashes
            .front()
            .is_some_and(|last| reaction.time < last.time + pause)
        {
            return;
        }

        self.blocked_flashes.push_front(Flash {
            time: reaction.time,
            position: reaction.position.as_vec3(),
            kind: FlashKind::Blocked,
            reaction: Arc::new(RecordedReaction::new(reaction)),
        });
        self.blocked_flashes.truncate(2 * FLASHES);
    }
}

fn flash_kind(reaction: &Reaction) -> FlashKind {
    let group = reaction.physics.group_of(reaction.process.channel);

    if group.is_irreversible() {
        FlashKind::MultiParticle
    } else if group.is_absorption() {
        FlashKind::Absorption
    } else if *group == ANNIHILATION {
        match reaction.process.direction {
            Direction::Forward => FlashKind::Annihilation,
            Direction::Backward => FlashKind::PairCreation,
        }
    } else if reaction.incoming.len() == 1 {
        FlashKind::Decay
    } else if reaction.outgoing.len() == 1 {
        FlashKind::Formation
    } else {
        FlashKind::Collision
    }
}
