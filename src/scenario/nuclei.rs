//! The start of a nuclear collision.
//!
//! It runs in the frame in which both nuclei are equally fast. Open space is a box so large that
//! nothing reaches its walls.

use serde::{Deserialize, Serialize};

use crate::cascade::{Gas, Particle, nucleus};
use crate::kinematics::DVec3;
use crate::reactions::Physics;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Nuclei {
    /// Nucleons, and the protons among them.
    pub projectile: [u32; 2],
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
    /// The edge of the box, in fm. The nuclei meet at its centre.
    pub const SPACE: f64 = 700.0;
    /// In fm/c.
    pub const LAST_TIME: f64 = 300.0;

    pub fn check(&self) -> Result<(), String> {
        let sound =
            |[nucleons, protons]: [u32; 2]| (1..=300).contains(&nucleons) && protons <= nucleons;
        if !(sound(self.projectile) && sound(self.target)) {
            return Err("a nucleus is [nucleons, protons], with 1 to 300 nucleons and no more protons than that".into());
        }
        match (0.5..=200.0).contains(&self.beam_momentum) && (0.0..=30.0).contains(&self.impact_parameter) {
            true => Ok(()),
            false => {
                Err("allowed are a beam_momentum of 0.5 to 200 GeV/c and an impact_parameter of 0 to 30 fm".into())
            }
        }
    }

    /// The rapidity of our frame in the laboratory.
    pub fn frame_rapidity(&self, physics: &Physics) -> f64 {
        0.5 * libm::asinh(
            self.beam_momentum / physics.hadrons.species[physics.hadrons.nucleon].pole_mass,
        )
    }

    pub(super) fn place(&self, gas: &mut Gas, physics: &Physics) {
        let (rapidity, offset) = (
            self.frame_rapidity(physics),
            0.5 * self.impact_parameter * gas.random.uniform().sqrt(),
        );
        for ((nucleus, sign), reaction) in [(self.projectile, 1.0), (self.target, -1.0)]
            .into_iter()
            .zip(nucleus::TAGS)
        {
            let gap = (nucleus::radius(nucleus[0]) + 4.0) / libm::cosh(rapidity) + 1.0;
            let centre = DVec3::splat(0.5 * gas.side) + DVec3::new(offset, 0.0, -gap) * sign;
            for nucleon in
                nucleus::build(&physics.hadrons, nucleus, sign * rapidity, &mut gas.random)
            {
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
