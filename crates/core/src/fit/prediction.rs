//! The model's value of a measured quantity. √s is in GeV and cross sections are in mb.

use std::sync::Arc;

use hadronbox_engine::hadrons::{HadronTable, StateId};
use hadronbox_engine::reactions::kinds::rearrangement::ANNIHILATION;
use hadronbox_engine::reactions::{
    Breakdown, ChannelId, Precision, Rules, Shares, products_of_pair,
};

use super::data::{Dataset, Quantity};

/// What the model gives for the quantity of a data set.
pub fn value(rules: &Rules, dataset: &Dataset, sqrt_s: f64, precision: Precision) -> f64 {
    let physics = &rules.physics;
    let breakdown = breakdown(rules, dataset.pair, sqrt_s);

    match dataset.quantity {
        Quantity::Total => breakdown.total(),
        Quantity::Elastic => breakdown.elastic(),
        Quantity::Channel(key) => of_channels(&breakdown, |id| physics.channels[id].key == key),
        Quantity::Group(key) => of_channels(&breakdown, |id| physics.group_of(id).key == key),
        Quantity::Pair(names) => breakdown.to_pair(states(&physics.hadrons, names)),
        Quantity::Annihilated(species) => {
            per_annihilation(rules, &breakdown, species, |products| {
                Arc::new(products_of_pair(
                    &physics.hadrons,
                    products,
                    sqrt_s,
                    precision,
                ))
            })
        }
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
    Breakdown::new(rules, states(&rules.physics.hadrons, pair), sqrt_s)
}

/// The two particles that a data set names.
pub fn states(hadrons: &HadronTable, names: [&str; 2]) -> [StateId; 2] {
    names.map(|name| {
        hadrons
            .state_named(name)
            .expect("a model's data sets name only its own particles")
    })
}

fn of_channels(breakdown: &Breakdown, is_chosen: impl Fn(ChannelId) -> bool) -> f64 {
    let mut sum = 0.0;
    for (process, cross_section) in breakdown.reactions() {
        if is_chosen(process.channel) {
            sum += cross_section;
        }
    }
    sum
}

/// The mean number of a species' members after one annihilation. `ends` gives what two mesons
/// decay to.
pub fn per_annihilation(
    rules: &Rules,
    breakdown: &Breakdown,
    species: &str,
    ends: impl Fn([StateId; 2]) -> Arc<Shares>,
) -> f64 {
    let physics = &rules.physics;
    let is_counted = |state: &&StateId| physics.hadrons.species_of(**state).name == species;
    let mut produced = 0.0;
    let mut annihilated = 0.0;

    for partial in breakdown.partials() {
        if let [c, d] = partial.products[..]
            && *physics.group_of(partial.process.channel) == ANNIHILATION
        {
            for (final_state, share) in ends([c, d]).iter() {
                let count = final_state.states().iter().filter(is_counted).count();
                produced += partial.cross_section * share * count as f64;
            }
            annihilated += partial.cross_section;
        }
    }
    produced / annihilated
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
