//! The free gas of the cascade's species, with the cascade's own spectral functions.
//!
//! Mesons have no chemical potential, and neither has electric charge.

use std::f64::consts::PI;
use std::iter::Sum;

use index_vec::IndexVec;
use roots::{SimpleConvergency, find_root_brent};
use serde::Serialize;

use crate::hadrons::{FamilyId, MASS_STEP, MAX_MASS, Species, SpeciesId};
use crate::kinematics::HBAR_C;
use crate::kinematics::boltzmann::moments;
use crate::reactions::Physics;

/// The spacing of the sum over masses, in GeV.
const STEP: f64 = 2.0 * MASS_STEP;
/// Temperatures are sought in this range, in GeV.
const TEMPERATURES: [f64; 2] = [1e-3, 30.0];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Statistics {
    /// What the cascade must match.
    Boltzmann,
    /// Fermi-Dirac for baryons and Bose-Einstein for mesons, as in the paper's curves.
    Quantum,
}

/// Densities of number (fm⁻³), energy (GeV/fm³) and entropy (fm⁻³), and the pressure (GeV/fm³).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Thermodynamics {
    #[serde(rename = "density_per_fm3")]
    pub density: f64,
    #[serde(rename = "energy_density_GeV_per_fm3")]
    pub energy_density: f64,
    #[serde(rename = "pressure_GeV_per_fm3")]
    pub pressure: f64,
    #[serde(rename = "entropy_density_per_fm3")]
    pub entropy_density: f64,
}

impl Thermodynamics {
    fn add_scaled(&mut self, other: &Self, weight: f64) {
        self.density += weight * other.density;
        self.energy_density += weight * other.energy_density;
        self.pressure += weight * other.pressure;
        self.entropy_density += weight * other.entropy_density;
    }
}

impl<'a> Sum<&'a Self> for Thermodynamics {
    fn sum<I: Iterator<Item = &'a Self>>(parts: I) -> Self {
        let mut total = Self::default();
        parts.for_each(|part| total.add_scaled(part, 1.0));
        total
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FreeGas {
    /// In GeV.
    pub temperature: f64,
    /// μ_B in GeV; −∞ in a gas without baryons.
    pub baryon_potential: f64,
    /// By species. One that the model lacks is zero.
    pub species: IndexVec<SpeciesId, Thermodynamics>,
    families: IndexVec<FamilyId, Thermodynamics>,
    baryon_density: f64,
}

impl FreeGas {
    pub fn at(
        physics: &Physics,
        statistics: Statistics,
        temperature: f64,
        baryon_potential: f64,
    ) -> Self {
        let all = &physics.hadrons.species;
        let state = |mass: f64, baryon: bool| {
            let potential = if baryon { baryon_potential } else { 0.0 };
            match statistics {
                _ if potential == f64::NEG_INFINITY => Thermodynamics::default(),
                Statistics::Boltzmann => classical(mass, temperature, potential),
                Statistics::Quantum => quantum(
                    mass,
                    temperature,
                    potential,
                    if baryon { 1.0 } else { -1.0 },
                ),
            }
        };
        // All resonances share one grid of masses, so each point is computed once.
        let mut grid = vec![[None; 2]; (MAX_MASS / STEP) as usize + 1];
        let mut one_species = |id: SpeciesId| {
            let (species, mut sum) = (&all[id], Thermodynamics::default());
            let (states, baryon) = (
                species.degeneracy * species.states.len() as f64,
                species.baryon_number != 0,
            );
            match &species.spectral {
                _ if !physics.has_species(id) => {}
                None => sum.add_scaled(&state(species.pole_mass, baryon), states),
                Some(spectral) => {
                    for (point, known) in grid
                        .iter_mut()
                        .enumerate()
                        .skip((species.min_mass() / STEP) as usize + 1)
                    {
                        let mass = point as f64 * STEP;
                        let one =
                            known[usize::from(baryon)].get_or_insert_with(|| state(mass, baryon));
                        sum.add_scaled(one, states * spectral.density(mass) * STEP);
                    }
                }
            }
            sum
        };
        let species: IndexVec<SpeciesId, Thermodynamics> =
            all.indices().map(&mut one_species).collect();
        let sum_of = |chosen: &dyn Fn(&Species) -> bool| -> Thermodynamics {
            all.iter()
                .zip(&species)
                .filter(|(species, _)| chosen(species))
                .map(|(_, part)| part)
                .sum()
        };
        let families = physics
            .families()
            .ids()
            .map(|family| sum_of(&|species| species.family == family))
            .collect();
        let baryon_density = sum_of(&|species| species.baryon_number != 0).density;
        Self {
            temperature,
            baryon_potential,
            species,
            families,
            baryon_density,
        }
    }

    /// The gas at this temperature that has the given baryon density.
    pub fn with_density(
        physics: &Physics,

        statistics: Statistics,
        temperature: f64,
        baryon_density: f64,
    ) -> Option<Self> {
        let at = |statistics, potential| Self::at(physics, statistics, temperature, potential);
        if baryon_density <= 0.0 {
            return Some(at(statistics, f64::NEG_INFINITY));
        }
        // Starting from the nucleon's mass keeps a cold gas from underflowing.
        let nucleon = physics.hadrons.species[physics.hadrons.nucleon].pole_mass;
        let classical = nucleon
            + temperature
                * libm::log(baryon_density / at(Statistics::Boltzmann, nucleon).baryon_density);
        if statistics == Statistics::Boltzmann {
            return Some(at(statistics, classical));
        }
        // Pauli blocking raises the potential, by less than the Fermi momentum.
        let fermi_momentum = HBAR_C * libm::cbrt(1.5 * PI * PI * baryon_density);
        let excess =
            |potential| libm::log(at(statistics, potential).baryon_density / baryon_density);
        Some(at(
            statistics,
            solve(
                [classical - 0.1 * temperature, classical + fermi_momentum],
                excess,
            )?,
        ))
    }

    /// The gas that has these densities; None if no temperature in our range gives them.
    pub fn matching(
        physics: &Physics,

        statistics: Statistics,
        energy_density: f64,
        baryon_density: f64,
    ) -> Option<Self> {
        let at = |log_temperature| {
            Self::with_density(
                physics,
                statistics,
                libm::exp(log_temperature),
                baryon_density,
            )
        };
        let range = match statistics {
            Statistics::Boltzmann => TEMPERATURES,
            Statistics::Quantum => {
                let classical = Self::matching(
                    physics,
                    Statistics::Boltzmann,
                    energy_density,
                    baryon_density,
                )?;
                [0.3 * classical.temperature, 1.3 * classical.temperature]
            }
        };
        let excess = |log_temperature| {
            at(log_temperature).map_or(f64::NAN, |gas| {
                libm::log(gas.total().energy_density / energy_density)
            })
        };
        at(solve(range.map(libm::log), excess)?)
    }

    pub fn family(&self, family: FamilyId) -> &Thermodynamics {
        &self.families[family]
    }

    pub fn total(&self) -> Thermodynamics {
        self.families.iter().sum()
    }
}

fn solve([low, high]: [f64; 2], function: impl Fn(f64) -> f64) -> Option<f64> {
    find_root_brent(
        low,
        high,
        &function,
        &mut SimpleConvergency {
            eps: 1e-10,
            max_iter: 100,
        },
    )
    .ok()
    .filter(|root| root.is_finite())
}

/// One internal state of one mass.
fn classical(mass: f64, temperature: f64, potential: f64) -> Thermodynamics {
    let moments = moments(mass, temperature);
    let density = moments.states * libm::exp((potential - mass) / temperature);
    completed(
        density,
        density * (mass + moments.kinetic_energy),
        density * temperature,
        temperature,
        potential,
    )
}

/// The same for fermions (`sign` +1) or bosons (−1).
fn quantum(mass: f64, temperature: f64, potential: f64, sign: f64) -> Thermodynamics {
    // K = top · u², with enough nodes to resolve a Fermi edge.
    let top = (potential - mass).max(0.0) + 30.0 * temperature;
    let nodes = (1.2 * top / temperature).min(2000.0) as usize;
    let mut sums = [0.0; 3];
    for node in 0..nodes {
        let u = (node as f64 + 0.5) / nodes as f64;
        let (kinetic, energy) = (top * u * u, top * u * u + mass);
        let p_sq = kinetic * (energy + mass);
        let count =
            u * p_sq.sqrt() * energy / (libm::exp((energy - potential) / temperature) + sign);
        sums = [
            sums[0] + count,
            sums[1] + count * energy,
            sums[2] + count * p_sq / (3.0 * energy),
        ];
    }
    let [density, energy_density, pressure] =
        sums.map(|sum| sum * top / (nodes as f64 * PI * PI * HBAR_C.powi(3)));
    completed(density, energy_density, pressure, temperature, potential)
}

fn completed(
    density: f64,
    energy_density: f64,
    pressure: f64,
    temperature: f64,
    potential: f64,
) -> Thermodynamics {
    let entropy_density = (energy_density + pressure - potential * density) / temperature;
    Thermodynamics {
        density,
        energy_density,
        pressure,
        entropy_density,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reactions::Model;

    fn close(ours: f64, theirs: f64, tolerance: f64) -> bool {
        (ours / theirs - 1.0).abs() < tolerance
    }

    #[test]
    fn massless_limits_give_the_stefan_boltzmann_constants() {
        let t: f64 = 0.2;
        let unit = t * (t / HBAR_C).powi(3);
        assert!(close(
            classical(1e-5, t, 0.0).energy_density,
            3.0 / (PI * PI) * unit,
            1e-5
        ));
        assert!(close(
            quantum(1e-5, t, 0.0, -1.0).energy_density,
            PI * PI / 30.0 * unit,
            1e-4
        ));
        assert!(close(
            quantum(1e-5, t, 0.0, 1.0).pressure,
            7.0 / 8.0 * PI * PI / 90.0 * unit,
            1e-4
        ));
        let fermi_momentum: f64 = 0.27;
        let cold = quantum(0.938, 5e-4, fermi_momentum.hypot(0.938), 1.0);
        assert!(close(
            cold.density,
            (fermi_momentum / HBAR_C).powi(3) / (6.0 * PI * PI),
            1e-3
        ));
    }

    #[test]
    fn entropy_and_density_are_the_derivatives_of_the_pressure() {
        for statistics in [Statistics::Boltzmann, Statistics::Quantum] {
            let at = |t, mu| FreeGas::at(Model::UrasimaB.physics(), statistics, t, mu);
            let (gas, step) = (at(0.15, 0.5), 1e-5);
            let by_t = (at(0.15 + step, 0.5).total().pressure
                - at(0.15 - step, 0.5).total().pressure)
                / (2.0 * step);
            let by_mu = (at(0.15, 0.5 + step).total().pressure
                - at(0.15, 0.5 - step).total().pressure)
                / (2.0 * step);
            assert!(
                close(gas.total().entropy_density, by_t, 1e-4)
                    && close(gas.baryon_density, by_mu, 1e-4)
            );
        }
    }

    #[test]
    fn matching_inverts_the_equation_of_state() {
        for statistics in [Statistics::Boltzmann, Statistics::Quantum] {
            for (energy, baryons) in [(0.833, 0.157), (0.37, 0.315), (0.1, 0.0), (15.0, 0.157)] {
                let gas = FreeGas::matching(Model::UrasimaB.physics(), statistics, energy, baryons)
                    .unwrap();
                assert!(
                    close(gas.total().energy_density, energy, 1e-7)
                        && (gas.baryon_density - baryons).abs() < 1e-8
                );
            }
            assert!(FreeGas::matching(Model::UrasimaB.physics(), statistics, 0.1, 0.157).is_none());
        }
    }
}
