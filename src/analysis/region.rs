//! The space that the particles of a list take up. Lengths are in fm.

use crate::formats::lists::Row;
use crate::kinematics::DVec3;

/// Particles that span this share of a volume, or more, are taken to fill it.
pub const FILLED: f64 = 0.7;

/// A cuboid along the axes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Region {
    pub corner: DVec3,
    pub edges: DVec3,
}

impl Region {
    /// The smallest one around the `rows`. None if they all have one place, as in a list that
    /// fills its columns of places with zeros.
    pub fn around(rows: &[Row]) -> Option<Self> {
        let places = rows.iter().map(|row| row.position);
        let low = places.clone().reduce(DVec3::min)?;
        let high = places.reduce(DVec3::max)?;

        (low != high).then_some(Self {
            corner: low,
            edges: high - low,
        })
    }

    /// The volume in fm³ that `count` evenly spread particles with these bounds come from. They
    /// reach only (N − 1)/(N + 1) of each edge.
    pub fn volume_behind(self, count: usize) -> f64 {
        let count = count as f64;
        (self.edges * (count + 1.0) / (count - 1.0)).element_product()
    }

    /// What `count` particles with these bounds should fill evenly. A file does not say what shape
    /// its box has, so that is the bounds themselves, unless they fall short of the `volume`.
    pub fn to_fill(self, count: usize, volume: Option<f64>) -> Self {
        let unfilled = volume.filter(|volume| self.volume_behind(count) < FILLED * volume);
        let least_edge = unfilled.map_or(f64::MIN_POSITIVE, f64::cbrt);

        Self {
            edges: self.edges.max(DVec3::splat(least_edge)),
            ..self
        }
    }

    /// The cube that is drawn. Programs put either its corner or its centre at the origin. Without
    /// a `volume`, it is the smallest of a round size.
    pub fn to_draw(self, volume: Option<f64>) -> Self {
        let side_for = |reach: f64| volume.map_or(reach.ceil().max(1.0), f64::cbrt);

        if self.corner.min_element() >= 0.0 {
            let side = side_for((self.corner + self.edges).max_element());
            return Self {
                corner: DVec3::ZERO,
                edges: DVec3::splat(side),
            };
        }

        let side = side_for(self.edges.max_element());
        Self {
            corner: self.corner + 0.5 * (self.edges - side),
            edges: DVec3::splat(side),
        }
    }

    /// From 0 to 1 along each edge.
    pub fn fraction(self, position: DVec3) -> DVec3 {
        (position - self.corner) / self.edges
    }
}
