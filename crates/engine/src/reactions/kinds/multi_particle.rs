//! NN → NN + n π: direct production of pions (Sasaki 2001, equation 7).
//!
//! `multi_particle/direct.rs` gives the cross section. `multi_chain.rs` draws the products, and then nothing is
//! their reverse. While `multi-absorption` is on, `reversible/` draws them instead, and runs them backwards too.

mod direct;

use self::direct::Common;
pub use self::direct::DirectProduction;
use crate::hadrons::StateId;
use crate::kinematics::Random;
use crate::reactions::formulas::multi_chain;
use crate::reactions::kind::{Bound, Draw, Entrance, Partial, Product, Products, ReactionKind};
use crate::reactions::listing::end_products::{FinalState, drawn_end_products};
use crate::reactions::reversible::{self, Absorption, Event, Meeting};
use crate::reactions::{Blueprint, Group, Physics, Precision, Process, Reverse, Shares, Switches};

/// The group of the window's main switch.
pub const MULTI_PARTICLE: Group = Group {
    key: "multi-particle",
    label: "NN → NN + nπ",
    about: "Above 3 GeV, two hadrons spray out three or more pions. In the paper it is the one \
            reaction that has no reverse.",
    colour: 3,
    reverse: Reverse::Missing,
};

/// Direct production by any pair.
pub struct MultiParticle {
    process: Process,
    fewest_pions: usize,
    common: Common,
}

/// What one pair does in both directions.
pub struct ManyBodyPair {
    /// What it produces in the model. Absorption needs to know that even while production is off.
    production: Option<DirectProduction>,
    is_producing: bool,
    /// The area of the ring on which it tries to absorb, in mb.
    ring: f64,
}

impl ManyBodyPair {
    /// Its production, if that is switched on.
    #[inline]
    fn open(&self) -> Option<&DirectProduction> {
        self.production.as_ref().filter(|_| self.is_producing)
    }
}

impl ReactionKind for MultiParticle {
    type Pair = ManyBodyPair;

    const RANK: u8 = 7;

    fn new(model: &mut Blueprint) -> Self {
        let nucleon = model.hadrons.nucleon;
        let products = [model.hadrons.pion, nucleon, nucleon];
        let label = MULTI_PARTICLE.label;
        let channel = model.declare_channel(MULTI_PARTICLE, &[], label, [&[nucleon; 2], &products]);
        Self {
            process: Process::forward(channel),
            fewest_pions: model.file.fewest_pions,
            common: Common::new(model.hadrons),
        }
    }

    fn prepare(
        &self,
        physics: &Physics,
        states: [StateId; 2],
        switches: &mut Switches,
    ) -> Option<ManyBodyPair> {
        let production = DirectProduction::under(physics, states, switches);
        let is_producing = production.is_some() && switches.allows(self.process);
        let ring = reversible::trial_cross_section(physics, states, switches);

        (is_producing || ring > 0.0).then_some(ManyBodyPair {
            production,
            is_producing,
            ring,
        })
    }

    #[inline]
    fn cross_section(&self, pair: &ManyBodyPair, entrance: &Entrance) -> f64 {
        pair.open().map_or(0.0, |it| {
            it.cross_section(entrance.physics, entrance.sqrt_s)
        })
    }

    fn partial_cross_sections(&self, pair: &ManyBodyPair, entrance: &Entrance) -> Vec<Partial> {
        let partial = pair.open().map(|_| Partial {
            process: self.process,
            products: Vec::new(),
            cross_section: self.cross_section(pair, entrance),
        });
        partial.into_iter().collect()
    }

    fn sample(
        &self,
        pair: &ManyBodyPair,
        entrance: &Entrance,
        _: f64,
        random: &mut Random,
    ) -> Option<Draw> {
        let pair = pair.open()?;
        let products = if pair.is_reversible {
            Products::Reversible
        } else {
            Products::Many(self.draw(pair, entrance, random)?)
        };

        Some(Draw {
            process: self.process,
            products,
        })
    }

    fn ring(&self, pair: &ManyBodyPair) -> f64 {
        pair.ring
    }

    fn produce(
        &self,
        pair: &ManyBodyPair,
        meeting: &Meeting,
        random: &mut Random,
    ) -> Option<Event> {
        reversible::produce(pair.production.as_ref()?, meeting, random)
    }

    fn absorb(
        &self,
        _: &ManyBodyPair,
        meeting: &Meeting,
        random: &mut Random,
    ) -> Option<Absorption> {
        reversible::absorb(meeting, random)
    }

    fn bound(&self, pair: &ManyBodyPair, physics: &Physics, sqrt_s: f64) -> Bound {
        Bound {
            flat: pair
                .open()
                .map_or(0.0, |it| it.cross_section(physics, sqrt_s)),
            steep: 0.0,
        }
    }

    fn constant(&self, pair: &ManyBodyPair) -> Option<f64> {
        pair.open().is_none().then_some(0.0)
    }

    fn ceiling(&self, pair: &ManyBodyPair, physics: &Physics) -> Option<f64> {
        pair.open().map_or(Some(0.0), |it| it.ceiling(physics))
    }

    /// The multi-chain model has no formula for these, so events are drawn, with a fixed seed.
    fn final_states(
        &self,
        pair: &ManyBodyPair,
        entrance: &Entrance,
        precision: Precision,
    ) -> Shares {
        let cross_section = self.cross_section(pair, entrance);
        let Some(pair) = pair.open() else {
            return Shares::new();
        };
        let events = if cross_section > 0.0 {
            precision.events
        } else {
            0
        };

        let mut random = Random::new(0, 0);
        let mut shares = Shares::new();
        let mut draw = |event: usize| -> Option<Vec<StateId>> {
            if pair.is_reversible {
                // A stream for each event keeps a fit's cost smooth.
                let random = &mut Random::new(0, event as u64);
                let products = reversible::draw_hadrons(*entrance, pair.strange_species, random)?;
                Some(drawn_end_products(
                    &entrance.physics.hadrons,
                    products,
                    random,
                ))
            } else {
                let products = self.draw(pair, entrance, &mut random)?;
                Some(
                    products
                        .iter()
                        .map(|product| product.hadron.state)
                        .collect(),
                )
            }
        };

        for states in (0..events).filter_map(&mut draw) {
            *shares.entry(FinalState::new(states)).or_default() += cross_section / events as f64;
        }
        shares
    }
}

impl MultiParticle {
    /// The products of one event of the multi-chain model.
    fn draw(
        &self,
        pair: &DirectProduction,
        entrance: &Entrance,
        random: &mut Random,
    ) -> Option<Vec<Product>> {
        let physics = entrance.physics;
        let mut products = multi_chain::draw(entrance, self.fewest_pions, random)?;

        if let Some(species) = pair.strange_species
            && let Some(parameters) = &physics.parameters.multi_chain.strangeness
        {
            species.convert(
                &physics.hadrons,
                parameters,
                entrance.sqrt_s,
                &mut products,
                random,
            );
        }
        Some(products)
    }
}
