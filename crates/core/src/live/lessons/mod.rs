//! Guided lessons: a question, a scenario, steps that say where to look, and the answer.

mod checks;
pub mod claim;
mod collision_claims;
pub mod task;

use std::sync::Arc;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::hadrons::Family;
use hadronbox_engine::input::{Document, Fault, choose};
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use super::Plan;
use crate::scenario::{Intervention, Scenario, builtin};
use claim::Claim;
use task::{Prediction, Task};

/// The newest version of the lesson format.
const VERSION: u32 = 4;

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
    "nuclei-to-detector",
    "elliptic-flow",
    "cooling",
    "freeze-out",
    "relics",
    "sound",
    "fermi-sea",
    "crowded-pions",
];

/// A lesson file. `docs/teaching.md` describes each key.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    /// [`Document`] has checked it.
    #[serde(default)]
    version: u32,
    pub title: String,
    /// Shown throughout.
    pub question: String,
    /// Shown after the last step.
    pub answer: String,
    /// The keys of the families that the plots against time show. If there is none, they show all.
    #[serde(default)]
    curves: Vec<String>,
    /// See [`Self::shows_gas_of_all_reactions`].
    all_reactions_gas: Option<bool>,
    #[serde(default)]
    pub scenario: Scenario,
    what_if: Option<Intervention>,
    pub steps: Vec<LessonStep>,
    /// The file's text, by which the lesson travels in links and saved runs.
    #[serde(skip)]
    pub text: Arc<str>,
    /// What will not work as its author meant, each with its line.
    #[serde(skip)]
    pub warnings: Vec<String>,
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
    /// Whether the camera looks along the beam of a collision, and not from the side.
    #[serde(default)]
    pub along_beam: bool,
    /// What the text speaks of. A small screen brings that forward.
    pub look: Option<Look>,
    /// The ends of the x axis and of the y axis of the plot that `show` names.
    pub axes: Option<[[f64; 2]; 2]>,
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
    CollisionRates,
    ChemicalRates,
    FinalYields,
    LastReactions,
    Anisotropy,
    Entropy,
    DensityProfile,
    PressureProfile,
    Occupations,
    FinalRapidity,
    FinalMomenta,
    FinalMasses,
    EllipticFlow,
    DirectedFlow,
    FinalCounts,
    CellTemperature,
    Almond,
    Spectators,
    Rapidity,
    TransverseSlopes,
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
    /// The box, with each particle at its momentum and not at its place.
    Momenta,
}

/// The parts of the window that a step can speak of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, IntoStaticStr, VariantArray)]
#[serde(try_from = "String")]
#[strum(serialize_all = "kebab-case")]
pub enum Look {
    Box,
    FirstPlot,
    SecondPlot,
    ThirdPlot,
}

impl TryFrom<String> for Look {
    type Error = String;

    fn try_from(text: String) -> std::result::Result<Self, String> {
        let looks: Vec<_> = Self::VARIANTS.iter().map(|it| (it.into(), *it)).collect();
        choose("part of the window", &text, &looks)
    }
}

impl LessonStep {
    /// Unless it says otherwise, a step that names a plot and no other view speaks of that plot.
    pub fn look(&self) -> Look {
        let names_plot = self.show.is_some() && self.view == Stage::Box;
        self.look.unwrap_or(if names_plot {
            Look::ThirdPlot
        } else {
            Look::Box
        })
    }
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

    /// Reads and checks a lesson's text with another `scenario`, which holds any hadron table that
    /// the text names.
    pub fn parse_for(origin: &str, text: &str, scenario: Scenario) -> Result<Self> {
        Self::parse_with(origin, text, |own, _, _| {
            *own = scenario;
            Ok(())
        })
    }

    /// Reads and checks a lesson's text for a caller that can read a hadron table. `complete` must
    /// do what [`Scenario::complete_in`] does, for the scenario that stands under the given key.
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
        let blame = |fault: Fault| document.blame(&fault);
        lesson.check_curves(&physics).map_err(blame)?;
        lesson.check_steps(&physics).map_err(blame)?;

        // They are no errors, since lessons with such slips have always opened.
        let doubts = lesson.doubts(&physics).into_iter();
        lesson.warnings = doubts.map(|doubt| blame(doubt).to_string()).collect();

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

    /// Whether its dashed lines are the free gas with every reaction on, and not the one that the boxes
    /// can reach. The texts of the versions before 4 know only that one.
    pub fn shows_gas_of_all_reactions(&self) -> bool {
        self.all_reactions_gas.unwrap_or(self.version < 4)
    }

    /// When a step begins, in fm/c. One past the last is the answer.
    pub fn start_of(&self, step: usize) -> f64 {
        self.steps[..step].last().map_or(0.0, |before| before.until)
    }
}

/// In any letter case, and with a hyphen for an underscore, as for the other names in a file.
fn is_key_of(family: &Family, text: &str) -> bool {
    let plain = |key: &str| key.trim().to_lowercase().replace('-', "_");
    plain(text) == plain(&family.key)
}
