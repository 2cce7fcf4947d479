//! The switch for Fermi's and Bose's statistics, and what they do to the reactions.

use bevy_egui::egui::{RichText, Ui};
use hadronbox_core::scenario::Statistics;

use crate::explain::Explain;
use crate::language::say;
use crate::state::WindowState;
use crate::words;

/// For the running gas. A collision of nuclei cannot have them.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    if state.snapshot.is_collision() {
        return;
    }

    if checkbox(ui, say!("statistics"), state.snapshot.is_quantum()).is_some() {
        state.switch_statistics();
    }
    if let Some(text) = words::crowding(&state.snapshot) {
        ui.label(RichText::new(text).small())
            .explain(say!("statistics-counts-about"));
    }
}

/// Returns the statistics that a click has asked for.
pub fn checkbox(ui: &mut Ui, label: &str, mut is_quantum: bool) -> Option<Statistics> {
    let response = ui
        .checkbox(&mut is_quantum, label)
        .explain(say!("statistics-about"));
    let chosen = if is_quantum {
        Statistics::Quantum
    } else {
        Statistics::Classical
    };

    response.changed().then_some(chosen)
}
