//! One box of a scenario, with its interventions.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Intervention, Scenario};
use crate::cascade::{Cascade, Gas, Observer, Totals};
use crate::error::{Error, Result};
use crate::observables::Drift;
use crate::reactions::{Physics, Rules, Settings};

/// One box that can be advanced step by step. A clone goes on exactly as the original does.
///
/// ```
/// let mut simulation = hadronbox::Simulation::new(&hadronbox::Scenario::default(), 0)?;
/// simulation.advance_to(10.0);
/// assert!(simulation.particles().any(|particle| particle.name == "pi+"));
/// # Ok::<(), hadronbox::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Simulation {
    cascade: Cascade,
    agenda: Arc<[Intervention]>,
    /// How many of the agenda have acted.
    done: usize,
    /// The conserved quantities after the last intervention that changed them.
    expected: Totals,
    /// The drift up to that intervention.
    earlier_drift: Drift,
}

/// What must be saved of a simulation, beside its scenario.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Frozen {
    gas: Gas,
    expected: Totals,
    earlier_drift: Drift,
}

/// One particle at the simulation's present time, in GeV and fm.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ParticleView {
    /// Unique in its box. Elastic scattering keeps it.
    pub id: u64,
    /// Such as `p`, `pi+` or `Delta++`.
    pub name: &'static str,
    /// The Particle Data Group's code.
    pub pdg: i32,
    /// The electric charge.
    pub charge: i32,
    /// The actual mass, which for a resonance is not the pole mass.
    pub mass: f64,
    /// The total energy.
    pub energy: f64,
    /// The momentum in the frame of the box.
    pub momentum: [f64; 3],
    /// Each coordinate is in [0, L).
    pub position: [f64; 3],
}

impl Simulation {
    /// Box number `index` of the scenario's ensemble, at time zero.
    pub fn new(scenario: &Scenario, index: u32) -> Result<Self> {
        scenario.check()?;
        let physics = &scenario.physics()?;
        let gas = scenario.first_gas(physics, index).map_err(Error::Input)?;
        Ok(Self {
            expected: gas.totals(physics),
            cascade: Cascade::new(gas, Rules::new(physics, &scenario.settings(physics))),
            agenda: scenario.agenda().into(),
            done: 0,
            earlier_drift: Drift::default(),
        })
    }

    /// Carries out every reaction up to `time`, in fm/c. An earlier time changes nothing, and a
    /// time past 10⁷ fm/c counts as that limit.
    pub fn advance_to(&mut self, time: f64) {
        self.advance_observed(time, &mut ());
    }

    /// The present time, in fm/c.
    pub fn time(&self) -> f64 {
        self.gas().time
    }

    /// The present volume, in fm³.
    pub fn volume(&self) -> f64 {
        self.gas().volume()
    }

    /// How many collisions and decays there have been.
    pub fn reactions(&self) -> u64 {
        self.gas().reactions
    }

    /// All particles, in no special order.
    pub fn particles(&self) -> impl Iterator<Item = ParticleView> + '_ {
        self.gas().particles().map(|particle| {
            let state = &self.physics().hadrons.states[particle.hadron.state];
            ParticleView {
                id: particle.id,
                name: state.name,
                pdg: state.pdg,
                charge: state.charges.electric,
                mass: particle.hadron.mass,
                energy: particle.momentum.e,
                momentum: particle.momentum.p.to_array(),
                position: particle
                    .position_in_box(self.time(), self.gas().side)
                    .to_array(),
            }
        })
    }

    /// How far the conserved quantities have moved, apart from what interventions put in.
    pub fn drift(&self) -> Drift {
        self.earlier_drift.worst(Drift::between(
            &self.expected,
            &self.gas().totals(self.physics()),
        ))
    }

    pub(crate) fn advance_observed(&mut self, time: f64, observer: &mut impl Observer) {
        if time.is_nan() {
            return;
        }
        let (physics, time) = (&self.physics().clone(), time.min(super::limits::MAX_TIME));
        let agenda = self.agenda.clone();
        let due = agenda[self.done..]
            .iter()
            .take_while(|each| each.at < time)
            .count();
        // Switches at one time share one set of rules.
        for moment in agenda[self.done..self.done + due].chunk_by(|a, b| a.at == b.at) {
            self.cascade.advance_to(moment[0].at, observer);
            let mut settings = self.settings().clone();
            for Intervention { action, .. } in moment {
                action.switch(physics, &mut settings);
                if !action.is_switch() {
                    self.earlier_drift = self.drift();
                    self.cascade.alter(|gas| action.disturb(physics, gas));
                    self.expected = self.gas().totals(physics);
                }
            }
            self.cascade.set_rules(Rules::new(physics, &settings));
        }
        self.done += due;
        self.cascade.advance_to(time, observer);
    }

    pub(crate) fn freeze(&self) -> Frozen {
        Frozen {
            gas: self.gas().clone(),
            expected: self.expected,
            earlier_drift: self.earlier_drift,
        }
    }

    /// Goes on exactly as the frozen one would have, under a scenario that has the same past.
    pub(crate) fn thaw(
        physics: &Arc<Physics>,
        scenario: &Scenario,
        Frozen {
            gas,
            expected,
            earlier_drift,
        }: Frozen,
    ) -> Self {
        let agenda = scenario.agenda();
        let done = agenda.partition_point(|each| each.at < gas.time);
        let rules = Rules::new(
            physics,
            &scenario.settings_at(physics, gas.time.next_down()),
        );
        Self {
            cascade: Cascade::new(gas, rules),
            agenda: agenda.into(),
            done,
            expected,
            earlier_drift,
        }
    }

    /// See [`Cascade::prepare`].
    pub(crate) fn prepare(&mut self, effort: usize) -> f64 {
        self.cascade.prepare(effort)
    }

    /// Takes an agenda that has the same past.
    pub(crate) fn replan(&mut self, agenda: Arc<[Intervention]>) {
        self.agenda = agenda;
    }

    pub(crate) fn physics(&self) -> &Arc<Physics> {
        &self.cascade.rules().physics
    }

    pub(crate) fn gas(&self) -> &Gas {
        self.cascade.gas()
    }

    pub(crate) fn settings(&self) -> &Settings {
        self.cascade.rules().settings()
    }

    pub(crate) fn cascade(&self) -> &Cascade {
        &self.cascade
    }
}

impl Frozen {
    /// Whether a state from a file is one that the cascade can go on from.
    pub fn is_sound(&self, physics: &Physics) -> bool {
        self.gas.is_sound(physics)
    }
}
