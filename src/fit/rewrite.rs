//! Puts fitted numbers into the parameter files, keeping their comments and layout.

use toml_edit::{DocumentMut, Item, Value};

use super::knobs::Draft;
use crate::error::{Error, Result};
use crate::hadrons::TableFile;
use crate::reactions::Parameters;

/// The texts of `hadrons.toml` and `cross_sections.toml`.
pub fn files(draft: &Draft) -> Result<(String, String)> {
    Ok((
        rewritten(TableFile::TEXT, &draft.table)?,
        rewritten(Parameters::TEXT, &draft.parameters)?,
    ))
}

fn rewritten(text: &str, contents: &impl serde::Serialize) -> Result<String> {
    let failed = |cause: &dyn std::fmt::Display| {
        Error::Failure(format!("cannot write the parameters: {cause}"))
    };
    let mut document: DocumentMut = text.parse().map_err(|cause| failed(&cause))?;
    update(
        document.as_item_mut(),
        &toml::Value::try_from(contents).map_err(|cause| failed(&cause))?,
    );
    Ok(document.to_string())
}

fn update(item: &mut Item, new: &toml::Value) {
    match new {
        toml::Value::Table(table) => {
            let fields = item
                .as_table_like_mut()
                .into_iter()
                .flat_map(|fields| fields.iter_mut());
            fields.for_each(|(key, field)| {
                table
                    .get(key.get())
                    .into_iter()
                    .for_each(|new| update(field, new))
            });
        }
        toml::Value::Array(entries) => entries
            .iter()
            .enumerate()
            .for_each(|(index, new)| update(&mut item[index], new)),
        toml::Value::Float(number) => {
            if let Some(old) = item.as_value_mut() {
                let decor = old.decor().clone();
                // Four significant digits.
                *old = Value::from(format!("{number:.3e}").parse().unwrap_or(*number));
                *old.decor_mut() = decor;
            }
        }
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_changed_number_changes() {
        let mut draft = Draft::builtin();
        draft.parameters.multi_chain.formation_time = 1.234_567;
        let (hadrons, cross_sections) = files(&draft).unwrap();
        assert_eq!(hadrons, TableFile::TEXT);
        assert_eq!(
            cross_sections,
            Parameters::TEXT.replace("formation_time = 1.0 ", "formation_time = 1.235 ")
        );
    }
}
