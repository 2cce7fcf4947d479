//! Yields and transverse slopes against rapidity, summed over collisions.

use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use super::Estimate;
use crate::cascade::Gas;
use crate::reactions::Physics;

const BINS: usize = 40;
const LOWEST: f64 = -1.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rapidities {
    pub events: f64,
    /// Slopes are fitted above this mT − m, in GeV.
    threshold: f64,
    /// By [`Self::PARTICLES`], then by bin.
    bins: [Vec<Bin>; 3],
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Bin {
    count: f64,
    /// The squares of each event's count.
    squares: f64,
    /// The particles above the threshold, and their Σ (mT − m − threshold).
    fitted: f64,
    excess: f64,
}

impl Rapidities {
    /// PDG codes and symbols.
    pub const PARTICLES: [(i32, &str); 3] = [(2212, "p"), (211, "π⁺"), (-211, "π⁻")];
    pub const WIDTH: f64 = 0.2;

    pub fn new(threshold: f64) -> Self {
        Self {
            events: 0.0,
            threshold,
            bins: std::array::from_fn(|_| vec![Bin::default(); BINS]),
        }
    }

    /// Adds one collision, whose frame has rapidity `shift`. Spectators are left out.
    pub fn add(&mut self, physics: &Physics, gas: &Gas, shift: f64) {
        let mut counts = [[0.0; BINS]; 3];
        for particle in gas.particles().filter(|particle| !particle.is_spectator()) {
            let pdg = physics.hadrons.states[particle.hadron.state].pdg;
            let place = (particle.velocity.z.atanh() + shift - LOWEST) / Self::WIDTH;
            let kind = Self::PARTICLES.iter().position(|(code, _)| *code == pdg);
            let Some(kind) = kind.filter(|_| (0.0..BINS as f64).contains(&place)) else {
                continue;
            };
            let (mass, bin) = (particle.hadron.mass, &mut self.bins[kind][place as usize]);
            let excess =
                mass.hypot(particle.momentum.p.truncate().length()) - mass - self.threshold;
            if excess > 0.0 {
                (bin.fitted, bin.excess) = (bin.fitted + 1.0, bin.excess + excess);
            }
            counts[kind][place as usize] += 1.0;
        }
        for (bin, count) in self.bins.iter_mut().flatten().zip(counts.iter().flatten()) {
            (bin.count, bin.squares) = (bin.count + count, bin.squares + count * count);
        }
        self.events += 1.0;
    }

    /// dN/dy per collision, in the bins that hold anything.
    pub fn yields(&self, kind: usize) -> impl Iterator<Item = (f64, Estimate)> + '_ {
        self.filled(kind).map(|(rapidity, bin)| {
            let variance = if self.events > 3.0 {
                bin.squares - bin.count * bin.count / self.events
            } else {
                bin.count
            };
            (
                rapidity,
                Estimate::new(bin.count, variance.max(0.0).sqrt())
                    .scaled(1.0 / (self.events * Self::WIDTH)),
            )
        })
    }

    /// The T of dN/(mT dmT) ∝ exp(−mT/T) in GeV, by likelihood; and dN/dy as that line gives it
    /// when it is carried down to pT = 0, which is how an experiment with a threshold counts.
    pub fn slopes(
        &self,
        physics: &Physics,
        kind: usize,
    ) -> impl Iterator<Item = (f64, Estimate, Estimate)> + use<'_> {
        let hadrons = &physics.hadrons;
        let mass = hadrons
            .state_with_pdg(Self::PARTICLES[kind].0)
            .map_or(0.0, |state| hadrons.at_pole(state).mass);
        self.filled(kind)
            .filter(|(_, bin)| bin.fitted >= 20.0)
            .map(move |(rapidity, bin)| {
                // The mean excess x over the lowest mT, M, is T (M + 2T) / (M + T).
                let (mean, lowest) = (bin.excess / bin.fitted, mass + self.threshold);
                let slope =
                    0.25 * (mean - lowest + ((mean - lowest).powi(2) + 8.0 * mean * lowest).sqrt());
                let error =
                    slope / (bin.fitted * (2.0 - (lowest / (lowest + slope)).powi(2))).sqrt();
                let whole = bin.fitted * (mass + slope) / (lowest + slope)
                    * (self.threshold / slope).exp()
                    / (self.events * Self::WIDTH);
                let relative =
                    (1.0 / bin.fitted + (self.threshold * error / (slope * slope)).powi(2)).sqrt();
                (
                    rapidity,
                    Estimate::new(slope, error),
                    Estimate::new(whole, whole * relative),
                )
            })
    }

    fn filled(&self, kind: usize) -> impl Iterator<Item = (f64, &Bin)> {
        let centres = (0..).map(|index| LOWEST + (f64::from(index) + 0.5) * Self::WIDTH);
        centres
            .zip(&self.bins[kind])
            .filter(|(_, bin)| bin.count > 0.0)
    }
}

impl AddAssign<&Self> for Rapidities {
    fn add_assign(&mut self, other: &Self) {
        self.events += other.events;
        for (sum, term) in self
            .bins
            .iter_mut()
            .flatten()
            .zip(other.bins.iter().flatten())
        {
            (sum.count, sum.squares) = (sum.count + term.count, sum.squares + term.squares);
            (sum.fitted, sum.excess) = (sum.fitted + term.fitted, sum.excess + term.excess);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::Particle;
    use crate::kinematics::{DVec3, Random};

    #[test]
    fn recovers_the_slope_and_yield_of_an_exponential_from_its_tail() {
        let (physics, mut random) = (
            crate::reactions::Model::UrasimaB.physics(),
            Random::new(14, 0),
        );
        let (mut gas, pion) = (
            Gas::empty(physics, 9.0, random.clone()),
            physics.hadrons.state_with_pdg(211).unwrap(),
        );
        for _ in 0..50_000 {
            let shape = if random.chance(0.15 / (0.15 + 0.138)) {
                2
            } else {
                1
            };
            let transverse_mass: f64 = 0.138 + 0.15 * random.gamma(shape);
            let momentum = DVec3::X * (transverse_mass.powi(2) - 0.138 * 0.138).sqrt();
            gas.add(
                physics,
                Particle::new(physics.hadrons.at_pole(pion), momentum, DVec3::ZERO, 0.0),
            );
        }
        let mut sums = Rapidities::new(0.2);
        sums.add(physics, &gas, 1.5);
        let (rapidity, slope, whole) = sums.slopes(physics, 1).next().unwrap();
        assert!((rapidity - 1.5).abs() < 1e-9 && (slope.value - 0.15).abs() < 4.0 * slope.error);
        assert!((whole.value - 250_000.0).abs() < 4.0 * whole.error);
    }
}
