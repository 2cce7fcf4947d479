//! The cross section of one pair of charge states, and the energies at which the gas offers it.
//!
//! Two particles meet at a rate that is proportional to Møller's velocity, and the cross section
//! says how many of those meetings are collisions:
//!
//! ```text
//! meetings ∝ v = q √s / (E_a E_b)          collisions ∝ v σ(√s)
//! ```
//!
//! Here q is the momentum in the pair's frame. Energies are in GeV, and cross sections in mb.

use hadronbox_engine::cascade::Particle;
use hadronbox_engine::hadrons::StateId;
use hadronbox_engine::kinematics::cm_momentum_sq;
use hadronbox_engine::reactions::Breakdown;
use hadronbox_engine::reactions::Rules;
use serde::{Deserialize, Serialize};

use crate::scenario::Simulation;

/// The energies reach this far above the sum of the two pole masses.
const REACH: f64 = 1.4;
const BINS: usize = 50;
/// The cross section is computed at this many energies.
const CURVE_POINTS: u32 = 200;
/// About this many pairs are sampled, from at most so many particles of each state.
const MOST_PAIRS: usize = 8000;
const MOST_PARTICLES: usize = 2000;

/// Three curves against √s.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PairEnergies {
    pub states: [StateId; 2],
    /// Each is √s and σ, under the present switches and for partners at their pole masses.
    pub cross_section: Vec<(f64, f64)>,
    pub bins: Vec<EnergyBin>,
}

/// The pairs around one √s. Their weights have no meaning but as a shape.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct EnergyBin {
    pub sqrt_s: f64,
    pub meetings: f64,
    pub collisions: f64,
}

impl PairEnergies {
    /// Of the particles that at least one box holds at present.
    pub fn of(boxes: &[Simulation], states: [StateId; 2]) -> Self {
        let rules = boxes[0].rules();
        let species = states.map(|state| rules.physics.hadrons.species_of(state));
        let lowest = species[0].min_mass() + species[1].min_mass();
        let threshold = species[0].pole_mass + species[1].pole_mass;
        let bin_width = (threshold + REACH - lowest) / BINS as f64;

        let empty_bin = |index| EnergyBin {
            sqrt_s: lowest + (index as f64 + 0.5) * bin_width,
            ..EnergyBin::default()
        };
        let mut bins: Vec<EnergyBin> = (0..BINS).map(empty_bin).collect();

        let [firsts, seconds] = states.map(|state| particles_in(boxes, state));
        for (a, b) in some_pairs(&firsts, &seconds) {
            let sqrt_s = (a.momentum + b.momentum).mass();
            let momentum_sq = cm_momentum_sq(sqrt_s, a.hadron.mass, b.hadron.mass);
            let bin = bins.get_mut(((sqrt_s - lowest) / bin_width) as usize);

            if let Some(bin) = bin.filter(|_| momentum_sq > 0.0) {
                let velocity = momentum_sq.sqrt() * sqrt_s / (a.momentum.e * b.momentum.e);
                bin.meetings += velocity;
                bin.collisions +=
                    velocity * Breakdown::at_masses(rules, [a.hadron, b.hadron], sqrt_s).total();
            }
        }

        Self {
            states,
            cross_section: curve(rules, states, threshold),
            bins,
        }
    }
}

fn curve(rules: &Rules, states: [StateId; 2], threshold: f64) -> Vec<(f64, f64)> {
    let hadrons = states.map(|state| rules.physics.hadrons.at_pole(state));
    let energies =
        (1..=CURVE_POINTS).map(|it| threshold + REACH * f64::from(it) / f64::from(CURVE_POINTS));

    energies
        .map(|sqrt_s| (sqrt_s, Breakdown::at_masses(rules, hadrons, sqrt_s).total()))
        .collect()
}

/// All boxes hold the same gas, so partners may come from different ones.
fn particles_in(boxes: &[Simulation], state: StateId) -> Vec<&Particle> {
    let all = boxes
        .iter()
        .flat_map(|simulation| simulation.gas().particles());
    all.filter(|particle| particle.hadron.state == state)
        .take(MOST_PARTICLES)
        .collect()
}

/// Each of the `firsts` with the next few of the `seconds`, which are gone through in a circle.
fn some_pairs<'a>(
    firsts: &'a [&Particle],
    seconds: &'a [&Particle],
) -> impl Iterator<Item = (&'a Particle, &'a Particle)> {
    let partners = (MOST_PAIRS / firsts.len().max(1)).min(seconds.len());
    let repeated = firsts
        .iter()
        .flat_map(move |first| std::iter::repeat_n(*first, partners));

    repeated
        .zip(seconds.iter().copied().cycle())
        .filter(|(a, b)| !std::ptr::eq(*a, *b))
}
