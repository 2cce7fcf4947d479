//! Takes a gas in open space from its start to the time at which nothing more can collide.

use std::sync::Arc;

use hadronbox_engine::cascade::{Cascade, Gas, Observer, Particle, Reaction, Space, TimedKick};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::kinematics::DVec3;
use hadronbox_engine::reactions::{Physics, Rules};

use super::Event;
use super::event::Ending;
use crate::observables::Drift;
use crate::scenario::{Scenario, Simulation, Timetable, limits};

/// From one look for further collisions to the next, the age of an event grows by this factor.
const GROWTH: f64 = 1.5;
/// But at least by this time, in fm/c.
const SHORTEST_WAIT: f64 = 20.0;

/// Whether no two particles of a collision will ever meet. Those that decays have yet to make are not known.
pub fn has_ended(simulation: &Simulation) -> bool {
    !simulation.can_collide()
}

/// How the cascade's times and places become those that the user sees.
#[derive(Clone, Copy, Debug)]
pub struct Clock {
    /// The user's time at the cascade's time zero, in fm/c.
    pub start: f64,
    /// The cascade's place of the user's origin, in fm.
    pub centre: DVec3,
}

impl Clock {
    /// Nuclei meet at the user's origin.
    pub const OF_NUCLEI: Self = Self {
        start: 0.0,
        centre: DVec3::splat(0.5 * Space::NOMINAL_EDGE),
    };

    /// A particle of the cascade, on its track as the user sees it.
    pub fn shifted(self, particle: &Particle) -> Particle {
        Particle {
            origin: particle.origin - self.centre,
            since: particle.since + self.start,
            formed_at: particle.formed_at + self.start,
            ..*particle
        }
    }
}

impl Clock {
    /// A copy of the `gas` as the user sees it. It serves for writing, and cannot go on.
    pub fn shifted_gas(self, gas: &Gas) -> Gas {
        let mut empty = gas.clone();
        empty.time += self.start;

        let particles = gas.particles().map(|it| (self.shifted(it), f64::MAX));
        let filled = empty
            .clone()
            .with_contents(particles.collect(), &[], gas.next_id());
        filled.unwrap_or(empty)
    }
}

/// Is shown an event on its way, in the cascade's times and places. `()` is one that looks away.
pub trait Watcher {
    /// Whether it wants the gas at the scenario's output times.
    fn wants_lists(&self) -> bool {
        false
    }

    /// Is called once before any reaction, with all particles that are to be born.
    fn start(&mut self, _particles: &[Particle], _clock: Clock) {}

    /// Is called at each output time, if it wants that.
    fn list(&mut self, _gas: &Gas) {}

    /// Is called after each reaction.
    fn reaction(&mut self, _reaction: &Reaction) {}

    /// Is called once before the final decays.
    fn end(&mut self, _gas: &Gas) {}
}

impl Watcher for () {}

/// What all events of one scenario share.
pub struct Flight {
    pub scenario: Scenario,
    pub physics: Arc<Physics>,
    /// Those at the start.
    pub rules: Rules,
    /// Each later set of rules, after its time.
    switches: Vec<(f64, Rules)>,
    outputs: Vec<f64>,
}

/// Notes the group of each particle's last reaction, by its id.
struct Recorder<'a> {
    last_reactions: Vec<Option<&'static str>>,
    watcher: &'a mut dyn Watcher,
}

impl Observer for Recorder<'_> {
    fn observe(&mut self, reaction: &Reaction) {
        let group = reaction.physics.group_of(reaction.process.channel).key;

        for product in reaction.outgoing {
            let id = product.id as usize;
            if self.last_reactions.len() <= id {
                self.last_reactions.resize(id + 1, None);
            }
            self.last_reactions[id] = Some(group);
        }
        self.watcher.reaction(reaction);
    }
}

impl Flight {
    /// It takes the model, the switches, the seed and the times of a scenario.
    pub fn new(scenario: &Scenario) -> Result<Self> {
        scenario.check()?;

        let agenda = scenario.agenda();
        let is_box = scenario.is_ever_quantum() || scenario.ever_expands();
        if is_box || agenda.iter().any(|it| !it.action.is_switch()) {
            return Err(Error::Input(
                "events in open space are classical, and take no intervention but `off`, `on` and \
                 `scale`. Remove the others, any expansion, and quantum statistics."
                    .into(),
            ));
        }

        let physics = scenario.physics()?;
        let rules_at = |time| {
            let mut settings = scenario.settings_at(&physics, time);
            settings.options.all_pairs_produce = true;
            Rules::new(&physics, &settings)
        };

        Ok(Self {
            rules: rules_at(f64::NEG_INFINITY),
            switches: agenda.iter().map(|it| (it.at, rules_at(it.at))).collect(),
            outputs: Timetable::new(scenario).outputs,
            scenario: scenario.clone(),
            physics,
        })
    }

    /// Event `index`, from its `gas` at time zero and the `births` that follow, in their order.
    ///
    /// It lasts at least until the scenario's `until` after the last birth, and past all switches.
    pub fn event(
        &self,
        index: u32,
        gas: Gas,
        births: Vec<TimedKick>,
        clock: Clock,
        watcher: &mut dyn Watcher,
    ) -> Result<Event> {
        let last_birth = births.last().map_or(0.0, |it| it.time);
        let last_switch = self.switches.last().map_or(0.0, |(time, _)| *time);

        let mut cascade = Cascade::new(gas, self.rules.clone());
        cascade.schedule(births);

        let outputs = if watcher.wants_lists() {
            &self.outputs[..]
        } else {
            &[]
        };
        let mut recorder = Recorder {
            last_reactions: Vec::new(),
            watcher,
        };
        for time in outputs {
            self.advance(&mut cascade, *time, &mut recorder);
            recorder.watcher.list(cascade.gas());
        }

        let mut time = last_switch.max(last_birth) + self.scenario.until.max(SHORTEST_WAIT);
        loop {
            self.advance(&mut cascade, time, &mut recorder);
            self.check(index, &cascade)?;

            if time >= limits::MAX_TIME || !cascade.can_collide() {
                break;
            }
            time *= GROWTH;
        }
        recorder.watcher.end(cascade.gas());

        let ending = Ending {
            physics: &self.physics,
            clock,
            seed: self.scenario.seed,
            index,
            decays_pi0: self.scenario.decay_pi0,
        };
        let last_reaction = |id| *recorder.last_reactions.get(id as usize)?;
        Ok(ending.event(cascade.gas(), last_reaction))
    }

    /// Carries out all reactions up to `time`, and the switches before it.
    pub fn advance(&self, cascade: &mut Cascade, time: f64, observer: &mut dyn Observer) {
        let due = cascade.gas().time..time;

        for (at, rules) in self.switches.iter().filter(|(at, _)| due.contains(at)) {
            cascade.advance_to(*at, observer);
            cascade.set_rules(rules.clone());
        }
        cascade.advance_to(time, observer);
    }

    /// Fails if the event holds a NaN, or has not conserved what it must.
    fn check(&self, index: u32, cascade: &Cascade) -> Result<()> {
        let gas = cascade.gas();
        let fail = |cause: String| {
            Error::Failure(format!("in event {index} at {} fm/c, {cause}", gas.time))
        };

        let drift = Drift::between(&cascade.ledger().balance(), &gas.totals(&self.physics));
        drift.check().map_err(|cause| fail(cause.to_string()))?;

        match gas
            .particles()
            .find(|it| !it.position(gas.time).is_finite())
        {
            Some(lost) => Err(fail(format!(
                "the position of particle {} is NaN or infinite",
                lost.id
            ))),
            None => Ok(()),
        }
    }
}
