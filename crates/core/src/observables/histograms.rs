//! Energy spectra and mass distributions, summed over boxes and over time. All is in GeV.
//!
//! A Boltzmann gas has dN ∝ 4π p² exp(−E/T) dp, and p dp = E dE. So if each particle is counted
//! with the weight 1/(4πEp), its spectrum is a straight line on a logarithmic axis:
//!
//! ```text
//! dN / (4πEp dE) ∝ exp(−K/T),    K = E − m
//! ```

use std::f64::consts::PI;
use std::ops::AddAssign;

use derive_more::{Add, AddAssign, Mul, Sum};
use hadronbox_engine::cascade::Particle;
use hadronbox_engine::hadrons::{MAX_MASS, SpeciesId};
use serde::{Deserialize, Serialize};

use super::Irregularity;
use super::quantum::{MOMENTUM_BIN, Watched};

/// The width of a bin of mass.
pub const MASS_BIN: f64 = 0.02;
const LAST_MASS_BIN: usize = (MAX_MASS / MASS_BIN) as usize + 1;

const KINETIC_BINS: usize = 320;
const MOMENTUM_BINS: usize = 400;
/// A drawn bin joins at most this many.
const MOST_MERGED: usize = 16;
/// The weight of a particle with less momentum than this would swamp its bin.
const LEAST_MOMENTUM: f64 = 1e-6;

/// The distributions of a gas. Each list ends at its last filled entry.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Histograms {
    /// By thermometer, then by K in bins of [`Self::KINETIC_BIN`].
    pub kinetic: Vec<Vec<KineticBin>>,
    /// Counts by species, then by mass in bins of [`MASS_BIN`].
    pub masses: Vec<Vec<f64>>,
    /// Counts of the nucleons and of the pions, by |p| in bins of [`MOMENTUM_BIN`].
    pub momenta: [Vec<f64>; 2],
    /// What is kept of the distributions over directions and places.
    pub irregularity: Irregularity,
}

/// The particles in one range of kinetic energy.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, Add, AddAssign, Mul, Sum,
)]
pub struct KineticBin {
    pub count: f64,
    /// Σ 1/(4πEp), in GeV⁻².
    pub weight: f64,
}

/// One drawn bin of dN/(4πEp dE).
#[derive(Clone, Copy, Debug)]
pub struct SpectrumBin {
    /// At its centre.
    pub kinetic_energy: f64,
    /// In GeV⁻³, summed over all snapshots.
    pub value: f64,
    /// What the Boltzmann distribution of the same area has in this bin, in GeV⁻³.
    pub fitted: f64,
    pub count: f64,
}

/// An entry of a list that grows as it must.
fn entry<T: Clone + Default>(list: &mut Vec<T>, index: usize) -> &mut T {
    if list.len() <= index {
        list.resize(index + 1, T::default());
    }
    &mut list[index]
}

impl Histograms {
    /// The width of a bin of kinetic energy.
    pub const KINETIC_BIN: f64 = 0.0125;

    /// A bin for [`Self::kinetic`].
    pub fn kinetic_bin(count: f64, weight: f64) -> KineticBin {
        KineticBin { count, weight }
    }

    /// `thermometer` is the place of its family among the thermometers, if it has one.
    /// `species` is None if the particle's mass is of no interest. It counts `times` times.
    pub fn add(
        &mut self,
        thermometer: Option<usize>,
        species: Option<SpeciesId>,
        particle: &Particle,
        times: f64,
    ) {
        if let Some(thermometer) = thermometer {
            let bin = (particle.kinetic_energy() / Self::KINETIC_BIN) as usize;
            let momentum = particle.momentum.p.length();

            if bin < KINETIC_BINS && momentum > LEAST_MOMENTUM {
                let weight = 1.0 / (4.0 * PI * particle.momentum.e * momentum);
                let spectrum = entry(&mut self.kinetic, thermometer);
                *entry(spectrum, bin) += Self::kinetic_bin(1.0, weight) * times;
            }
        }

        if let Some(species) = species {
            let bin = ((particle.hadron.mass / MASS_BIN) as usize).min(LAST_MASS_BIN);
            let counts = entry(&mut self.masses, species.index());
            *entry(counts, bin) += times;
        }
    }

    /// Counts a nucleon or a pion `times` times.
    pub fn add_momentum(&mut self, watched: Watched, particle: &Particle, times: f64) {
        let bin = (particle.momentum.p.length() / MOMENTUM_BIN) as usize;

        if bin < MOMENTUM_BINS {
            *entry(&mut self.momenta[watched as usize], bin) += times;
        }
    }

    /// Lets its particles count for `factor` times as many.
    pub fn scale(&mut self, factor: f64) {
        for bin in self.kinetic.iter_mut().flatten() {
            *bin = *bin * factor;
        }
        for count in self.masses.iter_mut().chain(&mut self.momenta).flatten() {
            *count *= factor;
        }
        self.irregularity = self.irregularity * factor;
    }

    /// The spectrum in bins of about half of `slope`, with the line of that inverse slope T. Of a
    /// line with the area A, the bin from K to K + w has the mean height
    ///
    /// ```text
    /// A exp(−K/T) (1 − exp(−w/T)) / w
    /// ```
    pub fn spectrum(&self, thermometer: usize, slope: f64) -> Vec<SpectrumBin> {
        let fine = self.kinetic.get(thermometer).map_or(&[][..], Vec::as_slice);
        let merged = ((0.5 * slope / Self::KINETIC_BIN).round() as usize).clamp(1, MOST_MERGED);

        let width = merged as f64 * Self::KINETIC_BIN;
        let area: f64 = fine.iter().map(|bin| bin.weight).sum();
        let share_in_first = -(-width / slope).exp_m1();

        let mut spectrum = Vec::new();
        for (index, bins) in fine.chunks(merged).enumerate() {
            let sum: KineticBin = bins.iter().copied().sum();
            let start = index as f64 * width;

            spectrum.push(SpectrumBin {
                kinetic_energy: (index as f64 + 0.5) * width,
                value: sum.weight / width,
                fitted: area * (-start / slope).exp() * share_in_first / width,
                count: sum.count,
            });
        }
        spectrum
    }

    /// Counts in bins of [`MASS_BIN`], from zero mass.
    pub fn masses(&self, species: SpeciesId) -> &[f64] {
        self.masses.get(species.index()).map_or(&[], Vec::as_slice)
    }
}

impl AddAssign<&Self> for Histograms {
    fn add_assign(&mut self, other: &Self) {
        add_lists(&mut self.kinetic, &other.kinetic);
        add_lists(&mut self.masses, &other.masses);
        for (sums, terms) in self.momenta.iter_mut().zip(&other.momenta) {
            add_list(sums, terms);
        }
        self.irregularity += other.irregularity;
    }
}

fn add_lists<T: Copy + Default + AddAssign>(sums: &mut Vec<Vec<T>>, terms: &[Vec<T>]) {
    for (index, terms) in terms.iter().enumerate() {
        add_list(entry(sums, index), terms);
    }
}

fn add_list<T: Copy + Default + AddAssign>(sums: &mut Vec<T>, terms: &[T]) {
    sums.resize(sums.len().max(terms.len()), T::default());

    for (sum, term) in sums.iter_mut().zip(terms) {
        *sum += *term;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::hadrons::{Hadron, StateId};
    use hadronbox_engine::kinematics::{DVec3, Random, boltzmann};

    #[test]
    fn a_thermal_spectrum_lies_on_its_line() {
        const TEMPERATURE: f64 = 0.15;
        let pion = Hadron {
            state: StateId::new(0),
            mass: 0.138,
        };
        let mut histograms = Histograms::default();
        let mut random = Random::new(11, 0);

        for _ in 0..100_000 {
            let momentum = boltzmann::sample(pion.mass, TEMPERATURE, &mut random);
            histograms.add(
                Some(0),
                None,
                &Particle::new(pion, momentum, DVec3::ZERO, 0.0),
                1.0,
            );
        }

        // The weights, and the area that they give, widen the counting error.
        for bin in &histograms.spectrum(0, TEMPERATURE)[..15] {
            assert!((bin.value / bin.fitted - 1.0).abs() < 6.0 / bin.count.sqrt());
        }
    }
}
