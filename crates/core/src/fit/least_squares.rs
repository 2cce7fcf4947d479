//! Finds the parameters of the lowest cost, by the method of Levenberg and Marquardt.
//!
//! That method knows no bounds. So it moves a coordinate x for each parameter, which may have any
//! value, and which maps to the parameter's place u in its range:
//!
//! ```text
//! u = 1 / (1 + exp(−x))
//! ```

use hadronbox_engine::error::{Error, Result};
use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{DMatrix, DVector, Dyn, Owned};
use rayon::prelude::*;

use super::ParameterFiles;
use super::cost::{self, ExclusiveChannels};
use super::data::{Dataset, Quantity};
use super::free_parameters::FreeParameter;

/// The search ends after this many steps, if the cost has not stopped falling by then.
const MOST_STEPS: usize = 20;

/// The change of a coordinate from which its derivative is taken. Multi-particle production is sampled, and
/// needs a step that stands out of the noise.
const STEP: f64 = 0.01;
pub const SAMPLED_STEP: f64 = 0.4;

/// The distances of a model from the data. None if its files give no valid hadron table.
type Residuals<'a> = &'a (dyn Fn(&ParameterFiles, ExclusiveChannels) -> Option<Vec<f64>> + Sync);

struct FitProblem<'a> {
    start: &'a ParameterFiles,
    free: &'a [FreeParameter],
    residuals: Residuals<'a>,
    difference_step: f64,
    /// In the order of `free`.
    coordinates: DVector<f64>,
    steps: usize,
}

/// The files with the `free` parameters fitted to the data, and all else as at the `start`.
pub fn minimise(
    start: &ParameterFiles,
    free: &[FreeParameter],
    datasets: &[&Dataset],
) -> Result<ParameterFiles> {
    let residuals = |files: &ParameterFiles, exclusive| {
        let rules = files.rules_for(datasets).ok()?;
        let fixed_decays = files.fixed_decays().ok()?;

        let mut all = cost::data_residuals(&rules, fixed_decays.as_deref(), datasets, exclusive);
        all.extend(cost::curve_residuals(&rules, &files.cross_sections));
        Some(all)
    };

    let is_sampled = datasets
        .iter()
        .any(|dataset| matches!(dataset.quantity, Quantity::Multiplicity(_)));
    search(
        start,
        free,
        if is_sampled { SAMPLED_STEP } else { STEP },
        &residuals,
    )
}

/// The same for any `residuals`.
pub fn search(
    start: &ParameterFiles,
    free: &[FreeParameter],
    difference_step: f64,
    residuals: Residuals,
) -> Result<ParameterFiles> {
    let coordinates = free.iter().map(|parameter| {
        // At a bound itself the coordinate is infinite, and could never come back.
        let place = parameter.place_in_range(start).clamp(0.02, 0.98);
        (place / (1.0 - place)).ln()
    });
    let coordinates = DVector::from_iterator(free.len(), coordinates);

    let method = LevenbergMarquardt::new()
        .with_ftol(1e-4)
        .with_scale_diag(false)
        .with_stepbound(0.5);
    let (problem, report) = method.minimize(FitProblem {
        start,
        free,
        residuals,
        difference_step,
        coordinates,
        steps: 0,
    });

    if report.objective_function.is_finite() {
        Ok(problem.files_at(&problem.coordinates))
    } else {
        Err(Error::Failure(format!(
            "the fit failed: {:?}",
            report.termination
        )))
    }
}

impl FitProblem<'_> {
    fn files_at(&self, coordinates: &DVector<f64>) -> ParameterFiles {
        let mut files = self.start.clone();

        for (parameter, x) in self.free.iter().zip(coordinates) {
            parameter.move_to(&mut files, 1.0 / (1.0 + (-x).exp()));
        }

        files.normalise_branching_ratios();
        files
    }

    /// None if these coordinates give no valid hadron table.
    fn residuals_at(
        &self,
        coordinates: &DVector<f64>,
        exclusive: ExclusiveChannels,
    ) -> Option<DVector<f64>> {
        let mut residuals = (self.residuals)(&self.files_at(coordinates), exclusive)?;
        for (parameter, x) in self.free.iter().zip(coordinates) {
            residuals.push(cost::pull(parameter, *x));
        }

        Some(residuals.into())
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for FitProblem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, coordinates: &DVector<f64>) {
        self.coordinates.clone_from(coordinates);
        self.steps += 1;
    }

    fn params(&self) -> DVector<f64> {
        self.coordinates.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        self.residuals_at(&self.coordinates, ExclusiveChannels::Computed)
    }

    /// By forward differences. None ends the search at the best coordinates so far.
    fn jacobian(&self) -> Option<DMatrix<f64>> {
        if self.steps >= MOST_STEPS {
            return None;
        }

        let step = self.difference_step;
        let with_exclusive = self.residuals()?;
        let without_exclusive = self.residuals_at(&self.coordinates, ExclusiveChannels::Skipped)?;

        let derivative = |(index, parameter): (usize, &FreeParameter)| {
            let mut moved = self.coordinates.clone();
            moved[index] += step;

            let change = if parameter.is_knot {
                self.residuals_at(&moved, ExclusiveChannels::Skipped)? - &without_exclusive
            } else {
                self.residuals_at(&moved, ExclusiveChannels::Computed)? - &with_exclusive
            };
            Some(change / step)
        };

        let columns: Option<Vec<_>> = self.free.par_iter().enumerate().map(derivative).collect();
        Some(DMatrix::from_columns(&columns?))
    }
}
