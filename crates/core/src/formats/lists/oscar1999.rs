//! OSCAR1999, as SMASH, EPOS and UrQMD's f20 write it.
//!
//! Each block has a heading that begins with its numbers of incoming and outgoing rows.
//!
//! ```text
//! 0 N EVENT ENSEMBLE      the first list of a box
//! N 0 EVENT ENSEMBLE      a later list
//! 2 1 ... TYPE            a reaction
//! 0 0 EVENT ENSEMBLE      the end of a box
//! 2 0 ... TIME ...        a reaction that UrQMD has blocked, and that has not happened
//! ```

use super::assembler::{Assembler, Outcome};
use super::columns::Layout;
use super::epos::Epos;
use super::notes::excerpt;
use super::open_boxes::Label;
use super::oscar2013::INTERVENTION;
use super::reader::TextFormat;
use super::urqmd_types::updated;

const COLUMNS: &str = "id pdg 0 px py pz p0 mass x y z t";
/// The heading of a list has fewer words than this, and that of one of UrQMD's reactions has more.
const LONG_HEADING: usize = 7;

/// The reader of one such file.
pub struct Oscar1999 {
    layout: Layout,
    /// How many comments there have been since the first line.
    comments: usize,
    rows_left: usize,
    /// Whether those rows are of a blocked reaction.
    is_blocked: bool,
    /// That of the last heading with a label. UrQMD labels only the first list.
    label: Label,
    /// None for any other program.
    epos: Option<Epos>,
}

impl Oscar1999 {
    /// After the first line.
    pub fn new(out: &mut Assembler) -> Self {
        out.part.needs_end_lines = true;

        Self {
            layout: Layout::beginning_with(COLUMNS),
            comments: 0,
            rows_left: 0,
            is_blocked: false,
            label: Label::default(),
            epos: None,
        }
    }

    fn heading(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        let words: Vec<&str> = line.split_ascii_whitespace().collect();
        let count = |index: usize| words.get(index)?.parse::<u32>().ok();

        // A row also begins with two whole numbers, but is longer than any heading.
        let is_row = words.len() >= COLUMNS.split(' ').count();
        let (Some(incoming), Some(outgoing), false) = (count(0), count(1), is_row) else {
            return Err("a block's heading should stand here. The file is cut or damaged.".into());
        };

        let stated = [incoming as usize, outgoing as usize];
        self.rows_left = stated[0].saturating_add(stated[1]);

        self.is_blocked = incoming > 0 && outgoing == 0 && words.len() >= LONG_HEADING;
        if self.is_blocked {
            out.notes.remark("blocked", || {
                "Reactions that Pauli's principle has blocked are not counted.".into()
            });
            return Ok(());
        }

        if incoming > 0 && outgoing > 0 {
            let is_intervention = out.part.is_of("SMASH") && count(5) == Some(INTERVENTION.into());
            return out.begin_interaction(stated, is_intervention);
        }

        // What follows the event may be an impact parameter, which has a decimal point.
        if let Some(event) = count(2) {
            self.label = Label {
                event: event.into(),
                ensemble: count(3).map(i64::from),
            };
        }

        if let Some(epos) = &mut self.epos {
            epos.end_event(out)?;

            // The count includes rows that are not final.
            let is_last_line = stated == [0, 0] && count(2).is_none();
            return if is_last_line {
                Ok(())
            } else {
                out.begin_list(self.label, None)
            };
        }

        match stated {
            [0, 0] => out.end_box(self.label),
            [0, count] => out.begin_box(self.label, Some(count)),
            [count, _] => out.begin_list(self.label, Some(count)),
        }
    }
}

impl TextFormat for Oscar1999 {
    fn line(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        if let Some(comment) = line.strip_prefix('#') {
            self.comments += 1;
            match self.comments {
                1 => out.part.is_history = comment.contains("full_event_history"),
                2 => {
                    out.part.origin.program = Some(excerpt(comment));
                    self.epos =
                        (out.part.is_of("EPOS") && !out.part.is_history).then(Epos::default);
                }
                _ => {}
            }
            return Ok(());
        }

        if self.rows_left == 0 {
            return self.heading(line, out);
        }
        self.rows_left -= 1;
        let mut row = self.layout.cells(line)?.row();

        if self.is_blocked {
            return Ok(());
        }
        if let Some(epos) = &mut self.epos {
            return epos.add(row, line, out);
        }
        if out.part.is_of("UrQMD") {
            row.pdg = updated(row.pdg, row.mass);
        }
        out.add_row(row)
    }
}
