//! What the window is asked to run.

use hadronbox_engine::error::{Error, Result};
use serde::{Deserialize, Serialize};

use crate::scenario::{Action, Intervention, Scenario, limits};

/// Unless told otherwise, the window runs as many boxes as hold this energy, in GeV. That gives
/// smooth curves.
const SMOOTH_ENERGY: f64 = 20_000.0;
const MOST_AUTOMATIC_BOXES: f64 = 200.0;
/// The window runs no more boxes than this, however small they are.
pub const MOST_BOXES: u32 = 10_000;
/// The energy of all its boxes together, in GeV. A page must make do with less memory.
const MOST_ENERGY: f64 = if cfg!(target_family = "wasm") {
    2.5e5
} else {
    limits::MAX_ENERGY
};
/// Interventions may bring the particles of all boxes to this many times that number.
const MOST_GROWTH: f64 = 2.0;

/// An exported scenario asks for at most this many outputs.
const MOST_OUTPUTS: f64 = 10_000.0;

/// A scenario, and perhaps one thing that a twin of it does differently.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    #[serde(with = "crate::live::worker::wire::scenario_as_text")]
    pub scenario: Scenario,
    pub what_if: Option<Intervention>,
}

/// A run at one time, and what the window showed of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    pub plan: Plan,
    /// In fm/c.
    pub time: f64,
    /// The lesson and the view, as a text that only the window reads. It may be empty.
    pub desk: String,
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
        if energy > MOST_ENERGY {
            return Err(Error::Input(format!(
                "this box holds {energy:.0} GeV, and the page has room for {MOST_ENERGY}. Lower \
                 the volume, or use the desktop program."
            )));
        }
        let most = ((MOST_ENERGY / energy) as u32).clamp(1, MOST_BOXES);
        if boxes > most {
            return Err(Error::Input(format!(
                "the window holds at most {most} boxes of this size, not {boxes}. \
                 Lower the number, or use `hadronbox run`."
            )));
        }

        // A desktop has the memory for whatever a scenario may schedule.
        if cfg!(target_family = "wasm") {
            let actions = scenario
                .interventions
                .iter()
                .chain(&self.what_if)
                .map(|each| &each.action);
            check_room(actions.map(added_particles).sum(), boxes)?;
        }

        if let Some(fork) = &self.what_if {
            twin_scenario(&scenario, fork).check()?;
        }
        Ok(scenario)
    }
}

/// About how many particles an action adds. A fast proton turns its energy into them.
pub fn added_particles(action: &Action) -> f64 {
    match *action {
        Action::InjectPions(count) => count.into(),
        Action::InjectNucleon(energy) => 1.0 + energy,
        _ => 0.0,
    }
}

/// Refuses to let so many `boxes` grow to this many `particles` each.
pub fn check_room(particles: f64, boxes: u32) -> Result<()> {
    let most = MOST_GROWTH * MOST_ENERGY;
    let all = particles * f64::from(boxes);

    if all > most {
        return Err(Error::Input(format!(
            "That would make about {all:.0} particles in all boxes together, and the window has \
             room for {most}. Use a smaller volume or fewer boxes."
        )));
    }
    Ok(())
}

/// The energy of one box at time zero, in GeV. It is about its number of particles.
pub fn box_energy(scenario: &Scenario) -> Result<f64> {
    let physics = scenario.physics()?;
    let content = scenario.content(&physics).map_err(Error::Input)?;

    Ok(content.energy)
}

/// The run of `scenario` up to `time`, in fm/c, for `hadronbox run` to repeat.
pub fn ending_at(mut scenario: Scenario, time: f64) -> Scenario {
    scenario.interventions.retain(|each| each.at <= time);
    scenario.until = time;
    scenario.average_from = None;
    scenario.every = scenario.every.max((time / MOST_OUTPUTS).ceil());
    scenario
}

/// The scenario of the twin: the same, with one more intervention.
pub fn twin_scenario(scenario: &Scenario, fork: &Intervention) -> Scenario {
    let mut twin = scenario.clone();
    twin.interventions.push(fork.clone());
    twin
}
