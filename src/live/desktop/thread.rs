//! The loop of the simulation thread, which drives the worker.

use std::iter;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use super::autosave::{self, Autosave};
use crate::analysis::{Movie, Options};
use crate::error::Result;
use crate::formats::write_whole;
use crate::live::worker::{Host, Worker};
use crate::live::{Command, Notice, Snapshot, files};

/// The system's clock and files, and channels to the window.
pub struct DesktopHost {
    started: Instant,
    snapshots: Sender<Snapshot>,
    /// The window's end too, so that a snapshot that nobody took can give way to a newer one.
    untaken: Receiver<Snapshot>,
    notices: Sender<Notice>,
}

impl DesktopHost {
    /// `snapshots` and `untaken` are the two ends of one channel.
    pub fn new(
        snapshots: Sender<Snapshot>,
        untaken: Receiver<Snapshot>,
        notices: Sender<Notice>,
    ) -> Self {
        Self {
            started: Instant::now(),
            snapshots,
            untaken,
            notices,
        }
    }
}

impl Host for DesktopHost {
    type File = PathBuf;

    fn clock(&self) -> f64 {
        self.started.elapsed().as_secs_f64()
    }

    fn name(&self, path: &PathBuf) -> String {
        path.display().to_string()
    }

    fn read(&self, path: &PathBuf) -> Result<Vec<u8>> {
        files::read_saved_run(path)
    }

    fn write(&self, path: &PathBuf, bytes: &[u8]) -> Result<()> {
        write_whole(path, bytes)
    }

    fn read_particles(
        &self,
        path: &PathBuf,
        options: &Options,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Movie> {
        files::read_particles(path, options, progress)
    }

    fn show(&self, snapshot: Snapshot) {
        let _ = self.untaken.try_recv();
        let _ = self.snapshots.try_send(snapshot);
    }

    fn tell(&self, notice: Notice) {
        // A window that has this many notices unread can do without another.
        let _ = self.notices.try_send(notice);
    }
}

/// Runs the worker until the window closes its end of `commands`, and then saves the run.
pub fn drive(
    mut worker: Worker<DesktopHost>,
    commands: &Receiver<Command>,
    mut autosave: Option<Autosave>,
) {
    loop {
        let one_turn = AssertUnwindSafe(|| turn(&mut worker, commands, autosave.as_mut()));

        match catch_unwind(one_turn) {
            Ok(ControlFlow::Continue(())) => {}
            Ok(ControlFlow::Break(())) => break,
            Err(_) => worker.abandon_work(),
        }
    }

    if let Some(autosave) = &mut autosave {
        keep_run(&mut worker, autosave);
    }
}

/// Waits for commands for as long as the worker has nothing to do, and lets it do one piece.
fn turn(
    worker: &mut Worker<DesktopHost>,
    commands: &Receiver<Command>,
    autosave: Option<&mut Autosave>,
) -> ControlFlow<()> {
    // Even an idle worker wakes now and then, since its last change may not have been saved.
    let patience = worker
        .patience()
        .map_or(autosave::INTERVAL, Duration::from_secs_f64);

    match commands.recv_timeout(patience) {
        Ok(first) => worker.receive(iter::once(first).chain(commands.try_iter())),
        Err(RecvTimeoutError::Timeout) => {}
        Err(RecvTimeoutError::Disconnected) => return ControlFlow::Break(()),
    }
    worker.work();

    if let Some(autosave) = autosave.filter(|autosave| autosave.is_due()) {
        keep_run(worker, autosave);
    }
    ControlFlow::Continue(())
}

fn keep_run(worker: &mut Worker<DesktopHost>, autosave: &mut Autosave) {
    let notices = worker.host.notices.clone();

    if let Some(session) = worker.take_unsaved() {
        autosave.save(session, notices);
    }
}
