//! The gas and its plots in sentences, for whoever does not see them.

mod cell;
mod curves;
mod freeze_out;
mod news;
mod summary;
mod trend;
mod verdict;

pub use curves::Curves;
pub use news::Announcer;
pub use summary::{crowding, rough_temperature, summary};
pub use verdict::{Part, findings, headline_with_status, parts};
