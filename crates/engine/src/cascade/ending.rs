//! Whether any two particles in open space will ever meet.
//!
//! Looking at all pairs would take as long as the collision itself. So only those are put to the collision
//! criterion whose cuboids of `search/thin_cloud.rs` overlap.

use glam::IVec3;

use super::Cascade;
use super::criterion::{TimeSpan, collision};
use super::gas::Slot;
use super::search::Perspective;
use crate::kinematics::DVec3;

/// The cuboid of one particle.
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
        let perspective = Perspective::new(gas, rules, gas.time);

        let bounds = |slot: Slot| {
            let [low, high] = perspective.cuboid(rules, &gas.slots[slot as usize]);
            Bounds { low, high, slot }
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
