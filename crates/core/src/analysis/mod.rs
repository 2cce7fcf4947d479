//! Measures and judges any program's box from its particle lists or its collision history.
//!
//! A file is read once, as a stream, into a [`MeasuredFile`]. The `measurer` sums its lists into one
//! frame for each time, in the gas's `rest_frame`, and the `reaction_counter` counts its reactions.
//! The command `analyze` and the window both work from the measured file. `docs/particle-lists.md` gives
//! the methods. Units are GeV and fm.

mod description;
mod frames;
mod measured_file;
mod measurer;
mod page;
mod pictures;
mod rates;
mod reaction_counter;
mod reading;
mod region;
mod report;
mod rest_frame;
mod statistics_fit;
#[cfg(test)]
mod tests;
mod verdict;

pub use description::Description;
pub use frames::{Frame, pooled};
pub use measured_file::{MeasuredFile, Options};
pub use page::page;
pub use pictures::Picture;
pub use report::Report;
pub(crate) use rest_frame::MomentumSums;
pub use verdict::Judgement;
