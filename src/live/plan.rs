//! What the window is asked to run.

use crate::error::{Error, Result};
use crate::scenario::{Intervention, Scenario, limits};

/// Unless told otherwise, the window runs as many boxes as hold this energy, in GeV. That gives
/// smooth curves.
const SMOOTH_ENERGY: f64 = 20_000.0;
const MOST_AUTOMATIC_BOXES: f64 = 200.0;
/// The window runs no more boxes than this, however small they are.
pub const MOST_BOXES: u32 = 10_000;

/// A scenario, and perhaps one thing that a twin of it does differently.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    pub scenario: Scenario,
    pub what_if: Option<Intervention>,
}

impl Plan {
    /// The scenario with its number of boxes, if the window can run it and its twin.
    pub fn checked(&self) -> Result<Scenario> {
        let mut scenario = self.scenario.clone();
        scenario.check()?;

        let energy = box_energy(&scenario)?;
        let automatic = (SMOOTH_ENERGY / energy).clamp(1.0, MOST_AUTOMATIC_BOXES) as u32;
        let boxes = *scenario.events.get_or_insert(automatic);

        // All boxes are in memory at once, where `hadronbox run` takes a few at a time.
        let most = ((limits::MAX_ENERGY / energy) as u32).clamp(1, MOST_BOXES);
        if boxes > most {
            return Err(Error::Input(format!(
                "the window holds at most {most} boxes of this size, not {boxes}. \
                 Lower the number, or use `hadronbox run`."
            )));
        }

        if let Some(fork) = &self.what_if {
            twin_scenario(&scenario, fork).check()?;
        }
        Ok(scenario)
    }
}

/// The energy of one box at time zero, in GeV. It is about its number of particles.
pub fn box_energy(scenario: &Scenario) -> Result<f64> {
    let physics = scenario.physics()?;
    let content = scenario.content(&physics).map_err(Error::Input)?;

    Ok(content.energy)
}

/// The scenario of the twin: the same, with one more intervention.
pub fn twin_scenario(scenario: &Scenario, fork: &Intervention) -> Scenario {
    let mut twin = scenario.clone();
    twin.interventions.push(fork.clone());
    twin
}
