//! The averages of a whole run: the contents of `summary.json`.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Serialize;

use super::{Results, Scenario, Timetable};
use crate::hadrons::FamilyId;
use crate::observables::{Drift, Estimate, FreeGas, Sample, Statistics, Thermodynamics};
use crate::reactions::{BothWays, Physics};

/// Averages over all boxes and the averaging window. Maps are keyed by `N`, `Delta`, `heavy`,
/// `pi`, `sigma` and `rho`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Summary {
    version: u32,
    title: String,
    pub(crate) events: u32,
    /// The start and end of the average, in fm/c.
    #[serde(rename = "average_window_fm")]
    pub average_window: [f64; 2],
    /// The baryon density that the boxes have after rounding to whole baryons, in fm⁻³.
    #[serde(rename = "baryon_density_per_fm3")]
    pub baryon_density: f64,
    /// In GeV/fm³.
    #[serde(rename = "energy_density_GeV_per_fm3")]
    pub energy_density: f64,
    /// The weighted mean of the inverse slopes, in GeV; None if there are too few particles.
    #[serde(rename = "temperature_GeV")]
    pub temperature: Option<Estimate>,
    /// The pion density over that of free pions at the measured temperature; 1 in equilibrium.
    pub pion_fugacity: Option<Estimate>,
    /// Σ p²/3E over the volume, in GeV/fm³.
    #[serde(rename = "pressure_GeV_per_fm3")]
    pub pressure: Estimate,
    /// In fm⁻³.
    #[serde(rename = "densities_per_fm3")]
    pub densities: BTreeMap<String, Estimate>,
    /// Of N, Δ(1232), π and ρ, in GeV.
    #[serde(rename = "inverse_slopes_GeV")]
    pub inverse_slopes: BTreeMap<String, Option<Estimate>>,
    /// All collisions and decays, in all boxes, from time zero.
    pub reactions: u64,
    /// The worst of any box at any output time.
    pub conservation_drift: Drift,
    /// Boltzmann statistics, at the boxes' ε and n_B.
    pub(crate) free_gas: Option<FreeGasValues>,
    /// Fermi and Bose statistics.
    pub(crate) free_gas_quantum: Option<FreeGasValues>,
    /// Reactions within the window.
    pub(crate) channels: BTreeMap<String, BothWays<u64>>,
}

#[derive(Clone, Debug, Serialize)]
pub struct FreeGasValues {
    #[serde(rename = "temperature_GeV")]
    pub temperature: f64,
    #[serde(rename = "baryon_chemical_potential_GeV")]
    baryon_potential: Option<f64>,
    #[serde(rename = "densities_per_fm3")]
    pub densities: BTreeMap<String, f64>,
    pub total: Thermodynamics,
    species: BTreeMap<String, Thermodynamics>,
}

impl Summary {
    pub(crate) fn of_run(physics: &Arc<Physics>, scenario: &Scenario, results: &Results) -> Self {
        let has_free_gas = scenario.nuclei().is_none();
        Self::new(
            physics,
            &scenario.title,
            scenario.boxes(),
            Timetable::new(scenario).window,
            has_free_gas,
            results,
        )
    }

    /// Open space, and a gas with species that the model lacks, have no free gas.
    pub(crate) fn new(
        physics: &Arc<Physics>,
        title: &str,
        events: u32,
        average_window: [f64; 2],
        has_free_gas: bool,
        results: &Results,
    ) -> Self {
        let sample = Sample::new(physics, &results.blocks);
        let (energy_density, baryon_density) = (
            sample.total().energy_density(),
            sample.total().baryon_density(),
        );
        let free_gas = |statistics| {
            has_free_gas
                .then(|| FreeGasValues::new(physics, statistics, energy_density, baryon_density))?
        };
        let channels = physics.channels.iter().zip(&results.channel_counts);
        Self {
            version: 1,
            title: title.into(),
            events,
            average_window,
            baryon_density,
            energy_density,
            temperature: sample.temperature(),
            pion_fugacity: sample.pion_fugacity(),
            pressure: sample.pressure(),
            densities: by_family(physics, sample.total().listed_families(physics), |family| {
                sample.density(family)
            }),
            inverse_slopes: by_family(
                physics,
                physics.families().thermometers().to_vec(),
                |family| sample.slope(family),
            ),
            reactions: results.reactions,
            conservation_drift: results.drift,
            free_gas: free_gas(Statistics::Boltzmann),
            free_gas_quantum: free_gas(Statistics::Quantum),
            channels: channels
                .map(|(channel, counts)| (channel.key.clone(), *counts))
                .collect(),
        }
    }

    /// The temperature of the free Boltzmann gas with the same ε and n_B, in GeV.
    pub fn free_gas_temperature(&self) -> Option<f64> {
        self.free_gas.as_ref().map(|free| free.temperature)
    }
}

impl FreeGasValues {
    fn new(
        physics: &Physics,
        statistics: Statistics,
        energy_density: f64,
        baryon_density: f64,
    ) -> Option<Self> {
        let gas = FreeGas::matching(physics, statistics, energy_density, baryon_density)?;
        Some(Self {
            temperature: gas.temperature,
            baryon_potential: Some(gas.potentials.baryon).filter(|potential| potential.is_finite()),
            densities: by_family(physics, physics.families().in_table(), |family| {
                gas.family(family).density
            }),
            total: gas.total(),
            species: physics
                .hadrons
                .species
                .iter()
                .map(|species| species.name.clone())
                .zip(gas.species)
                .collect(),
        })
    }
}

fn by_family<T>(
    physics: &Physics,
    families: impl IntoIterator<Item = FamilyId>,
    value: impl Fn(FamilyId) -> T,
) -> BTreeMap<String, T> {
    families
        .into_iter()
        .map(|family| (physics.families()[family].key.clone(), value(family)))
        .collect()
}
