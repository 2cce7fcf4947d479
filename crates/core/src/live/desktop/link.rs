//! The window's end of the channels. Nothing here waits for the simulation.

use std::fmt::Display;
use std::path::PathBuf;
use std::thread::{self, JoinHandle};

use crossbeam_channel::{Receiver, Sender, bounded};
use hadronbox_engine::error::{Error, Result};

use super::autosave::Autosave;
use super::thread::{DesktopHost, drive};
use crate::live::worker::Worker;
use crate::live::{Command, Notice, Snapshot, Source};

/// So many commands, and so many notices, may be on their way at once.
const MOST_COMMANDS: usize = 256;
const MOST_NOTICES: usize = 32;

/// The connection to the simulation thread. Dropping it stops the thread.
pub struct Link {
    commands: Option<Sender<Command>>,
    /// It holds only the latest.
    pub snapshots: Receiver<Snapshot>,
    pub notices: Receiver<Notice>,
    /// How many commands have been sent.
    pub sent: u64,
    thread: Option<JoinHandle<()>>,
}

impl Link {
    /// Starts the thread, paused. It keeps its runs in `data_folder`, if one is given.
    pub fn spawn(source: Source, data_folder: Option<PathBuf>) -> Result<Self> {
        let (command_sender, command_receiver) = bounded(MOST_COMMANDS);
        let (snapshot_sender, snapshots) = bounded(1);
        let (notice_sender, notices) = bounded(MOST_NOTICES);

        let autosave = data_folder.map(|folder| Autosave::start(folder, notice_sender.clone()));
        let autosave = autosave.transpose().map_err(cannot_start)?;

        let host = DesktopHost::new(snapshot_sender, snapshots.clone(), notice_sender);
        let worker = Worker::new(source, host);

        // One core is left for drawing.
        let cores = thread::available_parallelism().map_or(1, |cores| (cores.get() - 1).max(1));
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(cores)
            .thread_name(|index| format!("cascade {index}"))
            .build()
            .map_err(cannot_start)?;

        let thread = thread::Builder::new()
            .name("simulation".into())
            .spawn(move || pool.install(|| drive(worker, &command_receiver, autosave)))
            .map_err(cannot_start)?;

        Ok(Self {
            commands: Some(command_sender),
            snapshots,
            notices,
            sent: 0,
            thread: Some(thread),
        })
    }

    /// The latest snapshot, if one has come since the last call.
    pub fn take_snapshot(&mut self) -> Option<Snapshot> {
        self.snapshots.try_recv().ok()
    }

    /// The oldest notice that has not been taken.
    pub fn take_notice(&mut self) -> Option<Notice> {
        self.notices.try_recv().ok()
    }

    /// Returns false if the thread is too far behind to take it.
    pub fn send(&mut self, command: Command) -> bool {
        let sender = self.commands.as_ref();
        let is_taken = sender.is_some_and(|sender| sender.try_send(command).is_ok());

        self.sent += u64::from(is_taken);
        is_taken
    }
}

fn cannot_start(cause: impl Display) -> Error {
    Error::Failure(format!("cannot start the simulation thread: {cause}"))
}

/// A closed channel stops the thread, which saves the run first.
impl Drop for Link {
    fn drop(&mut self) {
        self.commands = None;

        // A panic has been reported by then.
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
