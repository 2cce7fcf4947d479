//! What the readings and the verdict say once something has been switched.

use super::session_of;
use crate::observables::Status;

#[test]
fn the_measured_balance_names_a_channel_that_runs_one_way() {
    let mut session = session_of("start = 'thermal'\nevents = 6\noff = ['r-npi:Delta/forward']");
    session.advance_to(30.0);

    let balance = session.snapshot().main.averages.verdict.balance.clone();
    assert_eq!(balance.status, Status::No);
    assert_eq!(balance.reason, "Δ ↔ N π runs only backward");
}
