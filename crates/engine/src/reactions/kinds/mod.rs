//! The kinds of reaction. Each is one file, with its formula, both its directions and its sampling.
//!
//! | File | Equations of Sasaki (2001) |
//! |---|---|
//! | `excitation.rs` | 1 and 2: NN ↔ NR and NN ↔ ΔΔ |
//! | `resonances.rs` | 3 to 6: decays, and the formation that reverses them |
//! | `multi_particle.rs` | 7: NN → NN + n π |
//! | `elastic.rs` | Elastic scattering |
//! | `charge_exchange.rs` | None. The full model's π⁻p ↔ π⁰n and its like |
//! | `rearrangement.rs` | None. The full model's annihilation, strangeness and inelastic background |
//!
//! The last two act only where a model's parameters name them, as those of the paper do not.

pub mod charge_exchange;
pub mod elastic;
pub mod excitation;
pub mod multi_particle;
pub mod rearrangement;
pub mod resonances;

use super::KindEntry;

/// Every kind, in the order in which a collision's random number is compared with them. Changing
/// that order changes no rate, but gives each seed other particles.
pub const KINDS: &[KindEntry] = &[
    KindEntry::of::<resonances::Resonances>(),
    KindEntry::of::<elastic::Elastic>(),
    KindEntry::of::<excitation::Excitation>(),
    KindEntry::of::<multi_particle::MultiParticle>(),
    KindEntry::of::<charge_exchange::ChargeExchange>(),
    KindEntry::of::<rearrangement::Rearrangement>(),
];
