//! The particles that an experiment counts.

use serde::{Deserialize, Serialize};
use strum::{EnumCount, IntoStaticStr, VariantArray};

use super::FinalParticle;
use crate::charts::Colour;

/// A kind of final particle. Spectators are none of them.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    EnumCount,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "kebab-case")]
pub enum Counted {
    Charged,
    PiPlus,
    PiMinus,
    PiZero,
    KPlus,
    KMinus,
    /// Half of all K⁰ and K̄⁰.
    KShort,
    Proton,
    AntiProton,
    Neutron,
    AntiNeutron,
    /// With the protons from the weak decays of hyperons, each of which is given its parent's momentum.
    AllProtons,
    AllAntiProtons,
    Lambda,
    AntiLambda,
    SigmaPlus,
    SigmaMinus,
    Xi,
    AntiXi,
    Omega,
    AntiOmega,
    Photon,
}

impl Counted {
    /// The name in files, such as `pi-plus`.
    pub fn key(self) -> &'static str {
        self.into()
    }

    /// As shown.
    pub fn symbol(self) -> &'static str {
        self.entry().0
    }

    /// Its code in the Particle Data Group's scheme, unless it is a mixture.
    pub fn pdg(self) -> Option<i32> {
        Some(self.entry().1).filter(|code| *code != 0)
    }

    /// Whether it has the momenta of its own particles, and so has spectra and flow.
    pub fn has_momenta(self) -> bool {
        !matches!(self, Self::AllProtons | Self::AllAntiProtons)
    }

    /// The same in every chart.
    pub fn colour(self) -> Colour {
        match self {
            Self::PiPlus => Colour::YELLOW,
            Self::PiMinus => Colour::ORANGE,
            Self::KPlus => Colour::GREEN,
            Self::KMinus => Colour(6),
            Self::Proton => Colour::BLUE,
            Self::Lambda => Colour::PINK,
            _ => Colour::CONTRAST,
        }
    }

    /// For how many of this kind a particle counts.
    pub fn weight(self, particle: &FinalParticle) -> f64 {
        match self {
            _ if particle.is_spectator => 0.0,
            Self::Charged => f64::from(particle.charge != 0),
            Self::KShort => 0.5 * f64::from(particle.pdg.abs() == 311),
            Self::AllProtons => protons_from(particle.pdg),
            Self::AllAntiProtons => protons_from(-particle.pdg),
            _ => f64::from(self.entry().1 == particle.pdg),
        }
    }

    fn entry(self) -> (&'static str, i32) {
        match self {
            Self::Charged => ("charged", 0),
            Self::PiPlus => ("π⁺", 211),
            Self::PiMinus => ("π⁻", -211),
            Self::PiZero => ("π⁰", 111),
            Self::KPlus => ("K⁺", 321),
            Self::KMinus => ("K⁻", -321),
            Self::KShort => ("K⁰S", 0),
            Self::Proton => ("p", 2212),
            Self::AntiProton => ("anti-p", -2212),
            Self::Neutron => ("n", 2112),
            Self::AntiNeutron => ("anti-n", -2112),
            Self::AllProtons => ("all p", 0),
            Self::AllAntiProtons => ("all anti-p", 0),
            Self::Lambda => ("Λ", 3122),
            Self::AntiLambda => ("anti-Λ", -3122),
            Self::SigmaPlus => ("Σ⁺", 3222),
            Self::SigmaMinus => ("Σ⁻", 3112),
            Self::Xi => ("Ξ⁻", 3312),
            Self::AntiXi => ("anti-Ξ", -3312),
            Self::Omega => ("Ω⁻", 3334),
            Self::AntiOmega => ("anti-Ω", -3334),
            Self::Photon => ("γ", 22),
        }
    }
}

/// The protons that are left after all weak decays. Every Ξ and Ω ends as a Λ (Particle Data Group, 2026).
fn protons_from(code: i32) -> f64 {
    match code {
        2212 => 1.0,
        3122 | 3312 | 3322 | 3334 => 0.641,
        3222 => 0.515,
        _ => 0.0,
    }
}
