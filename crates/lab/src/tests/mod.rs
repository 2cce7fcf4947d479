//! What the tests share.

mod arithmetic;
mod class;
mod files;
mod labs;
mod readings;

use hadronbox_core::live::{Plan, Session};
use hadronbox_core::scenario::Scenario;

use crate::{Contents, Notebook, Reading};

fn session_of(scenario: Scenario) -> Session {
    Session::new(&Plan {
        scenario,
        what_if: None,
    })
    .unwrap()
}

fn session(keys: &str) -> Session {
    session_of(Scenario::from_toml(keys).unwrap())
}

fn read_at(session: &mut Session, time: f64) -> Reading {
    session.jump_towards(time);
    session.advance_to(time);
    Reading::take(&session.snapshot()).unwrap()
}

fn add(notebook: &mut Notebook, reading: Reading) {
    let contents = Contents::Reading {
        reading,
        is_fitted: true,
    };
    notebook.add(contents, None, 1000.0).unwrap();
}

/// With three readings of small boxes.
fn notebook_of(student: &str, seed: u64) -> Notebook {
    let mut notebook = Notebook::new(seed, None, 1000.0);
    notebook.heading.student = student.into();

    for energy in [0.3, 0.4, 0.5] {
        let keys = format!("volume = 125\nevents = 4\nseed = {seed}\nenergy_density = {energy}");
        add(&mut notebook, read_at(&mut session(&keys), 6.0));
    }
    notebook
}
