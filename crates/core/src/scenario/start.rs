//! The kinds of start, as a scenario names them. `first_gas.rs` fills a box from one.

use std::collections::BTreeMap;
use std::fmt;

use hadronbox_engine::hadrons::{Hadron, HadronTable};
use hadronbox_engine::input::unknown;
use hadronbox_engine::kinematics::DVec3;
use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::Nuclei;
use super::limits::MAX_MOMENTUM;

/// A listed stable particle may miss the table's mass by this fraction. A real π⁰ is 2% lighter
/// than ours, and UrQMD's bound nucleons are up to 5% lighter.
const MASS_TOLERANCE: f64 = 0.05;

/// What a box holds at time zero.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Start {
    /// Nucleons alone, uniform in a momentum ball, as in the paper.
    #[default]
    Nucleons,
    /// The species of the free gas, close to its mean numbers. `thermal_start.rs` says how.
    Thermal,
    /// Pions alone, with 1 GeV each on average, uniform in a momentum ball.
    Pions,
    /// Two thermal starts side by side, the left one with more energy. `halves.rs` says how.
    #[serde(rename = "hot-and-cold")]
    HotAndCold,
    /// A thermal start with all its baryons in the left half.
    #[serde(rename = "baryons-left")]
    BaryonsLeft,
    /// So many of each charge state, by name, at their pole masses and with thermal momenta.
    Counts(BTreeMap<String, u32>),
    /// Exactly these, in every box.
    Particles(Vec<ListedParticle>),
    /// Two nuclei that collide in open space.
    Nuclei(Nuclei),
}

/// A row of a list: the PDG code, the mass in GeV, the position in fm and the momentum in GeV.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListedParticle(
    pub(crate) i32,
    pub(crate) f64,
    pub(crate) DVec3,
    pub(crate) DVec3,
);

impl Start {
    /// Those that are one word in a file or a flag.
    pub(crate) const NAMED: [(&str, Self); 5] = [
        ("nucleons", Self::Nucleons),
        ("thermal", Self::Thermal),
        ("pions", Self::Pions),
        ("hot-and-cold", Self::HotAndCold),
        ("baryons-left", Self::BaryonsLeft),
    ];

    /// The start that this word means, in any letter case.
    #[doc(hidden)]
    pub fn named(word: &str) -> Option<Self> {
        let mut named = Self::NAMED.into_iter();
        let (_, start) = named.find(|(name, _)| name.eq_ignore_ascii_case(word.trim()))?;
        Some(start)
    }

    /// Whether the left half of the box differs from the right.
    pub(crate) fn has_halves(&self) -> bool {
        matches!(self, Self::HotAndCold | Self::BaryonsLeft)
    }

    /// Whether its species are drawn from the free gas.
    pub(crate) fn is_from_free_gas(&self) -> bool {
        *self == Self::Thermal || self.has_halves()
    }

    /// The scenario's keys that this start leaves without effect.
    #[doc(hidden)]
    pub fn overrides(&self) -> &'static [&'static str] {
        match self {
            Self::Nucleons | Self::Thermal | Self::HotAndCold | Self::BaryonsLeft => &[],
            Self::Pions => &["charge_fraction"],
            Self::Counts(_) => &["baryon_density", "charge_fraction"],
            Self::Particles(_) => &["baryon_density", "energy_density", "charge_fraction"],
            Self::Nuclei(_) => &[
                "volume",
                "baryon_density",
                "energy_density",
                "charge_fraction",
            ],
        }
    }
}

impl ListedParticle {
    /// The mass and the momentum are in GeV, and the position is in fm.
    pub fn new(pdg: i32, mass: f64, position: [f64; 3], momentum: [f64; 3]) -> Self {
        Self(pdg, mass, position.into(), momentum.into())
    }

    /// What it is in this table, or why the cascade cannot take it. A stable particle takes the
    /// table's mass.
    #[doc(hidden)]
    pub fn hadron(&self, hadrons: &HadronTable) -> Result<Hadron, String> {
        let Self(pdg, mass, position, momentum) = *self;

        let Some(state) = hadrons.state_with_pdg(pdg) else {
            return Err(format!(
                "PDG code {pdg} is not a species that hadronbox simulates"
            ));
        };
        let species = hadrons.species_of(state);
        let name = hadrons.states[state].name;

        if !(position.is_finite() && momentum.length() <= MAX_MOMENTUM) {
            return Err(format!(
                "a {name} needs a finite position and at most {MAX_MOMENTUM} GeV of momentum"
            ));
        }

        if species.is_stable() {
            if (mass / species.pole_mass - 1.0).abs() <= MASS_TOLERANCE {
                return Ok(hadrons.at_pole(state));
            }
            return Err(format!(
                "a {name} has mass {mass} GeV, but it must be within {}% of {}",
                100.0 * MASS_TOLERANCE,
                species.pole_mass
            ));
        }

        if species.can_have(mass) {
            return Ok(Hadron { state, mass });
        }
        Err(format!(
            "a {name} has mass {mass} GeV, at which it cannot decay; allowed are {:.3} to \
             {} GeV",
            species.min_mass(),
            (1e3 * species.max_mass()).round() / 1e3
        ))
    }
}

/// By hand, so that names take any letter case and a mistake gets a message of our own.
impl<'de> Deserialize<'de> for Start {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(StartVisitor)
    }
}

struct StartVisitor;

impl<'de> Visitor<'de> for StartVisitor {
    type Value = Start;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(
            "\"nucleons\", \"thermal\", \"pions\", \"hot-and-cold\", \"baryons-left\", or a table \
             with one of `counts`, `particles` and `nuclei`",
        )
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Start, E> {
        let names = Start::NAMED.map(|(name, _)| name);
        Start::named(text).ok_or_else(|| E::custom(unknown("start", text, &names)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Start, A::Error> {
        let key: String = map.next_key()?.unwrap_or_default();
        let start = match key.as_str() {
            "counts" => Start::Counts(map.next_value()?),
            "particles" => Start::Particles(map.next_value()?),
            "nuclei" => Start::Nuclei(map.next_value()?),
            _ => {
                return Err(de::Error::unknown_field(
                    &key,
                    &["counts", "particles", "nuclei"],
                ));
            }
        };

        match map.next_key::<String>()? {
            None => Ok(start),
            Some(second) => Err(de::Error::custom(format!(
                "`start` holds one of counts, particles and nuclei, and nothing else. Remove \
                 `{second}`."
            ))),
        }
    }
}
