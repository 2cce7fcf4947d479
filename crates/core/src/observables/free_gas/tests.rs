//! The free gas against thermodynamic identities, closed forms, and its own defining densities.

use std::f64::consts::PI;

use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::kinematics::boltzmann::moments;
use hadronbox_engine::reactions::Model;

use super::*;
use crate::scenario::test_tables::{ANTINUCLEON, KAONS, LAMBDA, scenario_with};

const BOTH: [Statistics; 2] = [Statistics::Classical, Statistics::Quantum];

fn is_close(ours: f64, theirs: f64, tolerance: f64) -> bool {
    (ours / theirs - 1.0).abs() < tolerance
}

fn charges(baryon: f64, electric: f64, strangeness: f64) -> Charges<f64> {
    Charges {
        baryon,
        electric,
        strangeness,
    }
}

fn density_of(physics: &Physics, gas: &FreeGas, name: &str) -> f64 {
    gas.species[physics.hadrons.species_named(name).unwrap()].density
}

/// Solves for a gas, and checks that it has the densities that were asked for.
fn solved(physics: &Physics, statistics: Statistics, energy: f64, wanted: Charges<f64>) -> FreeGas {
    let case = format!("{statistics:?}, ε = {energy}, {wanted:?}");
    let gas = FreeGas::with_charges(physics, statistics, energy, wanted).expect(&case);

    let miss = (gas.charge_densities - wanted).map(f64::abs);
    let worst = miss.baryon.max(miss.electric).max(miss.strangeness);

    assert!(is_close(gas.total().energy_density, energy, 1e-7), "{case}");
    assert!(worst < 1e-8 * gas.total().density, "{case}: {miss:?}");
    gas
}

#[test]
fn entropy_and_density_are_the_derivatives_of_the_pressure() {
    const STEP: f64 = 1e-5;
    let physics = scenario_with(&[ANTINUCLEON], "").physics().unwrap();

    // At the lower potential, antibaryons take a quarter off the net density.
    for (physics, potential) in [(Model::UrasimaB.physics(), 0.5), (&physics, 0.1)] {
        for statistics in BOTH {
            let at = |t, mu| FreeGas::at(physics, statistics, 0.15 + t, potential + mu);
            let pressure = |t, mu| at(t, mu).total().pressure;

            let by_temperature = (pressure(STEP, 0.0) - pressure(-STEP, 0.0)) / (2.0 * STEP);
            let by_potential = (pressure(0.0, STEP) - pressure(0.0, -STEP)) / (2.0 * STEP);

            let gas = at(0.0, 0.0);
            assert!(is_close(gas.total().entropy_density, by_temperature, 1e-4));
            assert!(is_close(gas.charge_densities.baryon, by_potential, 1e-4));
        }
    }
}

#[test]
fn symmetric_matter_has_no_charge_potential() {
    let physics = Model::UrasimaB.physics();

    for statistics in BOTH {
        for (energy, baryons) in [(0.833, 0.157), (0.37, 0.315), (0.1, 0.0), (15.0, 0.157)] {
            let general = solved(
                physics,
                statistics,
                energy,
                charges(baryons, baryons / 2.0, 0.0),
            );
            let matched = FreeGas::matching(physics, statistics, energy, baryons).unwrap();
            let dense = FreeGas::with_density(physics, statistics, matched.temperature, baryons);

            assert!(general.potentials.electric.abs() < 1e-9);
            assert!(is_close(general.temperature, matched.temperature, 1e-8));
            assert!(is_close(
                dense.unwrap().total().energy_density,
                energy,
                1e-7
            ));
        }
    }
}

/// For stable N and π alone, the densities can be written down.
#[test]
fn a_charged_gas_gives_back_the_potentials_that_made_it() {
    let physics = scenario_with(&[], "").physics().unwrap();
    let temperature: f64 = 0.12;
    let made_with = charges(0.6, 0.05, 0.0);

    let mut energy = 0.0;
    let mut net = Charges::default();
    for (mass, spins, baryon, electric) in [
        (0.938, 2.0, 1.0, 0.0),
        (0.938, 2.0, 1.0, 1.0),
        (0.138, 1.0, 0.0, -1.0),
        (0.138, 1.0, 0.0, 0.0),
        (0.138, 1.0, 0.0, 1.0),
    ] {
        let potential = baryon * made_with.baryon + electric * made_with.electric;
        let moments = moments(mass, temperature);
        let density = spins * moments.states * ((potential - mass) / temperature).exp();

        energy += density * (mass + moments.kinetic_energy);
        net += charges(baryon * density, electric * density, 0.0);
    }

    let gas = solved(&physics, Statistics::Classical, energy, net);
    assert!(is_close(gas.temperature, temperature, 1e-8));
    assert!(is_close(gas.potentials.baryon, made_with.baryon, 1e-8));
    assert!(is_close(gas.potentials.electric, made_with.electric, 1e-8));
    assert_eq!(gas.potentials.strangeness, 0.0);
}

#[test]
fn every_mixture_is_solved_from_cold_to_hot() {
    let physics = scenario_with(&[KAONS, LAMBDA, ANTINUCLEON], "")
        .physics()
        .unwrap();

    for baryons in [-0.1_f64, 0.0, 1e-7, 0.157, 5.0] {
        for (electric, strangeness) in
            [(0.0, 0.0), (1.0, 0.0), (3.0, 0.0), (0.5, -1.0), (-1.0, 2.0)]
        {
            let scale = baryons.abs().max(1e-3);
            let wanted = charges(baryons, electric * scale, strangeness * scale);

            // No mixture of these needs more than 3 GeV of mass for each unit of `scale`.
            for energy in [3.0 * scale, 30.0 * scale, 1000.0 * scale] {
                solved(&physics, Statistics::Classical, energy, wanted);
            }
            solved(&physics, Statistics::Quantum, 4.0 * scale, wanted);
        }
    }
}

#[test]
fn cold_protons_are_an_ideal_gas() {
    let physics = Model::UrasimaB.physics();
    let protons = charges(0.157, 0.157, 0.0);

    for temperature in [2e-4, 1e-3, 5e-3] {
        let energy = 0.157 * (0.938 + moments(0.938, temperature).kinetic_energy);
        let gas = solved(physics, Statistics::Classical, energy, protons);

        assert!(
            is_close(gas.temperature, temperature, 1e-3),
            "{}",
            gas.temperature
        );
    }
}

#[test]
fn no_fermi_gas_has_less_energy_than_its_fermi_sea() {
    let physics = Model::UrasimaB.physics();
    let density = 0.05;
    let protons = charges(density, density, 0.0);

    let fermi_momentum = HBAR_C * (3.0 * PI * PI * density).cbrt();
    let sea = 0.3 * fermi_momentum * fermi_momentum / 0.938;
    let energy = |share: f64| density * (0.938 + share * sea);

    assert!(solved(physics, Statistics::Quantum, energy(1.05), protons).temperature < 0.006);
    assert!(FreeGas::with_charges(physics, Statistics::Quantum, energy(0.95), protons).is_none());
}

#[test]
fn dense_charged_pions_condense() {
    let physics = Model::UrasimaB.physics();
    let gas = solved(physics, Statistics::Quantum, 0.05, charges(0.0, 0.3, 0.0));

    assert!((gas.potentials.electric - 0.138).abs() < 0.01 * gas.temperature);
}

#[test]
fn species_that_the_charges_forbid_are_absent() {
    for statistics in BOTH {
        let physics = Model::UrasimaB.physics();
        let mesons = solved(physics, statistics, 0.1, charges(0.0, 0.02, 0.0));
        assert_eq!(density_of(physics, &mesons, "N"), 0.0);
        assert_eq!(mesons.potentials.baryon, f64::NEG_INFINITY);
        assert_eq!(mesons.potentials.strangeness, 0.0);

        // Without kaons, nothing can make up for the strangeness of a Λ.
        let physics = scenario_with(&[LAMBDA], "").physics().unwrap();
        let nucleons = solved(&physics, statistics, 0.3, charges(0.1, 0.05, 0.0));
        assert_eq!(density_of(&physics, &nucleons, "Lambda"), 0.0);
        assert_eq!(nucleons.potentials.strangeness, f64::INFINITY);

        let hyperons = solved(&physics, statistics, 0.3, charges(0.1, 0.0, -0.1));
        assert_eq!(density_of(&physics, &hyperons, "N"), 0.0);
    }
}

#[test]
fn impossible_densities_have_no_gas() {
    let physics = Model::UrasimaB.physics();

    for (energy, wanted) in [
        (0.1, charges(0.157, 0.08, 0.0)),
        (0.5, charges(-0.1, 0.0, 0.0)),
        (0.5, charges(0.1, 0.05, 0.01)),
        (0.01, charges(0.0, 0.1, 0.0)),
        (0.0, charges(0.0, 0.0, 0.0)),
        (f64::NAN, charges(0.1, 0.05, 0.0)),
        (0.5, charges(f64::NAN, 0.0, 0.0)),
    ] {
        for statistics in BOTH {
            let gas = FreeGas::with_charges(physics, statistics, energy, wanted);
            assert!(gas.is_none(), "{statistics:?}, ε = {energy}, {wanted:?}");
        }
    }

    assert!(FreeGas::matching(physics, Statistics::Classical, 0.1, 0.157).is_none());
}
