//! The two files that the fit changes, as values and as text.

use std::fmt::Display;
use std::sync::Arc;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::hadrons::{HadronTable, TableFile};
use hadronbox_engine::reactions::reversible::MULTI_ABSORPTION;
use hadronbox_engine::reactions::{Model, Parameters, Physics, Rules, Selection, Settings};
use serde::Serialize;
use toml_edit::{DocumentMut, Item, Value};

use super::data::{Dataset, Stage};
use super::fixed_decays::{FixedDecays, RecentDecays};
use super::prediction;

/// The contents of a model's `hadrons.toml` and `cross_sections.toml`.
#[derive(Clone, Debug)]
pub struct ParameterFiles {
    pub model: Model,
    pub hadrons: TableFile,
    pub cross_sections: Parameters,
    /// All copies share them.
    recent_decays: Arc<RecentDecays>,
}

impl ParameterFiles {
    /// Those in `assets`, from which a fit starts.
    pub fn builtin(model: Model) -> Self {
        Self {
            model,
            hadrons: model.hadrons(),
            cross_sections: model.parameters(),
            recent_decays: Arc::default(),
        }
    }

    /// None for the paper's small table, which is quickly built anew.
    pub(super) fn fixed_decays(&self) -> Result<Option<Arc<FixedDecays>>> {
        let decays = self
            .model
            .is_whole_gas()
            .then(|| self.recent_decays.of(&self.hadrons));
        decays
            .transpose()
            .map_err(|fault| Error::Failure(fault.message))
    }

    fn table(&self) -> Result<HadronTable> {
        match self.fixed_decays()? {
            Some(fixed) => Ok(fixed.table_with(&self.hadrons)),
            None => HadronTable::new(&self.hadrons).map_err(|fault| Error::Failure(fault.message)),
        }
    }

    /// The model with these numbers, for all pairs.
    pub(super) fn all_rules(&self) -> Result<Rules> {
        let physics = Physics::new(self.model, self.table()?, self.cross_sections.clone());
        Ok(Rules::all_on(&Arc::new(physics)))
    }

    /// The model with these numbers, for pp, np and the pairs of the `datasets`.
    pub(super) fn rules_for(&self, datasets: &[&Dataset]) -> Result<Rules> {
        let hadrons = self.table()?;

        let names = datasets
            .iter()
            .map(|dataset| dataset.pair)
            .chain([["p", "p"], ["n", "p"]]);
        let mut pairs: Vec<_> = names
            .map(|pair| prediction::states(&hadrons, pair))
            .collect();
        pairs.dedup();

        let physics = Physics::new(self.model, hadrons, self.cross_sections.clone());
        // The switch chooses the generator of multi-particle events, and changes no cross section.
        let is_reversible = datasets.iter().any(|it| it.is_fitted_in(Stage::Reversible));
        let mut settings = Settings::all_on(&physics);
        settings.switch(
            &physics,
            &Selection::group(&MULTI_ABSORPTION),
            is_reversible,
        );

        Ok(Rules::of_pairs(physics, &settings, &pairs))
    }

    /// Makes each baryon's branching ratios sum to 1. Its first mode, which is Nπ where it is fitted,
    /// keeps its own, and the others share the rest in their old proportions.
    pub(super) fn normalise_branching_ratios(&mut self) {
        let baryons = self.hadrons.species.iter_mut();

        for species in baryons.filter(|species| species.baryon_number != 0) {
            let Some((first, others)) = species.decays.split_first_mut() else {
                continue;
            };

            let sum: f64 = others.iter().map(|decay| decay.fraction).sum();
            let scale = (1.0 - first.fraction) / sum;
            for decay in others {
                decay.fraction *= scale;
            }
        }
    }

    /// `assets/hadrons.toml` with these numbers.
    pub(super) fn hadrons_text(&self) -> Result<String> {
        with_numbers(self.model.hadrons_text(), &self.hadrons)
    }

    /// `assets/cross_sections.toml` with these numbers.
    pub(super) fn cross_sections_text(&self) -> Result<String> {
        with_numbers(self.model.parameters_text(), &self.cross_sections)
    }

    /// `assets/full-2/reactions.toml` with these numbers. It follows the full model's file in the model's text.
    pub(super) fn additions_text(&self) -> Result<String> {
        let shared = Model::Full.parameters_text().lines().count();
        let text = self.cross_sections_text()?;

        Ok(text.split_inclusive('\n').skip(shared).collect())
    }
}

/// Puts the numbers of `contents` into a TOML text, and keeps its comments and layout.
fn with_numbers(text: &str, contents: &impl Serialize) -> Result<String> {
    let mut document: DocumentMut = text.parse().map_err(cannot_write)?;
    let numbers = toml::Value::try_from(contents).map_err(cannot_write)?;

    replace_numbers(document.as_item_mut(), &numbers);
    Ok(document.to_string())
}

fn cannot_write(cause: impl Display) -> Error {
    Error::Failure(format!("cannot write the parameters: {cause}"))
}

/// Walks through both trees together. A key that the text leaves to its default stays out.
fn replace_numbers(item: &mut Item, new: &toml::Value) {
    match new {
        toml::Value::Table(table) => {
            for (key, new) in table {
                let field = item
                    .as_table_like_mut()
                    .and_then(|fields| fields.get_mut(key));
                if let Some(field) = field {
                    replace_numbers(field, new);
                }
            }
        }
        toml::Value::Array(entries) => {
            for (index, new) in entries.iter().enumerate() {
                replace_numbers(&mut item[index], new);
            }
        }
        toml::Value::Float(number) => {
            if let Some(value) = item.as_value_mut() {
                let spaces_and_comments = value.decor().clone();
                *value = Value::from(four_digits(*number));
                *value.decor_mut() = spaces_and_comments;
            }
        }
        _ => {}
    }
}

/// Rounds to four significant digits, which is more than the data fix.
pub(super) fn four_digits(number: f64) -> f64 {
    format!("{number:.3e}").parse().unwrap_or(number)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_changed_number_changes() {
        let mut files = ParameterFiles::builtin(Model::UrasimaB);
        files.cross_sections.multi_chain.formation_time = 1.234_567;

        let expected = Model::UrasimaB
            .parameters_text()
            .replace("formation_time = 1.0 ", "formation_time = 1.235 ");
        assert_eq!(files.cross_sections_text().unwrap(), expected);
        assert_eq!(files.hadrons_text().unwrap(), TableFile::TEXT);

        let additions = ParameterFiles::builtin(Model::Full2).additions_text();
        assert_eq!(
            additions.unwrap(),
            include_str!("../../../../assets/full-2/reactions.toml")
        );
    }
}
