//! The menus of the top bar.

use bevy_egui::egui::{Button, RichText, Ui};
use hadronbox_core::live::LESSONS;
use hadronbox_core::scenario::builtin::title;
use hadronbox_core::scenario::{BUILTIN, Scenario};
use strum::VariantArray;

use super::widgets::Menu;
use crate::explain::Explain;
use crate::platform;
use crate::scene::{Colouring, Orbit};
use crate::state::{TimeSpan, WindowState};

/// File, Scenarios, Lessons, View, Help, and the button that leaves the simple view.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let file = ui.menu(recording_colour(ui, state, "File"), |ui| file(ui, state));
    if file
        .explain("Open, save, copy a link, or continue an earlier run")
        .clicked()
    {
        state.list_kept_runs();
    }

    ui.menu("Scenarios", |ui| scenarios(ui, state))
        .explain("Boxes and collisions that are ready to run");
    ui.menu("Lessons", |ui| lessons(ui, state))
        .explain("Guided lessons of a few minutes each");
    ui.menu("View", |ui| view(ui, state))
        .explain("Projector mode, colours, and the span of the plots");
    state.view.help ^= ui
        .button("Help")
        .explain("Gestures and keys (F1)")
        .clicked();

    // Where there are tabs, one of them has the controls.
    if !state.view.has_tabs {
        let button = ui.add(Button::new("All controls").selected(state.view.shows_controls));
        if button
            .explain("Show or hide the switches and the values of the box (B)")
            .clicked()
        {
            state.toggle_controls();
        }
    }
}

/// A clip shows the whole window, so its only sign there is the colour of the menu that ends it.
pub fn recording_colour(ui: &Ui, state: &WindowState, name: &str) -> RichText {
    let name = RichText::new(name);
    if state.exports.is_recording {
        name.color(ui.visuals().error_fg_color)
    } else {
        name
    }
}

/// An entry with the key that does the same. Returns whether it was clicked.
fn entry(ui: &mut Ui, label: &str, key: &str) -> bool {
    ui.add(Button::new(label).shortcut_text(key)).clicked()
}

fn file(ui: &mut Ui, state: &mut WindowState) {
    if entry(ui, "Open…", "O") {
        state.picker.pick_file();
    }
    ui.add_enabled_ui(!state.keeping.runs.is_empty(), |ui| {
        ui.menu("Continue an earlier run", |ui| kept_runs(ui, state));
    });
    ui.separator();

    // A file that is played back is no run.
    ui.add_enabled_ui(state.snapshot.scenario.is_some(), |ui| {
        let about = "A link that shows this gas at this time, with all that you have done to it.";
        if ui.button("Copy link").explain(about).clicked() {
            state.copy_link();
        }
        if entry(ui, "Save the run", "S") {
            state.save_run();
        }
        if ui.button("Save the run so far as a scenario").clicked() {
            state.save_scenario();
        }
    });
    if entry(ui, "Save a picture (PNG)", "I") {
        state.save_picture();
    }
    let clip = if state.exports.is_recording {
        "End the clip"
    } else {
        "Record a clip (GIF, up to 20 s)"
    };
    if entry(ui, clip, "V") {
        state.toggle_clip();
    }

    #[cfg(not(target_family = "wasm"))]
    folder(ui, state);
}

/// A browser chooses where its downloads go.
#[cfg(not(target_family = "wasm"))]
fn folder(ui: &mut Ui, state: &mut WindowState) {
    ui.separator();

    if ui.button("Choose the folder to save in…").clicked() {
        state.picker.pick_folder();
    }
    ui.weak(format!("Files go to {}", state.exports.folder.display()));
}

fn kept_runs(ui: &mut Ui, state: &mut WindowState) {
    for run in state.keeping.runs.clone() {
        if ui.button(run.label(platform::now())).clicked() {
            state.continue_run(run);
        }
    }
}

fn scenarios(ui: &mut Ui, state: &mut WindowState) {
    for (name, text) in BUILTIN {
        if ui.button(title(text)).clicked() {
            match Scenario::builtin(name) {
                Ok(scenario) => state.start(scenario),
                Err(error) => state.report(Err(error)),
            }
        }
    }
}

fn lessons(ui: &mut Ui, state: &mut WindowState) {
    for (name, text) in LESSONS {
        if ui.button(title(text)).clicked() {
            state.begin_builtin_lesson(name, text);
        }
    }
}

fn view(ui: &mut Ui, state: &mut WindowState) {
    let projector = ui.add(Button::new("Projector mode").shortcut_text("P"));
    if projector
        .explain("Large text and the light theme")
        .clicked()
    {
        state.toggle_projector();
    }
    ui.checkbox(&mut state.view.light, "Light theme");
    ui.checkbox(&mut state.view.large_text, "Large text");
    ui.checkbox(&mut state.view.full_screen, "Full screen");
    ui.separator();

    ui.weak("Colour by");
    for &colouring in Colouring::VARIANTS {
        ui.radio_value(&mut state.style.colouring, colouring, colouring.label());
    }
    ui.separator();

    ui.checkbox(&mut state.style.flashes, "Flashes at reactions");
    ui.checkbox(&mut state.style.trails, "Trails");
    ui.checkbox(&mut state.style.replicas, "Periodic replicas").explain(
        "The box has no walls. It is surrounded by copies of itself, and particles react across \
         its faces.",
    );
    if ui.button("Reset the camera").clicked() {
        state.orbit = Orbit::facing(state.snapshot.is_collision());
    }
    ui.separator();

    ui.weak("Plots show");
    let spans = [
        (TimeSpan::LastChange, "The effect of the last change"),
        (TimeSpan::Whole, "The whole run"),
        (TimeSpan::Latest(200.0), "The last 200 fm/c"),
        (TimeSpan::Latest(30.0), "The last 30 fm/c"),
    ];
    for (span, label) in spans {
        ui.radio_value(&mut state.view.time_span, span, label);
    }
}
