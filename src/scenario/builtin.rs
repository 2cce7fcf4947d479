//! The scenarios in `assets/scenarios`, embedded at build time.

use super::Scenario;
use crate::error::{Error, Result};
use crate::names::unknown;

/// The names and texts of TOML files in a folder of `assets`.
macro_rules! embedded {
    ($folder:literal: $($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../assets/", $folder, "/", $name, ".toml")))),*]
    };
}
pub(crate) use embedded;

/// Names and texts.
pub const BUILTIN: &[(&str, &str)] = embedded![
    "scenarios":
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
    "si-al",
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
