//! Runs boxes beside the run that is being watched.

use std::ops::Range;

use crossbeam_channel::{Receiver, Sender, unbounded};
use hadronbox_core::collisions::Spectra;
use hadronbox_core::observables::Estimate;
use hadronbox_core::scenario::Scenario;
use hadronbox_engine::error::{Error, Result};
use hadronbox_lab::{Mark, Reading};
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::platform::{Job, collide};

type Answer = std::result::Result<Vec<Estimate>, String>;
type Events = std::result::Result<Spectra, String>;

/// One thread. Dropping this ends it after its present box.
pub struct Background {
    pool: ThreadPool,
    sender: Sender<Answer>,
    answers: Receiver<Answer>,
    marks: (Sender<Mark>, Receiver<Mark>),
    events: (Sender<Events>, Receiver<Events>),
}

impl Background {
    /// A pool of one thread leaves the other cores to the run.
    pub fn start() -> Result<Self> {
        let pool = ThreadPoolBuilder::new().num_threads(1).build();
        let pool =
            pool.map_err(|cause| Error::Failure(format!("cannot start a thread: {cause}")))?;
        let (sender, answers) = unbounded();

        Ok(Self {
            pool,
            sender,
            answers,
            marks: unbounded(),
            events: unbounded(),
        })
    }

    /// Has it run this scenario.
    pub fn order(&self, job: Job, scenario: Scenario) {
        let sender = self.sender.clone();

        self.pool.spawn(move || {
            // The window may have stopped listening.
            let _ = sender.send(job.carry_out(&scenario));
        });
    }

    /// Has it compute these `events` of a collision.
    pub fn order_events(&self, scenario: Scenario, events: Range<u32>) {
        let sender = self.events.0.clone();
        self.pool
            .spawn(move || _ = sender.send(collide(&scenario, events)));
    }

    /// The sums of the oldest such order, if it is done.
    pub fn take_events(&self) -> Option<Events> {
        self.events.1.try_recv().ok()
    }

    /// Has it compute this reading again.
    pub fn order_check(&self, reading: Reading) {
        let sender = self.marks.0.clone();
        self.pool.spawn(move || _ = sender.send(reading.check()));
    }

    /// What has come of the oldest such order, if it is done.
    pub fn take_mark(&self) -> Option<std::result::Result<Mark, String>> {
        self.marks.1.try_recv().ok().map(Ok)
    }

    /// The answer to the oldest order, if it has come.
    pub fn take_answer(&self) -> Option<Answer> {
        self.answers.try_recv().ok()
    }
}
