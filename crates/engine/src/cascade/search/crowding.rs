//! How crowded the particles of an open space are, where they are.
//!
//! The mean density of a cloud says little: two contracted nuclei, or a fireball in its halo, fill
//! only a tiny part of what they span. So a few particles each look for the sphere that holds their
//! k nearest neighbours. Its radius r gives the density that this particle sees,
//!
//! ```text
//! n = k / (4π r³ / 3)
//! ```
//!
//! as in the estimator of Loftsgaarden and Quesenberry (1965). The work of a search grows with the
//! mean of that over the particles.

use std::f64::consts::PI;

use glam::Vec3;

use crate::cascade::Gas;

/// So many particles look around.
const PROBES: usize = 16;
/// k. It is larger than the number of products that most reactions leave in one spot.
const NEIGHBOURS: usize = 24;
/// No hadron gas is much denser than this, in fm⁻³.
const HIGHEST_DENSITY: f64 = 8.0;
/// The density that is taken for fewer than two particles, and the least for any, in fm⁻³.
const LOWEST_DENSITY: f64 = 1e-15;

/// n^(−1/3) in fm, for the mean density n that the particles see around themselves at `time`.
pub fn mean_distance(gas: &Gas, time: f64) -> f64 {
    let positions: Vec<Vec3> = gas
        .particles()
        .map(|it| it.position(time).as_vec3())
        .collect();
    let neighbours = NEIGHBOURS.min(positions.len().saturating_sub(1));
    if neighbours == 0 {
        return 1.0 / LOWEST_DENSITY.cbrt();
    }

    let mut distances_sq = Vec::with_capacity(positions.len());
    let density_around = |probe: &Vec3| {
        distances_sq.clear();
        distances_sq.extend(
            positions
                .iter()
                .map(|it| it.distance_squared(*probe).to_bits()),
        );

        // Positive floats sort as their bits do. The nearest of all is the probe itself.
        let (_, radius_sq, _) = distances_sq.select_nth_unstable(neighbours);
        let radius = f64::from(f32::from_bits(*radius_sq).sqrt());

        let density = neighbours as f64 / (4.0 / 3.0 * PI * radius.powi(3));
        density.clamp(LOWEST_DENSITY, HIGHEST_DENSITY)
    };

    let probes = positions.iter().step_by(positions.len().div_ceil(PROBES));
    let count = probes.len() as f64;
    let mean_density = probes.map(density_around).sum::<f64>() / count;

    1.0 / mean_density.cbrt()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::test_boxes;
    use crate::kinematics::DVec3;

    /// Each cube has 1000 particles in 1000 fm³. Those near a face see somewhat fewer neighbours.
    #[test]
    fn two_dense_clouds_are_dense_however_far_apart_they_are() {
        for gap in [20.0, 1000.0] {
            let clouds = [0.0, gap].map(|x| (DVec3::X * x, 10.0, 1000));
            let distance = mean_distance(test_boxes::clouds(&clouds).gas(), 0.0);

            assert!((0.9..1.25).contains(&distance), "{distance}");
        }
    }
}
