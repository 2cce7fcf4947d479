//! The cost of a set of parameters, and its minimum by Levenberg-Marquardt.

use std::collections::BTreeMap;

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{DMatrix, DVector, Dyn, Owned};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::data::{Dataset, Quantity, Stage};
use super::knobs::{Draft, Knob};
use super::prediction::{breakdown, from_final_states, values};
use crate::error::{Error, Result};
use crate::reactions::{Precision, Rules, Shares};

const PRECISION: Precision = Precision {
    nodes: 16,
    events: 20_000,
};
/// Exclusive channels are computed at these energies, and interpolated.
const ENERGIES: [f64; 16] = [
    2.07, 2.09, 2.11, 2.13, 2.15, 2.18, 2.21, 2.25, 2.3, 2.37, 2.45, 2.54, 2.64, 2.75, 2.87, 3.0,
];
/// The weight of the pull towards the middle of each range. It settles what the data leave open.
const PULL: f64 = 0.02;
/// The weight against kinks in a curve, per unit of its logarithm.
const STIFFNESS: f64 = 0.1;
const CONTINUITY: f64 = 10.0;
const ITERATIONS: usize = 20;

struct Problem<'a> {
    start: &'a Draft,
    knobs: &'a [Knob],
    datasets: &'a [&'a Dataset],
    /// Unbounded; each maps into its knob's range.
    position: DVector<f64>,
    evaluations: usize,
}

pub fn minimise(start: &Draft, knobs: &[Knob], datasets: &[&Dataset]) -> Result<Draft> {
    let unbounded = |knob: &Knob| {
        let [low, high] = knob.range;
        let part =
            ((*(knob.place)(&mut start.clone()) / low).ln() / (high / low).ln()).clamp(0.02, 0.98);
        (part / (1.0 - part)).ln()
    };
    let position = DVector::from_iterator(knobs.len(), knobs.iter().map(unbounded));
    let problem = Problem {
        start,
        knobs,
        datasets,
        position,
        evaluations: 0,
    };
    let (problem, report) = LevenbergMarquardt::new()
        .with_ftol(1e-4)
        .with_scale_diag(false)
        .with_stepbound(0.5)
        .minimize(problem);
    match report.objective_function.is_finite() {
        true => Ok(problem.draft(&problem.position)),
        false => Err(Error::Failure(format!(
            "the fit failed: {:?}",
            report.termination
        ))),
    }
}

impl Problem<'_> {
    fn draft(&self, position: &DVector<f64>) -> Draft {
        let mut draft = self.start.clone();
        for (
            Knob {
                place,
                range: [low, high],
                ..
            },
            x,
        ) in self.knobs.iter().zip(position)
        {
            *place(&mut draft) = low * (high / low).powf(1.0 / (1.0 + (-x).exp()));
        }
        draft.rebalance();
        draft
    }

    /// Exclusive channels are costly, and give zero unless they are wanted.
    fn costs(&self, position: &DVector<f64>, exclusive: bool) -> Option<DVector<f64>> {
        let draft = self.draft(position);
        let rules = draft.rules().ok()?;
        let mut known = BTreeMap::new();
        let mut costs = Vec::new();
        for dataset in self.datasets {
            if !exclusive && matches!(dataset.quantity, Quantity::FinalState(_)) {
                costs.extend(dataset.points.iter().map(|_| 0.0));
                continue;
            }
            for (point, ours) in dataset
                .points
                .iter()
                .zip(predict(&rules, dataset, &mut known))
            {
                let miss = (ours.max(1e-6) / point.value).ln()
                    / dataset.tolerance.hypot(point.error / point.value);
                // Far misses count linearly, since the data keep their outliers. Each set weighs the same.
                costs.push(
                    miss / (1.0 + miss * miss).powf(0.25) / (dataset.points.len() as f64).sqrt(),
                );
            }
        }
        costs.extend(self.knobs.iter().zip(position).map(|(knob, x)| {
            if knob.is_knot {
                0.1 * PULL * x
            } else {
                PULL * x
            }
        }));
        let curves = &draft.parameters.curves;
        for curve in [
            &curves.pp_elastic,
            &curves.np_elastic,
            &curves.pp_total,
            &curves.np_total,
            &curves.pi_plus_p_background,
            &curves.pi_minus_p_background,
        ] {
            costs.extend(
                curve.0.windows(3).map(|knots| {
                    STIFFNESS * (knots[0][1] * knots[2][1] / knots[1][1].powi(2)).ln()
                }),
            );
        }
        // At high energies np has few data of its own, and scatters as pp does.
        for (pp, np) in [
            (&curves.pp_elastic, &curves.np_elastic),
            (&curves.pp_total, &curves.np_total),
        ] {
            costs.extend(
                pp.0.iter()
                    .zip(&np.0)
                    .filter(|(knot, _)| knot[0] >= 3.0)
                    .map(|(pp, np)| 10.0 * STIFFNESS * (pp[1] / np[1]).ln()),
            );
        }
        // The resonances alone must reach the measured total where direct production takes over.
        for (pair, total) in [
            (["p", "p"], &curves.pp_total),
            (["n", "p"], &curves.np_total),
        ] {
            let [threshold, measured] = total.0[0];
            costs.push(CONTINUITY * (breakdown(&rules, pair, threshold).total() / measured).ln());
        }
        Some(costs.into())
    }
}

/// The model's values at the points. `known` keeps the final states of each pair and energy.
fn predict<'a>(
    rules: &Rules,
    dataset: &'a Dataset,
    known: &mut BTreeMap<([&'a str; 2], u64), Shares>,
) -> Vec<f64> {
    let energies: Vec<f64> = dataset.points.iter().map(|point| point.sqrt_s).collect();
    let mut at = |sqrt_s: f64| {
        let shares = known
            .entry((dataset.pair, sqrt_s.to_bits()))
            .or_insert_with(|| breakdown(rules, dataset.pair, sqrt_s).final_states(PRECISION));
        from_final_states(rules, dataset.quantity, shares)
    };
    match dataset.quantity {
        Quantity::FinalState(_) => {
            let nodes = ENERGIES.map(&mut at);
            let between = |sqrt_s: &f64| {
                let above = ENERGIES
                    .partition_point(|node| node < sqrt_s)
                    .clamp(1, ENERGIES.len() - 1);
                let part = (sqrt_s - ENERGIES[above - 1]) / (ENERGIES[above] - ENERGIES[above - 1]);
                nodes[above - 1] + part * (nodes[above] - nodes[above - 1])
            };
            energies.iter().map(between).collect()
        }
        Quantity::Multiplicity(_) => energies.into_iter().map(at).collect(),
        _ => values(rules, dataset, &energies, PRECISION),
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, position: &DVector<f64>) {
        self.position.clone_from(position);
        self.evaluations += 1;
    }

    fn params(&self) -> DVector<f64> {
        self.position.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        self.costs(&self.position, true)
    }

    /// None ends the search at the best position so far.
    fn jacobian(&self) -> Option<DMatrix<f64>> {
        if self.evaluations >= ITERATIONS {
            return None;
        }
        // Sampled events need a step that stands out of their noise.
        let step = if self
            .datasets
            .iter()
            .any(|dataset| dataset.stage == Some(Stage::MultiChain))
        {
            0.4
        } else {
            0.01
        };
        let here = [
            self.costs(&self.position, false)?,
            self.costs(&self.position, true)?,
        ];
        let column = |index: usize| {
            let (mut moved, exclusive) = (self.position.clone(), !self.knobs[index].is_knot);
            moved[index] += step;
            Some((self.costs(&moved, exclusive)? - &here[usize::from(exclusive)]) / step)
        };
        Some(DMatrix::from_columns(
            &(0..self.knobs.len())
                .into_par_iter()
                .map(column)
                .collect::<Option<Vec<_>>>()?,
        ))
    }
}
