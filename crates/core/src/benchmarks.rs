//! What `cargo bench` needs of the inside. It is no part of the public API, and may change.

use std::path::Path;
use std::thread;
use std::time::{Duration, Instant};

use hadronbox_engine::cascade::Replay;
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Selection;

use crate::collisions::Generator;
use crate::live::{Command, Link, Plan, Session, Source};

use crate::scenario::{Action, Scenario, Simulation};

/// A function that repeats the next `span` fm/c of a box with no search for pairs, and returns the
/// number of reactions.
pub fn without_search(simulation: &Simulation, span: f64) -> impl Fn() -> u64 + use<> {
    let replay = Replay::record(simulation.cascade(), simulation.time() + span);
    move || replay.repeat()
}

/// A function that computes the next event of a collision, or of an afterburner with this `input`, up to its final
/// decays. After the last event it begins again.
pub fn events(
    scenario: &Scenario,
    input: Option<&Path>,
) -> Result<impl FnMut() -> Result<()> + use<>> {
    let (generator, mut jobs) = Generator::with_jobs(scenario, input)?;
    let all: Vec<_> = std::iter::from_fn(|| jobs.next_job().transpose()).collect::<Result<_>>()?;

    let mut places = (0..all.len()).cycle();
    Ok(move || match places.next() {
        Some(place) => generator.event(&all[place], &mut ()).map(drop),
        None => Err(Error::Input("there is no event to time".into())),
    })
}

/// Plays a scenario from the time `from`, in fm/c, and flips the switch of a `group` `count`
/// times. Returns how long it took each time until a snapshot showed it.
pub fn switch_delays(
    scenario: Scenario,
    group: &str,
    from: f64,
    count: u32,
) -> Result<Vec<Duration>> {
    let selection: Selection = group.parse().map_err(Error::Input)?;
    let mut session = Session::new(&Plan {
        scenario,
        what_if: None,
    })?;
    session.advance_to(from);

    let mut link = Link::spawn(Source::Run(Box::new(session)), None)?;
    link.send(Command::Play(None));

    let mut delays = Vec::new();
    for index in 0..count {
        // Uneven waits land the clicks on all phases of the thread's work.
        let wait = 400 + u64::from(index) * 137 % 300;
        thread::sleep(Duration::from_millis(wait));

        let selection = selection.clone();
        let action = if index.is_multiple_of(2) {
            Action::Off(selection)
        } else {
            Action::On(selection)
        };

        let clicked = Instant::now();
        link.send(Command::Intervene(action));
        link.snapshots
            .iter()
            .find(|snapshot| snapshot.commands == link.sent);
        delays.push(clicked.elapsed());
    }

    Ok(delays)
}
