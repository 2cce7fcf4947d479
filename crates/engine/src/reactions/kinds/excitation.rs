//! NN ↔ NR and NN ↔ ΔΔ: nucleons are excited, or the reverse (Sasaki 2001, equations 1 and 2).
//!
//! A channel is one matrix element and its phase space, as in Teis et al. (1997). For given charges
//! and masses, with 𝓜 = |M|²/16π in mb GeV²,
//!
//! ```text
//! dσ(NN → cd) = 𝓜 p_cd / (p_NN s) · A_c(m_c) A_d(m_d) dm_c dm_d
//!  σ(cd → NN) = 𝓜 p_NN / (p_cd s) · (g_N g_N / S_NN) / (g_c g_d / S_cd)
//! ```
//!
//! Here p is a pair's momentum in its own frame, A is a spectral function, g counts spin states,
//! and S is 2 for two particles in the same charge state and otherwise 1. The second line is
//! detailed balance at the actual masses, which the paper's appendix A.2 writes for NR → NN.
//!
//! 𝓜 is a constant for each total isospin, except that NN ↔ NΔ(1232) goes by one-pion exchange.
//! Two antinucleons do as two nucleons do.

mod dynamics;

use std::sync::Arc;

use self::dynamics::Dynamics;
use crate::hadrons::{HadronTable, SpeciesId, StateId};
use crate::kinematics::Random;
use crate::reactions::formulas::energy_table::EnergyTable;
use crate::reactions::formulas::pion_exchange::PionExchange;
use crate::reactions::kind::{Angle, Bound, Draw, Entrance, Partial, Products, ReactionKind};
use crate::reactions::listing::end_products::{MassSpread, add_joint, end_products};
use crate::reactions::{
    Blueprint, ChannelId, Group, Physics, Precision, Process, Reverse, Shares, Switches,
};

const NN_NR: Group = Group {
    key: "nn-nr",
    label: "NN ↔ NR",
    about: "Two nucleons collide and one is excited to a resonance R; or a resonance gives its \
            energy back to a nucleon.",
    colour: 0,
    reverse: Reverse::Backward,
};
const NN_DELTA_DELTA: Group = Group {
    key: "nn-deltadelta",
    label: "NN ↔ ΔΔ",
    about: "Two nucleons both become a Δ, or the reverse.",
    colour: 6,
    reverse: Reverse::Backward,
};

/// All ways to excite two nucleons, and their reverses.
pub struct Excitation {
    channels: Vec<Channel>,
}

/// NN ↔ cd for two species c and d.
struct Channel {
    id: ChannelId,
    /// N, or its antiparticle.
    nucleon: SpeciesId,
    products: [SpeciesId; 2],
    /// For total isospin 0 and 1: 𝓜 in mb GeV², or a factor on the pion exchange.
    strengths: [f64; 2],
    dynamics: Arc<Dynamics>,
}

/// One channel in one direction, into given charge states.
#[derive(Clone, Copy, Debug)]
pub struct Transition {
    pub process: Process,
    /// A place in [`Excitation::channels`].
    channel: usize,
    to: [StateId; 2],
    /// The strength times the isospin weight and, backward, the ratio of spin states.
    weight: f64,
}

/// What is open to one pair.
pub enum OpenTransitions {
    /// Two nucleons, with the sum of their cross sections.
    Forward(Vec<Transition>, EnergyTable),
    /// NR or ΔΔ. Their charge leaves only one way back.
    Backward(Transition),
}

impl ReactionKind for Excitation {
    type Pair = OpenTransitions;

    const RANK: u8 = 1;

    fn new(model: &mut Blueprint) -> Self {
        let hadrons = model.hadrons;
        let parameters = model.parameters;
        let mut channels = Vec::new();

        model.declare_group(NN_NR);
        for (id, species) in hadrons.species.iter_enumerated() {
            let (strengths, exchange) = if Some(id) == hadrons.delta {
                // The pion exchange describes pp → nΔ⁺⁺, which is 3/4 of isospin 1.
                let exchange = PionExchange::new(hadrons, id, parameters.pion_exchange.cutoff);
                (
                    [0.0, parameters.pion_exchange.strength / 0.75],
                    Some(exchange),
                )
            } else if let Some(strengths) = species.from_nn {
                (strengths, None)
            } else {
                continue;
            };

            let products = [hadrons.nucleon, id];
            let dynamics = Dynamics::new(hadrons, exchange, species.enhancement);
            channels.extend(Channel::declare(
                model, NN_NR, products, strengths, dynamics,
            ));
        }

        model.declare_group(NN_DELTA_DELTA);
        if let Some(delta) = hadrons.delta {
            let strengths = parameters.delta_delta;
            let dynamics = Dynamics::new(hadrons, None, None);
            channels.extend(Channel::declare(
                model,
                NN_DELTA_DELTA,
                [delta; 2],
                strengths,
                dynamics,
            ));
        }

        Self { channels }
    }

    fn prepare(
        &self,
        physics: &Physics,
        states: [StateId; 2],
        switches: &mut Switches,
    ) -> Option<OpenTransitions> {
        let hadrons = &physics.hadrons;
        if let Some(transition) = self.absorption(hadrons, states) {
            return switches
                .allows(transition.process)
                .then_some(OpenTransitions::Backward(transition));
        }

        let mut transitions = self.excitations(hadrons, states);
        transitions.retain(|transition| switches.allows(transition.process));
        if transitions.is_empty() {
            return None;
        }

        let threshold = 2.0 * hadrons.species[hadrons.nucleon].pole_mass;
        let sum = EnergyTable::new(threshold, |sqrt_s| {
            self.summed(hadrons, &transitions, sqrt_s)
        });
        Some(OpenTransitions::Forward(transitions, sum))
    }

    #[inline]
    fn cross_section(&self, pair: &OpenTransitions, entrance: &Entrance) -> f64 {
        match pair {
            OpenTransitions::Forward(_, sum) => sum.at(entrance.sqrt_s),
            OpenTransitions::Backward(transition) => self.backward(transition, entrance),
        }
    }

    fn partial_cross_sections(&self, pair: &OpenTransitions, entrance: &Entrance) -> Vec<Partial> {
        let partial = |transition: &Transition, cross_section: f64| Partial {
            process: transition.process,
            products: transition.to.to_vec(),
            cross_section,
        };

        match pair {
            OpenTransitions::Forward(transitions, _) => transitions
                .iter()
                .map(|each| {
                    partial(
                        each,
                        self.forward(&entrance.physics.hadrons, each, entrance.sqrt_s),
                    )
                })
                .collect(),
            OpenTransitions::Backward(transition) => {
                vec![partial(transition, self.backward(transition, entrance))]
            }
        }
    }

    fn sample(
        &self,
        pair: &OpenTransitions,
        entrance: &Entrance,
        cross_section: f64,
        random: &mut Random,
    ) -> Option<Draw> {
        let hadrons = &entrance.physics.hadrons;
        let sqrt_s = entrance.sqrt_s;

        let (transition, products, excited) = match pair {
            OpenTransitions::Forward(transitions, _) => {
                let choices = transitions
                    .iter()
                    .map(|each| (each, self.forward(hadrons, each, sqrt_s)));
                let transition = random.pick(cross_section, choices)?;
                let dynamics = &self.channels[transition.channel].dynamics;
                let products = dynamics.sample_masses(hadrons, sqrt_s, transition.to, random)?;
                (transition, products, products)
            }
            OpenTransitions::Backward(transition) => (
                transition,
                transition.to.map(|state| hadrons.at_pole(state)),
                entrance.hadrons,
            ),
        };

        // Both directions take their angle from the masses of the excited pair.
        let dynamics = &self.channels[transition.channel].dynamics;
        let cosine = dynamics.sample_cosine(sqrt_s, excited.map(|hadron| hadron.mass), random);

        Some(Draw {
            process: transition.process,
            products: Products::Two(products, Angle::CosineOfEither(cosine)),
        })
    }

    fn bound(&self, pair: &OpenTransitions, _: &Physics, sqrt_s: f64) -> Bound {
        match pair {
            OpenTransitions::Forward(_, sum) => Bound {
                flat: sum.at(sqrt_s),
                steep: 0.0,
            },
            OpenTransitions::Backward(transition) => {
                let dynamics = &self.channels[transition.channel].dynamics;
                Bound {
                    flat: 0.0,
                    steep: transition.weight * dynamics.backward_bound(sqrt_s),
                }
            }
        }
    }

    /// A heavy resonance's decays depend on its mass, so its masses are summed over.
    fn final_states(
        &self,
        pair: &OpenTransitions,
        entrance: &Entrance,
        precision: Precision,
    ) -> Shares {
        let hadrons = &entrance.physics.hadrons;
        let mut shares = Shares::new();

        for (transition, partial) in pair
            .transitions()
            .iter()
            .zip(self.partial_cross_sections(pair, entrance))
        {
            let Channel {
                products, dynamics, ..
            } = &self.channels[transition.channel];

            // Only the second product can have several modes, so the two masses may be taken apart.
            let mut spreads = [MassSpread::new(), MassSpread::new()];
            dynamics.for_each_mass(
                hadrons,
                *products,
                entrance.sqrt_s,
                precision.nodes,
                |masses, weight| {
                    spreads[0].push((masses[0], weight));
                    spreads[1].push((masses[1], weight));
                },
            );

            let ends = [0, 1].map(|side| {
                end_products(
                    hadrons,
                    transition.to[side],
                    &spreads[side],
                    precision.nodes / 2,
                )
            });
            add_joint(&mut shares, partial.cross_section, &ends);
        }
        shares
    }
}

impl OpenTransitions {
    fn transitions(&self) -> &[Transition] {
        match self {
            Self::Forward(transitions, _) => transitions,
            Self::Backward(transition) => std::slice::from_ref(transition),
        }
    }
}

impl Excitation {
    /// All that a pair can be excited to, switched on or not. It is nothing unless both are
    /// nucleons.
    pub fn excitations(&self, hadrons: &HadronTable, states: [StateId; 2]) -> Vec<Transition> {
        if !hadrons.is_nucleon_pair(states) {
            return Vec::new();
        }

        let channels = self.channels.iter().enumerate();
        let own = channels.filter(|(_, channel)| hadrons.is_pair_of(states, [channel.nucleon; 2]));

        let mut transitions = Vec::new();
        for (index, channel) in own {
            for (to, weight) in channel.charge_states(hadrons, states) {
                transitions.push(Transition {
                    process: Process::forward(channel.id),
                    channel: index,
                    to,
                    weight,
                });
            }
        }
        transitions
    }

    /// The sum of the cross sections of these excitations, in mb.
    pub fn summed(&self, hadrons: &HadronTable, transitions: &[Transition], sqrt_s: f64) -> f64 {
        transitions
            .iter()
            .map(|transition| self.forward(hadrons, transition, sqrt_s))
            .sum()
    }

    /// The reverse of the excitation that ends in this pair, if one does.
    fn absorption(&self, hadrons: &HadronTable, states: [StateId; 2]) -> Option<Transition> {
        // Most pairs are no two baryons, and are spared the search.
        let [a, b] = states.map(|state| hadrons.charges_of(state).baryon);
        if a * b != 1 {
            return None;
        }

        let index = self
            .channels
            .iter()
            .position(|channel| hadrons.is_pair_of(states, channel.products))?;
        let channel = &self.channels[index];

        // A charge of 2 is pp, 1 is np and 0 is nn. With any other, there is no way back.
        let charge: i32 = states
            .iter()
            .map(|state| hadrons.charges_of(*state).electric)
            .sum();
        let nucleon = |charge| hadrons.state_with_charge(channel.nucleon, charge);
        let to = [nucleon(charge / 2)?, nucleon(charge - charge / 2)?];

        let mut excited = channel.charge_states(hadrons, to).into_iter();
        let (_, forward_weight) =
            excited.find(|([c, d], _)| [[*c, *d], [*d, *c]].contains(&states))?;
        let weight = forward_weight * hadrons.spin_states(to) / hadrons.spin_states(states);

        Some(Transition {
            process: Process::backward(channel.id),
            channel: index,
            to,
            weight,
        })
    }

    /// σ(NN → cd) in mb.
    #[inline]
    fn forward(&self, hadrons: &HadronTable, transition: &Transition, sqrt_s: f64) -> f64 {
        let channel = &self.channels[transition.channel];
        transition.weight * channel.dynamics.forward(hadrons, channel.products, sqrt_s)
    }

    /// σ(cd → NN) in mb, at the partners' actual masses.
    #[inline]
    fn backward(&self, transition: &Transition, entrance: &Entrance) -> f64 {
        let dynamics = &self.channels[transition.channel].dynamics;
        let sqrt_s = entrance.sqrt_s;

        let matrix_element =
            dynamics.enhancement(sqrt_s) * dynamics.shape(sqrt_s, entrance.masses());
        let p_cd = entrance.momentum_sq().sqrt().max(1e-12);
        let p_nn = dynamics.nucleon_momentum(sqrt_s);

        transition.weight * (matrix_element * p_nn / (p_cd * sqrt_s * sqrt_s))
    }
}

impl Channel {
    /// Declares NN ↔ `products` in `group`, and the same among antiparticles if the table has them.
    fn declare(
        model: &mut Blueprint,
        group: Group,
        products: [SpeciesId; 2],
        strengths: [f64; 2],
        dynamics: Dynamics,
    ) -> Vec<Self> {
        let hadrons = model.hadrons;
        let dynamics = Arc::new(dynamics);

        let particles = (hadrons.nucleon, products);
        let antiparticles = hadrons
            .anti_species(hadrons.nucleon)
            .zip(hadrons.anti_pair(products));

        let declare = |(nucleon, [c, d]): (SpeciesId, [SpeciesId; 2])| {
            let [n, first, second] = [nucleon, c, d].map(|id| &hadrons.species[id]);
            let (names, label): (&[&str], String) = match (nucleon == hadrons.nucleon, c == d) {
                (true, true) => (&[], group.label.into()),
                (true, false) => (&[&second.name], format!("NN ↔ N {}", second.symbol)),
                (false, _) => (
                    &[&second.name],
                    format!("2 {} ↔ {} {}", n.symbol, first.symbol, second.symbol),
                ),
            };

            Self {
                id: model.declare_channel(group, names, &label, [&[nucleon; 2], &[d, c]]),
                nucleon,
                products: [c, d],
                strengths,
                dynamics: dynamics.clone(),
            }
        };
        [particles]
            .into_iter()
            .chain(antiparticles)
            .map(declare)
            .collect()
    }

    /// The charge states that two nucleons can turn into, each with its weight
    ///
    /// ```text
    /// Σ_I strength_I · ⟨N N | I⟩² · ⟨c d | I⟩²
    /// ```
    fn charge_states(
        &self,
        hadrons: &HadronTable,
        nucleons: [StateId; 2],
    ) -> Vec<([StateId; 2], f64)> {
        let twice_z = nucleons
            .iter()
            .map(|state| hadrons.states[*state].twice_isospin_z)
            .sum();
        let mut weights: Vec<([StateId; 2], f64)> = Vec::new();

        for (twice_isospin, strength) in [0, 2].into_iter().zip(self.strengths) {
            let entrance = strength * hadrons.isospin_weight(nucleons, twice_isospin);

            for (to, exit) in hadrons.splits(self.products, twice_isospin, twice_z) {
                match weights.iter_mut().find(|(known, _)| *known == to) {
                    Some((_, weight)) => *weight += entrance * exit,
                    None => weights.push((to, entrance * exit)),
                }
            }
        }

        weights.retain(|(_, weight)| *weight > 0.0);
        weights
    }
}
