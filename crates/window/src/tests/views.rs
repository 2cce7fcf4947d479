//! The close-up, the reaction map, the hadron's card, the twin, the slice and the plots' axes.

use std::collections::BTreeSet;
use std::fs;

use bevy_egui::egui::Key;
use hadronbox_core::live::{Command, Plan, Session, Stage};
use hadronbox_core::scenario::{Scenario, run};
use hadronbox_engine::reactions::{BothWays, Direction};

use super::harness::TestWindow;
use crate::map::Network;
use crate::state::PlotView;

#[test]
fn the_rates_of_the_map_are_the_counts_of_the_summary() {
    let keys = "volume = 216\nevents = 6\nevery = 2\non = ['multi-absorption']";
    let mut scenario = Scenario::from_toml(keys).unwrap();
    let plan = Plan {
        scenario: scenario.clone(),
        what_if: None,
    };
    let mut session = Session::new(&plan).unwrap();
    session.advance_to(16.0);
    let snapshot = session.snapshot();
    let physics = &snapshot.physics;

    let [from, to] = snapshot.main.averages.span;
    scenario.average_from = Some(from);
    scenario.until = to;
    let counts = run(&scenario).unwrap().channels;

    for open in [BTreeSet::new(), physics.families().ids().collect()] {
        // Absorption is the backward arrow of production.
        let mut unlinked = counts.clone();
        let absorptions = unlinked.remove("multi-absorption").unwrap().forward;
        unlinked.get_mut("multi-particle").unwrap().backward = absorptions;

        for link in Network::new(&snapshot, &open).links {
            let keys = link.channels.iter().map(|id| &physics.channels[*id].key);
            let counted: BothWays<u64> = keys.map(|key| unlinked.remove(key).unwrap()).sum();

            for direction in Direction::BOTH {
                let mapped = link.rates[direction] * 6.0 * (to - from);
                assert!(
                    (mapped - counted[direction] as f64).abs() < 1e-6,
                    "{mapped} {counted:?}"
                );
            }
        }
        assert!(
            unlinked.keys().all(|key| key.starts_with("elastic")),
            "{unlinked:?}"
        );
    }
}

#[test]
fn a_net_flow_runs_round_a_cycle_only_if_a_direction_is_off() {
    let flows = |off: &str| {
        let text = format!(
            "energy_density = 0.463\nstart = 'thermal'\nevents = 12\noff = ['multi-particle', {off}]"
        );
        let scenario = Scenario::from_toml(&text).unwrap();
        let mut session = Session::new(&Plan {
            scenario,
            what_if: None,
        })
        .unwrap();
        session.advance_to(80.0);

        let network = Network::new(&session.snapshot(), &BTreeSet::new());
        let flow = |link| {
            let direction = network.net_flow(link)?;
            let [from, to] = link.ends.map(|end| &network.nodes[end].symbol);
            Some(if direction == Direction::Forward {
                format!("{from} > {to}")
            } else {
                format!("{to} > {from}")
            })
        };
        network.links.iter().filter_map(flow).collect::<Vec<_>>()
    };

    assert_eq!(flows(""), [""; 0]);
    let one_way = flows("'r-rpi/backward'");
    for step in ["N > N*, Δ*", "N*, Δ* > Δ", "Δ > N"] {
        assert!(one_way.contains(&step.into()), "{one_way:?}");
    }
}

#[test]
fn an_arrow_switches_its_channels_at_one_time_and_a_family_opens() {
    let mut window = TestWindow::new();
    window.click(&["Reaction map"]);
    window.click_containing("N + π → (N*, Δ*)");

    let scenario = window.state().snapshot.scenario.clone().unwrap();
    assert!(scenario.interventions.len() > 5);
    for each in &scenario.interventions {
        let action = each.action.to_string();
        assert!(
            each.at == 20.0
                && action.starts_with("off = \"r-npi:")
                && action.ends_with("/backward\"")
        );
        assert!(!action.contains("Delta/"));
    }

    window.click_containing("N + π → (N*, Δ*)");
    assert!(!window.shows("while the reverse runs"));

    window.click(&["Node N*, Δ*", "Node N(1440)"]);
    assert_eq!(window.state().view.stage, Stage::Hadrons);
    assert!(window.shows("N(1440)⁺") && window.shows("two up quarks"));
}

#[test]
fn a_close_up_shows_the_kind_that_was_asked_for_and_ends_when_the_run_plays() {
    let mut window = TestWindow::new();
    let crowd = window.sprites().len();
    window.click(&["Close-up", "ππ → ρ, σ"]);
    window.wait(|state| state.close_up.is_some());
    for _ in 0..5 {
        window.state().poll(0.25);
    }

    let reaction = window
        .state()
        .close_up
        .as_ref()
        .unwrap()
        .flash
        .reaction
        .clone();
    assert_eq!([reaction.incoming.len(), reaction.outgoing.len()], [2, 1]);
    assert!(window.shows("Energy (MeV)") && window.sprites().len() < crowd);

    window.press(Key::Space);
    window.wait(|state| state.close_up.is_none());
}

#[test]
fn the_twin_has_a_box_of_its_own_and_a_slice_has_a_third_of_the_particles() {
    let mut window = TestWindow::new();
    window.state().style.flashes = false;
    let particles = window.state().snapshot.picture.dots.len() as f64;
    let whole = window.sprites().len() as f64;

    window.click(&["Slice"]);
    let left_out = whole - window.sprites().len() as f64 + 8.0;
    assert!((left_out - particles * 2.0 / 3.0).abs() < 4.0 * (particles * 2.0 / 9.0).sqrt());

    window.click(&["Slice", "What if…", "+24 π"]);
    window.go_to(20.5);
    let (ours, twin) = window.state().box_areas();
    let sprites = window.sprites();
    let [in_ours, in_twin] = [ours, twin.unwrap()].map(|area| {
        sprites
            .iter()
            .filter(|it| area.contains(it.start.into()))
            .count()
    });
    assert!(in_ours > 200 && in_twin > in_ours, "{in_ours} {in_twin}");
}

/// The numbers along the x axis of a saved drawing, up to those of its y axis.
fn drawn_times(window: &mut TestWindow, number: u32) -> Vec<f64> {
    window.click(&["Menu of Densities", "Save the picture (SVG)"]);
    let svg =
        fs::read_to_string(window.folder.path().join(format!("densities-{number}.svg"))).unwrap();

    let numbers = svg.lines().filter_map(|line| line.parse().ok());
    numbers.filter(|number| *number > 10.0).collect()
}

#[test]
fn the_time_axis_shows_a_late_intervention_and_obeys_a_zoom() {
    let mut window = TestWindow::new();
    window.go_to(300.0);
    window.click(&["Heat"]);
    window.go_to(330.0);

    let times = drawn_times(&mut window, 1);
    assert!(
        times.len() > 3 && times.iter().all(|time| (270.0..=330.0).contains(time)),
        "{times:?}"
    );

    let zoom = Some([[100.0, 110.0], [-2.0, 0.0]]);
    window.state().view.plots.insert(
        "Densities".into(),
        PlotView {
            zoom,
            ..PlotView::default()
        },
    );
    let times = drawn_times(&mut window, 2);
    assert!(
        times.len() > 3 && times.iter().all(|time| (100.0..=110.0).contains(time)),
        "{times:?}"
    );
}

#[test]
fn a_gas_that_is_far_from_thermal_shows_no_temperature() {
    let mut window = TestWindow::new();
    for time in [0.0, 2.0] {
        window.go_to(time);
        assert!(window.shows("No temperature yet"));
    }
    window.go_to(200.0);
    assert!(window.shows("T = 2"));
}

#[test]
fn a_lesson_waits_for_its_prediction_and_its_task_and_gives_the_speed_back() {
    let mut window = TestWindow::new();
    window.state().set_speed(7.0);
    window.drop_file("../../tests/fixtures/lesson-v2.toml".into());
    assert!(window.shows("Predict: Which?") && !window.state().snapshot.playing);

    window.click(&["This"]);
    window.wait(|state| state.snapshot.time == 2.0);
    assert!(window.shows("Not “This”, but “That”") && window.shows("The map"));

    window.press(Key::PageDown);
    window.press(Key::H);
    assert!(window.shows("Your turn") && window.state().snapshot.time < 2.1);
    window.click(&["Cool"]);
    window.wait(|state| state.snapshot.time == 4.0);

    assert_eq!(window.state().speed, 50.0);
    window
        .state()
        .start(Scenario::from_toml("volume = 64\nevents = 1").unwrap());
    window.state().send(Command::Pause);
    window.wait(|state| state.lesson.is_none());
    assert_eq!(window.state().speed, 7.0);
}

#[test]
fn one_click_brings_the_controls_at_any_width() {
    let mut window = TestWindow::new();

    for (size, button) in [
        ([1024.0, 768.0], "All controls"),
        ([720.0, 540.0], "All controls"),
        ([420.0, 800.0], "Controls"),
    ] {
        window.state().preferences.all_controls = None;
        window.harness.set_size(size.into());
        window.settle();
        assert!(window.shows("Take a lesson") && !window.shows("Unfold Elastic"));

        window.click(&[button]);
        assert!(window.shows("Unfold Elastic"));
    }
}
