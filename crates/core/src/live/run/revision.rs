//! Gives a run another plan, and keeps as much of its past as both plans share.

use hadronbox_engine::error::{Error, Result};

use super::plan::twin_scenario;
use crate::live::{Plan, Session};
use crate::scenario::{Intervention, Scenario};

impl Session {
    /// This run from its start, with all that was done to it.
    pub fn plan(&self) -> Plan {
        let mut scenario = Scenario::clone(&self.main.scenario);
        if self.automatic_boxes {
            scenario.events = None;
        }

        Plan {
            scenario,
            what_if: self.what_if.clone(),
        }
    }

    /// What was done to this run before `time`, in fm/c, and from then on only what the `original`
    /// plan schedules.
    pub fn plan_resuming(&self, original: &Plan, time: f64) -> Plan {
        let mut plan = self.plan();
        let is_past = |each: &Intervention| each.at < time;

        let interventions = &mut plan.scenario.interventions;
        interventions.retain(is_past);
        interventions.extend(
            original
                .scenario
                .interventions
                .iter()
                .filter(|it| !is_past(it))
                .cloned(),
        );

        plan.what_if = plan.what_if.filter(is_past).or(original.what_if.clone());
        plan
    }

    /// Takes a plan that differs only in its interventions and its twin. The run goes back to before
    /// the first difference, and keeps no curves past `keep_until`, in fm/c.
    pub fn revise(&mut self, plan: &Plan, keep_until: f64) -> Result<()> {
        let scenario = plan.checked()?;
        if !has_same_start(&scenario, &self.main.scenario) {
            return Err(Error::Failure("that plan is not one of this run".into()));
        }

        let is_forked_anew = plan.what_if != self.what_if;
        let fork = plan
            .what_if
            .as_ref()
            .filter(|_| is_forked_anew)
            .map(|fork| fork.at);
        let shared_until = first_difference(&scenario.agenda(), &self.main.scenario.agenda())
            .min(fork.unwrap_or(f64::INFINITY))
            .min(keep_until);

        if shared_until < self.time() {
            self.check_reachable(shared_until)?;
            self.jump_towards(shared_until);
        }
        if shared_until < self.time() {
            return Err(Error::Input(self.take_interruption().unwrap_or_default()));
        }

        if is_forked_anew {
            self.drop_twin();
            self.what_if.clone_from(&plan.what_if);
        }
        if let (Some(twin), Some(fork)) = (&mut self.twin, &self.what_if) {
            twin.replan(twin_scenario(&scenario, fork));
        }

        // Replanning forgets the curves after the present, which may still hold.
        let history = self.main.history.clone();
        self.main.replan(scenario);

        if shared_until < self.furthest {
            self.forget_future();
        } else {
            self.main.history = history;
        }
        Ok(())
    }
}

fn has_same_start(a: &Scenario, b: &Scenario) -> bool {
    let start = |scenario: &Scenario| Scenario {
        interventions: Vec::new(),
        ..scenario.clone()
    };
    start(a) == start(b)
}

/// The time up to which two sorted agendas do the same, in fm/c.
fn first_difference(a: &[Intervention], b: &[Intervention]) -> f64 {
    let shared = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let next = |agenda: &[Intervention]| agenda.get(shared).map_or(f64::INFINITY, |each| each.at);

    next(a).min(next(b))
}

#[cfg(test)]
mod tests {
    use crate::live::tests::{assert_same, eventful, go, small};

    #[test]
    fn a_revised_run_is_the_run_of_its_new_plan() {
        let mut plain = small();
        plain.advance_to(30.0);

        for (mut session, model) in [(eventful(), &plain), (small(), &eventful())] {
            session.advance_to(35.0);
            session.revise(&model.plan(), f64::INFINITY).unwrap();

            go(&mut session, 30.0);
            assert_same(&session, model);
        }
    }

    #[test]
    fn resuming_keeps_what_was_done_before() {
        let plan = eventful().plan_resuming(&small().plan(), 14.0);

        assert_eq!(plan.scenario.interventions.len(), 1);
        assert_eq!(plan.what_if, None);
    }
}
