//! The curves against time, thinned so that any length of run fits in a bounded memory.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::hadrons::{Class, Family};
use crate::observables::{Estimate, FreeGas, Sample, Statistics, Tally};
use crate::reactions::{Direction, Group, Model, Physics};

const MOST_ROWS: usize = 1000;

/// The ensemble at one time, in GeV and fm.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub time: f64,
    pub densities: [Estimate; Class::COUNT],
    /// In the order of [`Family::THERMOMETERS`], as are their gaps from the pion's.
    pub slopes: [Option<Estimate>; 4],
    pub slope_gaps: [Option<Estimate>; 4],
    pub temperature: Option<Estimate>,
    pub fugacity: Option<Estimate>,
    /// By group, in the forward direction.
    pub rates: [Option<Estimate>; Group::ALL.len()],
    pub net_production: Option<Estimate>,
    pub energy_density: f64,
    pub baryon_density: f64,
    pub free: Option<Free>,
    /// The families' densities with each group of boxes left out.
    pub replicas: Vec<[f32; Family::ALL.len()]>,
}

/// The free gas of the same ε and n_B.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Free {
    pub temperature: f64,
    pub densities: [f64; Family::ALL.len()],
}

impl Row {
    /// Without a `model` there is no free gas. That of the row `before` serves if it still holds.
    pub fn new(time: f64, groups: &[Tally], model: Option<Model>, before: Option<&Self>) -> Self {
        let sample = Sample::new(groups);
        let (energy_density, baryon_density) = (sample.total().energy_density(), sample.total().baryon_density());
        let near = |a: f64, b: f64| (a - b).abs() <= 1e-5 * a.abs();
        let same =
            before.filter(|row| near(row.energy_density, energy_density) && near(row.baryon_density, baryon_density));
        let free = || {
            let gas =
                FreeGas::matching(Physics::builtin(), model?, Statistics::Boltzmann, energy_density, baryon_density)?;
            Some(Free { temperature: gas.temperature, densities: Family::ALL.map(|family| gas.family(family).density) })
        };
        let mut densities = [Estimate::default(); Class::COUNT];
        Class::all().for_each(|class| densities[class.index()] = sample.density(class));
        Self {
            time,
            densities,
            slopes: Family::THERMOMETERS.map(|family| sample.slope(family)),
            slope_gaps: Family::THERMOMETERS.map(|family| sample.slope_gap(family)),
            temperature: sample.temperature(),
            fugacity: sample.pion_fugacity(),
            rates: Group::ALL.map(|group| sample.rate(group, Direction::Forward)),
            net_production: sample.net_production(),
            energy_density,
            baryon_density,
            free: same.map_or_else(free, |row| row.free),
            replicas: sample
                .replicas()
                .map(|tally| tally.families.map(|sums| (sums.count / tally.volume) as f32))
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
                let change = changes[..changes.partition_point(|time| *time < each.time)].last().unwrap_or(&first);
                let gap = coarseness * ((each.time - change) / 60.0).min((row.time - first) / 500.0);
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
