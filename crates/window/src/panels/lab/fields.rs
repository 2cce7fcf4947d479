//! Small pieces of the laboratory's panels.

use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{Button, ComboBox, Grid, Label, Response, RichText, ScrollArea, Ui};
use hadronbox_lab::limits::{LONGEST_LINE, LONGEST_TEXT};
use hadronbox_lab::{Columns, Formula, Quantity};

use crate::access;
use crate::explain::Explain;
use crate::language::{retell, say};
use crate::widgets::{self, TextField, from_left, from_right, text_field, warning};

/// Of a table's row, in points. Buttons beside the table have the same.
pub const ROW_HEIGHT: f32 = 24.0;
/// Of the field for a formula's name.
const NAME_WIDTH: f32 = 72.0;

pub const LINE: TextField = TextField {
    longest: LONGEST_LINE,
    rows: 1,
};
pub const TEXT: TextField = TextField {
    longest: LONGEST_TEXT,
    rows: 3,
};

/// What is left of the panel. Each `name` keeps its own place in it.
pub fn scrolling(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    let area = ScrollArea::vertical()
        .id_salt(name)
        .auto_shrink(false)
        .min_scrolled_height(0.0);
    area.show(ui, contents);
}

/// A field under its name.
pub fn labelled(ui: &mut Ui, name: &str, text: &mut String, shape: TextField) -> Response {
    ui.label(name);
    text_field(ui, name, text, shape)
}

/// A line with a small button at its end. Returns whether that was clicked.
pub fn deletable(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) -> bool {
    let mut is_clicked = false;

    ui.horizontal_top(|ui| {
        let width = (ui.available_width() - ROW_HEIGHT - 14.0).max(40.0);
        ui.vertical(|ui| {
            ui.set_width(width);
            contents(ui);
        });

        let label = say!("lab-delete-this", name = name);
        let button = ui.add(Button::new("×").min_size([ROW_HEIGHT; 2].into()));
        is_clicked = access::Accessible::with_node(button, |node| node.set_label(&*label))
            .explain(label)
            .clicked();
    });
    is_clicked
}

/// The two fields of a formula, and what is wrong with it. Returns whether it is to be deleted.
pub fn formula(ui: &mut Ui, formula: &mut Formula, fault: Option<&String>) -> bool {
    let is_deleted = deletable(ui, say!("lab-formula"), |ui| {
        ui.horizontal(|ui| {
            ui.scope(|ui| {
                ui.set_width(NAME_WIDTH);
                text_field(ui, say!("lab-formula-name"), &mut formula.name, LINE);
            });
            ui.label("=");
            text_field(ui, say!("lab-formula"), &mut formula.text, LINE)
                .explain(say!("lab-formula-about"));
        });
    });

    if let Some(fault) = fault {
        access::Accessible::with_node(warning(ui, &retell(fault)), |node| {
            node.set_live(bevy_egui::egui::accesskit::Live::Polite)
        });
    }
    is_deleted
}

/// One that shows how a formula is written, under a name that none of these `columns` has.
pub fn example(columns: &Columns) -> Formula {
    let names = (1..).map(|number| format!("f{number}"));

    Formula {
        name: names
            .into_iter()
            .find(|name| !columns.knows(name))
            .unwrap_or_default(),
        text: "P / eps".into(),
    }
}

/// A checkbox that puts a quantity among the `shown` ones.
pub fn quantity_box(ui: &mut Ui, quantity: &Quantity, shown: &mut Vec<String>) {
    let mut is_shown = shown.contains(&quantity.key);

    if ui
        .checkbox(
            &mut is_shown,
            format!("{}: {}", quantity.key, retell(&quantity.name)),
        )
        .changed()
    {
        shown.retain(|key| *key != quantity.key);
        shown.extend(is_shown.then(|| quantity.key.clone()));
    }
}

/// A line with a `name`, and a menu of `choices` with their texts.
pub fn choice<T: PartialEq>(ui: &mut Ui, name: &str, chosen: &mut T, choices: Vec<(T, String)>) {
    let text = choices
        .iter()
        .find(|(it, _)| it == chosen)
        .map_or("–", |(_, text)| text)
        .to_owned();

    ui.horizontal(|ui| {
        from_right(ui, |ui| {
            let width = (0.55 * ui.available_width()).min(260.0);
            let menu = ComboBox::from_id_salt(name)
                .selected_text(&text)
                .width(width)
                .truncate();

            ui.allocate_ui([width, ROW_HEIGHT].into(), |ui| {
                widgets::chooser(ui, menu, &format!("{name}: {text}"), |ui| {
                    for (value, text) in choices {
                        ui.selectable_value(chosen, value, text);
                    }
                });
            });
            from_left(ui, |ui| _ = ui.add(Label::new(name).truncate()));
        });
    });
}

/// Its first row has the headings. It scrolls sideways.
pub fn table(ui: &mut Ui, name: &str, rows: Vec<Vec<RichText>>) {
    ScrollArea::horizontal()
        .id_salt(name)
        .auto_shrink([false, true])
        .show(ui, |ui| {
            ui.scope(|ui| {
                access::mark(ui, Role::Table, name);

                let grid = Grid::new(name)
                    .striped(true)
                    .min_col_width(0.0)
                    .min_row_height(ROW_HEIGHT);
                grid.spacing([12.0, 0.0]).show(ui, |ui| {
                    access::count_columns(ui, rows.first().map_or(1, Vec::len));

                    for (place, row) in rows.into_iter().enumerate() {
                        for cell in row {
                            ui.add(
                                Label::new(if place == 0 { cell.strong() } else { cell }).extend(),
                            );
                        }
                        ui.end_row();
                    }
                });
            });
        });
}
