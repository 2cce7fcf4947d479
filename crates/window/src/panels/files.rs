//! What was read from the files that are shown. It takes the place of a run's controls.

use std::ops::RangeInclusive;
use std::path::Path;

use bevy_egui::egui::{Label, RichText, Ui};
use hadronbox_core::analysis::Description;
use hadronbox_core::charts::Style;
use hadronbox_core::live::{Averages, Command, MOST_OVERLAYS, ShownFiles};

use super::number_field::NumberField;

use crate::explain::Explain;
use crate::language::{digits, retell, say};
use crate::plots::{OVERLAY_STYLES, paint_key};
use crate::state::WindowState;
use crate::theme;
use crate::widgets::prominent;

/// What an edge of a file's box may be, and what it is offered as if nothing is known, in fm.
const EDGES: RangeInclusive<f64> = 0.1..=1e5;
const FIRST_EDGE: f64 = 10.0;

/// The file that is played, and then those that lie over it.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let Some(files) = state.snapshot.files.clone() else {
        return;
    };

    ui.add_space(4.0);
    ui.horizontal_wrapped(|ui| {
        ui.add_enabled_ui(files.overlays.len() < MOST_OVERLAYS, |ui| {
            let about = say!("files-lay-over-about");
            if ui.button(say!("files-lay-over")).explain(about).clicked() {
                state.picker.pick_overlay();
            }
        });
        if !files.overlays.is_empty() && ui.button(say!("files-take-away")).clicked() {
            state.send(Command::LayOver(None));
        }
    });

    heading(ui, &files.description, Style::Line);
    edges(ui, state, &files);
    contents(ui, &files.description);

    for (overlay, style) in files.overlays.iter().zip(OVERLAY_STYLES) {
        heading(ui, &overlay.description, style);
        verdict(ui, &overlay.averages);
        contents(ui, &overlay.description);
    }
}

/// The edges of the file's box, and a button that reads the file again once they are changed.
fn edges(ui: &mut Ui, state: &mut WindowState, files: &ShownFiles) {
    // What came through a pipe cannot be read again.
    let path = Path::new(&files.path);
    if !cfg!(target_family = "wasm") && !path.is_file() {
        return;
    }

    let mut edges = state.next_edges.or(files.edges).unwrap_or([FIRST_EDGE; 3]);
    ui.label(if files.is_volume_guessed {
        say!("files-edges-guessed")
    } else {
        say!("files-edges")
    });

    ui.horizontal_wrapped(|ui| {
        for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
            let label = ui.label(name);
            let number = NumberField {
                range: EDGES,
                step: 0.05,
                unit: " fm",
            };
            let field = number.show(ui, &mut edges[axis]).labelled_by(label.id);

            if field.explain(say!("files-edges-about")).changed() {
                state.next_edges = Some(edges);
            }
        }
    });

    let is_open = state.next_edges.is_some() || files.is_volume_guessed || files.edges.is_none();
    let button = prominent(ui, say!("files-use-edges"), state.next_edges.is_some());
    if is_open
        && ui
            .add(button)
            .explain(say!("files-use-edges-about"))
            .clicked()
    {
        state.next_edges = None;
        state.send(Command::Reshape(path.into(), edges));
    }
}

fn heading(ui: &mut Ui, description: &Description, style: Style) {
    ui.separator();
    ui.horizontal(|ui| {
        paint_key(ui, style, ui.visuals().strong_text_color());
        ui.add(Label::new(RichText::new(&description.name).strong()).truncate());
    });
}

/// At the end of the file.
fn verdict(ui: &mut Ui, averages: &Averages) {
    let thermal = &averages.verdict.thermal;
    let (colour, sign) = theme::status(ui, thermal.status);

    let answer = format!(
        "{sign} {}",
        say!("files-thermal", status = retell(thermal.status.word()))
    );
    ui.label(RichText::new(answer).color(colour))
        .explain(retell(&thermal.reason));
    if let Some(temperature) = averages.temperature {
        ui.label(say!(
            "files-temperature",
            temperature = digits!("{:.1}", temperature.scaled(1e3))
        ));
    }
}

fn contents(ui: &mut Ui, description: &Description) {
    ui.label(description.contents());

    for warning in &description.warnings {
        ui.label(RichText::new(format!("⚠ {warning}")).color(ui.visuals().warn_fg_color));
    }
    for note in &description.notes {
        ui.weak(note);
    }
}
