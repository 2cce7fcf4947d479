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

use crate::hadrons::{Hadron, HadronTable, SpeciesId, StateId};
use crate::kinematics::{Random, cm_momentum};
use crate::reactions::diffraction::forward_cosine;
use crate::reactions::end_products::{MassSpread, add_joint, end_products};
use crate::reactions::energy_table::EnergyTable;
use crate::reactions::kind::{Angle, Bound, Draw, Entrance, Partial, Products, ReactionKind};
use crate::reactions::pion_exchange::PionExchange;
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

/// Of the integral over a product's mass.
const NODES: usize = 96;
/// The products' masses are given up after this many draws, and the pair passes untouched.
const TRIES: usize = 10_000;

/// All ways to excite two nucleons, and their reverses.
pub struct Excitation {
    channels: Vec<Channel>,
}

/// NN ↔ cd for two species c and d.
struct Channel {
    id: ChannelId,
    products: [SpeciesId; 2],
    /// For total isospin 0 and 1: 𝓜 in mb GeV², or a factor on the pion exchange.
    strengths: [f64; 2],
    dynamics: Dynamics,
    /// σ(NN → cd) at unit strength, summed over the products' masses.
    forward: EnergyTable,
}

/// How 𝓜 depends on √s and on the masses.
struct Dynamics {
    nucleon_mass: f64,
    exchange: Option<PionExchange>,
    /// A factor near the pion threshold. It stands for the attraction of slow nucleons, and for the
    /// production that has no resonance in nature.
    enhancement: Option<EnergyTable>,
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
            let label = format!("NN ↔ N {}", species.symbol);
            let sides: [&[SpeciesId]; 2] = [&[hadrons.nucleon; 2], &[id, hadrons.nucleon]];
            let channel = model.declare_channel(NN_NR, &[&species.name], &label, sides);
            let dynamics = Dynamics::new(hadrons, exchange, species.enhancement);
            channels.push(Channel::new(
                hadrons, channel, products, strengths, dynamics,
            ));
        }

        model.declare_group(NN_DELTA_DELTA);
        if let Some(delta) = hadrons.delta {
            let sides: [&[SpeciesId]; 2] = [&[hadrons.nucleon; 2], &[delta; 2]];
            let channel = model.declare_channel(NN_DELTA_DELTA, &[], NN_DELTA_DELTA.label, sides);
            let dynamics = Dynamics::new(hadrons, None, None);
            channels.push(Channel::new(
                hadrons,
                channel,
                [delta; 2],
                parameters.delta_delta,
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
        let sum = EnergyTable::new(threshold, |sqrt_s| self.summed(&transitions, sqrt_s));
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
                .map(|each| partial(each, self.forward(each, entrance.sqrt_s)))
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
                    .map(|each| (each, self.forward(each, sqrt_s)));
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
        if !hadrons.is_pair_of(states, [hadrons.nucleon; 2]) {
            return Vec::new();
        }

        let mut transitions = Vec::new();
        for (index, channel) in self.channels.iter().enumerate() {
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
    pub fn summed(&self, transitions: &[Transition], sqrt_s: f64) -> f64 {
        transitions
            .iter()
            .map(|transition| self.forward(transition, sqrt_s))
            .sum()
    }

    /// The reverse of the excitation that ends in this pair, if one does.
    fn absorption(&self, hadrons: &HadronTable, states: [StateId; 2]) -> Option<Transition> {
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
        let nucleon = |charge| hadrons.state_with_charge(hadrons.nucleon, charge);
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
    fn forward(&self, transition: &Transition, sqrt_s: f64) -> f64 {
        transition.weight * self.channels[transition.channel].forward.at(sqrt_s)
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
    fn new(
        hadrons: &HadronTable,
        id: ChannelId,
        products: [SpeciesId; 2],
        strengths: [f64; 2],
        dynamics: Dynamics,
    ) -> Self {
        let cross_section = |sqrt_s: f64| {
            let mut phase_space = 0.0;
            dynamics.for_each_mass(hadrons, products, sqrt_s, NODES, |_, weight| {
                phase_space += weight
            });
            if phase_space <= 0.0 {
                return 0.0;
            }

            let flux = dynamics.nucleon_momentum(sqrt_s) * sqrt_s * sqrt_s;
            dynamics.enhancement(sqrt_s) * phase_space / flux
        };
        let forward = EnergyTable::new(2.0 * dynamics.nucleon_mass, cross_section);

        Self {
            id,
            products,
            strengths,
            dynamics,
            forward,
        }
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

impl Dynamics {
    /// With `peak` = [A, w], 𝓜 is multiplied by 1 + A exp(−Q²/w²). Q is the energy above the
    /// threshold of NN → NNπ, and w is in GeV.
    fn new(hadrons: &HadronTable, exchange: Option<PionExchange>, peak: Option<[f64; 2]>) -> Self {
        let nucleon_mass = hadrons.species[hadrons.nucleon].pole_mass;
        let threshold = 2.0 * nucleon_mass + hadrons.species[hadrons.pion].pole_mass;

        let enhancement = peak.map(|[height, range]| {
            EnergyTable::new(threshold, |sqrt_s| {
                let excess = sqrt_s - threshold;
                1.0 + height * libm::exp(-excess * excess / (range * range))
            })
        });

        Self {
            nucleon_mass,
            exchange,
            enhancement,
        }
    }

    /// p_NN in GeV.
    #[inline]
    fn nucleon_momentum(&self, sqrt_s: f64) -> f64 {
        cm_momentum(sqrt_s, self.nucleon_mass, self.nucleon_mass)
    }

    #[inline]
    fn enhancement(&self, sqrt_s: f64) -> f64 {
        self.enhancement
            .as_ref()
            .map_or(1.0, |table| table.at(sqrt_s))
    }

    /// The factor of 𝓜 that depends on the excited pair's masses. The heavier one is the Δ.
    #[inline]
    fn shape(&self, sqrt_s: f64, [c, d]: [f64; 2]) -> f64 {
        self.exchange
            .as_ref()
            .map_or(1.0, |exchange| exchange.mean(sqrt_s, c.max(d)))
    }

    /// The most that [`Self::shape`] can be, at any masses.
    fn highest_shape(&self, sqrt_s: f64) -> f64 {
        self.exchange
            .as_ref()
            .map_or(1.0, |exchange| exchange.highest_mean(sqrt_s))
    }

    /// The most that σ(cd → NN) · p_cd can be at unit weight.
    fn backward_bound(&self, sqrt_s: f64) -> f64 {
        let p_nn = self.nucleon_momentum(sqrt_s);
        if p_nn <= 0.0 {
            return 0.0;
        }

        self.enhancement(sqrt_s) * self.highest_shape(sqrt_s) * p_nn / (sqrt_s * sqrt_s)
    }

    /// Visits a quadrature of the products' masses, each with its weight A_c A_d p_cd · shape.
    fn for_each_mass(
        &self,
        hadrons: &HadronTable,
        products: [SpeciesId; 2],
        sqrt_s: f64,
        nodes: usize,
        mut visit: impl FnMut([f64; 2], f64),
    ) {
        let [c, d] = products.map(|id| &hadrons.species[id]);

        for (mass_c, weight_c) in c.quadrature(sqrt_s - d.min_mass(), nodes / 2) {
            for (mass_d, weight_d) in d.quadrature(sqrt_s - mass_c, nodes) {
                let masses = [mass_c, mass_d];
                let p_cd = cm_momentum(sqrt_s, mass_c, mass_d);
                visit(
                    masses,
                    weight_c * weight_d * p_cd * self.shape(sqrt_s, masses),
                );
            }
        }
    }

    /// The products in the states `to`, with masses drawn from that same weight. None if there is
    /// no room for them.
    fn sample_masses(
        &self,
        hadrons: &HadronTable,
        sqrt_s: f64,
        to: [StateId; 2],
        random: &mut Random,
    ) -> Option<[Hadron; 2]> {
        let species = to.map(|state| hadrons.species_of(state));
        let lightest = species.map(|species| species.min_mass());

        let greatest = cm_momentum(sqrt_s, lightest[0], lightest[1]) * self.highest_shape(sqrt_s);
        if greatest <= 0.0 {
            return None;
        }

        // The spectral functions propose, and phase space accepts or rejects.
        let masses = (0..TRIES).find_map(|_| {
            let masses =
                [0, 1].map(|side| species[side].sample_mass(sqrt_s - lightest[1 - side], random));
            let weight = cm_momentum(sqrt_s, masses[0], masses[1]) * self.shape(sqrt_s, masses);
            (random.uniform() * greatest < weight).then_some(masses)
        })?;

        Some([0, 1].map(|side| Hadron {
            state: to[side],
            mass: masses[side],
        }))
    }

    /// The cosine of the scattering angle. It is never negative: either product may go forward
    /// instead, so that each baryon keeps its hemisphere.
    fn sample_cosine(&self, sqrt_s: f64, [c, d]: [f64; 2], random: &mut Random) -> f64 {
        match &self.exchange {
            Some(exchange) => exchange.sample_cosine(sqrt_s, c.max(d), random),
            // The peak of elastic scattering. Isotropy would give fast nucleons far too much pT.
            None => forward_cosine(sqrt_s, [c, d], random).abs(),
        }
    }
}
