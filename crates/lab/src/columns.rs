//! The columns of a table of readings, and its CSV.

use std::collections::BTreeMap;

use hadronbox_core::charts::as_text;
use hadronbox_core::observables::Estimate;
use hadronbox_engine::error::{Error, Result};
use serde::{Deserialize, Serialize};

use crate::formula::{Term, Uncertain, is_name};
use crate::quantity::{Quantity, quantities};
use crate::reading::Reading;
use crate::words::Words;

/// A column that follows from others.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Formula {
    pub name: String,
    pub text: String,
}

/// The quantities that a table shows, and the formulas after them.
#[derive(Clone, Debug)]
pub struct Columns {
    /// Of all columns, in their order.
    pub keys: Vec<String>,
    terms: Vec<(String, Term)>,
    /// For each formula, why it is no column, if it is none.
    pub faults: Vec<Option<String>>,
}

impl Columns {
    /// A formula may use any quantity, and the formulas before it.
    pub fn new<'a>(shown: &[String], formulas: impl IntoIterator<Item = &'a Formula>) -> Self {
        let known = quantities().iter().map(|it| &it.key);
        let mut columns = Self {
            keys: known.filter(|key| shown.contains(key)).cloned().collect(),
            terms: Vec::new(),
            faults: Vec::new(),
        };

        for formula in formulas {
            let fault = columns.add(formula).err();
            columns.faults.push(fault.map(|it| it.to_string()));
        }
        columns
    }

    fn add(&mut self, Formula { name, text }: &Formula) -> Result<()> {
        let is_taken = |name: &str| {
            Quantity::named(name).is_some() || self.terms.iter().any(|(it, _)| it == name)
        };

        let name = name.trim();
        if !is_name(name) || is_taken(name) {
            return Err(Error::Input(
                "Give the column a name of its own: a letter, and then letters or digits.".into(),
            ));
        }

        let term = Term::parse(text)?;
        if let Some(unknown) = term.names().into_iter().find(|name| !is_taken(name)) {
            return Err(Error::Input(format!(
                "There is no column “{unknown}”. Capital and small letters differ."
            )));
        }

        self.keys.push(name.into());
        self.terms.push((name.into(), term));
        Ok(())
    }

    /// Whether it is a quantity or one of the formulas.
    pub fn knows(&self, key: &str) -> bool {
        Quantity::named(key).is_some() || self.keys.iter().any(|it| it == key)
    }

    /// With its unit, if it has one that we know.
    pub fn heading(key: &str) -> String {
        Quantity::named(key).map_or(key.into(), Quantity::heading)
    }

    /// The value of each of these `keys`, where it has one.
    pub fn evaluate(
        &self,
        values: &BTreeMap<String, Estimate>,
        keys: &[impl AsRef<str>],
    ) -> Vec<Option<Estimate>> {
        let measured = values
            .iter()
            .map(|(key, value)| (key.as_str(), Uncertain::measured(key, *value)));
        let mut known: BTreeMap<&str, Uncertain> = measured.collect();

        for (name, term) in &self.terms {
            // A report could state a value under a formula's name.
            known.remove(name.as_str());

            if let Some(value) = term.value(&known) {
                known.insert(name, value);
            }
        }
        keys.iter()
            .map(|key| known.get(key.as_ref())?.estimate())
            .collect()
    }

    /// Of a table: the columns, and then the verdict.
    pub fn headings(&self, words: Words) -> Vec<String> {
        let columns = self.keys.iter().map(|key| Self::heading(key));
        columns.chain([words.say("In equilibrium")]).collect()
    }

    /// What stands under those.
    pub fn cells(&self, reading: &Reading, words: Words) -> Vec<String> {
        let values = self
            .evaluate(&reading.values.measured, &self.keys)
            .into_iter();
        let numbers = values.map(|value| value.map_or("–".into(), |it| words.number(it)));

        numbers
            .chain([words.say(reading.values.status.word())])
            .collect()
    }

    /// Each row begins with texts under these `headings`. A spreadsheet of a language with a decimal comma
    /// expects semicolons, and any needs the byte order mark to read ε.
    pub fn to_csv<'a>(
        &self,
        headings: &[&str],
        rows: impl IntoIterator<Item = (Vec<String>, &'a Reading)>,
        words: Words,
    ) -> Vec<u8> {
        let mut table = csv::WriterBuilder::new()
            .delimiter(if words.has_decimal_comma { b';' } else { b',' })
            .from_writer("\u{feff}".as_bytes().to_vec());
        let mut write = |row: Vec<String>| {
            table
                .write_record(row)
                .expect("rows of one length fit into memory")
        };

        let texts = headings
            .iter()
            .chain(&["Box", "In equilibrium"])
            .map(|it| words.say(it));
        let pairs = self.keys.iter().map(|key| Self::heading(key));
        write(
            texts
                .chain(pairs.flat_map(|it| [it.clone(), format!("σ {it}")]))
                .collect(),
        );

        for (mut texts, reading) in rows {
            texts.extend([
                words.say(&reading.title),
                words.say(reading.values.status.word()),
            ]);

            let values = self
                .evaluate(&reading.values.measured, &self.keys)
                .into_iter();
            let numbers = values.flat_map(|it| [it.map(|it| it.value), it.map(|it| it.error)]);
            let numbers =
                numbers.map(|it| it.map_or(String::new(), |it| words.digits(it.to_string())));
            write(
                texts
                    .iter()
                    .map(|text| as_text(text))
                    .chain(numbers)
                    .collect(),
            );
        }
        table.into_inner().expect("memory needs no flushing")
    }
}
