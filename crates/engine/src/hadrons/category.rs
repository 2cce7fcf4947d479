//! The broad kinds of particle, which need no entry in a hadron table.

use serde::Deserialize;

/// What a particle is by its quark content. It sorts the species that no family lists, and those
/// of other programs' files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, strum::VariantArray)]
#[serde(rename_all = "kebab-case")]
pub enum Category {
    /// A baryon of up and down quarks alone.
    LightBaryon,
    Hyperon,
    Antibaryon,
    StrangeMeson,
    Meson,
    /// Leptons, photons, nuclei, and hadrons with charm or bottom.
    Other,
}

impl Category {
    /// Of a hadron with these quantum numbers.
    pub fn of_hadron(baryon_number: i32, strangeness: i32) -> Self {
        match (baryon_number, strangeness) {
            (0, 0) => Self::Meson,
            (0, _) => Self::StrangeMeson,
            (1.., 0) => Self::LightBaryon,
            (1.., _) => Self::Hyperon,
            _ => Self::Antibaryon,
        }
    }
}
