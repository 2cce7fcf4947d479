//! The files that we read and write.

pub mod container;
#[cfg(test)]
mod fuzz;
mod movie;
pub mod oscar;
mod oscar_reader;
mod pending;

pub mod timeline;
pub mod xyz;

pub use movie::{Frame, Movie};
pub use oscar_reader::{Row, read_start};
pub use pending::{PendingFile, write_whole};
