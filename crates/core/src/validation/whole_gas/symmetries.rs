//! What the full model conserves and what it does not, and that it treats antiparticles alike.

use std::collections::BTreeSet;

use hadronbox_engine::hadrons::{PdgCode, StateId};
use hadronbox_engine::reactions::kinds::resonances::Resonances;
use hadronbox_engine::reactions::{Breakdown, Model, Process, Rules, Settings};
use nalgebra::DMatrix;

use super::rules;
use crate::validation::detailed_balance::reacting_pairs;

/// Above every threshold, in GeV.
const HIGH_ENERGY: f64 = 4.5;

/// Each reversible reaction that is switched on, as its incoming and its outgoing states.
fn reactions(rules: &Rules) -> BTreeSet<[Vec<StateId>; 2]> {
    let physics = &rules.physics;
    let resonances = physics.kind::<Resonances>().unwrap();
    let mut reactions = BTreeSet::new();

    for (parent, state) in physics.hadrons.states.iter_enumerated() {
        let modes = physics.hadrons.species[state.species].modes.iter();

        for (mode, channel) in modes.zip(&resonances.channels[state.species]) {
            if rules.settings().allows(Process::forward(*channel)) {
                let splits = mode.splits[state.member].iter();
                reactions.extend(splits.map(|(daughters, _)| [vec![parent], daughters.to_vec()]));
            }
        }
    }

    for pair in reacting_pairs(rules) {
        for partial in Breakdown::new(rules, pair, HIGH_ENERGY).partials() {
            if partial.cross_section > 0.0 && partial.products.len() == 2 {
                reactions.insert([pair.to_vec(), partial.products]);
            }
        }
    }
    reactions
}

/// How many independent additive numbers no reaction changes.
///
/// Each reaction is a row of a matrix M, with −1 for each incoming state and +1 for each outgoing
/// one. A conserved number is a vector q with Mq = 0, and so an eigenvector of MᵀM with the value 0.
fn conserved_numbers(rules: &Rules) -> usize {
    let states = rules.physics.hadrons.states.len();
    let mut square = DMatrix::<f64>::zeros(states, states);

    for [incoming, outgoing] in reactions(rules) {
        let signed = |side: Vec<StateId>, sign: f64| {
            side.into_iter().map(move |state| (state.index(), sign))
        };
        let row: Vec<(usize, f64)> = signed(incoming, -1.0)
            .chain(signed(outgoing, 1.0))
            .collect();

        for (i, a) in &row {
            for (j, b) in &row {
                square[(*i, *j)] += a * b;
            }
        }
    }

    square
        .symmetric_eigenvalues()
        .iter()
        .filter(|value| value.abs() < 1e-6)
        .count()
}

#[test]
fn b_q_and_s_are_conserved_and_nothing_else_is() {
    let rules = rules();
    let hadrons = &rules.physics.hadrons;
    let charges = |side: &[StateId]| -> hadronbox_engine::hadrons::Charges {
        side.iter().map(|state| hadrons.charges_of(*state)).sum()
    };

    for [incoming, outgoing] in reactions(&rules) {
        assert_eq!(charges(&incoming), charges(&outgoing));
    }
    assert_eq!(conserved_numbers(&rules), 3);
}

/// Without annihilation the antibaryons keep their number. Without strangeness the strange quarks
/// do, and so does the φ₃(1850), whose only decays are to kaons. Without the exchange that makes
/// them, the Ω and its antiparticle each keep theirs.
#[test]
fn a_missing_link_shows_as_one_more_conserved_number() {
    let physics = Model::Full.physics();
    let to_omega = ["Xi:anti-K", "Xi:anti-K*", "anti-Xi:K", "anti-Xi:K*"]
        .map(|pair| format!("strangeness-exchange:{pair}:omega-pi"));
    let without_omega: Vec<&str> = to_omega
        .iter()
        .map(String::as_str)
        .chain(["annihilation"])
        .collect();

    for (off, expected) in [
        (vec!["annihilation"], 4),
        (vec!["strangeness"], 5),
        (without_omega, 6),
    ] {
        let mut settings = Settings::all_on(physics);
        for name in &off {
            settings.switch(physics, &name.parse().unwrap(), false);
        }
        assert_eq!(
            conserved_numbers(&Rules::new(physics, &settings)),
            expected,
            "{off:?}"
        );
    }
}

#[test]
fn antiparticles_have_their_partners_cross_sections() {
    let rules = rules();
    let physics = &rules.physics;
    let hadrons = &physics.hadrons;

    let by_group = |pair: [StateId; 2], excess: f64| {
        let threshold: f64 = pair.iter().map(|state| hadrons.at_pole(*state).mass).sum();
        let mut sums = vec![0.0; physics.groups.len()];

        for partial in Breakdown::new(&rules, pair, threshold + excess).partials() {
            sums[physics.channels[partial.process.channel].group.index()] += partial.cross_section;
        }
        sums
    };

    for pair in reacting_pairs(&rules) {
        let anti_pair = pair.map(|state| hadrons.anti_state(state).unwrap());

        for excess in [0.05, 0.6, 2.5] {
            for (ours, theirs) in by_group(pair, excess)
                .into_iter()
                .zip(by_group(anti_pair, excess))
            {
                let names = pair.map(|state| hadrons.states[state].name);
                assert!(
                    (ours - theirs).abs() <= 1e-6 * ours,
                    "{names:?}: {ours} and {theirs}"
                );
            }
        }
    }
}

/// The code is read by its digits, which know nothing of the table's isospins.
#[test]
fn every_state_has_the_charges_of_its_quarks() {
    let hadrons = &Model::Full.physics().hadrons;

    for state in &hadrons.states {
        assert_eq!(
            PdgCode(state.pdg).charges(),
            Some(state.charges),
            "{}",
            state.name
        );
    }
    for (name, code) in [
        ("K-", -321),
        ("anti-K0", -311),
        ("anti-p", -2212),
        ("Sigma+", 3222),
        ("Omega-", 3334),
        ("omega", 223),
    ] {
        assert_eq!(hadrons.states[hadrons.find_state(name).unwrap()].pdg, code);
    }
}
