//! What a finger does.

use bevy_egui::egui::vec2;
use egui_kittest::kittest::Queryable;
use hadronbox_core::live::{Command, Tab};

use super::harness::TestWindow;

#[test]
fn holding_explains_a_reading_a_finding_a_plot_and_a_switch_and_changes_nothing() {
    let mut window = TestWindow::new();
    window.harness.set_size(vec2(1024.0, 768.0));
    window.settle();

    for (label, words) in [
        ("t = 20", "light crosses a femtometre"),
        ("Chemical: ", "the densities are steady"),
        ("Curves of Densities", "Particles per fm³"),
        ("Multi-particle production: on", "(M)"),
    ] {
        let place = window.harness.get_by_label_contains(label).rect().center();
        assert!(!window.shows(words));

        window.finger(place, true);
        window.harness.run_steps(12);
        assert!(window.shows(words), "{label}");

        window.finger(place, false);
        window.settle();
    }
    assert!(window.shows("Multi-particle production: on"));
}

#[test]
fn the_phase_diagram_opens_a_box_for_one_tap_but_not_for_two_nor_in_a_lesson() {
    let mut window = TestWindow::new();

    let run_after_taps = |window: &mut TestWindow, taps: usize| {
        window.state().view.tab = Tab::PhaseDiagram;
        window.settle();

        let place = window
            .harness
            .get_by_label("Curves of Phase diagram")
            .rect()
            .center();
        for is_down in [true, false].repeat(taps) {
            window.finger(place, is_down);
        }
        for _ in 0..10 {
            window.state().poll(0.1);
        }

        window.state().send(Command::Pause);
        window.harness.run_steps(20);
        window.settle();
        window.state().snapshot.run
    };

    assert_eq!(run_after_taps(&mut window, 2), 0);
    assert_eq!(run_after_taps(&mut window, 1), 1);

    window.drop_file("../../tests/fixtures/lesson-v4.toml".into());
    assert_eq!(run_after_taps(&mut window, 1), 2);
    assert!(window.shows("Close the lesson first"));
}
