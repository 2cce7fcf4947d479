//! The curves against time, thinned so that any length of run fits in a bounded memory.

use std::sync::Arc;

use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use crate::hadrons::FamilyId;
use crate::observables::{Estimate, FreeGas, Sample, Statistics, Tally};
use crate::reactions::{Direction, GroupId, Physics};

const MOST_ROWS: usize = 1000;

/// The ensemble at one time, in GeV and fm.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub time: f64,
    pub densities: IndexVec<FamilyId, Estimate>,
    /// In the order of the thermometers, as are their gaps from the pion's.
    pub slopes: Vec<Option<Estimate>>,
    pub slope_gaps: Vec<Option<Estimate>>,
    pub temperature: Option<Estimate>,
    pub fugacity: Option<Estimate>,
    /// By group, in the forward direction.
    pub rates: IndexVec<GroupId, Option<Estimate>>,
    pub net_production: Option<Estimate>,
    pub energy_density: f64,
    pub baryon_density: f64,
    pub free: Option<Free>,
    /// The families' densities with each group of boxes left out.
    pub replicas: Vec<IndexVec<FamilyId, f32>>,
}

/// The free gas of the same ε and n_B.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Free {
    pub temperature: f64,
    pub densities: IndexVec<FamilyId, f64>,
}

impl Row {
    /// In fm⁻³.
    pub fn density(&self, family: FamilyId) -> Estimate {
        self.densities.get(family).copied().unwrap_or_default()
    }

    /// The free gas of the row `before` serves if it still holds.
    pub fn new(
        physics: &Arc<Physics>,
        time: f64,
        groups: &[Tally],
        has_free_gas: bool,
        before: Option<&Self>,
    ) -> Self {
        let sample = Sample::new(physics, groups);
        let families = physics.families();
        let (energy_density, baryon_density) = (
            sample.total().energy_density(),
            sample.total().baryon_density(),
        );
        let near = |a: f64, b: f64| (a - b).abs() <= 1e-5 * a.abs();
        let same = before.filter(|row| {
            near(row.energy_density, energy_density) && near(row.baryon_density, baryon_density)
        });
        let free = || {
            let gas = has_free_gas.then(|| {
                FreeGas::matching(
                    physics,
                    Statistics::Boltzmann,
                    energy_density,
                    baryon_density,
                )
            })??;
            Some(Free {
                temperature: gas.temperature,
                densities: families
                    .ids()
                    .map(|family| gas.family(family).density)
                    .collect(),
            })
        };
        Self {
            time,
            densities: families
                .ids()
                .map(|family| sample.density(family))
                .collect(),
            slopes: sample.slopes(),
            slope_gaps: families
                .thermometers()
                .iter()
                .map(|family| sample.slope_gap(*family))
                .collect(),
            temperature: sample.temperature(),
            fugacity: sample.pion_fugacity(),
            rates: physics
                .groups
                .indices()
                .map(|group| sample.rate(group, Direction::Forward))
                .collect(),
            net_production: sample.net_production(),
            energy_density,
            baryon_density,
            free: same.map_or_else(free, |row| row.free.clone()),
            replicas: sample
                .replicas()
                .map(|tally| {
                    tally
                        .families
                        .iter()
                        .map(|sums| (sums.count / tally.volume) as f32)
                        .collect()
                })
                .collect(),
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct History(pub Arc<Vec<Arc<Row>>>);

impl History {
    /// Ignores a time that it has passed already. `changes` are the sorted times of interventions,
    /// after which the rows are kept closer.
    pub fn record(&mut self, row: &Arc<Row>, changes: &[f64]) {
        if self.0.last().is_some_and(|last| last.time >= row.time) {
            return;
        }
        let rows = Arc::make_mut(&mut self.0);
        rows.push(row.clone());
        let (first, full) = (rows[0].time, rows.len() > MOST_ROWS);
        let mut coarseness = 1.0;
        while full && rows.len() > MOST_ROWS * 3 / 4 {
            let mut kept = f64::NEG_INFINITY;
            rows.retain(|each| {
                let change = changes[..changes.partition_point(|time| *time < each.time)]
                    .last()
                    .unwrap_or(&first);
                let gap =
                    coarseness * ((each.time - change) / 60.0).min((row.time - first) / 500.0);
                let keep = each.time - kept >= gap || each.time == row.time;
                kept = if keep { each.time } else { kept };
                keep
            });
            coarseness *= 1.3;
        }
    }

    pub fn forget_after(&mut self, time: f64) {
        Arc::make_mut(&mut self.0).retain(|row| row.time <= time);
    }
}
