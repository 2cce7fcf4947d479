//! The curves against time, thinned so that any length of run fits in a bounded memory.

use std::sync::Arc;

use hadronbox_engine::hadrons::FamilyId;
use hadronbox_engine::reactions::{Direction, GroupId, Physics};
use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use super::expansion::Expanded;
use super::fireball::Fireball;
use super::wave::Wave;
use crate::observables::{Bulk, Estimate, FreeGas, Profile, Reachable, Sample, Statistics, Tally};

/// A history that grows past this is thinned to three quarters of it.
pub const MOST_ROWS: usize = 1000;

/// Solving for the free gas is slow, so it is kept while its densities change by less than this.
const FREE_GAS_TOLERANCE: f64 = 1e-5;
/// A replay gives the same counts, so its densities and rates differ by rounding at most.
const REPLAY_TOLERANCE: f64 = 1e-9;

/// The ensemble at one time, in GeV and fm.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub time: f64,
    /// Those of the slopes, the fugacities and the free gases.
    pub statistics: Statistics,
    pub densities: IndexVec<FamilyId, Estimate>,
    /// The inverse slopes in the order of the thermometers, and their gaps from the pions'.
    pub slopes: Vec<Option<Estimate>>,
    pub slope_gaps: Vec<Option<Estimate>>,
    pub temperature: Option<Estimate>,
    pub fugacity: Option<Estimate>,
    /// None in a saved run that did not record it.
    pub bulk: Option<Bulk>,
    /// Those of K, N and Λ, or nothing if there are no antiparticles.
    pub pair_fugacities: Vec<Option<Estimate>>,
    /// Reactions per fm³ and fm/c in the forward direction.
    pub rates: IndexVec<GroupId, Option<Estimate>>,
    pub net_production: Option<Estimate>,
    pub energy_density: f64,
    pub baryon_density: f64,
    /// The density of electric charge that `free` was matched to; None if that is not known.
    pub charge_density: Option<f64>,
    /// The free gas with every reaction on.
    pub free: Option<FreeGasValues>,
    /// The one that the open reactions lead to.
    pub reachable: Reachable<FreeGasValues>,
    /// The families' densities with each group of boxes left out.
    pub replicas: Vec<IndexVec<FamilyId, f32>>,
    /// None unless the boxes started with two halves.
    pub profile: Option<Box<Profile>>,
    /// None unless they are expanding, or have been. While they are, both free gases are the adiabatic ones.
    pub expanded: Option<Box<Expanded>>,
    /// None unless they started with a sound wave or as a shock tube.
    pub wave: Option<Box<Wave>>,
    /// None unless they are collisions of nuclei.
    pub fireball: Option<Box<Fireball>>,
}

/// What the plots show of the free gas that has a row's energy and charges, in GeV and fm.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FreeGasValues {
    pub temperature: f64,
    /// μ_B. None if it is infinite, as without baryons, or was not recorded.
    pub baryon_potential: Option<f64>,
    pub densities: IndexVec<FamilyId, f64>,
    /// None for a classical gas, whose pressure is n T.
    pub pressure: Option<f64>,
}

impl FreeGasValues {
    fn of_tally(physics: &Physics, tally: &Tally) -> Option<Self> {
        let gas = FreeGas::of_tally(physics, tally.statistics(), tally)?;
        Some(Self::of(physics, &gas))
    }

    /// Of a `gas` of this model.
    pub fn of(physics: &Physics, gas: &FreeGas) -> Self {
        let families = physics.families().ids();

        Self {
            temperature: gas.temperature,
            pressure: gas.statistics.is_quantum().then(|| gas.total().pressure),
            baryon_potential: Some(gas.potentials.baryon).filter(|it| it.is_finite()),
            densities: families.map(|family| gas.family(family).density).collect(),
        }
    }
}

impl Row {
    /// From the tallies of the `groups` of boxes, with the free gas of the model `compared_with`.
    /// That of the row `before` serves if it still holds.
    pub fn new(
        physics: &Arc<Physics>,
        time: f64,
        groups: &[Tally],
        compared_with: Option<&Physics>,
        before: Option<&Self>,
    ) -> Self {
        let sample = Sample::new(physics, groups);
        let total = sample.total();
        let families = physics.families();
        let thermometers = families.thermometers().iter();

        let charge: f64 = total
            .families
            .iter()
            .map(|sums| sums.charges.electric)
            .sum();
        let forward_rate = |group| sample.rate(group, Direction::Forward);
        let densities_of = |tally: &Tally| {
            let counts = tally.families.iter().map(|sums| sums.count);
            counts.map(|count| (count / tally.volume) as f32).collect()
        };

        let mut row = Self {
            time,
            statistics: total.statistics(),
            densities: families
                .ids()
                .map(|family| sample.density(family))
                .collect(),
            slopes: sample.slopes(),
            slope_gaps: thermometers
                .map(|family| sample.slope_gap(*family))
                .collect(),
            temperature: sample.temperature(),
            fugacity: sample.pion_fugacity(),
            bulk: Some(Bulk::of(&sample, false)),
            pair_fugacities: sample.pair_fugacities(),
            rates: physics.groups.indices().map(forward_rate).collect(),
            net_production: sample.net_production(),
            energy_density: total.energy_density(),
            baryon_density: total.baryon_density(),
            charge_density: Some(charge / total.volume),
            free: None,
            reachable: Reachable::Whole,
            profile: None,
            expanded: None,
            wave: None,
            fireball: None,
            replicas: sample.replicas().map(densities_of).collect(),
        };

        row.free = match before {
            Some(before) if before.has_free_gas_of(&row) && !before.is_expanding() => {
                before.free.clone()
            }
            _ => compared_with.and_then(|physics| FreeGasValues::of_tally(physics, total)),
        };
        row
    }

    /// The free gas that the boxes settle into, if there is one.
    pub fn reachable_gas(&self) -> Option<&FreeGasValues> {
        match &self.reachable {
            Reachable::Whole => self.free.as_ref(),
            Reachable::Restricted(gas, _) => Some(gas),
            Reachable::Nothing => None,
        }
    }

    /// In fm⁻³; zero for a family that the row does not list.
    pub fn density(&self, family: FamilyId) -> Estimate {
        self.densities.get(family).copied().unwrap_or_default()
    }

    /// This row as a history keeps it, without what is shown only of the present.
    fn for_history(self: &Arc<Self>) -> Arc<Self> {
        let mut kept = self.clone();

        if self.expanded.is_some() || self.wave.is_some() {
            let row = Arc::make_mut(&mut kept);
            row.expanded
                .iter_mut()
                .for_each(|it| it.last_reactions = None);
            row.wave
                .iter_mut()
                .for_each(|it| (it.flow, it.ideal) = (None, None));
        }
        kept
    }

    fn has_free_gas_of(&self, other: &Self) -> bool {
        let near = |a, b| is_near(a, b, FREE_GAS_TOLERANCE);
        let charges = self.charge_density.zip(other.charge_density);

        self.statistics == other.statistics
            && near(self.energy_density, other.energy_density)
            && near(self.baryon_density, other.baryon_density)
            && charges.is_some_and(|(ours, theirs)| near(ours, theirs))
    }

    /// Whether both have counted the same particles and reactions. Slopes and the free gas are
    /// left out, since a better estimator may change them while the gas stays the same.
    fn has_counts_of(&self, other: &Self) -> bool {
        let near = |a, b| is_near(a, b, REPLAY_TOLERANCE);
        let rate = |rate: &Option<Estimate>| rate.map_or(0.0, |rate| rate.value);

        let mut densities = self.densities.iter().zip(&other.densities);
        let mut rates = self.rates.iter().zip(&other.rates);

        near(self.energy_density, other.energy_density)
            && densities.all(|(ours, theirs)| near(ours.value, theirs.value))
            && rates.all(|(ours, theirs)| near(rate(ours), rate(theirs)))
    }
}

fn is_near(a: f64, b: f64, relative_tolerance: f64) -> bool {
    // A net density of zero is a sum of large terms that cancel, and may keep their rounding.
    (a - b).abs() <= relative_tolerance * a.abs() + 1e-14
}

/// The last of the sorted `changes` that comes before `time`.
pub fn last_change_before(changes: &[f64], time: f64) -> Option<f64> {
    changes[..changes.partition_point(|at| *at < time)]
        .last()
        .copied()
}

/// The rows of one ensemble. Snapshots share them, and a copy is made only when one is added.
#[derive(Clone, Debug, Default)]
pub struct History {
    /// In the order of time.
    pub rows: Arc<Vec<Arc<Row>>>,
}

impl History {
    /// Ignores a time that it has passed already. `changes` are the sorted times of interventions,
    /// after which the rows are kept closer.
    pub fn record(&mut self, row: &Arc<Row>, changes: &[f64]) {
        if self.rows.last().is_some_and(|last| last.time >= row.time) {
            return;
        }

        let rows = Arc::make_mut(&mut self.rows);
        rows.push(row.for_history());

        if rows.len() > MOST_ROWS {
            let mut coarseness = 1.0;
            while rows.len() > MOST_ROWS * 3 / 4 {
                thin(rows, changes, coarseness);
                coarseness *= 1.3;
            }
        }
    }

    /// The rows of these times and of all between, in fm/c.
    pub fn between(&self, from: f64, to: f64) -> Vec<&Row> {
        let rows = self.rows.iter().map(Arc::as_ref);
        rows.filter(|row| (from..=to).contains(&row.time)).collect()
    }

    /// Whether it holds another row of the same time, which has counted something else.
    pub fn contradicts(&self, row: &Arc<Row>) -> bool {
        let found = self
            .rows
            .binary_search_by(|each| each.time.total_cmp(&row.time));

        found.is_ok_and(|index| {
            let kept = &self.rows[index];
            !Arc::ptr_eq(kept, row) && !kept.has_counts_of(row)
        })
    }

    /// Drops the rows that are later than `time`.
    pub fn forget_after(&mut self, time: f64) {
        Arc::make_mut(&mut self.rows).retain(|row| row.time <= time);
    }
}

/// Keeps the first and the last row, and of the others those that are far enough apart.
fn thin(rows: &mut Vec<Arc<Row>>, changes: &[f64], coarseness: f64) {
    let first = rows[0].time;
    let last = rows[rows.len() - 1].time;
    let mut last_kept = f64::NEG_INFINITY;

    rows.retain(|row| {
        // The gas changes fastest just after it was disturbed, so the gap grows from there.
        let change = last_change_before(changes, row.time).unwrap_or(first);
        let gap = coarseness * ((row.time - change) / 60.0).min((last - first) / 500.0);

        let keep = row.time - last_kept >= gap || row.time == last;
        if keep {
            last_kept = row.time;
        }
        keep
    });
}
