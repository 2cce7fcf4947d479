//! A value that cannot be used, and where in a file it stands.

use std::ops::RangeInclusive;

/// A mistake in a file that has the right syntax. [`super::Document::blame`] finds its line.
#[derive(Clone, Debug)]
pub struct Fault {
    /// From the outside in.
    pub(super) path: Vec<PathStep>,
    /// The cause and the fix.
    pub message: String,
}

/// One step down into a TOML document.
#[derive(Clone, Copy, Debug)]
pub(super) enum PathStep {
    Key(&'static str),
    Item(usize),
}

impl Fault {
    /// A fault in the value of `key`.
    pub fn new(key: &'static str, message: impl Into<String>) -> Self {
        Self {
            path: vec![PathStep::Key(key)],
            message: message.into(),
        }
    }

    /// Refuses a `value` outside `range`, and NaN. `name` and `unit` are for the message.
    pub fn unless_within(
        key: &'static str,
        name: &str,
        value: f64,
        range: RangeInclusive<f64>,
        unit: &str,
    ) -> Result<(), Self> {
        if range.contains(&value) {
            return Ok(());
        }

        let (low, high) = range.into_inner();
        Err(Self::new(
            key,
            format!("{name} is {value}{unit}; allowed are {low} to {high}{unit}"),
        ))
    }

    /// Narrows a fault in a list down to one of its items.
    pub fn in_item(mut self, index: usize) -> Self {
        self.path.push(PathStep::Item(index));
        self
    }

    /// This fault, seen from outside the table `key` that holds it.
    pub fn under(mut self, key: &'static str) -> Self {
        self.path.insert(0, PathStep::Key(key));
        self
    }

    /// This fault, seen from outside the list `key`, whose item `index` holds it.
    pub fn under_item(mut self, key: &'static str, index: usize) -> Self {
        self.path.insert(0, PathStep::Item(index));
        self.under(key)
    }
}
