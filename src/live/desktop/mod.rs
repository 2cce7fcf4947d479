//! Runs the worker on a thread of its own, with the system's clock and files.

mod autosave;
mod link;
mod thread;

pub use link::Link;
