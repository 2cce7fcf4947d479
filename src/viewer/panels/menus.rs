//! The menus of the top bar.

use bevy_egui::egui::{Button, Ui};

use crate::live::{LESSONS, Lesson, Opened};
use crate::scenario::builtin::title;
use crate::scenario::{BUILTIN, Scenario};
use crate::viewer::desk::Desk;
use crate::viewer::keys::Act;
use crate::viewer::scene::{Colouring, Orbit};

pub fn show(ui: &mut Ui, desk: &mut Desk, roomy: bool) {
    ui.menu_button("File", |ui| file(ui, desk));
    ui.menu_button("Scenarios", |ui| {
        for (name, text) in BUILTIN {
            if ui.button(title(text)).clicked() {
                Scenario::builtin(name)
                    .into_iter()
                    .for_each(|scenario| desk.open(Opened::Scenario(scenario)));
            }
        }
    });
    ui.menu_button("Lessons", |ui| {
        for (name, text) in LESSONS {
            if ui.button(title(text)).clicked() {
                Lesson::parse(name, text)
                    .into_iter()
                    .for_each(|lesson| desk.begin_lesson(lesson));
            }
        }
    });
    ui.menu_button("View", |ui| view(ui, desk, roomy));
    desk.view.help ^= ui.button("Help").clicked();
}

fn file(ui: &mut Ui, desk: &mut Desk) {
    let running = desk.now.scenario.is_some();
    let clip = if desk.exports.clip.is_some() {
        "End the clip"
    } else {
        "Record a clip (GIF)"
    };
    let items: [(&str, &str, bool, Act); 7] = [
        ("Open…", "O", true, |desk| desk.exports.dialog.pick_file()),
        (
            "Continue the run of the last start",
            "",
            desk.last_run.is_some(),
            Desk::continue_last_run,
        ),
        ("Save the run", "S", running, Desk::save_run),
        (
            "Save the run so far as a scenario",
            "",
            running,
            Desk::save_scenario,
        ),
        ("Save a picture (PNG)", "I", true, Desk::save_picture),
        (clip, "V", true, Desk::toggle_clip),
        ("Choose the folder to save in…", "", true, |desk| {
            desk.exports.dialog.pick_directory()
        }),
    ];
    for (label, key, enabled, act) in items {
        if ui
            .add_enabled(enabled, Button::new(label).shortcut_text(key))
            .clicked()
        {
            act(desk);
        }
    }
    ui.weak(format!("Files go to {}", desk.exports.folder.display()));
}

fn view(ui: &mut Ui, desk: &mut Desk, roomy: bool) {
    if ui
        .add(Button::new("Projector mode").shortcut_text("P"))
        .on_hover_text("Large text and the light theme")
        .clicked()
    {
        desk.toggle_projector();
    }
    ui.checkbox(&mut desk.view.light, "Light theme");
    ui.checkbox(&mut desk.view.large_text, "Large text");
    ui.checkbox(&mut desk.view.full_screen, "Full screen");
    let mut controls = desk.view.controls.unwrap_or(roomy);
    if ui.checkbox(&mut controls, "Controls").changed() {
        desk.view.controls = Some(controls);
    }
    ui.separator();
    ui.weak("Colour by");
    for colouring in Colouring::ALL {
        ui.radio_value(&mut desk.style.colouring, colouring, colouring.label());
    }
    ui.separator();
    ui.checkbox(&mut desk.style.flashes, "Flashes at reactions");
    ui.checkbox(&mut desk.style.trails, "Trails");
    ui.checkbox(&mut desk.style.ghosts, "Periodic replicas").on_hover_text(
        "The box has no walls. It is surrounded by copies of itself, and particles react across its faces.",
    );
    if ui.button("Reset the camera").clicked() {
        desk.orbit = Orbit::facing(desk.now.is_collision());
    }
    ui.separator();
    ui.weak("Plots show");
    for (span, label) in [
        (f64::INFINITY, "The whole run"),
        (200.0, "The last 200 fm/c"),
        (30.0, "The last 30 fm/c"),
    ] {
        ui.radio_value(&mut desk.view.time_span, span, label);
    }
}
