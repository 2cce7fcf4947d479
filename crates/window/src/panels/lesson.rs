//! The card of a lesson.

use bevy_egui::egui::{
    Button, Label, RichText, ScrollArea, TextStyle, TextWrapMode, Ui, WidgetText,
};
use hadronbox_core::live::{LessonStep, Prediction};
use hadronbox_core::observables::Status;

use super::widgets::from_right;
use crate::explain::Explain;
use crate::state::{Hold, OpenLesson, WindowState};
use crate::theme;

/// A card that may take less height than this, in points, has the question only at the start and
/// with the answer.
const HEIGHT_FOR_QUESTION: f32 = 210.0;
/// The text gets at least this, whatever the buttons need.
const LEAST_TEXT_HEIGHT: f32 = 32.0;

/// The question, the present step's text, the buttons, and what was measured at the step's end.
///
/// It takes at most this `height`, in points, and a longer text scrolls. `details` draws what there is
/// to say of a close-up or of a followed particle.
pub fn show(
    ui: &mut Ui,
    state: &mut WindowState,
    height: f32,
    details: fn(&mut Ui, &mut WindowState),
) {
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

    // The buttons must always be in view, so the text gets what they left in the last frame.
    let foot = ui.id().with("foot");
    let text_height =
        (height - ui.data(|data| data.get_temp(foot)).unwrap_or(0.0)).max(LEAST_TEXT_HEIGHT);

    let has_begun =
        open.progress.step > 0 || (open.progress.hold.is_none() && !state.is_lesson_waiting());
    let has_question = height >= HEIGHT_FOR_QUESTION || !has_begun || step.is_none();

    let scrolled = ScrollArea::vertical()
        .id_salt(&text)
        .max_height(text_height)
        .min_scrolled_height(text_height);
    scrolled.auto_shrink([false, true]).show(ui, |ui| {
        details(ui, state);

        if has_question {
            ui.label(RichText::new(&open.lesson.question).strong());
        }
        ui.label(text);
    });

    let top = ui.cursor().top();
    match (open.progress.hold, prediction, step) {
        (Some(Hold::Prediction), Some(prediction), _) => {
            _ = ui.horizontal_wrapped(|ui| choices(ui, state, prediction))
        }
        (Some(Hold::Task), ..) => task_button(ui, state, &open),
        (None, _, Some(step)) => outcome(ui, &open, step),
        _ => {}
    }
    ui.horizontal(|ui| from_right(ui, |ui| buttons(ui, state, &open)));

    let taken = ui.cursor().top() - top;
    ui.data_mut(|data| data.insert_temp(foot, taken));
}

fn choices(ui: &mut Ui, state: &mut WindowState, prediction: &Prediction) {
    for (index, choice) in prediction.choices.iter().enumerate() {
        let button = ui.add(Button::new(choice).selected(true));

        if button
            .explain("Choose what you expect. The gas then shows who is right.")
            .clicked()
        {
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

    if let Some(measured @ [_, ..]) = outcome {
        ui.scope(|ui| {
            ui.spacing_mut().interact_size.y = 14.0;
            ui.spacing_mut().item_spacing.y = 0.0;

            ui.horizontal_wrapped(|ui| {
                for (holds, words) in measured {
                    measurement(ui, *holds, words);
                }
            });
        });
    }
}

/// From right to left.
fn buttons(ui: &mut Ui, state: &mut WindowState, open: &OpenLesson) {
    let steps = open.lesson.steps.len();

    ui.spacing_mut().item_spacing.x = 5.0;

    if ui
        .button("Close")
        .explain("Ends the lesson, and leaves you its gas.")
        .clicked()
    {
        state.end_lesson();
    }

    let onward = if open.progress.hold.is_some() && open.progress.has_seen_deed {
        "Go on"
    } else if open.progress.hold.is_some() {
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
    let about = "Goes on (Page Down). A task that you skip is done for you.";
    if open.progress.step < steps
        && ui
            .add(Button::new(onward).selected(is_due))
            .explain(about)
            .clicked()
    {
        state.next_step();
    }
    let about = "Plays the step before this one again, without what you have done since (Page Up).";
    if open.progress.step > 0 && ui.button("Back").explain(about).clicked() {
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
    // It stays in one piece, unless it is longer than a whole line.
    let text = WidgetText::from(text).into_galley(
        ui,
        Some(TextWrapMode::Wrap),
        ui.max_rect().width(),
        TextStyle::Small,
    );
    ui.add(Label::new(text)).explain(about);
}
