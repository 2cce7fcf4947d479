//! The window with the full model: its particles, and its plots against nature.

use egui_kittest::kittest::Queryable;
use hadronbox_core::live::{FlashKind, Tab};
use hadronbox_core::studies::whole_gas::Series;
use hadronbox_engine::reactions::Model;

use super::harness::TestWindow;

#[test]
fn a_click_on_the_phase_diagram_opens_the_whole_gas_there() {
    let mut window = TestWindow::new();
    window.state().view.tab = Tab::PhaseDiagram;
    window.settle();

    // The T axis ends a tenth above the first box, so the middle of the plot is at 0.55 of its T.
    window.go_to(20.0);
    let first_temperature = window.state().snapshot.main.averages.temperature.unwrap();
    let middle = 0.55 * first_temperature.value;
    window
        .harness
        .get_by_label("Curves of Phase diagram")
        .click();
    window.settle();
    (0..5).for_each(|_| window.state().poll(0.2));
    window.wait(|state| state.snapshot.physics.hadrons.has_antiparticles());
    window.go_to(4.0);

    let snapshot = window.state().snapshot.clone();
    let free = snapshot.main.latest.free.clone().unwrap();
    assert_eq!(snapshot.scenario.as_ref().unwrap().model, Model::Full2);
    assert!((free.temperature / middle - 1.0).abs() < 0.15, "{free:?}");
    assert!(
        (0.35..0.55).contains(&free.baryon_potential.unwrap()),
        "{free:?}"
    );
}

#[test]
fn an_experiments_box_has_antiparticles_their_flashes_and_every_plot() {
    let mut window = TestWindow::new();
    window.state().view.tab = Tab::PhaseDiagram;
    window.settle();
    window.click(&["Open", "ALICE, 2760 GeV"]);
    window.wait(|state| state.snapshot.title.contains("ALICE"));
    window.go_to(6.0);

    let snapshot = window.state().snapshot.clone();
    let families = snapshot.physics.families();
    let [antibaryons, nucleons] = ["antibaryons", "N"].map(|key| families.named(key).unwrap());
    let mut antibaryons = snapshot
        .picture
        .dots
        .iter()
        .filter(|dot| dot.family == antibaryons);

    assert!(antibaryons.clone().all(|dot| dot.partner.is_some()));
    assert!(antibaryons.any(|dot| dot.partner == Some(nucleons)));

    let mut flashes = snapshot.picture.flashes.iter();
    assert!(flashes.any(|flash| matches!(
        flash.kind,
        FlashKind::Annihilation | FlashKind::PairCreation
    )));

    for (tab, title) in [
        (Tab::Yields, "Yields: ALICE, 2760 GeV"),
        (Tab::KaonRatio, "K⁺/π⁺ along the freeze-out curve"),
        (Tab::Fugacity, "Fugacities"),
        (Tab::Settling, "Time to equilibrate"),
        (Tab::Transport, "Viscosity and diffusion"),
        (Tab::Lattice, "Against lattice QCD"),
    ] {
        window.state().view.tab = tab;
        window.settle();
        window.harness.get_by_label(&format!("Curves of {title}"));
    }

    window.click(&["Scan"]);
    window.wait(|state| !state.series_scan.points(Series::Equation).is_empty());

    let (temperature, values) = window.state().series_scan.points(Series::Equation)[0].clone();
    assert!(
        (values[0].value / temperature - 1.0).abs() < 0.03,
        "{values:?}"
    );
}

#[test]
fn a_lesson_thins_out_the_plots_until_it_is_closed() {
    let mut window = TestWindow::new();
    window.drop_file("../../tests/fixtures/lesson-v3.toml".into());
    window.wait(|state| state.snapshot.physics.hadrons.has_antiparticles());
    window.go_to(2.0);

    // Only the key of a plot has a symbol with no number beside it.
    let has_curve = |window: &TestWindow, symbol: &str| {
        window.harness.query_all_by_label(symbol).next().is_some()
    };
    assert!(has_curve(&window, "K, K*") && has_curve(&window, "K"));
    assert!(!has_curve(&window, "hyperons") && !has_curve(&window, "Λ"));

    window.state().end_lesson();
    window.settle();
    assert!(has_curve(&window, "hyperons") && has_curve(&window, "Λ"));
}
