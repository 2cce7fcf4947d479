//! The files that we read and write. Their units are GeV, fm and fm/c, and mb for cross sections.

pub mod container;
#[cfg(test)]
mod fuzz;
mod lines;
mod movie;
pub mod oscar;
mod oscar_reader;
mod pending;
mod rename;
pub mod timeline;
pub mod xyz;

pub use movie::{Frame, Movie};
pub use oscar_reader::read_start;
pub use pending::{PendingFile, sync_folder, write_whole};
pub use rename::rename;
