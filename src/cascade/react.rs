//! Carries out one event: draws the products and places them.
//!
//! A pair reacts on crossing its closest approach, anywhere on the disc πb² < σ. Every outgoing
//! pair therefore starts at its own closest approach, uniformly on its own disc. What leaves that
//! surface is then exactly what a free gas would carry through it, so the free gas is stationary
//! at any density. The centre of energy stays where it is.

use std::f64::consts::PI;

use super::Particle;
use super::event::Event;
use super::gas::{Gas, Slot};
use super::particle::wrap;

use crate::kinematics::encounter::{impact_vector, separation_for, turn};
use crate::kinematics::{DVec3, FourVector, MILLIBARN, Random, split};
use crate::reactions::kind::Product;
use crate::reactions::{Exit, Outcome, PairExit, Physics, Process, Rules};

/// A reaction that has just happened.
#[derive(Clone, Copy, Debug)]
pub struct Reaction<'a> {
    /// The model that gives the process and the particles their names.
    pub physics: &'a Physics,
    pub time: f64,
    pub process: Process,
    /// The total cross section of the incoming pair, in mb; zero for a decay.
    pub cross_section: f64,
    /// The centre of energy, inside the box.
    pub position: DVec3,
    /// Their tracks are shifted to the image next to `position`.
    pub incoming: &'a [Particle],
    pub outgoing: &'a [Particle],
}

/// Is told of every reaction. It cannot change the run.
pub trait Observer {
    fn observe(&mut self, reaction: &Reaction);
}

impl Observer for () {
    fn observe(&mut self, _: &Reaction) {}
}

impl<F: FnMut(&Reaction)> Observer for F {
    fn observe(&mut self, reaction: &Reaction) {
        self(reaction);
    }
}

/// Working space, so that a reaction allocates nothing.
#[derive(Clone, Debug, Default)]
pub struct Reactor {
    products: Vec<Particle>,

    /// Where the last reaction put its products.
    pub filled: Vec<Slot>,
}

/// The incoming particles taken together.
struct Entrance {
    time: f64,
    total: FourVector,
    sqrt_s: f64,
    centre: DVec3,
}

impl Reactor {
    /// Returns false if nothing came of the event. A resonance then has a new time to decay.
    pub fn perform(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        event: &Event,
        observer: &mut impl Observer,
    ) -> bool {
        let time = event.time;
        gas.time = time;

        let mut particles = event.slots.map(|slot| gas.slots[slot as usize]);
        particles[1].origin += event.image.as_dvec3() * gas.side;
        let incoming = &mut particles[..event.reacting().len()];
        let entrance = Entrance::of(incoming, time, gas.side);

        let (outcome, cross_section) = match &*incoming {
            [a, b] => collide([a, b], &entrance, rules, &mut gas.random),
            _ => (rules.decay(incoming[0].hadron, &mut gas.random), 0.0),
        };
        let Some(Outcome { process, exit }) = outcome else {
            if event.is_decay() {
                let next = incoming[0].next_decay(&rules.physics.hadrons, time, &mut gas.random);
                gas.decays_at[event.slots[0] as usize] = Some(next);
            }
            return false;
        };

        self.products.clear();
        match exit {
            Exit::One(hadron) => self.products.push(Particle::new(
                hadron,
                entrance.total.p,
                entrance.centre,
                time,
            )),
            Exit::Two(pair) => {
                let impact = new_impact(incoming, &entrance, cross_section, &pair, &mut gas.random);
                self.place_pair(&entrance, &pair, impact);
            }
            Exit::Many(products) => self.place_many(&entrance, incoming, &products),
        }

        let physics = &*rules.physics;
        self.replace(gas, physics, process, event.reacting(), incoming);

        let position = entrance.centre;
        observer.observe(&Reaction {
            physics,
            time,
            process,
            cross_section,
            position,
            incoming,
            outgoing: &self.products,
        });
        true
    }

    /// Takes any number of `incoming` particles out of their `slots`, and puts the products in.
    #[inline]
    fn replace(
        &mut self,
        gas: &mut Gas,
        physics: &Physics,
        process: Process,
        slots: &[Slot],
        incoming: &[Particle],
    ) {
        gas.reactions += 1;
        gas.counts[process.channel][process.direction] += 1;

        for slot in slots.iter().rev() {
            gas.vacate(*slot);
        }

        let is_elastic = physics.group_of(process.channel).is_elastic();
        self.filled.clear();
        for (index, product) in self.products.iter_mut().enumerate() {
            product.reaction = gas.reactions;
            product.id = if is_elastic {
                incoming[index].id
            } else {
                gas.new_id()
            };
            self.filled.push(gas.occupy(physics, *product));
        }
    }

    /// Starts two products at their closest approach, with this `impact` vector in their own frame.
    fn place_pair(&mut self, entrance: &Entrance, pair: &PairExit, impact: DVec3) {
        let Entrance {
            time,
            total,
            sqrt_s,
            centre,
        } = *entrance;
        let momenta = split(
            total,
            sqrt_s,
            pair.hadrons.map(|hadron| hadron.mass),
            pair.direction,
        );
        let mut a = Particle::new(pair.hadrons[0], momenta[0].p, centre, time);
        let mut b = Particle::new(pair.hadrons[1], momenta[1].p, centre, time);

        // The one with more energy lies nearer to the centre.
        let separation = separation_for(impact, [a.velocity, b.velocity], total, sqrt_s);
        a.origin += separation * (b.momentum.e / total.e);
        b.origin = a.origin - separation;

        self.products.extend([a, b]);
    }

    /// The first products take the places of the incoming particles. The rest start at the centre.
    fn place_many(&mut self, entrance: &Entrance, incoming: &[Particle], products: &[Product]) {
        let Entrance {
            time,
            total,
            sqrt_s,
            centre,
        } = *entrance;

        for (
            index,
            &Product {
                hadron,
                momentum,
                formation_time,
            },
        ) in products.iter().enumerate()
        {
            let origin = incoming
                .get(index)
                .map_or(centre, |leader| leader.position(time));
            let boosted = FourVector::on_shell(hadron.mass, momentum).out_of(total, sqrt_s);
            let mut particle = Particle::new(hadron, boosted.p, origin, time);

            // τ = γ τ₀ (Sasaki 2001, appendix A.3).
            particle.formed_at += formation_time * particle.momentum.e / hadron.mass;
            self.products.push(particle);
        }
    }
}

impl Entrance {
    /// It also shifts the tracks by whole box edges, so that their centre of energy is in the box.
    #[inline]
    fn of(incoming: &mut [Particle], time: f64, side: f64) -> Self {
        let mut total = incoming[0].momentum;
        let mut sqrt_s = incoming[0].hadron.mass;
        let mut centre = incoming[0].position(time);

        for particle in &incoming[1..] {
            total = total + particle.momentum;
            sqrt_s = total.mass();
            centre = centre.lerp(particle.position(time), particle.momentum.e / total.e);
        }

        let inside = wrap(centre, side);
        for particle in incoming {
            particle.origin += inside - centre;
        }

        Self {
            time,
            total,
            sqrt_s,
            centre: inside,
        }
    }

    /// The direction of an incoming particle in the frame of all.
    #[inline]
    fn axis(&self, particle: &Particle) -> DVec3 {
        particle
            .momentum
            .into_frame(self.total, self.sqrt_s)
            .p
            .normalize_or(DVec3::Z)
    }
}

/// What comes of a pair that has met, and its total cross section in mb.
#[inline]
fn collide(
    [a, b]: [&Particle; 2],
    entrance: &Entrance,
    rules: &Rules,
    random: &mut Random,
) -> (Option<Outcome>, f64) {
    let hadrons = [a.hadron, b.hadron];
    let cross_section = rules.cross_section(hadrons, entrance.sqrt_s);
    let outcome = rules.collide(
        hadrons,
        entrance.sqrt_s,
        &cross_section,
        || entrance.axis(a),
        random,
    );

    (outcome, cross_section.total)
}

/// The impact vector of an outgoing pair, in fm. It is uniform on the disc πb² < σ of that pair.
#[inline]
fn new_impact(
    incoming: &[Particle],
    entrance: &Entrance,
    cross_section: f64,
    pair: &PairExit,
    random: &mut Random,
) -> DVec3 {
    let [a, b] = incoming else {
        return random.across(pair.direction) * (pair.cross_section * (MILLIBARN / PI)).sqrt();
    };

    // The old impact vector, turned and scaled, is uniform on the new disc too, and it moves the
    // partners less than a fresh draw would.
    let separation = a.position(entrance.time) - b.position(entrance.time);
    let impact = impact_vector(
        separation,
        [a.velocity, b.velocity],
        entrance.total,
        entrance.sqrt_s,
    );

    turn(impact, entrance.axis(a), pair.direction) * (pair.cross_section / cross_section).sqrt()
}
