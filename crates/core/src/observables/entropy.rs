//! Entropy from the mean occupation ⟨ρ⟩ of phase-space cells (Sasaki 2001, section 3.5):
//!
//! ```text
//! S = −Σ_cells ⟨ρ⟩ ln ⟨ρ⟩
//! ```
//!
//! A cell has the volume (2πħ)³, for each internal state. The gas is uniform and isotropic, so
//! all cells of one species, mass and |p| are equally full, and are counted together as a shell.
//! That takes the charge states of a species to be equally common, as in symmetric matter.

use std::collections::BTreeMap;
use std::f64::consts::PI;
use std::ops::AddAssign;

use hadronbox_engine::cascade::Gas;
use hadronbox_engine::hadrons::{Species, SpeciesId};
use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

/// Of a shell, in mass and in momentum, in GeV.
const THICKNESS: f64 = 0.04;
/// Of the integral of a spectral function across one shell.
const NODES: u32 = 20;

/// The particles in each shell, summed over snapshots of boxes.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Cells {
    /// The volumes of all snapshots together, in fm³.
    volume: f64,
    counts: BTreeMap<Shell, u32>,
}

/// The lower edges of its mass and momentum are in units of [`THICKNESS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Shell {
    species: SpeciesId,
    mass: u16,
    momentum: u16,
}

impl Cells {
    /// Adds one snapshot of a box.
    pub fn add(&mut self, gas: &Gas, physics: &Physics) {
        self.volume += gas.volume();

        for particle in gas.particles() {
            let shell = Shell {
                species: physics.hadrons.states[particle.hadron.state].species,
                mass: (particle.hadron.mass / THICKNESS) as u16,
                momentum: (particle.momentum.p.length() / THICKNESS) as u16,
            };
            *self.counts.entry(shell).or_default() += 1;
        }
    }

    /// The paper's entropy density, in fm⁻³. N particles in a shell of G cells add −N ln(N/G).
    pub fn papers_entropy(&self, physics: &Physics) -> f64 {
        let mut entropy = 0.0;

        for (shell, count) in &self.counts {
            let count = f64::from(*count);
            let cells = self.volume * shell.cell_density(&physics.hadrons.species[shell.species]);

            // Noise in N lowers the mean of −N ln N by 1/2, to first order in 1/N.
            entropy += 0.5 - count * (count / cells.max(1e-300)).ln();
        }
        entropy / self.volume
    }

    /// Boltzmann's entropy density, −Σ ⟨ρ⟩ (ln ⟨ρ⟩ − 1) / V, which has 1 more for each particle.
    pub fn entropy(&self, physics: &Physics) -> f64 {
        let particles: f64 = self.counts.values().copied().map(f64::from).sum();
        self.papers_entropy(physics) + particles / self.volume
    }
}

impl Shell {
    /// Its cells in 1 fm³, with g internal states and the spectral function A:
    ///
    /// ```text
    /// G/V = g ∫ A(m) dm · (4π/3) (p_outer³ − p_inner³) / (2πħ)³
    /// ```
    fn cell_density(self, species: &Species) -> f64 {
        let ball =
            |radius: f64| 4.0 / 3.0 * PI * (radius * THICKNESS / (2.0 * PI * HBAR_C)).powi(3);
        let inner = f64::from(self.momentum);
        let states = species.degeneracy * species.states.len() as f64;

        states * self.share_of_masses(species) * (ball(inner + 1.0) - ball(inner))
    }

    /// ∫ A(m) dm across it, by the midpoint rule.
    fn share_of_masses(self, species: &Species) -> f64 {
        let Some(spectral) = &species.spectral else {
            return 1.0;
        };

        let lightest = f64::from(self.mass) * THICKNESS;
        let step = THICKNESS / f64::from(NODES);
        let masses = (0..NODES).map(|node| lightest + (f64::from(node) + 0.5) * step);

        masses.map(|mass| spectral.density(mass) * step).sum()
    }
}

impl AddAssign<&Self> for Cells {
    fn add_assign(&mut self, other: &Self) {
        self.volume += other.volume;

        for (shell, count) in &other.counts {
            *self.counts.entry(*shell).or_default() += count;
        }
    }
}
