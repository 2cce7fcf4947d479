//! Things to do to the running gas, at once or as a what-if.

use bevy_egui::egui::{Button, Ui, vec2};

use crate::live::{Deed, Snapshot};
use crate::reactions::Selection;
use crate::scenario::Action;
use crate::viewer::explain::Explain;
use crate::viewer::state::{COOL, HEAT, WindowState};

const BUTTONS_PER_LINE: usize = 3;

/// One button.
struct Experiment {
    label: &'static str,
    action: Action,
    about: &'static str,
}

/// In the order of their buttons. A nuclear collision has no box to disturb, and so has none.
fn experiments(snapshot: &Snapshot) -> Vec<Experiment> {
    if snapshot.is_collision() {
        return Vec::new();
    }

    // A multiple of three, so that the three charges come equally often.
    let volume = snapshot.picture.side.powi(3);
    let pions = 3 * (volume / 30.0).ceil() as u32;

    vec![
        Experiment {
            label: "Heat",
            action: HEAT,
            about: "Raises the kinetic energy by a quarter (H)",
        },
        Experiment {
            label: "Compress",
            action: Action::Expand(0.8),
            about: "Takes a fifth off the volume. The work done heats the gas.",
        },
        Experiment {
            label: "Add pions",
            action: Action::InjectPions(pions),
            about: "One pion for every 10 fm³, at a temperature of 100 MeV",
        },
        Experiment {
            label: "Cool",
            action: COOL,
            about: "Takes a fifth off the kinetic energy (C)",
        },
        Experiment {
            label: "Expand",
            action: Action::Expand(1.25),
            about: "Adds a quarter to the volume. The gas does work, and cools.",
        },
        Experiment {
            label: "Fast proton",
            action: Action::InjectNucleon(20.0),
            about: "Shoots in one proton with 20 GeV",
        },
    ]
}

/// The buttons, and under them the what-if.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    ui.strong("Experiment");
    for line in experiments(&state.snapshot).chunks(BUTTONS_PER_LINE) {
        ui.horizontal(|ui| buttons(ui, state, line));
    }
    ui.add_space(2.0);

    if let Some(fork) = &state.snapshot.what_if {
        let action = fork.action.label(&state.snapshot.physics);
        ui.label(format!(
            "Dotted curves: a twin with {action} at {:.1} fm/c.",
            fork.at
        ));
        if ui.button("End the what-if").clicked() {
            state.what_if(None);
        }
    } else {
        let about = "Fork the run now with one thing changed, and see both sets of curves.";
        ui.menu_button("What if…", |ui| what_if_menu(ui, state))
            .response
            .explain(about);
    }
    ui.separator();
}

/// The same buttons in a line, if the lesson's present task needs one of them.
pub fn for_task(ui: &mut Ui, state: &mut WindowState) {
    let task = state
        .lesson
        .as_ref()
        .and_then(|open| open.present_step()?.task.as_ref());
    let deed = task.map(|task| task.deed);
    let experiments = experiments(&state.snapshot);

    if experiments
        .iter()
        .any(|it| Some(Deed::of(&it.action)) == deed)
    {
        for experiment in experiments {
            if ui
                .button(experiment.label)
                .explain(experiment.about)
                .clicked()
            {
                state.intervene(experiment.action);
            }
        }
    }
}

fn buttons(ui: &mut Ui, state: &mut WindowState, line: &[Experiment]) {
    let count = BUTTONS_PER_LINE as f32;
    let gaps = (count - 1.0) * ui.spacing().item_spacing.x;
    let size = vec2((ui.available_width() - gaps) / count, 24.0);
    ui.spacing_mut().button_padding.x = 2.0;

    for experiment in line {
        let button = ui.add_sized(size, Button::new(experiment.label));
        if button.explain(experiment.about).clicked() {
            state.intervene(experiment.action.clone());
        }
    }
}

/// Flipping any group of reactions that the model has, and then each experiment.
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
    actions.extend(
        experiments(&snapshot)
            .into_iter()
            .map(|experiment| experiment.action),
    );

    for action in actions {
        if ui.button(action.label(physics)).clicked() {
            state.what_if(Some(action));
        }
    }
}
