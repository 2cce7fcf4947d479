//! A stretch of a run repeated with no search. The benchmarks time the reactions alone with it.

use super::Cascade;
use super::attempt::Attempt;
use super::reactor::Reactor;

/// A box, and the attempts that it is known to make.
pub struct Replay {
    start: Cascade,
    attempts: Vec<Attempt>,
}

impl Replay {
    /// Runs a copy of the box up to `until`, in fm/c, and notes its attempts.
    pub fn record(start: &Cascade, until: f64) -> Self {
        let mut cascade = start.clone();
        let mut attempts = Vec::new();
        while let Some(attempt) = cascade.step(until, &mut ()) {
            attempts.push(attempt);
        }

        Self {
            start: start.clone(),
            attempts,
        }
    }

    /// Carries them out again from the start, and returns the number of reactions.
    pub fn repeat(&self) -> u64 {
        let mut gas = self.start.gas().clone();
        let mut reactor = Reactor::default();
        for attempt in &self.attempts {
            reactor.perform(&mut gas, self.start.rules(), None, attempt, &mut ());
        }

        gas.reactions - self.start.gas().reactions
    }
}
