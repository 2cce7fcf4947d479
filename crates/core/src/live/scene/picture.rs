//! The drawn box at one time. Places are in fm from its centre, and times in fm/c.

use std::sync::Arc;

use glam::{DVec3, Vec3};
use hadronbox_engine::cascade::{Particle, nucleus};
use hadronbox_engine::hadrons::{FamilyId, SpeciesId};
use hadronbox_engine::reactions::Physics;
use index_vec::{IndexVec, index_vec};
use serde::{Deserialize, Serialize};

use super::reaction_history::PastReaction;
use crate::live::measure::cell::cell_centre;
use crate::live::{PairEnergies, RecordedReaction};
use crate::scenario::Nuclei;

/// The view of open space is never narrower than this, in fm.
const NARROWEST_VIEW: f64 = 13.0;
/// It widens at least this share as fast as for nuclei at the speed of light.
const SLOWEST_PACE: f64 = 0.4;

/// What the scene draws.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Picture {
    /// When the particles were at these places.
    pub time: f64,
    pub side: f64,
    /// The three edges over `side`, which is the longest. None for a cube.
    pub proportions: Option<Vec3>,
    /// None unless the run has an expansion, or its twin has.
    pub grown: Option<GrownBox>,
    /// False in open space, where `side` is only the size of the view.
    pub periodic: bool,
    pub dots: Vec<Dot>,
    /// How many dots each family has.
    pub counts: IndexVec<FamilyId, u32>,
    /// How many dots each species has. It is empty unless the box is that of a run.
    pub species_counts: IndexVec<SpeciesId, u32>,
    /// That of the last reaction comes last.
    pub flashes: Vec<Flash>,
    /// One reaction in this many flashes.
    pub flash_stride: u64,
    pub last_reaction: Option<PastReaction>,
    /// The corresponding box of the what-if twin.
    pub twin: Option<Box<Self>>,
    /// The middle of the central cell, if this is a collision of nuclei.
    pub cell: Option<Vec3>,
    /// The box with that cell's state, if the window has asked for it.
    pub cell_box: Option<Box<Self>>,
    /// None unless the window watches a pair.
    pub pair: Option<PairEnergies>,
}

/// What the scene needs of a box that expands, or is going to.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct GrownBox {
    /// The edge of its cube at time zero.
    pub first_side: f64,
    /// The longest edge of this box and of its twin, which share one scale.
    pub longest: f64,
    /// For each family, the probability that a member collides again. It is empty for a box at rest.
    pub chances: IndexVec<FamilyId, f32>,
}

/// One particle, in single precision, which is all that a screen needs.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Dot {
    pub id: u64,
    pub position: Vec3,
    pub velocity: Vec3,
    /// In GeV.
    pub kinetic_energy: f32,
    /// How long it has flown straight.
    pub flight: f32,
    pub family: FamilyId,
    /// Of an antiparticle, its partner's family, whose negative it is drawn as.
    pub partner: Option<FamilyId>,
    pub charge: i8,
    /// Whether it is still within its formation time, and cannot react.
    pub forming: bool,
    /// Whether it is a nucleon of a nucleus that nothing has struck.
    pub is_spectator: bool,
}

/// The kinds of reaction that look different in the scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FlashKind {
    Decay,
    Formation,
    /// Two particles in and two out.
    Collision,
    MultiParticle,
    /// Its reverse.
    Absorption,
    /// A baryon and an antibaryon turn into mesons.
    Annihilation,
    /// Its reverse.
    PairCreation,
    /// Any reaction that Pauli's principle has forbidden.
    Blocked,
}

impl FlashKind {
    /// Whether each such reaction flashes, and not only one in many.
    pub fn stands_out(self) -> bool {
        matches!(
            self,
            Self::MultiParticle | Self::Absorption | Self::Annihilation | Self::PairCreation
        )
    }
}

/// The mark of a recent reaction.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Flash {
    pub time: f64,
    pub position: Vec3,
    pub kind: FlashKind,
    pub reaction: Arc<RecordedReaction>,
}

impl Dot {
    /// The particle as it is drawn at `time`, when it is at `position`.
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
            partner: None,
            charge: charge.clamp(-9, 9) as i8,
            forming: particle.formed_at > time,
            is_spectator: particle.is_spectator(),
        }
    }
}

impl Dot {
    /// In GeV. It is E v, with E = K (1 + √(1 − v²)) / v², which loses no digits for a slow particle.
    pub fn momentum(&self) -> Vec3 {
        let square = self.velocity.length_squared().clamp(1e-20, 1.0);
        self.velocity * self.kinetic_energy * (1.0 + (1.0 - square).sqrt()) / square
    }
}

impl Picture {
    /// These dots in a cube of edge `side`, with no flashes.
    pub fn new(physics: &Physics, time: f64, side: f64, periodic: bool, dots: Vec<Dot>) -> Self {
        let mut counts = index_vec![0; physics.families().count()];
        for dot in &dots {
            counts[dot.family] += 1;
        }

        Self {
            time,
            side,
            periodic,
            dots,
            counts,
            ..Self::default()
        }
    }

    /// The edge of the view of a box whose own edge is `side`. In open space the view starts
    /// around the two nuclei, and widens as their debris flies apart.
    pub fn view_side(side: f64, periodic: bool, time: f64) -> f64 {
        if periodic {
            side
        } else {
            f64::hypot(NARROWEST_VIEW, 1.2 * (time - 4.0).max(0.0))
        }
    }

    /// Marks the central cell of these `nuclei`, and sets the view so that both fit into it.
    pub(crate) fn frame(&mut self, physics: &Physics, nuclei: &Nuclei) {
        let [nucleons, _] = nuclei.projectile.max(nuclei.target);
        let width = 2.2 * nucleus::radius(nucleons) + 0.5 * nuclei.impact_parameter;

        // Slow nuclei meet later, and their debris is slow too.
        let pace = nuclei
            .frame_rapidity(physics)
            .tanh()
            .powi(2)
            .max(SLOWEST_PACE);
        self.side =
            Self::view_side(0.0, false, pace * self.time) + (width - NARROWEST_VIEW).max(0.0);
        self.cell = Some(cell_centre(nuclei).as_vec3());
    }

    /// How many of its dots are spectators.
    pub fn spectators(&self) -> usize {
        self.dots.iter().filter(|dot| dot.is_spectator).count()
    }
}
