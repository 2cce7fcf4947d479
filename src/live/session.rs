//! A run that can be advanced, changed, forked and rewound.

use std::sync::Arc;

use super::branch::Branch;
use super::history::History;
use super::lineage::Lineage;
use super::picture::Watcher;
use super::timeline::{Checkpoint, Timeline};
use super::{Snapshot, TICK};
use crate::cascade::Reaction;
use crate::error::{Error, Result};

use crate::scenario::{Action, Intervention, Scenario, limits};

/// Unless told otherwise, the window runs as many boxes as hold this energy, in GeV.
const SMOOTH_ENERGY: f64 = 20_000.0;
const MOST_BOXES: u32 = 10_000;
/// The next reaction is sought this far ahead, in fm/c and in reactions.
const LOOKAHEAD: (f64, u64) = (200.0, 300_000);

/// The search from this many particles takes about 10 ms.
const SEARCH_EFFORT: usize = 10_000;

/// A scenario, and perhaps one thing that a twin of it does differently.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    pub scenario: Scenario,
    pub what_if: Option<Intervention>,
}

pub struct Session {
    pub(super) main: Branch,
    pub(super) what_if: Option<Intervention>,
    /// It exists once the run has passed the fork.
    pub(super) twin: Option<Branch>,
    pub(super) twin_history: History,
    pub(super) timeline: Timeline,
    pub(super) watcher: Watcher,
    /// The latest time that has been computed.
    pub(super) furthest: f64,
    /// Whether the number of boxes was left to us.
    pub(super) automatic_boxes: bool,
}

impl Plan {
    /// The scenario with its number of boxes, if the window can run it.
    pub fn checked(&self) -> Result<Scenario> {
        let mut scenario = self.scenario.clone();
        scenario.check()?;
        let energy = scenario
            .content(&*scenario.physics()?)
            .map_err(Error::Input)?
            .energy;
        let boxes = *scenario
            .events
            .get_or_insert((SMOOTH_ENERGY / energy).clamp(1.0, 200.0) as u32);
        let most = ((limits::MAX_ENERGY / energy) as u32).clamp(1, MOST_BOXES);
        if boxes > most {
            return Err(Error::Input(format!(
                "the window holds at most {most} boxes of this size, not {boxes}. Lower the number, or use `hadronbox run`."
            )));
        }
        self.what_if
            .iter()
            .try_for_each(|fork| forked(&scenario, fork).check())?;
        Ok(scenario)
    }
}

pub(super) fn forked(scenario: &Scenario, fork: &Intervention) -> Scenario {
    let mut twin = scenario.clone();
    twin.interventions.push(fork.clone());
    twin
}

impl Session {
    pub fn new(plan: &Plan) -> Result<Self> {
        let mut session = Self {
            main: Branch::new(Arc::new(plan.checked()?))?,
            what_if: plan.what_if.clone(),
            twin: None,
            twin_history: History::default(),
            timeline: Timeline::default(),
            watcher: Watcher::default(),
            furthest: 0.0,
            automatic_boxes: plan.scenario.events.is_none(),
        };
        session.keep_checkpoint();
        Ok(session)
    }

    pub fn time(&self) -> f64 {
        self.main.time()
    }

    pub fn last_time(&self) -> f64 {
        self.main.scenario.last_time()
    }

    /// Does a little of the search in large boxes, whose whole search would hold up commands.
    /// Returns the time up to which they can then go on without such a wait.
    pub fn prepare(&mut self) -> f64 {
        let boxes = self
            .main
            .boxes
            .iter_mut()
            .chain(self.twin.iter_mut().flat_map(|twin| &mut twin.boxes));
        let large = boxes.filter(|simulation| simulation.gas().count() > SEARCH_EFFORT);
        large
            .map(|simulation| simulation.prepare(SEARCH_EFFORT))
            .fold(f64::INFINITY, f64::min)
    }

    pub fn advance_to(&mut self, goal: f64) {
        let goal = goal.min(self.last_time());
        while self.time() < goal {
            let now = self.time();
            let mut next = goal.min(((now / TICK).floor() + 1.0) * TICK);
            match &self.what_if {
                Some(fork) if fork.at > now => next = next.min(fork.at),
                Some(fork) if self.twin.is_none() => {
                    let mut twin = self.main.clone();
                    twin.replan(forked(&self.main.scenario, fork));
                    self.twin = Some(twin);
                }
                _ => {}
            }
            self.main.advance_to(next, &mut self.watcher);
            if let Some(twin) = &mut self.twin {
                // The history outlives the twin, which a rewind to before the fork removes.
                if !self.twin_history.0.is_empty() {
                    twin.history = std::mem::take(&mut self.twin_history);
                }
                twin.advance_to(next, &mut ());
                self.twin_history = std::mem::take(&mut twin.history);
            }
            self.furthest = self.furthest.max(next);
            if next % TICK == 0.0 {
                self.keep_checkpoint();
            }
        }
    }

    pub(super) fn checkpoint(
        main: &Branch,
        twin: Option<&Branch>,
        lineage: &Lineage,
    ) -> Checkpoint {
        let boxes = main
            .boxes
            .iter()
            .chain(twin.iter().flat_map(|twin| &twin.boxes))
            .chain(&main.boxes[..1]);
        Checkpoint {
            time: main.time(),
            main: main.freeze(),
            twin: twin.map(Branch::freeze),
            lineage: lineage.clone(),
            // A box's counters weigh as much as ten particles.
            particles: boxes.map(|simulation| simulation.gas().count() + 10).sum(),
        }
    }

    pub(super) fn keep_checkpoint(&mut self) {
        self.timeline.offer(self.main.time(), || {
            Self::checkpoint(&self.main, self.twin.as_ref(), &self.watcher.lineage)
        });
    }

    /// Goes to the best starting point for reaching `time`; [`Self::advance_to`] does the rest.
    pub fn jump_towards(&mut self, time: f64) {
        let now = self.time();
        let useful = |checkpoint: &&Checkpoint| time < now || checkpoint.time > now;
        if let Some(checkpoint) = self.timeline.before(time.max(0.0)).filter(useful) {
            self.restore(checkpoint.clone());
        }
    }

    pub(super) fn restore(
        &mut self,
        Checkpoint {
            main,
            twin,
            lineage,
            ..
        }: Checkpoint,
    ) {
        let scenario = self.main.scenario.clone();
        let physics = &self.main.physics().clone();
        let thaw = |(state, fork)| {
            Branch::thaw(
                physics,
                Arc::new(forked(&scenario, fork)),
                History::default(),
                state,
            )
        };
        self.twin = twin.zip(self.what_if.as_ref()).map(thaw);
        self.main = Branch::thaw(physics, scenario, self.main.history.clone(), main);
        self.watcher.jump(lineage);
    }

    /// Acts now, on the twin too. After a rewind, what was done later is undone.
    pub fn intervene(&mut self, action: Action) -> Result<()> {
        let (now, undone) = (self.time(), |at: f64| {
            at > self.time() && at <= self.furthest
        });
        let mut scenario = Scenario::clone(&self.main.scenario);
        scenario.interventions.retain(|each| !undone(each.at));
        scenario.schedule(now, action.clone());
        let what_if = self.what_if.clone().filter(|fork| !undone(fork.at));
        Plan {
            scenario: scenario.clone(),
            what_if: what_if.clone(),
        }
        .checked()?;
        match (&mut self.twin, &what_if) {
            (Some(twin), Some(fork)) => twin.replan(forked(&scenario, fork)),
            _ => self.drop_twin(),
        }
        self.what_if = what_if;
        self.main.replan(scenario);
        self.forget_future();
        if !action.is_switch() {
            // So that it shows while the run is paused.
            self.advance_to(now + 1e-3);
        }
        Ok(())
    }

    /// Forks the run now, or ends the comparison.
    pub fn fork(&mut self, action: Option<Action>) -> Result<()> {
        let what_if = action.map(|action| Intervention {
            at: self.time(),
            action,
        });
        Plan {
            scenario: Scenario::clone(&self.main.scenario),
            what_if: what_if.clone(),
        }
        .checked()?;
        self.drop_twin();
        self.what_if = what_if;
        if self.what_if.is_some() {
            self.timeline.forget_after(self.time());
        }
        Ok(())
    }

    fn drop_twin(&mut self) {
        (self.twin, self.twin_history) = (None, History::default());
        self.timeline.forget_twin();
    }

    fn forget_future(&mut self) {
        self.furthest = self.time();
        self.timeline.forget_after(self.furthest);
        self.twin_history.forget_after(self.furthest);
    }

    /// A click comes a moment after its picture, so it may name a particle that has just reacted.
    pub fn follow(&mut self, id: Option<u64>) {
        self.watcher.followed = id.map(|id| self.watcher.heir(id));
    }

    /// When the followed particle reacts next; or any particle of the drawn box, if none is followed.
    pub fn next_reaction(&self) -> Option<f64> {
        let (mut scout, mut found, mut step) = (self.main.boxes[0].clone(), None, 1e-3);
        let (end, most) = (
            (self.time() + LOOKAHEAD.0).min(self.last_time()),
            scout.reactions() + LOOKAHEAD.1,
        );
        while found.is_none() && scout.time() < end && scout.reactions() < most {
            scout.advance_observed(
                (scout.time() + step).min(end),
                &mut |reaction: &Reaction| {
                    let ours = self.watcher.followed.is_none_or(|id| {
                        reaction.incoming.iter().any(|particle| particle.id == id)
                    });
                    found = found.or(ours.then_some(reaction.time));
                },
            );
            step *= 1.5;
        }
        found
    }

    pub fn snapshot(&self) -> Snapshot {
        let (scenario, gas) = (&self.main.scenario, self.main.boxes[0].gas());
        let physics = self.main.physics();
        Snapshot {
            title: scenario.title.clone(),
            time: self.time(),
            span: [0.0, self.furthest],
            boxes: scenario.boxes(),
            automatic_boxes: self.automatic_boxes,
            settings: Some(scenario.settings_at(physics, self.time())),
            scenario: Some(scenario.clone()),
            what_if: self.what_if.clone(),
            picture: Arc::new(
                self.watcher
                    .picture(physics, gas, scenario.nuclei().is_none()),
            ),
            followed: self
                .watcher
                .followed
                .and_then(|id| self.watcher.lineage.describe(&physics.hadrons, gas, id)),
            main: self.main.curves(),
            twin: self.twin.as_ref().map(|twin| super::Curves {
                rows: self.twin_history.0.clone(),
                ..twin.curves()
            }),
            ..Snapshot::empty(physics)
        }
    }
}
