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
    /// Leptons, photons and nuclei.
    NotAHadron,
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

    /// By the Particle Data Group's numbering scheme. The thousands, hundreds and tens of a
    /// hadron's code are its quarks: 1 is down, 2 is up and 3 is strange. A meson has no thousands.
    pub fn of_pdg(code: i32) -> Self {
        const FIRST_NUCLEUS: u32 = 1_000_000_000;

        let digits = code.unsigned_abs();
        let quarks = [digits / 1000 % 10, digits / 100 % 10, digits / 10 % 10];

        match quarks {
            _ if digits >= FIRST_NUCLEUS => Self::NotAHadron,
            [_, 0, _] | [_, _, 0] => Self::NotAHadron,
            [0, first, second] if (first == 3) != (second == 3) => Self::StrangeMeson,
            [0, ..] => Self::Meson,
            _ if code < 0 => Self::Antibaryon,
            _ if quarks.iter().all(|quark| *quark <= 2) => Self::LightBaryon,
            _ => Self::Hyperon,
        }
    }

    /// The baryon number of its members.
    pub fn baryon_number(self) -> i32 {
        match self {
            Self::LightBaryon | Self::Hyperon => 1,
            Self::Antibaryon => -1,
            Self::StrangeMeson | Self::Meson | Self::NotAHadron => 0,
        }
    }
}
