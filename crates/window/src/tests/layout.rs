//! The box gets its room on every screen.

use bevy_egui::egui::{Key, Popup};
use hadronbox_core::live::{LESSONS, Lesson, Stage};

use super::harness::TestWindow;
use crate::state::Pane;

/// From the smallest phones to a projector, in points before any large text.
pub const SCREENS: [[f32; 2]; 12] = [
    [360.0, 550.0],
    [375.0, 553.0],
    [390.0, 664.0],
    [667.0, 330.0],
    [844.0, 390.0],
    [600.0, 900.0],
    [700.0, 520.0],
    [768.0, 1024.0],
    [1024.0, 768.0],
    [1280.0, 720.0],
    [1366.0, 625.0],
    [1920.0, 1080.0],
];

/// On every screen, and in projector mode on the large ones.
fn assert_box_has_its_share(window: &mut TestWindow, name: &str) {
    let pane = std::mem::replace(&mut window.state().view.pane, Pane::Box);
    let stage = std::mem::replace(&mut window.state().view.stage, Stage::Box);

    let projectors = SCREENS.iter().filter(|[width, _]| *width >= 1024.0);
    for (size, is_large) in SCREENS
        .iter()
        .map(|it| (it, false))
        .chain(projectors.map(|it| (it, true)))
    {
        window.state().view.large_text = is_large;
        window.resize(*size);

        let share = window.state().scene_area.area() / window.harness.ctx.viewport_rect().area();
        let progress = window.state().lesson.as_ref().unwrap().progress.clone();
        assert!(
            share >= 0.4,
            "{name}, {size:?}, {is_large}, {progress:?}: {share}"
        );
        let verdicts = [
            "Cell ",
            "equilibrium",
            "Measuring",
            "Too few",
            "Expanding",
            "Chemically frozen",
            "Frozen out",
        ];
        assert!(verdicts.iter().any(|words| window.shows(words)));
    }

    window.state().view.pane = pane;
    window.state().view.stage = stage;
}

#[test]
fn the_box_has_two_fifths_of_any_screen_at_every_point_of_every_lesson() {
    let mut window = TestWindow::new();

    // A finger makes every control higher.
    window.finger([1.0, 1.0].into(), true);
    window.finger([1.0, 1.0].into(), false);

    for (name, text) in LESSONS {
        // The cards do not depend on the times, and short steps take none.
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
            assert_box_has_its_share(&mut window, name);

            if window.state().lesson.as_ref().unwrap().progress.step == steps {
                break;
            }
            window.press(Key::PageDown);
        }
    }
}

#[test]
fn larger_text_and_a_narrower_screen_close_a_menu_and_a_keyboard_does_not() {
    let mut window = TestWindow::new();
    window.resize([768.0, 1024.0]);
    window.click(&["Hadrons"]);
    window.click_containing("First partner");

    window.resize([768.0, 900.0]);
    assert!(Popup::is_any_open(&window.harness.ctx));
    window.resize([600.0, 900.0]);
    assert!(!Popup::is_any_open(&window.harness.ctx));

    window.click_containing("First partner");
    assert!(Popup::is_any_open(&window.harness.ctx));
    window.press(Key::P);
    assert!(!Popup::is_any_open(&window.harness.ctx));
}
