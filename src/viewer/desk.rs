//! The state of the window, and what can be done to it.

use crate::reactions::kinds::multi_particle::MULTI_PARTICLE;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use bevy_egui::egui::Rect;

use super::exports::Exports;
use super::scan::Scan;
use super::scene::{Orbit, Style};
use crate::error::Result;
use crate::hadrons::SpeciesId;
use crate::live::{Command, DEFAULT_SPEED, Lesson, Link, Notice, Opened, Plan, Snapshot, Tab};
use crate::reactions::{Model, Selection};
use crate::scenario::{Action, Scenario};

/// In fm/c per second.
pub const SPEEDS: std::ops::RangeInclusive<f64> = 0.05..=1000.0;

pub struct Desk {
    /// None when a film is rendered.
    link: Option<Link>,
    pub now: Arc<Snapshot>,
    /// The time that the scene shows. It runs smoothly between snapshots.
    pub clock: f64,
    /// Seconds since the last snapshot.
    age: f64,
    pub speed: f64,
    pub view: View,
    pub style: Style,
    pub orbit: Orbit,
    /// Where the box is drawn, in points.
    pub stage: Rect,
    /// The box controls, which take effect on a restart.
    pub draft: Scenario,
    /// Where the timeline is being dragged to.
    pub scrub: Option<f64>,
    /// The lesson and its step. One past the last step is the answer.
    pub lesson: Option<(Arc<Lesson>, usize)>,
    /// Whether the next run to arrive is the lesson's own.
    lesson_pending: bool,
    /// A message, and the seconds that it has been shown.
    pub notice: Option<(Notice, f64)>,
    /// The run of the last start, and for how many more seconds it is offered by itself.
    pub last_run: Option<PathBuf>,
    pub offer: f64,
    pub exports: Exports,
    pub scan: Scan,
}

/// What is shown, and how.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub light: bool,
    pub large_text: bool,
    pub full_screen: bool,
    /// None leaves it to the width of the window.
    pub controls: Option<bool>,
    pub help: bool,
    pub tab: Tab,
    pub mass_of: Option<SpeciesId>,
    /// How much of the past the plots show, in fm/c.
    pub time_span: f64,
}

impl Desk {
    pub fn new(link: Option<Link>) -> Self {
        let view = View {
            light: false,
            large_text: false,
            full_screen: false,
            controls: None,
            help: false,
            tab: Tab::default(),
            mass_of: None,
            time_span: f64::INFINITY,
        };
        Self {
            link,
            now: Arc::new(Snapshot::empty(Model::default().physics())),
            clock: 0.0,
            age: 0.0,
            speed: DEFAULT_SPEED,
            view,
            style: Style::default(),
            orbit: Orbit::default(),
            stage: Rect::ZERO,
            draft: Scenario::default(),
            scrub: None,
            lesson: None,
            lesson_pending: false,
            notice: None,
            last_run: None,
            offer: 20.0,
            exports: Exports::default(),
            scan: Scan::default(),
        }
    }

    /// Takes what the threads have sent, `seconds` after the last frame.
    pub fn poll(&mut self, seconds: f64) {
        (self.age, self.offer) = (self.age + seconds, self.offer - seconds);
        if let Some(snapshot) = self
            .link
            .as_ref()
            .and_then(|link| link.snapshots.try_recv().ok())
        {
            self.take(snapshot);
        }
        if let Some(notice) = self
            .link
            .as_ref()
            .and_then(|link| link.notices.try_recv().ok())
            .or_else(|| self.exports.poll())
        {
            self.notice = Some((notice, 0.0));
        }
        self.scan.poll();
        let (now, flowing) = (&self.now, self.now.playing && self.now.busy.is_none());
        // The clock runs at the true speed, and is drawn gently towards the snapshots.
        let (guess, goal) = (
            self.clock + seconds * now.speed,
            now.time + self.age.min(0.3) * now.speed,
        );
        let near = (guess - goal).abs() < 0.3 * now.speed.min(10.0);
        self.clock = match flowing {
            true if near => guess + (goal - guess) * (4.0 * seconds).min(1.0),
            _ => now.time,
        };
    }

    pub fn take(&mut self, snapshot: Snapshot) {
        if snapshot.run != self.now.run || self.now.boxes == 0 {
            self.draft = snapshot.plan().unwrap_or_default().scenario;
            if !Arc::ptr_eq(&snapshot.physics, &self.now.physics) {
                self.view.mass_of = None;
            }
            if snapshot.is_collision() && self.lesson.is_none() {
                self.view.tab = Tab::Rates;
            }
            self.lesson = self.lesson.take().filter(|_| self.lesson_pending);
            self.orbit = if snapshot.is_collision() == self.now.is_collision() {
                self.orbit
            } else {
                Orbit::facing(snapshot.is_collision())
            };
        }
        self.lesson_pending &= snapshot.commands < self.link.as_ref().map_or(0, |link| link.sent);
        (self.clock, self.age) = (
            if snapshot.playing {
                self.clock
            } else {
                snapshot.time
            },
            0.0,
        );
        self.now = Arc::new(snapshot);
    }

    /// Whether the simulation has carried out all that it was told.
    pub fn is_answered(&self) -> bool {
        self.now.boxes > 0
            && self.now.busy.is_none()
            && self
                .link
                .as_ref()
                .is_none_or(|link| link.sent == self.now.commands)
    }

    /// Whether nothing will change until the user acts.
    pub fn is_idle(&self) -> bool {
        self.is_answered()
            && !self.now.playing
            && !self.exports.is_busy()
            && !self.scan.is_running()
    }

    pub fn send(&mut self, command: Command) {
        if self.link.as_mut().is_some_and(|link| !link.send(command)) {
            self.report(Err(crate::Error::Failure(
                "The simulation is still busy. Try again in a moment.".into(),
            )));
        }
    }

    pub fn report(&mut self, outcome: Result<String>) {
        self.notice = Some((
            outcome.map_or_else(|error| Notice::Problem(error.to_string()), Notice::Done),
            0.0,
        ));
    }

    pub fn play_or_pause(&mut self) {
        let step_end = self
            .lesson
            .as_ref()
            .and_then(|(lesson, step)| lesson.steps.get(*step))
            .map(|step| step.until);
        let end = self
            .now
            .scenario
            .as_ref()
            .map_or(self.now.span[1], |scenario| scenario.last_time());
        if self.now.time >= end {
            self.send(Command::Seek(self.now.span[0]));
        }
        let until = step_end
            .or(self.collision_end())
            .filter(|until| *until > self.now.time);
        self.send(if self.now.playing {
            Command::Pause
        } else {
            Command::Play(until)
        });
    }

    /// A nuclear collision is over at its end time, where a box goes on.
    fn collision_end(&self) -> Option<f64> {
        self.now
            .scenario
            .as_ref()
            .filter(|_| self.now.is_collision())
            .map(|scenario| scenario.until)
    }

    pub fn set_speed(&mut self, speed: f64) {
        self.speed = speed.clamp(*SPEEDS.start(), *SPEEDS.end());
        self.send(Command::Speed(self.speed));
    }

    /// A scenario that is refused leaves the present run alone.
    pub fn start(&mut self, plan: Plan) {
        match plan.checked() {
            Ok(scenario) => {
                self.notice = None;
                self.send(Command::Start(Box::new(plan)));
                self.send(Command::Play(scenario.nuclei().map(|_| scenario.until)));
            }
            Err(error) => self.report(Err(error)),
        }
    }

    /// From time zero, with the box controls as they stand.
    pub fn restart(&mut self) {
        match (&self.lesson, &self.now.scenario) {
            (Some((lesson, _)), _) => self.begin_lesson(Lesson::clone(lesson)),
            (None, Some(_)) => self.start(Plan {
                scenario: self.draft.clone(),
                what_if: None,
            }),
            (None, None) => self.send(Command::Seek(self.now.span[0])),
        }
    }

    pub fn open(&mut self, opened: Opened) {
        match opened {
            Opened::Scenario(scenario) => self.start(Plan {
                scenario,
                what_if: None,
            }),
            Opened::Lesson(lesson) => self.begin_lesson(lesson),
            Opened::SavedRun(path) => self.send(Command::OpenRun(path)),
            Opened::Oscar(path, volume) => self.send(Command::OpenOscar(path, volume)),
        }
    }

    pub fn continue_last_run(&mut self) {
        self.offer = 0.0;
        self.last_run
            .clone()
            .into_iter()
            .for_each(|path| self.send(Command::OpenRun(path)));
    }

    pub fn open_file(&mut self, path: &Path) {
        match Opened::from_file(path) {
            Ok(opened) => self.open(opened),
            Err(error) => self.report(Err(error)),
        }
    }

    /// It waits at time zero, so that the class can think about the question.
    pub fn begin_lesson(&mut self, lesson: Lesson) {
        self.send(Command::Start(Box::new(lesson.plan())));
        (self.lesson, self.lesson_pending, self.notice, self.offer) =
            (Some((Arc::new(lesson), 0)), true, None, 0.0);
        self.go_to_step(0);
        self.send(Command::Pause);
    }

    pub fn go_to_step(&mut self, index: usize) {
        let Some((lesson, current)) = &mut self.lesson else {
            return;
        };
        *current = index.min(lesson.steps.len());
        let (lesson, index) = (lesson.clone(), *current);
        self.send(Command::Seek(
            index
                .checked_sub(1)
                .map_or(0.0, |before| lesson.steps[before].until),
        ));
        let so_far = lesson.steps.iter().take(index + 1).rev();
        self.view.tab = so_far
            .clone()
            .find_map(|step| step.show)
            .unwrap_or(self.view.tab);
        self.set_speed(
            so_far
                .clone()
                .find_map(|step| step.speed)
                .unwrap_or(DEFAULT_SPEED),
        );
        self.send(
            lesson
                .steps
                .get(index)
                .map_or(Command::Pause, |step| Command::Play(Some(step.until))),
        );
    }

    pub fn is_on(&self, selection: &Selection) -> bool {
        let enabled = |settings: &crate::reactions::Settings| {
            selection
                .processes(&self.now.physics)
                .any(|process| settings.allows(process))
        };
        self.now.settings.as_ref().is_some_and(enabled)
    }

    /// The action that flips a switch.
    pub fn flip(&self, selection: Selection) -> Action {
        if self.is_on(&selection) {
            Action::Off(selection)
        } else {
            Action::On(selection)
        }
    }

    pub fn flip_multi_particle(&self) -> Action {
        self.flip(Selection::group(&MULTI_PARTICLE))
    }

    pub fn what_if(&mut self, action: Option<Action>) {
        self.view.tab = if action.is_some() {
            Tab::WhatIf
        } else {
            Tab::default()
        };
        self.send(Command::WhatIf(action));
    }

    pub fn toggle_projector(&mut self) {
        let on = !(self.view.light && self.view.large_text);
        (self.view.light, self.view.large_text) = (on, on);
    }
}
