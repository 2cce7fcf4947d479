//! The free gas at a given T and μ_B, as heavy-ion physicists quote it.
//!
//! It has no net strangeness, and as many protons as neutrons. The second makes μ_Q = 0, and the
//! first fixes μ_S. In Boltzmann's statistics each strangeness S only gains a factor, so μ_S solves
//!
//! ```text
//! Σ_S S n_S(μ_S = 0) exp(S μ_S / T) = 0
//! ```

use hadronbox_engine::hadrons::{Charges, Descendants, Detected, State};
use hadronbox_engine::reactions::Physics;

use super::solver::root_between;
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
            Statistics::Boltzmann,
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
            Statistics::Boltzmann,
            temperature,
            potentials,
            |charges| {
                f64::from(charges.baryon) * baryon_potential
                    + f64::from(charges.strangeness) * strangeness
            },
        )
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
