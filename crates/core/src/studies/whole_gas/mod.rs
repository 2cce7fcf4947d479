//! The full model against nature. Nothing in it was tuned to these comparisons.
//!
//! Units are GeV and fm.

pub(super) mod cross_sections;
pub(super) mod kinetics;
pub(super) mod lattice;
mod series;
pub(super) mod yields;

use hadronbox_engine::reactions::Model;

pub use self::series::Series;
pub use self::series::TEMPERATURES;
use super::Effort;
use super::job::{Job, JobResult, Task};
use crate::nature::freeze_out::ThermalPoint;
use crate::observables::{Sample, Tally};
use crate::scenario::Scenario;

/// Boxes that start thermally, and are tallied once they have had time to leave that start.
fn settled_boxes(point: ThermalPoint, effort: Effort) -> Vec<Job> {
    // Exact conservation makes rare pairs scarce in a small box, so even the quick ones are large.
    let scenario = Scenario {
        events: Some(effort.choose(4, 8)),
        average_from: Some(effort.choose(10.0, 100.0)),
        until: effort.choose(40.0, 700.0),
        every: 2.0,
        ..box_with_energy(point, effort.choose(1500.0, 3000.0))
    };
    Job::split(&scenario, scenario.boxes(), Task::Tally)
}

/// A thermal box at one of the studies' points, which holds about this `energy`.
fn box_with_energy(point: ThermalPoint, energy: f64) -> Scenario {
    Scenario::thermal(point, energy).expect("the tests run the studies' points")
}

/// The mean over jobs that take one tally each.
fn sample_of(results: &[&JobResult]) -> Sample {
    let blocks: Vec<Tally> = results
        .iter()
        .map(|result| result.tallies[0].clone())
        .collect();
    Sample::new(Model::Full.physics(), &blocks)
}
