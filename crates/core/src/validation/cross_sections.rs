//! Cross sections against a few measured values, and against the reactions that are drawn.
//!
//! √s is in GeV, and σ in mb.

use std::collections::BTreeMap;

use hadronbox_engine::hadrons::StateId;
use hadronbox_engine::kinematics::{DVec3, Random};
use hadronbox_engine::reactions::{Breakdown, Model, Precision, Process, Rules};

/// Pairs and energies at which many sorts of reaction compete.
const BUSY_PAIRS: [([&str; 2], f64); 4] = [
    (["n", "p"], 3.3),
    (["pi-", "p"], 1.65),
    (["Delta+", "pi0"], 1.7),
    (["Delta++", "n"], 2.4),
];

fn papers_rules() -> Rules {
    Rules::all_on(Model::UrasimaB.physics())
}

fn states(rules: &Rules, names: [&str; 2]) -> [StateId; 2] {
    names.map(|name| rules.physics.hadrons.find_state(name).unwrap())
}

fn breakdown<'a>(rules: &'a Rules, names: [&str; 2], sqrt_s: f64) -> Breakdown<'a> {
    Breakdown::new(rules, states(rules, names), sqrt_s)
}

/// The parameters were fitted to these data. So this shows that the fit is in place, and not that
/// the model predicts them.
#[test]
fn totals_are_near_the_measured_ones() {
    // The pair, √s and σ, rounded from the Particle Data Group's compilation (CC BY 4.0).
    let measurements = [
        (["p", "p"], 2.0, 23.5),
        (["p", "p"], 2.3, 47.5),
        (["p", "p"], 3.1, 42.0),
        (["p", "p"], 10.0, 38.5),
        (["n", "p"], 2.0, 36.5),
        (["n", "p"], 2.5, 42.0),
        (["pi+", "p"], 1.225, 205.0),
        (["pi+", "p"], 1.5, 15.0),
        (["pi+", "p"], 1.9, 41.0),
        (["pi-", "p"], 1.225, 71.0),
        (["pi-", "p"], 1.515, 46.0),
        (["pi-", "p"], 1.68, 60.0),
    ];
    let rules = papers_rules();

    for (pair, sqrt_s, measured) in measurements {
        let ours = breakdown(&rules, pair, sqrt_s).total();
        assert!(
            (ours / measured - 1.0).abs() < 0.08,
            "{pair:?} at {sqrt_s}: {ours}"
        );
    }
}

/// Multi-particle production sets in at 3 GeV.
#[test]
fn no_total_jumps_at_3_gev_and_nothing_is_produced_directly_below() {
    let rules = papers_rules();

    for pair in [
        ["p", "p"],
        ["n", "p"],
        ["pi+", "p"],
        ["pi-", "p"],
        ["pi+", "pi-"],
    ] {
        let total = |step: u32| breakdown(&rules, pair, 2.9 + 0.002 * f64::from(step)).total();
        for step in 1..200 {
            let change = total(step) / total(step - 1) - 1.0;
            assert!(change.abs() < 0.005, "{pair:?} jumps at step {step}");
        }

        for (process, cross_section) in breakdown(&rules, pair, 3.0).reactions() {
            let is_direct = rules.physics.group_of(process.channel).is_irreversible();
            assert!(!is_direct || cross_section == 0.0, "{pair:?}");
        }
    }
}

#[test]
fn reactions_are_drawn_as_often_as_their_cross_sections_say() {
    const DRAWS: u32 = 40_000;
    let rules = papers_rules();
    let mut random = Random::new(9, 0);

    for (names, sqrt_s) in BUSY_PAIRS {
        let pair = states(&rules, names).map(|state| rules.physics.hadrons.at_pole(state));
        let cross_section = rules.cross_section(pair, sqrt_s);

        let mut counts: BTreeMap<Process, f64> = BTreeMap::new();
        for _ in 0..DRAWS {
            if let Some(outcome) =
                rules.collide(pair, sqrt_s, &cross_section, || DVec3::Z, &mut random)
            {
                *counts.entry(outcome.process).or_default() += 1.0;
            }
        }

        for (process, partial) in breakdown(&rules, names, sqrt_s).reactions() {
            let count = counts.remove(&process).unwrap_or(0.0);
            let expected = f64::from(DRAWS) * partial / cross_section.total;

            // Four Poisson errors, and two counts more for a process that is very rare.
            assert!(
                (count - expected).abs() < 4.0 * expected.sqrt() + 2.0,
                "{names:?} {process:?}"
            );
        }
        assert!(
            counts.is_empty(),
            "{names:?} draws what it does not list: {counts:?}"
        );
    }
}

#[test]
fn final_states_sum_to_the_total() {
    let rules = papers_rules();

    for (names, sqrt_s) in BUSY_PAIRS {
        let breakdown = breakdown(&rules, names, sqrt_s);
        let sum: f64 = breakdown.final_states(Precision::FINE).values().sum();
        assert!((sum / breakdown.total() - 1.0).abs() < 1e-3, "{names:?}");
    }
}
