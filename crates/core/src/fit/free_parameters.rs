//! The numbers that the fit may change, with their allowed ranges.

use std::path::Path;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::hadrons::SpeciesEntry;
use hadronbox_engine::reactions::{Curve, Model, Parameters};

use super::ParameterFiles;
use super::csv_file::{CsvFile, CsvRow};
use super::data::Stage;
use super::{full_parameters, spectra};

/// A value is at a bound if it is within this share of its range from one, on a logarithmic scale.
pub const NEAR_A_BOUND: f64 = 0.05;

/// Finds one number in the files.
type Accessor = Box<dyn Fn(&mut ParameterFiles) -> &mut f64 + Sync>;

/// One number of the parameter files that is fitted.
pub struct FreeParameter {
    /// As shown, such as `N(1440) mass`.
    pub name: String,
    /// The lowest and the highest allowed value, in the unit of its file. Both are positive.
    pub low: f64,
    pub high: f64,
    /// Whether it is a knot of a curve, on which no final state below 3 GeV depends.
    pub is_knot: bool,
    accessor: Accessor,
}

impl FreeParameter {
    pub(super) fn new(
        name: impl Into<String>,
        [low, high]: [f64; 2],
        accessor: impl Fn(&mut ParameterFiles) -> &mut f64 + Sync + 'static,
    ) -> Self {
        Self {
            name: name.into(),
            low,
            high,
            is_knot: false,
            accessor: Box::new(accessor),
        }
    }

    /// The number that stands in the files.
    pub fn value(&self, files: &ParameterFiles) -> f64 {
        *(self.accessor)(&mut files.clone())
    }

    /// How far through its range the value is, from 0 to 1, on a logarithmic scale:
    ///
    /// ```text
    /// u = ln(value / low) / ln(high / low)
    /// ```
    pub fn place_in_range(&self, files: &ParameterFiles) -> f64 {
        (self.value(files) / self.low).ln() / (self.high / self.low).ln()
    }

    /// Sets the value that has this [`Self::place_in_range`].
    pub fn move_to(&self, files: &mut ParameterFiles, place: f64) {
        *(self.accessor)(files) = self.low * (self.high / self.low).powf(place);
    }

    /// Whether the value is so near an end of its range that the range may have decided it.
    pub fn is_at_a_bound(&self, files: &ParameterFiles) -> bool {
        !(NEAR_A_BOUND..=1.0 - NEAR_A_BOUND).contains(&self.place_in_range(files))
    }
}

/// The parameters of one stage. The data folder gives the Particle Data Group's ranges.
pub fn of(stage: Stage, files: &ParameterFiles, data_folder: &Path) -> Result<Vec<FreeParameter>> {
    match stage {
        _ if files.model == Model::Full => full_parameters::of(stage, files, data_folder),
        Stage::Reversible if files.model == Model::Full2 => Ok(spectra::free_parameters()),
        _ if files.model == Model::Full2 => Err(Error::Input(
            "full-2 has only the stage `reversible`, and takes the rest from the full model. Leave \
             --stages out, or give --model full."
                .into(),
        )),
        Stage::PionNucleon => pion_nucleon(files, data_folder),
        Stage::NucleonNucleon => Ok(nucleon_nucleon(files)),
        Stage::MultiChain => Ok(multi_chain()),
        Stage::Reversible => Ok(reversible()),
        Stage::KaonNucleon | Stage::AntikaonNucleon | Stage::BaryonBaryon => Err(Error::Input(
            "the paper's models have no kaons and no antibaryons. Leave those stages out of \
             --stages, or give --model full."
                .into(),
        )),
    }
}

/// The masses, widths and Nπ branching ratios of the `chosen` baryon resonances.
pub(super) fn resonances(
    files: &ParameterFiles,
    chosen: impl Fn(&str) -> bool,
    data_folder: &Path,
) -> Result<Vec<FreeParameter>> {
    let properties = CsvFile::read(data_folder, "pdg_hadrons")?;
    let branching_ratios = CsvFile::read(data_folder, "pdg_branching_ratios")?;
    let mut free = Vec::new();

    for (index, entry) in baryon_resonances(files).filter(|(_, entry)| chosen(&entry.name)) {
        let name = &entry.name;
        let listed = find_row(&properties, &[("pdg_id", &entry.pdg[0].to_string())])?;

        let masses = listed_range(listed, "mass")?;
        free.push(FreeParameter::new(
            format!("{name} mass"),
            masses,
            move |files| &mut files.hadrons.species[index].mass,
        ));

        let widths = listed_range(listed, "width")?;
        free.push(FreeParameter::new(
            format!("{name} width"),
            widths,
            move |files| &mut files.hadrons.species[index].width,
        ));

        if entry.decays.len() > 1 {
            let row = find_row(&branching_ratios, &[("name", name), ("mode", "N pi")])?;
            let lowest = row.number("min_percent")? / 100.0;
            let highest = row.number("max_percent")? / 100.0;

            let fractions = checked_range(row, lowest, highest)?;
            free.push(FreeParameter::new(
                format!("{name} Nπ fraction"),
                fractions,
                move |files| &mut files.hadrons.species[index].decays[0].fraction,
            ));
        }
    }

    Ok(free)
}

/// All baryon resonances, and the background under them.
fn pion_nucleon(files: &ParameterFiles, data_folder: &Path) -> Result<Vec<FreeParameter>> {
    let mut free = resonances(files, |_| true, data_folder)?;

    free.extend(knots(files, "pi_plus_p_background", [0.1, 60.0], |file| {
        &mut file.curves.pi_plus_p_background
    }));
    free.extend(knots(files, "pi_minus_p_background", [0.1, 60.0], |file| {
        &mut file.curves.pi_minus_p_background
    }));
    Ok(free)
}

/// The matrix elements of NN → NR and NN → ΔΔ, and the elastic and total cross sections.
pub(super) fn nucleon_nucleon(files: &ParameterFiles) -> Vec<FreeParameter> {
    let mut free = Vec::new();

    for (index, entry) in baryon_resonances(files).filter(|(_, entry)| entry.from_nn.is_some()) {
        // A nucleon and a resonance of isospin 3/2 cannot have a total isospin of 0.
        let lowest_isospin = if entry.isospin > 1.0 { 1 } else { 0 };

        for isospin in lowest_isospin..=1 {
            let name = format!("{} from_nn for isospin {isospin}", entry.name);
            free.push(FreeParameter::new(name, [0.3, 600.0], move |files| {
                &mut files.hadrons.species[index].from_nn.get_or_insert_default()[isospin]
            }));
        }
    }

    for isospin in 0..=1 {
        let name = format!("delta_delta for isospin {isospin}");
        free.push(FreeParameter::new(name, [10.0, 2000.0], move |files| {
            &mut files.cross_sections.delta_delta[isospin]
        }));
    }

    free.push(FreeParameter::new(
        "pion_exchange strength",
        [0.2, 2.5],
        |files| &mut files.cross_sections.pion_exchange.strength,
    ));
    free.push(FreeParameter::new(
        "pion_exchange cutoff",
        [0.4, 1.2],
        |files| &mut files.cross_sections.pion_exchange.cutoff,
    ));
    free.extend(enhancements(files));

    free.extend(knots(files, "pp_elastic", [0.5, 1000.0], |file| {
        &mut file.curves.pp_elastic
    }));
    free.extend(knots(files, "np_elastic", [0.2, 3000.0], |file| {
        &mut file.curves.np_elastic
    }));
    free.extend(knots(files, "pp_total", [30.0, 55.0], |file| {
        &mut file.curves.pp_total
    }));
    free.extend(knots(files, "np_total", [30.0, 55.0], |file| {
        &mut file.curves.np_total
    }));
    free
}

/// A and w of the factor 1 + A exp(−(Q/w)²) on production near the pion threshold.
fn enhancements(files: &ParameterFiles) -> Vec<FreeParameter> {
    let mut free = Vec::new();

    for (index, entry) in files.hadrons.species.iter().enumerate() {
        if entry.enhancement.is_none() {
            continue;
        }

        // The far tail of a heavy resonance needs a much larger factor than the Δ's pion exchange.
        let heights = if entry.from_nn.is_some() {
            [10.0, 5000.0]
        } else {
            [0.2, 10.0]
        };
        free.push(FreeParameter::new(
            format!("{} enhancement A", entry.name),
            heights,
            move |files| {
                let [height, _] = files.hadrons.species[index]
                    .enhancement
                    .get_or_insert_default();
                height
            },
        ));
        free.push(FreeParameter::new(
            format!("{} enhancement w", entry.name),
            [0.08, 0.4],
            move |files| {
                let [_, width] = files.hadrons.species[index]
                    .enhancement
                    .get_or_insert_default();
                width
            },
        ));
    }
    free
}

pub(super) fn multi_chain() -> Vec<FreeParameter> {
    vec![
        // The mean transverse momentum of a pion, 2/B, stays between 0.27 and 0.45 GeV.
        FreeParameter::new("multi_chain pion_slope", [4.5, 7.5], |files| {
            &mut files.cross_sections.multi_chain.pion_slope
        }),
        FreeParameter::new("multi_chain charge_exchange", [0.2, 0.6], |files| {
            &mut files.cross_sections.multi_chain.charge_exchange
        }),
    ]
}

pub(super) fn reversible() -> Vec<FreeParameter> {
    vec![
        FreeParameter::new("reversible A", [0.8, 4.0], |files| {
            &mut files.cross_sections.reversible.mean_number[0]
        }),
        FreeParameter::new("reversible B", [0.3, 1.0], |files| {
            &mut files.cross_sections.reversible.mean_number[1]
        }),
        FreeParameter::new("reversible charge_exchange", [0.2, 0.6], |files| {
            &mut files.cross_sections.reversible.charge_exchange
        }),
    ]
}

/// Each with its place in the hadron table.
fn baryon_resonances(files: &ParameterFiles) -> impl Iterator<Item = (usize, &SpeciesEntry)> {
    let entries = files.hadrons.species.iter().enumerate();
    entries.filter(|(_, entry)| entry.baryon_number == 1 && entry.width > 0.0)
}

/// The cross section at each knot of a curve, within `range` in mb. The knots' energies are fixed.
pub(super) fn knots(
    files: &ParameterFiles,
    name: &str,
    range: [f64; 2],
    curve: impl Fn(&mut Parameters) -> &mut Curve + Copy + Sync + 'static,
) -> Vec<FreeParameter> {
    let Curve(knots) = curve(&mut files.cross_sections.clone()).clone();
    let mut free = Vec::new();

    for (index, [sqrt_s, _]) in knots.into_iter().enumerate() {
        let parameter =
            FreeParameter::new(format!("{name} at {sqrt_s} GeV"), range, move |files| {
                let Curve(knots) = curve(&mut files.cross_sections);
                let [_, cross_section] = &mut knots[index];
                cross_section
            });
        free.push(FreeParameter {
            is_knot: true,
            ..parameter
        });
    }
    free
}

/// The Particle Data Group's range of a resonance's `mass` or `width`, in GeV.
fn listed_range(row: &CsvRow, quantity: &str) -> Result<[f64; 2]> {
    let centre = row.number(&format!("{quantity}_GeV"))?;
    let below = row.number(&format!("{quantity}_err_minus_GeV"))?;
    let above = row.number(&format!("{quantity}_err_plus_GeV"))?;

    checked_range(row, centre - below, centre + above)
}

/// The fit moves on a logarithmic scale, which an empty range or a zero does not have.
fn checked_range(row: &CsvRow, low: f64, high: f64) -> Result<[f64; 2]> {
    if 0.0 < low && low < high {
        Ok([low, high])
    } else {
        Err(row.fault(&format!(
            "the range from {low} to {high} cannot be fitted in. It must start above zero and rise."
        )))
    }
}

/// The first row that has each text in its column.
fn find_row<'a>(file: &'a CsvFile, wanted: &[(&str, &str)]) -> Result<&'a CsvRow> {
    let has_all = |row: &&CsvRow| {
        wanted
            .iter()
            .all(|(column, text)| row.text(column) == *text)
    };

    file.rows.iter().find(has_all).ok_or_else(|| {
        let cells: Vec<String> = wanted
            .iter()
            .map(|(column, text)| format!("{column} = {text}"))
            .collect();
        Error::Input(format!(
            "the Particle Data Group's tables in the data folder have no row with {}",
            cells.join(" and ")
        ))
    })
}
