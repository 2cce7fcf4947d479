//! The reports of a class, with what has come of checking each reading.

use std::collections::BTreeMap;
use std::path::Path;

use hadronbox_engine::error::Result;
use strum::VariantArray;

use crate::assignment::Question;
use crate::check::Mark;
use crate::columns::{Columns, Formula};
use crate::limits::{MOST_FORMULAS, MOST_REPORTS, at_most, within};
use crate::notebook::Notebook;
use crate::plot::{Plot, PlotChoice};
use crate::reading::Reading;
use crate::report::{self, Report};
use crate::words::Words;

#[derive(Default)]
pub struct Pool {
    pub reports: Vec<Handed>,
    /// Each file that could not be read, and why.
    pub damaged: BTreeMap<String, String>,
    /// At first that of the first report's assignment.
    pub plot: PlotChoice,
    pub hides_names: bool,
}

/// One student's report.
pub struct Handed {
    pub file: String,
    pub notebook: Notebook,
    pub readings: Vec<PooledReading>,
}

pub struct PooledReading {
    pub reading: Reading,
    pub mark: Mark,
    /// Whether an earlier reading of the class is of the same moment of the same run.
    pub is_repeated: bool,
    /// Whether its student lets a fit use it.
    is_fitted: bool,
}

impl Pool {
    /// A file that is no sound report is noted, and the others still count.
    pub fn open(&mut self, path: &Path) {
        let file = path
            .file_name()
            .unwrap_or(path.as_os_str())
            .to_string_lossy();
        self.add(&file, report::open(path));
    }

    /// Of two reports from one student's notebook, the later one counts.
    pub fn add(&mut self, file: &str, report: Result<Report>) {
        let room = at_most(MOST_REPORTS, self.reports.len() + 1, "reports").map_err(within(file));
        let handed = match room.and(report) {
            Ok(report) => Handed::new(file, report),
            Err(error) => {
                self.damaged.insert(file.into(), error.to_string());
                return;
            }
        };
        self.damaged.remove(file);

        let Notebook {
            seed,
            heading,
            assignment,
            ..
        } = &handed.notebook;
        if self.reports.is_empty() {
            self.plot = assignment
                .as_ref()
                .map_or(&heading.plot, |it| &it.plot)
                .clone();
        }

        let is_same = |it: &&mut Handed| {
            (it.notebook.seed, &it.notebook.heading.student) == (*seed, &heading.student)
        };
        match self.reports.iter_mut().find(is_same) {
            Some(earlier) if earlier.notebook.last_change() > handed.notebook.last_change() => {}
            Some(earlier) => *earlier = handed,
            None => self.reports.push(handed),
        }
        self.find_repeats();
    }

    /// The same moment of the same run has the same values, whatever it is called.
    fn find_repeats(&mut self) {
        let mut seen = std::collections::HashSet::new();

        for each in self.reports.iter_mut().flat_map(|it| &mut it.readings) {
            let values = each.reading.values.measured.values();
            let bits: Vec<u32> = values.map(|it| (it.value as f32).to_bits()).collect();
            each.is_repeated = each.mark != Mark::Different && !seen.insert(bits);
        }
    }

    /// Those of all students.
    pub fn readings(&self) -> impl Iterator<Item = &PooledReading> {
        self.reports.iter().flat_map(|it| &it.readings)
    }

    /// One that has yet to be checked.
    pub fn next_to_check(&self) -> Option<&Reading> {
        self.readings()
            .find(|it| it.mark == Mark::Waiting)
            .map(|it| &it.reading)
    }

    /// Gives the `mark` to each copy of this `reading`.
    pub fn mark(&mut self, reading: &Reading, mark: Mark) {
        for each in self.reports.iter_mut().flat_map(|it| &mut it.readings) {
            if each.mark == Mark::Waiting && each.reading == *reading {
                each.mark = mark;
            }
        }
        self.find_repeats();
    }

    /// Every quantity that any student shows, and the first formula of each name.
    pub fn columns(&self) -> Columns {
        let mut shown = Vec::new();
        let mut formulas: Vec<&Formula> = Vec::new();

        for Handed { notebook, .. } in &self.reports {
            let assigned = notebook.assignment.iter();
            shown.extend(
                assigned
                    .clone()
                    .flat_map(|it| &it.columns)
                    .chain(&notebook.heading.columns)
                    .cloned(),
            );

            for formula in assigned
                .flat_map(|it| &it.formulas)
                .chain(notebook.formulas().map(|(_, it)| it))
            {
                if formulas.len() < MOST_FORMULAS
                    && formulas.iter().all(|it| it.name != formula.name)
                {
                    formulas.push(formula);
                }
            }
        }
        Columns::new(&shown, formulas)
    }

    /// It has each moment once, and no reading that is different.
    pub fn plot(&self, words: Words) -> Plot {
        let counted = self
            .readings()
            .filter(|it| !it.is_repeated && it.mark != Mark::Different);
        Plot::new(
            &self.columns(),
            &self.plot,
            counted.map(|it| (&it.reading, it.is_fitted)),
            words,
        )
    }

    /// Of the report at this `place`, or a number while the names are hidden.
    pub fn name(&self, place: usize, words: Words) -> String {
        let Handed { file, notebook, .. } = &self.reports[place];

        match notebook.heading.student.trim() {
            _ if self.hides_names => format!("{} {}", words.say("Student"), place + 1),
            "" => file.clone(),
            name => name.into(),
        }
    }

    /// Why files were left out. Their names may hold those of students.
    pub fn complaints(&self, words: Words) -> Vec<String> {
        if self.hides_names && !self.damaged.is_empty() {
            return vec![words.say(&format!(
                "Files that could not be read: {}",
                self.damaged.len()
            ))];
        }
        self.damaged
            .values()
            .map(|cause| words.say(cause))
            .collect()
    }

    /// The table by student, with its headings as the first row. It has the marks that occur.
    pub fn students(&self, words: Words) -> Vec<Vec<String>> {
        let occurs = |mark: &&Mark| self.readings().any(|it| it.mark == **mark);
        let marks: Vec<&Mark> = Mark::VARIANTS.iter().filter(occurs).collect();

        let headings = ["Student", "Readings"]
            .into_iter()
            .chain(marks.iter().map(|it| it.word()));
        let mut rows = vec![
            headings
                .chain(["repeated"])
                .map(|it| words.say(it))
                .collect(),
        ];

        for (place, Handed { readings, .. }) in self.reports.iter().enumerate() {
            let marked = marks
                .iter()
                .map(|mark| readings.iter().filter(|it| it.mark == **mark).count());
            let repeated = readings.iter().filter(|it| it.is_repeated).count();

            let counts = [readings.len()].into_iter().chain(marked).chain([repeated]);
            rows.push(
                [self.name(place, words)]
                    .into_iter()
                    .chain(counts.map(|it| it.to_string()))
                    .collect(),
            );
        }
        rows
    }

    /// A line for each reading that has been checked and not confirmed.
    pub fn doubts(&self, words: Words) -> Vec<String> {
        let doubtful = self
            .numbered()
            .filter(|(.., it)| !matches!(it.mark, Mark::Confirmed | Mark::Waiting));

        let line = |(place, number, each): (usize, usize, &PooledReading)| {
            let (name, mark) = (self.name(place, words), words.say(each.mark.word()));
            format!("{name}, #{number}: {mark}")
        };
        doubtful.map(line).collect()
    }

    /// Each question that was asked, and how many students made each of its choices.
    pub fn predictions(&self) -> Vec<(&Question, Vec<usize>)> {
        let mut tallies: Vec<(&Question, Vec<usize>)> = Vec::new();

        for Handed { notebook, .. } in &self.reports {
            let Some(question) = notebook
                .assignment
                .as_ref()
                .and_then(|it| it.predict.as_ref())
            else {
                continue;
            };
            let place = tallies
                .iter()
                .position(|(it, _)| *it == question)
                .unwrap_or_else(|| {
                    tallies.push((question, vec![0; question.choices.len()]));
                    tallies.len() - 1
                });

            if let Some(count) = notebook
                .heading
                .prediction
                .and_then(|it| tallies[place].1.get_mut(it))
            {
                *count += 1;
            }
        }
        tallies
    }

    /// Every reading, with its student and its mark.
    pub fn to_csv(&self, words: Words) -> Vec<u8> {
        let rows = self.numbered().map(|(place, number, each)| {
            let is_repeated = if each.is_repeated { "yes" } else { "no" };
            let [mark, is_repeated] = [each.mark.word(), is_repeated].map(|it| words.say(it));

            (
                vec![
                    self.name(place, words),
                    number.to_string(),
                    mark,
                    is_repeated,
                ],
                &each.reading,
            )
        });
        self.columns()
            .to_csv(&["Student", "Reading", "Check", "repeated"], rows, words)
    }

    /// Each reading with the place of its report, and its number there.
    fn numbered(&self) -> impl Iterator<Item = (usize, usize, &PooledReading)> {
        let reports = self.reports.iter().enumerate();
        reports.flat_map(|(place, it)| {
            (1..)
                .zip(&it.readings)
                .map(move |(number, each)| (place, number, each))
        })
    }
}

impl Handed {
    fn new(
        file: &str,
        Report {
            notebook,
            misprinted,
        }: Report,
    ) -> Self {
        let readings = notebook
            .readings()
            .map(|(id, reading, is_fitted)| PooledReading {
                reading: reading.clone(),
                mark: if misprinted.contains(&id) {
                    Mark::Different
                } else {
                    Mark::Waiting
                },
                is_repeated: false,
                is_fitted,
            });

        Self {
            file: file.into(),
            readings: readings.collect(),
            notebook,
        }
    }
}
