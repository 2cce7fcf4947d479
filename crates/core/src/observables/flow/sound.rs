//! The speed and the damping of a standing sound wave, whose velocity is A(t) sin kx with
//!
//! ```text
//! A(t) = exp(−γt) (a cos ωt + b sin ωt)          c_s = ω/k
//! ```
//!
//! The noise of A is itself a sound wave, so neighbouring times share it. But the box has five more waves
//! of the same length, which nothing has excited. Each is added to A in turn, and the errors are the
//! scatter of those fits. Times are in fm/c.

use std::f64::consts::{FRAC_PI_2, TAU};

use nalgebra::{Matrix4, Vector4};

use super::MODES;
use crate::observables::Estimate;

/// The fit begins once the wave has swung for so many quarters of a period.
const QUARTERS: f64 = 3.0;

/// It ends after so many periods, since later on mostly noise is left.
const PERIODS: f64 = 2.0;

/// Of the method of Gauss and Newton, which needs about five.
const STEPS: usize = 12;

/// Student's factor for the five noises.
const STUDENT: f64 = 1.11;

/// The result of the fit.
#[derive(Clone, Copy, Debug)]
pub struct Sound {
    /// c_s, as a share of the speed of light.
    pub speed: Estimate,
    /// γ in c/fm.
    pub damping: Estimate,
    /// a, b, γ and ω.
    parameters: Vector4<f64>,
}

impl Sound {
    /// From the amplitudes of all modes at times from zero on, in a box of this `side` in fm. None while it
    /// is too early, or if the gas does not swing.
    pub fn fit(side: f64, series: &[(f64, [f64; MODES])]) -> Option<Self> {
        let (_, [first, ..]) = *series.first()?;
        let (quarter, _) = *series.iter().find(|(_, modes)| modes[0] < 0.0)?;
        if series.last()?.0 < QUARTERS * quarter {
            return None;
        }

        let fitted =
            &series[..series.partition_point(|(time, _)| *time <= 4.0 * PERIODS * quarter)];
        let fit_with = |noise: Option<usize>, guess| {
            let amplitude = |modes: &[f64; MODES]| modes[0] + noise.map_or(0.0, |it| modes[it]);
            least_squares(
                &Vec::from_iter(fitted.iter().map(|it| (it.0, amplitude(&it.1)))),
                guess,
            )
        };
        let best = fit_with(
            None,
            Vector4::new(first, 0.0, 0.2 / quarter, FRAC_PI_2 / quarter),
        )?;

        let mut variances = Vector4::zeros();
        for noise in 1..MODES {
            let shift = fit_with(Some(noise), best)? - best;
            variances += shift.component_mul(&shift) / (MODES - 1) as f64;
        }
        let estimate = |place: usize| Estimate::new(best[place], STUDENT * variances[place].sqrt());

        let [damping, frequency] = [2, 3].map(estimate);
        (frequency.value > damping.value.max(4.0 * frequency.error)).then(|| Self {
            speed: frequency.scaled(side / TAU),
            damping,
            parameters: best,
        })
    }

    /// The fitted A(t).
    pub fn at(&self, time: f64) -> f64 {
        let (amplitude, _) = with_gradient(self.parameters, time);
        amplitude
    }
}

/// A(t), and its derivatives by the four parameters.
fn with_gradient(parameters: Vector4<f64>, time: f64) -> (f64, Vector4<f64>) {
    let [a, b, damping, frequency] = parameters.into();
    let (sine, cosine) = (frequency * time).sin_cos();
    let envelope = (-damping * time).exp();

    let swing = a * cosine + b * sine;
    let gradient = Vector4::new(cosine, sine, -time * swing, time * (b * cosine - a * sine));
    (envelope * swing, envelope * gradient)
}

fn least_squares(points: &[(f64, f64)], mut parameters: Vector4<f64>) -> Option<Vector4<f64>> {
    for _ in 0..STEPS {
        let mut curvature = Matrix4::zeros();
        let mut downhill = Vector4::zeros();

        for &(time, measured) in points {
            let (amplitude, gradient) = with_gradient(parameters, time);
            curvature += gradient * gradient.transpose();
            downhill += gradient * (measured - amplitude);
        }

        let step = curvature.cholesky()?.solve(&downhill);
        parameters += step;
        if step[2].hypot(step[3]) < 1e-5 * parameters[3] {
            return Some(parameters);
        }
    }
    None
}
