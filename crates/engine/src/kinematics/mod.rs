//! Relativistic kinematics, with no knowledge of hadrons or of the box.
//!
//! Energies, masses, momenta and temperatures are in GeV. Lengths are in fm, and times in fm/c.
//! Since c = 1, a velocity is a fraction of the speed of light.
//!
//! The cascade is chaotic: it amplifies a difference in the last bit until two runs have nothing in
//! common. So whatever steers it takes its exponentials, logarithms and sines from `libm`, which
//! gives the same bits on every platform. For the same reason, reordering a sum or a product here
//! gives each seed other particles.

pub mod boltzmann;
pub mod encounter;
mod four_vector;
mod random;
mod rescale;
mod two_body;

pub use four_vector::FourVector;
pub use glam::DVec3;
pub use random::Random;
pub use rescale::{remove_drift, scale_to_energy};
pub use two_body::{cm_momentum, cm_momentum_sq, split};

/// ħc in GeV fm. It turns an inverse energy into a length or a time.
pub const HBAR_C: f64 = 0.197_326_980_4;
/// One millibarn in fm².
pub const MILLIBARN: f64 = 0.1;
/// (ħc)² in mb GeV². It turns an inverse squared energy into a cross section.
pub const HBAR_C_SQ: f64 = HBAR_C * HBAR_C / MILLIBARN;
