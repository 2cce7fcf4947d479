//! A gas that flows along x, and the ideal fluid that it is compared with.
//!
//! - `slabs.rs` measures the density, the velocity and the pressure along the box.
//! - `sound.rs` fits the speed and the damping of a standing wave.
//! - `ideal.rs` gives the sound wave and the shock tube of a fluid without viscosity.

mod ideal;
mod slabs;
mod sound;

pub use ideal::{FluidState, IdealFluid};
pub use slabs::{Flow, FlowSlab, MODES};
pub use sound::Sound;
