//! The screen says what is so, and says each number in one way.

use std::fs;
use std::sync::Arc;

use bevy_egui::egui::Key;
use egui_kittest::kittest::Queryable;
use hadronbox_core::live::{FlashKind, Snapshot, Tab};
use hadronbox_core::scenario::Scenario;

use super::harness::TestWindow;

#[test]
fn the_top_bar_and_a_lessons_card_give_one_temperature() {
    let mut window = TestWindow::new();
    let path = window.folder.path().join("lesson.toml");
    let text = "title = 'T'\nquestion = 'Q'\nanswer = 'A'
        [scenario]\nstart = 'thermal'\nevents = 6
        [[steps]]\ntext = 'S'\nuntil = 30\nspeed = 1000
        expect = [{ that = 'temperature', between = [0, 500] }]";
    fs::write(&path, text).unwrap();

    window.drop_file(path);
    window.click(&["Start"]);
    window.wait(|state| state.snapshot.time == 30.0);

    let number = window.state().snapshot.temperature_text().unwrap();
    assert!(window.shows(&format!("T = {number} MeV")));
    assert!(window.shows(&format!("temperature in MeV: {number}")));
}

/// The text of the latest file that has this ending.
fn last_export(window: &TestWindow, ending: &str) -> String {
    let paths = fs::read_dir(window.folder.path())
        .unwrap()
        .map(|file| file.unwrap().path());
    let path = paths
        .filter(|path| path.extension().is_some_and(|it| it == ending))
        .max();

    fs::read_to_string(path.unwrap()).unwrap()
}

#[test]
fn a_zoomed_drawing_of_the_spectra_keeps_the_fits_whose_ends_are_outside() {
    let mut window = TestWindow::new();
    let zoom = Some([[0.2, 0.4], [-6.0, 4.0]]);
    window
        .state()
        .view
        .plots
        .entry("Energy spectra".into())
        .or_default()
        .zoom = zoom;

    window.click(&["Menu of Energy spectra", "Save the picture (SVG)"]);
    let svg = last_export(&window, "svg");

    // The legend has two dashes for each fit.
    let dashes = svg
        .lines()
        .filter(|line| line.contains("stroke-width=\"2\""));
    assert!(dashes.count() > 100);
}

#[test]
fn a_reaction_that_is_off_has_the_rate_zero_in_the_table_and_in_the_drawing() {
    let mut window = TestWindow::new();
    window.state().view.tab = Tab::Rates;

    for time in [2.0, 6.0] {
        window.go_to(time);
        window.press(Key::M);
    }
    window.go_to(9.0);

    window.click(&["Menu of Reaction rates", "Save all its numbers (CSV)"]);
    let table = last_export(&window, "csv");
    let rate_at = |time: &str| -> f64 {
        let start = format!("NN → NN + nπ,{time},");
        let row = table.lines().find_map(|row| row.strip_prefix(&start));
        row.unwrap().split(',').next().unwrap().parse().unwrap()
    };

    assert!(table.starts_with("\u{feff}series,"));
    assert!(rate_at("1.5") > 0.0 && rate_at("7") > 0.0);
    assert_eq!(["3", "4.5", "6"].map(rate_at), [0.0; 3]);

    window.click(&["Menu of Reaction rates", "Save the picture (SVG)"]);
    assert!(
        last_export(&window, "svg")
            .lines()
            .filter(|line| *line == "0")
            .count()
            == 2
    );
}

#[test]
fn the_key_of_the_densities_names_the_species_at_time_zero() {
    let mut window = TestWindow::new();
    window.go_to(0.0);

    assert!(!window.shows(", free gas"));
}

#[test]
fn the_twin_has_relaxation_times_of_its_own() {
    let mut window = TestWindow::new();
    window.click(&["What if…", "+24 π"]);
    window.go_to(60.0);
    window.state().view.tab = Tab::Relaxation;
    window.settle();

    window.click(&["Menu of Relaxation", "Save all its numbers (CSV)"]);
    let table = last_export(&window, "csv");
    assert!(table.contains("π, what if ") && !table.contains("fm/c, what if"));
}

#[test]
fn a_close_up_of_an_annihilation_is_no_creation_and_a_rewind_ends_it() {
    let mut window = TestWindow::new();
    let gas = "model = 'full'\ntemperature = 0.17\nstart = 'thermal'\nvolume = 400\nevents = 1";
    window.state().start(Scenario::from_toml(gas).unwrap());
    window.state().preferences.all_controls = Some(false);
    window.go_to(1.0);

    for _ in 0..8 {
        window.press(Key::Escape);
        window.click(&["Close-up", "Annihilation"]);
        window.wait(|state| state.close_up.is_some());
        assert_eq!(
            window.state().close_up.as_ref().unwrap().flash.kind,
            FlashKind::Annihilation
        );
    }

    window.go_to(0.5);
    assert!(window.state().close_up.is_none());
}

#[test]
fn the_spectra_keep_the_nucleons_line_from_before_a_heating() {
    let mut window = TestWindow::new();
    window.go_to(150.0);

    let mut first_point = |series: &str| -> [f64; 2] {
        window.click(&["Menu of Energy spectra", "Save all its numbers (CSV)"]);
        let table = last_export(&window, "csv");
        window.press(Key::H);

        let row = table
            .lines()
            .find_map(|row| row.strip_prefix(series))
            .unwrap();
        [0, 1].map(|place| row.split(',').nth(place).unwrap().parse().unwrap())
    };

    // The line comes from one tick of eight small boxes, and the fit from the histograms.
    let [energy, fitted] = first_point("\"N, fit\",");
    let [_, at_rest] = first_point("N at 150 fm/c,");
    let ratio = at_rest * (-energy / 0.22).exp() / fitted;
    assert!((0.5..2.0).contains(&ratio), "{ratio}");
}

#[test]
fn the_switch_of_the_first_screen_shows_in_its_rate_in_the_plots_and_in_the_verdict() {
    for size in [[1280.0, 720.0], [390.0, 664.0], [667.0, 330.0]] {
        let mut window = TestWindow::new();
        window.state().preferences.all_controls = None;
        window.harness.set_size(size.into());
        window.go_to(2.0);
        assert!(window.harness.query_by_label("0 per fm/c").is_none());

        window.click(&["Multi-particle production: on"]);
        assert!(window.harness.query_by_label("0 per fm/c").is_some());
        assert!(window.shows("Switched off: multi-particle production"));
        assert_eq!(window.state().shown_plot(), Tab::Rates);
    }
}

#[test]
fn no_curve_is_drawn_across_a_time_that_has_no_value() {
    let mut window = TestWindow::new();
    let mut snapshot = Snapshot::clone(&window.state().snapshot);

    for row in &mut Arc::make_mut(&mut snapshot.main.rows)[10..30] {
        Arc::make_mut(row).slopes.fill(None);
    }
    window.state().take(snapshot);

    window.click(&["Menu of Inverse slopes", "Save the picture (SVG)"]);
    let svg = last_export(&window, "svg");

    // The pions' curve has a band on either side of the gap, and one entry in the legend.
    let is_band = |line: &&str| line.starts_with("<polygon") && line.contains("#B68A00");
    assert_eq!(svg.lines().filter(is_band).count(), 2);
    assert_eq!(svg.lines().filter(|line| *line == "π").count(), 1);
}
