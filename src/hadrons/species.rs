//! Isospin multiplets and their charge states.

use std::iter::Sum;

use serde::{Deserialize, Serialize};

use super::{DecayMode, MassTable, Spectral};
use crate::kinematics::Random;

/// An index into the table's species.
pub type SpeciesId = usize;
/// An index into the table's charge states.
pub type StateId = usize;

/// The additive quantum numbers that every reaction conserves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Charges {
    pub baryon: i32,
    pub electric: i32,
    pub strangeness: i32,
}

impl Sum for Charges {
    fn sum<I: Iterator<Item = Self>>(charges: I) -> Self {
        charges.fold(Self::default(), |a, b| Self {
            baryon: a.baryon + b.baryon,
            electric: a.electric + b.electric,
            strangeness: a.strangeness + b.strangeness,
        })
    }
}

/// The classes in which particles are counted, plotted and coloured.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Family {
    Nucleon,
    Delta,
    HeavyBaryon,
    Pion,
    Sigma,
    Rho,
}

impl Family {
    pub const ALL: [Self; 6] = [Self::Nucleon, Self::Delta, Self::HeavyBaryon, Self::Pion, Self::Sigma, Self::Rho];
    /// The four whose inverse slopes define the temperature in the paper.
    pub const THERMOMETERS: [Self; 4] = [Self::Nucleon, Self::Delta, Self::Pion, Self::Rho];

    /// The name in column headings and files.
    pub fn key(self) -> &'static str {
        ["N", "Delta", "heavy", "pi", "sigma", "rho"][self as usize]
    }

    pub fn symbol(self) -> &'static str {
        ["N", "Δ", "N*, Δ*", "π", "σ", "ρ"][self as usize]
    }
}

/// An isospin multiplet. Its members share one mass and one spectral function.
#[derive(Debug)]
pub struct Species {
    pub name: String,
    pub symbol: String,
    pub family: Family,
    pub baryon_number: i32,
    pub pole_mass: f64,
    /// 2J + 1.
    pub degeneracy: f64,
    pub twice_isospin: i32,
    pub states: std::ops::Range<StateId>,
    /// |M|²/16π of NN → N + this species in mb GeV², for total isospin 0 and 1.
    pub from_nn: Option<[f64; 2]>,
    /// The size of a peak in that matrix element at the pion threshold, and its range in GeV.
    pub enhancement: Option<[f64; 2]>,
    pub modes: Vec<DecayMode>,
    /// The sum of the modes' widths.
    pub width: MassTable,
    /// None for a stable species.
    pub spectral: Option<Spectral>,
}

impl Species {
    pub fn is_stable(&self) -> bool {
        self.spectral.is_none()
    }

    pub fn min_mass(&self) -> f64 {
        self.spectral.as_ref().map_or(self.pole_mass, Spectral::min_mass)
    }

    /// A mass from the spectral function, cut off at `limit`.
    pub fn sample_mass(&self, limit: f64, random: &mut Random) -> f64 {
        self.spectral.as_ref().map_or(self.pole_mass, |spectral| spectral.sample(limit, random))
    }

    /// Masses and weights with which a sum stands for ∫ A(m) … dm up to `limit`. They crowd
    /// towards the limit, where phase space ends in a square root.
    pub fn quadrature(&self, limit: f64, nodes: usize) -> impl Iterator<Item = (f64, f64)> + '_ {
        let top = limit.min(super::MAX_MASS);
        let span = top - self.min_mass();
        let nodes = if span <= 0.0 {
            0
        } else if self.is_stable() {
            1
        } else {
            nodes
        };
        (0..nodes).map(move |node| match &self.spectral {
            None => (self.pole_mass, 1.0),
            Some(spectral) => {
                let x = (node as f64 + 0.5) / nodes as f64;
                let mass = top - span * x * x;
                (mass, spectral.density(mass) * 2.0 * span * x / nodes as f64)
            }
        })
    }
}

/// One charge state of a species.
#[derive(Debug)]
pub struct State {
    /// As typed, such as `Delta++`.
    pub name: String,
    /// As shown, such as `Δ⁺⁺`.
    pub symbol: String,
    pub pdg: i32,
    pub species: SpeciesId,
    pub family: Family,
    pub twice_isospin_z: i32,
    pub charges: Charges,
}

/// What a reaction needs to know of a particle: its charge state and its actual mass.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hadron {
    pub state: StateId,
    pub mass: f64,
}
