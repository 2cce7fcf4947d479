//! A map from masses, nearly all of which lie on the grid of the free gas.

use super::GRID_STEP;

/// It finds a mass by its nearest point of the grid, which is several times as fast as a tree.
pub struct ByMass<T>(Vec<Vec<(f64, T)>>);

impl<T> Default for ByMass<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> ByMass<T> {
    /// The value of exactly this `mass`, in GeV. It is `first` if there was none.
    #[inline]
    pub fn entry(&mut self, mass: f64, first: impl FnOnce() -> T) -> &mut T {
        let point = (mass / GRID_STEP + 0.5) as usize;
        if self.0.len() <= point {
            self.0.resize_with(point + 1, Vec::new);
        }

        let near = &mut self.0[point];
        let place = near.iter().position(|(known, _)| *known == mass);
        let place = place.unwrap_or_else(|| {
            near.push((mass, first()));
            near.len() - 1
        });
        &mut near[place].1
    }

    /// From the lightest up.
    pub fn into_sorted(self) -> Vec<(f64, T)> {
        let mut all: Vec<(f64, T)> = self.0.into_iter().flatten().collect();
        all.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        all
    }
}
