//! The means and errors that several checks need.

use std::iter::Sum;
use std::ops::Sub;

use crate::observables::Estimate;

/// A function of sums over independent boxes, each of which gives its terms of the sums.
///
/// The error is by jackknife: it follows from how the function changes as each box in turn is left
/// out.
pub fn pooled<Terms>(boxes: &[Terms], quantity: impl Fn(Terms) -> f64) -> Estimate
where
    Terms: Copy + Sum + Sub<Output = Terms>,
{
    let total: Terms = boxes.iter().copied().sum();
    let replicas: Vec<f64> = boxes.iter().map(|terms| quantity(total - *terms)).collect();

    Estimate::jackknife(quantity(total), &replicas)
}

/// The mean of many independent draws, with the error that their scatter gives.
pub fn mean_of_draws(values: &[f64]) -> Estimate {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();

    Estimate::new(mean, squares.sqrt() / count)
}

/// The mean of independent measurements of one quantity, each weighted by 1/error². A fault that
/// they share stands out in it more than in any one of them.
pub fn weighted_mean(estimates: &[Estimate]) -> Estimate {
    let mut weights = 0.0;
    let mut sum = 0.0;
    for estimate in estimates {
        let weight = estimate.error.powi(-2);
        weights += weight;
        sum += weight * estimate.value;
    }

    Estimate::new(sum / weights, weights.sqrt().recip())
}
