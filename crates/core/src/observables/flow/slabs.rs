//! The flow of a box along x, in GeV and fm.
//!
//! The velocity v of a slab is Landau's: that of the frame in which its energy does not flow. The sums
//! T^μν = Σ p^μ p^ν / EV over its particles give it, and the pressure and density in that frame:
//!
//! ```text
//! T⁰ˣ / (T⁰⁰ + Tˣˣ) = v / (1 + v²)      3P = Tˣˣ − v T⁰ˣ + Tʸʸ + Tᶻᶻ      n = N √(1 − v²) / V
//! ```

use std::f64::consts::TAU;
use std::ops::AddAssign;

use hadronbox_engine::cascade::Gas;
use serde::{Deserialize, Serialize};

use crate::observables::Estimate;

const SLABS: usize = 40;

/// The longest waves of compression: a sine and a cosine along each axis.
pub const MODES: usize = 6;

/// Sums over the particles of one slab.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, derive_more::AddAssign,
)]
pub struct FlowSlab {
    pub particles: f64,
    pub energy: f64,
    /// Σ pₓ, Σ pₓ vₓ, and Σ p_y v_y + p_z v_z.
    pub momentum: f64,
    pub along: f64,
    pub across: f64,
}

/// Sums over boxes at one time.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Flow {
    /// The edge L along x, and the volume of all boxes together.
    pub side: f64,
    pub volume: f64,
    /// From left to right.
    pub slabs: Vec<FlowSlab>,
    /// Σ pₓ sin kx with k = 2π/L, then the same with the cosine, and then both for y and for z.
    pub modes: [f64; MODES],
    /// (ε + P) V, by which momentum must be divided to give a slow velocity.
    pub inertia: f64,
}

impl FlowSlab {
    /// Its error is that of a slab at rest, whose momentum has the variance (ε + P) V T.
    pub fn velocity(&self) -> Estimate {
        let inertia = self.energy + self.along;
        let ratio = self.momentum / inertia;
        let velocity = 2.0 * ratio / (1.0 + (1.0 - 4.0 * ratio * ratio).max(0.0).sqrt());

        let temperature = 0.5 * self.across / self.particles;
        Estimate::new(velocity, (temperature / inertia).sqrt())
    }
}

impl Flow {
    /// Of one box.
    pub fn of(gas: &Gas) -> Self {
        let mut flow = Self {
            side: gas.space.edges().x,
            volume: gas.volume(),
            slabs: vec![FlowSlab::default(); SLABS],
            ..Self::default()
        };

        for particle in gas.particles() {
            let shares = particle.position_in(gas.space, gas.time) / gas.space.edges();
            let (energy, momentum) = (particle.momentum.e, particle.momentum.p);
            let pressures = momentum * particle.velocity;

            flow.slabs[((shares.x * SLABS as f64) as usize).min(SLABS - 1)] += FlowSlab {
                particles: 1.0,
                energy,
                momentum: momentum.x,
                along: pressures.x,
                across: pressures.y + pressures.z,
            };
            flow.inertia += energy + pressures.element_sum() / 3.0;

            for axis in 0..3 {
                let (sine, cosine) = libm::sincos(TAU * shares[axis]);
                flow.modes[2 * axis] += momentum[axis] * sine;
                flow.modes[2 * axis + 1] += momentum[axis] * cosine;
            }
        }
        flow
    }

    /// The highest velocity in each of the [`MODES`], as the mean of sin² is a half.
    pub fn amplitudes(&self) -> [f64; MODES] {
        self.modes.map(|sum| 2.0 * sum / self.inertia)
    }

    /// Each slab after the x of its middle.
    pub fn along_x(&self) -> impl Iterator<Item = (f64, &FlowSlab)> {
        let middle = |index: usize| (index as f64 + 0.5) * self.side / self.slabs.len() as f64;
        (0..).map(middle).zip(&self.slabs)
    }

    /// Of all particles in one of its slabs, in fm⁻³.
    pub fn density(&self, slab: &FlowSlab) -> Estimate {
        let contraction = (1.0 - slab.velocity().value.powi(2)).sqrt();
        Estimate::new(slab.particles, slab.particles.sqrt())
            .scaled(contraction / self.slab_volume())
    }

    /// In GeV/fm³. Each particle adds p v, whose mean square is about 3/2 times its squared mean.
    pub fn pressure(&self, slab: &FlowSlab) -> Estimate {
        let sum = slab.along - slab.velocity().value * slab.momentum + slab.across;
        Estimate::new(1.0, (1.5 / slab.particles).sqrt()).scaled(sum / (3.0 * self.slab_volume()))
    }

    fn slab_volume(&self) -> f64 {
        self.volume / self.slabs.len() as f64
    }
}

impl AddAssign<&Self> for Flow {
    fn add_assign(&mut self, other: &Self) {
        self.side = other.side;
        self.volume += other.volume;
        self.inertia += other.inertia;

        self.slabs.resize(other.slabs.len(), FlowSlab::default());
        for (sum, slab) in self.slabs.iter_mut().zip(&other.slabs) {
            *sum += *slab;
        }
        for (sum, mode) in self.modes.iter_mut().zip(other.modes) {
            *sum += mode;
        }
    }
}
