//! Starting an expansion, and the twins that differ in one.

use hadronbox_core::live::{Snapshot, Tab};
use hadronbox_core::scenario::{Action, Expansion, limits};
use hadronbox_lab::Controls;

use super::window_state::WindowState;
use crate::language::{retell, say};
use crate::scene::Orbit;

impl WindowState {
    /// Lets the box expand from now on, at the rate that the user has set.
    pub fn let_go(&mut self, kind: Expansion) {
        self.intervene(Action::Expansion(kind, self.expansion_time));
        if self.lab.forbids(Controls::Experiments) || self.lesson.is_some() {
            return;
        }

        if self.view.tab == Tab::default() {
            self.view.tab = Tab::CollisionRates;
        }
        if kind == Expansion::Bjorken && self.orbit == Orbit::default() {
            self.orbit = Orbit::facing(true);
        }
    }

    /// Each with the words on its button.
    pub fn expansions_of_twin(&self) -> Vec<(String, Action)> {
        let snapshot = &self.snapshot;
        let labelled = |action: Action| (retell(&action.label(&snapshot.physics)), action);

        let Some(growth) = snapshot.growth() else {
            let kinds = [Expansion::Hubble, Expansion::Bjorken].into_iter();
            let possible = kinds.filter(|kind| {
                !snapshot.is_collision() && (*kind == Expansion::Hubble || !snapshot.is_quantum())
            });
            return possible
                .map(|kind| labelled(Action::Expansion(kind, self.expansion_time)))
                .collect();
        };

        // T counts from the present size, which would double in this time.
        let doubling = growth.time * growth.scale_at(snapshot.time);
        let at_pace = |factor: f64| {
            let time = (10.0 * doubling / factor).round() / 10.0;
            let allowed = limits::EXPANSION_TIME;
            Action::Expansion(growth.kind, time.clamp(*allowed.start(), *allowed.end()))
        };

        vec![
            (say!("expansion-faster").into(), at_pace(2.0)),
            (say!("expansion-slower").into(), at_pace(0.5)),
            labelled(Action::STOP_EXPANSION),
        ]
    }

    /// A new run that expands, flows or is quantum gets the plot that shows it, unless the user has chosen another.
    pub(super) fn show_what_moves(&mut self, snapshot: &Snapshot) {
        let usual = [
            Tab::default(),
            Tab::CollisionRates,
            Tab::DensityProfile,
            Tab::Occupations,
        ];
        let Some(scenario) = snapshot.scenario.as_ref() else {
            return;
        };

        let has_lost_twin = self.view.tab == Tab::WhatIf && snapshot.what_if.is_none();
        if self.lesson.is_none() && (usual.contains(&self.view.tab) || has_lost_twin) {
            if scenario.has_wave() {
                self.view.tab = Tab::DensityProfile;
            } else if !scenario.expansion.is_none() {
                self.view.tab = Tab::CollisionRates;
            } else if scenario.statistics.is_quantum() {
                self.view.tab = Tab::Occupations;
            }
        }
    }
}
