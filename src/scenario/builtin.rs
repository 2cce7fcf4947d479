//! The scenarios in `assets/scenarios`, embedded at build time.

use super::Scenario;
use crate::error::{Error, Result};
use crate::input::unknown;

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
        Self::parse(name, find(BUILTIN, "built-in scenario", name)?)
    }
}

/// The text with this name. `kind` says in a message what was sought.
pub fn find(files: &'static [(&str, &str)], kind: &str, name: &str) -> Result<&'static str> {
    let found = files
        .iter()
        .find(|(known, _)| name.trim().eq_ignore_ascii_case(known));
    let names: Vec<&str> = files.iter().map(|(name, _)| *name).collect();
    found
        .map(|(_, text)| *text)
        .ok_or_else(|| Error::Input(unknown(kind, name, &names)))
}

/// The title of a built-in file, without the cost of checking the file.
pub fn title(text: &str) -> &str {
    text.lines()
        .find_map(|line| line.strip_prefix("title = "))
        .map_or("", |title| title.trim_matches('"'))
}
