//! The quantum gas of particles whose number is given, and the temperature at which it has a given energy.
//!
//! The numbers and the energy are all that the likelihood of Fermi's or Bose's distribution depends on. So it is
//! greatest where the gas has the measured ones, as in `slope.rs`. With w = f (1 ∓ f), the variance of one
//! state's occupation, the heat capacity at a fixed number gives the error:
//!
//! ```text
//! C T² = ∫ w K² − (∫ w K)² / ∫ w          1/σ² = C / T²
//! ```
//!
//! Units are GeV and fm.

use std::f64::consts::PI;

use derive_more::{Add, Sum};
use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::kinematics::boltzmann::moments;

use crate::observables::free_gas::{CONDENSATE_PER_TEMPERATURE, Occupation};

/// A gas with no more energy than its ground state gets this share of its mean kinetic energy as its temperature.
const COLDEST: f64 = 0.004;

/// Newton's method ends at this relative step, or after so many.
const TOLERANCE: f64 = 1e-7;
const MOST_STEPS: usize = 60;

/// Particles that cannot be told apart, but for their spin.
#[derive(Clone, Copy, Debug)]
pub struct Kind {
    pub mass: f64,
    /// g, the number of its internal states.
    pub states: f64,
    pub is_fermion: bool,
    pub density: f64,
}

/// What a gas of some kinds holds in 1 fm³.
#[derive(Clone, Copy, Debug, Default, Add, Sum)]
pub struct Heat {
    /// Σ K and Σ K².
    pub kinetic_energy: f64,
    pub kinetic_squares: f64,
    pub heat_capacity: f64,
    pub pressure: f64,
}

/// The result of [`fit`].
#[derive(Clone, Copy, Debug)]
pub struct Fit {
    pub temperature: f64,
    /// Both are for each particle.
    pub heat_capacity: f64,
    pub variance: f64,
}

impl Kind {
    /// A pion, a kaon, a nucleon or a Λ.
    pub fn of_code(pdg: i32, mass: f64, density: f64) -> Self {
        let is_fermion = pdg.abs() > 1000;

        Self {
            mass,
            states: if is_fermion { 2.0 } else { 1.0 },
            is_fermion,
            density,
        }
    }

    fn occupation(&self) -> Occupation {
        if self.is_fermion {
            Occupation::FermiDirac
        } else {
            Occupation::BoseEinstein
        }
    }

    /// μ of a classical gas of this density.
    pub fn classical_potential(&self, temperature: f64) -> f64 {
        let states = self.states * moments(self.mass, temperature).states;
        self.mass + temperature * libm::log(self.density / states)
    }

    /// Its own μ. ln n is concave in it for fermions and convex for bosons, so that Newton's method does not
    /// overshoot if it comes from the classical value.
    pub fn potential(&self, temperature: f64) -> f64 {
        let wanted = self.density / self.states;
        let mut potential = self.classical_potential(temperature);
        if !self.is_fermion {
            potential = potential.min(self.mass);
        }

        for _ in 0..MOST_STEPS {
            let found = self
                .occupation()
                .integrals(self.mass, temperature, potential);
            let density = found.state.density;

            if !self.is_fermion && potential == self.mass && density < wanted {
                return self.mass
                    + temperature * (wanted / density - 1.0) / CONDENSATE_PER_TEMPERATURE;
            }

            let step = libm::log(wanted / density) * density / found.susceptibility;
            potential += temperature * step;
            if step.abs() < 10.0 * TOLERANCE || step.is_nan() {
                break;
            }
        }
        potential
    }

    /// f at this `momentum`, for a `potential` that [`Self::potential`] has given. A condensate is left out.
    pub fn occupation_at(&self, momentum: f64, temperature: f64, potential: f64) -> f64 {
        let highest = if self.is_fermion {
            f64::INFINITY
        } else {
            self.mass
        };
        let energy = (self.mass * self.mass + momentum * momentum).sqrt();

        self.occupation()
            .of_level((energy - potential.min(highest)) / temperature)
    }

    /// How many times as dense a classical gas with its potential would be.
    pub fn classical_over_own(&self, temperature: f64) -> f64 {
        libm::exp(
            (self.potential(temperature) - self.classical_potential(temperature)) / temperature,
        )
    }

    /// At this temperature.
    pub fn heat(&self, temperature: f64) -> Heat {
        let found =
            self.occupation()
                .integrals(self.mass, temperature, self.potential(temperature));
        let [first, second] = found.fluctuations;
        let variance = second - first * first / found.susceptibility;

        Heat {
            kinetic_energy: self.states * found.kinetic[0],
            kinetic_squares: self.states * found.kinetic[1],
            heat_capacity: self.states * variance / (temperature * temperature),
            pressure: self.states * found.state.pressure,
        }
    }

    /// The radius of the ball of momenta in which each state would hold one of them, (6π² n/g)^(1/3) ħ.
    pub fn fermi_momentum(&self) -> f64 {
        HBAR_C * libm::cbrt(6.0 * PI * PI * self.density / self.states)
    }

    /// Σ K in 1 fm³ at zero temperature. With x = p_F/m, that of fermions is
    ///
    /// ```text
    /// g m⁴ / (16π²ħ³) · [x (1 + 2x²) √(1 + x²) − asinh x] − m n
    /// ```
    pub fn least_kinetic_energy(&self) -> f64 {
        if !self.is_fermion {
            return 0.0;
        }

        let x = self.fermi_momentum() / self.mass;
        let shape = x * (1.0 + 2.0 * x * x) * (1.0 + x * x).sqrt() - libm::asinh(x);
        let scale = self.states * self.mass.powi(4) / (16.0 * PI * PI * HBAR_C.powi(3));
        scale * shape - self.mass * self.density
    }
}

/// The temperature at which these `kinds` have this mean `kinetic_energy`. The search begins at `first`. If that
/// `is_close`, one step is taken.
pub fn fit(kinds: &[Kind], kinetic_energy: f64, first: f64, is_close: bool) -> Option<Fit> {
    let density: f64 = kinds.iter().map(|kind| kind.density).sum();
    let coldest = COLDEST * kinetic_energy;
    let mut temperature = first.max(coldest);
    let mut heat = Heat::default();

    for _ in 0..if is_close { 1 } else { MOST_STEPS } {
        heat = kinds.iter().map(|kind| kind.heat(temperature)).sum();

        let step = (kinetic_energy * density - heat.kinetic_energy) / heat.heat_capacity;
        if !step.is_finite() {
            return None;
        }

        let before = temperature;
        temperature = (before + step)
            .clamp(before / 3.0, 3.0 * before)
            .max(coldest);
        if (temperature - before).abs() < TOLERANCE * before {
            break;
        }
    }

    let mean = heat.kinetic_energy / density;
    Some(Fit {
        temperature,
        heat_capacity: heat.heat_capacity / density,
        variance: heat.kinetic_squares / density - mean * mean,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The values are from adaptive integrals with SciPy.
    #[test]
    fn the_known_fermi_and_bose_gases_get_their_temperatures() {
        let protons = Kind::of_code(2212, 0.938, 0.08);
        let cold = fit(&[protons], 0.02351, 0.015, false).unwrap();
        assert!((cold.temperature - 0.005).abs() < 2e-5, "{cold:?}");

        let pions = Kind::of_code(111, 0.138, 0.13744 / 3.0);
        let hot = fit(&[pions], 0.4913 - 0.138, 0.1, false).unwrap();
        assert!((hot.temperature - 0.155).abs() < 5e-5, "{hot:?}");
        assert!(pions.potential(0.155).abs() < 2e-5);
    }

    /// Sommerfeld's C = π² T E_F / p_F² for each particle, and nothing below the ground state.
    #[test]
    fn a_cold_fermi_gas_has_sommerfelds_heat_capacity() {
        let protons = Kind::of_code(2212, 0.938, 0.08);
        let edge = protons.fermi_momentum();
        let slope = PI * PI * edge.hypot(0.938) / (edge * edge);
        let ground = protons.least_kinetic_energy() / 0.08;

        let found = fit(&[protons], ground + 0.5 * slope * 1e-6, 0.015, false).unwrap();
        assert!((found.temperature / 1e-3 - 1.0).abs() < 0.01, "{found:?}");
        assert!(
            (found.heat_capacity / (slope * 1e-3) - 1.0).abs() < 0.01,
            "{found:?}"
        );

        assert!(
            fit(&[protons], 0.9 * ground, 0.015, false)
                .unwrap()
                .temperature
                < 1e-4
        );
    }

    /// At 155 MeV, pions condense above 0.493 fm⁻³. Further ones bring no kinetic energy.
    #[test]
    fn bosons_condense_at_the_known_density() {
        let pions = |density: f64| Kind::of_code(111, 0.138, density / 3.0);
        assert!(pions(0.491).potential(0.155) < 0.138 && pions(0.495).potential(0.155) > 0.138);

        let [dense, denser] = [0.6, 1.2].map(|density| pions(density).heat(0.155).kinetic_energy);
        assert!((dense / denser - 1.0).abs() < 1e-9);
    }
}
