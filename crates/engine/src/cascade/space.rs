//! The space in which the particles fly. Lengths are in fm.

use glam::IVec3;
use serde::{Deserialize, Serialize};

use crate::kinematics::DVec3;

/// Where a cascade runs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Space {
    /// A cuboid with one corner at the origin. What leaves through a face enters through the
    /// opposite one, so each particle has an *image* in every copy of the cuboid.
    Periodic { edges: DVec3 },
    /// There are no walls, and what flies away stays away.
    Open,
}

impl Space {
    /// Open space has no size. Where a file or a density needs one all the same, it is given as a
    /// cube of this edge, and nuclei meet at the middle of that cube. No particle feels it.
    pub const NOMINAL_EDGE: f64 = 700.0;

    /// A periodic cube.
    pub fn cube(edge: f64) -> Self {
        Self::Periodic {
            edges: DVec3::splat(edge),
        }
    }

    /// Whether it has no walls.
    pub fn is_open(self) -> bool {
        self == Self::Open
    }

    /// The edges of the cuboid, or the nominal ones of open space.
    #[inline]
    pub fn edges(self) -> DVec3 {
        match self {
            Self::Periodic { edges } => edges,
            Self::Open => DVec3::splat(Self::NOMINAL_EDGE),
        }
    }

    /// The product of those edges, in fm³.
    pub fn volume(self) -> f64 {
        self.edges().element_product()
    }

    /// The space after each edge has grown by its factor in `stretch`.
    pub fn stretched(self, stretch: DVec3) -> Self {
        match self {
            Self::Periodic { edges } => Self::Periodic {
                edges: edges * stretch,
            },
            Self::Open => Self::Open,
        }
    }

    /// The image of `position` that lies inside the cuboid. Open space leaves it as it is.
    #[inline]
    pub fn wrap(self, position: DVec3) -> DVec3 {
        match self {
            Self::Periodic { edges } => DVec3::new(
                wrap(position.x, edges.x),
                wrap(position.y, edges.y),
                wrap(position.z, edges.z),
            ),
            Self::Open => position,
        }
    }

    /// From a particle to its image that lies so many edges away along each axis.
    #[inline]
    pub fn shift(self, image: IVec3) -> DVec3 {
        image.as_dvec3() * self.edges()
    }

    /// The image whose shift comes nearest to `separation`. Open space has only the image zero.
    #[inline]
    pub fn nearest_image(self, separation: DVec3) -> IVec3 {
        match self {
            Self::Periodic { edges } => (separation / edges).round().as_ivec3(),
            Self::Open => IVec3::ZERO,
        }
    }

    /// The radius of the largest sphere that does not overlap its own images.
    pub fn largest_radius(self) -> f64 {
        match self {
            Self::Periodic { edges } => 0.5 * edges.min_element(),
            Self::Open => f64::INFINITY,
        }
    }
}

/// The image of one coordinate in [0, edge).
#[inline]
fn wrap(x: f64, edge: f64) -> f64 {
    // Most are inside already, and a remainder is slow.
    if (0.0..edge).contains(&x) {
        return x;
    }

    // The remainder of a tiny negative number rounds up to the edge itself.
    let wrapped = x.rem_euclid(edge);
    if wrapped < edge { wrapped } else { 0.0 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::Random;

    #[test]
    fn a_wrapped_position_is_inside_and_whole_edges_away() {
        let mut random = Random::new(40, 0);

        for _ in 0..10_000 {
            let edges = 2.0 + 50.0 * random.in_cube();
            let space = Space::Periodic { edges };
            let position = 1000.0 * (random.in_cube() - 0.5);

            let inside = space.wrap(position);
            assert!(inside.cmpge(DVec3::ZERO).all() && inside.cmplt(edges).all());

            let image = space.nearest_image(position - inside);
            assert!((inside + space.shift(image)).distance(position) < 1e-10);
        }
    }
}
