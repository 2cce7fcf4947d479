//! Runs the worker on a thread of its own, with the system's clock and files.

mod autosave;
pub mod kept_runs;
mod link;
mod thread;

pub use link::Link;
