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
#[derive(Clone, Debug)]
pub struct Species {
    /// As typed, such as `Delta`.
    pub name: String,
    /// As shown, such as `Δ`.
    pub symbol: String,
    pub family: FamilyId,
    pub baryon_number: i32,
    /// In GeV.
    pub pole_mass: f64,
    /// The total width at the pole mass, in GeV.
    pub pole_width: f64,
    /// The multiplet of its antiparticles, which may be itself. None if the table makes none.
    pub antiparticles: Option<SpeciesId>,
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
    /// The sum of the modes' tables, if it may stand for the sum of their widths.
    pub(super) summed_width: Option<MassTable>,
    /// None for a stable species.
    pub spectral: Option<Spectral>,
}

impl Species {
    /// Whether it has one sharp mass, and never decays.
    pub fn is_stable(&self) -> bool {
        self.spectral.is_none()
    }

    /// Whether its peak is too narrow for the standard grid of masses.
    pub fn is_narrow(&self) -> bool {
        self.spectral
            .as_ref()
            .is_some_and(|spectral| spectral.grid.is_fine())
    }

    /// The least mass that it can have, in GeV.
    pub fn min_mass(&self) -> f64 {
        self.spectral
            .as_ref()
            .map_or(self.pole_mass, Spectral::min_mass)
    }

    /// The most mass that it can have, in GeV.
    pub fn max_mass(&self) -> f64 {
        self.spectral
            .as_ref()
            .map_or(self.pole_mass, Spectral::max_mass)
    }

    /// Whether it is a resonance that can have this mass, and decay from there.
    pub fn can_have(&self, mass: f64) -> bool {
        self.width(mass) > 0.0 && mass <= self.max_mass()
    }

    /// The total width Γ(m) in GeV, which is the sum of the modes' widths.
    #[inline]
    pub fn width(&self, mass: f64) -> f64 {
        match &self.summed_width {
            Some(table) => table.at(mass),
            None => self.modes.iter().map(|mode| mode.width(mass)).sum(),
        }
    }

    /// The share of its decays at `mass` that go by `mode`: Γ_mode(m) / Γ(m).
    pub fn branching(&self, mode: &DecayMode, mass: f64) -> f64 {
        mode.width(mass) / self.width(mass).max(f64::MIN_POSITIVE)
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
        let top = limit.min(self.spectral.as_ref().map_or(MAX_MASS, Spectral::max_mass));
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
#[derive(Clone, Debug)]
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
