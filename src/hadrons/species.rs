//! Isospin multiplets and their charge states.

use serde::{Deserialize, Serialize};

use super::{Charges, DecayMode, FamilyId, MAX_MASS, MassTable, Spectral};
use crate::kinematics::Random;

index_vec::define_index_type! {
    /// A place among the species of a hadron table.
    pub struct SpeciesId = u16;
}

index_vec::define_index_type! {
    /// A place among the charge states of a hadron table.
    pub struct StateId = u16;
}

/// An isospin multiplet. Its members share one mass and one spectral function.
#[derive(Debug)]
pub struct Species {
    /// As typed, such as `Delta`.
    pub name: String,
    /// As shown, such as `Δ`.
    pub symbol: String,
    pub family: FamilyId,
    pub baryon_number: i32,
    /// In GeV.
    pub pole_mass: f64,
    /// The number of spin states, g = 2J + 1.
    pub degeneracy: f64,
    pub twice_isospin: i32,
    /// Its members, from the lowest charge up.
    pub states: Vec<StateId>,
    /// |M|²/16π of NN → N + this species in mb GeV², for total isospin 0 and 1.
    pub from_nn: Option<[f64; 2]>,
    /// The height of a peak in that matrix element at the pion threshold, and its range in GeV.
    pub enhancement: Option<[f64; 2]>,
    pub modes: Vec<DecayMode>,
    /// The total width Γ(m) in GeV, which is the sum of the modes' widths.
    pub width: MassTable,
    /// None for a stable species.
    pub spectral: Option<Spectral>,
}

impl Species {
    /// Whether it has one sharp mass, and never decays.
    pub fn is_stable(&self) -> bool {
        self.spectral.is_none()
    }

    /// The least mass that it can have, in GeV.
    pub fn min_mass(&self) -> f64 {
        self.spectral
            .as_ref()
            .map_or(self.pole_mass, Spectral::min_mass)
    }

    /// The share of its decays at `mass` that go by `mode`: Γ_mode(m) / Γ(m).
    pub fn branching(&self, mode: &DecayMode, mass: f64) -> f64 {
        mode.width.at(mass) / self.width.at(mass).max(f64::MIN_POSITIVE)
    }

    /// A mass from the spectral function, cut off at `limit`.
    pub fn sample_mass(&self, limit: f64, random: &mut Random) -> f64 {
        match &self.spectral {
            Some(spectral) => spectral.sample(limit, random),
            None => self.pole_mass,
        }
    }

    /// Masses mᵢ and weights wᵢ such that Σ wᵢ f(mᵢ) stands for ∫ A(m) f(m) dm up to `limit`.
    ///
    /// Phase space ends in a square root at the limit. With m = limit − span · x² the integrand
    /// is smooth in x, and the midpoint rule serves. A stable species has one node, at its mass.
    pub fn quadrature(&self, limit: f64, nodes: usize) -> impl Iterator<Item = (f64, f64)> + '_ {
        let top = limit.min(MAX_MASS);
        let span = top - self.min_mass();
        let nodes = if span <= 0.0 {
            0
        } else if self.is_stable() {
            1
        } else {
            nodes
        };

        (0..nodes).map(move |node| {
            let Some(spectral) = &self.spectral else {
                return (self.pole_mass, 1.0);
            };

            let x = (node as f64 + 0.5) / nodes as f64;
            let mass = top - span * x * x;
            (mass, spectral.density(mass) * 2.0 * span * x / nodes as f64)
        })
    }
}

/// One charge state of a species.
#[derive(Debug)]
pub struct State {
    /// As typed, such as `Delta++`. It lives as long as the program, because the library lends it
    /// to its users for that long.
    pub name: &'static str,
    /// As shown, such as `Δ⁺⁺`.
    pub symbol: String,
    /// The Particle Data Group's code.
    pub pdg: i32,
    pub species: SpeciesId,
    /// Its place among the states of its species.
    pub member: usize,
    pub family: FamilyId,
    pub twice_isospin_z: i32,
    pub charges: Charges,
}

/// What a reaction needs to know of a particle: its charge state and its actual mass.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hadron {
    pub state: StateId,
    /// In GeV. For a resonance it is not the pole mass.
    pub mass: f64,
}
