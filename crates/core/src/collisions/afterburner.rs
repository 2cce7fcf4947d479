//! The events of a fluid code's particles.
//!
//! A particle enters the cascade at its birth. Before that it is nowhere, so it neither collides nor decays,
//! and no list shows it. The cascade's clock starts at an event's first birth, so only differences of the
//! file's times matter.

use hadronbox_engine::cascade::{Gas, Kick, Particle, Space, TimedKick};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::kinematics::{DVec3, Random};

use super::flight::Flight;
use super::{Births, Clock, Event, Watcher};
use crate::scenario::Scenario;

/// Computes any event under the model, the switches and the seed of one scenario.
pub struct Afterburner {
    flight: Flight,
}

impl Afterburner {
    /// The scenario's box and its start play no part.
    pub fn new(scenario: &Scenario) -> Result<Self> {
        if scenario.nuclei().is_some() {
            let message = "an afterburner takes its particles from a file. Remove `[start.nuclei]`, or use `collide`.";
            return Err(Error::Input(message.into()));
        }

        Ok(Self {
            flight: Flight::new(scenario)?,
        })
    }

    /// Event `index`, which has these `births`. Their ids count up in that order.
    pub fn event(&self, index: u32, births: &Births, watcher: &mut dyn Watcher) -> Result<Event> {
        let Flight {
            physics, scenario, ..
        } = &self.flight;
        let clock = Clock {
            start: births.start,
            centre: DVec3::ZERO,
        };
        watcher.start(&births.particles, clock);

        let mut gas = Gas::empty(
            physics,
            Space::Open,
            Random::new(scenario.seed, index.into()),
        );
        let (first, later) = births
            .particles
            .split_at(births.particles.partition_point(|it| it.since == 0.0));
        for particle in first {
            gas.add(physics, *particle);
        }

        let birth = |particle: &Particle| TimedKick {
            time: particle.since,
            kick: Kick::Birth(Box::new(*particle)),
        };
        let later = later.iter().map(birth).collect();

        Ok(Event {
            impact_parameter: births.impact_parameter,
            ..self.flight.event(index, gas, later, clock, watcher)?
        })
    }
}
