//! Says which free gas the dashed lines are, where that is not plain, and lets the user choose.

use bevy_egui::egui::{Label, RichText, Ui};
use hadronbox_core::live::Tab;
use hadronbox_core::observables::Reachable;

use super::kinds::{PlotKind, kind_of};
use crate::explain::Explain;
use crate::state::WindowState;

const CHOICE: &str = "Free gas with every reaction on";

/// A line under the title of a plot, unless the boxes can reach the gas with every reaction on.
pub fn note(ui: &mut Ui, state: &WindowState, kind: PlotKind) {
    let text = match state.snapshot.main.latest.reachable {
        _ if !has_reference(state, kind) => return,
        Reachable::Whole => return,
        _ if state.view.all_reactions_gas => "Dashed: if every reaction were on",
        Reachable::Restricted(..) => "Dashed: where the open reactions lead",
        Reachable::Nothing => "No free gas: a reaction runs one way",
    };

    ui.add(
        Label::new(RichText::new(text).small())
            .truncate()
            .show_tooltip_when_elided(false),
    )
    .explain(format!(
        "A gas settles into the free gas of the species that its reactions can make, with each \
             number that they conserve. If a reaction runs one way, there is none. The menu ☰ has \
             the other reference, “{CHOICE}”."
    ));
}

/// For the menu of a plot.
pub fn choice(ui: &mut Ui, state: &mut WindowState, kind: PlotKind) {
    if has_reference(state, kind) {
        ui.checkbox(&mut state.view.all_reactions_gas, CHOICE)
            .explain(
                "Compares with that gas, and not with the one that the open reactions lead to.",
            );
    }
}

fn has_reference(state: &WindowState, kind: PlotKind) -> bool {
    let compared = [Tab::Densities, Tab::OverFreeGas, Tab::Slopes, Tab::Fugacity];
    let snapshot = &state.snapshot;

    snapshot.scenario.is_some()
        && snapshot.main.latest.free.is_some()
        && compared.iter().any(|tab| kind_of(*tab).name == kind.name)
}
