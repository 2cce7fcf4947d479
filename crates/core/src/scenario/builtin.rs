//! The scenarios in `assets/scenarios`, embedded at build time.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::unknown;

use super::Scenario;
use super::thermal_point::ThermalPoint;

/// The names and texts of TOML files in a folder of `assets`.
macro_rules! embedded {
    ($folder:literal: $($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../assets/", $folder, "/", $name, ".toml")))),*]
    };
}
pub(crate) use embedded;

/// The name and the text of each built-in scenario, in the order in which they are listed.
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
    "hot-and-cold",
    "baryons-left",
    "sound-wave",
    "shock-tube",
    "bjorken",
    "fermi-sea",
    "bose-pions",
    "large",
    "si-al",
    "pb-pb",
    "almond",
    "full",
    "full-2",
    "from-pions",
    "fireball",
    "alice",
    "star-39",
    "na49-17",
    "na49-9",
    "star-8",
];

impl Scenario {
    /// The built-in scenario with this name. `hadronbox scenarios` lists them.
    pub fn builtin(name: &str) -> Result<Self> {
        let mut scenario = Self::parse(name, find(BUILTIN, "built-in scenario", name)?)?;

        // We have written its keys, and the user has not.
        scenario.written_volume.0 = None;
        Ok(scenario)
    }
}

/// The text with this name, in any letter case. `kind` says in a message what was sought.
pub fn find(files: &'static [(&str, &str)], kind: &str, name: &str) -> Result<&'static str> {
    for (known, text) in files {
        if name.trim().eq_ignore_ascii_case(known) {
            return Ok(text);
        }
    }

    let names: Vec<&str> = files.iter().map(|(name, _)| *name).collect();
    Err(Error::Input(unknown(kind, name, &names)))
}

/// T and μ_B of a built-in scenario that is set by both, without the cost of building its model.
pub fn thermal_point(name: &str) -> Option<ThermalPoint> {
    static POINTS: LazyLock<BTreeMap<&str, ThermalPoint>> = LazyLock::new(|| {
        let point = |(name, text): &(&'static str, &str)| Some((*name, toml::from_str(text).ok()?));
        BUILTIN.iter().filter_map(point).collect()
    });
    POINTS.get(name).copied()
}

/// The title of a built-in file, without the cost of checking the file.
pub fn title(text: &str) -> &str {
    let quoted = text.lines().find_map(|line| line.strip_prefix("title = "));
    quoted.unwrap_or_default().trim_matches('"')
}
