//! Carries out one attempt: asks the rules what comes of it, and changes the gas.
//!
//! A resonance of mass m and energy E attempts to decay after a time t that is drawn from
//!
//! ```text
//! P(t) ∝ exp(−t / γτ)          τ = ħ / Γ(m)          γ = E/m
//! ```
//!
//! with Γ its total width at that mass, whatever is switched off; `Particle::next_decay` draws it.
//! An attempt that falls on a closed mode, or that the medium refuses, comes to nothing, and a new
//! time is drawn. The distribution has no memory, so each open mode still decays at its own
//! partial width, times any factor of the user's and the cap of `pair_rule.rs`.

use glam::IVec3;

use super::attempt::{Attempt, Partners};
use super::gas::Slot;
use super::leaders::{heirs, wounds};
use super::many_body::{Sphere, next_to, place_at_vertex};
use super::medium::{Answer, Medium, Proposal};
use super::placement::Vertex;
use super::search::Grid;
use super::{Gas, Observer, Particle, Reaction, nucleus};
use crate::reactions::reversible::Absorption;
use crate::reactions::{Exit, PairExit, Process, Rules};

/// All but the medium is working space, so that a reaction with one or two products allocates nothing.
#[derive(Clone, Debug, Default)]
pub struct Reactor {
    pub medium: Medium,
    products: Vec<Particle>,
    product_slots: Vec<Slot>,
    /// So many of the first products start at their encounter, and must not have it again.
    siblings: usize,
    /// Whether the first two products are leaders that have yet to form.
    is_wounding: bool,
    /// B and B′ of the present attempt.
    enlargements: [f64; 2],
    /// That of its pair without any enlargement, in mb.
    cross_section: f64,
    /// Where the gas held the leaders and the secondaries of the last absorption.
    absorbed_slots: Vec<Slot>,
}

impl Reactor {
    /// Moves the gas's clock to the attempt, and returns whether a reaction came of it. Without
    /// a `grid`, neighbours are looked for among all particles.
    #[inline]
    pub fn perform(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        grid: Option<&Grid>,
        attempt: &Attempt,
        observer: &mut dyn Observer,
    ) -> bool {
        gas.time = attempt.time;
        self.products.clear();
        self.siblings = usize::MAX;
        self.is_wounding = false;
        self.cross_section = 0.0;

        match attempt.partners {
            Partners::Decay(slot) => self.decay(gas, rules, slot, observer),
            Partners::Collision { slots, image } => {
                self.collide(gas, rules, grid, slots, image, observer)
            }
            Partners::Leaders { slots, image } => {
                self.absorb(gas, rules, grid, slots, image, observer)
            }
        }
    }

    /// Where the gas held what went into the last reaction, which came of this `attempt`.
    #[inline]
    pub fn emptied_slots<'a>(&'a self, attempt: &'a Attempt) -> &'a [Slot] {
        match attempt.partners {
            Partners::Leaders { .. } => &self.absorbed_slots,
            _ => attempt.partners.slots(),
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
        observer: &mut dyn Observer,
    ) -> bool {
        let physics = &*rules.physics;
        let parent = gas.slots[slot as usize];

        if let Some(outcome) = rules.decay(parent.hadron, &mut gas.random) {
            let mut incoming = [parent];
            let vertex = Vertex::new(&mut incoming, gas.time, gas.space);
            vertex.place(&outcome.exit, &mut gas.random, &mut self.products);
            self.enlargements = [
                rules.decay_enlargement(),
                outcome.exit.enlargement(rules, 1),
            ];

            if self.react(gas, rules, &[slot], &vertex, outcome.process, observer) {
                return true;
            }
        }

        let next = gas.draw_decay(physics, &parent);
        gas.decays_at[slot as usize] = Some(next);
        false
    }

    fn collide(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        grid: Option<&Grid>,
        slots: [Slot; 2],
        image: IVec3,
        observer: &mut dyn Observer,
    ) -> bool {
        let mut incoming = pair_in(gas, slots, image);
        let hadrons = [incoming[0].hadron, incoming[1].hadron];

        let mut vertex = Vertex::new(&mut incoming, gas.time, gas.space);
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

        vertex.place(&outcome.exit, &mut gas.random, &mut self.products);
        if matches!(outcome.exit, Exit::Reversible)
            && !self.produce(gas, rules, grid, slots, &vertex)
        {
            return false;
        }

        if nucleus::is_blocked(
            &rules.physics,
            outcome.process,
            vertex.incoming,
            &self.products,
        ) {
            return false;
        }

        if rules.physics.has_forming_leaders() {
            self.is_wounding |= wounds(&rules.physics, &vertex, &outcome);
        }

        let enlargement = match outcome.exit {
            Exit::One(_) => cross_section.enlargements.formation,
            _ => cross_section.enlargements.others,
        };
        self.enlargements = [enlargement, outcome.exit.enlargement(rules, 2)];
        self.cross_section = cross_section.plain;

        self.react(gas, rules, &slots, &vertex, outcome.process, observer)
    }

    /// Draws and places the products of a reversible production. False if it is refused.
    #[cold]
    fn produce(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        grid: Option<&Grid>,
        slots: [Slot; 2],
        vertex: &Vertex,
    ) -> bool {
        let sphere = Sphere::around(gas, rules, grid, vertex.centre, slots);
        let random = &mut gas.random;

        let Some(event) = sphere.meeting(rules, vertex.incoming).produce(random) else {
            return false;
        };

        let physics = &*rules.physics;
        let is_hard = physics.is_hard(vertex.sqrt_s);
        let is_at_vertex = physics.has_forming_leaders() && gas.space.is_open();
        self.is_wounding = physics.has_forming_leaders() && (is_hard || is_at_vertex);

        if is_at_vertex {
            place_at_vertex(physics, vertex, &event, &mut self.products);
        } else {
            sphere.place(rules, vertex, &event, random, &mut self.products);
            self.siblings = event.leaders.len();
        }
        true
    }

    #[cold]
    fn absorb(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        grid: Option<&Grid>,
        slots: [Slot; 2],
        image: IVec3,
        observer: &mut dyn Observer,
    ) -> bool {
        let mut leaders = pair_in(gas, slots, image);
        let centre = Vertex::new(&mut leaders, gas.time, gas.space).centre;
        let sphere = Sphere::around(gas, rules, grid, centre, slots);

        let trial = sphere.meeting(rules, &leaders).absorb(&mut gas.random);
        let Some(Absorption {
            process,
            event,
            taken,
        }) = trial
        else {
            return false;
        };

        let mut emptied = slots.to_vec();
        let mut incoming = leaders.to_vec();
        for slot in taken.into_iter().map(|place| sphere.slots[place]) {
            emptied.push(slot);
            incoming.push(next_to(gas, &gas.slots[slot as usize], centre));
        }

        // The pair starts where the leaders met, as in production the leaders start where it did.
        let total = event.total();
        let vertex = Vertex {
            incoming: &incoming,
            time: gas.time,
            centre,
            total,
            sqrt_s: total.mass(),
            cross_section: 0.0,
        };
        let cross_section = rules.cross_section(event.pair, vertex.sqrt_s);
        let exit = Exit::Two(PairExit::new(event.pair, event.axis, &cross_section));
        self.enlargements = [
            Exit::Reversible.enlargement(rules, 2),
            exit.enlargement(rules, incoming.len()),
        ];

        vertex.place(&exit, &mut gas.random, &mut self.products);

        let has_reacted = self.react(gas, rules, &emptied, &vertex, process, observer);

        self.absorbed_slots = emptied;
        has_reacted
    }

    /// The one step that every reaction passes. Unless the medium refuses, it takes any number of
    /// incoming particles out of their `slots`, puts the placed products in, and returns true.
    #[inline(always)]
    fn react(
        &mut self,
        gas: &mut Gas,
        rules: &Rules,
        slots: &[Slot],
        vertex: &Vertex,
        process: Process,
        observer: &mut dyn Observer,
    ) -> bool {
        let proposal = Proposal {
            incoming: vertex.incoming,
            products: &self.products,
            enlargements: self.enlargements,
        };

        match self.medium.answer(gas, rules, &proposal) {
            Answer::Accepted => {}
            Answer::Passed => return false,
            Answer::Blocked => {
                observer.observe_blocked(&self.reaction(rules, vertex, process));
                return false;
            }
        }

        let physics = &*rules.physics;
        gas.reactions += 1;
        gas.counts[process.channel][process.direction] += 1;

        let heirs = physics.has_forming_leaders().then(|| {
            let before = (slots, vertex.incoming);
            heirs(gas, physics, before, &mut self.products, self.is_wounding)
        });

        // The slot that was vacated last is filled first. So the first product takes the first
        // partner's slot.
        for slot in slots.iter().rev() {
            gas.vacate(*slot);
        }

        let keeps_ids = physics.group_of(process.channel).is_elastic();
        self.product_slots.clear();
        for (index, product) in self.products.iter_mut().enumerate() {
            product.reaction = if index < self.siblings {
                gas.reactions
            } else {
                0
            };
            product.id = if keeps_ids {
                vertex.incoming[index].id
            } else {
                gas.new_id()
            };
            self.product_slots.push(gas.occupy(physics, *product));
        }

        if let Some(heirs) = heirs {
            gas.wounds.follow(slots, &self.product_slots, heirs);
        }

        observer.observe(&self.reaction(rules, vertex, process));
        true
    }

    #[inline(always)]
    fn reaction<'a>(
        &'a self,
        rules: &'a Rules,
        vertex: &'a Vertex,
        process: Process,
    ) -> Reaction<'a> {
        Reaction {
            physics: &rules.physics,
            rules,
            time: vertex.time,
            process,
            cross_section: self.cross_section,
            position: vertex.centre,
            incoming: vertex.incoming,
            outgoing: &self.products,
        }
    }
}

/// The particle in the first slot, and this periodic image of that in the second.
#[inline(always)]
fn pair_in(gas: &Gas, slots: [Slot; 2], image: IVec3) -> [Particle; 2] {
    let mut pair = [gas.slots[slots[0] as usize], gas.slots[slots[1] as usize]];
    pair[1].origin += gas.space.shift(image);
    pair
}
