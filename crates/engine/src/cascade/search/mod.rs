//! The pair search: which particles may a given one hit before the present slice of time ends?
//!
//! Putting every pair to the collision criterion would cost N² for each slice. Four filters come
//! first. Each is dearer than the one before, and sees only what that one has kept.
//!
//! | Filter | It drops a partner that | File |
//! |---|---|---|
//! | Cells | lies in a cell that is out of reach | `layout.rs` |
//! | Distance | is too far away for its charge state | `distance_filter.rs` |
//! | Approach | passes too far away, or at another time | `approach_filter.rs` |
//! | Envelope | has too small a cross section at this √s | `reactions/pairs/envelope.rs` |
//!
//! A filter may keep a pair that does not collide, which only costs time. It must never drop one
//! that does, and each file says why it cannot. So the filters change no result, although their
//! rounding depends on the processor. `cascade/brute_force.rs` tests this against a search that has
//! no filter.
//!
//! `grid.rs` stores the particles for the filters, `candidates.rs` runs them, and `simd.rs` holds
//! the processor's vector instructions. `nearby.rs` asks the same grid for a point's neighbours.
//! `wide.rs` finds the few pairs whose cross section exceeds the usual cap.
//! In open space, `crowding.rs` measures the density by which the grid is laid out, and `thin_cloud.rs`
//! takes the grid's place once the cloud has flown apart.
//!
//! # Why a collision is always near
//!
//! The grid holds each particle where it is at one *reference time*, the middle of the slice. Take
//! a pair whose encounter comes a time t before or after that. In the scalar product ⟨ , ⟩ and the
//! names of `kinematics/encounter.rs`, its separation r at the reference time obeys
//!
//! ```text
//! |r|² ≤ ⟨r, r⟩ = b² + ⟨u, u⟩ t²
//! ```
//!
//! Neither partner is faster than light, so w² + u²/4 + |w · u| ≤ 1. That makes
//! (w · u)²/(1 − w²) ≤ |w · u|, and so ⟨u, u⟩ ≤ 4. Since |t| is at most half of the slice's length
//! Δt, and a collision needs πb² < σ,
//!
//! ```text
//! |r|² ≤ σ_max/π + Δt²
//! ```
//!
//! where σ_max is the most that the cross section of these two charge states can be. The root of
//! the right side is their *reach*.

mod approach_filter;
mod candidates;
mod crowding;
mod distance_filter;
mod grid;
mod layout;
mod nearby;
mod simd;
#[cfg(all(target_family = "wasm", target_feature = "simd128"))]
mod simd_wasm;
mod thin_cloud;
mod wide;

pub use candidates::{Candidate, PartnerQuery};
pub use grid::{Grid, LaneId};
pub use thin_cloud::{Perspective, ThinCloud};
pub use wide::WideSearch;
