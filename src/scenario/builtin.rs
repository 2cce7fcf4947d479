//! The scenarios in `assets/scenarios`, embedded at build time.

use super::Scenario;
use crate::error::{Error, Result};
use crate::names::unknown;

macro_rules! embedded {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../assets/scenarios/", $name, ".toml")))),*]
    };
}

/// Names and texts.
pub const BUILTIN: &[(&str, &str)] = embedded![
    "default",
    "paper-cool",
    "paper-warm",
    "paper-hot",
    "multi-particle-off",
    "thermal",
    "pion-surplus",
    "elastic",
    "urasima-a",
    "absorption-limit",
    "large",
];

impl Scenario {
    /// The built-in scenario with this name. `hadronbox scenarios` lists them.
    pub fn builtin(name: &str) -> Result<Self> {
        Self::parse(name, Self::builtin_text(name)?)
    }

    pub(crate) fn builtin_text(name: &str) -> Result<&'static str> {
        let found = BUILTIN.iter().find(|(known, _)| name.trim().eq_ignore_ascii_case(known));
        let names: Vec<&str> = BUILTIN.iter().map(|(name, _)| *name).collect();
        found.map(|(_, text)| *text).ok_or_else(|| Error::Input(unknown("built-in scenario", name, &names)))
    }
}
