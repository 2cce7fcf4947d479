//! Reads TOML as people write it, and points to the line of a mistake.

use std::ops::Range;

use serde::de::DeserializeOwned;
use toml::de::{DeTable, DeValue};

use super::Fault;
use super::fault::PathStep;
use super::plain_words::reworded;
use crate::error::{Error, Result};

/// A message shows at most this many characters of the faulty line.
const SHOWN_LENGTH: usize = 100;

/// The text of a scenario, a lesson or a hadron table, with the name that messages give it.
pub struct Document {
    origin: String,
    /// With every key in lower case. That moves no byte, so positions still hold.
    text: String,
}

impl Document {
    /// Checks the syntax, and that the `version` key is at most `newest`.
    pub fn new(origin: &str, text: &str, newest: u32) -> Result<Self> {
        // Editors add a byte-order mark and their own line ends, and web pages no-break spaces.
        let text = text
            .trim_start_matches('\u{feff}')
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace('\u{a0}', " ");

        let mut document = Self {
            origin: origin.into(),
            text,
        };
        document.respell_keys()?;
        document.check_version(newest)?;
        Ok(document)
    }

    /// The contents, or an error with the line of the first key or value that does not fit `T`.
    pub fn read<T: DeserializeOwned>(&self) -> Result<T> {
        toml::from_str(&self.text).map_err(|error| self.explain(&error))
    }

    /// Whether there is a value under these keys, from the outside in.
    pub fn has(&self, keys: &[&'static str]) -> bool {
        let path: Vec<PathStep> = keys.iter().copied().map(PathStep::Key).collect();
        self.find(&path).is_some()
    }

    /// The message of a fault with its line. For a key that is missing, that is the line of the
    /// table that lacks it.
    pub fn blame(&self, fault: &Fault) -> Error {
        let mut lengths = (1..=fault.path.len()).rev();
        let span = lengths.find_map(|length| self.find(&fault.path[..length]));

        self.error_at(span, &fault.message)
    }

    /// Lets `Energy-Density` stand for `energy_density`.
    fn respell_keys(&mut self) -> Result<()> {
        let mut keys = Vec::new();
        collect_keys(&self.root()?, &mut keys);

        for key in keys {
            let mut name = self.text[key.clone()].to_ascii_lowercase();

            // A hyphen inside a word is the flag's spelling of the key; at the end it is a charge.
            let ends_in_charge = name.trim_end_matches(['"', '\'']).ends_with('-');
            if !ends_in_charge && name.contains(char::is_alphabetic) {
                name = name.replace('-', "_");
            }

            self.text.replace_range(key, &name);
        }
        Ok(())
    }

    /// This comes before all other checks, since a newer file may have keys that we do not know.
    fn check_version(&self, newest: u32) -> Result<()> {
        let Some(span) = self.find(&[PathStep::Key("version")]) else {
            return Ok(());
        };

        match self.text[span.clone()].parse::<f64>() {
            Ok(version) if version > f64::from(newest) => {
                let message = format!(
                    "this file has format version {version}, from a newer hadronbox; this one \
                     reads up to version {newest}. Update hadronbox."
                );
                Err(self.error_at(Some(span), &message))
            }
            _ => Ok(()),
        }
    }

    fn root(&self) -> Result<DeValue<'_>> {
        let table = DeTable::parse(&self.text).map_err(|error| self.explain(&error))?;
        Ok(DeValue::Table(table.into_inner()))
    }

    /// The bytes of the text in which the value at `path` stands.
    fn find(&self, path: &[PathStep]) -> Option<Range<usize>> {
        let root = self.root().ok()?;
        let mut value = &root;
        let mut span = None;

        for step in path {
            let inner = match *step {
                PathStep::Key(key) => value.get(key)?,
                PathStep::Item(index) => value.get(index)?,
            };
            value = inner.get_ref();
            span = Some(inner.span());
        }
        span
    }

    fn explain(&self, error: &toml::de::Error) -> Error {
        let line = error.span().map_or("", |span| self.line_at(span.start).1);

        self.error_at(error.span(), &reworded(error.message(), line))
    }

    /// The number, from 1, and the text of the line that holds the byte at `offset`.
    fn line_at(&self, offset: usize) -> (usize, &str) {
        let before = self.text.bytes().take(offset);
        let index = before.filter(|byte| *byte == b'\n').count();

        (index + 1, self.text.lines().nth(index).unwrap_or(""))
    }

    fn error_at(&self, span: Option<Range<usize>>, message: &str) -> Error {
        let origin = &self.origin;
        let Some(span) = span else {
            return Error::Input(format!("{origin}: {message}"));
        };

        // A terminal would obey control characters.
        let (number, line) = self.line_at(span.start);
        let printable = line.trim().chars().filter(|each| !each.is_control());
        let shown: String = printable.take(SHOWN_LENGTH).collect();

        Error::Input(format!("{origin}, line {number}: {message}\n    {shown}"))
    }
}

/// Adds the bytes of the text in which each key stands, at any depth.
fn collect_keys(value: &DeValue, keys: &mut Vec<Range<usize>>) {
    match value {
        DeValue::Table(table) => {
            for (key, value) in table {
                keys.push(key.span());
                collect_keys(value.get_ref(), keys);
            }
        }
        DeValue::Array(items) => {
            for item in items.iter() {
                collect_keys(item.get_ref(), keys);
            }
        }
        _ => {}
    }
}
