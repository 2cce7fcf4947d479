//! Judges and prints every figure of a check, and fails at the end if any is off.
//!
//! A figure that may stray by some multiple of its error can pass just by being noisy. So every
//! comparison here also has a largest error, and a figure whose error exceeds that fails.

use crate::observables::Estimate;

/// Hundreds of figures are compared, so each may stray by this many errors. By chance, one figure
/// in 16,000 does so if its error is known exactly.
const SIGMAS: f64 = 4.0;

/// How much work a check does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Quick,
    Full,
}

/// When a ratio counts as 1. No ratio further from 1 than `allowance` + 4 `largest_error` passes.
#[derive(Clone, Copy, Debug)]
pub struct Tolerance {
    /// For a known effect that is not statistical, such as the finite size of the box.
    pub allowance: f64,
    /// Well above the error that the quick form has, since that error is itself uncertain. Mostly
    /// it is one and a half times as large.
    pub largest_error: f64,
}

/// The verdicts of one check so far.
pub struct CheckReport {
    form: Form,
    failures: Vec<String>,
}

impl CheckReport {
    /// Runs a check to its end, so that one failure does not hide the figures after it.
    pub fn run(form: Form, check: fn(&mut Self)) {
        let mut report = Self {
            form,
            failures: Vec::new(),
        };
        check(&mut report);

        assert!(
            report.failures.is_empty(),
            "\n{}",
            report.failures.join("\n")
        );
    }

    /// Requires that a `check` fails, as it must once a fault has been planted in what it judges.
    pub fn notices(&mut self, fault: &str, check: impl FnOnce(&mut Self)) {
        let mut trial = Self {
            form: self.form,
            failures: Vec::new(),
        };
        println!("With {fault} planted:");
        check(&mut trial);

        self.require(!trial.failures.is_empty(), format!("{fault} is noticed"));
    }

    /// Chooses a size, a duration or a list of cases by the form.
    pub fn effort<T>(&self, quick: T, full: T) -> T {
        match self.form {
            Form::Quick => quick,
            Form::Full => full,
        }
    }

    /// Prints the `line` that describes a figure, and notes whether it `holds`.
    pub fn require(&mut self, holds: bool, line: String) {
        if holds {
            println!("{line}");
        } else {
            println!("{line}   FAILS");
            self.failures.push(line);
        }
    }

    /// Requires that `ratio` is 1 within the allowance and four errors, and that it is precise.
    pub fn is_one(&mut self, name: &str, ratio: Estimate, tolerance: Tolerance) {
        let Tolerance {
            allowance,
            largest_error,
        } = tolerance;

        if ratio.error < largest_error {
            let is_near = (ratio.value - 1.0).abs() < allowance + SIGMAS * ratio.error;
            self.require(is_near, format!("{name}: {ratio}"));
        } else {
            self.require(
                false,
                format!("{name}: {ratio}, but the error must be below {largest_error}"),
            );
        }
    }

    /// In the full form, requires that `ratio` is within `accuracy` of 1, and that its error is
    /// below that too. The quick form cannot resolve so little. It allows half as much beside its
    /// errors, which must be below `largest_quick_error`.
    pub fn is_one_within(
        &mut self,
        name: &str,
        ratio: Estimate,
        accuracy: f64,
        largest_quick_error: f64,
    ) {
        match self.form {
            Form::Quick => {
                let tolerance = Tolerance {
                    allowance: 0.5 * accuracy,
                    largest_error: largest_quick_error,
                };
                self.is_one(name, ratio, tolerance);
            }
            Form::Full => {
                let holds = (ratio.value - 1.0).abs() < accuracy && ratio.error < accuracy;
                self.require(holds, format!("{name}: {ratio}"));
            }
        }
    }

    /// Requires that many `ratios` scatter around 1 as their errors say, which catches small faults
    /// that would each pass alone. Over N ratios, χ²/N is 1 with an error of √(2/N).
    pub fn scatter_around_one(&mut self, name: &str, ratios: &[Estimate]) {
        let count = ratios.len() as f64;
        let pulls = ratios.iter().map(|ratio| (ratio.value - 1.0) / ratio.error);
        let mean_square = pulls.map(|pull| pull * pull).sum::<f64>() / count;

        let holds = mean_square < 1.0 + SIGMAS * (2.0 / count).sqrt();
        self.require(
            holds,
            format!("χ² for each of {count} {name}: {mean_square:.2}"),
        );
    }
}

#[test]
fn a_figure_cannot_pass_by_being_noisy_or_undefined() {
    let passes = |form, value, error| {
        let mut report = CheckReport {
            form,
            failures: Vec::new(),
        };
        report.is_one_within("a made-up ratio", Estimate::new(value, error), 0.01, 0.02);
        report.failures.is_empty()
    };

    for form in [Form::Quick, Form::Full] {
        assert!(passes(form, 1.004, 0.005));
        assert!(!passes(form, 1.03, 0.005));
        assert!(!passes(form, 1.0, 0.03));
        assert!(!passes(form, f64::NAN, 0.005));
        assert!(!passes(form, 1.0, f64::NAN));
    }
}
