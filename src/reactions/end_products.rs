//! The stable particles that are left after all decays, with their probabilities.

use std::collections::BTreeMap;

use crate::hadrons::{HadronTable, StateId, barrier_factors};
use crate::kinematics::cm_momentum_sq;

/// A set of stable particles.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct FinalState(Vec<StateId>);

/// Weights by final state.
pub type Shares = BTreeMap<FinalState, f64>;

impl FinalState {
    pub fn new(states: impl IntoIterator<Item = StateId>) -> Self {
        let mut states: Vec<StateId> = states.into_iter().collect();
        states.sort_unstable();
        Self(states)
    }

    pub fn states(&self) -> &[StateId] {
        &self.0
    }

    /// Nucleons first and higher charges first, as in `p n pi+ pi0`.
    pub fn name(&self, hadrons: &HadronTable) -> String {
        let mut states: Vec<_> = self.0.iter().map(|state| &hadrons.states[*state]).collect();
        states.sort_by_key(|state| (-state.charges.baryon, state.species, -state.charges.electric));
        states.iter().map(|state| state.name.as_str()).collect::<Vec<_>>().join(" ")
    }
}

/// Adds `weight` times the joint outcomes of two independent particles to `sum`.
pub fn add_joint(sum: &mut Shares, weight: f64, first: &Shares, second: &Shares) {
    for (a, share_a) in first {
        for (b, share_b) in second {
            *sum.entry(FinalState::new(a.0.iter().chain(&b.0).copied())).or_default() += weight * share_a * share_b;
        }
    }
}

/// What a particle in `state` ends as, if its mass is spread over `masses` (mass, weight).
/// The shares sum to 1.
pub fn end_products(hadrons: &HadronTable, state: StateId, masses: &[(f64, f64)], nodes: usize) -> Shares {
    let species = hadrons.species_of(state);
    if species.is_stable() {
        return Shares::from([(FinalState(vec![state]), 1.0)]);
    }
    let mut shares = Shares::new();
    for mode in &species.modes {
        let branching = |mass: f64| match species.modes.len() {
            1 => 1.0,
            _ => mode.width.at(mass) / species.width.at(mass).max(f64::MIN_POSITIVE),
        };
        let weight: f64 = masses.iter().map(|(mass, weight)| weight * branching(*mass)).sum();
        if weight <= 0.0 {
            continue;
        }
        // A daughter's mass matters only if it has modes to choose from.
        let spreads = [0, 1].map(|side| {
            let [own, other] = [side, 1 - side].map(|side| &hadrons.species[mode.daughters[side]]);
            if own.modes.len() <= 1 {
                return vec![(own.pole_mass, 1.0)];
            }
            let mut spread = Vec::new();
            for (mass, weight) in masses.iter().filter(|(mass, _)| branching(*mass) > 0.0) {
                let scale = weight * mode.coupling(*mass) / species.width.at(*mass);
                spread.extend(own.quadrature(mass - other.pole_mass, nodes).map(|(daughter, density)| {
                    let barrier = barrier_factors(cm_momentum_sq(*mass, daughter, other.pole_mass))[mode.orbital];
                    (daughter, scale * density * barrier)
                }));
            }
            spread
        });
        for (daughters, odds) in &mode.splits[state - species.states.start] {
            let [first, second] = [0, 1].map(|side| end_products(hadrons, daughters[side], &spreads[side], nodes));
            add_joint(&mut shares, weight * odds, &first, &second);
        }
    }
    let total: f64 = shares.values().sum();
    shares.values_mut().for_each(|share| *share /= total);
    shares
}
