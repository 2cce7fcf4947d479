//! An event as a detector would find it.

use std::borrow::Cow;

use hadronbox_engine::cascade::{Gas, Particle};
use hadronbox_engine::kinematics::Random;
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

use super::Clock;
use super::decays::Decays;
use crate::scenario::Simulation;

/// The streams of the final decays are numbered from here, far from those of the events themselves.
const DECAY_STREAMS: u64 = 1 << 63;

/// One collision, after all strong and electromagnetic decays but that of the π⁰.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Event {
    /// In fm. An afterburner's event has that of its OSCAR2013 end line, if any.
    pub impact_parameter: Option<f64>,
    /// The nucleons that take part by Glauber's model. None for an afterburner's event.
    pub participants: Option<u32>,
    /// When it ended, in fm/c.
    pub time: f64,
    /// The collisions and decays up to then.
    pub reactions: u64,
    /// With photons and spectators.
    pub particles: Vec<FinalParticle>,
}

/// One particle at the end of its event, in GeV and fm.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FinalParticle {
    /// Unique in its event.
    pub id: u64,
    /// The Particle Data Group's code.
    pub pdg: i32,
    /// The electric charge.
    pub charge: i32,
    /// That of the hadron table.
    pub mass: f64,
    /// The total energy.
    pub energy: f64,
    /// A spectator's includes its Fermi motion.
    pub momentum: [f64; 3],
    /// At the end of the event. Nuclei meet at the origin.
    pub position: [f64; 3],
    /// Whether it is a nucleon that nothing has struck.
    pub is_spectator: bool,
    /// The group of its last reaction, such as `elastic`, or `none`. The product of a final decay has that
    /// of its ancestor, and its time and place too.
    pub last_reaction: Cow<'static, str>,
    /// When that was, or else when the particle was born.
    pub last_time: f64,
    /// Where that was.
    pub last_position: [f64; 3],
    /// The code of the hadron that was there at the end, if a final decay has made this particle.
    pub ancestor: Option<i32>,
}

impl Event {
    /// What collision `index` would give if it ended now. The `simulation` stays as it is. Its particles'
    /// last reactions are not known, and read `none`.
    #[doc(hidden)]
    pub fn of(simulation: &Simulation, index: u32) -> Self {
        let (scenario, physics) = (simulation.scenario(), simulation.physics());
        let ending = Ending {
            physics,
            clock: Clock::OF_NUCLEI,
            seed: scenario.seed,
            index,
            decays_pi0: scenario.decay_pi0,
        };

        Self {
            impact_parameter: scenario.impact_parameter(index),
            participants: scenario.participants(physics, index),
            ..ending.event(simulation.gas(), |_| None)
        }
    }

    /// How many of its nucleons nothing has struck.
    pub fn spectators(&self) -> usize {
        self.particles.iter().filter(|it| it.is_spectator).count()
    }
}

impl FinalParticle {
    /// pT, across the beam.
    pub fn transverse_momentum(&self) -> f64 {
        let [x, y, _] = self.momentum;
        (x * x + y * y).sqrt()
    }

    /// mT = √(m² + pT²).
    pub fn transverse_mass(&self) -> f64 {
        let [x, y, _] = self.momentum;
        (self.mass * self.mass + x * x + y * y).sqrt()
    }

    /// y = asinh(p_z / mT).
    pub fn rapidity(&self) -> f64 {
        libm::asinh(self.momentum[2] / self.transverse_mass())
    }

    /// A `particle` of the cascade at the cascade's `time`, with its place and times by the `clock`.
    pub(super) fn of(physics: &Physics, particle: &Particle, time: f64, clock: Clock) -> Self {
        let state = &physics.hadrons.states[particle.hadron.state];
        let shifted = clock.shifted(particle);

        Self {
            id: particle.id,
            pdg: state.pdg,
            charge: state.charges.electric,
            mass: particle.hadron.mass,
            energy: particle.momentum.e,
            momentum: particle.momentum.p.to_array(),
            position: (particle.position(time) - clock.centre).to_array(),
            is_spectator: particle.is_spectator(),
            last_reaction: "none".into(),
            last_time: shifted.since,
            last_position: shifted.origin.to_array(),
            ancestor: None,
        }
    }
}

/// What turns a gas into an event.
#[derive(Clone, Copy)]
pub struct Ending<'a> {
    pub physics: &'a Physics,
    pub clock: Clock,
    /// These two choose the random numbers of the final decays.
    pub seed: u64,
    pub index: u32,
    /// Whether each π⁰ turns into its photons too.
    pub decays_pi0: bool,
}

impl Ending<'_> {
    /// Lets a copy of the `gas` decay. `last_reaction` gives the key of a group for a particle's id.
    pub fn event(self, gas: &Gas, last_reaction: impl Fn(u64) -> Option<&'static str>) -> Event {
        let physics = self.physics;
        let random = Random::new(self.seed, DECAY_STREAMS | u64::from(self.index));
        let mut decays = Decays::new(&physics.hadrons, random, self.decays_pi0);

        let mut particles = Vec::new();
        let mut next_id = gas.next_id();

        for particle in gas.particles() {
            let mut last = FinalParticle::of(physics, particle, gas.time, self.clock);
            if let Some(group) = last_reaction(particle.id) {
                last.last_reaction = group.into();
            }

            let products = decays.products(particle.hadron, particle.momentum);
            if products.len() == 1 {
                particles.push(last);
                continue;
            }

            for product in products {
                let state = product.state.map(|state| &physics.hadrons.states[state]);

                particles.push(FinalParticle {
                    id: next_id,
                    pdg: state.map_or(super::decays::PHOTON, |it| it.pdg),
                    charge: state.map_or(0, |it| it.charges.electric),
                    mass: product.mass,
                    energy: product.momentum.e,
                    momentum: product.momentum.p.to_array(),
                    ancestor: Some(last.pdg),
                    ..last.clone()
                });
                next_id += 1;
            }
        }

        Event {
            impact_parameter: None,
            participants: None,
            time: gas.time + self.clock.start,
            reactions: gas.reactions,
            particles,
        }
    }
}
