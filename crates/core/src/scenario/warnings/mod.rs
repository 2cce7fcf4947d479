//! Warnings about a scenario that can run, but may not give what its author expects.
//!
//! They follow from the scenario alone, so they can be shown before the run. Each is a few whole
//! sentences that name the cause and the fix.

mod balance;
mod listed_start;
mod no_effect;
mod numerics;
pub(super) mod surplus;
mod table;
#[cfg(test)]
mod tests;
mod trapped;

use hadronbox_engine::reactions::{Physics, Process, Settings};

use super::{Action, Intervention, Scenario, Timetable};

/// A stretch of a run in which the switches stay as they are.
struct Phase {
    /// In fm/c.
    start: f64,
    settings: Settings,
    /// The interventions at its start.
    actions: Vec<Action>,
}

impl Scenario {
    /// All that is doubtful about this scenario, which has been checked. `physics` is its model.
    #[doc(hidden)]
    pub fn warnings(&self, physics: &Physics) -> Vec<String> {
        let phases = self.phases(physics);

        let mut warnings = balance::warnings(physics, &phases);
        warnings.extend(trapped::warnings(self, physics, &phases));
        warnings.extend(no_effect::warnings(self, physics, &phases));
        warnings.extend(self.window_warning(physics));
        warnings.extend(self.request_warning(physics));
        warnings.extend(self.thermal_start_warning(physics));
        warnings.extend(self.listed_start_warnings(physics));
        warnings.extend(self.table_warnings(physics));
        warnings.extend(numerics::slow_decays(self, physics));
        warnings
    }

    /// The interventions that come before the end, in their order. One at the very end would act
    /// only after the last output.
    fn agenda_of_run(&self) -> Vec<Intervention> {
        let mut agenda = self.agenda();
        agenda.retain(|each| each.at < self.until);
        agenda
    }

    /// The whole run, from time zero on.
    fn phases(&self, physics: &Physics) -> Vec<Phase> {
        let mut phases = Vec::new();
        let mut phase = Phase {
            start: 0.0,
            settings: self.settings(physics),
            actions: Vec::new(),
        };

        for Intervention { at, action } in self.agenda_of_run() {
            // No reaction falls between interventions at one time, so they make one phase.
            if at > phase.start {
                let next = Phase {
                    start: at,
                    settings: phase.settings.clone(),
                    actions: Vec::new(),
                };
                phases.push(std::mem::replace(&mut phase, next));
            }

            action.switch(physics, &mut phase.settings);
            phase.actions.push(action);
        }

        phases.push(phase);
        phases
    }

    /// An average across an intervention describes neither the gas before it nor the gas after it.
    fn window_warning(&self, physics: &Physics) -> Option<String> {
        let Timetable { window, epochs, .. } = Timetable::new(self);
        let [from, to] = window;

        if let Some(end) = epochs.last().filter(|end| **end > from) {
            return Some(format!(
                "The box expands during the average from {from} to {to} fm/c, so that mixes different \
                 states of the gas. Leave out `average_from` (--average-from), or set it to {end} fm/c or \
                 later. expansion.csv has the gas at each time."
            ));
        }

        let mut settings = self.settings(physics);
        let mut last = None;
        for intervention in self.agenda_of_run() {
            let idle = no_effect::why_idle(physics, &settings, &intervention.action);
            intervention.action.switch(physics, &mut settings);

            // The first sample comes after `from`, so an intervention at that time is in the past.
            if intervention.at > from && idle.is_none() {
                last = Some(intervention);
            }
        }

        let Intervention { at, action } = last?;
        Some(format!(
            "The average from {from} to {to} fm/c spans the intervention `{action}` at {at} fm/c, \
             so it mixes different states of the gas. Set `average_from` (--average-from) to a \
             time after {at} fm/c at which the gas has settled, and raise `until` if need be."
        ))
    }
}

impl Phase {
    /// Its start, as the beginning of a sentence.
    fn since(&self) -> String {
        if self.start > 0.0 {
            format!("From {} fm/c", self.start)
        } else {
            "From the start".into()
        }
    }
}

/// Whether any of the `processes` may happen at some time of the run.
fn is_ever_allowed(phases: &[Phase], mut processes: impl Iterator<Item = Process>) -> bool {
    processes.any(|process| phases.iter().any(|phase| phase.settings.allows(process)))
}

/// The first few `names`, and how many more there are.
fn listed(names: &[&str]) -> String {
    const MOST_SHOWN: usize = 3;

    match names {
        [] => String::new(),
        [only] => (*only).into(),
        [others @ .., last] if names.len() <= MOST_SHOWN => {
            format!("{} and {last}", others.join(", "))
        }
        _ => format!(
            "{} and {} more",
            names[..MOST_SHOWN].join(", "),
            names.len() - MOST_SHOWN
        ),
    }
}
