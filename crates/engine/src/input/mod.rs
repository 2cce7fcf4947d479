//! Text as people write it, and messages that lead them to their mistakes.

mod document;
mod fault;
pub mod file;
mod names;
mod plain_words;
pub mod text;

pub use document::Document;
pub use fault::Fault;
pub use names::{choose, unknown};
