//! What is wrong with a lesson, and what is doubtful.

use std::ops::RangeInclusive;

use hadronbox_engine::hadrons::Family;
use hadronbox_engine::input::{Fault, unknown};
use hadronbox_engine::reactions::Physics;

use super::{Lesson, LessonStep, Tab, is_key_of};
use crate::live::TaskGoal;

/// In fm/c per second.
const SPEEDS: RangeInclusive<f64> = 0.01..=1000.0;

/// No end of a plot's axis lies further from zero.
const LONGEST_AXIS: f64 = 1e7;

impl Lesson {
    pub(super) fn check_curves(&self, physics: &Physics) -> Result<(), Fault> {
        let families = physics.families();
        let known: Vec<&Family> = families.in_table().map(|id| &families[id]).collect();

        for (index, key) in self.curves.iter().enumerate() {
            if !known.iter().any(|family| is_key_of(family, key)) {
                let keys: Vec<&str> = known.iter().map(|family| family.key.as_str()).collect();
                return Err(Fault::new("curves", unknown("family", key, &keys)).in_item(index));
            }
        }
        Ok(())
    }

    pub(super) fn check_steps(&self, physics: &Physics) -> Result<(), Fault> {
        if self.steps.is_empty() {
            return Err(Fault::new("steps", "a lesson needs at least one step"));
        }

        for (index, step) in self.steps.iter().enumerate() {
            let times = self.start_of(index)..=self.scenario.last_time();
            step.check(times, physics)
                .map_err(|fault| fault.under_item("steps", index))?;
        }
        Ok(())
    }

    /// What can be played, but not as it was meant.
    pub(super) fn doubts(&self, physics: &Physics) -> Vec<Fault> {
        let mut doubts = Vec::new();

        for (index, step) in self.steps.iter().enumerate() {
            if let Some(lack) = step.show.and_then(|tab| self.lack_for(tab, index, physics)) {
                let message =
                    format!("this plot needs {lack}, so the spectra are shown in its place");
                doubts.push(Fault::new("show", message).under_item("steps", index));
            }

            for (place, claim) in step.expect.iter().enumerate() {
                if claim.is_empty() {
                    let fault = Fault::new(
                        "expect",
                        "`between` can never hold; put its lower end first",
                    );
                    doubts.push(fault.in_item(place).under_item("steps", index));
                }
            }
        }
        doubts
    }

    /// What the lesson would need, to have this plot in the step at `index`.
    fn lack_for(&self, tab: Tab, index: usize, physics: &Physics) -> Option<&'static str> {
        let mut tasks = self.steps[..=index].iter().flat_map(|step| &step.task);
        let has_twin = self.what_if.is_some() || tasks.any(|task| task.goal == TaskGoal::WhatIf);

        match tab {
            _ if tab.needs_box() && self.scenario.space().is_open() => Some("a box"),
            _ if tab.needs_nuclei() && self.scenario.nuclei().is_none() => {
                Some("a collision of nuclei")
            }
            _ if tab.needs_whole_gas() && !physics.hadrons.has_antiparticles() => {
                Some("model = \"full-2\"")
            }
            Tab::WhatIf if !has_twin => Some("a `what_if`, or a task that makes one"),
            _ if tab.needs_expansion() && !self.scenario.ever_expands() => Some("an expansion"),
            _ if tab.needs_wave() && !self.scenario.has_wave() => {
                Some("a sound wave or a shock tube")
            }
            Tab::Densities | Tab::Slopes
                if !self.scenario.start.has_halves() && !self.scenario.has_wave() =>
            {
                Some("a start with two halves or with a wave")
            }
            _ => None,
        }
    }
}

impl Tab {
    /// Whether it holds the full model against nature.
    pub fn needs_whole_gas(self) -> bool {
        matches!(
            self,
            Self::Lattice | Self::Yields | Self::KaonRatio | Self::Settling | Self::Transport
        )
    }

    /// Whether it shows a box that expands.
    pub fn needs_expansion(self) -> bool {
        matches!(
            self,
            Self::CollisionRates
                | Self::ChemicalRates
                | Self::FinalYields
                | Self::LastReactions
                | Self::Anisotropy
                | Self::Entropy
        )
    }

    /// Whether it shows a sound wave or a shock tube.
    pub fn needs_wave(self) -> bool {
        matches!(self, Self::DensityProfile | Self::PressureProfile)
    }

    /// Whether it shows a collision of nuclei.
    pub fn needs_nuclei(self) -> bool {
        self.needs_whole_events()
            || matches!(
                self,
                Self::CellTemperature
                    | Self::Almond
                    | Self::Spectators
                    | Self::Rapidity
                    | Self::TransverseSlopes
            )
    }

    /// Whether it shows what a detector sees of many collisions, once they have ended.
    pub fn needs_whole_events(self) -> bool {
        matches!(
            self,
            Self::FinalRapidity
                | Self::FinalMomenta
                | Self::FinalMasses
                | Self::EllipticFlow
                | Self::DirectedFlow
                | Self::FinalCounts
        )
    }

    /// Whether it means nothing without a volume.
    pub fn needs_box(self) -> bool {
        self.needs_whole_gas()
            || matches!(
                self,
                Self::Fugacity
                    | Self::Occupations
                    | Self::Relaxation
                    | Self::State
                    | Self::PhaseDiagram
                    | Self::OverFreeGas
            )
    }
}

impl LessonStep {
    /// It must end within these `times`, in fm/c.
    fn check(&self, times: RangeInclusive<f64>, physics: &Physics) -> Result<(), Fault> {
        Fault::unless_within("until", "the end of this step", self.until, times, " fm/c")?;

        if let Some(speed) = self.speed {
            Fault::unless_within("speed", "the speed", speed, SPEEDS, " fm/c per second")?;
        }

        let is_axis = |[from, to]: [f64; 2]| -LONGEST_AXIS < from && from < to && to < LONGEST_AXIS;
        if self
            .axes
            .is_some_and(|axes| self.show.is_none() || !axes.into_iter().all(is_axis))
        {
            let message = "`axes` goes with `show`. It is [[left, right], [bottom, top]], each pair \
                           with its lower end first, and no end beyond 1e7";
            return Err(Fault::new("axes", message));
        }

        if let Some(prediction) = &self.predict {
            prediction
                .check()
                .map_err(|message| Fault::new("predict", message))?;
        }
        if let Some(task) = &self.task {
            task.check(physics)
                .map_err(|message| Fault::new("task", message))?;
        }

        for (place, claim) in self.expect.iter().enumerate() {
            claim
                .check_names(physics)
                .map_err(|message| Fault::new("expect", message).in_item(place))?;
        }
        Ok(())
    }
}
