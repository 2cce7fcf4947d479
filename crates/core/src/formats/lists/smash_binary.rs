//! SMASH's binary files, of the format versions 9 and 10. Numbers are little-endian.
//!
//! ```text
//! SMSH  u16 version  u16 variant  u32 length  text                     the header
//! p  [i32 event  i32 ensemble]  u32 count  particles                   a list
//! i  u32 in  u32 out  3 × f64  u32 type  particles                     a reaction
//! f  i32 event  [i32 ensemble]  f64 impact parameter  u8               the end of a box
//! ```
//!
//! What stands in brackets came with version 10. No count sizes an allocation: particles are read
//! one by one, for as long as the file has any.

use std::io::{BufRead, BufReader, Read};

use super::assembler::{Assembler, MOST_ROWS, Outcome, Part};
use super::columns::{Cells, Column};
use super::format::{Format, SMASH_MAGIC, refusal};
use super::notes::excerpt;
use super::open_boxes::Label;
use super::oscar2013::INTERVENTION;
use super::stream::explain;

const REALS: [Column; 9] = [
    Column::T,
    Column::X,
    Column::Y,
    Column::Z,
    Column::Mass,
    Column::P0,
    Column::Px,
    Column::Py,
    Column::Pz,
];
const INTEGERS: [Column; 3] = [Column::Pdg, Column::Id, Column::Charge];
/// What the extended variant adds to each particle, in bytes.
const EXTENSION: usize = 52;
/// In bytes.
const LONGEST_NAME: u32 = 1000;

const ASK_FOR_TEXT: &str = "Have SMASH write the format `Oscar2013`.";

/// The reader of one such file, or of several that were joined.
pub struct SmashBinary {
    bytes: BufReader<Box<dyn Read>>,
    offset: u64,
    has_ensembles: bool,
    is_extended: bool,
}

impl SmashBinary {
    /// It stands before the header.
    pub fn new(bytes: Box<dyn Read>) -> Self {
        Self {
            bytes: BufReader::with_capacity(1 << 16, bytes),
            offset: 0,
            has_ensembles: false,
            is_extended: false,
        }
    }

    /// Reads one record, and returns false at the end of the file.
    pub fn advance(&mut self, out: &mut Assembler) -> Result<bool, String> {
        out.place = self.offset;

        let rest = self.bytes.fill_buf().map_err(|error| explain(&error))?;
        if rest.is_empty() {
            return out.end_part().map(|()| false);
        }

        match self.take()? {
            [b'p'] => self.list(out)?,
            [b'i'] => self.interaction(out)?,
            [b'f'] => self.end_of_box(out)?,
            [b'S'] if self.take::<3>()? == SMASH_MAGIC[1..] => self.header(out)?,
            _ => return Err("no record begins here. The file is cut or damaged.".into()),
        }
        Ok(true)
    }

    fn header(&mut self, out: &mut Assembler) -> Outcome {
        out.end_part()?;
        out.part = Part::new(Format::SmashBinary);
        out.part.needs_end_lines = true;

        let version = u16::from_le_bytes(self.take()?);
        if !matches!(version, 9 | 10) {
            let name = format!("version {version} of SMASH's binary format");
            return Err(refusal(&name, ASK_FOR_TEXT));
        }
        self.has_ensembles = version == 10;

        let variant = u16::from_le_bytes(self.take()?);
        if variant > 1 {
            let name = "a binary file of SMASH with custom columns that it does not name";
            return Err(refusal(name, ASK_FOR_TEXT));
        }
        self.is_extended = variant == 1;

        let length = u32::from_le_bytes(self.take()?);
        if length > LONGEST_NAME {
            return Err("the header is damaged".into());
        }
        let mut name = Vec::new();
        for _ in 0..length {
            name.extend(self.take::<1>()?);
        }

        out.part.origin.program = Some(excerpt(&String::from_utf8_lossy(&name)));
        Ok(())
    }

    fn list(&mut self, out: &mut Assembler) -> Outcome {
        let label = if self.has_ensembles {
            self.label()?
        } else {
            Label::default()
        };

        let count = self.count()?;
        if count > MOST_ROWS {
            return Err(format!(
                "a list may hold at most {MOST_ROWS} particles, and this one states {count}. The \
                 file is damaged, or holds SMASH's initial conditions. {ASK_FOR_TEXT}"
            ));
        }

        out.begin_list(label, Some(count))?;
        (0..count).try_for_each(|_| self.particle(out))
    }

    fn interaction(&mut self, out: &mut Assembler) -> Outcome {
        let stated = [self.count()?, self.count()?];
        // The density and two weights.
        self.skip::<24>()?;
        let is_intervention = self.count()? == usize::from(INTERVENTION);

        out.begin_interaction(stated, is_intervention)?;
        (0..stated[0] + stated[1]).try_for_each(|_| self.particle(out))
    }

    fn end_of_box(&mut self, out: &mut Assembler) -> Outcome {
        let label = self.label()?;
        // The impact parameter and a flag.
        self.skip::<9>()?;

        out.end_box(label)
    }

    fn particle(&mut self, out: &mut Assembler) -> Outcome {
        let damaged = |cause| format!("{cause} The file is cut or damaged.");
        out.place = self.offset;

        let mut cells = Cells::default();
        for column in REALS {
            let value = f64::from_le_bytes(self.take()?);
            cells.set(column, value).map_err(damaged)?;
        }
        for column in INTEGERS {
            let value = i32::from_le_bytes(self.take()?);
            cells.set(column, value.into()).map_err(damaged)?;
        }
        if self.is_extended {
            self.skip::<EXTENSION>()?;
        }

        out.add_row(cells.row())
    }

    fn label(&mut self) -> Result<Label, String> {
        let mut label = Label::event(i32::from_le_bytes(self.take()?).into());

        if self.has_ensembles {
            label.ensemble = Some(i32::from_le_bytes(self.take()?).into());
        }
        Ok(label)
    }

    fn count(&mut self) -> Result<usize, String> {
        Ok(u32::from_le_bytes(self.take()?) as usize)
    }

    /// Passes over bytes that are not needed. If a file was cut and another joined to it, its header
    /// can hide among them, and its particles would then pass for those of the first.
    fn skip<const LENGTH: usize>(&mut self) -> Outcome {
        let is_header = |six: &[u8]| six[..4] == SMASH_MAGIC[..] && matches!(six[4..], [9 | 10, 0]);

        if self.take::<LENGTH>()?.windows(6).any(is_header) {
            return Err("the file is cut: another begins in the middle of a record".into());
        }
        Ok(())
    }

    fn take<const LENGTH: usize>(&mut self) -> Result<[u8; LENGTH], String> {
        let mut bytes = [0; LENGTH];
        let outcome = self.bytes.read_exact(&mut bytes);
        outcome.map_err(|error| explain(&error))?;

        self.offset += LENGTH as u64;
        Ok(bytes)
    }
}
