//! Says which free gas the dashed lines are, where that is not plain, and lets the user choose.

use bevy_egui::egui::{Label, RichText, Ui};
use hadronbox_core::live::Tab;
use hadronbox_core::observables::Reachable;

use super::kinds::{PlotKind, kind_of};
use crate::explain::Explain;
use crate::language::say;
use crate::state::WindowState;

/// A line under the title of a plot, unless the boxes can reach the gas with every reaction on.
pub fn note(ui: &mut Ui, state: &WindowState, kind: PlotKind) {
    let text = match state.snapshot.main.latest.reachable {
        _ if !has_reference(state, kind) => return,
        Reachable::Whole | Reachable::Restricted(..)
            if state.snapshot.main.latest.is_expanding() =>
        {
            return line(
                ui,
                say!("plot-dashed-adiabatic"),
                say!("plot-dashed-adiabatic-about").into(),
            );
        }
        Reachable::Whole => return,
        _ if state.view.all_reactions_gas => say!("plot-dashed-all"),
        Reachable::Restricted(..) => say!("plot-dashed-open"),
        Reachable::Nothing => say!("plot-dashed-none"),
    };

    let about = say!("plot-dashed-about", choice = say!("plot-all-reactions"));
    line(ui, text, about);
}

fn line(ui: &mut Ui, text: &str, about: String) {
    ui.add(
        Label::new(RichText::new(text).small())
            .truncate()
            .show_tooltip_when_elided(false),
    )
    .explain(about);
}

/// For the menu of a plot.
pub fn choice(ui: &mut Ui, state: &mut WindowState, kind: PlotKind) {
    if has_reference(state, kind) {
        ui.checkbox(
            &mut state.view.all_reactions_gas,
            say!("plot-all-reactions"),
        )
        .explain(say!("plot-all-reactions-about"));
    }
}

fn has_reference(state: &WindowState, kind: PlotKind) -> bool {
    let compared = [Tab::Densities, Tab::OverFreeGas, Tab::Slopes, Tab::Fugacity];
    let snapshot = &state.snapshot;

    snapshot.scenario.is_some()
        && snapshot.main.latest.free.is_some()
        && compared.iter().any(|tab| kind_of(*tab).name == kind.name)
}
