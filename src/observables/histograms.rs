//! Energy spectra and mass distributions, summed over boxes and over time.

use std::f64::consts::PI;
use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use crate::cascade::Particle;
use crate::hadrons::{MAX_MASS, SpeciesId};

/// In GeV.
const KINETIC_BIN: f64 = 0.0125;
const KINETIC_BINS: usize = 320;
pub const MASS_BIN: f64 = 0.02;
const MASS_BINS: usize = (MAX_MASS / MASS_BIN) as usize + 1;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Histograms {
    /// By thermometer, then by K = E − m: the count, and Σ 1/(4πEp).
    kinetic: Vec<Vec<[f64; 2]>>,
    /// By species, then by mass. Each list ends at its last filled bin.
    masses: Vec<Vec<f64>>,
}

/// One bin of dN/(4πEp dE).
#[derive(Clone, Copy, Debug)]
pub struct SpectrumBin {
    /// In GeV.
    pub kinetic_energy: f64,
    /// In GeV⁻³, summed over all measurements.
    pub value: f64,
    /// The Boltzmann distribution of the same area.
    pub fitted: f64,
    pub count: f64,
}

fn entry<T: Clone + Default>(list: &mut Vec<T>, index: usize) -> &mut T {
    if list.len() <= index {
        list.resize(index + 1, T::default());
    }
    &mut list[index]
}

impl Histograms {
    /// `thermometer` is the place of its family among the thermometers, if it has one.
    /// `species` is None if the particle's mass is of no interest.
    pub fn add(
        &mut self,
        thermometer: Option<usize>,
        species: Option<SpeciesId>,
        particle: &Particle,
    ) {
        let (bin, momentum) = (
            (particle.kinetic_energy() / KINETIC_BIN) as usize,
            particle.momentum.p.length(),
        );
        if let Some(index) = thermometer.filter(|_| bin < KINETIC_BINS && momentum > 1e-6) {
            let [count, weight] = entry(entry(&mut self.kinetic, index), bin);
            *count += 1.0;
            *weight += 1.0 / (4.0 * PI * particle.momentum.e * momentum);
        }
        if let Some(species) = species {
            *entry(
                entry(&mut self.masses, species.index()),
                ((particle.hadron.mass / MASS_BIN) as usize).min(MASS_BINS),
            ) += 1.0;
        }
    }

    /// The spectrum in bins of about half of `slope`, with the line of that inverse slope.
    pub fn spectrum(&self, thermometer: usize, slope: f64) -> Vec<SpectrumBin> {
        let fine = self.kinetic.get(thermometer).map_or(&[][..], Vec::as_slice);
        let merged = ((0.5 * slope / KINETIC_BIN).round() as usize).clamp(1, 16);
        let (width, area) = (
            merged as f64 * KINETIC_BIN,
            fine.iter().map(|bin| bin[1]).sum::<f64>(),
        );
        let bin = |(index, part): (usize, &[[f64; 2]])| SpectrumBin {
            kinetic_energy: (index as f64 + 0.5) * width,
            value: part.iter().map(|bin| bin[1]).sum::<f64>() / width,
            fitted: area * (-(index as f64) * width / slope).exp() * -(-width / slope).exp_m1()
                / width,
            count: part.iter().map(|bin| bin[0]).sum(),
        };
        fine.chunks(merged).enumerate().map(bin).collect()
    }

    /// The mean of K over the spectrum. It equals the inverse slope only if that is a straight line.
    pub fn spectrum_mean(&self, thermometer: usize) -> Option<f64> {
        let bins = self.kinetic.get(thermometer)?;
        let moment: f64 = bins
            .iter()
            .enumerate()
            .map(|(index, bin)| (index as f64 + 0.5) * KINETIC_BIN * bin[1])
            .sum();
        Some(moment / bins.iter().map(|bin| bin[1]).sum::<f64>()).filter(|mean| mean.is_finite())
    }

    /// Counts in bins of [`MASS_BIN`], from zero mass.
    pub fn masses(&self, species: SpeciesId) -> &[f64] {
        self.masses.get(species.index()).map_or(&[], Vec::as_slice)
    }
}

impl AddAssign<&Self> for Histograms {
    fn add_assign(&mut self, other: &Self) {
        for (thermometer, terms) in other.kinetic.iter().enumerate() {
            let sums = entry(&mut self.kinetic, thermometer);
            for (bin, term) in terms.iter().enumerate().rev() {
                let sum = entry(sums, bin);
                *sum = [sum[0] + term[0], sum[1] + term[1]];
            }
        }
        for (species, terms) in other.masses.iter().enumerate() {
            let sums = entry(&mut self.masses, species);
            terms
                .iter()
                .enumerate()
                .rev()
                .for_each(|(bin, term)| *entry(sums, bin) += term);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hadrons::{Hadron, StateId};
    use crate::kinematics::{DVec3, Random, boltzmann};

    #[test]
    fn a_thermal_spectrum_lies_on_its_line() {
        let (mut histograms, mut random) = (Histograms::default(), Random::new(11, 0));
        for _ in 0..100_000 {
            let momentum = boltzmann::sample(0.138, 0.15, &mut random);
            histograms.add(
                Some(0),
                None,
                &Particle::new(
                    Hadron {
                        state: StateId::new(0),
                        mass: 0.138,
                    },
                    momentum,
                    DVec3::ZERO,
                    0.0,
                ),
            );
        }
        let bins = histograms.spectrum(0, 0.15);
        // The weights, and the area that they give, widen the counting error.
        assert!(
            bins[..15]
                .iter()
                .all(|bin| (bin.value / bin.fitted - 1.0).abs() < 6.0 / bin.count.sqrt())
        );
        assert!((histograms.spectrum_mean(0).unwrap() / 0.15 - 1.0).abs() < 0.02);
    }
}
