//! Arithmetic on the columns of a table: numbers, names, + − * / ^, brackets and a few functions.

use std::collections::BTreeMap;

use hadronbox_core::observables::Estimate;
use hadronbox_engine::error::{Error, Result};
use winnow::ascii::float;
use winnow::combinator::{alt, delimited, opt, peek, preceded, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{one_of, take_while};

use crate::limits::{LARGEST_NUMBER, LONGEST_LINE, at_most};

type Function = fn(f64) -> f64;

const FUNCTIONS: [(&str, Function); 5] = [
    ("sqrt", f64::sqrt),
    ("exp", f64::exp),
    ("ln", f64::ln),
    ("log10", f64::log10),
    ("abs", f64::abs),
];
/// ħc is in MeV fm.
const CONSTANTS: [(&str, f64); 2] = [
    ("pi", std::f64::consts::PI),
    ("hbarc", 1e3 * hadronbox_engine::kinematics::HBAR_C),
];
/// The parser calls itself for each open bracket, sign and power.
const MOST_NESTING: usize = 40;

#[derive(Clone, Debug)]
pub enum Term {
    Number(f64),
    Name(String),
    Call(Function, Box<Term>),
    Operation(Box<Term>, char, Box<Term>),
}

/// A number, and how far one error of each measured quantity moves it. So P/P has no error.
#[derive(Clone, Debug, Default)]
pub struct Uncertain<'a> {
    value: f64,
    shifts: BTreeMap<&'a str, f64>,
}

impl Term {
    /// It takes a decimal comma too, and the signs that a textbook or a Japanese keyboard writes.
    pub fn parse(text: &str) -> Result<Self> {
        at_most(LONGEST_LINE, text.chars().count(), "characters")?;

        let plain: String = text.chars().map(plain_letter).collect();
        let plain = plain
            .replace("**", "^")
            .replace('²', "^2")
            .replace('³', "^3");
        at_most(
            MOST_NESTING,
            plain.matches(['(', '^', '-']).count(),
            "brackets and signs",
        )?;

        sum.parse(plain.trim()).map_err(|_| {
            Error::Input("This is no formula. Use numbers, columns, + − * / ^ and brackets, as in 1000 * P / (n * T).".into())
        })
    }

    /// The names of the columns in it.
    pub fn names(&self) -> Vec<&str> {
        match self {
            Self::Number(_) => Vec::new(),
            Self::Name(name) => vec![name],
            Self::Call(_, inner) => inner.names(),
            Self::Operation(left, _, right) => [left.names(), right.names()].concat(),
        }
    }

    /// None if a column in it has no value.
    pub fn value<'a>(&self, columns: &BTreeMap<&str, Uncertain<'a>>) -> Option<Uncertain<'a>> {
        Some(match self {
            Self::Number(value) => Uncertain {
                value: *value,
                shifts: BTreeMap::new(),
            },
            Self::Name(name) => columns.get(name.as_str())?.clone(),
            Self::Call(function, inner) => inner
                .value(columns)?
                .combined(&Uncertain::default(), |a, _| function(a)),
            Self::Operation(left, sign, right) => {
                left.value(columns)?
                    .combined(&right.value(columns)?, |a, b| match sign {
                        '+' => a + b,
                        '-' => a - b,
                        '*' => a * b,
                        '/' => a / b,
                        _ => a.powf(b),
                    })
            }
        })
    }
}

impl<'a> Uncertain<'a> {
    /// One that is independent of all others.
    pub fn measured(key: &'a str, estimate: Estimate) -> Self {
        Self {
            value: estimate.value,
            shifts: BTreeMap::from([(key, estimate.error)]),
        }
    }

    /// Gauss's rule, σ² = Σ (∂f/∂x σ_x)². None if it is no number.
    pub fn estimate(&self) -> Option<Estimate> {
        let error = self
            .shifts
            .values()
            .fold(0.0, |sum: f64, shift| sum.hypot(*shift));
        (self.value.abs() < LARGEST_NUMBER && error < LARGEST_NUMBER)
            .then(|| Estimate::new(self.value, error))
    }

    /// The derivatives are central differences, over a small part of each error.
    fn combined(&self, other: &Self, function: impl Fn(f64, f64) -> f64) -> Self {
        const STEP: f64 = 1e-3;

        let shift = |key: &&'a str| {
            let [a, b] = [self, other].map(|it| STEP * it.shifts.get(key).unwrap_or(&0.0));
            let change = function(self.value + a, other.value + b)
                - function(self.value - a, other.value - b);
            (*key, change / (2.0 * STEP))
        };
        Self {
            value: function(self.value, other.value),
            shifts: self
                .shifts
                .keys()
                .chain(other.shifts.keys())
                .map(shift)
                .collect(),
        }
    }
}

/// Whether a column may be called so.
pub fn is_name(text: &str) -> bool {
    let plain: String = text.chars().map(plain_letter).collect();
    matches!(named.parse(&plain), Ok(Term::Name(name)) if name == text)
}

fn plain_letter(letter: char) -> char {
    match letter {
        ',' | '，' => '.',
        '−' => '-',
        '×' | '·' => '*',
        '÷' => '/',
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(letter) - 0xfee0) as u8),
        _ => letter,
    }
}

type Parsed<T = Term> = std::result::Result<T, EmptyError>;

fn sum(input: &mut &str) -> Parsed {
    chain(input, product, ['+', '-'])
}

fn product(input: &mut &str) -> Parsed {
    chain(input, factor, ['*', '/'])
}

/// From left to right.
fn chain(input: &mut &str, part: fn(&mut &str) -> Parsed, signs: [char; 2]) -> Parsed {
    let first = part(input)?;
    let others: Vec<(char, Term)> = repeat(0.., (one_of(signs), part)).parse_next(input)?;

    Ok(others.into_iter().fold(first, |left, (sign, right)| {
        Term::Operation(left.into(), sign, right.into())
    }))
}

/// −a^b^c is −(a^(b^c)).
fn factor(input: &mut &str) -> Parsed {
    let negative = preceded('-', factor).map(|term| Term::Call(|x| -x, term.into()));
    let power =
        (atom, opt(preceded((spaces, '^'), factor))).map(|(base, exponent)| match exponent {
            Some(exponent) => Term::Operation(base.into(), '^', exponent.into()),
            None => base,
        });

    delimited(spaces, alt((negative, power)), spaces).parse_next(input)
}

fn atom(input: &mut &str) -> Parsed {
    let number = preceded(peek(one_of(('0'..='9', '.'))), float).map(Term::Number);
    alt((number, bracket, named)).parse_next(input)
}

fn bracket(input: &mut &str) -> Parsed {
    delimited((spaces, '('), sum, ')').parse_next(input)
}

/// A function with its argument, a constant, or a column.
fn named(input: &mut &str) -> Parsed {
    let rest = take_while(0.., |letter: char| {
        letter.is_alphanumeric() || letter == '_'
    });
    let name: &str = (one_of(char::is_alphabetic), rest)
        .take()
        .parse_next(input)?;

    if let Some((_, function)) = FUNCTIONS.iter().find(|(known, _)| *known == name) {
        return Ok(Term::Call(*function, bracket(input)?.into()));
    }
    Ok(match CONSTANTS.iter().find(|(known, _)| *known == name) {
        Some((_, value)) => Term::Number(*value),
        None if name == "ε" => Term::Name("eps".into()),
        None => Term::Name(name.into()),
    })
}

fn spaces(input: &mut &str) -> Parsed<()> {
    take_while(0.., char::is_whitespace)
        .void()
        .parse_next(input)
}
