//! What the window shows of a collision of nuclei. The *fireball* is all particles but the spectators.

use std::sync::Arc;

use hadronbox_engine::cascade::{Gas, Particle};
use hadronbox_engine::kinematics::DVec3;
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

use super::cell::{Cell, particles_in_cell};
use super::ratio::Ratio;
use crate::live::Snapshot;
use crate::observables::Estimate;
use crate::scenario::Nuclei;

/// The shapes are those of the particles with |y| < 1, which move along the beam more slowly than tanh 1.
const FASTEST_ALONG_BEAM: f64 = 0.761_594;
/// Fewer such particles in all events together have no shape.
const FEWEST: f64 = 100.0;

/// The part of a row that only a collision has.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fireball {
    pub cell: Cell,
    /// These two are for each event.
    pub particles: Estimate,
    pub spectators: Estimate,
    /// Σ (y² − x²) / Σ (y² + x²), around each event's own middle. The impact parameter lies along x, so
    /// the almond has a positive one.
    pub eccentricity: Option<Estimate>,
    /// Σ (pₓ² − p_y²) / Σ (pₓ² + p_y²). Elliptic flow makes it positive.
    pub anisotropy: Option<Estimate>,
}

/// What is read of one event.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct EventReading {
    in_cell: Vec<Particle>,
    particles: f64,
    spectators: f64,
    /// How many particles have given the two shapes.
    central: f64,
    eccentricity: Ratio,
    anisotropy: Ratio,
}

impl EventReading {
    /// Of the `gas` that these `nuclei` have become.
    pub fn of(gas: &Gas, nuclei: &Nuclei) -> Self {
        let fireball = || gas.particles().filter(|it| !it.is_spectator());
        let central = || fireball().filter(|it| it.velocity.z.abs() < FASTEST_ALONG_BEAM);

        let count = central().count() as f64;
        let middle = central().map(|it| it.position(gas.time)).sum::<DVec3>() / count;

        let shape = |long: f64, short: f64| {
            Ratio::of(long * long - short * short, long * long + short * short)
        };
        let places = central().map(|it| it.position(gas.time) - middle);
        let momenta = central().map(|it| it.momentum.p);

        Self {
            in_cell: particles_in_cell(gas, nuclei),
            particles: fireball().count() as f64,
            spectators: (gas.count() - fireball().count()) as f64,
            central: count,
            eccentricity: places.map(|place| shape(place.y, place.x)).sum(),
            anisotropy: momenta.map(|p| shape(p.x, p.y)).sum(),
        }
    }
}

impl Fireball {
    /// None without any events. Summing in their order gives the same bits however they are shared out.
    pub fn measure(physics: &Arc<Physics>, events: &[EventReading]) -> Option<Self> {
        let sum = |term: fn(&EventReading) -> Ratio| Ratio::over_events(events.iter().map(term));
        let has_shape = events.iter().map(|it| it.central).sum::<f64>() >= FEWEST;
        let cells: Vec<&[Particle]> = events.iter().map(|it| &it.in_cell[..]).collect();

        Some(Self {
            particles: sum(|it| Ratio::of(it.particles, 1.0))?,
            spectators: sum(|it| Ratio::of(it.spectators, 1.0))?,
            eccentricity: sum(|it| it.eccentricity).filter(|_| has_shape),
            anisotropy: sum(|it| it.anisotropy).filter(|_| has_shape),
            cell: Cell::measure(physics, &cells),
        })
    }
}

impl Snapshot {
    /// The central cell at the last tick, if this is a collision.
    pub fn cell(&self) -> Option<&Cell> {
        Some(&self.main.latest.fireball.as_ref()?.cell)
    }
}
