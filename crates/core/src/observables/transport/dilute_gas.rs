//! The viscosity that kinetic theory gives for a simple gas, as a check on the measured one.

use std::f64::consts::PI;

use hadronbox_engine::kinematics::boltzmann::moments;
use hadronbox_engine::kinematics::{HBAR_C, MILLIBARN};

/// η in GeV/fm² of a dilute gas with a constant isotropic cross section σ in mb, to first order in
/// the Chapman-Enskog expansion. The mass and the temperature are in GeV, and z = m/T:
///
/// ```text
/// η = 15 T z⁴ K₃(z)² / (16 σ [(15z² + 2) K₂(2z) + (3z³ + 49z) K₃(2z)])
/// ```
///
/// It goes over into 5 √(π m T) / 16σ for slow particles, and into 1.2 T/σ for massless ones.
pub fn chapman_enskog(mass: f64, temperature: f64, cross_section: f64) -> f64 {
    let z = mass / temperature;

    // The factors e^2z of the scaled functions cancel.
    let single = ScaledBessel::at(z);
    let double = ScaledBessel::at(2.0 * z);
    let collisions = (15.0 * z * z + 2.0) * double.k2 + (3.0 * z.powi(3) + 49.0 * z) * double.k3;

    let scale = temperature / (cross_section * MILLIBARN);
    15.0 / 16.0 * scale * z.powi(4) * single.k3.powi(2) / collisions
}

/// The modified Bessel functions K₂(z) and K₃(z), each times e^z.
struct ScaledBessel {
    k2: f64,
    k3: f64,
}

impl ScaledBessel {
    /// The statrs crate has no Bessel functions, but these two are moments of a Boltzmann gas:
    ///
    /// ```text
    /// ∫ d³p / (2πħ)³ exp(−E/T) = (T/ħc)³ z² K₂(z) / 2π²      ⟨E⟩ + T = m K₃(z) / K₂(z)
    /// ```
    fn at(z: f64) -> Self {
        // With T = 1 GeV, the mass is z.
        let moments = moments(z, 1.0);

        let k2 = 2.0 * PI * PI * HBAR_C.powi(3) * moments.states / (z * z);
        Self {
            k2,
            k3: k2 * (z + moments.kinetic_energy + 1.0) / z,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chapman_enskog_has_its_two_textbook_limits() {
        // 10 mb are 1 fm².
        let massless = 1.2 * 0.2;
        assert!((chapman_enskog(1e-4, 0.2, 10.0) / massless - 1.0).abs() < 1e-3);

        let slow = 5.0 / 16.0 * (PI * 1.0 * 5e-4).sqrt();
        assert!((chapman_enskog(1.0, 5e-4, 10.0) / slow - 1.0).abs() < 2e-3);
    }
}
