//! What was read from the files that are shown. It takes the place of a run's controls.

use bevy_egui::egui::{Label, RichText, Ui};

use crate::analysis::Description;
use crate::charts::Style;
use crate::live::{Averages, Command, MOST_OVERLAYS};

use crate::viewer::explain::Explain;
use crate::viewer::plots::{OVERLAY_STYLES, paint_key};
use crate::viewer::state::WindowState;
use crate::viewer::theme;

/// The file that is played, and then those that lie over it.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let Some(files) = state.snapshot.files.clone() else {
        return;
    };

    ui.add_space(4.0);
    ui.horizontal_wrapped(|ui| {
        ui.add_enabled_ui(files.overlays.len() < MOST_OVERLAYS, |ui| {
            let about = "Draws another file of particles in the same plots, to compare the two.";
            if ui.button("Lay a file over…").explain(about).clicked() {
                state.picker.pick_overlay();
            }
        });
        if !files.overlays.is_empty() && ui.button("Take them away").clicked() {
            state.send(Command::LayOver(None));
        }
    });

    heading(ui, &files.description, Style::Line);
    contents(ui, &files.description);

    for (overlay, style) in files.overlays.iter().zip(OVERLAY_STYLES) {
        heading(ui, &overlay.description, style);
        verdict(ui, &overlay.averages);
        contents(ui, &overlay.description);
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

    let answer = format!("{sign} Thermal at its end: {}", thermal.status.word());
    ui.label(RichText::new(answer).color(colour))
        .explain(&thermal.reason);
    if let Some(temperature) = averages.temperature {
        ui.label(format!(
            "This file ends at {:.1} MeV",
            temperature.scaled(1e3)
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
