//! Time correlations of a settled box, and the transport coefficients of Green and Kubo.

use std::collections::{HashMap, VecDeque};
use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use super::Tally;
use crate::cascade::{Gas, Observer, Particle, Reaction};
use crate::kinematics::{DVec3, MILLIBARN};
use crate::reactions::Physics;

const LAGS: usize = 160;
/// One sample in this many is compared with all that came before it.
const STRIDE: usize = 4;
/// An integral is cut off at this many times its own correlation time (Sokal's window).
const WINDOW: f64 = 5.0;

/// Sums of products at one lag.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
struct Products {
    /// v(t)·v(t + lag), as the mean of the baryons.
    velocity: f64,
    /// V π^xy(t) π^xy(t + lag), as the mean of the five shear components.
    stress: f64,
    /// V J(t)·J(t + lag) / 3 of the baryon current.
    current: f64,
    /// The baryons' mean squared displacement in flight, and with the shifts of reactions.
    displacement: [f64; 2],
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Correlations {
    /// The time between lags, in fm/c.
    step: f64,
    origins: f64,
    speeds: f64,
    lags: Vec<Products>,
    pub tally: Tally,
}

struct Moment {
    stress: [f64; 5],
    current: DVec3,
    /// By baryon: the velocity, the way flown, and that way with the shifts.
    baryons: Vec<[DVec3; 3]>,
}

/// Follows each baryon through every change of species.
pub struct Correlator {
    pub sums: Correlations,
    /// By the id of the particle that carries it now.
    baryons: HashMap<u64, usize>,
    /// By baryon: the way flown before its present track, and the sum of its shifts.
    ways: Vec<[DVec3; 2]>,
    past: VecDeque<Moment>,
    samples: usize,
}

fn is_baryon(physics: &Physics) -> impl Fn(&&Particle) -> bool + Copy {
    |particle| physics.hadrons.states[particle.hadron.state].charges.baryon != 0
}

impl Correlator {
    /// [`Self::sample`] must then be called every `step` fm/c.
    pub fn new(physics: &Physics, gas: &Gas, step: f64) -> Self {
        let baryons: HashMap<u64, usize> = gas
            .particles()
            .filter(is_baryon(physics))
            .map(|particle| particle.id)
            .zip(0..)
            .collect();
        let sums = Correlations {
            step,
            lags: vec![Products::default(); LAGS],
            ..Correlations::default()
        };
        Self {
            sums,
            ways: vec![[DVec3::ZERO; 2]; baryons.len()],
            baryons,
            past: VecDeque::new(),
            samples: 0,
        }
    }

    pub fn sample(&mut self, physics: &Physics, gas: &Gas) {
        let mut now = Moment {
            stress: [0.0; 5],
            current: DVec3::ZERO,
            baryons: vec![[DVec3::ZERO; 3]; self.ways.len()],
        };
        for particle in gas.particles() {
            let (p, v) = (particle.momentum.p, particle.velocity);
            let diagonal = p * v;
            let shear = [
                p.x * v.y,
                p.y * v.z,
                p.z * v.x,
                0.5 * (diagonal.x - diagonal.y),
                (3.0 * diagonal.z - diagonal.element_sum()) / 12f64.sqrt(),
            ];
            now.stress
                .iter_mut()
                .zip(shear)
                .for_each(|(sum, term)| *sum += term);
            if let Some(index) = Some(particle)
                .filter(is_baryon(physics))
                .and_then(|particle| self.baryons.get(&particle.id))
            {
                let flown = self.ways[*index][0] + v * (gas.time - particle.since);
                (now.baryons[*index], now.current) =
                    ([v, flown, flown + self.ways[*index][1]], now.current + v);
            }
        }
        self.past.push_front(now);
        self.past.truncate(LAGS);
        self.samples += 1;
        if self.past.len() == LAGS && self.samples.is_multiple_of(STRIDE) {
            self.correlate(physics, gas);
        }
    }

    fn correlate(&mut self, physics: &Physics, gas: &Gas) {
        let (now, each, volume) = (
            &self.past[0],
            1.0 / self.ways.len().max(1) as f64,
            gas.volume(),
        );
        for (sums, then) in self.sums.lags.iter_mut().zip(&self.past) {
            sums.stress += now
                .stress
                .iter()
                .zip(then.stress)
                .map(|(a, b)| a * b)
                .sum::<f64>()
                / (5.0 * volume);
            sums.current += now.current.dot(then.current) / (3.0 * volume);
            for (a, b) in now.baryons.iter().zip(&then.baryons) {
                sums.velocity += each * a[0].dot(b[0]);
                sums.displacement = [0, 1].map(|kind| {
                    sums.displacement[kind] + each * a[kind + 1].distance_squared(b[kind + 1])
                });
            }
        }
        self.sums.origins += 1.0;
        self.sums.speeds += each
            * now
                .baryons
                .iter()
                .map(|baryon| baryon[0].length())
                .sum::<f64>();
        self.sums.tally += &Tally::of(gas, physics);
    }
}

impl Observer for Correlator {
    /// The cascade lists a reaction's baryons in the same order before and after.
    fn observe(&mut self, reaction: &Reaction) {
        let physics = reaction.physics;
        for (before, after) in reaction
            .incoming
            .iter()
            .filter(is_baryon(physics))
            .zip(reaction.outgoing.iter().filter(is_baryon(physics)))
        {
            let Some(index) = self.baryons.remove(&before.id) else {
                continue;
            };
            self.ways[index][0] += before.velocity * (reaction.time - before.since);
            self.ways[index][1] += after.position(reaction.time) - before.position(reaction.time);
            self.baryons.insert(after.id, index);
        }
    }
}

impl Correlations {
    fn curve(&self, read: fn(&Products) -> f64) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.lags
            .iter()
            .enumerate()
            .map(move |(lag, sums)| (lag as f64 * self.step, read(sums) / self.origins))
    }

    /// Each against the lag in fm/c.
    pub fn velocity(&self) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.curve(|sums| sums.velocity)
    }

    pub fn stress(&self) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.curve(|sums| sums.stress)
    }

    pub fn displacement(&self) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.curve(|sums| sums.displacement[0])
    }

    /// The integral over the lag, and the number of lags that it took.
    fn integral(&self, read: fn(&Products) -> f64) -> (f64, usize) {
        let first = read(&self.lags[0]);
        let mut sum = 0.0;
        for (lag, pair) in self.lags.windows(2).enumerate() {
            sum += 0.5 * (read(&pair[0]) + read(&pair[1]));
            if (lag + 1) as f64 * first >= WINDOW * sum || lag + 2 == LAGS {
                return (sum * self.step / self.origins, lag + 1);
            }
        }
        (0.0, 0)
    }

    /// D in fm, from the velocity correlation.
    pub fn diffusion(&self) -> f64 {
        self.integral(|sums| sums.velocity).0 / 3.0
    }

    /// τ_B in fm/c, such that D = ⟨v²⟩ τ_B / 3.
    pub fn relaxation_time(&self) -> f64 {
        3.0 * self.diffusion() * self.origins / self.lags[0].velocity
    }

    pub fn mean_speed(&self) -> f64 {
        self.speeds / self.origins
    }

    /// D in fm, from the growth of the mean squared displacement at the end of the same window.
    pub fn diffusion_by_displacement(&self, with_shifts: bool) -> f64 {
        let end = self.integral(|sums| sums.velocity).1.clamp(1, LAGS - 2);
        let reach = (end / 4).clamp(1, LAGS - 1 - end);
        let at = |lag: usize| self.lags[lag].displacement[usize::from(with_shifts)] / self.origins;
        (at(end + reach) - at(end - reach)) / (12.0 * reach as f64 * self.step)
    }

    /// P/n, which for a Boltzmann gas is the temperature, in GeV.
    pub fn temperature(&self) -> f64 {
        self.tally.pressure() * self.tally.volume / self.tally.particles()
    }

    /// η in GeV/fm².
    pub fn viscosity(&self) -> f64 {
        self.integral(|sums| sums.stress).0 / self.temperature()
    }

    /// κ in fm⁻². The total momentum is zero, so the heat current is −(ε + P)/n_B times the baryon current.
    pub fn heat_conductivity(&self) -> f64 {
        let enthalpy =
            (self.tally.energy_density() + self.tally.pressure()) / self.tally.baryon_density();
        (enthalpy / self.temperature()).powi(2) * self.integral(|sums| sums.current).0
    }
}

impl AddAssign<&Self> for Correlations {
    fn add_assign(&mut self, other: &Self) {
        (self.step, self.origins, self.speeds) = (
            other.step,
            self.origins + other.origins,
            self.speeds + other.speeds,
        );
        self.tally += &other.tally;
        self.lags.resize(other.lags.len(), Products::default());
        for (sum, term) in self.lags.iter_mut().zip(&other.lags) {
            (sum.velocity, sum.stress, sum.current) = (
                sum.velocity + term.velocity,
                sum.stress + term.stress,
                sum.current + term.current,
            );
            sum.displacement = [0, 1].map(|kind| sum.displacement[kind] + term.displacement[kind]);
        }
    }
}

/// η in GeV/fm² of a dilute gas with a constant isotropic cross section in mb, to first order in
/// the Chapman-Enskog expansion. It goes over into 5 √(π m T) / 16σ and 1.2 T/σ.
pub fn chapman_enskog(mass: f64, temperature: f64, cross_section: f64) -> f64 {
    // e^x K_n(x), from its integral over rapidity.
    let bessel = |order: f64, x: f64| {
        let rapidities = (0..2000).map(|step| (f64::from(step) + 0.5) * 0.01);
        rapidities
            .map(|y| 0.01 * (x * (1.0 - y.cosh())).exp() * (order * y).cosh())
            .sum::<f64>()
    };
    let z = mass / temperature;
    let collisions = (15.0 * z * z + 2.0) * bessel(2.0, 2.0 * z)
        + (3.0 * z.powi(3) + 49.0 * z) * bessel(3.0, 2.0 * z);
    15.0 / 16.0 * temperature / (cross_section * MILLIBARN) * z.powi(4) * bessel(3.0, z).powi(2)
        / collisions
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chapman_enskog_has_its_two_textbook_limits() {
        assert!((chapman_enskog(1e-4, 0.2, 10.0) / (1.2 * 0.2) - 1.0).abs() < 1e-3);
        assert!(
            (chapman_enskog(1.0, 5e-4, 10.0) / (5.0 / 16.0 * (std::f64::consts::PI * 5e-4).sqrt())
                - 1.0)
                .abs()
                < 2e-3
        );
    }
}
