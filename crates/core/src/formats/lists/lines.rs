//! Reads a text of any size line by line, and knows where it is.

use std::io::{self, BufRead, Cursor, Read};

use hadronbox_engine::input::text;

use super::stream::explain;

/// In bytes.
const LONGEST_LINE: u64 = 1 << 16;

/// A text of which one line at a time is in memory.
pub struct Lines {
    stream: Box<dyn BufRead>,
    line_ending: u8,
    current: String,
    /// From 1.
    number: u64,
}

impl Lines {
    /// It stands before the first line.
    pub fn new(bytes: Box<dyn Read>) -> io::Result<Self> {
        let mut stream = text::decode(bytes)?;
        let mut start = Vec::new();
        (&mut stream).take(LONGEST_LINE).read_to_end(&mut start)?;

        // Old Macintosh programs end lines with CR alone. The CR of CRLF counts as white space.
        let has_only_cr = start.contains(&b'\r') && !start.contains(&b'\n');

        Ok(Self {
            stream: Box::new(Cursor::new(start).chain(stream)),
            line_ending: if has_only_cr { b'\r' } else { b'\n' },
            current: String::new(),
            number: 0,
        })
    }

    /// Moves to the next line, and returns false at the end of the text.
    pub fn advance(&mut self) -> Result<bool, String> {
        // One buffer serves all lines.
        let mut bytes = std::mem::take(&mut self.current).into_bytes();
        bytes.clear();

        let mut limited = (&mut self.stream).take(LONGEST_LINE);
        let length = limited.read_until(self.line_ending, &mut bytes);
        let length = length.map_err(|error| explain(&error))? as u64;
        if length == 0 {
            return Ok(false);
        }

        self.number += 1;
        if length == LONGEST_LINE {
            return Err("this line is far too long. The file is damaged, or is not text.".into());
        }

        // Only comments can hold anything but ASCII, so a wrong code page does no harm.
        self.current = String::from_utf8(bytes)
            .unwrap_or_else(|invalid| String::from_utf8_lossy(invalid.as_bytes()).into_owned());

        // Word processors put in spaces of their own, and joined files keep each one's mark.
        if !self.current.is_ascii() {
            let is_blank = |letter: char| letter.is_whitespace() || letter == '\u{feff}';
            self.current = self.current.replace(is_blank, " ");
        }
        Ok(true)
    }

    /// The line without the white space around it.
    pub fn current(&self) -> &str {
        self.current.trim_ascii()
    }

    /// Whether anything follows the last word of the line. If not, a cut may have shortened it.
    pub fn is_whole(&self) -> bool {
        self.current.ends_with(char::is_whitespace)
    }

    /// The number of the current line, from 1.
    pub fn number(&self) -> u64 {
        self.number.max(1)
    }
}
