//! Decides what a saved run can still do under our physics, and makes a session of it.

use std::sync::Arc;

use hadronbox_engine::cascade::{Gas, Ledger, Space, Wound};
use hadronbox_engine::error::Result;
use hadronbox_engine::hadrons::StateId;
use hadronbox_engine::kinematics::Random;
use hadronbox_engine::reactions::Physics;

use super::names::Translation;
use super::version2::{SavedBox, SavedEnsemble, SavedNames, SavedParticle, SavedRun};
use super::{Damage, StrandedRun, reading};
use crate::live::measure::history::History;
use crate::live::run::branch::{Branch, FrozenBranch};
use crate::live::run::checkpoints::Checkpoint;
use crate::live::run::other_physics::{Origin, PhysicsChange};
use crate::live::run::plan::twin_scenario;
use crate::live::{Plan, Session, Source};
use crate::scenario::{Frozen, Intervention, Scenario};

const IMPOSSIBLE_BOXES: Damage = "its boxes are impossible";
/// The relative error that rounding may leave in a mass or a length.
const ROUNDING: f64 = 1e-9;

/// A session if the run can go on, and otherwise what can be shown of it. `bytes` are the file's.
pub fn open(run: &SavedRun, bytes: Vec<u8>) -> std::result::Result<Source, Damage> {
    let what_if = run
        .what_if
        .as_ref()
        .map(reading::intervention)
        .transpose()?;

    let obstacle = match Opening::new(run, what_if.clone()) {
        Ok(opening) => match opening.stranger() {
            None => {
                return opening
                    .session()
                    .map(|session| Source::Run(Box::new(session)));
            }
            Some(_) if opening.is_our_physics => return Err(IMPOSSIBLE_BOXES),
            Some(particle) => format!(
                "it holds a particle that today's physics does not have, with the PDG code {} \
                 and a mass of {:.3} GeV",
                particle.pdg, particle.mass
            ),
        },
        Err(refusal) => refusal.to_string(),
    };

    let stranded = StrandedRun::new(run, what_if, &obstacle, bytes);
    Ok(Source::Stranded(Box::new(stranded)))
}

/// A saved run whose scenario we can run.
struct Opening<'a> {
    run: &'a SavedRun,
    plan: Plan,
    physics: Arc<Physics>,
    translation: Translation,
    is_our_physics: bool,
}

impl<'a> Opening<'a> {
    fn new(run: &'a SavedRun, what_if: Option<Intervention>) -> Result<Self> {
        let scenario = Scenario::parse("its scenario", &run.scenario)?;
        let mut plan = Plan { scenario, what_if };
        plan.scenario = plan.checked()?;

        let physics = plan.scenario.physics()?;
        // The files without a second identity are also those whose small boxes had their charges mended.
        if run.parameters_identity.is_none() && plan.scenario.is_small_thermal_box(&physics) {
            plan.scenario.mended_start = true;
        }

        let has_our_parameters = match &run.parameters_identity {
            Some(identity) => *identity == plan.scenario.parameters_identity()?,
            None => true,
        };
        let is_our_physics = run.identity == plan.scenario.physics_identity()?
            && has_our_parameters
            && run.names.has_model_of(&SavedNames::of(&physics));

        Ok(Self {
            run,
            plan,
            translation: Translation::new(&physics, &run.names),
            physics,
            is_our_physics,
        })
    }

    /// A particle of any box that our cascade cannot take.
    fn stranger(&self) -> Option<&'a SavedParticle> {
        let ensembles = [&self.run.main].into_iter().chain(&self.run.twin);
        let boxes = ensembles.flat_map(|ensemble| &ensemble.boxes);
        let mut particles = boxes.flat_map(|each| &each.particles);

        particles.find(|particle| self.state_of(particle).is_none())
    }

    /// Our state for a particle, if our model has it at that mass.
    fn state_of(&self, particle: &SavedParticle) -> Option<StateId> {
        let hadrons = &self.physics.hadrons;
        let state = self.translation.state(particle.pdg)?;
        let species = hadrons.species_of(state);

        let has_mass = if species.is_stable() {
            particle.mass == species.pole_mass
        } else {
            particle.mass >= species.min_mass() * (1.0 - ROUNDING)
        };
        (has_mass && self.physics.has_species(hadrons.states[state].species)).then_some(state)
    }

    fn session(&self) -> std::result::Result<Session, Damage> {
        let run = self.run;
        let present = self.present()?;

        let scenario = Arc::new(self.plan.scenario.clone());
        let main = Branch::thaw(
            &self.physics,
            scenario,
            History::default(),
            present.main.clone(),
        );

        let mut session = Session::around(main, &self.plan);
        session.main.history = self.translation.history(&run.rows);
        session.twin_history = self.translation.history(&run.twin_rows);
        session.furthest = run.furthest;
        session.automatic_boxes = run.automatic_boxes;
        session.restore(present.clone());
        session.offer_checkpoint();

        if session.failure().is_some() {
            return Err(IMPOSSIBLE_BOXES);
        }

        if !self.is_our_physics {
            session.change_physics();
        } else if let Some(change) = run.physics_change {
            session.origin = Origin::OtherPhysics(PhysicsChange {
                at: change.at,
                earliest: run.time,
                has_saved_future: change.has_saved_future,
            });
        } else {
            session.origin = Origin::File(Box::new(present));
            session.try_replay();
        }

        session.tracker.followed = run.followed;
        Ok(session)
    }

    fn present(&self) -> std::result::Result<Checkpoint, Damage> {
        let run = self.run;
        let scenario = &self.plan.scenario;
        if run.furthest > scenario.last_time() {
            return Err("its times are impossible");
        }

        let twin = run.twin.as_ref().zip(self.plan.what_if.as_ref());
        let twin = twin.map(|(twin, fork)| self.branch(twin, &twin_scenario(scenario, fork)));

        Ok(Checkpoint {
            time: run.time,
            main: self.branch(&run.main, scenario)?,
            twin: twin.transpose()?,
            histories: self.translation.histories(&run.histories),
        })
    }

    fn branch(
        &self,
        saved: &SavedEnsemble,
        scenario: &Scenario,
    ) -> std::result::Result<FrozenBranch, Damage> {
        let course = scenario.course();
        let space = course.space_at(self.run.time);

        // An expanding box is up to half a step off its exact size.
        let allowed = course
            .leg_at(self.run.time)
            .growth
            .map_or(ROUNDING, |it| it.step);
        let has_that_side = |each: &SavedBox| {
            (each.space().edges() / space.edges() - 1.0)
                .abs()
                .max_element()
                < allowed
        };

        if saved.boxes.len() != scenario.boxes() as usize || !saved.boxes.iter().all(has_that_side)
        {
            return Err("its boxes do not fit its scenario");
        }

        let boxes: Option<Vec<Frozen>> = saved
            .boxes
            .iter()
            .map(|each| self.frozen(each, space.is_open()))
            .collect();
        Ok(FrozenBranch {
            boxes: boxes.ok_or(IMPOSSIBLE_BOXES)?,
            readings: self.translation.readings(saved),
        })
    }

    /// None unless the cascade can go on from it.
    fn frozen(&self, saved: &SavedBox, is_open: bool) -> Option<Frozen> {
        let space = if is_open { Space::Open } else { saved.space() };

        let mut gas = Gas::empty(&self.physics, space, Random::from_state(saved.random));
        gas.time = self.run.time;
        gas.reactions = saved.reactions;
        gas.crowding = saved.crowding.read();
        for &(slot, share, until) in &saved.wounds {
            if slot as usize >= saved.particles.len() + saved.vacant.len() {
                return None;
            }
            gas.wounds.insert(slot, Wound { share, until });
        }

        let counts = self.translation.channel_counts(&saved.counts);
        for (count, saved) in gas.counts.iter_mut().zip(counts) {
            *count = saved;
        }

        let mut particles = Vec::with_capacity(saved.particles.len());
        for each in &saved.particles {
            particles.push((
                reading::particle(each, self.state_of(each)?),
                each.decays_at,
            ));
        }

        let growth = saved.growth.as_ref();
        let ledger = Ledger::opened_with(reading::totals(saved.expected));

        let frozen = Frozen {
            turnovers: growth
                .map(|it| it.turnovers(&self.translation))
                .unwrap_or_default(),
            gas: gas.with_contents(particles, &saved.vacant, saved.next_id)?,
            ledger: ledger.after_work(growth.map_or(0.0, |it| it.work)),
        };

        let was_conserving = reading::drift(saved.earlier_drift).check().is_ok();
        (was_conserving && frozen.is_sound(&self.physics)).then_some(frozen)
    }
}
