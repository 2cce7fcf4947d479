//! The records of a box that expands or flows, with their writing and reading. Units are GeV and fm.
//!
//! The rules of `common.rs` hold for them too. A file without an expansion or a wave has none of them.

use serde::{Deserialize, Serialize};

use super::common::SavedEstimate;
use super::names::Translation;
use super::{reading, writing};
use crate::live::Expanded;
use crate::live::measure::wave::Wave;
use crate::observables::expansion::{Age, Epoch, FamilyEpoch, LastReactions, Turnover, Turnovers};
use crate::observables::flow::{Flow, FlowSlab, FluidState, IdealFluid};

/// No file has more slabs than this, or more corners of an ideal fluid.
const MOST_POINTS: usize = 200;

/// What a box has kept of its expansion.
#[derive(Serialize, Deserialize)]
pub struct SavedGrowth {
    /// They are those of the present step, and so up to half a step off the exact ones.
    pub edges: [f64; 3],
    pub work: f64,
    /// By family: the members that have collided, and half the summed squares of the final yield's changes.
    pub turnovers: Vec<[f64; 2]>,
}

/// The expansion in one row.
#[derive(Serialize, Deserialize)]
pub struct SavedExpanded {
    /// The time, that spent expanding, ∫ θ dt, and θ.
    age: [f64; 4],
    /// These three are of one box.
    volume: f64,
    work: f64,
    entropy: Option<SavedEstimate>,
    temperature: Option<SavedEstimate>,
    pressure_ratio: Option<SavedEstimate>,
    /// By family, in one box.
    final_yields: Vec<SavedEstimate>,
    /// By family, in all boxes: the particles, the final yield, and the two numbers of the turnover.
    families: Vec<[f64; 4]>,
    baryon_potential: Option<f64>,
    /// Of the adiabatic gas with every reaction on, and of that under the switches.
    entropies: [Option<f64>; 2],
    last_reactions: Option<SavedLastReactions>,
}

/// By family, the particles whose tracks began before `start`, and then those in 31 bins up to `now`. The bins
/// are equally wide in ln(1 + (t − start)/scale).
#[derive(Serialize, Deserialize)]
struct SavedLastReactions {
    start: f64,
    scale: f64,
    now: f64,
    counts: Vec<[f64; 32]>,
}

/// The wave in one row.
#[derive(Serialize, Deserialize)]
pub struct SavedWave {
    /// Of the velocity, for the sine and the cosine along each axis.
    amplitudes: [f64; 6],
    flow: Option<SavedFlow>,
    ideal: Option<SavedFluid>,
}

/// Sums over all boxes.
#[derive(Serialize, Deserialize)]
struct SavedFlow {
    side: f64,
    volume: f64,
    /// From left to right: the particles, Σ E, Σ pₓ, Σ pₓ vₓ, and Σ p_y v_y + p_z v_z.
    slabs: Vec<[f64; 5]>,
    modes: [f64; 6],
    inertia: f64,
}

/// Each state is a density, a velocity and a pressure.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum SavedFluid {
    /// Its speed, its mean state and its amplitudes.
    Sound(f64, [f64; 3], [f64; 3]),
    /// Each state after its x/t.
    Shock(Vec<(f64, [f64; 3])>),
}

impl SavedGrowth {
    /// Whether a run can have written it.
    pub fn is_sound(&self) -> bool {
        let numbers = self.turnovers.iter().flatten().chain(&self.edges);
        self.work.is_finite() && super::checks::are_sizes(numbers.copied())
    }

    /// In the order of our model's families.
    pub fn turnovers(&self, translation: &Translation) -> Turnovers {
        if self.turnovers.is_empty() {
            return Turnovers::new();
        }
        let turnover = |&[collisions, changes]: &[f64; 2]| Turnover {
            collisions,
            changes,
        };
        translation.families.apply(&self.turnovers, turnover)
    }
}

impl SavedExpanded {
    /// Of one row.
    pub fn of(expanded: &Expanded) -> Self {
        let Epoch { age, .. } = expanded.epoch;
        let epoch = &expanded.epoch;

        let family = |it: &FamilyEpoch| {
            [
                it.count,
                it.final_yield,
                it.turnover.collisions,
                it.turnover.changes,
            ]
        };
        let last_reactions = |it: &LastReactions| SavedLastReactions {
            start: it.start,
            scale: it.scale,
            now: it.now,
            counts: it.counts.raw.clone(),
        };

        Self {
            age: [age.time, age.duration, age.growth, age.rate],
            volume: epoch.volume,
            work: epoch.work,
            entropy: epoch.entropy.map(writing::estimate),
            temperature: epoch.temperature.map(writing::estimate),
            pressure_ratio: epoch.pressure_ratio.map(writing::estimate),
            final_yields: epoch
                .final_yields
                .iter()
                .copied()
                .map(writing::estimate)
                .collect(),
            families: epoch.families.iter().map(family).collect(),
            baryon_potential: expanded.baryon_potential,
            entropies: expanded.entropies,
            last_reactions: expanded.last_reactions.as_ref().map(last_reactions),
        }
    }

    /// Whether a run can have written it.
    pub fn is_sound(&self) -> bool {
        let numbers = self.families.iter().flatten().chain(&self.age);
        super::checks::are_sizes(numbers.copied().chain([self.volume]))
    }

    /// In the order of our model's families.
    pub fn read(&self, translation: &Translation) -> Box<Expanded> {
        let by_family = &translation.families;
        let [time, duration, growth, rate] = self.age;

        let family = |&[count, final_yield, collisions, changes]: &[f64; 4]| FamilyEpoch {
            count,
            final_yield,
            turnover: Turnover {
                collisions,
                changes,
            },
        };
        let last_reactions = |it: &SavedLastReactions| LastReactions {
            start: it.start,
            scale: it.scale,
            now: it.now,
            counts: by_family.apply(&it.counts, |counts| *counts),
        };

        Box::new(Expanded {
            epoch: Epoch {
                age: Age {
                    time,
                    duration,
                    growth,
                    rate,
                },
                volume: self.volume,
                work: self.work,
                temperature: self.temperature.as_ref().map(reading::estimate),
                pressure_ratio: self.pressure_ratio.as_ref().map(reading::estimate),
                entropy: self.entropy.as_ref().map(reading::estimate),
                final_yields: by_family.apply(&self.final_yields, reading::estimate),
                families: by_family.apply(&self.families, family),
            },
            baryon_potential: self.baryon_potential,
            entropies: self.entropies,
            last_reactions: self.last_reactions.as_ref().map(last_reactions),
        })
    }
}

impl SavedWave {
    /// Of one row.
    pub fn of(wave: &Wave) -> Self {
        let slab = |it: &FlowSlab| [it.particles, it.energy, it.momentum, it.along, it.across];
        let state = |it: &FluidState| [it.density, it.velocity, it.pressure];

        Self {
            amplitudes: wave.amplitudes,
            flow: wave.flow.as_ref().map(|flow| SavedFlow {
                side: flow.side,
                volume: flow.volume,
                slabs: flow.slabs.iter().map(slab).collect(),
                modes: flow.modes,
                inertia: flow.inertia,
            }),
            ideal: wave.ideal.as_ref().map(|ideal| match ideal {
                IdealFluid::Sound { speed, mean, swing } => {
                    SavedFluid::Sound(*speed, state(mean), state(swing))
                }
                IdealFluid::Shock(corners) => SavedFluid::Shock(
                    corners
                        .iter()
                        .map(|(speed, it)| (*speed, state(it)))
                        .collect(),
                ),
            }),
        }
    }

    /// Whether a run can have written it.
    pub fn is_sound(&self) -> bool {
        let is_sound =
            |flow: &SavedFlow| flow.slabs.len() <= MOST_POINTS && (1.0..=1e5).contains(&flow.side);

        self.flow.as_ref().is_none_or(is_sound)
            && !matches!(&self.ideal, Some(SavedFluid::Shock(corners)) if corners.len() > MOST_POINTS)
    }

    /// As a row holds it.
    pub fn read(&self) -> Box<Wave> {
        let slab = |&[particles, energy, momentum, along, across]: &[f64; 5]| FlowSlab {
            particles,
            energy,
            momentum,
            along,
            across,
        };
        let state = |&[density, velocity, pressure]: &[f64; 3]| FluidState {
            density,
            velocity,
            pressure,
        };

        Box::new(Wave {
            amplitudes: self.amplitudes,
            flow: self.flow.as_ref().map(|flow| Flow {
                side: flow.side,
                volume: flow.volume,
                slabs: flow.slabs.iter().map(slab).collect(),
                modes: flow.modes,
                inertia: flow.inertia,
            }),
            ideal: self.ideal.as_ref().map(|ideal| match ideal {
                SavedFluid::Sound(speed, mean, swing) => IdealFluid::Sound {
                    speed: *speed,
                    mean: state(mean),
                    swing: state(swing),
                },
                SavedFluid::Shock(corners) => IdealFluid::Shock(
                    corners
                        .iter()
                        .map(|(speed, it)| (*speed, state(it)))
                        .collect(),
                ),
            }),
        })
    }
}
