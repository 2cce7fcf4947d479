//! Whether a particle cares how full its final state is.

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use crate::input::choose;

/// How particles share a state.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    IntoStaticStr,
    VariantArray,
)]
#[serde(try_from = "String", into = "&'static str")]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Statistics {
    /// Boltzmann's: they ignore each other, as in the paper's cascade.
    #[default]
    Classical,
    /// Fermi's and Dirac's for baryons, and Bose's and Einstein's for mesons.
    Quantum,
}

impl Statistics {
    /// As it stands in a file.
    #[doc(hidden)]
    pub fn name(self) -> &'static str {
        self.into()
    }

    #[doc(hidden)]
    #[inline]
    pub fn is_classical(&self) -> bool {
        *self == Self::Classical
    }

    #[doc(hidden)]
    #[inline]
    pub fn is_quantum(&self) -> bool {
        *self == Self::Quantum
    }

    /// The one that it is not.
    #[doc(hidden)]
    pub fn other(self) -> Self {
        match self {
            Self::Classical => Self::Quantum,
            Self::Quantum => Self::Classical,
        }
    }
}

/// From `classical` or `quantum`, in any letter case.
impl std::str::FromStr for Statistics {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let kinds: Vec<_> = Self::VARIANTS.iter().map(|it| (it.name(), *it)).collect();
        choose("kind of statistics", text, &kinds)
    }
}

impl TryFrom<String> for Statistics {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}
