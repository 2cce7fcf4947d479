//! Workers that take slow jobs off the page.

use std::ops::Range;

use hadronbox_core::collisions::Spectra;
use hadronbox_core::live::Plan;
use hadronbox_core::live::worker::wire::{decode, encode};
use hadronbox_core::observables::Estimate;
use hadronbox_core::scenario::Scenario;
use hadronbox_engine::error::Result;
use hadronbox_lab::{Mark, Reading};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

use crate::platform::{Job, collide, host};

/// A worker that answers each job with a value or a message. Dropping this ends it at once.
pub struct JobWorker(u32);

impl JobWorker {
    /// `role` is one of those in `web/worker.js`.
    pub fn start(role: &str) -> Self {
        Self(host::start_worker(role))
    }

    /// It does its jobs in their order.
    pub fn send(&self, job: &impl Serialize) {
        host::send_job(self.0, &encode(job));
    }

    /// The answer to the oldest job, if it has come.
    pub fn take_answer<T: DeserializeOwned>(&self) -> Option<std::result::Result<T, String>> {
        let bytes = host::take_answer(self.0)?;
        Some(decode(&bytes).unwrap_or_else(|cause| Err(cause.to_string())))
    }
}

impl Drop for JobWorker {
    fn drop(&mut self) {
        host::stop_worker(self.0);
    }
}

#[derive(Serialize, Deserialize)]
enum Order {
    Measure(Job, Box<Plan>),
    Collide(Box<Plan>, Range<u32>),
    Check(Reading),
}

/// Runs boxes beside the run that is being watched.
pub struct Background(JobWorker);

impl Background {
    /// With a worker of its own.
    pub fn start() -> Result<Self> {
        Ok(Self(JobWorker::start("scan")))
    }

    /// Has it run this scenario.
    pub fn order(&self, job: Job, scenario: Scenario) {
        let what_if = None;
        self.0
            .send(&Order::Measure(job, Box::new(Plan { scenario, what_if })));
    }

    /// Has it compute these `events` of a collision.
    pub fn order_events(&self, scenario: Scenario, events: Range<u32>) {
        let what_if = None;
        self.0.send(&Order::Collide(
            Box::new(Plan { scenario, what_if }),
            events,
        ));
    }

    /// The sums of the oldest such order, if it is done.
    pub fn take_events(&self) -> Option<std::result::Result<Spectra, String>> {
        self.0.take_answer()
    }

    /// Has it compute this reading again.
    pub fn order_check(&self, reading: Reading) {
        self.0.send(&Order::Check(reading));
    }

    /// What has come of the oldest such order, if it is done.
    pub fn take_mark(&self) -> Option<std::result::Result<Mark, String>> {
        self.0.take_answer()
    }

    /// The answer to the oldest order, if it has come.
    pub fn take_answer(&self) -> Option<std::result::Result<Vec<Estimate>, String>> {
        self.0.take_answer()
    }
}

/// The worker's side of a [`Background`].
#[wasm_bindgen(js_name = answerScan)]
pub fn answer_scan(job: &[u8]) -> std::result::Result<Vec<u8>, JsError> {
    Ok(match decode(job)? {
        Order::Measure(job, plan) => encode(&job.carry_out(&plan.scenario)),
        Order::Collide(plan, events) => encode(&collide(&plan.scenario, events)),
        Order::Check(reading) => encode(&Ok::<Mark, String>(reading.check())),
    })
}
