//! Multi-particle production with its reverse.

mod alone;
mod events;
mod rates;
mod with_all;

use std::sync::Arc;

use hadronbox_engine::cascade::{Cascade, Observer};
use hadronbox_engine::hadrons::HadronTable;
use hadronbox_engine::reactions::{Parameters, Physics, Rules};
use rayon::prelude::*;

use crate::observables::{Sample, Tally};
use crate::scenario::{Scenario, Simulation};

/// Nothing else changes the number of pions.
const ALONE: &str = "off = ['all']\non = ['multi-particle', 'multi-absorption', 'elastic']";

/// Runs the boxes of a scenario, with a `change` to its model's parameters. Gives their mean over the
/// averaging window, and for each box an observer that has seen its reactions there.
fn run_changed<Seen: Observer + Default + Send>(
    text: &str,
    change: impl FnOnce(&mut Parameters),
) -> (Sample, Vec<Seen>) {
    let scenario = Scenario::from_toml(text).unwrap();
    let model = scenario.model;

    let mut parameters = model.parameters();
    change(&mut parameters);
    let hadrons = HadronTable::new(&model.hadrons()).unwrap();
    let physics = Arc::new(Physics::new(model, hadrons, parameters));
    let rules = Rules::new(&physics, &scenario.settings(&physics));

    let run_box = |index: u32| {
        let start = Simulation::new(&scenario, index).unwrap();
        let mut cascade = Cascade::new(start.gas().clone(), rules.clone());
        cascade.advance_to(scenario.average_from.unwrap(), &mut ());

        let mut tally = Tally::default();
        let mut seen = Seen::default();
        while cascade.gas().time < scenario.until {
            cascade.advance_to(cascade.gas().time + scenario.every, &mut seen);
            tally += &Tally::of(cascade.gas(), &physics);
        }
        (tally, seen)
    };

    let (tallies, seen): (Vec<Tally>, _) =
        (0..scenario.boxes()).into_par_iter().map(run_box).unzip();
    (Sample::new(&physics, &tallies), seen)
}
