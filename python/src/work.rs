//! Runs long work beside the interpreter, and turns its errors into exceptions.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::thread;
use std::time::Duration;

use hadronbox::Error;
use pyo3::exceptions::{PyOSError, PyRuntimeError, PyValueError};
use pyo3::prelude::*;

/// So often the interpreter shows the progress and looks for Ctrl-C.
const TICK: Duration = Duration::from_millis(50);

/// With the message that the command line prints.
pub fn exception(error: Error) -> PyErr {
    match error {
        Error::Input(message) => PyValueError::new_err(message),
        Error::Write { .. } => PyOSError::new_err(error.to_string()),
        _ => PyRuntimeError::new_err(error.to_string()),
    }
}

/// Threads for one call, where zero means all cores. A pool that stayed would be dead in a process
/// that `multiprocessing` forks.
pub fn pool(threads: usize) -> PyResult<rayon::ThreadPool> {
    let built = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    built.map_err(|cause| PyRuntimeError::new_err(format!("cannot start the threads: {cause}")))
}

/// What the work and the interpreter tell each other.
#[derive(Default)]
pub struct Progress {
    /// The bits of the share that is done.
    share: AtomicU64,
    is_cancelled: AtomicBool,
}

impl Progress {
    /// The callback of the library.
    pub fn tell(&self, share: f64) -> ControlFlow<()> {
        self.share.store(share.to_bits(), Ordering::Relaxed);

        if self.is_cancelled.load(Ordering::Relaxed) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}

/// Does the `work` on other threads, while this one calls `show` with the share that is done. An
/// exception there, or Ctrl-C, cancels the work.
pub fn watched<T: Send>(
    show: &Bound<PyAny>,
    threads: usize,
    work: impl FnOnce(&Progress) -> Result<T, Error> + Send,
) -> PyResult<T> {
    let python = show.py();
    let pool = pool(threads)?;
    let progress = Progress::default();
    let watcher = thread::current();

    thread::scope(|scope| {
        let worker = scope.spawn(|| {
            let result = pool.install(|| work(&progress));
            watcher.unpark();
            result
        });

        let mut interruption = Ok(());
        while !worker.is_finished() && interruption.is_ok() {
            python.detach(|| thread::park_timeout(TICK));

            let share = f64::from_bits(progress.share.load(Ordering::Relaxed));
            interruption = python
                .check_signals()
                .and_then(|()| show.call1((share,)).map(drop));
        }

        progress.is_cancelled.store(true, Ordering::Relaxed);
        let joined = python.detach(|| worker.join());

        interruption?;
        let failure = "hadronbox has failed. Please report this with the scenario.";
        joined
            .map_err(|_| PyRuntimeError::new_err(failure))?
            .map_err(exception)
    })
}
