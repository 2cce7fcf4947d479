//! Where in the phase diagram a heavy-ion collision stops making and losing hadrons.
//!
//! Thermal fits to the yields of many experiments fall on one *freeze-out curve*. A. Andronic et al.,
//! Nature 561 (2018) 321, describe it by the energy √s of one pair of nucleons, in GeV:
//!
//! ```text
//! T = 0.1584 GeV / (1 + exp(2.60 − ln √s / 0.45))      μ_B = 1.3075 GeV / (1 + 0.288 √s)
//! ```

pub use crate::scenario::thermal_point::ThermalPoint;

impl ThermalPoint {
    /// The √s at which the curve has this μ_B. It is infinite for none.
    pub fn energy_at(baryon_potential: f64) -> f64 {
        (1.3075 / baryon_potential.max(0.0) - 1.0) / 0.288
    }

    /// The formula at the top of this file. A box is started from it, so it uses `libm`.
    pub fn of_collision(energy: f64) -> Self {
        Self {
            temperature: 0.1584 / (1.0 + libm::exp(2.60 - libm::log(energy) / 0.45)),
            baryon_potential: 1.3075 / (1.0 + 0.288 * energy),
        }
    }
}

/// So many energies from `lowest` to `highest`, evenly spaced in their logarithm.
pub fn energies(lowest: f64, highest: f64, count: u32) -> impl Iterator<Item = f64> {
    (0..count)
        .map(move |step| lowest * (highest / lowest).powf(f64::from(step) / f64::from(count - 1)))
}
