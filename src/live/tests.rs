//! Sessions, the thread and the lessons, without a window.

use std::time::Duration;

use super::*;
use crate::observables::Status;
use crate::reactions::Selection;
use crate::reactions::kinds::multi_particle::MULTI_PARTICLE;
use crate::scenario::{Action, Scenario, Simulation};

fn plan(text: &str) -> Plan {
    Plan {
        scenario: Scenario::from_toml(text).unwrap(),
        what_if: None,
    }
}

fn small() -> Session {
    Session::new(&plan("volume = 125\nevents = 4")).unwrap()
}

fn go(session: &mut Session, time: f64) {
    session.jump_towards(time);
    session.advance_to(time);
}

fn assert_same(a: &Session, b: &Session) {
    let gases = |session: &Session| {
        let branches = [&session.main].into_iter().chain(&session.twin);
        branches
            .flat_map(|branch| &branch.boxes)
            .map(|each| each.gas().clone())
            .collect::<Vec<_>>()
    };
    assert!(gases(a) == gases(b));
    let (a, b) = (a.snapshot(), b.snapshot());
    assert!(a.main.rows == b.main.rows && a.main.averages.verdict == b.main.averages.verdict);
    assert!(a.twin.map(|twin| twin.rows) == b.twin.map(|twin| twin.rows));
}

fn eventful() -> Session {
    let mut session = small();
    session.advance_to(9.3);
    session.intervene(Action::Heat(1.3)).unwrap();
    session.advance_to(14.0);
    session.fork(Some(Action::InjectPions(20))).unwrap();
    session.advance_to(20.1);
    session
        .intervene(Action::Off("r-npi".parse().unwrap()))
        .unwrap();
    session.advance_to(30.0);
    session
}

#[test]
fn rewinding_and_playing_on_changes_nothing() {
    let (mut straight, mut rewound) = (eventful(), eventful());
    straight.advance_to(40.0);
    [17.2, 3.0, 25.0, 14.0, 0.0, 40.0]
        .into_iter()
        .for_each(|time| go(&mut rewound, time));
    assert_same(&straight, &rewound);
    let snapshot = straight.snapshot();
    assert!(snapshot.twin.unwrap().latest.energy_density > snapshot.main.latest.energy_density);
}

#[test]
fn a_change_after_a_rewind_replaces_the_future_and_the_scenario_repeats_it() {
    let mut session = eventful();
    go(&mut session, 12.0);
    session.intervene(Action::Expand(2.0)).unwrap();
    assert!(session.what_if.is_none() && session.snapshot().main.rows.last().unwrap().time == 12.0);
    session.advance_to(33.3);
    let snapshot = session.snapshot();
    let scenario =
        Scenario::from_toml(&snapshot.scenario_so_far().unwrap().to_toml().unwrap()).unwrap();
    let mut repeated = Simulation::new(&scenario, 3).unwrap();
    repeated.advance_to(scenario.until);
    assert!(scenario.interventions.len() == 2 && repeated.gas() == session.main.boxes[3].gas());
    assert!(
        snapshot.main.latest.free.as_ref().unwrap().temperature
            < snapshot.main.rows[22].free.as_ref().unwrap().temperature
    );
    assert!(
        session
            .intervene(Action::Expand(0.02))
            .unwrap_err()
            .to_string()
            .contains("allowed")
    );
}

#[test]
fn a_saved_run_goes_on_as_if_never_stopped() {
    let (folder, mut unbroken) = (tempfile::tempdir().unwrap(), eventful());
    let path = folder.path().join("run.hadronbox");
    unbroken.save().unwrap().write(&path).unwrap();
    let mut opened = Session::open(&path).unwrap();
    for time in [45.0, 16.0, 50.0] {
        [&mut unbroken, &mut opened]
            .into_iter()
            .for_each(|session| go(session, time));
        assert_same(&unbroken, &opened);
    }
}

#[test]
fn a_saved_run_of_version_1_opens_whole() {
    let mut session = Session::open("tests/fixtures/saved-run-v1.hadronbox".as_ref()).unwrap();
    let snapshot = session.snapshot();
    assert_eq!(
        (
            snapshot.time,
            snapshot.main.rows.len(),
            snapshot.twin.unwrap().rows.len()
        ),
        (6.0, 13, 13)
    );
    assert_eq!(
        (
            snapshot.title.as_str(),
            snapshot.scenario.unwrap().interventions.len()
        ),
        ("Fixture", 1)
    );
    session.advance_to(10.0);
    assert!(session.snapshot().main.drift.energy < 1e-12);
}

#[test]
fn a_followed_baryon_is_followed_through_its_reactions() {
    let mut session = small();
    session.follow(Some(0));
    for _ in 0..30 {
        let before = session.main.boxes[0]
            .gas()
            .particles()
            .find(|each| Some(each.id) == session.watcher.followed)
            .copied();
        session.advance_to(session.next_reaction().unwrap());
        assert!(
            session.main.boxes[0]
                .gas()
                .particles()
                .all(|each| Some(*each) != before)
        );
    }
    let followed = session.snapshot().followed.unwrap();
    assert!(
        followed.mass > 0.9
            && followed.chain.len() == 6
            && followed.chain[0]
                .label(&session.main.physics().hadrons)
                .contains(&followed.symbol)
    );
}

#[test]
fn a_very_long_run_keeps_a_bounded_history_of_its_whole_span() {
    let mut session = Session::new(&plan("volume = 27\nevents = 1\nenergy_density = 0.2")).unwrap();
    session.advance_to(100_000.0);
    let rows = session.snapshot().main.rows;
    assert!((500..=1000).contains(&rows.len()) && session.timeline.len() <= 128);
    assert_eq!(
        [rows[0].time, rows[1].time, rows[rows.len() - 1].time],
        [0.0, 0.5, 100_000.0]
    );
    assert!(
        rows.windows(2)
            .all(|two| two[1].time - two[0].time < 1000.0)
    );
}

/// The overall verdicts after each block, without repeats.
fn verdicts(text: &str, until: u32) -> Vec<Status> {
    let mut session = Session::new(&plan(text)).unwrap();
    let status = |block: u32| {
        session.advance_to(2.0 * f64::from(block));
        session.snapshot().status()
    };
    let mut statuses: Vec<Status> = (2..until / 2).map(status).collect();
    statuses.dedup();
    statuses
}

#[test]
fn the_verdict_settles_once_and_knows_a_steady_state() {
    assert_eq!(verdicts("events = 8", 250), [Status::No, Status::Yes]);
    assert_eq!(
        verdicts("volume = 64\nenergy_density = 0.313", 400),
        [Status::No, Status::Yes]
    );
    assert_eq!(
        verdicts(
            "events = 8\nenergy_density = 0.25\nmodel = 'urasima-a'",
            400
        ),
        [Status::No, Status::Steady]
    );
    assert_eq!(
        verdicts("events = 8\nabsorption_limit = 30", 250),
        [Status::No, Status::Steady]
    );
    assert_eq!(
        verdicts("events = 1\nvolume = 20\nenergy_density = 0.2", 60).last(),
        Some(&Status::TooFew)
    );
}

#[test]
fn every_lesson_shows_what_it_claims() {
    let mut failures = Vec::new();
    for (name, text) in LESSONS {
        let lesson = Lesson::parse(name, text).unwrap();
        let mut session = Session::new(&lesson.plan()).unwrap();
        for step in &lesson.steps {
            session.advance_to(step.until);
            assert!(!step.expect.is_empty());
            for (holds, measured) in step
                .expect
                .iter()
                .map(|claim| claim.check(&session.snapshot()))
            {
                println!("{name} at {}: {measured}", step.until);
                failures.extend((!holds).then(|| format!("{name} at {}: {measured}", step.until)));
            }
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

fn wait(link: &Link, done: impl Fn(&Snapshot) -> bool) -> Snapshot {
    let mut snapshots =
        std::iter::from_fn(|| link.snapshots.recv_timeout(Duration::from_secs(60)).ok());
    snapshots
        .find(|snapshot| {
            snapshot.commands == link.sent && snapshot.busy.is_none() && done(snapshot)
        })
        .unwrap()
}

#[test]
fn the_thread_gives_the_same_particles_at_any_speed_and_keeps_the_run() {
    let folder = tempfile::tempdir().unwrap();
    let places = |snapshot: &Snapshot| {
        snapshot
            .picture
            .dots
            .iter()
            .map(|dot| (dot.id, dot.position))
            .collect::<Vec<_>>()
    };
    let mut direct = small();
    direct.advance_to(12.0);
    for speed in [15.0, 1e5] {
        let autosave = folder.path().join(format!("{speed}.hadronbox"));
        let mut link = Link::spawn(Source::Run(Box::new(small())), Some(autosave.clone())).unwrap();
        let bad = Command::OpenRun(folder.path().join("missing"));
        assert!(
            [Command::Speed(speed), bad, Command::Play(Some(12.0))]
                .into_iter()
                .all(|command| link.send(command))
        );
        assert_eq!(
            places(&wait(&link, |snapshot| !snapshot.playing)),
            places(&direct.snapshot())
        );
        assert!(
            matches!(link.notices.try_recv(), Ok(Notice::Problem(message)) if message.contains("missing"))
        );
        link.send(Command::Intervene(Action::Off(Selection::group(
            &MULTI_PARTICLE,
        ))));
        let Snapshot {
            physics, settings, ..
        } = wait(&link, |_| true);
        let production = Selection::group(&MULTI_PARTICLE)
            .processes(&physics)
            .next()
            .unwrap();
        assert!(!settings.unwrap().allows(production));
        drop(link);
        assert_eq!(Session::open(&autosave).unwrap().time(), 12.0);
    }
}

#[test]
fn a_lesson_of_version_1_opens_whole_however_it_was_typed() {
    let text = std::fs::read_to_string("tests/fixtures/lesson-v1.toml").unwrap();
    let clean = Lesson::parse("clean", &text).unwrap();
    assert_eq!(
        (
            clean.steps[0].show,
            clean.steps[0].expect.len(),
            clean.plan().what_if.unwrap().at
        ),
        (Some(Tab::WhatIf), 2, 2.0)
    );
    let typed = format!(
        "\u{feff}{}",
        text.replace('\n', " \r\n")
            .replace("until", "Until")
            .replace("\"what-if\"", "\" What-If\"")
    );
    assert_eq!(
        format!("{:?}", Lesson::parse("typed", &typed).unwrap()),
        format!("{clean:?}")
    );
    let message = Lesson::parse("lesson.toml", &text.replace("speed", "sped"))
        .unwrap_err()
        .to_string();
    assert!(
        message.contains("lesson.toml, line 15") && message.contains("Did you mean `speed`"),
        "{message}"
    );
}
