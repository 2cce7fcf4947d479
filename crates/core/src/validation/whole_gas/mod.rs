//! The checks of the full model. Those that it shares with the paper's models stand beside theirs.

mod equilibrium;
mod measured;
mod symmetries;

use hadronbox_engine::reactions::{Model, Rules};

use super::detailed_balance::{TOLERANCE, assert_balanced_at};
use super::report::CheckReport;

fn rules() -> Rules {
    Rules::all_on(Model::Full.physics())
}

/// The quick form takes a few energies, at which every channel is open at least once. Its sums then
/// smooth less of the tables' roughness.
fn every_channel_balances_its_reverse(report: &mut CheckReport) {
    let few = vec![0.7831, 1.0213, 1.2903, 1.5391, 1.8507, 2.3011, 2.9013, 3.7];
    let many = (3..54).map(|step| 0.0713 * f64::from(step)).collect();

    assert_balanced_at(
        Model::Full.physics(),
        &report.effort(few, many),
        3.0 * TOLERANCE,
    );
}
quick_and_full!(every_channel_balances_its_reverse);
