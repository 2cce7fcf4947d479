//! The free gas at a given T and μ_B, as heavy-ion physicists quote it.
//!
//! It has no net strangeness, and as many protons as neutrons. The second makes μ_Q = 0, and the
//! first fixes μ_S. In Boltzmann's statistics each strangeness S only gains a factor, so μ_S solves
//!
//! ```text
//! Σ_S S n_S(μ_S = 0) exp(S μ_S / T) = 0
//! ```

use hadronbox_engine::hadrons::{Charges, Descendants, Detected, HadronTable, State, StateId};
use hadronbox_engine::reactions::Physics;

use super::solver::{Solver, root_between};
use super::{FreeGas, Statistics};

/// μ_S is sought between these, in GeV. Beyond the kaon's mass a real gas would condense.
const STRANGENESS_POTENTIALS: [f64; 2] = [-1.0, 1.0];

impl FreeGas {
    /// Boltzmann's gas at this temperature and this μ_B, both in GeV.
    pub fn without_net_strangeness(
        physics: &Physics,
        temperature: f64,
        baryon_potential: f64,
    ) -> Self {
        let hadrons = &physics.hadrons;
        let unshifted = Self::at(
            physics,
            Statistics::Classical,
            temperature,
            baryon_potential,
        );

        // The ratio of the two signs' sums has no scale, which suits the search for the root.
        let imbalance = |potential: f64| {
            let mut sums = [f64::MIN_POSITIVE; 2];

            for (species, part) in hadrons.species.iter().zip(&unshifted.species) {
                let strangeness = f64::from(hadrons.charges_of(species.states[0]).strangeness);
                let density = part.density * libm::exp(strangeness * potential / temperature);
                sums[usize::from(strangeness < 0.0)] += strangeness.abs() * density;
            }
            libm::log(sums[0]) - libm::log(sums[1])
        };

        let has_strangeness = hadrons
            .states
            .iter()
            .any(|state| state.charges.strangeness != 0);
        let Some(strangeness) =
            root_between(STRANGENESS_POTENTIALS, imbalance).filter(|_| has_strangeness)
        else {
            return unshifted;
        };

        let potentials = Charges {
            baryon: baryon_potential,
            electric: 0.0,
            strangeness,
        };
        Self::summed(
            physics,
            Statistics::Classical,
            temperature,
            potentials,
            |charges| {
                f64::from(charges.baryon) * baryon_potential
                    + f64::from(charges.strangeness) * strangeness
            },
        )
    }

    /// The gas at this T and μ_B in GeV, without net strangeness. A `charge_fraction` is its
    /// n_Q / n_B, which is otherwise a half. None if there is no such gas.
    pub fn at_potential(
        physics: &Physics,
        statistics: Statistics,
        temperature: f64,
        baryon_potential: f64,
        charge_fraction: Option<f64>,
    ) -> Option<Self> {
        // The quantum one lacks μ_S, and so is only a first guess unless it has no net baryons.
        let symmetric = if statistics.is_classical() {
            Self::without_net_strangeness(physics, temperature, baryon_potential)
        } else {
            Self::at(physics, statistics, temperature, baryon_potential)
        };

        if (charge_fraction.is_none() && statistics.is_classical())
            || symmetric.baryon_density() <= 1e-12
        {
            return Some(symmetric);
        }

        let at = |log_density: f64| {
            Self::of_matter(
                physics,
                statistics,
                temperature,
                libm::exp(log_density),
                charge_fraction,
            )
        };
        let excess = |log_density| {
            at(log_density).map_or(f64::NAN, |gas| gas.potentials.baryon - baryon_potential)
        };

        let middle = libm::log(symmetric.baryon_density());
        let reach = if statistics.is_classical() { 5.0 } else { 1.5 };
        at(root_between([middle - reach, middle + reach], excess)?)
    }

    /// That gas with this net baryon density in fm⁻³, in place of μ_B.
    pub fn of_matter(
        physics: &Physics,
        statistics: Statistics,
        temperature: f64,
        baryon_density: f64,
        charge_fraction: Option<f64>,
    ) -> Option<Self> {
        let charges = Charges {
            baryon: baryon_density,
            electric: charge_fraction.unwrap_or(0.5) * baryon_density,
            strangeness: 0.0,
        };
        Solver::new(physics, statistics, charges)?.at_temperature(temperature)
    }

    /// The share of its species that one charge state has, in Boltzmann's statistics.
    pub fn share_of(&self, hadrons: &HadronTable, state: StateId) -> f64 {
        let own = hadrons.charges_of(state).electric;
        let relative = |other: &StateId| {
            let difference = f64::from(hadrons.charges_of(*other).electric - own);
            libm::exp(difference * self.potentials.electric / self.temperature)
        };
        1.0 / hadrons
            .species_of(state)
            .states
            .iter()
            .map(relative)
            .sum::<f64>()
    }

    /// The net baryon density, in fm⁻³.
    pub fn baryon_density(&self) -> f64 {
        self.charge_densities.baryon
    }

    /// The density of a particle after all decays, in fm⁻³, for a gas with μ_Q = 0.
    pub fn detected(&self, physics: &Physics, particle: Detected) -> f64 {
        let hadrons = &physics.hadrons;

        let from_state = |(state, descendants): (&State, &Descendants)| {
            let members = hadrons.species[state.species].states.len() as f64;
            self.species[state.species].density / members * descendants[particle as usize]
        };
        hadrons
            .states
            .iter()
            .zip(&hadrons.descendants)
            .map(from_state)
            .sum()
    }
}
