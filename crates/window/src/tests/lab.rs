//! Notebooks, assignments and the class, as students and a teacher work them.

use std::path::PathBuf;

use bevy_egui::egui::Key;
use hadronbox_core::scenario::Scenario;
use hadronbox_lab::{Contents, Controls, LABS, Mark, Reading};

use super::harness::TestWindow;
use super::languages::faults_of_view;
use crate::state::{LabView, Page, Pane, WindowState};

fn fixture(name: &str) -> PathBuf {
    PathBuf::from("../../tests/fixtures").join(name)
}

fn readings(state: &WindowState) -> Vec<Reading> {
    let readings = state
        .lab
        .notebook()
        .into_iter()
        .flat_map(|it| it.readings());
    readings.map(|(_, reading, _)| reading.clone()).collect()
}

#[test]
fn a_reading_leads_back_to_its_moment_and_deleting_it_can_be_undone() {
    let mut window = TestWindow::new();
    window.click(&[
        "File",
        "Notebook",
        "Take a reading",
        "Take a reading",
        "Heat",
        "+1 fm/c",
        "Take a reading",
    ]);

    let times: Vec<f64> = readings(window.state())
        .iter()
        .map(|it| it.values.measured["t"].value)
        .collect();
    assert_eq!(times, [20.0, 21.0]);

    window.click(&["Reading 1", "Go to this moment"]);
    assert_eq!(
        Reading::take(&window.state().snapshot).unwrap(),
        readings(window.state())[0]
    );

    window.click(&["Reading 2", "Delete"]);
    assert_eq!(readings(window.state()).len(), 1);
    window.click(&["Undo deleting"]);
    assert!(
        readings(window.state())
            .iter()
            .all(|it| it.check() == Mark::Confirmed)
    );
    assert_eq!(readings(window.state()).len(), 2);
}

#[test]
fn waiting_reads_a_settled_gas_and_gives_up_when_the_run_is_stopped() {
    let mut window = TestWindow::new();
    window.state().open_notebook();
    let speed = window.state().speed;

    window.state().read_when_settled();
    window.wait(|state| state.lab.wait.is_none());

    let [first, last] = readings(window.state())[0].values.span.unwrap();
    assert!(first > 20.0 && last - first >= 40.0);
    assert!(!window.state().snapshot.playing && window.state().speed == speed);

    // These nucleons never meet.
    window
        .state()
        .start(Scenario::from_toml("volume = 216\nevents = 8\noff = ['all']").unwrap());
    window.state().read_when_settled();
    window.wait(|state| state.lab.wait.is_none());
    assert!(window.shows("has not settled within"));

    window.state().read_when_settled();
    window.state().send(hadronbox_core::live::Command::Pause);
    window.wait(|state| state.lab.wait.is_none());
    assert!(window.shows("was stopped") && readings(window.state()).len() == 1);
}

#[test]
fn waiting_reads_an_expanding_gas_once_it_has_frozen_and_a_fast_one_keeps_more_antimatter() {
    let mut window = TestWindow::new();
    window.state().open_notebook();

    for time in [15, 150] {
        let text = format!(
            "model = 'full'\ntemperature = 0.16\nevents = 4\nexpansion = 'hubble'\nexpansion_time = {time}"
        );
        window.state().start(Scenario::from_toml(&text).unwrap());
        window.state().read_when_settled();
        window.wait(|state| state.lab.wait.is_none());
    }

    let found = readings(window.state());
    let [fast, slow] = [0, 1].map(|place| {
        let value = |key: &str| found[place].values.measured[key].value;
        assert!(value("t") > 2.0 * value("t_exp"));
        value("n_antibaryons") * value("V")
    });
    assert!(fast > 1.5 * slow && slow > 4.0, "{fast} and {slow}");
    assert_eq!(found[0].check(), Mark::Confirmed);
}

#[test]
fn a_lock_covers_the_keys_too_and_ends_with_the_notebook() {
    let mut window = TestWindow::new();
    window.drop_file(fixture("assignment-v1.toml"));

    let scenario = window.state().snapshot.scenario.clone().unwrap();
    assert_eq!(scenario.seed, window.state().lab.notebook().unwrap().seed);
    assert!((0.3..=0.4).contains(&scenario.energy_density) && !window.shows("Volume"));

    let interventions = |window: &mut TestWindow| {
        window
            .state()
            .snapshot
            .scenario
            .as_ref()
            .unwrap()
            .interventions
            .len()
    };
    for key in [Key::M, Key::W] {
        window.press(key);
        assert!(window.shows("has locked") && window.state().snapshot.what_if.is_none());
    }
    window.state().start(Scenario::default());
    window.press(Key::H);
    assert_eq!(
        (interventions(&mut window), window.state().snapshot.boxes),
        (1, 4)
    );

    window.click(&["Close"]);
    window.press(Key::M);
    assert_eq!(interventions(&mut window), 2);

    window.drop_file(fixture("assignment-v1.toml"));
    assert_eq!(window.state().lab.shelf.notebooks.len(), 1);
}

#[test]
fn a_teachers_draft_opens_as_the_assignment_that_was_meant() {
    let mut window = TestWindow::new();
    window.click(&["Lessons", "Make an assignment…", "Save it as a file"]);
    assert!(window.shows("needs a title"));

    let draft = &mut window.state().lab.draft;
    (draft.title, draft.task) = ("Ours".into(), "Measure.".into());
    window.click(&["Share out: Nothing"]);
    window.click_containing("Volume");
    window.click(&["Experiments: Free", "Hidden", "Save it as a file"]);

    let file = window.folder.path().join("assignment-1.toml");
    window.drop_file(file);

    let state = window.state();
    assert!(state.lab.hides(Controls::Experiments) && !state.lab.forbids(Controls::Box));
    assert!(
        (216.0..=243.0).contains(&state.snapshot.volume().unwrap()) && state.snapshot.boxes == 8
    );
}

#[test]
fn every_page_of_every_lab_and_of_the_class_is_whole_in_every_language() {
    let mut window = TestWindow::new();
    let mut faults = Vec::new();

    for (name, _) in LABS {
        window.state().open_link(&format!("#lab={name}"));
        window.settle();
        faults.extend(faults_of_view(&mut window, &[Pane::Box]));
    }

    for time in [1.0, 2.0, 3.0] {
        window.go_to(time);
        window.state().take_reading();
        window.settle();
    }
    let picture = window.state().picture_of_gas();
    window.state().add_entry(
        Contents::Picture {
            picture,
            caption: "1".into(),
        },
        None,
    );
    window.state().add_entry(Contents::Note("2".into()), None);
    window.state().save_report();
    window.state().notice = None;

    for page in [Page::Readings, Page::Plot, Page::HandIn, Page::Live] {
        window.state().lab.page = page;
        faults.extend(faults_of_view(&mut window, &[Pane::Box]));
    }

    window.state().show_lab(Some(LabView::Draft));
    faults.extend(faults_of_view(&mut window, &[Pane::Box]));

    window.state().show_lab(Some(LabView::Class));
    let folder = window.folder.path().to_owned();
    window.drop_file(folder);
    window.wait(|state| {
        state
            .lab
            .pool
            .readings()
            .filter(|it| it.mark == Mark::Confirmed)
            .count()
            == 3
    });

    window.state().lab.pool.hides_names = true;
    faults.extend(faults_of_view(&mut window, &[Pane::Box]));

    faults.dedup();
    assert!(faults.is_empty(), "{faults:#?}");
}
