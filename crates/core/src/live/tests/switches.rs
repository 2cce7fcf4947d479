//! What the readings and the verdict say once something has been switched.

use hadronbox_engine::reactions::{Model, Process, Selection, Settings};

use super::session_of;
use crate::live::measure::switched::directions;
use crate::observables::Status;
use crate::scenario::Action;

#[test]
fn the_measured_balance_names_a_channel_that_runs_one_way() {
    let mut session = session_of("start = 'thermal'\nevents = 6\noff = ['r-npi:Delta/forward']");
    session.advance_to(30.0);

    let balance = session.snapshot().main.averages.verdict.balance.clone();
    assert_eq!(balance.status, Status::No);
    assert_eq!(balance.reason, "Δ ↔ N π runs only backward");
}

#[test]
fn a_change_shows_at_once_in_a_paused_run() {
    let mut session = session_of("start = 'thermal'\nevents = 12");
    session.advance_to(60.0);

    let before = session.snapshot();
    let pions = before.physics.hadrons.pion_family();
    assert_eq!(before.status(), Status::Yes);

    session.intervene(Action::InjectPions(3000)).unwrap();
    let after = session.snapshot();
    let gain = after.main.latest.density(pions).value - before.main.latest.density(pions).value;

    // A few have reacted in the instant since.
    assert!((gain * after.picture.side.powi(3) - 3000.0).abs() < 60.0);
    assert_eq!(after.status(), Status::Measuring);
    assert_eq!(after.main.rows.last(), Some(&after.main.latest));

    session.fork(Some(Action::Heat(2.0))).unwrap();
    let forked = session.snapshot();
    assert!(forked.twin.unwrap().latest.energy_density > 1.2 * forked.main.latest.energy_density);
}

#[test]
fn the_verdict_names_each_channel_and_direction_that_is_switched_off() {
    let physics = super::small().snapshot().physics;
    let mut tried = 0;

    for (channel, about) in physics.channels.iter_enumerated() {
        let group = physics.group_of(channel);

        for &direction in directions(group) {
            let process = Process { channel, direction };
            if !Settings::all_on(&physics).allows(process) {
                continue;
            }

            let mut session = session_of("volume = 64\nevents = 1");
            session.advance_to(4.0);
            let selection = Selection::channel(&physics, channel, Some(direction));
            session.intervene(Action::Off(selection)).unwrap();

            let snapshot = session.snapshot();
            let named = snapshot.switched_off().unwrap();
            assert_eq!(snapshot.rate(process), 0.0);
            tried += 1;

            if group.has_two_directions() {
                let balance = snapshot.verdict().balance;
                assert_eq!(named, direction.of_label(&about.label));
                assert!(balance.reason.starts_with(&named), "{balance:?}");
                assert_eq!([balance.status, snapshot.status()], [Status::No; 2]);
            } else {
                assert!(
                    named == about.label || named == "multi-particle production",
                    "{named}"
                );
            }
        }
    }
    assert!(tried > 100, "{tried}");
}

#[test]
fn a_rare_reaction_that_runs_one_way_leaves_no_three_green_parts() {
    let mut session =
        session_of("start = 'thermal'\nevents = 12\noff = ['r-npi:N(1650)/backward']");
    session.advance_to(90.0);

    let snapshot = session.snapshot();
    assert_ne!(snapshot.status(), Status::Yes);
    assert!(
        snapshot
            .verdict()
            .balance
            .reason
            .starts_with("N π → N(1650) is off")
    );
}

#[test]
fn pions_that_would_fill_the_memory_are_refused_and_leave_the_run_alone() {
    let mut session =
        session_of("volume = 8000\nbaryon_density = 0.001\nenergy_density = 0.002\nevents = 2000");
    let action = Action::InjectPions(2400);

    for refusal in [
        session.intervene(action.clone()),
        session.fork(Some(action)),
    ] {
        assert!(refusal.unwrap_err().to_string().contains("fewer boxes"));
    }
    assert_eq!(session.time(), 0.0);
}

#[test]
fn the_switch_of_any_one_channel_is_written_as_that_channel() {
    for model in [Model::UrasimaB, Model::Full] {
        let physics = model.physics();

        for channel in physics.channels.indices() {
            let selection = Selection::channel(physics, channel, None);
            assert_eq!(selection.to_string().parse(), Ok(selection));
        }
    }
}
