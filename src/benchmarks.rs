//! What `cargo bench` needs of the inside. It is no part of the public API, and may change.

use std::time::{Duration, Instant};

use crate::cascade::Replay;
use crate::live::{Command, Link, Plan, Session, Snapshot, Source};
use crate::reactions::Selection;
use crate::reactions::kinds::multi_particle::MULTI_PARTICLE;
use crate::scenario::{Action, Scenario, Simulation};

/// Repeats the next `span` fm/c of a box with no search, and returns the number of reactions.
pub fn without_search(simulation: &Simulation, span: f64) -> impl Fn() -> u64 + use<> {
    let replay = Replay::record(simulation.cascade(), simulation.time() + span);
    move || replay.repeat()
}

/// The times from sending a switch to a playing run until a snapshot shows it, `count` times over.
pub fn switch_delays(
    scenario: Scenario,
    from: f64,
    count: u32,
) -> crate::error::Result<Vec<Duration>> {
    let mut session = Session::new(&Plan {
        scenario,
        what_if: None,
    })?;
    session.advance_to(from);
    let mut link = Link::spawn(Source::Run(Box::new(session)), None)?;
    link.send(Command::Play(None));
    let one = |index: u32| {
        // Uneven waits land the clicks on all phases of the thread's work.
        std::thread::sleep(Duration::from_millis(u64::from(400 + index * 137 % 300)));
        let (selection, start) = (Selection::group(&MULTI_PARTICLE), Instant::now());
        link.send(Command::Intervene(if index.is_multiple_of(2) {
            Action::Off(selection)
        } else {
            Action::On(selection)
        }));
        link.snapshots
            .iter()
            .find(|snapshot: &Snapshot| snapshot.commands == link.sent);
        start.elapsed()
    };
    Ok((0..count).map(one).collect())
}
