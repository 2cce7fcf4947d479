//! Keeps the run for the next start. The file is written on a thread of its own, so that the
//! cascade never waits for the disk.

use std::fmt::Display;
use std::path::PathBuf;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use crossbeam_channel::Sender;

use crate::formats::write_whole;
use crate::live::{Notice, Session};

/// The least time between two saves, and so the most that a crash can lose.
pub const INTERVAL: Duration = Duration::from_secs(10);

/// Saves into one file again and again. Dropping it waits until the latest save is written.
pub struct Autosave {
    path: PathBuf,
    due: Instant,
    writer: Option<JoinHandle<()>>,
}

impl Autosave {
    /// No other window may write to `path`. The first save is due sooner than the later ones.
    pub fn new(path: PathBuf) -> Self {
        Self {
            path,
            due: Instant::now() + INTERVAL / 3,
            writer: None,
        }
    }

    /// Whether the interval has passed, and the last save is written.
    pub fn is_due(&self) -> bool {
        Instant::now() >= self.due && self.writer.as_ref().is_none_or(JoinHandle::is_finished)
    }

    /// Starts to write the session as it stands. A failure is told through `notices`.
    pub fn save(&mut self, session: &Session, notices: Sender<Notice>) {
        self.finish_writing();

        let saved = session.save();
        let path = self.path.clone();
        let writer_notices = notices.clone();
        let write = move || {
            let bytes = saved.and_then(|saved| saved.to_bytes());
            if let Err(error) = bytes.and_then(|bytes| write_whole(&path, &bytes)) {
                report_failure(&writer_notices, error);
            }
        };

        match std::thread::Builder::new()
            .name("autosave".into())
            .spawn(write)
        {
            Ok(writer) => self.writer = Some(writer),
            Err(cause) => report_failure(&notices, cause),
        }
        self.due = Instant::now() + INTERVAL;
    }

    fn finish_writing(&mut self) {
        if let Some(writer) = self.writer.take() {
            // A panic has been printed by then.
            let _ = writer.join();
        }
    }
}

impl Drop for Autosave {
    fn drop(&mut self) {
        self.finish_writing();
    }
}

fn report_failure(notices: &Sender<Notice>, cause: impl Display) {
    let message = format!("The run is not being kept for the next start: {cause}");

    // If the window has no room for the message, the next save brings it again.
    let _ = notices.try_send(Notice::Problem(message));
}
