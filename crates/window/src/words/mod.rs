//! The gas and its plots in sentences, for whoever does not see them.

mod verdict;

pub use verdict::{findings, headline};
