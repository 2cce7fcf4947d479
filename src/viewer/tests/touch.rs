//! What a finger does.

use bevy_egui::egui::vec2;
use egui_kittest::kittest::Queryable;

use super::harness::TestWindow;

#[test]
fn holding_explains_a_reading_a_finding_a_plot_and_a_switch_and_changes_nothing() {
    let mut window = TestWindow::new();
    window.harness.set_size(vec2(1024.0, 768.0));
    window.settle();

    for (label, words) in [
        ("t = 20", "light crosses a femtometre"),
        ("Chemical: ", "the pion fugacity is 1"),
        ("Curves of Densities", "Particles per fm³"),
        ("Multi-particle production: on", "(M)"),
    ] {
        let place = window.harness.get_by_label_contains(label).rect().center();
        assert!(!window.shows(words));

        window.finger(place, true);
        window.harness.run_steps(8);
        assert!(window.shows(words), "{label}");

        window.finger(place, false);
        window.settle();
    }
    assert!(window.shows("Multi-particle production: on"));
}
