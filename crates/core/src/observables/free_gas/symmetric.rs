//! The free gas of symmetric matter, which has as many protons as neutrons and no net strangeness.
//!
//! Then n_Q = n_B / 2 and μ_Q = 0. If μ_B is the only potential and no species is an antibaryon,
//! Boltzmann's statistics give it in closed form:
//!
//! ```text
//! μ_B = m_N + T ln(n_B / n_B(μ_B = m_N))
//! ```
//!
//! Seeded thermal starts depend on the last bit of that formula and of the search for T. So both
//! stay as they are, although the general solver agrees with them to nine digits.

use hadronbox_engine::hadrons::Charges;
use hadronbox_engine::reactions::Physics;

use super::solver::{Solver, root_between};
use super::{FreeGas, Statistics, species_in_model};

/// With the closed form, temperatures are sought between these, in GeV.
const TEMPERATURES: [f64; 2] = [1e-3, 30.0];

impl FreeGas {
    /// Symmetric matter at this temperature in GeV, with this net baryon density in fm⁻³.
    pub fn with_density(
        physics: &Physics,
        statistics: Statistics,
        temperature: f64,
        baryon_density: f64,
    ) -> Option<Self> {
        if has_closed_form(physics, statistics) {
            return Some(closed_form(physics, temperature, baryon_density));
        }

        Solver::new(physics, statistics, symmetric(baryon_density))?.at_temperature(temperature)
    }

    /// Symmetric matter with this ε in GeV/fm³ and this n_B in fm⁻³. None if no temperature in our
    /// range gives them. To compare with a box, take [`Self::of_tally`], which knows its charge.
    pub fn matching(
        physics: &Physics,
        statistics: Statistics,
        energy_density: f64,
        baryon_density: f64,
    ) -> Option<Self> {
        if !has_closed_form(physics, statistics) {
            let charges = symmetric(baryon_density);
            return Self::with_charges(physics, statistics, energy_density, charges);
        }

        let at = |log_temperature| closed_form(physics, libm::exp(log_temperature), baryon_density);
        let excess = |log_temperature| {
            let found = at(log_temperature).total().energy_density;
            libm::log(found / energy_density)
        };

        root_between(TEMPERATURES.map(libm::log), excess).map(at)
    }
}

fn symmetric(baryon_density: f64) -> Charges<f64> {
    Charges {
        baryon: baryon_density,
        electric: 0.5 * baryon_density,
        strangeness: 0.0,
    }
}

fn has_closed_form(physics: &Physics, statistics: Statistics) -> bool {
    let hadrons = &physics.hadrons;
    let nucleon_mass = hadrons.species[hadrons.nucleon].pole_mass;

    // A baryon lighter than the nucleon would overflow at μ_B = m_N.
    let is_ordinary = species_in_model(physics).all(|(_, species)| {
        let Charges {
            baryon,
            strangeness,
            ..
        } = hadrons.charges_of(species.states[0]);
        strangeness == 0 && (baryon == 0 || (baryon == 1 && species.min_mass() >= nucleon_mass))
    });

    is_ordinary && statistics == Statistics::Classical
}

/// The formula at the top of this file.
fn closed_form(physics: &Physics, temperature: f64, baryon_density: f64) -> FreeGas {
    let at = |potential| FreeGas::at(physics, Statistics::Classical, temperature, potential);
    if baryon_density <= 0.0 {
        return at(f64::NEG_INFINITY);
    }

    // Starting from the nucleon's mass keeps a cold gas from underflowing.
    let nucleon_mass = physics.hadrons.species[physics.hadrons.nucleon].pole_mass;
    let reference = at(nucleon_mass).charge_densities.baryon;

    at(nucleon_mass + temperature * libm::log(baryon_density / reference))
}
