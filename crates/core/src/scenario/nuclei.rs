//! The start of a nuclear collision.
//!
//! It runs in the frame in which both nuclei are equally fast, in open space.

use std::f64::consts::PI;
use std::ops::RangeInclusive;
use std::sync::Arc;

use hadronbox_engine::cascade::{Gas, Particle, nucleus};
use hadronbox_engine::error::Error;
use hadronbox_engine::kinematics::{DVec3, MILLIBARN, Random};
use hadronbox_engine::reactions::{Breakdown, Physics, Rules, Settings};
use serde::{Deserialize, Serialize};

use super::nuclei_keys::NucleiKeys;

/// That of every built-in hadron table, in GeV. It turns one measure of the beam's energy into another.
const NUCLEON_MASS: f64 = 0.938;
/// Two nucleons never collide further apart than this, in fm. It makes a disc of 80 mb.
const NUCLEON_REACH: f64 = 1.6;

/// The surface of a nucleus at rest ends within this distance of its half-density radius, in fm.
const SURFACE: f64 = 4.0;
/// Each surface starts this far from the plane in which the two meet, in fm.
const CLEARANCE: f64 = 1.0;

/// A projectile that flies along +z into a target. The default is the paper's central Si + Al.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "NucleiKeys")]
#[non_exhaustive]
pub struct Nuclei {
    /// Nucleons, and the protons among them.
    pub projectile: [u32; 2],
    /// The target's nucleons, and the protons among them.
    pub target: [u32; 2],
    /// Per nucleon on a target at rest, in GeV/c.
    pub beam_momentum: f64,
    /// The largest, in fm. Collisions are uniform in the disc of this radius.
    pub impact_parameter: f64,
    /// The smallest, in fm. It cuts a hole into that disc.
    #[serde(skip_serializing_if = "is_zero")]
    pub least_impact_parameter: f64,
    /// Whether each nucleon travels with its nucleus until it is struck. Otherwise the nuclei drift apart.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub frozen_fermi_motion: bool,
}

fn is_zero(number: &f64) -> bool {
    *number == 0.0
}

impl Default for Nuclei {
    fn default() -> Self {
        Self {
            projectile: [28, 14],
            target: [27, 13],
            beam_momentum: 14.6,
            impact_parameter: 1.8,
            least_impact_parameter: 0.0,
            frozen_fermi_motion: false,
        }
    }
}

impl Nuclei {
    /// A `Simulation` of a collision ends by this time, in fm/c. Its particles then hardly ever collide.
    pub(crate) const LAST_TIME: f64 = 300.0;
    /// Of one nucleus.
    #[doc(hidden)]
    pub const NUCLEONS: RangeInclusive<u32> = 1..=300;
    /// In GeV/c per nucleon.
    #[doc(hidden)]
    pub const BEAM_MOMENTUM: RangeInclusive<f64> = 0.5..=250.0;
    /// In fm.
    #[doc(hidden)]
    pub const IMPACT_PARAMETER: RangeInclusive<f64> = 0.0..=30.0;

    /// Two nuclei that hold together until they are struck, at all centralities. Each is given by its
    /// nucleons and the protons among them, as from [`Self::named`]. The beam is the default one.
    pub fn between(projectile: [u32; 2], target: [u32; 2]) -> Self {
        let mut nuclei = Self {
            projectile,
            target,
            frozen_fermi_motion: true,
            ..Self::default()
        };

        nuclei.impact_parameter = nuclei.impact_at(100.0);
        nuclei
    }

    /// The kinetic energy per nucleon on a target at rest, in GeV: K = √(p² + m²) − m.
    pub fn beam_energy(&self) -> f64 {
        libm::hypot(self.beam_momentum, NUCLEON_MASS) - NUCLEON_MASS
    }

    /// The reverse of [`Self::beam_energy`].
    pub fn set_beam_energy(&mut self, energy: f64) {
        self.beam_momentum = (energy.max(0.0) * (energy + 2.0 * NUCLEON_MASS))
            .abs()
            .sqrt();
    }

    /// The energy of two nucleons in their own frame, in GeV: s = 4m² + 2mK.
    pub fn sqrt_snn(&self) -> f64 {
        (2.0 * NUCLEON_MASS * (2.0 * NUCLEON_MASS + self.beam_energy())).sqrt()
    }

    /// The reverse of [`Self::sqrt_snn`].
    pub fn set_sqrt_snn(&mut self, energy: f64) {
        self.set_beam_energy(energy * energy.abs() / (2.0 * NUCLEON_MASS) - 2.0 * NUCLEON_MASS);
    }

    /// Sets the smallest and the largest impact parameter, in fm.
    pub fn set_impact(&mut self, [least, largest]: [f64; 2]) {
        (self.least_impact_parameter, self.impact_parameter) = (least, largest);
    }

    /// The centralities of those two, in percent.
    pub fn centrality(&self) -> [f64; 2] {
        [self.least_impact_parameter, self.impact_parameter].map(|it| self.centrality_at(it))
    }

    /// Sets the impact parameters from two centralities, in percent.
    pub fn set_centrality(&mut self, [low, high]: [f64; 2]) -> Result<(), Error> {
        if !(0.0 <= low && low <= high && high <= 100.0) {
            return Err(Error::Input(format!(
                "the centrality is {low} to {high}%; allowed are 0 to 100%, the lower first"
            )));
        }

        self.set_impact([low, high].map(|it| self.impact_at(it)));
        Ok(())
    }

    /// The impact parameter within which so many `percent` of all inelastic collisions lie, in fm:
    ///
    /// ```text
    /// b = b_max √c          b_max = r₀ (A^⅓ − δ) + r₀ (B^⅓ − δ)
    /// ```
    ///
    /// That is the black disc of Bradt and Peters (1950), to which a single nucleon adds nothing. With
    /// r₀ = 1.34 fm and δ = 0.35 it has the area that Glauber's model gives, which is 7 barn for Pb + Pb.
    #[doc(hidden)]
    pub fn impact_at(&self, percent: f64) -> f64 {
        let radius = |[nucleons, _]: [u32; 2]| match nucleons {
            1 => 0.0,
            _ => 1.34 * (libm::cbrt(nucleons.into()) - 0.35),
        };

        let largest = radius(self.projectile) + radius(self.target);
        largest.max(NUCLEON_REACH) * (0.01 * percent).sqrt()
    }

    /// The reverse of [`Self::impact_at`], but at most 100%.
    #[doc(hidden)]
    pub fn centrality_at(&self, impact_parameter: f64) -> f64 {
        100.0 * (impact_parameter / self.impact_at(100.0)).powi(2).min(1.0)
    }

    /// Whether they are just two nucleons.
    #[doc(hidden)]
    pub fn are_two_nucleons(&self) -> bool {
        self.nucleons() == 2
    }

    /// Refuses nuclei and beams outside our limits, and says what is allowed.
    pub(crate) fn check(&self) -> Result<(), String> {
        for [nucleons, protons] in [self.projectile, self.target] {
            if !Self::NUCLEONS.contains(&nucleons) || protons > nucleons {
                return Err(format!(
                    "a nucleus is [nucleons, protons], with {} to {} nucleons and no more protons \
                     than that",
                    Self::NUCLEONS.start(),
                    Self::NUCLEONS.end()
                ));
            }
        }

        let (slowest, fastest) = Self::BEAM_MOMENTUM.into_inner();
        if !Self::BEAM_MOMENTUM.contains(&self.beam_momentum) {
            return Err(format!(
                "allowed are a beam_momentum of {slowest} to {fastest} GeV/c per nucleon. That is a \
                 beam_energy of 0.125 to 249 GeV, and a sqrt_snn of 1.94 to 21.69 GeV"
            ));
        }

        let (least, largest) = (self.least_impact_parameter, self.impact_parameter);
        if !(Self::IMPACT_PARAMETER.contains(&largest) && (0.0..=largest).contains(&least)) {
            return Err(format!(
                "the impact parameters are {least} to {largest} fm; allowed are an impact_parameter of \
                 0 to {} fm, the smaller first",
                Self::IMPACT_PARAMETER.end()
            ));
        }
        Ok(())
    }

    /// The nucleons of both nuclei together.
    pub(crate) fn nucleons(&self) -> u32 {
        let [[in_projectile, _], [in_target, _]] = [self.projectile, self.target];
        in_projectile.saturating_add(in_target)
    }

    /// The rapidity of our frame in the laboratory, which is half that of the beam:
    ///
    /// ```text
    /// y = asinh(p_beam / m_N) / 2
    /// ```
    #[doc(hidden)]
    pub fn frame_rapidity(&self, physics: &Physics) -> f64 {
        let nucleon_mass = physics.hadrons.species[physics.hadrons.nucleon].pole_mass;
        0.5 * libm::asinh(self.beam_momentum / nucleon_mass)
    }

    /// The impact parameter of one collision, in fm. It is the first thing that its box draws.
    ///
    /// With u uniform, b = √(b₁² + u (b₂² − b₁²)) is uniform on the ring between b₁ and b₂.
    pub(crate) fn draw_impact_parameter(&self, random: &mut Random) -> f64 {
        // Written so that a whole disc keeps the bits of b₂ √u.
        let hole =
            (self.least_impact_parameter / self.impact_parameter.max(f64::MIN_POSITIVE)).powi(2);
        self.impact_parameter * (hole + random.uniform() * (1.0 - hole)).sqrt()
    }

    /// That of two protons at this energy in mb, by the model with all of its reactions.
    pub(crate) fn inelastic_cross_section(&self, physics: &Arc<Physics>) -> f64 {
        let hadrons = &physics.hadrons;
        let proton = hadrons.species[hadrons.nucleon].states[1];

        // The usual rules of a collision, whose tables are there already.
        let mut settings = Settings::all_on(physics);
        settings.options.all_pairs_produce = true;

        let rules = Rules::new(physics, &settings);
        let pair = Breakdown::new(&rules, [proton; 2], self.sqrt_snn());
        (pair.total() - pair.elastic()).clamp(0.0, PI * NUCLEON_REACH * NUCLEON_REACH / MILLIBARN)
    }

    /// Glauber's count in a `gas` that [`Self::place`] has just filled, for a `cross_section` in mb.
    pub(crate) fn participants(&self, gas: &Gas, cross_section: f64) -> u32 {
        let nucleons: Vec<Particle> = gas.particles().copied().collect();
        let (projectile, target) = nucleons.split_at(self.projectile[0] as usize);

        nucleus::participants([projectile, target], cross_section)
    }

    /// Puts both nuclei into an empty `gas`, just before they touch.
    pub(crate) fn place(&self, gas: &mut Gas, physics: &Physics) {
        let rapidity = self.frame_rapidity(physics);

        let sideways = 0.5 * self.draw_impact_parameter(&mut gas.random);

        let both = [(self.projectile, 1.0), (self.target, -1.0)];
        for ((composition, direction), reaction) in both.into_iter().zip(nucleus::TAGS) {
            // A moving nucleus is shorter by γ = cosh y.
            let [nucleons, _] = composition;
            let behind = (nucleus::radius(nucleons) + SURFACE) / libm::cosh(rapidity) + CLEARANCE;

            let offset = DVec3::new(sideways, 0.0, -behind) * direction;
            let centre = 0.5 * gas.space.edges() + offset;

            let hadrons = &physics.hadrons;
            let mut built =
                nucleus::build(hadrons, composition, direction * rapidity, &mut gas.random);
            if self.frozen_fermi_motion {
                nucleus::freeze(&mut built, direction * rapidity);
            }

            for nucleon in built {
                gas.add(
                    physics,
                    Particle {
                        origin: centre + nucleon.origin,
                        reaction,
                        ..nucleon
                    },
                );
            }
        }
    }
}
