//! Things to do to the running gas, at once or as a what-if.

use bevy_egui::egui::{Button, Ui, Vec2, vec2};
use hadronbox_core::scenario::{Action, Expansion, limits};
use hadronbox_engine::reactions::Selection;

use super::number_field::NumberField;
use crate::explain::Explain;
use crate::language::{digits, retell, say};
use crate::state::{Experiment, WindowState, experiments};
use crate::widgets::Menu;

const BUTTONS_PER_LINE: usize = 3;

/// The buttons, and under them the what-if.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    ui.strong(say!("experiments"));
    for line in experiments(&state.snapshot).chunks(BUTTONS_PER_LINE) {
        ui.horizontal(|ui| buttons(ui, state, line));
    }
    if !state.snapshot.is_collision() {
        ui.horizontal(|ui| expansion_buttons(ui, state));
        ui.horizontal(|ui| expansion_time(ui, &mut state.expansion_time));
    }
    ui.add_space(2.0);

    if let Some(fork) = &state.snapshot.what_if {
        let action = retell(&fork.action.label(&state.snapshot.physics));
        ui.label(say!(
            "experiments-twin",
            action = action,
            time = digits!("{:.1}", fork.at)
        ));
        if ui.button(say!("experiments-end-twin")).clicked() {
            state.what_if(None);
        }
    } else {
        let about = say!("experiments-what-if-about");
        ui.menu(say!("experiments-what-if"), |ui| what_if_menu(ui, state))
            .explain(about);
    }
    ui.separator();
}

/// Makes room for a line of them, and returns the size of each.
fn button_size(ui: &mut Ui) -> Vec2 {
    let count = BUTTONS_PER_LINE as f32;
    let gaps = (count - 1.0) * ui.spacing().item_spacing.x;

    ui.spacing_mut().button_padding.x = 2.0;
    vec2((ui.available_width() - gaps) / count, 24.0)
}

fn expansion_buttons(ui: &mut Ui, state: &mut WindowState) {
    let size = button_size(ui);

    for (kind, label, about) in [
        (
            Expansion::Hubble,
            say!("expansion-hubble"),
            say!("expansion-hubble-about"),
        ),
        (
            Expansion::Bjorken,
            say!("expansion-bjorken"),
            say!("expansion-bjorken-about"),
        ),
    ] {
        if ui
            .add_sized(size, Button::new(label))
            .explain(about)
            .clicked()
        {
            state.let_go(kind);
        }
    }

    ui.add_enabled_ui(state.snapshot.growth().is_some(), |ui| {
        let stop = ui.add_sized(size, Button::new(say!("expansion-stop")));
        if stop.explain(say!("expansion-stop-about")).clicked() {
            state.intervene(Action::STOP_EXPANSION);
        }
    });
}

/// The field for T, after its label.
pub fn expansion_time(ui: &mut Ui, time: &mut f64) {
    let about = say!("expansion-time-about");
    let label = ui.label(say!("expansion-time")).explain(about);

    let field = NumberField {
        range: limits::EXPANSION_TIME,
        step: 0.5,
        unit: " fm/c",
    };
    field.show(ui, time).labelled_by(label.id).explain(about);
}

fn buttons(ui: &mut Ui, state: &mut WindowState, line: &[Experiment]) {
    let size = button_size(ui);

    for experiment in line {
        let button = ui.add_sized(size, Button::new(experiment.label));
        if button.explain(experiment.about).clicked() {
            state.intervene(experiment.action.clone());
        }
    }
}

/// Flipping any group of reactions that the model has, then each experiment, and then another expansion.
fn what_if_menu(ui: &mut Ui, state: &mut WindowState) {
    let snapshot = state.snapshot.clone();
    let physics = &snapshot.physics;

    let is_in_model = |group| {
        physics
            .channels_in(group)
            .any(|id| physics.channels[id].is_in_model)
    };
    let mut groups: Vec<_> = physics
        .groups
        .indices()
        .filter(|id| is_in_model(*id))
        .collect();
    // Multi-particle production and its reverse come first, as they do among the switches.
    groups.sort_by_key(|id| {
        let group = &physics.groups[*id];
        !group.is_irreversible() && !group.is_absorption()
    });

    let flips = groups
        .into_iter()
        .map(|id| state.flip(Selection::group(&physics.groups[id])));
    let mut actions: Vec<Action> = flips.collect();
    if snapshot.is_collision() {
        actions.insert(0, state.flip(Selection::all()));
    }
    actions.extend(state.other_statistics());
    actions.extend(
        experiments(&snapshot)
            .into_iter()
            .map(|experiment| experiment.action),
    );

    let labelled = actions
        .into_iter()
        .map(|it| (retell(&it.label(physics)), it));

    for (label, action) in labelled.chain(state.expansions_of_twin()) {
        if ui.button(label).clicked() {
            state.what_if(Some(action));
        }
    }
}
