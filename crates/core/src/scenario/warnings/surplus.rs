//! Why a run has kept more pions than its free gas, where multi-particle production is the cause.

use hadronbox_engine::reactions::kinds::multi_particle::MULTI_PARTICLE;
use hadronbox_engine::reactions::{Physics, Settings};

use crate::scenario::Summary;

/// A surplus of the fugacity counts from this share on, apart from its error.
const NOTABLE: f64 = 0.05;
/// Production has not died out if the averaging window holds so many events of it for each pion.
const STILL_RUNNING: f64 = 0.01;
/// Below this temperature, in GeV, hardly a collision is hard enough to have a formation time.
const HOT: f64 = 0.3;

/// For the `summary` of boxes of this `volume`, in fm³, that have these `settings` at their end.
pub fn warning(
    physics: &Physics,
    settings: &Settings,
    summary: &Summary,
    volume: f64,
) -> Option<String> {
    let free = summary.free_gas.as_ref()?;
    let (found, expected) = (summary.pion_fugacity?, free.fugacities["pi"]);

    let pions = summary.densities.get("pi")?.value * volume * f64::from(summary.events);
    let productions = summary.channels.get(MULTI_PARTICLE.key)?.forward as f64;

    let is_surplus = found.value > (1.0 + NOTABLE) * expected + 3.0 * found.error;
    if !is_surplus || productions < STILL_RUNNING * pions || !settings.produces(physics) {
        return None;
    }

    let cause = if !settings.allows(physics.absorption) {
        "Multi-particle production has no reverse and has not died out, which breaks detailed balance. \
         Switch multi-particle off, or multi-absorption on."
            .into()
    } else if free.temperature > HOT {
        format!(
            "Above √s = {} GeV, the mesons of multi-particle production have a formation time, which has \
             no reverse, and at {:.0} MeV such collisions are common. Cool the gas, or switch \
             multi-particle and multi-absorption off.",
            physics.parameters.reversible.formation_above,
            1e3 * free.temperature
        )
    } else {
        return None;
    };

    Some(format!(
        "The pion fugacity is {:.2}, where the free gas has {expected:.2}, so the free gas does not \
         apply. {cause}",
        found.value
    ))
}
