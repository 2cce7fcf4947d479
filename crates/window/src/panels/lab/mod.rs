//! The laboratory course: a student's notebook, a teacher's assignment, and the class.
//!
//! `fields` and `analysis` serve all three. `notebook` has the pages `journal` and `hand_in`.

mod analysis;
mod class;
mod draft;
mod fields;
mod hand_in;
mod journal;
mod notebook;

use bevy_egui::egui::{Label, RichText, Ui};
use hadronbox_lab::report::title_of;

use crate::access::region;
use crate::explain::Explain;
use crate::language::say;
use crate::state::{LabView, WindowState, lab_words};
use crate::widgets::{from_left, from_right};

/// Whichever part is open, under its title.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    region(ui, name(state));
    let title = state
        .lab
        .notebook()
        .map_or(name(state).into(), |it| title_of(it, lab_words()));

    ui.add_space(3.0);
    ui.horizontal(|ui| {
        from_right(ui, |ui| {
            if ui
                .button(say!("help-close"))
                .explain(say!("lab-close-about"))
                .clicked()
            {
                state.show_lab(None);
            }
            from_left(ui, |ui| {
                _ = ui.add(Label::new(RichText::new(title).strong()).truncate())
            });
        });
    });

    match state.lab.view {
        Some(LabView::Notebook(_)) => notebook::show(ui, state),
        Some(LabView::Draft) => draft::show(ui, state),
        Some(LabView::Class) => class::show(ui, state),
        None => {}
    }
}

/// Of that part.
pub fn name(state: &WindowState) -> &'static str {
    match state.lab.view {
        Some(LabView::Draft) => say!("lab-assignment"),
        Some(LabView::Class) => say!("lab-class"),
        _ => say!("lab-notebook"),
    }
}
