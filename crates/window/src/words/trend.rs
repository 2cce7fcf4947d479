//! The shape of a curve, as far as its errors let one tell.

use hadronbox_core::observables::Estimate;

/// Two points differ if they lie so many errors apart. The highest of a few hundred points strays by
/// three, and must not pass for a peak.
const CLEAR_ERRORS: f64 = 4.0;
/// They must also differ by this share of the curve's largest value.
const CLEAR_SHARE: f64 = 0.03;

/// An x, and a y with its error.
pub type Point = (f64, Estimate);

/// What happens between the first point and the last.
#[derive(Debug, PartialEq)]
pub enum Trend {
    Flat,
    Rises,
    Falls,
    /// With the highest point, which is clearly above both ends.
    Peak(Point),
    /// With the lowest, which is clearly below both.
    Dip(Point),
}

impl Trend {
    /// `points` are in the order of x, and there is at least one.
    pub fn of(points: &[Point]) -> Self {
        let scale = largest(points);
        let is_above = |high: &Point, low: &Point| exceeds(high.1, low.1, scale);

        let (first, last) = (&points[0], &points[points.len() - 1]);
        let [lowest, highest] = extremes(points);

        if is_above(highest, first) && is_above(highest, last) {
            Self::Peak(*highest)
        } else if is_above(first, lowest) && is_above(last, lowest) {
            Self::Dip(*lowest)
        } else if is_above(last, first) {
            Self::Rises
        } else if is_above(first, last) {
            Self::Falls
        } else {
            Self::Flat
        }
    }
}

/// Whether the last third of a curve of many points neither rises nor falls.
pub fn ends_level(points: &[Point]) -> bool {
    points.len() >= 12 && Trend::of(&points[2 * points.len() / 3..]) == Trend::Flat
}

/// The lowest point and the highest.
pub fn extremes(points: &[Point]) -> [&Point; 2] {
    let by_value = |a: &&Point, b: &&Point| a.1.value.total_cmp(&b.1.value);
    [
        points.iter().min_by(by_value),
        points.iter().max_by(by_value),
    ]
    .map(|it| it.unwrap_or(&points[0]))
}

fn largest(points: &[Point]) -> f64 {
    points
        .iter()
        .map(|(_, y)| y.value.abs())
        .fold(0.0, f64::max)
}

fn exceeds(high: Estimate, low: Estimate, scale: f64) -> bool {
    let gap = high.minus(low);
    gap.value > f64::max(CLEAR_ERRORS * gap.error, CLEAR_SHARE * scale)
}

#[cfg(test)]
mod tests {
    use hadronbox_engine::kinematics::Random;

    use super::*;

    /// From x = 0 to 16, with noise of the stated `error`.
    fn curve(shape: fn(f64) -> f64, error: f64, random: &mut Random) -> Vec<Point> {
        let mut point = |step: u32| {
            let noise: f64 = (0..12).map(|_| random.uniform() - 0.5).sum();
            let x = 0.1 * f64::from(step);
            (x, Estimate::new(shape(x) + error * noise, error))
        };
        (0..=160).map(&mut point).collect()
    }

    #[test]
    fn known_shapes_are_named_and_noise_is_no_trend() {
        let mut random = Random::new(24, 0);

        let settling = curve(|x| 1.0 - (-x).exp(), 0.01, &mut random);
        assert!(Trend::of(&settling) == Trend::Rises && ends_level(&settling));

        let falling = curve(|x| 20.0 - x, 0.01, &mut random);
        assert!(Trend::of(&falling) == Trend::Falls && !ends_level(&falling));

        // x exp(−x/2) has its maximum at 2.
        let peak = Trend::of(&curve(|x| x * (-0.5 * x).exp(), 0.0, &mut random));
        assert!(matches!(peak, Trend::Peak((x, _)) if x == 2.0));

        let flat = (0..200).filter(|_| Trend::of(&curve(|_| 1.0, 0.1, &mut random)) == Trend::Flat);
        assert!(flat.count() >= 198);
    }
}
