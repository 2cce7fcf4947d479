//! A factor on a channel multiplies both its rates, and leaves the equilibrium where it is.

use super::summary_of;
use crate::scenario::{Action, Scenario, Simulation, Summary};

const SETTLED: &str = "
    start = 'thermal'
    energy_density = 0.4
    off = ['multi-particle']
    events = 8
    average_from = 20
    until = 120";

/// Forward and backward, summed over the channel `stem`, or else over those whose keys begin with it.
fn counts(summary: &Summary, stem: &str) -> [f64; 2] {
    let channels = summary.channel_counts();
    let is_whole_key = channels.iter().any(|(key, _)| *key == stem);
    let chosen = channels
        .into_iter()
        .filter(|(key, _)| *key == stem || !is_whole_key && key.starts_with(stem));

    chosen.fold([0.0; 2], |[forward, backward], (_, counts)| {
        [forward + counts[0] as f64, backward + counts[1] as f64]
    })
}

/// The densities wander too, and a product may meet its sibling again, so 3% is allowed beside
/// Poisson's error.
#[track_caller]
fn assert_ratio(scaled: f64, plain: f64, factor: f64, name: &str) {
    let error = (1.0 / scaled + 1.0 / plain).sqrt();
    let ratio = scaled / plain;

    assert!(error < 0.1, "{name}: {scaled} and {plain}");
    assert!(
        (ratio / factor - 1.0).abs() < 0.03 + 3.0 * error,
        "{name}: {ratio}"
    );
}

#[test]
fn each_channel_gets_its_own_factor_and_the_gas_stays_the_free_gas() {
    let plain = summary_of(SETTLED);
    let scaled = summary_of(&format!(
        "{SETTLED}
        scale = [
            {{ of = 'nn-nr', by = 3 }},
            {{ of = 'r-npi', by = 0.3 }},
            {{ of = 'r-npi:Delta', by = 2 }},
        ]"
    ));

    for (stem, factor) in [
        ("nn-nr", 3.0),
        ("r-npi:Delta", 2.0),
        ("r-npi:N", 0.3),
        ("meson-pipi", 1.0),
    ] {
        for direction in 0..2 {
            let [ours, theirs] = [&scaled, &plain].map(|it| counts(it, stem)[direction]);
            assert_ratio(ours, theirs, factor, stem);
        }
    }

    let free = scaled.free_gas.as_ref().unwrap();
    for (family, density) in &scaled.densities {
        let expected = free.densities[family];
        let allowed = 4.0 * density.error + 0.01 * expected;
        assert!(
            (density.value - expected).abs() < allowed,
            "{family}: {density}"
        );
    }
}

#[test]
fn production_and_absorption_share_their_factor() {
    let hot = "volume = 500\nenergy_density = 1.2\nevents = 8\naverage_from = 40\nuntil = 80
        start.counts = { p = 75, n = 75, 'pi+' = 125, pi0 = 125, 'pi-' = 125 }
        off = ['all']\non = ['elastic', 'multi-particle', 'multi-absorption']";
    let plain = summary_of(hot);
    let scaled = summary_of(&format!(
        "{hot}\nscale = [{{ of = 'multi-particle', by = 3 }}]"
    ));

    for key in ["multi-particle", "multi-absorption"] {
        assert_ratio(counts(&scaled, key)[0], counts(&plain, key)[0], 3.0, key);
    }
}

/// A factor of 4 from half a lifetime on leaves exp(−½ − 4 · ¼) of the Δ a quarter of one later.
#[test]
fn a_factor_reaches_the_resonances_that_are_already_there_and_outlasts_a_freeze() {
    const COUNT: f64 = 4000.0;

    let text = "volume = 1e7\nenergy_density = 0.00049281\nstart.counts = { 'Delta++' = 4000 }
        off = ['all']\non = ['r-npi/forward']";
    let mut simulation = Simulation::new(&Scenario::from_toml(text).unwrap(), 0).unwrap();

    let hadrons = &simulation.physics().hadrons;
    let width = hadrons.species[hadrons.delta.unwrap()].pole_width;
    let lifetime = hadronbox_engine::kinematics::HBAR_C / width;

    simulation.advance_to(0.5 * lifetime);
    let faster = Action::Scale("r-npi:Delta".parse().unwrap(), 4.0);
    simulation.intervene(faster).unwrap();
    simulation.advance_to(0.6 * lifetime);

    let bytes = rmp_serde::to_vec(&simulation.freeze()).unwrap();
    let frozen = rmp_serde::from_slice(&bytes).unwrap();
    let mut thawed = Simulation::thaw(simulation.physics(), &simulation.scenario(), frozen);

    for each in [&mut simulation, &mut thawed] {
        each.advance_to(0.75 * lifetime);
    }
    assert!(simulation.gas() == thawed.gas());

    let left = simulation.particles().filter(|it| it.pdg == 2224).count() as f64;
    let expected = COUNT * (-1.5f64).exp();
    assert!((left - expected).abs() < 4.0 * expected.sqrt(), "{left}");
}

#[test]
fn a_factor_that_cannot_keep_the_balance_or_is_out_of_range_is_refused() {
    for (text, words) in [
        (
            "scale = [{ of = 'r-npi/forward', by = 2 }]",
            "Leave out the direction",
        ),
        ("scale = [{ of = 'r-npi', by = 0 }]", "allowed"),
        ("scale = [{ of = 'r-pni', by = 2 }]", "Did you mean"),
        (
            "interventions = [{ at = 1, scale = { of = 'all', by = nan } }]",
            "allowed",
        ),
    ] {
        let message = Scenario::from_toml(text).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}
