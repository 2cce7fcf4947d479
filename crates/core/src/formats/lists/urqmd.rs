//! UrQMD's standard output f14, and f13, which adds each particle's last interaction.
//!
//! Each event has a header from a line `UQMD` to a line `pvec:`. Then, for each output time, come
//! a line with the count, a line of collision counters, and the rows.

use hadronbox_engine::hadrons::members_of;

use super::assembler::{Assembler, Outcome};
use super::columns::{Column, Layout, number};
use super::format::refusal;
use super::notes::excerpt;
use super::open_boxes::Label;
use super::oscar2013::after;
use super::reader::TextFormat;

/// Three more always follow, but their fixed widths may run together.
const COLUMNS: &str = "t x y z p0 px py pz mass ityp 2i3 charge partner";

/// UrQMD's species that have codes of the Particle Data Group.
const SPECIES: [(i32, &str); 35] = [
    (1, "N"),
    (2, "N(1440)"),
    (3, "N(1520)"),
    (4, "N(1535)"),
    (5, "N(1650)"),
    (6, "N(1675)"),
    (7, "N(1680)"),
    (8, "N(1700)"),
    (9, "N(1710)"),
    (10, "N(1720)"),
    (14, "N(2190)"),
    (17, "Delta"),
    (18, "Delta(1600)"),
    (19, "Delta(1620)"),
    (20, "Delta(1700)"),
    (21, "Delta(1900)"),
    (22, "Delta(1905)"),
    (23, "Delta(1910)"),
    (24, "Delta(1920)"),
    (25, "Delta(1930)"),
    (26, "Delta(1950)"),
    (27, "Lambda"),
    (40, "Sigma"),
    (49, "Xi"),
    (55, "Omega"),
    (100, "photon"),
    (101, "pi"),
    (102, "eta"),
    (103, "omega"),
    (104, "rho"),
    (105, "f0(980)"),
    (106, "K"),
    (107, "eta'"),
    (108, "K*(892)"),
    (109, "phi"),
];

/// Any other species gets this code, plus 10,000 times its type, plus the digits of its quarks.
const FIRST_OWN_CODE: i32 = 900_000_000;

/// The reader of one event, since each begins as a file does.
pub struct Urqmd {
    layout: Layout,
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

        Ok(Self {
            layout: Layout::beginning_with(COLUMNS),
            expected: Expected::Header,
            label: Label::default(),
            total_time: None,
            last_time: None,
        })
    }

    fn header_line(&mut self, line: &str) {
        let words: Vec<&str> = line.split_ascii_whitespace().collect();

        if let Some(event) = after("event#", &words) {
            self.label = Label::event(event.parse().unwrap_or(0));
            self.total_time = after("total_time(fm/c):", &words).and_then(number);
        }
        if after("pvec:", &words).is_some() {
            self.expected = Expected::Count;
        }
    }

    fn count_line(&mut self, line: &str, out: &mut Assembler) -> Outcome {
        let words: Vec<&str> = line.split_ascii_whitespace().collect();
        let (Ok(count), [_, time]) = (words[0].parse(), &words[..]) else {
            return Err("a count and a time should stand here. The file is cut or damaged.".into());
        };

        self.last_time = Some(number(time).unwrap_or(f64::INFINITY));
        self.expected = Expected::Counters(count);
        out.begin_list(self.label, Some(count))
    }

    fn row(&self, line: &str, index: usize, out: &mut Assembler) -> Outcome {
        let cells = self.layout.cells(line)?;
        let whole = |column| cells.get(column).unwrap_or(0.0) as i32;

        let species = whole(Column::Ityp);
        let twice_isospin = whole(Column::TwiceIsospin);
        let code = pdg_code(species, twice_isospin, whole(Column::Charge)).ok_or_else(|| {
            format!("UrQMD has no particle with ityp {species} and 2i3 {twice_isospin}")
        })?;

        if code.unsigned_abs() / 10_000_000 == FIRST_OWN_CODE.unsigned_abs() / 10_000_000 {
            out.notes.remark("UrQMD codes", || {
                "UrQMD's heavier resonances are counted by their quarks. Their codes are \
                 900,000,000 + 10,000 ityp + the code of the lightest such hadron."
                    .into()
            });
        }

        let mut row = cells.row();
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
            Expected::Header => self.header_line(line),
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

/// From UrQMD's type, twice the isospin projection, and the charge.
fn pdg_code(species: i32, twice_isospin: i32, charge: i32) -> Option<i32> {
    // Particles that UrQMD only carries along have their codes moved away from zero.
    const SHIFT: i32 = 1000;

    match species {
        i32::MIN => return None,
        _ if species < 0 => {
            return Some(-pdg_code(-species, twice_isospin.checked_neg()?, -charge)?);
        }
        _ if species > SHIFT => return Some(species - SHIFT),
        _ => {}
    }

    let member_of = |multiplet: &str| {
        let members = members_of(multiplet);
        let twice_place = twice_isospin.checked_add(members.len() as i32 - 1)?;
        let place = usize::try_from(twice_place).ok().filter(|it| it % 2 == 0)? / 2;

        members.get(place).copied()
    };
    if let Some((_, multiplet)) = SPECIES.iter().find(|(ityp, _)| *ityp == species) {
        return member_of(multiplet);
    }

    let lightest = match species {
        11..=16 => member_of("N")?,
        28..=39 => member_of("Lambda")?,
        41..=48 => member_of("Sigma")?,
        50..=54 => member_of("Xi")?,
        110 | 113 | 117 | 121 | 125 | 129 => member_of("K")?,
        111..=132 if charge == 0 => 111,
        111..=132 => 211 * charge.signum(),
        // With charm: D mesons have isospin, D_s mesons have charge, and charmonium has neither.
        133..=139 if twice_isospin != 0 => 421 - 10 * i32::from(charge != 0),
        133..=139 => 441 - 10 * i32::from(charge != 0),
        _ => return None,
    };
    Some(lightest + lightest.signum() * (FIRST_OWN_CODE + 10_000 * species))
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::hadrons::PdgCode;

    #[test]
    fn types_become_codes_with_the_same_charges() {
        // The type, 2 I₃, and then B, Q and S.
        let cases = [
            (1, 1, [1, 1, 0]),
            (-1, 1, [-1, 0, 0]),
            (17, -3, [1, -1, 0]),
            (12, -1, [1, 0, 0]),
            (30, 0, [1, 0, -1]),
            (-41, 2, [-1, 1, 1]),
            (50, -1, [1, -1, -2]),
            (101, -2, [0, -1, 0]),
            (-106, 1, [0, 0, -1]),
            (113, 1, [0, 1, 1]),
            (114, -2, [0, -1, 0]),
            (133, 1, [0, 1, 0]),
            (138, 0, [0, 1, 1]),
            (-1013, 0, [0, 1, 0]),
        ];

        for (species, twice_isospin, expected) in cases {
            let code = pdg_code(species, twice_isospin, expected[1]).unwrap();
            let found = PdgCode(code).charges().unwrap();

            let charges = [found.baryon, found.electric, found.strangeness];
            assert_eq!(charges, expected, "{species}");
        }

        assert_eq!(pdg_code(105, 0, 0), Some(9010221));
        assert_eq!(pdg_code(1, 0, 0), None);
        assert!(SPECIES.iter().all(|(_, name)| !members_of(name).is_empty()));
    }
}
