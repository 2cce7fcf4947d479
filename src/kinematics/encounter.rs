//! The covariant closest approach of two straight tracks, and its reverse.
//!
//! The partners reach their closest approach (Sasaki 2001, appendix A.1) at different box times.
//! We date the encounter at the mean of the two. With w the mean velocity and u the relative one,
//! the paper's conditions then say that the separation r is perpendicular to u in the metric
//! 1 + w wᵀ / (1 − w²), and the impact parameter is the length of r in that metric. So |r| ≤ b
//! at the encounter, however the pair is boosted, which is what lets a cell grid find every one.

use glam::DVec3;

use super::FourVector;

#[derive(Clone, Copy, Debug)]
pub struct Approach {
    /// Box time from the given separation to the encounter; negative if that is past.
    pub delay: f64,
    /// The squared impact parameter in the pair's frame.
    pub impact_sq: f64,
}

/// The encounter of two tracks that are `separation` = x_a − x_b apart at one box time.
/// Parallel tracks have none. Swapping the partners gives the same bits.
#[inline]
pub fn closest_approach(separation: DVec3, velocities: [DVec3; 2]) -> Option<Approach> {
    let relative = velocities[0] - velocities[1];
    let mean = (velocities[0] + velocities[1]) * 0.5;
    let slowness = 1.0 - mean.length_squared();
    let along = mean.dot(relative);
    let speed_sq = slowness * relative.length_squared() + along * along;
    if speed_sq <= 0.0 {
        return None;
    }
    let delay = -(slowness * separation.dot(relative) + mean.dot(separation) * along) / speed_sq;
    let gap = separation + relative * delay;
    let gap_along = mean.dot(gap);
    Some(Approach {
        delay,
        impact_sq: gap.length_squared() + gap_along * gap_along / slowness,
    })
}

/// The impact vector, in the pair's frame, of a pair that is at its encounter.
pub fn impact_vector(
    separation: DVec3,
    velocities: [DVec3; 2],
    total: FourVector,
    sqrt_s: f64,
) -> DVec3 {
    let mean = (velocities[0] + velocities[1]) * 0.5;
    let lag = mean.dot(separation) / (1.0 - mean.length_squared());
    FourVector::new(lag, separation + mean * lag)
        .into_frame(total, sqrt_s)
        .p
}

/// The box separation that puts a pair at its encounter now: the reverse of [`impact_vector`].
/// `impact` is perpendicular to the momenta in the pair's frame.
pub fn separation_for(
    impact: DVec3,
    velocities: [DVec3; 2],
    total: FourVector,
    sqrt_s: f64,
) -> DVec3 {
    let gap = FourVector::new(0.0, impact).out_of(total, sqrt_s);
    gap.p - (velocities[0] + velocities[1]) * (0.5 * gap.e)
}

/// Turns an impact vector by the least rotation that takes the unit vector `from` to `to`.
pub fn turn(impact: DVec3, from: DVec3, to: DVec3) -> DVec3 {
    let midway = from + to;
    if midway.length_squared() < 1e-16 {
        return impact;
    }
    impact - midway * (2.0 * impact.dot(midway) / midway.length_squared())
}

/// The encounter exactly as the paper writes it, from the equations for ξ₁, ξ₂ and b²: its box
/// time, and the squared impact parameter. The tests hold the fast form to this one.
#[cfg(test)]
pub fn by_the_paper(starts: [FourVector; 2], momenta: [FourVector; 2]) -> (f64, f64) {
    let [p1, p2] = momenta;
    let (m1, m2) = (p1.mass(), p2.mass());
    let (x, q, k) = (starts[0] - starts[1], p1 + p2, p1 - p2);
    let j = -(p1.dot(q) * p2.dot(k) - p1.dot(k) * p2.dot(q)) / (m1 * m2);
    let xi1 = -(-p2.dot(k) * x.dot(q) + p2.dot(q) * x.dot(k)) / (m2 * j);
    let xi2 = -(-p1.dot(k) * x.dot(q) + p1.dot(q) * x.dot(k)) / (m1 * j);
    let time = 0.5 * (starts[0].e + xi1 * p1.e / m1 + starts[1].e + xi2 * p2.e / m2);
    let across = x.dot(k) - k.dot(q) * x.dot(q) / q.dot(q);
    let k_across_sq = k.dot(k) - k.dot(q).powi(2) / q.dot(q);
    (
        time,
        -(x.dot(x) - x.dot(q).powi(2) / q.dot(q) - across * across / k_across_sq),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::{Random, split};

    fn any_momentum(random: &mut Random) -> FourVector {
        FourVector::on_shell(
            0.138 + random.uniform(),
            random.direction() * random.gamma(2),
        )
    }

    #[test]
    fn agrees_with_the_papers_equations_and_stays_within_reach() {
        let mut random = Random::new(3, 0);
        for _ in 0..5000 {
            let momenta = [any_momentum(&mut random), any_momentum(&mut random)];
            let velocities = momenta.map(FourVector::velocity);
            let separation = random.direction() * 6.0 * random.uniform();
            let ours = closest_approach(separation, velocities).unwrap();
            let (time, impact_sq) = by_the_paper(
                [FourVector::new(0.0, separation), FourVector::default()],
                momenta,
            );
            assert!((ours.delay - time).abs() < 1e-8 * (1.0 + time.abs()));
            assert!((ours.impact_sq - impact_sq).abs() < 1e-8 * (1.0 + impact_sq));
            let gap = separation + (velocities[0] - velocities[1]) * ours.delay;
            assert!(gap.length_squared() <= ours.impact_sq);
        }
    }

    #[test]
    fn a_placed_pair_is_at_its_encounter() {
        let mut random = Random::new(4, 0);
        for _ in 0..5000 {
            let sqrt_s = 1.1 + random.exponential();
            let total = FourVector::on_shell(sqrt_s, random.direction() * random.gamma(2));
            let (before, after) = (random.direction(), random.direction());
            let original = random.across(before);
            let impact = turn(original, before, after);
            let velocities = split(total, sqrt_s, [0.938, 0.138], after).map(FourVector::velocity);
            let separation = separation_for(impact, velocities, total, sqrt_s);
            let approach = closest_approach(separation, velocities).unwrap();
            assert!(approach.delay.abs() < 1e-9);
            assert!((approach.impact_sq - original.length_squared()).abs() < 1e-9);
            assert!(impact_vector(separation, velocities, total, sqrt_s).distance(impact) < 1e-9);
        }
    }
}
