//! Events in open space, from their start to what a detector would count.
//!
//! | Step | File |
//! |---|---|
//! | Two nuclei collide, or a fluid code's particles are born | `collider.rs`, `afterburner.rs` |
//! | They react until nothing more can collide | `flight.rs` |
//! | What is left decays | `decays.rs`, `event.rs` |
//! | Events add up to yields, spectra and flow | `counted.rs`, `sums.rs`, `spectra.rs` |
//! | Those stand beside measured values | `measured.rs`, `figures.rs` |
//!
//! Lengths are in fm, times in fm/c, and energies, masses and momenta in GeV. The beam runs along z, and the
//! projectile passes at x > 0.

mod collider;
mod counted;
mod decays;
mod event;
mod figures;
mod flight;
mod measured;
mod spectra;
mod sums;

pub use collider::Collider;
pub use counted::Counted;
pub use event::{Event, FinalParticle};
pub use figures::Figure;
pub use flight::{Clock, Watcher, has_ended};
pub use measured::{Measured, Quantity};
pub use spectra::{Bin, Spectra, Yields};
