//! How full the one-particle states of a uniform, isotropic box are. Units are GeV and fm.
//!
//! The energies of each charge state are cut into *shells* of G states. With g spin states in the volume V, a
//! particle of the momentum p is in the shell number
//!
//! ```text
//! k = ⌊g V p³ / (6π²ħ³ G)⌋
//! ```
//!
//! A resonance's occupation depends on its energy alone, so its p³ is summed over its spectral function.
//! A particle that enters a shell with n others brings the factor 1 + n/G if it is a boson, and 1 − n/G if
//! it is a fermion. Those turn the classical weight Gⁿ/n! of a shell into C(G + n − 1, n) and C(G, n), which are
//! Bose's and Fermi's counts of its states.

use std::collections::hash_map::Entry;
use std::f64::consts::PI;

use rustc_hash::FxHashMap;

use super::Particle;
use crate::hadrons::{HadronTable, StateId};
use crate::kinematics::HBAR_C;

/// G. Fewer make n/G noisy, and more make a shell wider than the features of a cold gas.
pub const STATES_IN_A_SHELL: f64 = 4.0;

/// G states of one kind of particle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shell {
    state: StateId,
    is_fermion: bool,
    number: u64,
}

/// The products of the factors that some particles bring.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factors {
    /// From 0 to 1.
    pub fermi: f64,
    /// At least 1.
    pub bose: f64,
}

/// The particles in each shell. Only those that hold any take memory.
#[derive(Clone, Debug)]
pub struct Shells {
    /// V / (6π²ħ³ G), in GeV⁻³.
    per_momentum_cubed: f64,
    counts: FxHashMap<Shell, u32>,
}

impl Shells {
    /// Of these `particles` in a box of this `volume`.
    pub fn new<'a>(
        hadrons: &HadronTable,
        volume: f64,
        particles: impl Iterator<Item = &'a Particle>,
    ) -> Self {
        let cell = 6.0 * PI * PI * HBAR_C * HBAR_C * HBAR_C;
        let mut shells = Self {
            per_momentum_cubed: volume / (cell * STATES_IN_A_SHELL),
            counts: FxHashMap::default(),
        };

        for particle in particles {
            if let Some(shell) = shells.of(hadrons, particle) {
                *shells.counts.entry(shell).or_default() += 1;
            }
        }
        shells
    }

    /// The one that a particle is in. None for a resonance that is so fast that it counts as classical.
    #[inline]
    pub fn of(&self, hadrons: &HadronTable, particle: &Particle) -> Option<Shell> {
        let state = particle.hadron.state;
        let species = hadrons.species_of(state);

        let cubed = match &species.spectral {
            Some(spectral) => spectral.momentum_cubed(particle.momentum.e)?,
            None => {
                let square = particle.momentum.p.length_squared();
                square * square.sqrt()
            }
        };

        Some(Shell {
            state,
            is_fermion: species.baryon_number != 0,
            number: (species.degeneracy * self.per_momentum_cubed * cubed) as u64,
        })
    }

    /// Of putting particles into the shells `entering` one by one, after those in the shells `leaving` have
    /// been taken out. A shell that a disturbance has overfilled takes no fermion, and so drains.
    #[inline]
    pub fn factors(&self, leaving: &[Shell], entering: &[Shell]) -> Factors {
        let mut factors = Factors {
            fermi: 1.0,
            bose: 1.0,
        };

        for (place, shell) in entering.iter().enumerate() {
            let among = |shells: &[Shell]| shells.iter().filter(|it| *it == shell).count() as u32;
            let before = self.counts.get(shell).copied().unwrap_or(0);
            let others = before + among(&entering[..place]) - among(leaving);
            let occupation = f64::from(others) / STATES_IN_A_SHELL;

            if shell.is_fermion {
                factors.fermi *= (1.0 - occupation).max(0.0);
            } else {
                factors.bose *= 1.0 + occupation;
            }
        }
        factors
    }

    /// Takes one particle out of each shell of `leaving`, and puts one into each of `entering`.
    #[inline]
    pub fn exchange(&mut self, leaving: &[Shell], entering: &[Shell]) {
        for shell in leaving {
            if let Entry::Occupied(mut count) = self.counts.entry(*shell) {
                *count.get_mut() -= 1;
                if *count.get() == 0 {
                    count.remove();
                }
            }
        }

        for shell in entering {
            *self.counts.entry(*shell).or_default() += 1;
        }
    }

    /// The most fermions that any shell holds.
    pub fn fullest(&self) -> u32 {
        let of_fermions = self.counts.iter().filter(|(shell, _)| shell.is_fermion);
        of_fermions.map(|(_, count)| *count).max().unwrap_or(0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::{DVec3, Random};
    use crate::reactions::Model;

    /// The product of the factors over n! must be the number of ways to put n particles into G states, over Gⁿ.
    #[test]
    fn filling_a_shell_gives_fermis_and_boses_counts() {
        let hadrons = &Model::UrasimaB.physics().hadrons;
        let shells = Shells::new(hadrons, 1000.0, [].iter());

        for (name, ways) in [
            ("p", [4.0, 6.0, 4.0, 1.0, 0.0]),
            ("pi0", [4.0, 10.0, 20.0, 35.0, 56.0]),
        ] {
            let hadron = hadrons.at_pole(hadrons.find_state(name).unwrap());
            let particle = Particle::new(hadron, DVec3::X * 0.2, DVec3::ZERO, 0.0);
            let shell = shells.of(hadrons, &particle).unwrap();
            let mut classical = 1.0;

            for (count, ways) in (1..).zip(ways) {
                let Factors { fermi, bose } = shells.factors(&[], &vec![shell; count]);
                classical *= STATES_IN_A_SHELL / count as f64;
                assert!(
                    (classical * fermi * bose - ways).abs() < 1e-9,
                    "{count} {name}"
                );
            }
        }
    }

    /// Masses from the spectral function, with momenta that fill a ball evenly, sample the states evenly.
    #[test]
    fn a_resonance_has_as_many_states_below_an_energy_as_a_count_finds() {
        const DRAWS: u32 = 200_000;

        let hadrons = &Model::UrasimaB.physics().hadrons;
        let species = hadrons.species_of(hadrons.find_state("Delta++").unwrap());
        let mut random = Random::new(27, 0);

        let is_below = |_: &u32| {
            let mass = species.sample_mass(3.0, &mut random);
            mass.hypot(random.uniform().cbrt()) < 1.4
        };
        let share = (0..DRAWS).filter(is_below).count() as f64 / f64::from(DRAWS);

        let tabulated = species
            .spectral
            .as_ref()
            .unwrap()
            .momentum_cubed(1.4)
            .unwrap();
        assert!(
            (share - tabulated).abs() < 4.0 * (share / f64::from(DRAWS)).sqrt(),
            "{share} {tabulated}"
        );
    }
}
