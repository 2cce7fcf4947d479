//! How bad a set of parameters is: the residuals whose squares the fit sums.
//!
//! Most measure the distance from a data point. The others settle what the data leave open.

use std::collections::BTreeMap;

use hadronbox_engine::reactions::{Curve, Parameters, Precision, Rules, Shares};

use super::data::{DataPoint, Dataset, Quantity};
use super::fixed_decays::FixedDecays;
use super::free_parameters::FreeParameter;
use super::prediction;

const PRECISION: Precision = Precision {
    nodes: 16,
    events: 20_000,
};

/// Exclusive channels are costly, so they are computed at these √s in GeV, and interpolated.
const EXCLUSIVE_ENERGIES: [f64; 16] = [
    2.07, 2.09, 2.11, 2.13, 2.15, 2.18, 2.21, 2.25, 2.3, 2.37, 2.45, 2.54, 2.64, 2.75, 2.87, 3.0,
];

/// The weight of the pull towards the middle of each range.
const PULL: f64 = 0.02;
/// The weight against a kink in a curve, per unit of its logarithm.
const STIFFNESS: f64 = 0.1;
/// The weight against a step in the NN total where multi-particle production sets in.
const CONTINUITY: f64 = 10.0;
/// From this √s on, in GeV, np is drawn towards pp.
const ISOSPIN_BLIND_FROM: f64 = 3.0;

/// Whether the cross sections of exclusive final states, such as pp → pnπ⁺, are computed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ExclusiveChannels {
    Computed,
    /// Their residuals are zero, which serves a derivative that they do not enter.
    Skipped,
}

/// A residual for each point of each set.
pub fn data_residuals(
    rules: &Rules,
    fixed_decays: Option<&FixedDecays>,
    datasets: &[&Dataset],
    exclusive: ExclusiveChannels,
) -> Vec<f64> {
    let mut predictor = Predictor {
        rules,
        fixed_decays,
        final_states: BTreeMap::new(),
    };
    let mut residuals = Vec::new();

    for dataset in datasets {
        let is_skipped = exclusive == ExclusiveChannels::Skipped
            && matches!(dataset.quantity, Quantity::FinalState(_));

        for point in &dataset.points {
            if is_skipped {
                residuals.push(0.0);
            } else {
                residuals.push(residual(
                    dataset,
                    point,
                    predictor.at(dataset, point.sqrt_s),
                ));
            }
        }
    }
    residuals
}

/// ```text
/// d = ln(model / measured) / √(floor² + (error / measured)²)
/// r = d / (1 + d²)^¼ / √N
/// ```
///
/// Far from the model r² grows only as |d|, so an outlier cannot take over. N is the number of
/// points in the set, so every set weighs the same however often it was measured.
fn residual(dataset: &Dataset, point: &DataPoint, model: f64) -> f64 {
    let floor = dataset.role.map_or(0.0, |role| role.error_floor);
    let relative_error = floor.hypot(point.error / point.value);

    // A channel may still be closed in the model where it was measured.
    softened(
        model.max(1e-6) / point.value,
        relative_error,
        dataset.points.len(),
    )
}

/// That r, for the `ratio` of the model to one of so many `points`.
pub fn softened(ratio: f64, relative_error: f64, points: usize) -> f64 {
    let distance = ratio.max(1e-12).ln() / relative_error;

    distance / (1.0 + distance * distance).powf(0.25) / (points as f64).sqrt()
}

/// Draws a parameter towards the middle of its range, where its `coordinate` is zero. A knot is
/// drawn less, since its range is wide and its neighbours hold it.
pub fn pull(parameter: &FreeParameter, coordinate: f64) -> f64 {
    if parameter.is_knot {
        0.1 * PULL * coordinate
    } else {
        PULL * coordinate
    }
}

/// What the curves must satisfy apart from the data.
pub fn curve_residuals(rules: &Rules, parameters: &Parameters) -> Vec<f64> {
    let curves = &parameters.curves;
    let mut residuals = Vec::new();

    for curve in [
        &curves.pp_elastic,
        &curves.np_elastic,
        &curves.pp_total,
        &curves.np_total,
        &curves.pi_plus_p_background,
        &curves.pi_minus_p_background,
    ] {
        residuals.extend(kinks(curve));
    }

    for measured in &mut parameters.measured.clone() {
        for (_, curve) in measured.curves_mut() {
            residuals.extend(kinks(curve));
        }
    }
    for curve in parameters.classes.iter().flat_map(|class| &class.strengths) {
        residuals.extend(kinks(curve));
    }

    residuals.extend(np_against_pp(&curves.np_elastic, &curves.pp_elastic));
    residuals.extend(np_against_pp(&curves.np_total, &curves.pp_total));

    residuals.push(step_at_threshold(rules, ["p", "p"], &curves.pp_total));
    residuals.push(step_at_threshold(rules, ["n", "p"], &curves.np_total));
    residuals
}

/// The second difference of ln σ at each inner knot.
fn kinks(Curve(knots): &Curve) -> impl Iterator<Item = f64> {
    knots
        .array_windows()
        .map(|[[_, before], [_, here], [_, after]]| {
            STIFFNESS * (before * after / here.powi(2)).ln()
        })
}

/// At high energies np has few data of its own, and scatters as pp does. Both curves have their
/// knots at the same energies.
fn np_against_pp(Curve(np): &Curve, Curve(pp): &Curve) -> Vec<f64> {
    let mut residuals = Vec::new();

    for ([sqrt_s, of_pp], [_, of_np]) in pp.iter().zip(np) {
        if *sqrt_s >= ISOSPIN_BLIND_FROM {
            residuals.push(10.0 * STIFFNESS * (of_pp / of_np).ln());
        }
    }
    residuals
}

/// The resonances alone must reach the total at its first knot, where direct production sets in.
fn step_at_threshold(rules: &Rules, pair: [&str; 2], Curve(total): &Curve) -> f64 {
    let [threshold, above] = total[0];
    let below = prediction::breakdown(rules, pair, threshold).total();

    CONTINUITY * (below / above).ln()
}

/// Gives the model's values, and computes the final states of each pair and energy only once.
struct Predictor<'a> {
    rules: &'a Rules,
    fixed_decays: Option<&'a FixedDecays>,
    /// By the pair, and the bits of √s.
    final_states: BTreeMap<([&'static str; 2], u64), Shares>,
}

impl Predictor<'_> {
    fn at(&mut self, dataset: &Dataset, sqrt_s: f64) -> f64 {
        let rules = self.rules;

        match dataset.quantity {
            Quantity::FinalState(name) => self.exclusive(dataset.pair, name, sqrt_s),
            Quantity::Multiplicity(particle) => {
                prediction::multiplicity(rules, self.final_states(dataset.pair, sqrt_s), particle)
            }
            Quantity::Annihilated(species) if let Some(fixed) = self.fixed_decays => {
                let breakdown = prediction::breakdown(rules, dataset.pair, sqrt_s);
                let ends = |products| fixed.of_pair(products, sqrt_s, PRECISION);
                prediction::per_annihilation(rules, &breakdown, species, ends)
            }
            _ => prediction::value(rules, dataset, sqrt_s, PRECISION),
        }
    }

    /// On the straight line between the two nearest of [`EXCLUSIVE_ENERGIES`].
    fn exclusive(&mut self, pair: [&'static str; 2], name: &str, sqrt_s: f64) -> f64 {
        let above = EXCLUSIVE_ENERGIES.partition_point(|energy| *energy < sqrt_s);
        let above = above.clamp(1, EXCLUSIVE_ENERGIES.len() - 1);
        let low_energy = EXCLUSIVE_ENERGIES[above - 1];
        let high_energy = EXCLUSIVE_ENERGIES[above];

        let rules = self.rules;
        let low = prediction::of_final_state(rules, self.final_states(pair, low_energy), name);
        let high = prediction::of_final_state(rules, self.final_states(pair, high_energy), name);

        let fraction = (sqrt_s - low_energy) / (high_energy - low_energy);
        low + fraction * (high - low)
    }

    fn final_states(&mut self, pair: [&'static str; 2], sqrt_s: f64) -> &Shares {
        let compute = || {
            let breakdown = prediction::breakdown(self.rules, pair, sqrt_s);
            match self.fixed_decays {
                Some(fixed) => fixed.final_states(&breakdown, sqrt_s, PRECISION),
                None => breakdown.final_states(PRECISION),
            }
        };
        self.final_states
            .entry((pair, sqrt_s.to_bits()))
            .or_insert_with(compute)
    }
}
