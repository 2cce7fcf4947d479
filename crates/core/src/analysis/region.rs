//! The space that the particles of a list take up. Lengths are in fm.

use std::f64::consts::SQRT_2;

use hadronbox_engine::kinematics::DVec3;

use crate::formats::lists::Row;

/// Particles that span this share of a volume, or more, are taken to fill it.
pub const FILLED: f64 = 0.7;

/// A guessed edge is rounded by at most so many of its errors, and by at most this share.
const ERRORS: f64 = 3.0;
const MOST_LEEWAY: f64 = 0.1;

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

    /// The edges of the box that `count` evenly spread particles with these bounds come from.
    ///
    /// An edge L is estimated as (N + 1)/(N − 1) of what they reach, with the error √2 L/N. Edges
    /// that agree are those of a cube, and each is the roundest length that its error allows.
    pub fn guess_edges(self, count: usize) -> DVec3 {
        let count = count.max(2) as f64;
        let edges = self.edges * (count + 1.0) / (count - 1.0);
        let leeway = (ERRORS * SQRT_2 / count).min(MOST_LEEWAY);

        let mean = edges.element_sum() / 3.0;
        if (edges / mean - 1.0).abs().max_element() < 2.0 * leeway || edges.min_element() == 0.0 {
            DVec3::splat(roundest(mean, leeway))
        } else {
            edges.map(|edge| roundest(edge, leeway))
        }
    }

    /// A box with these `edges`, with its corner at the origin unless particles lie beyond that.
    pub fn with_edges(self, edges: DVec3) -> Self {
        let corner = if self.corner.min_element() >= 0.0 {
            DVec3::ZERO
        } else {
            self.corner + 0.5 * (self.edges - edges)
        };
        Self { corner, edges }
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

    /// The cube that is drawn. Without a `volume`, it is the smallest of a round size.
    pub fn to_draw(self, volume: Option<f64>) -> Self {
        let reach = (self.corner.max(DVec3::ZERO) + self.edges).max_element();
        let side = volume.map_or(reach.ceil().max(1.0), f64::cbrt);

        self.with_edges(DVec3::splat(side))
    }

    /// From 0 to 1 along each edge.
    pub fn fraction(self, position: DVec3) -> DVec3 {
        (position - self.corner) / self.edges
    }
}

/// The length with the fewest digits that lies within this share of `length`.
fn roundest(length: f64, leeway: f64) -> f64 {
    let per_fm = [1.0, 2.0, 4.0, 10.0, 20.0, 100.0, 1000.0];
    let mut rounded = per_fm
        .into_iter()
        .map(|parts| (length * parts).round() / parts);

    rounded
        .find(|it| (it - length).abs() <= leeway * length)
        .unwrap_or(length)
}
