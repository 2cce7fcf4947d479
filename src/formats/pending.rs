//! A file that takes its name only once it is complete.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};

/// Until [`Self::finish`], it is called `NAME.unfinished`, and an older `NAME` stays as it is.
/// Dropping it removes it.
pub struct PendingFile {
    path: PathBuf,
    unfinished: PathBuf,
    writer: BufWriter<File>,
}

impl PendingFile {
    pub fn create(path: &Path) -> Result<Self> {
        let unfinished = path.with_added_extension("unfinished");
        let writer = BufWriter::new(File::create(&unfinished).map_err(Error::writing(path))?);
        Ok(Self {
            path: path.into(),
            unfinished,
            writer,
        })
    }

    pub fn write(
        &mut self,
        write: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<()> {
        write(&mut self.writer).map_err(Error::writing(&self.path))
    }

    /// Puts everything on the disk, which is when a full disk shows.
    pub fn flush(&mut self) -> Result<()> {
        self.write(|writer| writer.flush().and_then(|()| writer.get_ref().sync_all()))
    }

    pub fn finish(mut self) -> Result<()> {
        self.flush()?;
        self.finish_unsynced()
    }

    /// The file outlasts a kill of the program, but perhaps not a power cut.
    pub fn finish_unsynced(mut self) -> Result<()> {
        self.write(Write::flush)?;
        fs::rename(&self.unfinished, &self.path).map_err(Error::writing(&self.path))
    }
}

impl Drop for PendingFile {
    fn drop(&mut self) {
        // After `finish` there is nothing to remove.
        let _ = fs::remove_file(&self.unfinished);
    }
}

pub fn write_whole(path: &Path, contents: &[u8]) -> Result<()> {
    let mut file = PendingFile::create(path)?;
    file.write(|writer| writer.write_all(contents))?;
    file.finish()
}
