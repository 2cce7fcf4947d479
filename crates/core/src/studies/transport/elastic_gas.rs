//! A gas whose viscosity is known from kinetic theory, as a check of the method.

use std::f64::consts::PI;

use hadronbox_engine::kinematics::{MILLIBARN, boltzmann};
use hadronbox_engine::reactions::Selection;

use crate::observables::{Correlations, Estimate, chapman_enskog};
use crate::scenario::{Scenario, Start};
use crate::studies::Effort;
use crate::studies::grid::MEV_PER_GEV;
use crate::studies::job::{Job, Task};
use crate::studies::paper::physics;
use crate::studies::report::Section;
use crate::studies::results::Results;

/// In mb. It is the same at every energy, and isotropic.
pub const CROSS_SECTION: f64 = 10.0;
const PROTONS: u32 = 64;
/// In fm³.
const VOLUME: f64 = 2000.0;
/// Of the report's check, in GeV.
const TEMPERATURE: f64 = 0.15;

fn proton_mass() -> f64 {
    let hadrons = &physics().hadrons;
    hadrons.species[hadrons.nucleon].pole_mass
}

/// A dilute gas of protons that only scatter, at a `temperature` in GeV. It runs for `duration`
/// times the mean free time of slow particles:
///
/// ```text
/// τ = 1 / (n σ ⟨v_rel⟩),   ⟨v_rel⟩ = 4 √(T / π m)
/// ```
pub fn elastic_boxes(temperature: f64, duration: f64) -> Vec<Job> {
    let mass = proton_mass();
    let count = f64::from(PROTONS);
    let relative_speed = 4.0 * (temperature / (PI * mass)).sqrt();
    let free_time = VOLUME / count / (CROSS_SECTION * MILLIBARN * relative_speed);

    let mean_energy = mass + boltzmann::moments(mass, temperature).kinetic_energy;
    let inelastic = physics()
        .groups
        .iter()
        .filter(|group| !group.is_elastic() && !group.is_absorption());

    let scenario = Scenario {
        volume: VOLUME,
        energy_density: count * mean_energy / VOLUME,
        start: Start::Counts([("p".into(), PROTONS)].into()),
        elastic_cross_section: Some(CROSS_SECTION),
        off: inelastic.map(Selection::group).collect(),
        until: duration * free_time,
        average_from: Some(0.0),
        every: 0.15 * free_time,
        events: Some(16),
        ..Scenario::default()
    };
    Job::split(&scenario, scenario.boxes(), Task::Correlate)
}

/// The boxes of the report's check.
pub(super) fn jobs(effort: Effort) -> Vec<Job> {
    elastic_boxes(TEMPERATURE, effort.choose(800.0, 12_000.0))
}

/// The measured viscosity beside that of Chapman and Enskog.
pub(super) fn write(results: &Results, section: &mut Section) {
    section.heading("A check on an elastic gas");
    section.text(&format!(
        "Protons at {:.0} MeV and {} fm⁻³ scatter isotropically with {CROSS_SECTION} mb. Kinetic \
         theory gives their viscosity in the first Chapman-Enskog approximation, which is itself \
         about 2% low.",
        MEV_PER_GEV * TEMPERATURE,
        f64::from(PROTONS) / VOLUME
    ));

    let boxes = results.correlations(&jobs(results.effort));
    let theory =
        |sums: &Correlations| chapman_enskog(proton_mass(), sums.temperature(), CROSS_SECTION);

    let row = [
        Estimate::pooled(&boxes, Correlations::viscosity).to_string(),
        format!("{:.4}", Estimate::pooled(&boxes, theory).value),
        Estimate::pooled(&boxes, |sums| sums.viscosity() / theory(sums)).to_string(),
    ];
    section.table(
        ["η by Green-Kubo (GeV/fm²)", "Chapman-Enskog", "Ratio"],
        [row],
    );
}
