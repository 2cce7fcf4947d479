//! Functions of a resonance's mass, tabulated on a grid. Masses are in GeV.

use std::sync::Arc;

/// The spacing of the standard grid. The thresholds of the built-in species fall on its points.
pub const MASS_STEP: f64 = 0.002;
/// No resonance is heavier than this.
pub const MAX_MASS: f64 = 3.0;

/// A peak is resolved by at least this many steps in its width.
const STEPS_PER_WIDTH: f64 = 16.0;
/// A narrow resonance ends this many widths above its pole. Further out, the formula for its width
/// would give it a second, broad peak that nature does not have.
const NARROW_REACH: f64 = 25.0;

/// The masses at which one species is tabulated: every multiple of `step` up to `highest`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MassGrid {
    pub step: f64,
    pub highest: f64,
    /// The spectral function fades to zero over this last stretch, so that no cross section jumps.
    pub fade: f64,
}

impl MassGrid {
    /// It serves all but the narrowest resonances.
    pub const STANDARD: Self = Self {
        step: MASS_STEP,
        highest: MAX_MASS,
        fade: 0.5,
    };

    /// The standard grid, or for a narrow peak a shorter one that is finer by a power of two.
    pub fn resolving(pole_mass: f64, width: f64) -> Self {
        let mut step = MASS_STEP;
        while step * STEPS_PER_WIDTH > width {
            step *= 0.5;
        }
        if step == MASS_STEP {
            return Self::STANDARD;
        }

        let reach = NARROW_REACH * width;
        let highest = ((pole_mass + reach) / MASS_STEP).ceil() * MASS_STEP;
        Self {
            step,
            highest: highest.min(MAX_MASS),
            fade: (0.5 * reach).min(MAX_MASS - pole_mass),
        }
    }

    /// Whether it is that of a narrow resonance.
    pub fn is_fine(self) -> bool {
        self.step < MASS_STEP
    }
}

/// A piecewise linear function of mass, which is zero outside its range. A clone shares its values.
#[derive(Clone, Debug, Default)]
pub struct MassTable<T = f64> {
    /// The number of the grid point at which `values` begin.
    first: usize,
    step: f64,
    /// Its inverse, which spares a division.
    steps_per_gev: f64,
    values: Arc<[T]>,
}

impl<T: Copy> MassTable<T> {
    /// Tabulates `function` from the grid point at or below `min_mass` up to the end of the grid.
    pub fn new(grid: MassGrid, min_mass: f64, function: impl Fn(f64) -> T) -> Self {
        let step = grid.step;

        // The small addition keeps rounding from moving a mass off its own grid point.
        let first = (min_mass / step + 1e-9) as usize;
        let last = (grid.highest / step).round() as usize;

        let masses = (first..=last).map(|point| point as f64 * step);
        Self {
            first,
            step,
            steps_per_gev: 1.0 / step,
            values: masses.map(function).collect(),
        }
    }

    /// Where the table begins.
    pub fn min_mass(&self) -> f64 {
        self.first as f64 * self.step
    }

    /// At the grid points, from [`Self::min_mass`] up.
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// The index of the grid point below `mass`, and how far it is to the next, from 0 to 1.
    #[inline]
    pub fn locate(&self, mass: f64) -> Option<(usize, f64)> {
        let place = mass * self.steps_per_gev;
        let below = place as u32;
        let index = (below as usize).checked_sub(self.first)?;

        (index + 1 < self.values.len()).then(|| (index, place - f64::from(below)))
    }
}

impl MassTable {
    /// The table times a `factor` that depends on the mass.
    pub fn times(&self, factor: impl Fn(f64) -> f64) -> Self {
        let points = (self.first..).zip(self.values.iter());
        let products = points.map(|(point, value)| factor(point as f64 * self.step) * value);

        Self {
            values: products.collect(),
            ..*self
        }
    }

    /// The function at `mass`, interpolated.
    #[inline]
    pub fn at(&self, mass: f64) -> f64 {
        let Some((index, fraction)) = self.locate(mass) else {
            return 0.0;
        };

        let low = self.values[index];
        let high = self.values[index + 1];
        low + fraction * (high - low)
    }
}
