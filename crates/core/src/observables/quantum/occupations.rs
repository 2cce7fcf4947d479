//! The mean number of particles in one state, against their momentum. Units are GeV and fm.
//!
//! ```text
//! f = N(p₁ to p₂) / (g V (p₂³ − p₁³) / 6π²ħ³)
//! ```
//!
//! Here g counts the spins, and the charges that the gas has. This is a plain histogram, which knows nothing of
//! the cascade's shells.

use std::f64::consts::{PI, TAU};

use hadronbox_engine::hadrons::{FamilyId, HadronTable, SpeciesId};
use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::reactions::Statistics;

use super::{Counts, Kind, fit};
use crate::observables::free_gas::Occupation;
use crate::observables::{Estimate, FamilySums, Histograms, inverse_slope};

/// The width of a bin of momentum.
pub const MOMENTUM_BIN: f64 = 0.01;

/// A charge with less than this share of the commonest one's particles counts as absent.
const PRESENT: f64 = 0.1;

/// Fewer particles than this give no curve.
const FEWEST: f64 = 50.0;

/// The two species whose momenta are counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Watched {
    Nucleons,
    Pions,
}

/// Of one species, with the quantum and the classical gas of the same number and the same energy.
pub struct Occupations<'a> {
    pub family: FamilyId,
    /// √⟨p²⟩.
    pub typical_momentum: f64,
    counts: &'a [f64],
    /// g V / 6π²ħ³, of all snapshots together.
    states_per_momentum_cubed: f64,
    /// Each charge that is present, with its quantum and its classical potential.
    kinds: Vec<(Kind, [f64; 2])>,
    temperatures: [f64; 2],
}

impl Watched {
    /// In the order of [`Histograms::momenta`].
    pub const BOTH: [Self; 2] = [Self::Nucleons, Self::Pions];

    /// In this table.
    pub fn species(self, hadrons: &HadronTable) -> SpeciesId {
        match self {
            Self::Nucleons => hadrons.nucleon,
            Self::Pions => hadrons.pion,
        }
    }
}

impl<'a> Occupations<'a> {
    /// Of snapshots with these `histograms` and `counts`, and with this `volume` together. None if they have
    /// too few of the species.
    pub fn new(
        hadrons: &HadronTable,
        watched: Watched,
        histograms: &'a Histograms,
        counts: &Counts,
        volume: f64,
    ) -> Option<Self> {
        let species = &hadrons.species[watched.species(hadrons)];
        let (mass, bins) = (species.pole_mass, &histograms.momenta[watched as usize]);

        let sum_of = |term: &dyn Fn(f64) -> f64| -> f64 {
            let middles = (0..).map(|bin| (f64::from(bin) + 0.5) * MOMENTUM_BIN);
            middles
                .zip(bins)
                .map(|(momentum, count)| count * term(momentum))
                .sum()
        };
        let count = Some(sum_of(&|_| 1.0)).filter(|count| *count >= FEWEST)?;

        // The middle of a bin has p² too large by w²/12, if the counts fall to zero smoothly.
        let square = |momentum: f64| momentum * momentum - MOMENTUM_BIN * MOMENTUM_BIN / 12.0;
        let kinetic_energy =
            sum_of(&|momentum| (mass * mass + square(momentum)).sqrt() - mass) / count;

        let codes = || species.states.iter().map(|it| hadrons.states[*it].pdg);
        let commonest = codes().map(|code| counts.of(code)).fold(0.0, f64::max);
        let kinds: Vec<Kind> = codes()
            .filter(|code| counts.of(*code) > PRESENT * commonest)
            .map(|code| Kind::of_code(code, mass, counts.of(code) / volume))
            .collect();

        let classical = inverse_slope(&FamilySums::of_one_mass(mass, kinetic_energy))?.inverse;
        let quantum = fit(&kinds, kinetic_energy, classical, false)?.temperature;
        let with_potentials = |it: &Kind| {
            (
                *it,
                [it.potential(quantum), it.classical_potential(classical)],
            )
        };
        let states: f64 = kinds.iter().map(|kind| kind.states).sum();

        Some(Self {
            family: species.family,
            typical_momentum: (sum_of(&square) / count).sqrt(),
            counts: bins,
            states_per_momentum_cubed: states * volume / (6.0 * PI * PI * HBAR_C.powi(3)),
            kinds: kinds.iter().map(with_potentials).collect(),
            temperatures: [quantum, classical],
        })
    }

    /// The mean f between two momenta, which are rounded to whole bins. Its error is that of counting.
    pub fn between(&self, low: f64, high: f64) -> Estimate {
        let [first, last] = [low, high].map(|it| (it / MOMENTUM_BIN).round() as usize);
        let count: f64 = self.counts.iter().take(last).skip(first).sum();

        let cubed = |bin: usize| (bin as f64 * MOMENTUM_BIN).powi(3);
        let states = self.states_per_momentum_cubed * (cubed(last) - cubed(first));
        Estimate::new(count, count.sqrt()).scaled(1.0 / states)
    }

    /// Points up to [`Self::highest_momentum`]. Slow particles have few states, and so wider bins.
    pub fn points(&self) -> Vec<(f64, Estimate)> {
        let least_cube = (0.3 * self.typical_momentum).powi(3);
        let mut points = Vec::new();
        let mut low: f64 = 0.0;

        while low < self.highest_momentum() {
            let wanted = (low.powi(3) + least_cube)
                .cbrt()
                .max(low + self.typical_momentum / 14.0);
            let high = ((wanted / MOMENTUM_BIN).round() * MOMENTUM_BIN).max(low + MOMENTUM_BIN);
            let mean = 0.75 * (high.powi(4) - low.powi(4)) / (high.powi(3) - low.powi(3));

            points.push((mean, self.between(low, high)));
            low = high;
        }
        points
    }

    /// Hardly any state beyond this is occupied.
    pub fn highest_momentum(&self) -> f64 {
        2.0 * self.typical_momentum
    }

    /// f of the gas with these `statistics`, as the mean over the charges.
    pub fn expected(&self, statistics: Statistics, momentum: f64) -> f64 {
        let [quantum, classical] = self.temperatures;
        let of_kind = |(kind, potentials): &(Kind, [f64; 2])| {
            if statistics.is_quantum() {
                kind.occupation_at(momentum, quantum, potentials[0])
            } else {
                Occupation::Boltzmann
                    .of_level((kind.mass.hypot(momentum) - potentials[1]) / classical)
            }
        };
        self.kinds.iter().map(of_kind).sum::<f64>() / self.kinds.len() as f64
    }

    /// dn/d³p of the quantum gas at this kinetic energy, in fm⁻³ GeV⁻³.
    pub fn spectrum(&self, kinetic_energy: f64) -> f64 {
        let momentum = (kinetic_energy * (kinetic_energy + 2.0 * self.kinds[0].0.mass)).sqrt();
        let states: f64 = self.kinds.iter().map(|(kind, _)| kind.states).sum();

        states * self.expected(Statistics::Quantum, momentum) / (TAU * HBAR_C).powi(3)
    }

    /// The mean over the charges.
    pub fn fermi_momentum(&self) -> f64 {
        let each = self.kinds.iter().map(|(kind, _)| kind.fermi_momentum());
        each.sum::<f64>() / self.kinds.len() as f64
    }
}
