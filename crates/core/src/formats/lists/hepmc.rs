//! HepMC3's text files. Only their final particles are read, and no places.
//!
//! ```text
//! E NUMBER VERTICES PARTICLES
//! U GEV MM
//! W WEIGHT ...
//! P ID PARENT PDG PX PY PZ E MASS STATUS
//! V ID STATUS [INCOMING,...]
//! ```
//!
//! A parent is a particle's id, or a vertex's, which is negative. Status 1 mostly means a final particle,
//! but not in the files of SMASH and JETSCAPE. So an event is judged once all of it has been read.

use super::assembler::{Assembler, MOST_ROWS, Outcome};
use super::columns::{Layout, number};
use super::format::refusal;
use super::notes::excerpt;
use super::open_boxes::Label;
use super::reader::TextFormat;

const COLUMNS: &str = "kind id parent pdg px py pz p0 mass status";
/// SMASH writes the pole mass. A resonance's own follows from its energy and its momentum.
const SMASH_COLUMNS: &str = "kind id parent pdg px py pz p0 pole status";
/// The status of a particle that has not decayed, and that of a beam particle.
const FINAL: i64 = 1;
const BEAM: i64 = 4;

/// A line `P`, whose numbers are read only if it turns out to be final.
struct Entry {
    parent: i64,
    status: i64,
    line: String,
    place: u64,
}

/// What has been read of one event.
#[derive(Default)]
struct Event {
    entries: Vec<Entry>,
    /// As its heading states.
    vertices: usize,
    /// JETSCAPE's hadrons all come of one particle with the code 0. These are its id and its vertex's.
    hadron_source: Vec<i64>,
}

/// The reader of one such file.
pub struct HepMc {
    layout: Layout,
    /// None outside an event.
    particles_left: Option<usize>,
    event: Event,
    is_complete: bool,
}

impl HepMc {
    /// After the first line.
    pub fn new(out: &mut Assembler) -> Self {
        out.part.has_places = false;

        Self {
            layout: Layout::beginning_with(COLUMNS),
            particles_left: None,
            event: Event::default(),
            is_complete: false,
        }
    }

    fn end_event(&mut self, out: &mut Assembler) -> Outcome {
        match self.particles_left.take() {
            Some(missing @ 1..) => Err(format!(
                "the file is cut: an event lacks {missing} of its particles"
            )),
            _ => {
                self.add_final_particles(out)?;
                out.end_all_boxes()
            }
        }
    }

    fn add_final_particles(&mut self, out: &mut Assembler) -> Outcome {
        let event = std::mem::take(&mut self.event);
        let (is_final, rule) = event.rule();
        let here = out.place;

        for entry in &event.entries {
            if !is_final(&event, entry) {
                out.notes.remark("not final", || rule.into());
                continue;
            }

            // Rounding can leave a massless particle with a slightly negative mass.
            let mut words: Vec<&str> = entry.line.split_ascii_whitespace().collect();
            if words[8].starts_with('-') {
                words[8] = "0";
            }

            out.place = entry.place;
            out.add_row(self.layout.cells(&words.join(" "))?.row())?;
        }

        out.place = here;
        Ok(())
    }

    fn particle(&mut self, line: &str, words: &[&str], out: &mut Assembler) -> Outcome {
        let left = self.particles_left.and_then(|left| left.checked_sub(1));
        if left.is_none() {
            return Err("no event has room for this particle. The file is cut or damaged.".into());
        }
        self.particles_left = left;

        let whole = |place: usize| words.get(place)?.parse().ok();
        let [Some(id), Some(parent), Some(pdg), Some(status)] = [1, 2, 3, 9].map(whole) else {
            return Err("this particle's line is cut or damaged".into());
        };

        if self.event.entries.len() == MOST_ROWS {
            return Err(format!("an event may hold at most {MOST_ROWS} particles"));
        }
        if pdg == 0 && status == 0 {
            self.event.hadron_source = vec![id];
        }

        self.event.entries.push(Entry {
            parent,
            status,
            line: line.into(),
            place: out.place,
        });
        Ok(())
    }
}

impl Event {
    /// Which entries are final, and a sentence that says so.
    fn rule(&self) -> (fn(&Self, &Entry) -> bool, &'static str) {
        let is_hadronised = |event: &Self, entry: &Entry| {
            event.hadron_source.contains(&entry.parent) && entry.status >= 0
        };
        if self.entries.iter().any(|entry| is_hadronised(self, entry)) {
            return (
                is_hadronised,
                "Only what comes of JETSCAPE's hadronization is counted, without partons and holes.",
            );
        }

        // In SMASH's box the first particles go into a single vertex, and the last ones come out.
        let mut entries = self.entries.iter();
        let is_start_and_end = self.vertices == 1
            && entries.clone().all(|it| [FINAL, BEAM].contains(&it.status))
            && entries.any(|it| it.parent != 0);

        if is_start_and_end {
            (
                |_, it| it.status == FINAL && it.parent != 0,
                "Only what comes out of each event is counted, and not what goes in.",
            )
        } else {
            (
                |_, it| it.status == FINAL,
                "Only final particles, of status 1, are counted.",
            )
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
                self.event.vertices = heading[1].parse().unwrap_or(0);

                out.begin_list(Label::event(heading[0].parse().unwrap_or(0)), None)
            }
            ["U", unit, ..] => self.layout.set_energy_unit(unit),
            // Before the first event, such a line has the names of the weights.
            ["W", weight, ..] if self.particles_left.is_some() => out.set_weight(number(weight)),
            ["T", ..] => {
                let mut name_and_version: Vec<&str> = line[1..].split("\\|").take(2).collect();

                // SMASH repeats its name in its version.
                if let [name, version] = name_and_version[..]
                    && version.starts_with(name.trim())
                {
                    name_and_version.remove(0);
                }
                let program = &mut out.part.origin.program;
                program.get_or_insert_with(|| excerpt(&name_and_version.join(" ")));

                if out.part.is_of("SMASH") && self.particles_left.is_none() {
                    self.layout = Layout::beginning_with(SMASH_COLUMNS);
                }
                Ok(())
            }
            ["V", id, _, incoming, ..] => {
                let source = &mut self.event.hadron_source;
                if source
                    .first()
                    .is_some_and(|it| incoming == format!("[{it}]"))
                {
                    source.truncate(1);
                    source.extend(id.parse::<i64>());
                }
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
