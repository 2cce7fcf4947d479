//! Fits a law with two parameters, by the least of
//!
//! ```text
//! χ² = Σ (y − f(x))² / σ²        σ² = σ_y² + (f′(x) σ_x)²
//! ```
//!
//! The errors σ are held fixed during a fit, which is repeated until they stand still. That is the
//! method of the effective variance. The parameters have the covariance (JᵀJ)⁻¹, with J = ∂f/∂(a, b) / σ.

use hadronbox_core::observables::Estimate;
use hadronbox_engine::error::{Error, Result};
use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::storage::Owned;
use nalgebra::{DVector, Dyn, OMatrix, U2, Vector2};
use serde::{Deserialize, Serialize};

use crate::words::{Words, rounded};

const MOST_ROUNDS: usize = 20;
/// A smaller relative error is only the rounding of an exact number.
const EXACT: f64 = 1e-10;

/// Its x and its y.
pub type Point = [Estimate; 2];

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    strum::VariantArray,
    strum::EnumString,
    Serialize,
    Deserialize,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Law {
    Line,
    Power,
    Exponential,
}

#[derive(Clone, Debug, Serialize)]
pub struct Fit {
    pub law: Law,
    pub a: Estimate,
    pub b: Estimate,
    /// None if the points have no errors. Those of a and b then come from their scatter.
    pub chi_squared: Option<f64>,
    /// Of each point that was fitted: x, and y − f(x) with the error σ.
    pub residuals: Vec<(f64, Estimate)>,
    /// So many points had no error while others had, or lay where the law has no value.
    pub unusable: usize,
}

impl Law {
    /// In symbols.
    pub fn equation(self) -> &'static str {
        match self {
            Self::Line => "y = a + b x",
            Self::Power => "y = a x^b",
            Self::Exponential => "y = a exp(b x)",
        }
    }

    /// f(x), and its derivatives by a, by b and by x.
    fn at(self, parameters: Vector2<f64>, x: f64) -> [f64; 4] {
        let [a, b] = parameters.into();

        match self {
            Self::Line => [a + b * x, 1.0, x, b],
            Self::Power => {
                let f = a * x.powf(b);
                [f, x.powf(b), f * x.ln(), f * b / x]
            }
            Self::Exponential => {
                let f = a * (b * x).exp();
                [f, (b * x).exp(), f * x, f * b]
            }
        }
    }

    /// A first guess, from the straight line through the points or through their logarithms.
    fn guess(self, points: &[Point]) -> Vector2<f64> {
        let sign = points.iter().map(|[_, y]| y.value).sum::<f64>().signum();
        let straight = points.iter().map(|[x, y]| match self {
            Self::Line => Vector2::new(x.value, y.value),
            Self::Power => Vector2::new(x.value.ln(), (sign * y.value).ln()),
            Self::Exponential => Vector2::new(x.value, (sign * y.value).ln()),
        });
        let straight: Vec<_> = straight.filter(|point| point.y.is_finite()).collect();

        let mean = straight.iter().sum::<Vector2<f64>>() / straight.len() as f64;
        let moments: Vector2<f64> = straight
            .iter()
            .map(|it| (it - mean) * (it.x - mean.x))
            .sum();
        let slope = moments.y / moments.x;
        let intercept = mean.y - slope * mean.x;

        Vector2::new(
            if self == Self::Line {
                intercept
            } else {
                sign * intercept.exp()
            },
            slope,
        )
    }
}

impl Fit {
    /// An error says why these points allow no fit.
    pub fn new(law: Law, all: &[Point]) -> Result<Self> {
        let has_error = |point: &Point| point.iter().any(|it| it.error > EXACT * it.value.abs());
        let is_weighted = all.iter().any(has_error);

        let mut points = all.to_vec();
        points.retain(|point| {
            has_error(point) == is_weighted && (law != Law::Power || point[0].value > 0.0)
        });

        let first = points.first().map_or(0.0, |[x, _]| x.value);
        if points.len() < 3
            || points
                .iter()
                .all(|[x, _]| (x.value - first).abs() <= EXACT * first.abs())
        {
            return Err(Error::Input(
                "A fit needs three readings, and two different values of x.".into(),
            ));
        }

        let mut problem = Problem {
            law,
            parameters: law.guess(&points),
            errors: vec![1.0; points.len()],
            points,
        };
        for _ in 0..MOST_ROUNDS {
            let before = problem.parameters;
            if is_weighted {
                problem.errors = problem.effective_errors();
            }

            problem = LevenbergMarquardt::new()
                .with_tol(1e-13)
                .minimize(problem)
                .0;
            if problem.parameters.relative_eq(&before, 0.0, 1e-10) {
                break;
            }
        }

        let fit = problem.result(is_weighted, all.len());
        fit.ok_or_else(|| Error::Input("This law does not fit these readings. Try another.".into()))
    }

    /// f(x).
    pub fn at(&self, x: f64) -> f64 {
        self.law.at(Vector2::new(self.a.value, self.b.value), x)[0]
    }

    /// The degrees of freedom ν.
    pub fn freedom(&self) -> usize {
        self.residuals.len() - 2
    }

    /// Its result, a line at a time.
    pub fn lines(&self, words: Words) -> Vec<String> {
        let Self { a, b, .. } = *self;
        let mut lines = vec![
            self.law.equation().into(),
            format!("a = {}", words.number(a)),
            format!("b = {}", words.number(b)),
        ];

        if self.law == Law::Exponential && b.value < -b.error {
            let lifetime = Estimate::new(-1.0 / b.value, b.error / (b.value * b.value));
            lines.push(format!("−1/b = {}", words.number(lifetime)));
        }

        lines.push(match self.chi_squared {
            Some(sum) => {
                let sum = words.number(Estimate::new(rounded(sum, 3), 0.0));
                format!("χ²/ν = {sum}/{}", self.freedom())
            }
            None => {
                words.say("The points have no errors, so those of a and b come from their scatter.")
            }
        });
        if self.unusable > 0 {
            lines.push(words.say(&format!(
                "Left out for lack of an error, or of a value of the law: {}",
                self.unusable
            )));
        }
        lines
    }
}

struct Problem {
    law: Law,
    points: Vec<Point>,
    errors: Vec<f64>,
    parameters: Vector2<f64>,
}

impl Problem {
    fn effective_errors(&self) -> Vec<f64> {
        let slope = |x: &Estimate| self.law.at(self.parameters, x.value)[3];
        self.points
            .iter()
            .map(|[x, y]| y.error.hypot(slope(x) * x.error))
            .collect()
    }

    /// None unless all its numbers are finite. `offered` points were there before any was left out.
    fn result(&self, is_weighted: bool, offered: usize) -> Option<Fit> {
        let pulls = self.residuals()?;
        let jacobian = self.jacobian()?;
        let sum = pulls.norm_squared();

        let scatter = if is_weighted {
            1.0
        } else {
            (sum / (pulls.len() - 2) as f64).sqrt()
        };
        let covariance = jacobian.tr_mul(&jacobian).try_inverse()?;
        let [a, b] = [0, 1]
            .map(|it| Estimate::new(self.parameters[it], scatter * covariance[(it, it)].sqrt()));

        let residual = |(([x, _], error), pull): ((&Point, &f64), &f64)| {
            (x.value, Estimate::new(-pull * error, scatter * error))
        };
        (sum + a.value + a.error + b.value + b.error)
            .is_finite()
            .then(|| Fit {
                law: self.law,
                a,
                b,
                chi_squared: is_weighted.then_some(sum),
                residuals: self
                    .points
                    .iter()
                    .zip(&self.errors)
                    .zip(&pulls)
                    .map(residual)
                    .collect(),
                unusable: offered - self.points.len(),
            })
    }
}

impl LeastSquaresProblem<f64, Dyn, U2> for Problem {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, U2>;
    type ParameterStorage = Owned<f64, U2>;

    fn set_params(&mut self, parameters: &Vector2<f64>) {
        self.parameters = *parameters;
    }

    fn params(&self) -> Vector2<f64> {
        self.parameters
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        let pulls = DVector::from_fn(self.points.len(), |row, _| {
            let [x, y] = self.points[row];
            (self.law.at(self.parameters, x.value)[0] - y.value) / self.errors[row]
        });
        pulls.norm_squared().is_finite().then_some(pulls)
    }

    fn jacobian(&self) -> Option<OMatrix<f64, Dyn, U2>> {
        let jacobian = OMatrix::<f64, Dyn, U2>::from_fn(self.points.len(), |row, column| {
            self.law.at(self.parameters, self.points[row][0].value)[1 + column] / self.errors[row]
        });
        jacobian.norm_squared().is_finite().then_some(jacobian)
    }
}
