//! Two particles fuse into a resonance: the reverse of a decay mode.
//!
//! With Γ the mode's width into daughters of the actual masses and charges,
//!
//! ```text
//! σ(ab → R) = g_R / (g_a g_b / S_ab) · 2π² / q² · A_R(√s) · Γ
//! ```

use std::f64::consts::PI;

use super::{ChannelId, excitation::pair_states};
use crate::hadrons::{HadronTable, MAX_ORBITAL, MassTable, SpeciesId, StateId, barrier_factors};
use crate::kinematics::HBAR_C_SQ;

/// One resonance that a pair of charge states can form.
#[derive(Clone, Copy, Debug)]
pub struct Fusion {
    pub channel: ChannelId,
    pub resonance: StateId,
    species: SpeciesId,
    mode: usize,
    orbital: usize,
    factor: f64,
}

impl Fusion {
    /// The reverse of the decay of `resonance` by `mode` into `pair`, which has `probability`.
    pub fn new(
        hadrons: &HadronTable,
        channel: ChannelId,
        (resonance, mode): (StateId, usize),
        (pair, probability): ([StateId; 2], f64),
    ) -> Self {
        let species = hadrons.species_of(resonance);
        let factor = probability * species.degeneracy / pair_states(hadrons, pair) * 2.0 * PI * PI * HBAR_C_SQ;
        let orbital = species.modes[mode].orbital;
        Self { channel, resonance, species: hadrons.states[resonance].species, mode, orbital, factor }
    }

    /// The share of the resonance's decays that go back by the same mode.
    pub fn branching(&self, hadrons: &HadronTable, sqrt_s: f64) -> f64 {
        let species = &hadrons.species[self.species];
        species.modes[self.mode].width.at(sqrt_s) / species.width.at(sqrt_s).max(f64::MIN_POSITIVE)
    }

    /// The part of the cross section that depends on √s alone.
    #[inline]
    fn strength(&self, hadrons: &HadronTable, sqrt_s: f64) -> f64 {
        let species = &hadrons.species[self.species];
        let density = species.spectral.as_ref().map_or(0.0, |spectral| spectral.density(sqrt_s));
        self.factor * density * species.modes[self.mode].coupling(sqrt_s)
    }

    #[inline]
    pub fn cross_section(&self, hadrons: &HadronTable, sqrt_s: f64, waves: &Waves) -> f64 {
        self.strength(hadrons, sqrt_s) * waves.0[self.orbital]
    }
}

/// The part of a formation cross section that depends on the pair's momentum, by partial wave.
pub struct Waves([f64; MAX_ORBITAL + 1]);

impl Waves {
    #[inline]
    pub fn new(q_sq: f64) -> Self {
        let q_sq = q_sq.max(1e-24);
        let inverse = 1.0 / q_sq;
        Self(barrier_factors(q_sq).map(|factor| factor * inverse))
    }
}

/// The sum over all the resonances that a pair can form. It is tabulated by partial wave, so
/// that one table serves every mass of an unstable partner.
#[derive(Debug)]
pub struct FormationTable(MassTable<[f32; MAX_ORBITAL + 1]>);

impl FormationTable {
    pub fn new(hadrons: &HadronTable, fusions: &[Fusion]) -> Option<Self> {
        let threshold = fusions.iter().map(|fusion| hadrons.species[fusion.species].min_mass()).reduce(f64::min)?;
        Some(Self(MassTable::new(threshold, |sqrt_s| {
            let mut sums = [0.0; MAX_ORBITAL + 1];
            for fusion in fusions {
                sums[fusion.orbital] += fusion.strength(hadrons, sqrt_s);
            }
            sums.map(|sum| sum as f32)
        })))
    }

    /// The most that the cross section times q can be, since no barrier factor exceeds q.
    pub fn bound(&self, sqrt_s: f64) -> f64 {
        self.cross_section(sqrt_s, &Waves([1.0; MAX_ORBITAL + 1]))
    }

    #[inline]
    pub fn cross_section(&self, sqrt_s: f64, waves: &Waves) -> f64 {
        let Some((index, part)) = self.0.locate(sqrt_s) else { return 0.0 };
        let (low, high, mut sum) = (&self.0.values()[index], &self.0.values()[index + 1], 0.0);
        for ((low, high), wave) in low.iter().zip(high).zip(&waves.0) {
            sum += (f64::from(*low) + part * (f64::from(*high) - f64::from(*low))) * wave;
        }
        sum
    }
}
