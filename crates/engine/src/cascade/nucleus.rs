//! A nucleus as free nucleons: a Woods-Saxon density with local Fermi motion.
//!
//! The density of A nucleons at a distance r from the centre is
//!
//! ```text
//! n(r) = n₀ / (1 + exp((r − R)/a))          n₀ = 3A / (4πR (R² + π²a²))
//! ```
//!
//! where n₀ makes it integrate to A, up to terms of the order of exp(−R/a). At each place the
//! momenta fill a sphere, with four states of spin and isospin in each cell of phase space:
//!
//! ```text
//! p_F(r) = ħ (3π² n(r) / 2)^⅓
//! ```
//!
//! Nothing binds the nucleons, so a nucleus drifts apart unless its Fermi motion is [`freeze`]d.
//! Sasaki (2001, appendix A.4) does not say how its nuclei are built. Lengths are in fm, and momenta
//! in GeV.

use std::f64::consts::PI;

use super::Particle;
use super::start::neutron_and_proton;
use crate::hadrons::HadronTable;
use crate::kinematics::{DVec3, FourVector, HBAR_C, MILLIBARN, Random, remove_drift};
use crate::reactions::{Physics, Process};

/// The thickness a of the surface, in fm.
const DIFFUSENESS: f64 = 0.54;
/// No nucleon lies further than this beyond R, in units of a. The density there is 0.25% of n₀.
const TAIL: f64 = 6.0;

/// That of nuclear matter, at n = 0.16 fm⁻³, in GeV.
const FERMI_MOMENTUM: f64 = 0.263;

/// The nucleons of the two nuclei count as the products of the reactions with these numbers. So
/// those of one nucleus pass through each other until they are struck.
pub const TAGS: [u64; 2] = [u64::MAX, u64::MAX - 1];

/// The radius at which the density is half of n₀, in fm (Bohr and Mottelson). It is zero for a
/// single nucleon.
///
/// ```text
/// R = 1.12 A^⅓ − 0.86 A^−⅓
/// ```
pub fn radius(nucleons: u32) -> f64 {
    if nucleons <= 1 {
        return 0.0;
    }

    let cube_root = libm::cbrt(f64::from(nucleons));
    1.12 * cube_root - 0.86 / cube_root
}

/// A nucleus around the origin at time zero, moving along z with `rapidity`. The protons are
/// counted among the nucleons.
pub fn build(
    hadrons: &HadronTable,
    [nucleons, protons]: [u32; 2],
    rapidity: f64,
    random: &mut Random,
) -> Vec<Particle> {
    let profile = WoodsSaxon::new(nucleons);
    let mut positions = Vec::new();
    let mut momenta = Vec::new();
    for _ in 0..nucleons {
        let nucleon = profile.draw(random);
        positions.push(nucleon.position);
        momenta.push(nucleon.momentum);
    }

    // The nucleus as a whole is at the origin, and at rest in its own frame.
    remove_drift(&mut positions);
    remove_drift(&mut momenta);

    let [neutron, proton] = neutron_and_proton(hadrons);
    let gamma = libm::cosh(rapidity);
    let four_velocity = FourVector::new(gamma, DVec3::Z * libm::sinh(rapidity));

    let mut particles = Vec::new();
    for (index, (position, momentum)) in (0..nucleons).zip(positions.into_iter().zip(momenta)) {
        let hadron = if index < protons { proton } else { neutron };
        let boosted = FourVector::on_shell(hadron.mass, momentum).out_of(four_velocity, 1.0);
        let contracted = position.with_z(position.z / gamma);
        particles.push(Particle::new(hadron, boosted.p, contracted, 0.0));
    }
    particles
}

/// Lets the `nucleons` travel with their nucleus, which has this `rapidity`. Each keeps its momentum,
/// so its Fermi motion acts in its first reaction, and only there. That stands in for the binding.
pub fn freeze(nucleons: &mut [Particle], rapidity: f64) {
    for nucleon in nucleons {
        nucleon.velocity = DVec3::Z * libm::tanh(rapidity);
    }
}

/// Whether Pauli's principle forbids an elastic collision with a frozen nucleon. It does if one of the
/// `products` is a nucleon that would lie in the full Fermi sphere of that nucleus, |p| < p_F in its frame.
///
/// Without this, one struck nucleon would free its neighbours, and they theirs, until no spectator is left.
#[inline]
pub(super) fn is_blocked(
    physics: &Physics,
    process: Process,
    incoming: &[Particle],
    products: &[Particle],
) -> bool {
    incoming.iter().filter(|it| it.is_frozen()).any(|frozen| {
        let nucleus = FourVector::new(1.0, frozen.velocity);
        let is_in_sea = |it: &Particle| {
            physics.hadrons.states[it.hadron.state].species == physics.hadrons.nucleon
                && it.momentum.into_frame(nucleus, nucleus.mass()).p.length() < FERMI_MOMENTUM
        };

        physics.group_of(process.channel).is_elastic() && products.iter().any(is_in_sea)
    })
}

/// How many nucleons of two nuclei take part in their collision, in Glauber's model: those that pass
/// one of the other nucleus, on straight lines along z, at a distance d with
///
/// ```text
/// π d² < σ_inelastic
/// ```
///
/// The `cross_section` is in mb (Miller et al., Ann. Rev. Nucl. Part. Sci. 57 (2007) 205).
pub fn participants([first, second]: [&[Particle]; 2], cross_section: f64) -> u32 {
    let reach_sq = cross_section * MILLIBARN / PI;

    let wounded = |nucleus: &[Particle], other: &[Particle]| {
        let is_hit = |nucleon: &&Particle| {
            let distance_sq =
                |it: &Particle| (it.origin - nucleon.origin).truncate().length_squared();
            other.iter().any(|it| distance_sq(it) < reach_sq)
        };
        nucleus.iter().filter(is_hit).count() as u32
    };
    wounded(first, second) + wounded(second, first)
}

impl Particle {
    /// Whether it is a spectator that travels along z with its nucleus, though it has Fermi motion.
    #[inline]
    pub(super) fn is_frozen(&self) -> bool {
        let DVec3 { x, y, z } = self.velocity;
        self.is_spectator() && x == 0.0 && y == 0.0 && z.abs() < 1.0 && self.momentum.p.x != 0.0
    }

    /// Whether it is a nucleon of a nucleus that nothing has struck.
    pub fn is_spectator(&self) -> bool {
        TAGS.contains(&self.reaction)
    }
}

/// The density profile of one nucleus.
struct WoodsSaxon {
    nucleons: u32,
    /// R, in fm.
    radius: f64,
}

/// One nucleon, in the rest frame of its nucleus.
#[derive(Default)]
struct NucleonInNucleus {
    position: DVec3,
    momentum: DVec3,
}

impl WoodsSaxon {
    fn new(nucleons: u32) -> Self {
        Self {
            nucleons,
            radius: radius(nucleons),
        }
    }

    /// n₀, in fm⁻³.
    fn central_density(&self) -> f64 {
        let mean_radius_sq = self.radius * self.radius + PI * PI * DIFFUSENESS * DIFFUSENESS;
        0.75 * f64::from(self.nucleons) / (PI * self.radius * mean_radius_sq)
    }

    /// Proposes places uniformly in a ball, and keeps one with the probability n(r)/n₀.
    fn draw(&self, random: &mut Random) -> NucleonInNucleus {
        loop {
            let r = (self.radius + TAIL * DIFFUSENESS) * libm::cbrt(random.uniform());

            // A single nucleon has no extent and no Fermi motion.
            if self.nucleons == 1 {
                return NucleonInNucleus::default();
            }

            let share = 1.0 / (1.0 + libm::exp((r - self.radius) / DIFFUSENESS));
            if random.bernoulli(share) {
                let cubed_wave_number = 1.5 * PI * PI * self.central_density() * share;
                let fermi_momentum = HBAR_C * libm::cbrt(cubed_wave_number);

                let position = random.direction() * r;
                let momentum = random.direction() * fermi_momentum * libm::cbrt(random.uniform());
                return NucleonInNucleus { position, momentum };
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reactions::Model;

    #[test]
    fn copper_has_its_measured_size_and_fermi_motion() {
        let hadrons = &Model::UrasimaB.physics().hadrons;
        let mut random = Random::new(13, 0);
        let mut nucleons = Vec::new();
        for _ in 0..200 {
            nucleons.extend(build(hadrons, [63, 29], 0.0, &mut random));
        }

        let root_mean_square = |vector: fn(&Particle) -> DVec3| {
            let sum: f64 = nucleons
                .iter()
                .map(|nucleon| vector(nucleon).length_squared())
                .sum();
            (sum / nucleons.len() as f64).sqrt()
        };

        // The charge radius is 3.88 fm (Angeli and Marinova, 2013). Taking the proton's own 0.84 fm
        // from it in quadrature leaves 3.79 fm.
        let radius = root_mean_square(|nucleon| nucleon.origin);
        assert!((radius / 3.79 - 1.0).abs() < 0.03);

        // Nuclear matter has √(3/5) · 0.26 GeV = 0.20 GeV, and the thin surface has less.
        let momentum = root_mean_square(|nucleon| nucleon.momentum.p);
        assert!((0.16..0.19).contains(&momentum));
    }
}
