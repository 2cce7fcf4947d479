//! Carries out one attempt: asks the rules what comes of it, and changes the gas.
//!
//! A resonance of mass m and energy E attempts to decay after a time t that is drawn from
//!
//! ```text
//! P(t) ∝ exp(−t / γτ)          τ = ħ / Γ(m)          γ = E/m
//! ```
//!
//! with Γ its total width at that mass, whatever is switched off; `Particle::next_decay` draws it.
//! An attempt that falls on a closed mode comes to nothing, and a new time is drawn. The
//! distribution has no memory, so each open mode still decays at exactly its own partial width.

use glam::IVec3;

use super::attempt::{Attempt, Partners};
use super::gas::Slot;
use super::placement::Vertex;
use super::{Gas, Observer, Particle, Reaction};
use crate::reactions::{Outcome, Rules};

/// Working space, so that a reaction with one or two products allocates nothing.
#[derive(Clone, Debug, Default)]
pub struct Reactor {
    products: Vec<Particle>,
    product_slots: Vec<Slot>,
}

impl Reactor {
    /// Moves the gas's clock to the attempt, and returns whether a reaction came of it.
    #[inline]
    pub fn perform(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        attempt: &Attempt,
        observer: &mut impl Observer,
    ) -> bool {
        gas.time = attempt.time;

        match attempt.partners {
            Partners::Decay(slot) => self.decay(gas, rules, slot, observer),
            Partners::Collision { slots, image } => {
                self.collide(gas, rules, slots, image, observer)
            }
        }
    }

    /// Where the gas holds the products of the last reaction.
    #[inline]
    pub fn product_slots(&self) -> &[Slot] {
        &self.product_slots
    }

    fn decay(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        slot: Slot,
        observer: &mut impl Observer,
    ) -> bool {
        let physics = &*rules.physics;
        let parent = gas.slots[slot as usize];

        let Some(outcome) = rules.decay(parent.hadron, &mut gas.random) else {
            let next = parent.next_decay(&physics.hadrons, gas.time, &mut gas.random);
            gas.decays_at[slot as usize] = Some(next);
            return false;
        };

        let mut incoming = [parent];
        let vertex = Vertex::new(&mut incoming, gas.time, gas.side);
        self.react(gas, rules, &[slot], &vertex, &outcome, observer);
        true
    }

    fn collide(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        slots: [Slot; 2],
        image: IVec3,
        observer: &mut impl Observer,
    ) -> bool {
        let mut incoming = [gas.slots[slots[0] as usize], gas.slots[slots[1] as usize]];
        incoming[1].origin += image.as_dvec3() * gas.side;
        let hadrons = [incoming[0].hadron, incoming[1].hadron];

        let mut vertex = Vertex::new(&mut incoming, gas.time, gas.side);
        let cross_section = rules.cross_section(hadrons, vertex.sqrt_s);
        vertex.cross_section = cross_section.total;

        // Forming a resonance needs no axis, so the boost that finds it is done only on demand.
        let axis = || vertex.axis();
        let Some(outcome) = rules.collide(
            hadrons,
            vertex.sqrt_s,
            &cross_section,
            axis,
            &mut gas.random,
        ) else {
            return false;
        };

        self.react(gas, rules, &slots, &vertex, &outcome, observer);
        true
    }

    /// Takes any number of incoming particles out of their `slots`, and puts the products in.
    #[inline(always)]
    fn react(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        slots: &[Slot],
        vertex: &Vertex,
        outcome: &Outcome,
        observer: &mut impl Observer,
    ) {
        let physics = &*rules.physics;
        let process = outcome.process;
        gas.reactions += 1;
        gas.counts[process.channel][process.direction] += 1;

        self.products.clear();
        vertex.place(&outcome.exit, &mut gas.random, &mut self.products);

        // The slot that was vacated last is filled first. So the first product takes the first
        // partner's slot.
        for slot in slots.iter().rev() {
            gas.vacate(*slot);
        }

        let keeps_ids = physics.group_of(process.channel).is_elastic();
        self.product_slots.clear();
        for (index, product) in self.products.iter_mut().enumerate() {
            product.reaction = gas.reactions;
            product.id = if keeps_ids {
                vertex.incoming[index].id
            } else {
                gas.new_id()
            };
            self.product_slots.push(gas.occupy(physics, *product));
        }

        observer.observe(&Reaction {
            physics,
            rules,
            time: vertex.time,
            process,
            cross_section: vertex.cross_section,
            position: vertex.centre,
            incoming: vertex.incoming,
            outgoing: &self.products,
        });
    }
}
