//! π⁻p ↔ π⁰n and π⁺n ↔ π⁰p: a pion and a nucleon exchange one unit of charge.
//!
//! With a constant matrix element 𝓜 = |M|²/16π, a reaction ab → cd has
//!
//! ```text
//! σ = 𝓜 p_cd / (p_ab s)
//! ```
//!
//! Both pairs have the same masses and spins here. So the momenta p cancel, and detailed balance
//! asks for the same σ in both directions.

use crate::hadrons::StateId;
use crate::kinematics::Random;
use crate::reactions::kind::{Angle, Draw, Entrance, Partial, Products, ReactionKind};
use crate::reactions::{Blueprint, ChannelId, Group, Physics, Process, Reverse, Switches};

/// 𝓜 in mb GeV². It is made up for this example.
const MATRIX_ELEMENT: f64 = 10.0;

const GROUP: Group = Group {
    key: "charge-swap",
    label: "π⁻p ↔ π⁰n",
    about: "A charged pion hands its charge to a nucleon, or the reverse.",
    colour: 8,
    reverse: Reverse::Backward,
};

/// The kind of reaction. There is one for each model.
pub struct ChargeSwap {
    channel: ChannelId,
}

/// What it keeps for one pair of charge states.
pub struct Exchange {
    process: Process,
    products: [StateId; 2],
}

impl ReactionKind for ChargeSwap {
    type Pair = Exchange;

    fn new(model: &mut Blueprint) -> Self {
        let channel = model.declare_channel(GROUP, &[], GROUP.label, [&[], &[]]);
        Self { channel }
    }

    fn prepare(
        &self,
        physics: &Physics,
        states: [StateId; 2],
        switches: &mut Switches,
    ) -> Option<Exchange> {
        let hadrons = &physics.hadrons;
        if !hadrons.is_pair_of(states, [hadrons.pion, hadrons.nucleon]) {
            return None;
        }

        // The other πN pair of the same total charge. π⁺p and π⁻n have none.
        let charge = states
            .iter()
            .map(|state| hadrons.charges_of(*state).electric)
            .sum::<i32>();
        let nucleons = &hadrons.species[hadrons.nucleon].states;
        let nucleon = *nucleons.iter().find(|state| !states.contains(state))?;
        let pion_charge = charge - hadrons.charges_of(nucleon).electric;
        let pion = hadrons.state_with_charge(hadrons.pion, pion_charge)?;

        let process = if pion_charge == 0 {
            Process::forward(self.channel)
        } else {
            Process::backward(self.channel)
        };
        let products = [pion, nucleon];
        switches
            .allows(process)
            .then_some(Exchange { process, products })
    }

    fn cross_section(&self, _: &Exchange, entrance: &Entrance) -> f64 {
        MATRIX_ELEMENT / (entrance.sqrt_s * entrance.sqrt_s)
    }

    fn partial_cross_sections(&self, pair: &Exchange, entrance: &Entrance) -> Vec<Partial> {
        vec![Partial {
            process: pair.process,
            products: pair.products.to_vec(),
            cross_section: self.cross_section(pair, entrance),
        }]
    }

    fn sample(&self, pair: &Exchange, entrance: &Entrance, _: f64, _: &mut Random) -> Option<Draw> {
        let hadrons = &entrance.physics.hadrons;
        let products = pair.products.map(|state| hadrons.at_pole(state));

        Some(Draw {
            process: pair.process,
            products: Products::Two(products, Angle::Isotropic),
        })
    }
}
