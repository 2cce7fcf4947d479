//! A run stays a pure function of its scenario while its statistics change.

use super::{assert_same, go, session_of};
use crate::live::Source;
use crate::scenario::{Action, Statistics};

#[test]
fn a_rewind_and_a_saved_run_go_on_as_the_run_and_its_classical_twin_did() {
    let mut session = session_of("volume = 216\nevents = 4\nstart = 'thermal'");
    session.advance_to(3.2);
    session
        .intervene(Action::Statistics(Statistics::Quantum))
        .unwrap();
    session.advance_to(9.0);
    session
        .fork(Some(Action::Statistics(Statistics::Classical)))
        .unwrap();
    session.advance_to(14.3);

    let bytes = session.save().unwrap().to_bytes().unwrap();
    let mut opened = Source::from_saved("it", bytes)
        .unwrap()
        .into_session()
        .unwrap();
    assert_same(&session, &opened);

    session.advance_to(22.0);
    opened.advance_to(22.0);
    assert_same(&session, &opened);

    go(&mut session, 6.0);
    go(&mut session, 22.0);
    assert_same(&session, &opened);

    // Bose's pions are more, so the same energy makes a cooler gas.
    let snapshot = session.snapshot();
    let [ours, twins] =
        [&snapshot.main, snapshot.twin.as_ref().unwrap()].map(|it| it.latest.free.clone().unwrap());
    assert!(
        ours.pressure.is_some() && twins.pressure.is_none() && ours.temperature < twins.temperature
    );
    assert!(snapshot.main.averages.crowding.blocked > 0.0);
}
