//! One two-body mode of a resonance.
//!
//! A mode is one formula. A parent of mass M decays into daughters of given masses, with relative
//! momentum q and orbital angular momentum l, at the width (Manley and Saleski, 1992)
//!
//! ```text
//! Γ(M; m_a, m_b) = c(M) · q B_l(q),      c(M) ∝ 1/M
//! ```
//!
//! The partial width is its integral over the spectral function of an unstable daughter:
//!
//! ```text
//! Γ_mode(M) = ∫ A(m_a) Γ(M; m_a, m_b) dm_a
//! ```
//!
//! The constant in c(M) makes that the listed width at the pole. The partial width, the daughters'
//! masses and the formation cross section all derive from the first line, which is why they
//! balance. Masses, momenta and widths are in GeV.

use index_vec::IndexSlice;

use super::{MassTable, Species, SpeciesId, StateId};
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
#[derive(Debug)]
pub struct DecayMode {
    pub daughters: [SpeciesId; 2],
    /// The orbital angular momentum l.
    pub orbital: usize,
    /// The partial width Γ_mode(M), summed over the daughters' masses and charges.
    pub width: MassTable,
    /// For each member of the parent's multiplet, how its charge can be shared.
    pub splits: Vec<Vec<Split>>,
    pole_mass: f64,
    /// The constant of c(M).
    strength: f64,
    /// In 1/GeV; zero if both daughters are stable.
    damping: f64,
}

impl DecayMode {
    /// The mode whose partial width at `pole_mass` is `pole_width`. At most one daughter is
    /// unstable. Returns None if the mode is closed at the pole.
    pub fn new(
        species: &IndexSlice<SpeciesId, [Species]>,
        daughters: [SpeciesId; 2],
        orbital: usize,
        pole_mass: f64,
        pole_width: f64,
    ) -> Option<Self> {
        let (broad, sharp) = broad_and_sharp(daughters.map(|id| &species[id]));

        // ∫ A(m) q B_l(q) dm
        let phase_space = |mass: f64| -> f64 {
            let nodes = broad.quadrature(mass - sharp.pole_mass - 1e-12, NODES);
            nodes
                .map(|(daughter, weight)| {
                    weight * barrier(orbital, mass, daughter, sharp.pole_mass)
                })
                .sum()
        };

        let at_pole = phase_space(pole_mass);
        if at_pole <= 0.0 {
            return None;
        }

        let mut mode = Self {
            daughters,
            orbital,
            width: MassTable::default(),
            splits: Vec::new(),
            pole_mass,
            strength: pole_width * pole_mass / at_pole,
            damping: if broad.is_stable() {
                0.0
            } else {
                1.0 / DAMPING
            },
        };

        let threshold = broad.min_mass() + sharp.pole_mass;
        mode.width = MassTable::new(threshold, |mass| mode.coupling(mass) * phase_space(mass));
        Some(mode)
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
