//! Fits the model's free parameters to hadron-hadron data. No box result enters.
//!
//! `data` reads the measurements, `prediction` gives the model's value of each, `cost` says how
//! bad a set of `free_parameters` is, and `least_squares` finds the best one. The generator of
//! `full-2` is fitted by `spectra`, which holds the events of `inelastic` against `spectra_data`.

pub mod comparison;
mod cost;
pub mod csv_file;
pub mod data;
mod fixed_decays;
mod free_parameters;
mod full_data;
mod full_parameters;
mod inelastic;
mod least_squares;
mod parameter_files;
pub mod prediction;
pub mod spectra;
pub mod spectra_data;

use std::fs;
use std::path::Path;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Model;

use self::data::{Dataset, Stage};
pub use self::parameter_files::ParameterFiles;
use crate::formats::write_whole;

/// Fits the `stages` if there is a folder `out` to write the parameters to. Returns the
/// comparison with the data as a Markdown table, and `tell`s what its reader must know.
pub fn execute(
    model: Model,
    data_folder: &Path,
    out: Option<&Path>,
    stages: &[Stage],
    tell: &dyn Fn(&str),
) -> Result<String> {
    let datasets = data::load(model, Some(data_folder))?;
    let reversible = data::for_reversible_production(&datasets);
    let mut files = ParameterFiles::builtin(model);

    let has_generator = files.cross_sections.generator.is_some();
    let spectra = has_generator
        .then(|| spectra_data::load(data_folder))
        .transpose()?;

    if let Some(out) = out {
        // A folder that cannot be made shows now, and not after the fit.
        fs::create_dir_all(out).map_err(Error::writing(out))?;

        for &stage in stages {
            let free = free_parameters::of(stage, &files, data_folder)?;

            if let Some(sets) = &spectra {
                tell(&format!(
                    "fitting {} parameters to {} data sets of p + p",
                    free.len(),
                    sets.len()
                ));
                files = spectra::fit(&files, sets)?;
                continue;
            }

            let fitted: Vec<&Dataset> = datasets
                .iter()
                .chain(&reversible)
                .filter(|dataset| dataset.is_fitted_in(stage))
                .collect();

            tell(&format!(
                "fitting {} parameters to {} data sets ({stage:?})",
                free.len(),
                fitted.len()
            ));
            files = least_squares::minimise(&files, &free, &fitted)?;
        }

        let texts = if has_generator {
            vec![("reactions.toml", files.additions_text()?)]
        } else {
            vec![
                ("hadrons.toml", files.hadrons_text()?),
                ("cross_sections.toml", files.cross_sections_text()?),
            ]
        };
        for (name, text) in texts {
            write_whole(&out.join(name), text.as_bytes())?;
        }
    }

    let rules = files.rules_for(&datasets.iter().collect::<Vec<_>>())?;
    let mut table = comparison::table(model, &rules, &datasets);

    let mut second_table = String::new();
    if let Some(sets) = &spectra {
        second_table = format!(
            "\n{}",
            markdown_table(spectra::table(&files.all_rules()?, sets))
        );
    } else {
        let rules = files.rules_for(&reversible.iter().collect::<Vec<_>>())?;
        table
            .rows
            .extend(comparison::table(model, &rules, &reversible).rows);
    }

    for note in comparison::notes(&files, &datasets, data_folder) {
        tell(&note);
    }

    Ok(markdown_table(table) + &second_table)
}

fn markdown_table(comparison::Table { columns, rows }: comparison::Table) -> String {
    let header: Vec<String> = columns.iter().map(|name| name.to_string()).collect();
    let rule = vec![String::from("---"); columns.len()];

    let all = [header, rule].into_iter().chain(rows);
    all.map(|cells| format!("| {} |\n", cells.join(" | ")))
        .collect()
}

#[cfg(test)]
mod tests;
