//! How any particle is counted and drawn, whether we simulate it or not.

use super::{Family, HadronTable};

/// Classes of species that other programs have and we lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Foreign {
    Kaon,
    OtherMeson,
    Hyperon,
    Antibaryon,
    /// Leptons, photons and nuclei.
    Other,
}

impl Foreign {
    pub const ALL: [Self; 5] = [Self::Kaon, Self::OtherMeson, Self::Hyperon, Self::Antibaryon, Self::Other];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Ours(Family),
    Foreign(Foreign),
}

impl From<Family> for Class {
    fn from(family: Family) -> Self {
        Self::Ours(family)
    }
}

impl Class {
    pub const COUNT: usize = Family::ALL.len() + Foreign::ALL.len();

    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Family::ALL.map(Self::Ours).into_iter().chain(Foreign::ALL.map(Self::Foreign))
    }

    /// By the quark digits of the Particle Data Group's numbering scheme.
    pub fn of_pdg(hadrons: &HadronTable, code: i32) -> Self {
        if let Some(state) = hadrons.state_with_pdg(code) {
            return hadrons.states[state].family.into();
        }
        let digits = code.unsigned_abs();
        let quarks = [digits / 1000 % 10, digits / 100 % 10, digits / 10 % 10];
        Self::Foreign(match quarks {
            _ if digits >= 1_000_000_000 => Foreign::Other,
            [_, 0, _] | [_, _, 0] => Foreign::Other,
            [0, first, second] if (first == 3) != (second == 3) => Foreign::Kaon,
            [0, ..] => Foreign::OtherMeson,
            _ if code < 0 => Foreign::Antibaryon,
            _ if quarks.iter().all(|quark| *quark <= 2) => return Family::HeavyBaryon.into(),
            _ => Foreign::Hyperon,
        })
    }

    pub fn index(self) -> usize {
        match self {
            Self::Ours(family) => family as usize,
            Self::Foreign(foreign) => Family::ALL.len() + foreign as usize,
        }
    }

    pub fn baryon_number(self) -> i32 {
        [1, 1, 1, 0, 0, 0, 0, 0, 1, -1, 0][self.index()]
    }

    /// The name in column headings and files.
    pub fn key(self) -> &'static str {
        match self {
            Self::Ours(family) => family.key(),
            Self::Foreign(foreign) => ["kaons", "other_mesons", "hyperons", "antibaryons", "other"][foreign as usize],
        }
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Ours(family) => family.symbol(),
            Self::Foreign(foreign) => ["K, K*", "other mesons", "hyperons", "antibaryons", "other"][foreign as usize],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hadrons::TableFile;

    #[test]
    fn codes_fall_into_their_classes() {
        let table = HadronTable::new(&TableFile::builtin()).unwrap();
        let keys = [2212, -211, 21214, -321, 310, 333, 223, 3122, -2212, -3312, 22, 1_000_010_020, i32::MIN]
            .map(|code| Class::of_pdg(&table, code).key())
            .join(" ");
        assert_eq!(
            keys,
            "N pi heavy kaons kaons other_mesons other_mesons hyperons antibaryons antibaryons other other other"
        );
    }
}
