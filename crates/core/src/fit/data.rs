//! The measured data, and what in the model each set is compared with.
//!
//! √s is in GeV and cross sections are in mb. `docs/fit.md` credits each file.

use std::ops::RangeInclusive;
use std::path::Path;

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::Model;

use super::csv_file::{CsvFile, CsvRow};
use super::full_data;

/// The full model's fit does not see one in so many experiments.
const HELD_OUT_ONE_IN: usize = 5;

/// A part of the fit. Each is fitted with the earlier ones fixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Stage {
    PionNucleon,
    NucleonNucleon,
    KaonNucleon,
    AntikaonNucleon,
    BaryonBaryon,
    MultiChain,
    Reversible,
}

impl Stage {
    /// Those of a model, in the order in which they are fitted.
    pub fn of(model: Model) -> &'static [Self] {
        match model {
            Model::Full => clap::ValueEnum::value_variants(),
            Model::Full2 => &[Self::Reversible],
            _ => &[
                Self::PionNucleon,
                Self::NucleonNucleon,
                Self::MultiChain,
                Self::Reversible,
            ],
        }
    }
}

/// What an experiment measured of a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Total,
    Elastic,
    /// The cross section of a channel, by its key.
    Channel(&'static str),
    /// The cross section of a group of reactions, by its key.
    Group(&'static str),
    /// The cross section into two stable particles and nothing else, by their names.
    Pair([&'static str; 2]),
    /// The mean number of a species' members that one annihilation leaves.
    Annihilated(&'static str),
    /// The cross section of some stable end products, by their names.
    FinalState(&'static str),
    /// The mean number of one charge state in an inelastic collision.
    Multiplicity(&'static str),
}

/// One measurement. Its error is zero if the file gives none.
#[derive(Clone, Copy, Debug)]
pub struct DataPoint {
    pub sqrt_s: f64,
    pub value: f64,
    pub error: f64,
}

/// One quantity of one pair against √s.
#[derive(Clone, Debug)]
pub struct Dataset {
    pub name: &'static str,
    /// The names of the two colliding particles.
    pub pair: [&'static str; 2],
    pub quantity: Quantity,
    /// Whether it is a smooth curve that others fitted to data, and not a measurement.
    pub is_evaluated: bool,
    /// None if the set is only compared with.
    pub role: Option<RoleInFit>,
    /// The range of √s in which its distance from the model is reported.
    pub compared: RangeInclusive<f64>,
    pub points: Vec<DataPoint>,
    /// The points that the fit does not see, so that they can test it.
    pub held_out: Vec<DataPoint>,
    /// The points that its [`Self::cut`] keeps out of the fit and of the comparison.
    pub left_out: Vec<DataPoint>,
    pub cut: Option<Cut>,
    sources: Vec<DataSource>,
    /// The range of √s that is read, and fitted if the set is.
    read: RangeInclusive<f64>,
}

/// When a set is fitted, and how much it weighs.
#[derive(Clone, Copy, Debug)]
pub struct RoleInFit {
    pub stage: Stage,
    /// A relative error that is added in quadrature to that of each point.
    pub error_floor: f64,
}

/// A rule that leaves out points which cannot be what their file says they are.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    /// Points of at most this cross section are left out.
    up_to: f64,
    /// A sentence for the user.
    pub reason: &'static str,
}

/// A column of a file.
#[derive(Clone, Debug)]
struct DataSource {
    file: String,
    column: &'static str,
    /// Of a file with several particles, only the rows of this one are read.
    pdg: Option<&'static str>,
}

const PP: [&str; 2] = ["p", "p"];
const NP: [&str; 2] = ["n", "p"];
const PI_PLUS_P: [&str; 2] = ["pi+", "p"];
const PI_MINUS_P: [&str; 2] = ["pi-", "p"];

const CHARGE_EXCHANGE_ALONE: Cut = Cut {
    up_to: 2.0,
    reason: "Values of up to 2 mb lie far below all others, and are probably backward \
             (charge-exchange) scattering alone.",
};

/// All sets, in the order of the comparison table. Without a folder they have no points.
pub fn load(model: Model, folder: Option<&Path>) -> Result<Vec<Dataset>> {
    let mut datasets = [
        totals_and_elastic(),
        one_pion(),
        two_pions(),
        vec![rho()],
        multiplicities(),
    ]
    .concat();

    if model.is_whole_gas() {
        datasets = full_data::datasets(datasets);
    }

    if let Some(folder) = folder {
        for dataset in &mut datasets {
            dataset.read_points(folder, model.is_whole_gas())?;
        }
    }
    Ok(datasets)
}

/// The multiplicities among the `datasets` once more, for the production that has a reverse.
pub fn for_reversible_production(datasets: &[Dataset]) -> Vec<Dataset> {
    let restaged = |dataset: &Dataset| {
        let role = dataset
            .role
            .filter(|role| role.stage == Stage::MultiChain)?;

        Some(Dataset {
            role: Some(RoleInFit {
                stage: Stage::Reversible,
                ..role
            }),
            ..dataset.clone()
        })
    };
    datasets.iter().filter_map(restaged).collect()
}

fn totals_and_elastic() -> Vec<Dataset> {
    use Quantity::{Elastic, Total};
    use Stage::{NucleonNucleon, PionNucleon};

    vec![
        Dataset::new("pp total", PP, Total)
            .measured_in("xs_pp_total", 1.882..=65.0)
            .fitted(NucleonNucleon, 0.015)
            .compared(1.9..=20.0),
        Dataset::new("np total", NP, Total)
            .measured_in("xs_np_total", 1.885..=65.0)
            .fitted(NucleonNucleon, 0.015)
            .compared(1.9..=20.0),
        Dataset::new("pp elastic", PP, Elastic)
            .measured_in("xs_pp_elastic", 2.0..=65.0)
            .fitted(NucleonNucleon, 0.04)
            .compared(2.0..=20.0),
        Dataset {
            cut: Some(CHARGE_EXCHANGE_ALONE),
            ..Dataset::new("np elastic", NP, Elastic)
        }
        .measured_in("xs_np_elastic", 2.0..=20.0)
        .fitted(NucleonNucleon, 0.15),
        Dataset::new("π⁺p total", PI_PLUS_P, Total)
            .measured_in("xs_pip_p_total", 1.1..=25.0)
            .fitted(PionNucleon, 0.025)
            .compared(1.1..=2.0),
        Dataset::new("π⁻p total", PI_MINUS_P, Total)
            .measured_in("xs_pim_p_total", 1.1..=25.0)
            .fitted(PionNucleon, 0.025)
            .compared(1.1..=2.0),
        // The background counts as elastic even where it stands for missing resonances, so these
        // two cannot be followed closely and weigh little.
        Dataset::new("π⁺p elastic", PI_PLUS_P, Elastic)
            .measured_in("xs_pip_p_elastic", 1.1..=2.0)
            .fitted(PionNucleon, 0.4),
        Dataset::new("π⁻p elastic", PI_MINUS_P, Elastic)
            .measured_in("xs_pim_p_elastic", 1.1..=2.0)
            .fitted(PionNucleon, 0.4),
    ]
}

fn one_pion() -> Vec<Dataset> {
    use Quantity::FinalState;
    use Stage::NucleonNucleon;

    vec![
        Dataset::new("pp → pnπ⁺", PP, FinalState("p n pi+"))
            .measured_in("xs_pp_to_pn_pip", 2.08..=3.0)
            .fitted(NucleonNucleon, 0.05)
            .compared(2.1..=3.0),
        Dataset::new("pp → ppπ⁰", PP, FinalState("p p pi0"))
            .measured_in("xs_pp_to_pp_pi0", 2.08..=3.0)
            .fitted(NucleonNucleon, 0.05)
            .compared(2.1..=3.0),
        Dataset::new("np → ppπ⁻", NP, FinalState("p p pi-"))
            .measured_in("xs_np_to_pp_pim", 2.08..=3.0)
            .fitted(NucleonNucleon, 0.06)
            .compared(2.1..=3.0),
        // These points are old, and may include np → dπ⁰.
        Dataset::new("np → npπ⁰", NP, FinalState("p n pi0"))
            .measured_in("xs_np_to_np_pi0", 2.1..=3.0),
    ]
}

/// Evaluated curves are a rough guide, and so weigh little.
fn two_pions() -> Vec<Dataset> {
    let evaluated = |name, pair: [&'static str; 2], products, column| Dataset {
        is_evaluated: true,
        ..Dataset::new(name, pair, Quantity::FinalState(products)).found_in(
            &format!("evaluated_channels_{}", pair.concat()),
            column,
            2.4..=3.0,
        )
    };
    let fitted = |dataset: Dataset| dataset.fitted(Stage::NucleonNucleon, 0.25);

    vec![
        fitted(evaluated(
            "pp → ppπ⁺π⁻",
            PP,
            "p p pi+ pi-",
            "p_p_pip_pim_mb",
        )),
        fitted(evaluated(
            "pp → pnπ⁺π⁰",
            PP,
            "p n pi+ pi0",
            "p_n_pip_pi0_mb",
        )),
        evaluated("pp → ppπ⁰π⁰", PP, "p p pi0 pi0", "p_p_pi0_pi0_mb"),
        fitted(evaluated(
            "np → npπ⁺π⁻",
            NP,
            "p n pi+ pi-",
            "p_n_pip_pim_mb",
        )),
        evaluated("np → ppπ⁰π⁻", NP, "p p pi0 pi-", "p_p_pim_pi0_mb"),
    ]
}

fn rho() -> Dataset {
    Dataset::new(
        "π⁺π⁻ → ρ",
        ["pi+", "pi-"],
        Quantity::Channel("meson-pipi:rho"),
    )
    .found_in(
        "pipi_phase_shifts",
        "derived_sigma_P_wave_elastic_pip_pim_mb",
        0.4..=1.2,
    )
    .compared(0.6..=1.0)
}

/// An evaluated curve serves the low energies, and NA49 and NA61/SHINE the high ones.
fn multiplicities() -> Vec<Dataset> {
    let counted = |name, particle, column, pdg| {
        Dataset::new(name, PP, Quantity::Multiplicity(particle))
            .found_in("evaluated_pp_mean_multiplicity", column, 3.0..=18.0)
            .with_rows_of("derived_pp_mean_multiplicity", pdg)
            .fitted(Stage::MultiChain, 0.1)
            .compared(3.0..=17.3)
    };

    vec![
        counted("π⁺ per inelastic pp", "pi+", "mean_pip", "211"),
        counted("π⁰ per inelastic pp", "pi0", "mean_pi0", "111"),
        counted("π⁻ per inelastic pp", "pi-", "mean_pim", "-211"),
        counted("p per inelastic pp", "p", "mean_p", "2212"),
    ]
}

impl Dataset {
    /// Whether this stage of the fit uses it.
    pub fn is_fitted_in(&self, stage: Stage) -> bool {
        self.role.is_some_and(|role| role.stage == stage)
    }

    pub(super) fn new(name: &'static str, pair: [&'static str; 2], quantity: Quantity) -> Self {
        Self {
            name,
            pair,
            quantity,
            is_evaluated: false,
            role: None,
            compared: 0.0..=f64::INFINITY,
            points: Vec::new(),
            held_out: Vec::new(),
            left_out: Vec::new(),
            cut: None,
            sources: Vec::new(),
            read: 0.0..=f64::INFINITY,
        }
    }

    /// Names its file, and the range of √s that is read from it and compared.
    pub(super) fn found_in(
        mut self,
        file: &str,
        column: &'static str,
        range: RangeInclusive<f64>,
    ) -> Self {
        self.sources.push(DataSource {
            file: file.into(),
            column,
            pdg: None,
        });
        self.read = range.clone();
        self.compared(range)
    }

    /// Adds the multiplicities of one particle from a further file.
    pub(super) fn with_rows_of(mut self, file: &str, pdg: &'static str) -> Self {
        self.sources.push(DataSource {
            file: file.into(),
            column: "mean_per_inelastic_event",
            pdg: Some(pdg),
        });
        self
    }

    /// Reads more of its file, and compares the same range as before.
    pub(super) fn read_up_to(self, sqrt_s: f64) -> Self {
        Self {
            read: *self.read.start()..=sqrt_s,
            ..self
        }
    }

    pub(super) fn evaluated(self) -> Self {
        Self {
            is_evaluated: true,
            ..self
        }
    }

    pub(super) fn measured_in(self, file: &str, range: RangeInclusive<f64>) -> Self {
        self.found_in(file, "sigma_mb", range)
    }

    pub(super) fn fitted(self, stage: Stage, error_floor: f64) -> Self {
        Self {
            role: Some(RoleInFit { stage, error_floor }),
            ..self
        }
    }

    pub(super) fn compared(self, range: RangeInclusive<f64>) -> Self {
        Self {
            compared: range,
            ..self
        }
    }

    fn read_points(&mut self, folder: &Path, holds_out: bool) -> Result<()> {
        if let Quantity::Annihilated(species) = self.quantity {
            self.points = full_data::annihilation_at_rest(folder, species)?;
            self.compared = full_data::AT_REST..=full_data::AT_REST;
        }
        for source in &self.sources {
            let file = CsvFile::read(folder, &source.file)?;
            let is_wanted = |row: &&CsvRow| source.pdg.is_none_or(|pdg| row.text("pdg_id") == pdg);

            // Only a measured cross section has enough experiments to spare some.
            let holds_out = holds_out && self.role.is_some() && source.column == "sigma_mb";

            let mut experiments = Experiments::default();

            for row in file.rows.iter().filter(is_wanted) {
                // A table of several curves leaves a cell empty where one of them has ended.
                if self.is_evaluated && row.has_empty(source.column) {
                    continue;
                }
                let point = DataPoint::read(row, source.column)?;

                // A table writes zero for a closed channel, from which there is no relative distance.
                if point.value <= 0.0 || !self.read.contains(&point.sqrt_s) {
                    continue;
                }

                if self.cut.is_some_and(|cut| point.value <= cut.up_to) {
                    self.left_out.push(point);
                } else if holds_out && experiments.is_held_out(row) {
                    self.held_out.push(point);
                } else {
                    self.points.push(point);
                }
            }
        }
        Ok(())
    }
}

/// The experiments of one file, by first author and year, in the order in which they appear.
#[derive(Default)]
struct Experiments(Vec<String>);

impl Experiments {
    /// Every fifth is held out with all its points, beginning with the third. In a file that names
    /// no experiments, each row counts as one.
    fn is_held_out(&mut self, row: &CsvRow) -> bool {
        let Self(known) = self;
        let reference = row.text("reference");

        let author = reference.split([' ', ':']).next().unwrap_or_default();
        let year = reference
            .split(|each: char| !each.is_ascii_digit())
            .find(|digits| !digits.is_empty());
        let name = format!("{author} {}", year.unwrap_or_default());

        let earlier = known.iter().position(|other| *other == name);
        let place = earlier.filter(|_| !author.is_empty()).unwrap_or_else(|| {
            known.push(name);
            known.len() - 1
        });
        place % HELD_OUT_ONE_IN == 2
    }
}

impl DataPoint {
    fn read(row: &CsvRow, column: &str) -> Result<Self> {
        let error = row
            .number("stat_err_plus_mb")
            .or_else(|_| row.number("err_mb"));

        Ok(Self {
            sqrt_s: row.number("sqrt_s_GeV")?,
            value: row.number(column)?,
            error: error.unwrap_or(0.0),
        })
    }
}
