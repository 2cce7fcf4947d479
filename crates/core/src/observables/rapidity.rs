//! Yields and transverse slopes against rapidity, summed over nuclear collisions.
//!
//! The beam runs along z. The rapidity is y = artanh v_z, and the transverse mass is
//! mT = √(m² + pT²). Masses and slopes are in GeV.

use std::ops::AddAssign;

use derive_more::AddAssign;
use hadronbox_engine::cascade::{Gas, Particle};
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

use super::Estimate;

const BINS: usize = 40;
/// A bin with fewer particles above the threshold gets no slope.
const FEWEST_FITTED: f64 = 20.0;
/// With fewer collisions than this, their scatter says too little, and errors come from counting.
const FEWEST_COLLISIONS: f64 = 4.0;

/// The distributions in rapidity of [`Self::PARTICLES`]. A `kind` is a place in that list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rapidities {
    /// How many collisions were summed.
    pub events: f64,
    /// Slopes are fitted above this mT − m.
    pub threshold: f64,
    /// By kind, then by rapidity.
    pub bins: [Vec<RapidityBin>; Rapidities::PARTICLES.len()],
}

/// One kind of particle in one range of rapidity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, AddAssign)]
pub struct RapidityBin {
    pub count: f64,
    /// The sum of the squares of each collision's count.
    pub squares: f64,
    /// The particles above the threshold, and their Σ (mT − m − threshold).
    pub fitted: f64,
    pub excess: f64,
}

impl Rapidities {
    /// PDG codes and symbols.
    pub const PARTICLES: [(i32, &str); 3] = [(2212, "p"), (211, "π⁺"), (-211, "π⁻")];
    /// The width of a bin, and where the first one starts.
    pub const WIDTH: f64 = 0.2;
    pub const LOWEST: f64 = -1.0;

    /// With no collision in it yet. Slopes will be fitted above this mT − m.
    pub fn new(threshold: f64) -> Self {
        Self {
            events: 0.0,
            threshold,
            bins: std::array::from_fn(|_| vec![RapidityBin::default(); BINS]),
        }
    }

    /// Adds one collision, whose frame has rapidity `shift`. Spectators are left out.
    pub fn add(&mut self, physics: &Physics, gas: &Gas, shift: f64) {
        let mut counts = [[0.0; BINS]; Self::PARTICLES.len()];

        for particle in gas.particles().filter(|particle| !particle.is_spectator()) {
            let pdg = physics.hadrons.states[particle.hadron.state].pdg;
            let Some(kind) = Self::PARTICLES.iter().position(|(code, _)| *code == pdg) else {
                continue;
            };
            let Some(index) = bin_of(particle.velocity.z.atanh() + shift) else {
                continue;
            };
            counts[kind][index] += 1.0;

            let excess = transverse_mass(particle) - particle.hadron.mass - self.threshold;
            if excess > 0.0 {
                let bin = &mut self.bins[kind][index];
                bin.fitted += 1.0;
                bin.excess += excess;
            }
        }

        for (bin, count) in self.bins.iter_mut().flatten().zip(counts.iter().flatten()) {
            bin.count += count;
            bin.squares += count * count;
        }
        self.events += 1.0;
    }

    /// Adds the collisions of another, which has the same threshold.
    pub fn merge(&mut self, other: &Self) {
        for (sum, bin) in self
            .bins
            .iter_mut()
            .flatten()
            .zip(other.bins.iter().flatten())
        {
            *sum += *bin;
        }
        self.events += other.events;
    }

    /// The rapidity and dN/dy per collision, in the bins that hold anything. The particles of one
    /// collision are not independent, so the error comes from the counts nᵢ of the M collisions:
    ///
    /// ```text
    /// var(Σ nᵢ) = Σ nᵢ² − (Σ nᵢ)² / M
    /// ```
    pub fn yields(&self, kind: usize) -> impl Iterator<Item = (f64, Estimate)> + '_ {
        self.filled(kind).map(|(rapidity, bin)| {
            let variance = if self.events >= FEWEST_COLLISIONS {
                bin.squares - bin.count * bin.count / self.events
            } else {
                bin.count
            };

            let count = Estimate::new(bin.count, variance.max(0.0).sqrt());
            (rapidity, count.scaled(1.0 / (self.events * Self::WIDTH)))
        })
    }

    /// The rapidity; the T of dN/(mT dmT) ∝ exp(−mT/T); and dN/dy as that line gives it when it is
    /// carried down to pT = 0, which is how an experiment with a threshold counts.
    pub fn slopes(
        &self,
        physics: &Physics,
        kind: usize,
    ) -> impl Iterator<Item = (f64, Estimate, Estimate)> + use<'_> {
        let hadrons = &physics.hadrons;
        let (pdg, _) = Self::PARTICLES[kind];
        let mass = hadrons
            .state_with_pdg(pdg)
            .map_or(0.0, |state| hadrons.at_pole(state).mass);

        let well_filled = self
            .filled(kind)
            .filter(|(_, bin)| bin.fitted >= FEWEST_FITTED);
        well_filled.map(move |(rapidity, bin)| {
            let slope = self.slope(bin, mass);
            (rapidity, slope, self.extrapolated_yield(bin, mass, slope))
        })
    }

    /// The most likely T for N particles that lie above the lowest mT, M, by x on average. It
    /// solves the first equation, and the curvature of the likelihood gives the second:
    ///
    /// ```text
    /// x = T (M + 2T) / (M + T)
    /// σ_T² = T² / (N (2 − M² / (M + T)²))
    /// ```
    fn slope(&self, bin: &RapidityBin, mass: f64) -> Estimate {
        let mean = bin.excess / bin.fitted;
        let lowest = mass + self.threshold;

        let root = ((mean - lowest).powi(2) + 8.0 * mean * lowest).sqrt();
        let slope = 0.25 * (mean - lowest + root);
        let information = bin.fitted * (2.0 - (lowest / (lowest + slope)).powi(2));

        Estimate::new(slope, slope / information.sqrt())
    }

    /// dN/dy per collision. The integral of mT exp(−mT/T) from M up is T (M + T) exp(−M/T), so
    ///
    /// ```text
    /// N_all = N (m + T) / (M + T) · exp((M − m) / T)
    /// ```
    fn extrapolated_yield(&self, bin: &RapidityBin, mass: f64, slope: Estimate) -> Estimate {
        let temperature = slope.value;
        let lowest = mass + self.threshold;

        let all = bin.fitted * (mass + temperature) / (lowest + temperature)
            * (self.threshold / temperature).exp();
        let per_rapidity = all / (self.events * Self::WIDTH);

        // The error of T enters mostly through the exponential.
        let from_slope = self.threshold * slope.error / (temperature * temperature);
        let relative_error = (1.0 / bin.fitted + from_slope.powi(2)).sqrt();

        Estimate::new(per_rapidity, per_rapidity * relative_error)
    }

    /// The bins that hold anything, each with the rapidity at its centre.
    fn filled(&self, kind: usize) -> impl Iterator<Item = (f64, &RapidityBin)> {
        let centres = (0..).map(|index| Self::LOWEST + (f64::from(index) + 0.5) * Self::WIDTH);
        centres
            .zip(&self.bins[kind])
            .filter(|(_, bin)| bin.count > 0.0)
    }
}

fn bin_of(rapidity: f64) -> Option<usize> {
    let place = (rapidity - Rapidities::LOWEST) / Rapidities::WIDTH;
    (0.0..BINS as f64)
        .contains(&place)
        .then_some(place as usize)
}

fn transverse_mass(particle: &Particle) -> f64 {
    let transverse_momentum = particle.momentum.p.truncate().length();
    particle.hadron.mass.hypot(transverse_momentum)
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
            *sum += *term;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::cascade::Space;
    use hadronbox_engine::kinematics::{DVec3, Random};
    use hadronbox_engine::reactions::Model;

    #[test]
    fn recovers_the_slope_and_yield_of_an_exponential_from_its_tail() {
        const PIONS: u32 = 50_000;
        const SLOPE: f64 = 0.15;
        const POSITIVE_PIONS: usize = 1;

        let physics = Model::UrasimaB.physics();
        let pion = physics
            .hadrons
            .at_pole(physics.hadrons.state_with_pdg(211).unwrap());
        let mut random = Random::new(14, 0);
        let mut gas = Gas::empty(physics, Space::cube(9.0), random.clone());

        // With x = mT − m, the density (m + x) exp(−x/T) is a mixture of two gamma distributions.
        for _ in 0..PIONS {
            let shape = if random.bernoulli(SLOPE / (SLOPE + pion.mass)) {
                2
            } else {
                1
            };
            let transverse_mass = pion.mass + SLOPE * random.gamma(shape);
            let momentum = DVec3::X * (transverse_mass.powi(2) - pion.mass.powi(2)).sqrt();
            gas.add(physics, Particle::new(pion, momentum, DVec3::ZERO, 0.0));
        }

        let mut sums = Rapidities::new(0.2);
        sums.add(physics, &gas, 1.5);
        let (rapidity, slope, whole) = sums.slopes(physics, POSITIVE_PIONS).next().unwrap();

        assert!((rapidity - 1.5).abs() < 1e-9);
        assert!((slope.value - SLOPE).abs() < 4.0 * slope.error);
        assert!((whole.value - f64::from(PIONS) / Rapidities::WIDTH).abs() < 4.0 * whole.error);
    }
}
