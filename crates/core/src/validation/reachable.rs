//! With some reactions off, a box settles into the free gas that the others can reach.

use hadronbox_engine::kinematics::boltzmann::moments;
use hadronbox_engine::reactions::Model;

use super::summary_of;
use crate::observables::errors_among;
use crate::scenario::Summary;
use crate::scenario::test_tables::{KAONS, LAMBDA, text_with};

/// A box of N particles with exactly fixed charges and energy differs from the free gas by a few times 1/N.
const SMALL_BOX: f64 = 0.01;

/// The worst gap from the free gas among the temperature and the densities, beyond [`SMALL_BOX`] and as
/// a share of what chance allows among `trials` such boxes. It comes with the name of its quantity.
fn worst_gap(summary: &Summary, against_all_reactions: bool, trials: usize) -> (f64, String) {
    let free = if against_all_reactions {
        &summary.free_gas_all_reactions
    } else {
        &summary.free_gas
    };
    let free = free.as_ref().unwrap();

    let mut compared = vec![("T", summary.temperature.unwrap(), free.temperature)];
    let densities = summary.densities.iter();
    compared.extend(densities.map(|(key, it)| (key.as_str(), *it, free.densities[key])));

    let allowed = errors_among(trials * compared.len(), 0.01);
    let gaps = compared.into_iter().map(|(key, found, expected)| {
        let excess = ((found.value - expected).abs() - SMALL_BOX * expected).max(0.0);
        (
            excess / (allowed * found.error).max(1e-9),
            format!("{key}: {found}, not {expected:.5}"),
        )
    });
    gaps.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
}

#[test]
fn elastic_nucleons_have_the_temperature_of_their_kinetic_energy() {
    let summary = summary_of("energy_density = 0.2\noff = ['all']\non = ['elastic']\nuntil = 0");
    let free = summary.free_gas.unwrap();

    let energy = 0.157 * (0.938 + moments(0.938, free.temperature).kinetic_energy);
    assert!((energy - 0.2).abs() < 1e-8);
    assert!((free.densities["N"] - 0.157).abs() < 1e-9);
    assert_eq!([free.densities["pi"], free.fugacities["pi"]], [0.0; 2]);
}

/// Each of these is far from the free gas with every reaction on.
#[test]
fn a_box_settles_where_its_reactions_lead_and_not_where_all_would() {
    let cases = [
        "energy_density = 0.4\noff = ['multi-particle', 'meson-pipi', 'r-nmeson']".into(),
        "energy_density = 0.3\noff = ['all']\non = ['elastic', 'nn-nr:Delta']".into(),
        // The number of pions is conserved, counting one in each Δ and two in each ρ.
        "energy_density = 0.3\noff = ['all']\non = ['elastic', 'r-npi:Delta', 'meson-pipi:rho']
         start.counts = { p = 100, n = 57, 'pi+' = 150, 'pi-' = 100, pi0 = 50 }".into(),
        // These ρ keep their pole mass.
        "energy_density = 0.4\noff = ['all']\non = ['elastic']\nstart.counts = { p = 150, rho0 = 150 }".into(),
        text_with(&[KAONS, LAMBDA], "energy_density = 0.4\non = ['multi-absorption']
            start.counts = { p = 100, pi0 = 200, 'K+' = 100 }\noff = ['multi-particle']
            interventions = [{ at = 0, off = 'multi-absorption' }]"),
    ];

    for text in &cases {
        let summary = summary_of(&format!(
            "events = 8\naverage_from = 300\nuntil = 380\n{text}"
        ));

        let (gap, worst) = worst_gap(&summary, false, cases.len());
        assert!(
            summary.is_free_gas_reachable && gap < 1.0,
            "{text}: {worst}"
        );
        assert!(worst_gap(&summary, true, cases.len()).0 > 3.0, "{text}");

        if let Some(fugacity) = summary.pion_fugacity {
            let expected = summary.free_gas.unwrap().fugacities["pi"];
            let allowed = 0.03 * expected + 4.0 * fugacity.error;
            assert!(
                (fugacity.value - expected).abs() < allowed,
                "{text}: {fugacity}"
            );
        }
    }
}

#[test]
fn a_box_with_a_one_way_reaction_is_told_that_it_has_no_free_gas() {
    for text in [
        "off = ['r-rpi/backward']",
        "model = 'urasima-a'",
        "off = ['all']\non = ['elastic', 'multi-particle']",
    ] {
        let summary = summary_of(&format!("{text}\nuntil = 1"));

        assert!(!summary.is_free_gas_reachable, "{text}");
        assert!(summary.warnings[0].contains("detailed balance"), "{text}");
    }
}

/// The paper's gas starts from nucleons. The whole gas would take thousands of fm/c to make its
/// antibaryons, so it starts thermally, and is heated once its group is off.
#[test]
#[ignore = "takes minutes"]
fn each_group_switched_off_alone_full() {
    let paper = "energy_density = 0.463\nevents = 16\naverage_from = 400\nuntil = 700";
    let whole = "model = 'full'\ntemperature = 0.15\nbaryon_potential = 0.3\nstart = 'thermal'
        interventions = [{ at = 1, heat = 1.3 }]\nevents = 16\naverage_from = 400\nuntil = 600";
    let mut failures = Vec::new();

    for (model, text, also_off) in [
        (Model::UrasimaB, paper, "'multi-particle'"),
        (Model::Full, whole, ""),
    ] {
        let groups = &model.physics().groups;

        for group in groups.iter().filter(|group| !group.is_absorption()) {
            // Production goes with its reverse.
            let reverse = if group.is_irreversible() {
                "'multi-absorption',"
            } else {
                ""
            };
            let summary = summary_of(&format!(
                "{text}\noff = ['{}', {reverse} {also_off}]",
                group.key
            ));

            let (gap, worst) = worst_gap(&summary, false, 2 * groups.len());
            let (from_whole, _) = worst_gap(&summary, true, 2 * groups.len());
            println!(
                "{model:?} without {}: {gap:.2} ({worst}); against all reactions {from_whole:.2}",
                group.key
            );
            failures.extend((gap >= 1.0).then_some((model, group.key)));
        }
    }
    assert_eq!(failures, []);
}
