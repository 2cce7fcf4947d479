//! A run that can be advanced, changed, forked and rewound.

use std::collections::BTreeSet;
use std::mem;
use std::sync::Arc;

use hadronbox_engine::cascade::{Particle, Reaction};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::hadrons::StateId;
use hadronbox_engine::reactions::{Process, Selection};

use super::branch::Branch;
use super::checkpoints::{Checkpoint, Checkpoints};
use super::other_physics::Origin;
use super::plan::{added_particles, check_room, twin_scenario};
use crate::live::measure::history::History;
use crate::live::scene::tracker::ReactionTracker;
use crate::live::snapshot::settings_shown;
use crate::live::{Curves, GrownBox, PairEnergies, Picture, Plan, Snapshot, is_tick, next_tick};
use crate::scenario::{Action, Intervention, Scenario, outgrown};

/// The next reaction is sought this far ahead, in fm/c, and through this many other reactions.
const LOOKAHEAD_TIME: f64 = 200.0;
const LOOKAHEAD_REACTIONS: u64 = 300_000;

/// The search from this many particles takes about 10 ms.
const SEARCH_EFFORT: usize = 10_000;

/// The shortest advance that we make, in fm/c.
const MOMENT: f64 = 1e-3;

/// The boxes of a scenario, their what-if twin, their curves, and what a rewind needs.
pub struct Session {
    pub(crate) main: Branch,
    pub(crate) what_if: Option<Intervention>,
    /// It exists once the run has passed the fork.
    pub(crate) twin: Option<Branch>,
    /// The twin's curves. They outlive the twin, which a rewind to before the fork removes.
    pub(crate) twin_history: History,
    pub(crate) checkpoints: Checkpoints,
    pub(crate) tracker: ReactionTracker,
    /// It serves only for the flashes of the twin's box.
    twin_tracker: ReactionTracker,
    /// The latest time that has been computed, in fm/c.
    pub(crate) furthest: f64,
    /// Whether the number of boxes was left to us.
    pub(crate) automatic_boxes: bool,
    pub(crate) origin: Origin,
    /// Why the last advance or jump stopped short, until someone asks.
    pub(crate) interruption: Option<String>,
    /// What is doubtful about the user's own hadron table, if anything is.
    table_warning: Option<String>,
}

impl Session {
    /// The plan's boxes at time zero.
    pub fn new(plan: &Plan) -> Result<Self> {
        let main = Branch::new(Arc::new(plan.checked()?))?;

        let mut session = Self::around(main, plan);
        session.offer_checkpoint();
        Ok(session)
    }

    /// A session that has these boxes of the plan, and nothing else yet.
    pub(crate) fn around(main: Branch, plan: &Plan) -> Self {
        Self {
            furthest: main.time(),
            table_warning: main
                .scenario
                .table_warnings(main.physics())
                .into_iter()
                .next(),
            main,
            what_if: plan.what_if.clone(),
            twin: None,
            twin_history: History::default(),
            checkpoints: Checkpoints::default(),
            tracker: ReactionTracker::default(),
            twin_tracker: ReactionTracker::default(),
            automatic_boxes: plan.scenario.events.is_none(),
            origin: Origin::ComputedHere,
            interruption: None,
        }
    }

    /// The present time, in fm/c.
    pub fn time(&self) -> f64 {
        self.main.time()
    }

    /// No advance goes past this time, in fm/c.
    pub fn last_time(&self) -> f64 {
        let ours = self.main.scenario.last_time();

        // A twin that grows faster reaches the limit of its size sooner.
        match self.what_if.as_ref().filter(|fork| fork.action.resizes()) {
            Some(fork) => ours.min(twin_scenario(&self.main.scenario, fork).last_time()),
            None => ours,
        }
    }

    /// Does a little of the search in large boxes, whose whole search would hold up commands.
    /// Returns the time up to which they can then go on without such a wait.
    pub fn prepare(&mut self) -> f64 {
        let mut ready = f64::INFINITY;

        for branch in [&mut self.main].into_iter().chain(&mut self.twin) {
            let own = branch.own_count();
            for simulation in &mut branch.boxes[..own] {
                if simulation.particle_count() > SEARCH_EFFORT {
                    ready = ready.min(simulation.prepare(SEARCH_EFFORT));
                }
            }
        }
        ready
    }

    /// Computes up to `goal`, in fm/c. [`Self::take_interruption`] says why if it stops short.
    pub fn advance_to(&mut self, goal: f64) {
        let goal = goal.min(self.last_time());

        while self.time() < goal && self.failure().is_none() {
            self.leave_saved_future();
            self.advance_within_tick(goal);

            if self.contradicts_saved_curves() {
                self.give_up_replay();
                return;
            }
            if is_tick(self.time()) && self.failure().is_none() {
                self.offer_checkpoint();
            }
        }

        if let Some(failure) = self.failure() {
            self.interruption = Some(failure);
        }
    }

    /// Advances to `goal`, to the next tick or to the fork, whichever comes first.
    fn advance_within_tick(&mut self, goal: f64) {
        let now = self.time();
        let mut next = goal.min(next_tick(now));

        if let Some(fork) = &self.what_if {
            if fork.at > now {
                next = next.min(fork.at);
            } else if self.twin.is_none() {
                let mut twin = self.main.clone();
                twin.replan(twin_scenario(&self.main.scenario, fork));
                self.twin = Some(twin);
                self.twin_tracker = self.tracker.clone();
            }
        }

        self.main.advance_to(next, &mut self.tracker);

        if let Some(twin) = &mut self.twin {
            // A twin that is forked for the first time keeps the curves that it came with.
            if !self.twin_history.rows.is_empty() {
                twin.history = mem::take(&mut self.twin_history);
            }
            self.twin_tracker.flash_time = self.tracker.flash_time;
            twin.advance_to(next, &mut self.twin_tracker);
            self.twin_history = mem::take(&mut twin.history);
        }

        self.furthest = self.furthest.max(next);
    }

    /// Why the run cannot go on, if a box has lost a conserved quantity, holds a NaN, or has met an
    /// intervention that would take it past our limits.
    pub fn failure(&self) -> Option<String> {
        let mut branches = [&self.main].into_iter().chain(&self.twin);
        let cause = branches.find_map(|branch| {
            let drift = branch.readings.drift.check().err();
            drift
                .map(|cause| cause.to_string())
                .or(branch.refusal.clone())
        })?;

        Some(format!(
            "The run has stopped at {} fm/c: {cause}",
            self.time()
        ))
    }

    /// Why an advance or a jump did not do what it was asked. Each reason is given once.
    pub fn take_interruption(&mut self) -> Option<String> {
        self.interruption.take()
    }

    /// All that it takes to come back to the present.
    pub(crate) fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            time: self.time(),
            main: self.main.freeze(),
            twin: self.twin.as_ref().map(Branch::freeze),
            histories: self.tracker.histories.clone(),
        }
    }

    pub(crate) fn offer_checkpoint(&mut self) {
        // Lent boxes come back every few fm/c, and a checkpoint can wait for that.
        let lags = self.main.lags() || self.twin.as_ref().is_some_and(Branch::lags);

        if !lags && self.checkpoints.is_due(self.time()) {
            self.checkpoints.insert(self.checkpoint());
        }
    }

    /// Goes to the best starting point for reaching `time`; [`Self::advance_to`] does the rest.
    pub fn jump_towards(&mut self, time: f64) {
        let time = time.max(0.0);
        if let Err(refusal) = self.check_reachable(time) {
            self.interruption = Some(refusal.to_string());
            return;
        }

        let now = self.time();
        match self.checkpoints.latest_by(time) {
            Some(checkpoint) if time < now || checkpoint.time > now => {
                self.restore(checkpoint.clone());
            }
            Some(_) => {}
            // A file holds only one moment of its run.
            None => self.replay_from_start(),
        }
    }

    /// Puts the boxes back as they were. The curves stay.
    pub(crate) fn restore(&mut self, checkpoint: Checkpoint) {
        let scenario = self.main.scenario.clone();
        let physics = self.main.physics().clone();

        self.twin = checkpoint
            .twin
            .zip(self.what_if.as_ref())
            .map(|(frozen, fork)| {
                let scenario = Arc::new(twin_scenario(&scenario, fork));
                Branch::thaw(&physics, scenario, History::default(), frozen)
            });

        let history = mem::take(&mut self.main.history);
        self.main = Branch::thaw(&physics, scenario, history, checkpoint.main);
        self.tracker.go_on_from(checkpoint.histories);
        self.twin_tracker = ReactionTracker::default();
    }

    /// [`Self::intervene_together`] for one action.
    #[cfg(test)]
    pub fn intervene(&mut self, action: Action) -> Result<()> {
        self.intervene_together(vec![action])
    }

    /// Acts now, on the twin too. After a rewind, what was done later is undone.
    pub fn intervene_together(&mut self, actions: Vec<Action>) -> Result<()> {
        let now = self.time();
        let is_undone =
            |intervention: &Intervention| intervention.at > now && intervention.at <= self.furthest;

        let mut plan = Plan {
            scenario: Scenario::clone(&self.main.scenario),
            what_if: self.what_if.clone().filter(|fork| !is_undone(fork)),
        };
        plan.scenario.interventions.retain(|each| !is_undone(each));
        for action in actions {
            self.check_room_for(&action)?;
            plan.scenario.schedule(now, action);
        }
        plan.checked()?;

        match (&mut self.twin, &plan.what_if) {
            (Some(twin), Some(fork)) => twin.replan(twin_scenario(&plan.scenario, fork)),
            _ => self.drop_twin(),
        }
        self.what_if = plan.what_if;
        self.main.replan(plan.scenario);
        self.forget_future();

        // An action comes just after its time, and this one should show while the run is paused.
        self.advance_to(now + MOMENT);
        Ok(())
    }

    /// Forks the run now, with a twin to which `action` is done. None ends the comparison.
    pub fn fork(&mut self, action: Option<Action>) -> Result<()> {
        action
            .iter()
            .try_for_each(|action| self.check_room_for(action))?;
        let now = self.time();
        let plan = Plan {
            scenario: Scenario::clone(&self.main.scenario),
            what_if: action.map(|action| Intervention { at: now, action }),
        };
        plan.checked()?;

        self.drop_twin();
        self.what_if = plan.what_if;

        // Later checkpoints lack the new twin.
        if self.what_if.is_some() {
            self.checkpoints.forget_after(now);

            // The twin should show while the run is paused.
            self.advance_to(now + MOMENT);
        }
        Ok(())
    }

    /// Refuses an action after which the boxes would be past our limits, or would not fit into memory.
    /// Heat becomes particles, at about one for each GeV.
    fn check_room_for(&self, action: &Action) -> Result<()> {
        for branch in [&self.main].into_iter().chain(&self.twin) {
            let mut own = branch.boxes[..branch.own_count()].iter();
            own.try_for_each(|it| it.check_action(action))
                .map_err(Error::Input)?;
        }

        let gas = self.main.boxes[0].gas();

        let added = match action {
            Action::Heat(factor) => {
                (factor - 1.0) * gas.particles().map(Particle::kinetic_energy).sum::<f64>()
            }
            _ => added_particles(action),
        };
        if added <= 0.0 {
            return Ok(());
        }
        check_room(gas.count() as f64 + added, self.main.scenario.boxes())
    }

    pub(crate) fn drop_twin(&mut self) {
        self.twin = None;
        self.twin_history = History::default();
        self.checkpoints.forget_twin();
        self.origin.forget_twin();
    }

    /// Drops all that was computed for later times.
    pub(crate) fn forget_future(&mut self) {
        let now = self.time();

        self.furthest = now;
        self.checkpoints.forget_after(now);
        self.main.history.forget_after(now);
        self.origin.forget_after(now);

        if self.twin.is_some() {
            self.twin_history.forget_after(now);
        } else {
            self.twin_history = History::default();
        }
    }

    /// Follows a particle of the drawn box, or none. A click comes a moment after its picture, so
    /// it may name a particle that has just reacted.
    pub fn follow(&mut self, id: Option<u64>) {
        self.tracker.followed = id.map(|id| self.tracker.successor(id));
    }

    /// When the followed particle reacts next, in fm/c. If none is followed, when any particle of
    /// the drawn box does.
    pub fn next_reaction(&self) -> Option<f64> {
        let followed = self.tracker.followed;
        self.next_time_of(|reaction| {
            followed.is_none_or(|id| reaction.incoming.iter().any(|particle| particle.id == id))
        })
    }

    /// When the drawn box next has a reaction of this `kind`, in fm/c.
    pub fn next_reaction_of(&self, kind: &Selection) -> Option<f64> {
        let processes: BTreeSet<Process> = kind.processes(self.main.physics()).collect();
        self.next_time_of(|reaction| processes.contains(&reaction.process))
    }

    fn next_time_of(&self, concerns_us: impl Fn(&Reaction) -> bool) -> Option<f64> {
        // A copy runs ahead, in steps that grow, since the wait may be of any length.
        let mut copy = self.main.boxes[0].clone();
        let end = (self.time() + LOOKAHEAD_TIME).min(self.last_time());
        let most_reactions = copy.reactions() + LOOKAHEAD_REACTIONS;
        let mut step = MOMENT;
        let mut found = None;

        while found.is_none() && copy.time() < end && copy.reactions() < most_reactions {
            let goal = (copy.time() + step).min(end);
            copy.advance_observed(goal, &mut |reaction: &Reaction| {
                if found.is_none() && concerns_us(reaction) {
                    found = Some(reaction.time);
                }
            });
            step *= 1.5;
        }
        found
    }

    /// None if the model has no such states. Lent boxes are left out, since ours of them lag.
    pub fn pair_energies(&self, states: [StateId; 2]) -> Option<PairEnergies> {
        let known = self.main.physics().hadrons.states.len();
        let own_boxes = &self.main.boxes[..self.main.own_count()];

        states
            .iter()
            .all(|state| *state < known)
            .then(|| PairEnergies::of(own_boxes, states))
    }

    /// All that the window shows of the present.
    pub fn snapshot(&self) -> Snapshot {
        let scenario = &self.main.scenario;
        let physics = self.main.physics();
        let gas = self.main.boxes[0].gas();

        let mut picture = self.tracker.picture(physics, gas);
        picture.twin = self
            .twin
            .as_ref()
            .map(|twin| Box::new(self.twin_tracker.picture(physics, twin.boxes[0].gas())));

        let twin = self
            .twin
            .as_ref()
            .map(|twin| twin.curves(&self.twin_history));
        let main = self.main.curves(&self.main.history);
        self.show_growth(&mut picture, &main, twin.as_ref());

        if let Some(nuclei) = scenario.nuclei() {
            picture.frame(physics, nuclei);
            picture
                .twin
                .iter_mut()
                .for_each(|twin| twin.frame(physics, nuclei));
        }

        let is_outgrown = picture.grown.is_some() && self.time() >= self.last_time();

        Snapshot {
            title: scenario.title.clone(),
            time: self.time(),
            span: [0.0, self.furthest],
            boxes: scenario.boxes(),
            automatic_boxes: self.automatic_boxes,
            settings: Some(settings_shown(scenario, physics, self.time())),
            scenario: Some(scenario.clone()),
            what_if: self.what_if.clone(),
            picture: Arc::new(picture),
            followed: self.tracker.describe_followed(&physics.hadrons, gas),
            main,
            twin,
            caveat: self
                .failure()
                .or_else(|| self.origin.caveat())
                .or_else(|| is_outgrown.then(outgrown))
                .or_else(|| self.table_warning.clone()),
            ..Snapshot::empty(physics)
        }
    }

    /// Adds what an expansion needs to the `picture`, and to its twin's.
    fn show_growth(&self, picture: &mut Picture, main: &Curves, twin: Option<&Curves>) {
        let mut branches = [&self.main].into_iter().chain(&self.twin);
        if !branches.any(|branch| branch.scenario.ever_expands()) {
            return;
        }
        let longest = picture
            .side
            .max(picture.twin.as_ref().map_or(0.0, |it| it.side));

        let grown = |branch: &Branch, curves: &Curves| {
            let growth = branch.boxes[0].course().leg_at(self.time()).growth;

            Some(GrownBox {
                first_side: branch.scenario.space().edges().x,
                longest,
                chances: growth
                    .map(|it| curves.chances_to_collide(it))
                    .unwrap_or_default(),
            })
        };

        picture.grown = grown(&self.main, main);
        if let (Some(picture), Some(branch), Some(curves)) = (&mut picture.twin, &self.twin, twin) {
            picture.grown = grown(branch, curves);
        }
    }
}
