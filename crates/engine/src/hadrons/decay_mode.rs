//! One two-body mode of a resonance.
//!
//! A mode is one formula. A parent of mass M decays into daughters of given masses, with relative
//! momentum q and orbital angular momentum l, at the width (Manley and Saleski, 1992)
//!
//! ```text
//! Γ(M; m_a, m_b) = c(M) · q B_l(q),      c(M) ∝ 1/M
//! ```
//!
//! The partial width is its integral over the spectral functions of the unstable daughters:
//!
//! ```text
//! Γ_mode(M) = ∫∫ A_a(m_a) A_b(m_b) Γ(M; m_a, m_b) dm_a dm_b
//! ```
//!
//! The constant in c(M) makes that the listed width at the pole. The partial width, the daughters'
//! masses and the formation cross section all derive from the first line, which is why they
//! balance. Masses, momenta and widths are in GeV.

use std::collections::BTreeMap;

use index_vec::IndexSlice;

use super::{MassGrid, MassTable, Numerics, Species, SpeciesId, StateId, phase_space};
use crate::kinematics::{HBAR_C, Random, cm_momentum_sq};

/// The highest orbital angular momentum of a mode.
pub const MAX_ORBITAL: usize = 3;
/// The range R of the centrifugal barrier, in fm.
const RADIUS: f64 = 1.0;
/// Above the pole, a mode with an unstable daughter is damped on this scale, in GeV. A mode that
/// is nearly closed at the pole would otherwise grow to many times the total width.
const DAMPING: f64 = 0.3;
/// Of the integral over a daughter's mass.
const NODES: usize = 128;
/// A daughter's mass is given up after this many draws, and the parent lives on.
const TRIES: usize = 10_000;

/// q B_l(q) in GeV for each l, with the barrier factors of Blatt and Weisskopf (1952):
///
/// ```text
/// B₀ = 1      B₁ = x / (1 + x)      B₂ = x² / (9 + 3x + x²)
/// B₃ = x³ / (225 + 45x + 6x² + x³)                          x = (qR/ħc)²
/// ```
#[inline]
pub fn barrier_factors(q_sq: f64) -> [f64; MAX_ORBITAL + 1] {
    let q = q_sq.sqrt();
    let x = q_sq * (RADIUS * RADIUS / (HBAR_C * HBAR_C));

    let numerators = [1.0, x, x * x, x * x * x];
    let denominators = [
        1.0,
        1.0 + x,
        9.0 + x * (3.0 + x),
        225.0 + x * (45.0 + x * (6.0 + x)),
    ];

    std::array::from_fn(|l| q * numerators[l] / denominators[l])
}

/// The daughters' charge states, and the probability of that combination.
pub type Split = ([StateId; 2], f64);

/// One way for a species to decay, with all its charge states.
#[derive(Clone, Debug)]
pub struct DecayMode {
    pub daughters: [SpeciesId; 2],
    /// The orbital angular momentum l.
    pub orbital: usize,
    /// Γ_mode(M) on the parent's grid. [`Self::width`] is what the cascade asks.
    pub tabulated_width: MassTable,
    /// For each member of the parent's multiplet, how its charge can be shared.
    pub splits: Vec<Vec<Split>>,
    /// The masses of two stable daughters, if their width is computed and not looked up.
    sharp_masses: Option<[f64; 2]>,
    /// The parent's mass at which the strength was set.
    pole_mass: f64,
    /// The constant of c(M).
    strength: f64,
    /// In 1/GeV; zero if both daughters are stable.
    damping: f64,
}

/// What a hadron table says of one mode.
pub struct ListedMode {
    pub daughters: [SpeciesId; 2],
    pub orbital: usize,
    /// The partial width, and the parent's mass at which it holds.
    pub width: f64,
    pub mass: f64,
}

/// Computes ∫∫ A(m_a) A(m_b) q B_l(q) dm_a dm_b for the modes of one table.
pub struct PhaseSpaces {
    numerics: Numerics,
    /// On the standard grid, by daughters and l. Many parents decay into the same two.
    known: BTreeMap<([SpeciesId; 2], usize), MassTable>,
}

impl PhaseSpaces {
    pub fn new(numerics: Numerics) -> Self {
        Self {
            numerics,
            known: BTreeMap::new(),
        }
    }
}

/// That integral as a function of the parent's mass.
fn integrated_barrier<'a>(
    numerics: Numerics,
    pair: [&'a Species; 2],
    orbital: usize,
) -> Box<dyn Fn(f64) -> f64 + 'a> {
    if numerics == Numerics::Adaptive {
        return Box::new(phase_space::curve(pair, move |q_sq| {
            barrier_factors(q_sq)[orbital]
        }));
    }

    let (broad, sharp) = broad_and_sharp(pair);
    Box::new(move |mass| {
        let nodes = broad.quadrature(mass - sharp.pole_mass - 1e-12, NODES);
        nodes
            .map(|(daughter, weight)| weight * barrier(orbital, mass, daughter, sharp.pole_mass))
            .sum()
    })
}

impl DecayMode {
    /// The mode of a parent that is tabulated on `grid`. None if it is closed at the listed mass.
    pub fn new(
        species: &IndexSlice<SpeciesId, [Species]>,
        listed: &ListedMode,
        grid: MassGrid,
        phase_spaces: &mut PhaseSpaces,
    ) -> Option<Self> {
        let ListedMode {
            daughters, orbital, ..
        } = *listed;
        let numerics = phase_spaces.numerics;
        let pair = daughters.map(|id| &species[id]);
        let are_stable = pair.iter().all(|daughter| daughter.is_stable());
        let phase_space = integrated_barrier(numerics, pair, orbital);

        let at_pole = phase_space(listed.mass);
        if at_pole <= 0.0 {
            return None;
        }

        let is_computed = are_stable && numerics == Numerics::Adaptive;
        let mut mode = Self {
            daughters,
            orbital,
            tabulated_width: MassTable::default(),
            splits: Vec::new(),
            sharp_masses: is_computed.then(|| pair.map(Species::min_mass)),
            pole_mass: listed.mass,
            strength: listed.width * listed.mass / at_pole,
            damping: if are_stable { 0.0 } else { 1.0 / DAMPING },
        };

        let threshold = pair[0].min_mass() + pair[1].min_mass();
        let tabulate = || MassTable::new(grid, threshold, &phase_space);
        let table = if grid.is_fine() {
            tabulate()
        } else {
            let known = phase_spaces.known.entry((daughters, orbital));
            known.or_insert_with(tabulate).clone()
        };

        mode.tabulated_width = table.times(|mass| mode.coupling(mass));
        Some(mode)
    }

    /// The partial width Γ_mode(M), summed over the daughters' masses and charges.
    ///
    /// A table's straight lines would cut the corner of the square root at a sharp threshold.
    #[inline]
    pub fn width(&self, mass: f64) -> f64 {
        match self.sharp_masses {
            Some([a, b]) if mass > a + b => self.coupling(mass) * self.barrier(mass, a, b),
            Some(_) => 0.0,
            None => self.tabulated_width.at(mass),
        }
    }

    /// c(M), the part of the width that depends on the parent's mass alone. It has no unit.
    #[inline]
    pub fn coupling(&self, mass: f64) -> f64 {
        let excess = (mass - self.pole_mass).max(0.0) * self.damping;
        self.strength / (mass * (1.0 + excess * excess))
    }

    /// q B_l(q) for a parent of `mass` and daughters of the other two masses.
    pub fn barrier(&self, mass: f64, first: f64, second: f64) -> f64 {
        barrier(self.orbital, mass, first, second)
    }

    /// The daughters' masses for a parent of `mass`, or None if the mode is closed. An unstable
    /// daughter's is drawn from A(m) q B_l(q), the integrand of the partial width.
    pub fn sample_masses(
        &self,
        species: &IndexSlice<SpeciesId, [Species]>,
        mass: f64,
        random: &mut Random,
    ) -> Option<[f64; 2]> {
        let pair = self.daughters.map(|id| &species[id]);
        if pair.iter().all(|daughter| !daughter.is_stable()) {
            let weight = |q_sq| barrier_factors(q_sq)[self.orbital];
            return phase_space::sample_masses(pair, mass, weight, random);
        }

        let (broad, sharp) = broad_and_sharp(pair);
        let limit = mass - sharp.pole_mass;
        if limit <= broad.min_mass() {
            return None;
        }
        if broad.is_stable() {
            return Some(pair.map(|daughter| daughter.pole_mass));
        }

        // The barrier factor is greatest for the lightest daughter, so that bounds the rejection.
        let weight = |daughter: f64| self.barrier(mass, daughter, sharp.pole_mass);
        let greatest = weight(broad.min_mass());
        let drawn = (0..TRIES).find_map(|_| {
            let daughter = broad.sample_mass(limit, random);
            (random.uniform() * greatest < weight(daughter)).then_some(daughter)
        })?;

        Some(pair.map(|daughter| {
            if daughter.is_stable() {
                daughter.pole_mass
            } else {
                drawn
            }
        }))
    }
}

fn barrier(orbital: usize, mass: f64, first: f64, second: f64) -> f64 {
    barrier_factors(cm_momentum_sq(mass, first, second))[orbital]
}

/// The daughter that may be unstable, then the one that is stable.
fn broad_and_sharp([a, b]: [&Species; 2]) -> (&Species, &Species) {
    if a.is_stable() { (b, a) } else { (a, b) }
}
