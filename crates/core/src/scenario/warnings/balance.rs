//! Settings that break detailed balance, so that the gas cannot settle in equilibrium.
//!
//! The multi-particle production of URASiMA-B has no reverse either. It is the paper's model, and
//! it dies out as the gas settles, so it gets no warning.

use hadronbox_engine::reactions::{ChannelId, Physics};

use super::no_effect::formations;
use super::{Phase, is_ever_allowed, listed};

/// One warning for each cause.
pub fn warnings(physics: &Physics, phases: &[Phase]) -> Vec<String> {
    let mut warnings = Vec::new();

    warnings.extend(direct_production(physics, phases));
    warnings.extend(lone_absorption(physics, phases));
    warnings.extend(absorption_limit(physics, phases));
    warnings.extend(one_way_switches(physics, phases));
    warnings
}

/// A model that lacks channels makes their pions directly, unless that is switched off.
fn direct_production(physics: &Physics, phases: &[Phase]) -> Option<String> {
    let is_one_way = |phase: &Phase| phase.settings.lacks_reverse_of_production(physics);
    if !phases.iter().any(is_one_way) {
        return None;
    }

    Some(format!(
        "{} breaks detailed balance, because it makes pions directly and with no reverse. The gas \
         will not settle at the free gas. For equilibrium, use the model urasima-b, or switch \
         multi-absorption on.",
        physics.title()
    ))
}

/// Absorption without its production can only take pions away.
fn lone_absorption(physics: &Physics, phases: &[Phase]) -> Option<String> {
    let is_alone = |phase: &&Phase| phase.settings.absorbs_alone(physics);

    Some(format!(
        "{}, multi-absorption is on while multi-particle is off, which breaks detailed balance. For \
         equilibrium, switch both alike.",
        phases.iter().find(is_alone)?.since()
    ))
}

fn absorption_limit(physics: &Physics, phases: &[Phase]) -> Option<String> {
    let limit = phases.first()?.settings.options.absorption_limit?;
    if !is_ever_allowed(phases, formations(physics)) {
        return None;
    }

    Some(format!(
        "The absorption limit of {limit} mb breaks detailed balance, because it slows the \
         formation of resonances and not their decay. The gas will not settle at the free gas. For \
         equilibrium, remove `absorption_limit` (--absorption-limit)."
    ))
}

/// Each channel is named once, when it first runs one way.
fn one_way_switches(physics: &Physics, phases: &[Phase]) -> Vec<String> {
    let mut named: Vec<ChannelId> = Vec::new();
    let mut warnings = Vec::new();

    for phase in phases {
        let one_way = phase.settings.one_way_channels(physics);
        let new: Vec<ChannelId> = one_way.filter(|channel| !named.contains(channel)).collect();
        if new.is_empty() {
            continue;
        }

        let keys: Vec<&str> = new
            .iter()
            .map(|id| physics.channels[*id].key.as_str())
            .collect();
        warnings.push(format!(
            "{}, only one direction of {} is switched on, which breaks detailed balance. For \
             equilibrium, switch both directions alike: leave out `/forward` and `/backward`.",
            phase.since(),
            listed(&keys)
        ));
        named.extend(new);
    }
    warnings
}
