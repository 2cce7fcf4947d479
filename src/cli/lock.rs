//! The lock that lets one command at a time write to a folder.
//!
//! It is the system's lock on an empty file. So it ends with its process, and a file that a kill
//! leaves behind is in nobody's way.

use std::fs::{self, File, OpenOptions, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use hadronbox_engine::error::{Error, Result};

const LOCK_FILE: &str = "hadronbox.lock";
/// A further attempt is needed only if another command ends at the very moment of this one.
const ATTEMPTS: usize = 5;

/// The sole right to write to a folder. Dropping it gives the right up, and leaves no trace.
pub struct FolderLock {
    folder: PathBuf,
    /// None once it is released.
    file: Option<File>,
    /// Whether the folder was made for this lock.
    is_new_folder: bool,
}

impl FolderLock {
    /// Makes the folder if it is not there. It fails at once if another command has the lock.
    pub fn take(folder: &Path) -> Result<Self> {
        let is_new_folder = !folder.exists();
        if !is_new_folder && !folder.is_dir() {
            let message = format!("{} is a file. Give --out a folder.", folder.display());
            return Err(Error::Input(message));
        }

        let path = folder.join(LOCK_FILE);
        for _ in 0..ATTEMPTS {
            fs::create_dir_all(folder).map_err(Error::writing(folder))?;
            let file = open(&path).map_err(Error::writing(&path))?;

            // Any other error means a file system without locks, where we go on without one.
            if let Err(TryLockError::WouldBlock) = file.try_lock() {
                return Err(Error::Input(format!(
                    "another run or command is writing to {}. Wait for it to end, or give each \
                     command and each shard its own --out.",
                    folder.display()
                )));
            }

            if !is_retired(&file).map_err(Error::writing(&path))? {
                return Ok(Self {
                    folder: folder.into(),
                    file: Some(file),
                    is_new_folder,
                });
            }
        }

        Err(Error::Input(format!(
            "{} should be an empty file. Remove it.",
            path.display()
        )))
    }

    /// Whether a command is writing to `folder` at this moment. The folder may be read-only.
    pub fn is_taken(folder: &Path) -> bool {
        let Ok(file) = File::open(folder.join(LOCK_FILE)) else {
            return false;
        };
        matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock))
    }

    /// The folder that is locked.
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// `remove` deletes a file, and is a parameter so that a test can play another system.
    fn release(&mut self, remove: impl Fn(&Path) -> io::Result<()>) {
        let Some(file) = self.file.take() else {
            return;
        };
        let path = self.folder.join(LOCK_FILE);

        // The name goes before the lock, or we might delete a file that the next command holds.
        if remove(&path).is_ok() {
            let _ = file.set_len(1);
            drop(file);
        } else {
            // Where an open file cannot be deleted, the next command's file is safe from us too.
            drop(file);
            let _ = remove(&path);
        }

        if self.is_new_folder {
            // This removes only an empty folder, such as that of a command that was refused.
            let _ = fs::remove_dir(&self.folder);
        }
    }
}

impl Drop for FolderLock {
    fn drop(&mut self) {
        self.release(|path| fs::remove_file(path));
    }
}

fn open(path: &Path) -> io::Result<File> {
    OpenOptions::new()
        .write(true)
        .create(true)
        .truncate(false)
        .open(path)
}

/// A command may open the file just before its holder deletes it, and lock it just after. That
/// lock would keep nobody out, so the holder marks the deleted file by giving it a length.
fn is_retired(file: &File) -> io::Result<bool> {
    Ok(file.metadata()?.len() > 0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_command_at_a_time_has_the_folder() {
        let folder = tempfile::tempdir().unwrap();
        let first = FolderLock::take(folder.path()).unwrap();

        assert!(FolderLock::take(folder.path()).is_err());
        assert!(FolderLock::is_taken(folder.path()));

        drop(first);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
        assert!(FolderLock::take(folder.path()).is_ok());
    }

    #[test]
    fn a_file_that_was_opened_as_its_holder_left_is_not_taken_for_the_lock() {
        let folder = tempfile::tempdir().unwrap();
        let first = FolderLock::take(folder.path()).unwrap();
        let latecomer = open(&folder.path().join(LOCK_FILE)).unwrap();

        assert!(!is_retired(&latecomer).unwrap());
        drop(first);
        assert!(is_retired(&latecomer).unwrap());
    }

    #[test]
    fn the_file_goes_even_where_an_open_file_cannot_be_deleted() {
        let folder = tempfile::tempdir().unwrap();
        let mut lock = FolderLock::take(folder.path()).unwrap();

        lock.release(|path| {
            if FolderLock::is_taken(folder.path()) {
                return Err(io::ErrorKind::PermissionDenied.into());
            }
            fs::remove_file(path)
        });
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
    }
}
