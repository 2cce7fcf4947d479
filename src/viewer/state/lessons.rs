//! Moving through a lesson.

use std::sync::Arc;

use super::window_state::{OpenLesson, WindowState};
use crate::live::{Command, DEFAULT_SPEED, Lesson};

impl WindowState {
    /// The lesson waits at time zero, so that the class can think about its question.
    pub fn begin_lesson(&mut self, lesson: Arc<Lesson>) {
        self.send(Command::Start(Box::new(lesson.plan())));
        self.lesson = Some(OpenLesson { lesson, step: 0 });
        self.awaits_lesson_run = true;
        self.notice = None;
        self.offer_seconds = 0.0;

        self.go_to_step(0);
        self.send(Command::Pause);
    }

    /// Begins again what is open: the lesson, the box as its controls stand, or the file.
    pub fn restart(&mut self) {
        if let Some(open) = &self.lesson {
            self.begin_lesson(open.lesson.clone());
        } else if self.snapshot.scenario.is_some() {
            self.start(self.next_scenario.clone());
        } else {
            let [first_time, _] = self.snapshot.span;
            self.send(Command::Seek(first_time));
        }
    }

    /// Whether the lesson shows its question and has not been started.
    pub fn is_lesson_waiting(&self) -> bool {
        let has_first_step_ahead = |open: &OpenLesson| {
            open.step == 0
                && open
                    .lesson
                    .steps
                    .first()
                    .is_some_and(|step| step.until > 0.0)
        };

        self.lesson.as_ref().is_some_and(has_first_step_ahead)
            && self.snapshot.time == 0.0
            && !self.snapshot.playing
    }

    /// Starts a lesson that waits, and otherwise goes on by one step.
    pub fn next_step(&mut self) {
        if let Some(open) = &self.lesson {
            self.go_to_step(if self.is_lesson_waiting() {
                0
            } else {
                open.step + 1
            });
        }
    }

    /// Plays the step before this one again.
    pub fn previous_step(&mut self) {
        if let Some(open) = &self.lesson {
            self.go_to_step(open.step.saturating_sub(1));
        }
    }

    fn go_to_step(&mut self, index: usize) {
        let Some(open) = &mut self.lesson else {
            return;
        };
        let lesson = open.lesson.clone();
        let index = index.min(lesson.steps.len());
        open.step = index;

        let start = lesson.steps[..index]
            .last()
            .map_or(0.0, |before| before.until);
        self.send(Command::Seek(start));

        // A step that names no plot or speed keeps those of the steps before it.
        let latest_first = || lesson.steps.iter().take(index + 1).rev();
        self.view.tab = latest_first()
            .find_map(|step| step.show)
            .unwrap_or(self.view.tab);
        self.set_speed(
            latest_first()
                .find_map(|step| step.speed)
                .unwrap_or(DEFAULT_SPEED),
        );

        match lesson.steps.get(index) {
            Some(step) => self.send(Command::Play(Some(step.until))),
            None => self.send(Command::Pause),
        }
    }
}
