//! The menus of the top bar.

use bevy_egui::egui::{Button, RichText, Ui};
use hadronbox_core::live::LESSONS;
use hadronbox_core::scenario::builtin::title;
use hadronbox_core::scenario::{BUILTIN, Scenario};
use hadronbox_lab::{Controls, LABS};
use strum::VariantArray;

use super::own_choices;
use crate::explain::Explain;
use crate::language::{retell, say};
use crate::platform;
use crate::scene::{Colouring, Orbit};
use crate::state::{LabView, TimeSpan, WindowState};
use crate::widgets::Menu;

/// File, Scenarios, Lessons, View, Help, and the button that leaves the simple view.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let file = ui.menu(recording_colour(ui, state, say!("menu-file")), |ui| {
        file(ui, state)
    });
    if file.explain(say!("menu-file-about")).clicked() {
        state.list_kept_runs();
    }

    ui.menu(say!("menu-scenarios"), |ui| scenarios(ui, state))
        .explain(say!("menu-scenarios-about"));
    ui.menu(say!("menu-lessons"), |ui| lessons(ui, state))
        .explain(say!("menu-lessons-about"));
    ui.menu(say!("menu-view"), |ui| view(ui, state))
        .explain(say!("menu-view-about"));
    state.view.help ^= ui
        .button(say!("menu-help"))
        .explain(say!("menu-help-about"))
        .clicked();

    // Where there are tabs, one of them has the controls.
    if !state.view.has_tabs && !Controls::VARIANTS.iter().all(|it| state.lab.hides(*it)) {
        let button =
            ui.add(Button::new(say!("menu-all-controls")).selected(state.view.shows_controls));
        if button.explain(say!("menu-all-controls-about")).clicked() {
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
    if entry(ui, say!("menu-open"), "O") {
        state.picker.pick_file();
    }
    ui.add_enabled_ui(!state.keeping.runs.is_empty(), |ui| {
        ui.menu(say!("menu-continue"), |ui| kept_runs(ui, state));
    });
    if ui
        .button(say!("lab-notebook"))
        .explain(say!("lab-notebook-about"))
        .clicked()
    {
        state.open_notebook();
    }
    ui.separator();

    // A file that is played back is no run.
    ui.add_enabled_ui(state.snapshot.scenario.is_some(), |ui| {
        let about = say!("menu-copy-link-about");
        if ui.button(say!("menu-copy-link")).explain(about).clicked() {
            state.copy_link();
        }
        if ui.button(say!("menu-share")).clicked() {
            state.show_link();
        }
        if entry(ui, say!("menu-save-run"), "S") {
            state.save_run();
        }
        if ui.button(say!("menu-save-scenario")).clicked() {
            state.save_scenario();
        }
    });
    if entry(ui, say!("menu-save-picture"), "I") {
        state.save_picture();
    }
    let clip = if state.exports.is_recording {
        say!("menu-end-clip")
    } else {
        say!("menu-record-clip")
    };
    if entry(ui, clip, "V") {
        state.toggle_clip();
    }

    destination(ui, state);
}

/// A frame may keep the browser from taking downloads.
#[cfg(target_family = "wasm")]
fn destination(ui: &mut Ui, state: &mut WindowState) {
    if !platform::host::is_framed() {
        return;
    }

    ui.separator();
    if ui
        .button(say!("menu-own-tab"))
        .explain(say!("menu-own-tab-about"))
        .clicked()
    {
        let address = state.moment().and_then(|moment| state.address_of(&moment));
        platform::host::open_tab(&address.unwrap_or_else(platform::page_address));
    }
}

/// Where a desktop's files go.
#[cfg(not(target_family = "wasm"))]
fn destination(ui: &mut Ui, state: &mut WindowState) {
    ui.separator();

    if ui.button(say!("menu-choose-folder")).clicked() {
        state.picker.pick_folder();
    }
    ui.weak(say!("menu-folder", file = state.exports.folder.display()));
}

fn kept_runs(ui: &mut Ui, state: &mut WindowState) {
    for run in state.keeping.runs.clone() {
        if ui.button(retell(&run.label(platform::now()))).clicked() {
            state.continue_run(run);
        }
    }
}

fn scenarios(ui: &mut Ui, state: &mut WindowState) {
    if state.lab.forbids(Controls::Box) {
        ui.disable();
    }

    // The same box is there with the newer model.
    for (name, text) in BUILTIN.iter().filter(|(name, _)| *name != "full") {
        if ui.button(retell(title(text))).clicked() {
            match Scenario::builtin(name) {
                Ok(scenario) => state.start(scenario),
                Err(error) => state.report(Err(error)),
            }
        }
    }
}

fn lessons(ui: &mut Ui, state: &mut WindowState) {
    for (name, text) in LESSONS {
        if ui.button(retell(title(text))).clicked() {
            state.begin_builtin_lesson(name, text);
        }
    }
    ui.separator();

    for (name, text) in LABS {
        if ui.button(retell(title(text))).clicked() {
            state.open_link(&format!("#lab={name}"));
        }
    }
    ui.separator();

    for (view, label) in [
        (LabView::Draft, say!("lab-make")),
        (LabView::Class, say!("lab-pool")),
    ] {
        if ui.button(label).clicked() {
            state.show_lab(Some(view));
        }
    }
}

fn view(ui: &mut Ui, state: &mut WindowState) {
    // The globe shows the way to somebody who cannot read the present language.
    ui.menu(format!("🌐 {}", say!("own-language")), |ui| {
        own_choices::language(ui, state)
    });
    ui.menu(say!("own-access"), |ui| own_choices::access(ui, state));
    ui.separator();

    let projector = Button::new(say!("menu-projector")).selected(state.view.projector);
    if ui
        .add(projector.shortcut_text("P"))
        .explain(say!("menu-projector-about"))
        .clicked()
    {
        state.toggle_projector();
    }
    if ui
        .checkbox(&mut state.view.light, say!("menu-light"))
        .changed()
    {
        state.preferences.light = Some(state.view.light);
    }
    if ui
        .checkbox(&mut state.view.large_text, say!("menu-large-text"))
        .changed()
    {
        state.preferences.large_text = Some(state.view.large_text);
    }
    if platform::can_fill_screen() {
        ui.checkbox(&mut state.view.full_screen, say!("menu-full-screen"));
    }
    ui.separator();

    ui.weak(say!("menu-colour-by"));
    for &colouring in Colouring::VARIANTS {
        ui.radio_value(&mut state.style.colouring, colouring, colouring.label());
    }
    ui.separator();

    if !state.reduces_motion() {
        ui.checkbox(&mut state.style.flashes, say!("menu-flashes"));
    }
    ui.checkbox(&mut state.style.trails, say!("menu-trails"));
    ui.checkbox(&mut state.style.replicas, say!("menu-replicas"))
        .explain(say!("menu-replicas-about"));
    let momenta = ui.checkbox(&mut state.shows_momenta(), say!("menu-momenta"));
    if momenta.explain(say!("stage-momenta-about")).changed() {
        state.toggle_momenta();
    }
    if ui.button(say!("menu-reset-camera")).clicked() {
        state.orbit = Orbit::first_of(&state.snapshot);
    }
    ui.separator();

    ui.weak(say!("menu-span"));
    let spans = [
        (TimeSpan::LastChange, say!("menu-span-last-change")),
        (TimeSpan::Whole, say!("menu-span-whole")),
        (TimeSpan::Latest(200.0), say!("menu-span-200")),
        (TimeSpan::Latest(30.0), say!("menu-span-30")),
    ];
    for (span, label) in spans {
        ui.radio_value(&mut state.view.time_span, span, label);
    }
}
