//! Lends boxes to helpers that share no memory with us, such as a browser's workers.
//!
//! A run is a pure function of its scenario, so a helper can compute ahead. It is sent a share of
//! the boxes, and sends back a *stretch*: their reading at each tick, and the boxes at its end.
//!
//! ```text
//!  our copy of the share       the present                  known until
//!  ──────────●──────────────────────┼───────●────────────────────●─────▶ time
//!            └────── first stretch ─────────┴── second stretch ──┘
//! ```
//!
//! Our own copy stays behind, and jumps to the end of each stretch as the present gets there.
//! A loan can thus be ended at any moment: our copy catches up, and nothing is lost.

use std::collections::VecDeque;
use std::ops::Range;

use hadronbox_engine::error::Result;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::wire::{ScenarioReader, decode, encode};
use crate::live::measure::share::ShareReading;
use crate::live::next_tick;
use crate::observables::Meter;
use crate::scenario::{Frozen, Scenario, Simulation};

/// Stretches end at the multiples of this time, in fm/c.
const STRETCH: f64 = 4.0;
/// A helper computes at most this far ahead before it is asked for more, in fm/c.
const LEAD: f64 = 1.5 * STRETCH;
/// A helper has at most this many orders at once: one for the run, and one for its twin.
const MOST_ORDERS: usize = 2;

/// The helpers, and the orders that they have not answered.
#[derive(Debug, Default)]
pub struct WorkerPool {
    /// By helper.
    open_orders: Vec<usize>,
    last_ticket: u64,
    /// What the host has yet to send, each with its helper.
    pub outbox: Vec<(usize, Vec<u8>)>,
}

/// A share of the boxes that one helper computes.
#[derive(Clone, Debug)]
pub struct Loan {
    /// Their places in the ensemble.
    pub boxes: Range<usize>,
    helper: usize,
    /// The stretches that the present has not passed, the earliest first.
    stretches: VecDeque<Stretch>,
    /// In fm/c.
    pub known_until: f64,
    progress: Progress,
}

#[derive(Clone, Debug)]
enum Progress {
    /// The next order starts from this encoded [`FrozenShare`].
    Ready(ByteBuf),
    /// The order with this ticket is being computed.
    Ordered(u64),
}

/// Boxes, with their meters, at one time.
#[derive(Serialize, Deserialize)]
pub struct FrozenShare {
    pub boxes: Vec<Frozen>,
    pub meters: Vec<Meter>,
}

#[derive(Serialize, Deserialize)]
struct Order {
    ticket: u64,
    /// As [`ScenarioReader`] reads it.
    scenario: String,
    /// An encoded [`FrozenShare`].
    start: ByteBuf,
    /// In fm/c.
    until: f64,
}

/// The answer to an order.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Stretch {
    ticket: u64,
    /// One for each tick.
    readings: VecDeque<ShareReading>,
    /// An encoded [`FrozenShare`], which can go into the next order as it is.
    end: ByteBuf,
    /// In fm/c.
    until: f64,
}

impl WorkerPool {
    /// With no order placed.
    pub fn new(helpers: usize) -> Self {
        Self {
            open_orders: vec![0; helpers],
            ..Self::default()
        }
    }

    /// How many helpers there are.
    pub fn size(&self) -> usize {
        self.open_orders.len()
    }

    /// Reads a helper's answer.
    pub fn receive(&mut self, helper: usize, bytes: &[u8]) -> Result<Stretch> {
        if let Some(open) = self.open_orders.get_mut(helper) {
            *open = open.saturating_sub(1);
        }
        decode(bytes)
    }
}

impl Loan {
    /// Of the `share` that stands at the places `boxes` and at the time `now`, in fm/c.
    pub fn new(helper: usize, boxes: Range<usize>, share: &FrozenShare, now: f64) -> Self {
        Self {
            boxes,
            helper,
            stretches: VecDeque::new(),
            known_until: now,
            progress: Progress::Ready(encode(share).into()),
        }
    }

    /// Orders the next stretch, if that is due and the helper has room for it.
    pub fn order_ahead(
        &mut self,
        worker_pool: &mut WorkerPool,
        scenario: &Scenario,
        now: f64,
    ) -> Result<()> {
        let is_due = self.known_until < (now + LEAD).min(scenario.last_time());
        let Progress::Ready(start) = &mut self.progress else {
            return Ok(());
        };
        if !is_due || worker_pool.open_orders[self.helper] == MOST_ORDERS {
            return Ok(());
        }

        worker_pool.last_ticket += 1;
        let order = Order {
            ticket: worker_pool.last_ticket,
            scenario: ScenarioReader::text_of(scenario)?,
            start: std::mem::take(start),
            until: (((self.known_until / STRETCH).floor() + 1.0) * STRETCH)
                .min(scenario.last_time()),
        };

        worker_pool.open_orders[self.helper] += 1;
        worker_pool.outbox.push((self.helper, encode(&order)));
        self.progress = Progress::Ordered(order.ticket);
        Ok(())
    }

    /// Whether this is the stretch that it has ordered.
    pub fn awaits(&self, stretch: &Stretch) -> bool {
        matches!(self.progress, Progress::Ordered(ticket) if ticket == stretch.ticket)
    }

    /// Takes the stretch that it [`Self::awaits`].
    pub fn accept(&mut self, stretch: Stretch) {
        self.known_until = stretch.until;
        self.progress = Progress::Ready(stretch.end.clone());
        self.stretches.push_back(stretch);
    }

    /// The reading of the next tick, which must be known. At the end of a stretch, the boxes too.
    pub fn next_reading(&mut self) -> (ShareReading, Option<FrozenShare>) {
        let reading = self
            .stretches
            .front_mut()
            .and_then(|first| first.readings.pop_front());
        let finished = self
            .stretches
            .pop_front_if(|first| first.readings.is_empty());

        (
            reading.expect("a branch does not pass what its loans know"),
            finished.map(|stretch| decode(&stretch.end).expect("this same program encoded it")),
        )
    }
}

/// A helper's side of a loan.
#[derive(Default)]
pub struct Helper {
    scenarios: ScenarioReader,
}

impl Helper {
    /// Computes an order, and returns the bytes of its stretch.
    pub fn answer(&mut self, order: &[u8]) -> Result<Vec<u8>> {
        let order: Order = decode(order)?;
        let scenario = self.scenarios.read(&order.scenario)?;
        let physics = scenario.physics()?;

        let FrozenShare { boxes, mut meters } = decode(&order.start)?;
        let thaw = |frozen| Simulation::thaw(&physics, &scenario, frozen);
        let mut boxes: Vec<Simulation> = boxes.into_iter().map(thaw).collect();

        let mut readings = VecDeque::new();
        while boxes[0].time() < order.until {
            let tick = next_tick(boxes[0].time());
            for simulation in &mut boxes {
                simulation.advance_observed(tick, &mut ());
            }
            readings.push_back(ShareReading::take(&scenario, &boxes, &mut meters));
        }

        let boxes = boxes.iter().map(Simulation::freeze).collect();
        Ok(encode(&Stretch {
            ticket: order.ticket,
            readings,
            end: encode(&FrozenShare { boxes, meters }).into(),
            until: order.until,
        }))
    }
}
