//! Opens a list of any format, and hands out its records one by one.

use std::io::Read;
use std::path::Path;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::text;

use super::assembler::{Assembler, Outcome, Part};
use super::format::{Format, SMASH_MAGIC, refusal_of_binary, refusal_of_text, unknown_format};
use super::hepmc::HepMc;
use super::jetscape::Jetscape;
use super::lines::Lines;
use super::oscar1997::Oscar1997;
use super::oscar1999::Oscar1999;
use super::oscar2013::Oscar2013;
use super::smash_binary::SmashBinary;
use super::stream::{Progress, Stream, explain, is_standard_input};
use super::urqmd::Urqmd;
use super::{Notes, Origin, Record};

/// The reader of one text format.
pub trait TextFormat {
    /// Takes any line but the first. It is not blank, and has no white space around it.
    fn line(&mut self, line: &str, out: &mut Assembler) -> Outcome;

    /// Fails if the file must not end here.
    fn end(&mut self, _out: &mut Assembler) -> Outcome {
        Ok(())
    }
}

/// A file that is being read. It holds one list at a time.
pub struct ListReader {
    /// What messages call the file.
    name: String,
    contents: Contents,
    out: Assembler,
    has_ended: bool,
    is_gzipped: bool,
    progress: Progress,
}

enum Contents {
    Text(Lines, Box<dyn TextFormat>),
    Binary(SmashBinary),
}

/// Whether a file begins as a particle list does, be it of a format that we read or not.
pub fn is_particle_list(path: &Path) -> bool {
    let stream = match Stream::open(path) {
        Ok(stream) => stream,
        // Only unpacking fails in these ways, and nothing else of ours is gzipped.
        Err(error) => return explain(&error).contains("cut off"),
    };

    let head = text_of(&stream.head);
    let first_line = head.trim_start().lines().next().unwrap_or_default();

    stream.is_gzipped
        || stream.head.starts_with(SMASH_MAGIC)
        || Format::beginning_with(first_line).is_some()
        || refusal_of_binary(&stream.head).is_some()
        || refusal_of_text(&head).is_some()
}

impl ListReader {
    /// Of a file, or of standard input if the path is `-`.
    pub fn open(path: &Path) -> Result<Self> {
        let name = if is_standard_input(path) {
            "standard input".into()
        } else {
            path.display().to_string()
        };

        Self::of_stream(name, Stream::open(path))
    }

    /// Of a file that is in memory.
    #[cfg(any(fuzzing, test))]
    pub fn of_bytes(name: &str, bytes: Vec<u8>) -> Result<Self> {
        let size = bytes.len() as u64;
        let bytes = Box::new(std::io::Cursor::new(bytes));

        Self::of_stream(name.into(), Stream::new(bytes, size))
    }

    fn of_stream(name: String, stream: std::io::Result<Stream>) -> Result<Self> {
        let unreadable = |error| Error::Input(format!("cannot read {name}: {}", explain(&error)));
        let stream = stream.map_err(unreadable)?;

        if let Some(message) = refusal_of_binary(&stream.head) {
            return Err(Error::Input(format!("{name}: {message}")));
        }

        let (contents, out) = if stream.head.starts_with(SMASH_MAGIC) {
            let contents = Contents::Binary(SmashBinary::new(stream.bytes));
            (contents, Assembler::new(Format::SmashBinary))
        } else {
            let mut lines = Lines::new(stream.bytes).map_err(unreadable)?;
            let (reader, out) = first_header(&mut lines, &stream.head).map_err(|cause| {
                Error::Input(format!("{name}, line {}: {cause}", lines.number()))
            })?;
            (Contents::Text(lines, reader), out)
        };

        Ok(Self {
            name,
            contents,
            out,
            has_ended: false,
            is_gzipped: stream.is_gzipped,
            progress: stream.progress,
        })
    }

    /// None at the end of the file.
    pub fn next_record(&mut self) -> Result<Option<Record>> {
        while self.out.records.is_empty() && !self.has_ended {
            let goes_on = match &mut self.contents {
                Contents::Text(lines, reader) => next_line(lines, reader, &mut self.out),
                Contents::Binary(binary) => binary.advance(&mut self.out),
            };
            self.has_ended = !goes_on.map_err(|cause| self.fault(&cause))?;
        }

        Ok(self.out.records.pop_front())
    }

    /// What messages call the file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What the latest header says. It is complete once a record has come.
    pub fn origin(&self) -> &Origin {
        &self.out.part.origin
    }

    /// Whether it is being unpacked.
    pub fn is_gzipped(&self) -> bool {
        self.is_gzipped
    }

    /// What has been skipped, assumed or doubted so far.
    pub fn notes(&self) -> &Notes {
        &self.out.notes
    }

    /// The share of the file that has been read, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.progress.share()
    }

    /// An error that names the file, and the place that has been reached.
    pub fn fault(&self, cause: &str) -> Error {
        self.fault_at(self.out.place, cause)
    }

    /// An error that names the file, and the place of a row in it.
    pub fn fault_at(&self, place: u64, cause: &str) -> Error {
        let unit = self.out.unit();
        Error::Input(format!("{}, {unit} {place}: {cause}", self.name))
    }
}

/// Reads up to the first line that is not blank. `head` is the start of the file.
fn first_header(
    lines: &mut Lines,
    head: &[u8],
) -> std::result::Result<(Box<dyn TextFormat>, Assembler), String> {
    while lines.advance()? && lines.current().is_empty() {}

    let header = lines.current();
    if header.is_empty() {
        return Err("the file is empty".into());
    }
    let Some(format) = Format::beginning_with(header) else {
        return Err(refusal_of_text(&text_of(head)).unwrap_or_else(unknown_format));
    };

    let mut out = Assembler::new(format);
    out.place = lines.number();
    Ok((reader_of(header, &mut out)?, out))
}

/// The reader for the part that begins with this `header`.
fn reader_of(
    header: &str,
    out: &mut Assembler,
) -> std::result::Result<Box<dyn TextFormat>, String> {
    Ok(match out.part.origin.format {
        Format::Oscar1999 => Box::new(Oscar1999::new(out)),
        Format::Oscar1997 => Box::new(Oscar1997::new()),
        Format::Urqmd => Box::new(Urqmd::new(header, out)?),
        Format::Jetscape => Box::new(Jetscape::new(header, out)?),
        Format::HepMc => Box::new(HepMc::new(out)),
        _ => Box::new(Oscar2013::new(header, out)?),
    })
}

/// Reads one line, and returns false at the end of the file.
fn next_line(
    lines: &mut Lines,
    reader: &mut Box<dyn TextFormat>,
    out: &mut Assembler,
) -> std::result::Result<bool, String> {
    let has_line = lines.advance();
    out.place = lines.number();

    if !has_line? {
        out.end_part()?;
        return reader.end(out).map(|()| false);
    }

    let line = lines.current();
    if line.is_empty() {
        return Ok(true);
    }

    let is_numbers = matches!(line.as_bytes()[0], b'0'..=b'9' | b'-' | b'+' | b'.');
    if !is_numbers && let Some(format) = Format::beginning_with(line) {
        let in_between = |cause| format!("{cause}, and another file follows");
        out.end_part().map_err(in_between)?;
        reader.end(out).map_err(in_between)?;

        out.part = Part::new(format);
        *reader = reader_of(line, out)?;
        return Ok(true);
    }

    reader.line(line, out).map_err(|cause| {
        if Format::begins_within(line) {
            "the file is cut off in this line, and another file follows".into()
        } else if !lines.is_whole() && !cause.contains("cut") {
            format!("{cause} The file seems to be cut off in this line.")
        } else {
            cause
        }
    })?;

    // These formats have no line that marks their end.
    let may_end_anywhere = matches!(out.part.origin.format, Format::Oscar1997 | Format::Urqmd);
    if may_end_anywhere && !lines.is_whole() {
        out.notes.warn("last line", || {
            "The last line has no line ending, so the file may be cut off in it.".into()
        });
    }
    Ok(true)
}

/// The first bytes of a file as text, whatever its encoding.
fn text_of(head: &[u8]) -> String {
    let mut bytes = Vec::new();

    // Bytes in memory can always be read.
    let _ = text::decode(head).and_then(|mut text| text.read_to_end(&mut bytes));
    String::from_utf8_lossy(&bytes).replace('\r', "\n")
}
