//! The loop of the simulation thread, which drives the worker.

use std::iter;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};
use hadronbox_engine::error::Result;

use super::autosave::Autosave;
use crate::analysis::{MeasuredFile, Options};
use crate::formats::write_whole;
use crate::live::worker::{Host, Worker};
use crate::live::{Command, Notice, Snapshot, files};

/// An idle worker looks this often, in seconds, whether the writer can take what is to be kept.
const WRITER_PATIENCE: f64 = 0.02;
/// With nothing to do or to keep, it waits this long for a command.
const LONGEST_WAIT: f64 = 3600.0;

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
    ) -> Result<MeasuredFile> {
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

/// Runs the worker until the window closes its end of `commands`, and then keeps the run.
pub fn drive(
    mut worker: Worker<DesktopHost>,
    commands: &Receiver<Command>,
    autosave: Option<Autosave>,
) {
    let mut has_panicked = false;

    loop {
        let one_turn = AssertUnwindSafe(|| {
            if has_panicked {
                // A recovery that fails too must not spin.
                std::thread::sleep(Duration::from_millis(200));
                worker.recover();
            }
            turn(&mut worker, commands, autosave.as_ref())
        });

        match catch_unwind(one_turn) {
            Ok(ControlFlow::Break(())) => break,
            outcome => has_panicked = outcome.is_err(),
        }
    }

    keep(&mut worker, autosave.as_ref(), true);
}

/// Waits for commands for as long as the worker has nothing to do, and lets it do one piece.
fn turn(
    worker: &mut Worker<DesktopHost>,
    commands: &Receiver<Command>,
    autosave: Option<&Autosave>,
) -> ControlFlow<()> {
    let keeping = autosave
        .and(worker.keeping_patience())
        .map(|it| it.max(WRITER_PATIENCE));
    let patience = worker.patience().or(keeping).unwrap_or(LONGEST_WAIT);

    match commands.recv_timeout(Duration::from_secs_f64(patience)) {
        Ok(first) => worker.receive(iter::once(first).chain(commands.try_iter())),
        Err(RecvTimeoutError::Timeout) => {}
        Err(RecvTimeoutError::Disconnected) => return ControlFlow::Break(()),
    }
    worker.work();

    keep(worker, autosave, false);
    ControlFlow::Continue(())
}

fn keep(worker: &mut Worker<DesktopHost>, autosave: Option<&Autosave>, is_closing: bool) {
    if let Some(autosave) = autosave.filter(|it| is_closing || it.is_ready()) {
        for keeping in worker.take_keepings(is_closing) {
            autosave.keep(keeping);
        }
    }
}
