//! The model's value of a measured quantity. √s is in GeV and cross sections are in mb.

use super::data::{Dataset, Quantity};
use crate::reactions::{Breakdown, Precision, Rules, Shares};

/// What the model gives for the quantity of a data set.
pub fn value(rules: &Rules, dataset: &Dataset, sqrt_s: f64, precision: Precision) -> f64 {
    let breakdown = breakdown(rules, dataset.pair, sqrt_s);

    match dataset.quantity {
        Quantity::Total => breakdown.total(),
        Quantity::Elastic => breakdown.elastic(),
        Quantity::Channel(key) => of_channel(rules, &breakdown, key),
        Quantity::FinalState(name) => {
            of_final_state(rules, &breakdown.final_states(precision), name)
        }
        Quantity::Multiplicity(name) => {
            multiplicity(rules, &breakdown.final_states(precision), name)
        }
    }
}

/// The cross sections of a pair that a data set names.
pub fn breakdown<'a>(rules: &'a Rules, pair: [&str; 2], sqrt_s: f64) -> Breakdown<'a> {
    let hadrons = &rules.physics.hadrons;
    let states = pair.map(|name| {
        hadrons
            .state_named(name)
            .expect("data sets name only N and π")
    });

    Breakdown::new(rules, states, sqrt_s)
}

fn of_channel(rules: &Rules, breakdown: &Breakdown, key: &str) -> f64 {
    let mut sum = 0.0;
    for (process, cross_section) in breakdown.reactions() {
        if rules.physics.channels[process.channel].key == key {
            sum += cross_section;
        }
    }
    sum
}

/// The cross section of the stable end products with this name, such as `p n pi+`.
pub fn of_final_state(rules: &Rules, final_states: &Shares, name: &str) -> f64 {
    let hadrons = &rules.physics.hadrons;
    let found = final_states
        .iter()
        .find(|(state, _)| state.name(hadrons) == name);

    found.map_or(0.0, |(_, cross_section)| *cross_section)
}

/// The mean number of one particle in an inelastic collision:
///
/// ```text
/// ⟨n⟩ = Σ_f n_f σ_f / Σ_f σ_f
/// ```
///
/// The sums run over the final states f with more than two particles.
pub fn multiplicity(rules: &Rules, final_states: &Shares, particle: &str) -> f64 {
    let hadrons = &rules.physics.hadrons;
    let mut produced = 0.0;
    let mut inelastic = 0.0;

    for (final_state, cross_section) in final_states {
        let states = final_state.states();
        if states.len() > 2 {
            let count = states
                .iter()
                .filter(|state| hadrons.states[**state].name == particle)
                .count();
            produced += cross_section * count as f64;
            inelastic += cross_section;
        }
    }

    produced / inelastic
}
