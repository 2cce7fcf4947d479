//! What the page sends as bytes: commands, snapshots, and boxes that are lent to helpers.

use super::{MemoryHost, gases, session_of};
use crate::live::worker::loan::Helper;
use crate::live::worker::request::Request;
use crate::live::worker::wire::{Wire, decode, encode};
use crate::live::worker::{Host, Worker};
use crate::live::{Plan, Snapshot, Source};
use crate::scenario::{Action, Scenario};

const BOXES: &str = "volume = 64\nevents = 7";
const COLLISIONS: &str = "events = 5\nstart.nuclei = { projectile = [12, 6], target = [12, 6] }";

/// Stops inside ticks and stretches, with a twin, interventions, a rewind and a save on the way.
fn commands() -> Vec<Request<&'static str>> {
    vec![
        Request::Seek(9.3),
        Request::Intervene(Action::Off("r-npi".parse().unwrap())),
        Request::Seek(14.0),
        Request::WhatIf(Some(Action::Off("elastic".parse().unwrap()))),
        Request::Seek(27.1),
        Request::Seek(18.2),
        Request::Intervene(Action::On("all".parse().unwrap())),
        Request::Speed(50.0),
        Request::Play(Some(34.7)),
        Request::Save("run"),
    ]
}

/// Goes through the commands with helpers whose answers pass through `on_the_way`. Returns the
/// worker, and how many answers there were.
fn drive(
    text: &str,
    helpers: usize,
    on_the_way: impl Fn(usize, Vec<u8>) -> Vec<u8>,
) -> (Worker<MemoryHost>, usize) {
    let mut worker = Worker::in_memory(session_of(text));
    worker.set_helpers(helpers);
    let mut answers = 0;

    for command in commands() {
        worker.receive([command]);

        while let Some(patience) = worker.patience() {
            worker.host.seconds.set(worker.host.clock() + patience);
            worker.work();

            // The latest order is answered first, and the rest wait, some past the end of a loan.
            let order = worker.host.orders.borrow_mut().pop();
            if let Some((helper, order)) = order {
                let answer = Helper::default().answer(&order).unwrap();
                worker.receive_stretch(helper, &on_the_way(answers, answer));
                answers += 1;
            }
        }
    }

    assert_eq!(worker.problems(), [""; 0]);
    (worker, answers)
}

fn assert_same_run(a: &Worker<MemoryHost>, b: &Worker<MemoryHost>) {
    let [a, b] = [a, b].map(|worker| {
        let bytes = worker.host.files.borrow()["run"].clone();
        let source = Source::from_saved("run", bytes).unwrap();
        let mut session = source.into_session().unwrap();

        // The next rates rest on the saved meters.
        session.advance_to(36.0);
        session
    });
    assert!(gases(&a) == gases(&b));

    let [a, b] = [a, b].map(|session| session.snapshot());
    assert!(a.main.rows == b.main.rows);
    assert!(a.twin.unwrap().rows == b.twin.unwrap().rows);

    let [a, b] = [a.main.averages, b.main.averages];
    assert!(a.histograms.masses == b.histograms.masses && a.rates == b.rates);
}

#[test]
fn helpers_change_no_particle_and_no_curve() {
    for text in [BOXES, COLLISIONS] {
        let (alone, _) = drive(text, 0, |_, answer| answer);

        for helpers in [1, 3, 9] {
            let (helped, answers) = drive(text, helpers, |_, answer| answer);
            assert!(answers >= 15 * helpers.min(4), "{answers}");
            assert_same_run(&alone, &helped);
        }
    }
}

#[test]
fn the_collisions_of_helpers_are_in_the_rapidity_plot() {
    let yields = |helpers| {
        let (worker, _) = drive(COLLISIONS, helpers, |_, answer| answer);
        let last = worker.host.snapshots.borrow().last().unwrap().clone();
        let rapidities = last.main.averages.rapidities.as_ref().unwrap();
        rapidities.yields(0).collect::<Vec<_>>()
    };

    assert_eq!(yields(2), yields(0));
}

#[test]
fn the_run_goes_on_alone_when_a_helper_fails() {
    let (alone, _) = drive(BOXES, 0, |_, answer| answer);
    let (failed, _) = drive(
        BOXES,
        2,
        |count, answer| if count < 5 { answer } else { Vec::new() },
    );

    assert_same_run(&alone, &failed);
}

#[test]
fn every_snapshot_arrives_as_it_was_sent() {
    // The model is the same value at both ends, and would fill pages.
    let described = |snapshot: &Snapshot| {
        let Snapshot {
            main,
            twin,
            picture,
            settings,
            scenario,
            what_if,
            ..
        } = snapshot;
        let state = (
            snapshot.time,
            snapshot.span,
            snapshot.playing,
            snapshot.busy,
        );
        format!("{state:?} {main:?} {twin:?} {picture:?} {settings:?} {scenario:?} {what_if:?}")
    };

    let (worker, _) = drive(BOXES, 0, |_, answer| answer);
    let mut sender = Wire::default();
    let mut receiver = Wire::default();

    for snapshot in worker.host.snapshots.take() {
        let bytes = encode(&sender.send(snapshot.clone()).unwrap());
        let arrived = receiver.receive(decode(&bytes).unwrap()).unwrap();
        assert!(
            described(&arrived) == described(&snapshot),
            "{}",
            snapshot.time
        );

        // What has arrived is not sent again.
        let again = sender.send(snapshot).unwrap();
        assert!(encode(&again).len() < 400);
    }
}

#[test]
fn every_command_arrives_as_it_was_sent() {
    let own_table = "hadrons = '../../examples/strange-hadrons.toml'\nstart = 'thermal'";
    let plans = [BOXES, COLLISIONS, own_table].map(|text| Plan {
        scenario: Scenario::from_toml(text).unwrap(),
        what_if: None,
    });
    let starts = plans.map(|plan| Request::Start(Box::new(plan)));

    for command in commands().into_iter().chain(starts) {
        let arrived: Request<String> = decode(&encode(&command)).unwrap();
        assert_eq!(format!("{arrived:?}"), format!("{command:?}"));
    }
}
