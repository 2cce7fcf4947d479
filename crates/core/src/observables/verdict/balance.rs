//! Detailed balance: each channel, and each group of them, runs as often backward as forward.

use hadronbox_engine::reactions::{BothWays, Group};

use super::{
    Estimate, Evidence, Finding, Gap, Sample, Status, USUAL_ERRORS, VAGUE, errors_among,
    judge_worst,
};

/// A group's two rates may differ by this fraction of their mean.
pub const ALLOWED_IMBALANCE: f64 = 0.04;
/// This share of all reactions may have no reverse.
const ALLOWED_IRREVERSIBLE: f64 = 0.003;
/// So few reactions without a reverse say nothing, whatever their share.
const FEW_IRREVERSIBLE: f64 = 10.0;
/// A gas is purely elastic if it had more reactions than this, blocked ones included, and no other kind happened.
const SURELY_ELASTIC: f64 = 100.0;

/// The probability that any channel of a balanced gas is named.
const FALSE_ALARMS: f64 = 0.002;

/// `was_met` says whether the last answer was yes.
pub fn judge(evidence: &Evidence, was_met: bool) -> Finding {
    let sample = evidence.sample;
    let all = count(sample, |_| true);

    let two_way = counts(sample, Group::has_two_directions);
    let mut gaps: Vec<Gap> = two_way
        .map(|(group, counts)| imbalance(group.label, counts))
        .filter(|gap| gap.fraction.error < 2.0 * VAGUE)
        .collect();
    gaps.extend(lopsided_channels(evidence));
    let production = BothWays {
        forward: count(sample, Group::is_irreversible),
        backward: count(sample, Group::is_absorption),
    };
    gaps.extend(irreversible_share(production, all));

    match judge_worst(gaps, was_met) {
        Some(finding) if finding.status == Status::No => finding,
        Some(_) => {
            let percent = 100.0 * mean_imbalance(sample);
            Finding::new(
                Status::Yes,
                format!("forward and backward rates differ by {percent:.1}%"),
            )
        }
        None if all + sample.total().census.crowding.blocked > SURELY_ELASTIC
            && all == count(sample, Group::is_elastic) =>
        {
            Finding::new(Status::Yes, "elastic scattering is its own reverse")
        }
        None => Finding::new(Status::TooFew, "too few reactions to tell"),
    }
}

/// The channels that clearly do not balance. Their group may, if another channel makes up for them.
fn lopsided_channels(evidence: &Evidence) -> Vec<Gap> {
    let physics = evidence.sample.physics();
    let running: Vec<_> = evidence
        .channels
        .iter_enumerated()
        .filter(|(id, _)| physics.group_of(*id).has_two_directions())
        .filter(|(_, counts)| counts.forward + counts.backward > 0)
        .collect();

    // Among many channels, some stray by two errors by chance.
    let widening = errors_among(running.len(), FALSE_ALARMS) / USUAL_ERRORS;

    let gaps = running.into_iter().map(|(id, counts)| {
        let mut gap = imbalance(
            &physics.channels[id].label,
            counts.map(|count| count as f64),
        );
        gap.fraction.error *= widening;
        gap
    });
    gaps.filter(|gap| !gap.is_allowed(false)).collect()
}

/// The `chosen` groups, each with its numbers of reactions.
fn counts(
    sample: &Sample,
    chosen: fn(&Group) -> bool,
) -> impl Iterator<Item = (&Group, BothWays<f64>)> {
    let groups = sample
        .physics()
        .groups
        .iter_enumerated()
        .filter(move |(_, group)| chosen(group));
    groups.map(|(id, group)| (group, sample.total().reactions_in(id)))
}

/// The reactions of the `chosen` groups, in both directions.
fn count(sample: &Sample, chosen: fn(&Group) -> bool) -> f64 {
    counts(sample, chosen)
        .map(|(_, counts)| counts.forward + counts.backward)
        .sum()
}

/// For F forward and B backward reactions, with Poisson's errors.
///
/// ```text
/// 2 (F − B) / (F + B)  ±  2 / √(F + B)
/// ```
fn imbalance(label: &str, BothWays { forward, backward }: BothWays<f64>) -> Gap {
    let sum = forward + backward;

    Gap {
        fraction: Estimate::new(2.0 * (forward - backward) / sum, 2.0 / sum.sqrt()),
        allowed: ALLOWED_IMBALANCE,
        reason: format!("{label} {}", lopsidedness(forward, backward)),
    }
}

/// How two counts of reactions compare, as the end of a sentence.
fn lopsidedness(forward: f64, backward: f64) -> String {
    let (ratio, more, less) = if forward >= backward {
        (forward / backward, "forward", "backward")
    } else {
        (backward / forward, "backward", "forward")
    };

    match ratio {
        ..1.95 => format!(
            "runs {:.0}% more often {more} than {less}",
            100.0 * (ratio - 1.0)
        ),
        ..f64::INFINITY => format!("runs {ratio:.0} times as often {more} as {less}"),
        _ => format!("runs only {more}"),
    }
}

/// The share of multi-particle events that the other direction does not undo. None unless it is large
/// enough to matter.
fn irreversible_share(BothWays { forward, backward }: BothWays<f64>, all: f64) -> Option<Gap> {
    let irreversible = (forward - backward).abs();
    let fraction = Estimate::new(irreversible / all, (forward + backward).sqrt() / all);
    let matters = irreversible > FEW_IRREVERSIBLE && fraction.value > ALLOWED_IRREVERSIBLE;

    let reason = if backward > 0.0 {
        format!(
            "multi-particle production {}",
            lopsidedness(forward, backward)
        )
    } else {
        format!(
            "{:.1}% of reactions have no reverse",
            100.0 * fraction.value
        )
    };
    matters.then_some(Gap {
        fraction,
        allowed: ALLOWED_IRREVERSIBLE,
        reason,
    })
}

/// 2 Σ |F − B| / Σ (F + B), over the groups that have two directions.
fn mean_imbalance(sample: &Sample) -> f64 {
    let two_way = counts(sample, Group::has_two_directions);
    let gap: f64 = two_way
        .map(|(_, counts)| (counts.forward - counts.backward).abs())
        .sum();

    2.0 * gap / count(sample, Group::has_two_directions)
}

#[cfg(test)]
mod tests {
    use super::lopsidedness;

    #[test]
    fn unequal_rates_are_told_as_a_student_would_tell_them() {
        assert_eq!(
            lopsidedness(112.0, 100.0),
            "runs 12% more often forward than backward"
        );
        assert_eq!(
            lopsidedness(10.0, 990.0),
            "runs 99 times as often backward as forward"
        );
        assert_eq!(lopsidedness(50.0, 0.0), "runs only forward");
    }
}
