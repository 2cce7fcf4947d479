//! Moving through a lesson.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::window_state::WindowState;
use crate::live::{Command, DEFAULT_SPEED, Deed, Lesson, LessonStep};

/// A lesson, and how far the class has come in it.
#[derive(Clone)]
pub struct OpenLesson {
    pub lesson: Arc<Lesson>,
    /// Its scenario, written once for all desks.
    pub(super) scenario_text: Arc<str>,
    pub progress: Progress,
    /// In fm/c per second.
    pub(super) speed_before: f64,
}

/// What the class has done in a lesson.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// One past the last step is the answer.
    pub step: usize,
    pub hold: Option<Hold>,
    /// The predictions: each is a step, and a place among its choices.
    pub answers: Vec<[usize; 2]>,
    /// Whether the task of this step has been done.
    pub has_seen_deed: bool,
}

/// What a step waits for before it plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Hold {
    Prediction,
    Task,
}

impl OpenLesson {
    /// What the class has predicted for the present step.
    pub fn choice(&self) -> Option<&String> {
        let [_, choice] = self
            .progress
            .answers
            .iter()
            .find(|[step, _]| *step == self.progress.step)?;
        self.present_step()?.predict.as_ref()?.choices.get(*choice)
    }
    /// None at the answer.
    pub fn present_step(&self) -> Option<&LessonStep> {
        self.lesson.steps.get(self.progress.step)
    }

    /// When the present step begins, in fm/c.
    fn start(&self) -> f64 {
        self.lesson.steps[..self.progress.step]
            .last()
            .map_or(0.0, |before| before.until)
    }
}

impl WindowState {
    /// The lesson waits at time zero, so that the class can think about its question.
    pub fn begin_lesson(&mut self, lesson: Arc<Lesson>) {
        self.send(Command::Start(Box::new(lesson.plan())));
        self.end_lesson();
        self.notice = None;

        self.lesson = Some(OpenLesson {
            scenario_text: lesson.scenario.to_toml().unwrap_or_default().into(),
            lesson,
            progress: Progress::default(),
            speed_before: self.speed,
        });

        // The texts speak of the usual plots and of the usual card.
        self.view.enlarged = None;
        self.view.over_free_gas = false;
        self.view.hadron = None;
        self.view.pair = None;
        self.style.is_sliced = false;

        self.go_to_step(0);
        self.send(Command::Pause);
    }

    /// The same for one of the built-in lessons.
    pub fn begin_builtin_lesson(&mut self, name: &str, text: &str) {
        match Lesson::parse(name, text) {
            Ok(lesson) => self.begin_lesson(Arc::new(lesson)),
            Err(error) => self.report(Err(error)),
        }
    }

    /// The run goes on at the speed that it had before the lesson.
    pub fn end_lesson(&mut self) {
        if let Some(open) = self.lesson.take() {
            self.set_speed(open.speed_before);
        }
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
            open.progress.step == 0
                && open.progress.hold.is_none()
                && open.present_step().is_some_and(|step| step.until > 0.0)
        };

        self.lesson.as_ref().is_some_and(has_first_step_ahead)
            && self.snapshot.time == 0.0
            && !self.snapshot.playing
    }

    /// Plays a step that waits, and otherwise goes on by one step.
    pub fn next_step(&mut self) {
        match &self.lesson {
            Some(open) if open.progress.hold.is_some() || self.is_lesson_waiting() => {
                self.play_step()
            }
            Some(open) => self.go_to_step(open.progress.step + 1),
            None => {}
        }
    }

    /// Plays the step before this one again.
    pub fn previous_step(&mut self) {
        if let Some(open) = &self.lesson {
            self.go_to_step(open.progress.step.saturating_sub(1));
        }
    }

    /// Takes the class's prediction, by its place among the choices.
    pub fn predict(&mut self, choice: usize) {
        let Some(open) = &mut self.lesson else {
            return;
        };
        open.progress.answers.push([open.progress.step, choice]);
        self.keeping.is_work = true;

        if open.present_step().is_some_and(|step| step.task.is_some()) {
            open.progress.hold = Some(Hold::Task);
        } else {
            self.play_step();
        }
    }

    /// Lets a step play once its task is done, and any close-up has been watched.
    pub(super) fn watch_task(&mut self) {
        let Some(open) = self
            .lesson
            .as_ref()
            .filter(|open| open.progress.hold == Some(Hold::Task))
        else {
            return;
        };
        let Some(task) = open.present_step().and_then(|step| step.task.as_ref()) else {
            return;
        };
        if !self.is_answered() {
            return;
        }

        let is_done = open.progress.has_seen_deed || self.shows_deed(open, task.deed);
        if let Some(open) = &mut self.lesson {
            open.progress.has_seen_deed = is_done;
        }
        if is_done && self.close_up.is_none() {
            self.play_step();
        }
    }

    fn shows_deed(&self, open: &OpenLesson, deed: Deed) -> bool {
        let snapshot = &self.snapshot;

        match deed {
            Deed::WhatIf => snapshot.what_if != open.lesson.plan().what_if,
            Deed::Follow => snapshot.followed.is_some(),
            Deed::CloseUp => self.close_up.is_some(),
            Deed::Slice => self.style.is_sliced,
            // What the lesson itself does to the gas is not the student's doing.
            _ => snapshot
                .scenario
                .iter()
                .flat_map(|it| &it.interventions)
                .any(|it| {
                    Deed::of(&it.action) == deed
                        && it.at >= open.start()
                        && !open.lesson.scenario.interventions.contains(it)
                }),
        }
    }

    fn go_to_step(&mut self, index: usize) {
        let Some(open) = &mut self.lesson else {
            return;
        };
        let lesson = open.lesson.clone();
        let index = index.min(lesson.steps.len());
        let step = lesson.steps.get(index);

        open.progress.step = index;
        open.progress.answers.retain(|[step, _]| *step < index);
        self.keeping.is_work |= index > 0;
        open.progress.has_seen_deed = false;
        open.progress.hold = match step {
            Some(step) if step.predict.is_some() => Some(Hold::Prediction),
            Some(step) if step.task.is_some() => Some(Hold::Task),
            _ => None,
        };
        let is_held = open.progress.hold.is_some();
        let start = open.start();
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
        self.close_up = None;

        // A step's own view might give its prediction away.
        if is_held {
            self.view.stage = Default::default();
            self.send(Command::Pause);
        } else {
            self.play_step();
        }
    }

    pub(super) fn play_step(&mut self) {
        let Some(open) = &mut self.lesson else {
            return;
        };
        open.progress.hold = None;

        match open.present_step().map(|step| (step.until, step.view)) {
            Some((until, stage)) => {
                self.view.stage = stage;
                self.send(Command::Play(Some(until)));
            }
            None => self.send(Command::Pause),
        }
    }
}
