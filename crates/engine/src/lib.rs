//! The hadrons, their reactions, and the cascade that carries those out.
//!
//! Each module uses only those before it: [`error`], [`input`], [`kinematics`], [`hadrons`],
//! [`reactions`] and [`cascade`]. Units are GeV and fm with c = 1, and mb for cross sections.
//!
//! This crate is an inner part of `hadronbox`. Only what that crate exports and documents is stable.

#[cfg(target_family = "wasm")]
pub mod browser;
pub mod cascade;
pub mod error;
pub mod hadrons;
pub mod input;
pub mod kinematics;
pub mod reactions;
