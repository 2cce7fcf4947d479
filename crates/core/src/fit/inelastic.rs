//! Inelastic collisions of two protons, drawn one by one and decayed as a detector would see them.
//!
//! All is in GeV, in the frame of the two.

use hadronbox_engine::hadrons::Hadron;
use hadronbox_engine::kinematics::{DVec3, FourVector, Random, split};
use hadronbox_engine::reactions::reversible::{Body, Meeting, Neighbourhood};
use hadronbox_engine::reactions::{Exit, Rules};

use super::prediction;
use crate::collisions::Decays;

/// The streams of the decays are numbered from here.
const DECAY_STREAMS: u64 = 1 << 32;

/// A hadron after all strong and electromagnetic decays but that of the π⁰.
#[derive(Clone, Copy)]
pub struct Seen {
    pub pdg: i32,
    /// |y|.
    pub rapidity: f64,
    /// |x_F| = 2 |p_z| / √s.
    pub feynman_x: f64,
    pub transverse_momentum: f64,
}

/// Tries so many inelastic `collisions` at this √s, and shows each hadron to `see`. Returns how many came about.
///
/// Each has its own random streams, so a small change of a parameter leaves most of them alike.
pub fn collide(rules: &Rules, sqrt_s: f64, collisions: u32, mut see: impl FnMut(Seen)) -> u32 {
    let hadrons = &rules.physics.hadrons;
    let pair = prediction::states(hadrons, ["p", "p"]).map(|state| hadrons.at_pole(state));
    let mut events = 0;

    for stream in 0..u64::from(collisions) {
        let Some(bodies) = products(rules, pair, sqrt_s, &mut Random::new(1, stream)) else {
            continue;
        };
        events += 1;

        let mut decays = Decays::new(hadrons, Random::new(1, DECAY_STREAMS + stream), false);
        for body in bodies {
            for product in decays.products(body.hadron, body.momentum) {
                let FourVector { e, p } = product.momentum;

                if let Some(state) = product.state {
                    see(Seen {
                        pdg: hadrons.states[state].pdg,
                        rapidity: (p.z / e).abs().atanh(),
                        feynman_x: 2.0 * p.z.abs() / sqrt_s,
                        transverse_momentum: p.truncate().length(),
                    });
                }
            }
        }
    }
    events
}

/// Of one inelastic collision. None if the two pass each other after all.
fn products(
    rules: &Rules,
    pair: [Hadron; 2],
    sqrt_s: f64,
    random: &mut Random,
) -> Option<Vec<Body>> {
    let total = FourVector::new(sqrt_s, DVec3::ZERO);
    let flying = |hadrons: [Hadron; 2], direction: DVec3| {
        let momenta = split(total, sqrt_s, hadrons.map(|it| it.mass), direction);
        [0, 1].map(|side| Body {
            hadron: hadrons[side],
            momentum: momenta[side],
        })
    };

    let cross_section = rules.cross_section(pair, sqrt_s);
    let outcome = loop {
        let outcome = rules.collide(pair, sqrt_s, &cross_section, || DVec3::Z, random)?;
        if !rules.physics.group_of(outcome.process.channel).is_elastic() {
            break outcome;
        }
    };

    if let Exit::Two(exit) = outcome.exit {
        return Some(flying(exit.hadrons, exit.direction).into());
    }

    let meeting = Meeting {
        rules,
        bodies: flying(pair, DVec3::Z),
        neighbourhood: &Neighbourhood {
            volume: rules.physics.parameters.reversible.neighbourhood,
            mesons: Vec::new(),
        },
    };
    Some(meeting.produce(random)?.products().copied().collect())
}
