//! Nothing that the user has done is lost: not by a new run, a link, a saved run or a restart.

use std::fs;

use bevy_egui::egui::{Key, Modifiers};
use hadronbox_core::live::{Command, Permalink, Tab};

use super::harness::TestWindow;

/// In the second step of a lesson, after a prediction, with a twin and a view of one's own.
fn worked_on() -> TestWindow {
    let mut window = TestWindow::new();
    window.drop_file("../../tests/fixtures/lesson-v2.toml".into());
    window.click(&["This"]);
    window.wait(|state| state.snapshot.time == 2.0);

    for key in [Key::PageDown, Key::W, Key::P, Key::Num1, Key::ArrowLeft] {
        window.press(key);
    }
    window
}

fn assert_is_worked_on(window: &mut TestWindow) {
    let state = window.state();
    let progress = &state.lesson.as_ref().unwrap().progress;

    assert_eq!((progress.step, &progress.answers[..]), (1, &[[0, 0]][..]));
    assert_eq!((state.snapshot.time, state.view.tab), (2.001, Tab::WhatIf));
    assert!(state.snapshot.twin.is_some() && state.view.large_text);
    assert_eq!(state.style.hidden.len(), 1);
}

#[test]
fn the_lesson_and_the_view_travel_in_a_link_in_a_saved_run_and_to_the_next_start() {
    let mut window = worked_on();
    let moment = window.state().moment();
    window.press(Key::S);
    window.state().copy_link();

    let mut by_link = TestWindow::new();
    by_link
        .state()
        .open_link(&window.state().link_to_copy.take().unwrap());
    by_link.settle();

    let mut by_file = TestWindow::new();
    by_file.drop_file(window.folder.path().join("run-1.hadronbox"));

    let mut restarted = window.reopened();
    assert!(restarted.shows("Your last run was kept: Fixture, at 2 fm/c"));
    restarted.click(&["Continue it"]);

    for mut window in [by_link, by_file, restarted] {
        assert_is_worked_on(&mut window);
        assert_eq!(window.state().moment(), moment);
    }
}

#[test]
fn a_link_of_version_2_and_a_saved_run_with_a_desk_of_version_1_still_open() {
    let mut window = TestWindow::new();
    window
        .state()
        .open_link(&fs::read_to_string("../../tests/fixtures/link-v2.txt").unwrap());
    window.settle();
    assert_is_worked_on(&mut window);

    let mut window = TestWindow::new();
    window.drop_file("../../tests/fixtures/saved-run-v2-desk.hadronbox".into());
    assert_is_worked_on(&mut window);
}

#[test]
fn whatever_replaces_a_run_leaves_it_one_click_away() {
    let mut window = worked_on();
    let moment = window.state().moment();

    let replacements: [fn(&mut TestWindow); 5] = [
        |window| window.press(Key::R),
        |window| window.press(Key::H),
        |window| window.state().open_link("#lesson=temperature"),
        |window| window.state().open_link("#scenario=elastic"),
        |window| window.drop_file("../../tests/fixtures/saved-run-v1.hadronbox".into()),
    ];

    for replace in replacements {
        replace(&mut window);
        window.settle();
        assert_ne!(window.state().moment(), moment);

        window.click(&["Undo"]);
        assert_eq!(window.state().moment(), moment);
    }

    window
        .harness
        .key_press_modifiers(Modifiers::COMMAND, Key::Y);
    window.settle();
    assert!(window.state().lesson.is_none());
}

#[test]
fn a_continued_run_leaves_no_copy_and_visits_that_only_watch_push_nothing_out() {
    let mut window = worked_on().reopened();

    for _ in 0..5 {
        window.go_to(1.0);
        window = window.reopened();
    }
    for _ in 0..2 {
        window.click(&["Continue it"]);
        window = window.reopened();
    }

    let runs = window.state().keeping.runs.clone();
    assert_eq!(runs.iter().filter(|run| run.resumption.is_work).count(), 1);

    // The offer would be in a clip.
    window.press(Key::V);
    assert!(!window.shows("Your last run was kept"));
    window.state().exports = Default::default();

    window.settle();
    window.click(&["No, thanks", "File", "Continue an earlier run ⏵"]);
    window.click_containing("Fixture, at 2 fm/c");
    assert_is_worked_on(&mut window);
}

#[test]
fn a_link_that_is_copied_while_its_run_is_computed_has_the_time_to_come() {
    let mut window = TestWindow::new();
    window.state().send(Command::Seek(90_000.0));
    while window.state().snapshot.busy.is_none() {
        window.harness.step();
    }

    window.state().copy_link();
    let link = Permalink::parse(&window.state().link_to_copy.take().unwrap());
    assert!(matches!(link, Ok(Permalink::Moment(moment)) if moment.time == 90_000.0));
}

#[test]
fn a_damaged_desk_gets_a_message_or_is_mended_and_the_run_opens() {
    let moment = worked_on().state().moment().unwrap();

    for (right, wrong, is_refused) in [
        ("version = 1\n", "version = 9\n", true),
        ("step = 1", "step = 99", true),
        ("[[0, 0]]", "[[1, 99]]", false),
        ("slice_depth = 0.5", "slice_depth = nan", false),
        ("magnification = 1.0", "magnification = inf", false),
        ("speed = 50.0", "speed = nan", false),
    ] {
        let mut damaged = moment.clone();
        damaged.desk = moment.desk.replacen(right, wrong, 1);
        assert_ne!(damaged.desk, moment.desk, "{right}");

        let mut window = TestWindow::new();
        window
            .state()
            .open_link(&Permalink::fragment(&damaged).unwrap());
        window.settle();

        assert_eq!(
            window.shows("not all that came with it"),
            is_refused,
            "{wrong}"
        );
        assert_eq!(window.state().snapshot.time, moment.time);
        assert!(
            window
                .sprites()
                .iter()
                .all(|sprite| sprite.radius.is_finite())
        );
    }
}
