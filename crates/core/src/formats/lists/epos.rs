//! The events of EPOS's OSCAR1999.
//!
//! Each is one block under `N 0 EVENT IMPACT ANGLE`, and a single line `0 0` ends the file. The codes are
//! EPOS's own unless the run had `idchoice pdg`. The header does not say which, but the masses tell.

use hadronbox_engine::hadrons::PdgCode;

use super::Row;
use super::assembler::{Assembler, MOST_ROWS, Outcome};

/// Each of EPOS's codes with that of the Particle Data Group, and with the mass in GeV. An antiparticle
/// has both codes negative.
const CODES: [(i32, i32, f64); 38] = [
    (10, 22, 0.0),
    (11, 12, 0.0),
    (12, 11, 0.0),
    (13, 14, 0.0),
    (14, 13, 0.106),
    (17, 1_000_010_020, 1.876),
    (20, 310, 0.498),
    (-20, 130, 0.498),
    (110, 111, 0.135),
    (120, 211, 0.140),
    (130, 321, 0.494),
    (230, 311, 0.498),
    (220, 221, 0.548),
    (330, 331, 0.958),
    (111, 113, 0.775),
    (121, 213, 0.775),
    (131, 323, 0.892),
    (231, 313, 0.896),
    (221, 223, 0.783),
    (331, 333, 1.019),
    (1120, 2212, 0.938),
    (1220, 2112, 0.940),
    (2130, 3122, 1.116),
    (1130, 3222, 1.189),
    (1230, 3212, 1.193),
    (2230, 3112, 1.197),
    (1330, 3322, 1.315),
    (2330, 3312, 1.322),
    (3331, 3334, 1.672),
    (1111, 2224, 1.232),
    (1121, 2214, 1.232),
    (1221, 2114, 1.232),
    (2221, 1114, 1.232),
    (1131, 3224, 1.383),
    (1231, 3214, 1.384),
    (2231, 3114, 1.387),
    (1331, 3324, 1.532),
    (2331, 3314, 1.535),
];

/// A long-lived particle may miss its mass by this much, and a resonance by the second. In GeV.
const TOLERANCES: [f64; 2] = [0.02, 0.6];

/// The rows of one event, which wait until it is known what their codes mean.
#[derive(Default)]
pub struct Epos {
    rows: Vec<Row>,
    /// The rows so far that only EPOS's codes explain, less those that only the usual ones do.
    votes: i64,
}

impl Epos {
    /// Takes the row on this `line`, unless its status says that it is not final.
    pub fn add(&mut self, mut row: Row, line: &str, out: &mut Assembler) -> Outcome {
        if line.split_ascii_whitespace().nth(2) != Some("0") {
            out.notes.remark("not final", || {
                "Only final particles, of status 0, are counted.".into()
            });
            return Ok(());
        }
        if self.rows.len() == MOST_ROWS {
            return Err(format!("a list may hold at most {MOST_ROWS} particles"));
        }

        let is_usual = PdgCode(row.pdg)
            .long_lived_mass()
            .is_some_and(|mass| (row.mass - mass).abs() < TOLERANCES[0]);
        let is_own = translated(&row).is_some_and(|code| PdgCode(code).long_lived_mass().is_some());
        self.votes += i64::from(is_own) - i64::from(is_usual);

        row.place = out.place;
        self.rows.push(row);
        Ok(())
    }

    /// Hands the rows over, with the codes of the Particle Data Group.
    pub fn end_event(&mut self, out: &mut Assembler) -> Outcome {
        let here = out.place;

        for mut row in self.rows.drain(..) {
            out.place = row.place;

            if self.votes > 0 {
                out.notes.remark("EPOS codes", || {
                    "The codes are EPOS's own, as the masses show.".into()
                });
                row.pdg = translated(&row).ok_or_else(|| {
                    format!(
                        "this file has EPOS's own codes, and hadronbox knows none that is {} with a mass \
                         of {} GeV. Run EPOS with `idchoice pdg`.",
                        row.pdg, row.mass
                    )
                })?;
            }
            out.add_row(row)?;
        }

        out.place = here;
        out.end_all_boxes()
    }
}

/// The usual code for a row that has one of EPOS's, if its mass bears that out.
fn translated(row: &Row) -> Option<i32> {
    let with_sign = |sign: i32| {
        let (_, usual, mass) = CODES.iter().find(|(own, ..)| sign * own == row.pdg)?;
        let tolerance = TOLERANCES[usize::from(PdgCode(*usual).is_resonance())];

        ((row.mass - mass).abs() < tolerance).then_some(sign * usual)
    };
    with_sign(1).or_else(|| with_sign(-1))
}
