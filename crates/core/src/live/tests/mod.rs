//! Sessions, the worker, the thread and the lessons, without a window.

mod colliding;
mod expanding;
mod lessons;
mod messages;
mod playback;
mod quantum;
mod sessions;
mod switches;
mod undoing;
mod views;
mod worker;

pub use worker::MemoryHost;

use hadronbox_engine::cascade::Gas;

use super::{Plan, Session};
use crate::scenario::{Action, Scenario};

/// The session of a scenario's text, at time zero.
pub fn session_of(text: &str) -> Session {
    let scenario = Scenario::from_toml(text).unwrap();
    Session::new(&Plan {
        scenario,
        what_if: None,
    })
    .unwrap()
}

/// Four boxes of twenty baryons.
pub fn small() -> Session {
    session_of("volume = 125\nevents = 4")
}

/// Four small boxes at 30 fm/c, after heating, a fork and a switch.
pub fn eventful() -> Session {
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

/// Goes to a time in either direction.
pub fn go(session: &mut Session, time: f64) {
    session.jump_towards(time);
    session.advance_to(time);
}

/// The boxes of the run, and then those of its twin.
pub fn gases(session: &Session) -> Vec<Gas> {
    let branches = [&session.main].into_iter().chain(&session.twin);
    let boxes = branches.flat_map(|branch| &branch.boxes);

    boxes.map(|simulation| simulation.gas().clone()).collect()
}

/// Requires equal boxes, curves, averages and reaction histories. A failure prints none of them, since
/// they would fill many pages.
pub fn assert_same(a: &Session, b: &Session) {
    assert!(gases(a) == gases(b));
    assert!(a.tracker.histories == b.tracker.histories);

    let a = a.snapshot();
    let b = b.snapshot();
    assert!(a.main.rows == b.main.rows);
    assert!(a.main.averages == b.main.averages);
    assert!(a.twin.map(|twin| twin.rows) == b.twin.map(|twin| twin.rows));
    assert_eq!(a.caveat, b.caveat);
}
