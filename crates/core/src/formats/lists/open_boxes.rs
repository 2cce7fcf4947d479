//! The boxes that a file has begun and not yet ended. Their lists may come in any order.

use std::collections::{BTreeMap, HashMap};

/// How a file names a box.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Label {
    pub event: i64,
    /// SMASH runs several parallel ensembles in one event.
    pub ensemble: Option<i64>,
}

/// A box of which more may follow.
#[derive(Clone, Copy)]
pub struct OpenBox {
    pub number: u64,
    pub label: Label,
    /// How many lists it has had.
    pub lists: usize,
}

/// A label that comes again after its box has ended names a new box, with a new number.
#[derive(Default)]
pub struct OpenBoxes {
    by_number: BTreeMap<u64, OpenBox>,
    numbers: HashMap<Label, u64>,
    next_number: u64,
}

impl Label {
    /// Of a program without ensembles.
    pub fn event(event: i64) -> Self {
        Self {
            event,
            ensemble: None,
        }
    }
}

impl OpenBoxes {
    /// The box with this label, which is begun if need be.
    pub fn entry(&mut self, label: Label) -> &mut OpenBox {
        let number = *self.numbers.entry(label).or_insert_with(|| {
            self.next_number += 1;
            self.next_number
        });

        self.by_number.entry(number).or_insert(OpenBox {
            number,
            label,
            lists: 0,
        })
    }

    /// Ends the box with this label, if there is one.
    pub fn remove(&mut self, label: Label) -> Option<OpenBox> {
        self.by_number.remove(&self.numbers.remove(&label)?)
    }

    /// The label of the one that began first.
    pub fn oldest(&self) -> Option<Label> {
        Some(self.by_number.values().next()?.label)
    }

    /// The label of the one that began last.
    pub fn newest(&self) -> Option<Label> {
        Some(self.by_number.values().next_back()?.label)
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.by_number.len()
    }
}
