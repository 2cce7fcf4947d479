//! Functions of a resonance's mass, tabulated on one grid that all species share.

/// The spacing of the grid, in GeV. The lowest thresholds of the paper's species fall on its
/// points.
pub const MASS_STEP: f64 = 0.002;
/// No resonance is heavier than this, in GeV.
pub const MAX_MASS: f64 = 3.0;

/// A piecewise linear function of mass, which is zero outside its range.
#[derive(Clone, Debug, Default)]
pub struct MassTable<T = f64> {
    /// The number of the grid point at which `values` begin.
    first: usize,
    values: Vec<T>,
}

impl<T: Copy> MassTable<T> {
    /// Tabulates `function` from the grid point at or below `min_mass` up to [`MAX_MASS`].
    pub fn new(min_mass: f64, function: impl Fn(f64) -> T) -> Self {
        // The small addition keeps rounding from moving a mass off its own grid point.
        let first = (min_mass / MASS_STEP + 1e-9) as usize;
        let last = (MAX_MASS / MASS_STEP).round() as usize;

        let masses = (first..=last).map(|point| point as f64 * MASS_STEP);
        Self {
            first,
            values: masses.map(function).collect(),
        }
    }

    /// Where the table begins, in GeV.
    pub fn min_mass(&self) -> f64 {
        self.first as f64 * MASS_STEP
    }

    /// At the grid points, from [`Self::min_mass`] up.
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// The index of the grid point below `mass`, and how far it is to the next, from 0 to 1.
    #[inline]
    pub fn locate(&self, mass: f64) -> Option<(usize, f64)> {
        let place = mass * (1.0 / MASS_STEP);
        let below = place as u32;
        let index = (below as usize).checked_sub(self.first)?;

        (index + 1 < self.values.len()).then(|| (index, place - f64::from(below)))
    }
}

impl MassTable {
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
