//! Guided lessons: a question, a scenario, steps that say where to look, and the answer.

use std::path::Path;

use serde::Deserialize;

use super::{Plan, Snapshot};
use crate::error::{Error, Result};

use crate::input::unknown;
use crate::observables::{Estimate, Status};

use crate::input::{Document, Fault};
use crate::scenario::{Intervention, Scenario};

const VERSION: u32 = 1;

/// Names and texts of the lessons in `assets/lessons`.
pub const LESSONS: &[(&str, &str)] = crate::scenario::embedded![
    "lessons":
    "hadron-gas",
    "temperature",
    "thermal-first",
    "detailed-balance",
    "multi-particle",
    "limiting-temperature",
];

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    #[serde(default, rename = "version")]
    _version: u32,
    pub title: String,
    pub question: String,
    pub answer: String,
    #[serde(default)]
    pub scenario: Scenario,
    what_if: Option<Intervention>,
    pub steps: Vec<LessonStep>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LessonStep {
    pub text: String,
    /// The run plays up to this time, in fm/c, and waits.
    pub until: f64,
    /// In fm/c per second.
    pub speed: Option<f64>,
    pub show: Option<Tab>,
    /// What should be measured at the end of the step.
    #[serde(default)]
    pub expect: Vec<Claim>,
}

/// The plots that share the place below the densities and slopes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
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
}

impl Tab {
    pub const ALL: [Self; 9] = [
        Self::Spectra,
        Self::SlopeGaps,
        Self::Fugacity,
        Self::Rates,
        Self::Balance,
        Self::Masses,
        Self::Relaxation,
        Self::State,
        Self::WhatIf,
    ];
    const KEYS: [&str; 9] = [
        "spectra",
        "slope-gaps",
        "fugacity",
        "rates",
        "balance",
        "masses",
        "relaxation",
        "state",
        "what-if",
    ];
}

fn position(kind: &str, text: &str, keys: &[&str]) -> std::result::Result<usize, String> {
    keys.iter()
        .position(|key| text.trim().eq_ignore_ascii_case(key))
        .ok_or_else(|| unknown(kind, text, keys))
}

impl TryFrom<String> for Tab {
    type Error = String;
    fn try_from(text: String) -> std::result::Result<Self, String> {
        Ok(Self::ALL[position("plot", &text, &Self::KEYS)?])
    }
}

/// A key, a label, and how it is read from a snapshot.
type Gauge<T> = (&'static str, &'static str, fn(&Snapshot) -> T);

/// Of the family that holds the species with this PDG code.
fn density(snapshot: &Snapshot, pdg: i32) -> Estimate {
    snapshot
        .main
        .latest
        .density(snapshot.physics.hadrons.family_of_pdg(pdg))
}

const NUMBERS: [Gauge<Option<Estimate>>; 8] = [
    ("temperature", "temperature in MeV", |now| {
        Some(now.main.averages.temperature?.scaled(1e3))
    }),
    ("free-temperature", "free-gas temperature in MeV", |now| {
        Some(Estimate::new(
            1e3 * now.main.latest.free.as_ref()?.temperature,
            0.0,
        ))
    }),
    ("fugacity", "pion fugacity", |now| {
        now.main.averages.fugacity
    }),
    ("pion-density", "pions per fm³", |now| {
        Some(density(now, 211))
    }),
    ("nucleon-density", "nucleons per fm³", |now| {
        Some(density(now, 2212))
    }),
    ("delta-density", "Δ per fm³", |now| {
        Some(density(now, 2224))
    }),
    (
        "multi-particle-share",
        "multi-particle reactions in %",
        |now| {
            let rates = &now.main.averages.rates;
            let ours = rates
                .iter_enumerated()
                .filter(|(channel, _)| now.physics.group_of(*channel).is_irreversible());
            Some(Estimate::new(
                100.0 * ours.map(|(_, rate)| rate.forward).sum::<f64>()
                    / rates
                        .iter()
                        .map(|rate| rate.forward + rate.backward)
                        .sum::<f64>(),
                0.0,
            ))
        },
    ),
    (
        "twin-temperature-change",
        "what-if temperature change in MeV",
        |now| {
            let (main, twin) = (
                now.main.averages.temperature?,
                now.twin.as_ref()?.averages.temperature?,
            );
            Some(Estimate::new(twin.value - main.value, twin.error.hypot(main.error)).scaled(1e3))
        },
    ),
];

const VERDICTS: [Gauge<Status>; 4] = [
    ("thermal", "thermal equilibrium", |now| {
        now.main.averages.verdict.thermal.status
    }),
    ("chemical", "chemical equilibrium", |now| {
        now.main.averages.verdict.chemical.status
    }),
    ("balance", "detailed balance", |now| {
        now.main.averages.verdict.balance.status
    }),
    ("equilibrium", "equilibrium", Snapshot::status),
];

#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "ClaimEntry")]
pub enum Claim {
    Number(usize, [f64; 2]),
    Verdict(usize, Status),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ClaimEntry {
    that: String,
    is: Option<String>,
    between: Option<[f64; 2]>,
}

impl TryFrom<ClaimEntry> for Claim {
    type Error = String;
    fn try_from(ClaimEntry { that, is, between }: ClaimEntry) -> std::result::Result<Self, String> {
        match (is, between) {
            (None, Some(range)) => Ok(Self::Number(
                position("quantity", &that, &NUMBERS.map(|gauge| gauge.0))?,
                range,
            )),
            (Some(is), None) => {
                let status = [Status::Yes, Status::No, Status::Steady]
                    [position("verdict", &is, &["yes", "no", "steady"])?];
                Ok(Self::Verdict(
                    position("kind of equilibrium", &that, &VERDICTS.map(|gauge| gauge.0))?,
                    status,
                ))
            }
            _ => Err("an expectation needs `that`, and either `is` or `between`".into()),
        }
    }
}

impl Claim {
    /// Whether it holds, and what was measured.
    pub fn check(&self, snapshot: &Snapshot) -> (bool, String) {
        match *self {
            Self::Number(index, [low, high]) => {
                let (_, label, read) = NUMBERS[index];
                let shown = match read(snapshot).filter(|each| each.value.is_finite()) {
                    Some(exact) if exact.error == 0.0 => {
                        format!("{:.*}", if exact.value < 10.0 { 2 } else { 0 }, exact.value)
                    }
                    Some(estimate) => estimate.to_string(),
                    None => "not measured".into(),
                };
                (
                    read(snapshot).is_some_and(|each| (low..=high).contains(&each.value)),
                    format!("{label}: {shown}"),
                )
            }
            Self::Verdict(index, expected) => {
                let (_, label, read) = VERDICTS[index];
                (
                    read(snapshot) == expected,
                    format!("{label}: {}", read(snapshot).word()),
                )
            }
        }
    }
}

impl Lesson {
    pub fn builtin(name: &str) -> Option<Result<Self>> {
        crate::scenario::builtin::find(LESSONS, "lesson", name)
            .ok()
            .map(|text| Self::parse(name, text))
    }

    /// Whether a TOML text is meant as a lesson and not as a scenario.
    pub fn is_one(origin: &str, text: &str) -> bool {
        Document::new(origin, text, u32::MAX).is_ok_and(|document| {
            ["question", "answer", "steps"]
                .iter()
                .any(|key| document.has(&[key]))
        })
    }

    /// Reads and checks a text that may name no other file. `origin` names it in messages.
    pub fn parse(origin: &str, text: &str) -> Result<Self> {
        Self::parse_in(origin, text, None)
    }

    /// The same for a text from a file in `folder`, which may name a hadron table beside it.
    pub fn parse_in(origin: &str, text: &str, folder: Option<&Path>) -> Result<Self> {
        let document = Document::new(origin, text, VERSION)?;
        let mut lesson: Self = document.read()?;
        lesson
            .scenario
            .complete_in(&document, Some("scenario"), folder)?;
        if lesson.scenario.title.is_empty() {
            lesson.scenario.title.clone_from(&lesson.title);
        }

        let mut earliest = 0.0;
        for (index, step) in lesson.steps.iter().enumerate() {
            let last = lesson.scenario.last_time();
            if !(earliest..=last).contains(&step.until)
                || step
                    .speed
                    .is_some_and(|speed| !(0.01..=1000.0).contains(&speed))
            {
                let allowed = format!(
                    "this step needs `until` from {earliest} to {last} fm/c, and a `speed` from 0.01 to 1000"
                );
                return Err(document.blame(&Fault::new("steps", allowed).in_item(index)));
            }
            earliest = step.until;
        }
        match lesson.plan().checked() {
            _ if lesson.steps.is_empty() => {
                Err(document.blame(&Fault::new("steps", "a lesson needs at least one step")))
            }
            Err(Error::Input(message)) => Err(document.blame(&Fault::new("what_if", message))),
            other => other.map(|_| lesson),
        }
    }

    pub fn plan(&self) -> Plan {
        Plan {
            scenario: self.scenario.clone(),
            what_if: self.what_if.clone(),
        }
    }
}
