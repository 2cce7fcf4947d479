//! Recognises an English text of our own by the phrases of the English catalogue whose keys begin
//! with `told`, and tells it again in another language.
//!
//! So the simulation needs no language, a saved verdict reads in any of them, and a change of the
//! language reaches every text that is already on the screen.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::sync::{LazyLock, PoisonError};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, PatternElement};

use super::{Catalogue, english};

/// These variables hold a user's own text, which stays as it is.
const VERBATIM: [&str; 3] = ["file", "text", "column"];
/// These may hold anything, and are retold if they are ours. Any other must be recognised.
const LENIENT: [&str; 3] = ["title", "cause", "name"];
/// This one holds a number, and so ends before any words that follow it.
const NUMBER: &str = "factor";
/// Small letters in a row that are the same in every language.
const SYMBOLS: [&str; 5] = ["fm", "mb", "anti", "dn", "dy"];

/// No line of ours that has variables is longer, in bytes. It bounds the search.
const LONGEST_LINE: usize = 400;
/// So many texts are remembered. Those with numbers in them never stop coming.
const MOST_REMEMBERED: usize = 5000;

/// By the English text. None is for one that was not recognised.
pub type Retold = HashMap<String, Option<String>>;

enum Piece {
    Words(&'static str),
    Variable(&'static str),
}

/// The English phrases that can be recognised.
struct Told {
    /// The keys of those without variables, by their text.
    fixed: HashMap<&'static str, &'static str>,
    /// Those that have most words come first, since they leave least to guess.
    patterns: Vec<(&'static str, Vec<Piece>)>,
}

static TOLD: LazyLock<Told> = LazyLock::new(|| {
    let source = fluent_syntax::parser::parse(english().source.as_str());
    let mut told = Told {
        fixed: HashMap::new(),
        patterns: Vec::new(),
    };

    for entry in source.expect("the tests read each catalogue").body {
        if let Entry::Message(message) = entry
            && message.id.name.starts_with("told-")
        {
            let elements = message
                .value
                .into_iter()
                .flat_map(|pattern| pattern.elements);
            let pieces: Vec<Piece> = elements.map(Piece::of).collect();

            match pieces[..] {
                [Piece::Words(words)] => _ = told.fixed.insert(words, message.id.name),
                _ => told.patterns.push((message.id.name, pieces)),
            }
        }
    }

    told.patterns
        .sort_by_key(|(_, pieces)| Reverse(pieces.iter().map(Piece::length).sum::<usize>()));
    told
});

impl Piece {
    fn of(element: PatternElement<&'static str>) -> Self {
        match element {
            PatternElement::TextElement { value } => Self::Words(value),
            PatternElement::Placeable {
                expression: Expression::Inline(InlineExpression::VariableReference { id }),
            } => Self::Variable(id.name),
            PatternElement::Placeable { .. } => {
                unreachable!("a told phrase has no variants in English")
            }
        }
    }

    fn length(&self) -> usize {
        match self {
            Self::Words(words) => words.len(),
            Self::Variable(_) => 0,
        }
    }
}

impl Catalogue {
    /// None if no line of the text is recognised.
    pub fn retold(&self, text: &str) -> Option<String> {
        if std::ptr::eq(self, english()) {
            return Some(text.into());
        }

        let mut known = self.retold.lock().unwrap_or_else(PoisonError::into_inner);
        if known.len() > MOST_REMEMBERED {
            known.clear();
        }

        let lines: Vec<_> = text
            .split('\n')
            .map(|line| (line, self.line(line, &mut known)))
            .collect();
        lines.iter().any(|(_, retold)| retold.is_some()).then(|| {
            let best = lines
                .iter()
                .map(|(line, retold)| retold.as_deref().unwrap_or(line));
            best.collect::<Vec<_>>().join("\n")
        })
    }

    fn line(&self, text: &str, known: &mut Retold) -> Option<String> {
        if let Some(key) = TOLD.fixed.get(text) {
            return Some(self.plain(key).into());
        }
        if let Some(retold) = known.get(text) {
            return retold.clone();
        }
        if !has_words(text) {
            return Some(self.with_decimal_sign(text.into()));
        }
        if text.len() > LONGEST_LINE {
            return None;
        }

        let retold = TOLD.patterns.iter().find_map(|(key, pieces)| {
            let variables = self.variables(pieces, text, known)?;
            Some(self.filled(key, &variables))
        });
        known.insert(text.into(), retold.clone());
        retold
    }

    /// The retold value of each variable, if `text` is made of these `pieces`.
    fn variables(
        &self,
        pieces: &[Piece],
        text: &str,
        known: &mut Retold,
    ) -> Option<Vec<(&'static str, String)>> {
        match pieces {
            [] => text.is_empty().then(Vec::new),
            [Piece::Words(words), rest @ ..] => {
                self.variables(rest, text.strip_prefix(words)?, known)
            }

            // The variable may end wherever the next words stand.
            [Piece::Variable(name), rest @ ..] => {
                let ends: Vec<usize> = match rest.first() {
                    Some(Piece::Words(words)) => {
                        text.match_indices(words).map(|(end, _)| end).collect()
                    }
                    _ => vec![text.len()],
                };

                ends.into_iter().filter(|end| *end > 0).find_map(|end| {
                    let mut variables = self.variables(rest, &text[end..], known)?;
                    variables.push((name, self.value(name, &text[..end], known)?));
                    Some(variables)
                })
            }
        }
    }

    fn value(&self, name: &str, text: &str, known: &mut Retold) -> Option<String> {
        if VERBATIM.contains(&name) {
            Some(text.into())
        } else if name == NUMBER && has_words(text) {
            None
        } else if LENIENT.contains(&name) {
            let retold = has_words(text).then(|| self.line(text, known));
            Some(retold.flatten().unwrap_or_else(|| text.into()))
        } else {
            self.line(text, known)
        }
    }
}

/// Whether it holds more than numbers, units and the symbols of particles.
pub fn has_words(text: &str) -> bool {
    let mut runs = text.split(|letter: char| !letter.is_ascii_lowercase());
    runs.any(|run| run.len() > 1 && !SYMBOLS.contains(&run))
}
