//! Lets the Tab key leave the page's canvas at both ends, where egui alone would go round in a circle.

use crate::platform::host;
use bevy_egui::egui::{Id, Rect, Sense, Ui};

/// Draws the `controls`, and after them an invisible stop that stands for all that is outside.
///
/// Tab reaches that stop from the last control, and Shift-Tab from the first.
pub fn around(ui: &mut Ui, controls: impl FnOnce(&mut Ui)) {
    let has_focus = |ui: &Ui| ui.memory(|memory| memory.focused().is_some());

    let had_focus = has_focus(ui);
    controls(ui);

    // Without a focus, Shift-Tab must find the last control, and not the stop.
    if !had_focus && !has_focus(ui) {
        return;
    }

    let id = Id::new("outside the canvas");
    ui.interact(Rect::ZERO, id, Sense::focusable_noninteractive());

    if ui.memory(|memory| memory.has_focus(id)) {
        ui.memory_mut(|memory| memory.surrender_focus(id));
        ui.ctx().request_repaint();
        host::leave_canvas();
    }
}
