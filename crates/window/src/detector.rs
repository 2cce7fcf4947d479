//! What a detector would see: many events of the running collision, computed to their ends in the background.
//!
//! They follow from the scenario with all its switches, so they are not saved, and a rewind leaves them alone.

use std::sync::Arc;

use hadronbox_core::collisions::Spectra;
use hadronbox_core::live::{Snapshot, twin_scenario};
use hadronbox_core::scenario::{Intervention, Scenario};

use super::platform::Background;

/// So many events are computed unasked. Each request for more doubles them, which is what lowers an error visibly.
const FIRST_GOAL: u32 = 200;
const MOST_EVENTS: u32 = 1_000_000;
/// One order holds about so many nucleons, so that light nuclei do not wait for a frame after each event.
const NUCLEONS_IN_ORDER: u32 = 900;

/// The events so far, of the run and of its twin.
#[derive(Default)]
pub struct Detector {
    /// None unless a collision is shown.
    scenario: Option<Arc<Scenario>>,
    what_if: Option<Intervention>,
    pub main: Spectra,
    /// It is empty without a twin.
    pub twin: Spectra,
    /// How many events each is to have.
    pub goal: u32,
    /// Why there will be no more.
    pub failure: Option<String>,
    background: Option<Background>,
    ordered: Option<Purpose>,
}

/// Whom the events that are being computed are for.
#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    Main,
    Twin,
    /// The run has changed since they were ordered.
    Nobody,
}

impl Detector {
    /// Takes the events that have arrived, and orders more if they are `wanted`.
    pub fn poll(&mut self, snapshot: &Snapshot, wanted: bool) {
        self.follow(snapshot);

        if let Some(answer) = self.background.as_ref().and_then(Background::take_events) {
            match (self.ordered.take(), answer) {
                (Some(Purpose::Main), Ok(events)) => self.main += &events,
                (Some(Purpose::Twin), Ok(events)) => self.twin += &events,
                (Some(Purpose::Main | Purpose::Twin), Err(cause)) => self.failure = Some(cause),
                _ => {}
            }
        }

        if wanted && self.ordered.is_none() && self.has_more_to_do() {
            self.failure = self.order().err().map(|error| error.to_string());
        }
    }

    /// Whether events are being computed.
    pub fn is_running(&self) -> bool {
        self.ordered.is_some()
    }

    /// Whether the goal is still ahead.
    pub fn has_more_to_do(&self) -> bool {
        self.failure.is_none() && self.events() < self.goal
    }

    /// How many both the run and its twin have.
    pub fn events(&self) -> u32 {
        let twin = self.what_if.as_ref().map(|_| self.twin.events());
        self.main.events().min(twin.unwrap_or(u64::MAX)) as u32
    }

    /// The events so far stay.
    pub fn stop(&mut self) {
        self.goal = 0;
    }

    /// Sets a further goal.
    pub fn go_on(&mut self) {
        self.goal = (2 * self.events()).clamp(FIRST_GOAL, MOST_EVENTS);
    }

    /// Drops the events that are no longer those of the run.
    fn follow(&mut self, snapshot: &Snapshot) {
        let scenario = snapshot
            .scenario
            .as_ref()
            .filter(|_| snapshot.is_collision());
        let is_same = match (scenario, &self.scenario) {
            (Some(now), Some(before)) => Arc::ptr_eq(now, before) || now == before,
            _ => false,
        };

        if scenario.is_none() {
            *self = Self::default();
        } else if !is_same || self.what_if != snapshot.what_if {
            if !is_same {
                self.main = Spectra::default();
            }
            self.twin = Spectra::default();
            self.what_if.clone_from(&snapshot.what_if);

            self.ordered = self.ordered.map(|_| Purpose::Nobody);
            self.goal = FIRST_GOAL.max(self.main.events() as u32);
            self.failure = None;
        }
        self.scenario = scenario.cloned();
    }

    /// For the one that has fewer. The twin's events start as ours do.
    fn order(&mut self) -> hadronbox_engine::error::Result<()> {
        let Some((scenario, nuclei)) = self
            .scenario
            .as_ref()
            .and_then(|it| Some((it, it.nuclei()?)))
        else {
            return Ok(());
        };

        let (purpose, scenario, first) = match &self.what_if {
            Some(fork) if self.twin.events() < self.main.events() => (
                Purpose::Twin,
                twin_scenario(scenario, fork),
                self.twin.events(),
            ),
            _ => (Purpose::Main, Scenario::clone(scenario), self.main.events()),
        };
        let first = first as u32;
        let count = NUCLEONS_IN_ORDER / (nuclei.projectile[0] + nuclei.target[0]);

        let background = match self.background.take() {
            Some(background) => background,
            None => Background::start()?,
        };
        background.order_events(scenario, first..self.goal.min(first + count.max(1)));

        self.background = Some(background);
        self.ordered = Some(purpose);
        Ok(())
    }
}
