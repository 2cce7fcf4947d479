//! A collision of nuclei: its controls, its cell's box and its spectra.

use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{Event, Key, Modifiers, PointerButton};
use egui_kittest::kittest::Queryable;
use hadronbox_core::collisions::{Collider, Counted, Spectra};
use hadronbox_core::live::{Command, Tab};
use hadronbox_core::scenario::{Nuclei, Scenario};
use hadronbox_engine::reactions::Model;

use super::harness::TestWindow;
use super::languages::{faults_of_plots, faults_of_view};
use crate::state::Pane;

/// Ten collisions of silicon and aluminium, paused at 5 fm/c.
fn colliding() -> TestWindow {
    let mut scenario = Scenario::builtin("si-al").unwrap();
    scenario.events = Some(10);

    let mut window = TestWindow::new();
    window.state().view.tab = Tab::Almond;
    window.state().start(scenario);
    window.go_to(5.0);
    window
}

fn nuclei(window: &mut TestWindow) -> Nuclei {
    *window
        .state()
        .snapshot
        .scenario
        .as_ref()
        .unwrap()
        .nuclei()
        .unwrap()
}

#[test]
fn the_menu_chooses_the_nuclei_and_a_drag_restarts_only_as_it_ends() {
    let mut window = colliding();
    for entries in [
        ["Projectile: Si", "O (16)"],
        ["Beam momentum: 14.6", "30 GeV/c"],
    ] {
        window.click(&["Nuclei"]);
        entries
            .into_iter()
            .for_each(|it| window.click_containing(it));
    }
    assert_eq!(
        window.state().snapshot.title,
        "O + Al at 30 GeV/c per nucleon"
    );

    let run = window.state().snapshot.run;
    let slider = window
        .harness
        .get_by_role_and_label(Role::Slider, "Impact parameter in fm");
    let [from, to] = [slider.rect().center(), slider.rect().right_center()];
    let button = |pos, pressed| Event::PointerButton {
        pos,
        button: PointerButton::Primary,
        pressed,
        modifiers: Modifiers::NONE,
    };

    for event in [
        Event::PointerMoved(from),
        button(from, true),
        Event::PointerMoved(to),
        button(to, false),
    ] {
        assert_eq!(window.state().snapshot.run, run);
        window.harness.input_mut().events.push(event);
        window.settle();
    }
    assert_eq!(window.state().snapshot.run, run + 1);

    // At the end of the slider, at most their thin fringes touch.
    let chosen = nuclei(&mut window);
    assert_eq!(
        [chosen.least_impact_parameter, chosen.impact_parameter],
        [9.0; 2]
    );
    window.go_to(8.0);
    let spectators = window.state().snapshot.picture.spectators();
    assert!(spectators > 36 && window.shows(&format!("spectators {spectators}")));
}

#[test]
fn the_box_of_the_cell_travels_in_a_link_and_can_run_alone() {
    let mut window = colliding();
    let alone = window.sprites().len();
    let energy_density = window.state().snapshot.cell().unwrap().energy_density.value;

    window.click(&["Box of the cell"]);
    window.go_to(7.0);
    assert!(window.shows("The cell of 5 fm/c, in a box") && window.sprites().len() > alone + 100);

    let moment = window.state().moment().unwrap();
    let mut other = TestWindow::new();
    other.state().send(Command::OpenMoment(Box::new(moment)));
    other.wait(|state| state.shows_cell_box() && state.snapshot.time == 7.0);

    let places = |window: &mut TestWindow| {
        let picture = window.state().snapshot.picture.cell_box.clone().unwrap();
        Vec::from_iter(picture.dots.iter().map(|dot| dot.position))
    };
    assert_eq!(places(&mut other), places(&mut window));

    window.click(&["Only this box"]);
    let snapshot = window.state().snapshot.clone();
    assert!((snapshot.main.latest.energy_density / energy_density - 1.0).abs() < 1e-6);
    assert!(!snapshot.is_collision() && snapshot.picture.cell_box.is_none());

    window
        .harness
        .key_press_modifiers(Modifiers::COMMAND, Key::Z);
    window.wait(|state| state.shows_cell_box());
}

#[test]
fn the_spectra_are_those_of_the_run_with_its_switches_and_of_its_twin() {
    let mut window = colliding();
    let pions = |spectra: &Spectra| spectra.of(Counted::PiPlus).total.value;
    let fill = |window: &mut TestWindow| {
        window.wait(|state| !state.detector.has_more_to_do() && !state.detector.is_running());
        assert_eq!(window.state().detector.failure, None);
    };

    window.state().view.tab = Tab::FinalRapidity;
    fill(&mut window);
    assert!(window.shows("Whole collisions: 200."));

    let collider = Collider::new(window.state().snapshot.scenario.as_ref().unwrap()).unwrap();
    let mut expected = Spectra::default();
    (0..200).for_each(|index| expected.add(&collider.event(index, &mut ()).unwrap()));
    assert_eq!(pions(&window.state().detector.main), pions(&expected));

    // A twin without any reaction from the start makes nothing, and leaves our events alone.
    window.go_to(0.0);
    window.click(&["What if…", "all reactions off"]);
    fill(&mut window);
    let detector = &window.state().detector;
    assert_eq!(
        [pions(&detector.main), pions(&detector.twin)],
        [pions(&expected), 0.0]
    );

    window.click(&["Multi-particle production: on"]);
    fill(&mut window);
    assert!(pions(&window.state().detector.main) < 0.5 * pions(&expected));
}

#[test]
fn every_plot_of_a_collision_exports_and_each_view_is_whole_in_every_language() {
    let mut window = colliding();
    window.click(&["Box of the cell"]);
    window.state().view.tab = Tab::FinalRapidity;
    window.wait(|state| state.detector.events() >= 200);

    let tables = window.export_every_plot();
    assert_eq!(tables.len(), window.state().offered_plots().len());
    assert!(tables.iter().all(|table| table.lines().count() > 3));

    window.state().notice = None;
    let mut faults = faults_of_view(&mut window, &[Pane::Box, Pane::Controls]);
    faults.extend(faults_of_plots(&mut window));

    faults.sort();
    faults.dedup();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_switch_of_the_whole_gas_chooses_the_newer_model_and_knows_the_older() {
    let mut window = TestWindow::new();
    window.state().next_scenario.model = Model::Full;
    window.settle();

    for expected in [Model::UrasimaB, Model::Full2] {
        window.click(&["The whole hadron gas"]);
        assert_eq!(window.state().next_scenario.model, expected);
    }
}
