//! The card of a lesson.

use bevy_egui::egui::{Button, Label, RichText, ScrollArea, Ui};

use super::widgets::from_right;
use crate::observables::Status;
use crate::viewer::state::WindowState;
use crate::viewer::theme;

/// A longer text scrolls, so that it leaves room for the box. In points.
const TEXT_HEIGHT: f32 = 150.0;

/// The question, the present step's text, the buttons, and what was measured at the step's end.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let Some(open) = state.lesson.clone() else {
        return;
    };
    let step = open.lesson.steps.get(open.step);
    let text = match step {
        _ if state.is_lesson_waiting() => "What do you expect? Press Start to find out.",
        Some(step) => &step.text,
        None => &open.lesson.answer,
    };

    ui.add_space(5.0);
    let scroll_area = ScrollArea::vertical()
        .max_height(TEXT_HEIGHT)
        .min_scrolled_height(TEXT_HEIGHT);
    scroll_area.show(ui, |ui| {
        ui.label(RichText::new(&open.lesson.question).strong());
        ui.label(text);
    });
    ui.horizontal(|ui| {
        from_right(ui, |ui| {
            buttons(ui, state, open.step, open.lesson.steps.len())
        })
    });

    let ended_step = step.filter(|step| step.until == state.snapshot.time);
    if let Some(step) = ended_step.filter(|step| !step.expect.is_empty()) {
        ui.horizontal_wrapped(|ui| {
            for claim in &step.expect {
                let (holds, measured) = claim.check(&state.snapshot);
                measurement(ui, holds, &measured);
            }
        });
    }
    ui.add_space(3.0);
}

/// From right to left. `step` equals `steps` at the answer.
fn buttons(ui: &mut Ui, state: &mut WindowState, step: usize, steps: usize) {
    if ui.button("Close").clicked() {
        state.lesson = None;
    }

    let onward = if state.is_lesson_waiting() {
        "Start"
    } else if step + 1 == steps {
        "Answer"
    } else {
        "Next"
    };
    // It lights up once the step has played.
    if step < steps
        && ui
            .add(Button::new(onward).selected(!state.snapshot.playing))
            .clicked()
    {
        state.next_step();
    }
    if step > 0 && ui.button("Back").clicked() {
        state.previous_step();
    }

    if step < steps {
        ui.weak(format!("Step {} of {steps}", step + 1));
    } else {
        ui.weak("The answer");
    }
}

fn measurement(ui: &mut Ui, is_expected: bool, measured: &str) {
    let (colour, sign) = theme::status(
        ui,
        if is_expected {
            Status::Yes
        } else {
            Status::Steady
        },
    );
    let about = if is_expected {
        "Measured, and as the lesson expects"
    } else {
        "Measured, but not what the lesson expects"
    };

    let text = RichText::new(format!("{sign} {measured}"))
        .small()
        .color(colour);
    ui.add(Label::new(text).extend()).on_hover_text(about);
}
