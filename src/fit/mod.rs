//! Fits the model's free parameters to hadron-hadron data. No box result enters.

pub mod data;
mod knobs;
mod least_squares;
pub mod prediction;
mod rewrite;

use std::path::Path;

use self::data::{Dataset, Stage};
use self::knobs::Draft;
use crate::error::{Error, Result};
use crate::formats::write_whole;
use crate::reactions::{Precision, Rules};

pub const COLUMNS: [&str; 7] = [
    "Data",
    "√s (GeV)",
    "Points",
    "Median distance",
    "Largest",
    "Target",
    "Fitted",
];

/// Fits the `stages` if there is a folder `out` to write the parameters to. Returns the
/// comparison with the data as a Markdown table.
pub fn execute(
    data: &Path,
    out: Option<&Path>,
    stages: &[Stage],
    tell: &dyn Fn(&str),
) -> Result<String> {
    let (datasets, mut draft) = (data::load(Some(data))?, Draft::builtin());
    if let Some(out) = out {
        std::fs::create_dir_all(out).map_err(Error::writing(out))?;
        for stage in stages {
            let knobs = knobs::of(*stage, &draft, data)?;
            let chosen: Vec<&Dataset> = datasets
                .iter()
                .filter(|dataset| dataset.stage == Some(*stage))
                .collect();
            tell(&format!(
                "fitting {} parameters to {} data sets ({stage:?})",
                knobs.len(),
                chosen.len()
            ));
            draft = least_squares::minimise(&draft, &knobs, &chosen)?;
        }
        let (hadrons, cross_sections) = rewrite::files(&draft)?;
        write_whole(&out.join("hadrons.toml"), hadrons.as_bytes())?;
        write_whole(&out.join("cross_sections.toml"), cross_sections.as_bytes())?;
    }
    let heading = [COLUMNS, ["---"; 7]].map(|row| row.map(String::from).to_vec());
    let rows = heading
        .into_iter()
        .chain(compare(&draft.rules()?, &datasets));
    Ok(rows
        .map(|row| format!("| {} |\n", row.join(" | ")))
        .collect())
}

/// A row of [`COLUMNS`] for each set that has points.
pub fn compare(rules: &Rules, datasets: &[Dataset]) -> Vec<Vec<String>> {
    let row = |dataset: &Dataset| {
        let [from, to] = dataset.judged;
        let points: Vec<_> = dataset
            .points
            .iter()
            .filter(|point| (from..=to).contains(&point.sqrt_s))
            .collect();
        let energies: Vec<f64> = points.iter().map(|point| point.sqrt_s).collect();
        let values = prediction::values(rules, dataset, &energies, Precision::FINE);
        let mut distances: Vec<f64> = points
            .iter()
            .zip(values)
            .map(|(point, ours)| 100.0 * (ours / point.value - 1.0).abs())
            .collect();
        distances.sort_by(f64::total_cmp);
        let (largest, count) = (distances.last()?, distances.len());
        Some(vec![
            dataset.name.into(),
            format!("{from} to {to}"),
            count.to_string(),
            format!(
                "{:.1}%",
                0.5 * (distances[count / 2] + distances[(count - 1) / 2])
            ),
            format!("{largest:.0}%"),
            dataset
                .target
                .map(|percent| format!("{percent}%"))
                .unwrap_or_default(),
            if dataset.stage.is_some() { "yes" } else { "no" }.into(),
        ])
    };
    datasets.iter().filter_map(row).collect()
}
