//! Where each run is kept, and which runs have been left.
//!
//! Every run has a folder of its own. The window that shows it holds a lock on a file in there. The
//! system lifts that lock when the program ends, however it ends. So a run in an unlocked folder has
//! been left.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use hadronbox_engine::error::{Error, Result};

use crate::formats::write_whole;
use crate::live::keeping::Mark;
use crate::live::{KeptRun, Resumption};

/// So many of the runs that were left stay: of those with work in them, and of those that were only
/// watched.
const MOST_WORKED_ON: usize = 20;
const MOST_WATCHED: usize = 3;

/// A folder with no run and no lock may belong to a window that is just starting, until this age.
const ABANDONED_AFTER: Duration = Duration::from_secs(24 * 3600);

const FOLDER_PREFIX: &str = "window-";
const LOCK_FILE: &str = "lock";
const RUN_FILE: &str = "run.hadronbox";
const MARK_FILE: &str = "mark.json";

/// Where version 0.1 keeps its runs, directly in the data folder.
const VERSION_1_FILES: [&str; 2] = ["current.hadronbox", "last.hadronbox"];

/// The folder of a run that is shown. No other window writes, offers or removes it while this lives.
pub struct RunFolder {
    pub path: PathBuf,
    _lock: File,
}

impl RunFolder {
    /// Makes and locks a new folder inside `data_folder`.
    pub fn create(data_folder: &Path) -> io::Result<Self> {
        fs::create_dir_all(data_folder)?;
        let path = tempfile::Builder::new()
            .prefix(FOLDER_PREFIX)
            .tempdir_in(data_folder)?
            .keep();
        let lock = File::create(path.join(LOCK_FILE))?;

        // Some network drives have no locks. Others may then offer this run too.
        let _ = lock.lock();
        Ok(Self { path, _lock: lock })
    }

    /// Locks the folder of a run that was left. None if it is gone, or another window has it.
    pub fn take(path: &Path) -> Option<Self> {
        let lock = File::options()
            .write(true)
            .open(path.join(LOCK_FILE))
            .ok()?;

        // A window that lists the runs holds each lock for an instant.
        for _ in 0..5 {
            if !matches!(lock.try_lock(), Err(TryLockError::WouldBlock)) {
                return Some(Self {
                    path: path.into(),
                    _lock: lock,
                });
            }
            std::thread::sleep(Duration::from_millis(10));
        }
        None
    }

    /// It replaces the one before, whole or not at all.
    pub fn write_mark(&self, mark: &Mark) -> Result<()> {
        let text = serde_json::to_vec(mark).map_err(|cause| Error::Failure(cause.to_string()))?;
        write_whole(&self.path.join(MARK_FILE), &text)
    }

    /// Replaces the slot's saved run with these bytes, whole or not at all.
    pub fn write_run(&self, bytes: &[u8]) -> Result<()> {
        write_whole(&self.path.join(RUN_FILE), bytes)
    }
}

/// The runs in `data_folder` that no window shows, the latest first.
pub fn list(data_folder: &Path) -> Vec<KeptRun> {
    let of_version_1 = VERSION_1_FILES.map(|name| {
        let file = data_folder.join(name);

        Some(KeptRun {
            saved_at: seconds(modified(&file)?),
            resumption: Resumption {
                slot: None,
                file: Some(file),
                link: None,
                is_work: true,
            },
            mark: None,
        })
    });

    let left = run_folders(data_folder).filter(|folder| !is_locked(folder));
    let mut runs: Vec<KeptRun> = left
        .map(|folder| run_in(&folder))
        .chain(of_version_1)
        .flatten()
        .collect();

    runs.sort_by(|a, b| b.saved_at.total_cmp(&a.saved_at));
    runs
}

/// Removes the oldest runs of either kind, and empty folders. What cannot be removed stays for now.
pub fn prune(data_folder: &Path) {
    let (worked_on, watched): (Vec<_>, Vec<_>) = list(data_folder)
        .into_iter()
        .partition(|run| run.resumption.is_work);
    let surplus = worked_on
        .into_iter()
        .skip(MOST_WORKED_ON)
        .chain(watched.into_iter().skip(MOST_WATCHED));

    for Resumption { slot, file, .. } in surplus.map(|run| run.resumption) {
        let _ = slot.map(fs::remove_dir_all).or(file.map(fs::remove_file));
    }

    for folder in run_folders(data_folder) {
        if is_abandoned(&folder) && !is_locked(&folder) && run_in(&folder).is_none() {
            let _ = fs::remove_dir_all(folder);
        }
    }
}

fn run_in(folder: &Path) -> Option<KeptRun> {
    let [mark_file, run_file] = [MARK_FILE, RUN_FILE].map(|name| folder.join(name));
    let mark: Option<Mark> = fs::read(&mark_file)
        .ok()
        .and_then(|text| serde_json::from_slice(&text).ok());

    Some(KeptRun {
        saved_at: seconds(modified(&mark_file).max(modified(&run_file))?),
        resumption: Resumption {
            slot: Some(folder.display().to_string()),
            file: run_file.exists().then_some(run_file),
            link: mark.as_ref().and_then(|mark| mark.link.clone()),
            is_work: mark.as_ref().is_none_or(|mark| mark.is_work),
        },
        mark,
    })
}

fn run_folders(data_folder: &Path) -> impl Iterator<Item = PathBuf> {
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
    // Shared, so that two windows that look together do not take each other for the owner.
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

/// Since 1970.
fn seconds(time: SystemTime) -> f64 {
    time.duration_since(SystemTime::UNIX_EPOCH)
        .unwrap_or_default()
        .as_secs_f64()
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

    /// The folder of a run that was last marked this many minutes ago.
    fn run(data_folder: &Path, title: &str, is_work: bool, minutes: u64) -> RunFolder {
        let fixture = fs::read_to_string("../../tests/fixtures/mark-v1.json").unwrap();
        let mark = Mark {
            title: title.into(),
            is_work,
            ..serde_json::from_str(&fixture).unwrap()
        };

        let folder = RunFolder::create(data_folder).unwrap();
        write_aged(
            &folder.path.join(MARK_FILE),
            &serde_json::to_string(&mark).unwrap(),
            minutes,
        );
        folder
    }

    fn offered(data_folder: &Path) -> Vec<String> {
        prune(data_folder);
        let now = seconds(SystemTime::now());
        list(data_folder).iter().map(|run| run.label(now)).collect()
    }

    #[test]
    fn a_run_is_offered_by_its_title_once_no_window_shows_it() {
        let data = tempfile::tempdir().unwrap();
        write_aged(&data.path().join("last.hadronbox"), "version 0.1", 300);
        let unmarked = RunFolder::create(data.path()).unwrap();
        write_aged(&unmarked.path.join(RUN_FILE), "no mark", 30);
        let shown = run(data.path(), "Mine", true, 0);

        assert_eq!(offered(data.path()), ["A run that was left 5 hours ago"]);
        assert!(RunFolder::take(&shown.path).is_none());

        drop([unmarked, shown]);
        assert_eq!(
            offered(data.path()),
            [
                "Mine, at 30 fm/c, left a moment ago",
                "A run that was left 30 minutes ago",
                "A run that was left 5 hours ago"
            ]
        );
    }

    #[test]
    fn runs_that_were_only_watched_push_out_no_work_and_nothing_pushes_out_an_open_run() {
        let data = tempfile::tempdir().unwrap();
        let open = run(data.path(), "Open", false, 100_000);

        for minutes in 0..MOST_WORKED_ON as u64 + 3 {
            run(data.path(), "Watched", false, minutes);
            run(data.path(), "Work", true, 100 + minutes);
        }

        let labels = offered(data.path());
        let count = |title| {
            labels
                .iter()
                .filter(|label| label.starts_with(title))
                .count()
        };
        assert_eq!(
            [count("Watched"), count("Work")],
            [MOST_WATCHED, MOST_WORKED_ON]
        );
        assert!(labels.last().unwrap().contains("119 minutes") && open.path.exists());
    }

    #[test]
    fn a_folder_without_a_run_does_not_stay_for_good() {
        let data = tempfile::tempdir().unwrap();

        // What a window leaves that is killed before its first mark.
        for (name, minutes) in [("window-old", 2000), ("window-starting", 0)] {
            fs::create_dir(data.path().join(name)).unwrap();
            write_aged(&data.path().join(name).join(LOCK_FILE), "", minutes);
        }

        assert!(offered(data.path()).is_empty());
        let left: Vec<PathBuf> = run_folders(data.path()).collect();
        assert_eq!(left, [data.path().join("window-starting")]);
    }
}
