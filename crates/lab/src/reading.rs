//! The values of the box at one moment of a run, with all that it takes to compute them again.

use std::collections::BTreeMap;

use hadronbox_core::live::{CELL_EDGE, Moment, Permalink, Snapshot, mean_impact_parameter};
use hadronbox_core::observables::{Estimate, Status};
use hadronbox_core::scenario::{Nuclei, Scenario};
use hadronbox_engine::error::{Error, Result};
use serde::{Deserialize, Serialize};

use crate::limits::LONGEST_LINE;
use crate::quantity::density_key;

/// It must rise whenever the same particles would give other values, or honest readings would look
/// false. The test of the released report notices that.
pub const METHOD: &str = "1-";

/// By the keys of the quantities, and in their units.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Values {
    pub measured: BTreeMap<String, Estimate>,
    /// Those of the free gas that the box settles into, if there is one.
    pub free: BTreeMap<String, Estimate>,
    /// The times that they are the mean of, in fm/c. A gas that still changes has None, and the values
    /// of the moment, since a mean would lag behind.
    pub span: Option<[f64; 2]>,
    /// Whether the gas was in equilibrium.
    pub status: Status,
}

/// One line of a notebook.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// Of the run.
    pub title: String,
    /// The fragment, with its `#`.
    pub link: String,
    /// Names the method and the physics that gave the values.
    pub identity: String,
    pub values: Values,
}

impl Values {
    /// As the gauges stand.
    pub fn of(snapshot: &Snapshot) -> Result<Self> {
        let snapshot = snapshot.as_last_measured().ok_or_else(no_box)?;
        if let Some(nuclei) = snapshot.scenario.as_ref().and_then(|it| it.nuclei()) {
            return Self::of_collision(&snapshot, nuclei);
        }

        let volume = snapshot.volume().ok_or_else(no_box)?;
        let (row, mean) = (&snapshot.main.latest, &snapshot.main.averages);

        let is_settled = snapshot.is_temperature_averaged();
        let (bulk, densities, fugacity) = if is_settled {
            (mean.bulk, &mean.densities, mean.fugacity)
        } else {
            (row.bulk, &row.densities, row.fugacity)
        };
        let bulk = bulk.ok_or_else(|| {
            Error::Input(
                "This saved run holds no pressure. Play it for 2 fm/c, and then read.".into(),
            )
        })?;

        let fixed = [
            ("t", row.time),
            ("V", volume),
            ("eps", row.energy_density),
            ("nB", row.baryon_density),
        ];
        let mut values = Self {
            measured: BTreeMap::new(),
            free: BTreeMap::new(),
            span: is_settled.then_some(mean.span),
            status: snapshot.status(),
        };

        let if_thermal = |value: Option<Estimate>| value.filter(|_| snapshot.is_thermal());
        values.note(fixed.map(|(key, value)| (key.into(), exact(value))));
        values.note([
            (
                "T".into(),
                if_thermal(snapshot.temperature()).map(|it| it.scaled(1e3)),
            ),
            ("P".into(), Some(bulk.pressure)),
            ("n".into(), Some(bulk.density)),
            ("s".into(), bulk.entropy_density),
            ("fugacity".into(), if_thermal(fugacity)),
        ]);

        let expansion_time = snapshot.growth().and_then(|growth| exact(growth.time));
        values.note([("t_exp".into(), expansion_time)]);

        let families = snapshot.physics.families();
        let key_of = |id| density_key(&families[id].key);
        values.note(
            families
                .in_table()
                .map(|id| (key_of(id), densities.get(id).copied())),
        );

        if let Some(gas) = row.reachable_gas() {
            // Classical particles have P = n T.
            let density: f64 = gas.densities.iter().sum();
            let whole = [
                ("T", 1e3 * gas.temperature),
                ("P", gas.pressure.unwrap_or(density * gas.temperature)),
                ("n", density),
            ];

            let whole = fixed
                .into_iter()
                .chain(whole)
                .map(|(key, value)| (key.into(), value));
            let parts = families
                .in_table()
                .filter_map(|id| Some((key_of(id), *gas.densities.get(id)?)));
            let free = whole
                .chain(parts)
                .filter_map(|(key, value)| Some((key, exact(value)?)));
            values.free = free.collect();
            values
                .free
                .extend(expansion_time.map(|time| ("t_exp".into(), time)));
        }
        Ok(values)
    }

    /// The densities and the temperature are those of the central cell.
    fn of_collision(snapshot: &Snapshot, nuclei: &Nuclei) -> Result<Self> {
        let row = &snapshot.main.latest;
        let fireball = row.fireball.as_ref().ok_or_else(|| {
            Error::Input(
                "This saved run holds no central cell. Play it for 1 fm/c, and then read.".into(),
            )
        })?;
        let cell = &fireball.cell;

        let mut values = Self {
            measured: BTreeMap::new(),
            free: BTreeMap::new(),
            span: None,
            status: cell.status(),
        };
        let measured = [
            ("t", exact(row.time)),
            ("V", exact(CELL_EDGE.powi(3))),
            ("eps", Some(cell.energy_density)),
            ("nB", Some(cell.baryon_density)),
            ("P", Some(cell.pressure)),
            ("n", Some(cell.density)),
            ("T", cell.thermal_temperature().map(|it| it.scaled(1e3))),
            ("p_beam", exact(nuclei.beam_momentum)),
            ("b_mean", exact(mean_impact_parameter(nuclei))),
            ("N_spec", Some(fireball.spectators)),
            ("N_fire", Some(fireball.particles)),
            ("e_x", fireball.eccentricity),
            ("e_p", fireball.anisotropy),
        ];
        values.note(measured.map(|(key, value)| (key.into(), value)));
        Ok(values)
    }

    /// Whether the momenta were thermal and the densities steady.
    pub fn is_settled(&self) -> bool {
        self.span.is_some()
    }

    fn note(&mut self, values: impl IntoIterator<Item = (String, Option<Estimate>)>) {
        let is_finite = |it: &Estimate| it.value.is_finite() && it.error.is_finite();
        let values = values.into_iter();

        self.measured
            .extend(values.filter_map(|(key, value)| Some((key, value.filter(is_finite)?))));
    }
}

impl Reading {
    /// Of the moment at which the run was last measured.
    pub fn take(snapshot: &Snapshot) -> Result<Self> {
        let values = Values::of(snapshot)?;
        let measured = snapshot.as_last_measured().ok_or_else(no_box)?;

        let moment = Moment {
            plan: measured.plan().ok_or_else(no_box)?,
            time: measured.time,
            desk: String::new(),
        };

        // A run that other physics has begun is not what its link computes.
        let suffix = if snapshot.caveat.is_some() {
            "-continued"
        } else {
            ""
        };
        Ok(Self {
            title: snapshot.title.chars().take(LONGEST_LINE).collect(),
            link: Permalink::fragment(&moment)?,
            identity: identity_of(&moment.plan.scenario)? + suffix,
            values,
        })
    }
}

/// That of a reading which this program takes of this `scenario`.
pub fn identity_of(scenario: &Scenario) -> Result<String> {
    let physics = scenario.physics_identity()?;
    Ok(format!(
        "{METHOD}{physics}-{}",
        scenario.parameters_identity()?
    ))
}

fn exact(value: f64) -> Option<Estimate> {
    value.is_finite().then(|| Estimate::new(value, 0.0))
}

fn no_box() -> Error {
    Error::Input("A reading needs a running box. Choose one under Scenarios.".into())
}
