//! The fugacities of K, N and Λ: how many there are, against how many chemical equilibrium would have.
//!
//! A particle and its antiparticle have opposite chemical potentials μ, so their densities are
//!
//! ```text
//! n = λ n₁ exp(μ/T)      n̄ = λ n₁ exp(−μ/T)      n₁ = g ∫ d³p / (2πħ)³ exp(−E/T)
//! ```
//!
//! The potential cancels in their geometric mean, which leaves
//!
//! ```text
//! λ = Σ √(N N̄) / Σ n₁ V
//! ```
//!
//! The sums run over the charge states of the species. It needs only the particles' own masses and
//! the measured temperature, so it serves any program's box. Masses and temperatures are in GeV.

use derive_more::{Add, AddAssign, Mul, Sub};
use hadronbox_engine::hadrons::{HadronTable, PdgCode};
use serde::{Deserialize, Serialize};

use super::fugacity::density_of_one_state;
use super::{Estimate, Tally};

/// The charge states that are counted. In a tally, each is followed by its antiparticle.
const CODES: [i32; 5] = [321, 311, 2212, 2112, 3122];
/// A fugacity is withheld unless so many of the rarer partners were found, or are expected.
const FEWEST: f64 = 5.0;

/// A stable species whose antiparticles are another multiplet.
#[derive(Clone, Copy, Debug)]
pub struct Paired {
    /// The name in files.
    pub key: &'static str,
    /// As shown.
    pub symbol: &'static str,
    /// Places in [`CODES`].
    members: &'static [usize],
    /// g.
    spin_states: f64,
}

/// All that have a fugacity.
pub const PAIRED: [Paired; 3] = [
    Paired {
        key: "K",
        symbol: "K",
        members: &[0, 1],
        spin_states: 1.0,
    },
    Paired {
        key: "N",
        symbol: "N",
        members: &[2, 3],
        spin_states: 2.0,
    },
    Paired {
        key: "Lambda",
        symbol: "Λ",
        members: &[4],
        spin_states: 2.0,
    },
];

/// Sums over the particles of one charge state.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, Add, AddAssign, Sub, Mul,
)]
pub struct StateSums {
    pub count: f64,
    /// Σ m.
    pub mass: f64,
}

/// Those of each counted state, or nothing if none was counted.
pub type PairedSums = Vec<StateSums>;

/// Counts a particle of any kind, with its `weight`.
#[inline]
pub fn count_in(sums: &mut PairedSums, pdg: i32, mass: f64, weight: f64) {
    let Some(member) = CODES
        .iter()
        .position(|code| code.unsigned_abs() == pdg.unsigned_abs())
    else {
        return;
    };

    sums.resize(2 * CODES.len(), StateSums::default());
    sums[2 * member + usize::from(pdg < 0)] += StateSums { count: 1.0, mass } * weight;
}

/// Multiplies the sums of each state that has any particles by a `factor` of its PDG code and its sums.
pub fn scale_each(sums: &mut PairedSums, factor: impl Fn(i32, StateSums) -> f64) {
    let codes = CODES.into_iter().flat_map(|code| [code, -code]);

    for (code, sums) in codes.zip(sums).filter(|(_, sums)| sums.count > 0.0) {
        *sums = *sums * factor(code, *sums);
    }
}

impl Paired {
    /// Whether a table has both the species and its antiparticles.
    pub fn is_in(&self, hadrons: &HadronTable) -> bool {
        let code = CODES[self.members[0]];
        [code, -code]
            .iter()
            .all(|code| hadrons.state_with_pdg(*code).is_some())
    }

    /// The family in which its particles are counted.
    pub fn family(&self, hadrons: &HadronTable) -> hadronbox_engine::hadrons::FamilyId {
        hadrons.family_of_pdg(CODES[self.members[0]])
    }

    /// Whether any of its antiparticles were counted, as in another program's file.
    pub fn is_seen_in(&self, tally: &Tally) -> bool {
        self.members
            .iter()
            .any(|member| sums_of(tally, *member)[1].count > 0.0)
    }

    /// Σ √(N N̄).
    fn mean_count(&self, tally: &Tally) -> f64 {
        let of_member = |member: &usize| {
            let [particles, antiparticles] = sums_of(tally, *member);
            (particles.count * antiparticles.count).max(0.0).sqrt()
        };
        self.members.iter().map(of_member).sum()
    }

    /// λ at this temperature.
    pub fn fugacity(&self, tally: &Tally, temperature: f64) -> Option<f64> {
        let fugacity = self.mean_count(tally) / self.equilibrium_count(tally, temperature);
        fugacity.is_finite().then_some(fugacity)
    }

    /// The error of λ if a share `independence` of the particles were independent, with the
    /// error of the `temperature`. None if they are too few.
    ///
    /// ```text
    /// (δλ/λ)² = (1/N + 1/N̄) / 4 + (⟨E⟩ δT / T²)²
    /// ```
    pub fn counting_error(
        &self,
        tally: &Tally,
        temperature: Estimate,
        independence: f64,
    ) -> Option<f64> {
        let both = self.members.iter().map(|member| sums_of(tally, *member));
        let [particles, antiparticles] =
            both.fold([0.0; 2], |[a, b], [c, d]| [a + c.count, b + d.count]);

        // Where none were found, the numbers that equilibrium would have say how sure that is.
        let expected = self.equilibrium_count(tally, temperature.value);
        let common = particles.max(antiparticles).max(expected);
        let rare = particles
            .min(antiparticles)
            .max(expected * expected / common);
        if rare < FEWEST {
            return None;
        }

        let fugacity = self.fugacity(tally, temperature.value)?;
        let from_counts = 0.5 * ((1.0 / common + 1.0 / rare) / independence).sqrt();

        let mean_energy = mass_of(tally, self.members[0]) + 2.0 * temperature.value;
        let from_temperature = mean_energy * temperature.error / temperature.value.powi(2);

        Some((fugacity.max(1.0) * from_counts).hypot(fugacity * from_temperature))
    }

    /// Σ n₁V.
    pub fn equilibrium_count(&self, tally: &Tally, temperature: f64) -> f64 {
        let density = |member: &usize| density_of_one_state(mass_of(tally, *member), temperature);
        self.spin_states * tally.volume * self.members.iter().map(density).sum::<f64>()
    }
}

/// Of one charge state, and of its antiparticle.
fn sums_of(tally: &Tally, member: usize) -> [StateSums; 2] {
    [0, 1].map(|side| {
        tally
            .paired
            .get(2 * member + side)
            .copied()
            .unwrap_or_default()
    })
}

/// The mean mass of those that were counted, or else the measured one.
fn mass_of(tally: &Tally, member: usize) -> f64 {
    let [particles, antiparticles] = sums_of(tally, member);
    let StateSums { count, mass } = particles + antiparticles;

    if count > 0.5 {
        mass / count
    } else {
        PdgCode(CODES[member]).long_lived_mass().unwrap_or(f64::NAN)
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use hadronbox_engine::kinematics::HBAR_C;

    /// n₁ = g m² T K₂(m/T) / (2π² ħ³), with K₂(x) = ∫ exp(−x cosh t) cosh 2t dt.
    fn closed_form(spin_states: f64, mass: f64, temperature: f64) -> f64 {
        let steps = (0..4000).map(|step| (f64::from(step) + 0.5) * 1e-3);
        let bessel: f64 = steps
            .map(|t| (-mass / temperature * t.cosh()).exp() * (2.0 * t).cosh() * 1e-3)
            .sum();

        spin_states * mass * mass * temperature * bessel / (2.0 * PI * PI * HBAR_C.powi(3))
    }

    #[test]
    fn the_chemical_potentials_cancel_and_the_listed_masses_count() {
        let mut tally = Tally {
            volume: 1e6,
            ..Tally::default()
        };

        // Nucleons of 1 GeV, at the fugacity 1.2, with other potentials for p and n.
        let count = 1.2 * closed_form(2.0, 1.0, 0.15) * tally.volume;
        for (pdg, factor) in [(2212, 5.0), (-2212, 0.2), (2112, 8.0), (-2112, 0.125)] {
            count_in(&mut tally.paired, pdg, 1.0, count * factor);
        }

        let [kaons, nucleons, _] = PAIRED;
        assert!((nucleons.fugacity(&tally, 0.15).unwrap() - 1.2).abs() < 1e-4);
        assert_eq!(kaons.fugacity(&tally, 0.15), Some(0.0));
        assert!(nucleons.is_seen_in(&tally) && !kaons.is_seen_in(&tally));
    }
}
