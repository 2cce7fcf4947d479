//! The two diffusion constants of a run that starts with its baryons on one side, in fm.

use hadronbox_engine::error::{Error, Result};

use crate::live::Snapshot;
use crate::observables::{Correlations, Correlator, Estimate, Profile, diffusion_from_profiles};
use crate::scenario::{Scenario, Simulation, Start};

/// The velocities are correlated in this many boxes.
const BOXES: u32 = 8;
/// Each holds this many baryons, unless it would then have more than this energy, in GeV.
const BARYONS: f64 = 60.0;
const MOST_ENERGY: f64 = 600.0;
/// A box settles for this time, and is then sampled so often at this step, in fm/c.
const SETTLING_TIME: f64 = 20.0;
const SAMPLES: u32 = 800;
const SAMPLING_STEP: f64 = 0.4;

impl Snapshot {
    /// The profile of each row up to the present, after its time in fm/c.
    pub fn profiles(&self) -> impl Iterator<Item = (f64, &Profile)> {
        let past = self.main.rows.iter().filter(|row| row.time <= self.time);
        past.filter_map(|row| Some((row.time, row.profile.as_deref()?)))
    }

    /// From the flattening of the baryons' profile. Any intervention ends that measurement, since
    /// the gas is another one afterwards.
    pub fn diffusion_from_profile(&self) -> Option<Estimate> {
        let scenario = self
            .scenario
            .as_ref()
            .filter(|it| it.start == Start::BaryonsLeft)?;
        let first_change = scenario.agenda().first().map_or(f64::INFINITY, |it| it.at);

        diffusion_from_profiles(
            self.profiles()
                .take_while(|(time, _)| *time <= first_change),
        )
    }
}

/// Small, uniform boxes of the gas that `scenario` starts with.
pub fn mixed_gas(scenario: &Scenario) -> Scenario {
    let volume = (BARYONS / scenario.baryon_density).min(MOST_ENERGY / scenario.energy_density);

    Scenario {
        start: Start::Thermal,
        volume: volume.min(scenario.volume),
        events: Some(BOXES),
        interventions: Vec::new(),
        ..scenario.clone()
    }
}

/// From the velocity correlation of the baryons in a [`mixed_gas`]. It takes a few seconds.
pub fn diffusion_from_velocities(scenario: &Scenario) -> Result<Estimate> {
    let boxes = (0..scenario.boxes()).map(|index| correlations(scenario, index));
    let boxes: Vec<Correlations> = boxes.collect::<Result<_>>()?;
    let diffusion = Estimate::pooled(&boxes.iter().collect::<Vec<_>>(), Correlations::diffusion);

    if diffusion.value.is_finite() && diffusion.error.is_finite() {
        Ok(diffusion)
    } else {
        Err(Error::Failure(
            "its baryons react too seldom to diffuse".into(),
        ))
    }
}

fn correlations(scenario: &Scenario, index: u32) -> Result<Correlations> {
    let mut simulation = Simulation::new(scenario, index)?;
    let physics = simulation.physics().clone();
    simulation.advance_to(SETTLING_TIME);

    let mut correlator = Correlator::new(&physics, simulation.gas(), SAMPLING_STEP);
    for sample in 1..=SAMPLES {
        let time = SETTLING_TIME + f64::from(sample) * SAMPLING_STEP;
        simulation.advance_observed(time, &mut correlator);
        correlator.sample(&physics, simulation.gas());
    }
    Ok(correlator.sums)
}
