//! What the card of a lesson says, in the present language.

use super::lessons::{Hold, OpenLesson};
use super::window_state::WindowState;
use crate::language::{retell_if_ours, say};

impl OpenLesson {
    /// One of its texts. A teacher's own lesson stays as it is, even where it has the words of ours.
    pub fn told(&self, text: &str) -> String {
        if retell_if_ours(&self.lesson.question) == self.lesson.question {
            text.into()
        } else {
            retell_if_ours(text)
        }
    }

    /// What the class has predicted for this step, and at its end whether that was right.
    pub fn prediction_text(&self) -> Option<(Option<bool>, String)> {
        let right = self.told(&self.present_step()?.predict.as_ref()?.right);
        let choice = self.choice().map(|choice| self.told(choice));

        let outcome = self.progress.outcome.as_deref();
        let is_as_expected = outcome.map(|measured| measured.iter().all(|(holds, _)| *holds));

        Some(match (choice, is_as_expected) {
            (_, Some(false)) => (Some(false), say!("lesson-differs", right = right)),
            (Some(choice), Some(true)) if choice == right => {
                (Some(true), say!("lesson-right", right = right))
            }
            (Some(choice), Some(true)) => (
                Some(false),
                say!("lesson-wrong", choice = choice, right = right),
            ),
            (None, Some(true)) => (None, say!("lesson-outcome", right = right)),
            (Some(choice), None) => (None, say!("lesson-predicted", choice = choice)),
            (None, None) => return None,
        })
    }
}

impl WindowState {
    /// What the lesson asks or tells at present.
    pub fn lesson_text(&self, open: &OpenLesson) -> String {
        let Some(step) = open.present_step() else {
            return open.told(&open.lesson.answer);
        };

        match (open.progress.hold, &step.predict, &step.task) {
            (Some(Hold::Prediction), Some(prediction), _) => {
                say!("lesson-predict", text = open.told(&prediction.question))
            }
            (Some(Hold::Task), _, Some(_)) if open.progress.has_seen_deed => {
                say!("lesson-done").into()
            }
            (Some(Hold::Task), _, Some(task)) => {
                say!("lesson-your-turn", text = open.told(&task.text))
            }
            _ if self.is_lesson_waiting() => say!("lesson-waiting").into(),
            _ => open.told(&step.text),
        }
    }
}
