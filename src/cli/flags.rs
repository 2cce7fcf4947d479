//! The flags that describe a box.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use clap::Args;

use crate::error::{Error, Result};
use crate::formats::read_start;
use crate::input::text;
use crate::reactions::{Model, Selection};
use crate::scenario::{Action, Hadrons, Scenario, Start};

#[derive(Args, Default)]
#[command(allow_negative_numbers = true)]
pub struct BoxFlags {
    /// A scenario file, or the name of a built-in scenario. Flags override it
    pub scenario: Option<PathBuf>,
    /// The volume in fm³ [default: 1000]
    #[arg(long, value_name = "V", value_parser = number)]
    volume: Option<f64>,
    /// The baryon density in fm⁻³ [default: 0.157]
    #[arg(long, value_name = "N", value_parser = number)]
    baryon_density: Option<f64>,
    /// The energy density in GeV/fm³, rest masses included [default: 0.833]
    #[arg(long, value_name = "E", value_parser = number)]
    energy_density: Option<f64>,
    /// The seed of the random numbers [default: 1]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// The number of independent boxes [default: 1; in the window, enough for smooth curves]
    #[arg(long, value_name = "N")]
    events: Option<u32>,
    /// urasima-b, or urasima-a, which breaks detailed balance [default: urasima-b]
    #[arg(long)]
    model: Option<Model>,
    /// Your own hadron table, in the form that `hadronbox hadrons` prints
    #[arg(long, value_name = "FILE")]
    hadrons: Option<PathBuf>,
    /// Switch reactions off, from the start or at time T in fm/c. Repeatable. Groups: nn-nr,
    /// nn-deltadelta, r-npi, r-rpi, r-nmeson, meson-pipi, multi-particle, elastic, all
    #[arg(long, value_name = "GROUP[@T]")]
    off: Vec<Switch>,
    /// Switch reactions on. At equal times this acts after --off. Repeatable
    #[arg(long, value_name = "GROUP[@T]")]
    on: Vec<Switch>,
    /// Cap resonance formation at this many mb, which breaks detailed balance on purpose
    #[arg(long, value_name = "MB", value_parser = number)]
    absorption_limit: Option<f64>,
    /// Make every elastic cross section this many mb, and isotropic
    #[arg(long, value_name = "MB", value_parser = number)]
    elastic_cross_section: Option<f64>,
    /// Start from the first block of this OSCAR2013 file; or `thermal`; or `nucleons`
    #[arg(long, value_name = "FILE.oscar")]
    start: Option<PathBuf>,
}

#[derive(Clone)]
struct Switch {
    selection: Selection,
    at: Option<f64>,
}

impl FromStr for Switch {
    type Err = String;
    fn from_str(text: &str) -> std::result::Result<Self, String> {
        let (name, time) = text
            .split_once('@')
            .map_or((text, None), |(name, time)| (name, Some(time)));
        Ok(Self {
            selection: name.parse()?,
            at: time.map(number).transpose()?,
        })
    }
}

pub fn number(text: &str) -> std::result::Result<f64, String> {
    text.trim()
        .parse()
        .map_err(|_| match text.replace(',', ".").trim().parse::<f64>() {
            Ok(meant) => format!("`{text}` has a decimal comma. Write a decimal point: {meant}"),
            Err(_) => format!("`{text}` is not a number. Write one without a unit, such as 0.5"),
        })
}

impl BoxFlags {
    /// The named scenario with the flags applied. It is not yet checked.
    pub fn scenario(&self) -> Result<Scenario> {
        self.apply(
            self.scenario
                .as_deref()
                .map_or_else(|| Ok(Scenario::default()), load)?,
        )
    }

    pub fn volume(&self) -> Option<f64> {
        self.volume
    }

    pub fn apply(&self, mut scenario: Scenario) -> Result<Scenario> {
        scenario.volume = self.volume.unwrap_or(scenario.volume);
        scenario.baryon_density = self.baryon_density.unwrap_or(scenario.baryon_density);
        scenario.energy_density = self.energy_density.unwrap_or(scenario.energy_density);
        scenario.seed = self.seed.unwrap_or(scenario.seed);
        scenario.events = self.events.or(scenario.events);
        scenario.model = self.model.unwrap_or(scenario.model);
        if let Some(path) = &self.hadrons {
            scenario.hadrons = Some(Hadrons::read(path, scenario.model)?);
        }
        scenario.absorption_limit = self.absorption_limit.or(scenario.absorption_limit);
        scenario.elastic_cross_section = self
            .elastic_cross_section
            .or(scenario.elastic_cross_section);
        for Switch { selection, at } in self.off.iter().cloned() {
            match at {
                None if scenario.on.is_empty() => scenario.off.push(selection),
                // The scenario's own exceptions come after its `off`, and the flag must win.
                _ => scenario.schedule(at.unwrap_or(0.0), Action::Off(selection)),
            }
        }
        for Switch { selection, at } in self.on.iter().cloned() {
            match at {
                None if scenario.interventions.iter().all(|each| each.at > 0.0) => {
                    scenario.on.push(selection)
                }
                _ => scenario.schedule(at.unwrap_or(0.0), Action::On(selection)),
            }
        }
        scenario.respell_switches()?;
        if let Some(start) = &self.start {
            scenario.start = match start.to_string_lossy().to_lowercase().as_str() {
                "thermal" => Start::Thermal,
                "nucleons" => Start::Nucleons,
                _ => Start::Particles(read_start(&*scenario.physics()?, start)?),
            };
        }
        for (key, flag) in [
            ("volume", self.volume),
            ("baryon_density", self.baryon_density),
            ("energy_density", self.energy_density),
        ] {
            if flag.is_some() && scenario.start.overrides().contains(&key) {
                super::tell(&format!(
                    "note: --{} has no effect, because the starting particles fix it",
                    key.replace('_', "-")
                ));
            }
        }
        Ok(scenario)
    }
}

/// Whether a name means a file and not something built in.
pub fn is_path(name: &Path) -> bool {
    name.is_file() || name.extension().is_some() || name.components().count() > 1
}

fn load(name: &Path) -> Result<Scenario> {
    if is_path(name) {
        return Scenario::parse_in(
            &name.display().to_string(),
            &text::read(name)?,
            name.parent(),
        );
    }
    Scenario::builtin(&name.to_string_lossy()).map_err(|error| {
        Error::Input(format!(
            "there is no file {}, and it is an {error}",
            name.display()
        ))
    })
}
