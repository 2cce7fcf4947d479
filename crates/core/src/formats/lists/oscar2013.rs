//! OSCAR2013 as SMASH, GiBUU, the samplers and hadronbox write it, and SMASH's custom columns.
//!
//! ```text
//! #!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge
//! # Units: fm fm fm fm GeV GeV GeV GeV GeV none none e
//! # PROGRAM-VERSION
//! # event 0 ensemble 0 out 287                                        a list, and then its rows
//! # interaction in 2 out 1 rho 0 weight 92.4 partial 0.08 type 2      a reaction, and its rows
//! # event 0 ensemble 0 end 0 impact 0.000 ...                         the end of a box
//! ```

use super::Marks;
use super::assembler::{Assembler, Outcome};
use super::columns::{Layout, number};
use super::format::refusal;
use super::notes::excerpt;
use super::open_boxes::Label;
use super::reader::TextFormat;

/// The columns of a header that names none.
const USUAL_COLUMNS: &str = "t x y z mass p0 px py pz pdg id charge";
/// SMASH's number for replacing many particles at once. We record interventions with it.
pub const INTERVENTION: u8 = 7;

/// The reader of one such file.
pub struct Oscar2013 {
    layout: Layout,
    /// Whether no heading or row has come yet.
    is_in_header: bool,
    /// Whether a list of GiBUU's has yet to get its end line.
    awaits_end: bool,
}

impl Oscar2013 {
    /// From the first line, which has the format, the content and the columns.
    pub fn new(header: &str, out: &mut Assembler) -> Result<Self, String> {
        let header = header.trim_start_matches(['#', ' ', '\t']).to_lowercase();
        let mut words = header.split_whitespace().skip(1).peekable();

        match words.next().unwrap_or_default() {
            "full_event_history" => out.part.is_history = true,
            "photons" | "dileptons" => {
                let advice = "Give its output `Particles` or `Collisions`.";
                return Err(refusal("SMASH's output of photons or dileptons", advice));
            }
            _ => {}
        }

        let layout = match words.peek() {
            Some(_) => Layout::named(words),
            None => Layout::named(USUAL_COLUMNS.split(' ')),
        };
        let format = out.part.origin.format;
        layout
            .check_sufficient()
            .map_err(|cause| format!("this {format} file {cause}"))?;

        out.part.has_places = layout.has_places();
        Ok(Self {
            layout,
            is_in_header: true,
            awaits_end: false,
        })
    }

    fn comment(&mut self, comment: &str, out: &mut Assembler) -> Outcome {
        let lowercase = comment.to_ascii_lowercase();
        let words: Vec<&str> = lowercase.split_ascii_whitespace().collect();

        match words[..] {
            ["event" | "interaction", ..] if comment.contains("#!") => {
                Err("this heading is damaged".into())
            }
            ["event", ref rest @ ..] if is_heading(rest) => {
                self.is_in_header = false;
                if !out.part.is_of("GiBUU") {
                    return event(rest, out);
                }

                // GiBUU ends each list, and an event whose number comes again is the same box, later.
                if rest.contains(&"end") {
                    self.awaits_end = false;
                    return out.end_list();
                }
                self.end(out)?;
                self.awaits_end = true;
                event(rest, out)
            }
            ["interaction", "in", ..] => {
                self.is_in_header = false;
                interaction(&words, out)
            }
            ["units:", ref units @ ..] | ["units", ":", ref units @ ..] => {
                self.layout.set_units(units)
            }
            [_, ..] if self.is_in_header && out.part.origin.marks.is_none() => {
                let origin = &mut out.part.origin;
                origin.marks = Marks::parse(comment).transpose()?;

                if origin.marks.is_some() {
                    origin.program = Some(excerpt(words[0]));
                }
                origin.program.get_or_insert_with(|| excerpt(comment));
                Ok(())
            }
            _ => Ok(()),
        }
    }
}

impl TextFormat for Oscar2013 {
    fn line(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        if let Some(comment) = line.strip_prefix('#') {
            return self.comment(comment.trim_ascii(), out);
        }

        self.is_in_header = false;
        out.add_row(self.layout.cells(line)?.row())
    }

    fn end(&mut self, _: &mut Assembler) -> Outcome {
        if self.awaits_end {
            return Err("the file is cut off: the list before this has no end line".into());
        }
        Ok(())
    }
}

/// Whether the words after `event` are a heading's, and not a remark on events.
fn is_heading(words: &[&str]) -> bool {
    match words {
        [] | ["in" | "out" | "end", ..] => true,
        [first, ..] => first.starts_with(|letter: char| letter.is_ascii_digit() || letter == '*'),
    }
}

fn event(words: &[&str], out: &mut Assembler) -> Outcome {
    let event = words.first().map(|word| word.trim_end_matches([':', ',']));
    let label = Label {
        event: event.and_then(|word| word.parse().ok()).unwrap_or(0),
        ensemble: after("ensemble", words).and_then(|word| word.parse().ok()),
    };

    if words.contains(&"end") {
        out.set_impact_parameter(after("impact", words).and_then(number));
        return out.end_box(label);
    }

    // GiBUU's count has four places: it may touch its word, or overflow into asterisks.
    let joined = words.iter().find_map(|word| word.strip_prefix("out"));
    let count = after("in", words).or(joined.filter(|count| !count.is_empty()));
    let count = count.or(after("out", words));
    let stated = count.and_then(|count| count.parse().ok());

    if words.contains(&"in") {
        out.begin_box(label, stated)?;
    } else {
        out.begin_list(label, stated)?;
    }

    if words.contains(&"weight") {
        out.set_weight(after("weight", words).and_then(number))?;
    }
    Ok(())
}

fn interaction(words: &[&str], out: &mut Assembler) -> Outcome {
    let whole_number = |key| after(key, words)?.parse::<usize>().ok();
    let (Some(incoming), Some(outgoing)) = (whole_number("in"), whole_number("out")) else {
        return Err("this heading of an interaction is cut off or damaged".into());
    };

    let is_intervention = whole_number("type") == Some(INTERVENTION.into());
    out.begin_interaction([incoming, outgoing], is_intervention)
}

/// The word that follows `key`.
pub fn after<'a>(key: &str, words: &[&'a str]) -> Option<&'a str> {
    let place = words
        .iter()
        .position(|word| word.eq_ignore_ascii_case(key))?;
    words.get(place + 1).copied()
}
