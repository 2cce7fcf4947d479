//! The model's value of a measured quantity.

use super::data::{Dataset, Quantity};
use crate::reactions::{Breakdown, Precision, Rules, Shares};

pub fn values(
    rules: &Rules,
    dataset: &Dataset,
    energies: &[f64],
    precision: Precision,
) -> Vec<f64> {
    let at = |sqrt_s: &f64| {
        let breakdown = breakdown(rules, dataset.pair, *sqrt_s);
        match dataset.quantity {
            Quantity::Total => breakdown.total(),
            Quantity::Elastic => breakdown.elastic(),
            Quantity::Channel(key) => {
                let reactions = breakdown.reactions().into_iter();
                reactions
                    .filter(|(process, _)| rules.physics.channels[process.channel].key == key)
                    .map(|(_, size)| size)
                    .sum()
            }
            quantity => from_final_states(rules, quantity, &breakdown.final_states(precision)),
        }
    };
    energies.iter().map(at).collect()
}

pub fn breakdown<'a>(rules: &'a Rules, pair: [&str; 2], sqrt_s: f64) -> Breakdown<'a> {
    let pair = pair.map(|name| {
        rules
            .physics
            .hadrons
            .state_named(name)
            .expect("data sets name known particles")
    });
    Breakdown::new(rules, pair, sqrt_s)
}

/// Zero for a quantity that is not one of final states.
pub fn from_final_states(rules: &Rules, quantity: Quantity, shares: &Shares) -> f64 {
    let hadrons = &rules.physics.hadrons;
    match quantity {
        Quantity::FinalState(name) => shares
            .iter()
            .filter(|(state, _)| state.name(hadrons) == name)
            .map(|(_, size)| size)
            .sum(),
        Quantity::Multiplicity(name) => {
            let inelastic = shares.iter().filter(|(state, _)| state.states().len() > 2);
            let count = |states: &[crate::hadrons::StateId]| {
                states
                    .iter()
                    .filter(|state| hadrons.states[**state].name == name)
                    .count() as f64
            };
            let produced: f64 = inelastic
                .clone()
                .map(|(state, size)| size * count(state.states()))
                .sum();
            produced / inelastic.map(|(_, size)| size).sum::<f64>()
        }
        _ => 0.0,
    }
}
