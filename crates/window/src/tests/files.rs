//! Other programs' files in the window.

use std::fs;
use std::path::PathBuf;

use hadronbox_core::formats::lists::samples::every_format;
use hadronbox_core::formats::lists::samples::write_pions;

use super::harness::TestWindow;

fn written(window: &TestWindow, format: &str) -> PathBuf {
    let mut formats = every_format().into_iter();
    let (_, bytes) = formats.find(|(name, _)| *name == format).unwrap();

    let path = window.folder.path().join(format.replace(' ', "-"));
    fs::write(&path, bytes).unwrap();
    path
}

#[test]
fn every_format_opens_by_its_content_and_can_be_plotted() {
    let mut window = TestWindow::new();

    for (format, _) in every_format() {
        let path = written(&window, format);
        window.drop_file(path);

        assert_eq!(window.state().notice, None, "{format}");
        assert!(window.shows("2 boxes"), "{format}");

        let has_places = !window.shows("does not say where its particles are");
        assert_eq!(has_places, !["JETSCAPE", "HepMC3"].contains(&format));
    }
    window.export_every_plot();
}

#[test]
fn files_lie_over_each_other_in_the_plots_until_they_are_taken_away() {
    let mut window = TestWindow::new();
    let [below, above, placeless] =
        ["OSCAR2013", "SMASH binary", "JETSCAPE"].map(|format| written(&window, format));

    window.state().lay_over(&above);
    window.settle();
    assert!(window.shows("only over another file"));

    window.drop_file(below);
    window.state().lay_over(&above);
    window.settle();
    window.click(&["Menu of Densities", "Save all its numbers (CSV)"]);

    let table = fs::read_to_string(window.folder.path().join("densities-1.csv")).unwrap();
    let values = |series: &str| -> Vec<&str> {
        let rows = table.lines();
        rows.filter_map(|row| row.strip_prefix(series)).collect()
    };
    assert!(!values("π,").is_empty());
    assert_eq!(values("π,"), values("\"π, in SMASH-binary\","));

    window.state().lay_over(&placeless);
    window.settle();
    assert!(window.shows("different units"));

    window.click(&["Take them away"]);
    assert!(window.state().snapshot.overlays().is_empty());
}

#[test]
fn a_file_of_another_kind_is_told_what_opens_and_its_message_does_not_outlive_it() {
    let mut window = TestWindow::new();
    let table = fs::read("../../examples/strange-hadrons.toml").unwrap();

    for (name, contents, words) in [
        (
            "picture.png",
            &b"\x89PNG\r\n\x1a\n\0\0"[..],
            "is a picture. The window opens",
        ),
        (
            "unnamed",
            b"\x89PNG\r\n\x1a\n\0\0",
            "does not know. The window opens",
        ),
        ("table.csv", b"series,t\n", "is a table of numbers"),
        ("hadrons.toml", &table, "is a hadron table"),
        ("notes.txt", b"# my notes\n", "holds no settings"),
    ] {
        let path = window.folder.path().join(name);
        fs::write(&path, contents).unwrap();
        window.drop_file(path);

        assert!(window.shows(words), "{name}: {:?}", window.state().notice);
        assert_eq!(window.state().snapshot.time, 20.0);
    }

    window.drop_file(written(&window, "OSCAR2013"));
    assert_eq!(window.state().notice, None);
}

#[test]
fn the_edges_of_a_file_can_be_set_and_one_time_proves_no_conservation() {
    let mut window = TestWindow::new();
    let path = window.folder.path().join("pions.oscar");
    write_pions(&path, 900, [20.0, 5.0, 10.0].into(), &[0.15]);
    assert!(window.shows("are conserved"));

    window.drop_file(path);
    assert!(window.shows("1000 fm³, guessed") && !window.shows("are conserved"));

    window.state().next_edges = Some([20.0, 10.0, 10.0]);
    window.click(&["Use these edges"]);
    assert!(window.shows("(2000 fm³)") && !window.shows("guessed"));

    let snapshot = &window.state().snapshot;
    let pions = snapshot
        .main
        .latest
        .density(snapshot.physics.hadrons.pion_family());
    assert!((pions.value - 0.45).abs() < 0.001);
}
