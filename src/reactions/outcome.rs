//! Draws what comes of a collision or a decay.

use super::excitation::Transition;
use super::formation::Waves;
use super::rules::CrossSection;
use super::{Process, Rules, elastic};
use crate::hadrons::{Hadron, StateId};
use crate::kinematics::{DVec3, Random, cm_momentum_sq};

#[derive(Clone, Copy, Debug)]
pub enum Outcome {
    Resonance(Hadron),
    Pair(PairOutcome),
    /// To be filled in by [`super::multi_chain`].
    MultiParticle,
}

#[derive(Clone, Copy, Debug)]
pub struct PairOutcome {
    pub hadrons: [Hadron; 2],
    /// The direction of the first in the pair's frame.
    pub direction: DVec3,
    /// The total cross section of the products, in mb. They start on a disc of this area.
    pub cross_section: f64,
}

#[derive(Clone, Copy)]
enum Kind {
    Formation,
    Elastic,
    Excitation,
    Absorption,
    MultiParticle,
}

impl Rules {
    /// The reaction of a pair that has met. `axis` gives the first partner's direction in the
    /// pair's frame. None means that the two pass each other untouched.
    pub fn collide(
        &self,
        pair: [Hadron; 2],
        sqrt_s: f64,
        entrance: &CrossSection,
        axis: impl Fn() -> DVec3,
        random: &mut Random,
    ) -> Option<(Process, Outcome)> {
        let (physics, rule, parts) = (&*self.physics, self.rule(pair), &entrance.parts);
        let masses = pair.map(|hadron| hadron.mass);
        let kinds = [
            (Kind::Formation, parts.formation),
            (Kind::Elastic, parts.elastic),
            (Kind::Absorption, parts.absorption),
            (Kind::Excitation, parts.excitation),
            (Kind::MultiParticle, parts.multi_particle),
        ];
        let (process, mut products, cosine) = match random.pick(parts.sum(), kinds)? {
            Kind::Formation => return self.fuse(pair, sqrt_s, parts.formation, random),
            Kind::MultiParticle => return Some((Process::forward(physics.multi_particle), Outcome::MultiParticle)),
            Kind::Elastic => {
                let peaked = rule.elastic_channel == physics.elastic_channels[2]
                    && self.settings.elastic_cross_section.is_none();
                let direction = if peaked {
                    let cosine = elastic::forward_cosine(sqrt_s, masses, random);
                    random.on_cone(axis(), cosine)
                } else {
                    random.direction()
                };
                let outcome = PairOutcome { hadrons: pair, direction, cross_section: entrance.total };
                return Some((Process::forward(rule.elastic_channel), Outcome::Pair(outcome)));
            }
            Kind::Excitation => {
                let size = |each: &Transition| each.weight * physics.excitations[each.excitation].forward(sqrt_s);
                let transition =
                    random.pick(parts.excitation, rule.excitations.iter().map(|each| (each, size(each))))?;
                let excitation = &physics.excitations[transition.excitation];
                let products = excitation.sample(&physics.hadrons, sqrt_s, transition.to, random)?;
                let cosine = excitation.sample_cosine(sqrt_s, products.map(|hadron| hadron.mass), random);
                (Process::forward(excitation.channel), products, cosine)
            }
            Kind::Absorption => {
                let transition = rule.absorption?;
                let excitation = &physics.excitations[transition.excitation];
                let products = transition.to.map(|state| physics.hadrons.at_pole(state));
                (Process::backward(excitation.channel), products, excitation.sample_cosine(sqrt_s, masses, random))
            }
        };
        // Both directions end up trimmed by the lesser of the two pairs' factors.
        let exit = self.cross_section(products, sqrt_s);
        if exit.trim < entrance.trim && !random.chance(exit.trim / entrance.trim) {
            return None;
        }
        if random.chance(0.5) {
            products.reverse();
        }
        let direction = random.on_cone(axis(), cosine);
        Some((process, Outcome::Pair(PairOutcome { hadrons: products, direction, cross_section: exit.total })))
    }

    /// One attempt of a resonance to decay. Attempts come at the rate of the full width; one that
    /// falls on a closed or trimmed mode returns None, and the resonance lives on.
    pub fn decay(&self, parent: Hadron, random: &mut Random) -> Option<(Process, PairOutcome)> {
        let (physics, hadrons) = (&*self.physics, &self.physics.hadrons);
        let id = hadrons.states[parent.state].species;
        let species = &hadrons.species[id];
        let index = match species.modes.len() {
            1 => 0,
            _ => {
                let widths = species.modes.iter().map(|mode| mode.width.at(parent.mass));
                random.pick(species.width.at(parent.mass), widths.enumerate())?
            }
        };
        let process = Process::forward(physics.decay_channels[id][index]);
        if !self.settings.allows(physics, process) {
            return None;
        }
        let mode = &species.modes[index];
        let states: [StateId; 2] =
            random.pick(1.0, mode.splits[parent.state - species.states.start].iter().copied())?;
        let masses = mode.sample_masses(&hadrons.species, parent.mass, random)?;
        let products = [0, 1].map(|side| Hadron { state: states[side], mass: masses[side] });
        let exit = self.cross_section(products, parent.mass);
        if exit.trim < 1.0 && !random.chance(exit.trim) {
            return None;
        }
        Some((process, PairOutcome { hadrons: products, direction: random.direction(), cross_section: exit.total }))
    }

    fn fuse(&self, pair: [Hadron; 2], sqrt_s: f64, mut total: f64, random: &mut Random) -> Option<(Process, Outcome)> {
        let waves = Waves::new(cm_momentum_sq(sqrt_s, pair[0].mass, pair[1].mass));
        let fusions = self.rule(pair).fusions.iter();
        let sizes = fusions.map(|fusion| (fusion, fusion.cross_section(&self.physics.hadrons, sqrt_s, &waves)));
        if self.settings.absorption_limit.is_some() {
            total = sizes.clone().map(|(_, size)| size).sum();
        }
        let fusion = random.pick(total, sizes)?;
        Some((Process::backward(fusion.channel), Outcome::Resonance(Hadron { state: fusion.resonance, mass: sqrt_s })))
    }
}
