//! Small pieces that several panels use.

use bevy_egui::egui::{Align, Label, Layout, Response, RichText, Ui, Vec2};

/// Lays out `contents` from the right end of the line, so its first widget is the last to be read.
pub fn from_right(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    ui.with_layout(Layout::right_to_left(Align::Center), contents);
}

/// Inside [`from_right`], gives the rest of the line to `contents`, from its left end.
pub fn from_left(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    ui.with_layout(Layout::left_to_right(Align::Center), contents);
}

/// A label of at least this `size`, so that its neighbours hold still while its digits change.
pub fn steady_label(ui: &mut Ui, size: impl Into<Vec2>, text: RichText) -> Response {
    let size = size.into();
    let label = |ui: &mut Ui| {
        ui.set_min_width(size.x);
        ui.add(Label::new(text).extend())
    };

    ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), label)
        .inner
}

/// A sentence in the colour of warnings, behind a warning sign.
pub fn warning(ui: &mut Ui, text: &str) {
    ui.colored_label(ui.visuals().warn_fg_color, format!("⚠ {text}"));
}
