//! The kinds of reaction. Each is one file, with its formula, both its directions and its sampling.
//!
//! | File | Equations of Sasaki (2001) |
//! |---|---|
//! | `excitation.rs` | 1 and 2: NN ↔ NR and NN ↔ ΔΔ |
//! | `resonances.rs` | 3 to 6: decays, and the formation that reverses them |
//! | `multi_particle.rs` | 7: NN → NN + n π |
//! | `elastic.rs` | Elastic scattering |

pub mod elastic;
pub mod excitation;
pub mod multi_particle;
pub mod resonances;

use super::KindEntry;

/// Every kind, in the order in which a collision's random number is compared with them. Changing
/// that order changes no rate, but gives each seed other particles.
pub const KINDS: &[KindEntry] = &[
    KindEntry::of::<resonances::Resonances>(),
    KindEntry::of::<elastic::Elastic>(),
    KindEntry::of::<excitation::Excitation>(),
    KindEntry::of::<multi_particle::MultiParticle>(),
];
