//! The free gas of one internal state of one mass (Sasaki 2001, section 3.4):
//!
//! ```text
//! n = ∫ d³p / (2πħ)³ f      ε = ∫ d³p / (2πħ)³ E f      P = ∫ d³p / (2πħ)³ p²/3E f
//! f = 1 / (exp((E − μ)/T) + a)
//! ```
//!
//! The constant a is +1 for fermions, −1 for bosons, and 0 in Boltzmann's statistics. Masses,
//! temperatures and chemical potentials are in GeV.

use std::f64::consts::PI;

use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::kinematics::boltzmann::{Moments, moments};

use super::{Statistics, Thermodynamics};

/// The quantum integrals end this many T above the Fermi edge or the mass, where f is 10⁻¹³.
const TAIL: f64 = 30.0;
/// They have this many nodes for each T of their range, which resolves a Fermi edge to 10⁻⁵.
const NODES_PER_TEMPERATURE: f64 = 1.2;
/// Beyond this many nodes, the edge is so narrow that its shape does not matter.
const MOST_NODES: f64 = 2000.0;

/// Once μ has reached a boson's mass, all further ones condense. Here μ rises on, by T for a condensate of so
/// many times the thermal density. That keeps n a function of μ, which the solvers need.
pub const CONDENSATE_PER_TEMPERATURE: f64 = 1e4;

/// The form of f.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Occupation {
    Boltzmann,
    FermiDirac,
    BoseEinstein,
}

/// What the integral over momentum gives.
#[derive(Default)]
pub struct Integrals {
    pub state: Thermodynamics,
    /// T ∂n/∂μ in fm⁻³, which is also the variance of the number of particles in 1 fm³.
    pub susceptibility: f64,
    /// ∫ K f and ∫ K² f, with the kinetic energy K. Only the quantum integrals give these and the next.
    pub kinetic: [f64; 2],
    /// The same with f (1 − a f), the variance of one state's occupation, in the place of f.
    pub fluctuations: [f64; 2],
}

impl Occupation {
    /// Baryons and antibaryons are fermions, and mesons are bosons.
    pub fn of(statistics: Statistics, baryon_number: i32) -> Self {
        match statistics {
            Statistics::Classical => Self::Boltzmann,
            _ if baryon_number == 0 => Self::BoseEinstein,
            _ => Self::FermiDirac,
        }
    }

    /// n, ε, P and s. A `potential` of −∞ leaves the state empty.
    pub fn state(self, mass: f64, temperature: f64, potential: f64) -> Thermodynamics {
        if potential == f64::NEG_INFINITY {
            return Thermodynamics::default();
        }
        self.integrals(mass, temperature, potential).state
    }

    /// f, for (E − μ)/T.
    pub fn of_level(self, excess: f64) -> f64 {
        match self {
            Self::Boltzmann => libm::exp(-excess),
            Self::FermiDirac => 1.0 / (libm::exp(excess) + 1.0),
            Self::BoseEinstein => 1.0 / libm::expm1(excess),
        }
    }

    /// Those of a boson include any condensate.
    pub fn integrals(self, mass: f64, temperature: f64, potential: f64) -> Integrals {
        let mut integrals = match self {
            Self::Boltzmann => classical(moments(mass, temperature), mass, temperature, potential),
            Self::FermiDirac => quantum(mass, temperature, potential, 1.0),
            Self::BoseEinstein => with_condensate(mass, temperature, potential),
        };

        let state = &mut integrals.state;
        let enthalpy = state.energy_density + state.pressure;
        state.entropy_density = (enthalpy - potential * state.density) / temperature;
        integrals
    }
}

/// With a = 0, the potential is only a factor exp(μ/T), and P = nT. The `moments` are those of
/// this mass and temperature. It leaves the entropy at zero.
pub fn classical(moments: Moments, mass: f64, temperature: f64, potential: f64) -> Integrals {
    let density = moments.states * libm::exp((potential - mass) / temperature);

    let state = Thermodynamics {
        density,
        energy_density: density * (mass + moments.kinetic_energy),
        pressure: density * temperature,
        ..Thermodynamics::default()
    };
    Integrals {
        state,
        susceptibility: density,
        ..Integrals::default()
    }
}

fn with_condensate(mass: f64, temperature: f64, potential: f64) -> Integrals {
    let mut integrals = quantum(mass, temperature, potential.min(mass), -1.0);

    if potential > mass {
        let state = &mut integrals.state;
        let growth = CONDENSATE_PER_TEMPERATURE * state.density;
        let condensate = growth * (potential - mass) / temperature;

        state.density += condensate;
        state.energy_density += condensate * mass;
        state.pressure += 0.5 * condensate * (potential - mass);
        integrals.susceptibility += growth;
    }
    integrals
}

/// The midpoint rule in u, with the kinetic energy K = range · u². `sign` is the constant a.
fn quantum(mass: f64, temperature: f64, potential: f64, sign: f64) -> Integrals {
    let fermi_edge = if sign > 0.0 {
        (potential - mass).max(0.0)
    } else {
        0.0
    };
    let range = fermi_edge + TAIL * temperature;

    // Rounding this to a whole number would make the integrals jump, and the solver stall.
    let nodes = (NODES_PER_TEMPERATURE * range / temperature).min(MOST_NODES);

    // d³p / (2πħ)³ = p E dK / 2π²ħ³, and dK = 2 range · u du.
    let measure = range / (nodes * PI * PI * HBAR_C.powi(3));

    let mut sums = Integrals::default();

    // exp(K/T) grows by a ratio that itself grows by a constant factor, which spares an exponential
    // at each node. Above a Fermi edge the first value could underflow, so there it is not done.
    let curvature = range / (temperature * nodes * nodes);
    let ratio_of_ratios = libm::exp(2.0 * curvature);
    let mut ratio = ratio_of_ratios;
    let mut growing = libm::exp((mass - potential) / temperature + 0.25 * curvature);

    for node in 0..nodes.ceil() as usize {
        let u = (node as f64 + 0.5) / nodes;
        let kinetic = range * u * u;
        let energy = kinetic + mass;
        let p_sq = kinetic * (energy + mass);

        let exponential = if fermi_edge > 0.0 {
            libm::exp((energy - potential) / temperature)
        } else {
            growing
        };
        growing *= ratio;
        ratio *= ratio_of_ratios;

        let occupation = 1.0 / (exponential + sign);
        let density = measure * u * p_sq.sqrt() * energy * occupation;

        let variance = density * (1.0 - sign * occupation);

        sums.state.density += density;
        sums.state.energy_density += density * energy;
        sums.state.pressure += density * p_sq / (3.0 * energy);
        sums.susceptibility += variance;

        for (power, term) in [kinetic, kinetic * kinetic].into_iter().enumerate() {
            sums.kinetic[power] += density * term;
            sums.fluctuations[power] += variance * term;
        }
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn massless_limits_give_the_stefan_boltzmann_constants() {
        let temperature = 0.2;
        let unit = temperature * (temperature / HBAR_C).powi(3);

        for (occupation, constant) in [
            (Occupation::Boltzmann, 3.0 / (PI * PI)),
            (Occupation::BoseEinstein, PI * PI / 30.0),
            (Occupation::FermiDirac, 7.0 / 8.0 * PI * PI / 30.0),
        ] {
            let state = occupation.state(1e-5, temperature, 0.0);

            assert!((state.energy_density / (constant * unit) - 1.0).abs() < 1e-4);
            assert!((3.0 * state.pressure / (constant * unit) - 1.0).abs() < 1e-4);
        }
    }

    #[test]
    fn cold_fermions_fill_the_fermi_sphere() {
        let fermi_momentum: f64 = 0.27;
        let cold = Occupation::FermiDirac.state(0.938, 5e-4, fermi_momentum.hypot(0.938));

        let sphere = (fermi_momentum / HBAR_C).powi(3) / (6.0 * PI * PI);
        assert!((cold.density / sphere - 1.0).abs() < 1e-3);
    }
}
