//! The student's name, the files to save, and the other notebooks of this device.

use bevy_egui::egui::Ui;
use hadronbox_lab::report::title_of;
use hadronbox_lab::{Heading, Notebook};

use super::fields::{LINE, labelled};
use crate::explain::Explain;
use crate::language::say;
use crate::state::{LabView, WindowState, lab_words};
use crate::widgets::{Menu, prominent};

pub fn show(ui: &mut Ui, state: &mut WindowState, notebook: &Notebook, heading: &mut Heading) {
    labelled(ui, say!("lab-student"), &mut heading.student, LINE);
    if notebook.assignment.is_none() {
        labelled(ui, say!("lab-title"), &mut heading.title, LINE);
    }

    ui.horizontal_wrapped(|ui| {
        if ui
            .add(prominent(ui, say!("lab-save-report"), true))
            .clicked()
        {
            state.save_report();
        }
        if ui.button(say!("lab-save-table")).clicked() {
            state.save_readings();
        }
    });
    ui.label(say!("lab-hand-in-about"));
    ui.separator();

    ui.label(say!("lab-seed", count = notebook.seed));
    if notebook.assignment.is_none()
        && ui
            .button(say!("lab-use-seed"))
            .explain(say!("lab-use-seed-about"))
            .clicked()
    {
        let mut scenario = state.next_scenario.clone();
        scenario.seed = notebook.seed;
        state.start_own(scenario);
    }
    ui.separator();

    ui.horizontal_wrapped(|ui| {
        ui.menu(say!("lab-notebooks"), |ui| shelf(ui, state));

        if ui
            .button(say!("lab-new"))
            .explain(say!("lab-new-about"))
            .clicked()
        {
            state.begin_notebook(notebook.assignment.clone());
        }
    });
    ui.checkbox(&mut heading.is_deleted, say!("lab-discard"))
        .explain(say!("lab-discard-about"));
}

fn shelf(ui: &mut Ui, state: &mut WindowState) {
    let line = |notebook: &Notebook| {
        let count = notebook.readings().count();
        let mark = if notebook.heading.is_deleted {
            "× "
        } else {
            ""
        };
        let title = title_of(notebook, lab_words());

        (
            notebook.seed,
            format!("{mark}{title} ({count}) {}", notebook.heading.student),
        )
    };
    let lines: Vec<_> = state
        .lab
        .shelf
        .latest_first()
        .into_iter()
        .map(line)
        .collect();

    for (seed, text) in lines {
        if ui.button(text.trim()).clicked() {
            state.show_lab(Some(LabView::Notebook(seed)));
        }
    }
    if ui.button(say!("lab-new-blank")).clicked() {
        state.begin_notebook(None);
    }
}
