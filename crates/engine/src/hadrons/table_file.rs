//! The hadron table as it is written in `assets/hadrons.toml`, or in a user's own file.

use serde::{Deserialize, Serialize};

/// A whole file. Nothing in it has been checked; [`super::HadronTable::new`] does that.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TableFile {
    /// Of the format. A file without one has version 1.
    pub version: Option<u32>,
    /// Whether each species that has baryon number or strangeness also gets its antiparticles.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub antiparticles: bool,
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
    /// For a mode that is closed at the pole: the parent's mass in GeV at which its partial width
    /// is `fraction` times the listed width. That fraction does not count towards their sum.
    pub at: Option<f64>,
}

/// How a table's widths are computed. Seeded runs depend on it, so the format's version decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numerics {
    /// Version 1: every species has the same grid of masses, and each width is read from a table.
    FixedGrid,
    /// Version 2: grids and integrals follow each peak, and both daughters may be unstable.
    Adaptive,
}

impl TableFile {
    /// The newest version of the format.
    pub const VERSION: u32 = 2;
    /// The text of `assets/hadrons.toml`.
    pub const TEXT: &str = include_str!("../../../../assets/hadrons.toml");
    /// The text of `assets/full/hadrons.toml`.
    pub const FULL_TEXT: &str = include_str!("../../../../assets/full/hadrons.toml");

    /// The paper's 18 species.
    pub fn builtin() -> Self {
        toml::from_str(Self::TEXT).expect("assets/hadrons.toml is checked by the tests")
    }

    /// What its version asks for.
    pub fn numerics(&self) -> Numerics {
        match self.version {
            None | Some(1) => Numerics::FixedGrid,
            Some(_) => Numerics::Adaptive,
        }
    }
}

impl SpeciesEntry {
    /// The sum of the fractions that hold at the pole mass.
    pub(super) fn summed_fractions(&self) -> f64 {
        let at_pole = self.decays.iter().filter(|decay| decay.at.is_none());
        at_pole.map(|decay| decay.fraction).sum()
    }

    /// Whether the antiparticle of each member is a member too, as π⁻ is of π⁺.
    pub(super) fn is_own_antiparticle(&self) -> bool {
        self.baryon_number == 0 && self.strangeness == 0
    }

    /// 2I, which is a whole number in an entry that has been checked.
    pub(super) fn twice_isospin(&self) -> i32 {
        (2.0 * self.isospin) as i32
    }
}
