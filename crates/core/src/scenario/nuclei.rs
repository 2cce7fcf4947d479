//! The start of a nuclear collision.
//!
//! It runs in the frame in which both nuclei are equally fast, in open space.

use std::ops::RangeInclusive;

use hadronbox_engine::cascade::{Gas, Particle, nucleus};
use hadronbox_engine::kinematics::{DVec3, Random};
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

/// Of one nucleus.
const NUCLEONS: RangeInclusive<u32> = 1..=300;
/// In GeV/c per nucleon.
const BEAM_MOMENTUM: RangeInclusive<f64> = 0.5..=200.0;
/// In fm.
const IMPACT_PARAMETER: RangeInclusive<f64> = 0.0..=30.0;

/// The surface of a nucleus at rest ends within this distance of its half-density radius, in fm.
const SURFACE: f64 = 4.0;
/// Each surface starts this far from the plane in which the two meet, in fm.
const CLEARANCE: f64 = 1.0;

/// A projectile that flies along +z into a target. The default is the paper's central Si + Al.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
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
}

impl Default for Nuclei {
    fn default() -> Self {
        Self {
            projectile: [28, 14],
            target: [27, 13],
            beam_momentum: 14.6,
            impact_parameter: 1.8,
        }
    }
}

impl Nuclei {
    /// A collision ends by this time, in fm/c. Its particles have long since stopped colliding.
    pub(crate) const LAST_TIME: f64 = 300.0;

    /// Refuses nuclei and beams outside our limits, and says what is allowed.
    pub(crate) fn check(&self) -> Result<(), String> {
        for [nucleons, protons] in [self.projectile, self.target] {
            if !NUCLEONS.contains(&nucleons) || protons > nucleons {
                return Err(format!(
                    "a nucleus is [nucleons, protons], with {} to {} nucleons and no more protons \
                     than that",
                    NUCLEONS.start(),
                    NUCLEONS.end()
                ));
            }
        }

        if BEAM_MOMENTUM.contains(&self.beam_momentum)
            && IMPACT_PARAMETER.contains(&self.impact_parameter)
        {
            return Ok(());
        }

        Err(format!(
            "allowed are a beam_momentum of {} to {} GeV/c and an impact_parameter of {} to {} fm",
            BEAM_MOMENTUM.start(),
            BEAM_MOMENTUM.end(),
            IMPACT_PARAMETER.start(),
            IMPACT_PARAMETER.end()
        ))
    }

    /// The nucleons of both nuclei together.
    pub(crate) fn nucleons(&self) -> u32 {
        let [[in_projectile, _], [in_target, _]] = [self.projectile, self.target];
        in_projectile + in_target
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
    pub(super) fn draw_impact_parameter(&self, random: &mut Random) -> f64 {
        // The square root makes b uniform in the disc.
        self.impact_parameter * random.uniform().sqrt()
    }

    /// Puts both nuclei into an empty `gas`, just before they touch.
    pub(super) fn place(&self, gas: &mut Gas, physics: &Physics) {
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
            let built = nucleus::build(hadrons, composition, direction * rapidity, &mut gas.random);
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
