//! The phrases of one language, read from a text in Fluent's syntax.

use std::collections::HashMap;
use std::sync::Mutex;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_syntax::ast::Entry;
use hadronbox_engine::error::{Error, Result};

use super::english;
use super::retelling::Retold;

/// Of a catalogue's text, in kB. Ours have about a tenth of that.
const LARGEST_SIZE: usize = 1000;
/// Fluent's parser calls itself for each open bracket, and must not run out of stack.
const DEEPEST_NESTING: usize = 20;

/// A phrase that it lacks, or that cannot be filled in, is the English one.
pub struct Catalogue {
    pub source: String,
    bundle: FluentBundle<FluentResource>,
    keys: Vec<String>,
    /// The phrases without variables, by their keys.
    plain: HashMap<String, String>,
    pub(super) retold: Mutex<Retold>,
}

impl Catalogue {
    /// `origin` names the text in messages.
    pub fn parse(origin: &str, text: &str) -> Result<Self> {
        let resource = resource(origin, text)?;
        let keys = resource.entries().filter_map(|entry| match entry {
            Entry::Message(message) => Some(message.id.name.to_owned()),
            _ => None,
        });
        let keys: Vec<String> = keys.collect();

        // The code chooses the rules for plurals, and must be known before anything is formatted.
        let code = text.lines().find_map(|line| {
            let (key, value) = line.split_once('=')?;
            (key.trim() == "language-code").then_some(value.trim())
        });
        let Some(Ok(code)) = code.map(str::parse) else {
            return Err(unnamed(origin));
        };

        // Our fonts would draw Fluent's marks of direction as boxes.
        let mut bundle = FluentBundle::new_concurrent(vec![code]);
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(resource);

        let mut catalogue = Self {
            source: text.into(),
            bundle,
            keys,
            plain: HashMap::new(),
            retold: Mutex::default(),
        };
        let plain = |key: &String| Some((key.clone(), catalogue.own_phrase(key, None)?));
        catalogue.plain = catalogue.keys.iter().filter_map(plain).collect();

        if !["language-code", "language-name"]
            .iter()
            .all(|key| catalogue.plain.contains_key(*key))
        {
            return Err(unnamed(origin));
        }
        Ok(catalogue)
    }

    /// Such as `de`.
    pub fn code(&self) -> &str {
        self.plain("language-code")
    }

    /// In the language itself.
    pub fn name(&self) -> &str {
        self.plain("language-name")
    }

    /// The keys of the English phrases that it lacks.
    pub fn missing(&self) -> impl Iterator<Item = &str> {
        let keys = english().keys.iter().map(String::as_str);
        keys.filter(|key| !self.bundle.has_message(key))
    }

    /// The phrase of a key without variables.
    pub fn plain(&self, key: &'static str) -> &str {
        let phrase = self.plain.get(key).or_else(|| english().plain.get(key));
        phrase.map_or(key, String::as_str)
    }

    /// The phrase of a key, with these names and values of its variables.
    pub fn filled(&self, key: &str, variables: &[(&str, String)]) -> String {
        let mut arguments = FluentArgs::new();
        for (name, text) in variables {
            // Only a number can choose a plural.
            let count = text
                .parse::<u32>()
                .ok()
                .filter(|count| count.to_string() == *text);
            arguments.set(
                *name,
                count.map_or(FluentValue::from(text.as_str()), FluentValue::from),
            );
        }

        self.own_phrase(key, Some(&arguments))
            .or_else(|| english().own_phrase(key, Some(&arguments)))
            .unwrap_or_else(|| key.into())
    }

    /// Whether a half is written 0,5.
    pub fn has_decimal_comma(&self) -> bool {
        self.plain("language-decimal-sign") == ","
    }

    /// This text with the language's sign in place of each point that stands before a digit.
    pub fn with_decimal_sign(&self, text: String) -> String {
        if !self.has_decimal_comma() {
            return text;
        }

        let is_decimal =
            |place: usize| text[place + 1..].starts_with(|it: char| it.is_ascii_digit());
        let signed = |(place, letter)| {
            if letter == '.' && is_decimal(place) {
                ','
            } else {
                letter
            }
        };
        text.char_indices().map(signed).collect()
    }

    fn own_phrase(&self, key: &str, arguments: Option<&FluentArgs>) -> Option<String> {
        let pattern = self.bundle.get_message(key)?.value()?;

        let mut errors = Vec::new();
        let phrase = self.bundle.format_pattern(pattern, arguments, &mut errors);
        errors.is_empty().then(|| phrase.into_owned())
    }
}

fn resource(origin: &str, text: &str) -> Result<FluentResource> {
    if text.len() > 1000 * LARGEST_SIZE || nesting(text) > DEEPEST_NESTING {
        return Err(Error::Input(format!(
            "{origin} is too large for a catalogue. Allowed are {LARGEST_SIZE} kB, and brackets \
             {DEEPEST_NESTING} deep."
        )));
    }

    FluentResource::try_new(text.into()).map_err(|(_, errors)| {
        let start = errors[0].slice.as_ref().unwrap_or(&errors[0].pos).start;
        let line = 1 + text
            .bytes()
            .take(start)
            .filter(|byte| *byte == b'\n')
            .count();

        Error::Input(format!(
            "{origin}, line {line}: this is no phrase. Write key = text, indent further lines, and \
             close each brace."
        ))
    })
}

/// The most brackets that are open at once. A line that is not indented begins anew.
fn nesting(text: &str) -> usize {
    let mut open = 0_usize;
    let mut most = 0;

    for line in text.lines() {
        if line.starts_with(|letter: char| letter.is_ascii_alphabetic()) && line.contains('=') {
            open = 0;
        }
        for letter in line.chars() {
            match letter {
                '{' | '(' => open += 1,
                '}' | ')' => open = open.saturating_sub(1),
                _ => {}
            }
            most = most.max(open);
        }
    }
    most
}

fn unnamed(origin: &str) -> Error {
    Error::Input(format!(
        "{origin} does not name its language. It needs lines such as language-code = pt and \
         language-name = Português."
    ))
}
