//! Runs the worker in a browser, where the desktop has a thread and channels.
//!
//! ```text
//!  page: link ⇄ messages ⇄ worker: simulation ⇄ messages ⇄ further workers: helpers
//! ```

mod link;
mod simulation;

pub use link::Link;
