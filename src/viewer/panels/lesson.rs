//! The card of a lesson.

use bevy_egui::egui::{Button, Label, RichText, ScrollArea, Ui};

use super::widgets::{from_left, from_right};
use crate::live::{LessonStep, Prediction};
use crate::observables::Status;
use crate::viewer::explain::Explain;
use crate::viewer::state::{Hold, OpenLesson, WindowState};
use crate::viewer::theme;

/// A longer text scrolls, so that it leaves room for the box. In points.
const TEXT_HEIGHT: f32 = 150.0;

/// The question, the present step's text, the buttons, and what was measured at the step's end.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let Some(open) = state.lesson.clone() else {
        return;
    };
    let step = open.present_step();
    let prediction = step.and_then(|step| step.predict.as_ref());
    let task = step.and_then(|step| step.task.as_ref());

    let text = match (open.progress.hold, prediction, task, step) {
        (Some(Hold::Prediction), Some(prediction), ..) => {
            format!("Predict: {}", prediction.question)
        }
        (Some(Hold::Task), _, Some(_), _) if open.progress.has_seen_deed => {
            "✔ Done. Go back to the gas when you have seen enough.".into()
        }
        (Some(Hold::Task), _, Some(task), _) => format!("Your turn: {}", task.text),
        _ if state.is_lesson_waiting() => "What do you expect? Press Start to find out.".into(),
        (.., Some(step)) => step.text.clone(),
        (.., None) => open.lesson.answer.clone(),
    };

    ui.add_space(4.0);
    let scroll_area = ScrollArea::vertical()
        .max_height(TEXT_HEIGHT)
        .min_scrolled_height(TEXT_HEIGHT);
    scroll_area.show(ui, |ui| {
        ui.label(RichText::new(&open.lesson.question).strong());
        ui.label(text);
    });

    let offers = |ui: &mut Ui, state: &mut WindowState| {
        ui.horizontal_wrapped(|ui| match (open.progress.hold, prediction, step) {
            (Some(Hold::Prediction), Some(prediction), _) => choices(ui, state, prediction),
            (Some(Hold::Task), ..) => task_button(ui, state, &open),
            (None, _, Some(step)) => outcome(ui, &open, step),
            _ => {}
        });
    };

    // In a wide window all else shares the line of the buttons, which leaves the box more height.
    if state.view.has_tabs {
        offers(ui, state);
    }
    ui.horizontal(|ui| {
        from_right(ui, |ui| {
            buttons(ui, state, &open);
            if !state.view.has_tabs {
                from_left(ui, |ui| offers(ui, state));
            }
        });
    });
    ui.add_space(3.0);
}

fn choices(ui: &mut Ui, state: &mut WindowState, prediction: &Prediction) {
    for (index, choice) in prediction.choices.iter().enumerate() {
        if ui.add(Button::new(choice).selected(true)).clicked() {
            state.predict(index);
        }
    }
}

fn task_button(ui: &mut Ui, state: &mut WindowState, open: &OpenLesson) {
    if let Some(task) = open.held_task().filter(|_| !open.progress.has_seen_deed) {
        let button = ui.add(Button::new(state.task_label(task)).selected(true));

        if button.explain("Does what this step asks for.").clicked() {
            state.do_task();
        }
    }
}

/// What the class predicted, and at the step's end what came of it.
fn outcome(ui: &mut Ui, open: &OpenLesson, step: &LessonStep) {
    let outcome = open.progress.outcome.as_deref();
    let is_as_expected = outcome.map(|measured| measured.iter().all(|(holds, _)| *holds));

    if let Some(Prediction { right, .. }) = &step.predict {
        match (open.choice(), is_as_expected) {
            (_, Some(false)) => mark(
                ui,
                false,
                &format!("The lesson expects “{right}”, but this gas differs"),
            ),
            (Some(choice), Some(true)) if choice == right => {
                mark(ui, true, &format!("As you predicted: {right}"))
            }
            (Some(choice), Some(true)) => {
                mark(ui, false, &format!("Not “{choice}”, but “{right}”"))
            }
            (None, Some(true)) => _ = ui.weak(format!("The outcome: {right}")),
            (Some(choice), None) => _ = ui.weak(format!("You predicted: {choice}")),
            (None, None) => {}
        }
    }

    for (holds, measured) in outcome.unwrap_or_default() {
        measurement(ui, *holds, measured);
    }
}

/// From right to left.
fn buttons(ui: &mut Ui, state: &mut WindowState, open: &OpenLesson) {
    let steps = open.lesson.steps.len();

    if ui.button("Close").clicked() {
        state.end_lesson();
    }

    let onward = if open.progress.hold.is_some() {
        "Skip"
    } else if state.is_lesson_waiting() {
        "Start"
    } else if open.progress.step + 1 == steps {
        "Answer"
    } else {
        "Next"
    };

    // It lights up once the step has played.
    let is_due = !state.snapshot.playing && open.progress.hold.is_none();
    if open.progress.step < steps && ui.add(Button::new(onward).selected(is_due)).clicked() {
        state.next_step();
    }
    if open.progress.step > 0 && ui.button("Back").clicked() {
        state.previous_step();
    }

    if open.progress.step < steps {
        ui.weak(format!("Step {} of {steps}", open.progress.step + 1));
    } else {
        ui.weak("The answer");
    }
}

fn marked(ui: &Ui, is_expected: bool, text: &str) -> RichText {
    let (colour, sign) = theme::status(
        ui,
        if is_expected {
            Status::Yes
        } else {
            Status::Steady
        },
    );
    RichText::new(format!("{sign} {text}")).color(colour)
}

fn mark(ui: &mut Ui, is_expected: bool, text: &str) {
    ui.label(marked(ui, is_expected, text));
}

fn measurement(ui: &mut Ui, is_expected: bool, measured: &str) {
    let about = if is_expected {
        "Measured, and as the lesson expects"
    } else {
        "Measured, but not what the lesson expects"
    };

    let text = marked(ui, is_expected, measured).small();
    ui.add(Label::new(text).extend()).explain(about);
}
