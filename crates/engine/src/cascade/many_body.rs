//! Where reversible production and absorption happen in the box.
//!
//! Both take place around the centre of energy of a pair at its closest approach. The secondaries lie
//! in a sphere around it, and the leaders on a ring around their own disc:
//!
//! ```text
//! σ < π b² < σ + σ_ring
//! ```
//!
//! What one direction takes from there, the other puts there uniformly. So each is the time reverse of
//! the other, in space too.
//!
//! Open space has no equilibrium to keep, and a fast nucleus is thinner than the sphere. So there the model
//! `full-2` starts all products at the vertex, and gives them their formation time at every energy.
//!
//! Lengths are in fm, and cross sections in mb.

use std::f64::consts::PI;

use super::gas::Slot;
use super::placement::Vertex;
use super::search::Grid;
use super::{Gas, Particle};
use crate::kinematics::{DVec3, MILLIBARN, Random};
use crate::reactions::reversible::{Body, Event, Meeting, Neighbourhood};
use crate::reactions::{PairExit, Physics, Rules};

/// The neighbourhood of a pair, as the box holds it.
pub struct Sphere {
    centre: DVec3,
    radius: f64,
    neighbourhood: Neighbourhood,
    /// Where the gas holds each of its mesons.
    pub slots: Vec<Slot>,
}

impl Sphere {
    /// Around the `centre` of the pair in the slots `pair`. A `grid` only makes it quicker to find.
    pub fn around(
        gas: &Gas,
        rules: &Rules,
        grid: Option<&Grid>,
        centre: DVec3,
        pair: [Slot; 2],
    ) -> Self {
        let physics = &*rules.physics;

        // In a small box, it must not overlap its own image.
        let wanted = physics.parameters.reversible.neighbourhood;
        let radius = libm::cbrt(0.75 * wanted / PI).min(gas.space.largest_radius());

        let mut slots = match grid {
            Some(grid) => grid.slots_near(centre, radius, gas.time),
            None => gas.occupied().collect(),
        };
        slots.retain(|slot| {
            let particle = &gas.slots[*slot as usize];

            physics.is_secondary(particle.hadron.state)
                && !pair.contains(slot)
                && particle.formed_at <= gas.time
                && next_to(gas, particle, centre)
                    .position(gas.time)
                    .distance(centre)
                    < radius
        });

        // The grid's order must not reach the random numbers.
        slots.sort_unstable();
        let mesons = slots.iter().map(|slot| body(&gas.slots[*slot as usize]));

        Self {
            centre,
            radius,
            neighbourhood: Neighbourhood {
                volume: 4.0 / 3.0 * PI * radius * radius * radius,
                mesons: mesons.collect(),
            },
            slots,
        }
    }

    /// What the reactions need to know of the `pair` at its centre.
    pub fn meeting<'a>(&'a self, rules: &'a Rules, pair: &[Particle]) -> Meeting<'a> {
        Meeting {
            rules,
            bodies: [body(&pair[0]), body(&pair[1])],
            neighbourhood: &self.neighbourhood,
        }
    }

    /// Adds the leaders and the secondaries of an `event` to `products`, on their tracks in the box.
    pub fn place(
        &self,
        rules: &Rules,
        vertex: &Vertex,
        event: &Event,
        random: &mut Random,
        products: &mut Vec<Particle>,
    ) {
        place_leaders(rules, vertex, event.leaders, random, products);

        let parameters = &rules.physics.parameters;
        let formation_time = if rules.physics.is_hard(vertex.sqrt_s) {
            parameters.multi_chain.formation_time
        } else {
            0.0
        };

        for Body { hadron, momentum } in &event.secondaries {
            let offset = random.direction() * self.radius * libm::cbrt(random.uniform());
            let mut particle =
                Particle::new(*hadron, momentum.p, self.centre + offset, vertex.time);

            particle.formed_at += formation_time * particle.momentum.e / hadron.mass;
            products.push(particle);
        }
    }
}

/// The leaders go on from where the pair is, and the secondaries start between them.
pub fn place_at_vertex(
    physics: &Physics,
    vertex: &Vertex,
    event: &Event,
    products: &mut Vec<Particle>,
) {
    let formation_time = physics.parameters.multi_chain.formation_time;

    for (Body { hadron, momentum }, before) in event.leaders.iter().zip(vertex.incoming) {
        let origin = before.position(vertex.time);
        products.push(Particle::new(*hadron, momentum.p, origin, vertex.time));
    }

    for Body { hadron, momentum } in &event.secondaries {
        let mut particle = Particle::new(*hadron, momentum.p, vertex.centre, vertex.time);

        particle.formed_at += formation_time * particle.momentum.e / hadron.mass;
        products.push(particle);
    }
}

/// At their closest approach, uniformly on their ring.
fn place_leaders(
    rules: &Rules,
    vertex: &Vertex,
    leaders: [Body; 2],
    random: &mut Random,
    products: &mut Vec<Particle>,
) {
    let total = leaders[0].momentum + leaders[1].momentum;
    let sqrt_s = total.mass();
    let hadrons = leaders.map(|leader| leader.hadron);

    let first = leaders[0].momentum.into_frame(total, sqrt_s);
    let direction = first.p.normalize_or(DVec3::Z);
    let exit = PairExit::new(hadrons, direction, &rules.cross_section(hadrons, sqrt_s));
    let area = exit.cross_section + rules.trial_cross_section(hadrons) * random.uniform();
    let impact = random.on_cone(exit.direction, 0.0) * (area * MILLIBARN / PI).sqrt();

    Vertex {
        total,
        sqrt_s,
        ..*vertex
    }
    .place_pair(&exit, impact, products);
}

/// What the reactions need to know of a particle.
fn body(particle: &Particle) -> Body {
    Body {
        hadron: particle.hadron,
        momentum: particle.momentum,
    }
}

/// The periodic image of a particle that is now nearest to `centre`.
pub fn next_to(gas: &Gas, particle: &Particle, centre: DVec3) -> Particle {
    let image = gas
        .space
        .nearest_image(centre - particle.position(gas.time));

    Particle {
        origin: particle.origin + gas.space.shift(image),
        ..*particle
    }
}
