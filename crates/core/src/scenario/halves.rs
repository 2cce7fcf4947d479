//! The two starts whose halves differ. The left half is x < L/2.
//!
//! The box is periodic, so the halves meet twice: in the middle, and across the walls.

use hadronbox_engine::cascade::{Gas, Particle};
use hadronbox_engine::reactions::Physics;

use super::{Scenario, Start};

/// The hot half gets this share of the energy that is not the nucleons' rest mass.
const HOT_SHARE: f64 = 0.8;

impl Scenario {
    /// Each half is a thermal start of its own, with half of the net `baryons`. False if the
    /// particles of a half cannot have its energy.
    pub(super) fn fill_hot_and_cold(
        &self,
        gas: &mut Gas,
        physics: &Physics,
        baryons: usize,
    ) -> bool {
        let nucleon_mass = physics.hadrons.species[physics.hadrons.nucleon].pole_mass;
        let spare_energy = self.energy_density * self.volume - baryons as f64 * nucleon_mass;
        let half_volume = 0.5 * self.volume;

        let left = (0.0, baryons / 2, HOT_SHARE);
        let right = (
            0.5 * gas.space.edges().x,
            baryons - baryons / 2,
            1.0 - HOT_SHARE,
        );

        let left_charge = self.charge_of(baryons / 2);
        let charges = [left_charge, self.charge_of(baryons) - left_charge];

        for ((left_edge, baryons, share), charge) in [left, right].into_iter().zip(charges) {
            let half = Self {
                charge_fraction: self
                    .charge_fraction
                    .map(|_| charge as f64 / baryons.max(1) as f64),
                start: Start::Thermal,
                volume: half_volume,
                baryon_density: baryons as f64 / half_volume,
                energy_density: (baryons as f64 * nucleon_mass + share * spare_energy)
                    / half_volume,
                ..self.clone()
            };
            let Some(particles) = half.thermal_particles(gas, physics, baryons) else {
                return false;
            };

            for particle in particles {
                add_to_half(gas, physics, particle, left_edge);
            }
        }
        true
    }

    /// A thermal start whose baryons and antibaryons are all on the left.
    ///
    /// The pressure is P = n T, so an excess of particles on one side would blow the baryons
    /// across before they could diffuse. The mesons make up for it as far as they can.
    pub(super) fn fill_baryons_left(
        &self,
        gas: &mut Gas,
        physics: &Physics,
        baryons: usize,
    ) -> bool {
        let Some(particles) = self.thermal_particles(gas, physics, baryons) else {
            return false;
        };

        let is_meson = |it: &Particle| physics.hadrons.charges_of(it.hadron.state).baryon == 0;
        let all = particles.len() as f64;
        let mesons = particles.iter().filter(|it| is_meson(it)).count() as f64;
        let probability_of_right = 0.5 * all / mesons;

        for particle in particles {
            let goes_right = is_meson(&particle) && gas.random.bernoulli(probability_of_right);
            let left_edge = if goes_right {
                0.5 * gas.space.edges().x
            } else {
                0.0
            };
            add_to_half(gas, physics, particle, left_edge);
        }
        true
    }

    /// The particles of a thermal start, drawn with the random numbers of `gas` and spread over it.
    fn thermal_particles(
        &self,
        gas: &mut Gas,
        physics: &Physics,
        baryons: usize,
    ) -> Option<Vec<Particle>> {
        let mut drawn = Gas::empty(physics, gas.space, gas.random.clone());
        let is_filled = self.fill_from_free_gas(&mut drawn, physics, baryons);
        gas.random = drawn.random.clone();

        is_filled.then(|| drawn.particles().copied().collect())
    }
}

/// Squeezes a place in the whole box into the half that begins at `left_edge`, in fm.
pub(super) fn add_to_half(
    gas: &mut Gas,
    physics: &Physics,
    mut particle: Particle,
    left_edge: f64,
) {
    particle.origin.x = left_edge + 0.5 * particle.origin.x;
    gas.add(physics, particle);
}
