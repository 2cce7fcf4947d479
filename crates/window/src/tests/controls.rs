//! The switches, menus, keys and files of a window with the built-in hadrons.

use std::collections::BTreeSet;
use std::fs;

use bevy_egui::egui::{Key, vec2};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use hadronbox_core::live::{Command, Curves, Notice, Snapshot, Tab};
use hadronbox_engine::reactions::Model;

use super::harness::TestWindow;
use crate::panels;

use crate::scan::ScanPoint;
use crate::state::WindowState;

#[test]
fn switches_act_and_one_direction_alone_warns() {
    let mut window = TestWindow::new();
    window.click(&[
        "Multi-particle production: on",
        "Unfold R ↔ Nπ",
        "Δ ↔ N π (backward)",
        "Elastic",
    ]);
    assert!(window.shows("Multi-particle production: off"));
    assert!(window.shows("N π → Δ is off, while the reverse runs"));

    window.go_to(30.0);
    let snapshot = &window.state().snapshot;
    let physics = &snapshot.physics;
    let rates = &snapshot.main.averages.rates;

    let delta_decay = physics
        .channels
        .position(|channel| channel.key == "r-npi:Delta")
        .unwrap();
    assert!(rates[delta_decay].forward > 0.0);
    assert_eq!(rates[delta_decay].backward, 0.0);

    // Elastic scattering and multi-particle production are the two with one direction.
    for (id, rate) in rates.iter_enumerated() {
        assert!(physics.group_of(id).has_two_directions() || rate.forward == 0.0);
    }
}

#[test]
fn the_box_controls_restart_and_a_bad_value_leaves_the_run_alone() {
    let mut window = TestWindow::new();

    window.state().next_scenario.energy_density = 0.1;
    window.settle();
    window.click(&["Restart with these values"]);
    assert!(window.shows("below the rest energy"));
    assert_eq!(window.state().snapshot.time, 20.0);

    window.state().next_scenario.energy_density = 0.5;
    window.click(&["More", "URASiMA-A", "Restart with these values"]);
    let scenario = window.state().snapshot.scenario.clone().unwrap();
    assert_eq!(scenario.energy_density, 0.5);
    assert_eq!(scenario.model, Model::UrasimaA);
    assert!(window.shows("URASiMA-A makes pions in reactions that have no reverse"));
}

#[test]
fn the_controls_follow_a_new_run_whose_first_snapshot_is_busy() {
    let old = Snapshot::clone(&TestWindow::new().state().snapshot);
    let mut state = WindowState::new(old.clone(), None);

    let mut busy = old.clone();
    busy.run += 1;
    busy.busy = Some((hadronbox_core::live::Activity::Computing, 0.5));

    let mut scenario = old.plan().unwrap().scenario;
    scenario.seed = 77;
    let mut new = old;
    new.run += 1;
    new.scenario = Some(scenario.into());

    state.take(busy);
    state.take(new);
    assert_eq!(state.next_scenario.seed, 77);
}

#[test]
fn a_what_if_takes_two_clicks_and_every_plot_exports() {
    let mut window = TestWindow::new();
    window.click(&["What if…", "multi-particle off", "Heat"]);
    window.go_to(40.0);
    assert!(window.state().snapshot.twin.is_some());
    assert_eq!(window.state().view.tab, Tab::WhatIf);

    let tables = window.export_every_plot();
    // The densities and the slopes have places of their own. Five plots need the full model, six an
    // expansion, two a wave, and eleven a collision.
    assert_eq!(tables.len(), Tab::ALL.len() - 2 - 5 - 6 - 2 - 11);
    assert!(tables.iter().all(|table| table.lines().count() > 10));
}

#[test]
fn a_click_lets_the_gas_go_and_another_holds_its_size() {
    let mut window = TestWindow::new();
    window.click(&["Hubble", "What if…", "expansion twice as fast"]);
    window.go_to(40.0);
    window.click(&["Hold size"]);
    window.go_to(45.0);

    let snapshot = &window.state().snapshot;
    let volume = |curves: &Curves| curves.latest.expanded.as_ref().unwrap().epoch.volume;
    let growth = volume(snapshot.twin.as_ref().unwrap()) / volume(&snapshot.main);
    assert!((growth - 27.0 / 8.0).abs() < 1e-3, "{growth}");

    assert_eq!(
        window.export_every_plot().len(),
        Tab::ALL.len() - 2 - 5 - 2 - 11
    );
}

#[test]
fn a_fermi_sea_shows_its_blocked_collisions_and_melts_in_its_classical_twin() {
    let mut window = TestWindow::new();
    let mut scenario = hadronbox_core::scenario::Scenario::open("fermi-sea").unwrap();
    scenario.events = Some(4);

    window.state().start(scenario);
    window.go_to(10.0);
    window.click(&["What if…", "classical statistics"]);
    window.go_to(60.0);
    assert!(window.shows("Blocked: 11"));

    let snapshot = window.state().snapshot.clone();
    let blocked = hadronbox_core::live::FlashKind::Blocked;
    assert!(snapshot.picture.flashes.iter().any(|it| it.kind == blocked));

    let slowest = |curves: &Curves| {
        curves.averages.occupations(&snapshot.physics)[0]
            .1
            .between(0.0, 0.1)
            .value
    };
    assert!(
        (slowest(&snapshot.main) - 1.0).abs() < 0.06
            && slowest(snapshot.twin.as_ref().unwrap()) > 2.0
    );
    assert_eq!(snapshot.status(), hadronbox_core::observables::Status::Yes);

    window.click(&["Momenta", "Fermi and Bose statistics"]);
    window.go_to(61.0);
    assert!(window.state().shows_momenta() && !window.state().snapshot.is_quantum());
}

#[test]
fn the_legend_hides_a_family_then_singles_it_out_then_shows_all() {
    let mut window = TestWindow::new();
    assert!(window.shows("formation (shrinks)"));

    for expected in [5, 1, 6] {
        window.click(&["Species π"]);
        let state = window.state();
        let families = state.snapshot.physics.families().in_table();
        assert_eq!(
            families.filter(|id| state.style.shows(*id)).count(),
            expected
        );
    }
}

#[test]
fn a_picked_particle_is_followed_to_its_next_reaction() {
    let mut window = TestWindow::new();
    let state = window.state();
    let mut points = (0..40).map(|step| state.scene_area.center() + vec2(3.0 * step as f32, 0.0));
    let picked = points.find_map(|point| state.scene(1.0).pick(point));

    state.send(Command::Follow(picked));
    window.wait(|state| state.snapshot.followed.is_some());
    window.click(&["Next reaction"]);
    window.wait(|state| !state.snapshot.playing);

    assert!(window.shows("Following"));
    let snapshot = &window.state().snapshot;
    assert_eq!(
        snapshot.picture.last_reaction.as_ref().unwrap().time,
        snapshot.time
    );
}

#[test]
fn a_saved_run_opens_again_and_a_bad_file_changes_nothing() {
    let mut window = TestWindow::new();
    window.press(Key::S);
    window.go_to(25.0);

    let saved = window.folder.path().join("run-1.hadronbox");
    let cut = window.folder.path().join("cut.hadronbox");
    fs::write(&cut, &fs::read(&saved).unwrap()[..5000]).unwrap();

    window.state().open_file(&cut);
    window.wait(
        |state| matches!(&state.notice, Some(Notice::Problem(text)) if text.contains("cut off")),
    );
    assert_eq!(window.state().snapshot.time, 25.0);

    window.drop_file(saved);
    assert_eq!(window.state().snapshot.time, 20.0);
}

#[test]
fn a_caveat_stays_in_the_window_and_in_a_film() {
    const CAVEAT: &str = "This run was made with other physics.";
    let mut snapshot = Snapshot::clone(&TestWindow::new().state().snapshot);
    snapshot.caveat = Some(CAVEAT.into());

    for is_film in [false, true] {
        let frame = |ui: &mut _, state: &mut WindowState| {
            state.poll(60.0);
            if is_film {
                panels::show_film(ui, state, false);
            } else {
                panels::show(ui, state);
            }
        };

        // So narrow that the controls and the plots have gone.
        let state = WindowState::new(snapshot.clone(), None);
        let mut harness = Harness::builder()
            .with_size([420.0, 600.0])
            .build_ui_state(frame, state);
        harness.key_press(Key::Escape);
        harness.run_steps(3);

        let banner = harness.get_by_label_contains(CAVEAT).rect();
        assert!(harness.ctx.viewport_rect().contains_rect(banner));
        assert!(banner.bottom() < harness.state().scene_area.top());
    }
}

#[test]
fn the_scan_fills_in_points_that_open_their_boxes() {
    let mut window = TestWindow::new();
    window.state().view.tab = Tab::State;
    window.settle();
    window.click(&["Scan"]);
    window.wait(|state| !state.scan.points.is_empty());

    let ScanPoint {
        scenario,
        temperature,
    } = window.state().scan.points[0].clone();
    window.click(&["Open", &scenario.title]);

    let snapshot = &window.state().snapshot;
    let free = snapshot.main.latest.free.as_ref().unwrap();
    assert_eq!(snapshot.title, scenario.title);
    assert!((temperature.value - free.temperature).abs() < 4.0 * temperature.error);
}

#[test]
fn the_tab_key_reaches_the_controls() {
    let mut window = TestWindow::new();
    let mut unreached = BTreeSet::from([
        "File",
        "Play",
        "Speed",
        "Rewind",
        "Heat",
        "What if…",
        "Unfold Elastic",
        "Species σ",
        "Menu of Densities",
        "Reaction map",
    ]);

    for _ in 0..80 {
        window.press(Key::Tab);
        unreached.retain(|label| {
            !window
                .harness
                .query_all_by_label(label)
                .any(|node| node.is_focused())
        });
    }
    assert!(unreached.is_empty(), "{unreached:?}");
}

#[test]
fn any_size_lays_out() {
    let mut window = TestWindow::new();

    for size in [[1.0, 1.0], [64.0, 900.0], [900.0, 64.0], [560.0, 300.0]] {
        window.harness.set_size(size.into());
        for key in [Key::F1, Key::P, Key::B, Key::A, Key::A, Key::A] {
            window.press(key);
        }

        for sprite in window.sprites() {
            assert!(sprite.start[0].is_finite() && sprite.radius.is_finite());
        }
    }
}

#[test]
fn the_baryons_come_back_after_a_start_from_pions_and_the_restart_is_in_view() {
    let mut window = TestWindow::new();
    window.harness.set_size(vec2(1280.0, 720.0));
    let density = window.state().next_scenario.baryon_density;

    window.click(&["The whole hadron gas", "More", "Start from pions"]);
    assert_eq!(window.state().next_scenario.baryon_density, 0.0);
    window.click(&["Start from nucleons"]);
    assert_eq!(window.state().next_scenario.baryon_density, density);

    let restart = window
        .harness
        .get_by_label("Restart with these values")
        .rect();
    assert!(restart.bottom() < window.harness.get_by_label("Rewind").rect().top());
}

#[test]
fn a_clicker_plays_rewinds_and_blanks_the_screen_outside_a_lesson() {
    let mut window = TestWindow::new();
    window.press(Key::PageUp);
    assert_eq!(window.state().snapshot.time, 10.0);

    window.press(Key::P);
    window.press(Key::F5);
    assert!(window.state().view.full_screen);

    for key in [Key::B, Key::Period] {
        window.press(Key::PageDown);
        assert!(window.state().snapshot.playing);

        window.press(key);
        assert!(!window.state().snapshot.playing && window.sprites().is_empty());
        assert!(window.shows("blank") && !window.shows("Densities"));

        window.press(Key::PageDown);
        assert!(!window.state().snapshot.playing && window.shows("Unfold Elastic"));
    }

    window.press(Key::Escape);
    assert!(!window.state().view.full_screen);
}

#[test]
fn single_keys_can_be_switched_off_and_the_others_stay() {
    let mut window = TestWindow::new();
    window.click(&["View", "Accessibility ⏵", "Shortcuts of a single key"]);
    window.press(Key::Escape);
    let before = window.state().moment();

    for key in [
        Key::R,
        Key::H,
        Key::Num1,
        Key::Period,
        Key::Minus,
        Key::CloseBracket,
    ] {
        window.press(key);
    }
    assert_eq!(window.state().moment(), before);

    window.press(Key::F1);
    assert!(window.state().view.help);
}
