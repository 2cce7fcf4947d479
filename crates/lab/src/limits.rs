//! How large a thing may be. Lengths are in characters.

use hadronbox_engine::error::{Error, Result};

/// Of a name, a title, a formula, a question or one of its choices.
pub const LONGEST_LINE: usize = 200;
/// Of a task or a note.
pub const LONGEST_TEXT: usize = 10_000;
/// Readings, notes, pictures and formulas in one notebook.
pub const MOST_ENTRIES: usize = 500;
pub const MOST_FORMULAS: usize = 12;
/// The boxes of an assignment, and the choices of its question.
pub const MOST_CHOICES: usize = 8;
/// The values that one student gets of a shared range.
pub const MOST_VALUES: usize = 12;
/// The points or particles of one picture.
pub const MOST_STROKES: usize = 3000;
pub const MOST_REPORTS: usize = 500;
/// A larger number counts as none. No axis could show it.
pub const LARGEST_NUMBER: f64 = 1e30;

/// Refuses a `count` of `things` above the `most`.
pub(crate) fn at_most(most: usize, count: usize, things: &str) -> Result<()> {
    if count > most {
        return Err(Error::Input(format!(
            "That makes {count} {things}, and at most {most} are allowed."
        )));
    }
    Ok(())
}

pub(crate) fn short_lines<'a>(lines: impl IntoIterator<Item = &'a String>) -> Result<()> {
    let mut lengths = lines.into_iter().map(|line| line.chars().count());
    lengths.try_for_each(|length| at_most(LONGEST_LINE, length, "characters"))
}

pub(crate) fn short_text(text: &str) -> Result<()> {
    at_most(LONGEST_TEXT, text.chars().count(), "characters")
}

/// Names the file in which something went wrong.
pub(crate) fn within(origin: &str) -> impl Fn(Error) -> Error {
    move |cause| Error::Input(format!("{origin} cannot be used: {cause}"))
}
