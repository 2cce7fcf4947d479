//! Fits an exponential approach to a limit, by least squares (Sasaki 2001, section 3.2):
//!
//! ```text
//! y(t) = y∞ + A exp(−(t − t₀)/τ)
//! ```
//!
//! For a given τ the rest is linear, so only τ is scanned. A scan needs no first guess and finds the
//! best τ of its whole range, whereas Levenberg-Marquardt can stop in a dip that noise has made.

use serde::{Deserialize, Serialize};

use super::Estimate;

/// So many values of τ are tried, evenly spaced in its logarithm.
const SCANNED: usize = 48;
/// The shortest of them is this share of the first step in time.
const SHORTEST: f64 = 0.3;
/// Three parameters need at least so many points.
const FEWEST_POINTS: usize = 6;
/// A fit is withheld unless τ has a smaller relative error than this.
const VAGUE: f64 = 0.5;
/// It is also withheld unless A exceeds the scatter of one point by this factor.
const CLEAR: f64 = 5.0;

/// The fitted curve.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Relaxation {
    /// τ, in the unit of the times.
    pub time: Estimate,
    /// t₀, which is the first of the times.
    pub start: f64,
    /// A, in the unit of the curve.
    pub amplitude: f64,
    /// y∞, in the same unit.
    pub limit: f64,
}

impl Relaxation {
    /// `replicas` are the curve with each group of boxes left out, and give the error; without
    /// them it comes from the scatter about the fit. None if the curve shows no relaxation.
    pub fn fit(times: &[f64], curve: &[f64], replicas: &[Vec<f64>]) -> Option<Self> {
        if times.len() < FEWEST_POINTS {
            return None;
        }

        let scan = Scan::new(times);
        let best = scan.minimum(curve)?;
        let tau = scan.time_at(best.place);

        let shape = Shape::new(times, tau);
        let projection = shape.project(curve);
        let amplitude = projection / shape.norm;

        let points = times.len() as f64;
        let mean = curve.iter().sum::<f64>() / points;
        let scatter: f64 = curve.iter().map(|y| (y - mean).powi(2)).sum();
        let variance = (scatter - projection * projection).max(0.0) / (points - 3.0);

        let time = if replicas.is_empty() {
            // One error away, the sum of the squared residuals has grown by one variance.
            let one_error = (2.0 * variance / best.curvature).sqrt();
            Estimate::new(tau, scan.time_at(best.place + one_error) - tau)
        } else {
            let refit = |replica: &Vec<f64>| Some(scan.time_at(scan.minimum(replica)?.place));
            let refitted: Vec<f64> = replicas.iter().map(refit).collect::<Option<_>>()?;
            Estimate::jackknife(tau, &refitted)
        };

        let is_clear = time.error < VAGUE * tau && amplitude.abs() > CLEAR * variance.sqrt();
        let limit = mean - amplitude * shape.mean;
        is_clear.then_some(Self {
            time,
            start: times[0],
            amplitude,
            limit,
        })
    }

    /// y(t).
    pub fn at(&self, time: f64) -> f64 {
        self.limit + self.amplitude * ((self.start - time) / self.time.value).exp()
    }
}

/// The exponentials that are tried. They serve a curve and all its replicas.
struct Scan {
    shortest: f64,
    longest: f64,
    shapes: Vec<Shape>,
}

/// Where in a scan the sum of the squared residuals is least.
struct Minimum {
    /// In steps of the scan, from its shortest τ.
    place: f64,
    /// The second derivative of that sum with respect to the place.
    curvature: f64,
}

impl Scan {
    fn new(times: &[f64]) -> Self {
        let mut scan = Self {
            shortest: SHORTEST * (times[1] - times[0]),
            longest: times[times.len() - 1] - times[0],
            shapes: Vec::new(),
        };

        for place in 0..SCANNED {
            scan.shapes
                .push(Shape::new(times, scan.time_at(place as f64)));
        }
        scan
    }

    fn time_at(&self, place: f64) -> f64 {
        self.shortest * (self.longest / self.shortest).powf(place / (SCANNED - 1) as f64)
    }

    /// The vertex of the parabola through the best place and its neighbours. None if the best is at
    /// an end, where the curve says only that τ is out of range.
    fn minimum(&self, curve: &[f64]) -> Option<Minimum> {
        // Fitting a shape takes its squared projection off the sum of the squared residuals.
        let gains: Vec<f64> = self
            .shapes
            .iter()
            .map(|shape| shape.project(curve).powi(2))
            .collect();

        let best = (0..SCANNED).max_by(|a, b| gains[*a].total_cmp(&gains[*b]))?;
        let below = gains[best.checked_sub(1)?];
        let above = *gains.get(best + 1)?;

        let curvature = 2.0 * gains[best] - below - above;
        let place = best as f64 + 0.5 * (above - below) / curvature;
        (curvature > 0.0).then_some(Minimum { place, curvature })
    }
}

/// An exponential with its mean taken off, which makes its amplitude independent of y∞.
struct Shape {
    values: Vec<f64>,
    mean: f64,
    norm: f64,
}

impl Shape {
    fn new(times: &[f64], tau: f64) -> Self {
        let mut values: Vec<f64> = times
            .iter()
            .map(|time| ((times[0] - time) / tau).exp())
            .collect();

        let mean = values.iter().sum::<f64>() / values.len() as f64;
        for value in &mut values {
            *value -= mean;
        }

        let norm = values.iter().map(|value| value * value).sum::<f64>().sqrt();
        Self { values, mean, norm }
    }

    /// The component of `curve` along it.
    fn project(&self, curve: &[f64]) -> f64 {
        self.values
            .iter()
            .zip(curve)
            .map(|(a, b)| a * b)
            .sum::<f64>()
            / self.norm
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::kinematics::Random;

    fn fit_noisy(tau: f64, amplitude: f64, random: &mut Random) -> Option<Relaxation> {
        let times: Vec<f64> = (0..200).map(|step| 10.0 + 0.5 * f64::from(step)).collect();

        let mut curve = Vec::new();
        for time in &times {
            let noise = 0.05 * (random.uniform() - 0.5);
            curve.push(3.0 + amplitude * f64::exp((10.0 - time) / tau) + noise);
        }
        Relaxation::fit(&times, &curve, &[])
    }

    #[test]
    fn finds_a_known_time_and_none_in_noise() {
        let mut random = Random::new(12, 0);

        for (tau, amplitude) in [(2.0, -1.0), (20.0, 0.5)] {
            let found = fit_noisy(tau, amplitude, &mut random).unwrap().time;

            assert!((found.value - tau).abs() < 4.0 * found.error);
            assert!(found.error < 0.05 * tau);
        }

        assert_eq!(fit_noisy(20.0, 0.0, &mut random), None);
    }
}
