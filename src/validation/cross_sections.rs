//! Cross sections against a few measured values, and against the reactions that are drawn.

use crate::kinematics::{DVec3, Random};
use crate::reactions::{Breakdown, Precision, Rules};
use crate::studies::paper::physics;

fn with<T>(pair: [&str; 2], sqrt_s: f64, read: impl FnOnce(Breakdown) -> T) -> T {
    let physics = physics();
    let rules = Rules::all_on(physics);
    read(Breakdown::new(
        &rules,
        pair.map(|name| physics.hadrons.find_state(name).unwrap()),
        sqrt_s,
    ))
}

#[test]
fn totals_are_near_the_measured_ones() {
    // √s in GeV and σ in mb, rounded from the Particle Data Group's compilation (CC BY 4.0).
    let measured = [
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
    for (pair, sqrt_s, value) in measured {
        let ours = with(pair, sqrt_s, |breakdown| breakdown.total());
        assert!(
            (ours / value - 1.0).abs() < 0.08,
            "{pair:?} at {sqrt_s}: {ours}"
        );
    }
}

#[test]
fn no_total_jumps_at_3_gev_and_nothing_is_produced_directly_below() {
    for pair in [
        ["p", "p"],
        ["n", "p"],
        ["pi+", "p"],
        ["pi-", "p"],
        ["pi+", "pi-"],
    ] {
        let totals: Vec<f64> = (0..200)
            .map(|step| with(pair, 2.9 + 0.002 * f64::from(step), |each| each.total()))
            .collect();
        assert!(
            totals
                .windows(2)
                .all(|two| (two[1] / two[0] - 1.0).abs() < 0.005),
            "{pair:?}"
        );
        let below = with(pair, 3.0, |breakdown| breakdown.reactions());
        assert!(below.iter().all(|(process, size)| {
            !physics().group_of(process.channel).is_irreversible() || *size == 0.0
        }));
    }
}

#[test]
fn reactions_are_drawn_as_listed_and_final_states_sum_to_the_total() {
    let (physics, mut random) = (physics(), Random::new(9, 0));
    let rules = Rules::all_on(physics);
    for (names, sqrt_s) in [
        (["n", "p"], 3.3),
        (["pi-", "p"], 1.65),
        (["Delta+", "pi0"], 1.7),
        (["Delta++", "n"], 2.4),
    ] {
        let pair = names.map(|name| {
            physics
                .hadrons
                .at_pole(physics.hadrons.find_state(name).unwrap())
        });
        let entrance = rules.cross_section(pair, sqrt_s);
        let draws = (0..40_000)
            .filter_map(|_| rules.collide(pair, sqrt_s, &entrance, || DVec3::Z, &mut random));
        let drawn: Vec<_> = draws.map(|outcome| outcome.process).collect();
        for (process, size) in with(names, sqrt_s, |breakdown| breakdown.reactions()) {
            let (count, expected) = (
                drawn.iter().filter(|each| **each == process).count(),
                4e4 * size / entrance.total,
            );
            assert!(
                (count as f64 - expected).abs() < 4.0 * expected.sqrt() + 2.0,
                "{names:?} {process:?}"
            );
        }
        let sum: f64 = with(names, sqrt_s, |breakdown| {
            breakdown.final_states(Precision::FINE).values().sum()
        });
        assert!((sum / entrance.total - 1.0).abs() < 1e-3);
    }
}
