//! The *central cell* of a collision of nuclei: a cube in the middle of their overlap, which is measured
//! as if it were a box. Its size is that of L. Bravina et al., Phys. Rev. C 60 (1999) 024904.
//!
//! One cell holds few particles, so those of all events are taken together, in their common rest frame.
//! Units are GeV and fm.

use std::sync::Arc;

use hadronbox_engine::cascade::{Gas, Particle, nucleus};
use hadronbox_engine::kinematics::DVec3;
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

use super::ratio::Ratio;
use crate::analysis::MomentumSums;
use crate::observables::{
    Estimate, FamilySums, Finding, FreeGas, Measurement, Sample, Statistics, Status, Tally,
};
use crate::scenario::Nuclei;

/// The edge of the cell, in fm.
pub const CELL_EDGE: f64 = 5.0;

/// Fewer particles in all cells together give only densities.
const FEWEST: usize = 50;
/// So do fewer than this in each cell, which is then no gas however many events there are.
const FEWEST_IN_EACH: usize = 4;
/// A ratio counts as 1 within this much and two errors. A cell has flow and gradients that a box lacks,
/// so this is ten times what a box is allowed. A ratio with a larger error than this says nothing.
const ALLOWED: f64 = 0.2;

/// The cell at one time.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub energy_density: Estimate,
    /// The net one.
    pub baryon_density: Estimate,
    pub charge_density: f64,
    /// Of all particles, also those that are still forming.
    pub density: Estimate,
    /// The mean over the three directions.
    pub pressure: Estimate,
    /// The mean of the thermometers' inverse slopes.
    pub temperature: Option<Estimate>,
    /// The pressure along the beam over that across it.
    pub pressure_ratio: Option<Estimate>,
    /// The density of the pions over theirs in the free gas.
    pub pion_ratio: Option<Estimate>,
    /// T and μ_B of the free gas that has the cell's energy and charges.
    pub free_gas: Option<[f64; 2]>,
}

/// The middle of the cell, in fm from the point midway between the paths of the two nuclei. That is the
/// middle of their overlap along x, at the mean impact parameter.
pub fn cell_centre(nuclei: &Nuclei) -> DVec3 {
    let half_gap = 0.5 * mean_impact_parameter(nuclei);
    let [projectile, target] =
        [nuclei.projectile, nuclei.target].map(|[it, _]| nucleus::radius(it));

    let left = f64::max(half_gap - projectile, -half_gap - target);
    let right = f64::min(half_gap + projectile, -half_gap + target);
    DVec3::X * 0.5 * (left + right)
}

/// In fm, of collisions that are uniform in the ring from b₁ to b₂:
///
/// ```text
/// ⟨b⟩ = ⅔ (b₁² + b₁b₂ + b₂²) / (b₁ + b₂)
/// ```
pub fn mean_impact_parameter(nuclei: &Nuclei) -> f64 {
    let [inner, outer] = [nuclei.least_impact_parameter, nuclei.impact_parameter];

    if inner == outer {
        outer
    } else {
        2.0 / 3.0 * (inner * inner + inner * outer + outer * outer) / (inner + outer)
    }
}

/// Those of one event that are in the cell at present.
pub fn particles_in_cell(gas: &Gas, nuclei: &Nuclei) -> Vec<Particle> {
    let centre = 0.5 * gas.space.edges() + cell_centre(nuclei);
    let is_inside = |particle: &&Particle| {
        (particle.position(gas.time) - centre).abs().max_element() < 0.5 * CELL_EDGE
    };

    gas.particles().filter(is_inside).copied().collect()
}

impl Cell {
    /// From the particles in the cell of each event.
    pub fn measure(physics: &Arc<Physics>, events: &[&[Particle]]) -> Self {
        let (events, volume) = in_rest_frame(events);
        let particles = || events.iter().flatten();

        let mut measurement = Measurement::default();
        for (index, event) in events.iter().enumerate() {
            *measurement.group(index) += &tally_of(physics, event, volume);
        }
        let sample = Sample::new(physics, &measurement.groups);
        let total = sample.total();

        // Counting a quantity q of independent particles has the error √(Σ q²).
        let counting_error = |quantity: &dyn Fn(&Particle) -> f64| {
            let squares = particles().fold(0.0, |sum, it| sum + quantity(it).powi(2));
            squares.sqrt() / total.volume
        };
        let baryon_number =
            |it: &Particle| f64::from(physics.hadrons.states[it.hadron.state].charges.baryon);

        let densities = Self {
            energy_density: sample.mean(Tally::energy_density, counting_error(&|it| it.momentum.e)),
            baryon_density: sample.mean(Tally::baryon_density, counting_error(&baryon_number)),
            charge_density: total.charge_densities().electric,
            density: sample.mean(|it| it.particles() / it.volume, counting_error(&|_| 1.0)),
            pressure: sample.mean(
                Tally::pressure,
                counting_error(&|it| it.momentum.p.dot(it.velocity) / 3.0),
            ),
            ..Self::default()
        };
        if particles().count() < FEWEST.max(FEWEST_IN_EACH * events.len()) {
            return densities;
        }

        let gas = FreeGas::of_tally(physics, Statistics::Classical, total);
        let pions = physics.hadrons.pion_family();
        let pion_ratio = |gas: &FreeGas| {
            sample
                .density(pions)
                .scaled(gas.family(pions).density.recip())
        };

        Self {
            temperature: sample.temperature(),
            pressure_ratio: particles().map(pressures).sum::<Ratio>().estimate(),
            pion_ratio: (gas.as_ref().map(pion_ratio)).filter(|it| it.value.is_finite()),
            free_gas: gas
                .map(|gas| [gas.temperature, gas.potentials.baryon])
                .filter(|[_, potential]| potential.is_finite()),
            ..densities
        }
    }

    /// Whether the particles have forgotten the direction of the beam.
    pub fn thermal(&self) -> Finding {
        judge(self.pressure_ratio, |ratio| {
            format!("the pressure along the beam is {ratio} times that across it")
        })
    }

    /// Whether it has as many pions as its energy and charges would give in equilibrium.
    pub fn chemical(&self) -> Finding {
        judge(self.pion_ratio, |ratio| {
            format!("the pions are {ratio} times as dense as in the free gas")
        })
    }

    /// The two answers in one.
    pub fn status(&self) -> Status {
        match [self.thermal().status, self.chemical().status] {
            [Status::Yes, Status::Yes] => Status::Yes,
            [Status::No, _] | [_, Status::No] => Status::No,
            _ => Status::TooFew,
        }
    }

    /// The inverse slope is a temperature only if the cell is thermal.
    pub fn thermal_temperature(&self) -> Option<Estimate> {
        self.temperature
            .filter(|_| self.thermal().status == Status::Yes)
    }
}

/// The particles as they are seen in the frame in which they rest together, and the volume of one cell there.
fn in_rest_frame(events: &[&[Particle]]) -> (Vec<Vec<Particle>>, f64) {
    let mut sums = MomentumSums::default();
    for particle in events.iter().copied().flatten() {
        sums.add(particle.momentum, 1.0);
    }
    let frame = sums.significant_frame();

    let boosted = |particle: &Particle| {
        let momentum = frame.map_or(particle.momentum, |it| it.boost(particle.momentum));
        Particle::new(particle.hadron, momentum.p, particle.origin, particle.since)
    };
    let events = events.iter().map(|it| it.iter().map(boosted).collect());

    let lorentz_factor = frame.map_or(1.0, |it| it.lorentz_factor());
    (events.collect(), CELL_EDGE.powi(3) * lorentz_factor)
}

fn tally_of(physics: &Physics, particles: &[Particle], volume: f64) -> Tally {
    let mut tally = Tally {
        snapshots: 1.0,
        volume,
        ..Tally::default()
    };

    for particle in particles {
        let state = &physics.hadrons.states[particle.hadron.state];
        tally.count_in(state.family, FamilySums::of(particle, state.charges));
    }
    tally
}

/// What a particle adds to the pressures along the beam and across it:
///
/// ```text
/// P_L V = Σ p_z v_z        P_T V = Σ (pₓ vₓ + p_y v_y) / 2
/// ```
fn pressures(particle: &Particle) -> Ratio {
    let flux = particle.momentum.p * particle.velocity;
    Ratio::of(flux.z, 0.5 * (flux.x + flux.y))
}

/// Whether a `ratio` is near 1. `reason` puts it into words.
fn judge(ratio: Option<Estimate>, reason: impl Fn(String) -> String) -> Finding {
    let too_few = || Finding::new(Status::TooFew, "too few particles to tell");
    let Some(ratio) = ratio else {
        return too_few();
    };

    let reason = reason(if ratio.value < 10.0 {
        format!("{:.2} ± {:.2}", ratio.value, ratio.error)
    } else {
        format!("{:.0}", ratio.value)
    });

    if (ratio.value - 1.0).abs() > ALLOWED + 2.0 * ratio.error {
        Finding::new(Status::No, reason)
    } else if ratio.error > ALLOWED {
        too_few()
    } else {
        Finding::new(Status::Yes, reason)
    }
}
