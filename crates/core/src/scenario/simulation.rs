//! One box of a scenario, with its interventions.

use std::sync::Arc;

use hadronbox_engine::cascade::{Cascade, Gas, Ledger, Observer, Particle};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::kinematics::DVec3;
use hadronbox_engine::reactions::{Physics, Rules, Settings, Statistics};
use serde::{Deserialize, Serialize};

use super::expanding::Expanding;
use super::intervention_limits::check_on_gas;
use super::{Action, Course, Intervention, Scenario, outgrown, quantum_limits};
use crate::observables::Drift;
use crate::observables::expansion::Turnovers;

/// Tells this program from any other that may lay a box out differently.
const PROGRAM: &str = env!("HADRONBOX_CODE_DIGEST");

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
    pub(super) cascade: Cascade,
    pub(super) expanding: Expanding,
    /// It serves to check further interventions. The `agenda` stands for its own.
    scenario: Arc<Scenario>,
    /// The interventions, in the order in which they act.
    agenda: Arc<[Intervention]>,
    /// How many of the agenda have acted.
    done: usize,
    /// It follows from the scenario and the agenda.
    pub(super) course: Arc<Course>,
    /// It goes no further than this, in fm/c.
    last_time: f64,
    /// Why an intervention of the agenda was left out, if one was.
    refusal: Option<String>,
}

/// What must be kept of a [`Simulation`], beside its scenario, for it to go on later.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Frozen {
    pub gas: Gas,
    pub ledger: Ledger,
    #[serde(default)]
    pub turnovers: Turnovers,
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
    /// For [`Simulation::particles`], each coordinate is in [0, L).
    pub position: [f64; 3],
}

impl Simulation {
    /// Box number `index` of the scenario's ensemble, at time zero.
    pub fn new(scenario: &Scenario, index: u32) -> Result<Self> {
        scenario.check()?;

        let physics = &scenario.physics()?;
        let gas = scenario.first_gas(physics, index).map_err(Error::Input)?;
        let rules = Rules::new(physics, &scenario.settings(physics));

        Ok(Self::around(Cascade::new(gas, rules), scenario, 0))
    }

    /// With a `cascade` on which so many of the scenario's interventions have been `done`.
    fn around(mut cascade: Cascade, scenario: &Scenario, done: usize) -> Self {
        let agenda = scenario.agenda();
        let course = Course::new(scenario, &agenda);
        cascade.set_growth(course.leg_after(&agenda[..done]).growth);

        Self {
            cascade,
            expanding: Expanding::default(),
            scenario: Arc::new(scenario.clone()),
            agenda: agenda.into(),
            done,
            refusal: None,
            last_time: course.limit().unwrap_or(scenario.longest_run()),
            course: Arc::new(course),
        }
    }

    /// Carries out every reaction up to `time`, in fm/c. An earlier time changes nothing.
    ///
    /// A box stops at 10⁷ fm/c, and a nuclear collision at 300 fm/c. It also stops for good at an
    /// intervention of its scenario that would take it past our limits, and once it has expanded to an
    /// edge of 10,000 fm; see [`Self::refusal`].
    pub fn advance_to(&mut self, time: f64) {
        self.advance_until_refused(time, &mut ());
    }

    /// Why the box has stopped at one of its scenario's interventions or in its expansion, if it has.
    pub fn refusal(&self) -> Option<&str> {
        self.refusal.as_deref()
    }

    /// Does something to the box now, after whatever its scenario has planned for this very time.
    ///
    /// An action that a scenario could not hold, or that would take this box past our limits, is refused
    /// and changes nothing.
    pub fn intervene(&mut self, action: Action) -> Result<()> {
        let now = self.time();
        let mut scenario = self.scenario();
        scenario.schedule(now, action);
        scenario.check()?;
        scenario.respell_switches()?;

        let mut changed = self.clone();
        changed.replan(scenario.agenda().into());
        changed.carry_out(
            changed.agenda.partition_point(|each| each.at <= now),
            &mut (),
        );

        if let Some(refusal) = changed.refusal {
            return Err(Error::Input(refusal));
        }
        *self = changed;
        Ok(())
    }

    /// Says why the `action` would take the box past our limits, if it would.
    pub(crate) fn check_action(&self, action: &Action) -> std::result::Result<(), String> {
        quantum_limits::check_on_gas(self.physics(), self.gas(), self.statistics(), action)?;

        if action.is_switch() || action.is_expansion() {
            return Ok(());
        }
        check_on_gas(&self.scenario, self.physics(), self.gas(), action)
    }

    /// Its scenario, with all that [`Self::intervene`] has added. It gives this box again, bit for bit.
    pub fn scenario(&self) -> Scenario {
        Scenario {
            interventions: self.agenda.to_vec(),
            ..Scenario::clone(&self.scenario)
        }
    }

    /// Those that hold at present.
    pub fn statistics(&self) -> Statistics {
        self.settings().options.statistics
    }

    /// How many particles there are.
    pub fn particle_count(&self) -> usize {
        self.cascade.gas().count()
    }

    /// The present time, in fm/c.
    pub fn time(&self) -> f64 {
        self.cascade.gas().time
    }

    /// The present volume, in fm³.
    pub fn volume(&self) -> f64 {
        self.gas().volume()
    }

    /// How many collisions and decays there have been.
    pub fn reactions(&self) -> u64 {
        self.cascade.gas().reactions
    }

    /// All particles, in no special order.
    pub fn particles(&self) -> impl Iterator<Item = ParticleView> + '_ {
        let gas = self.gas();

        gas.particles().map(|particle| {
            let position = particle.position_in(gas.space, gas.time);
            ParticleView::new(self.physics(), particle, position)
        })
    }

    /// How far the conserved quantities have moved, apart from what interventions put in and the work of an
    /// expansion.
    pub fn drift(&self) -> Drift {
        let totals = self.cascade.gas().totals(self.physics());
        Drift::between(&self.cascade.ledger().balance(), &totals)
    }

    /// The impact parameter of collision `index` of its scenario, in fm. None for a box.
    #[doc(hidden)]
    pub fn impact_parameter(&self, index: u32) -> Option<f64> {
        self.scenario.impact_parameter(index)
    }

    /// See [`Cascade::can_collide`].
    pub(crate) fn can_collide(&self) -> bool {
        self.cascade.can_collide()
    }

    /// Like [`Self::advance_to`], and tells `observer` of each reaction.
    pub(crate) fn advance_until_refused(&mut self, time: f64, observer: &mut impl Observer) {
        while self.refusal.is_none() && self.pass_interventions_before(time, observer) {}

        if self.refusal.is_none() {
            self.advance_observed(time, observer);
        }
        if time > self.last_time && self.course.limit().is_some() {
            self.refusal.get_or_insert_with(outgrown);
        }
    }

    /// Goes on past a refused intervention, so that the boxes of an ensemble stay in step. The caller
    /// must look at [`Self::refusal`].
    pub(crate) fn advance_observed(&mut self, time: f64, observer: &mut impl Observer) {
        if time.is_nan() {
            return;
        }

        while self.pass_interventions_before(time, observer) {}
        self.expanding
            .advance(&mut self.cascade, time.min(self.last_time), observer);
    }

    /// Advances through the next interventions that have one time. False if none is left before `time`.
    fn pass_interventions_before(&mut self, time: f64, observer: &mut impl Observer) -> bool {
        let agenda = self.agenda.clone();
        let next = agenda[self.done..].chunk_by(|a, b| a.at == b.at).next();

        // An intervention acts just after its time, so one at `time` itself is not yet due.
        let is_due =
            |together: &&[Intervention]| together[0].at < time && together[0].at < self.last_time;
        let Some(together) = next.filter(is_due) else {
            return false;
        };

        self.expanding
            .advance(&mut self.cascade, together[0].at, observer);
        self.carry_out(self.done + together.len(), observer);
        true
    }

    /// Carries out the agenda up to this `place`, all at one time. The switches share one new set of rules.
    fn carry_out(&mut self, place: usize, observer: &mut impl Observer) {
        let agenda = self.agenda.clone();
        let physics = self.physics().clone();
        let mut settings = self.settings().clone();

        for Intervention { at, action } in &agenda[self.done..place] {
            self.done += 1;

            if let Err(cause) = self.check_action(action) {
                self.refusal.get_or_insert(format!("at {at} fm/c, {cause}"));
            } else if action.is_switch() {
                action.switch(&physics, &mut settings);
            } else {
                self.disturb(action, observer);
            }
        }
        self.cascade.set_rules(Rules::new(&physics, &settings));
    }

    /// Carries out the last `action` that counts as done, on the box at its exact size.
    fn disturb(&mut self, action: &Action, observer: &mut impl Observer) {
        let physics = self.physics().clone();
        self.cascade.complete_step();

        if !action.is_expansion() {
            let before = self.cascade.gas().clone();
            action.disturb(&physics, &mut self.cascade);
            observer.observe_intervention(&physics, &before, self.cascade.gas());
        }
        if action.resizes() {
            let leg = self.course.leg_after(&self.agenda[..self.done]);
            self.cascade.set_growth(leg.growth);
        }
        self.expanding.forget_gas();
    }

    /// A copy of the present, without the search's tables, which can be built again.
    #[doc(hidden)]
    pub fn freeze(&self) -> Frozen {
        Frozen {
            gas: self.cascade.gas().clone(),
            turnovers: self.expanding.turnovers.clone(),
            ledger: *self.cascade.ledger(),
        }
    }

    /// Goes on exactly as the frozen one would have, under a scenario that has the same past.
    #[doc(hidden)]
    pub fn thaw(physics: &Arc<Physics>, scenario: &Scenario, frozen: Frozen) -> Self {
        // The interventions of this very time have yet to act.
        let done = scenario
            .agenda()
            .partition_point(|each| each.at < frozen.gas.time);
        Self::thaw_after(physics, scenario, frozen, done)
    }

    /// Of a box on which so many interventions have been `done`.
    fn thaw_after(
        physics: &Arc<Physics>,
        scenario: &Scenario,
        frozen: Frozen,
        done: usize,
    ) -> Self {
        let agenda = scenario.agenda();

        let mut settings = scenario.settings(physics);
        for intervention in &agenda[..done] {
            intervention.action.switch(physics, &mut settings);
        }

        let cascade = Cascade::resume(frozen.gas, Rules::new(physics, &settings), frozen.ledger);
        Self {
            expanding: Expanding::with(frozen.turnovers),
            ..Self::around(cascade, scenario, done)
        }
    }

    /// How many interventions have acted, and the box in a form that only this very program reads.
    #[doc(hidden)]
    pub fn packed(&self) -> (usize, Vec<u8>) {
        let bytes = rmp_serde::to_vec(&(PROGRAM, self.freeze(), &self.refusal));
        (self.done, bytes.expect("writing to memory cannot fail"))
    }

    /// Box `index` at `time` in fm/c, from its [`Self::scenario`] and what [`Self::packed`] gave. If another
    /// program has packed it, it is computed anew.
    #[doc(hidden)]
    pub fn unpacked(
        scenario: &Scenario,
        index: u32,
        time: f64,
        (done, bytes): (usize, &[u8]),
    ) -> Result<Self> {
        let agenda = scenario.agenda();
        let possible =
            agenda.partition_point(|it| it.at < time)..=agenda.partition_point(|it| it.at <= time);
        if !(0.0..=scenario.last_time()).contains(&time) || !possible.contains(&done) {
            return Err(Error::Input(
                "this box is damaged: its time does not fit its scenario".into(),
            ));
        }

        let physics = scenario.physics()?;
        if let Ok((program, frozen, refusal)) = rmp_serde::from_slice::<(String, Frozen, _)>(bytes)
            && program == PROGRAM
            && frozen.is_sound(&physics)
        {
            return Ok(Self {
                refusal,
                ..Self::thaw_after(&physics, scenario, frozen, done)
            });
        }

        let mut simulation = Self::new(scenario, index)?;
        simulation.advance_observed(time, &mut ());
        simulation.carry_out(done, &mut ());
        Ok(simulation)
    }

    /// For a box that was frozen under other widths. See [`Cascade::redraw_decays`].
    pub(crate) fn redraw_decays(&mut self) {
        self.cascade.redraw_decays();
        self.expanding.forget_gas();
    }

    /// See [`Cascade::prepare`].
    pub(crate) fn prepare(&mut self, effort: usize) -> f64 {
        self.cascade.prepare(effort)
    }

    /// Takes an agenda that has the same past.
    pub(crate) fn replan(&mut self, agenda: Arc<[Intervention]>) {
        self.course = Arc::new(Course::new(&self.scenario, &agenda));
        self.last_time = self.course.limit().unwrap_or(self.scenario.longest_run());
        self.agenda = agenda;
    }

    /// The model that it runs.
    #[doc(hidden)]
    pub fn physics(&self) -> &Arc<Physics> {
        &self.cascade.rules().physics
    }

    /// That model under the switches that hold at present.
    pub(crate) fn rules(&self) -> &Rules {
        self.cascade.rules()
    }

    /// The box as it stands. One that expands is at its exact size.
    #[doc(hidden)]
    pub fn gas(&self) -> &Gas {
        self.expanding.gas(&self.cascade)
    }

    /// The switches that hold at present.
    #[doc(hidden)]
    pub fn settings(&self) -> &Settings {
        self.cascade.rules().settings()
    }

    /// The engine, for the benchmarks.
    #[cfg(not(target_family = "wasm"))]
    #[doc(hidden)]
    pub fn cascade(&self) -> &Cascade {
        &self.cascade
    }
}

impl ParticleView {
    /// Of a particle of this model that is at this `position`.
    pub(crate) fn new(physics: &Physics, particle: &Particle, position: DVec3) -> Self {
        let state = &physics.hadrons.states[particle.hadron.state];

        Self {
            id: particle.id,
            name: state.name,
            pdg: state.pdg,
            charge: state.charges.electric,
            mass: particle.hadron.mass,
            energy: particle.momentum.e,
            momentum: particle.momentum.p.to_array(),
            position: position.to_array(),
        }
    }
}

impl Frozen {
    /// Whether a state from a file is one that the cascade can go on from.
    pub fn is_sound(&self, physics: &Physics) -> bool {
        if !self.gas.is_sound(physics) {
            return false;
        }

        let drift = Drift::between(&self.ledger.balance(), &self.gas.totals(physics));
        drift.check().is_ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Nuclei;

    #[test]
    fn a_packed_box_goes_on_bit_for_bit_with_its_bytes_or_without() {
        let text = "volume = 125\ninterventions = [{ at = 2, heat = 1.2 }, { at = 9, expand = 2 }]";
        let mut original = Simulation::new(&Scenario::from_toml(text).unwrap(), 3).unwrap();
        original.advance_to(5.0);
        original.intervene(Action::InjectPions(7)).unwrap();
        original
            .intervene(Action::Scale("r-npi".parse().unwrap(), 2.0))
            .unwrap();

        let (done, bytes) = original.packed();
        let copies = [&bytes[..], &[]]
            .map(|bytes| Simulation::unpacked(&original.scenario(), 3, 5.0, (done, bytes)));
        original.advance_to(12.0);

        for copy in copies {
            let mut copy = copy.unwrap();
            copy.advance_to(12.0);
            assert!(copy.gas() == original.gas());
        }
        assert!(Simulation::unpacked(&original.scenario(), 3, 5.0, (0, &bytes)).is_err());
    }

    #[test]
    fn a_collision_stops_at_its_last_time() {
        let text = "start.nuclei = { projectile = [4, 2], target = [4, 2] }";
        let scenario = Scenario::from_toml(text).unwrap();

        let fresh = Simulation::new(&scenario, 0).unwrap();
        let thawed = Simulation::thaw(fresh.physics(), &scenario, fresh.freeze());

        for mut simulation in [fresh, thawed] {
            simulation.advance_to(3.0 * Nuclei::LAST_TIME);
            assert_eq!(simulation.time(), Nuclei::LAST_TIME);
        }
    }
}
