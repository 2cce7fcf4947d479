//! A running window is given a run with a user's own hadron table.

use std::collections::BTreeSet;
use std::fs;

use bevy_egui::egui::Key;
use hadronbox_core::live::Tab;
use hadronbox_engine::hadrons::TableFile;

use super::harness::TestWindow;
use crate::scan::ScanPoint;

/// Some of the built-in species, in their order.
fn table_of(names: &[&str]) -> TableFile {
    let mut table = TableFile::builtin();
    table
        .species
        .retain(|species| names.contains(&species.name.as_str()));
    table
}

/// Drops a scenario with this table on the window, and runs it to 20 fm/c.
fn open_table(window: &mut TestWindow, table: &TableFile) {
    let scenario = window.folder.path().join("own.toml");
    fs::write(
        window.folder.path().join("table.toml"),
        toml::to_string(table).unwrap(),
    )
    .unwrap();
    fs::write(
        &scenario,
        "volume = 216\nevents = 8\nhadrons = 'table.toml'",
    )
    .unwrap();

    window.drop_file(scenario);
    assert_eq!(window.state().notice, None);
    window.go_to(20.0);
    assert!(window.shows(&format!("with {} species", table.species.len())));
}

#[test]
fn a_table_of_nucleons_and_pions_shows_nothing_of_the_others() {
    let mut window = TestWindow::new();

    // Choices that name things which the next table lacks.
    let state = window.state();
    state.view.tab = Tab::Masses;
    state.view.resonance = state.resonances().last();
    window.press(Key::Num4);

    open_table(&mut window, &table_of(&["N", "pi"]));
    assert!(window.shows("Species N") && window.shows("Plot: Energy spectra"));
    assert!(!window.shows("Δ") && !window.shows("ρ") && !window.shows("R ↔"));
    assert!(window.state().style.hidden.is_empty());

    let tables = window.export_every_plot();
    assert_eq!(tables.len(), 10);
    assert!(
        tables
            .iter()
            .all(|table| !table.contains("\nΔ") && !table.contains("\nρ"))
    );
}

#[test]
fn without_a_delta_another_resonance_has_its_masses_plotted() {
    let mut window = TestWindow::new();
    open_table(&mut window, &table_of(&["N", "pi", "sigma"]));

    let tables = window.export_every_plot();
    let masses = tables
        .iter()
        .find(|table| table.contains("mass (GeV)"))
        .unwrap();
    assert!(masses.contains("\nσ,"), "{masses}");
}

#[test]
fn further_families_get_their_own_entries_colours_and_keys() {
    let mut table = TableFile::builtin();
    for (name, family) in [("N(1440)", "roper"), ("N(1520)", "d_wave")] {
        let species = table
            .species
            .iter_mut()
            .find(|species| species.name == name)
            .unwrap();
        species.family = Some(family.into());
    }

    let mut window = TestWindow::new();
    open_table(&mut window, &table);
    assert!(window.shows("Species N(1440)") && window.shows("Species N(1520)"));

    let physics = window.state().snapshot.physics.clone();
    window.press(Key::Num8);
    let last = physics.families().named("d_wave").unwrap();
    assert_eq!(window.state().style.hidden, BTreeSet::from([last]));

    // The flashes and the edges stay, so the difference is that family's particles.
    let without = window.sprites().len();
    window.press(Key::Num8);
    let count = window.state().snapshot.picture.counts[last] as usize;
    assert!(count > 0);
    assert_eq!(window.sprites().len(), without + count);
}

#[test]
fn the_scan_runs_the_table_of_the_run_and_ends_with_it() {
    let mut window = TestWindow::new();
    open_table(&mut window, &table_of(&["N", "pi", "Delta"]));
    window.state().view.tab = Tab::State;
    window.settle();

    window.click(&["Scan"]);
    window.wait(|state| !state.scan.points.is_empty());
    let ScanPoint { scenario, .. } = window.state().scan.points[0].clone();
    window.click(&["Open", &scenario.title]);

    let state = window.state();
    assert_eq!(state.snapshot.title, scenario.title);
    assert_eq!(state.snapshot.physics.hadrons.species.len(), 3);
    assert!(!state.scan.points.is_empty());

    state.start(hadronbox_core::scenario::Scenario::from_toml("volume = 64\nevents = 1").unwrap());
    window.settle();
    assert!(window.state().scan.points.is_empty() && !window.state().scan.is_running());
}
