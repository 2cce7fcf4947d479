//! The page saves a file by handing it to the browser.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};

use hadronbox_engine::browser;
use hadronbox_engine::error::Result;
use serde::{Deserialize, Serialize};

/// The name of a download. The browser changes it if a file has it already.
#[derive(Serialize, Deserialize)]
pub struct ReservedName(PathBuf);

impl ReservedName {
    /// `STEM-NUMBER.EXTENSION`, where the number counts the downloads of this visit.
    pub fn new(_folder: &Path, stem: &str, extension: &str) -> Result<Self> {
        static DOWNLOADS: AtomicU32 = AtomicU32::new(0);
        let number = DOWNLOADS.fetch_add(1, Ordering::Relaxed) + 1;

        Ok(Self(format!("{stem}-{number}.{extension}").into()))
    }

    /// Only a name, with no folder.
    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Always, as far as its name goes: nothing has to be held for it.
    pub fn is_written(&self) -> bool {
        true
    }

    /// The message that the browser has the file.
    pub fn saved(&self) -> String {
        browser::handed_over(&self.0.display().to_string())
    }
}

/// Downloads it.
pub fn write_file(path: &Path, contents: &[u8]) -> Result<()> {
    browser::download(&path.display().to_string(), contents);
    Ok(())
}

/// Holds the bytes of a clip until it is complete.
pub struct Spool(Vec<u8>);

impl Spool {
    /// It is empty.
    pub fn new(_: &Path) -> Result<Self> {
        Ok(Self(Vec::new()))
    }

    /// Downloads the bytes.
    pub fn finish(self, path: &Path) -> Result<()> {
        write_file(path, &self.0)
    }
}

impl Write for Spool {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
