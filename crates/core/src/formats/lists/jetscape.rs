//! JETSCAPE's final states, which have neither masses nor places.
//!
//! ```text
//! # JETSCAPE_FINAL_STATE v2 | N pid status E Px Py Pz
//! # Event 1 weight 1.0 EPangle 0.0 N_hadrons 25
//! # sigmaGen 0.0003 sigmaErr 6e-07                       the end of the file
//! ```

use super::assembler::{Assembler, Outcome};
use super::columns::{Column, Layout, number};
use super::open_boxes::Label;
use super::oscar2013::after;
use super::reader::TextFormat;

/// The reader of one such file.
pub struct Jetscape {
    layout: Layout,
    /// None before the first event, and after the last line.
    event: Option<Event>,
    is_complete: bool,
}

struct Event {
    label: Label,
    weight: Option<f64>,
    stated: usize,
    rows: usize,
}

impl Jetscape {
    /// From the first line, which names the columns after a bar.
    pub fn new(header: &str, out: &mut Assembler) -> Result<Self, String> {
        let (_, names) = header.split_once('|').unwrap_or_default();
        let names = names.split_ascii_whitespace();

        let layout = Layout::named(names.map(|name| if name == "N" { "id" } else { name }));
        layout
            .check_sufficient()
            .map_err(|cause| format!("this JETSCAPE file {cause}"))?;

        out.part.has_places = false;
        Ok(Self {
            layout,
            event: None,
            is_complete: false,
        })
    }

    fn end_event(&mut self) -> Outcome {
        match self.event.take() {
            Some(Event { stated, rows, .. }) if rows < stated => Err(format!(
                "the file is cut after {rows} of the {stated} particles of an event"
            )),
            _ => Ok(()),
        }
    }

    fn comment(&mut self, words: &[&str], out: &mut Assembler) -> Outcome {
        if after("sigmaGen", words).is_some() {
            self.is_complete = true;
            return self.end_event();
        }
        if words.contains(&"JETSCAPE_FINAL_STATE") && !self.is_complete {
            return Err(
                "the file is cut: another begins before its last line, `# sigmaGen`".into(),
            );
        }

        let Some(event) = after("Event", words) else {
            return Ok(());
        };
        self.end_event()?;
        self.is_complete = false;

        let stated = after("N_hadrons", words).or(after("N_partons", words));
        let event = Event {
            label: Label::event(event.parse().unwrap_or(0)),
            weight: after("weight", words).map_or(Some(1.0), number),
            stated: stated.and_then(|count| count.parse().ok()).unwrap_or(0),
            rows: 0,
        };
        self.event.insert(event).begin(out)
    }
}

impl Event {
    fn begin(&self, out: &mut Assembler) -> Outcome {
        out.end_all_boxes()?;
        out.begin_list(self.label, None)?;
        out.set_weight(self.weight)
    }
}

impl TextFormat for Jetscape {
    fn line(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        if let Some(comment) = line.strip_prefix('#') {
            let words: Vec<&str> = comment.split_ascii_whitespace().collect();
            return self.comment(&words, out);
        }

        let event = self.event.as_mut();
        let event = event.ok_or("this row belongs to no event. The file is cut or damaged.")?;
        let cells = self.layout.cells(line)?;

        if event.rows > 0 && cells.get(Column::Id) == Some(0.0) {
            out.notes.remark("oversampled", || {
                "Where the index returns to 0 within an event, a new sample begins. Each counts \
                 as an event."
                    .into()
            });
            event.begin(out)?;
        }
        event.rows += 1;

        if cells.get(Column::Status).is_some_and(|status| status < 0.0) {
            out.notes.remark("holes", || {
                "Rows with a negative status are left out, and are not subtracted.".into()
            });
            return Ok(());
        }
        out.add_row(cells.row())
    }

    fn end(&mut self, _: &mut Assembler) -> Outcome {
        self.end_event()?;

        if !self.is_complete {
            return Err("the file is cut off: it lacks its last line, `# sigmaGen`".into());
        }
        Ok(())
    }
}
