//! A window that has panels and a simulation, but no screen.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use bevy_egui::egui::{
    DroppedFile, Event, Key, Modifiers, PointerButton, Pos2, TouchDeviceId, TouchId, TouchPhase,
    Ui, UiBuilder, Vec2,
};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use hadronbox_core::live::{Command, Link, Plan, Session, Source};
use hadronbox_core::scenario::Scenario;
use tempfile::TempDir;

use crate::panels;
use crate::scene::Sprite;
use crate::state::WindowState;

pub struct TestWindow {
    pub harness: Harness<'static, WindowState>,
    /// Where it saves.
    pub folder: TempDir,
    /// Where it keeps its runs. It is last, since the window writes there as it closes.
    data_folder: Arc<TempDir>,
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        fs::read(&self.0).map_err(|cause| cause.to_string())
    }
}

impl TestWindow {
    /// Eight small boxes, paused at 20 fm/c.
    pub fn new() -> Self {
        let mut window = Self::keeping_runs_in(Arc::new(tempfile::tempdir().unwrap()));
        window.go_to(20.0);
        window
    }

    /// Closes it, and opens another at time zero that finds its kept runs.
    pub fn reopened(self) -> Self {
        let data_folder = self.data_folder.clone();
        drop(self);

        let mut window = Self::keeping_runs_in(data_folder);
        window.state().list_kept_runs();
        window.settle();
        window
    }

    fn keeping_runs_in(data_folder: Arc<TempDir>) -> Self {
        let scenario = Scenario::from_toml("volume = 216\nevents = 8").unwrap();
        let session = Session::new(&Plan {
            scenario,
            what_if: None,
        })
        .unwrap();
        let source = Source::Run(Box::new(session));

        let folder = tempfile::tempdir().unwrap();
        let snapshot = source.snapshot();
        let link = Link::spawn(source, Some(data_folder.path().into())).unwrap();

        let mut state = WindowState::new(snapshot, Some(link));
        state.keeping.folder = Some(data_folder.path().into());
        state.exports.folder = folder.path().into();
        state.preferences.all_controls = Some(true);

        // No time passes for the window, so that a slow machine cannot make a message go away.
        let frame = |ui: &mut Ui, state: &mut WindowState| {
            state.poll(0.0);
            // The harness keeps a margin around its own `Ui`, which the real window lacks.
            let whole = UiBuilder::new().max_rect(ui.ctx().viewport_rect());
            panels::show(&mut Ui::new(ui.ctx().clone(), "root".into(), whole), state);
        };
        let harness = Harness::builder()
            .with_size([1280.0, 1000.0])
            .with_step_dt(0.1)
            .build_ui_state(frame, state);

        Self {
            harness,
            folder,
            data_folder,
        }
    }

    pub fn state(&mut self) -> &mut WindowState {
        self.harness.state_mut()
    }

    /// Draws until the simulation has answered and the state is `done`.
    pub fn wait(&mut self, done: impl Fn(&WindowState) -> bool) {
        let deadline = Instant::now() + Duration::from_secs(120);
        self.harness.run_steps(3);

        while !(self.harness.state().is_answered() && done(self.harness.state())) {
            assert!(
                Instant::now() < deadline,
                "{:?}",
                self.harness.state().notice
            );
            std::thread::sleep(Duration::from_millis(1));
            self.harness.step();
        }
        self.harness.run_steps(2);

        // Those frames may have sent the desk.
        if !self.harness.state().is_answered() {
            self.wait(done);
        }
    }

    pub fn settle(&mut self) {
        self.wait(|_| true);
    }

    /// Gives it a screen of this size, in pixels.
    pub fn resize(&mut self, size: [f32; 2]) {
        // The harness takes points, and the zoom follows the size a frame later.
        for _ in 0..3 {
            let zoom = self.harness.ctx.zoom_factor();
            self.harness.set_size(Vec2::from(size) / zoom);
            self.harness.run_steps(2);
        }
    }

    pub fn go_to(&mut self, time: f64) {
        self.state().send(Command::Pause);
        self.state().send(Command::Seek(time));
        self.wait(|state| state.snapshot.time == time);
    }

    pub fn click(&mut self, labels: &[&str]) {
        for label in labels {
            self.harness.get_by_label(label).click_accesskit();
            self.settle();
        }
    }

    /// Clicks the last widget whose label contains `text`.
    pub fn click_containing(&mut self, text: &str) {
        self.harness
            .get_all_by_label_contains(text)
            .last()
            .unwrap()
            .click_accesskit();
        self.settle();
    }

    pub fn press(&mut self, key: Key) {
        self.harness.key_press(key);
        self.settle();
    }

    /// Puts a finger down or lifts it, with the events that the engine sends for that.
    pub fn finger(&mut self, pos: Pos2, is_down: bool) {
        let touch = Event::Touch {
            device_id: TouchDeviceId(0),
            id: TouchId(0),
            phase: if is_down {
                TouchPhase::Start
            } else {
                TouchPhase::End
            },
            pos,
            force: None,
        };
        let button = Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed: is_down,
            modifiers: Modifiers::NONE,
        };

        let events = &mut self.harness.input_mut().events;
        events.extend([touch, Event::PointerMoved(pos), button]);
        events.extend((!is_down).then_some(Event::PointerGone));
        self.harness.step();
    }

    pub fn drop_file(&mut self, path: PathBuf) {
        self.harness
            .input_mut()
            .dropped_files
            .push(Arc::new(Dropped(path)));
        self.settle();
    }

    /// Whether any label contains `text`.
    pub fn shows(&self, text: &str) -> bool {
        self.harness
            .query_all_by_label_contains(text)
            .next()
            .is_some()
    }

    pub fn sprites(&self) -> Vec<Sprite> {
        let mut sprites = Vec::new();
        self.harness.state().draw_boxes(1.0, &mut sprites);
        sprites
    }

    /// Goes through every choice for the third plot, saves it, and returns the texts of the files.
    pub fn export_every_plot(&mut self) -> Vec<String> {
        for _ in self.state().offered_plots() {
            self.click_containing("Menu of");
            self.click(&["Save all its numbers (CSV)"]);
            self.press(Key::X);
        }

        let paths = fs::read_dir(self.folder.path())
            .unwrap()
            .map(|file| file.unwrap().path());
        let tables = paths.filter(|path| path.extension().is_some_and(|ending| ending == "csv"));
        tables
            .map(|path| fs::read_to_string(path).unwrap())
            .collect()
    }
}
