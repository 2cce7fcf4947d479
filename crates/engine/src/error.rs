//! What can go wrong, in words that name the cause and the fix.

use std::io;
use std::path::{Path, PathBuf};

/// Why a request was refused or could not be finished.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A scenario, flag or file that cannot be used. The command line exits with status 2.
    #[error("{0}")]
    Input(String),
    /// A file could not be written.
    #[error(
        "cannot write {}: {source}. Check that the folder is writable and the disk is not full.",
        path.display()
    )]
    #[non_exhaustive]
    Write {
        /// The file.
        path: PathBuf,
        /// What the system reported.
        source: io::Error,
    },
    /// Any other failure.
    #[error("{0}")]
    Failure(String),
    /// The function that watched the progress has asked to stop.
    #[error("it was cancelled")]
    Cancelled,
}

impl Error {
    /// For `map_err`, where `path` is being written.
    #[doc(hidden)]
    pub fn writing(path: &Path) -> impl Fn(io::Error) -> Self + '_ {
        move |source| Self::Write {
            path: path.into(),
            source,
        }
    }

    /// For `map_err`, where `path` is being read. That counts as bad input.
    #[doc(hidden)]
    pub fn reading(path: &Path) -> impl Fn(io::Error) -> Self + '_ {
        move |cause| Self::Input(format!("cannot read {}: {cause}", path.display()))
    }
}

pub type Result<T> = std::result::Result<T, Error>;
