//! Names for new files that overwrite nothing.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use hadronbox_engine::error::{Error, Result};

/// A file name that no other window will take, although its file may not exist yet.
///
/// A hidden marker file holds the name until this is dropped, so keep it until the file is written.
pub struct ReservedName {
    path: PathBuf,
    marker: PathBuf,
}

impl ReservedName {
    /// The first free name of the form `STEM-NUMBER.EXTENSION`.
    pub fn new(folder: &Path, stem: &str, extension: &str) -> Result<Self> {
        fs::create_dir_all(folder).map_err(Error::writing(folder))?;

        let mut number = 1u64;
        loop {
            if let Some(name) = Self::claim(folder, &format!("{stem}-{number}.{extension}"))? {
                return Ok(name);
            }
            number += 1;
        }
    }

    /// None if the name is taken.
    fn claim(folder: &Path, name: &str) -> Result<Option<Self>> {
        let path = folder.join(name);
        let marker = folder.join(format!(".{name}.reserved"));
        if path.exists() {
            return Ok(None);
        }

        // The system lets only one of any number of windows create the marker.
        match File::create_new(&marker) {
            Ok(_) => {}
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists => return Ok(None),
            Err(cause) => return Err(Error::writing(&path)(cause)),
        }

        // Another window may have finished this file, and dropped its marker, since the first look.
        let reserved = Self { path, marker };
        Ok((!reserved.path.exists()).then_some(reserved))
    }

    /// Where the file is to be written.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Whether its file is there.
    pub fn is_written(&self) -> bool {
        self.path.exists()
    }

    /// The message that the file is there.
    pub fn saved(&self) -> String {
        format!("Saved {}", self.path.display())
    }
}

impl Drop for ReservedName {
    fn drop(&mut self) {
        // A marker that stays only makes later files skip its number.
        let _ = fs::remove_file(&self.marker);
    }
}
