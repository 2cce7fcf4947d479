//! The names of the models, and what `assets/models` says of each.

pub mod blueprint;
pub mod measured_pair;
pub mod parameters;
pub mod physics;

use std::str::FromStr;
use std::sync::{Arc, LazyLock};

use serde::{Deserialize, Serialize};

use super::{Parameters, Physics};
use crate::hadrons::{HadronTable, SpeciesId, TableFile};
use crate::input::choose;

/// The two cascades of the paper, and the whole hadron gas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "&str")]
#[non_exhaustive]
pub enum Model {
    /// All 18 species. Only multi-particle production has no reverse.
    #[default]
    UrasimaB,
    /// The earlier model: N, Δ(1232) and π, with direct pion production that has no reverse.
    UrasimaA,
    /// Every established light and strange hadron below 2 GeV, with its antiparticle.
    Full,
    /// The same hadrons, made fit for collisions of nuclei: a generator that follows the spectra of p + p,
    /// narrow resonances that decay at their free widths, and annihilation of all baryons.
    Full2,
}

/// Which of a hadron table's species and reactions a model has.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ModelFile {
    /// As shown, such as `URASiMA-B`.
    pub title: String,
    /// Each by the PDG code of one of its charge states; by default all.
    species: Option<Vec<i32>>,
    /// The keys of groups of reactions that it lacks although it has their species.
    #[serde(default)]
    pub without: Vec<String>,
    /// Direct production makes at least this many pions.
    pub fewest_pions: usize,
    /// Whether multi-particle absorption is on unless a scenario switches it off.
    #[serde(default)]
    pub absorbs: bool,
}

impl ModelFile {
    pub fn has_species(&self, hadrons: &HadronTable, id: SpeciesId) -> bool {
        let Some(codes) = &self.species else {
            return true;
        };

        let states = &hadrons.species[id].states;
        states
            .iter()
            .any(|state| codes.contains(&hadrons.states[*state].pdg))
    }
}

impl Model {
    #[doc(hidden)]
    pub const ALL: [Self; 4] = [Self::UrasimaB, Self::UrasimaA, Self::Full, Self::Full2];
    #[doc(hidden)]
    pub const OF_THE_PAPER: [Self; 2] = [Self::UrasimaB, Self::UrasimaA];

    /// Whether it has the whole hadron gas, and not the paper's few species.
    #[doc(hidden)]
    pub fn is_whole_gas(self) -> bool {
        !Self::OF_THE_PAPER.contains(&self)
    }

    /// The text of its hadron table.
    #[doc(hidden)]
    pub fn hadrons_text(self) -> &'static str {
        match self {
            Self::UrasimaB | Self::UrasimaA => TableFile::TEXT,
            Self::Full | Self::Full2 => TableFile::FULL_TEXT,
        }
    }

    /// The text of the parameters of its cross sections.
    #[doc(hidden)]
    pub fn parameters_text(self) -> &'static str {
        match self {
            Self::UrasimaB | Self::UrasimaA => {
                include_str!("../../../../../assets/cross_sections.toml")
            }
            Self::Full => include_str!("../../../../../assets/full/cross_sections.toml"),
            Self::Full2 => concat!(
                include_str!("../../../../../assets/full/cross_sections.toml"),
                include_str!("../../../../../assets/full-2/reactions.toml")
            ),
        }
    }

    /// Its hadron table as it is written.
    #[doc(hidden)]
    pub fn hadrons(self) -> TableFile {
        toml::from_str(self.hadrons_text()).expect("the tests build every model")
    }

    /// The values that were fitted to hadron-hadron data.
    #[doc(hidden)]
    pub fn parameters(self) -> Parameters {
        toml::from_str(self.parameters_text()).expect("the tests build every model")
    }

    pub(super) fn file(self) -> ModelFile {
        let text = match self {
            Self::UrasimaB => include_str!("../../../../../assets/models/urasima-b.toml"),
            Self::UrasimaA => include_str!("../../../../../assets/models/urasima-a.toml"),
            Self::Full => include_str!("../../../../../assets/models/full.toml"),
            Self::Full2 => include_str!("../../../../../assets/models/full-2.toml"),
        };
        toml::from_str(text).expect("assets/models is checked by the tests")
    }

    /// The model of this name, with the hadrons and parameters in `assets`. It is built once.
    ///
    /// This is where a name becomes a value. Everything else is handed the [`Physics`] that it
    /// works with, since that may as well come from a user's table.
    #[doc(hidden)]
    pub fn physics(self) -> &'static Arc<Physics> {
        static URASIMA_B: LazyLock<Arc<Physics>> = LazyLock::new(|| Model::UrasimaB.build());
        static URASIMA_A: LazyLock<Arc<Physics>> = LazyLock::new(|| Model::UrasimaA.build());

        static FULL: LazyLock<Arc<Physics>> = LazyLock::new(|| Model::Full.build());
        static FULL_2: LazyLock<Arc<Physics>> = LazyLock::new(|| Model::Full2.build());

        match self {
            Self::UrasimaB => &URASIMA_B,
            Self::UrasimaA => &URASIMA_A,
            Self::Full => &FULL,
            Self::Full2 => &FULL_2,
        }
    }

    fn build(self) -> Arc<Physics> {
        let hadrons = HadronTable::new(&self.hadrons()).expect("the tests build every model");
        Arc::new(Physics::new(self, hadrons, self.parameters()))
    }
}

impl From<Model> for &str {
    fn from(model: Model) -> Self {
        match model {
            Model::UrasimaB => "urasima-b",
            Model::UrasimaA => "urasima-a",
            Model::Full => "full",
            Model::Full2 => "full-2",
        }
    }
}

impl FromStr for Model {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        choose("model", text, &Self::ALL.map(|model| (model.into(), model)))
    }
}

impl TryFrom<String> for Model {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}
