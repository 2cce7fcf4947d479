//! Undo and Redo, and runs that are kept and taken up again.

use super::{MemoryHost, eventful, small};
use crate::live::keeping::Keeping;
use crate::live::worker::Worker;
use crate::live::worker::request::Request;
use crate::live::{Plan, Resumption, Snapshot};
use crate::scenario::{Action, Scenario};

fn start(seed: u32) -> Request<&'static str> {
    let scenario = Scenario::from_toml(&format!("volume = 64\nevents = 1\nseed = {seed}")).unwrap();
    Request::Start(Box::new(Plan {
        scenario,
        what_if: None,
    }))
}

fn desk(text: &str, snapshot: &Snapshot) -> Request<&'static str> {
    Request::Desk {
        text: text.into(),
        is_work: false,
        seen: snapshot.standing.restorations,
    }
}

fn assert_shows_the_same(a: &Snapshot, b: &Snapshot) {
    let places = |snapshot: &Snapshot| -> Vec<_> {
        snapshot
            .picture
            .dots
            .iter()
            .map(|dot| dot.position)
            .collect()
    };

    assert_eq!((a.time, a.span, a.plan()), (b.time, b.span, b.plan()));
    assert!(places(a) == places(b) && a.main.rows == b.main.rows);
}

#[test]
fn undo_brings_back_the_future_that_a_change_after_a_rewind_has_replaced() {
    let mut worker = Worker::in_memory(eventful());
    let rewound = worker.obey([Request::Seek(12.0)]);

    let changed = worker.obey([Request::Intervene(Action::Heat(2.0)), Request::Seek(16.0)]);
    assert_eq!(changed.standing.undo.as_deref(), Some("heat × 2"));

    assert_shows_the_same(&worker.obey([Request::Undo]), &rewound);
    assert_shows_the_same(&worker.obey([Request::Redo]), &changed);
}

#[test]
fn undo_brings_back_a_replaced_run_with_its_desk_however_many_came_after_it() {
    for count in [1, 6] {
        let mut worker = Worker::in_memory(eventful());
        let first = worker.obey([]);
        worker.obey([desk("first", &first)]);

        for seed in 0..count {
            worker.obey([start(seed), Request::Pause, desk("later", &first)]);
        }

        // A desk that was sent before the window knew of the restored one is out of date.
        let back = worker.obey(
            (0..count)
                .map(|_| Request::Undo)
                .chain([desk("later", &first)]),
        );
        assert_shows_the_same(&back, &first);
        assert_eq!(back.standing.desk.as_deref(), Some("first"));
        assert_eq!(back.standing.undo, None);
    }
}

/// Puts what is due into the host's file `kept`, and returns the last link.
fn keep(worker: &mut Worker<MemoryHost>) -> Option<String> {
    let mut link = None;

    for keeping in worker.take_keepings(false) {
        match keeping {
            Keeping::Mark(_, mark) => link = mark.link,
            Keeping::Run(_, saved) => {
                _ = worker
                    .host
                    .files
                    .borrow_mut()
                    .insert("kept", saved.to_bytes().unwrap())
            }
            Keeping::Nothing => {}
        }
    }
    link
}

#[test]
fn an_intervention_is_kept_at_once_and_comes_back_over_an_older_or_damaged_file() {
    let mut worker = Worker::in_memory(small());
    worker.obey([Request::Play(Some(6.0))]);
    keep(&mut worker);

    let left = worker.obey([Request::Seek(9.0), Request::Intervene(Action::Heat(0.5))]);
    let link = keep(&mut worker);
    worker
        .host
        .files
        .borrow_mut()
        .insert("damaged", vec![7; 100]);

    for file in [Some("kept"), Some("damaged"), None] {
        let kept = Resumption {
            slot: None,
            file,
            link: link.clone(),
            is_work: true,
        };
        assert_shows_the_same(&worker.obey([Request::Resume(kept)]), &left);
    }
    assert_eq!(worker.problems(), [""; 0]);
}

#[test]
fn after_a_failure_the_run_is_computed_again() {
    let mut worker = Worker::in_memory(eventful());
    let before = worker.obey([]);

    worker.recover();
    assert_shows_the_same(&worker.obey([]), &before);
    assert!(worker.problems()[0].contains("computing your run again"));
}
