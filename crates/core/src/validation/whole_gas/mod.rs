//! The checks of the two full models. Those that it shares with the paper's models stand beside theirs.

mod collisions;
mod equilibrium;
mod measured;
mod narrow;
mod symmetries;

use hadronbox_engine::reactions::{Model, Physics, Rules};

use super::detailed_balance::{TOLERANCE, assert_balanced_at};
use super::report::CheckReport;

fn rules() -> Rules {
    Rules::all_on(Model::Full.physics())
}

fn second_model() -> &'static Physics {
    Model::Full2.physics()
}

/// The quick form takes a few energies, at which every channel is open at least once. Its sums then
/// smooth less of the tables' roughness.
fn balances(report: &CheckReport, model: Model, tolerance: f64) {
    let few = vec![0.7831, 1.0213, 1.2903, 1.5391, 1.8507, 2.3011, 2.9013, 3.7];
    let many = (3..54).map(|step| 0.0713 * f64::from(step)).collect();

    assert_balanced_at(model.physics(), &report.effort(few, many), tolerance);
}

fn every_channel_balances_its_reverse(report: &mut CheckReport) {
    balances(report, Model::Full, 3.0 * TOLERANCE);
}
quick_and_full!(every_channel_balances_its_reverse);

/// One of the few energies lies far below the poles of Σ(1385) and Λ(1670), where their table is 0.4% off.
fn so_does_every_channel_of_the_second_model(report: &mut CheckReport) {
    balances(report, Model::Full2, report.effort(5.0, 3.0) * TOLERANCE);
}
quick_and_full!(so_does_every_channel_of_the_second_model);
