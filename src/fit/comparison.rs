//! How far the model is from the data, and what a reader must know to judge that.

use std::path::Path;

use statrs::statistics::{Data, Median};
use strum::VariantArray;

use super::data::{DataPoint, Dataset, Stage};
use super::free_parameters::{self, NEAR_A_BOUND};
use super::parameter_files::{ParameterFiles, four_digits};
use super::prediction;
use crate::reactions::{Precision, Rules};

/// The headings of the table. Scripts may read its columns by their places.
pub const COLUMNS: [&str; 7] = [
    "Data",
    "√s (GeV)",
    "Points",
    "Median distance",
    "Largest",
    "Left out",
    "Fitted",
];

/// A cell for each of the [`COLUMNS`].
pub type TableRow = [String; COLUMNS.len()];

/// A row for each set that has points. The distance of a point is |model / measured − 1|.
pub fn rows(rules: &Rules, datasets: &[Dataset]) -> Vec<TableRow> {
    datasets
        .iter()
        .filter_map(|dataset| row(rules, dataset))
        .collect()
}

fn row(rules: &Rules, dataset: &Dataset) -> Option<TableRow> {
    let percent_off = |point: &DataPoint| {
        let model = prediction::value(rules, dataset, point.sqrt_s, Precision::FINE);
        100.0 * (model / point.value - 1.0).abs()
    };
    let compared = dataset
        .points
        .iter()
        .filter(|point| dataset.compared.contains(&point.sqrt_s));
    let distances: Vec<f64> = compared.map(percent_off).collect();

    let count = distances.len();
    let largest = distances.iter().copied().max_by(f64::total_cmp)?;
    let median = Data::new(distances).median();

    let remark = if dataset.is_evaluated {
        " (evaluated)"
    } else {
        ""
    };
    let left_out = match dataset.left_out.len() {
        0 => String::new(),
        count => count.to_string(),
    };

    Some([
        format!("{}{remark}", dataset.name),
        format!("{} to {}", dataset.compared.start(), dataset.compared.end()),
        count.to_string(),
        format!("{median:.1}%"),
        format!("{largest:.0}%"),
        left_out,
        if dataset.role.is_some() { "yes" } else { "no" }.into(),
    ])
}

/// The paragraphs that go with the table: what was fitted, what was left out, and which parameters
/// ended at a bound.
pub fn notes(files: &ParameterFiles, datasets: &[Dataset], data_folder: &Path) -> Vec<String> {
    let mut notes = vec![String::from(
        "Where the table says \"Fitted: yes\", the model was fitted to the same points that it is \
         compared with. Those distances show how well it can follow the data, and are no test of \
         a prediction.",
    )];

    notes.extend(datasets.iter().filter_map(left_out_note));
    notes.extend(bounds_notes(files, data_folder));
    notes
}

fn left_out_note(dataset: &Dataset) -> Option<String> {
    let cut = dataset.cut.filter(|_| !dataset.left_out.is_empty())?;
    let describe =
        |point: &DataPoint| format!("{} mb at √s = {:.2} GeV", point.value, point.sqrt_s);
    let points: Vec<String> = dataset.left_out.iter().map(describe).collect();

    Some(format!(
        "Left out of {}, in the fit and in the table: {}. {}",
        dataset.name,
        points.join(" and "),
        cut.reason
    ))
}

fn bounds_notes(files: &ParameterFiles, data_folder: &Path) -> Vec<String> {
    let mut notes = Vec::new();
    let mut checked = 0;
    let mut at_bounds = Vec::new();

    for &stage in Stage::VARIANTS {
        // A comparison alone needs no table of the Particle Data Group, so none is demanded here.
        let free = free_parameters::of(stage, files, data_folder).unwrap_or_else(|cause| {
            notes.push(format!(
                "Some parameters were not checked against their ranges: {cause}"
            ));
            Vec::new()
        });

        checked += free.len();
        for parameter in free
            .iter()
            .filter(|parameter| parameter.is_at_a_bound(files))
        {
            let [value, low, high] =
                [parameter.value(files), parameter.low, parameter.high].map(four_digits);
            at_bounds.push(format!("{} = {value} in [{low}, {high}]", parameter.name));
        }
    }

    if at_bounds.is_empty() {
        notes.push(format!(
            "Of {checked} fitted parameters, none is at a bound."
        ));
    } else {
        notes.push(format!(
            "Of {checked} fitted parameters, these are at a bound, in the outer {:.0}% of their \
             allowed range, so the range may have decided them and not the data: {}.",
            100.0 * NEAR_A_BOUND,
            at_bounds.join("; ")
        ));
    }
    notes
}
