//! The window's languages. `docs/access.md` describes them for a translator.
//!
//! The panels take each of their phrases from a [`Catalogue`], by its key, with [`say!`]. All that is
//! stored or that crosses a thread stays English, such as the reasons of a verdict, a message or the
//! name of a curve. The panels pass that through [`retell`].

mod builtin;
mod catalogue;
mod retelling;

use std::cell::Cell;
use std::fmt::Display;

pub use builtin::{built_in, english, nearest};
pub use catalogue::Catalogue;

thread_local! {
    /// The language of the frame that this thread is drawing.
    static SPOKEN: Cell<&'static Catalogue> = Cell::new(english());
}

/// The phrase with this key, with any variables filled in: `say!("plot-more", count = 3)`.
macro_rules! say {
    ($key:literal) => {
        $crate::language::spoken().plain($key)
    };
    ($key:literal, $($name:ident = $value:expr),+ $(,)?) => {
        $crate::language::spoken().filled($key, &[$((stringify!($name), $value.to_string())),+])
    };
}

/// As `format!`, for a text of numbers and symbols. It gets the language's decimal sign.
macro_rules! digits {
    ($($arguments:tt)+) => {
        $crate::language::spoken().with_decimal_sign(format!($($arguments)+))
    };
}

pub(crate) use {digits, say};

/// The key of a phrase without variables, for a constant table.
#[derive(Clone, Copy)]
pub struct Phrase(pub &'static str);

impl Phrase {
    /// In the present language.
    pub fn text(self) -> &'static str {
        spoken().plain(self.0)
    }
}

/// Sets the language of all that this thread says from now on.
pub fn speak(catalogue: &'static Catalogue) {
    SPOKEN.set(catalogue);
}

/// The present language.
pub fn spoken() -> &'static Catalogue {
    SPOKEN.get()
}

/// An English text of our own, in the present language. What is not recognised stays as it is.
pub fn retell(english: &str) -> String {
    spoken().retold(english).unwrap_or_else(|| english.into())
}

/// As [`retell`], for a text that a user may have written. The numbers in such a one stay too.
pub fn retell_if_ours(text: &str) -> String {
    if retelling::has_words(text) {
        retell(text)
    } else {
        text.into()
    }
}

/// With so many significant digits, and all of the whole part.
pub fn significant(value: f64, count: i32) -> String {
    let decimals = (f64::from(count - 1) - value.abs().log10().floor()).clamp(0.0, 12.0) as usize;
    let rounded: f64 = format!("{value:.decimals$}").parse().unwrap_or(value);
    digits!("{rounded}")
}

/// Such as `a, b and c`.
pub fn listed(terms: impl IntoIterator<Item = impl Display>) -> String {
    let mut terms: Vec<String> = terms.into_iter().map(|term| term.to_string()).collect();
    let last = terms.pop().unwrap_or_default();

    let joined = |first: String, second: String| say!("list-comma", first = first, second = second);
    match terms.into_iter().reduce(joined) {
        Some(others) => say!("list-and", others = others, last = last),
        None => last,
    }
}
