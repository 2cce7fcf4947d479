//! Opens a user's file: on the disk, or among those that were given to the page.

use std::io::{self, Read};
use std::path::Path;

#[cfg(target_family = "wasm")]
pub use in_browser::{open, size};

/// From its first byte.
#[cfg(not(target_family = "wasm"))]
pub fn open(path: &Path) -> io::Result<impl Read + use<>> {
    std::fs::File::open(path)
}

/// In bytes, or zero if that is not known.
#[cfg(not(target_family = "wasm"))]
pub fn size(path: &Path) -> u64 {
    path.metadata().map_or(0, |metadata| metadata.len())
}

/// A page has no folders, so there a path is only a name.
#[cfg(target_family = "wasm")]
mod in_browser {
    use wasm_bindgen::JsCast;

    use super::{Path, Read, io};
    use crate::browser::{self, Thrown};

    /// Each call to the browser is slow, so it reads this many bytes.
    const PIECE: usize = 4 << 20;

    struct GivenFile {
        name: String,
        offset: u64,
    }

    impl Read for GivenFile {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            let length = browser::read_file(&self.name, self.offset as f64, buffer)
                .map_err(|thrown| io::Error::other(thrown.unchecked_into::<Thrown>().message()))?;

            self.offset += length as u64;
            Ok(length)
        }
    }

    /// From its first byte.
    pub fn open(path: &Path) -> io::Result<impl Read + use<>> {
        let name = path.display().to_string();
        if browser::file_size(&name).is_none() {
            let advice = "the page has not been given it. Choose or drop both files together.";
            return Err(io::Error::new(io::ErrorKind::NotFound, advice));
        }

        Ok(io::BufReader::with_capacity(
            PIECE,
            GivenFile { name, offset: 0 },
        ))
    }

    /// In bytes, or zero if that is not known.
    pub fn size(path: &Path) -> u64 {
        browser::file_size(&path.display().to_string()).unwrap_or(0.0) as u64
    }
}
