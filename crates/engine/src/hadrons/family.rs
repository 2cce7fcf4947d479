//! The families in which particles are counted, plotted and drawn.

use std::ops::Index;

use index_vec::IndexVec;
use serde::Deserialize;

use super::{Category, SpeciesEntry};

index_vec::define_index_type! {
    /// A place in [`Families`].
    pub struct FamilyId = u16;
}

/// One curve in a plot, one column in a table, and one colour in the box.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Family {
    /// The name in column headings and files, such as `Delta`.
    pub key: String,
    /// As shown, such as `Δ`.
    pub symbol: String,
    /// A sentence for a tooltip.
    pub about: String,
    pub appearance: Appearance,
    /// A species belongs here if one of its PDG codes is among these.
    #[serde(default)]
    members: Vec<i32>,
    /// The particles that fall here if no family lists them.
    takes: Option<Category>,
    /// Whether its inverse slope enters the temperature of our own boxes.
    #[serde(default)]
    pub thermometer: bool,
    /// Whether the hadron table has a species in it. The others serve other programs' files.
    #[serde(skip)]
    pub is_in_table: bool,
}

/// How a family is drawn. The shape tells it apart where the colour cannot.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Appearance {
    /// A place in the palette.
    pub colour: usize,
    pub shape: Glyph,
    /// In fm. It is a symbol, and not the particle's true size.
    pub radius: f32,
}

/// The shapes that a family can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Glyph {
    Ball,
    Eye,
    Banded,
    Diamond,
    Square,
}

/// Those of `assets/families.toml`, and any that the hadron table adds.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Families {
    families: IndexVec<FamilyId, Family>,
    #[serde(skip)]
    thermometers: Vec<FamilyId>,
}

impl Families {
    /// The families before any species has joined one.
    pub(super) fn standard() -> Self {
        toml::from_str(include_str!("../../../../assets/families.toml"))
            .expect("assets/families.toml is checked by the tests")
    }

    /// Puts a species into the family that it names, or that lists it, or that takes its kind.
    pub(super) fn enrol(&mut self, entry: &SpeciesEntry) -> FamilyId {
        let lists_it = |family: &Family| entry.pdg.iter().any(|code| family.members.contains(code));
        let category = Category::of_hadron(entry.baryon_number, entry.strangeness);

        let id = match &entry.family {
            Some(key) => self.named(key).unwrap_or_else(|| self.found(key, entry)),
            None => self
                .families
                .position(lists_it)
                .unwrap_or_else(|| self.taking(category)),
        };

        self.families[id].is_in_table = true;
        self.thermometers = self.in_table().filter(|id| self[*id].thermometer).collect();
        id
    }

    /// Starts a new family, which looks much like the others of its first member's kind.
    fn found(&mut self, key: &str, entry: &SpeciesEntry) -> FamilyId {
        let symbol = entry.symbol.clone().unwrap_or_else(|| entry.name.clone());
        let relative = self.taking(Category::of_hadron(entry.baryon_number, entry.strangeness));
        let last_colour = self
            .families
            .iter()
            .map(|family| family.appearance.colour)
            .max();

        self.families.push(Family {
            key: key.into(),
            about: format!("{symbol} and its relatives in the hadron table of this run."),
            symbol,
            appearance: Appearance {
                colour: last_colour.unwrap_or(0) + 1,
                shape: Glyph::Ball,
                ..self[relative].appearance
            },
            members: Vec::new(),
            takes: None,
            thermometer: false,
            is_in_table: false,
        })
    }

    /// Lets every family of hadrons serve as a thermometer, as another program's box needs.
    pub fn use_all_as_thermometers(&mut self) {
        let no_hadrons = self.taking(Category::Other);

        for id in self.ids().filter(|id| *id != no_hadrons) {
            if !self.thermometers.contains(&id) {
                self.thermometers.push(id);
            }
        }
    }

    /// The family of the particles of this kind that no other family lists.
    pub fn taking(&self, category: Category) -> FamilyId {
        let found = self
            .families
            .position(|family| family.takes == Some(category));
        found.expect("the tests check that assets/families.toml has a family for every category")
    }

    /// The family with this key.
    pub fn named(&self, key: &str) -> Option<FamilyId> {
        self.families.position(|family| family.key == key)
    }

    /// How many there are, in the table or not.
    pub fn count(&self) -> usize {
        self.families.len()
    }

    /// All of them, in the order in which they are listed.
    pub fn ids(&self) -> impl Iterator<Item = FamilyId> + Clone + use<> {
        self.families.indices()
    }

    /// Those that hold a species of the hadron table.
    pub fn in_table(&self) -> impl Iterator<Item = FamilyId> + Clone + '_ {
        self.ids().filter(|id| self[*id].is_in_table)
    }

    /// The families whose inverse slopes make the temperature. In the paper they are N, Δ, π and ρ.
    pub fn thermometers(&self) -> &[FamilyId] {
        &self.thermometers
    }

    /// The place of a family among the [`Self::thermometers`], if it is one.
    pub fn thermometer_index(&self, family: FamilyId) -> Option<usize> {
        self.thermometers.iter().position(|id| *id == family)
    }
}

impl Index<FamilyId> for Families {
    type Output = Family;

    fn index(&self, id: FamilyId) -> &Family {
        &self.families[id]
    }
}

#[cfg(test)]
mod tests {
    use strum::VariantArray;

    use super::*;
    use crate::hadrons::{HadronTable, TableFile};

    #[test]
    fn every_category_has_a_family_of_its_own() {
        let families = Families::standard();
        let mut takers: Vec<FamilyId> = Category::VARIANTS
            .iter()
            .map(|each| families.taking(*each))
            .collect();

        takers.sort();
        takers.dedup();
        assert_eq!(takers.len(), Category::VARIANTS.len());
    }

    #[test]
    fn codes_fall_into_their_families() {
        let table = HadronTable::new(&TableFile::builtin()).unwrap();
        let cases = [
            (2212, "N"),
            (-211, "pi"),
            (21214, "heavy"),
            (-321, "kaons"),
            (310, "kaons"),
            (333, "other_mesons"),
            (223, "other_mesons"),
            (3122, "hyperons"),
            (-2212, "antibaryons"),
            (-3312, "antibaryons"),
            (22, "other"),
            (1_000_010_020, "other"),
            (i32::MIN, "other"),
        ];

        for (code, key) in cases {
            assert_eq!(table.families[table.family_of_pdg(code)].key, key, "{code}");
        }
    }

    #[test]
    fn families_and_thermometers_follow_from_the_table() {
        let mut file = TableFile::builtin();
        file.species.truncate(3);
        file.species[2].family = Some("scalars".into());

        let families = HadronTable::new(&file).unwrap().families;
        let keys = |ids: Vec<FamilyId>| -> Vec<&str> {
            ids.into_iter()
                .map(|id| families[id].key.as_str())
                .collect()
        };

        assert_eq!(keys(families.in_table().collect()), ["N", "pi", "scalars"]);
        assert_eq!(keys(families.thermometers().to_vec()), ["N", "pi"]);
    }
}
