//! Each cause gets its one warning, and sensible scenarios get none.

use crate::scenario::test_tables::text_with;
use crate::scenario::{BUILTIN, Scenario};

fn warnings(text: &str) -> Vec<String> {
    let scenario = Scenario::from_toml(text).unwrap();
    scenario.warnings(&scenario.physics().unwrap())
}

/// The scenario has exactly one warning, and that holds all the `words`.
fn assert_warns(text: &str, words: &[&str]) {
    let found = warnings(text);
    assert_eq!(found.len(), 1, "{text}: {found:#?}");

    for word in words {
        assert!(found[0].contains(word), "{text}: no `{word}` in {found:#?}");
    }
}

#[test]
fn only_the_built_in_scenarios_that_are_broken_on_purpose_have_a_warning() {
    for (name, text) in BUILTIN {
        match *name {
            "urasima-a" => assert_warns(text, &["URASiMA-A", "detailed balance", "urasima-b"]),
            "absorption-limit" => assert_warns(text, &["30 mb", "detailed balance", "remove"]),
            _ => assert_eq!(warnings(text), [""; 0], "{name}"),
        }
    }
}

#[test]
fn sensible_switches_get_no_warning() {
    for text in [
        "off = ['all']\non = ['elastic']",
        "off = ['all']\non = ['elastic', 'nn-nr:Delta', 'r-npi:Delta']",
        "off = ['all']\non = ['multi-particle', 'meson-pipi']",
        "off = ['r-rpi']\non = ['r-rpi:N(1440):Delta']",
        "off = ['multi-particle']\non = ['multi-particle']",
        "off = ['multi-particle/forward']",
        "off = ['r-rpi/forward', 'r-rpi/backward']",
        "interventions = [{ at = 5, off = 'r-rpi/forward' }, { at = 5, off = 'r-rpi/backward' }]",
        "off = ['r-rpi/forward']\ninterventions = [{ at = 0, on = 'r-rpi' }]",
        "interventions = [{ at = 150, heat = 2 }]",
        "model = 'urasima-a'\noff = ['multi-particle']",
        "start = 'thermal'\nbaryon_density = 0\noff = ['r-npi']",
    ] {
        assert_eq!(warnings(text), [""; 0], "{text}");
    }
}

#[test]
fn a_one_way_switch_breaks_detailed_balance_even_for_a_while() {
    assert_warns(
        "off = ['r-npi:Delta/backward']",
        &["From the start", "r-npi:Delta", "balance"],
    );

    assert_warns(
        "interventions = [
            { at = 20, off = 'nn-nr/forward' },
            { at = 25, heat = 2 },
            { at = 30, on = 'nn-nr' },
        ]",
        &[
            "From 20 fm/c",
            "nn-nr:Delta",
            "more",
            "detailed balance",
            "both directions",
        ],
    );
}

#[test]
fn what_has_no_effect_is_named_with_its_cause() {
    for (text, cause) in [
        ("on = ['multi-particle/backward']", "no backward direction"),
        ("off = ['elastic/backward']", "no backward direction"),
        ("on = ['r-npi']", "on already"),
        ("off = ['r-rpi', 'r-rpi:N(1440):Delta']", "off already"),
        (
            "off = ['elastic']\ninterventions = [{ at = 200, off = 'elastic' }]",
            "off already",
        ),
        (
            "model = 'urasima-a'\noff = ['multi-particle', 'meson-pipi']",
            "URASiMA-A lacks",
        ),
        (
            "interventions = [{ at = 300, off = 'r-npi/forward' }]",
            "ends at 300 fm/c",
        ),
        (
            "interventions = [{ at = 400, heat = 2 }]",
            "`heat = 2` at 400 fm/c",
        ),
        ("interventions = [{ at = 200, expand = 1 }]", "factor is 1"),
        (
            "interventions = [{ at = 200, inject_pions = 0 }]",
            "adds no pion",
        ),
        ("off = ['all']\nabsorption_limit = 30", "`absorption_limit`"),
        (
            "off = ['elastic']\nelastic_cross_section = 5",
            "`elastic_cross_section`",
        ),
        (&text_with(&[], "off = ['meson-pipi']"), "hadron table"),
    ] {
        assert_warns(text, &["has no effect", cause]);
    }
}

#[test]
fn a_resonance_that_cannot_decay_is_named_however_it_comes() {
    for (text, words) in [
        ("off = ['r-npi:Delta']", "From the start, Delta can"),
        ("off = ['all']\non = ['nn-deltadelta']", "Delta can"),
        ("off = ['all']\non = ['nn-nr:N(1535)']", "N(1535) can"),
        ("off = ['meson-pipi:rho']", "rho can"),
        (
            "off = ['all']\nstart.counts = { p = 100, rho0 = 1 }",
            "rho can",
        ),
        (
            "off = ['all']\nstart = 'thermal'\nbaryon_density = 0",
            "sigma and rho can",
        ),
        (
            "interventions = [{ at = 50, off = 'all' }]",
            "From 50 fm/c, sigma, rho, Delta and 13 more",
        ),
        (
            "off = ['all']\non = ['r-npi:N(1440)', 'r-rpi:N(1440):Delta']
             interventions = [{ at = 9, inject_pions = 30 }]",
            "From 9 fm/c, Delta can",
        ),
    ] {
        assert_warns(text, &["cannot decay", words]);
    }
}

#[test]
fn an_average_across_an_intervention_is_named() {
    let text = "until = 100\ninterventions = [{ at = 60, heat = 2 }, { at = 75, expand = 2 }]";
    assert_warns(
        text,
        &[
            "from 50 to 100 fm/c",
            "`expand = 2` at 75 fm/c",
            "`average_from`",
        ],
    );

    assert_warns(
        "interventions = [{ at = 200, off = 'multi-particle' }]",
        &["spans"],
    );
    assert_eq!(warnings(&format!("average_from = 75\n{text}")), [""; 0]);
}

#[test]
fn a_thermal_start_without_a_free_gas_says_what_the_box_holds() {
    assert_warns(
        "start = 'thermal'\nenergy_density = 0.1474",
        &["nucleons alone", "Raise"],
    );
}

#[test]
fn a_start_of_resonances_that_the_cap_slows_is_told_by_how_much() {
    let start = |name: &str| {
        format!(
            "model = 'full'\nvolume = 1e5\nenergy_density = 0.002\nstart.counts = {{ '{name}' = 100 }}"
        )
    };

    assert_warns(&start("omega"), &["omega decays at only 0.1", "220 mb"]);
    assert_warns(&start("phi"), &["phi decays at only 0.49"]);
    assert_warns(&start("Xi(1530)0"), &["Xi(1530) decays at only 0.8"]);

    for sound in ["K*+", "Lambda(1520)", "Delta++"] {
        assert_eq!(warnings(&start(sound)), [""; 0]);
    }
}

fn after_run(text: &str) -> Vec<String> {
    let scenario = Scenario::from_toml(text).unwrap();
    crate::scenario::run(&scenario).unwrap().warnings
}

#[test]
fn a_gas_so_hot_that_the_formation_time_tips_its_balance_is_told_so() {
    let tipped = "volume = 50\nenergy_density = 9.38\nevents = 4\naverage_from = 10\nuntil = 20
        start.counts = { p = 25, n = 25, 'pi+' = 81, pi0 = 81, 'pi-' = 81 }
        off = ['all']\non = ['elastic', 'multi-particle', 'multi-absorption']";
    assert!(after_run(tipped)[0].contains("formation time"));

    // Resonances keep this one in equilibrium, though it has 400 MeV.
    let sound = "start = 'thermal'\nvolume = 27\nbaryon_density = 0.3\nenergy_density = 10
        on = ['multi-absorption']\nevents = 4\nuntil = 10";
    assert_eq!(after_run(sound), [""; 0]);
}

#[test]
fn a_gas_whose_one_way_production_does_not_die_out_is_told_so() {
    let table = include_str!("../../../../../examples/strange-hadrons.toml");
    let few_resonances = format!(
        "events = 2\n[hadrons]\n{}",
        table
            .replace("\n[", "\n[hadrons.")
            .replace("[hadrons.[", "[[hadrons.")
    );
    assert!(after_run(&few_resonances)[0].contains("has not died out"));

    assert_eq!(after_run("events = 2\nvolume = 216"), [""; 0]);
}
