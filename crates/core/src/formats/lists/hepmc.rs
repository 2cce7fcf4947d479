//! HepMC3's text files. Only their final particles are read, and no places.
//!
//! ```text
//! E NUMBER VERTICES PARTICLES
//! U GEV MM
//! W WEIGHT ...
//! P ID PARENT PDG PX PY PZ E MASS STATUS
//! ```

use super::assembler::{Assembler, Outcome};
use super::columns::{Layout, number};
use super::format::refusal;
use super::notes::excerpt;
use super::open_boxes::Label;
use super::reader::TextFormat;

const COLUMNS: &str = "kind id parent pdg px py pz p0 mass status";
/// The status of a particle that has not decayed. Any other would be counted twice.
const FINAL: &str = "1";

/// The reader of one such file.
pub struct HepMc {
    layout: Layout,
    /// None outside an event.
    particles_left: Option<usize>,
    is_complete: bool,
}

impl HepMc {
    /// After the first line.
    pub fn new(out: &mut Assembler) -> Self {
        out.part.has_places = false;

        Self {
            layout: Layout::beginning_with(COLUMNS),
            particles_left: None,
            is_complete: false,
        }
    }

    fn end_event(&mut self, out: &mut Assembler) -> Outcome {
        match self.particles_left.take() {
            Some(missing @ 1..) => Err(format!(
                "the file is cut: an event lacks {missing} of its particles"
            )),
            _ => out.end_all_boxes(),
        }
    }

    fn particle(&mut self, line: &str, words: &[&str], out: &mut Assembler) -> Outcome {
        let left = self.particles_left.and_then(|left| left.checked_sub(1));
        if left.is_none() {
            return Err("no event has room for this particle. The file is cut or damaged.".into());
        }
        self.particles_left = left;

        match words.get(COLUMNS.split(' ').count() - 1) {
            Some(&status) if status != FINAL => {
                out.notes.remark("not final", || {
                    "Only final particles, of status 1, are counted.".into()
                });
                Ok(())
            }
            _ => {
                // Rounding can leave a massless particle with a slightly negative mass.
                let line = match words.get(8) {
                    Some(mass) if mass.starts_with('-') => {
                        [&words[..8], &["0"], &words[9..]].concat().join(" ")
                    }
                    _ => line.into(),
                };
                out.add_row(self.layout.cells(&line)?.row())
            }
        }
    }
}

impl TextFormat for HepMc {
    fn line(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        let words: Vec<&str> = line.split_ascii_whitespace().collect();

        match words[..] {
            [listing] if listing.contains("IO_GenEvent") => Err(refusal(
                "a HepMC2 file",
                "Convert it to HepMC3, for example with pyhepmc.",
            )),
            [listing] if listing.ends_with("END_EVENT_LISTING") => {
                self.is_complete = true;
                self.end_event(out)
            }
            ["E", ref heading @ ..] => {
                self.end_event(out)?;

                let count = heading.get(2).and_then(|count| count.parse().ok());
                self.particles_left = Some(count.ok_or("this event's line is cut or damaged")?);
                self.is_complete = false;

                out.begin_list(Label::event(heading[0].parse().unwrap_or(0)), None)
            }
            ["U", unit, ..] => self.layout.set_energy_unit(unit),
            // Before the first event, such a line has the names of the weights.
            ["W", weight, ..] if self.particles_left.is_some() => out.set_weight(number(weight)),
            ["T", ..] => {
                let name_and_version: Vec<&str> = line[1..].split("\\|").take(2).collect();
                let program = &mut out.part.origin.program;
                program.get_or_insert_with(|| excerpt(&name_and_version.join(" ")));
                Ok(())
            }
            ["P", ..] => self.particle(line, &words, out),
            _ => Ok(()),
        }
    }

    fn end(&mut self, _: &mut Assembler) -> Outcome {
        if !self.is_complete {
            return Err("the file is cut off: it lacks its last line, `END_EVENT_LISTING`".into());
        }
        Ok(())
    }
}
