//! Drives the panels against the real simulation thread, without Bevy.

use std::time::{Duration, Instant};

use bevy_egui::egui::{self, Key};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;

use super::desk::Desk;
use super::panels;
use super::scene::Scene;
use crate::live::{Command, Link, Notice, Plan, Session, Source, Tab};
use crate::reactions::{BothWays, Model};
use crate::scenario::Scenario;

struct Window {
    harness: Harness<'static, Desk>,
    folder: tempfile::TempDir,
}

#[derive(Debug)]
struct Dropped(std::path::PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &std::path::Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|cause| cause.to_string())
    }
}

impl Window {
    fn new() -> Self {
        let plan = Plan {
            scenario: Scenario::from_toml("volume = 216\nevents = 8").unwrap(),
            what_if: None,
        };
        let mut desk = Desk::new(Some(
            Link::spawn(Source::Run(Box::new(Session::new(&plan).unwrap())), None).unwrap(),
        ));
        let folder = tempfile::tempdir().unwrap();
        desk.exports.folder = folder.path().into();
        let frame = |ui: &mut egui::Ui, desk: &mut Desk| {
            desk.poll(0.02);
            panels::show(ui, desk);
        };
        let mut window = Self {
            harness: Harness::builder()
                .with_size([1280.0, 1000.0])
                .build_ui_state(frame, desk),
            folder,
        };
        window.go_to(20.0);
        window
    }

    fn desk(&mut self) -> &mut Desk {
        self.harness.state_mut()
    }

    fn wait(&mut self, done: impl Fn(&Desk) -> bool) {
        let deadline = Instant::now() + Duration::from_secs(120);
        self.harness.run_steps(3);
        while !(self.harness.state().is_answered() && done(self.harness.state())) {
            assert!(
                Instant::now() < deadline,
                "{:?}",
                self.harness.state().notice
            );
            std::thread::sleep(Duration::from_millis(5));
            self.harness.step();
        }
        self.harness.run_steps(2);
    }

    fn go_to(&mut self, time: f64) {
        [Command::Pause, Command::Seek(time)]
            .into_iter()
            .for_each(|command| self.desk().send(command));
        self.wait(|desk| desk.now.time == time);
    }

    fn click(&mut self, labels: &[&str]) {
        for label in labels {
            self.harness.get_by_label(label).click_accesskit();
            self.wait(|_| true);
        }
    }

    fn press(&mut self, key: Key) {
        self.harness.key_press(key);
        self.wait(|_| true);
    }

    fn shows(&self, text: &str) -> bool {
        self.harness
            .query_all_by_label_contains(text)
            .next()
            .is_some()
    }
}

#[test]
fn switches_act_and_one_direction_alone_warns() {
    let mut window = Window::new();
    window.click(&[
        "Multi-particle production: on",
        "Unfold R ↔ Nπ",
        "Δ ↔ N π (backward)",
        "Elastic",
    ]);
    assert!(
        window.shows("Multi-particle production: off")
            && window.shows("one way only breaks detailed balance")
    );
    window.go_to(30.0);
    let now = &window.desk().now;
    for (channel, BothWays { forward, backward }) in
        now.physics.channels.iter().zip(&now.main.averages.rates)
    {
        assert!(channel.key != "r-npi:Delta" || (*forward > 0.0 && *backward == 0.0));
        assert!(now.physics.groups[channel.group].has_two_directions() || *forward == 0.0);
    }
}

#[test]
fn the_box_controls_restart_and_a_bad_value_leaves_the_run_alone() {
    let mut window = Window::new();
    window.desk().draft.energy_density = 0.1;
    window.wait(|_| true);
    window.click(&["Restart with these values"]);
    assert!(window.shows("below the rest energy") && window.desk().now.time == 20.0);
    window.desk().draft.energy_density = 0.5;
    window.click(&["More", "URASiMA-A", "Restart with these values"]);
    let scenario = window.desk().now.scenario.clone().unwrap();
    assert_eq!(
        (scenario.energy_density, scenario.model),
        (0.5, Model::UrasimaA)
    );
    assert!(window.shows("URASiMA-A breaks detailed balance"));
}

#[test]
fn a_what_if_takes_two_clicks_and_every_plot_exports() {
    let mut window = Window::new();
    window.click(&["What if…", "multi-particle off", "Heat"]);
    window.go_to(40.0);
    assert!(window.desk().now.twin.is_some() && window.desk().view.tab == Tab::WhatIf);
    for _ in Tab::ALL {
        window
            .harness
            .get_all_by_label_contains("as CSV")
            .last()
            .unwrap()
            .click_accesskit();
        window.press(Key::X);
    }
    let tables: Vec<_> = std::fs::read_dir(window.folder.path())
        .unwrap()
        .map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap())
        .collect();
    assert!(
        tables.len() == Tab::ALL.len() && tables.iter().all(|table| table.lines().count() > 10)
    );
}

#[test]
fn the_legend_hides_and_singles_out_and_a_click_follows() {
    let mut window = Window::new();
    let mut shown = Vec::new();
    for _ in 0..3 {
        window.click(&["Species π"]);
        let desk = window.desk();
        shown.push(
            desk.now
                .physics
                .families()
                .in_table()
                .filter(|id| desk.style.shows(*id))
                .count(),
        );
    }
    assert_eq!(shown, [5, 1, 6]);
    let stage = window.desk().stage;
    let picked = (0..40).find_map(|step| {
        Scene::new(window.harness.state(), 1.0)
            .pick(stage.center() + egui::vec2(3.0 * step as f32, 0.0))
    });
    window.desk().send(Command::Follow(picked));
    window.wait(|desk| desk.now.followed.is_some());
    window.click(&["Next reaction"]);
    window.wait(|desk| !desk.now.playing);
    assert!(
        window.shows("Following")
            && window.desk().now.picture.last_reaction.unwrap().time == window.desk().now.time
    );
}

#[test]
fn a_saved_run_opens_again_and_a_bad_file_changes_nothing() {
    let mut window = Window::new();
    window.press(Key::S);
    window.go_to(25.0);
    let (saved, bad) = (
        window.folder.path().join("run-1.hadronbox"),
        window.folder.path().join("bad.hadronbox"),
    );
    std::fs::write(&bad, &std::fs::read(&saved).unwrap()[..5000]).unwrap();
    window.desk().open_file(&bad);
    window.wait(
        |desk| matches!(&desk.notice, Some((Notice::Problem(text), _)) if text.contains("cut off")),
    );
    assert_eq!(window.desk().now.time, 25.0);
    window
        .harness
        .input_mut()
        .dropped_files
        .push(std::sync::Arc::new(Dropped(saved)));
    window.wait(|desk| desk.now.time == 20.0);
}

#[test]
fn the_scan_fills_in_points_that_open_their_boxes() {
    let mut window = Window::new();
    window.desk().view.tab = Tab::State;
    window.wait(|_| true);
    window.click(&["Scan"]);
    window.wait(|desk| !desk.scan.points.is_empty());
    let (scenario, temperature) = window.desk().scan.points[0].clone();
    window.click(&["Open", &scenario.title]);
    let free = window
        .desk()
        .now
        .main
        .latest
        .free
        .as_ref()
        .unwrap()
        .temperature;
    assert!(
        window.desk().now.title == scenario.title
            && (temperature.value - free).abs() < 4.0 * temperature.error
    );
}

#[test]
fn the_tab_key_reaches_the_controls_and_any_size_lays_out() {
    let mut window = Window::new();
    let mut reached = std::collections::BTreeSet::new();
    for _ in 0..70 {
        window.press(Key::Tab);
        let wanted = [
            "File",
            "Play",
            "Speed",
            "Rewind",
            "Heat",
            "What if…",
            "Unfold Elastic",
            "Species σ",
            "Densities as CSV",
        ];
        reached.extend(wanted.into_iter().filter(|label| {
            window
                .harness
                .query_all_by_label(label)
                .any(|node| node.is_focused())
        }));
    }
    assert_eq!(reached.len(), 9, "{reached:?}");
    for size in [[1.0, 1.0], [64.0, 900.0], [900.0, 64.0], [560.0, 300.0]] {
        window.harness.set_size(size.into());
        [Key::F1, Key::P, Key::B]
            .into_iter()
            .for_each(|key| window.press(key));
        let mut sprites = Vec::new();
        Scene::new(window.harness.state(), 1.0).draw(&mut sprites);
        assert!(
            sprites
                .iter()
                .all(|sprite| sprite.start[0].is_finite() && sprite.radius.is_finite())
        );
    }
}

#[test]
fn the_fonts_have_every_symbol_that_we_show() {
    let window = Window::new();
    let mut folders = [
        "src/viewer",
        "src/live",
        "src/observables",
        "src/reactions",
        "src/hadrons",
        "src/scenario",
        "assets",
    ]
    .map(std::path::PathBuf::from)
    .to_vec();
    let mut symbols = std::collections::BTreeSet::new();
    while let Some(path) = folders.pop() {
        folders.extend(
            std::fs::read_dir(&path)
                .into_iter()
                .flatten()
                .map(|entry| entry.unwrap().path()),
        );
        let text = std::fs::read_to_string(&path).unwrap_or_default();
        let code = text
            .lines()
            .filter(|line| !line.trim().starts_with("//") && !line.starts_with('#'));
        symbols.extend(
            code.flat_map(|line| line.split(" # ").next().unwrap_or("").chars())
                .filter(|each| !each.is_ascii()),
        );
    }
    // A missing symbol is drawn from the same place in the atlas as any other missing one.
    let drawn = |symbol: char| {
        let layout = |fonts: &mut egui::epaint::FontsView| {
            fonts.layout_no_wrap(
                symbol.into(),
                egui::FontId::proportional(14.0),
                egui::Color32::WHITE,
            )
        };
        window.harness.ctx.fonts_mut(layout).rows[0].glyphs[0]
            .uv_rect
            .min
    };
    assert_eq!(drawn('\u{4e00}'), drawn('\u{4e01}'));
    let has = |symbol: &char| drawn(*symbol) != drawn('\u{4e00}');
    let missing: String = symbols.iter().filter(|symbol| !has(symbol)).collect();
    assert!(symbols.contains(&'⁺') && missing.is_empty(), "{missing}");
}
