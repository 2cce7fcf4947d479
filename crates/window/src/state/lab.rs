//! What the window holds of the laboratory course, and how the notebooks outlast it.

use std::path::PathBuf;

use hadronbox_lab::{Assignment, Controls, Notebook, Pool, Shelf, Words};

use super::reading::Wait;
use crate::checking::Checking;
use crate::language::{retell_if_ours, spoken};
use crate::platform::{self, Kept};

/// Another window's changes are looked for this often, in seconds.
const LOOKING_INTERVAL: f64 = 1.0;

#[derive(Default)]
pub struct Lab {
    /// None while it is closed.
    pub view: Option<LabView>,
    pub page: Page,
    /// Whether it is the pane that a narrow window shows.
    pub is_in_front: bool,

    pub shelf: Shelf,
    pub storage: Storage,
    /// Of a reading that is to be taken.
    pub wait: Option<Wait>,

    pub pool: Pool,
    pub checking: Checking,
    /// The reports that have come since the last frame.
    pub(super) arrivals: Vec<PathBuf>,
    /// The assignment that a teacher is writing.
    pub draft: Assignment,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabView {
    /// The one with this seed.
    Notebook(u64),
    Draft,
    Class,
}

/// Of a notebook.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Page {
    Task,
    #[default]
    Readings,
    Plot,
    HandIn,
    /// The plots of the running gas, whose place the notebook takes.
    Live,
}

#[derive(Default)]
pub struct Storage {
    /// A test or a film leaves the device's notebooks alone.
    is_used: bool,
    /// Whether the device has refused the last change.
    pub has_failed: bool,
    is_outdated: bool,
    /// What the device held when it was last looked at, and the seconds since then.
    text: String,
    age: f64,
}

impl Lab {
    /// The one that is open.
    pub fn notebook(&self) -> Option<&Notebook> {
        let mut notebooks = self.shelf.notebooks.iter();
        notebooks.find(|it| self.view == Some(LabView::Notebook(it.seed)))
    }

    /// Changes that one. `change` gets the time too, in seconds since 1970.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Notebook, f64) -> T) -> Option<T> {
        let mut notebooks = self.shelf.notebooks.iter_mut();
        let notebook = notebooks.find(|it| self.view == Some(LabView::Notebook(it.seed)))?;

        self.storage.is_outdated = true;
        Some(change(notebook, platform::now()))
    }

    /// Merges it with the copy that is here already, if there is one.
    pub fn put(&mut self, notebook: Notebook) {
        self.shelf.put(notebook);
        self.storage.is_outdated = true;
    }

    /// That of the open notebook.
    pub fn assignment(&self) -> Option<&Assignment> {
        self.notebook()?.assignment.as_ref()
    }

    /// Whether that has locked or hidden these controls.
    pub fn forbids(&self, controls: Controls) -> bool {
        self.assignment().is_some_and(|it| it.forbids(controls))
    }

    pub fn hides(&self, controls: Controls) -> bool {
        self.assignment()
            .is_some_and(|it| it.hidden.contains(&controls))
    }

    /// Takes what the device holds, and from then on keeps each change there.
    pub fn use_storage(&mut self) {
        self.storage.is_used = true;
        self.exchange();

        let draft = platform::kept(Kept::Draft).and_then(|text| toml::from_str(&text).ok());
        self.draft = draft.unwrap_or_default();
    }

    /// It is kept as an assignment's file, even while it is incomplete.
    pub fn keep_draft(&self) {
        if self.storage.is_used {
            platform::keep(
                Kept::Draft,
                &toml::to_string(&self.draft).unwrap_or_default(),
            );
        }
    }

    /// Stores a change at once, so that a crash loses nothing. So many `seconds` have passed.
    pub fn keep(&mut self, seconds: f64) {
        self.storage.age += seconds;

        if self.storage.is_outdated || (self.view.is_some() && self.storage.age > LOOKING_INTERVAL)
        {
            self.exchange();
        }
    }

    /// Takes in what the device holds, and writes back whatever it lacks.
    pub fn exchange(&mut self) {
        let storage = &mut self.storage;
        let is_outdated = std::mem::take(&mut storage.is_outdated);
        storage.age = 0.0;
        if !storage.is_used {
            return;
        }

        let held = platform::kept(Kept::Notebooks).unwrap_or_default();
        let is_new = held != storage.text;
        if is_new {
            self.shelf.merge(&held, platform::now());
        }
        storage.text = held;

        if is_new || is_outdated {
            let text = self.shelf.text();
            storage.has_failed = text != storage.text && !platform::keep(Kept::Notebooks, &text);

            if !storage.has_failed {
                storage.text = text;
            }
        }
    }
}

/// Those of the present language.
pub fn lab_words() -> Words<'static> {
    Words {
        language: spoken().code(),
        has_decimal_comma: spoken().has_decimal_comma(),
        tell: retell_if_ours,
    }
}
