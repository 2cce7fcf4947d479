//! How the report's tables write values, and comparisons of two.

use crate::observables::Estimate;

/// Stands where there is no such value.
pub const DASH: &str = "–";
/// Two values agree if they differ by less than this many combined errors.
pub const ALLOWED_ERRORS: f64 = 3.0;

/// A measured value, which may have been withheld.
pub fn cell(estimate: Option<Estimate>) -> String {
    match estimate {
        Some(estimate) if estimate.value.is_finite() && estimate.error.is_finite() => {
            estimate.to_string()
        }
        _ => DASH.into(),
    }
}

/// A computed value, with this many digits after the point.
pub fn exact(value: Option<f64>, digits: usize) -> String {
    value.map_or(DASH.into(), |value| format!("{value:.digits$}"))
}

/// One of the paper's values, with the digits that the paper gives.
pub fn quotation(estimate: Option<Estimate>) -> String {
    estimate.map_or(DASH.into(), |estimate| {
        format!("{} ± {}", estimate.value, estimate.error)
    })
}

/// How our value stands to an independent one, in words that follow from the two alone.
pub fn agreement(ours: Option<Estimate>, other: Option<Estimate>) -> String {
    let Some((ours, other)) = ours.zip(other) else {
        return DASH.into();
    };

    let gap = ours.minus(other);
    if gap.value.abs() < ALLOWED_ERRORS * gap.error {
        return "agrees".into();
    }

    // There is no percentage of zero.
    if other.value == 0.0 {
        return format!("differs by {:.0} errors", gap.value.abs() / gap.error);
    }

    let percent = 100.0 * (ours.value / other.value - 1.0);
    let digits = if percent.abs() < 5.0 { 1 } else { 0 };
    format!("differs: {percent:+.digits$}%")
}

/// How our value stands to an exact zero.
pub fn agreement_with_zero(ours: Option<Estimate>) -> String {
    agreement(ours, Some(Estimate::new(0.0, 0.0)))
}

/// Whether a value lies above a limit by more than its error allows.
pub fn is_clearly_above(estimate: Estimate, limit: f64) -> bool {
    estimate.value - ALLOWED_ERRORS * estimate.error > limit
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agreement_ends_at_three_combined_errors() {
        // The errors 3 and 4 combine to 5.
        let against_1000 = |value| {
            agreement(
                Some(Estimate::new(value, 3.0)),
                Some(Estimate::new(1000.0, 4.0)),
            )
        };

        assert_eq!(against_1000(1014.0), "agrees");
        assert_eq!(against_1000(1016.0), "differs: +1.6%");
        assert_eq!(against_1000(800.0), "differs: -20%");
        assert_eq!(
            agreement_with_zero(Some(Estimate::new(-8.0, 2.0))),
            "differs by 4 errors"
        );
        assert_eq!(agreement_with_zero(None), DASH);
    }
}
