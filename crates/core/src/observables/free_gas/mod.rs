//! The free gas: the model's species with their own spectral functions, and no interaction.
//!
//! A cascade in detailed balance must settle at the free gas that has its energy and its conserved
//! charges. Each density is a sum over the charge states h (Sasaki 2001, section 3.4):
//!
//! ```text
//! n = Σ_h g_h ∫ dm A_h(m) ∫ d³p / (2πħ)³ f(E − μ_h)      μ_h = B_h μ_B + Q_h μ_Q + S_h μ_S
//! ```
//!
//! Here g counts spin states, A is the spectral function, and f is the occupation of one state.
//! Temperatures and chemical potentials are in GeV, and densities in fm⁻³.
//!
//! - `one_mass.rs` does the integral over momentum.
//! - `series.rs` sums it over many masses quickly, in quantum statistics.
//! - `solver.rs` finds the temperature and the potentials that give a set of densities.
//! - `symmetric.rs` serves matter with as many protons as neutrons, and so the thermal start.
//! - `at_potential.rs` gives that matter at a temperature and a baryon chemical potential.
//! - `reachable.rs` gives the gas of a box in which some reactions are switched off.
//! - `matter.rs` gives either gas in another volume, or at a given entropy.

mod at_potential;
mod by_mass;
mod matter;
mod one_mass;
mod reachable;
mod series;
mod solver;
mod symmetric;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use derive_more::{Add, AddAssign, Mul, Sum};
use hadronbox_engine::hadrons::{
    Charges, FamilyId, MASS_STEP, MAX_MASS, Species, SpeciesId, Spectral, StateId,
};
use hadronbox_engine::reactions::{Physics, Statistics};
use index_vec::IndexVec;
use serde::Serialize;

pub use self::matter::{Given, Matter};
pub(super) use self::one_mass::{CONDENSATE_PER_TEMPERATURE, Occupation};
pub use self::reachable::{Fugacities, Inventory, Reachable};
pub(super) use self::solver::root_between;
use super::Tally;

/// The spacing of the sum over a resonance's masses, in GeV.
const GRID_STEP: f64 = 2.0 * MASS_STEP;
/// The number of the heaviest point of that grid.
const LAST_POINT: usize = (MAX_MASS / GRID_STEP) as usize;

/// The state of one part of a gas. Those of several parts add up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Add, AddAssign, Mul, Sum)]
#[non_exhaustive]
pub struct Thermodynamics {
    /// n in fm⁻³.
    #[serde(rename = "density_per_fm3")]
    pub density: f64,
    /// ε in GeV/fm³, rest masses included.
    #[serde(rename = "energy_density_GeV_per_fm3")]
    pub energy_density: f64,
    /// P in GeV/fm³.
    #[serde(rename = "pressure_GeV_per_fm3")]
    pub pressure: f64,
    /// s = (ε + P − μn) / T, in fm⁻³.
    #[serde(rename = "entropy_density_per_fm3")]
    pub entropy_density: f64,
}

/// The free gas of one model, at one temperature and one set of chemical potentials.
#[derive(Clone, Debug, PartialEq)]
pub struct FreeGas {
    pub statistics: Statistics,
    /// In GeV.
    pub temperature: f64,
    /// μ_B, μ_Q and μ_S in GeV. One is infinite if it keeps species out of the gas altogether, as
    /// μ_B = −∞ does with baryons. That of a charge which no species carries is zero.
    pub potentials: Charges<f64>,
    /// Each with all its charge states. One that the model lacks is zero.
    pub species: IndexVec<SpeciesId, Thermodynamics>,
    families: IndexVec<FamilyId, Thermodynamics>,
    /// The net n_B, n_Q and n_S.
    charge_densities: Charges<f64>,
}

impl FreeGas {
    /// The gas with the energy and the charges of the boxes in `tally`, for their volume. None if
    /// no gas of this model has them.
    pub fn of_tally(physics: &Physics, statistics: Statistics, tally: &Tally) -> Option<Self> {
        Self::with_charges(
            physics,
            statistics,
            tally.energy_density(),
            tally.charge_densities(),
        )
    }

    /// The gas with this ε in GeV/fm³, and these net densities of B, Q and S. None if no gas of
    /// this model has them.
    pub fn with_charges(
        physics: &Physics,
        statistics: Statistics,
        energy_density: f64,
        charge_densities: Charges<f64>,
    ) -> Option<Self> {
        solver::Solver::new(physics, statistics, charge_densities)?.with_energy(energy_density)
    }

    /// The gas at this temperature and this μ_B, with μ_Q = μ_S = 0.
    pub fn at(
        physics: &Physics,
        statistics: Statistics,
        temperature: f64,
        baryon_potential: f64,
    ) -> Self {
        let potentials = Charges {
            baryon: baryon_potential,
            ..Charges::default()
        };

        Self::summed(physics, statistics, temperature, potentials, |charges| {
            // Mesons stand apart, since 0 · ∞ is not a number.
            if charges.baryon == 0 {
                0.0
            } else {
                f64::from(charges.baryon) * baryon_potential
            }
        })
    }

    /// The sum over the species of one family.
    pub fn family(&self, family: FamilyId) -> &Thermodynamics {
        &self.families[family]
    }

    /// The sum over all species.
    pub fn total(&self) -> Thermodynamics {
        self.families.iter().copied().sum()
    }

    /// Before any species is added.
    fn empty(
        physics: &Physics,
        statistics: Statistics,
        temperature: f64,
        potentials: Charges<f64>,
    ) -> Self {
        let nothing = Thermodynamics::default();

        Self {
            statistics,
            temperature,
            potentials,
            species: index_vec::index_vec![nothing; physics.hadrons.species.len()],
            families: physics.families().ids().map(|_| nothing).collect(),
            charge_densities: Charges::default(),
        }
    }

    /// The formula at the top of this file. `potential_of` gives μ_h, or −∞ for absent states.
    ///
    /// A thermal start draws from the result, so the order of these sums must stay as it is.
    fn summed(
        physics: &Physics,
        statistics: Statistics,
        temperature: f64,
        potentials: Charges<f64>,
        potential_of: impl Fn(Charges) -> f64,
    ) -> Self {
        let hadrons = &physics.hadrons;
        let potential = |state: &StateId| potential_of(hadrons.charges_of(*state));

        let mut gas = Self::empty(physics, statistics, temperature, potentials);
        let mut grids = BTreeMap::new();

        for (id, species) in species_in_model(physics) {
            let occupation = Occupation::of(statistics, species.baryon_number);

            for members in species.states.chunk_by(|a, b| potential(a) == potential(b)) {
                let potential = potential(&members[0]);
                let states = species.degeneracy * members.len() as f64;

                let integral = |mass| occupation.state(mass, temperature, potential);

                let part = if species.is_stable() {
                    integral(species.pole_mass) * states
                } else {
                    let grid = grids.entry((occupation, potential.to_bits())).or_default();
                    sum_over_masses(mass_points(species, states), grid, integral)
                };

                let charges: Charges = members.iter().map(|state| hadrons.charges_of(*state)).sum();
                let mean_charges = charges.map(|sum| f64::from(sum) / members.len() as f64);

                gas.charge_densities += mean_charges.map(|charge| charge * part.density);
                gas.species[id] += part;
            }

            gas.families[species.family] += gas.species[id];
        }
        gas
    }
}

/// Σ weight · `integral`(mass) for a resonance. All resonances have their masses on one `grid`, which
/// keeps each integral for the others that have the same potential.
fn sum_over_masses(
    points: Vec<MassPoint>,
    grid: &mut Vec<Option<Thermodynamics>>,
    integral: impl Fn(f64) -> Thermodynamics,
) -> Thermodynamics {
    grid.resize(LAST_POINT + 1, None);

    let mut sum = Thermodynamics::default();
    for MassPoint { mass, weight } in points {
        let known = &mut grid[(mass / GRID_STEP + 0.5) as usize];
        sum += *known.get_or_insert_with(|| integral(mass)) * weight;
    }
    sum
}

/// A model may use only some species of its hadron table.
fn species_in_model(physics: &Physics) -> impl Iterator<Item = (SpeciesId, &Species)> {
    physics
        .hadrons
        .species
        .iter_enumerated()
        .filter(|(id, _)| physics.has_species(*id))
}

/// One term of the sum that stands for g ∫ A(m) dm.
#[derive(Clone, Copy, Debug)]
struct MassPoint {
    /// In GeV.
    mass: f64,
    /// A number of internal states.
    weight: f64,
}

/// A narrow peak could fall between two points of the grid. So each point of its own finer grid is
/// shared between those two, in the proportion that keeps its mass on average.
fn narrow_points(spectral: &Spectral, states: f64) -> Vec<MassPoint> {
    let step = spectral.grid.step;
    let mut weights: BTreeMap<usize, f64> = BTreeMap::new();

    for point in (spectral.min_mass() / step) as usize..(spectral.max_mass() / step) as usize {
        let mass = point as f64 * step;
        let weight = states * spectral.density(mass) * step;

        let place = mass / GRID_STEP;
        *weights.entry(place as usize).or_default() += weight * (1.0 - place.fract());
        *weights.entry(place as usize + 1).or_default() += weight * place.fract();
    }

    let point = |(point, weight): (usize, f64)| MassPoint {
        mass: point as f64 * GRID_STEP,
        weight,
    };
    weights.into_iter().map(point).collect()
}

/// The masses of a species that has so many internal `states`.
fn mass_points(species: &Species, states: f64) -> Vec<MassPoint> {
    let Some(spectral) = &species.spectral else {
        return vec![MassPoint {
            mass: species.pole_mass,
            weight: states,
        }];
    };

    if species.is_narrow() {
        return narrow_points(spectral, states);
    }

    let first = (species.min_mass() / GRID_STEP) as usize + 1;
    let masses = (first..=LAST_POINT).map(|point| point as f64 * GRID_STEP);

    masses
        .map(|mass| MassPoint {
            mass,
            weight: states * spectral.density(mass) * GRID_STEP,
        })
        .collect()
}
