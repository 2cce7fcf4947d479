//! Chemical equilibrium: the densities are steady, and the fugacities are those of the free gas that the
//! boxes can reach. With every reaction on, those are 1.

use hadronbox_engine::hadrons::FamilyId;

use super::{
    Estimate, Evidence, Finding, Gap, Sample, Status, VAGUE, judge_worst, relative_difference,
};
use crate::observables::Profile;
use crate::observables::pair_fugacity::PAIRED;

/// A density or the fugacity may move by this fraction between the two halves of the stretch.
const ALLOWED_CHANGE: f64 = 0.01;
/// Only families with more than this share of all particles are watched for a change.
const COMMON: f64 = 0.02;
/// The fugacity may differ from 1 by this much in a large box.
const ALLOWED: f64 = 0.03;
/// In a box of N particles, it may differ by this over N besides.
const ALLOWED_TIMES_N: f64 = 3.0;
/// A shorter stretch cannot tell a steady state from a slow drift. In fm/c.
const STEADY_TIME: f64 = 40.0;
/// Finding no pion counts against equilibrium if that would have given more than this many.
const SURELY_SOME: f64 = 100.0;
/// A gas is too cold for pions if it would have fewer than this for each particle.
const HARDLY_ANY: f64 = 1e-5;

/// Two halves have mixed once no more than this share of the baryons' unevenness is left.
const UNEVEN: f64 = 0.02;

/// `before` is the last answer.
pub fn judge(evidence: &Evidence, before: Status) -> Finding {
    if let Some(unmixed) = evidence.profile.and_then(|it| judge_mixing(it, before)) {
        return unmixed;
    }
    let Some([earlier, later]) = evidence.halves else {
        return Finding::default();
    };

    let total = evidence.sample.total();
    let is_common = |family: &FamilyId| total.family(*family).count > COMMON * total.particles();
    let common = evidence
        .sample
        .physics()
        .families()
        .in_table()
        .filter(is_common);

    let mut changes: Vec<Gap> = common
        .map(|family| density_change(earlier, later, family))
        .collect();
    changes.extend(fugacity_change(earlier, later));

    let was_steady = matches!(before, Status::Yes | Status::Steady);
    match judge_worst(changes, was_steady) {
        Some(finding) if finding.status == Status::No => finding,
        _ => judge_steady_gas(evidence, before == Status::Yes),
    }
}

fn density_change(earlier: &Sample, later: &Sample, family: FamilyId) -> Gap {
    let mut fraction = relative_difference(later.density(family), earlier.density(family));

    // The scatter of a few blocks can come out far below the noise of counting.
    let [before, after] = [earlier, later].map(|half| half.total().family(family).count);
    fraction.error = fraction.error.max(2.0 / (before + after).sqrt());

    let symbol = &later.physics().families()[family].symbol;
    let way = if fraction.value > 0.0 { "rose" } else { "fell" };
    let reason = format!(
        "{symbol} density just {way} by {:.1}%",
        100.0 * fraction.value.abs()
    );

    Gap {
        fraction,
        allowed: ALLOWED_CHANGE,
        reason,
    }
}

/// The fugacity shows a slow drift sooner than any density does.
fn fugacity_change(earlier: &Sample, later: &Sample) -> Option<Gap> {
    let then = earlier.pion_fugacity()?;

    // It is zero if all pions have one charge.
    let now = later
        .pion_fugacity()
        .filter(|fugacity| fugacity.value > 0.0)?;

    Some(Gap {
        fraction: now.minus(then).scaled(1.0 / now.value),
        allowed: ALLOWED_CHANGE,
        reason: format!(
            "pion fugacity went from {:.2} to {:.2}",
            then.value, now.value
        ),
    })
}

/// Whether a gas that has stopped changing has done so at the free gas's fugacities.
fn judge_steady_gas(evidence: &Evidence, was_met: bool) -> Finding {
    let sample = evidence.sample;
    let otherwise = if evidence.length >= STEADY_TIME {
        Status::Steady
    } else {
        Status::No
    };

    let expected = evidence.fugacities.pion;
    if expected == 0.0 {
        return Finding::new(
            Status::Yes,
            "the densities are steady, and no open reaction makes pions",
        );
    }

    let sharp = sample
        .pion_fugacity()
        .filter(|fugacity| fugacity.error <= VAGUE * fugacity.value);
    if let Some(fugacity) = sharp {
        let gap = Gap {
            fraction: departure(fugacity, expected),
            allowed: ALLOWED + ALLOWED_TIMES_N * evidence.finite_size(),
            reason: format!("pion fugacity {fugacity:.2}{}", unless_one(expected)),
        };

        let gaps = [gap].into_iter().chain(pair_gaps(evidence));
        let mut reasons = Vec::new();

        for gap in gaps {
            if !gap.is_allowed(was_met) {
                return Finding::new(otherwise, gap.reason);
            }
            reasons.push(gap.reason.replacen(" fugacity", "", reasons.len().min(1)));
        }
        return Finding::new(Status::Yes, reasons.join(", "));
    }

    let pions = sample
        .total()
        .family(sample.physics().hadrons.pion_family());
    if pions.count == 0.0 && expected * sample.free_pions() > SURELY_SOME {
        return Finding::new(otherwise, "no pions, where equilibrium has some");
    }

    let independent = sample.total().particles() * sample.independence();
    let is_cold = sample.temperature().is_some() && sample.free_pions() < HARDLY_ANY * independent;
    if pions.count == 0.0 && is_cold {
        return Finding::new(
            Status::Yes,
            "the densities are steady, and the gas is too cold for pions",
        );
    }
    Finding::too_few_particles()
}

/// By what fraction a fugacity exceeds the `expected` one.
fn departure(fugacity: Estimate, expected: f64) -> Estimate {
    Estimate::new(fugacity.value - expected, fugacity.error).scaled(1.0 / expected)
}

/// The end of a reason that names a fugacity.
fn unless_one(expected: f64) -> String {
    if (expected - 1.0).abs() < 0.005 {
        return String::new();
    }
    format!(" (these reactions allow {expected:.2})")
}

/// How far K, N and Λ are from their fugacities, where that can be told.
fn pair_gaps(evidence: &Evidence) -> impl Iterator<Item = Gap> {
    let sample = evidence.sample;
    let paired = PAIRED.iter().zip(evidence.fugacities.pairs);

    paired
        .filter(|(_, expected)| *expected > 0.0)
        .filter_map(|(species, expected)| {
            let fugacity = sample.pair_fugacity(species)?;
            let is_telling = fugacity.error <= VAGUE * fugacity.value.max(expected);

            // Pairs must be made together, which makes them scarce in a box that holds only a few.
            let free_pairs = species.equilibrium_count(sample.total(), sample.temperature()?.value);
            let scarcity = 0.5 * sample.total().snapshots / (expected * free_pairs);

            is_telling.then(|| Gap {
                fraction: departure(fugacity, expected),
                allowed: ALLOWED + scarcity,
                reason: format!(
                    "{} fugacity {:.2}{}",
                    species.symbol,
                    fugacity.value,
                    unless_one(expected)
                ),
            })
        })
}

/// A no while the baryons of a box that started with two halves are still spread unevenly. The
/// densities of the whole box may be steady long before that.
fn judge_mixing(profile: &Profile, before: Status) -> Option<Finding> {
    let gap = Gap {
        fraction: profile.wave_share(),
        allowed: UNEVEN,
        reason: "the baryons are not yet spread evenly".into(),
    };
    let was_met = matches!(before, Status::Yes | Status::Steady);

    // Without baryons the fraction is not a number, and there is nothing to mix.
    (gap.excess(was_met) > 0.0).then(|| Finding::new(Status::No, gap.reason))
}
