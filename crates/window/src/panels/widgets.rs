//! Small pieces that several panels use.

use bevy_egui::egui::{
    Align, Context, Id, Label, Layout, Popup, Response, RichText, ScrollArea, TextWrapMode, Ui,
    Vec2, WidgetText,
};

/// Menus that fit any screen.
pub trait Menu {
    /// A button whose menu scrolls if it is higher than the screen, and wraps if it is wider.
    fn menu(&mut self, title: impl Into<WidgetText>, contents: impl FnOnce(&mut Ui)) -> Response;
}

impl Menu for Ui {
    fn menu(&mut self, title: impl Into<WidgetText>, contents: impl FnOnce(&mut Ui)) -> Response {
        let room = self.ctx().viewport_rect().size() - Vec2::new(40.0, 56.0);

        let menu = self.menu_button(title.into(), |ui| {
            ui.set_max_width(ui.available_width().min(room.x).max(0.0));
            ui.style_mut().wrap_mode = Some(TextWrapMode::Wrap);

            ScrollArea::vertical()
                .max_height(room.y)
                .min_scrolled_height(room.y)
                .show(ui, contents);
        });
        menu.response
    }
}

/// An open menu keeps the size that it got on the old screen, so a turned phone or larger text closes it.
/// The height does not count, since a phone's keyboard changes that.
pub fn close_menus_of_another_width(context: &Context) {
    let id = Id::new("width of the screen");
    let width = context.viewport_rect().width();

    let before = context.data(|data| data.get_temp::<f32>(id));
    if before.is_some_and(|before| (before - width).abs() > 1.0) {
        Popup::close_all(context);
    }
    context.data_mut(|data| data.insert_temp(id, width));
}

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

/// In a line that wraps, starts the next one unless this has the `width` left. A slider does not
/// move there by itself.
pub fn make_room(ui: &mut Ui, width: f32) {
    if ui.layout().main_wrap && ui.available_size_before_wrap().x < width {
        ui.end_row();
    }
}
