//! Moving through a lesson.

use std::sync::Arc;

use hadronbox_core::live::{Command, Lesson, LessonStep, Look, Stage, TaskGoal};
use hadronbox_engine::error::Error;
use serde::{Deserialize, Serialize};

use super::view_options::{Pane, ViewOptions};
use super::window_state::WindowState;
use crate::scene::{Orbit, SceneStyle};

/// A lesson, and how far the class has come in it.
#[derive(Clone)]
pub struct OpenLesson {
    pub lesson: Arc<Lesson>,
    /// Its scenario, written once for all desks.
    pub(super) scenario_text: Arc<str>,
    pub progress: Progress,
    /// Whether the controls have been asked for in this step.
    pub shows_controls: bool,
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
    /// Whether the task of this step has been done, while its close-up is still being watched. A desk
    /// has no close-up, and so offers that task again.
    #[serde(skip)]
    pub has_seen_deed: bool,
    /// What was measured as this step ended, each with whether the lesson expects it.
    pub outcome: Option<Vec<(bool, String)>>,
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

    /// The steps whose view may show, the latest first. That of a step that still waits could give
    /// its outcome away.
    fn shown_steps(&self) -> impl Iterator<Item = &LessonStep> {
        let count = self.progress.step + usize::from(self.progress.hold.is_none());
        self.lesson.steps.iter().take(count).rev()
    }

    /// The latest step that names a plot. A step that names none keeps that one.
    pub fn plotted_step(&self) -> Option<&LessonStep> {
        self.shown_steps().find(|step| step.show.is_some())
    }

    /// What the present text speaks of. The answer leaves it as it was.
    pub fn look(&self) -> Look {
        let latest = self
            .shown_steps()
            .next()
            .filter(|_| self.progress.hold.is_none());
        latest.map_or(Look::Box, LessonStep::look)
    }

    /// Whether the run can go no further at this `time`, in fm/c, before the lesson does.
    pub fn waits_at(&self, time: f64) -> bool {
        self.progress.hold.is_some() || self.present_step().is_some_and(|step| time >= step.until)
    }
}

impl WindowState {
    /// The lesson waits at time zero, so that the class can think about its question.
    pub fn begin_lesson(&mut self, lesson: Arc<Lesson>) {
        self.show_lab(None);
        self.send(Command::Start(Box::new(lesson.plan())));
        self.end_lesson();
        self.notice = None;
        self.orbit = Orbit::default();

        self.lesson = Some(OpenLesson {
            scenario_text: lesson.scenario.to_toml().unwrap_or_default().into(),
            lesson: lesson.clone(),
            progress: Progress::default(),
            shows_controls: false,
            speed_before: self.speed,
        });
        self.go_to_step(0);
        self.send(Command::Pause);
        self.view.pane = Pane::Box;

        if let Some(warning) = lesson.warnings.first() {
            self.report(Err(Error::Input(warning.clone())));
        }
    }

    /// Begins one of the built-in lessons.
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
            self.view.all_reactions_gas = false;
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
            && self.snapshot.standing.goal == 0.0
            && !self.snapshot.playing
    }

    /// Goes on by one step, or past what the present one waits for. A task that is skipped is done
    /// for the class, since the step's text speaks of its outcome.
    pub fn next_step(&mut self) {
        let Some(Progress {
            step,
            hold,
            has_seen_deed,
            ..
        }) = self.lesson.as_ref().map(|open| open.progress.clone())
        else {
            return;
        };

        match hold {
            Some(Hold::Prediction) => self.pass_prediction(),
            Some(Hold::Task) if !has_seen_deed => self.do_task(),
            Some(Hold::Task) => self.play_step(),
            None if self.is_lesson_waiting() => self.play_step(),
            None => self.go_to_step(step + 1),
        }
    }

    /// Plays the step before this one again, without what the class has done since its start.
    pub fn previous_step(&mut self) {
        if let Some(open) = &self.lesson {
            self.go_to_step(open.progress.step.saturating_sub(1));
        }
    }

    /// Takes the class's prediction, by its place among the choices.
    pub fn predict(&mut self, choice: usize) {
        if let Some(open) = &mut self.lesson {
            open.progress.answers.push([open.progress.step, choice]);
            self.keeping.is_work = true;
            self.pass_prediction();
        }
    }

    fn pass_prediction(&mut self) {
        match &mut self.lesson {
            Some(open) if open.present_step().is_some_and(|step| step.task.is_some()) => {
                open.progress.hold = Some(Hold::Task);
            }
            _ => self.play_step(),
        }
    }

    /// Notes what is measured as the step ends. It stays, whatever is done to the gas after that.
    pub(super) fn watch_outcome(&mut self) {
        let is_answered = self.is_answered();
        let Some(open) = self.lesson.as_mut().filter(|_| is_answered) else {
            return;
        };
        let Some(step) = open.lesson.steps.get(open.progress.step) else {
            return;
        };

        if open.progress.hold.is_some() || self.snapshot.time < step.until {
            open.progress.outcome = None;
        } else if open.progress.outcome.is_none() {
            let claims = step.expect.iter();
            open.progress.outcome = Some(claims.map(|claim| claim.check(&self.snapshot)).collect());
        }
    }

    fn go_to_step(&mut self, index: usize) {
        let Some(lesson) = self.lesson.as_ref().map(|open| open.lesson.clone()) else {
            return;
        };
        let index = index.min(lesson.steps.len());

        self.send(Command::Retake(
            Box::new(lesson.plan()),
            lesson.start_of(index),
        ));
        self.send(Command::Follow(None));
        self.keeping.is_work |= index > 0;

        let hold = match lesson.steps.get(index) {
            Some(step) if step.predict.is_some() => Some(Hold::Prediction),
            Some(step) if step.task.is_some() => Some(Hold::Task),
            _ => None,
        };

        if let Some(open) = &mut self.lesson {
            let mut answers = std::mem::take(&mut open.progress.answers);
            answers.retain(|[step, _]| *step < index);

            open.progress = Progress {
                step: index,
                hold,
                answers,
                ..Progress::default()
            };
            open.shows_controls = false;
        }

        // A step that names no speed keeps that of the steps before it.
        let mut latest_first = lesson.steps.iter().take(index + 1).rev();
        self.set_speed(
            latest_first
                .find_map(|step| step.speed)
                .unwrap_or(super::USUAL_SPEED),
        );
        self.clear_view(&lesson.steps[..index]);
        self.view.all_reactions_gas = lesson.shows_gas_of_all_reactions();

        if hold.is_some() {
            self.show_step();
            self.send(Command::Pause);
        } else {
            self.play_step();
        }
    }

    /// The texts speak of the usual plots and of all particles. Only a slice that one of the `earlier`
    /// steps has asked for stays.
    fn clear_view(&mut self, earlier: &[LessonStep]) {
        let mut tasks = earlier.iter().flat_map(|step| &step.task);
        let is_sliced = tasks.any(|task| task.goal == TaskGoal::Slice);

        self.close_up = None;
        self.sought_reaction = None;
        self.style = SceneStyle {
            is_sliced,
            ..SceneStyle::default()
        };

        let view = &self.view;
        self.view = ViewOptions {
            light: view.light,
            large_text: view.large_text,
            full_screen: view.full_screen,
            projector: view.projector,
            has_tabs: view.has_tabs,
            ..ViewOptions::default()
        };
    }

    /// Sets the plot, the stage and the pane that the step speaks of.
    fn show_step(&mut self) {
        let Some(open) = &self.lesson else {
            return;
        };
        let playing = open
            .shown_steps()
            .next()
            .filter(|_| open.progress.hold.is_none());

        self.view.tab = open
            .plotted_step()
            .and_then(|step| step.show)
            .unwrap_or(self.view.tab);
        self.view.stage = playing.map_or(Stage::Box, |step| step.view);
        self.view.pane = if open.look() == Look::Box {
            Pane::Box
        } else {
            Pane::Plots
        };
        self.turn_to_step();
    }

    /// A step of a collision says from where it is seen.
    pub(super) fn turn_to_step(&mut self) {
        let open = self
            .lesson
            .as_ref()
            .filter(|it| it.lesson.scenario.nuclei().is_some());

        match open.and_then(OpenLesson::present_step) {
            Some(step) if step.along_beam => self.orbit = Orbit::ALONG_BEAM,
            Some(_) => self.orbit = Orbit::ACROSS_BEAM,
            None => {}
        }
    }

    pub(super) fn play_step(&mut self) {
        let Some(open) = &mut self.lesson else {
            return;
        };
        open.progress.hold = None;
        let until = open.present_step().map(|step| step.until);

        self.show_step();
        self.send(until.map_or(Command::Pause, |until| Command::Play(Some(until))));
    }
}
