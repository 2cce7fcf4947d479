//! The card of a lesson.

use bevy_egui::egui::{
    Id, Label, RichText, ScrollArea, TextStyle, TextWrapMode, Ui, UiBuilder, WidgetText,
};
use hadronbox_core::live::Prediction;
use hadronbox_core::observables::Status;

use crate::access::{Accessible, region};
use crate::explain::Explain;
use crate::language::{retell, say};
use crate::state::{Hold, OpenLesson, WindowState};
use crate::theme;
use crate::widgets::{from_right, prominent};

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
    region(ui, say!("region-lesson"));
    let step = open.present_step();
    let prediction = step.and_then(|step| step.predict.as_ref());
    let text = state.lesson_text(&open);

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
            ui.label(RichText::new(open.told(&open.lesson.question)).strong());
        }
        ui.label(text);
    });

    let top = ui.cursor().top();
    match (open.progress.hold, prediction, step) {
        (Some(Hold::Prediction), Some(prediction), _) => {
            _ = ui.horizontal_wrapped(|ui| choices(ui, state, &open, prediction))
        }
        (Some(Hold::Task), ..) => task_button(ui, state, &open),
        (None, _, Some(_)) => outcome(ui, &open),
        _ => {}
    }
    // With an id of their own, the buttons keep the focus whatever stands above them.
    ui.scope_builder(
        UiBuilder::new().id(Id::new("buttons of the lesson")),
        |ui| {
            ui.horizontal(|ui| from_right(ui, |ui| buttons(ui, state, &open)));
        },
    );

    let taken = ui.cursor().top() - top;
    ui.data_mut(|data| data.insert_temp(foot, taken));
}

fn choices(ui: &mut Ui, state: &mut WindowState, open: &OpenLesson, prediction: &Prediction) {
    for (index, choice) in prediction.choices.iter().enumerate() {
        let button = ui.add(prominent(ui, open.told(choice), true)).leading();

        if button.explain(say!("lesson-choice-about")).clicked() {
            state.predict(index);
        }
    }
}

fn task_button(ui: &mut Ui, state: &mut WindowState, open: &OpenLesson) {
    if let Some(task) = open.held_task().filter(|_| !open.progress.has_seen_deed) {
        let button = ui
            .add(prominent(ui, state.task_label(task), true))
            .leading();

        if button.explain(say!("lesson-task-about")).clicked() {
            state.do_task();
        }
    }
}

/// What the class predicted, and at the step's end what came of it.
fn outcome(ui: &mut Ui, open: &OpenLesson) {
    match open.prediction_text() {
        Some((Some(is_expected), text)) => _ = ui.label(marked(ui, is_expected, &text)),
        Some((None, text)) => _ = ui.weak(text),
        None => {}
    }

    if let Some(measured @ [_, ..]) = open.progress.outcome.as_deref() {
        ui.scope(|ui| {
            ui.spacing_mut().interact_size.y = 14.0;
            ui.spacing_mut().item_spacing.y = 0.0;

            ui.horizontal_wrapped(|ui| {
                for (holds, words) in measured {
                    measurement(ui, *holds, &retell(words));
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
        .button(say!("lesson-close"))
        .explain(say!("lesson-close-about"))
        .clicked()
    {
        state.end_lesson();
    }

    let onward = if open.progress.hold.is_some() && open.progress.has_seen_deed {
        say!("lesson-go-on")
    } else if open.progress.hold.is_some() {
        say!("lesson-skip")
    } else if state.is_lesson_waiting() {
        say!("lesson-start")
    } else if open.progress.step + 1 == steps {
        say!("lesson-answer")
    } else {
        say!("lesson-next")
    };

    // It lights up once the step has played.
    let is_due = !state.snapshot.playing && open.progress.hold.is_none();
    let about = say!("lesson-next-about");
    if open.progress.step < steps
        && ui
            .add(prominent(ui, onward, is_due))
            .leading()
            .explain(about)
            .clicked()
    {
        state.next_step();
    }
    let about = say!("lesson-back-about");
    if open.progress.step > 0 && ui.button(say!("lesson-back")).explain(about).clicked() {
        state.previous_step();
    }

    if open.progress.step < steps {
        ui.weak(say!(
            "lesson-step",
            step = open.progress.step + 1,
            steps = steps
        ));
    } else {
        ui.weak(say!("lesson-the-answer"));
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

fn measurement(ui: &mut Ui, is_expected: bool, measured: &str) {
    let about = if is_expected {
        say!("lesson-expected")
    } else {
        say!("lesson-unexpected")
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
