//! Playing, starting and changing the run.

use std::ops::RangeInclusive;

use hadronbox_core::live::{Command, Plan, Tab};
use hadronbox_core::scenario::{Action, Scenario};
use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::Selection;
use hadronbox_engine::reactions::kinds::multi_particle::MULTI_PARTICLE;
use hadronbox_lab::Controls;

use super::window_state::WindowState;

/// The speeds that the user can choose, in fm/c per second.
pub const SPEEDS: RangeInclusive<f64> = 0.05..=1000.0;

/// The second click of a double click comes within this time.
const DOUBLE_CLICK_SECONDS: f64 = 0.5;

impl WindowState {
    /// Playing stops at the end of a lesson's step, and from there goes on to the next. From the very
    /// end of a run, it starts over.
    pub fn play_or_pause(&mut self) {
        let snapshot = self.snapshot.clone();
        if !snapshot.playing
            && self
                .lesson
                .as_ref()
                .is_some_and(|open| open.waits_at(snapshot.time))
        {
            return self.next_step();
        }

        let [first_time, furthest] = snapshot.span;
        let scenario = snapshot.scenario.as_deref();

        if snapshot.time >= scenario.map_or(furthest, Scenario::last_time) {
            self.send(Command::Seek(first_time));
        }

        if snapshot.playing {
            self.send(Command::Pause);
        } else {
            let open = self.lesson.as_ref();
            let step = open.and_then(|open| open.present_step());
            let until = step
                .map(|step| step.until)
                .or(scenario.and_then(collision_end));
            self.send(Command::Play(until.filter(|until| *until > snapshot.time)));
        }
    }

    /// In fm/c per second. It is brought within [`SPEEDS`].
    pub fn set_speed(&mut self, speed: f64) {
        self.speed = speed.max(*SPEEDS.start()).min(*SPEEDS.end());
        self.send(Command::Speed(self.speed));
    }

    /// Runs a scenario from time zero. One that is refused leaves the present run alone.
    pub fn start(&mut self, scenario: Scenario) {
        // The same values again are only a restart.
        if scenario != self.next_scenario && self.refuses(Controls::Box) {
            return;
        }
        let plan = Plan {
            scenario,
            what_if: None,
        };

        match plan.checked() {
            Ok(scenario) => {
                self.send(Command::Start(Box::new(plan)));
                self.end_lesson();
                self.send(Command::Play(collision_end(&scenario)));
            }
            Err(error) => self.report(Err(error)),
        }
    }

    /// Runs a box that was clicked in a plot. It waits a moment, since a double click means
    /// something else. A lesson is not ended by a click that may have been meant to point.
    pub fn open_clicked_box(&mut self, scenario: Result<Scenario>) {
        match scenario {
            _ if self.lesson.is_some() => {
                self.report(Ok(
                    "Close the lesson first, to open another box from this plot.".into(),
                ));
            }
            Ok(scenario) => self.clicked_box = Some((scenario, DOUBLE_CLICK_SECONDS)),
            Err(error) => self.report(Err(error)),
        }
    }

    /// Opens that box once so many `seconds` have brought no second click.
    pub(super) fn await_second_click(&mut self, seconds: f64) {
        let is_due = |(_, left): &mut (Scenario, f64)| {
            // One slow frame must not use up the time.
            *left -= seconds.min(0.25 * DOUBLE_CLICK_SECONDS);
            *left <= 0.0
        };

        if let Some((scenario, _)) = self.clicked_box.take_if(is_due) {
            self.start(scenario);
        }
    }

    /// Runs a scenario of values that the user has chosen, which count as work.
    pub fn start_own(&mut self, scenario: Scenario) {
        let sent = self.commands_sent();
        self.start(scenario);
        self.keeping.is_work |= self.commands_sent() > sent;
    }

    /// Whether any of the selected reactions may happen at present.
    pub fn is_on(&self, selection: &Selection) -> bool {
        let Some(settings) = &self.snapshot.settings else {
            return false;
        };

        selection
            .processes(&self.snapshot.physics)
            .any(|process| settings.allows(process))
    }

    /// The action that flips a switch.
    pub fn flip(&self, selection: Selection) -> Action {
        if self.is_on(&selection) {
            Action::Off(selection)
        } else {
            Action::On(selection)
        }
    }

    /// The action that flips the switch of multi-particle production.
    pub fn flip_multi_particle(&self) -> Action {
        self.flip(Selection::group(&MULTI_PARTICLE))
    }

    /// Flips it. The simple view has no rates beside its switches, so it gets their plot.
    pub fn throw_main_switch(&mut self) {
        self.intervene(self.flip_multi_particle());

        if !self.view.shows_controls && self.lesson.is_none() && self.shown_plot() == Tab::default()
        {
            self.view.tab = Tab::Rates;
        }
    }

    /// Does something to the running gas, at its present time.
    pub fn intervene(&mut self, action: Action) {
        self.send(Command::Intervene(action));
    }

    /// Forks the run with this action and plots the difference. None ends the fork.
    pub fn what_if(&mut self, action: Option<Action>) {
        let tab = match action {
            Some(Action::Statistics(_)) => Tab::Occupations,
            // Every plot of a collision shows the twin too.
            _ if self.snapshot.is_collision() => self.view.tab,
            Some(_) => Tab::WhatIf,
            None => Tab::default(),
        };

        self.send(Command::WhatIf(action));
        self.view.tab = tab;
    }

    /// Leaves the simple view, or goes back to it. In a lesson that lasts for one step.
    pub fn toggle_controls(&mut self) {
        let wanted = !self.view.shows_controls;

        match &mut self.lesson {
            Some(open) => open.shows_controls = wanted,
            None => self.preferences.all_controls = Some(wanted),
        }
    }
}

/// A nuclear collision is over at its end time, where a box goes on.
pub(super) fn collision_end(scenario: &Scenario) -> Option<f64> {
    scenario.nuclei().map(|_| scenario.until)
}
