//! Holds the bytes of a clip until it is complete.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::Path;

use hadronbox_core::formats::PendingFile;
use hadronbox_engine::error::{Error, Result};

/// A file without a name, which the system removes however the program ends.
pub struct Spool(BufWriter<File>);

impl Spool {
    /// It lies beside `path`, since the system's own temporary folder may lie in memory.
    pub fn new(path: &Path) -> Result<Self> {
        let folder = path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty());
        let file = tempfile::tempfile_in(folder.unwrap_or(Path::new(".")));

        Ok(Self(BufWriter::new(file.map_err(Error::writing(path))?)))
    }

    /// Gives the bytes their name.
    pub fn finish(self, path: &Path) -> Result<()> {
        let mut named = PendingFile::create(path)?;

        named.write(|out| {
            let mut unnamed = self.0.into_inner()?;
            unnamed.rewind()?;
            io::copy(&mut unnamed, out)?;
            Ok(())
        })?;
        named.finish()
    }
}

impl Write for Spool {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
