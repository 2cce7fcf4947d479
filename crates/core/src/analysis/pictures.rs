//! The lists of the first box, kept for drawing within a budget.

use super::region::Region;
use crate::formats::lists::Row;

/// Pictures are thinned to hold this many particles in all.
const BUDGET: usize = 2_000_000;

/// One list that can be drawn.
pub struct Picture {
    /// In fm/c.
    pub time: f64,
    pub cube: Region,
    pub rows: Vec<Row>,
}

/// Keeps every picture, then every second, every fourth and so on, as the budget demands.
#[derive(Default)]
pub struct Pictures {
    /// In the order of the file.
    pub kept: Vec<Picture>,
    offered: usize,
    halvings: u32,
    particles: usize,
}

impl Pictures {
    /// It may be dropped, now or later.
    pub fn offer(&mut self, picture: Picture) {
        if self.offered.trailing_zeros() >= self.halvings {
            self.particles += picture.rows.len();
            self.kept.push(picture);
        }
        self.offered += 1;

        // The first picture stays, however large it is.
        if self.kept.len() > 1 && self.particles > BUDGET {
            self.kept = self.kept.drain(..).step_by(2).collect();
            self.particles = self.kept.iter().map(|kept| kept.rows.len()).sum();
            self.halvings += 1;
        }
    }
}
