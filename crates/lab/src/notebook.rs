//! What one student has measured and written. Times are in seconds since 1970.
//!
//! Two tabs may change one notebook. So each part knows when it was last edited, a deleted entry stays
//! for a while, and two copies can always be merged.

use hadronbox_engine::error::{Error, Result};
use serde::{Deserialize, Serialize};

use crate::assignment::Assignment;
use crate::columns::{Columns, Formula};
use crate::limits::{MOST_ENTRIES, MOST_FORMULAS, at_most, short_lines, short_text, within};
use crate::picture::Picture;
use crate::plot::{Plot, PlotChoice};
use crate::reading::Reading;
use crate::words::Words;

const VERSION: u32 = 1;
/// So many entries can be put between two that were made one after the other.
const GAP: u64 = 1000;
/// A deletion can be undone for a week.
pub const UNDO_SECONDS: f64 = 7.0 * 86_400.0;

/// As JSON, it is both what a device keeps and the data in a report.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notebook {
    version: u32,
    /// The student's own seed. It also tells notebooks apart.
    pub seed: u64,
    pub assignment: Option<Assignment>,
    pub heading: Heading,
    /// Of the heading.
    edited: f64,
    /// In the order of their ids.
    entries: Vec<Entry>,
}

/// All that can be changed, apart from the entries.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Heading {
    pub title: String,
    pub student: String,
    /// A place among the assignment's choices.
    pub prediction: Option<usize>,
    /// The keys of the quantities that the table shows. A reading holds all.
    pub columns: Vec<String>,
    pub plot: PlotChoice,
    /// Of the whole notebook.
    pub is_deleted: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// The microsecond of its making, or just after that of the entry which it follows.
    pub id: u64,
    edited: f64,
    is_deleted: bool,
    pub contents: Contents,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Contents {
    Reading { reading: Reading, is_fitted: bool },
    Note(String),
    Picture { picture: Picture, caption: String },
    Formula(Formula),
}

impl Notebook {
    /// With the columns and the plot of its assignment, if it has one.
    pub fn new(seed: u64, assignment: Option<Assignment>, now: f64) -> Self {
        let usual = assignment.clone().unwrap_or_default();
        let formulas = (0..).zip(usual.formulas).map(|(id, formula)| Entry {
            id,
            edited: now,
            is_deleted: false,
            contents: Contents::Formula(formula),
        });

        Self {
            version: VERSION,
            seed,
            assignment,
            heading: Heading {
                title: usual.title,
                columns: usual.columns,
                plot: usual.plot,
                ..Heading::default()
            },
            edited: now,
            entries: formulas.collect(),
        }
    }

    /// Reads and checks one. `origin` names it in messages.
    pub fn from_json(origin: &str, json: serde_json::Value) -> Result<Self> {
        if let Some(version) = json["version"].as_u64().filter(|it| *it > VERSION.into()) {
            return Err(Error::Input(format!(
                "{origin} is a notebook of version {version}, from a newer hadronbox. Open it there."
            )));
        }

        let mut notebook: Self = serde_json::from_value(json).map_err(|_| damaged(origin))?;
        notebook.check().map_err(within(origin))?;

        notebook.entries.sort_by_key(|entry| entry.id);
        notebook.entries.dedup_by_key(|entry| entry.id);
        Ok(notebook)
    }

    /// Without those that are deleted.
    pub fn entries(&self) -> impl DoubleEndedIterator<Item = &Entry> {
        self.entries.iter().filter(|entry| !entry.is_deleted)
    }

    /// Each with its id, and with whether the student lets the fit use it.
    pub fn readings(&self) -> impl Iterator<Item = (u64, &Reading, bool)> {
        self.entries().filter_map(|entry| match &entry.contents {
            Contents::Reading { reading, is_fitted } => Some((entry.id, reading, *is_fitted)),
            _ => None,
        })
    }

    /// Each with its id.
    pub fn formulas(&self) -> impl Iterator<Item = (u64, &Formula)> {
        self.entries().filter_map(|entry| match &entry.contents {
            Contents::Formula(formula) => Some((entry.id, formula)),
            _ => None,
        })
    }

    /// Of its table.
    pub fn columns(&self) -> Columns {
        Columns::new(
            &self.heading.columns,
            self.formulas().map(|(_, formula)| formula),
        )
    }

    /// As the student has chosen it.
    pub fn plot(&self, words: Words) -> Plot {
        let readings = self
            .readings()
            .map(|(_, reading, is_fitted)| (reading, is_fitted));
        Plot::new(&self.columns(), &self.heading.plot, readings, words)
    }

    /// Its table.
    pub fn to_csv(&self, words: Words) -> Vec<u8> {
        let rows = (1..).zip(self.readings());
        let rows = rows.map(|(number, (_, reading, _))| (vec![number.to_string()], reading));
        self.columns().to_csv(&["Reading"], rows, words)
    }

    /// When any part of it was last edited.
    pub fn last_change(&self) -> f64 {
        self.entries
            .iter()
            .map(|entry| entry.edited)
            .fold(self.edited, f64::max)
    }

    /// Adds an entry at the end, or `after` the one with that id.
    pub fn add(&mut self, contents: Contents, after: Option<u64>, now: f64) -> Result<()> {
        self.check_room_for(&contents)?;

        let last = self.entries.last().map_or(0, |entry| entry.id);
        let mut id = after.unwrap_or(((1e6 * now) as u64).max(last.saturating_add(GAP)));
        while self.entries.iter().any(|entry| entry.id == id) {
            id = id.wrapping_add(1);
        }

        let entry = Entry {
            id,
            edited: now,
            is_deleted: false,
            contents,
        };
        self.entries
            .insert(self.entries.partition_point(|it| it.id < id), entry);
        Ok(())
    }

    pub fn set_heading(&mut self, heading: Heading, now: f64) {
        self.heading = heading;
        self.edited = later(self.edited, now);
    }

    /// Puts other `contents` into the entry with this id. None deletes it.
    pub fn edit(&mut self, id: u64, contents: Option<Contents>, now: f64) {
        let edited = later(self.last_change(), now);

        if let Some(entry) = self.entries.iter_mut().find(|entry| entry.id == id) {
            entry.edited = edited;
            match contents {
                Some(contents) => entry.contents = contents,
                None => entry.is_deleted = true,
            }
        }
    }

    pub fn can_undo(&self) -> bool {
        self.entries.iter().any(|entry| entry.is_deleted)
    }

    /// Brings back the entry that was deleted last.
    pub fn undo_deletion(&mut self, now: f64) -> Result<()> {
        let deleted = (0..self.entries.len()).filter(|place| self.entries[*place].is_deleted);

        if let Some(place) =
            deleted.max_by(|a, b| self.entries[*a].edited.total_cmp(&self.entries[*b].edited))
        {
            self.check_room_for(&self.entries[place].contents)?;

            let entry = &mut self.entries[place];
            entry.is_deleted = false;
            entry.edited = later(entry.edited, now);
        }
        Ok(())
    }

    /// Takes each part of another copy that was edited later, and each entry that only it has.
    pub fn merge(&mut self, other: Self) {
        if other.edited > self.edited {
            (self.heading, self.edited) = (other.heading, other.edited);
        }

        for entry in other.entries {
            match self.entries.binary_search_by_key(&entry.id, |it| it.id) {
                Ok(place) if entry.edited > self.entries[place].edited => {
                    self.entries[place] = entry
                }
                Ok(_) => {}
                Err(place) => self.entries.insert(place, entry),
            }
        }
    }

    /// Drops for good what was deleted `before` this time.
    pub(crate) fn forget_deleted(&mut self, before: f64) {
        let is_due = |entry: &mut Entry| entry.is_deleted && entry.edited < before;

        // The deletion still counts as a change.
        for entry in self.entries.extract_if(.., is_due) {
            self.edited = self.edited.max(entry.edited);
        }
    }

    fn check_room_for(&self, contents: &Contents) -> Result<()> {
        contents.check()?;
        at_most(MOST_ENTRIES, self.entries().count() + 1, "entries")?;

        let is_formula = matches!(contents, Contents::Formula(_));
        at_most(
            MOST_FORMULAS,
            usize::from(is_formula) * (self.formulas().count() + 1),
            "formulas",
        )
    }

    /// Two tabs together may have gone past a limit, and what they wrote must still open.
    fn check(&self) -> Result<()> {
        let Heading {
            title,
            student,
            plot,
            ..
        } = &self.heading;
        short_lines([title, student, &plot.x, &plot.y])?;

        at_most(2 * MOST_ENTRIES, self.entries().count(), "entries")?;
        at_most(2 * MOST_FORMULAS, self.formulas().count(), "formulas")?;

        self.assignment
            .iter()
            .try_for_each(Assignment::check_sizes)?;
        self.entries
            .iter()
            .try_for_each(|entry| entry.contents.check())
    }
}

impl Contents {
    fn check(&self) -> Result<()> {
        match self {
            Self::Reading { reading, .. } => short_lines([&reading.title]),
            Self::Note(text) => short_text(text),
            Self::Picture { picture, caption } => picture.check().and(short_lines([caption])),
            Self::Formula(formula) => short_lines([&formula.name, &formula.text]),
        }
    }
}

/// A clock may stand still, or be set back.
fn later(before: f64, now: f64) -> f64 {
    now.max(before + 1e-3)
}

pub fn damaged(origin: &str) -> Error {
    Error::Input(format!(
        "{origin} is no report of hadronbox, or it is damaged. Ask for it again."
    ))
}
