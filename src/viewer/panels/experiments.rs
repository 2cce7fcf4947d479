//! Things to do to the running gas, at once or as a what-if.

use bevy_egui::egui::{Button, Ui, vec2};

use crate::live::Command;
use crate::reactions::Selection;
use crate::scenario::Action;
use crate::viewer::desk::Desk;
use crate::viewer::keys::{COOL, HEAT};

fn disturbances(desk: &Desk) -> [(&'static str, Action, &'static str); 6] {
    let pions = (desk.now.picture.side.powi(3) / 30.0).ceil() as u32 * 3;
    [
        ("Heat", HEAT, "Raises the kinetic energy by a quarter (H)"),
        (
            "Compress",
            Action::Expand(0.8),
            "Takes a fifth off the volume. The work done heats the gas.",
        ),
        (
            "Add pions",
            Action::InjectPions(pions),
            "One pion for every 10 fm³, at a temperature of 100 MeV",
        ),
        ("Cool", COOL, "Takes a fifth off the kinetic energy (C)"),
        (
            "Expand",
            Action::Expand(1.25),
            "Adds a quarter to the volume. The gas does work, and cools.",
        ),
        (
            "Fast proton",
            Action::InjectNucleon(20.0),
            "Shoots in one proton with 20 GeV",
        ),
    ]
}

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    ui.strong("Experiment");
    if !desk.now.is_collision() {
        let size = vec2(
            (ui.available_width() - 2.0 * ui.spacing().item_spacing.x) / 3.0,
            24.0,
        );
        for line in disturbances(desk).chunks(3) {
            ui.horizontal(|ui| {
                ui.spacing_mut().button_padding.x = 2.0;
                for (label, action, about) in line {
                    if ui
                        .add_sized(size, Button::new(*label))
                        .on_hover_text(*about)
                        .clicked()
                    {
                        desk.send(Command::Intervene(action.clone()));
                    }
                }
            });
        }
    }
    ui.add_space(2.0);
    match desk.now.what_if.clone() {
        Some(fork) => {
            ui.label(format!(
                "Dotted curves: a twin with {} at {:.1} fm/c.",
                fork.action.label(&desk.now.physics),
                fork.at
            ));
            if ui.button("End the what-if").clicked() {
                desk.what_if(None);
            }
        }
        None => {
            let about = "Fork the run now with one thing changed, and see both sets of curves.";
            ui.menu_button("What if…", |ui| what_if(ui, desk))
                .response
                .on_hover_text(about);
        }
    }
    ui.separator();
}

fn what_if(ui: &mut Ui, desk: &mut Desk) {
    let mut groups = desk.now.physics.groups.raw.clone();
    groups.sort_by_key(|group| !group.is_irreversible());
    let mut actions: Vec<Action> = groups
        .iter()
        .map(|group| desk.flip(Selection::group(group)))
        .collect();
    actions.extend(
        disturbances(desk)
            .map(|(_, action, _)| action)
            .into_iter()
            .filter(|_| !desk.now.is_collision()),
    );
    for action in actions {
        if ui.button(action.label(&desk.now.physics)).clicked() {
            desk.what_if(Some(action));
        }
    }
}
