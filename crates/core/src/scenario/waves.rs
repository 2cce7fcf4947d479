//! The starts that flow along x: a standing sound wave, and a shock tube. Units are GeV and fm.
//!
//! Either changes a start whose momenta are thermal, and keeps its energy and its total momentum of zero.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use hadronbox_engine::cascade::{Gas, Particle};
use hadronbox_engine::input::Fault;
use hadronbox_engine::kinematics::{DVec3, FourVector, remove_drift, scale_to_energy};
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

use super::halves::add_to_half;
use super::{Scenario, Simulation, Start, limits};
use crate::observables::flow::IdealFluid;
use crate::observables::{Inventory, Matter, Tally};

/// Of a sound wave's velocity, as a share of the speed of light.
const AMPLITUDE: RangeInclusive<f64> = 0.0..=0.5;

/// Between the halves of a shock tube.
const RATIO: RangeInclusive<f64> = 1.0..=30.0;

/// How much more the left half of a shock tube has than the right. The scenario's densities are their means.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ShockTube {
    /// Of the net baryons, or of each particle that the start counts.
    pub density_ratio: f64,
    /// Of the energy, rest masses included.
    pub energy_ratio: f64,
}

impl ShockTube {
    /// Each ratio is from 1 to 30.
    pub fn new(density_ratio: f64, energy_ratio: f64) -> Self {
        Self {
            density_ratio,
            energy_ratio,
        }
    }
}

impl Scenario {
    /// Whether it starts with a sound wave or as a shock tube.
    #[doc(hidden)]
    pub fn has_wave(&self) -> bool {
        self.sound_wave.is_some() || self.shock_tube.is_some()
    }

    /// A wave needs a gas with a temperature. So it starts thermally unless another start was chosen.
    #[doc(hidden)]
    pub fn give_wave_its_start(&mut self) {
        if self.has_wave() && self.start == Start::Nucleons && !self.is_start_chosen.0 {
            self.start = Start::Thermal;
        }
    }

    pub(super) fn check_wave(&self) -> Result<(), Fault> {
        let key = match (self.sound_wave, self.shock_tube) {
            (None, None) => return Ok(()),
            (Some(_), None) => "sound_wave",
            (None, Some(_)) => "shock_tube",
            (Some(_), Some(_)) => {
                let message = "a box starts with `sound_wave` or with `shock_tube`. Remove one.";
                return Err(Fault::new("shock_tube", message));
            }
        };
        if !matches!(self.start, Start::Thermal | Start::Counts(_)) {
            let message =
                format!("`{key}` needs thermal momenta. Set `start` to \"thermal\", or to counts.");
            return Err(Fault::new(key, message));
        }

        if let Some(amplitude) = self.sound_wave {
            Fault::unless_within(key, "the velocity of the wave", amplitude, AMPLITUDE, "")?;
        }
        if let Some(tube) = self.shock_tube {
            Fault::unless_within(
                key,
                "the ratio of the densities",
                tube.density_ratio,
                RATIO,
                "",
            )?;
            Fault::unless_within(
                key,
                "the ratio of the energies",
                tube.energy_ratio,
                RATIO,
                "",
            )?;

            for (half, name) in self.halves(tube).iter().zip(["left", "right"]) {
                limits::check(half).map_err(|fault| {
                    Fault::new(
                        key,
                        format!("in the {name} half of the shock tube, {}", fault.message),
                    )
                })?;
            }
        }
        Ok(())
    }

    /// Fills a box with the flow vₓ = `amplitude` · sin(2πx/L). False if its particles cannot have its energy.
    pub(super) fn fill_sound_wave(
        &self,
        gas: &mut Gas,
        physics: &Physics,
        amplitude: f64,
    ) -> Result<bool, String> {
        let Some(particles) = self.at_rest().draw_particles(gas, physics)? else {
            return Ok(false);
        };
        let mut momenta = Vec::with_capacity(particles.len());

        for particle in &particles {
            let velocity = amplitude * libm::sin(TAU * particle.origin.x / gas.space.edges().x);
            let mut momentum = particle.momentum;

            // Seen from the box, a moving gas has more of the particles that fly with it, by the factor
            // 1 + v vₓ. Turning some around gives that (Zenitani, Phys. Plasmas 22, 042116, 2015).
            if gas.random.uniform() < -velocity * particle.velocity.x {
                momentum.p.x = -momentum.p.x;
            }
            let flow = FourVector::new(1.0, DVec3::X * velocity);
            momenta.push(momentum.out_of(flow, flow.mass()).p);
        }

        let masses: Vec<f64> = particles.iter().map(|it| it.hadron.mass).collect();
        remove_drift(&mut momenta);
        if !scale_to_energy(&mut momenta, &masses, self.energy_density * self.volume) {
            return Ok(false);
        }

        for (old, momentum) in particles.iter().zip(momenta) {
            gas.add(
                physics,
                Particle::new(old.hadron, momentum, old.origin, 0.0),
            );
        }
        Ok(true)
    }

    /// Fills each half as a box of its own. False if one cannot be filled.
    pub(super) fn fill_shock_tube(
        &self,
        gas: &mut Gas,
        physics: &Physics,
        tube: ShockTube,
    ) -> Result<bool, String> {
        for (half, left_edge) in self
            .halves(tube)
            .iter()
            .zip([0.0, 0.5 * gas.space.edges().x])
        {
            let Some(particles) = half.draw_particles(gas, physics)? else {
                return Ok(false);
            };
            for particle in particles {
                add_to_half(gas, physics, particle, left_edge);
            }
        }
        Ok(true)
    }

    /// What a fluid without viscosity would make of its wave, if its reactions kept their equilibrium.
    pub(crate) fn ideal_fluid(&self) -> Option<IdealFluid> {
        let matter_of = |scenario: &Self| {
            let simulation = Simulation::new(scenario, 0).ok()?;
            let (gas, physics) = (simulation.gas(), simulation.physics());

            let tally = Tally::of(gas, physics);
            let matter = Matter::under(simulation.rules(), &Inventory::of(gas, physics), &tally)?;
            Some((matter, tally.energy_density()))
        };

        if let Some(amplitude) = self.sound_wave {
            let (matter, energy_density) = matter_of(&self.at_rest())?;
            return IdealFluid::sound((&matter, energy_density), amplitude);
        }

        let [left, right] = self.halves(self.shock_tube?).each_ref().map(matter_of);
        let (left, right) = (left?, right?);
        IdealFluid::shock((&left.0, left.1), (&right.0, right.1))
    }

    /// Its start alone, with no wave.
    fn at_rest(&self) -> Self {
        Self {
            sound_wave: None,
            shock_tube: None,
            interventions: Vec::new(),
            ..self.clone()
        }
    }

    /// The left half and the right one.
    fn halves(&self, tube: ShockTube) -> [Self; 2] {
        let shares = |ratio: f64| [ratio / (1.0 + ratio), 1.0 / (1.0 + ratio)];

        [0, 1].map(|side| {
            let whole_part = |count: f64| {
                let left = (count * shares(tube.density_ratio)[0]).round();
                [left, count - left][side]
            };
            let mut half = self.at_rest();

            half.volume = 0.5 * self.volume;
            half.energy_density *= 2.0 * shares(tube.energy_ratio)[side];
            half.baryon_density =
                whole_part((self.baryon_density * self.volume).round()) / half.volume;

            if let Start::Counts(counts) = &mut half.start {
                for count in counts.values_mut() {
                    *count = whole_part(f64::from(*count)) as u32;
                }
            }
            half
        })
    }
}
