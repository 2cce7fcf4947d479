//! Resonances that can be present while all their decays are switched off.
//!
//! What can be present is followed by species and by switches alone. Whether the gas has the energy
//! or the charge for a reaction is not asked.

use std::collections::BTreeSet;

use hadronbox_engine::hadrons::SpeciesId;
use hadronbox_engine::reactions::kinds::resonances::Resonances;
use hadronbox_engine::reactions::{Physics, Process, Settings};

use super::{Phase, listed};

use crate::scenario::{Action, Scenario};

/// A way for a species to appear: if the `process` is on and all that it `needs` are present.
struct Source {
    process: Process,
    needs: Vec<SpeciesId>,
    makes: Vec<SpeciesId>,
}

/// Each resonance is named once, when it is first trapped.
pub fn warnings(scenario: &Scenario, physics: &Physics, phases: &[Phase]) -> Vec<String> {
    let Some(resonances) = physics.kind::<Resonances>() else {
        return Vec::new();
    };

    let hadrons = &physics.hadrons;
    let sources = sources(physics);

    let mut present = scenario.starting_species(physics);
    let mut named = BTreeSet::new();
    let mut warnings = Vec::new();

    for phase in phases {
        present.extend(
            phase
                .actions
                .iter()
                .filter_map(|action| injected(physics, action)),
        );
        spread(&mut present, &sources, &phase.settings);

        let is_trapped = |id: &SpeciesId| {
            let mut decays = resonances.channels[*id]
                .iter()
                .copied()
                .map(Process::forward);
            !hadrons.species[*id].is_stable() && !decays.any(|decay| phase.settings.allows(decay))
        };
        let trapped: Vec<SpeciesId> = present
            .difference(&named)
            .copied()
            .filter(is_trapped)
            .collect();
        let Some(first) = trapped.first() else {
            continue;
        };

        let names: Vec<&str> = trapped
            .iter()
            .map(|id| hadrons.species[*id].name.as_str())
            .collect();
        let example = &physics.channels[resonances.channels[*first][0]].key;
        warnings.push(format!(
            "{}, {} can be present but cannot decay, because every decay mode is switched off. \
             Switch a decay on, such as `{example}`, or keep the resonance from being made.",
            phase.since(),
            listed(&names)
        ));
        named.extend(trapped);
    }
    warnings
}

fn injected(physics: &Physics, action: &Action) -> Option<SpeciesId> {
    match action {
        Action::InjectPions(1..) => Some(physics.hadrons.pion),
        Action::InjectNucleon(_) => Some(physics.hadrons.nucleon),
        _ => None,
    }
}

/// Adds all that the allowed reactions can make of what is `present`, in any number of steps.
fn spread(present: &mut BTreeSet<SpeciesId>, sources: &[Source], settings: &Settings) {
    let mut known = 0;

    while present.len() > known {
        known = present.len();

        for source in sources
            .iter()
            .filter(|source| settings.allows(source.process))
        {
            if source.needs.iter().all(|id| present.contains(id)) {
                present.extend(&source.makes);
            }
        }
    }
}

/// Every channel, in each direction that it has.
fn sources(physics: &Physics) -> Vec<Source> {
    let mut sources = Vec::new();

    for (id, channel) in physics.channels.iter_enumerated() {
        let [left, right] = &channel.sides;

        sources.push(Source {
            process: Process::forward(id),
            needs: left.clone(),
            makes: right.clone(),
        });
        if physics.group_of(id).has_two_directions() {
            sources.push(Source {
                process: Process::backward(id),
                needs: right.clone(),
                makes: left.clone(),
            });
        }
    }
    sources
}
