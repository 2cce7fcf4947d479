//! What the third line of our own files records, and how their events make up boxes.
//!
//! sparkx reads one list for each event, so each of our lists is an event. The line
//!
//! ```text
//! # hadronbox-0.1.0 model=urasima-b lists_per_box=61 volume=1000,2000@50
//! ```
//!
//! says that events 0 to 60 are the first box, and that its volume doubles just after 50 fm/c. A further
//! `expansion=hubble:20@0,none:0@100` says that its edges grow with T = 20 fm/c from 0 to 100 fm/c.
//! `statistics=quantum@-inf,classical@40` says that it is a quantum gas up to 40 fm/c.

use std::fmt;

use hadronbox_engine::reactions::Model;

use super::open_boxes::Label;
use super::{List, Notes, Record};
use crate::scenario::{Action, Expansion, Scenario, Statistics, Timetable, USUAL_EXPANSION_TIME};

const PROGRAM: &str = "hadronbox-";

/// What a run records in its files. Those of the first release record nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks {
    pub model: Option<Model>,
    /// Whether the run had a hadron table of the user's own.
    pub has_own_hadrons: bool,
    /// Whether it was a nuclear collision, which has no volume.
    pub is_open_space: bool,
    lists_per_box: Option<i64>,
    /// Each volume in fm³, with the time in fm/c after which it holds.
    volumes: Vec<(f64, f64)>,
    /// Each expansion that multiplies those, with its T and its start in fm/c.
    expansions: Vec<(Expansion, f64, f64)>,
    /// Each with the time after which it holds. Before the first, they are classical.
    statistics: Vec<(Statistics, f64)>,
}

/// Joins the events of our particle lists into their boxes.
#[derive(Default)]
pub struct OwnBoxes(Option<PresentBox>);

struct PresentBox {
    number: u64,
    lists: usize,
    /// How many it should have.
    expected: Option<i64>,
    /// Of its latest list.
    event: i64,
    time: f64,
}

impl Marks {
    /// Of a run of this scenario.
    pub fn of(scenario: &Scenario) -> Self {
        let is_open_space = scenario.space().is_open();
        let mut volumes = Vec::new();

        if !is_open_space {
            let mut volume = scenario.volume;
            volumes.push((volume, f64::NEG_INFINITY));

            for (at, factor) in scenario.expansions() {
                volume *= factor;
                volumes.push((volume, at));
            }
        }

        let time = scenario.expansion_time.unwrap_or(USUAL_EXPANSION_TIME);
        let first = (!scenario.expansion.is_none()).then_some((scenario.expansion, time, 0.0));
        let later = scenario
            .agenda()
            .into_iter()
            .filter_map(|it| match it.action {
                Action::Expansion(kind, time) => Some((kind, time, it.at)),
                _ => None,
            });

        let mut statistics = Vec::new();
        if scenario.statistics.is_quantum() {
            statistics.push((scenario.statistics, f64::NEG_INFINITY));
        }
        for intervention in scenario.agenda() {
            if let Action::Statistics(kind) = intervention.action {
                statistics.push((kind, intervention.at));
            }
        }

        Self {
            model: Some(scenario.model),
            statistics,
            expansions: first.into_iter().chain(later).collect(),
            has_own_hadrons: scenario.hadrons.is_some(),
            is_open_space,
            lists_per_box: Some(Timetable::new(scenario).outputs.len() as i64),
            volumes,
        }
    }

    /// Of events in open space with the model of this scenario, of which each has so many `lists`.
    pub fn of_events(scenario: &Scenario, lists: usize) -> Self {
        Self {
            model: Some(scenario.model),
            has_own_hadrons: scenario.hadrons.is_some(),
            is_open_space: true,
            lists_per_box: Some(lists as i64),
            ..Self::default()
        }
    }

    /// From the text of a header's comment. None if another program has written it.
    pub fn parse(comment: &str) -> Option<Result<Self, String>> {
        let comment = comment.to_lowercase();
        let mut words = comment.strip_prefix(PROGRAM)?.split_whitespace();

        let mut marks = Self::default();
        let outcome = words.try_for_each(|word| marks.take(word));

        Some(outcome.map(|()| marks).ok_or_else(|| {
            "this line, in which hadronbox describes its run, is damaged. Remove all that \
             follows the version, and give --volume."
                .into()
        }))
    }

    /// In fm³, at a time in fm/c.
    pub fn volume_at(&self, time: f64) -> Option<f64> {
        let (volume, _) = self.volumes.iter().rfind(|(_, since)| *since < time)?;

        let ends = self.expansions.iter().skip(1).map(|(_, _, next)| *next);
        let factors =
            self.expansions
                .iter()
                .zip(ends.chain([time]))
                .map(|(&(kind, scale, start), end)| {
                    (1.0 + (end.min(time) - start).max(0.0) / scale).powi(kind.dimensions())
                });
        Some(volume * factors.product::<f64>())
    }

    /// Those that held at a time in fm/c.
    pub fn statistics_at(&self, time: f64) -> Statistics {
        let last = self.statistics.iter().rfind(|(_, since)| *since < time);
        last.map(|(kind, _)| *kind).unwrap_or_default()
    }

    /// Whether the box has expanded at any time.
    pub fn has_expansion(&self) -> bool {
        self.expansions.iter().any(|(kind, ..)| !kind.is_none())
    }

    /// None if the word is damaged. One that a later version has added is passed over.
    fn take(&mut self, word: &str) -> Option<()> {
        match word.split_once('=') {
            Some(("model", name)) => self.model = name.parse().ok(),
            Some(("hadrons", _)) => self.has_own_hadrons = true,
            Some(("volume", "open")) => self.is_open_space = true,
            Some(("volume", steps)) => {
                self.volumes = steps.split(',').map(volume_step).collect::<Option<_>>()?;
            }
            Some(("expansion", steps)) => {
                self.expansions = steps
                    .split(',')
                    .map(expansion_step)
                    .collect::<Option<_>>()?;
            }
            Some(("statistics", steps)) => {
                let step = |text: &str| {
                    let (kind, since) = text.split_once('@')?;
                    Some((kind.parse().ok()?, since.parse().ok()?))
                };
                self.statistics = steps.split(',').map(step).collect::<Option<_>>()?;
            }
            Some(("lists_per_box", count)) => {
                self.lists_per_box = Some(count.parse().ok().filter(|count| *count > 0)?);
            }
            _ => {}
        }
        Some(())
    }
}

/// From `VOLUME` or `VOLUME@TIME`.
fn volume_step(text: &str) -> Option<(f64, f64)> {
    let (volume, since) = text.split_once('@').unwrap_or((text, "-inf"));
    let volume = volume.parse().ok().filter(|it| (1e-3..1e15).contains(it))?;

    Some((volume, since.parse().ok()?))
}

/// From `KIND:T@START`.
fn expansion_step(text: &str) -> Option<(Expansion, f64, f64)> {
    let (kind, times) = text.split_once(':')?;
    let (time, start) = times.split_once('@')?;
    let (kind, time, start): (Expansion, f64, f64) =
        (kind.parse().ok()?, time.parse().ok()?, start.parse().ok()?);

    ((kind.is_none() || time >= 1.0) && start >= 0.0).then_some((kind, time, start))
}

/// The comment of the header's third line.
impl fmt::Display for Marks {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{PROGRAM}{}", env!("CARGO_PKG_VERSION"))?;

        if let Some(model) = self.model {
            write!(out, " model={}", <&str>::from(model))?;
        }
        if self.has_own_hadrons {
            write!(out, " hadrons=own")?;
        }
        if let Some(count) = self.lists_per_box {
            write!(out, " lists_per_box={count}")?;
        }
        if self.is_open_space {
            write!(out, " volume=open")?;
        }

        for (volume, since) in &self.volumes {
            if since.is_finite() {
                write!(out, ",{volume}@{since}")?;
            } else {
                write!(out, " volume={volume}")?;
            }
        }
        for (place, (kind, time, start)) in self.expansions.iter().enumerate() {
            let joint = if place == 0 { " expansion=" } else { "," };
            write!(out, "{joint}{}:{time}@{start}", kind.name())?;
        }
        for (place, (kind, since)) in self.statistics.iter().enumerate() {
            let joint = if place == 0 { " statistics=" } else { "," };
            write!(out, "{joint}{}@{since}", kind.name())?;
        }
        Ok(())
    }
}

impl OwnBoxes {
    /// Gives a list the number of its box. Returns the end of the box before, if this is a new one.
    pub fn regroup(
        &mut self,
        list: &mut List,
        Label { event, .. }: Label,
        marks: &Marks,
        notes: &mut Notes,
    ) -> Option<Record> {
        let time = list.time().unwrap_or(0.0);

        let goes_on = self
            .0
            .as_ref()
            .is_some_and(|last| match marks.lists_per_box {
                Some(count) => event > last.event && event / count == last.event / count,
                // The first release wrote box after box, each with rising times.
                None => time > last.time,
            });
        let ended = if goes_on { None } else { self.end(notes) };

        let present = self.0.get_or_insert(PresentBox {
            number: list.box_number,
            lists: 0,
            expected: marks.lists_per_box,
            event,
            time,
        });
        list.box_number = present.number;
        list.ordinal = present.lists;

        present.lists += 1;
        present.event = event;
        present.time = time;
        ended
    }

    /// Ends the present box, if there is one.
    pub fn end(&mut self, notes: &mut Notes) -> Option<Record> {
        let ended = self.0.take()?;

        if let Some(expected) = ended.expected.filter(|count| *count > ended.lists as i64) {
            notes.warn("lists missing", || {
                format!(
                    "The box of event {} has {} of its {expected} lists, so the file has been cut.",
                    ended.event, ended.lists
                )
            });
        }
        Some(Record::EndOfBox(ended.number))
    }
}
