//! Reads OSCAR2013 particle lists as a stream, block by block.
//!
//! Real files state wrong counts and lack header lines, so blocks are found by their comment
//! lines alone.

use std::collections::BTreeSet;
use std::io::{BufRead, Cursor, Read};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};
use crate::input::text;
use crate::kinematics::DVec3;
use crate::reactions::Physics;
use crate::scenario::ListedParticle;

const COLUMNS: [&str; 12] = [
    "t", "x", "y", "z", "mass", "p0", "px", "py", "pz", "pdg", "id", "charge",
];
const OPTIONAL: [&str; 4] = ["t", "p0", "id", "charge"];
/// In bytes.
const LONGEST_LINE: u64 = 1 << 16;
const MOST_ROWS: usize = 2_000_000;
/// No time, length or momentum is larger than this.
const LARGEST: f64 = 1e9;

#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub listed: ListedParticle,
    pub time: f64,
    pub energy: Option<f64>,
    pub id: u64,
    pub charge: i32,
    line: usize,
}

pub struct Reader {
    path: PathBuf,
    stream: Box<dyn BufRead>,
    line: String,
    line_number: usize,
    line_end: u8,
    /// Bytes read, and the size of the file.
    bytes: [u64; 2],
    /// For each of the file's columns, which of [`COLUMNS`] it is.
    columns: Vec<Option<usize>>,
    /// The count in the line that opened the coming block.
    stated: Option<usize>,
    /// Whether the file has ended an event, and whether one is open.
    has_end_lines: bool,
    in_event: bool,
    /// A list typed by hand may lack its end line, but it has only one block.
    opened_blocks: usize,
}

/// The particles of the file's first block.
pub fn read_start(physics: &Physics, path: &Path) -> Result<Vec<ListedParticle>> {
    let mut reader = Reader::open(path)?;
    let (block, hadrons) = (reader.first_block()?, &physics.hadrons);
    let foreign: BTreeSet<i32> = block
        .iter()
        .map(|row| row.listed.0)
        .filter(|pdg| hadrons.state_with_pdg(*pdg).is_none())
        .collect();
    if !foreign.is_empty() {
        return Err(Error::Input(format!(
            "{} holds species that the hadron table lacks, with PDG codes {}. Remove them, or give --hadrons a table that has them.",
            path.display(),
            foreign
                .iter()
                .map(i32::to_string)
                .collect::<Vec<_>>()
                .join(", ")
        )));
    }
    let checked = |row: Row| {
        row.listed
            .hadron(hadrons)
            .map(|_| row.listed)
            .map_err(|cause| reader.fault_at(row.line, &cause))
    };
    block.into_iter().map(checked).collect()
}

impl Reader {
    pub fn open(path: &Path) -> Result<Self> {
        let (mut stream, mut start) = (text::open(path).map_err(Error::reading(path))?, Vec::new());
        (&mut stream)
            .take(LONGEST_LINE)
            .read_to_end(&mut start)
            .map_err(Error::reading(path))?;
        let mut reader = Self {
            line_end: if start.contains(&b'\r') && !start.contains(&b'\n') {
                b'\r'
            } else {
                b'\n'
            },
            path: path.into(),
            stream: Box::new(Cursor::new(start).chain(stream)),
            line: String::new(),
            line_number: 0,
            bytes: [0, path.metadata().map_or(0, |metadata| metadata.len())],
            columns: (0..COLUMNS.len()).map(Some).collect(),
            stated: None,
            has_end_lines: false,
            in_event: false,
            opened_blocks: 0,
        };
        while reader.advance()? && reader.line.trim().is_empty() {}
        let header = reader.line.to_lowercase();
        let words: Vec<&str> = header.split_whitespace().collect();
        if !words
            .first()
            .is_some_and(|word| word.starts_with("#!oscar2013"))
        {
            return Err(reader
                .fault("this is not an OSCAR2013 file, whose first line starts with `#!OSCAR2013 particle_lists`"));
        }
        if let Some(names) = words.get(2..).filter(|names| !names.is_empty()) {
            if let Some(name) = COLUMNS
                .iter()
                .find(|name| !names.contains(name) && !OPTIONAL.contains(name))
            {
                return Err(reader.fault(&format!("the header has no column `{name}`")));
            }
            reader.columns = names
                .iter()
                .map(|name| COLUMNS.iter().position(|known| known == name))
                .collect();
        }
        Ok(reader)
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        (self.bytes[0] as f64 / self.bytes[1].max(1) as f64).min(1.0)
    }

    pub fn first_block(&mut self) -> Result<Vec<Row>> {
        Some(self.next_block()?)
            .filter(|rows| !rows.is_empty())
            .ok_or_else(|| self.fault("the file ends here, and holds no particles"))
    }

    /// Empty at the end of the file. The reactions of a collision history are passed over.
    pub fn next_block(&mut self) -> Result<Vec<Row>> {
        let (mut rows, mut in_reaction) = (Vec::new(), false);
        while self.advance()? {
            let Some(comment) = self.line.trim().strip_prefix('#').map(str::to_lowercase) else {
                if rows.len() == MOST_ROWS {
                    return Err(
                        self.fault(&format!("a block may hold at most {MOST_ROWS} particles"))
                    );
                } else if !in_reaction && !self.line.trim().is_empty() {
                    rows.push(self.row()?);
                }
                continue;
            };
            let words: Vec<&str> = comment.split_whitespace().collect();
            match words[..] {
                ["event", ..] if words.contains(&"end") => {
                    (self.stated, self.has_end_lines, self.in_event) = (None, true, false)
                }
                ["event", .., "in" | "out", count] => {
                    (self.stated, self.in_event, in_reaction) = (count.parse().ok(), true, false)
                }
                ["interaction", "in", ..] => (self.stated, in_reaction) = (None, true),
                _ => continue,
            }
            self.opened_blocks += usize::from(self.stated.is_some());
            if !rows.is_empty() {
                return Ok(rows);
            }
        }
        match self.stated.take() {
            Some(stated) if rows.len() < stated => Err(self.fault(&format!(
                "the file is cut off after {} of the {stated} particles of a block",
                rows.len()
            ))),
            _ if self.in_event && (self.has_end_lines || self.opened_blocks > 1) => {
                Err(self.fault("the file is cut off: its last event has no end line"))
            }
            _ => Ok(rows),
        }
    }

    fn row(&self) -> Result<Row> {
        let (mut numbers, mut width) = ([None; COLUMNS.len()], 0);
        for cell in self.line.split_whitespace() {
            if let Some(Some(column)) = self.columns.get(width) {
                numbers[*column] = Some(self.number(cell, COLUMNS[*column])?);
            }
            width += 1;
        }
        if width != self.columns.len() {
            return Err(self.fault(&format!(
                "this row has {width} columns, not {}. The file is cut off or damaged.",
                self.columns.len()
            )));
        }
        let [time, x, y, z, mass, _, px, py, pz, pdg, id, charge] =
            numbers.map(Option::unwrap_or_default);
        let listed = ListedParticle(
            pdg as i32,
            mass,
            DVec3::new(x, y, z),
            DVec3::new(px, py, pz),
        );
        Ok(Row {
            listed,
            time,
            energy: numbers[5],
            id: id as u64,
            charge: charge as i32,
            line: self.line_number,
        })
    }

    fn number(&self, cell: &str, name: &str) -> Result<f64> {
        let valid = |value: &f64| match name {
            "pdg" => f64::from(*value as i32) == *value,
            "id" => value.is_finite(),
            "charge" => value.abs() < 200.0,
            "mass" => (0.0..LARGEST).contains(value),
            _ => value.abs() < LARGEST,
        };
        cell.parse().ok().filter(valid).ok_or_else(|| {
            let hint = if cell.contains(',') {
                " It has a decimal comma; write a point."
            } else {
                ""
            };
            self.fault(&format!(
                "`{:.40}` is not a valid {name}.{hint}",
                cell.escape_debug().to_string()
            ))
        })
    }

    /// Returns false at the end of the file.
    fn advance(&mut self) -> Result<bool> {
        let mut bytes = std::mem::take(&mut self.line).into_bytes();
        bytes.clear();
        let length = (&mut self.stream)
            .take(LONGEST_LINE)
            .read_until(self.line_end, &mut bytes)
            .map_err(Error::reading(&self.path))?;
        self.line_number += usize::from(length > 0);
        self.bytes[0] += length as u64;
        if length as u64 == LONGEST_LINE {
            return Err(
                self.fault("this line is far too long. The file is damaged, or is not text.")
            );
        }
        // Only comments can hold anything but ASCII.
        self.line = String::from_utf8(bytes)
            .unwrap_or_else(|invalid| String::from_utf8_lossy(invalid.as_bytes()).into_owned());
        Ok(length > 0)
    }

    pub fn fault(&self, cause: &str) -> Error {
        self.fault_at(self.line_number.max(1), cause)
    }

    fn fault_at(&self, line: usize, cause: &str) -> Error {
        Error::Input(format!("{}, line {line}: {cause}", self.path.display()))
    }
}
