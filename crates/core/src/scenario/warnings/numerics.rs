//! Where a numerical device of a model decides the result.

use hadronbox_engine::hadrons::{Hadron, SpeciesId};
use hadronbox_engine::kinematics::Random;
use hadronbox_engine::reactions::{MAX_CROSS_SECTION, Physics, Rules};

use crate::scenario::Scenario;

/// A resonance decides the result if it is this share of the starting particles.
const MANY: f64 = 0.05;
/// A decay that keeps less than this share of its rate is named.
const SLOWED: f64 = 0.95;
/// So many attempts to decay tell that share to 1%.
const ATTEMPTS: u32 = 4000;

/// The cap on cross sections slows the decays into a pair whose formation it limits, even in empty space.
pub fn slow_decays(scenario: &Scenario, physics: &Physics) -> Vec<String> {
    let mut counts = index_vec::index_vec![0.0; physics.hadrons.species.len()];
    for (hadron, count) in scenario.fixed_particles(physics) {
        counts[physics.hadrons.states[hadron.state].species] += f64::from(count);
    }

    let all: f64 = counts.iter().sum();
    let is_deciding =
        |id: &SpeciesId| counts[*id] > MANY * all && !physics.hadrons.species[*id].is_stable();

    let warning = |id: SpeciesId| {
        let species = &physics.hadrons.species[id];
        let rules = Rules::all_on(&scenario.physics().ok()?);
        let share = share_of_width(&rules, physics.hadrons.at_pole(species.states[0]));

        let has_cure = species.is_narrow() && physics.wide_discs.is_empty();
        let cure = if has_cure {
            " The model full-2 has the free widths of its narrow resonances."
        } else {
            ""
        };

        (share < SLOWED).then(|| {
            format!(
                "{} decays at only {share:.2} of its width, and its branching ratios are off too. The cap \
                 of {MAX_CROSS_SECTION} mb limits its formation, and for detailed balance its decay as \
                 well. Equilibrium is right, but do not take a lifetime from this start.{cure}",
                species.name
            )
        })
    };
    physics
        .hadrons
        .species
        .indices()
        .filter(is_deciding)
        .filter_map(warning)
        .collect()
}

fn share_of_width(rules: &Rules, parent: Hadron) -> f64 {
    let mut random = Random::new(0, 0);
    let decays = (0..ATTEMPTS).filter_map(|_| rules.decay(parent, &mut random));

    decays.count() as f64 / f64::from(ATTEMPTS)
}
