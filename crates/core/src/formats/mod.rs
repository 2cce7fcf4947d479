//! The files that we read and write. Their units are GeV, fm and fm/c, and mb for cross sections.

pub mod container;
pub mod cross_sections;
pub mod expansion;
#[cfg(test)]
mod fuzz;
pub mod lists;
pub mod oscar;
mod pending;
mod rename;
pub mod timeline;
pub mod xyz;

pub use pending::{PendingFile, sync_folder, write_whole};
pub use rename::rename;
