//! Thermal equilibrium: the inverse slopes of all species agree (Sasaki 2001, section 3.3), each
//! spectrum is straight, and the gas is the same in every direction and at every place.

use hadronbox_engine::hadrons::FamilyId;

use super::{
    Estimate, Evidence, Finding, Gap, Status, USUAL_ERRORS, VAGUE, errors_among, judge_worst,
    relative_difference,
};
use crate::observables::PairSum;

/// Two inverse slopes may differ by this fraction in a large box.
const ALLOWED: f64 = 0.02;
/// In a box of N particles, they may differ by this over N besides.
const ALLOWED_TIMES_N: f64 = 1.5;
/// The variance of a spectrum goes as T², and so may be off by twice as much as a slope.
const BEND_PER_SLOPE: f64 = 2.0;
/// The anisotropy may be this large.
const ALLOWED_ANISOTROPY: f64 = 0.03;
/// The density and the temperature may vary by this fraction from place to place.
const ALLOWED_VARIATION: f64 = 0.1;
/// A sum of squares strays further upward than a normal distribution does.
const LONG_TAIL: f64 = 1.5;
/// A family is alone if it has more than this share of all particles.
const ALONE: f64 = 0.9;
/// The probability that noise alone opens one of the gaps, before anything is allowed for.
const FALSE_ALARMS: f64 = 0.05;

/// A thermometer whose inverse slope is sharp enough to judge by.
#[derive(Clone, Copy)]
struct Reading {
    family: FamilyId,
    /// In GeV.
    inverse_slope: Estimate,
}

/// `was_met` says whether the last answer was yes.
pub fn judge(evidence: &Evidence, was_met: bool) -> Finding {
    let readings = readings(evidence);

    let mut disagreements = Vec::new();
    for (index, later) in readings.iter().enumerate() {
        let earlier = readings[..index].iter();
        disagreements.extend(earlier.map(|earlier| disagreement(evidence, earlier, later)));
    }
    let bends = readings.iter().filter_map(|it| bend(evidence, it.family));
    let mut bends: Vec<Gap> = bends.collect();
    let mut irregularities = irregularities(evidence);

    // Among many comparisons, one will be far off by chance.
    let count = disagreements.len() + bends.len();
    let widening = errors_among(count, FALSE_ALARMS) / USUAL_ERRORS;
    for gap in [&mut disagreements, &mut bends, &mut irregularities]
        .into_iter()
        .flatten()
    {
        gap.fraction.error *= widening;
    }

    // A yes needs two slopes that agree, or else the straight spectrum of a species that is alone.
    let sharpest_pair = disagreements
        .iter()
        .min_by(|a, b| a.fraction.error.total_cmp(&b.fraction.error));
    let reason_for_yes = match sharpest_pair {
        Some(pair) => Some(format!(
            "{} slopes agree; the {}",
            readings.len(),
            pair.reason
        )),
        None => readings
            .first()
            .and_then(|only| straight_and_alone(evidence, only.family)),
    };

    // Any gap can say no, and the plainest fault is the one that is named.
    let findings = [irregularities, disagreements, bends].map(|gaps| judge_worst(gaps, was_met));
    let fault = findings
        .into_iter()
        .flatten()
        .find(|it| it.status == Status::No);

    fault
        .or(reason_for_yes.map(|reason| Finding::new(Status::Yes, reason)))
        .unwrap_or_else(Finding::too_few_particles)
}

/// The reason for a yes, if the family is alone.
fn straight_and_alone(evidence: &Evidence, family: FamilyId) -> Option<String> {
    let sample = evidence.sample;
    let symbol = &sample.physics().families()[family].symbol;
    let bend = sample.bend(family)?;

    let is_alone = sample.total().family(family).count > ALONE * sample.total().particles();
    let percent = 100.0 * bend.error.max(bend.value.abs());
    is_alone.then(|| {
        if sample.total().statistics().is_quantum() {
            format!("the {symbol} spectrum fits the quantum gas to {percent:.1}%")
        } else {
            format!("the {symbol} spectrum is straight to {percent:.1}%")
        }
    })
}

fn readings(evidence: &Evidence) -> Vec<Reading> {
    let mut readings = Vec::new();

    for &family in evidence.sample.physics().families().thermometers() {
        let slope = evidence.sample.cautious_slope(family);
        let sharp = slope.filter(|slope| slope.error < VAGUE * slope.value);

        readings.extend(sharp.map(|inverse_slope| Reading {
            family,
            inverse_slope,
        }));
    }
    readings
}

fn allowed(evidence: &Evidence) -> f64 {
    ALLOWED + ALLOWED_TIMES_N * evidence.finite_size()
}

fn disagreement(evidence: &Evidence, a: &Reading, b: &Reading) -> Gap {
    let families = evidence.sample.physics().families();
    let fraction = relative_difference(a.inverse_slope, b.inverse_slope);
    let percent = Estimate::new(fraction.value.abs(), fraction.error).scaled(100.0);

    let pair = format!(
        "slopes of {} and {}",
        families[a.family].symbol, families[b.family].symbol
    );

    // A large difference in percent leaves open what it is a percentage of.
    let reason = if percent.value < 20.0 {
        format!("{pair} differ by {percent:.1}%")
    } else {
        let [first, second] = [a, b].map(|reading| 1e3 * reading.inverse_slope.value);
        format!("{pair} are {first:.0} and {second:.0} MeV")
    };
    Gap {
        fraction,
        allowed: allowed(evidence),
        reason,
    }
}

/// The fit of a slope matches the mean of the kinetic energy. A spectrum that bends on a
/// logarithmic axis shows in its variance, which a long tail raises most.
fn bend(evidence: &Evidence, family: FamilyId) -> Option<Gap> {
    let fraction = evidence.sample.bend(family)?;

    let symbol = &evidence.sample.physics().families()[family].symbol;
    let way = if fraction.value > 0.0 { "up" } else { "down" };
    let percent = Estimate::new(fraction.value.abs(), fraction.error).scaled(100.0);

    Some(Gap {
        fraction,
        allowed: BEND_PER_SLOPE * allowed(evidence),
        reason: format!("the {symbol} spectrum bends {way} by {percent:.1}%"),
    })
}

/// Each measure is the square of what its reason names. Only a positive one means anything.
fn irregularities(evidence: &Evidence) -> Vec<Gap> {
    let sums = &evidence.histograms.irregularity;
    let in_space = ALLOWED_VARIATION.powi(2) + evidence.finite_size();

    let gap = |sum: &PairSum, allowed: f64, before: &str, after: &str| {
        let square = sum.mean(evidence.sample.independence())?;
        let fraction = Estimate::new(square.value.max(0.0), LONG_TAIL * square.error);

        Some(Gap {
            fraction,
            allowed,
            reason: format!("{before} {:.0}%{after}", 100.0 * fraction.value.sqrt()),
        })
    };

    let gaps = [
        gap(
            &sums.direction,
            ALLOWED_ANISOTROPY.powi(2),
            "not isotropic: the momenta line up by",
            "",
        ),
        gap(
            &sums.density,
            in_space,
            "not uniform: the density varies by",
            "",
        ),
        gap(
            &sums.temperature,
            in_space,
            "not uniform: the temperature varies by",
            "",
        ),
        gap(
            &sums.flow,
            in_space,
            "not uniform: it flows at",
            " of its particles' speed",
        ),
    ];
    gaps.into_iter().flatten().collect()
}
