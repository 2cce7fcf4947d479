//! Reads TOML as people write it, and points to the line of a mistake.

use std::ops::Range;

use serde::de::DeserializeOwned;
use toml::de::{DeTable, DeValue};

use super::fault::PathStep;
use super::{Fault, unknown};
use crate::error::{Error, Result};

pub struct Document {
    origin: String,
    /// With every key in lower case. That moves no byte, so positions still hold.
    text: String,
}

impl Document {
    /// Checks the syntax, and that the `version` key is at most `newest`.
    pub fn new(origin: &str, text: &str, newest: u32) -> Result<Self> {
        let text = text
            .trim_start_matches('\u{feff}')
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace('\u{a0}', " ");
        let mut document = Self {
            origin: origin.into(),
            text,
        };
        let mut keys = Vec::new();
        collect_keys(&document.root()?, &mut keys);
        for key in keys {
            let mut name = document.text[key.clone()].to_ascii_lowercase();
            // A hyphen inside a word is the flag's spelling of the key; at the end it is a charge.
            if !name.trim_end_matches(['"', '\'']).ends_with('-')
                && name.contains(char::is_alphabetic)
            {
                name = name.replace('-', "_");
            }
            document.text.replace_range(key, &name);
        }
        let version = document
            .find(&[PathStep::Key("version")])
            .and_then(|span| Some((document.text[span.clone()].parse::<f64>().ok()?, span)));
        match version {
            Some((version, span)) if version > f64::from(newest) => Err(document.at(
                Some(span),
                &format!("this file has format version {version}, from a newer hadronbox; this one reads up to version {newest}. Update hadronbox."),
            )),
            _ => Ok(document),
        }
    }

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
        self.at(
            lengths.find_map(|length| self.find(&fault.path[..length])),
            &fault.message,
        )
    }

    fn root(&self) -> Result<DeValue<'_>> {
        DeTable::parse(&self.text)
            .map(|table| DeValue::Table(table.into_inner()))
            .map_err(|error| self.explain(&error))
    }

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
        let (message, line) = (
            error.message(),
            error.span().map_or("", |span| self.line_at(span.start).1),
        );
        let quoted: Vec<&str> = message.split('`').skip(1).step_by(2).collect();
        let value = line
            .split('#')
            .next()
            .and_then(|code| code.split_once('='))
            .map_or("", |(_, value)| value.trim());
        let number = value.trim_matches(['"', '\'']).trim().replace(',', ".");
        let message = match quoted.split_first() {
            Some((name, known)) if message.starts_with("unknown field") => {
                unknown("key", name, known)
            }
            _ if value.contains(',') && number.parse::<f64>().is_ok() => {
                format!(
                    "{value} has a decimal comma. Write a decimal point, and no thousands separator: {number}"
                )
            }
            _ if message.starts_with("invalid type: string") && number.parse::<f64>().is_ok() => {
                format!("write the number without quotes: {number}")
            }
            _ => message
                .replace("expected f64", "expected a number")
                .replace("expected u32", "expected a whole number, 0 or more")
                .replace("expected usize", "expected a whole number, 0 or more")
                .replace("expected i32", "expected a whole number")
                .replace("expected u64", "expected a whole number, 0 or more")
                .replace(
                    "expected a sequence",
                    "expected a list in [square brackets]",
                ),
        };
        self.at(error.span(), &message)
    }

    fn line_at(&self, offset: usize) -> (usize, &str) {
        let index = self
            .text
            .bytes()
            .take(offset)
            .filter(|byte| *byte == b'\n')
            .count();
        (index + 1, self.text.lines().nth(index).unwrap_or(""))
    }

    fn at(&self, span: Option<Range<usize>>, message: &str) -> Error {
        Error::Input(match span.map(|span| self.line_at(span.start)) {
            Some((number, line)) => {
                let shown: String = line
                    .trim()
                    .chars()
                    .filter(|each| !each.is_control())
                    .take(100)
                    .collect();
                format!("{}, line {number}: {message}\n    {shown}", self.origin)
            }
            None => format!("{}: {message}", self.origin),
        })
    }
}

fn collect_keys(value: &DeValue, keys: &mut Vec<Range<usize>>) {
    match value {
        DeValue::Table(table) => {
            for (key, value) in table {
                keys.push(key.span());
                collect_keys(value.get_ref(), keys);
            }
        }
        DeValue::Array(items) => items
            .iter()
            .for_each(|item| collect_keys(item.get_ref(), keys)),
        _ => {}
    }
}
