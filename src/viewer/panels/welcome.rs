//! What the simple view has in place of the controls: a few lessons, and a few things to try.

use bevy_egui::egui::{Button, Ui};

use crate::live::LESSONS;
use crate::scenario::builtin::title;
use crate::viewer::state::{COOL, HEAT, WindowState};

/// So many of the lessons are offered. The Lessons menu has them all.
const OFFERED: usize = 4;

/// One line, or more in a narrow window.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    ui.add_space(6.0);

    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().button_padding.y = 4.0;
        ui.strong("Take a lesson:");

        for (name, text) in &LESSONS[..OFFERED] {
            if ui.add(Button::new(title(text)).selected(true)).clicked() {
                state.begin_builtin_lesson(name, text);
            }
        }

        if !state.view.has_tabs && !state.snapshot.is_collision() {
            ui.add_space(12.0);
            ui.strong("Or try:");

            for (label, action) in [("Heat", HEAT), ("Cool", COOL)] {
                if ui.button(label).clicked() {
                    state.intervene(action);
                }
            }
        }
    });
    ui.add_space(4.0);
}
