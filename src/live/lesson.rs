//! Guided lessons: a question, a scenario, steps that say where to look, and the answer.

use std::ops::RangeInclusive;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use super::Plan;
use super::claim::{Claim, choose};
use super::task::{Prediction, Task};
use crate::error::{Error, Result};
use crate::hadrons::Family;
use crate::input::{Document, Fault, unknown};
use crate::reactions::Physics;
use crate::scenario::{Intervention, Scenario, builtin};

/// The newest version of the lesson format.
const VERSION: u32 = 3;
/// In fm/c per second.
const SPEEDS: RangeInclusive<f64> = 0.01..=1000.0;

/// Names and texts of the lessons in `assets/lessons`.
pub const LESSONS: &[(&str, &str)] = crate::scenario::embedded![
    "lessons":
    "hadron-gas",
    "temperature",
    "resonances",
    "mixing",
    "thermal-first",
    "detailed-balance",
    "multi-particle",
    "limiting-temperature",
    "antimatter",
    "slow-strangeness",
    "heavy-ions",
];

/// A lesson file. `docs/window.md` describes each key.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    /// [`Document`] has checked it.
    #[serde(default, rename = "version")]
    _version: u32,
    pub title: String,
    /// Shown throughout.
    pub question: String,
    /// Shown after the last step.
    pub answer: String,
    /// The keys of the families that the plots against time show. If there is none, they show all.
    #[serde(default)]
    curves: Vec<String>,
    #[serde(default)]
    pub scenario: Scenario,
    what_if: Option<Intervention>,
    pub steps: Vec<LessonStep>,
    /// The file's text, by which the lesson travels in links and saved runs.
    #[serde(skip)]
    pub text: Arc<str>,
}

/// One stretch of the run, with what to look at.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LessonStep {
    pub text: String,
    /// The run plays up to this time, in fm/c, and waits.
    pub until: f64,
    /// In fm/c per second.
    pub speed: Option<f64>,
    pub show: Option<Tab>,
    #[serde(default)]
    pub view: Stage,
    /// The step waits for a choice before it plays.
    pub predict: Option<Prediction>,
    /// The step waits for this too.
    pub task: Option<Task>,
    /// What should be measured at the end of the step.
    #[serde(default)]
    pub expect: Vec<Claim>,
}

/// The plots that share the place below the densities and slopes.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr, VariantArray,
)]
#[serde(try_from = "String", into = "&'static str")]
#[strum(serialize_all = "kebab-case")]
pub enum Tab {
    #[default]
    Spectra,
    SlopeGaps,
    Fugacity,
    Rates,
    Balance,
    Masses,
    Relaxation,
    State,
    WhatIf,
    OverFreeGas,
    Densities,
    Slopes,
    PhaseDiagram,
    Lattice,
    Yields,
    KaonRatio,
    Settling,
    Transport,
}

/// What the middle of the window shows.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr, VariantArray,
)]
#[serde(try_from = "String", into = "&'static str")]
#[strum(serialize_all = "kebab-case")]
pub enum Stage {
    #[default]
    Box,
    Map,
    Hadrons,
}

impl TryFrom<String> for Stage {
    type Error = String;

    fn try_from(text: String) -> std::result::Result<Self, String> {
        let stages: Vec<_> = Self::VARIANTS.iter().map(|it| (it.into(), *it)).collect();
        choose("view", &text, &stages)
    }
}

impl Tab {
    /// In the order in which the window lists them.
    pub const ALL: [Self; Self::VARIANTS.len()] = *Self::VARIANTS.first_chunk().unwrap();
}

impl TryFrom<String> for Tab {
    type Error = String;

    fn try_from(text: String) -> std::result::Result<Self, String> {
        choose("plot", &text, &Self::ALL.map(|tab| (tab.into(), tab)))
    }
}

impl Lesson {
    /// None if no built-in lesson has this name.
    pub fn builtin(name: &str) -> Option<Result<Self>> {
        let text = builtin::find(LESSONS, "lesson", name).ok()?;
        Some(Self::parse(name, text))
    }

    /// Whether a TOML text is meant as a lesson and not as a scenario.
    pub fn is_one(origin: &str, text: &str) -> bool {
        let Ok(document) = Document::new(origin, text, u32::MAX) else {
            return false;
        };
        ["question", "answer", "steps"]
            .iter()
            .any(|key| document.has(&[key]))
    }

    /// Reads and checks a text that may name no other file. `origin` names it in messages.
    pub fn parse(origin: &str, text: &str) -> Result<Self> {
        Self::parse_with(origin, text, |scenario, document, key| {
            scenario.complete_in(document, Some(key), None)
        })
    }

    /// The same with another `scenario`, which holds any hadron table that the text names.
    pub fn parse_for(origin: &str, text: &str, scenario: Scenario) -> Result<Self> {
        Self::parse_with(origin, text, |own, _, _| {
            *own = scenario;
            Ok(())
        })
    }

    /// The same for a caller that can read a hadron table. `complete` must do what
    /// [`Scenario::complete_in`] does, for the scenario that stands under the given key.
    pub(super) fn parse_with(
        origin: &str,
        text: &str,
        complete: impl FnOnce(&mut Scenario, &Document, &'static str) -> Result<()>,
    ) -> Result<Self> {
        let document = Document::new(origin, text, VERSION)?;
        let mut lesson: Self = document.read()?;
        lesson.text = text.into();

        complete(&mut lesson.scenario, &document, "scenario")?;
        if lesson.scenario.title.is_empty() {
            lesson.scenario.title.clone_from(&lesson.title);
        }

        let physics = lesson.scenario.physics()?;
        lesson
            .check_curves(&physics)
            .and_then(|()| lesson.check_steps(&physics))
            .map_err(|fault| document.blame(&fault))?;

        match lesson.plan().checked() {
            Ok(_) => Ok(lesson),
            Err(Error::Input(message)) => Err(document.blame(&Fault::new("what_if", message))),
            Err(other) => Err(other),
        }
    }

    /// What the window runs for it.
    pub fn plan(&self) -> Plan {
        Plan {
            scenario: self.scenario.clone(),
            what_if: self.what_if.clone(),
        }
    }

    /// Whether the plots against time have a curve for this family.
    pub fn has_curve_of(&self, family: &Family) -> bool {
        self.curves.is_empty() || self.curves.iter().any(|key| is_key_of(family, key))
    }

    fn check_curves(&self, physics: &Physics) -> std::result::Result<(), Fault> {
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

    fn check_steps(&self, physics: &Physics) -> std::result::Result<(), Fault> {
        if self.steps.is_empty() {
            return Err(Fault::new("steps", "a lesson needs at least one step"));
        }

        let last = self.scenario.last_time();
        let mut earliest = 0.0;

        for (index, step) in self.steps.iter().enumerate() {
            let has_sound_speed = step.speed.is_none_or(|speed| SPEEDS.contains(&speed));
            if !((earliest..=last).contains(&step.until) && has_sound_speed) {
                let allowed = format!(
                    "this step needs `until` from {earliest} to {last} fm/c, \
                     and a `speed` from {} to {}",
                    SPEEDS.start(),
                    SPEEDS.end()
                );
                return Err(Fault::new("steps", allowed).in_item(index));
            }
            earliest = step.until;

            if let Some(Err(message)) = step.predict.as_ref().map(Prediction::check) {
                return Err(Fault::new("predict", message).under_item("steps", index));
            }

            for (place, claim) in step.expect.iter().enumerate() {
                if let Err(message) = claim.check_names(physics) {
                    let fault = Fault::new("expect", message).in_item(place);
                    return Err(fault.under_item("steps", index));
                }
            }
        }
        Ok(())
    }
}

/// In any letter case, and with a hyphen for an underscore, as for the other names in a file.
fn is_key_of(family: &Family, text: &str) -> bool {
    let plain = |key: &str| key.trim().to_lowercase().replace('-', "_");
    plain(text) == plain(&family.key)
}
