//! Text files in whatever encoding an editor gave them.

use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use encoding_rs::{BIG5, GBK, SHIFT_JIS, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::error::{Error, Result};

/// No scenario or lesson is larger than this, in bytes. It leaves room for a million listed
/// particles.
const MAX_SIZE: u64 = 256 << 20;

/// A stream without a byte-order mark, in which UTF-16 has become UTF-8. Other bytes pass as
/// they are.
pub fn open(path: &Path) -> io::Result<impl BufRead + use<>> {
    decode(super::file::open(path)?)
}

/// Bytes from anywhere, without a byte-order mark, and with UTF-16 turned into UTF-8.
pub fn decode<Bytes: Read>(bytes: Bytes) -> io::Result<impl BufRead + use<Bytes>> {
    let mut file = BufReader::new(bytes);

    // UTF-16 without a mark shows by the zero beside its first letter.
    let unmarked = match file.fill_buf()? {
        [1..=127, 0, ..] => Some(UTF_16LE),
        [0, 1..=127, ..] => Some(UTF_16BE),
        _ => None,
    };

    let decoder = DecodeReaderBytesBuilder::new()
        .encoding(unmarked)
        .utf8_passthru(true)
        .strip_bom(true)
        .build(file);
    Ok(BufReader::with_capacity(1 << 16, decoder))
}

/// Text that is not UTF-8, from the code page that it most likely has.
///
/// Only comments and titles can differ between code pages. But in some, the second byte of a
/// character can be that of a backslash, which would break its string.
fn legacy(bytes: &[u8]) -> String {
    let is_at_risk = |pair: &[u8]| pair[0] > 0x80 && pair[1] == b'\\';

    if bytes.windows(2).any(is_at_risk) {
        for encoding in [SHIFT_JIS, GBK, BIG5] {
            if let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(bytes)
            {
                return text.into_owned();
            }
        }
    }

    WINDOWS_1252.decode(bytes).0.into_owned()
}

/// The whole text of a file, as UTF-8.
pub fn read(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    open(path)
        .and_then(|stream| stream.take(MAX_SIZE + 1).read_to_end(&mut bytes))
        .map_err(Error::reading(path))?;

    if bytes.len() as u64 > MAX_SIZE {
        return Err(Error::Input(format!(
            "{} is larger than the {} MB allowed for a scenario, lesson or hadron table",
            path.display(),
            MAX_SIZE >> 20
        )));
    }

    Ok(String::from_utf8(bytes).unwrap_or_else(|invalid| legacy(invalid.as_bytes())))
}
