//! The window in other languages.

use std::fs;

use bevy_egui::egui::Key;
use hadronbox_core::live::{LESSONS, Lesson, Stage};
use hadronbox_core::scenario::Scenario;

use super::catalogues::english_words;
use super::harness::TestWindow;
use super::walk::{legibility, widgets::nodes};
use crate::language::{built_in, nearest};
use crate::state::{Pane, Preferences, Wishes};

use egui_kittest::kittest::NodeT;

/// Every name, value and explanation that the window lists, if it has an English word.
pub fn english_texts(window: &TestWindow) -> Vec<String> {
    let mut texts = Vec::new();
    for node in nodes(window) {
        let node = node.accesskit_node();
        texts.extend(
            [node.label(), node.value(), node.description()]
                .into_iter()
                .flatten(),
        );
    }

    let is_a_language = |text: &str| built_in().iter().any(|it| it.name() == text);
    let without_keys = |text: &str| {
        let keys = hadronbox_lab::quantities()
            .iter()
            .filter(|it| it.key.len() > 3);
        keys.fold(text.to_owned(), |text, it| text.replace(&it.key, ""))
    };

    texts.retain(|text| !is_a_language(text) && !english_words(&without_keys(text)).is_empty());
    texts
}

/// In each language, on a laptop and on a phone.
pub fn faults_of_view(window: &mut TestWindow, panes: &[Pane]) -> Vec<String> {
    let mut faults = Vec::new();

    for size in [[1280.0, 720.0], [360.0, 640.0]] {
        window.resize(size);

        for (catalogue, &pane) in built_in()
            .iter()
            .flat_map(|it| panes.iter().map(move |pane| (it, pane)))
        {
            window.state().language = catalogue;
            window.state().view.pane = pane;
            window.harness.run_steps(3);

            let mut found = legibility::faults(window);
            if catalogue.code() == "ja" {
                found.extend(english_texts(window));
            }
            faults.extend(
                found
                    .iter()
                    .map(|fault| format!("{} {size:?}: {fault}", catalogue.code())),
            );
        }
    }

    window.state().language = &built_in()[0];
    faults
}

/// The same for each plot that the window offers.
pub fn faults_of_plots(window: &mut TestWindow) -> Vec<String> {
    let mut faults = Vec::new();

    for tab in window.state().offered_plots() {
        window.state().view.tab = tab;
        faults.extend(faults_of_view(window, &[Pane::Plots]));
    }
    faults
}

#[test]
fn every_view_is_whole_in_every_language_and_has_no_english_in_japanese() {
    let mut window = TestWindow::new();
    let mut faults = Vec::new();

    for keys in [
        "volume = 216\nevents = 4\noff = ['r-rpi/backward']",
        "volume = 216\nevents = 2\nmodel = 'full'\ntemperature = 0.17\nstart = 'thermal'",
        "volume = 512\nevents = 2\nstart = 'baryons-left'",
        "volume = 512\nevents = 2\nstatistics = 'quantum'",
        "volume = 512\nevents = 2\nsound_wave = 0.3\nexpansion = 'hubble'",
    ] {
        window.state().start(Scenario::from_toml(keys).unwrap());
        window.go_to(6.0);
        window.press(Key::W);
        window.press(Key::F);
        window.go_to(10.0);

        for stage in [Stage::Map, Stage::Hadrons, Stage::Momenta, Stage::Box] {
            window.state().view.stage = stage;
            faults.extend(faults_of_view(&mut window, &[Pane::Box]));
        }
        faults.extend(faults_of_view(&mut window, &[Pane::Controls]));

        faults.extend(faults_of_plots(&mut window));
    }

    faults.sort();
    faults.dedup();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_card_of_every_lesson_is_whole_in_every_language() {
    let mut window = TestWindow::new();
    let mut faults = Vec::new();

    for (name, text) in LESSONS {
        let mut lesson = Lesson::parse(name, text).unwrap();
        lesson.scenario.events = Some(1);
        for (index, step) in lesson.steps.iter_mut().enumerate() {
            step.until = 2.0 * (index + 1) as f64;
            step.speed = Some(1000.0);
        }
        let steps = lesson.steps.len();
        window.state().begin_lesson(lesson.into());

        loop {
            window.wait(|state| !state.snapshot.playing);
            faults.extend(faults_of_view(&mut window, &[Pane::Box]));

            if window.state().lesson.as_ref().unwrap().progress.step == steps {
                break;
            }
            window.press(Key::PageDown);
        }
    }

    faults.sort();
    faults.dedup();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_screen_has_commas_and_the_files_and_a_teachers_words_stay_as_they_are() {
    let mut window = TestWindow::new();
    window.click(&["Menu of Densities", "Save all its numbers (CSV)"]);
    let link = window.state().moment();

    let german = nearest("de-AT", None).unwrap();
    window.state().open_link("page.html#lang=de");
    window.settle();
    assert!(window.shows("t = 20,0 fm/c") && window.state().moment() == link);

    let menu = german.filled(
        "plot-menu",
        &[("plot", german.plain("told-densities").into())],
    );
    window.click(&[&menu, german.plain("plot-save-numbers")]);
    let [first, second] = [1, 2]
        .map(|it| fs::read(window.folder.path().join(format!("densities-{it}.csv"))).unwrap());
    assert!(first == second);

    let path = window.folder.path().join("lesson.toml");
    let text = "title = 'T'\nquestion = 'Is it so?'\nanswer = 'A'\n[scenario]\nevents = 1\n[[steps]]\ntext = 'S'\nuntil = 1
        predict = { question = 'Which?', choices = ['It rises', '0.5'], right = '0.5' }";
    fs::write(&path, text).unwrap();
    window.drop_file(path);
    assert!(window.shows("It rises") && window.shows("0.5"));
}

#[test]
fn a_teachers_catalogue_is_spoken_at_once_and_a_bad_one_names_its_line() {
    let mut window = TestWindow::new();
    window.drop_file("../../tests/fixtures/catalogue.ftl".into());
    assert!(window.shows("Arquivo") && window.shows("Scenarios") && window.shows("t = 20,0"));
    assert!(window.shows("phrases are missing") && window.shows("Densidades"));

    let path = window.folder.path().join("bad.ftl");
    for (text, words) in [
        (
            "language-code = it\nlanguage-name = Italiano\nmenu-file { File",
            "line 3",
        ),
        ("menu-file = File", "does not name its language"),
    ] {
        fs::write(&path, text).unwrap();
        window.drop_file(path.clone());
        assert!(window.shows(words) && window.shows("Arquivo"), "{words}");
    }
}

#[test]
fn the_users_own_choice_goes_before_the_devices_wish_and_before_a_link() {
    let mut window = TestWindow::new();
    let link = window.state().moment().unwrap().desk;
    let state = window.state();

    state.wishes = Wishes {
        languages: vec!["ko".into(), "fr-CA".into()],
        light: Some(true),
        reduced_motion: true,
    };
    state.follow_device();
    assert!(state.language.code() == "fr" && state.view.light && state.reduces_motion());

    let kept = fs::read_to_string("../../tests/fixtures/preferences-v1.toml").unwrap();
    state.preferences = toml::from_str::<Preferences>(&kept).unwrap();
    state.follow_language();
    state.follow_screen();
    state.restore_desk(&link, true).unwrap();

    assert!(state.language.code() == "ja" && !state.view.light && !state.reduces_motion());
    assert!(state.view.large_text && state.preferences.sound && state.preferences.no_single_keys);
}
