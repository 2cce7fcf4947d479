//! Switches, options and interventions that change nothing, and so are probably mistakes.

use hadronbox_engine::reactions::kinds::resonances::Resonances;
use hadronbox_engine::reactions::{Direction, Physics, Process, Selection, Settings};

use super::{Phase, is_ever_allowed};
use crate::scenario::{Action, Intervention, Scenario};

/// One warning for each of them, in the order in which they would act.
pub fn warnings(scenario: &Scenario, physics: &Physics, phases: &[Phase]) -> Vec<String> {
    let mut warnings = idle_options(scenario, physics, phases);
    let mut settings = Settings::all_on(physics);

    let off = scenario.off.iter().cloned().map(Action::Off);
    let on = scenario.on.iter().cloned().map(Action::On);
    let scaled = scenario.scale.iter().cloned().map(Action::from);
    for action in off.chain(on).chain(scaled) {
        let why = why_idle(physics, &settings, &action);
        if let Some(why) = why.or_else(|| why_never_run(physics, phases, &action)) {
            warnings.push(format!("`{action}` has no effect, because {why}"));
        }
        action.switch(physics, &mut settings);
    }

    for Intervention { at, action } in scenario.agenda() {
        let why = if at < scenario.until {
            why_idle(physics, &settings, &action)
                .or_else(|| why_never_run(physics, phases, &action))
        } else {
            Some(format!(
                "the run ends at {} fm/c. Move it earlier, or raise `until`.",
                scenario.until
            ))
        };

        if let Some(why) = why {
            warnings.push(format!(
                "`{action}` at {at} fm/c has no effect, because {why}"
            ));
        }
        action.switch(physics, &mut settings);
    }
    warnings
}

/// The cause and the fix if `action` changes nothing under these `settings`. They complete the
/// sentence "It has no effect, because …".
pub fn why_idle(physics: &Physics, settings: &Settings, action: &Action) -> Option<String> {
    match action {
        Action::Off(selection) => why_switch_is_idle(physics, settings, selection, false),
        Action::On(selection) => why_switch_is_idle(physics, settings, selection, true),
        Action::Heat(1.0) | Action::Expand(1.0) => {
            Some("its factor is 1. Choose another factor, or remove it.".into())
        }
        Action::Statistics(statistics) if *statistics == settings.options.statistics => {
            Some(format!(
                "the statistics are {} already. Remove it.",
                statistics.name()
            ))
        }
        Action::InjectPions(0) => Some("it adds no pion. Give a number, or remove it.".into()),
        _ => None,
    }
}

/// A factor of 1 is no mistake, since a scan of factors passes through it. One on reactions that are
/// always off is.
fn why_never_run(physics: &Physics, phases: &[Phase], action: &Action) -> Option<String> {
    let Action::Scale(selection, _) = action else {
        return None;
    };

    (!is_ever_allowed(phases, selection.processes(physics)))
        .then(|| "none of these reactions is ever switched on. Switch one on, or remove it.".into())
}

/// A switch is of use if it flips even one process, so `off = ["all"]` needs no exceptions.
fn why_switch_is_idle(
    physics: &Physics,
    settings: &Settings,
    selection: &Selection,
    on: bool,
) -> Option<String> {
    let mut processes: Vec<Process> = selection.switched(physics, on).collect();
    if processes.is_empty() {
        return Some("the hadron table has no species with such a reaction. Remove it.".into());
    }

    processes.retain(|process| {
        process.direction == Direction::Forward
            || physics.group_of(process.channel).has_two_directions()
    });
    if processes.is_empty() {
        let why = "this reaction has no backward direction of its own. Leave out `/backward` to \
                   switch the reaction itself.";
        return Some(why.into());
    }

    processes.retain(|process| physics.channels[process.channel].is_in_model);
    if processes.is_empty() {
        let model = physics.title();
        return Some(format!(
            "{model} lacks this reaction. Remove it, or use the model urasima-b."
        ));
    }

    let state = if on { "on" } else { "off" };
    let is_idle = processes
        .iter()
        .all(|process| settings.allows(*process) == on);
    is_idle.then(|| format!("all that it names is {state} already. Check the name, or remove it."))
}

/// Options for reactions that never run.
fn idle_options(scenario: &Scenario, physics: &Physics, phases: &[Phase]) -> Vec<String> {
    let mut warnings = Vec::new();

    if scenario.absorption_limit.is_some() && !is_ever_allowed(phases, formations(physics)) {
        let warning = "`absorption_limit` has no effect, because no formation of a resonance is \
                       ever switched on. Remove it, or switch one on.";
        warnings.push(warning.into());
    }

    let channels = physics.channels.indices();
    let elastic = channels
        .filter(|id| physics.group_of(*id).is_elastic())
        .map(Process::forward);

    if scenario.elastic_cross_section.is_some() && !is_ever_allowed(phases, elastic) {
        let warning = "`elastic_cross_section` has no effect, because elastic scattering is never \
                       switched on. Remove it, or switch `elastic` on.";
        warnings.push(warning.into());
    }
    warnings
}

/// The processes in which two particles form a resonance.
pub fn formations(physics: &Physics) -> impl Iterator<Item = Process> {
    let by_parent = physics
        .kind::<Resonances>()
        .into_iter()
        .flat_map(|kind| &kind.channels);
    by_parent.flatten().copied().map(Process::backward)
}
