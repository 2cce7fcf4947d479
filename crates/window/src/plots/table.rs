//! A plot as sentences and a table, in place of its curves.

use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{Grid, Label, ScrollArea, Ui};

use crate::access;
use crate::words::Curves;

/// It takes this `height`, in points, and scrolls.
pub fn show(ui: &mut Ui, curves: &Curves, height: f32) {
    let width = ui.available_width() - ui.spacing().scroll.allocated_width() - 4.0;
    let area = ScrollArea::both()
        .auto_shrink(false)
        .max_height(height)
        .min_scrolled_height(0.0);

    area.show(ui, |ui| {
        ui.scope(|ui| {
            ui.set_max_width(width.max(0.0));
            ui.add(Label::new(curves.sentences().join(" ")).wrap());
        });

        ui.scope(|ui| {
            access::mark(ui, Role::Table, &curves.chart.title);
            Grid::new("numbers")
                .striped(true)
                .show(ui, |ui| rows(ui, curves));
        });
    });
}

fn rows(ui: &mut Ui, curves: &Curves) {
    let headings = curves.headings();
    access::count_columns(ui, headings.len());

    for heading in headings {
        ui.strong(heading);
    }
    ui.end_row();

    for row in curves.rows() {
        for cell in row {
            ui.label(cell);
        }
        ui.end_row();
    }
}
