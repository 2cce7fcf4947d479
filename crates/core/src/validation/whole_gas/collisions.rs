//! `full-2` against the experiments of `assets/collisions.toml`.
//!
//! Its generator was fitted to those with two protons. Nothing was fitted to those with nuclei.

use hadronbox_engine::reactions::Model;
use rayon::prelude::*;

use crate::collisions::{Collider, Counted, Measured, Quantity, Spectra};
use crate::scenario::{Scenario, Start};
use crate::validation::report::CheckReport;

/// Below this √s, in GeV, a cascade lacks its mean field. Those ratios are only printed.
const LOWEST_JUDGED: f64 = 4.5;

fn spectra(model: Model, measured: &Measured, events: u32) -> Spectra {
    let scenario = Scenario {
        model,
        start: Start::Nuclei(measured.nuclei()),
        ..Scenario::from_toml("[start.nuclei]").unwrap()
    };
    let collider = Collider::new(&scenario).unwrap();

    let event = |index| collider.event(index, &mut ()).unwrap();
    let all: Vec<_> = (0..events).into_par_iter().map(event).collect();

    let mut spectra = Spectra::default();
    all.iter().for_each(|event| spectra.add(event));
    spectra
}

/// How far from the measured value the model may be. None for a value that is only printed.
type Allowance = fn(Quantity, Counted) -> Option<f64>;

fn compare(
    report: &mut CheckReport,
    model: Model,
    measured: &Measured,
    events: u32,
    allowance: Allowance,
) {
    let spectra = spectra(model, measured, events);

    for (quantity, kind, value) in measured.values() {
        let Some(ours) = quantity.of(&spectra.of(kind)) else {
            continue;
        };

        let ratio = ours.scaled(1.0 / value.value);
        let line = format!(
            "{}, {} of {}: {ratio}",
            measured.label(),
            quantity.key(),
            kind.key()
        );

        let allowed = allowance(quantity, kind).filter(|_| measured.sqrt_snn > LOWEST_JUDGED);
        let holds = allowed.is_none_or(|it| (ratio.value - 1.0).abs() < it + 3.0 * ratio.error);
        report.require(holds, line);
    }
}

/// The experiments with two protons, or those with nuclei. The quick form takes that at 40 GeV/c.
fn experiments(
    report: &CheckReport,
    are_protons: bool,
) -> impl Iterator<Item = &'static Measured> + use<> {
    let energies = report.effort(8.7..8.9, 0.0..f64::INFINITY);
    let is_chosen = move |it: &&Measured| {
        it.impact_parameter.is_none() == are_protons && energies.contains(&it.sqrt_snn)
    };
    Measured::all().iter().filter(is_chosen)
}

fn two_protons_make_what_was_measured(report: &mut CheckReport) {
    let allowance: Allowance = |quantity, kind| match (quantity, kind) {
        (Quantity::Total, Counted::PiPlus) => Some(0.1),
        (Quantity::Total, Counted::PiMinus) => Some(0.15),
        (Quantity::Total, Counted::KPlus | Counted::KMinus | Counted::Lambda) => Some(0.2),
        (Quantity::MeanPt | Quantity::MidMeanPt | Quantity::ForwardMeanPt, _) => Some(0.1),
        _ => None,
    };

    for measured in experiments(report, true) {
        let events = report.effort(5000, 50_000);
        compare(report, Model::Full2, measured, events, allowance);

        report.notices("the first generator", |trial| {
            compare(trial, Model::Full, measured, 5000, allowance);
        });
    }
}
quick_and_full!(two_protons_make_what_was_measured);

/// The allowances are what the model is known to reach. `docs/full-model.md` has the ratios.
fn nuclei_come_near_what_was_measured(report: &mut CheckReport) {
    let allowance: Allowance = |quantity, kind| match (quantity, kind) {
        (Quantity::Total, Counted::PiPlus | Counted::KPlus) => Some(0.35),
        (Quantity::MidRapidity, Counted::Proton) => Some(0.3),
        (Quantity::MeanMtMinusM, Counted::PiPlus | Counted::KPlus | Counted::Proton) => Some(0.25),
        _ => None,
    };

    for measured in experiments(report, false) {
        compare(
            report,
            Model::Full2,
            measured,
            report.effort(40, 400),
            allowance,
        );

        if (8.7..8.9).contains(&measured.sqrt_snn) {
            report.notices("the first generator", |trial| {
                compare(trial, Model::Full, measured, 20, allowance);
            });
        }
    }
}
quick_and_full!(nuclei_come_near_what_was_measured);
