//! All events of a scenario or of a file, computed side by side and handed on in their order.

use std::path::Path;
use std::time::{Duration, Instant};

use hadronbox_engine::error::Result;
use rayon::prelude::*;

use super::{Afterburner, BirthReader, Births, Collider, Event, InputNotes, Watcher};
use crate::formats::lists::ListReader;
use crate::scenario::Scenario;

/// The events of one batch for each thread. Few leave threads idle at its end, and many fill the memory.
const FEWEST_PER_THREAD: usize = 2;
const MOST_PER_THREAD: usize = 64;
/// Between those limits, a batch takes about this long.
const BATCH_TIME: Duration = Duration::from_secs(1);

/// What turns a [`Job`] into its event.
pub enum Generator {
    Collider(Collider),
    Afterburner(Afterburner),
}

/// One event that is to be computed.
pub struct Job {
    pub index: u32,
    /// It is empty for nuclei.
    pub births: Births,
}

/// Hands out the jobs in their order.
pub struct Jobs {
    /// How many it has handed out, and how many it may.
    count: u32,
    most: u32,
    reader: Option<BirthReader>,
}

impl Generator {
    /// For the nuclei of the `scenario`, or else for the events of an `input` file.
    pub fn with_jobs(scenario: &Scenario, input: Option<&Path>) -> Result<(Self, Jobs)> {
        let (generator, most, reader) = match input {
            None => (
                Self::Collider(Collider::new(scenario)?),
                scenario.boxes(),
                None,
            ),
            Some(path) => (
                Self::Afterburner(Afterburner::new(scenario)?),
                scenario.events.unwrap_or(u32::MAX),
                Some(BirthReader::new(
                    &scenario.physics()?,
                    ListReader::open(path)?,
                )),
            ),
        };

        Ok((
            generator,
            Jobs {
                count: 0,
                most,
                reader,
            },
        ))
    }

    /// The same job always gives the same event.
    pub fn event(&self, job: &Job, watcher: &mut dyn Watcher) -> Result<Event> {
        match self {
            Self::Collider(collider) => collider.event(job.index, watcher),
            Self::Afterburner(afterburner) => afterburner.event(job.index, &job.births, watcher),
        }
    }
}

impl Jobs {
    /// None once all are handed out.
    pub fn next_job(&mut self) -> Result<Option<Job>> {
        let births = match &mut self.reader {
            _ if self.count == self.most => None,
            Some(reader) => reader.next_event()?,
            None => Some(Births::default()),
        };

        let index = self.count;
        self.count += u32::from(births.is_some());
        Ok(births.map(|births| Job { index, births }))
    }

    /// How many have been handed out.
    pub fn count(&self) -> u32 {
        self.count
    }

    /// Their share of all, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let of_file = self.reader.as_ref().map_or(0.0, BirthReader::progress);
        of_file.max(f64::from(self.count) / f64::from(self.most))
    }

    /// What there is to say of the file, if they come from one.
    pub fn notes(&self) -> Result<Option<InputNotes>> {
        self.reader.as_ref().map(BirthReader::notes).transpose()
    }
}

/// Does the `work` on all threads for each job that `next` gives, and hands the results to `take` in the
/// order of the jobs. What comes before a fault is still handed on.
pub fn in_order<Task: Send, Done: Send>(
    mut next: impl FnMut() -> Result<Option<Task>>,
    work: impl Fn(Task) -> Result<Done> + Sync,
    mut take: impl FnMut(Done) -> Result<()>,
) -> Result<()> {
    let mut per_thread = FEWEST_PER_THREAD;

    loop {
        let wanted = per_thread * rayon::current_num_threads();
        let mut fault = None;
        let next = || next().map_err(|error| fault = Some(error)).ok().flatten();
        let batch: Vec<Task> = std::iter::from_fn(next).take(wanted).collect();

        let (start, is_last) = (Instant::now(), batch.len() < wanted);
        let finished: Vec<Result<Done>> =
            batch.into_par_iter().with_max_len(1).map(&work).collect();

        let better = if start.elapsed() < BATCH_TIME {
            2 * per_thread
        } else {
            per_thread / 2
        };
        per_thread = better.clamp(FEWEST_PER_THREAD, MOST_PER_THREAD);

        for done in finished {
            take(done?)?;
        }
        if is_last {
            return fault.map_or(Ok(()), Err);
        }
    }
}
