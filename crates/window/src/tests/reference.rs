//! The dashed lines follow the switches, and a slider changes how often a reaction runs.

use egui_kittest::kittest::Queryable;
use hadronbox_core::observables::Status;
use hadronbox_core::scenario::{Action, Scenario};

use super::harness::TestWindow;

fn started(text: &str) -> TestWindow {
    let mut window = TestWindow::new();
    let scenario = Scenario::from_toml(&format!("title = 'Ours'\nevents = 12\n{text}")).unwrap();

    window.state().start(scenario);
    window.wait(|state| state.snapshot.title == "Ours");
    window
}

/// The latest table of the plot of densities.
fn densities(window: &mut TestWindow) -> String {
    window.click(&["Menu of Densities", "Save all its numbers (CSV)"]);

    let files = std::fs::read_dir(window.folder.path())
        .unwrap()
        .map(|file| file.unwrap().path());
    let path = files
        .filter(|path| path.extension().is_some_and(|it| it == "csv"))
        .max()
        .unwrap();
    let table = std::fs::read_to_string(&path).unwrap();

    std::fs::remove_file(path).unwrap();
    table
}

#[test]
fn an_elastic_gas_meets_its_own_dashed_lines_and_the_whole_gas_is_a_click_away() {
    let mut window = started("energy_density = 0.2\noff = ['all']\non = ['elastic']");
    window.go_to(120.0);

    let snapshot = window.state().snapshot.clone();
    let expected = snapshot.main.latest.reachable_gas().unwrap().temperature;
    let found = snapshot.temperature().unwrap();
    assert!((found.value - expected).abs() < 0.01 * expected + 3.0 * found.error);
    assert_eq!(snapshot.status(), Status::Yes);

    assert!(window.shows("where the open reactions lead"));
    assert!(!densities(&mut window).contains("π, free gas"));

    window.click(&["Menu of Densities", "Free gas with every reaction on"]);
    window.press(bevy_egui::egui::Key::Escape);
    assert!(window.shows("if every reaction were on"));
    assert!(densities(&mut window).contains("π, free gas"));
}

#[test]
fn a_switch_moves_the_dashed_lines_at_once_and_a_one_way_switch_ends_them() {
    let mut window = started("start = 'thermal'\nenergy_density = 0.4\noff = ['multi-particle']");
    window.go_to(10.0);

    let switch = |window: &mut TestWindow, action: fn(_) -> Action, name: &str| {
        window.state().intervene(action(name.parse().unwrap()));
        window.settle();
        let latest = window.state().snapshot.main.latest.clone();
        latest.reachable_gas().map(|gas| gas.temperature)
    };

    let whole = switch(&mut window, Action::Off, "meson-pipi").unwrap();
    assert!(!window.shows("Dashed:"));

    // The ρ and σ that are there can no longer go, so they take no share of any further heat.
    switch(&mut window, Action::Off, "r-nmeson");
    window.state().intervene(Action::Heat(2.0));
    window.settle();

    let latest = window.state().snapshot.main.latest.clone();
    let [restricted, all] =
        [latest.reachable_gas(), latest.free.as_ref()].map(|it| it.unwrap().temperature);
    assert!(restricted > 1.02 * all && all > whole);

    assert_eq!(switch(&mut window, Action::Off, "r-rpi/backward"), None);
    assert!(window.shows("a reaction runs one way"));

    let restored = switch(&mut window, Action::On, "all").unwrap();
    assert!((restored - all).abs() < 1e-9);
}

#[test]
fn the_slider_sets_one_factor_when_it_is_let_go() {
    let mut window = started("start = 'thermal'");
    window.resize([1600.0, 1400.0]);
    window.go_to(5.0);
    window.click(&["More or less often"]);
    window.harness.run_steps(20);

    let track = window
        .harness
        .get_by_label("Factor on these reactions")
        .rect();
    window.finger(track.center(), true);
    window.harness.hover_at(track.right_center());
    window.harness.run_steps(3);
    window.finger(track.right_center(), false);
    window.settle();

    let actions = |window: &mut TestWindow| {
        let scenario = window.state().snapshot.scenario.clone().unwrap();
        scenario
            .interventions
            .iter()
            .map(|it| it.action.to_string())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        actions(&mut window),
        ["scale = { of = \"nn-nr\", by = 10 }"]
    );
    assert!(window.shows("× 10"));

    window.click(&["Reset"]);
    assert_eq!(actions(&mut window).len(), 2);
    assert!(
        !window
            .state()
            .snapshot
            .settings
            .as_ref()
            .unwrap()
            .is_scaled()
    );
}
