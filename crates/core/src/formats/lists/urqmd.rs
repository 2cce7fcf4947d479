//! UrQMD's standard output f14, and f13, which adds each particle's last interaction.
//!
//! Each event has a header from a line `UQMD` to a line `pvec:`. Then, for each output time, come
//! a line with the count, a line of collision counters, and the rows.

use std::borrow::Cow;

use super::assembler::{Assembler, Outcome};
use super::columns::{Column, Layout, number};
use super::format::refusal;
use super::notes::excerpt;
use super::open_boxes::Label;
use super::oscar2013::after;
use super::reader::TextFormat;
use super::urqmd_types::{Identity, Numbering, is_nucleus, is_own_code};

/// Three more always follow, but their fixed widths may run together.
const COLUMNS: &str = "t x y z p0 px py pz mass ityp 2i3 charge partner";
/// The places of the type and of the charge among them.
const TYPE: usize = 9;
const CHARGE: usize = 11;

/// The last version with the older types, and the first with the newer, as the header writes them.
const VERSIONS: [u32; 2] = [30_400, 40_000];

/// The reader of one event, since each begins as a file does.
pub struct Urqmd {
    layout: Layout,
    numbering: Numbering,
    expected: Expected,
    label: Label,
    /// In fm/c, cut to whole numbers: when the event is to end, and its latest list.
    total_time: Option<f64>,
    last_time: Option<f64>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Expected {
    Header,
    Count,
    /// With the number of rows that follow.
    Counters(usize),
    Rows {
        done: usize,
        count: usize,
    },
}

impl Urqmd {
    /// From the first line, which ends with the number of the output file.
    pub fn new(header: &str, out: &mut Assembler) -> Result<Self, String> {
        let words: Vec<&str> = header.split_ascii_whitespace().collect();

        if let Some(file) = after("output_file", &words).filter(|it| !["13", "14"].contains(it)) {
            let name = format!("UrQMD's file f{}", excerpt(file));
            return Err(refusal(&name, "Give its f13, f14, f19 or f20."));
        }

        let version = after("version:", &words).unwrap_or_default();
        out.part.origin.program = Some(excerpt(&format!("UrQMD {version}")));

        let numbering = match version.parse::<u32>() {
            Ok(version) if version >= VERSIONS[1] => Numbering::Of4,
            _ => Numbering::UpTo3,
        };
        if !version
            .parse()
            .is_ok_and(|it: u32| it <= VERSIONS[0] || it == VERSIONS[1])
        {
            out.notes.remark("UrQMD version", || {
                let known = if numbering == Numbering::Of4 { "4.0" } else { "3.4" };
                format!(
                    "The types of this version of UrQMD are taken to be those of {known}, and are checked \
                     against each row's charge and mass."
                )
            });
        }

        Ok(Self {
            numbering,
            layout: Layout::beginning_with(COLUMNS),
            expected: Expected::Header,
            label: Label::default(),
            total_time: None,
            last_time: None,
        })
    }

    fn header_line(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        let words: Vec<&str> = line.split_ascii_whitespace().collect();

        if let Some(event) = after("event#", &words) {
            self.label = Label::event(event.parse().unwrap_or(0));
            self.total_time = after("total_time(fm/c):", &words).and_then(number);
        }
        if after("pvec:", &words).is_some() {
            self.expected = Expected::Count;
        }

        if words[0].eq_ignore_ascii_case("boxmode") {
            let edge = after("length(fm):", &words).and_then(number);
            let edge = edge.filter(|it| (0.1..1e5).contains(it));
            let edge = edge.ok_or("the length of the box is cut or damaged")?;

            // The header has six digits.
            out.part.volume = format!("{:.8e}", edge.powi(3)).parse().ok();
        }
        Ok(())
    }

    fn count_line(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        let words: Vec<&str> = line.split_ascii_whitespace().collect();

        // With `cto 68 1`, rows follow that are not in the count.
        let is_resonance = words
            .get(TYPE)
            .and_then(|it| it.parse().ok())
            .is_some_and(|it| !is_nucleus(it));
        if is_resonance && self.numbering == Numbering::Of4 && self.last_time.is_some() {
            out.notes.remark("reconstructed", || {
                "The reconstructed resonances are left out, since they have already decayed.".into()
            });
            return Ok(());
        }
        let (Ok(count), [_, time]) = (words[0].parse(), &words[..]) else {
            return Err("a count and a time should stand here. The file is cut or damaged.".into());
        };

        self.last_time = Some(number(time).unwrap_or(f64::INFINITY));
        self.expected = Expected::Counters(count);
        out.begin_list(self.label, Some(count))
    }

    fn row(&self, line: &str, index: usize, out: &mut Assembler) -> Outcome {
        let cells = self.layout.cells(&in_usual_form(line))?;
        let whole = |column| cells.get(column).unwrap_or(0.0) as i32;

        let mut row = cells.row();
        let identity = Identity {
            ityp: whole(Column::Ityp),
            twice_isospin: whole(Column::TwiceIsospin),
            charge: whole(Column::Charge),
            mass: row.mass,
        };

        let Some(code) = identity
            .code(self.numbering)
            .filter(|code| identity.fits(*code))
        else {
            let Identity {
                ityp,
                twice_isospin,
                charge,
                mass,
            } = identity;
            return Err(format!(
                "this version of UrQMD has no particle with ityp {ityp}, 2i3 {twice_isospin}, the charge \
                 {charge} and a mass of {mass} GeV. If it has types of its own, give its file f19."
            ));
        };

        if is_own_code(code) {
            out.notes.remark("UrQMD codes", || {
                "UrQMD's heaviest resonances are counted by their quarks. Their codes are \
                 900,000,000 + 10,000 ityp + the code of the lightest such hadron."
                    .into()
            });
        }

        row.pdg = code;
        row.id = index as u64;
        out.add_row(row)
    }

    fn expect_rows(&mut self, done: usize, count: usize) {
        self.expected = if done < count {
            Expected::Rows { done, count }
        } else {
            Expected::Count
        };
    }
}

impl TextFormat for Urqmd {
    fn line(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        match self.expected {
            Expected::Header => self.header_line(line, out)?,
            Expected::Count => self.count_line(line, out)?,
            Expected::Counters(count) => self.expect_rows(0, count),
            Expected::Rows { done, count } => {
                self.row(line, done, out)?;
                self.expect_rows(done + 1, count);
            }
        }
        Ok(())
    }

    fn end(&mut self, out: &mut Assembler) -> Outcome {
        let Some(last) = self.last_time else {
            return Err("the file is cut off in the header of an event".into());
        };

        if let Some(total) = self.total_time.filter(|total| last < total - 1.0) {
            out.notes.warn("early end", || {
                format!(
                    "Event {} ends at {last} fm/c, though its header says {total} fm/c. The file \
                     may be cut.",
                    self.label.event
                )
            });
        }
        Ok(())
    }
}

/// A row with a blank after its charge, and with its place and its momentum in front.
fn in_usual_form(line: &str) -> Cow<'_, str> {
    let mut words: Vec<&str> = line.split_ascii_whitespace().collect();
    let Some(charge) = words.get(CHARGE).copied() else {
        return line.into();
    };

    // The number of the last collision touches the charge once it fills its field.
    let width = 1 + usize::from(charge.starts_with(['-', '+']));
    let is_collision =
        |rest: &str| rest.len() > 4 && rest.bytes().all(|it| it.is_ascii_digit() || it == b'*');
    let touching = charge
        .split_at_checked(width)
        .filter(|(_, rest)| is_collision(rest));

    // A nucleus has its place and its momentum only where f13 has a particle's last interaction.
    let is_coalesced = words[TYPE].parse().is_ok_and(is_nucleus) && number(words[4]) == Some(0.0);
    if touching.is_none() && !is_coalesced {
        return line.into();
    }

    let later_reals = words[CHARGE..]
        .iter()
        .copied()
        .filter(|word| word.contains('.'));
    let later_reals: Vec<&str> = later_reals.collect();
    if is_coalesced && let Some(last_interaction) = later_reals.first_chunk::<8>() {
        words[..8].copy_from_slice(last_interaction);
    }

    if let Some((charge, collision)) = touching {
        words.splice(CHARGE..=CHARGE, [charge, collision]);
    }
    words.join(" ").into()
}
