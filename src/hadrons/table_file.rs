//! The hadron table as it is written in `assets/hadrons.toml`, or in a user's own file.

use serde::{Deserialize, Serialize};

/// A whole file. Nothing in it has been checked; [`super::HadronTable::new`] does that.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TableFile {
    /// Of the format. A file without one has version 1.
    pub version: Option<u32>,
    /// Daughters stand before their parents.
    pub species: Vec<SpeciesEntry>,
}

/// One isospin multiplet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SpeciesEntry {
    /// As typed. Each state's name is this with its charge, as in `Delta++`.
    pub name: String,
    /// As shown; by default the name.
    pub symbol: Option<String>,
    /// Names of the states, from the lowest charge up, where the usual ones will not do.
    pub state_names: Option<Vec<String>>,
    /// The key of the family that it is counted in. A new key starts a new family.
    pub family: Option<String>,
    #[serde(default)]
    pub baryon_number: i32,
    #[serde(default)]
    pub strangeness: i32,
    /// The pole mass, in GeV.
    pub mass: f64,
    /// The total width at the pole mass, in GeV; zero for a stable species.
    #[serde(default)]
    pub width: f64,
    pub spin: f64,
    pub isospin: f64,
    /// The Particle Data Group's code of each state, from the lowest charge up.
    pub pdg: Vec<i32>,
    /// See [`super::Species::from_nn`].
    pub from_nn: Option<[f64; 2]>,
    /// See [`super::Species::enhancement`].
    pub enhancement: Option<[f64; 2]>,
    #[serde(default)]
    pub decays: Vec<DecayEntry>,
}

/// One decay mode.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DecayEntry {
    /// The names of the daughters' species.
    pub to: Vec<String>,
    /// The branching ratio at the pole mass.
    pub fraction: f64,
    /// The orbital angular momentum.
    pub l: usize,
}

impl TableFile {
    /// The newest version of the format.
    pub const VERSION: u32 = 1;
    /// The text of `assets/hadrons.toml`.
    pub const TEXT: &str = include_str!("../../assets/hadrons.toml");

    /// The paper's 18 species.
    pub fn builtin() -> Self {
        toml::from_str(Self::TEXT).expect("assets/hadrons.toml is checked by the tests")
    }
}

impl SpeciesEntry {
    /// 2I, which is a whole number in an entry that has been checked.
    pub(super) fn twice_isospin(&self) -> i32 {
        (2.0 * self.isospin) as i32
    }
}
