//! Each reversible channel in boxes of its own, with only elastic scattering beside it.
//!
//! In a thermal gas, a reaction such as a b ↔ c d runs at the rates
//!
//! ```text
//! forward = k_f z_a z_b          backward = k_b z_c z_d
//! ```
//!
//! The fugacity z of a charge state is its population over that in the free gas with no chemical
//! potential. Detailed balance says that the two *rate constants* are equal, k_f = k_b. The check
//! counts the reactions and the populations, and takes the ratio of the constants. It holds whether
//! or not the populations have settled.
//!
//! It covers the search, the sampling and the placing of products together with the formulas. But
//! it is blunt: in the quick form, one channel must be wrong by a factor of 1.3 to 1.8 to fail.

mod lone_channel;

use std::collections::BTreeSet;

use derive_more::{Add, AddAssign, Sub, Sum};
use hadronbox_engine::reactions::{BothWays, Model, Physics};
use rayon::prelude::*;

use self::lone_channel::{BoxRecord, Equation, LoneChannel};
use super::report::{CheckReport, Tolerance};
use super::statistics::{pooled, weighted_mean};
use crate::observables::Estimate;

const BOXES: u64 = 16;
/// A few hundred particles with a fixed energy are this far from the free gas.
const FINITE_SIZE: f64 = 0.01;
/// There are five times as many equations as channels, so each may stray by more errors.
const SIGMAS_OF_AN_EQUATION: f64 = 4.5;

/// What one box gives for one equation, or for all equations of a channel.
#[derive(Clone, Copy, Default, Add, AddAssign, Sub, Sum)]
struct RateTerms {
    reactions: BothWays<f64>,
    /// The product of the fugacities that go in, summed over the snapshots.
    fugacities: BothWays<f64>,
}

impl RateTerms {
    fn of(physics: &Physics, record: &BoxRecord, equation: &Equation) -> Self {
        Self {
            reactions: record.reactions.get(equation).copied().unwrap_or_default(),
            fugacities: BothWays {
                forward: record.summed_fugacities(physics, &equation.left),
                backward: record.summed_fugacities(physics, &equation.right),
            },
        }
    }

    /// Half a reaction is added to each count, which keeps the logarithm of a rare one finite.
    fn counts(&self) -> BothWays<f64> {
        self.reactions.map(|count| count + 0.5)
    }
}

/// 1 + ln(k_f / k_b). Near 1 that is the ratio itself, and far from 1 a factor of two stands out
/// equally in either direction.
fn ratio_of_constants(boxes: &[RateTerms]) -> Estimate {
    let ratio = pooled(boxes, |sums| {
        let counts = sums.counts();
        counts.forward / counts.backward * sums.fugacities.backward / sums.fugacities.forward
    });

    // With few reactions, the boxes may scatter very little by chance. So the error is never taken
    // below that of counting them.
    let counts = boxes.iter().copied().sum::<RateTerms>().counts();
    let counting_error = (1.0 / counts.forward + 1.0 / counts.backward).sqrt();

    Estimate::new(
        1.0 + ratio.value.ln(),
        (ratio.error / ratio.value).max(counting_error),
    )
}

/// Checks one channel in each of its equations, and adds their ratios to `of_equations`.
/// Returns the ratio for the whole channel.
fn check_channel(
    report: &mut CheckReport,
    physics: &Physics,
    key: &str,
    records: &[BoxRecord],
    of_equations: &mut Vec<Estimate>,
) -> Estimate {
    let equations: BTreeSet<&Equation> = records
        .iter()
        .flat_map(|record| record.reactions.keys())
        .collect();
    let mut whole_channel = vec![RateTerms::default(); records.len()];

    for equation in equations {
        let terms = |record| RateTerms::of(physics, record, equation);
        let boxes: Vec<RateTerms> = records.iter().map(terms).collect();
        for (sum, terms) in whole_channel.iter_mut().zip(&boxes) {
            *sum += *terms;
        }

        // There are too many to print, so only one that fails gets a line.
        let ratio = ratio_of_constants(&boxes);
        let holds = (ratio.value - 1.0).abs() <= FINITE_SIZE + SIGMAS_OF_AN_EQUATION * ratio.error;
        if !holds {
            report.require(false, format!("{key}, {equation:?}: {ratio}"));
        }
        of_equations.push(ratio);
    }

    // At the largest error, a factor of two still fails.
    let tolerance = Tolerance {
        allowance: FINITE_SIZE,
        largest_error: 0.14,
    };
    let ratio = ratio_of_constants(&whole_channel);
    report.is_one(&format!("{key} rate constants"), ratio, tolerance);
    ratio
}

fn every_channel(report: &mut CheckReport) {
    let physics = Model::UrasimaB.physics();
    let reactions = report.effort(600.0, 20_000.0);
    let longest = report.effort(150.0, 300.0);

    let mut of_channels = Vec::new();
    let mut of_equations = Vec::new();
    for (id, channel) in physics.channels.iter_enumerated() {
        if !physics.group_of(id).has_two_directions() {
            continue;
        }

        // One more box, which is not counted, shows how long the others must run.
        let lone = LoneChannel::new(physics, id);
        let duration = f64::min(reactions / lone.rough_rate(BOXES) / BOXES as f64, longest);
        let run_box = |index| lone.follow(index, duration);
        let records: Vec<BoxRecord> = (0..BOXES).into_par_iter().map(run_box).collect();

        of_channels.push(check_channel(
            report,
            physics,
            &channel.key,
            &records,
            &mut of_equations,
        ));
    }

    // A fault in what all channels share, such as the placing of products, moves them all.
    let tolerance = Tolerance {
        allowance: FINITE_SIZE,
        largest_error: 0.016,
    };
    report.is_one(
        "the mean of all channels",
        weighted_mean(&of_channels),
        tolerance,
    );

    report.scatter_around_one("channels", &of_channels);
    report.scatter_around_one("equations of charge states", &of_equations);
}

quick_and_full!(every_channel);
