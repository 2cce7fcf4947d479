//! Keeps the run for the next start. The file is written on a thread of its own.

use std::path::PathBuf;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use crossbeam_channel::Sender;

use super::{Notice, Session};

pub const INTERVAL: Duration = Duration::from_secs(10);

pub struct Autosave {
    path: PathBuf,
    due: Instant,
    writer: Option<JoinHandle<()>>,
}

impl Autosave {
    pub fn new(path: PathBuf) -> Self {
        Self {
            path,
            due: Instant::now() + INTERVAL / 3,
            writer: None,
        }
    }

    pub fn is_due(&self) -> bool {
        Instant::now() >= self.due && self.writer.as_ref().is_none_or(JoinHandle::is_finished)
    }

    pub fn save(&mut self, session: &Session, notices: Sender<Notice>) {
        self.finish();
        let (saved, path) = (session.save(), self.path.clone());
        let write = move || {
            if let Err(error) = saved.and_then(|saved| saved.write(&path)) {
                drop(notices.try_send(Notice::Problem(format!(
                    "The run is not being kept for the next start: {error}"
                ))));
            }
        };
        (self.writer, self.due) = (
            std::thread::Builder::new().spawn(write).ok(),
            Instant::now() + INTERVAL,
        );
    }

    fn finish(&mut self) {
        drop(self.writer.take().map(JoinHandle::join));
    }
}

impl Drop for Autosave {
    fn drop(&mut self) {
        self.finish();
    }
}
