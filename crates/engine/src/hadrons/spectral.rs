//! The distribution of a resonance's mass.

use std::sync::{Arc, OnceLock};

use super::phase_space::Panels;
use super::{MassGrid, MassTable};
use crate::kinematics::Random;

/// The states below an energy are tabulated in so many steps of this width, in GeV.
const ENERGY_STEPS: usize = 320;
const ENERGY_STEP: f64 = 0.008;

/// The relativistic Breit-Wigner function with a mass-dependent width, in 1/GeV:
///
/// ```text
/// A(m) ∝ m² Γ(m) / ((m² − M²)² + m² Γ(m)²),      ∫ A(m) dm = 1
/// ```
///
/// M is the pole mass. This is the paper's ρ_R(m), in the form of Teis et al. (1997).
///
/// The table is the definition: formation, the sampling of masses and the free gas all read it.
#[derive(Clone, Debug)]
pub struct Spectral {
    pub grid: MassGrid,
    density: MassTable,
    /// The integral up to each grid point.
    cumulative: Arc<[f64]>,
    pub(super) panels: Panels,
    /// Only a quantum gas needs them.
    momenta_cubed: OnceLock<Arc<[f64]>>,
}

impl Spectral {
    /// `width` is the total width Γ(m) on `grid`.
    pub fn new(grid: MassGrid, pole_mass: f64, width: &MassTable) -> Self {
        let shape = |mass: f64| {
            let s = mass * mass;
            let gamma = width.at(mass);
            let off_shell = s - pole_mass * pole_mass;
            let fade = ((grid.highest - mass) / grid.fade).clamp(0.0, 1.0);

            fade * s * gamma / (off_shell * off_shell + s * gamma * gamma)
        };

        // The shape vanishes at both ends, so a plain sum is the trapezoid rule.
        let unnormalised = MassTable::new(grid, width.min_mass(), shape);
        let area = unnormalised.values().iter().sum::<f64>() * grid.step;
        let density = MassTable::new(grid, width.min_mass(), |mass| shape(mass) / area);

        let mut cumulative = vec![0.0];
        for (index, ends) in density.values().windows(2).enumerate() {
            cumulative.push(cumulative[index] + 0.5 * (ends[0] + ends[1]) * grid.step);
        }

        let mut spectral = Self {
            grid,
            density,
            cumulative: cumulative.into(),
            panels: Panels::default(),
            momenta_cubed: OnceLock::new(),
        };
        spectral.panels = Panels::new(&spectral, pole_mass, width.at(pole_mass).max(grid.step));
        spectral
    }

    /// Above this mass, in GeV, it is zero.
    pub fn max_mass(&self) -> f64 {
        self.grid.highest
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

    /// The integral of A up to `limit`.
    pub fn share_below(&self, limit: f64) -> f64 {
        self.integral_to(limit).map_or(0.0, |(_, share)| share)
    }

    /// ∫ dm A(m) (E² − m²)^(3/2) in GeV³, which counts the states below the `energy` as p³ does for one
    /// mass. None far above the threshold, where no gas of ours fills them.
    #[inline]
    pub fn momentum_cubed(&self, energy: f64) -> Option<f64> {
        let table = self.momenta_cubed.get_or_init(|| self.tabulate_momenta());
        let place = (energy - self.min_mass()).max(0.0) / ENERGY_STEP;
        let (low, high) = (table.get(place as usize)?, table.get(place as usize + 1)?);

        Some(low + place.fract() * (high - low))
    }

    fn tabulate_momenta(&self) -> Arc<[f64]> {
        let at = |step: usize| self.min_mass() + step as f64 * ENERGY_STEP;
        let slices: Vec<(f64, f64)> = (0..ENERGY_STEPS)
            .map(|step| {
                let share = self.share_below(at(step + 1)) - self.share_below(at(step));
                (at(step) + 0.5 * ENERGY_STEP, share)
            })
            .collect();

        let below = |step: usize| {
            let term = |&(mass, share): &(f64, f64)| {
                let square = (at(step) - mass) * (at(step) + mass);
                share * square * square.sqrt()
            };
            slices[..step].iter().map(term).sum()
        };
        (0..=ENERGY_STEPS).map(below).collect()
    }

    /// The index of the grid point below `limit`, and the integral of A up to `limit`. None below
    /// the table.
    #[inline]
    fn integral_to(&self, limit: f64) -> Option<(usize, f64)> {
        let values = self.density.values();
        let (top, fraction) = self.density.locate(limit.min(self.max_mass() - 1e-9))?;

        let rise = values[top + 1] - values[top];
        let last_piece = fraction * (values[top] + 0.5 * fraction * rise) * self.grid.step;
        Some((top, self.cumulative[top] + last_piece))
    }

    /// A mass below `limit`, by inverting the integral of the table exactly.
    pub fn sample(&self, limit: f64, random: &mut Random) -> f64 {
        let values = self.density.values();
        let rise = |index: usize| values[index + 1] - values[index];

        let Some((top, below_limit)) = self.integral_to(limit) else {
            return self.min_mass();
        };

        // The step of the grid in which the integral reaches a uniform share of that.
        let target = below_limit * (1.0 - random.uniform());
        let index = self.cumulative[1..=top].partition_point(|area| *area < target);

        // Within the step, the density is a straight line, and the area under it a trapezoid.
        let area = (target - self.cumulative[index]) / self.grid.step;
        let start = values[index];
        let end = (start * start + 2.0 * rise(index) * area).max(0.0).sqrt();
        let fraction = if start + end > 0.0 {
            2.0 * area / (start + end)
        } else {
            0.0
        };

        self.min_mass() + (index as f64 + fraction) * self.grid.step
    }
}
