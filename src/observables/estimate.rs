//! A value with its error.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A measured value. The truth lies within one `error` of it about two times in three.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Estimate {
    /// The best value.
    pub value: f64,
    /// Its statistical error.
    pub error: f64,
}

impl Estimate {
    pub(crate) fn new(value: f64, error: f64) -> Self {
        Self { value, error }
    }

    /// `value` with the error that its leave-one-out `replicas` give. Needs two of them.
    pub(crate) fn jackknife(value: f64, replicas: &[f64]) -> Self {
        let (count, freedom) = (replicas.len() as f64, replicas.len() as f64 - 1.0);
        let mean = replicas.iter().sum::<f64>() / count;
        let variance = replicas
            .iter()
            .map(|replica| (replica - mean).powi(2))
            .sum::<f64>()
            * freedom
            / count;
        // Student's t at 68%: an error taken from a few blocks is itself uncertain.
        let student = 1.0 + (0.5 + (0.25 + 0.09 / freedom) / freedom) / freedom;
        Self::new(value, student * variance.sqrt())
    }

    /// A function of the sum of independent `blocks`, with its error. Needs two of them.
    pub(crate) fn pooled<T>(blocks: &[&T], quantity: impl Fn(&T) -> f64) -> Self
    where
        T: Default + for<'a> std::ops::AddAssign<&'a T>,
    {
        let without = |left_out: usize| {
            let mut sum = T::default();
            blocks
                .iter()
                .enumerate()
                .filter(|(index, _)| *index != left_out)
                .for_each(|(_, block)| sum += block);
            quantity(&sum)
        };
        Self::jackknife(
            without(usize::MAX),
            &(0..blocks.len()).map(without).collect::<Vec<_>>(),
        )
    }

    /// The difference from an independent measurement.
    pub(crate) fn minus(self, other: Self) -> Self {
        Self::new(self.value - other.value, self.error.hypot(other.error))
    }

    pub(crate) fn scaled(self, factor: f64) -> Self {
        Self::new(self.value * factor, self.error * factor.abs())
    }
}

/// As `value ± error`, to the error's first digit, or its first two if it is below 3.
impl fmt::Display for Estimate {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let natural = if self.error > 1e-7 * self.value.abs() {
            (-(self.error / 3.0).log10()).ceil().clamp(0.0, 9.0) as usize
        } else {
            (4.0 - self.value.abs().log10().ceil()).clamp(0.0, 4.0) as usize
        };
        let digits = formatter.precision().unwrap_or(natural);
        write!(
            formatter,
            "{:.digits$} ± {:.digits$}",
            self.value, self.error
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::Random;

    #[test]
    fn errors_cover_the_truth_two_times_in_three_even_from_few_blocks() {
        let mut random = Random::new(7, 0);
        for blocks in [4, 8, 32] {
            let covered = (0..8000).filter(|_| {
                let values: Vec<f64> = (0..blocks)
                    .map(|_| (0..8).map(|_| random.uniform() - 0.5).sum())
                    .collect();
                let (sum, count) = (values.iter().sum::<f64>(), f64::from(blocks));
                let replicas: Vec<f64> = values
                    .iter()
                    .map(|value| (sum - value) / (count - 1.0))
                    .collect();
                let estimate = Estimate::jackknife(sum / count, &replicas);
                estimate.value.abs() < estimate.error
            });
            let binomial_error = (0.683_f64 * 0.317 / 8000.0).sqrt();
            assert!(
                (covered.count() as f64 / 8000.0 - 0.683).abs() < 4.0 * binomial_error,
                "{blocks} blocks"
            );
        }
    }

    #[test]
    fn prints_as_many_digits_as_the_error_warrants() {
        assert_eq!(Estimate::new(221.734, 0.42).to_string(), "221.7 ± 0.4");
        assert_eq!(
            Estimate::new(1.00234, 0.0016).to_string(),
            "1.0023 ± 0.0016"
        );
        assert_eq!(Estimate::new(183.2, 12.0).to_string(), "183 ± 12");
    }
}
