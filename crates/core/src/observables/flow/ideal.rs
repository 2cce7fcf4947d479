//! The ideal fluid: a free gas that is in equilibrium everywhere, and so has no viscosity.
//!
//! Its sound keeps the entropy, and has the speed c_s² = dP/dε. In a shock tube, a wave of rarefaction runs
//! into the left half and keeps the entropy too. In it the gas gains the rapidity dy = c_s d ln V. A shock
//! runs into the right half, which it takes from the state 0 to one on Taub's adiabat:
//!
//! ```text
//! (V₀/V)² = (ε + P)(ε + P₀) / ((ε₀ + P₀)(ε₀ + P))        v² = (P − P₀)(ε − ε₀) / ((ε₀ + P)(ε + P₀))
//! ```
//!
//! Between the two waves, P and v are the same on both sides (Landau and Lifshitz, Fluid Mechanics, chapter
//! 15). Units are GeV and fm.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use crate::observables::free_gas::root_between;
use crate::observables::{Given, Matter, Thermodynamics};

/// dP/dε is taken over this change of ln V to either side.
const SMALL_GROWTH: f64 = 0.01;

/// The rarefaction is followed in so many steps, down to the pressure of the right half or further.
const STEPS: u32 = 20;

/// No shock in our range compresses the gas by more than the exponential of this.
const MOST_COMPRESSION: f64 = 4.0;

/// The fluid at one place. The density and the pressure are those in its own frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FluidState {
    pub density: f64,
    pub velocity: f64,
    pub pressure: f64,
}

/// What it does in the box.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum IdealFluid {
    /// A standing wave, with its mean state and the amplitudes around that.
    Sound {
        speed: f64,
        mean: FluidState,
        swing: FluidState,
    },
    /// The corners of the profile from left to right, each after its x/t from where the halves met.
    Shock(Vec<(f64, FluidState)>),
}

/// Some matter at rest.
pub type Resting<'a> = (&'a Matter, f64);

impl FluidState {
    fn of(gas: Thermodynamics, velocity: f64) -> Self {
        Self {
            density: gas.density,
            velocity,
            pressure: gas.pressure,
        }
    }
}

impl IdealFluid {
    /// The wave whose velocity starts with this `amplitude`, in matter of this energy density.
    pub fn sound((matter, energy_density): Resting, amplitude: f64) -> Option<Self> {
        let (rest, _) = matter.gas(1.0, Given::EnergyDensity(energy_density))?;
        let rest = rest.total();

        let [dense, thin] = [-SMALL_GROWTH, SMALL_GROWTH].map(|it| expanded(matter, rest, it));
        let (dense, thin) = (dense?, thin?);
        let speed = speed_between(dense, thin);

        // By the equation of continuity, ln V swings by v/c_s.
        let factor = amplitude / speed / (2.0 * SMALL_GROWTH);
        Some(Self::Sound {
            speed,
            mean: FluidState::of(rest, 0.0),
            swing: FluidState {
                density: factor * (dense.density - thin.density),
                velocity: amplitude,
                pressure: factor * (dense.pressure - thin.pressure),
            },
        })
    }

    /// None unless the left half has the higher pressure.
    pub fn shock(left: Resting, right: Resting) -> Option<Self> {
        let [high, low] =
            [left, right].map(|(it, energy)| it.gas(1.0, Given::EnergyDensity(energy)));
        let (high, (low, _)) = (high?.0.total(), low?);
        let (mut cool, low) = (low.temperature, low.total());

        if high.pressure < 1.01 * low.pressure {
            return None;
        }
        let fan = Rarefaction::new(left.0, high, libm::log(high.pressure / low.pressure))?;

        // The hotter the shocked gas, the faster it is, and the slower the rarefied gas of its pressure.
        let mismatch = |temperature: f64| match shocked(right.0, low, temperature) {
            Some(gas) => velocity_behind(low, gas) - fan.at_pressure(gas.pressure).1.velocity,
            None => f64::NAN,
        };
        cool *= 1.0001;
        while mismatch(1.1 * cool) < 0.0 {
            cool *= 1.1;
        }
        let behind = shocked(right.0, low, root_between([cool, 1.1 * cool], mismatch)?)?;

        let (tail, plateau) = fan.at_pressure(behind.pressure);
        let velocity = plateau.velocity;
        let front =
            (behind.pressure - low.pressure) / (velocity * (low.energy_density + behind.pressure));

        let mut corners: Vec<_> = fan
            .0
            .into_iter()
            .filter(|(speed, _)| *speed < tail)
            .collect();
        corners.extend([
            (tail, plateau),
            (velocity, plateau),
            (velocity, FluidState::of(behind, velocity)),
            (front, FluidState::of(behind, velocity)),
            (front, FluidState::of(low, 0.0)),
        ]);
        Some(Self::Shock(corners))
    }

    /// Against x in a box of this `side`, at this `time`. It is empty once two waves of a shock tube have met.
    pub fn profile(&self, side: f64, time: f64) -> Vec<(f64, FluidState)> {
        match self {
            Self::Sound { speed, mean, swing } => {
                let (late, early) = (TAU * speed * time / side).sin_cos();

                let point = |place: u32| {
                    let share = f64::from(place) / 60.0;
                    let (sine, cosine) = (TAU * share).sin_cos();

                    let state = FluidState {
                        density: mean.density - swing.density * cosine * late,
                        velocity: swing.velocity * sine * early,
                        pressure: mean.pressure - swing.pressure * cosine * late,
                    };
                    (share * side, state)
                };
                (0..=60).map(point).collect()
            }
            Self::Shock(corners) => mirrored_tubes(corners, side, time),
        }
    }
}

/// The halves meet in the middle, and once more across the walls, where all is mirrored.
fn mirrored_tubes(corners: &[(f64, FluidState)], side: f64, time: f64) -> Vec<(f64, FluidState)> {
    if corners
        .iter()
        .any(|(speed, _)| speed.abs() * time > 0.25 * side)
    {
        return Vec::new();
    }
    let mirror = |state: &FluidState| FluidState {
        velocity: -state.velocity,
        ..*state
    };

    // The state that stays where the halves met belongs to both ends of the box.
    let resting = corners.partition_point(|(speed, _)| *speed < 0.0);
    let (leftward, rightward) = corners.split_at(resting);
    let wall = leftward.last().map(|(_, state)| mirror(state));

    let mut profile = Vec::from_iter(wall.map(|state| (0.0, state)));
    profile.extend(
        leftward
            .iter()
            .rev()
            .map(|(speed, it)| (-speed * time, mirror(it))),
    );
    profile.extend(
        corners
            .iter()
            .map(|(speed, it)| (0.5 * side + speed * time, *it)),
    );
    profile.extend(
        rightward
            .iter()
            .rev()
            .map(|(speed, it)| (side - speed * time, mirror(it))),
    );
    profile.extend(wall.map(|state| (side, state)));
    profile
}

/// The states in the wave from its head on, each after its x/t.
struct Rarefaction(Vec<(f64, FluidState)>);

impl Rarefaction {
    /// From the gas at `rest`, until ln V has grown by `growth`.
    fn new(matter: &Matter, rest: Thermodynamics, growth: f64) -> Option<Self> {
        let step = growth / f64::from(STEPS);
        let gases: Vec<Thermodynamics> = (0..=STEPS + 2)
            .map(|place| expanded(matter, rest, (f64::from(place) - 1.0) * step))
            .collect::<Option<_>>()?;

        let mut rapidity = 0.0;
        let mut states = Vec::new();

        for &[before, here, after] in gases.array_windows() {
            // Each state moves to the left through the gas, at the speed of sound.
            let speed = libm::tanh(rapidity - libm::atanh(speed_between(before, after)));
            states.push((speed, FluidState::of(here, libm::tanh(rapidity))));
            rapidity += speed_between(here, after) * step;
        }
        Some(Self(states))
    }

    /// The state with this pressure, or the nearer end of the wave.
    fn at_pressure(&self, pressure: f64) -> (f64, FluidState) {
        let after = self
            .0
            .partition_point(|(_, state)| state.pressure > pressure);
        let after = after.clamp(1, self.0.len() - 1);
        let [(slow, high), (fast, low)] = [self.0[after - 1], self.0[after]];

        let share = libm::log(pressure / high.pressure) / libm::log(low.pressure / high.pressure);
        let between = |first: f64, second: f64| first + share.clamp(0.0, 1.0) * (second - first);

        let state = FluidState {
            density: libm::exp(between(libm::log(high.density), libm::log(low.density))),
            velocity: between(high.velocity, low.velocity),
            pressure,
        };
        (between(slow, fast), state)
    }
}

/// The gas that has slowly grown from `rest`, by this `growth` of ln V.
fn expanded(matter: &Matter, rest: Thermodynamics, growth: f64) -> Option<Thermodynamics> {
    let factor = libm::exp(growth);
    let (gas, _) = matter.gas(factor, Given::EntropyDensity(rest.entropy_density / factor))?;
    Some(gas.total())
}

/// c_s between two gases of one entropy.
fn speed_between(dense: Thermodynamics, thin: Thermodynamics) -> f64 {
    ((dense.pressure - thin.pressure) / (dense.energy_density - thin.energy_density)).sqrt()
}

/// The gas of this `temperature` on Taub's adiabat through the one `ahead`.
fn shocked(matter: &Matter, ahead: Thermodynamics, temperature: f64) -> Option<Thermodynamics> {
    let compressed = |logarithm: f64| {
        let (gas, _) = matter.gas(libm::exp(-logarithm), Given::Temperature(temperature))?;
        Some(gas.total())
    };
    let excess = |logarithm: f64| {
        let Some(gas) = compressed(logarithm) else {
            return f64::NAN;
        };
        let both = |energy: f64| (energy + gas.pressure) * (energy + ahead.pressure);
        2.0 * logarithm - libm::log(both(gas.energy_density) / both(ahead.energy_density))
    };
    compressed(root_between([0.0, MOST_COMPRESSION], excess)?)
}

/// Of the gas behind a shock, against that ahead of it.
fn velocity_behind(ahead: Thermodynamics, behind: Thermodynamics) -> f64 {
    let gains = (behind.pressure - ahead.pressure) * (behind.energy_density - ahead.energy_density);
    let sums = (ahead.energy_density + behind.pressure) * (behind.energy_density + ahead.pressure);
    (gains / sums).sqrt()
}
