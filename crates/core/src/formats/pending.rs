//! A file that takes its name only once it is complete.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use hadronbox_engine::error::{Error, Result};

/// Until [`Self::finish`], it is called `NAME.unfinished`, and an older `NAME` stays as it is.
/// Dropping it removes it.
pub struct PendingFile {
    path: PathBuf,
    // Fields are dropped in their order, so the file is closed before it is removed.
    writer: BufWriter<File>,
    unfinished: Unfinished,
}

/// The path of the file while it is written.
struct Unfinished {
    path: PathBuf,
    is_renamed: bool,
}

impl PendingFile {
    /// Starts the file that is to be called `path`.
    pub fn create(path: &Path) -> Result<Self> {
        let unfinished = path.with_added_extension("unfinished");
        let file = File::create(&unfinished).map_err(Error::writing(path))?;

        Ok(Self {
            path: path.into(),
            writer: BufWriter::new(file),
            unfinished: Unfinished {
                path: unfinished,
                is_renamed: false,
            },
        })
    }

    /// The name that it is to take.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Lets `write` append, and gives its error the name of the file.
    pub fn write(
        &mut self,
        write: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<()> {
        write(&mut self.writer).map_err(Error::writing(&self.path))
    }

    /// Puts everything on the disk, which is when a full disk shows.
    pub fn flush(&mut self) -> Result<()> {
        self.write(|writer| {
            writer.flush()?;
            writer.get_ref().sync_all()
        })
    }

    /// Gives it its name. Both the contents and the name then outlast a power cut.
    pub fn finish(mut self) -> Result<()> {
        let folder = self.path.with_file_name(".");

        self.flush()?;
        self.finish_unsynced()?;
        sync_folder(&folder);
        Ok(())
    }

    /// The file outlasts a kill of the program, but perhaps not a power cut.
    pub fn finish_unsynced(mut self) -> Result<()> {
        self.write(Write::flush)?;
        drop(self.writer);

        super::rename(&self.unfinished.path, &self.path).map_err(Error::writing(&self.path))?;
        self.unfinished.is_renamed = true;
        Ok(())
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        if !self.is_renamed {
            let _ = fs::remove_file(&self.path);
        }
    }
}

/// Replaces the file at `path` in one step, so that it never holds half of the `contents`.
pub fn write_whole(path: &Path, contents: &[u8]) -> Result<()> {
    let mut file = PendingFile::create(path)?;
    file.write(|writer| writer.write_all(contents))?;
    file.finish()
}

/// Puts the names of a folder's files on the disk. Windows and some network file systems have no
/// way to do this, so it cannot fail.
pub fn sync_folder(folder: &Path) {
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
}
