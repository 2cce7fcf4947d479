//! Functions of √s, tabulated from a threshold to infinity.

/// A grid that is uniform in Q/(Q + 1 GeV), with Q = √s − threshold. It is fine where the
/// resonances are, and coarse where cross sections are flat.
#[derive(Clone, Copy, Debug)]
pub struct EnergyGrid {
    /// In GeV.
    pub threshold: f64,
    pub points: usize,
}

impl EnergyGrid {
    /// The √s of each point, in GeV.
    pub fn energies(self) -> impl Iterator<Item = f64> {
        (0..self.points)
            .map(move |point| self.threshold + point as f64 / (self.points - point) as f64)
    }

    /// The index of the point below `sqrt_s`, and how far it is to the next, from 0 to 1.
    #[inline]
    pub fn locate(self, sqrt_s: f64) -> (usize, f64) {
        let excess = (sqrt_s - self.threshold).max(0.0);
        let place = self.points as f64 * excess / (excess + 1.0);
        let index = (place as u32).min(self.points as u32 - 2);

        (index as usize, (place - f64::from(index)).min(1.0))
    }
}

/// A piecewise linear function on such a grid. Below the threshold it keeps its first value.
#[derive(Clone, Debug)]
pub struct EnergyTable {
    grid: EnergyGrid,
    values: Vec<f64>,
}

impl EnergyTable {
    /// Tabulates a `function` of √s from `threshold` up, both in GeV.
    pub fn new(threshold: f64, function: impl Fn(f64) -> f64) -> Self {
        let grid = EnergyGrid {
            threshold,
            points: 1024,
        };
        Self {
            grid,
            values: grid.energies().map(function).collect(),
        }
    }

    /// The largest of its values.
    pub fn highest(&self) -> f64 {
        self.values.iter().copied().fold(f64::MIN, f64::max)
    }

    /// The function at `sqrt_s`, interpolated.
    #[inline]
    pub fn at(&self, sqrt_s: f64) -> f64 {
        let (index, fraction) = self.grid.locate(sqrt_s);
        let low = self.values[index];
        let high = self.values[index + 1];

        low + fraction * (high - low)
    }
}
