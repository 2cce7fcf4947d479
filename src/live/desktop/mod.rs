//! All that `live` needs of an operating system: a thread, channels, a clock and paths.
//!
//! Only this folder and `autosave.rs` would have to be replaced to run it in a web page.

mod files;
mod link;
mod thread;

pub use files::Opened;
pub use link::{Command, Link};
