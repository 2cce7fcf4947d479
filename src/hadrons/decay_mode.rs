//! One two-body mode of a resonance.
//!
//! A mode is one formula. Into daughters of given masses and relative momentum q, the width is
//! `coupling(M) · barrier_factors(q²)[l]`. The partial width, the daughters' masses and the
//! formation cross section all derive from it, which is why they balance.

use super::{MassTable, Species, SpeciesId, StateId};
use crate::kinematics::{HBAR_C, Random, cm_momentum_sq};

/// The highest orbital angular momentum of a mode.
pub const MAX_ORBITAL: usize = 3;
/// The range of the centrifugal barrier, in fm.
const RADIUS: f64 = 1.0;
/// Above the pole, a mode with an unstable daughter is damped on this scale, in GeV. A mode that
/// is nearly closed at the pole would otherwise grow to many times the total width.
const DAMPING: f64 = 0.3;
const NODES: usize = 128;

/// Phase space q times the Blatt-Weisskopf factor, for each orbital angular momentum.
#[inline]
pub fn barrier_factors(q_sq: f64) -> [f64; MAX_ORBITAL + 1] {
    let x = q_sq * (RADIUS * RADIUS / (HBAR_C * HBAR_C));
    let q = q_sq.sqrt();
    let above = [1.0, x, x * x, x * x * x];
    let below = [1.0, 1.0 + x, 9.0 + x * (3.0 + x), 225.0 + x * (45.0 + x * (6.0 + x))];
    std::array::from_fn(|l| q * above[l] / below[l])
}

#[derive(Debug)]
pub struct DecayMode {
    pub daughters: [SpeciesId; 2],
    pub orbital: usize,
    /// The partial width, summed over the daughters' masses and charges.
    pub width: MassTable,
    /// For each charge state of the parent, the daughters' states and their probabilities.
    pub splits: Vec<Vec<([StateId; 2], f64)>>,
    pole_mass: f64,
    strength: f64,
    damping: f64,
}

impl DecayMode {
    /// The mode whose partial width at `pole_mass` is `pole_width`. At most one daughter is
    /// unstable. Returns None if the mode is closed at the pole.
    pub fn new(
        species: &[Species],
        daughters: [SpeciesId; 2],
        orbital: usize,
        (pole_mass, pole_width): (f64, f64),
    ) -> Option<Self> {
        let (broad, sharp) = by_breadth(daughters.map(|id| &species[id]));
        let phase_space = |mass: f64| -> f64 {
            let factor = |daughter| barrier_factors(cm_momentum_sq(mass, daughter, sharp.pole_mass))[orbital];
            broad.quadrature(mass - sharp.pole_mass - 1e-12, NODES).map(|(m, weight)| weight * factor(m)).sum()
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
            damping: if broad.is_stable() { 0.0 } else { 1.0 / DAMPING },
        };
        mode.width = MassTable::new(broad.min_mass() + sharp.pole_mass, |m| mode.coupling(m) * phase_space(m));
        Some(mode)
    }

    /// The part of the width that depends on the parent's mass alone.
    #[inline]
    pub fn coupling(&self, mass: f64) -> f64 {
        let excess = (mass - self.pole_mass).max(0.0) * self.damping;
        self.strength / (mass * (1.0 + excess * excess))
    }

    /// The daughters' masses for a parent of `mass`, or None if the mode is closed.
    pub fn sample_masses(&self, species: &[Species], mass: f64, random: &mut Random) -> Option<[f64; 2]> {
        let pair = self.daughters.map(|id| &species[id]);
        let (broad, sharp) = by_breadth(pair);
        let limit = mass - sharp.pole_mass;
        if limit <= broad.min_mass() {
            return None;
        }
        if broad.is_stable() {
            return Some(pair.map(|daughter| daughter.pole_mass));
        }
        let factor = |daughter| barrier_factors(cm_momentum_sq(mass, daughter, sharp.pole_mass))[self.orbital];
        let ceiling = factor(broad.min_mass());
        let drawn = (0..10_000).find_map(|_| {
            let daughter = broad.sample_mass(limit, random);
            (random.uniform() * ceiling < factor(daughter)).then_some(daughter)
        })?;
        Some(pair.map(|daughter| if daughter.is_stable() { daughter.pole_mass } else { drawn }))
    }
}

/// The daughter that may be unstable, then the one that is stable.
fn by_breadth([a, b]: [&Species; 2]) -> (&Species, &Species) {
    if a.is_stable() { (b, a) } else { (a, b) }
}
