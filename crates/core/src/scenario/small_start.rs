//! The thermal start of a small box with strange hadrons or antibaryons.
//!
//! A box has exactly its charges and its energy. Mending a draw until it has them makes a small one too
//! hot, so here draws are only kept or thrown away:
//!
//! 1. Each charge state gets a number from Poisson's distribution, with the free gas's mean.
//! 2. The draw is thrown away unless it has the box's B, Q and S.
//! 3. Each particle gets a thermal mass.
//! 4. The draw is kept in proportion to the probability that thermal momenta give it just the kinetic
//!    energy that the box has left.
//!
//! What is kept has the distribution of equilibrium, but for the gamma form of that probability. Units
//! are GeV and fm.

use std::f64::consts::TAU;

use hadronbox_engine::hadrons::{Charges, Hadron, HadronTable, StateId};
use hadronbox_engine::kinematics::Random;
use hadronbox_engine::kinematics::boltzmann::moments;
use hadronbox_engine::reactions::Physics;

use crate::observables::{FreeGas, thermal_mass};

/// A box with more particles would need too many draws, and is hardly changed by mending.
const MOST_PARTICLES: f64 = 120.0;
/// A box of that size needs some thousands.
const MOST_DRAWS: usize = 200_000;
/// The three degrees of freedom that a total momentum of zero takes away hold so many T.
const HELD_BY_MOMENTUM: f64 = 1.5;

/// What one box is drawn from.
pub struct SmallBox<'a> {
    hadrons: &'a HadronTable,
    temperature: f64,
    energy: f64,
    charges: Charges,
    /// The mean numbers of the charge states, each added to all before it.
    running_sums: Vec<f64>,
}

impl<'a> SmallBox<'a> {
    /// Not for a larger box, nor for a gas that has only B and Q to mend.
    pub fn is_needed(physics: &Physics, free: &FreeGas, volume: f64) -> bool {
        let states = physics.hadrons.states.iter();
        let mut present = states.filter(|it| physics.has_species(it.species));

        present.any(|it| it.charges.strangeness != 0 || it.charges.baryon < 0)
            && free.total().density * volume <= MOST_PARTICLES
    }

    /// None unless it [is needed](Self::is_needed).
    pub fn new(
        physics: &'a Physics,
        free: &FreeGas,
        volume: f64,
        energy: f64,
        charges: Charges,
    ) -> Option<Self> {
        let hadrons = &physics.hadrons;
        if !Self::is_needed(physics, free, volume) {
            return None;
        }

        let mut sum = 0.0;
        let running_sums = hadrons.states.iter_enumerated().map(|(id, state)| {
            sum += volume * free.species[state.species].density * free.share_of(hadrons, id);
            sum
        });

        Some(Self {
            hadrons,
            temperature: free.temperature,
            energy,
            charges,
            running_sums: running_sums.collect(),
        })
    }

    /// None if no draw was kept.
    pub fn draw(&self, random: &mut Random) -> Option<Vec<Hadron>> {
        (0..MOST_DRAWS).find_map(|_| {
            let states = self.draw_states(random);

            let charges: Charges = states.iter().map(|it| self.hadrons.charges_of(*it)).sum();
            if charges != self.charges || states.len() < 2 {
                return None;
            }

            let with_mass = |state: StateId| Hadron {
                state,
                mass: thermal_mass(self.hadrons.species_of(state), self.temperature, random),
            };
            let members: Vec<Hadron> = states.into_iter().map(with_mass).collect();
            random
                .bernoulli(self.probability_to_keep(&members))
                .then_some(members)
        })
    }

    /// Step 1. The arrivals of one Poisson process along the running sums give all the numbers at once.
    fn draw_states(&self, random: &mut Random) -> Vec<StateId> {
        let mut states = Vec::new();
        let mut arrival = random.exponential();

        while arrival < self.mean_number() {
            states.push(StateId::new(
                self.running_sums.partition_point(|sum| *sum <= arrival),
            ));
            arrival += random.exponential();
        }
        states
    }

    /// Step 4. The kinetic energy K of thermal particles has nearly the gamma distribution
    ///
    /// ```text
    /// P(K) = K^(a − 1) exp(−K/θ) / (Γ(a) θ^a)      aθ = Σ ⟨K_i⟩      aθ² = Σ Var K_i
    /// ```
    fn probability_to_keep(&self, members: &[Hadron]) -> f64 {
        let temperature = self.temperature;

        // All three in units of T.
        let mut kinetic_energy = self.energy / temperature;
        let mut mean = -HELD_BY_MOMENTUM;
        let mut variance = -HELD_BY_MOMENTUM;

        for hadron in members {
            let moments = moments(hadron.mass, temperature);

            kinetic_energy -= hadron.mass / temperature;
            mean += moments.kinetic_energy / temperature;
            variance += moments.heat_capacity;
        }
        if kinetic_energy <= 0.0 {
            return 0.0;
        }

        let scale = variance / mean;
        let shape = mean / scale;
        let x = kinetic_energy / scale;
        let density = libm::exp((shape - 1.0) * libm::log(x) - x - libm::lgamma(shape)) / scale;

        // Hardly a draw has a smaller variance than this, and so a higher peak.
        let least_variance = (0.75 * self.mean_number()).max(1.0);
        density * (TAU * least_variance).sqrt()
    }

    fn mean_number(&self) -> f64 {
        self.running_sums.last().copied().unwrap_or(0.0)
    }
}

#[cfg(test)]
mod tests {
    use crate::scenario::{Scenario, run};

    #[test]
    fn small_boxes_of_the_whole_gas_start_where_they_settle() {
        let summary = |keys: &str| {
            let text = format!(
                "model = 'full'\ntemperature = 0.155\nstart = 'thermal'\nvolume = 64\n{keys}"
            );
            run(&Scenario::from_toml(&text).unwrap()).unwrap()
        };
        let start = summary("events = 1000\nuntil = 0");
        let settled = summary("events = 100\nuntil = 80\nseed = 2");

        for (first, later, sharpness) in [
            (start.temperature, settled.temperature, 0.003),
            (start.pion_fugacity, settled.pion_fugacity, 0.06),
        ] {
            let gap = first.unwrap().minus(later.unwrap());
            assert!(
                gap.error < sharpness && gap.value.abs() < 3.0 * gap.error,
                "{gap}"
            );
        }
    }
}
