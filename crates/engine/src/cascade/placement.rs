//! Where the products of a reaction start. The paper does not say, but detailed balance needs it.
//!
//! A pair reacts as it passes its closest approach, anywhere on the disc πb² < σ. The time reverse
//! of that is a pair that *starts* at its closest approach, anywhere on that disc. So every
//! outgoing pair is placed thus, uniformly on the disc of its own total cross section. What leaves
//! the disc is then exactly what a free gas would carry through it, and the free gas is stationary
//! at any density.
//!
//! One product, or two, keep the incoming particles' centre of energy,
//!
//! ```text
//! X = Σ Eᵢ xᵢ / Σ Eᵢ
//! ```
//!
//! Lengths are in fm, energies and momenta in GeV, and cross sections in mb.

use std::f64::consts::PI;

use super::{Particle, Space};
use crate::kinematics::encounter::{impact_vector, separation_for, turn};
use crate::kinematics::{DVec3, FourVector, MILLIBARN, Random, split};
use crate::reactions::kind::Product;
use crate::reactions::{Exit, PairExit};

/// The incoming particles of a reaction, taken together.
pub struct Vertex<'a> {
    /// One or more.
    pub incoming: &'a [Particle],
    /// The box time, in fm/c.
    pub time: f64,
    /// Their centre of energy, inside the box.
    pub centre: DVec3,
    /// Their four-momentum.
    pub total: FourVector,
    /// Their energy in their own frame.
    pub sqrt_s: f64,
    /// The total cross section with which a pair has met. It is zero until the caller sets it.
    pub cross_section: f64,
}

impl<'a> Vertex<'a> {
    /// The particles must lie next to each other. Their tracks are shifted by whole box edges, so
    /// that their centre of energy is in the box.
    #[inline(always)]
    pub fn new(incoming: &'a mut [Particle], time: f64, space: Space) -> Self {
        // A single particle gives its own mass, which is more exact than that of its momentum.
        let mut total = incoming[0].momentum;
        let mut sqrt_s = incoming[0].hadron.mass;
        let mut centre = incoming[0].position(time);

        for particle in &incoming[1..] {
            total = total + particle.momentum;
            sqrt_s = total.mass();
            centre = centre.lerp(particle.position(time), particle.momentum.e / total.e);
        }

        let inside = space.wrap(centre);
        for particle in incoming.iter_mut() {
            particle.origin += inside - centre;
        }

        Self {
            incoming,
            time,
            centre: inside,
            total,
            sqrt_s,
            cross_section: 0.0,
        }
    }

    /// The direction of the first incoming particle, in the frame of all.
    #[inline]
    pub fn axis(&self) -> DVec3 {
        let momentum = self.incoming[0]
            .momentum
            .into_frame(self.total, self.sqrt_s);
        momentum.p.normalize_or(DVec3::Z)
    }

    /// Adds the outgoing particles to `products`, on their tracks in the box.
    #[inline(always)]
    pub fn place(&self, exit: &Exit, random: &mut Random, products: &mut Vec<Particle>) {
        match exit {
            Exit::One(hadron) => {
                products.push(Particle::new(*hadron, self.total.p, self.centre, self.time));
            }
            Exit::Two(pair) => {
                let impact = self.outgoing_impact(pair, random);
                self.place_pair(pair, impact, products);
            }
            Exit::Many(many) => self.place_many(many, products),
            // `many_body.rs` places these, once they are drawn.
            Exit::Reversible => {}
        }
    }

    /// The impact vector b′ of an outgoing pair, in that pair's frame. It is perpendicular to their
    /// momenta, and uniform on the disc πb′² < σ′ of their own cross section.
    ///
    /// After a decay or an absorption it is drawn afresh. After a collision, the incoming impact vector
    /// b is already uniform on its own disc. It is turned with the momenta by the rotation R, and scaled:
    ///
    /// ```text
    /// b′ = √(σ′/σ) · R b
    /// ```
    ///
    /// That moves the partners less than a fresh draw would.
    #[inline(always)]
    fn outgoing_impact(&self, pair: &PairExit, random: &mut Random) -> DVec3 {
        let [a, b] = self.incoming else {
            let radius = (pair.cross_section * (MILLIBARN / PI)).sqrt();
            return random.across(pair.direction) * radius;
        };

        let separation = a.position(self.time) - b.position(self.time);
        let impact = impact_vector(
            separation,
            [a.velocity, b.velocity],
            self.total,
            self.sqrt_s,
        );
        let scale = (pair.cross_section / self.cross_section).sqrt();

        turn(impact, self.axis(), pair.direction) * scale
    }

    /// Starts two products at their closest approach. With r the separation in the box that gives
    /// them the `impact` vector,
    ///
    /// ```text
    /// x_a = X + r E_b / (E_a + E_b)          x_b = x_a − r
    /// ```
    pub fn place_pair(&self, pair: &PairExit, impact: DVec3, products: &mut Vec<Particle>) {
        let masses = [pair.hadrons[0].mass, pair.hadrons[1].mass];
        let momenta = split(self.total, self.sqrt_s, masses, pair.direction);
        let mut a = Particle::new(pair.hadrons[0], momenta[0].p, self.centre, self.time);
        let mut b = Particle::new(pair.hadrons[1], momenta[1].p, self.centre, self.time);

        let separation = separation_for(impact, [a.velocity, b.velocity], self.total, self.sqrt_s);
        a.origin += separation * (b.momentum.e / self.total.e);
        b.origin = a.origin - separation;

        products.extend([a, b]);
    }

    /// The leading products take the places of the incoming particles, and the rest start at the
    /// centre. Each can react only after its formation time (Sasaki 2001, appendix A.3):
    ///
    /// ```text
    /// τ = γ τ₀ = τ₀ E/m
    /// ```
    fn place_many(&self, many: &[Product], products: &mut Vec<Particle>) {
        for (index, product) in many.iter().enumerate() {
            let origin = match self.incoming.get(index) {
                Some(predecessor) => predecessor.position(self.time),
                None => self.centre,
            };

            let mass = product.hadron.mass;
            let in_box =
                FourVector::on_shell(mass, product.momentum).out_of(self.total, self.sqrt_s);
            let mut particle = Particle::new(product.hadron, in_box.p, origin, self.time);

            particle.formed_at += product.formation_time * particle.momentum.e / mass;
            products.push(particle);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::encounter::by_the_paper;
    use crate::reactions::Model;

    /// On a uniform disc, πb²/σ is uniform between 0 and 1.
    #[test]
    fn decay_products_start_at_their_encounter_uniformly_on_their_disc() {
        const DECAYS: u32 = 20_000;
        const CROSS_SECTION: f64 = 150.0;

        let hadrons = &Model::UrasimaB.physics().hadrons;
        let named = |name| hadrons.at_pole(hadrons.find_state(name).unwrap());
        let mut random = Random::new(17, 0);
        let mut summed_levels = 0.0;

        for _ in 0..DECAYS {
            let momentum = random.direction() * random.gamma(2);
            let mut parent = [Particle::new(
                named("Delta++"),
                momentum,
                DVec3::splat(5.0),
                0.0,
            )];
            let vertex = Vertex::new(&mut parent, 0.0, Space::cube(10.0));
            let exit = Exit::Two(PairExit {
                enlargements: Default::default(),
                hadrons: [named("p"), named("pi+")],
                direction: random.direction(),
                cross_section: CROSS_SECTION,
            });

            let mut products = Vec::new();
            vertex.place(&exit, &mut random, &mut products);
            let [a, b] = products[..] else {
                panic!("a pair has two particles");
            };

            let moment = a.origin * a.momentum.e + b.origin * b.momentum.e;
            assert!((moment / vertex.total.e).distance(vertex.centre) < 1e-10);

            let starts = [a, b].map(|product| FourVector::new(0.0, product.origin));
            let approach = by_the_paper(starts, [a.momentum, b.momentum]);
            let level = PI * approach.impact_sq / (CROSS_SECTION * MILLIBARN);
            assert!(approach.delay.abs() < 1e-8 && level < 1.0);
            summed_levels += level;
        }

        let count = f64::from(DECAYS);
        let error = (1.0 / (12.0 * count)).sqrt();
        assert!((summed_levels / count - 0.5).abs() < 4.0 * error);
    }
}
