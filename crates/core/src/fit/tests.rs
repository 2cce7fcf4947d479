//! The fit on made-up data, since the measured ones are not part of the repository.

use std::cell::RefCell;
use std::fs;

use hadronbox_engine::reactions::{Model, Precision};
use tempfile::TempDir;

use super::data::{self, DataPoint, Stage};
use super::{ParameterFiles, execute, free_parameters, least_squares, prediction};

/// A data folder in which every file of cross sections is there, and has no rows.
fn empty_folder() -> TempDir {
    let folder = TempDir::new().unwrap();
    let mut names = vec![
        "xs_pp_to_pn_pip",
        "xs_pp_to_pp_pi0",
        "xs_np_to_pp_pim",
        "xs_np_to_np_pi0",
        "evaluated_channels_pp",
        "evaluated_channels_np",
        "evaluated_pp_mean_multiplicity",
        "derived_pp_mean_multiplicity",
        "pipi_phase_shifts",
    ]
    .into_iter()
    .map(String::from)
    .collect::<Vec<_>>();

    for pair in ["pp", "np", "pip_p", "pim_p"] {
        names.push(format!("xs_{pair}_total"));
        names.push(format!("xs_{pair}_elastic"));
    }

    for name in names {
        write(&folder, &name, "sqrt_s_GeV,sigma_mb\n");
    }
    folder
}

fn write(folder: &TempDir, name: &str, text: &str) {
    fs::write(folder.path().join(format!("{name}.csv")), text).unwrap();
}

/// What `hadronbox fit` without `--out` gives.
struct Printed {
    table: String,
    notes: String,
}

fn compare_with(folder: &TempDir) -> Printed {
    let notes = RefCell::new(String::new());
    let tell = |note: &str| notes.borrow_mut().push_str(note);
    let table = execute(Model::UrasimaB, folder.path(), None, &[], &tell).unwrap();

    Printed {
        table,
        notes: notes.into_inner(),
    }
}

#[test]
fn the_table_gives_the_distances_and_owns_up_to_the_points_left_out() {
    // Three points that the model exceeds by 10%, 20% and 60%, and one that is far too low.
    let rules = ParameterFiles::builtin(Model::UrasimaB)
        .rules_for(&[])
        .unwrap();
    let mut text = String::from("sqrt_s_GeV,sigma_mb\n2.77,1.3\n");
    for (sqrt_s, ratio) in [(2.2, 1.1), (2.5, 1.6), (3.5, 1.2)] {
        let model = prediction::breakdown(&rules, ["n", "p"], sqrt_s).elastic();
        text += &format!("{sqrt_s},{}\n", model / ratio);
    }

    let folder = empty_folder();
    write(&folder, "xs_np_elastic", &text);
    let Printed { table, notes } = compare_with(&folder);

    let lines: Vec<&str> = table.lines().collect();
    assert_eq!(
        lines,
        [
            "| Data | √s (GeV) | Points | Median distance | Largest | Left out | Fitted |",
            "| --- | --- | --- | --- | --- | --- | --- |",
            "| np elastic | 2 to 20 | 3 | 20.0% | 60% | 1 | yes |",
        ]
    );
    assert!(notes.contains("1.3 mb at √s = 2.77 GeV"), "{notes}");
    assert!(notes.contains("fitted to the same points"), "{notes}");
}

#[test]
fn it_names_the_parameters_at_their_bounds_and_those_that_it_cannot_check() {
    let folder = empty_folder();
    let mut files = ParameterFiles::builtin(Model::UrasimaB);
    files.cross_sections.pion_exchange.strength = 0.21;
    files.cross_sections.pion_exchange.cutoff = 0.8;
    files.cross_sections.multi_chain.pion_slope = 7.4;

    let notes = super::comparison::notes(&files, &[], folder.path()).concat();
    assert!(
        notes.contains("pion_exchange strength = 0.21 in [0.2, 2.5]"),
        "{notes}"
    );
    assert!(notes.contains("pion_slope = 7.4 in [4.5, 7.5]"), "{notes}");
    assert!(!notes.contains("cutoff"), "{notes}");
    assert!(
        notes.contains("not checked") && notes.contains("pdg_hadrons.csv"),
        "{notes}"
    );
}

#[test]
fn a_fit_finds_the_value_that_made_the_data() {
    let mut truth = ParameterFiles::builtin(Model::UrasimaB);
    truth.cross_sections.pion_exchange.cutoff = 0.9;
    let rules = truth.rules_for(&[]).unwrap();

    let mut datasets = data::load(Model::UrasimaB, None).unwrap();
    let total = datasets
        .iter_mut()
        .find(|dataset| dataset.name == "pp total")
        .unwrap();
    for sqrt_s in [2.15, 2.2, 2.3] {
        let value = prediction::value(&rules, total, sqrt_s, Precision::FINE);
        total.points.push(DataPoint {
            sqrt_s,
            value,
            error: 0.0,
        });
    }

    let start = ParameterFiles::builtin(Model::UrasimaB);
    let mut free = free_parameters::of(Stage::NucleonNucleon, &start, "unused".as_ref()).unwrap();
    free.retain(|parameter| parameter.name == "pion_exchange cutoff");

    // The cost's terms beside the data move the minimum a little.
    let fitted = least_squares::minimise(&start, &free, &[total]).unwrap();
    let cutoff = fitted.cross_sections.pion_exchange.cutoff;
    assert!((cutoff - 0.9).abs() < 0.01, "{cutoff}");
}

#[test]
fn a_faulty_cell_or_range_gets_its_file_and_line() {
    let folder = empty_folder();
    write(
        &folder,
        "xs_pp_total",
        "sqrt_s_GeV,sigma_mb\n2.5,40\n2.6,NaN\n",
    );
    let message = data::load(Model::UrasimaB, Some(folder.path()))
        .unwrap_err()
        .to_string();
    assert!(
        message.contains("xs_pp_total.csv, line 3") && message.contains("`sigma_mb`"),
        "{message}"
    );

    let no_range = "pdg_id,mass_GeV,mass_err_minus_GeV,mass_err_plus_GeV\n1114,1.232,0,0\n";
    write(&folder, "pdg_hadrons", no_range);
    write(&folder, "pdg_branching_ratios", "name\n");
    let refused = free_parameters::of(
        Stage::PionNucleon,
        &ParameterFiles::builtin(Model::UrasimaB),
        folder.path(),
    );
    let message = refused.err().unwrap().to_string();
    assert!(
        message.contains("pdg_hadrons.csv, line 2: the range from 1.232"),
        "{message}"
    );
}
