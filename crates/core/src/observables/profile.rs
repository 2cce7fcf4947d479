//! The gas along the x axis of the box, and the diffusion constant from the way it flattens.
//!
//! Under the diffusion equation ∂n/∂t = D ∂²n/∂x², each wave in the density dies out by itself. The
//! longest has the wave number k = 2π/L, and its amplitude among the baryons falls as
//!
//! ```text
//! a(t) = ⟨sin kx⟩ ∝ exp(−D k² t)
//! ```
//!
//! With all baryons in the left half, it starts at 2/π. Lengths are in fm, and times in fm/c.

use std::f64::consts::{FRAC_2_PI, TAU};
use std::ops::AddAssign;

use hadronbox_engine::cascade::Gas;
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

use super::Estimate;

/// The box is cut into this many slabs across x.
pub const SLABS: usize = 20;

/// At first the baryons fly freely, and do not yet diffuse. So D is measured from the time at which
/// the wave has this share of its first amplitude.
const FIRST_SHARE: f64 = 0.75;
/// Below this share, the noise grows faster than the measurement gains.
const LAST_SHARE: f64 = 0.25;

/// Sums over the particles in one slab.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, derive_more::AddAssign,
)]
pub struct Slab {
    pub particles: f64,
    /// The net baryon number.
    pub baryons: f64,
    /// Σ p_y v_y + p_z v_z in GeV. It leaves out x, along which the gas may flow.
    pub transverse_pressure: f64,
}

/// Sums over boxes at one time.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    /// The edge L of a box.
    pub side: f64,
    pub boxes: f64,
    /// From left to right.
    pub slabs: [Slab; SLABS],
    /// Σ B sin kx.
    pub wave: f64,
}

impl Slab {
    /// In GeV. Each of the two directions has ⟨p v⟩ = T, with the variance 2T² of slow particles.
    pub fn temperature(&self) -> Estimate {
        let temperature = 0.5 * self.transverse_pressure / self.particles;
        Estimate::new(temperature, temperature / self.particles.sqrt())
    }
}

impl Profile {
    /// Of one box.
    pub fn of(gas: &Gas, physics: &Physics) -> Self {
        let mut profile = Self {
            side: gas.space.edges().x,
            boxes: 1.0,
            ..Self::default()
        };

        for particle in gas.particles() {
            let share_of_edge = particle.position_in(gas.space, gas.time).x / gas.space.edges().x;
            let baryons = f64::from(physics.hadrons.charges_of(particle.hadron.state).baryon);
            let pressures = particle.momentum.p * particle.velocity;

            let slab = ((share_of_edge * SLABS as f64) as usize).min(SLABS - 1);
            profile.slabs[slab] += Slab {
                particles: 1.0,
                baryons,
                transverse_pressure: pressures.y + pressures.z,
            };
            if baryons != 0.0 {
                profile.wave += baryons * libm::sin(TAU * share_of_edge);
            }
        }
        profile
    }

    /// The mean of the `profiles` of the same boxes at several times. It has the error of one of
    /// them, since a wave changes far too slowly for them to be independent.
    pub fn mean<'a>(profiles: impl IntoIterator<Item = &'a Self>) -> Option<Self> {
        let mut mean = Self::default();
        let mut count = 0.0;
        for profile in profiles {
            mean += profile;
            count += 1.0;
        }

        mean.boxes /= count;
        mean.wave /= count;
        for slab in &mut mean.slabs {
            slab.particles /= count;
            slab.baryons /= count;
            slab.transverse_pressure /= count;
        }
        (count > 0.0).then_some(mean)
    }

    /// Each slab after the x of its middle.
    pub fn along_x(&self) -> impl Iterator<Item = (f64, &Slab)> {
        let middles = (0..SLABS).map(|index| (index as f64 + 0.5) / SLABS as f64 * self.side);
        middles.zip(&self.slabs)
    }

    /// The net baryon density of one of its slabs in fm⁻³, with Poisson's error.
    pub fn baryon_density(&self, slab: &Slab) -> Estimate {
        let volume = self.boxes * self.side.powi(3) / SLABS as f64;
        Estimate::new(slab.baryons, slab.baryons.abs().sqrt()).scaled(1.0 / volume)
    }

    /// The temperature of the left half minus that of the right, in GeV.
    pub fn temperature_difference(&self) -> Estimate {
        let (left, right) = self.slabs.split_at(SLABS / 2);
        sum_of(left)
            .temperature()
            .minus(sum_of(right).temperature())
    }

    /// The amplitude a of the longest wave, as a share of the 2/π that it starts with. Each baryon
    /// adds sin kx to it, whose variance is about 1/2 − a².
    pub fn wave_share(&self) -> Estimate {
        let baryons = sum_of(&self.slabs).baryons;
        let amplitude = self.wave / baryons;
        let variance = (0.5 - amplitude * amplitude).max(0.0);

        Estimate::new(amplitude, (variance / baryons).sqrt()).scaled(1.0 / FRAC_2_PI)
    }

    /// k² in fm⁻².
    pub fn wave_number_sq(&self) -> f64 {
        (TAU / self.side).powi(2)
    }
}

fn sum_of(slabs: &[Slab]) -> Slab {
    let mut sum = Slab::default();
    for slab in slabs {
        sum += *slab;
    }
    sum
}

impl AddAssign<&Self> for Profile {
    fn add_assign(&mut self, other: &Self) {
        self.side = other.side;
        self.boxes += other.boxes;
        self.wave += other.wave;

        for (sum, slab) in self.slabs.iter_mut().zip(&other.slabs) {
            *sum += *slab;
        }
    }
}

/// D in fm, from the profiles of a run in the order of their times. None while it is too early.
///
/// ```text
/// D = ln(a₁/a₂) / (k² (t₂ − t₁))
/// ```
///
/// The noise of a₁ lives on in a₂. So the variance of the logarithm is the relative variance of
/// a₂ minus that of a₁, and not their sum.
pub fn diffusion_from_profiles<'a>(
    profiles: impl IntoIterator<Item = (f64, &'a Profile)>,
) -> Option<Estimate> {
    let mut falling = profiles
        .into_iter()
        .skip_while(|(_, profile)| profile.wave_share().value > FIRST_SHARE);
    let (first_time, first) = falling.next()?;

    let (mut last_time, mut last) = (first_time, first);
    for (time, profile) in falling {
        if last.wave_share().value < LAST_SHARE {
            break;
        }
        (last_time, last) = (time, profile);
    }

    let [early, late] = [first, last].map(Profile::wave_share);
    let relative_variance = |share: Estimate| (share.error / share.value).powi(2);
    let logarithm = Estimate::new(
        (early.value / late.value).ln(),
        (relative_variance(late) - relative_variance(early)).sqrt(),
    );

    let is_clear = logarithm.value > 3.0 * logarithm.error;
    is_clear.then(|| logarithm.scaled(1.0 / (first.wave_number_sq() * (last_time - first_time))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::cascade::Particle;
    use hadronbox_engine::cascade::Space;
    use hadronbox_engine::kinematics::{DVec3, Random};
    use hadronbox_engine::reactions::Model;

    /// What is measured of protons that walk at random with this D, from the left half of a box.
    fn random_walk(diffusion: f64, seed: u64) -> Estimate {
        const SIDE: f64 = 20.0;
        const STEP: f64 = 0.5;

        let physics = Model::default().physics();
        let proton = physics
            .hadrons
            .at_pole(physics.hadrons.state_named("p").unwrap());
        let mut random = Random::new(seed, 0);
        let mut places: Vec<f64> = (0..1500).map(|_| 0.5 * SIDE * random.uniform()).collect();

        // A step that is uniform in ±w has the variance w²/3, which must be 2 D Δt.
        let width = (6.0 * diffusion * STEP).sqrt();
        let mut profiles = Vec::new();
        for step in 0..60 {
            let mut gas = Gas::empty(physics, Space::cube(SIDE), Random::new(0, 0));
            for x in &mut places {
                gas.add(
                    physics,
                    Particle::new(proton, DVec3::ZERO, DVec3::X * *x, 0.0),
                );
                *x += width * (2.0 * random.uniform() - 1.0);
            }
            profiles.push((f64::from(step) * STEP, Profile::of(&gas, physics)));
        }
        diffusion_from_profiles(profiles.iter().map(|(time, it)| (*time, it))).unwrap()
    }

    #[test]
    fn a_random_walk_gives_its_own_constant_within_the_stated_error() {
        const WALKS: u32 = 60;
        let walks = (0..WALKS).map(|seed| random_walk(0.8, seed.into()));
        let pulls: Vec<f64> = walks.map(|it| (it.value - 0.8) / it.error).collect();

        let count = f64::from(WALKS);
        let mean = pulls.iter().sum::<f64>() / count;
        let width = (pulls.iter().map(|pull| pull * pull).sum::<f64>() / count).sqrt();
        assert!(mean.abs() < 3.5 / count.sqrt(), "{mean}");
        assert!((width - 1.0).abs() < 3.5 / (2.0 * count).sqrt(), "{width}");
    }
}
