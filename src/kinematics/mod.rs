//! Relativistic kinematics, in GeV and fm with c = 1.
//!
//! The cascade amplifies a last-bit difference, so everything that steers it takes its
//! exponentials, logarithms and sines from `libm` and never from the platform.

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

/// ħc in GeV fm.
pub const HBAR_C: f64 = 0.197_326_980_4;
/// One millibarn in fm².
pub const MILLIBARN: f64 = 0.1;
/// (ħc)² in mb GeV².
pub const HBAR_C_SQ: f64 = HBAR_C * HBAR_C / MILLIBARN;
