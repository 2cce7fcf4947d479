//! Entropy from the occupation of phase-space cells.
//!
//! A cell has the volume (2πħ)³, for each internal state. The gas is uniform and isotropic, so
//! all cells of one species, mass and |p| are equally full, and are counted together as a shell.

use std::collections::BTreeMap;
use std::f64::consts::PI;
use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use crate::cascade::Gas;
use crate::kinematics::HBAR_C;
use crate::reactions::Physics;

/// The thickness of a shell in mass and in momentum, in GeV.
const SHELL: f64 = 0.04;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Cells {
    /// The volumes of all measurements together, in fm³.
    volume: f64,
    /// By species, mass and momentum.
    counts: BTreeMap<[u16; 3], u32>,
}

impl Cells {
    pub fn add(&mut self, gas: &Gas, physics: &Physics) {
        self.volume += gas.volume();
        for particle in gas.particles() {
            let species = physics.hadrons.states[particle.hadron.state].species;
            let shell = [
                species.raw(),
                (particle.hadron.mass / SHELL) as u16,
                (particle.momentum.p.length() / SHELL) as u16,
            ];
            *self.counts.entry(shell).or_default() += 1;
        }
    }

    /// The paper's −Σ ⟨ρ⟩ ln ⟨ρ⟩, in fm⁻³.
    pub fn papers_entropy(&self, physics: &Physics) -> f64 {
        let term = |(&[species, mass, momentum], &count): (&[u16; 3], &u32)| {
            let species = &physics.hadrons.species[usize::from(species)];
            let masses =
                (0..20).map(|step| (f64::from(mass) + (f64::from(step) + 0.5) / 20.0) * SHELL);
            let share = species.spectral.as_ref().map_or(1.0, |spectral| {
                masses.map(|mass| spectral.density(mass)).sum::<f64>() * SHELL / 20.0
            });
            let ball = |steps: u16| {
                4.0 / 3.0 * PI * (f64::from(steps) * SHELL / (2.0 * PI * HBAR_C)).powi(3)
            };
            let cells = species.degeneracy
                * species.states.len() as f64
                * share
                * self.volume
                * (ball(momentum + 1) - ball(momentum));
            // The half undoes most of the bias of a small sample (Miller and Madow).
            0.5 - f64::from(count) * (f64::from(count) / cells.max(1e-300)).ln()
        };
        self.counts.iter().map(term).sum::<f64>() / self.volume
    }

    /// Boltzmann's entropy, which has 1 more for each particle.
    pub fn entropy(&self, physics: &Physics) -> f64 {
        self.papers_entropy(physics)
            + self
                .counts
                .values()
                .map(|count| f64::from(*count))
                .sum::<f64>()
                / self.volume
    }
}

impl AddAssign<&Self> for Cells {
    fn add_assign(&mut self, other: &Self) {
        self.volume += other.volume;
        other
            .counts
            .iter()
            .for_each(|(shell, count)| *self.counts.entry(*shell).or_default() += count);
    }
}
