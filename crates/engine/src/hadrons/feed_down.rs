//! What a detector counts of each hadron, once it has decayed.
//!
//! A detector sees a particle long after every resonance is gone. So a *yield* counts each hadron
//! with the mean number of that particle among its descendants, by the branching ratios at the pole
//! masses. Strong and electromagnetic decays are included, and weak ones only where it is said.

use index_vec::IndexVec;
use serde::Deserialize;
use strum::{EnumCount, IntoStaticStr, VariantArray};

use super::{HadronTable, StateId};

/// The mean number of π⁺ from an η and from an η′ (Particle Data Group, 2026). Both are stable in
/// the box. As many π⁻ come with them.
const PIONS_FROM_ETA: f64 = 0.273;
const PIONS_FROM_ETA_PRIME: f64 = 0.92;
/// The shares of Λ → pπ⁻ and of Σ⁺ → pπ⁰, from the same source.
const PROTONS_FROM_LAMBDA: f64 = 0.641;
const PROTONS_FROM_SIGMA: f64 = 0.515;

/// A particle whose yield experiments publish.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Deserialize,
    EnumCount,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "kebab-case")]
pub enum Detected {
    PiPlus,
    PiMinus,
    KPlus,
    KMinus,
    Proton,
    AntiProton,
    /// With the protons from the weak decays of hyperons, which STAR does not subtract.
    AllProtons,
    AllAntiProtons,
    Phi,
    Lambda,
    AntiLambda,
    Xi,
    AntiXi,
    Omega,
    AntiOmega,
}

/// A number for each [`Detected`] particle, in their order.
pub type Descendants = [f64; Detected::COUNT];

impl Detected {
    /// As shown.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::PiPlus => "π⁺",
            Self::PiMinus => "π⁻",
            Self::KPlus => "K⁺",
            Self::KMinus => "K⁻",
            Self::Proton | Self::AllProtons => "p",
            Self::AntiProton | Self::AllAntiProtons => "p̄",
            Self::Phi => "φ",
            Self::Lambda => "Λ",
            Self::AntiLambda => "anti-Λ",
            Self::Xi => "Ξ⁻",
            Self::AntiXi => "anti-Ξ",
            Self::Omega => "Ω⁻",
            Self::AntiOmega => "anti-Ω",
        }
    }

    /// How many of it a particle with this code counts for, apart from the decays in the table.
    fn in_particle(self, code: i32) -> f64 {
        match (self, code) {
            (Self::PiPlus | Self::PiMinus, 221) => PIONS_FROM_ETA,
            (Self::PiPlus | Self::PiMinus, 331) => PIONS_FROM_ETA_PRIME,
            (Self::PiPlus, 211) | (Self::KPlus, 321) | (Self::Phi, 333) => 1.0,
            (Self::Proton | Self::AllProtons, 2212) | (Self::Xi, 3312) | (Self::Omega, 3334) => 1.0,
            // The Σ⁰ turns into a Λ and a photon.
            (Self::Lambda, 3122 | 3212) => 1.0,
            // Every Ξ and Ω ends as a Λ.
            (Self::AllProtons, 3122 | 3212 | 3312 | 3322 | 3334) => PROTONS_FROM_LAMBDA,
            (Self::AllProtons, 3222) => PROTONS_FROM_SIGMA,
            _ => self
                .particle()
                .map_or(0.0, |particle| particle.in_particle(code.wrapping_neg())),
        }
    }

    /// Of an antiparticle, its partner.
    fn particle(self) -> Option<Self> {
        match self {
            Self::PiMinus => Some(Self::PiPlus),
            Self::KMinus => Some(Self::KPlus),
            Self::AntiProton => Some(Self::Proton),
            Self::AllAntiProtons => Some(Self::AllProtons),
            Self::AntiLambda => Some(Self::Lambda),
            Self::AntiXi => Some(Self::Xi),
            Self::AntiOmega => Some(Self::Omega),
            _ => None,
        }
    }
}

impl HadronTable {
    /// The descendants of each charge state, itself included.
    pub(super) fn all_descendants(&self) -> IndexVec<StateId, Descendants> {
        let mut all: IndexVec<StateId, Descendants> = IndexVec::new();

        // Daughters stand before their parents, and so are known by then.
        for state in &self.states {
            let species = &self.species[state.species];
            let mut own: Descendants =
                std::array::from_fn(|place| Detected::VARIANTS[place].in_particle(state.pdg));

            for mode in &species.modes {
                let branching = species.branching(mode, species.pole_mass);

                for ([a, b], probability) in &mode.splits[state.member] {
                    for (place, sum) in own.iter_mut().enumerate() {
                        *sum += branching * probability * (all[*a][place] + all[*b][place]);
                    }
                }
            }
            all.push(own);
        }
        all
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reactions::Model;

    #[test]
    fn descendants_follow_from_isospin_and_the_branching_ratios() {
        let hadrons = &Model::Full.physics().hadrons;

        for (name, detected, expected) in [
            ("Delta+", Detected::Proton, 2.0 / 3.0),
            ("anti-Delta+", Detected::PiMinus, 1.0 / 3.0),
            ("K*0", Detected::KPlus, 2.0 / 3.0),
            ("omega", Detected::PiPlus, 1.0),
            ("phi", Detected::Phi, 1.0),
            ("phi", Detected::KMinus, 0.851 / 2.0),
            ("eta", Detected::PiMinus, 0.273),
            ("anti-Sigma0", Detected::AntiLambda, 1.0),
            ("Xi(1530)0", Detected::AllProtons, 0.641),
            ("Lambda", Detected::Proton, 0.0),
        ] {
            let found = hadrons.descendants[hadrons.find_state(name).unwrap()][detected as usize];
            assert!(
                (found - expected).abs() < 1e-4,
                "{name}: {found} {detected:?}"
            );
        }
    }
}
