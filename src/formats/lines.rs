//! Reads a text file of any size line by line, and knows where it is.

use std::io::{BufRead, Cursor, Read};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};
use crate::input::{file, text};

/// In bytes.
const LONGEST_LINE: u64 = 1 << 16;

/// A file of which one line at a time is in memory.
pub struct Lines {
    path: PathBuf,
    stream: Box<dyn BufRead>,
    line_ending: u8,
    current: String,
    /// From 1.
    number: usize,
    bytes_read: u64,
    file_size: u64,
}

impl Lines {
    /// It stands before the first line.
    pub fn open(path: &Path) -> Result<Self> {
        let mut stream = text::open(path).map_err(Error::reading(path))?;
        let mut start = Vec::new();
        let mut head = (&mut stream).take(LONGEST_LINE);
        head.read_to_end(&mut start).map_err(Error::reading(path))?;

        // Old Macintosh programs end lines with CR alone. The CR of CRLF counts as white space.
        let has_only_cr = start.contains(&b'\r') && !start.contains(&b'\n');

        Ok(Self {
            path: path.into(),
            stream: Box::new(Cursor::new(start).chain(stream)),
            line_ending: if has_only_cr { b'\r' } else { b'\n' },
            current: String::new(),
            number: 0,
            bytes_read: 0,
            file_size: file::size(path),
        })
    }

    /// Moves to the next line, and returns false at the end of the file.
    pub fn advance(&mut self) -> Result<bool> {
        // One buffer serves all lines.
        let mut bytes = std::mem::take(&mut self.current).into_bytes();
        bytes.clear();

        let mut limited = (&mut self.stream).take(LONGEST_LINE);
        let length = limited.read_until(self.line_ending, &mut bytes);
        let length = length.map_err(Error::reading(&self.path))? as u64;
        if length == 0 {
            return Ok(false);
        }

        self.number += 1;
        self.bytes_read += length;
        if length == LONGEST_LINE {
            let cause = "this line is far too long. The file is damaged, or is not text.";
            return Err(self.fault(cause));
        }

        // Only comments can hold anything but ASCII, so a wrong code page does no harm.
        self.current = String::from_utf8(bytes)
            .unwrap_or_else(|invalid| String::from_utf8_lossy(invalid.as_bytes()).into_owned());
        Ok(true)
    }

    /// The line without the white space around it.
    pub fn current(&self) -> &str {
        self.current.trim()
    }

    /// The number of the current line, from 1.
    pub fn number(&self) -> usize {
        self.number.max(1)
    }

    /// The share of the file that has been read, from 0 to 1.
    pub fn progress(&self) -> f64 {
        (self.bytes_read as f64 / self.file_size.max(1) as f64).min(1.0)
    }

    /// An error that names the file and the current line.
    pub fn fault(&self, cause: &str) -> Error {
        self.fault_at(self.number(), cause)
    }

    /// The same for an earlier line.
    pub fn fault_at(&self, line: usize, cause: &str) -> Error {
        Error::Input(format!("{}, line {line}: {cause}", self.path.display()))
    }
}
