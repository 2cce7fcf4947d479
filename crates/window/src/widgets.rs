//! Small pieces that several panels and plots use.

use bevy_egui::egui::accesskit::{Role, TextDirection};
use bevy_egui::egui::output::OutputEvent;
use bevy_egui::egui::{
    Align, Button, ComboBox, Context, Id, Label, Layout, Popup, Response, RichText, ScrollArea,
    TextEdit, TextWrapMode, Ui, Vec2, WidgetInfo, WidgetText, WidgetType,
};

use crate::access::{self, Accessible};

/// The pass in which a menu's own button was last clicked is kept under this name.
const OPENED_IN: &str = "menu opened in pass";

/// Menus that fit any screen.
pub trait Menu {
    /// A button whose menu scrolls if it is higher than the screen, and wraps if it is wider.
    fn menu(&mut self, title: impl Into<WidgetText>, contents: impl FnOnce(&mut Ui)) -> Response;
}

impl Menu for Ui {
    fn menu(&mut self, title: impl Into<WidgetText>, contents: impl FnOnce(&mut Ui)) -> Response {
        let room = self.ctx().viewport_rect().size() - Vec2::new(40.0, 56.0);

        let title: WidgetText = title.into();

        let menu = self.menu_button(title.clone(), |ui| {
            access::mark(ui, Role::Menu, title.text());
            ui.set_max_width(ui.available_width().min(room.x).max(0.0));
            ui.style_mut().wrap_mode = Some(TextWrapMode::Wrap);

            ScrollArea::vertical()
                .max_height(room.y)
                .min_scrolled_height(room.y)
                .show(ui, contents);
        });
        if menu.response.clicked() {
            let pass = self.ctx().cumulative_pass_nr();
            self.data_mut(|data| data.insert_temp(Id::new(OPENED_IN), pass));
        }
        menu.response.expanded(menu.inner.is_some())
    }
}

/// Shows a menu of choices. Its `name` says what is chosen, and what has been.
pub fn chooser(ui: &mut Ui, menu: ComboBox, name: &str, choices: impl FnOnce(&mut Ui)) -> Response {
    let menu = menu.show_ui(ui, |ui| {
        access::mark(ui, Role::Menu, name);
        choices(ui);
    });

    menu.response
        .widget_info(|| WidgetInfo::labeled(WidgetType::ComboBox, true, name));
    menu.response.expanded(menu.inner.is_some())
}

/// egui closes a menu after a pointer's click. This does so after a key's or a screen reader's. Call
/// it when all is drawn.
pub fn close_menus_after_a_choice(context: &Context) {
    let is_choice = |event: &OutputEvent| matches!(event, OutputEvent::Clicked(info) if info.typ == WidgetType::Button);
    let has_chosen = context.output(|output| output.events.iter().any(is_choice));
    let has_opened = context.data(|data| data.get_temp(Id::new(OPENED_IN)))
        == Some(context.cumulative_pass_nr());

    if has_chosen && !has_opened {
        Popup::close_all(context);
    }
}

/// The shape of a field for text.
pub struct TextField {
    /// It takes no more characters.
    pub longest: usize,
    /// With one, it takes no line breaks.
    pub rows: usize,
}

impl TextField {
    /// Of one row.
    pub fn line(longest: usize) -> Self {
        Self { longest, rows: 1 }
    }
}

/// It takes the width that is left. `name` is for a screen reader.
pub fn text_field(ui: &mut Ui, name: &str, text: &mut String, shape: TextField) -> Response {
    let field = match shape.rows {
        1 => TextEdit::singleline(text),
        rows => TextEdit::multiline(text).desired_rows(rows),
    };
    let mut response = ui.add(
        field
            .char_limit(shape.longest)
            .desired_width(ui.available_width() - 8.0),
    );

    if let Some(typed) = access::typed_text(&response) {
        *text = typed.chars().take(shape.longest).collect();
        response.mark_changed();
    }
    response.with_node(|node| node.set_label(name))
}

/// A button that stands out. A selected one would look the same, but be read as a switch that is on.
pub fn prominent<'a>(ui: &Ui, text: impl Into<String>, stands_out: bool) -> Button<'a> {
    let selection = ui.visuals().selection;
    if stands_out {
        Button::new(RichText::new(text).color(selection.stroke.color)).fill(selection.bg_fill)
    } else {
        Button::new(text.into())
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
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        let node = ui.unique_id();
        ui.ctx().accesskit_node_builder(node, |node| {
            node.set_text_direction(TextDirection::RightToLeft)
        });
        contents(ui);
    });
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
pub fn warning(ui: &mut Ui, text: &str) -> Response {
    ui.colored_label(ui.visuals().warn_fg_color, format!("⚠ {text}"))
}

/// In a line that wraps, starts the next one unless this has the `width` left. A slider does not
/// move there by itself.
pub fn make_room(ui: &mut Ui, width: f32) {
    if ui.layout().main_wrap && ui.available_size_before_wrap().x < width {
        ui.end_row();
    }
}
