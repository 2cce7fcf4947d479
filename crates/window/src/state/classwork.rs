//! Opening and saving notebooks, assignments and reports, and obeying an assignment's locks.

use std::path::{Path, PathBuf};

use hadronbox_core::live::{Command, Plan};
use hadronbox_engine::error::{Error, Result};
use hadronbox_lab::{Assignment, Contents, Controls, Notebook, report};

use super::lab::{LabView, Page, lab_words};
use super::sharing::SharedLink;
use super::window_state::WindowState;
use crate::platform;

/// A seed has at most nine digits, which its field takes.
const SEEDS: u32 = 999_000_000;
/// A file's name has so many letters of the student's.
const LETTERS_OF_NAME: usize = 40;

impl WindowState {
    /// Shows this part of the laboratory in place of any lesson, or closes it.
    pub fn show_lab(&mut self, view: Option<LabView>) {
        self.stop_waiting();
        if view.is_some() {
            self.end_lesson();
            self.view.enlarged = None;
            self.keeping.offer_seconds = 0.0;
        }
        if view == Some(LabView::Class) {
            self.send(Command::Pause);
        }

        self.lab.view = view;
        self.lab.is_in_front = view.is_some();
        self.preferences.notebook = self.lab.notebook().map(|it| it.seed);

        let is_begun = self
            .lab
            .notebook()
            .is_some_and(|it| it.readings().next().is_some());
        self.lab.page = if self.lab.assignment().is_some() && !is_begun {
            Page::Task
        } else {
            Page::Readings
        };
    }

    /// Goes on with the notebook that was changed last, or begins the first.
    pub fn open_notebook(&mut self) {
        match self.latest_notebook(|_| true) {
            Some(view) => self.show_lab(Some(view)),
            None => self.begin_notebook(None),
        }
    }

    /// With a seed of its own.
    pub fn begin_notebook(&mut self, assignment: Option<Assignment>) {
        let seed = u64::from(platform::random_number() % SEEDS);

        self.lab
            .put(Notebook::new(seed, assignment, platform::now()));
        self.show_lab(Some(LabView::Notebook(seed)));
    }

    /// Goes on with this device's notebook for it, or begins one, and readies its first box.
    pub fn open_assignment(&mut self, assignment: Assignment) {
        match self.latest_notebook(|it| it.assignment.as_ref() == Some(&assignment)) {
            Some(view) => self.show_lab(Some(view)),
            None => self.begin_notebook(Some(assignment)),
        }

        if let Some(notebook) = self.lab.notebook()
            && let Some(assignment) = &notebook.assignment
        {
            self.start_assigned_box(0, assignment.values_for(notebook.seed)[0]);
        }
    }

    fn latest_notebook(&mut self, is_wanted: impl Fn(&Notebook) -> bool) -> Option<LabView> {
        self.lab.exchange();

        let mut notebooks = self.lab.shelf.latest_first().into_iter();
        let latest = notebooks.find(|it| !it.heading.is_deleted && is_wanted(it))?;
        Some(LabView::Notebook(latest.seed))
    }

    /// One of the assignment's boxes, with the student's seed. It waits at time zero.
    pub fn start_assigned_box(&mut self, place: usize, value: Option<f64>) {
        let Some((notebook, assignment)) = self.lab.notebook().zip(self.lab.assignment()) else {
            return;
        };

        let plan = assignment
            .scenario(place, value, notebook.seed)
            .and_then(|scenario| {
                let plan = Plan {
                    scenario,
                    what_if: None,
                };
                plan.checked().map(|_| plan)
            });
        match plan {
            Ok(plan) => {
                self.stop_waiting();
                self.send(Command::Start(Box::new(plan)));
                self.send(Command::Pause);
            }
            Err(error) => self.report(Err(error)),
        }
    }

    /// Whether the assignment forbids these controls. If so, the user is told.
    pub(super) fn refuses(&mut self, controls: Controls) -> bool {
        let is_forbidden = self.lab.forbids(controls);
        if is_forbidden {
            self.report(Err(Error::Input(
                "The assignment has locked this control.".into(),
            )));
        }
        is_forbidden
    }

    /// The same for a command, whichever button, key or arrow it comes from.
    pub(super) fn refuses_command(&mut self, command: &Command) -> bool {
        match command {
            Command::Switch(_) => self.refuses(Controls::Reactions),
            Command::Intervene(action) if action.is_switch() => self.refuses(Controls::Reactions),
            Command::WhatIf(Some(action))
                if action.is_switch() && self.refuses(Controls::Reactions) =>
            {
                true
            }
            Command::Intervene(_) | Command::WhatIf(Some(_)) => self.refuses(Controls::Experiments),
            _ => false,
        }
    }

    /// Adds an entry to the open notebook: at its end, or `after` the one with that id.
    pub fn add_entry(&mut self, contents: Contents, after: Option<u64>) {
        let added = self
            .lab
            .edit(|notebook, now| notebook.add(contents, after, now));
        self.report_failure(added.unwrap_or(Ok(())));
    }

    /// Whether this file is for the notebook or the pool, which then get it in the next frame. While the
    /// class is shown, any file is, so that a wrong one is named among the others.
    pub(super) fn takes_report(&mut self, path: &Path) -> bool {
        let is_ours = report::is_report(path) || self.lab.view == Some(LabView::Class);
        if is_ours {
            self.lab.arrivals.extend(reports_at(path));
        }
        is_ours
    }

    /// One report opens as a notebook, and several as a class.
    pub(super) fn watch_classwork(&mut self, seconds: f64) {
        match &std::mem::take(&mut self.lab.arrivals)[..] {
            [] => {}
            [path] if self.lab.view != Some(LabView::Class) => match report::open(path) {
                Ok(report) => {
                    let view = LabView::Notebook(report.notebook.seed);
                    self.lab.put(report.notebook);
                    self.show_lab(Some(view));
                }
                Err(error) => self.report(Err(error)),
            },
            paths => {
                paths.iter().for_each(|path| self.lab.pool.open(path));
                self.show_lab(Some(LabView::Class));
                self.report(Ok(format!(
                    "Reports in the pool: {}",
                    self.lab.pool.reports.len()
                )));
            }
        }

        // A link or Undo may have brought a lesson, and another tab may have deleted the notebook.
        let is_gone =
            matches!(self.lab.view, Some(LabView::Notebook(_))) && self.lab.notebook().is_none();
        if is_gone || (self.lesson.is_some() && self.lab.view.is_some()) {
            self.show_lab(None);
        }

        self.watch_reading();
        self.lab.keep(seconds);

        if self.lab.view == Some(LabView::Class) {
            let checked = self.lab.checking.poll(&mut self.lab.pool);
            self.report_failure(checked);
        } else {
            self.lab.checking = Default::default();
        }
    }

    /// Under the student's name, so that a class's files differ.
    pub fn save_report(&mut self) {
        let Some(notebook) = self.lab.notebook() else {
            return;
        };

        let words = notebook
            .heading
            .student
            .split(|letter: char| !letter.is_alphanumeric());
        let words: Vec<&str> = ["report"]
            .into_iter()
            .chain(words.filter(|it| !it.is_empty()))
            .collect();
        let stem: String = words.join("-").chars().take(LETTERS_OF_NAME).collect();

        let page = report::write(notebook, &platform::page_address(), lab_words());
        self.report(page.and_then(|page| self.exports.write(&stem, "html", page.as_bytes())));
    }

    /// Of the open notebook, or else of the class.
    pub fn save_readings(&mut self) {
        let table = match self.lab.notebook() {
            Some(notebook) => notebook.to_csv(lab_words()),
            None => self.lab.pool.to_csv(lab_words()),
        };
        self.report(self.exports.write("readings", "csv", &table));
    }

    /// As a page.
    pub fn save_class(&mut self) {
        let page = self.lab.pool.to_page(lab_words());
        self.report(page.and_then(|page| self.exports.write("class", "html", page.as_bytes())));
    }

    /// The teacher's draft, with the box that is running.
    fn drafted(&self) -> Result<Assignment> {
        let mut assignment = self.lab.draft.clone();
        if let Some(question) = &mut assignment.predict {
            question.choices.retain(|choice| !choice.trim().is_empty());
        }

        let plan = self.snapshot.plan();
        assignment.boxes = Vec::from_iter(plan.map(|it| it.scenario.to_toml()).transpose()?);
        Ok(assignment)
    }

    /// Opens the dialog with its link.
    pub fn share_assignment(&mut self) {
        match self.drafted().and_then(|it| it.fragment()) {
            Ok(fragment) => {
                self.shared_link = Some(SharedLink {
                    address: platform::page_address() + &fragment,
                    ..SharedLink::default()
                });
            }
            Err(error) => self.report(Err(error)),
        }
    }

    pub fn save_assignment(&mut self) {
        let text = self.drafted().and_then(|it| it.to_toml());
        self.report(
            text.and_then(|text| self.exports.write("assignment", "toml", text.as_bytes())),
        );
    }
}

/// The reports in a folder, or else the file itself.
fn reports_at(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = std::fs::read_dir(path) else {
        return vec![path.into()];
    };

    let mut files: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    files.retain(|file| report::is_report(file));
    files.sort();
    files
}
