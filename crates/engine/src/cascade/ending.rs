//! Whether any two particles in open space will ever meet.
//!
//! Looking at all pairs would take as long as the collision itself. So each track is seen from the
//! middle of the cloud, at the time t since the start, and shrunk by that time:
//!
//! ```text
//! ξ(t) = x(t) / t = v + x(0) / t
//! ```
//!
//! From now on, ξ runs along a short straight line that ends at the velocity v. Two particles that
//! collide are at most b_max apart, so their lines come within b_max / t of each other. Only pairs
//! whose lines do are put to the collision criterion. Lengths are in fm, and times in fm/c.

use glam::IVec3;

use super::Cascade;
use super::criterion::{TimeSpan, collision};
use super::gas::Slot;
use crate::kinematics::DVec3;

/// The cuboid around the line of one particle, with half of b_max / t added on each side.
struct Bounds {
    low: DVec3,
    high: DVec3,
    slot: Slot,
}

impl Cascade {
    /// False if no two of the present tracks will ever meet. It does not know what decays or kicks will
    /// bring, and is always true in a periodic box.
    pub fn can_collide(&self) -> bool {
        let (gas, rules) = (self.gas(), self.rules());
        if !gas.space.is_open() {
            return true;
        }

        let future = TimeSpan {
            after: gas.time,
            until: f64::MAX,
        };
        let mut all = self.bounds();
        all.sort_unstable_by(|a, b| a.low.x.total_cmp(&b.low.x));

        all.iter().enumerate().any(|(place, first)| {
            let later = all[place + 1..].iter();

            later
                .take_while(|second| second.low.x <= first.high.x)
                .filter(|second| {
                    (second.low.cmple(first.high) & first.low.cmple(second.high)).all()
                })
                .any(|second| {
                    collision(gas, rules, [first.slot, second.slot], IVec3::ZERO, future).is_some()
                })
        })
    }

    fn bounds(&self) -> Vec<Bounds> {
        let (gas, rules) = (self.gas(), self.rules());

        // Any origin of space and time would be correct. These make the lines short.
        let age = gas.time.max(1.0);
        let starts = gas.particles().map(|it| it.position(gas.time - age));
        let middle = starts.sum::<DVec3>() / gas.count() as f64;

        let mut states: Vec<_> = gas.particles().map(|it| it.hadron.state).collect();
        states.sort_unstable();
        states.dedup();
        let reaches_sq = states.iter().flat_map(|state| rules.impact_bounds(*state));
        let reach = f64::from(reaches_sq.fold(0.0, |most: f32, it| most.max(*it))).sqrt();

        let bounds = |slot: Slot| {
            let particle = &gas.slots[slot as usize];
            let now = (particle.position(gas.time) - middle) / age;

            Bounds {
                low: now.min(particle.velocity) - 0.5 * reach / age,
                high: now.max(particle.velocity) + 0.5 * reach / age,
                slot,
            }
        };
        gas.occupied().map(bounds).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::test_boxes;

    #[test]
    fn it_agrees_with_a_look_at_all_pairs() {
        let mut answers = [0; 2];

        for count in 20..120 {
            let mut cascade = test_boxes::clouds(&[(DVec3::splat(300.0), 8.0, count)]);

            for time in [0.0, 5.0, 10.0, 15.0, 20.0, 30.0, 60.0] {
                cascade.advance_to(time, &mut ());

                let (gas, rules) = (cascade.gas(), cascade.rules());
                let future = TimeSpan {
                    after: time,
                    until: f64::MAX,
                };
                let meet =
                    |a, b| a < b && collision(gas, rules, [a, b], IVec3::ZERO, future).is_some();
                let expected = gas.occupied().any(|a| gas.occupied().any(|b| meet(a, b)));

                assert_eq!(cascade.can_collide(), expected, "{count} pions at {time}");
                answers[usize::from(expected)] += 1;
            }
        }
        assert!(answers.iter().all(|count| *count > 100), "{answers:?}");
    }
}
