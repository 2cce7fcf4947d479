//! The reverse of the main switch, in the window.

use hadronbox_core::live::FlashKind;
use hadronbox_core::scenario::Scenario;

use super::harness::TestWindow;

#[test]
fn one_click_cures_the_limiting_temperature_and_an_absorption_can_be_watched() {
    let mut window = TestWindow::new();
    window
        .state()
        .start(Scenario::builtin("urasima-a").unwrap());
    window.wait(|state| state.snapshot.physics.replaces_channels());
    window.go_to(60.0);

    let temperature = |window: &mut TestWindow| {
        window
            .state()
            .snapshot
            .main
            .latest
            .temperature
            .unwrap()
            .value
    };
    let before = temperature(&mut window);
    assert!(window.shows("URASiMA-A makes pions in reactions that have no reverse"));

    window.click(&["and its reverse"]);
    window.go_to(120.0);
    assert!(temperature(&mut window) > 1.3 * before);
    assert!(!window.shows("URASiMA-A makes pions in reactions that have no reverse"));

    let snapshot = window.state().snapshot.clone();
    let mut flashes = snapshot.picture.flashes.iter();
    assert!(flashes.any(|flash| flash.kind == FlashKind::Absorption));

    window.click(&["Close-up", "NN + nπ → NN"]);
    window.wait(|state| state.close_up.is_some());

    let reaction = window.state().close_up.clone().unwrap().flash.reaction;
    assert!(reaction.incoming.len() > 2 && reaction.outgoing.len() == 2);
}
