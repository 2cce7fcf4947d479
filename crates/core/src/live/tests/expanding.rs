//! A run stays a pure function of its scenario while its box expands or flows.

use crate::live::{Plan, Session, Snapshot, Source};
use crate::observables::Status;
use crate::observables::expansion::{Fate, Freezing};
use crate::scenario::{Action, Expansion, Scenario, Simulation, run};

/// It is let go, heated, compressed, let go in another way, switched, and stopped.
const EVENTFUL: &str = "volume = 300\nstart = 'thermal'\nevents = 4\nuntil = 30
    expansion = 'bjorken'\nexpansion_time = 10
    interventions = [
        { at = 3.2, heat = 1.3 },
        { at = 6, expand = 0.7 },
        { at = 9.1, expansion = 'hubble', expansion_time = 15 },
        { at = 12, off = 'r-npi:Delta' },
        { at = 24, expansion = 'none' },
    ]";

const PIONS: &str =
    "start.counts = { pi0 = 500 }\nenergy_density = 0.25\noff = ['all']\nevents = 4";

fn session_of(keys: &str) -> Session {
    let scenario = Scenario::from_toml(keys).unwrap();
    Session::new(&Plan {
        scenario,
        what_if: None,
    })
    .unwrap()
}

fn assert_alike(ours: &Snapshot, theirs: &Snapshot) {
    let (ours, theirs) = (&ours.main.latest, &theirs.main.latest);
    assert_eq!(ours.expanded, theirs.expanded);
    assert_eq!(
        (&ours.densities, &ours.wave),
        (&theirs.densities, &theirs.wave)
    );

    let [ours, theirs] = [ours, theirs].map(|row| row.reachable_gas().unwrap().temperature);
    assert!((ours / theirs - 1.0).abs() < 1e-7);
}

#[test]
fn the_output_interval_and_looking_change_no_bit() {
    let mut scenario = Scenario::from_toml(EVENTFUL).unwrap();
    let [mut at_once, mut watched] = [0; 2].map(|_| Simulation::new(&scenario, 0).unwrap());

    at_once.advance_to(30.0);
    for step in 1..=300 {
        watched.advance_to(f64::from(step) / 10.0);
        assert!(watched.particles().count() > 50 && watched.drift().energy < 1e-13);
    }
    assert!(at_once.gas() == watched.gas());

    // Bjorken's factor, the compression, and Hubble's.
    let volume = 300.0 * 1.91 * 0.7 * (1.0 + 14.9 / 15.0f64).powi(3);
    assert!((at_once.volume() / volume - 1.0).abs() < 1e-12);

    let summaries = [5.0, 0.7].map(|every| {
        scenario.every = every;
        serde_json::to_string(&run(&scenario).unwrap().freeze_out).unwrap()
    });
    assert!(summaries[0] == summaries[1] && summaries[0].contains("kinetic"));
}

#[test]
fn a_rewind_and_a_saved_run_go_on_as_the_run_did() {
    for keys in [
        EVENTFUL,
        "volume = 2000\nevents = 2\nshock_tube = { density_ratio = 2, energy_ratio = 3 }",
    ] {
        let mut session = session_of(keys);
        session.advance_to(14.3);
        let bytes = session.save().unwrap().to_bytes().unwrap();
        let shown = session.snapshot();

        session.advance_to(22.0);
        let expected = session.snapshot();

        session.jump_towards(10.0);
        session.advance_to(22.0);
        assert_alike(&session.snapshot(), &expected);

        let mut opened = Source::from_saved("it", bytes)
            .unwrap()
            .into_session()
            .unwrap();
        assert_eq!(opened.snapshot().main.latest, shown.main.latest);
        assert_eq!(opened.snapshot().caveat, None);

        opened.advance_to(22.0);
        assert_alike(&opened.snapshot(), &expected);
    }
}

#[test]
fn a_twin_with_another_rate_is_the_run_that_had_that_rate() {
    let faster = Action::Expansion(Expansion::Hubble, 5.0);
    let [mut forked, mut changed] = [0; 2].map(|_| session_of(EVENTFUL));

    forked.advance_to(10.3);
    forked.fork(Some(faster.clone())).unwrap();
    changed.advance_to(10.3);
    changed.intervene(faster).unwrap();

    forked.advance_to(20.0);
    changed.advance_to(20.0);

    let twin = forked.snapshot().twin.unwrap().latest;
    assert_eq!(twin.expanded, changed.snapshot().main.latest.expanded);
    assert!(twin.energy_density < 0.5 * forked.snapshot().main.latest.energy_density);
}

/// Pions from 155 MeV that keep their number reach 70.7 MeV in eight times the volume, by the closed form of
/// their entropy in Bessel functions.
#[test]
fn the_dashed_lines_follow_the_adiabat_whatever_the_box_does() {
    let scenario =
        "start.counts = { pi0 = 500 }\nenergy_density = 0.2561\noff = ['all']\nevents = 1
        expansion = 'bjorken'\nexpansion_time = 2";
    let mut session = session_of(scenario);
    let temperature = |session: &Session| {
        session
            .snapshot()
            .main
            .latest
            .reachable_gas()
            .unwrap()
            .temperature
    };

    let first = temperature(&session);
    session.advance_to(14.0);
    assert!(
        (first - 0.155).abs() < 2e-4 && (temperature(&session) - 0.0707).abs() < 2e-4,
        "{first} {}",
        temperature(&session)
    );
    assert_eq!(session.snapshot().fate(Freezing::Kinetic, None), Fate::Idle);
}

#[test]
fn only_reactions_that_change_a_final_yield_are_chemical() {
    let changes = |on: &str| {
        let mut session = session_of(&format!(
            "start = 'thermal'\nevents = 1\nexpansion = 'hubble'\noff = ['all']\non = [{on}]"
        ));
        session.advance_to(5.0);

        let snapshot = session.snapshot();
        let hadrons = &snapshot.physics.hadrons;
        let last = *snapshot.epochs().last().unwrap();
        assert!(last.family(None).turnover.collisions > 50.0);

        [hadrons.nucleon, hadrons.pion]
            .map(|id| last.families[hadrons.species[id].family].turnover.changes)
    };

    assert_eq!(changes("'elastic', 'r-npi:Delta', 'meson-pipi'"), [0.0; 2]);

    let [nucleons, pions] = changes("'elastic', 'nn-nr:Delta'");
    assert!(
        nucleons == 0.0 && pions > 1.0 && (2.0 * pions).fract() == 0.0,
        "{pions}"
    );
}

#[test]
fn a_gas_is_not_in_equilibrium_until_its_sound_has_died_out() {
    let mut session = session_of(
        "start.counts = { pi0 = 2400 }\nvolume = 8000\nenergy_density = 0.1537\nsound_wave = 0.1\nevents = 8
        elastic_cross_section = 30\noff = ['all']\non = ['elastic']",
    );

    for (time, status) in [(30.0, Status::No), (200.0, Status::Yes)] {
        session.advance_to(time);
        assert_eq!(session.snapshot().status(), status, "{time}");
    }
}

#[test]
fn a_box_stops_at_the_longest_edge_and_says_so() {
    let keys = format!("{PIONS}\nexpansion = 'hubble'\nexpansion_time = 1");
    let mut session = session_of(&keys);

    session.advance_to(1e7);
    let snapshot = session.snapshot();
    assert!(snapshot.time == 999.0 && snapshot.caveat.unwrap().contains("10000 fm"));
    Source::from_saved("it", session.save().unwrap().to_bytes().unwrap()).unwrap();

    session.intervene(Action::STOP_EXPANSION).unwrap();
    session.advance_to(1001.0);
    assert!(session.time() == 1001.0 && session.snapshot().caveat.is_none());

    let scenario = Scenario::from_toml(&format!("{keys}\nuntil = 1000")).unwrap();
    assert!(
        run(&scenario)
            .unwrap_err()
            .to_string()
            .contains("at 999 fm/c")
    );

    let mut simulation = Simulation::new(&scenario, 0).unwrap();
    simulation.advance_to(f64::INFINITY);
    assert!(
        simulation
            .refusal()
            .unwrap()
            .contains("can grow no further")
    );
}

#[test]
fn a_bad_expansion_or_wave_names_its_cause() {
    for (keys, words) in [
        ("expansion = 'huble'", "`hubble`"),
        ("expansion_time = 5", "no effect without"),
        (
            "expansion = 'hubble'\nexpansion_time = nan",
            "allowed are 1 to",
        ),
        (
            "expansion = 'hubble'\nexpansion_step = 0",
            "allowed are 0.001 to",
        ),
        ("expansion = 'hubble'\nstart.nuclei = {}", "needs a box"),
        (
            "interventions = [{ at = 1, expansion = 'bjorken', expansion_time = -3 }]",
            "allowed are 1 to",
        ),
        (
            "interventions = [{ at = 1, heat = 2, expansion_time = 3 }]",
            "goes with",
        ),
        (
            "volume = 27\nexpansion = 'bjorken'\ninterventions = [{ at = 900, expand = 0.1 }]",
            "shorter than 2 fm",
        ),
        ("sound_wave = 0.9", "allowed are 0 to 0.5"),
        ("sound_wave = 0.1\nstart = 'nucleons'", "thermal momenta"),
        (
            "energy_density = 0.2\nshock_tube = { density_ratio = 1, energy_ratio = 9 }",
            "right half",
        ),
    ] {
        let message = Scenario::from_toml(keys).unwrap_err().to_string();
        assert!(message.contains(words), "{keys}: {message}");
    }
}
