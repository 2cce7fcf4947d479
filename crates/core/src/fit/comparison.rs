//! How far the model is from the data, and what a reader must know to judge that.

use std::path::Path;

use hadronbox_engine::reactions::{Model, Precision, Rules};
use rayon::prelude::*;
use statrs::statistics::{Data, Median};

use super::data::{DataPoint, Dataset, Stage};
use super::free_parameters::{self, NEAR_A_BOUND};
use super::parameter_files::{ParameterFiles, four_digits};
use super::prediction;

/// The headings of the table. Scripts may read its columns by their places.
const COLUMNS: [&str; 9] = [
    "Data",
    "√s (GeV)",
    "Points",
    "Median distance",
    "Largest",
    "Left out",
    "Fitted",
    "Held out",
    "Their median distance",
];
/// The fit of the paper's models holds no points out, and its table ends after so many columns.
const COLUMNS_OF_THE_PAPER: usize = 7;

/// The comparison of one model with its data.
pub struct Table {
    pub columns: &'static [&'static str],
    /// Each has a cell for each column.
    pub rows: Vec<Vec<String>>,
}

/// A row for each set that has points. The distance of a point is |model / measured − 1|.
pub fn table(model: Model, rules: &Rules, datasets: &[Dataset]) -> Table {
    let columns = match model {
        _ if model.is_whole_gas() => &COLUMNS[..],
        _ => &COLUMNS[..COLUMNS_OF_THE_PAPER],
    };
    let rows = datasets
        .par_iter()
        .filter_map(|dataset| row(rules, dataset));

    Table {
        columns,
        rows: rows.map(|row| row[..columns.len()].to_vec()).collect(),
    }
}

fn row(rules: &Rules, dataset: &Dataset) -> Option<[String; COLUMNS.len()]> {
    let percent_off = |point: &DataPoint| {
        let model = prediction::value(rules, dataset, point.sqrt_s, Precision::FINE);
        100.0 * (model / point.value - 1.0).abs()
    };
    let distances_of = |points: &[DataPoint]| -> Vec<f64> {
        let compared = points
            .iter()
            .filter(|point| dataset.compared.contains(&point.sqrt_s));
        compared.map(percent_off).collect()
    };
    let distances = distances_of(&dataset.points);

    let count = distances.len();
    let largest = distances.iter().copied().max_by(f64::total_cmp)?;
    let median = Data::new(distances).median();

    let remark = if dataset.is_evaluated {
        " (evaluated)"
    } else {
        ""
    };
    let generator = if dataset.is_fitted_in(Stage::Reversible) {
        ", reversible"
    } else {
        ""
    };
    let left_out = match dataset.left_out.len() {
        0 => String::new(),
        count => count.to_string(),
    };

    let held_out = distances_of(&dataset.held_out);
    let [held_out_count, held_out_median] = match held_out.len() {
        0 => Default::default(),
        count => [
            count.to_string(),
            format!("{:.1}%", Data::new(held_out).median()),
        ],
    };

    Some([
        format!("{}{generator}{remark}", dataset.name),
        format!("{} to {}", dataset.compared.start(), dataset.compared.end()),
        count.to_string(),
        format!("{median:.1}%"),
        format!("{largest:.0}%"),
        left_out,
        if dataset.role.is_some() { "yes" } else { "no" }.into(),
        held_out_count,
        held_out_median,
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

    if datasets.iter().any(|dataset| !dataset.held_out.is_empty()) {
        notes.push(String::from(
            "The held-out points come from a fifth of the experiments, which did not enter the fit. \
             Their distance does test a prediction.",
        ));
    }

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

    for &stage in Stage::of(files.model) {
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
