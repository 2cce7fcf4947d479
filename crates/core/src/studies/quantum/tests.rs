//! Runs each part of the study, and judges its comparisons.
//!
//! The full form is `cargo test --release -p hadronbox-core quantum -- --ignored --nocapture`.

use hadronbox_engine::cascade::Cascade;
use hadronbox_engine::reactions::Rules;
use rayon::prelude::*;

use super::*;
use crate::observables::Statistics;
use crate::scenario::{Scenario, Simulation, run};
use crate::studies::parts::Comparison;
use crate::studies::parts::checks::{comparisons, quick_and_full, require};

/// The finite box accepts 4% more collisions than the infinite gas.
fn fermi(effort: Effort) {
    let found = comparisons(&elastic::FERMI, effort);

    require(&found, "f from", 0.001, effort.choose(0.008, 0.003));
    require(&found, "tried", 0.3, effort.choose(0.8, 0.3));
    require(&found, "accepted", 0.15, effort.choose(0.25, 0.08));
}

/// B = 3 leaves the collisions 0.6% short.
fn bose(effort: Effort) {
    let found = comparisons(&elastic::BOSE, effort);

    require(&found, "Mean f", 0.001, effort.choose(0.012, 0.003));
    require(&found, "Collisions", 0.012, effort.choose(0.012, 0.003));
}

fn hubble(effort: Effort) {
    let found = comparisons(&elastic::HUBBLE, effort);

    require(&found, "T of N", 0.5, effort.choose(1.2, 0.5));
    require(&found, "entropy", 0.1, 0.3);
}

fn balanced(part: &Part, effort: Effort) -> Vec<Comparison> {
    let found = comparisons(part, effort);
    require(&found, "Density", 0.003, effort.choose(0.04, 0.005));
    require(&found, "fugacity", 0.005, effort.choose(0.05, 0.008));

    for Comparison { name, ours, .. } in found.iter().filter(|it| it.name.contains("imbalance")) {
        assert!(ours.value < 1.0 + 4.0 * ours.error, "{name}");
    }
    found
}

fn paper(effort: Effort) {
    balanced(&reacting::PAPER, effort);
}

fn whole(effort: Effort) {
    require(
        &balanced(&reacting::WHOLE, effort),
        "and the quantum gas",
        0.003,
        effort.choose(0.15, 0.012),
    );
}

quick_and_full!(fermi, bose, hubble, paper, whole);

/// The pion fugacity of a quantum gas in which reactions of so many incoming particles take no factor.
fn fugacity_without(keys: &str, incoming: Option<usize>) -> crate::observables::Estimate {
    let text = format!("statistics = 'quantum'\nstart = 'thermal'\nbaryon_density = 0.157\n{keys}");
    let scenario = Scenario::from_toml(&text).unwrap();
    let physics = scenario.physics().unwrap();

    let mut settings = scenario.settings(&physics);
    settings.options.without_factor = incoming;
    let rules = Rules::new(&physics, &settings);

    let run_box = |index: u32| -> Tally {
        let start = Simulation::new(&scenario, index).unwrap();
        let mut cascade = Cascade::new(start.gas().clone(), rules.clone());
        let mut tally = Tally::default();

        for time in 50..300 {
            cascade.advance_to(f64::from(time), &mut ());
            tally += &Tally::of(cascade.gas(), &physics);
        }
        tally.judged_by(Statistics::Quantum)
    };

    let tallies: Vec<Tally> = (0..8).into_par_iter().map(run_box).collect();
    Sample::new(&physics, &tallies).pion_fugacity().unwrap()
}

/// In the first gas the decays lose their factor. In the second, whose pions only multi-particle production makes, the
/// collisions do and the absorptions do not.
#[test]
fn a_factor_that_is_dropped_in_one_direction_is_noticed() {
    let of_resonances = "temperature = 0.16\non = ['multi-absorption']";
    let of_many_bodies = "temperature = 0.2\nmodel = 'urasima-a'\noff = ['all']
        on = ['elastic', 'multi-particle', 'multi-absorption']";

    for (keys, incoming) in [(of_resonances, 1), (of_many_bodies, 2)] {
        let found = [None, Some(incoming)].map(|it| fugacity_without(keys, it));
        let [whole, broken] = found.map(|it| (it.value - 1.0).abs() / it.error);

        println!("{} and {}", found[0], found[1]);
        assert!(whole < 4.0 && broken > 5.0, "{found:?}");
    }
}

/// Only pions of one charge draw each other in. By SciPy, the Bose gas of these has 126.3 MeV, where three
/// charges would have 118.2.
#[test]
fn a_gas_of_one_charge_is_measured_against_the_gas_that_it_can_reach() {
    let keys =
        "statistics = 'quantum'\nvolume = 4000\nenergy_density = 0.02\nstart.counts.pi0 = 200
        elastic_cross_section = 60\noff = ['all']\non = ['elastic']\nevents = 4\nuntil = 100";
    let summary = run(&Scenario::from_toml(keys).unwrap()).unwrap();

    let free = summary.free_gas.unwrap();
    assert!(
        (free.temperature - 0.1263).abs() < 2e-4,
        "{}",
        free.temperature
    );
    assert!((summary.temperature.unwrap().value - free.temperature).abs() < 1e-4);
    assert!((summary.pion_fugacity.unwrap().value / free.fugacities["pi"] - 1.0).abs() < 1e-3);
}
