//! Rewinding, intervening, following, and the verdict.

use hadronbox_engine::hadrons::TableFile;

use super::{assert_same, eventful, go, session_of, small};
use crate::live::run::checkpoints::MOST_CHECKPOINTS;
use crate::live::{Plan, Row, Session};
use crate::observables::Status;
use crate::scenario::{Action, Scenario, Simulation};

#[test]
fn rewinding_and_playing_on_changes_nothing() {
    let mut straight = eventful();
    straight.advance_to(40.0);

    let mut rewound = eventful();
    for time in [17.2, 3.0, 25.0, 14.0, 0.0, 40.0] {
        go(&mut rewound, time);
    }
    assert_same(&straight, &rewound);

    let snapshot = straight.snapshot();
    assert!(snapshot.twin.unwrap().latest.energy_density > snapshot.main.latest.energy_density);
}

#[test]
fn a_change_after_a_rewind_replaces_the_future_and_the_scenario_repeats_it() {
    let mut session = eventful();
    go(&mut session, 12.0);
    session.intervene(Action::Expand(2.0)).unwrap();

    assert!(session.what_if.is_none());
    assert_eq!(
        session.snapshot().main.rows.last().unwrap().time,
        session.time()
    );

    session.advance_to(33.3);
    let snapshot = session.snapshot();
    let text = snapshot.scenario_so_far().unwrap().to_toml().unwrap();
    let scenario = Scenario::from_toml(&text).unwrap();
    let mut repeated = Simulation::new(&scenario, 3).unwrap();
    repeated.advance_to(scenario.until);

    assert_eq!(scenario.interventions.len(), 2);
    assert!(repeated.gas() == session.main.boxes[3].gas());

    let free_temperature = |row: &Row| row.free.as_ref().unwrap().temperature;
    assert!(free_temperature(&snapshot.main.latest) < free_temperature(&snapshot.main.rows[22]));

    let refusal = session.intervene(Action::Expand(0.02)).unwrap_err();
    assert!(refusal.to_string().contains("allowed"));
}

#[test]
fn a_followed_baryon_is_followed_through_its_reactions() {
    let mut session = small();
    session.follow(Some(0));

    for _ in 0..30 {
        let gas = session.main.boxes[0].gas();
        let before = *gas
            .particles()
            .find(|each| Some(each.id) == session.tracker.followed)
            .unwrap();

        session.advance_to(session.next_reaction().unwrap());
        assert!(
            session.main.boxes[0]
                .gas()
                .particles()
                .all(|each| *each != before)
        );
    }

    let followed = session.snapshot().followed.unwrap();
    let last_reaction = followed.chain[0].label(&session.main.physics().hadrons);
    assert!(followed.mass > 0.9);
    assert_eq!(followed.chain.len(), 6);
    assert!(last_reaction.contains(&followed.symbol));
}

#[test]
fn a_state_whose_number_exceeds_a_byte_keeps_its_name_in_a_history() {
    // Each of these takes four numbers, and the table's own resonances come after them all.
    let mut fillers = String::new();
    for index in 0..64 {
        let codes: Vec<i32> = (0..4)
            .map(|member| 5_000_000 + 100 * index + member)
            .collect();
        fillers += &format!(
            "[[species]]\nname = 'X{index}x'\nbaryon_number = 1\nmass = 2.5\nspin = 1.5\n\
             isospin = 1.5\npdg = {codes:?}\n"
        );
    }

    let entries: Vec<&str> = TableFile::TEXT.split("[[species]]").skip(1).collect();
    let [nucleon, pion, _, _, delta, ..] = entries[..] else {
        panic!("the table has fewer than five species");
    };
    let table = format!("[[species]]{nucleon}[[species]]{pion}{fillers}[[species]]{delta}");
    let inline = table.replace("[[species]]", "[[hadrons.species]]");

    let mut session = session_of(&format!(
        "volume = 64\nevents = 1\nenergy_density = 0.05\noff = ['all']\non = ['r-npi/forward']\n\
         start.counts = {{ 'Delta++' = 2 }}\n{inline}"
    ));
    session.follow(Some(0));
    session.advance_to(session.next_reaction().unwrap());

    let hadrons = &session.main.physics().hadrons;
    let followed = session.snapshot().followed.unwrap();
    assert!(hadrons.state_with_pdg(2224).unwrap().index() > 255);
    assert_eq!(followed.chain[0].label(hadrons), "Δ⁺⁺ → p + π⁺");
}

#[test]
fn a_very_long_run_keeps_a_bounded_history_of_its_whole_span() {
    const END: f64 = 100_000.0;
    let mut session = session_of("volume = 27\nevents = 1\nenergy_density = 0.2");
    session.advance_to(END);

    let times: Vec<f64> = session
        .snapshot()
        .main
        .rows
        .iter()
        .map(|row| row.time)
        .collect();
    assert!((500..=1000).contains(&times.len()));
    assert!(session.checkpoints.count_by(END) <= MOST_CHECKPOINTS);
    assert_eq!(
        [times[0], times[1], times[times.len() - 1]],
        [0.0, 0.5, END]
    );
    assert!(times.windows(2).all(|two| two[1] - two[0] < 1000.0));
}

/// Makes the first box miss the energy that it should have, as a faulty reaction would.
pub fn spoil_energy(session: &mut Session, factor: f64) {
    let mut present = session.checkpoint();
    let ledger = &mut present.main.boxes[0].ledger;

    let mut balance = ledger.balance();
    balance.momentum.e *= factor;
    *ledger = hadronbox_engine::cascade::Ledger::opened_with(balance);
    session.restore(present);
}

#[test]
fn a_drift_or_a_nan_stops_the_run_until_it_is_rewound() {
    for (factor, cause) in [(1.001, "the energy has drifted"), (f64::NAN, "NaN")] {
        let mut session = small();
        session.advance_to(5.0);
        spoil_energy(&mut session, factor);
        session.advance_to(20.0);

        assert_eq!(session.time(), 5.5);
        assert!(session.take_interruption().unwrap().contains(cause));
        assert!(session.snapshot().caveat.unwrap().contains(cause));
        assert!(session.save().is_err());

        go(&mut session, 4.5);
        assert_eq!(session.snapshot().caveat, None);
    }
}

/// The overall verdicts after each block, without repeats.
fn verdicts(text: &str, until: u32) -> Vec<Status> {
    let mut session = session_of(text);
    let mut statuses = Vec::new();

    for block in 2..until / 2 {
        session.advance_to(2.0 * f64::from(block));
        statuses.push(session.snapshot().status());
    }
    statuses.dedup();
    statuses
}

#[test]
fn the_verdict_settles_once_and_knows_a_steady_state() {
    let cases = [
        ("events = 8", 250, Status::Yes),
        ("volume = 64\nenergy_density = 0.313", 400, Status::Yes),
        (
            "events = 8\nenergy_density = 0.25\nmodel = 'urasima-a'",
            400,
            Status::Steady,
        ),
        ("events = 8\nabsorption_limit = 30", 250, Status::Steady),
    ];
    for (text, until, settled) in cases {
        assert_eq!(verdicts(text, until), [Status::No, settled], "{text}");
    }

    let tiny = verdicts("events = 1\nvolume = 20\nenergy_density = 0.2", 60);
    assert_eq!(tiny.last(), Some(&Status::TooFew));
}

#[test]
fn the_free_gas_beside_the_curves_has_the_charge_of_the_box() {
    let text = "energy_density = 0.25\nstart.counts = { p = 157 }\nevents = 1\nuntil = 0";
    let summary =
        crate::scenario::run(&crate::scenario::Scenario::from_toml(text).unwrap()).unwrap();

    let row = super::session_of(text).snapshot().main.latest;
    let temperature = row.free.as_ref().unwrap().temperature;

    // With as many neutrons as protons it would be 130.8 MeV.
    assert!(temperature < 0.129, "{temperature}");
    assert!((temperature - summary.free_gas_temperature().unwrap()).abs() < 1e-6);
}

/// The slopes of the default box agree long before its fastest pions have slowed down.
#[test]
fn the_default_gas_is_not_thermal_while_its_pion_spectrum_has_a_tail() {
    let mut session = Session::new(&Plan::default()).unwrap();
    let mut thermal_at = |time| {
        session.advance_to(time);
        session.snapshot().main.averages.verdict.thermal.clone()
    };

    let early = thermal_at(42.0);
    assert_eq!(early.status, Status::No, "{early:?}");
    assert!(early.reason.contains("π spectrum bends up"), "{early:?}");

    for time in (200..300).step_by(4) {
        let late = thermal_at(f64::from(time));
        assert_eq!(late.status, Status::Yes, "at {time}: {late:?}");
    }
}
