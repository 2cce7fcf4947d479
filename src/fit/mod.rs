//! Fits the model's free parameters to hadron-hadron data. No box result enters.

mod data;
mod knobs;
mod least_squares;
mod plots;
mod prediction;
mod rewrite;

use std::path::Path;

use self::data::{Dataset, Stage};
use self::knobs::Draft;
use crate::error::{Error, Result};
use crate::formats::write_whole;
use crate::reactions::Precision;

/// Fits if there is a folder `out` to write the parameters to, and returns the comparison with
/// the data as a Markdown table.
pub fn execute(data: &Path, out: Option<&Path>, plots: Option<&Path>, tell: &dyn Fn(&str)) -> Result<String> {
    let datasets = data::load(data)?;
    for folder in [out, plots].into_iter().flatten() {
        std::fs::create_dir_all(folder).map_err(Error::writing(folder))?;
    }
    let mut draft = Draft::builtin();
    if let Some(out) = out {
        for stage in [Stage::PionNucleon, Stage::NucleonNucleon, Stage::MultiChain] {
            let knobs = knobs::of(stage, &draft, data)?;
            let chosen: Vec<&Dataset> = datasets.iter().filter(|dataset| dataset.stage == Some(stage)).collect();
            tell(&format!("fitting {} parameters to {} data sets ({stage:?})", knobs.len(), chosen.len()));
            draft = least_squares::minimise(&draft, &knobs, &chosen)?;
        }
        let (hadrons, cross_sections) = rewrite::files(&draft)?;
        write_whole(&out.join("hadrons.toml"), hadrons.as_bytes())?;
        write_whole(&out.join("cross_sections.toml"), cross_sections.as_bytes())?;
    }
    let rules = draft.rules()?;
    if let Some(folder) = plots {
        plots::draw(folder, &rules, &datasets)?;
    }
    let mut table =
        "| Data | √s (GeV) | Points | Median distance | Largest | Target | Fitted |\n|---|---|---|---|---|---|---|\n"
            .to_owned();
    for dataset in &datasets {
        let points: Vec<_> = dataset
            .points
            .iter()
            .filter(|point| (dataset.judged[0]..=dataset.judged[1]).contains(&point.sqrt_s))
            .collect();
        let energies: Vec<f64> = points.iter().map(|point| point.sqrt_s).collect();
        let values = prediction::values(&rules, dataset, &energies, Precision::FINE);
        let mut distances: Vec<f64> =
            points.iter().zip(values).map(|(point, ours)| 100.0 * (ours / point.value - 1.0).abs()).collect();
        distances.sort_by(f64::total_cmp);
        let Some(largest) = distances.last() else { continue };
        let (count, [from, to]) = (distances.len(), dataset.judged);
        let median = 0.5 * (distances[count / 2] + distances[(count - 1) / 2]);
        let target = dataset.target.map(|percent| format!("{percent}%")).unwrap_or_default();
        let fitted = if dataset.stage.is_some() { "yes" } else { "no" };
        table += &format!(
            "| {} | {from} to {to} | {count} | {median:.1}% | {largest:.0}% | {target} | {fitted} |\n",
            dataset.name
        );
    }
    Ok(table)
}
