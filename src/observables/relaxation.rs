//! Fits y(t) = y∞ + A exp(−(t − t₀)/τ) by least squares.
//!
//! For a given τ the rest is linear, so only τ is scanned.

use serde::{Deserialize, Serialize};

use super::Estimate;

const SCAN: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Relaxation {
    /// τ, in the unit of the times.
    pub time: Estimate,
    pub start: f64,
    pub amplitude: f64,
    pub limit: f64,
}

impl Relaxation {
    /// `replicas` are the curve with each group of boxes left out, and give the error; without
    /// them it comes from the scatter about the fit. None if the curve shows no relaxation.
    pub fn fit(times: &[f64], curve: &[f64], replicas: &[Vec<f64>]) -> Option<Self> {
        let (start, count) = (*times.first()?, times.len() as f64);
        if times.len() < 6 {
            return None;
        }
        let (shortest, longest) = (0.3 * (times[1] - start), times[times.len() - 1] - start);
        let time_at = |place: f64| shortest * (longest / shortest).powf(place / (SCAN - 1) as f64);
        let shapes: Vec<Shape> = (0..SCAN)
            .map(|place| Shape::new(times, time_at(place as f64)))
            .collect();
        // The place of the best τ in the scan, and the curvature of the squared residuals there.
        let best = |curve: &[f64]| {
            let gains: Vec<f64> = shapes
                .iter()
                .map(|shape| shape.project(curve).powi(2))
                .collect();
            let top = (0..SCAN)
                .max_by(|a, b| gains[*a].total_cmp(&gains[*b]))
                .filter(|top| (1..SCAN - 1).contains(top))?;
            let curvature = 2.0 * gains[top] - gains[top - 1] - gains[top + 1];
            (curvature > 0.0).then(|| {
                (
                    top as f64 + 0.5 * (gains[top + 1] - gains[top - 1]) / curvature,
                    curvature,
                )
            })
        };
        let (place, curvature) = best(curve)?;
        let (value, mean) = (time_at(place), curve.iter().sum::<f64>() / count);
        let shape = Shape::new(times, value);
        let projection = shape.project(curve);
        let variance = (curve.iter().map(|y| (y - mean).powi(2)).sum::<f64>()
            - projection * projection)
            .max(0.0)
            / (count - 3.0);
        let time = match replicas {
            [] => Estimate::new(
                value,
                time_at(place + (2.0 * variance / curvature).sqrt()) - value,
            ),
            _ => Estimate::jackknife(
                value,
                &replicas
                    .iter()
                    .map(|each| Some(time_at(best(each)?.0)))
                    .collect::<Option<Vec<_>>>()?,
            ),
        };
        let amplitude = projection / shape.norm;
        let clear = time.error < 0.5 * value && amplitude * amplitude > 25.0 * variance;
        clear.then_some(Self {
            time,
            start,
            amplitude,
            limit: mean - amplitude * shape.mean,
        })
    }

    pub fn at(&self, time: f64) -> f64 {
        self.limit + self.amplitude * ((self.start - time) / self.time.value).exp()
    }
}

/// An exponential with its mean taken off.
struct Shape {
    values: Vec<f64>,
    mean: f64,
    norm: f64,
}

impl Shape {
    fn new(times: &[f64], time: f64) -> Self {
        let mut values: Vec<f64> = times
            .iter()
            .map(|each| ((times[0] - each) / time).exp())
            .collect();
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        values.iter_mut().for_each(|value| *value -= mean);
        Self {
            norm: values.iter().map(|value| value * value).sum::<f64>().sqrt(),
            values,
            mean,
        }
    }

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
    use crate::kinematics::Random;

    #[test]
    fn finds_a_known_time_and_none_in_noise() {
        let (times, mut random): (Vec<f64>, _) = (
            (0..200).map(|step| 10.0 + 0.5 * f64::from(step)).collect(),
            Random::new(12, 0),
        );
        for (time, amplitude) in [(2.0, -1.0), (20.0, 0.5), (20.0, 0.0)] {
            let noisy = |t: &f64| {
                3.0 + amplitude * f64::exp((10.0 - t) / time) + 0.05 * (random.uniform() - 0.5)
            };
            let fit = Relaxation::fit(&times, &times.iter().map(noisy).collect::<Vec<_>>(), &[]);
            assert_eq!(fit.is_some(), amplitude != 0.0);
            assert!(
                fit.is_none_or(|fit| (fit.time.value - time).abs() < 4.0 * fit.time.error
                    && fit.time.error < 0.05 * time)
            );
        }
    }
}
