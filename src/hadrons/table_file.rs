//! The hadron table as it is written in `assets/hadrons.toml`.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TableFile {
    pub species: Vec<SpeciesEntry>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SpeciesEntry {
    pub name: String,
    pub symbol: Option<String>,
    pub state_names: Option<Vec<String>>,
    #[serde(default)]
    pub baryon_number: i32,
    #[serde(default)]
    pub strangeness: i32,
    pub mass: f64,
    #[serde(default)]
    pub width: f64,
    pub spin: f64,
    pub isospin: f64,
    pub pdg: Vec<i32>,
    pub from_nn: Option<[f64; 2]>,
    pub enhancement: Option<[f64; 2]>,
    #[serde(default)]
    pub decays: Vec<DecayEntry>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DecayEntry {
    pub to: [String; 2],
    pub fraction: f64,
    pub l: usize,
}

impl TableFile {
    pub const TEXT: &str = include_str!("../../assets/hadrons.toml");

    pub fn builtin() -> Self {
        toml::from_str(Self::TEXT).expect("assets/hadrons.toml is checked by the tests")
    }
}
