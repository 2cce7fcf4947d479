//! The screen says what is so, and says each number in one way.

use std::fs;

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

    let number = window.state().snapshot.main.temperature_text().unwrap();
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
        .entry("Energy spectra")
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
