//! The momenta of one reversible production, in the pair's frame.
//!
//! Each secondary is drawn alone, with a limited transverse momentum and a Gaussian rapidity y:
//!
//! ```text
//! h = E dN/d³p = exp(−p_T/a) / (2π a²) · exp(−y²/2w²) / (√(2π) w)
//! ```
//!
//! The leaders take the four-momentum that is left. A draw *fits* if that is enough for their masses.
//! In their own frame they are then deflected from the axis by a limited kick.

use std::f64::consts::{PI, TAU};

use crate::hadrons::Hadron;
use crate::kinematics::{DVec3, FourVector, Random};
use crate::reactions::kind::Entrance;

/// The secondaries are drawn with this share of the kinetic energy. In the draws that fit they then
/// have about half, as in the multi-chain model with the paper's α = 1.
const INELASTICITY: f64 = 0.6;

/// The distribution of the secondaries' momenta, once the hadrons of an event are known.
pub struct Spectra {
    sqrt_s: f64,
    axis: DVec3,
    /// The sum of the leaders' masses.
    leading_mass: f64,
    secondaries: Vec<Spectrum>,
}

/// That of one secondary.
struct Spectrum {
    mass: f64,
    /// a, which is half of the mean p_T.
    scale: f64,
    /// w.
    width: f64,
}

impl Spectra {
    /// The `products` are the two leaders and then the secondaries, and must be lighter than √s.
    pub fn new(entrance: &Entrance, axis: DVec3, products: &[Hadron]) -> Self {
        let (leaders, secondaries) = products.split_at(2);
        let slope = entrance.physics.parameters.multi_chain.pion_slope;

        let mass: f64 = products.iter().map(|hadron| hadron.mass).sum();
        let kinetic_energy = INELASTICITY * (entrance.sqrt_s - mass) / secondaries.len() as f64;
        let spectrum = |hadron: &Hadron| Spectrum::new(hadron.mass, kinetic_energy, slope);

        Self {
            sqrt_s: entrance.sqrt_s,
            axis,
            leading_mass: leaders[0].mass + leaders[1].mass,
            secondaries: secondaries.iter().map(spectrum).collect(),
        }
    }

    /// The secondaries' four-momenta, if they fit.
    pub fn draw(&self, random: &mut Random) -> Option<Vec<FourVector>> {
        let draw = |spectrum: &Spectrum| spectrum.draw(self.axis, random);
        let momenta: Vec<FourVector> = self.secondaries.iter().map(draw).collect();

        let rest = FourVector::new(self.sqrt_s, DVec3::ZERO) - momenta.iter().copied().sum();
        (rest.e > 0.0 && rest.dot(rest) > self.leading_mass * self.leading_mass).then_some(momenta)
    }

    /// h of the secondary at `place`, in 1/GeV².
    pub fn density(&self, place: usize, momentum: FourVector) -> f64 {
        let Spectrum { mass, scale, width } = self.secondaries[place];

        let along = momentum.p.dot(self.axis);
        let transverse = (momentum.p - self.axis * along).length();
        let rapidity = libm::asinh(along / libm::hypot(mass, transverse));

        let exponent = transverse / scale + 0.5 * (rapidity / width) * (rapidity / width);
        libm::exp(-exponent) / (TAU * scale * scale * TAU.sqrt() * width)
    }
}

impl Spectrum {
    /// One whose mean kinetic energy is about `kinetic_energy`.
    ///
    /// The mean p_T is 2/B for the `slope` B, unless the energy is too low for that. It is then π/4
    /// of the momentum, as for any direction. The rest of the energy sets w, by ⟨cosh y⟩ = exp(w²/2).
    fn new(mass: f64, kinetic_energy: f64, slope: f64) -> Self {
        let momentum = (kinetic_energy * (kinetic_energy + 2.0 * mass)).sqrt();
        let mean_transverse = (2.0 / slope).min(0.25 * PI * momentum);

        let mean_cosh = (mass + kinetic_energy) / libm::hypot(mass, mean_transverse);
        Self {
            mass,
            scale: 0.5 * mean_transverse,
            width: (2.0 * libm::log(mean_cosh)).sqrt(),
        }
    }

    fn draw(&self, axis: DVec3, random: &mut Random) -> FourVector {
        let transverse = self.scale * random.gamma(2);
        let rapidity = self.width * random.normal();
        let along = libm::hypot(self.mass, transverse) * libm::sinh(rapidity);

        let momentum = random.on_cone(axis, 0.0) * transverse + axis * along;
        FourVector::on_shell(self.mass, momentum)
    }
}

/// A direction near `axis`, for leaders that have this `momentum` in their own frame. For the angle θ
/// between the two and the `slope` B,
///
/// ```text
/// dN/dΩ ∝ exp(−B k)          k = 2 p sin(θ/2)
/// ```
///
/// That depends on θ alone. So it serves both directions, and cancels in their ratio.
pub fn deflect(axis: DVec3, momentum: f64, slope: f64, random: &mut Random) -> DVec3 {
    let steepness = 2.0 * momentum * slope;

    // The two ways give the same distribution, and each is quick where the other is slow.
    let half_sine = loop {
        if steepness < 2.0 {
            let half_sine = random.uniform().sqrt();
            if random.exponential() > steepness * half_sine {
                break half_sine;
            }
        } else {
            let half_sine = random.gamma(2) / steepness;
            if half_sine < 1.0 {
                break half_sine;
            }
        }
    };

    random.on_cone(axis, 1.0 - 2.0 * half_sine * half_sine)
}
