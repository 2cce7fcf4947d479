//! Reads OSCAR2013 particle lists as a stream, block by block.
//!
//! Real files state wrong counts and lack header lines, so blocks are found by their comment
//! lines alone.

use std::collections::BTreeSet;
use std::io::{BufRead, Read};
use std::path::{Path, PathBuf};

use super::text;
use crate::error::{Error, Result};
use crate::kinematics::DVec3;
use crate::reactions::Physics;
use crate::scenario::ListedParticle;

/// The columns that we need, in the order of the standard.
const NEEDED: [(&str, usize); 8] =
    [("x", 1), ("y", 2), ("z", 3), ("mass", 4), ("px", 6), ("py", 7), ("pz", 8), ("pdg", 9)];
/// In bytes.
const LONGEST_LINE: u64 = 1 << 16;
const MOST_ROWS: usize = 2_000_000;

struct Reader<R> {
    path: PathBuf,
    stream: R,
    line: String,
    line_number: usize,
    /// Where each of [`NEEDED`] stands in a row.
    places: [usize; NEEDED.len()],
    width: usize,
}

/// The particles of the file's first block.
pub fn read_start(path: &Path) -> Result<Vec<ListedParticle>> {
    let mut reader = Reader::new(path, text::open(path).map_err(Error::reading(path))?)?;
    let block = reader.next_block()?;
    if block.is_empty() {
        return Err(Error::Input(format!("{} holds no particles", path.display())));
    }
    let hadrons = &Physics::builtin().hadrons;
    let foreign: BTreeSet<i32> =
        block.iter().map(|(_, listed)| listed.0).filter(|pdg| hadrons.state_with_pdg(*pdg).is_none()).collect();
    if !foreign.is_empty() {
        return Err(Error::Input(format!(
            "{} holds species that hadronbox cannot simulate, with PDG codes {}. Remove them: it has only N, Δ, their resonances, π, σ and ρ.",
            path.display(),
            foreign.iter().map(i32::to_string).collect::<Vec<_>>().join(", ")
        )));
    }
    block
        .into_iter()
        .map(|(line, listed)| listed.hadron(hadrons).map(|_| listed).map_err(|cause| reader.fault_at(line, &cause)))
        .collect()
}

impl<R: BufRead> Reader<R> {
    fn new(path: &Path, stream: R) -> Result<Self> {
        let places = NEEDED.map(|(_, place)| place);
        let mut reader = Self { path: path.into(), stream, line: String::new(), line_number: 0, places, width: 12 };
        while reader.advance()? && reader.line.trim().is_empty() {}
        let header = reader.line.to_lowercase();
        if !header.trim_start().starts_with("#!oscar2013") {
            return Err(reader
                .fault("this is not an OSCAR2013 file, whose first line starts with `#!OSCAR2013 particle_lists`"));
        }
        let columns: Vec<&str> = header.split_whitespace().skip(2).collect();
        if !columns.is_empty() {
            reader.width = columns.len();
            for (index, (name, _)) in NEEDED.iter().enumerate() {
                let place = columns.iter().position(|column| column == name);
                reader.places[index] =
                    place.ok_or_else(|| reader.fault(&format!("the header has no column `{name}`")))?;
            }
        }
        Ok(reader)
    }

    /// Rows with their line numbers; empty at the end of the file.
    fn next_block(&mut self) -> Result<Vec<(usize, ListedParticle)>> {
        let (mut rows, mut stated) = (Vec::new(), None);
        while self.advance()? {
            match self.line.trim().strip_prefix('#').map(str::to_lowercase) {
                Some(comment) => match comment.split_whitespace().collect::<Vec<_>>()[..] {
                    ["event" | "interaction", ..] if !rows.is_empty() => return Ok(rows),
                    ["event", .., "in" | "out", count] => stated = count.parse::<usize>().ok(),
                    _ => {}
                },
                None if self.line.trim().is_empty() => {}
                None if rows.len() == MOST_ROWS => {
                    return Err(self.fault(&format!("a block may hold at most {MOST_ROWS} particles")));
                }
                None => rows.push((self.line_number, self.row()?)),
            }
        }
        match stated {
            Some(stated) if rows.len() < stated => {
                Err(self
                    .fault(&format!("the file is cut off after {} of the {stated} particles of a block", rows.len())))
            }
            _ => Ok(rows),
        }
    }

    fn row(&self) -> Result<ListedParticle> {
        let cells: Vec<&str> = self.line.split_whitespace().collect();
        if cells.len() != self.width {
            return Err(self.fault(&format!(
                "this row has {} columns, not {}. The file is cut off or damaged.",
                cells.len(),
                self.width
            )));
        }
        let mut numbers = [0.0; NEEDED.len()];
        for ((number, place), (name, _)) in numbers.iter_mut().zip(self.places).zip(NEEDED) {
            let cell = cells[place];
            let valid = |value: &f64| value.is_finite() && (name != "pdg" || f64::from(*value as i32) == *value);
            *number = cell.parse().ok().filter(valid).ok_or_else(|| {
                let hint = if cell.contains(',') { " It has a decimal comma; write a point." } else { "" };
                self.fault(&format!("`{}` is not a valid {name}.{hint}", cell.escape_debug()))
            })?;
        }
        let [x, y, z, mass, px, py, pz, pdg] = numbers;
        Ok(ListedParticle(pdg as i32, mass, DVec3::new(x, y, z), DVec3::new(px, py, pz)))
    }

    /// Returns false at the end of the file.
    fn advance(&mut self) -> Result<bool> {
        let mut bytes = std::mem::take(&mut self.line).into_bytes();
        bytes.clear();
        let length =
            (&mut self.stream).take(LONGEST_LINE).read_until(b'\n', &mut bytes).map_err(Error::reading(&self.path))?;
        self.line_number += usize::from(length > 0);
        if length as u64 == LONGEST_LINE {
            return Err(self.fault("this line is far too long. The file is damaged, or is not text."));
        }
        // Only comments can hold anything but ASCII.
        self.line =
            String::from_utf8(bytes).unwrap_or_else(|invalid| String::from_utf8_lossy(invalid.as_bytes()).into_owned());
        Ok(length > 0)
    }

    fn fault(&self, cause: &str) -> Error {
        self.fault_at(self.line_number.max(1), cause)
    }

    fn fault_at(&self, line: usize, cause: &str) -> Error {
        Error::Input(format!("{}, line {line}: {cause}", self.path.display()))
    }
}
