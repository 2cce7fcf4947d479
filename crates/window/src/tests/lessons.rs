//! Lessons, taken out of order and in a hurry.

use std::fs;

use bevy_egui::egui::{Key, vec2};
use hadronbox_core::live::{Stage, Tab};

use super::harness::TestWindow;
use crate::state::Pane;

/// A window with a lesson of two steps on a small box. The second has these further `keys`.
fn lesson_with(keys: &str) -> TestWindow {
    let text = format!(
        "version = 4\ntitle = 'T'\nquestion = 'Q'\nanswer = 'A'
        [scenario]\nvolume = 216\nevents = 2\nstart = 'thermal'
        [[steps]]\ntext = 'First'\nuntil = 2\nspeed = 500
        [[steps]]\ntext = 'Second'\nuntil = 6\n{keys}"
    );

    let mut window = TestWindow::new();
    let path = window.folder.path().join("lesson.toml");
    fs::write(&path, text).unwrap();
    window.drop_file(path);

    window.press(Key::PageDown);
    window.wait(|state| state.snapshot.time == 2.0);
    window.press(Key::PageDown);
    window
}

fn interventions(window: &mut TestWindow) -> usize {
    let plan = window.state().snapshot.plan().unwrap();
    plan.scenario.interventions.len() + usize::from(plan.what_if.is_some())
}

#[test]
fn a_skipped_task_is_done_and_back_undoes_it_and_offers_it_again() {
    for goal in [
        "heat",
        "cool",
        "compress",
        "expand",
        "add-pions",
        "fast-proton",
        "switch-off",
        "switch-on",
        "what-if",
    ] {
        let mut window = lesson_with(&format!("task = {{ text = 'Do', do = '{goal}' }}"));

        window.press(Key::PageDown);
        window.wait(|state| state.snapshot.time == 6.0);
        assert_eq!(interventions(&mut window), 1, "{goal}");

        window.click(&["Back"]);
        window.wait(|state| state.snapshot.time == 2.0);
        window.click(&["Next"]);
        assert!(
            interventions(&mut window) == 0 && window.shows("Your turn"),
            "{goal}"
        );

        // The card has a button for it, in the simple view too.
        let state = window.state();
        let label = state.task_label(state.lesson.as_ref().unwrap().held_task().unwrap());
        window.click(&[&label]);
        window.wait(|state| state.snapshot.time == 6.0);
    }
}

#[test]
fn only_a_close_up_of_the_kind_that_is_asked_for_completes_its_task() {
    let mut window = lesson_with("task = { text = 'Do', do = 'close-up', of = 'r-npi/backward' }");

    window
        .state()
        .seek_close_up("r-npi/forward".parse().unwrap());
    window.wait(|state| state.close_up.is_some());
    assert!(window.shows("Your turn"));

    window.click(&["Show it close up"]);
    window.wait(|state| state.close_up.is_some());
    assert_eq!(
        window
            .state()
            .close_up
            .as_ref()
            .unwrap()
            .flash
            .reaction
            .outgoing
            .len(),
        1
    );

    window.click(&["Back to the gas"]);
    window.wait(|state| state.snapshot.time >= 6.0);
}

const PREDICTION: &str =
    "predict = { question = 'Which?', choices = ['This', 'That'], right = 'That' }";

#[test]
fn a_step_shows_its_plot_only_after_its_prediction_even_when_it_is_taken_again() {
    let mut window = lesson_with(&format!("show = 'rates'\n{PREDICTION}"));
    window.harness.set_size(vec2(390.0, 664.0));

    for _ in 0..2 {
        window.settle();
        let state = window.state();
        assert_eq!((state.view.tab, state.view.pane), (Tab::Spectra, Pane::Box));
        assert_eq!(state.snapshot.span[1], 2.0);

        window.click(&["That"]);
        window.wait(|state| state.snapshot.time == 6.0);
        assert!(window.shows("Curves of Reaction rates") && window.shows("As you predicted"));

        window.press(Key::PageUp);
        window.press(Key::PageDown);
    }
}

#[test]
fn the_mark_of_a_prediction_stays_and_is_given_only_if_the_gas_bears_it_out() {
    let mut window = lesson_with(PREDICTION);
    window.click(&["That"]);
    window.wait(|state| state.snapshot.time == 6.0);

    window.press(Key::Period);
    assert!(window.shows("As you predicted"));
    window.press(Key::Space);
    assert!(window.shows("The answer") && window.state().snapshot.time == 6.0);

    let mut window = lesson_with(&format!(
        "{PREDICTION}\nexpect = [{{ that = 'temperature', between = [1, 2] }}]"
    ));
    window.click(&["That"]);
    window.wait(|state| state.snapshot.time == 6.0);
    assert!(window.shows("but this gas differs") && !window.shows("As you predicted"));
}

#[test]
fn no_choice_of_view_carries_over_into_a_step() {
    let mut window = TestWindow::new();
    for key in [Key::Num4, Key::X, Key::A, Key::K, Key::L] {
        window.press(key);
    }

    window.drop_file("../../tests/fixtures/lesson-v3.toml".into());
    let state = window.state();
    assert!(state.style.hidden.is_empty() && !state.style.is_sliced && !state.view.shows_controls);
    assert_eq!(
        (state.view.stage, state.style.colouring),
        (Stage::Box, Default::default())
    );

    let mut window = lesson_with("");
    window.press(Key::X);
    window.press(Key::PageUp);
    assert_eq!(window.state().view.tab, Tab::default());
}
