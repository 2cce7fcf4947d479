//! The measured data, and what in the model each set is compared with.

use std::collections::BTreeMap;
use std::path::Path;

use crate::error::{Error, Result};

/// The stages are fitted in this order, each with the earlier ones fixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Stage {
    PionNucleon,
    NucleonNucleon,
    MultiChain,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Total,
    Elastic,
    /// A channel, by its key.
    Channel(&'static str),
    /// Stable end products, by their name.
    FinalState(&'static str),
    /// The mean number of one charge state in an inelastic event.
    Multiplicity(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub sqrt_s: f64,
    pub value: f64,
    pub error: f64,
}

#[derive(Clone, Debug)]
pub struct Dataset {
    pub name: &'static str,
    pub pair: [&'static str; 2],
    pub quantity: Quantity,
    pub points: Vec<Point>,
    /// None if the set is only compared with.
    pub stage: Option<Stage>,
    /// How far a typical point may miss at unit cost, as a fraction. It is also the error floor.
    pub tolerance: f64,
    /// The range of √s in which the distance is reported.
    pub judged: [f64; 2],
    /// In percent.
    pub target: Option<f64>,
}

/// The rows of a CSV file, by column name.
#[derive(Default)]
pub struct Table {
    name: String,
    pub rows: Vec<BTreeMap<String, String>>,
}

impl Table {
    pub fn read(folder: &Path, name: &str) -> Result<Self> {
        let path = folder.join(name).with_extension("csv");
        let rows =
            csv::Reader::from_path(&path).and_then(|mut reader| reader.deserialize().collect());
        let rows = rows.map_err(|cause| {
            Error::Input(format!(
                "cannot read {}: {cause}. docs/validation.md lists what the data folder holds.",
                path.display()
            ))
        })?;
        Ok(Self {
            name: path.display().to_string(),
            rows,
        })
    }

    pub fn number(&self, row: usize, column: &str) -> Result<f64> {
        let cell = self.rows[row]
            .get(column)
            .and_then(|cell| cell.trim().parse().ok())
            .filter(|value: &f64| value.is_finite());
        cell.ok_or_else(|| {
            Error::Input(format!(
                "{}, line {}: there is no number in the column `{column}`",
                self.name,
                row + 2
            ))
        })
    }

    fn points(&self, column: &str, [from, to]: [f64; 2]) -> Result<Vec<Point>> {
        let point = |row| {
            let error = self
                .number(row, "stat_err_plus_mb")
                .or_else(|_| self.number(row, "err_mb"))
                .unwrap_or(0.0);
            Ok(Point {
                sqrt_s: self.number(row, "sqrt_s_GeV")?,
                value: self.number(row, column)?,
                error,
            })
        };
        let mut points = (0..self.rows.len())
            .map(point)
            .collect::<Result<Vec<_>>>()?;
        points.retain(|point| point.value > 0.0 && (from..=to).contains(&point.sqrt_s));
        Ok(points)
    }
}

/// Without a folder, the sets have no points.
pub fn load(folder: Option<&Path>) -> Result<Vec<Dataset>> {
    let read = |name: &str| {
        folder.map_or_else(|| Ok(Table::default()), |folder| Table::read(folder, name))
    };
    use Quantity::{Channel, Elastic, FinalState, Multiplicity, Total};
    const PP: [&str; 2] = ["p", "p"];
    const NP: [&str; 2] = ["n", "p"];
    let (pion, nucleon, chain) = (
        Some(Stage::PionNucleon),
        Some(Stage::NucleonNucleon),
        Some(Stage::MultiChain),
    );
    let mut sets = Vec::new();
    // Name, pair, quantity; file and the range read from it; stage and tolerance; judged range and target.
    let measured = [
        (
            "pp total",
            PP,
            Total,
            "xs_pp_total",
            [1.882, 65.0],
            nucleon,
            0.015,
            [1.9, 20.0],
            Some(3.0),
        ),
        (
            "np total",
            NP,
            Total,
            "xs_np_total",
            [1.885, 65.0],
            nucleon,
            0.015,
            [1.9, 20.0],
            Some(3.0),
        ),
        (
            "pp elastic",
            PP,
            Elastic,
            "xs_pp_elastic",
            [2.0, 65.0],
            nucleon,
            0.04,
            [2.0, 20.0],
            Some(8.0),
        ),
        (
            "np elastic",
            NP,
            Elastic,
            "xs_np_elastic",
            [2.0, 20.0],
            nucleon,
            0.15,
            [2.0, 20.0],
            None,
        ),
        (
            "π⁺p total",
            ["pi+", "p"],
            Total,
            "xs_pip_p_total",
            [1.1, 25.0],
            pion,
            0.025,
            [1.1, 2.0],
            Some(5.0),
        ),
        (
            "π⁻p total",
            ["pi-", "p"],
            Total,
            "xs_pim_p_total",
            [1.1, 25.0],
            pion,
            0.025,
            [1.1, 2.0],
            Some(5.0),
        ),
        (
            "π⁺p elastic",
            ["pi+", "p"],
            Elastic,
            "xs_pip_p_elastic",
            [1.1, 2.0],
            pion,
            0.4,
            [1.1, 2.0],
            None,
        ),
        (
            "π⁻p elastic",
            ["pi-", "p"],
            Elastic,
            "xs_pim_p_elastic",
            [1.1, 2.0],
            pion,
            0.4,
            [1.1, 2.0],
            None,
        ),
        (
            "pp → pnπ⁺",
            PP,
            FinalState("p n pi+"),
            "xs_pp_to_pn_pip",
            [2.08, 3.0],
            nucleon,
            0.05,
            [2.1, 3.0],
            Some(12.0),
        ),
        (
            "pp → ppπ⁰",
            PP,
            FinalState("p p pi0"),
            "xs_pp_to_pp_pi0",
            [2.08, 3.0],
            nucleon,
            0.05,
            [2.1, 3.0],
            Some(12.0),
        ),
        (
            "np → ppπ⁻",
            NP,
            FinalState("p p pi-"),
            "xs_np_to_pp_pim",
            [2.08, 3.0],
            nucleon,
            0.06,
            [2.1, 3.0],
            Some(15.0),
        ),
        (
            "np → npπ⁰",
            NP,
            FinalState("p n pi0"),
            "xs_np_to_np_pi0",
            [2.1, 3.0],
            None,
            0.2,
            [2.1, 3.0],
            None,
        ),
    ];
    for (name, pair, quantity, file, range, stage, tolerance, judged, target) in measured {
        let mut points = read(file)?.points("sigma_mb", range)?;
        // Two np elastic points, far below all others, seem to be charge exchange alone.
        points.retain(|point| file != "xs_np_elastic" || point.value > 2.0);
        sets.push(Dataset {
            name,
            pair,
            quantity,
            points,
            stage,
            tolerance,
            judged,
            target,
        });
    }
    // Smooth curves that others fitted to data. They are a rough guide, and weigh little.
    let evaluated = [
        ("pp → ppπ⁺π⁻ (evaluated)", PP, "p p pi+ pi-", nucleon),
        ("pp → pnπ⁺π⁰ (evaluated)", PP, "p n pi+ pi0", nucleon),
        ("pp → ppπ⁰π⁰ (evaluated)", PP, "p p pi0 pi0", None),
        ("np → npπ⁺π⁻ (evaluated)", NP, "p n pi+ pi-", nucleon),
        ("np → ppπ⁰π⁻ (evaluated)", NP, "p p pi0 pi-", None),
    ];
    for (name, pair, state, stage) in evaluated {
        let column = state
            .replace("pi0 pi-", "pi- pi0")
            .replace('+', "p")
            .replace('-', "m")
            .replace(' ', "_")
            + "_mb";
        let points =
            read(&format!("evaluated_channels_{}", pair.concat()))?.points(&column, [2.4, 3.0])?;
        sets.push(Dataset {
            name,
            pair,
            quantity: FinalState(state),
            points,
            stage,
            tolerance: 0.25,
            judged: [2.4, 3.0],
            target: None,
        });
    }
    let points =
        read("pipi_phase_shifts")?.points("derived_sigma_P_wave_elastic_pip_pim_mb", [0.4, 1.2])?;
    let (name, pair, quantity) = ("π⁺π⁻ → ρ", ["pi+", "pi-"], Channel("meson-pipi:rho"));
    sets.push(Dataset {
        name,
        pair,
        quantity,
        points,
        stage: None,
        tolerance: 0.1,
        judged: [0.6, 1.0],
        target: None,
    });

    let (low, high) = (
        read("evaluated_pp_mean_multiplicity")?,
        read("derived_pp_mean_multiplicity")?,
    );
    let counted = [
        ("π⁺ per inelastic pp", "pi+", "mean_pip", "211"),
        ("π⁰ per inelastic pp", "pi0", "mean_pi0", "111"),
        ("π⁻ per inelastic pp", "pi-", "mean_pim", "-211"),
        ("p per inelastic pp", "p", "mean_p", "2212"),
    ];
    for (name, state, column, pdg) in counted {
        let rows = high
            .rows
            .iter()
            .filter(|row| row.get("pdg_id").is_some_and(|id| id == pdg))
            .cloned()
            .collect();
        let mut points = low.points(column, [3.0, 18.0])?;
        points.extend(
            Table {
                name: high.name.clone(),
                rows,
            }
            .points("mean_per_inelastic_event", [3.0, 18.0])?,
        );
        let target = (state != "p").then_some(20.0);
        sets.push(Dataset {
            name,
            pair: PP,
            quantity: Multiplicity(state),
            points,
            stage: chain,
            tolerance: 0.1,
            judged: [3.0, 17.3],
            target,
        });
    }
    Ok(sets)
}
