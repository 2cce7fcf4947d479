//! The closest approach of two straight tracks, which we call their *encounter*, and its reverse.
//!
//! In the pair's own frame, the partners are closest when their separation is perpendicular to
//! their momenta. That distance is the impact parameter b. Sasaki (2001, appendix A.1) writes the
//! same for any frame, with x the space-time point of each partner and p its four-momentum:
//!
//! ```text
//! (x_a − x_b) · p_a = (x_a − x_b) · p_b = 0          b² = −(x_a − x_b)²
//! ```
//!
//! The two points are simultaneous in the pair's frame, and so not in the box. We date the
//! encounter at the mean of their two box times. Let r be the separation of the partners at that
//! one time, and
//!
//! ```text
//! u = v_a − v_b      the relative velocity
//! w = (v_a + v_b)/2  the mean velocity
//! ```
//!
//! If the two points lie a time τ apart, then x_a − x_b = (τ, r + wτ). Each p is parallel to
//! (1, v), so the sum and the difference of the paper's two conditions are
//!
//! ```text
//! τ = w · r / (1 − w²)          (r + wτ) · u = 0
//! ```
//!
//! All of this is brief in a scalar product that stretches lengths along w by a Lorentz factor:
//!
//! ```text
//! ⟨x, y⟩ = x · y + (w · x)(w · y) / (1 − w²)
//!
//! ⟨r, u⟩ = 0 at the encounter, and there b² = ⟨r, r⟩
//! ```
//!
//! So |r| ≤ b at the encounter, however fast the pair moves. That is why a search among near
//! neighbours in the box finds every collision. Lengths are in fm, and times in fm/c.

use glam::DVec3;

use super::FourVector;

/// Two unit vectors count as opposite if their sum has a smaller square than this.
const OPPOSITE: f64 = 1e-16;

/// When two tracks have their encounter, and how close it is.
#[derive(Clone, Copy, Debug)]
pub struct Approach {
    /// The box time from the given separation to the encounter; negative if that is past.
    pub delay: f64,
    /// The squared impact parameter b², in fm².
    pub impact_sq: f64,
}

/// The encounter of two tracks that are r = `separation` = x_a − x_b apart at one box time.
///
/// ```text
/// delay = −⟨r, u⟩ / ⟨u, u⟩          b² = ⟨r + u · delay, r + u · delay⟩
/// ```
///
/// Tracks with the same velocity have none. Swapping the partners gives the same bits.
#[inline]
pub fn closest_approach(separation: DVec3, velocities: [DVec3; 2]) -> Option<Approach> {
    let u = velocities[0] - velocities[1];
    let w = mean_velocity(velocities);
    let inverse_gamma_sq = 1.0 - w.length_squared();
    let w_dot_u = w.dot(u);

    // Both scalar products are multiplied by 1 − w², which spares two divisions.
    let uu = inverse_gamma_sq * u.length_squared() + w_dot_u * w_dot_u;
    if uu <= 0.0 {
        return None;
    }
    let ru = inverse_gamma_sq * separation.dot(u) + w.dot(separation) * w_dot_u;
    let delay = -ru / uu;

    let closest = separation + u * delay;
    let w_dot_closest = w.dot(closest);
    let impact_sq = closest.length_squared() + w_dot_closest * w_dot_closest / inverse_gamma_sq;

    Some(Approach { delay, impact_sq })
}

/// The impact vector of a pair that is at its encounter, `separation` apart in the box. It points
/// from the second partner to the first in the pair's frame, and its length is b.
///
/// It is the four-vector (τ, r + wτ), boosted to the frame of the pair's four-momentum `total`,
/// whose mass is `sqrt_s`.
pub fn impact_vector(
    separation: DVec3,
    velocities: [DVec3; 2],
    total: FourVector,
    sqrt_s: f64,
) -> DVec3 {
    let w = mean_velocity(velocities);
    let tau = w.dot(separation) / (1.0 - w.length_squared());
    let between_points = FourVector::new(tau, separation + w * tau);

    between_points.into_frame(total, sqrt_s).p
}

/// The separation in the box that puts a pair at its encounter now: the reverse of
/// [`impact_vector`]. In the pair's frame, `impact` must be perpendicular to the momenta.
pub fn separation_for(
    impact: DVec3,
    velocities: [DVec3; 2],
    total: FourVector,
    sqrt_s: f64,
) -> DVec3 {
    let between_points = FourVector::new(0.0, impact).out_of(total, sqrt_s);
    let tau = between_points.e;

    // Each partner slides along its track by τ/2, to the mean time: r = (r + wτ) − wτ.
    between_points.p - (velocities[0] + velocities[1]) * (0.5 * tau)
}

/// Turns an impact vector, which is perpendicular to the unit vector `from`, by the least rotation
/// that takes `from` to `to`. With h = from + to,
///
/// ```text
/// b′ = b − 2 h (b · h) / h²
/// ```
pub fn turn(impact: DVec3, from: DVec3, to: DVec3) -> DVec3 {
    let halfway = from + to;

    // Straight backward, half a turn about the impact vector itself will do.
    if halfway.length_squared() < OPPOSITE {
        return impact;
    }

    impact - halfway * (2.0 * impact.dot(halfway) / halfway.length_squared())
}

#[inline]
fn mean_velocity([a, b]: [DVec3; 2]) -> DVec3 {
    (a + b) * 0.5
}

/// The encounter as Sasaki (2001, appendix A.1) writes it. The tests hold the fast form to this.
///
/// The tracks begin at the space-time points `starts`, and the delay counts from time zero. With X
/// the difference of the starts, Q = p₁ + p₂ and K = p₁ − p₂, the proper times to the encounter are
///
/// ```text
/// ξ₁ = ((p₂·K)(X·Q) − (p₂·Q)(X·K)) / m₂J
/// ξ₂ = ((p₁·K)(X·Q) − (p₁·Q)(X·K)) / m₁J          J = ((p₁·K)(p₂·Q) − (p₁·Q)(p₂·K)) / m₁m₂
/// ```
///
/// and −b² is the square of what is left of X without its parts along Q and K.
pub fn by_the_paper(starts: [FourVector; 2], momenta: [FourVector; 2]) -> Approach {
    let [p1, p2] = momenta;
    let m1 = p1.mass();
    let m2 = p2.mass();

    let x = starts[0] - starts[1];
    let q = p1 + p2;
    let k = p1 - p2;

    let j = (p1.dot(k) * p2.dot(q) - p1.dot(q) * p2.dot(k)) / (m1 * m2);
    let xi1 = (p2.dot(k) * x.dot(q) - p2.dot(q) * x.dot(k)) / (m2 * j);
    let xi2 = (p1.dot(k) * x.dot(q) - p1.dot(q) * x.dot(k)) / (m1 * j);

    let time1 = starts[0].e + xi1 * p1.e / m1;
    let time2 = starts[1].e + xi2 * p2.e / m2;

    // K is first made orthogonal to Q, so that the two parts can be taken away one by one.
    let x_dot_k = x.dot(k) - k.dot(q) * x.dot(q) / q.dot(q);
    let k_dot_k = k.dot(k) - k.dot(q).powi(2) / q.dot(q);
    let remainder_sq = x.dot(x) - x.dot(q).powi(2) / q.dot(q) - x_dot_k * x_dot_k / k_dot_k;

    Approach {
        delay: 0.5 * (time1 + time2),
        impact_sq: -remainder_sq,
    }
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
            let starts = [FourVector::new(0.0, separation), FourVector::default()];

            let ours = closest_approach(separation, velocities).unwrap();
            let papers = by_the_paper(starts, momenta);
            assert!((ours.delay - papers.delay).abs() < 1e-8 * (1.0 + papers.delay.abs()));
            assert!((ours.impact_sq - papers.impact_sq).abs() < 1e-8 * (1.0 + papers.impact_sq));

            let closest = separation + (velocities[0] - velocities[1]) * ours.delay;
            assert!(closest.length_squared() <= ours.impact_sq);
        }
    }

    #[test]
    fn a_placed_pair_is_at_its_encounter() {
        let mut random = Random::new(4, 0);

        for _ in 0..5000 {
            let sqrt_s = 1.1 + random.exponential();
            let total = FourVector::on_shell(sqrt_s, random.direction() * random.gamma(2));
            let axis_before = random.direction();
            let axis_after = random.direction();

            let impact_before = random.across(axis_before);
            let impact = turn(impact_before, axis_before, axis_after);
            let momenta = split(total, sqrt_s, [0.938, 0.138], axis_after);
            let velocities = momenta.map(FourVector::velocity);
            let separation = separation_for(impact, velocities, total, sqrt_s);

            let approach = closest_approach(separation, velocities).unwrap();
            assert!(approach.delay.abs() < 1e-9);
            assert!((approach.impact_sq - impact_before.length_squared()).abs() < 1e-9);

            let recovered = impact_vector(separation, velocities, total, sqrt_s);
            assert!(recovered.distance(impact) < 1e-9);
        }
    }
}
