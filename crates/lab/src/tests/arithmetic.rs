//! Formulas and fits. `tests/readers/check_fits.py` holds the fits against SciPy's too.

use std::collections::BTreeMap;

use hadronbox_core::observables::Estimate;
use hadronbox_engine::kinematics::Random;
use strum::VariantArray;

use crate::{Columns, Fit, Formula, Law, Words};

/// The last of these formulas, which are named a, b and so on. P is 3 ± 0.3, and T is 4 ± 0.2.
fn value_of(texts: &[&str]) -> Result<Option<Estimate>, String> {
    let formula = |(name, text): (char, &&str)| Formula {
        name: name.into(),
        text: text.to_string(),
    };
    let formulas: Vec<Formula> = ('a'..).zip(texts).map(formula).collect();

    let columns = Columns::new(&[], &formulas);
    let values = [
        ("P".into(), Estimate::new(3.0, 0.3)),
        ("T".into(), Estimate::new(4.0, 0.2)),
    ];

    match columns.faults.last().unwrap() {
        Some(fault) => Err(fault.clone()),
        None => Ok(*columns
            .evaluate(&BTreeMap::from(values), &columns.keys)
            .last()
            .unwrap()),
    }
}

#[test]
fn a_formula_follows_the_rules_of_arithmetic_and_of_errors() {
    for (texts, value, error) in [
        (&["1 - 2 - 3"][..], -4.0, 0.0),
        (&["8 / 4 / 2 + 1e1 * ,5"], 6.0, 0.0),
        (&["-2^2 + 2^3^2 + 2 ** -1"], 508.5, 0.0),
        (&["（１＋２）× 2²"], 12.0, 0.0),
        (&["P * T"], 12.0, 1.2f64.hypot(0.6)),
        (&["sqrt (T) + ln(exp(1))"], 3.0, 0.05),
        (&["P / P"], 1.0, 0.0),
        (&["P * T", "a / T"], 3.0, 0.3),
    ] {
        let found = value_of(texts).unwrap().unwrap();
        assert!(
            (found.value - value).abs() + (found.error - error).abs() < 1e-6,
            "{texts:?}: {found:?}"
        );
    }

    for text in ["1 / 0", "sqrt(-P)", "s", "10^400"] {
        assert_eq!(value_of(&[text]), Ok(None), "{text}");
    }
}

#[test]
fn a_formula_is_arithmetic_and_nothing_more() {
    let deep = "(".repeat(90) + "1" + &")".repeat(90);

    for text in [
        "", "P T", "alert(1)", "=1+1", "P; T", "\"a\"", "a", "p", "inf", "sqrt 2", "1,2,3", &deep,
    ] {
        assert!(value_of(&[text]).is_err(), "{text}");
    }

    let mut random = Random::new(25, 0);
    let pieces = ["(", ")", "-", "^", "*", "P", "1", ".", "e", "ln", " ", "é"];
    let accepted = (0..5000).filter(|length| {
        let text: String = (0..length % 9)
            .map(|_| pieces[(random.uniform() * 12.0) as usize])
            .collect();
        value_of(&[&text]).is_ok_and(|value| value.is_none_or(|it| it.value.is_finite()))
    });
    assert!(accepted.count() > 100);
}

#[test]
fn each_fit_finds_its_law_and_its_errors_cover_the_truth() {
    const TRIALS: usize = 600;
    let mut random = Random::new(25, 1);
    let mut noisy = |value: f64, error: f64| {
        let normal = (0..12).map(|_| random.uniform()).sum::<f64>() - 6.0;
        Estimate::new(value + error * normal, error)
    };

    for &law in Law::VARIANTS {
        let truth = |x: f64| match law {
            Law::Line => 3.0 - 0.7 * x,
            Law::Power => 3.0 * x.powf(-0.7),
            Law::Exponential => 3.0 * (-0.7 * x).exp(),
        };

        let [mut pulls, mut chi_squared] = [0.0; 2];
        for _ in 0..TRIALS {
            let points =
                [1.0, 1.5, 2.0, 2.5, 3.0, 3.5].map(|x| [noisy(x, 0.02), noisy(truth(x), 0.01)]);
            let fit = Fit::new(law, &points).unwrap();

            pulls += ((fit.b.value + 0.7) / fit.b.error).powi(2) / TRIALS as f64;
            chi_squared += fit.chi_squared.unwrap() / TRIALS as f64;
        }

        // χ² with ν degrees of freedom has the mean ν and the variance 2ν.
        let allowed = |freedom: f64| 4.0 * (2.0 * freedom / TRIALS as f64).sqrt();
        assert!((pulls - 1.0).abs() < allowed(1.0), "{law:?}: {pulls}");
        assert!(
            (chi_squared - 4.0).abs() < allowed(4.0),
            "{law:?}: {chi_squared}"
        );
    }
}

#[test]
fn points_that_allow_no_fit_get_a_reason() {
    let exact = |points: &[[f64; 2]]| -> Vec<_> {
        points
            .iter()
            .map(|it| it.map(|it| Estimate::new(it, 0.0)))
            .collect()
    };

    for (law, points) in [
        (Law::Line, &[[1.0, 1.0], [2.0, 2.0]][..]),
        (Law::Line, &[[1.0, 1.0], [1.0, 2.0], [1.0, 3.0]]),
        (Law::Power, &[[-1.0, 1.0], [0.0, 2.0], [1.0, 3.0]]),
        (Law::Exponential, &[[1.0, 0.0], [2.0, 0.0], [3.0, 0.0]]),
    ] {
        assert!(Fit::new(law, &exact(points)).is_err(), "{law:?} {points:?}");
    }

    // The residuals are ∓1/6, ±1/3 and ∓1/6.
    let fit = Fit::new(Law::Line, &exact(&[[0.0, 0.0], [1.0, 1.5], [2.0, 2.0]])).unwrap();
    assert!((fit.b.error - (1.0f64 / 12.0).sqrt()).abs() < 1e-9 && fit.chi_squared.is_none());
    assert!((fit.residuals[1].1.value - 1.0 / 3.0).abs() < 1e-9);
}

#[test]
fn a_number_keeps_its_digits_at_any_size() {
    for (value, error, text) in [
        (0.157, 0.0, "0.157"),
        (0.0, 0.0, "0"),
        (0.15700000001, 1e-17, "0.157"),
        (2.341e-5, 4e-7, "(2.34 ± 0.04)e-5"),
        (221.734, 0.42, "221.7 ± 0.4"),
    ] {
        assert_eq!(Words::ENGLISH.number(Estimate::new(value, error)), text);
    }
}
