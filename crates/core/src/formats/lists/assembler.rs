//! Turns the headings and rows of any format into records, and notices where a file is cut.
//!
//! Real files state wrong counts, so a list is as long as its rows. A short one is a cut only if
//! the file, or its part of several joined files, ends there.

use std::collections::VecDeque;

use super::columns::LARGEST_WEIGHT;
use super::format::Format;
use super::open_boxes::{Label, OpenBoxes};
use super::own_lists::OwnBoxes;
use super::row_checks::RowChecks;
use super::{Interaction, List, Notes, Origin, Record, Row};

/// In one list, or on one side of an interaction.
pub const MOST_ROWS: usize = 2_000_000;
/// Beyond this many boxes without an end line, the oldest counts as ended.
const MOST_OPEN_BOXES: usize = 100_000;

/// Nothing, or why the file cannot be read.
pub type Outcome = Result<(), String>;

/// Takes what a format's reader finds, and keeps the finished records until they are fetched.
pub struct Assembler {
    /// Of the part that is being read. Joined files have several parts, each with its header.
    pub part: Part,
    /// The line or the byte that is being read.
    pub place: u64,
    pub notes: Notes,
    pub records: VecDeque<Record>,
    filling: Option<Filling>,
    boxes: OpenBoxes,
    own_boxes: OwnBoxes,
    checks: RowChecks,
}

/// What is known of one file among those that may have been joined.
pub struct Part {
    pub origin: Origin,
    pub has_places: bool,
    /// Of its boxes in fm³, if another program's header gives it.
    pub volume: Option<f64>,
    /// Whether it is a collision history, whose events need not have lists.
    pub is_history: bool,
    /// Whether a box without an end line means a cut. A list typed by hand may lack its end line.
    pub needs_end_lines: bool,
    last_ended: Option<Label>,
    /// The times that GiBUU's later outputs are taken to have, in fm/c.
    output_times: Vec<f64>,
}

/// What the coming rows belong to.
enum Filling {
    List {
        list: List,
        label: Label,
        stated: Option<usize>,
        place: u64,
    },
    Interaction {
        interaction: Interaction,
        /// Incoming and outgoing.
        stated: [usize; 2],
    },
}

impl Part {
    /// Before its header is read.
    pub fn new(format: Format) -> Self {
        Self {
            origin: Origin {
                format,
                program: None,
                marks: None,
            },
            has_places: true,
            volume: None,
            is_history: false,
            needs_end_lines: false,
            last_ended: None,
            output_times: Vec::new(),
        }
    }

    /// Whether its header names this program.
    pub fn is_of(&self, program: &str) -> bool {
        self.origin
            .program
            .as_ref()
            .is_some_and(|it| it.contains(program))
    }
}

impl Assembler {
    /// For a file that begins in this format.
    pub fn new(format: Format) -> Self {
        Self {
            part: Part::new(format),
            place: 0,
            notes: Notes::default(),
            records: VecDeque::new(),
            filling: None,
            boxes: OpenBoxes::default(),
            own_boxes: OwnBoxes::default(),
            checks: RowChecks::default(),
        }
    }

    /// What [`Self::place`] counts.
    pub fn unit(&self) -> &'static str {
        match self.part.origin.format {
            Format::SmashBinary => "byte",
            _ => "line",
        }
    }

    /// Begins a list of the box with this `label`, which is said to have `stated` rows.
    pub fn begin_list(&mut self, label: Label, stated: Option<usize>) -> Outcome {
        // A bare heading may stand before the full one.
        if matches!(self.filling, Some(Filling::List { label: last, .. }) if last == label) {
            self.drop_bare_heading();
        }
        self.finish_filling()?;

        if self.boxes.count() >= MOST_OPEN_BOXES
            && let Some(oldest) = self.boxes.oldest()
        {
            self.close(oldest);
        }

        // Only a program lists a box more than once, and counts its rows.
        self.part.needs_end_lines |= self.boxes.entry(label).lists > 0
            && stated.is_some()
            && matches!(
                self.part.origin.format,
                Format::Oscar2013 | Format::SmashColumns
            );

        self.filling = Some(Filling::List {
            list: List {
                weight: 1.0,
                has_places: self.part.has_places,
                volume: self.part.volume,
                ..List::default()
            },
            label,
            stated,
            place: self.place,
        });
        Ok(())
    }

    /// Begins a list of a new box, even if one with this `label` has not ended.
    pub fn begin_box(&mut self, label: Label, stated: Option<usize>) -> Outcome {
        self.drop_bare_heading();
        self.finish_filling()?;

        if self.close(label) && self.part.needs_end_lines {
            return Err(format!(
                "the file is cut off before this: event {} begins again, and has had no end line",
                label.event
            ));
        }
        self.begin_list(label, stated)
    }

    /// Gives the list that has just begun the weight of its event.
    pub fn set_weight(&mut self, weight: Option<f64>) -> Outcome {
        let weight = weight.filter(|weight| weight.abs() < LARGEST_WEIGHT);
        let weight = weight.ok_or("the weight of this event is not a valid number")?;

        if let Some(Filling::List { list, .. }) = &mut self.filling {
            list.weight = weight;
        }
        Ok(())
    }

    /// Gives the list that is about to end the impact parameter of its event, in fm.
    pub fn set_impact_parameter(&mut self, impact_parameter: Option<f64>) {
        if let Some(Filling::List { list, .. }) = &mut self.filling {
            list.impact_parameter = impact_parameter.filter(|it| (0.0..1e6).contains(it));
        }
    }

    /// Begins an interaction that has `stated` incoming and outgoing rows.
    pub fn begin_interaction(&mut self, stated: [usize; 2], is_intervention: bool) -> Outcome {
        self.drop_bare_heading();
        self.finish_filling()?;

        let [incoming, outgoing] = stated;
        if incoming == 0 || incoming.max(outgoing) > MOST_ROWS {
            return Err(format!(
                "no interaction has {incoming} incoming and {outgoing} outgoing particles. The \
                 file is damaged."
            ));
        }

        self.part.is_history = true;
        self.filling = Some(Filling::Interaction {
            interaction: Interaction {
                is_intervention,
                ..Interaction::default()
            },
            stated,
        });
        Ok(())
    }

    /// Adds a particle to what has begun last. Rows without any heading are a box of their own.
    pub fn add_row(&mut self, mut row: Row) -> Outcome {
        let unit = self.unit();
        let standard_codes = self.part.origin.marks.is_none();

        row.place = self.place;
        self.checks
            .check(&mut row, unit, standard_codes, &mut self.notes)?;

        match &mut self.filling {
            None => {
                self.begin_list(Label::default(), None)?;
                self.push(row)
            }
            Some(_) => self.push(row),
        }
    }

    /// Ends a box at its end line.
    pub fn end_box(&mut self, label: Label) -> Outcome {
        self.finish_filling()?;

        // GiBUU's end line has the number of the run, and means the event before it.
        let newest = self.boxes.newest().filter(|_| label.ensemble.is_none());
        let has_closed = self.close(label) || newest.is_some_and(|newest| self.close(newest));

        // An event in which nothing was left to list is still an event.
        if !has_closed && self.part.last_ended != Some(label) {
            if self.part.is_history {
                self.boxes.entry(label);
            } else {
                self.begin_list(label, Some(0))?;
                self.finish_filling()?;
            }
            self.close(label);
        }

        self.part.last_ended = Some(label);
        self.part.needs_end_lines = true;
        Ok(())
    }

    /// Ends a list whose box may be listed again.
    pub fn end_list(&mut self) -> Outcome {
        self.part.needs_end_lines = false;
        self.finish_filling()
    }

    /// Ends all boxes, in a format that has no end lines.
    pub fn end_all_boxes(&mut self) -> Outcome {
        self.finish_filling()?;

        while let Some(oldest) = self.boxes.oldest() {
            self.close(oldest);
        }
        Ok(())
    }

    /// Fails if the part is cut off. Call it at the end of the file, and before each new header.
    pub fn end_part(&mut self) -> Outcome {
        if let Some(Filling::List { list, stated, .. }) = &self.filling
            && let Some(stated) = stated.filter(|stated| list.rows.len() < *stated)
        {
            return Err(format!(
                "the file is cut off after {} of the {stated} particles of a list",
                list.rows.len()
            ));
        }

        // What is left of a cut end line looks like a bare heading: for the same box, or for another
        // if the cut has taken the number of the ensemble.
        let lacks_end_line = match &self.filling {
            Some(Filling::List {
                list,
                label,
                stated: None,
                ..
            }) => {
                list.rows.is_empty()
                    && (self.boxes.entry(*label).lists > 0 || self.boxes.count() > 1)
            }
            Some(Filling::Interaction { .. }) => true,
            _ => false,
        };
        self.finish_filling()?;

        let unended = self.boxes.oldest().filter(|_| self.part.needs_end_lines);
        if let Some(label) = unended {
            return Err(format!(
                "the file is cut off: event {} has no end line",
                label.event
            ));
        }
        if lacks_end_line {
            return Err("the file is cut off: its last event has no end line".into());
        }

        self.end_all_boxes()?;
        self.records.extend(self.own_boxes.end(&mut self.notes));
        self.checks.finish()
    }

    fn push(&mut self, row: Row) -> Outcome {
        match &mut self.filling {
            Some(Filling::List { list, .. }) if list.rows.len() < MOST_ROWS => list.rows.push(row),
            Some(Filling::Interaction {
                interaction,
                stated,
            }) => {
                if interaction.incoming.len() < stated[0] {
                    interaction.incoming.push(row);
                } else if interaction.outgoing.len() < stated[1] {
                    interaction.outgoing.push(row);
                } else {
                    return Err(
                        "this interaction has more rows than its heading states. The \
                                file is cut or damaged here."
                            .into(),
                    );
                }
            }
            _ => return Err(format!("a list may hold at most {MOST_ROWS} particles")),
        }
        Ok(())
    }

    /// A heading with neither a count nor rows only names the event of what follows.
    fn drop_bare_heading(&mut self) {
        self.filling.take_if(|filling| {
            matches!(filling, Filling::List { list, stated: None, .. } if list.rows.is_empty())
        });
    }

    fn finish_filling(&mut self) -> Outcome {
        match self.filling.take() {
            Some(Filling::List {
                list,
                label,
                stated,
                place,
            }) => {
                self.doubt_count(stated, list.rows.len(), place);
                self.hand_over(list, label);
            }
            Some(Filling::Interaction {
                interaction,
                stated,
            }) => {
                let found = interaction.incoming.len() + interaction.outgoing.len();
                let stated = stated[0] + stated[1];

                if found < stated {
                    return Err(format!(
                        "the file is cut off after {found} of the {stated} rows of an interaction"
                    ));
                }
                self.records.push_back(Record::Interaction(interaction));
            }
            None => {}
        }
        Ok(())
    }

    fn doubt_count(&mut self, stated: Option<usize>, found: usize, place: u64) {
        let Some(stated) = stated.filter(|stated| *stated != found) else {
            return;
        };
        let fact =
            || format!("The list at line {place} states {stated} particles, and has {found}");

        if found < stated {
            self.notes.warn("short list", || {
                format!(
                    "{}. Either that count is wrong, or rows have been cut out.",
                    fact()
                )
            });
        } else {
            self.notes
                .remark("long list", || format!("{}. All of them are used.", fact()));
        }
    }

    fn hand_over(&mut self, mut list: List, label: Label) {
        let open = self.boxes.entry(label);
        list.box_number = open.number;
        list.ordinal = open.lists;
        open.lists += 1;

        if list.ordinal > 0 && self.part.is_of("GiBUU") {
            self.give_output_time(&mut list);
        }

        if let Some(marks) = &self.part.origin.marks {
            list.volume = marks.volume_at(list.time().unwrap_or(0.0));

            if !self.part.is_history {
                let ended = self
                    .own_boxes
                    .regroup(&mut list, label, marks, &mut self.notes);
                self.records.extend(ended);
            }
        }
        self.records.push_back(Record::List(list));
    }

    /// GiBUU does not write the time of an output. A row has that of its last collision, so the latest
    /// row of the first box is the best that is known, and serves all boxes.
    fn give_output_time(&mut self, list: &mut List) {
        /// Keeps two outputs apart if nothing has collided between them, in fm/c.
        const LEAST_STEP: f64 = 1e-3;

        let times = &mut self.part.output_times;
        if times.len() < list.ordinal {
            let earliest = times.last().unwrap_or(&0.0) + LEAST_STEP;
            times.push(list.time().map_or(earliest, |latest| latest.max(earliest)));
        }

        for row in &mut list.rows {
            row.time = times[list.ordinal - 1];
        }
        self.notes.remark("output times", || {
            "GiBUU does not write the times of its outputs. Each counts at the last collision of its \
             first box, which is a little too early."
                .into()
        });
    }

    /// Returns whether such a box was open.
    fn close(&mut self, label: Label) -> bool {
        let Some(ended) = self.boxes.remove(label) else {
            return false;
        };

        // In our own lists, a box goes on through many events.
        let is_regrouped = self.part.origin.marks.is_some() && !self.part.is_history;
        if !is_regrouped {
            self.records.push_back(Record::EndOfBox(ended.number));
        }
        true
    }
}
