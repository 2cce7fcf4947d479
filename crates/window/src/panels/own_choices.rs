//! The two menus of what the user chooses for every run: the language, and the aids.

use bevy_egui::egui::{Button, Label, RichText, Ui};

use crate::explain::Explain;
use crate::language::{built_in, say};
use crate::state::WindowState;
use crate::{keys, sound};

/// Of the note below the languages, in points.
const NOTE_WIDTH: f32 = 250.0;

/// Each language under its own name.
pub fn language(ui: &mut Ui, state: &mut WindowState) {
    for catalogue in built_in().iter().chain(state.own_catalogue) {
        let is_spoken = std::ptr::eq(catalogue, state.language);
        if ui.radio(is_spoken, catalogue.name()).clicked() {
            state.choose_language(catalogue);
        }
    }

    ui.set_max_width(ui.available_width().min(NOTE_WIDTH));
    ui.add(Label::new(RichText::new(say!("own-language-note")).small()).wrap());

    ui.separator();
    let save = ui.button(say!("own-save-catalogue"));
    if save.explain(say!("own-save-catalogue-about")).clicked() {
        state.save_catalogue();
    }
}

/// What helps somebody who sees, hears or moves differently.
pub fn access(ui: &mut Ui, state: &mut WindowState) {
    if ui
        .add(Button::new(say!("own-describe")).shortcut_text("D"))
        .clicked()
    {
        keys::describe(state);
    }

    if sound::CAN_BE_HEARD {
        ui.checkbox(&mut state.preferences.sound, say!("own-sound"))
            .explain(say!("own-sound-about"));
    }

    let mut is_reduced = state.reduces_motion();
    let reduced = ui.checkbox(&mut is_reduced, say!("own-reduced-motion"));
    if reduced.explain(say!("own-reduced-motion-about")).changed() {
        state.preferences.reduced_motion = Some(is_reduced);
    }

    let mut has_keys = !state.preferences.no_single_keys;
    ui.checkbox(&mut has_keys, say!("own-letter-keys"))
        .explain(say!("own-letter-keys-about"));
    state.preferences.no_single_keys = !has_keys;

    ui.separator();
    if ui
        .button(say!("own-forget"))
        .explain(say!("own-forget-about"))
        .clicked()
    {
        state.follow_device();
    }
}
