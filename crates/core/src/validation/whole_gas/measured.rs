//! The full model against a few measured values. Most were among the data of its fit, so this shows
//! that the fit is in place. √s and masses are in GeV, and cross sections in mb.

use std::f64::consts::PI;

use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::reactions::{Model, Precision};

use super::rules;
use crate::fit::prediction;
use crate::observables::FreeGas;

#[test]
fn cross_sections_are_near_the_measured_ones() {
    let rules = rules();

    // Rounded from the Particle Data Group's compilation (CC BY 4.0).
    for (pair, sqrt_s, total, elastic) in [
        (["p", "p"], 2.3, 47.5, 24.0),
        (["pi+", "p"], 1.225, 205.0, 205.0),
        (["pi-", "p"], 1.68, 60.0, 26.0),
        (["pi-", "p"], 4.4, 26.5, 4.6),
        (["K+", "p"], 1.6, 12.5, 12.5),
        (["K+", "p"], 2.5, 17.3, 5.2),
        (["K-", "p"], 1.81, 51.0, 22.0),
        (["anti-p", "p"], 2.08, 117.0, 44.0),
        (["anti-p", "p"], 4.5, 55.0, 11.5),
    ] {
        let breakdown = prediction::breakdown(&rules, pair, sqrt_s);
        let ours = [breakdown.total(), breakdown.elastic()];

        assert!(
            (ours[0] / total - 1.0).abs() < 0.08,
            "{pair:?} at {sqrt_s}: {ours:?}"
        );
        assert!(
            (ours[1] / elastic - 1.0).abs() < 0.15,
            "{pair:?} at {sqrt_s}: {ours:?}"
        );
    }
}

#[test]
fn an_annihilation_at_rest_makes_about_five_pions() {
    let rules = rules();
    let hadrons = &rules.physics.hadrons;
    let breakdown = prediction::breakdown(&rules, ["anti-p", "p"], 1.877);

    let mut pions = 0.0;
    let mut annihilated = 0.0;
    for (state, cross_section) in breakdown.final_states(Precision::FINE) {
        if hadrons.charges_of(state.states()[0]).baryon == 0 {
            let count = state
                .states()
                .iter()
                .filter(|id| hadrons.states[**id].species == hadrons.pion);
            pions += cross_section * count.count() as f64;
            annihilated += cross_section;
        }
    }
    assert!(
        (pions / annihilated - 4.9).abs() < 0.3,
        "{}",
        pions / annihilated
    );
}

#[test]
fn a_fast_proton_makes_more_kaons_than_antikaons() {
    let rules = rules();
    let final_states =
        prediction::breakdown(&rules, ["p", "p"], 17.3).final_states(Precision::FINE);

    // NA49's values per inelastic collision, from the integrals of its spectra.
    for (name, measured) in [("K+", 0.227), ("K-", 0.13)] {
        let ours = prediction::multiplicity(&rules, &final_states, name);
        assert!((ours / measured - 1.0).abs() < 0.35, "{name}: {ours}");
    }
}

/// A grid of 2 MeV would give the φ a peak that is a fifth too low.
#[test]
fn narrow_resonances_have_their_listed_widths() {
    let hadrons = &Model::Full.physics().hadrons;

    for name in ["phi", "omega", "Xi(1530)", "Lambda(1520)"] {
        let species = &hadrons.species[hadrons.species_named(name).unwrap()];
        let at = |half_widths: f64| {
            let mass = species.pole_mass + 0.5 * half_widths * species.pole_width;
            species.spectral.as_ref().unwrap().density(mass)
        };

        // Breit and Wigner's curve has the height 2/πΓ, and half of it at Γ/2 to either side.
        assert!(
            (at(0.0) * 0.5 * PI * species.pole_width - 1.0).abs() < 0.1,
            "{name}: {}",
            at(0.0)
        );
        assert!(
            ((at(-1.0) + at(1.0)) / at(0.0) - 1.0).abs() < 0.03,
            "{name}"
        );
    }
}

/// The width of each peak moves the pressure by a few percent from that of sharp masses,
/// P = Σ g m² T² K₂(m/T) / 2π². A narrow one must not move its own share at all.
#[test]
fn the_free_gas_is_near_that_of_the_pole_masses() {
    const TEMPERATURE: f64 = 0.155;
    let physics = Model::Full.physics();
    let gas = FreeGas::without_net_strangeness(physics, TEMPERATURE, 0.0);
    let mut sharp_total = 0.0;

    for (species, part) in physics.hadrons.species.iter().zip(&gas.species) {
        let x = species.pole_mass / TEMPERATURE;
        let steps = (0..800).map(|step| (f64::from(step) + 0.5) * 0.01);
        let bessel: f64 = steps
            .map(|t| (-x * t.cosh()).exp() * (2.0 * t).cosh() * 0.01)
            .sum();

        let states = species.degeneracy * species.states.len() as f64;
        let sharp =
            states * x * x * bessel * TEMPERATURE.powi(4) / (2.0 * PI * PI * HBAR_C.powi(3));
        sharp_total += sharp;

        if species.pole_width < 0.005 {
            assert!(
                (part.pressure / sharp - 1.0).abs() < 0.03,
                "{}",
                species.name
            );
        }
    }

    let ratio = gas.total().pressure / sharp_total;
    assert!((ratio - 1.0).abs() < 0.04, "{ratio}");
}
