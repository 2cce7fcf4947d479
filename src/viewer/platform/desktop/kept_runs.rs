//! Where each window keeps its run, and which runs earlier windows have left.
//!
//! Every window has a folder of its own, and holds a lock on a file in it. The system lifts that
//! lock when the program ends, however it ends. So a run in an unlocked folder has been left.

use std::cmp::Reverse;
use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use crate::error::{Error, Result};
use crate::viewer::platform::KeptRun;

/// A start removes all but this many of the runs that closed windows have left.
pub const MOST_KEPT_RUNS: usize = 10;
/// A folder with no run and no lock may belong to a window that is just starting, until this age.
const ABANDONED_AFTER: Duration = Duration::from_secs(24 * 3600);

const FOLDER_PREFIX: &str = "window-";
const LOCK_FILE: &str = "lock";
const RUN_FILE: &str = "run.hadronbox";
/// Where version 0.1 keeps its runs, directly in the data folder.
const VERSION_1_FILES: [&str; 2] = ["current.hadronbox", "last.hadronbox"];

/// The folder of this window. No other window writes, offers or removes it while this lives.
pub struct AutosaveFolder {
    path: PathBuf,
    lock: Option<File>,
}

impl AutosaveFolder {
    /// Makes and locks a new folder inside `data_folder`.
    pub fn create(data_folder: &Path) -> Result<Self> {
        Self::try_create(data_folder).map_err(Error::writing(data_folder))
    }

    fn try_create(data_folder: &Path) -> io::Result<Self> {
        fs::create_dir_all(data_folder)?;
        let path = tempfile::Builder::new()
            .prefix(FOLDER_PREFIX)
            .tempdir_in(data_folder)?
            .keep();
        let lock = File::create(path.join(LOCK_FILE))?;

        // Some network drives have no locks. Others may then offer this run, but never write it.
        let _ = lock.lock();
        Ok(Self {
            path,
            lock: Some(lock),
        })
    }

    /// The file that this window's run is kept in.
    pub fn run_file(&self) -> PathBuf {
        self.path.join(RUN_FILE)
    }
}

impl Drop for AutosaveFolder {
    fn drop(&mut self) {
        // Windows and network drives do not remove a file that is still open.
        self.lock = None;

        if !self.run_file().exists() {
            let _ = fs::remove_dir_all(&self.path);
        }
    }
}

impl KeptRun {
    /// The runs that closed windows have left in `data_folder`, the latest first.
    ///
    /// It removes those past [`MOST_KEPT_RUNS`]. What cannot be removed waits for the next start.
    pub fn collect(data_folder: &Path) -> Vec<Self> {
        let version_1_runs = VERSION_1_FILES.map(|name| Self::at(data_folder.join(name)));
        let mut runs: Vec<Self> = version_1_runs.into_iter().flatten().collect();

        for folder in window_folders(data_folder).filter(|folder| !is_locked(folder)) {
            if let Some(run) = Self::at(folder.join(RUN_FILE)) {
                runs.push(run);
            } else if is_abandoned(&folder) {
                let _ = fs::remove_dir_all(folder);
            }
        }

        runs.sort_by_key(|run| Reverse(run.saved_at));
        for run in runs.split_off(runs.len().min(MOST_KEPT_RUNS)) {
            let _ = match run.path.parent() {
                Some(folder) if run.path.ends_with(RUN_FILE) => fs::remove_dir_all(folder),
                _ => fs::remove_file(&run.path),
            };
        }
        runs
    }

    fn at(path: PathBuf) -> Option<Self> {
        Some(Self {
            saved_at: modified(&path)?,
            path,
        })
    }
}

fn window_folders(data_folder: &Path) -> impl Iterator<Item = PathBuf> {
    let entries = fs::read_dir(data_folder).into_iter().flatten().flatten();
    let ours = entries.filter(|entry| {
        entry
            .file_name()
            .to_string_lossy()
            .starts_with(FOLDER_PREFIX)
    });
    ours.map(|entry| entry.path())
}

fn is_locked(folder: &Path) -> bool {
    // Shared, so that two windows that start together do not take each other for the owner.
    let attempt = File::open(folder.join(LOCK_FILE)).map(|file| file.try_lock_shared());
    matches!(attempt, Ok(Err(TryLockError::WouldBlock)))
}

fn is_abandoned(folder: &Path) -> bool {
    let age = modified(&folder.join(LOCK_FILE)).and_then(|time| time.elapsed().ok());
    age.is_some_and(|age| age > ABANDONED_AFTER)
}

fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata()
        .and_then(|metadata| metadata.modified())
        .ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn write_aged(path: &Path, text: &str, minutes: u64) {
        fs::write(path, text).unwrap();

        let file = File::options().write(true).open(path).unwrap();
        file.set_modified(SystemTime::now() - Duration::from_secs(60 * minutes))
            .unwrap();
    }

    /// A window whose run is `text`, saved this many minutes ago.
    fn window_with_run(data_folder: &Path, text: &str, minutes: u64) -> AutosaveFolder {
        let window = AutosaveFolder::create(data_folder).unwrap();
        write_aged(&window.run_file(), text, minutes);
        window
    }

    fn offered(data_folder: &Path) -> Vec<String> {
        let runs = KeptRun::collect(data_folder);
        runs.iter()
            .map(|run| fs::read_to_string(&run.path).unwrap())
            .collect()
    }

    #[test]
    fn each_window_keeps_its_run_and_it_is_offered_once_that_window_has_closed() {
        let data = tempfile::tempdir().unwrap();
        write_aged(&data.path().join("last.hadronbox"), "version 0.1", 300);

        let first = window_with_run(data.path(), "first", 5);
        let second = window_with_run(data.path(), "second", 0);
        assert_eq!(offered(data.path()), ["version 0.1"]);

        drop([first, second]);
        assert_eq!(offered(data.path()), ["second", "first", "version 0.1"]);

        let ages: Vec<String> = KeptRun::collect(data.path())
            .iter()
            .map(KeptRun::age)
            .collect();
        assert_eq!(ages, ["a moment ago", "5 minutes ago", "5 hours ago"]);
    }

    #[test]
    fn the_oldest_runs_are_removed_but_never_that_of_an_open_window() {
        let data = tempfile::tempdir().unwrap();
        let open = window_with_run(data.path(), "open", 100_000);
        write_aged(&data.path().join("current.hadronbox"), "version 0.1", 300);
        for minutes in 0..MOST_KEPT_RUNS as u64 + 3 {
            window_with_run(data.path(), &minutes.to_string(), minutes);
        }

        let latest: Vec<String> = (0..MOST_KEPT_RUNS)
            .map(|minutes| minutes.to_string())
            .collect();
        assert_eq!(offered(data.path()), latest);
        assert_eq!(
            fs::read_dir(data.path()).unwrap().count(),
            MOST_KEPT_RUNS + 1
        );
        assert!(open.run_file().exists());
    }

    #[test]
    fn a_window_without_a_run_leaves_no_folder_for_good() {
        let data = tempfile::tempdir().unwrap();
        drop(AutosaveFolder::create(data.path()).unwrap());

        // What a window leaves that is killed before its first autosave.
        for (name, minutes) in [("window-old", 2000), ("window-starting", 0)] {
            fs::create_dir(data.path().join(name)).unwrap();
            write_aged(&data.path().join(name).join(LOCK_FILE), "", minutes);
        }

        assert!(offered(data.path()).is_empty());
        let left: Vec<PathBuf> = window_folders(data.path()).collect();
        assert_eq!(left, [data.path().join("window-starting")]);
    }
}
