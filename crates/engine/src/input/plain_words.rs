//! The messages of the TOML reader, put into words that need no knowledge of Rust.

use super::unknown;

/// What the reader says that it expected, and what we say in its place.
const EXPECTATIONS: [(&str, &str); 6] = [
    ("f64", "a number"),
    ("i32", "a whole number"),
    ("u32", "a whole number, 0 or more"),
    ("u64", "a whole number, 0 or more"),
    ("usize", "a whole number, 0 or more"),
    ("a sequence", "a list in [square brackets]"),
];

/// The reader's `message` about this `line`, with the likely fix.
///
/// The reader gives its errors only as English text. A message that we do not recognise passes
/// unchanged.
pub fn reworded(message: &str, line: &str) -> String {
    // Such a message reads: unknown field `given`, expected one of `first`, `second`.
    let quoted: Vec<&str> = message.split('`').skip(1).step_by(2).collect();
    if let Some((given, known)) = quoted.split_first()
        && message.starts_with("unknown field")
    {
        return unknown("key", given, known);
    }

    let value = value_in(line);
    let number = value.trim_matches(['"', '\'']).trim().replace(',', ".");
    if number.parse::<f64>().is_ok() {
        if value.contains(',') {
            return format!(
                "{value} has a decimal comma. Write a decimal point, and no thousands separator: \
                 {number}"
            );
        }
        if message.starts_with("invalid type: string") {
            return format!("write the number without quotes: {number}");
        }
    }

    let mut message = message.to_owned();
    for (theirs, ours) in EXPECTATIONS {
        message = message.replace(&format!("expected {theirs}"), &format!("expected {ours}"));
    }
    message
}

/// What stands between the first `=` and a comment.
fn value_in(line: &str) -> &str {
    let code = line.split_once('#').map_or(line, |(code, _)| code);
    code.split_once('=').map_or("", |(_, value)| value.trim())
}
