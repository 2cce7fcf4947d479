//! The card of a lesson.

use bevy_egui::egui::{Align, Button, Layout, RichText, Ui};

use crate::observables::Status;
use crate::viewer::desk::Desk;
use crate::viewer::theme;

/// A lesson waits at its question until it is started.
fn is_waiting(desk: &Desk) -> bool {
    desk.lesson
        .as_ref()
        .is_some_and(|(lesson, step)| *step == 0 && lesson.steps[0].until > 0.0)
        && desk.now.time == 0.0
        && !desk.now.playing
}

pub fn advance(desk: &mut Desk) {
    let step = desk.lesson.as_ref().map_or(0, |(_, step)| *step);
    desk.go_to_step(if is_waiting(desk) { 0 } else { step + 1 });
}

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let Some((lesson, index)) = desk.lesson.clone() else {
        return;
    };
    let (step, waiting) = (lesson.steps.get(index), is_waiting(desk));
    ui.add_space(5.0);
    bevy_egui::egui::ScrollArea::vertical()
        .max_height(150.0)
        .min_scrolled_height(150.0)
        .show(ui, |ui| {
            ui.label(RichText::new(&lesson.question).strong());
            ui.label(match step {
                _ if waiting => "What do you expect? Press Start to find out.",
                Some(step) => &step.text,
                None => &lesson.answer,
            });
        });
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if ui.button("Close").clicked() {
                desk.lesson = None;
            }
            let next = if waiting {
                "Start"
            } else if index + 1 == lesson.steps.len() {
                "Answer"
            } else {
                "Next"
            };
            if step.is_some()
                && ui
                    .add(Button::new(next).selected(!desk.now.playing))
                    .clicked()
            {
                advance(desk);
            }
            if index > 0 && ui.button("Back").clicked() {
                desk.go_to_step(index - 1);
            }
            ui.weak(step.map_or("The answer".into(), |_| {
                format!("Step {} of {}", index + 1, lesson.steps.len())
            }));
        });
    });
    if let Some(step) = step.filter(|step| step.until == desk.now.time && !step.expect.is_empty()) {
        ui.horizontal_wrapped(|ui| {
            for (holds, measured) in step.expect.iter().map(|claim| claim.check(&desk.now)) {
                let (colour, sign) =
                    theme::status(ui, if holds { Status::Yes } else { Status::Steady });
                let text = RichText::new(format!("{sign} {measured}"))
                    .small()
                    .color(colour);
                ui.add(bevy_egui::egui::Label::new(text).extend())
                    .on_hover_text(if holds {
                        "Measured, and as the lesson expects"
                    } else {
                        "Measured, but not what the lesson expects"
                    });
            }
        });
    }
    ui.add_space(3.0);
}
