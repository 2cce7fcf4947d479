//! A whole run with its time series, which can be watched and stopped.

use std::ops::ControlFlow;
use std::sync::Arc;

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::Physics;
use serde_json::{Value, json};

use super::properties::families_of;
use super::{FamilyView, Table};
use crate::formats::expansion;
use crate::formats::timeline::TimelineWriter;
use crate::observables::Finding;
use crate::scenario::{Scenario, Summary, Timetable, run_boxes};

/// What `hadronbox run` or `hadronbox analyze` writes to its folder.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Measurements {
    /// The averages.
    pub summary: Summary,
    /// The columns of `timeline.csv`.
    pub timeline: Table,
    /// The columns of `expansion.csv`, or none unless the box has expanded.
    pub expansion: Table,
    /// Those that the keys and the columns are named after.
    pub families: Vec<FamilyView>,
    /// The verdict on a file's particle lists. A run has none of the three.
    pub thermal_equilibrium: Option<Finding>,
    /// Whether a file's particle numbers are in equilibrium. None for a run.
    pub chemical_equilibrium: Option<Finding>,
    /// The verdict on a collision history.
    pub detailed_balance: Option<Finding>,
    json: Value,
}

impl Measurements {
    /// With no verdict.
    pub(super) fn new(
        physics: &Arc<Physics>,
        summary: Summary,
        timeline: Table,
        json: Value,
    ) -> Self {
        let mut expansion = Table::default();
        for cells in summary
            .freeze_out
            .iter()
            .flat_map(|it| expansion::rows(physics, it))
        {
            expansion.add_row(numbers(cells));
        }

        Self {
            summary,
            expansion,
            timeline,
            families: families_of(physics),
            thermal_equilibrium: None,
            chemical_equilibrium: None,
            detailed_balance: None,
            json,
        }
    }

    /// The contents of `summary.json`. It also has the free gas by species, and a history's rates.
    pub fn summary_json(&self) -> String {
        self.json.to_string()
    }
}

/// Like [`crate::scenario::run`], and keeps the time series too.
///
/// Each thread tells `progress` the share that is done, from 0 to 1, after at most 2 fm/c of its box. If
/// it answers with a break, the run ends with [`hadronbox_engine::error::Error::Cancelled`].
///
/// ```
/// use std::ops::ControlFlow;
///
/// let scenario = hadronbox::Scenario::from_toml("volume = 216\nuntil = 20\nevents = 2")?;
/// let measured = hadronbox::measure(&scenario, |_| ControlFlow::Continue(()))?;
///
/// let pions = measured.timeline.column("density_pi_per_fm3").unwrap();
/// assert!(pions[0] == 0.0 && pions[4] > 0.1);
///
/// let [decays, formations] = measured.summary.channel_counts()["r-npi:Delta"];
/// assert!(decays > 0 && formations > 0);
///
/// let stopped = hadronbox::measure(&scenario, |_| ControlFlow::Break(()));
/// assert!(matches!(stopped, Err(hadronbox::Error::Cancelled)));
/// # Ok::<(), hadronbox::Error>(())
/// ```
pub fn measure(
    scenario: &Scenario,
    progress: impl Fn(f64) -> ControlFlow<()> + Sync,
) -> Result<Measurements> {
    let (summary, rows) = run_boxes(scenario, true, &progress)?;
    let physics = scenario.physics()?;

    let writer = TimelineWriter::of_run(&physics, scenario.space().is_open());
    let mut timeline = Table::default();
    for (time, groups) in Timetable::new(scenario).outputs.into_iter().zip(rows) {
        timeline.add_row(numbers(writer.row(time, &groups)));
    }

    let mut json = json!(summary);
    json["physics_identity"] = scenario.physics_identity()?.into();
    json["parameters_identity"] = scenario.parameters_identity()?.into();

    Ok(Measurements::new(&physics, summary, timeline, json))
}

/// The cells of a row of the timeline, with NaN for an empty one.
pub(super) fn numbers(cells: Vec<(String, Option<f64>)>) -> impl Iterator<Item = (String, f64)> {
    cells
        .into_iter()
        .map(|(name, value)| (name, value.unwrap_or(f64::NAN)))
}
