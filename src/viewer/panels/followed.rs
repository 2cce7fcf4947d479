//! The card of the particle that is being followed, or of the last reaction.

use crate::hadrons::HadronTable;
use bevy_egui::egui::{Frame, RichText, Ui, UiBuilder};

use crate::live::{Command, Followed};
use crate::viewer::desk::Desk;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let now = desk.now.clone();
    let last = now
        .picture
        .last_reaction
        .filter(|step| step.time == now.time && !now.playing);
    if now.followed.is_none() && last.is_none() {
        return;
    }
    let mut ui = ui.new_child(UiBuilder::new().max_rect(desk.stage.shrink(2.0)));
    ui.shrink_clip_rect(desk.stage);
    Frame::popup(ui.style())
        .fill(ui.visuals().window_fill.gamma_multiply(0.92))
        .show(&mut ui, |ui| {
            ui.set_width(196.0);
            match &now.followed {
                Some(followed) => describe(ui, &now.physics.hadrons, followed, now.time),
                None => drop(last.map(|step| {
                    ui.label(format!("Just now: {}", step.label(&now.physics.hadrons)))
                })),
            }
            ui.horizontal(|ui| {
                if now.scenario.is_some()
                    && ui
                        .button("Next reaction")
                        .on_hover_text("Plays up to it, and waits (N)")
                        .clicked()
                {
                    desk.send(Command::NextReaction);
                }
                if now.followed.is_some() && ui.button("Let go").clicked() {
                    desk.send(Command::Follow(None));
                }
            });
        });
}

fn describe(ui: &mut Ui, hadrons: &HadronTable, followed: &Followed, time: f64) {
    ui.heading(format!("Following {}", followed.symbol));
    ui.label(format!("mass {:.0} MeV", 1e3 * followed.mass))
        .on_hover_text("A short-lived particle has no sharp mass. This is its own.");
    ui.label(format!("momentum {:.0} MeV/c", 1e3 * followed.momentum));
    ui.label(followed.born.map_or("not made in this run".into(), |born| {
        format!("age {:.2} fm/c", time - born)
    }));
    // Always six lines, so that the buttons below hold still.
    for step in (0..6)
        .map(|index| followed.chain.get(index))
        .filter(|_| followed.born.is_some())
    {
        let text = step.map_or_else(String::new, |step| {
            format!("{:.1}  {}", step.time, step.label(hadrons))
        });
        ui.add(bevy_egui::egui::Label::new(RichText::new(text).small().weak()).truncate());
    }
}
