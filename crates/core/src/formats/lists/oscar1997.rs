//! OSCAR1997, as iSS and UrQMD's f19 write it.
//!
//! Three lines of header are followed by events, each with a line `NUMBER COUNT IMPACT ANGLE` and
//! that many rows. A row has the place and the time of its particle's last interaction.

use super::assembler::{Assembler, Outcome};
use super::columns::Layout;
use super::notes::excerpt;
use super::open_boxes::Label;
use super::reader::TextFormat;
use super::urqmd_types::updated;

const COLUMNS: &str = "id pdg px py pz p0 mass x y z t";
const HEADER_LINES: usize = 3;
/// UrQMD's mode for films lists an event at many times, under a heading of this many words.
const FILM_HEADING: usize = 6;

/// The reader of one such file.
pub struct Oscar1997 {
    layout: Layout,
    header_lines_read: usize,
    rows_left: usize,
    last_event: Option<i64>,
}

impl Oscar1997 {
    /// After the first line.
    pub fn new() -> Self {
        Self {
            layout: Layout::beginning_with(COLUMNS),
            header_lines_read: 1,
            rows_left: 0,
            last_event: None,
        }
    }

    fn heading(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        let words: Vec<&str> = line.split_ascii_whitespace().collect();
        let Some((event, count)) = event_and_count(&words) else {
            return Err("an event's heading should stand here. The file is cut or damaged.".into());
        };

        if words.len() != FILM_HEADING || self.last_event != Some(event) {
            out.end_all_boxes()?;
        }
        self.last_event = Some(event);
        self.rows_left = count;

        out.begin_list(Label::event(event), Some(count))
    }
}

fn event_and_count(words: &[&str]) -> Option<(i64, usize)> {
    match words {
        [event, count, ..] if words.len() <= FILM_HEADING => {
            Some((event.parse().ok()?, count.parse().ok()?))
        }
        _ => None,
    }
}

impl TextFormat for Oscar1997 {
    fn line(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        if self.header_lines_read < HEADER_LINES {
            self.header_lines_read += 1;
            let words: Vec<&str> = line.split_ascii_whitespace().collect();

            // The third line is free text, which may have been blank.
            if event_and_count(&words).is_some() {
                self.header_lines_read = HEADER_LINES;
                return self.heading(line, out);
            }
            if self.header_lines_read == HEADER_LINES {
                out.part.origin.program = Some(excerpt(&words[..words.len().min(2)].join(" ")));
            }
            return Ok(());
        }

        if line.starts_with('#') {
            return Ok(());
        }
        if self.rows_left == 0 {
            return self.heading(line, out);
        }
        self.rows_left -= 1;
        let mut row = self.layout.cells(line)?.row();

        if out.part.is_of("UrQMD") {
            row.pdg = updated(row.pdg, row.mass);
        }
        out.add_row(row)
    }
}
