//! The task of a lesson's step: noticing that it is done, and doing it for a class that skips it.

use hadronbox_core::live::{Command, Task, TaskGoal};
use hadronbox_core::scenario::{Action, Intervention};
use hadronbox_engine::reactions::Selection;
use hadronbox_engine::reactions::kinds::multi_particle::MULTI_PARTICLE;

use super::experiments::experiments;
use super::lessons::{Hold, OpenLesson};
use super::window_state::WindowState;
use crate::language::{retell, say};

impl OpenLesson {
    /// The task that the lesson waits for, if it waits for one.
    pub fn held_task(&self) -> Option<&Task> {
        let task = self.present_step()?.task.as_ref();
        task.filter(|_| self.progress.hold == Some(Hold::Task))
    }
}

impl WindowState {
    /// The words on the button that does a task.
    pub fn task_label(&self, task: &Task) -> String {
        let physics = &self.snapshot.physics;
        let experiment = experiments(&self.snapshot)
            .into_iter()
            .find(|it| TaskGoal::of(&it.action) == Some(task.goal));

        match (task.goal, experiment, self.action_for(task)) {
            (_, Some(experiment), _) => experiment.label.into(),
            (TaskGoal::WhatIf, _, Some(action)) => {
                say!("scene-what-if", action = retell(&action.label(physics)))
            }
            (_, _, Some(action)) => say!("task-switch", action = retell(&action.label(physics))),
            (TaskGoal::Follow, ..) => say!("task-follow").into(),
            (TaskGoal::CloseUp, ..) => say!("task-close-up").into(),
            (TaskGoal::Slice, ..) => say!("task-slice").into(),
            (TaskGoal::CellBox, ..) => say!("stage-cell-box").into(),
            _ => say!("lesson-go-on").into(),
        }
    }

    /// Does what the lesson waits for. The step then plays, once any close-up has been watched.
    pub fn do_task(&mut self) {
        let Some(task) = self
            .lesson
            .as_ref()
            .and_then(OpenLesson::held_task)
            .cloned()
        else {
            return;
        };

        match (task.goal, self.action_for(&task)) {
            (TaskGoal::WhatIf, action) => self.what_if(action),
            (_, Some(action)) => self.intervene(action),
            (TaskGoal::Slice, _) => self.style.is_sliced = true,
            (TaskGoal::CellBox, _) => self.toggle_cell_box(),
            (TaskGoal::Follow, _) => {
                let first = self.snapshot.picture.dots.first();
                self.send(Command::Follow(first.map(|dot| dot.id)));
            }
            (TaskGoal::CloseUp, _) => {
                self.seek_close_up(task.of.unwrap_or_else(Selection::all));
                return self.note_goal();
            }
            // A collision of nuclei has no box to disturb.
            _ => {}
        }
        self.play_step();
    }

    /// What a task does to the gas or to its twin, unless the class chooses something else.
    fn action_for(&self, task: &Task) -> Option<Action> {
        let reactions = task
            .of
            .clone()
            .unwrap_or_else(|| Selection::group(&MULTI_PARTICLE));
        let mut actions = experiments(&self.snapshot).into_iter().map(|it| it.action);

        match task.goal {
            TaskGoal::SwitchOff => Some(Action::Off(reactions)),
            TaskGoal::SwitchOn => Some(Action::On(reactions)),
            TaskGoal::WhatIf => Some(self.flip(reactions)),
            goal => actions.find(|action| TaskGoal::of(action) == Some(goal)),
        }
    }

    /// Lets a step play once its task is done, and any close-up has been watched.
    pub(super) fn watch_task(&mut self) {
        let Some(open) = self.lesson.as_ref().filter(|_| self.is_answered()) else {
            return;
        };

        let is_done = |task| open.progress.has_seen_deed || self.shows_goal(open, task);
        if open.held_task().is_some_and(is_done) {
            self.note_goal();

            if self.close_up.is_none() {
                self.play_step();
            }
        }
    }

    fn note_goal(&mut self) {
        if let Some(open) = &mut self.lesson {
            open.progress.has_seen_deed = true;
        }
    }

    fn shows_goal(&self, open: &OpenLesson, task: &Task) -> bool {
        let snapshot = &self.snapshot;
        let physics = &snapshot.physics;
        let lesson = &open.lesson;

        let start = lesson.start_of(open.progress.step);
        let is_asked =
            |it: &Intervention| it.at >= start && task.concerns_action(physics, &it.action);

        // What the lesson itself does to the gas is not the student's doing.
        match task.goal {
            TaskGoal::WhatIf => {
                snapshot.what_if.as_ref().is_some_and(is_asked)
                    && snapshot.what_if != lesson.plan().what_if
            }
            TaskGoal::Follow => snapshot.followed.is_some(),
            TaskGoal::CloseUp => self
                .close_up
                .as_ref()
                .is_some_and(|it| task.concerns(physics, it.flash.reaction.process())),
            TaskGoal::Slice => self.style.is_sliced,
            TaskGoal::CellBox => self.style.cell_box.is_some(),
            goal => {
                let mut done = snapshot.scenario.iter().flat_map(|it| &it.interventions);
                done.any(|it| {
                    TaskGoal::of(&it.action) == Some(goal)
                        && is_asked(it)
                        && !lesson.scenario.interventions.contains(it)
                })
            }
        }
    }
}
