//! Events in open space, from their start to what a detector would count.
//!
//! | Step | File |
//! |---|---|
//! | Two nuclei collide, or a fluid code's particles are born | `collider.rs`, `births.rs`, `afterburner.rs` |
//! | They react until nothing more can collide | `flight.rs` |
//! | What is left decays | `decays.rs`, `event.rs` |
//! | Events add up to yields, spectra and flow | `counted.rs`, `sums.rs`, `spectra.rs` |
//! | Those stand beside measured values | `measured.rs`, `figures.rs` |
//! | All events of a scenario or a file, and their results | `batches.rs`, `summary.rs`, `report.rs`, `files.rs` |
//!
//! Lengths are in fm, times in fm/c, and energies, masses and momenta in GeV. The beam runs along z, and the
//! projectile passes at x > 0.

mod afterburner;
mod batches;
mod births;
mod collider;
mod counted;
mod decays;
mod event;
mod figures;
pub mod files;
mod flight;
mod measured;
mod report;
mod spectra;
mod summary;
mod sums;
#[cfg(test)]
mod tests;

pub use afterburner::Afterburner;
pub use batches::{Generator, Job, Jobs, in_order};
pub use births::{BirthReader, Births, InputNotes, Replacements};
pub use collider::Collider;
pub use counted::Counted;
pub(crate) use decays::Decays;
pub use event::{Event, FinalParticle};
pub use figures::Figure;
pub use flight::{Clock, Watcher, has_ended};
pub use measured::{Measured, Quantity};
pub use report::report;
pub use spectra::{Bin, Spectra, Yields};
pub use summary::{Beam, CollisionSummary, Comparison, Experiment};
