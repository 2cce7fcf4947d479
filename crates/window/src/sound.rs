//! The gas and its curves as sound. Only the page has a loudspeaker.

use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::Estimate;

/// Whether there is anything to offer.
pub const CAN_BE_HEARD: bool = cfg!(target_family = "wasm");

/// More ticks in a second would be one steady hiss.
const MOST_TICKS: f64 = 120.0;
/// A curve is played as so many tones.
const TONES: u32 = 90;

/// Ticks per second, for a counter beside the drawn box. They go as the square root of its reactions
/// per fm/c, since those span four powers of ten.
pub fn ticks_per_second(snapshot: &Snapshot) -> f64 {
    let is_running = snapshot.playing && snapshot.busy.is_none();
    if is_running {
        total_rate(snapshot).sqrt().min(MOST_TICKS)
    } else {
        0.0
    }
}

/// All reactions of one box, per fm/c.
pub fn total_rate(snapshot: &Snapshot) -> f64 {
    snapshot
        .rates()
        .iter()
        .map(|rate| rate.forward + rate.backward)
        .sum()
}

/// The heights of a curve at even steps from its first x to its last. `share` turns a value into a
/// height from 0 to 1. `points` are in the order of x, and there is at least one.
pub fn pitches(points: &[(f64, Estimate)], share: impl Fn(f64) -> f64) -> Vec<f32> {
    let (first, last) = (points[0].0, points[points.len() - 1].0);

    let pitch = |tone: u32| {
        let x = first + (last - first) * f64::from(tone) / f64::from(TONES - 1);
        let after = points
            .partition_point(|(at, _)| *at < x)
            .min(points.len() - 1);
        let [(left, low), (right, high)] = [points[after.saturating_sub(1)], points[after]];

        let way = if right > left {
            (x - left) / (right - left)
        } else {
            0.0
        };
        let height = share(low.value) + way * (share(high.value) - share(low.value));
        height.clamp(0.0, 1.0) as f32
    };
    (0..TONES).map(pitch).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_straight_line_rises_evenly_however_its_points_are_spaced() {
        let points = [0.0, 0.1, 0.2, 7.0, 8.9].map(|x| (x, Estimate::new(x, 0.0)));
        let tones = pitches(&points, |y| y / 8.9);

        for (tone, pitch) in tones.iter().enumerate() {
            assert!((pitch - tone as f32 / 89.0).abs() < 1e-6);
        }
        assert_eq!(pitches(&points[..1], |_| 2.0), [1.0; 90]);
    }
}
