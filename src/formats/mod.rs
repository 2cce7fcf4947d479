//! The files that we read and write.

pub mod oscar;
mod oscar_reader;
mod pending;
pub mod text;
pub mod timeline;
pub mod xyz;

pub use oscar_reader::read_start;
pub use pending::{PendingFile, write_whole};
