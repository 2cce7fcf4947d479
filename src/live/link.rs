//! The window's end of the channels. Nothing here waits for the simulation.

use std::path::PathBuf;
use std::thread::JoinHandle;

use crossbeam_channel::{Receiver, Sender, bounded};

use super::worker::Worker;
use super::{Plan, Snapshot, Source};
use crate::error::{Error, Result};
use crate::scenario::Action;

#[derive(Clone, Debug)]
pub enum Command {
    Start(Box<Plan>),
    OpenRun(PathBuf),
    OpenOscar(PathBuf, Option<f64>),
    /// Up to this time, if one is given.
    Play(Option<f64>),
    Pause,
    /// In fm/c per second.
    Speed(f64),
    /// Goes to this time at once, in either direction.
    Seek(f64),
    /// Pauses one tick later, or at the next frame of a file.
    Step,
    NextReaction,
    Intervene(Action),
    WhatIf(Option<Action>),
    Follow(Option<u64>),
    Save(PathBuf),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Notice {
    Done(String),
    Problem(String),
}

pub struct Link {
    commands: Option<Sender<Command>>,
    pub snapshots: Receiver<Snapshot>,
    pub notices: Receiver<Notice>,
    /// How many commands have been sent.
    pub sent: u64,
    thread: Option<JoinHandle<()>>,
}

impl Link {
    /// Starts the thread, paused. It keeps the run in the file `autosave`, if one is given.
    pub fn spawn(source: Source, autosave: Option<PathBuf>) -> Result<Self> {
        let ((commands, inbox), (outbox, snapshots), (teller, notices)) =
            (bounded(256), bounded(1), bounded(32));
        let worker = Worker::new(source, inbox, (outbox, snapshots.clone()), teller, autosave);
        let failed = |cause: &dyn std::fmt::Display| {
            Error::Failure(format!("cannot start the simulation thread: {cause}"))
        };
        // One core is left for drawing.
        let cores =
            std::thread::available_parallelism().map_or(1, |cores| (cores.get() - 1).max(1));
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(cores)
            .thread_name(|index| format!("cascade {index}"));
        let pool = pool.build().map_err(|cause| failed(&cause))?;
        let thread = std::thread::Builder::new()
            .name("simulation".into())
            .spawn(move || pool.install(|| worker.run()));
        Ok(Self {
            commands: Some(commands),
            snapshots,
            notices,
            sent: 0,
            thread: Some(thread.map_err(|cause| failed(&cause))?),
        })
    }

    /// Returns false if the thread is too far behind to take it.
    pub fn send(&mut self, command: Command) -> bool {
        let taken = self
            .commands
            .as_ref()
            .is_some_and(|commands| commands.try_send(command).is_ok());
        self.sent += u64::from(taken);
        taken
    }
}

/// A closed channel stops the thread, which saves the run first.
impl Drop for Link {
    fn drop(&mut self) {
        self.commands = None;
        // A panic has been reported by then.
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
