//! Writes what the worker wants kept. That is done on a thread of its own, so that the cascade never
//! waits for the disk.

use std::collections::HashMap;
use std::path::PathBuf;
use std::thread::{self, JoinHandle};

use crossbeam_channel::{Receiver, Sender, unbounded};
use hadronbox_engine::error::{Error, Result};

use super::kept_runs::{self, RunFolder};
use crate::live::Notice;
use crate::live::keeping::Keeping;

/// The end of the writer's queue. Dropping it waits until all is written.
pub struct Autosave {
    queue: Option<Sender<Keeping>>,
    writer: Option<JoinHandle<()>>,
}

/// The folders of one window's runs.
struct Writer {
    data_folder: PathBuf,
    /// By slot.
    folders: HashMap<String, PathBuf>,
    /// The slot of the run that is shown, and its folder, which is locked.
    present: Option<(String, RunFolder)>,
}

impl Autosave {
    /// It keeps runs inside `data_folder`. A failure is told through `notices`.
    pub fn start(data_folder: PathBuf, notices: Sender<Notice>) -> std::io::Result<Self> {
        let (queue, keepings) = unbounded();
        let writer = Writer {
            data_folder,
            folders: HashMap::new(),
            present: None,
        };

        let thread = thread::Builder::new().name("autosave".into());
        let writer = thread.spawn(move || writer.write_all(&keepings, &notices))?;
        Ok(Self {
            queue: Some(queue),
            writer: Some(writer),
        })
    }

    /// Whether the writer has taken all that it was given.
    pub fn is_ready(&self) -> bool {
        self.queue.as_ref().is_some_and(Sender::is_empty)
    }

    /// It does not wait.
    pub fn keep(&self, keeping: Keeping) {
        // The writer ends only by a panic, which has been printed.
        let _ = self.queue.as_ref().map(|queue| queue.send(keeping));
    }
}

impl Drop for Autosave {
    fn drop(&mut self) {
        self.queue = None;
        let _ = self.writer.take().map(JoinHandle::join);
    }
}

impl Writer {
    fn write_all(mut self, keepings: &Receiver<Keeping>, notices: &Sender<Notice>) {
        let mut has_told = false;

        for keeping in keepings {
            if let Err(cause) = self.write(keeping)
                && !has_told
            {
                let message = format!("The run is not being kept for the next start: {cause}");
                has_told = notices.try_send(Notice::Problem(message)).is_ok();
            }
        }
    }

    fn write(&mut self, keeping: Keeping) -> Result<()> {
        match keeping {
            Keeping::Mark(slot, mark) if mark.time > 0.0 || mark.is_work => {
                self.folder(slot)?.write_mark(&mark)
            }
            Keeping::Run(slot, saved) => self.folder(slot)?.write_run(&saved.to_bytes()?),
            Keeping::Mark(..) | Keeping::Nothing => {
                self.present = None;
                Ok(())
            }
        }
    }

    /// The slot of a run that was continued is the path of its folder. If another window has taken
    /// that meanwhile, the run gets a new one.
    fn folder(&mut self, slot: String) -> Result<&RunFolder> {
        let present = self.present.take().filter(|(present, _)| *present == slot);
        if let Some(present) = present {
            return Ok(&self.present.insert(present).1);
        }

        let known = self
            .folders
            .get(&slot)
            .cloned()
            .unwrap_or_else(|| PathBuf::from(&slot));
        let own = known
            .starts_with(&self.data_folder)
            .then(|| RunFolder::take(&known))
            .flatten();
        let folder = match own {
            Some(folder) => folder,
            None => {
                RunFolder::create(&self.data_folder).map_err(Error::writing(&self.data_folder))?
            }
        };

        kept_runs::prune(&self.data_folder);
        self.folders.insert(slot.clone(), folder.path.clone());
        Ok(&self.present.insert((slot, folder)).1)
    }
}
