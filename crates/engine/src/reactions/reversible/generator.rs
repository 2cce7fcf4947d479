//! The two generators, as production and absorption use them.
//!
//! The first draws an event's hadrons once, and then only their momenta again and again. The second draws
//! whole events. Either makes K draws and keeps one that fits, as `acceptance.rs` describes.

use super::content::Content;
use super::momenta::Spectra;
use super::whole_events::WholeEvents;
use super::{Body, Drawn, Event};
use crate::hadrons::Hadron;
use crate::kinematics::{DVec3, Random};
use crate::reactions::Physics;
use crate::reactions::formulas::strange_secondaries::StrangeSpecies;
use crate::reactions::kind::Entrance;

/// The K of each generator. With so many, hardly an event is lost because no draw fits.
const DRAWS_OF_MOMENTA: usize = 12;
const DRAWS_OF_EVENTS: usize = 40;

/// What one pair draws from.
pub enum Generator<'a> {
    Momenta(Content<'a>, Spectra),
    Events(WholeEvents<'a>),
}

/// How far the K draws have come.
#[derive(Clone, Copy)]
pub struct Draws {
    fitting: usize,
    left: usize,
}

impl<'a> Generator<'a> {
    /// Draws the products of a pair whose first partner flies along `axis`. None if no draw fits.
    pub fn produce(
        entrance: Entrance<'a>,
        strange: Option<StrangeSpecies>,
        axis: DVec3,
        random: &mut Random,
    ) -> Option<(Self, Drawn, Draws)> {
        let content = Content::new(entrance, strange);

        let Some(parameters) = &entrance.physics.parameters.generator else {
            let hadrons = content.draw(random)?;
            let spectra = Spectra::new(&entrance, axis, &hadrons);

            let mut all: Vec<_> = (0..DRAWS_OF_MOMENTA)
                .filter_map(|_| spectra.draw(random))
                .collect();
            let draws = Draws {
                fitting: all.len(),
                left: 0,
            };

            let momenta = all.pop()?;
            let generator = Self::Momenta(content, spectra);
            return Some((generator, Drawn { hadrons, momenta }, draws));
        };

        let events = WholeEvents {
            entrance,
            content,
            parameters,
            axis,
        };

        // The draws are independent, so the first that fits is as good as any.
        let mut lefts = (0..DRAWS_OF_EVENTS).rev();
        let (left, mut drawn) = lefts.find_map(|left| Some((left, events.draw(random)?)))?;
        events.content.give_charges(&mut drawn.hadrons, random)?;

        Some((Self::Events(events), drawn, Draws { fitting: 1, left }))
    }

    /// That which would have drawn this `event`, with the event itself as the first of the draws.
    pub fn behind(
        entrance: Entrance<'a>,
        strange: Option<StrangeSpecies>,
        event: &Event,
    ) -> (Self, Draws) {
        let content = Content::new(entrance, strange);

        let generator = match &entrance.physics.parameters.generator {
            None => Self::Momenta(
                content,
                Spectra::new(&entrance, event.axis, &event.hadrons()),
            ),
            Some(parameters) => Self::Events(WholeEvents {
                entrance,
                content,
                parameters,
                axis: event.axis,
            }),
        };

        let left = generator.draws() - 1;
        (generator, Draws { fitting: 1, left })
    }

    /// K.
    pub fn draws(&self) -> usize {
        match self {
            Self::Momenta(..) => DRAWS_OF_MOMENTA,
            Self::Events(_) => DRAWS_OF_EVENTS,
        }
    }

    /// Whether S, the number of draws that fit, exceeds `limit`.
    pub fn fits_more_than(&self, limit: f64, draws: Draws, random: &mut Random) -> bool {
        let Draws { mut fitting, left } = draws;

        for done in 0..left {
            // The outcome is mostly clear early. The first generator goes on, to keep its seeded runs.
            let is_decided = fitting as f64 > limit || (fitting + left - done) as f64 <= limit;

            fitting += usize::from(match self {
                Self::Momenta(_, spectra) => spectra.draw(random).is_some(),
                Self::Events(_) if is_decided => break,
                Self::Events(events) => events.draw(random).is_some(),
            });
        }
        fitting as f64 > limit
    }

    /// P Π h of one draw, for these `products` and for their `secondaries` in the pair's frame.
    pub fn density(&self, products: &[Hadron], secondaries: &[Body]) -> f64 {
        let (Self::Momenta(content, _) | Self::Events(WholeEvents { content, .. })) = self;
        let of_content = content.probability(products);

        match self {
            _ if of_content == 0.0 => 0.0,
            Self::Events(events) => of_content * events.density(secondaries),
            Self::Momenta(_, spectra) => {
                let numbered = secondaries.iter().enumerate();
                let densities = numbered.map(|(place, body)| spectra.density(place, body.momentum));
                of_content * densities.product::<f64>()
            }
        }
    }
}

/// B of the leaders' deflection, in 1/GeV, if they keep this `share` of √s in their own frame.
///
/// The second generator deflects slow leaders more. Its mean kick is 2/B = k₀ + k₁ (1 − share).
pub fn deflection_slope(physics: &Physics, share: f64) -> f64 {
    match &physics.parameters.generator {
        Some(generator) => 2.0 / (generator.kick[0] + generator.kick[1] * (1.0 - share)),
        None => physics.parameters.multi_chain.pion_slope,
    }
}
