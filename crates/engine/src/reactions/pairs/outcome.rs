//! Draws what comes of a collision or a decay: the steps that all kinds of reaction share.

use super::enlargement::Enlargements;
use super::pair_rule::CrossSection;
use crate::hadrons::Hadron;
use crate::kinematics::{DVec3, Random};
use crate::reactions::kind::{Angle, Draw, Product, Products};
use crate::reactions::reversible::{Absorption, Event, Meeting};
use crate::reactions::{Process, Rules};

/// One reaction, ready for the cascade to place.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub process: Process,
    pub exit: Exit,
}

/// What comes out, in the frame of the incoming particles.
#[derive(Clone, Debug)]
pub enum Exit {
    One(Hadron),
    Two(PairExit),
    /// Their momenta have been turned to the axes of the box.
    Many(Vec<Product>),
    /// [`Meeting::produce`] has yet to draw them.
    Reversible,
}

/// Two products that fly apart.
#[derive(Clone, Copy, Debug)]
pub struct PairExit {
    pub hadrons: [Hadron; 2],
    /// The direction of the first.
    pub direction: DVec3,
    /// Their own total cross section, in mb. They start on a disc of this area.
    pub cross_section: f64,
    /// Those that it includes.
    pub enlargements: Enlargements,
}

impl PairExit {
    /// The two `hadrons` have the `cross_section`, and the first flies in the `direction`.
    #[inline]
    pub fn new(hadrons: [Hadron; 2], direction: DVec3, cross_section: &CrossSection) -> Self {
        Self {
            hadrons,
            direction,
            cross_section: cross_section.total,
            enlargements: cross_section.enlargements,
        }
    }
}

impl Exit {
    /// B′, with which the reverse of a reaction of so many `incoming` particles is tried.
    #[inline]
    pub fn enlargement(&self, rules: &Rules, incoming: usize) -> f64 {
        match self {
            Self::One(_) => rules.decay_enlargement(),
            Self::Two(pair) if incoming == 1 => pair.enlargements.formation,
            Self::Two(pair) => pair.enlargements.others,
            // The ring of an absorption is never enlarged.
            Self::Reversible => 1.0,
            // There is no reverse that would have to keep up.
            Self::Many(_) => f64::INFINITY,
        }
    }
}

impl Rules {
    /// The reaction of a pair that has met with this `cross_section`. `axis` gives the first
    /// partner's direction in the pair's frame. None means that the two pass each other untouched.
    #[inline]
    pub fn collide(
        &self,
        hadrons: [Hadron; 2],
        sqrt_s: f64,
        cross_section: &CrossSection,
        axis: impl Fn() -> DVec3,
        random: &mut Random,
    ) -> Option<Outcome> {
        let rule = self.rule(hadrons);
        let kinds = rule.kinds.iter().zip(cross_section.parts).enumerate();
        let choices = kinds.map(|(place, (kind, part))| {
            (
                (kind, part),
                part * rule.enlargement_of(place, cross_section.enlargements),
            )
        });
        let (kind, part) = random.pick(cross_section.weight, choices)?;

        let draw = kind.sample(&self.entrance(hadrons, sqrt_s), part, random)?;
        if !self.keeps(draw.process, self.rule(hadrons).boost, random) {
            return None;
        }

        // A pair that stays what it was keeps its cross section.
        let exit_cross_section = |products: [Hadron; 2]| {
            if products == hadrons {
                *cross_section
            } else {
                self.cross_section(products, sqrt_s)
            }
        };
        complete(
            draw,
            cross_section.cap_factor,
            exit_cross_section,
            axis,
            random,
        )
    }

    /// One attempt of a resonance to decay. Attempts come at the rate of its total width. One that
    /// falls on a mode that is switched off or capped gives None, and the resonance lives on.
    #[inline]
    pub fn decay(&self, parent: Hadron, random: &mut Random) -> Option<Outcome> {
        let mut kinds = self.physics.kinds.iter();
        let draw =
            kinds.find_map(|kind| kind.decay(&self.physics, self.settings(), parent, random))?;
        if !self.keeps(draw.process, self.largest_decay_factor(), random) {
            return None;
        }

        let exit_cross_section = |products| self.cross_section(products, parent.mass);
        complete(draw, 1.0, exit_cross_section, || DVec3::Z, random)
    }

    /// Attempts come `boost` times as often as in the model. Keeping them with the probability
    /// factor / boost leaves the channel's own factor, which both of its directions share.
    #[inline]
    fn keeps(&self, process: Process, boost: f64, random: &mut Random) -> bool {
        let settings = self.settings();
        !settings.is_scaled() || random.bernoulli(settings.factor(process.channel) / boost)
    }
}

impl Meeting<'_> {
    /// Draws the products of a collision whose exit is [`Exit::Reversible`]. None means that the two
    /// pass each other untouched.
    pub fn produce(&self, random: &mut Random) -> Option<Event> {
        let mut kinds = self.rules.rule(self.hadrons()).kinds.iter();
        kinds.find_map(|kind| kind.produce(self, random))
    }

    /// One trial of a pair that passes on its ring.
    pub fn absorb(&self, random: &mut Random) -> Option<Absorption> {
        let mut kinds = self.rules.rule(self.hadrons()).kinds.iter();
        kinds.find_map(|kind| kind.absorb(self, random))
    }
}

/// Applies the cap of the outgoing pair, and gives the products their directions.
#[inline]
fn complete(
    Draw { process, products }: Draw,
    entrance_factor: f64,
    exit_cross_section: impl FnOnce([Hadron; 2]) -> CrossSection,
    axis: impl Fn() -> DVec3,
    random: &mut Random,
) -> Option<Outcome> {
    let exit = match products {
        Products::One(hadron) => Exit::One(hadron),
        Products::Many(products) => Exit::Many(turned_to(axis(), products)),
        Products::Reversible => Exit::Reversible,
        Products::Two(mut hadrons, angle) => {
            // The reaction already carries the entrance's factor f. Keeping it with the probability
            // f_exit / f_entrance leaves min(f_entrance, f_exit), the same in both directions.
            let exit = exit_cross_section(hadrons);
            if exit.cap_factor < entrance_factor
                && !random.bernoulli(exit.cap_factor / entrance_factor)
            {
                return None;
            }

            if matches!(angle, Angle::CosineOfEither(_)) && random.bernoulli(0.5) {
                hadrons.reverse();
            }
            let direction = match angle {
                Angle::Isotropic => random.direction(),
                Angle::Cosine(cosine) | Angle::CosineOfEither(cosine) => {
                    random.on_cone(axis(), cosine)
                }
            };

            Exit::Two(PairExit::new(hadrons, direction, &exit))
        }
    };

    Some(Outcome { process, exit })
}

/// Turns the z axis of the products' momenta to the unit vector `axis`.
fn turned_to(axis: DVec3, mut products: Vec<Product>) -> Vec<Product> {
    let (x, y) = axis.any_orthonormal_pair();

    for Product { momentum, .. } in &mut products {
        *momentum = x * momentum.x + y * momentum.y + axis * momentum.z;
    }
    products
}
