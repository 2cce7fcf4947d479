//! Prints every figure of a check, and fails at the end if any is off.

use crate::observables::Estimate;

/// Hundreds of figures are compared, so each may stray this many errors.
const SIGMAS: f64 = 4.0;

pub struct Report {
    pub full: bool,
    failures: Vec<String>,
}

impl Report {
    pub fn run(full: bool, check: fn(&mut Self)) {
        let mut report = Self {
            full,
            failures: Vec::new(),
        };
        check(&mut report);
        assert!(
            report.failures.is_empty(),
            "\n{}",
            report.failures.join("\n")
        );
    }

    pub fn effort<T>(&self, quick: T, full: T) -> T {
        if self.full { full } else { quick }
    }

    pub fn require(&mut self, holds: bool, line: String) {
        println!("{line}{}", if holds { "" } else { "   FAILS" });
        if !holds {
            self.failures.push(line);
        }
    }

    /// `ratio` is 1 within its statistical error, plus an `allowance` for the finite box.
    pub fn is_one(&mut self, name: &str, ratio: Estimate, allowance: f64) {
        self.require(
            (ratio.value - 1.0).abs() < allowance + SIGMAS * ratio.error,
            format!("{name}: {ratio}"),
        );
    }

    /// The full form holds the value and its error to `target` itself.
    pub fn meets(&mut self, name: &str, ratio: Estimate, target: f64) {
        match self.full {
            true => self.require(
                (ratio.value - 1.0).abs() < target && ratio.error < target,
                format!("{name}: {ratio}"),
            ),
            false => self.is_one(name, ratio, 0.5 * target),
        }
    }
}

/// A function of sums over independent boxes, with its error. Each box gives one list of terms.
pub fn pooled(boxes: &[Vec<f64>], quantity: impl Fn(&[f64]) -> f64) -> Estimate {
    let total: Vec<f64> = (0..boxes[0].len())
        .map(|term| boxes.iter().map(|terms| terms[term]).sum())
        .collect();
    let without = |terms: &Vec<f64>| {
        total
            .iter()
            .zip(terms)
            .map(|(sum, term)| sum - term)
            .collect::<Vec<f64>>()
    };
    Estimate::jackknife(
        quantity(&total),
        &boxes
            .iter()
            .map(|terms| quantity(&without(terms)))
            .collect::<Vec<_>>(),
    )
}
