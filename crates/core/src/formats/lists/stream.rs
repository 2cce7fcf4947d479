//! The bytes of a file or of standard input, unpacked if they are gzipped.

use std::cell::Cell;
use std::io::{self, Cursor, ErrorKind, Read};
use std::path::Path;
use std::rc::Rc;

use flate2::read::MultiGzDecoder;
use hadronbox_engine::input::file;

/// So many bytes tell the format.
const HEAD_LENGTH: u64 = 2048;
const GZIP: [u8; 2] = [0x1f, 0x8b];
/// A download may gzip a file that is gzipped already. But one can be made that unpacks for ever.
const MOST_LAYERS: usize = 2;

/// Unpacked bytes, of which the first have been looked at.
pub struct Stream {
    /// The first bytes. `bytes` still begins with them.
    pub head: Vec<u8>,
    pub bytes: Box<dyn Read>,
    pub is_gzipped: bool,
    pub progress: Progress,
}

/// How much of the packed file has been read.
#[derive(Clone)]
pub struct Progress {
    bytes_read: Rc<Cell<u64>>,
    size: u64,
}

struct Counting {
    bytes: Box<dyn Read>,
    bytes_read: Rc<Cell<u64>>,
}

/// Whether this name stands for standard input.
pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

impl Stream {
    /// Of a file, or of standard input.
    pub fn open(path: &Path) -> io::Result<Self> {
        if is_standard_input(path) {
            return Self::new(Box::new(io::stdin()), 0);
        }
        Self::new(Box::new(file::open(path)?), file::size(path))
    }

    /// `size` is the number of bytes, or zero if that is not known.
    pub fn new(bytes: Box<dyn Read>, size: u64) -> io::Result<Self> {
        let bytes_read = Rc::new(Cell::new(0));
        let mut bytes: Box<dyn Read> = Box::new(Counting {
            bytes,
            bytes_read: bytes_read.clone(),
        });

        for layers in 0..=MOST_LAYERS {
            let mut head = Vec::new();
            (&mut bytes).take(HEAD_LENGTH).read_to_end(&mut head)?;
            bytes = Box::new(Cursor::new(head.clone()).chain(bytes));

            if !head.starts_with(&GZIP) {
                return Ok(Self {
                    head,
                    bytes,
                    is_gzipped: layers > 0,
                    progress: Progress { bytes_read, size },
                });
            }
            bytes = Box::new(MultiGzDecoder::new(bytes));
        }

        Err(io::Error::other(
            "it is gzipped many times over. Unpack it with gunzip",
        ))
    }
}

impl Progress {
    /// From 0 to 1. It stays at 0 for a pipe, whose size is not known.
    pub fn share(&self) -> f64 {
        match self.size {
            0 => 0.0,
            size => (self.bytes_read.get() as f64 / size as f64).min(1.0),
        }
    }
}

impl Read for Counting {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.bytes.read(buffer)?;
        self.bytes_read.update(|count| count + length as u64);

        Ok(length)
    }
}

/// Why the bytes have stopped, in the user's terms.
pub fn explain(error: &io::Error) -> String {
    match error.kind() {
        ErrorKind::UnexpectedEof => "the file is cut off. Copy or write it again.".into(),
        ErrorKind::InvalidInput | ErrorKind::InvalidData => {
            format!("the file is damaged or cut off ({error}). Copy or write it again.")
        }
        _ => error.to_string(),
    }
}
