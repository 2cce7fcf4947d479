//! The stable particles that are left after all decays, with their probabilities.

use std::collections::BTreeMap;

use crate::hadrons::{DecayMode, Hadron, HadronTable, Numerics, Species, StateId, phase_space};
use crate::kinematics::{Random, cm_momentum};
use crate::reactions::Precision;
use crate::reactions::kind::Partial;

/// A set of stable particles.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct FinalState(Vec<StateId>);

/// Weights by final state.
pub type Shares = BTreeMap<FinalState, f64>;

/// A distribution of masses, as pairs of a mass in GeV and its weight.
pub type MassSpread = Vec<(f64, f64)>;

impl FinalState {
    /// The order of the `states` does not matter.
    pub fn new(states: impl IntoIterator<Item = StateId>) -> Self {
        let mut states: Vec<StateId> = states.into_iter().collect();
        states.sort_unstable();
        Self(states)
    }

    pub fn states(&self) -> &[StateId] {
        &self.0
    }

    /// Baryons first and higher charges first, as in `p n pi+ pi0`.
    pub fn name(&self, hadrons: &HadronTable) -> String {
        let mut states: Vec<_> = self.0.iter().map(|state| &hadrons.states[*state]).collect();
        states.sort_by_key(|state| {
            (
                -state.charges.baryon,
                state.species,
                -state.charges.electric,
            )
        });

        let names: Vec<&str> = states.iter().map(|state| state.name).collect();
        names.join(" ")
    }
}

/// Adds `weight` times the joint outcomes of independent particles to `sum`.
pub fn add_joint(sum: &mut Shares, weight: f64, particles: &[Shares]) {
    let mut joint = vec![(Vec::new(), weight)];

    for outcomes in particles {
        let extended = joint
            .iter()
            .flat_map(|(states, weight): &(Vec<StateId>, f64)| {
                outcomes.iter().map(move |(more, share)| {
                    ([&states[..], more.states()].concat(), weight * share)
                })
            });
        joint = extended.collect();
    }

    for (states, weight) in joint {
        *sum.entry(FinalState::new(states)).or_default() += weight;
    }
}

/// Adds `weight` times some `shares` to `sum`.
pub fn add_scaled(sum: &mut Shares, weight: f64, shares: &Shares) {
    for (state, share) in shares {
        *sum.entry(state.clone()).or_default() += share * weight;
    }
}

/// What two particles end as that share the energy `sqrt_s` by phase space. The shares sum to 1,
/// unless there is no room for the two.
pub fn products_of_pair(
    hadrons: &HadronTable,
    states: [StateId; 2],
    sqrt_s: f64,
    precision: Precision,
) -> Shares {
    let mut spreads = [MassSpread::new(), MassSpread::new()];
    let species = states.map(|state| hadrons.species_of(state));

    phase_space::for_each_mass_pair(species, sqrt_s, |[c, d], weight| {
        let weight = weight * cm_momentum(sqrt_s, c, d);
        spreads[0].push((c, weight));
        spreads[1].push((d, weight));
    });

    let ends =
        [0, 1].map(|side| end_products(hadrons, states[side], &spreads[side], precision.nodes / 2));
    let mut shares = Shares::new();
    add_joint(&mut shares, 1.0, &ends);
    shares
}

/// The end products of partial cross sections. A lone product has the mass √s, and any others
/// their pole masses.
pub fn products_at_fixed_masses(
    hadrons: &HadronTable,
    partials: &[Partial],
    sqrt_s: f64,
    precision: Precision,
) -> Shares {
    let mut shares = Shares::new();

    for Partial {
        products,
        cross_section,
        ..
    } in partials
    {
        let ends = |state: &StateId| {
            let mass = if products.len() == 1 {
                sqrt_s
            } else {
                hadrons.at_pole(*state).mass
            };
            end_products(hadrons, *state, &[(mass, 1.0)], precision.nodes / 2)
        };
        add_joint(
            &mut shares,
            *cross_section,
            &products.iter().map(ends).collect::<Vec<_>>(),
        );
    }
    shares
}

/// What a particle in `state` ends as, if its mass is spread over `masses`. The shares sum to 1.
pub fn end_products(
    hadrons: &HadronTable,
    state: StateId,
    masses: &[(f64, f64)],
    nodes: usize,
) -> Shares {
    let species = hadrons.species_of(state);
    if species.is_stable() {
        return Shares::from([(FinalState(vec![state]), 1.0)]);
    }

    // The full table's chains of decays are long, and each step would multiply the masses.
    let masses = match hadrons.numerics {
        Numerics::FixedGrid => masses,
        Numerics::Adaptive => &condensed(masses),
    };

    let mut shares = Shares::new();
    for mode in &species.modes {
        let weight: f64 = masses
            .iter()
            .map(|(mass, weight)| weight * branching(species, mode, *mass))
            .sum();
        if weight <= 0.0 {
            continue;
        }

        let spreads =
            [0, 1].map(|side| daughter_masses(hadrons, species, mode, side, masses, nodes));
        for (daughters, probability) in &mode.splits[hadrons.states[state].member] {
            let ends =
                [0, 1].map(|side| end_products(hadrons, daughters[side], &spreads[side], nodes));
            add_joint(&mut shares, weight * probability, &ends);
        }
    }

    let total: f64 = shares.values().sum();
    for share in shares.values_mut() {
        *share /= total;
    }
    shares
}

/// What some `particles` end as, by one draw of each decay.
pub fn drawn_end_products(
    hadrons: &HadronTable,
    mut particles: Vec<Hadron>,
    random: &mut Random,
) -> Vec<StateId> {
    let mut ends = Vec::new();

    while let Some(particle) = particles.pop() {
        match hadrons.draw_daughters(particle, random) {
            Some(daughters) => particles.extend(daughters),
            None => ends.push(particle.state),
        }
    }
    ends
}

/// Joins the masses that fall into one bin into their mean.
fn condensed(masses: &[(f64, f64)]) -> MassSpread {
    const BIN: f64 = 0.03;

    let mut bins: BTreeMap<u32, (f64, f64)> = BTreeMap::new();
    for (mass, weight) in masses.iter().filter(|(_, weight)| *weight > 0.0) {
        let (moment, sum) = bins.entry((mass / BIN) as u32).or_default();
        *moment += mass * weight;
        *sum += weight;
    }

    bins.into_values()
        .map(|(moment, sum)| (moment / sum, sum))
        .collect()
}

/// An only mode takes all, even at a mass at which it is closed.
fn branching(species: &Species, mode: &DecayMode, mass: f64) -> f64 {
    if species.modes.len() == 1 {
        1.0
    } else {
        species.branching(mode, mass)
    }
}

/// The masses of one daughter of `mode`: A(m) Γ(M; m, m_other) / Γ(M), summed over the parent's M.
fn daughter_masses(
    hadrons: &HadronTable,
    parent: &Species,
    mode: &DecayMode,
    side: usize,
    parent_masses: &[(f64, f64)],
    nodes: usize,
) -> MassSpread {
    let daughter = &hadrons.species[mode.daughters[side]];
    let other = &hadrons.species[mode.daughters[1 - side]];

    // Its mass matters only if it has modes to choose from.
    if daughter.modes.len() <= 1 {
        return vec![(daughter.pole_mass, 1.0)];
    }

    let mut spread = MassSpread::new();
    for &(mass, weight) in parent_masses
        .iter()
        .filter(|(mass, _)| parent.branching(mode, *mass) > 0.0)
    {
        let scale = weight * mode.coupling(mass) / parent.width(mass);

        if hadrons.numerics == Numerics::Adaptive {
            phase_space::for_each_mass_pair([daughter, other], mass, |[own, partner], density| {
                spread.push((own, scale * density * mode.barrier(mass, own, partner)));
            });
            continue;
        }

        for (own, density) in daughter.quadrature(mass - other.pole_mass, nodes) {
            spread.push((
                own,
                scale * density * mode.barrier(mass, own, other.pole_mass),
            ));
        }
    }
    spread
}
