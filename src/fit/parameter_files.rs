//! The two files that the fit changes, as values and as text.

use std::fmt::Display;
use std::sync::Arc;

use serde::Serialize;
use toml_edit::{DocumentMut, Item, Value};

use crate::error::{Error, Result};
use crate::hadrons::{HadronTable, TableFile};
use crate::reactions::{Model, Parameters, Physics, Rules};

/// The contents of `hadrons.toml` and `cross_sections.toml`.
#[derive(Clone, Debug)]
pub struct ParameterFiles {
    pub hadrons: TableFile,
    pub cross_sections: Parameters,
}

impl ParameterFiles {
    /// Those in `assets`, from which a fit starts.
    pub fn builtin() -> Self {
        Self {
            hadrons: TableFile::builtin(),
            cross_sections: Parameters::builtin(),
        }
    }

    /// The paper's model with these numbers, and with every reaction switched on.
    pub(super) fn rules(&self) -> Result<Rules> {
        let hadrons =
            HadronTable::new(&self.hadrons).map_err(|fault| Error::Failure(fault.message))?;
        let physics = Physics::new(Model::UrasimaB, hadrons, self.cross_sections.clone());

        Ok(Rules::all_on(&Arc::new(physics)))
    }

    /// Makes each resonance's branching ratios sum to 1. Its first mode, which for a baryon is Nπ,
    /// keeps its own, and the others share the rest in their old proportions.
    pub(super) fn normalise_branching_ratios(&mut self) {
        for species in &mut self.hadrons.species {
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
        with_numbers(TableFile::TEXT, &self.hadrons)
    }

    /// `assets/cross_sections.toml` with these numbers.
    pub(super) fn cross_sections_text(&self) -> Result<String> {
        with_numbers(Parameters::TEXT, &self.cross_sections)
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
        let mut files = ParameterFiles::builtin();
        files.cross_sections.multi_chain.formation_time = 1.234_567;

        let expected = Parameters::TEXT.replace("formation_time = 1.0 ", "formation_time = 1.235 ");
        assert_eq!(files.cross_sections_text().unwrap(), expected);
        assert_eq!(files.hadrons_text().unwrap(), TableFile::TEXT);
    }
}
