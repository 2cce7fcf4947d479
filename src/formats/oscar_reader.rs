//! Reads OSCAR2013 particle lists as a stream, block by block.
//!
//! A *block* lists the particles of one box at one time. Real files state wrong counts and lack
//! header lines, so blocks are found by their comment lines alone.

use std::collections::BTreeSet;
use std::path::Path;

use strum::VariantArray;

use super::lines::Lines;
use crate::error::{Error, Result};
use crate::kinematics::DVec3;
use crate::reactions::Physics;
use crate::scenario::ListedParticle;

/// In one block.
const MOST_ROWS: usize = 2_000_000;
/// No time, length or momentum is larger than this, in fm or GeV.
const LARGEST: f64 = 1e9;
/// No nucleus has this charge.
const LARGEST_CHARGE: f64 = 200.0;

/// The columns that we read, in the order that they have if the header names none.
#[derive(Clone, Copy, PartialEq, Eq, strum::VariantArray, strum::EnumString, strum::Display)]
#[strum(serialize_all = "lowercase")]
enum Column {
    T,
    X,
    Y,
    Z,
    Mass,
    P0,
    Px,
    Py,
    Pz,
    Pdg,
    Id,
    Charge,
}

impl Column {
    fn is_optional(self) -> bool {
        matches!(self, Self::T | Self::P0 | Self::Id | Self::Charge)
    }

    fn allows(self, value: f64) -> bool {
        match self {
            Self::Pdg => f64::from(value as i32) == value,
            Self::Id => value.is_finite(),
            Self::Charge => value.abs() < LARGEST_CHARGE,
            Self::Mass => (0.0..LARGEST).contains(&value),
            _ => value.abs() < LARGEST,
        }
    }
}

/// One particle as a file lists it. The time, id and charge are zero if it has no such column.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub listed: ListedParticle,
    /// In fm/c.
    pub time: f64,
    /// In GeV, if the file gives it.
    pub energy: Option<f64>,
    pub id: u64,
    pub charge: i32,
    /// Where it stands in the file.
    line: usize,
}

impl Row {
    /// Its code in the Particle Data Group's scheme.
    pub fn pdg(&self) -> i32 {
        let ListedParticle(pdg, ..) = self.listed;
        pdg
    }

    /// In fm.
    pub fn position(&self) -> DVec3 {
        let ListedParticle(_, _, position, _) = self.listed;
        position
    }

    fn empty(line: usize) -> Self {
        Self {
            listed: ListedParticle(0, 0.0, DVec3::ZERO, DVec3::ZERO),
            time: 0.0,
            energy: None,
            id: 0,
            charge: 0,
            line,
        }
    }

    fn set(&mut self, column: Column, value: f64) {
        let ListedParticle(pdg, mass, position, momentum) = &mut self.listed;

        match column {
            Column::T => self.time = value,
            Column::X => position.x = value,
            Column::Y => position.y = value,
            Column::Z => position.z = value,
            Column::Mass => *mass = value,
            Column::P0 => self.energy = Some(value),
            Column::Px => momentum.x = value,
            Column::Py => momentum.y = value,
            Column::Pz => momentum.z = value,
            Column::Pdg => *pdg = value as i32,
            Column::Id => self.id = value as u64,
            Column::Charge => self.charge = value as i32,
        }
    }
}

/// A comment line that gives the file its structure. An *event* is a group of blocks.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Marker {
    /// With the number of particles that it states.
    Block(Option<usize>),
    Reaction,
    EndOfEvent,
}

impl Marker {
    fn parse(comment: &str) -> Option<Self> {
        let comment = comment.to_lowercase();
        let words: Vec<&str> = comment.split_whitespace().collect();

        match words[..] {
            ["event", ..] if words.contains(&"end") => Some(Self::EndOfEvent),
            ["event", .., "in" | "out", count] => Some(Self::Block(count.parse().ok())),
            ["interaction", "in", ..] => Some(Self::Reaction),
            _ => None,
        }
    }
}

/// An OSCAR2013 file that is being read.
pub struct Reader {
    pub lines: Lines,
    /// For each of the file's columns, which of ours it is.
    columns: Vec<Option<Column>>,
    /// The count in the line that opened the coming block.
    stated_count: Option<usize>,
    is_in_event: bool,
    has_ended_an_event: bool,
    opened_blocks: usize,
}

/// The particles of the file's first block, all of which the model must have.
pub fn read_start(physics: &Physics, path: &Path) -> Result<Vec<ListedParticle>> {
    let hadrons = &physics.hadrons;
    let mut reader = Reader::open(path)?;
    let block = reader.first_block()?;

    let codes = block.iter().map(Row::pdg);
    let foreign: BTreeSet<i32> = codes
        .filter(|pdg| hadrons.state_with_pdg(*pdg).is_none())
        .collect();
    if !foreign.is_empty() {
        let foreign: Vec<String> = foreign.iter().map(i32::to_string).collect();
        return Err(Error::Input(format!(
            "{} holds species that the hadron table lacks, with PDG codes {}. Remove them, or \
             give --hadrons a table that has them.",
            path.display(),
            foreign.join(", ")
        )));
    }

    // The scenario checks them too, but cannot name their lines.
    for row in &block {
        if let Err(cause) = row.listed.hadron(hadrons) {
            return Err(reader.lines.fault_at(row.line, &cause));
        }
    }
    Ok(block.iter().map(|row| row.listed).collect())
}

impl Reader {
    /// Opens the file and reads its header.
    pub fn open(path: &Path) -> Result<Self> {
        let mut lines = Lines::open(path)?;
        while lines.advance()? && lines.current().is_empty() {}

        Ok(Self {
            columns: columns(lines.current()).map_err(|cause| lines.fault(&cause))?,
            lines,
            stated_count: None,
            is_in_event: false,
            has_ended_an_event: false,
            opened_blocks: 0,
        })
    }

    /// Like [`Self::next_block`], but a file with no particles is an error.
    pub fn first_block(&mut self) -> Result<Vec<Row>> {
        let rows = self.next_block()?;
        if rows.is_empty() {
            return Err(self
                .lines
                .fault("the file ends here, and holds no particles"));
        }
        Ok(rows)
    }

    /// Empty at the end of the file. The reactions of a collision history are passed over.
    pub fn next_block(&mut self) -> Result<Vec<Row>> {
        let mut rows = Vec::new();
        let mut is_in_reaction = false;

        while self.lines.advance()? {
            let line = self.lines.current();

            if let Some(comment) = line.strip_prefix('#') {
                let Some(marker) = Marker::parse(comment) else {
                    continue;
                };
                self.note(marker);
                if !rows.is_empty() {
                    return Ok(rows);
                }
                if marker != Marker::EndOfEvent {
                    is_in_reaction = marker == Marker::Reaction;
                }
            } else if !is_in_reaction && !line.is_empty() {
                if rows.len() == MOST_ROWS {
                    let cause = format!("a block may hold at most {MOST_ROWS} particles");
                    return Err(self.lines.fault(&cause));
                }
                rows.push(self.row()?);
            }
        }

        self.check_the_end(rows.len())?;
        Ok(rows)
    }

    fn note(&mut self, marker: Marker) {
        self.stated_count = None;

        match marker {
            Marker::Block(count) => {
                self.stated_count = count;
                self.is_in_event = true;
                self.opened_blocks += usize::from(count.is_some());
            }
            Marker::EndOfEvent => {
                self.is_in_event = false;
                self.has_ended_an_event = true;
            }
            Marker::Reaction => {}
        }
    }

    /// Fails if the file is cut off. Its last block has `count` particles.
    fn check_the_end(&mut self, count: usize) -> Result<()> {
        if let Some(stated) = self.stated_count.take().filter(|stated| count < *stated) {
            return Err(self.lines.fault(&format!(
                "the file is cut off after {count} of the {stated} particles of a block"
            )));
        }

        // A list typed by hand may lack its end line, but it has only one block.
        let is_from_a_program = self.has_ended_an_event || self.opened_blocks > 1;
        if self.is_in_event && is_from_a_program {
            return Err(self
                .lines
                .fault("the file is cut off: its last event has no end line"));
        }
        Ok(())
    }

    fn row(&self) -> Result<Row> {
        let mut row = Row::empty(self.lines.number());
        let mut width = 0;

        for cell in self.lines.current().split_whitespace() {
            if let Some(&Some(column)) = self.columns.get(width) {
                row.set(column, self.number(cell, column)?);
            }
            width += 1;
        }

        if width != self.columns.len() {
            return Err(self.lines.fault(&format!(
                "this row has {width} columns, not {}. The file is cut off or damaged.",
                self.columns.len()
            )));
        }
        Ok(row)
    }

    fn number(&self, cell: &str, column: Column) -> Result<f64> {
        if let Some(value) = cell.parse().ok().filter(|value| column.allows(*value)) {
            return Ok(value);
        }

        let shown = cell.escape_debug().to_string();
        let hint = if cell.contains(',') {
            " It has a decimal comma; write a point."
        } else {
            ""
        };
        Err(self
            .lines
            .fault(&format!("`{shown:.40}` is not a valid {column}.{hint}")))
    }
}

/// The columns that the first line names, after the format and the content.
fn columns(header: &str) -> std::result::Result<Vec<Option<Column>>, String> {
    let header = header.to_lowercase();
    if !header.starts_with("#!oscar2013") {
        return Err(
            "this is not an OSCAR2013 file, whose first line starts with \
                    `#!OSCAR2013 particle_lists`"
                .into(),
        );
    }

    let names = header.split_whitespace().skip(2);
    let columns: Vec<Option<Column>> = names.map(|name| name.parse().ok()).collect();
    if columns.is_empty() {
        return Ok(Column::VARIANTS.iter().copied().map(Some).collect());
    }

    let is_missing = |column: &&Column| !column.is_optional() && !columns.contains(&Some(**column));
    match Column::VARIANTS.iter().find(is_missing) {
        Some(column) => Err(format!("the header has no column `{column}`")),
        None => Ok(columns),
    }
}
