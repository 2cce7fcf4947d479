//! What the readings and the verdict say once something has been switched.

use super::session_of;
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

    assert!((gain * f64::from(after.picture.side).powi(3) - 3000.0).abs() < 5.0);
    assert_eq!(after.status(), Status::Measuring);
    assert_eq!(after.main.rows.last(), Some(&after.main.latest));

    session.fork(Some(Action::Heat(2.0))).unwrap();
    let forked = session.snapshot();
    assert!(forked.twin.unwrap().latest.energy_density > 1.2 * forked.main.latest.energy_density);
}
