//! The events of two nuclei, or of two nucleons.

use hadronbox_engine::cascade::{Cascade, Gas, Particle, Reaction, Space};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::kinematics::Random;

use super::flight::Flight;
use super::{Clock, Event, Watcher};
use crate::scenario::{Nuclei, Scenario};

/// Two nucleons pass each other at most so often for one inelastic collision.
const MOST_PASSES: u64 = 20_000;
/// A smaller one is only rounding, in mb.
const NO_CROSS_SECTION: f64 = 1e-9;
/// They have passed by this time at the slowest beam, in fm/c.
const PASSING_TIME: f64 = 25.0;

/// Computes any event of one scenario.
pub struct Collider {
    flight: Flight,
    nuclei: Nuclei,
    /// The inelastic one of two nucleons, in mb.
    cross_section: f64,
}

impl Collider {
    /// The scenario must start from nuclei.
    pub fn new(scenario: &Scenario) -> Result<Self> {
        let Some(&nuclei) = scenario.nuclei() else {
            return Err(Error::Input(
                "this scenario has no nuclei to collide. Give it a `[start.nuclei]`, or use `run`."
                    .into(),
            ));
        };

        let flight = Flight::new(scenario)?;
        Ok(Self {
            cross_section: nuclei.inelastic_cross_section(&flight.physics),
            flight,
            nuclei,
        })
    }

    /// Event `index`. For nuclei, it is the `Simulation` of that number, followed to its end.
    pub fn event(&self, index: u32, watcher: &mut dyn Watcher) -> Result<Event> {
        let (stream, gas, participants) = if self.nuclei.are_two_nucleons() {
            let (stream, gas) = self.inelastic_pass(index)?;
            (stream, gas, 2)
        } else {
            let gas = self.start(index.into());
            let participants = self.nuclei.participants(&gas, self.cross_section);
            (index.into(), gas, participants)
        };

        let nucleons: Vec<Particle> = gas.particles().copied().collect();
        watcher.start(&nucleons, Clock::OF_NUCLEI);

        Ok(Event {
            impact_parameter: Some(self.nuclei.draw_impact_parameter(&mut self.random(stream))),
            participants: Some(participants),
            ..self
                .flight
                .event(index, gas, Vec::new(), Clock::OF_NUCLEI, watcher)?
        })
    }

    fn random(&self, stream: u64) -> Random {
        Random::new(self.flight.scenario.seed, stream)
    }

    fn start(&self, stream: u64) -> Gas {
        let mut gas = Gas::empty(&self.flight.physics, Space::Open, self.random(stream));
        self.nuclei.place(&mut gas, &self.flight.physics);
        gas
    }

    /// The first of an event's starts in which two nucleons collide inelastically, after its random stream.
    fn inelastic_pass(&self, index: u32) -> Result<(u64, Gas)> {
        // Below the threshold, no number of passes would do.
        let passes = if self.cross_section > NO_CROSS_SECTION {
            MOST_PASSES
        } else {
            0
        };

        for pass in 0..passes {
            let stream = (pass << u32::BITS) | u64::from(index);
            let gas = self.start(stream);

            let mut is_inelastic = false;
            let mut note = |reaction: &Reaction| {
                is_inelastic |= !reaction
                    .physics
                    .group_of(reaction.process.channel)
                    .is_elastic();
            };
            let mut trial = Cascade::new(gas.clone(), self.flight.rules.clone());
            self.flight.advance(&mut trial, PASSING_TIME, &mut note);

            if is_inelastic {
                return Ok((stream, gas));
            }
        }

        Err(Error::Input(format!(
            "each event of two nucleons is an inelastic collision, but these have fewer than one in \
             {MOST_PASSES} passes. Raise the energy, allow smaller impact parameters, or switch more reactions on."
        )))
    }
}
