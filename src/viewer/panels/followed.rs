//! The card of the particle that is being followed, or of the last reaction.

use bevy_egui::egui::{Frame, Label, RichText, Ui, UiBuilder};

use crate::live::{Command, Followed, Snapshot};
use crate::viewer::state::WindowState;

/// A particle's past always takes this many lines, so that the buttons below it hold still.
const REACTION_LINES: usize = 6;

/// The card lies over the top left corner of the scene.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let snapshot = state.snapshot.clone();
    let last_reaction = snapshot.picture.last_reaction.as_ref();
    let paused_at =
        last_reaction.filter(|reaction| reaction.time == snapshot.time && !snapshot.playing);
    if snapshot.followed.is_none() && paused_at.is_none() {
        return;
    }

    let mut ui = ui.new_child(UiBuilder::new().max_rect(state.scene_area.shrink(2.0)));
    ui.shrink_clip_rect(state.scene_area);

    let card = Frame::popup(ui.style()).fill(ui.visuals().window_fill.gamma_multiply(0.92));
    card.show(&mut ui, |ui| {
        ui.set_width(196.0);
        if let Some(followed) = &snapshot.followed {
            describe(ui, &snapshot, followed);
        } else if let Some(reaction) = paused_at {
            ui.label(format!(
                "Just now: {}",
                reaction.label(&snapshot.physics.hadrons)
            ));
        }
        ui.horizontal(|ui| buttons(ui, state));
    });
}

fn describe(ui: &mut Ui, snapshot: &Snapshot, followed: &Followed) {
    ui.heading(format!("Following {}", followed.symbol));
    ui.label(format!("mass {:.0} MeV", 1e3 * followed.mass))
        .on_hover_text("A short-lived particle has no sharp mass. This is its own.");
    ui.label(format!("momentum {:.0} MeV/c", 1e3 * followed.momentum));

    let Some(born) = followed.born else {
        ui.label("not made in this run");
        return;
    };
    ui.label(format!("age {:.2} fm/c", snapshot.time - born));

    for line in 0..REACTION_LINES {
        let text = followed
            .chain
            .get(line)
            .map_or_else(String::new, |reaction| {
                format!(
                    "{:.1}  {}",
                    reaction.time,
                    reaction.label(&snapshot.physics.hadrons)
                )
            });
        ui.add(Label::new(RichText::new(text).small().weak()).truncate());
    }
}

fn buttons(ui: &mut Ui, state: &mut WindowState) {
    // A file of particles holds no reactions.
    if state.snapshot.scenario.is_some() {
        let button = ui
            .button("Next reaction")
            .on_hover_text("Plays up to it, and waits (N)");
        if button.clicked() {
            state.send(Command::NextReaction);
        }
    }

    if state.snapshot.followed.is_some() && ui.button("Let go").clicked() {
        state.send(Command::Follow(None));
    }
}
