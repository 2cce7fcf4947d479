//! A file of other physics opens, says so, and never shows another past under its curves.

use hadronbox_engine::hadrons::TableFile;

use super::super::common::SavedRow;
use super::super::version2::{SavedRun, SavedState};
use super::{bytes_of, edited, fixture, session_from};
use crate::live::tests::{assert_same, eventful, gases, go, session_of, small};
use crate::live::worker::Worker;
use crate::live::worker::request::Request;
use crate::live::{Session, Snapshot, Source};
use crate::scenario::Action;

const SCENARIO: &str = "volume = 125\nevents = 4";

/// A run at `time`, as a program with a wider Δ would have saved it: its scenario does not say so.
fn made_with_a_wider_delta(time: f64) -> (Snapshot, Vec<u8>) {
    let table = TableFile::TEXT.replace("[[species]]", "[[hadrons.species]]");
    let mut session = session_of(&format!("{SCENARIO}\n{}", table.replace("0.1151", "0.15")));
    session.advance_to(time);

    let bytes = edited(&bytes_of(&session), |run| run.scenario = SCENARIO.into());
    (session.snapshot(), bytes)
}

fn assert_shows(snapshot: &Snapshot, saved: &Snapshot) {
    let places = |snapshot: &Snapshot| -> Vec<_> {
        let dots = snapshot.picture.dots.iter();
        dots.map(|dot| (dot.id, dot.position, dot.family, dot.charge))
            .collect()
    };

    assert!(snapshot.caveat.as_ref().unwrap().contains("other physics"));
    assert_eq!(snapshot.time, saved.time);
    assert_eq!(places(snapshot), places(saved));
    assert_eq!(snapshot.main.rows.len(), saved.main.rows.len());

    for (row, saved) in snapshot.main.rows.iter().zip(saved.main.rows.iter()) {
        assert_eq!(row.densities, saved.densities);
        assert_eq!(row.rates, saved.rates);
    }
}

/// A worker that has just opened this file.
fn worker_with(bytes: Vec<u8>) -> (Worker<crate::live::tests::MemoryHost>, Snapshot) {
    let mut worker = Worker::in_memory(small());
    worker.host.files.borrow_mut().insert("run", bytes);

    let snapshot = worker.obey([Request::OpenRun("run")]);
    (worker, snapshot)
}

#[test]
fn it_says_so_goes_on_and_rewinds_only_to_where_it_was_saved() {
    let (saved, bytes) = made_with_a_wider_delta(10.0);
    let (mut worker, opened) = worker_with(bytes);
    assert_shows(&opened, &saved);
    assert_eq!(worker.problems(), [opened.caveat.unwrap()]);

    assert_shows(&worker.obey([Request::Seek(4.0)]), &saved);
    assert!(worker.problems()[0].contains("cannot go back before 10 fm/c"));

    let later = worker.obey([Request::Seek(20.0)]);
    assert!(later.main.rows[..21] == saved.main.rows[..]);
    assert!(later.main.averages.span[0] >= 10.0);
    assert!(later.caveat.as_ref().unwrap().contains("up to 10 fm/c"));

    // What today's physics has computed can be rewound, and repeats itself.
    assert_eq!(worker.obey([Request::Seek(10.0)]).time, 10.0);
    assert!(worker.obey([Request::Seek(20.0)]).main.latest == later.main.latest);

    let restart = Request::Start(Box::new(later.plan().unwrap()));
    let afresh = worker.obey([restart, Request::Pause, Request::Seek(10.0)]);
    assert_eq!(afresh.caveat, None);
    assert!(afresh.main.latest.densities != saved.main.latest.densities);
}

#[test]
fn saving_it_again_does_not_launder_it() {
    let (_, bytes) = made_with_a_wider_delta(10.0);

    for time in [10.0, 14.0] {
        let mut first = session_from(bytes.clone());
        first.advance_to(time);
        let mut second = session_from(bytes_of(&first));

        assert!(second.snapshot().caveat.unwrap().contains("up to 10 fm/c"));
        assert!(second.check_reachable(time - 0.1).is_err());

        first.advance_to(18.0);
        second.advance_to(18.0);
        assert_same(&first, &second);
    }
}

#[test]
fn the_boxes_never_run_under_a_future_of_other_physics() {
    let mut rewound = eventful();
    go(&mut rewound, 12.0);
    let bytes = edited(&bytes_of(&rewound), |run| run.identity = "other".into());

    // Nor does saving it again make that future ours.
    let mut opened = session_from(bytes_of(&session_from(bytes)));
    assert_eq!(opened.snapshot().main.rows.last().unwrap().time, 30.0);
    assert!(
        opened
            .snapshot()
            .caveat
            .unwrap()
            .contains("replaces those after 12 fm/c")
    );

    opened.advance_to(15.0);
    let snapshot = opened.snapshot();
    let twin = snapshot.twin.unwrap();
    assert_eq!(snapshot.span[1], 15.0);
    assert!(snapshot.main.rows.last() == Some(&snapshot.main.latest));
    assert!(twin.rows.last() == Some(&twin.latest));
    assert_eq!(twin.rows.len(), 31);
}

#[test]
fn other_lists_are_other_physics_and_are_read_by_name() {
    let original = eventful();
    let bytes = bytes_of(&original);

    let edits: [fn(&mut SavedRun); 5] = [
        |run| run.names.species.swap(5, 6),
        |run| {
            run.names.species.push(vec![SavedState {
                pdg: 221,
                ..run.names.species[2][0]
            }])
        },
        |run| run.names.channels.push("meson-pipi:f2".into()),
        |run| {
            run.names
                .channels
                .retain(|key| key != "elastic:meson-meson")
        },
        |run| {
            run.names.channels.reverse();
            for each in &mut run.main.boxes {
                each.counts.reverse();
            }
        },
    ];

    for edit in edits {
        let mut opened = session_from(edited(&bytes, edit));
        assert_shows(&opened.snapshot(), &original.snapshot());
        assert_eq!(
            gases(&opened)[0].counts.raw[..20],
            gases(&original)[0].counts.raw[..20]
        );

        opened.advance_to(33.0);
        assert_eq!((opened.time(), opened.failure()), (33.0, None));
    }
}

#[test]
fn families_in_another_order_are_the_same_physics() {
    let original = eventful();
    let bytes = edited(&bytes_of(&original), |run| {
        run.names.families.swap(0, 3);
        for row in run.rows.iter_mut().chain(&mut run.twin_rows) {
            row.densities.swap(0, 3);
        }
    });

    let opened = session_from(bytes).snapshot();
    assert_eq!(opened.caveat, None);
    assert_eq!(
        opened.main.rows[9].densities,
        original.snapshot().main.rows[9].densities
    );
}

/// A parameter that acts only late in a run would pass the trial replay.
#[test]
fn a_run_of_other_parameters_says_so() {
    let bytes = bytes_of(&eventful());
    let caveat_with = |identity: Option<&str>| {
        let bytes = edited(&bytes, |run| {
            run.parameters_identity = identity.map(String::from)
        });
        session_from(bytes).snapshot().caveat
    };

    assert!(caveat_with(Some("other")).is_some());
    assert_eq!(caveat_with(None), None);
}

#[test]
fn a_false_identity_is_noticed_on_opening() {
    let (saved, bytes) = made_with_a_wider_delta(10.0);
    let ours = crate::scenario::Scenario::default()
        .physics_identity()
        .unwrap();
    let opened = session_from(edited(&bytes, |run| {
        run.identity = ours;
        run.parameters_identity = None;
    }));

    assert_shows(&opened.snapshot(), &saved);
    assert!(opened.check_reachable(9.0).is_err());
}

#[test]
fn a_version_1_file_of_another_build_is_noticed() {
    // Another seed stands for any change that gives other particles.
    let bytes = fixture("saved-run-v1");
    let seed = bytes
        .windows(7)
        .position(|text| text == b"seed = ")
        .unwrap()
        + 7;
    let start = bytes.iter().position(|byte| *byte == b'\n').unwrap() + 1;

    let mut body = bytes[start..].to_vec();
    body[seed - start] = if bytes[seed] == b'8' { b'9' } else { b'8' };
    let header = format!(
        "hadronbox saved-run 1 {} {}\n",
        body.len(),
        crc32fast::hash(&body)
    );

    let opened = session_from([header.as_bytes(), &body].concat());
    assert_shows(&opened.snapshot(), &session_from(bytes).snapshot());
}

/// Gives the row at 18 fm/c, which is too late for the trial on opening, other nucleons.
fn falsify(rows: &mut [SavedRow]) {
    let row = rows.iter_mut().find(|row| row.time == 18.0).unwrap();
    row.densities[0].value *= 1.01;
}

#[test]
fn a_replay_that_leaves_its_curves_is_given_up_before_it_is_shown() {
    let bytes = bytes_of(&eventful());
    let edits: [fn(&mut SavedRun); 2] = [
        |run| falsify(&mut run.rows),
        |run| falsify(&mut run.twin_rows),
    ];

    for edit in edits {
        let (mut worker, opened) = worker_with(edited(&bytes, edit));
        assert_eq!(opened.caveat, None);

        let after = worker.obey([Request::Seek(25.0), Request::Intervene(Action::Heat(1.1))]);
        assert_shows(&after, &opened);
        assert_eq!(after.scenario, opened.scenario);
        assert!(worker.problems()[0].starts_with("At 18 fm/c"));
        assert!(
            worker
                .host
                .snapshots
                .borrow()
                .iter()
                .all(|shown| shown.time == 30.0)
        );
    }
}

#[test]
fn a_twin_that_was_forked_during_such_a_replay_is_dropped() {
    let mut opened = session_from(edited(&bytes_of(&eventful()), |run| falsify(&mut run.rows)));
    go(&mut opened, 16.0);
    opened.fork(Some(Action::Heat(2.0))).unwrap();
    opened.advance_to(25.0);

    assert_eq!(opened.time(), 30.0);
    assert!(opened.what_if.is_none() && opened.twin.is_none());
    assert!(session_from(bytes_of(&opened)).snapshot().caveat.is_some());
}

/// Gives the ρ⁰ the PDG code of the ω, which we lack.
fn turn_rho_into_omega(run: &mut SavedRun) {
    let particles = run
        .main
        .boxes
        .iter_mut()
        .flat_map(|each| &mut each.particles);
    for particle in particles.filter(|particle| particle.pdg == 113) {
        particle.pdg = 223;
    }

    run.names.species[3][1].pdg = 223;
}

#[test]
fn a_run_that_cannot_go_on_still_shows_its_curves() {
    let original = eventful();
    let saved = original.snapshot();

    type Edit = fn(&mut SavedRun);
    let cases: [(Edit, &str); 3] = [
        (turn_rho_into_omega, "PDG code 223"),
        (
            |run| run.scenario.insert_str(0, "off = ['r-npi:N(2190)']\n"),
            "N(2190)",
        ),
        (
            |run| run.scenario = run.scenario.replace("urasima-b", "urasima-c"),
            "urasima-c",
        ),
    ];

    for (edit, obstacle) in cases {
        let bytes = edited(&bytes_of(&original), edit);
        let (mut worker, opened) = worker_with(bytes.clone());

        let caveat = opened.caveat.unwrap();
        assert!(
            caveat.contains("other physics") && caveat.contains(obstacle),
            "{caveat}"
        );
        assert!(opened.main.rows == saved.main.rows);
        assert!(opened.twin.unwrap().rows == saved.twin.as_ref().unwrap().rows);
        assert_eq!(opened.picture.dots.len(), saved.picture.dots.len());

        let after = worker.obey([
            Request::Play(None),
            Request::Seek(3.0),
            Request::Step,
            Request::Intervene(Action::Heat(1.1)),
            Request::Save("again"),
        ]);
        assert_eq!(after.time, 30.0);
        assert_eq!(worker.problems(), vec![caveat; 5]);
        assert!(worker.host.files.borrow()["again"] == bytes);

        let session: Option<Session> = Source::from_saved("run", bytes)
            .unwrap()
            .into_session()
            .ok();
        assert!(session.is_none());
    }
}
