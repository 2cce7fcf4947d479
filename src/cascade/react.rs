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
use crate::hadrons::Hadron;
use crate::kinematics::encounter::{impact_vector, separation_for, turn};
use crate::kinematics::{DVec3, FourVector, MILLIBARN, split};
use crate::reactions::multi_chain::Chain;
use crate::reactions::{Group, Outcome, PairOutcome, Process, Rules};

/// A reaction that has just happened.
#[derive(Clone, Copy, Debug)]
pub struct Reaction<'a> {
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
    chain: Chain,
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
    pub fn perform(&mut self, gas: &mut Gas, rules: &Rules, event: &Event, observer: &mut impl Observer) -> bool {
        let time = event.time;
        gas.time = time;
        self.products.clear();
        let mut incoming = [gas.slots[event.slots[0] as usize], gas.slots[event.slots[1] as usize]];
        incoming[1].origin += event.image.as_dvec3() * gas.side;
        let [a, b] = &incoming;
        let (count, total, sqrt_s, centre) = if event.is_decay() {
            (1, a.momentum, a.hadron.mass, a.position(time))
        } else {
            let total = a.momentum + b.momentum;
            (2, total, total.mass(), a.position(time).lerp(b.position(time), b.momentum.e / total.e))
        };
        let entrance = Entrance { time, total, sqrt_s, centre: wrap(centre, gas.side) };
        incoming.iter_mut().for_each(|particle| particle.origin += entrance.centre - centre);
        let drawn = match count {
            1 => self.decay(gas, rules, event.slots[0], &entrance).map(|process| (process, 0.0)),
            _ => self.collide(gas, rules, &incoming, &entrance),
        };
        let Some((process, cross_section)) = drawn else { return false };

        gas.reactions += 1;
        gas.counts[process.channel][process.direction as usize] += 1;
        event.slots[..count].iter().rev().for_each(|slot| gas.vacate(*slot));
        let elastic = rules.physics.channels[process.channel].group == Group::Elastic;
        self.filled.clear();
        for (index, product) in self.products.iter_mut().enumerate() {
            product.reaction = gas.reactions;
            product.id = if elastic { incoming[index].id } else { gas.new_id() };
            self.filled.push(gas.occupy(&rules.physics, *product));
        }
        let (position, incoming) = (entrance.centre, &incoming[..count]);
        observer.observe(&Reaction { time, process, cross_section, position, incoming, outgoing: &self.products });
        true
    }

    fn decay(&mut self, gas: &mut Gas, rules: &Rules, slot: Slot, entrance: &Entrance) -> Option<Process> {
        let parent = &gas.slots[slot as usize];
        let Some((process, outcome)) = rules.decay(parent.hadron, &mut gas.random) else {
            gas.decays_at[slot as usize] = Some(parent.next_decay(&rules.physics.hadrons, gas.time, &mut gas.random));
            return None;
        };
        let impact = gas.random.across(outcome.direction) * (outcome.cross_section * (MILLIBARN / PI)).sqrt();
        self.place_pair(entrance, &outcome, impact);
        Some(process)
    }

    fn collide(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        [a, b]: &[Particle; 2],
        entrance: &Entrance,
    ) -> Option<(Process, f64)> {
        let Entrance { time, total, sqrt_s, centre } = *entrance;
        let pair = [a.hadron, b.hadron];
        let cross_section = rules.cross_section(pair, sqrt_s);
        let axis = || a.momentum.into_frame(total, sqrt_s).p.normalize_or(DVec3::Z);
        let (process, outcome) = rules.collide(pair, sqrt_s, &cross_section, axis, &mut gas.random)?;
        match outcome {
            Outcome::Resonance(hadron) => self.products.push(Particle::new(hadron, total.p, centre, time)),
            Outcome::Pair(outcome) => {
                // The old impact vector, turned and scaled, is uniform on the new disc, and it
                // moves the partners less than a fresh draw would.
                let separation = a.position(time) - b.position(time);
                let impact = impact_vector(separation, [a.velocity, b.velocity], total, sqrt_s);
                let scale = (outcome.cross_section / cross_section.total).sqrt();
                self.place_pair(entrance, &outcome, turn(impact, axis(), outcome.direction) * scale);
            }
            Outcome::MultiParticle => {
                if !self.chain.draw(&rules.physics, rules.settings.model, pair, sqrt_s, axis(), &mut gas.random) {
                    return None;
                }
                let formation_time = rules.physics.parameters.multi_chain.formation_time;
                self.place_chain(entrance, [a.position(time), b.position(time)], formation_time);
            }
        }
        Some((process, cross_section.total))
    }

    fn place_pair(&mut self, entrance: &Entrance, outcome: &PairOutcome, impact: DVec3) {
        let Entrance { time, total, sqrt_s, centre } = *entrance;
        let momenta = split(total, sqrt_s, outcome.hadrons.map(|hadron| hadron.mass), outcome.direction);
        let mut a = Particle::new(outcome.hadrons[0], momenta[0].p, centre, time);
        let mut b = Particle::new(outcome.hadrons[1], momenta[1].p, centre, time);
        let separation = separation_for(impact, [a.velocity, b.velocity], total, sqrt_s);
        a.origin += separation * (b.momentum.e / total.e);
        b.origin = a.origin - separation;
        self.products.extend([a, b]);
    }

    /// The leading particles stay where they were. The pions start at the centre, unformed.
    fn place_chain(&mut self, entrance: &Entrance, leaders: [DVec3; 2], formation_time: f64) {
        let boosted = |hadron: &Hadron, p: &DVec3| {
            FourVector::on_shell(hadron.mass, *p).out_of(entrance.total, entrance.sqrt_s).p
        };
        for (index, (hadron, momentum)) in self.chain.hadrons.iter().zip(&self.chain.momenta).enumerate() {
            let origin = *leaders.get(index).unwrap_or(&entrance.centre);
            let mut product = Particle::new(*hadron, boosted(hadron, momentum), origin, entrance.time);
            if index >= leaders.len() {
                product.formed_at += formation_time * product.momentum.e / hadron.mass;
            }
            self.products.push(product);
        }
    }
}
