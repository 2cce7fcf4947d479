//! A value with its error.

use std::fmt;
use std::ops::AddAssign;

use serde::{Deserialize, Serialize};
use statrs::distribution::{ContinuousCDF, Normal, StudentsT};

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
    #[doc(hidden)]
    pub fn new(value: f64, error: f64) -> Self {
        Self { value, error }
    }

    /// `value` with the error that its `replicas` give. Replica xᵢ is the same quantity without
    /// block i of n, and there must be two of them:
    ///
    /// ```text
    /// error = t · √((n − 1)/n · Σ (xᵢ − ⟨x⟩)²)
    /// ```
    ///
    /// An error taken from a few blocks is itself uncertain, and Student's factor t allows for that.
    pub(crate) fn jackknife(value: f64, replicas: &[f64]) -> Self {
        let count = replicas.len() as f64;
        let freedom = count - 1.0;

        let mean = replicas.iter().sum::<f64>() / count;
        let scatter: f64 = replicas
            .iter()
            .map(|replica| (replica - mean).powi(2))
            .sum();

        Self::new(
            value,
            student_factor(freedom) * (scatter * freedom / count).sqrt(),
        )
    }

    /// A function of the sum of independent `blocks`, with its error. Needs two of them.
    pub(crate) fn pooled<T>(blocks: &[&T], quantity: impl Fn(&T) -> f64) -> Self
    where
        T: Default + for<'a> AddAssign<&'a T>,
    {
        let without = |left_out: Option<usize>| {
            let mut sum = T::default();
            for (index, block) in blocks.iter().enumerate() {
                if Some(index) != left_out {
                    sum += block;
                }
            }
            quantity(&sum)
        };

        let replicas: Vec<f64> = (0..blocks.len())
            .map(|index| without(Some(index)))
            .collect();
        Self::jackknife(without(None), &replicas)
    }

    /// The difference from an independent measurement.
    #[doc(hidden)]
    pub fn minus(self, other: Self) -> Self {
        Self::new(self.value - other.value, self.error.hypot(other.error))
    }

    /// Value and error times an exact `factor`, as for another unit.
    #[doc(hidden)]
    pub fn scaled(self, factor: f64) -> Self {
        Self::new(self.value * factor, self.error * factor.abs())
    }

    /// How many decimals the error warrants. A value without one gets about four digits.
    fn decimals(self) -> usize {
        if self.error > 1e-7 * self.value.abs() {
            (-(self.error / 3.0).log10()).ceil().clamp(0.0, 9.0) as usize
        } else {
            (4.0 - self.value.abs().log10().ceil()).clamp(0.0, 4.0) as usize
        }
    }
}

/// The half-width of Student's distribution that holds 68.3%, as ±1 does of the normal one. It is
/// 1.20 for three degrees of freedom, and not a number for none.
fn student_factor(freedom: f64) -> f64 {
    match StudentsT::new(0.0, 1.0, freedom) {
        Ok(student) => student.inverse_cdf(Normal::standard().cdf(1.0)),
        Err(_) => f64::NAN,
    }
}

/// As `value ± error`, to the error's first digit, or its first two if it is below 3. An error that
/// would print as zero says nothing, and is left out.
impl fmt::Display for Estimate {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        // The fugacity of a gas that has long frozen out would fill a line.
        if self.value.abs() >= 1e15 && self.value.is_finite() {
            return write!(formatter, "{:.1e} ± {:.1e}", self.value, self.error);
        }

        let decimals = formatter.precision().unwrap_or_else(|| self.decimals());
        let error = format!("{:.decimals$}", self.error);

        write!(formatter, "{:.decimals$}", self.value)?;
        if error.parse() != Ok(0.0) {
            write!(formatter, " ± {error}")?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::kinematics::Random;

    /// The mean of so many `blocks`, each nearly normal around zero.
    fn mean_of_noise(blocks: usize, random: &mut Random) -> Estimate {
        let mut block = || (0..8).map(|_| random.uniform() - 0.5).sum::<f64>();
        let values: Vec<f64> = (0..blocks).map(|_| block()).collect();

        let sum: f64 = values.iter().sum();
        let count = blocks as f64;
        let replicas: Vec<f64> = values
            .iter()
            .map(|value| (sum - value) / (count - 1.0))
            .collect();

        Estimate::jackknife(sum / count, &replicas)
    }

    #[test]
    fn errors_cover_the_truth_two_times_in_three_even_from_few_blocks() {
        const TRIALS: usize = 8000;
        let binomial_error = (0.683 * 0.317 / TRIALS as f64).sqrt();
        let mut random = Random::new(7, 0);

        for blocks in [2, 4, 8, 32] {
            let estimates = (0..TRIALS).map(|_| mean_of_noise(blocks, &mut random));
            let covered = estimates
                .filter(|mean| mean.value.abs() < mean.error)
                .count();

            let share = covered as f64 / TRIALS as f64;
            assert!(
                (share - 0.683).abs() < 4.0 * binomial_error,
                "{blocks} blocks"
            );
        }
    }

    #[test]
    fn an_error_of_zero_is_not_printed() {
        assert_eq!(Estimate::new(0.157, 1e-17).to_string(), "0.1570");
        assert_eq!(Estimate::new(104.7, 0.0).to_string(), "104.7");
        assert_eq!(format!("{:.1}", Estimate::new(104.7, 0.02)), "104.7");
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
