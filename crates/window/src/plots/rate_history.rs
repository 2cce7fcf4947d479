//! Averages the rate of a rare reaction over as much time as it needs. Times are in fm/c.
//!
//! Most rows count no such reaction, and a curve through them would jump between zero and one count,
//! however rare the reaction is.

use hadronbox_core::observables::Estimate;

/// An average widens until its relative error is below this, which takes about nine reactions.
const LARGEST_ERROR: f64 = 1.0 / 3.0;

/// The rate of one group of reactions in every row of a run.
pub struct RateHistory<'a> {
    /// In the order of time.
    pub rates: Vec<(f64, Estimate)>,
    /// The sorted times of the interventions. No average reaches across one.
    pub changes: &'a [f64],
}

impl RateHistory<'_> {
    /// The rate at the `time` of a row, or its mean with the neighbouring rows if it is too rough alone.
    pub fn around(&self, time: f64) -> Option<Estimate> {
        let rates = self.between_changes(time);
        let centre = rates.iter().position(|(at, _)| *at == time)?;
        let mut reach = 0;

        loop {
            let first = centre.saturating_sub(reach);
            let end = rates.len().min(centre + reach + 1);
            let rate = mean(&rates[first..end]);

            if rate.error < LARGEST_ERROR * rate.value || end - first == rates.len() {
                return Some(rate);
            }
            reach += 1 + reach / 2;
        }
    }

    /// The rows that have counted between the same two changes as the one at `time`.
    ///
    /// A row counts the reactions since the row before it. If a change falls between the two, it has
    /// counted on both sides of that change, and so stands alone.
    fn between_changes(&self, time: f64) -> &[(f64, Estimate)] {
        let rows_up_to = |change: f64| self.rates.partition_point(|(at, _)| *at <= change);
        let rows_before = |change: f64| self.rates.partition_point(|(at, _)| *at < change);
        let (earlier, later) = self
            .changes
            .split_at(self.changes.partition_point(|change| *change < time));

        // The first row after the one that reaches the last change.
        let first = earlier.last().map_or(0, |change| rows_before(*change) + 1);
        let end = rows_up_to(later.first().copied().unwrap_or(f64::INFINITY));

        if rows_before(time) < first {
            &self.rates[rows_before(time)..rows_up_to(time)]
        } else {
            &self.rates[first..end]
        }
    }
}

/// The rows count different reactions, so their errors add in squares.
fn mean(rates: &[(f64, Estimate)]) -> Estimate {
    let sum: f64 = rates.iter().map(|(_, rate)| rate.value).sum();
    let variance: f64 = rates.iter().map(|(_, rate)| rate.error.powi(2)).sum();

    Estimate::new(sum, variance.sqrt()).scaled(1.0 / rates.len() as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// One row for each fm/c up to 600, with Poisson's errors.
    fn history(changes: &[f64], count_at: impl Fn(u32) -> f64) -> RateHistory<'_> {
        let row = |time| {
            let count = count_at(time);
            (f64::from(time), Estimate::new(count, count.sqrt()))
        };

        RateHistory {
            rates: (1..=600).map(row).collect(),
            changes,
        }
    }

    #[test]
    fn a_reaction_in_every_tenth_row_has_a_tenth_of_the_rate() {
        let history = history(&[], |time| f64::from(time % 10 == 0));

        for time in [1.0, 300.0, 305.0, 600.0] {
            let rate = history.around(time).unwrap();
            assert!((rate.value - 0.1).abs() < 0.01, "{time}: {rate}");
        }
    }

    #[test]
    fn a_frequent_reaction_keeps_its_own_count() {
        let history = history(&[], |time| f64::from(100 + time * time));

        assert_eq!(history.around(20.0).unwrap().value, 500.0);
    }

    #[test]
    fn a_row_that_spans_a_switch_lends_its_count_to_neither_side() {
        let history = history(&[200.5, 400.5], |time| {
            f64::from(!(202..=400).contains(&time))
        });

        for (time, rate) in [(201.0, 1.0), (202.0, 0.0), (400.0, 0.0), (401.0, 1.0)] {
            assert!((history.around(time).unwrap().value - rate).abs() < 1e-12);
        }
    }

    #[test]
    fn no_reaction_shows_while_it_is_switched_off() {
        let history = history(&[200.0, 400.0], |time| {
            f64::from(!(201..=400).contains(&time))
        });

        for (time, rate) in [(200.0, 1.0), (201.0, 0.0), (400.0, 0.0), (401.0, 1.0)] {
            assert!((history.around(time).unwrap().value - rate).abs() < 1e-12);
        }
    }
}
