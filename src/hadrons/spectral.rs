//! The distribution of a resonance's mass.

use super::{MASS_STEP, MAX_MASS, MassTable};
use crate::kinematics::Random;

/// Spectral functions fade to zero over this last stretch below [`MAX_MASS`], in GeV, so that
/// no cross section jumps there.
const FADE: f64 = 0.5;

/// The relativistic Breit-Wigner function with a mass-dependent width, in 1/GeV:
///
/// ```text
/// A(m) ∝ m² Γ(m) / ((m² − M²)² + m² Γ(m)²),      ∫ A(m) dm = 1
/// ```
///
/// M is the pole mass. This is the paper's ρ_R(m), in the form of Teis et al. (1997).
///
/// The table is the definition: formation, the sampling of masses and the free gas all read it.
#[derive(Debug)]
pub struct Spectral {
    density: MassTable,
    /// The integral up to each grid point.
    cumulative: Vec<f64>,
}

impl Spectral {
    /// `width` is the total width Γ(m).
    pub fn new(pole_mass: f64, width: &MassTable) -> Self {
        let shape = |mass: f64| {
            let s = mass * mass;
            let gamma = width.at(mass);
            let off_shell = s - pole_mass * pole_mass;
            let fade = ((MAX_MASS - mass) / FADE).clamp(0.0, 1.0);

            fade * s * gamma / (off_shell * off_shell + s * gamma * gamma)
        };

        // The shape vanishes at both ends, so a plain sum is the trapezoid rule.
        let unnormalised = MassTable::new(width.min_mass(), shape);
        let area = unnormalised.values().iter().sum::<f64>() * MASS_STEP;
        let density = MassTable::new(width.min_mass(), |mass| shape(mass) / area);

        let mut cumulative = vec![0.0];
        for (index, ends) in density.values().windows(2).enumerate() {
            cumulative.push(cumulative[index] + 0.5 * (ends[0] + ends[1]) * MASS_STEP);
        }

        Self {
            density,
            cumulative,
        }
    }

    /// Below this mass, in GeV, it is zero.
    pub fn min_mass(&self) -> f64 {
        self.density.min_mass()
    }

    /// A(m), in 1/GeV.
    #[inline]
    pub fn density(&self, mass: f64) -> f64 {
        self.density.at(mass)
    }

    /// A mass below `limit`, by inverting the integral of the table exactly.
    pub fn sample(&self, limit: f64, random: &mut Random) -> f64 {
        let values = self.density.values();
        let rise = |index: usize| values[index + 1] - values[index];

        let Some((top, fraction)) = self.density.locate(limit.min(MAX_MASS - 1e-9)) else {
            return self.min_mass();
        };
        let below_limit = self.cumulative[top]
            + fraction * (values[top] + 0.5 * fraction * rise(top)) * MASS_STEP;

        // The step of the grid in which the integral reaches a uniform share of that.
        let target = below_limit * (1.0 - random.uniform());
        let index = self.cumulative[1..=top].partition_point(|area| *area < target);

        // Within the step, the density is a straight line, and the area under it a trapezoid.
        let area = (target - self.cumulative[index]) / MASS_STEP;
        let start = values[index];
        let end = (start * start + 2.0 * rise(index) * area).max(0.0).sqrt();
        let fraction = if start + end > 0.0 {
            2.0 * area / (start + end)
        } else {
            0.0
        };

        self.min_mass() + (index as f64 + fraction) * MASS_STEP
    }
}
