//! Runs each part of the study, and judges its comparisons.
//!
//! The full form is `cargo test --release -p hadronbox-core expansion -- --ignored --nocapture`.

use super::*;
use crate::observables::flow::IdealFluid;
use crate::scenario::Scenario;
use crate::studies::parts::Comparison;
use crate::studies::parts::checks::{comparisons, quick_and_full, require};

fn hubble(effort: Effort) {
    let found = comparisons(&super::hubble::PART, effort);

    require(&found, "M₃", 0.001, effort.choose(0.012, 0.004));
    require(&found, "M₄", 0.003, effort.choose(0.035, 0.012));
    require(&found, "(fm/c)", 1.5, effort.choose(2.0, 0.6));
}

fn bjorken(effort: Effort) {
    let found = comparisons(&super::bjorken::PART, effort);

    require(&found, "⟨E⟩", 0.001, effort.choose(0.004, 0.001));
    require(&found, "P_L/P_T", 0.005, effort.choose(0.03, 0.008));
}

/// Viscosity and the slow exchange of energy between the two species leave them 2.5% off the ideal gas.
/// Without collisions they would be 20% off.
fn mixture(effort: Effort) {
    require(
        &comparisons(&adiabatic::MIXTURE, effort),
        "⟨E − m⟩",
        3.0,
        effort.choose(2.5, 0.8),
    );
}

fn entropy(effort: Effort) {
    let found = comparisons(&adiabatic::ENTROPY, effort);

    for Comparison { name, ours, .. } in &found {
        assert!(ours.value > -4.0 * ours.error, "{name}");
    }
    if effort == Effort::Full {
        require(&found, "Slower", 0.05, 0.06);
    }
}

fn freeze_out(effort: Effort) {
    let found = comparisons(&super::freeze_out::PART, effort);

    require(&found, "freeze-out", 0.0, effort.choose(5.0, 1.2));
    require(&found, "Yield", 0.0, effort.choose(0.1, 0.02));
    assert!(found[0].ours.value > found[1].ours.value + 20.0);
}

fn sound(effort: Effort) {
    require(
        &comparisons(&waves::SOUND, effort),
        "Speed",
        0.005,
        effort.choose(0.02, 0.004),
    );
}

/// In the short tube of the quick form, the rounded edges reach the plateau.
fn shock(effort: Effort) {
    let found = comparisons(&waves::SHOCK, effort);

    require(&found, "v/c", effort.choose(0.03, 0.01), 0.01);
    require(&found, "P on", effort.choose(0.002, 0.001), 0.001);
}

quick_and_full!(hubble, bjorken, mixture, entropy, freeze_out, sound, shock);

/// The values are from the closed forms in Bessel functions for one conserved species, solved with SciPy.
#[test]
fn the_ideal_fluid_has_the_known_speeds_and_plateau() {
    for (temperature, exact) in [(0.05, 0.4988), (0.1, 0.5461), (0.155, 0.5619)] {
        let scenario = Scenario {
            sound_wave: Some(0.1),
            ..elastic_gas(&[("pi0", 300)], 1000.0, temperature, 30.0)
        };
        let Some(IdealFluid::Sound { speed, .. }) = scenario.ideal_fluid() else {
            panic!("no sound at {temperature} GeV");
        };
        assert!((speed - exact).abs() < 1e-4, "{speed}");
    }

    let Some(IdealFluid::Shock(corners)) =
        waves::shock_jobs(Effort::Quick)[0].scenario.ideal_fluid()
    else {
        panic!("no shock");
    };
    let ([(head, left), ..], [.., (tail, plateau), _, _, (front, _), _]) =
        (&corners[..], &corners[..])
    else {
        panic!("{corners:?}");
    };

    let found = [
        *head,
        *tail,
        *front,
        plateau.velocity,
        plateau.pressure / left.pressure,
    ];
    for (found, exact) in found.into_iter().zip([-0.567, -0.204, 0.712, 0.404, 0.358]) {
        assert!((found - exact).abs() < 1e-3, "{found} is not {exact}");
    }
}
