//! The states that Undo and Redo lead to.
//!
//! A run is a function of its plan, so a state is only a plan, a time and a desk. The last few runs
//! that were replaced stay on a shelf besides, which spares computing them again.

use crate::live::{Plan, Source};

/// Undo reaches back this many changes.
const MOST_STATES: usize = 100;

/// So many replaced runs stay in memory.
const MOST_SHELVED: usize = if cfg!(target_family = "wasm") { 1 } else { 3 };

/// What tells one run from the others of its window, and where it is kept.
#[derive(Clone, Debug, PartialEq)]
pub struct Identity {
    pub number: u64,
    pub slot: String,
}

/// All that it takes to show a run as it was. Times are in fm/c.
#[derive(Clone, Debug)]
pub struct State {
    pub run: Identity,
    /// None for a file of particles, which can only come back from the shelf.
    pub plan: Option<Plan>,
    pub time: f64,
    pub furthest: f64,
    pub desk: String,
    pub is_work: bool,
}

/// One of the two ways through the changes.
#[derive(Clone, Copy)]
pub enum Way {
    Undo,
    Redo,
}

/// The states before the present and after it, each with the name of the change in between.
#[derive(Default)]
pub struct Changes {
    /// By [`Way`], the nearest last.
    stacks: [Vec<(String, State)>; 2],
    /// By the number of the run, the oldest first.
    shelf: Vec<(u64, Source)>,
}

impl Changes {
    /// Notes a change, with the state before it. What was undone cannot be done again after that.
    pub fn record(&mut self, name: String, before: State) {
        let [undo, redo] = &mut self.stacks;

        redo.clear();
        undo.push((name, before));
        undo.drain(..undo.len().saturating_sub(MOST_STATES));
    }

    /// The nearest change that way, and the state beyond it.
    pub fn next(&self, way: Way) -> Option<&(String, State)> {
        self.stacks[way as usize].last()
    }

    /// Passes that change. The state that is `left` lies the other way from now on.
    pub fn pass(&mut self, way: Way, left: State) {
        if let Some((name, _)) = self.stacks[way as usize].pop() {
            self.stacks[1 - way as usize].push((name, left));
        }
    }

    /// Holds a run that is replaced, without the checkpoints that take most of its memory.
    pub fn shelve(&mut self, number: u64, mut source: Source) {
        if let Source::Run(session) = &mut source {
            session.take_back();
            session.checkpoints.keep_ends();
        }
        self.shelf.push((number, source));

        if self.shelf.len() > MOST_SHELVED {
            let (gone, _) = self.shelf.remove(0);
            for stack in &mut self.stacks {
                stack.retain(|(_, state)| state.run.number != gone || state.plan.is_some());
            }
        }
    }

    /// The run with this number, if it is still on the shelf.
    pub fn unshelve(&mut self, number: u64) -> Option<Source> {
        let place = self.shelf.iter().position(|(each, _)| *each == number)?;
        Some(self.shelf.remove(place).1)
    }
}
